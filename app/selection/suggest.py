"""When nothing fits, finds changes to the request that do. Each is tried before it is offered."""

from collections.abc import Container, Iterator
from dataclasses import replace
from functools import partial
from itertools import chain, filterfalse, islice, zip_longest
from typing import Any, NamedTuple

from app.calc.answers import Note
from app.calc.sheet import note
from app.errors import Refusal
from app.selection.answers import Suggestion
from app.selection.evaluation import Evaluation
from app.selection.remedies import Alternatives, DeadEnd, Remedy, obstacles
from app.selection.screen import AnyEvaluation, AnyJob, Screening, filter_of
from app.text import listing

MOST_SUGGESTIONS = 6
_MISSES_TO_LEARN_FROM = 10
# The search ends when it, and the selection before it, have done the work of this many evaluations of a part.
BUDGET = 450
_EFFORT_OF_A_TRY = 5
_EFFORT_OF_NEW_IDEAS = 15


class Budget:
    """The work that is left for one request's searches. Each but the last may use most of it, but not all."""

    def __init__(self, searches: int = 1) -> None:
        self.left, self.searches = float(BUDGET), searches

    def share(self) -> float:
        return 0.7 * self.left if self.searches > 1 else self.left


def suggest(screening: Screening, changeable: Container[str], budget: Budget) -> list[Suggestion]:
    """Single changes if any helps, else pairs of them. Those that leave a hub or shaft in doubt are the last resort."""
    search = _Search(screening, changeable, share := budget.share())
    found = list(search.ways_out(_Miss(screening, [])))
    if not found:
        for first, next_end in list(search.dead_ends):
            found += search.ways_out(next_end, first)
    elif search.dead_ends and search.dead_ends[0][0].code == "inches":
        # The shaft was most likely meant in inches, even if it then needs another change.
        found[:0] = islice(search.ways_out(search.dead_ends[0][1], search.dead_ends[0][0]), 1)
    budget.left -= share - search.budget
    found = found or search.doubtful
    distinct = {str(sorted(remedy.change.items())): remedy for remedy in found}
    offered = list(distinct.values())[:MOST_SUGGESTIONS]
    return [{"code": remedy.code, "message": remedy.message, "change": remedy.change} for remedy in offered]


def no_way_out(job: AnyJob, failed: list[AnyEvaluation], searched: bool) -> Note:
    """`failed` starts with the nearest miss."""
    why = "No part is made for this size and these filters."
    if failed:
        why = f"The nearest miss is {failed[0].part.designation}. {failed[0].failures()[0].message()}"
    search = "no change that was tried helps" if searched else "suggestions need this duty sent on its own"
    return note("no_part_fits", f"Nothing fits, and {search}. {why} {job.elsewhere}")


class _Miss(NamedTuple):
    screening: Screening
    doubtful: list[AnyEvaluation]  # they do not fail, but their hub or shaft is short of our checks


class _Search:
    def __init__(self, first: Screening, changeable: Container[str], budget: float) -> None:
        self.job, self.catalog, self.request, self.changeable = first.job, first.catalog, first.request, changeable
        self.budget = budget - first.effort
        self.dead_ends: list[tuple[Remedy, _Miss]] = []  # where each idea's mildest form led
        self.doubtful: list[Remedy] = []  # of each idea, the first form that finds a part but no sound seat

    def ways_out(self, miss: _Miss, first: Remedy | None = None) -> Iterator[Remedy]:
        """`first` is the change that led to this dead end, if one did."""
        if self.budget <= 0:
            return
        end = self._dead_end(miss)
        ideas = chain([end.as_inches(self.job.shaft_fields)], self.job.remedies(end), _common_remedies(end))
        trials = [self._trial([each for each in idea if self._may_follow(each, first)], first) for idea in ideas]
        # The ideas take turns, so that one with many forms cannot use up the budget of the others.
        found: dict[int, Remedy] = {}
        for outcomes in zip_longest(*trials):
            found |= {place: way_out for place, way_out in enumerate(outcomes) if way_out}
        yield from (found[place] for place in sorted(found))

    def _dead_end(self, miss: _Miss) -> DeadEnd[Any, Any]:
        screening, effort = miss.screening, miss.screening.effort
        failed = screening.nearest_misses(_MISSES_TO_LEARN_FROM)
        # The nearest misses may all be too weak, and then they do not tell what room or hub a strong one needs.
        failed += screening.passed_over_that_carry()
        self.budget -= _EFFORT_OF_NEW_IDEAS + screening.effort - effort
        excluded_by = filter_of(self.job, screening.shelf, screening.request)
        parts = partial(filterfalse, excluded_by, screening.shelf.parts)
        return DeadEnd(screening.request, screening.duty, miss.doubtful + failed, parts)

    def _may_follow(self, remedy: Remedy, first: Remedy | None) -> bool:
        settled = first.change if first and not first.is_correction else {}
        return all(field in self.changeable and field not in settled for field in remedy.change)

    def _trial(self, forms: Alternatives, first: Remedy | None) -> Iterator[Remedy | None]:
        """Tries one form of an idea at each step, and ends with the first that helps."""
        doubtful = None
        for index, remedy in enumerate(_joined(first, form) for form in forms):
            if self.budget <= 0:
                break
            outcome = self._try(remedy)
            if isinstance(outcome, Evaluation):
                yield _with_its_find(remedy, outcome)
                return
            if outcome and index == 0:
                self.dead_ends.append((remedy, outcome))
            if outcome and outcome.doubtful:
                doubtful = doubtful or _with_its_find(remedy, outcome.doubtful[0])
            elif outcome and _is_hopeless(outcome.screening):
                break
            yield None
        self.doubtful += [doubtful] if doubtful else []

    def _try(self, remedy: Remedy) -> AnyEvaluation | _Miss | None:
        """A part that fits, the next dead end, or None if the change is refused."""
        self.budget -= _EFFORT_OF_A_TRY
        try:
            changed = self.job.select_request.parse(self.request.inputs() | remedy.change)
            miss = _Miss(Screening(self.job, self.catalog, changed, self.job.duty(changed)), [])
        except Refusal:
            return None
        try:
            for sheet in miss.screening.fitting(self.budget):
                if remedy.is_correction or not obstacles(sheet):
                    return sheet
                miss.doubtful.append(sheet)
        finally:
            self.budget -= miss.screening.effort
        return miss


def _is_hopeless(screening: Screening) -> bool:
    """Whether a stronger form of the same idea cannot help either."""
    return bool(screening.failed) and all(sheet.shortfall_in_any_size() for sheet in screening.failed)


def _joined(first: Remedy | None, second: Remedy) -> Remedy:
    if first is None:
        return second
    return Remedy("two_changes", f"{first.message} {second.message}", first.change | second.change)


def _with_its_find(remedy: Remedy, sheet: AnyEvaluation) -> Remedy:
    doubts = [check.rule.id.replace("_", " ") for check in obstacles(sheet)]
    caveat = f" Its {listing(doubts)} will need a second look." if doubts else ""
    return replace(remedy, message=f"{remedy.message} That finds {sheet.part.designation}.{caveat}")


def _common_remedies(end: DeadEnd[Any, Any]) -> Iterator[Alternatives]:
    yield end.without("in_stock", "Take parts that are not in stock.")
    yield end.without("offered", "Take parts that the shop does not list.")
    yield end.without("min_margin", "Take any margin that passes.")
    yield end.without("series", "Allow the other series.", "other_series")
    yield end.raised("max_outer_diameter_mm", "outer_diameter", "relax_limit", "Allow an outer diameter of {} mm.")
    yield end.raised("max_length_mm", "length", "relax_limit", "Allow a length of {} mm.")
    yield end.stronger_shaft()
    yield end.smaller_bore()
