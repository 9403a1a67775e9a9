"""Holds a job's candidates against the duty."""

from bisect import insort
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import filterfalse, islice
from math import inf
from typing import Any

from app.calc.check import FLOAT_NOISE, Rule
from app.catalog.index import Catalog, Shelf
from app.catalog.model import Part
from app.catalog.offers import TotalOffer
from app.duty.design_loads import Duty
from app.duty.drive_cross_checks import START_TORQUE
from app.duty.request import Request
from app.selection.answers import Results
from app.selection.evaluation import Evaluation
from app.selection.job import Job
from app.selection.ladders import Run, hopeful, likely_runs, short_of
from app.selection.passed_over import PassedOver, within_the_room
from app.selection.requests import JobRequest
from app.selection.wishes import lacks_margin, perhaps_sold, unmet_wish

AnyJob = Job[Any, Any, Any]
AnyEvaluation = Evaluation[Any, Results]

OUTER_DIAMETER = Rule("outer_diameter", "fit", "mm", "The outer diameter is {demand}; there is room for {capacity}.")
LENGTH = Rule("length", "fit", "mm", "The length is {demand}; there is room for {capacity}.")

MOST_SIZES_UP = 10
_MOST_EVALUATED_MISSES = 20
# An evaluation costs about as much as the steps and checks that it writes, and a usual one writes this many.
_USUAL_LINES = 11
_EFFORT_OF_A_FILTER = 0.04
_EFFORT_OF_A_GLANCE = 0.6
_EFFORT_OF_A_LADDER = 0.5
_CLEARED_BY_SIZE = {("shaft_fatigue", "refer"), ("element_derating", "refer"), ("start_torque", "not_checked")}


def evaluate(job: AnyJob, part: Part, request: JobRequest, duty: Duty) -> AnyEvaluation:
    """With the fewest units that do not fail, else with those that come nearest."""
    nearest = None
    for units in job.unit_counts(part, request):
        sheet = Evaluation(part, duty, units, job.blank_results.copy())
        job.check(sheet, request, duty)
        if request.max_outer_diameter_mm and sheet.outer_diameter_mm:
            sheet.compare(OUTER_DIAMETER, sheet.outer_diameter_mm, request.max_outer_diameter_mm)
        if sheet.length_mm and (room := request.__dict__.get("max_length_mm")):
            sheet.compare(LENGTH, sheet.length_mm, room)
        if not sheet.failed:
            return sheet
        if nearest is None or sheet.miss() < nearest.miss():
            nearest = sheet
        if not any(check.rule.mended_by == "units" for check in sheet.failures()):
            break
    assert nearest
    return nearest


def describe_once(job: AnyJob, sheet: AnyEvaluation, request: Request, duty: Duty) -> None:
    if not sheet.bom:
        job.describe(sheet, request, duty)


def filter_of(job: AnyJob, shelf: Shelf[Any], request: JobRequest) -> Callable[[Part], str | None]:
    """Gives the field that rules a part out."""
    if request.series is None:
        return partial(job.excluded_by, request)
    wanted = {shelf.series_named(name) for name in request.series}
    return lambda part: job.excluded_by(request, part) if part.series in wanted else "series"


class Screening:
    """One walk over a job's candidates. Its `effort` counts in evaluations of one part."""

    def __init__(self, job: AnyJob, catalog: Catalog, request: Any, duty: Duty) -> None:
        """`request` is one of `job.select_request`."""
        self.job, self.catalog, self.request, self.duty = job, catalog, request, duty
        self.shelf = catalog.shelf(job.kind)
        self.left_out: Counter[str] = Counter()  # parts that fit, by the wish that they do not meet
        self.failed: list[AnyEvaluation] = []
        self._effort = 0.0
        self._passed_over = PassedOver(within_the_room(job.glance(request, duty), request))
        self._ladders: list[Run[Part]] = []  # as far as they were reached; the last is being climbed

    @property
    def effort(self) -> float:
        return self._effort + _EFFORT_OF_A_GLANCE * self._passed_over.glances

    def fitting(self, most_effort: float = inf) -> Iterator[AnyEvaluation]:
        """The parts that do not fail, cross-checked."""
        excluded_by = filter_of(self.job, self.shelf, self.request)
        is_filtered_by_size = self.job.size_filter and getattr(self.request, self.job.size_filter)
        for ladder in self.job.candidates(self.shelf, self.request, self.duty):
            if is_filtered_by_size:
                self._effort += _EFFORT_OF_A_FILTER * len(ladder)
                sizes = tuple(filterfalse(excluded_by, ladder))
            elif ladder and not excluded_by(ladder[0]):
                sizes = tuple(ladder)
            else:
                continue
            self._ladders.append(sizes)
            if len(ladder) > 1:
                yield from self._climb(sizes, most_effort)
            elif (sheet := self._first_to_hold(sizes, most_effort)) and self._is_wanted(sheet, is_counted=True):
                yield sheet

    def nearest_misses(self, count: int) -> list[AnyEvaluation]:
        """All failed evaluations, the nearest first. Parts that were passed over join them while they may rank."""
        misses = sorted(sheet.miss()[0] for sheet in self.failed)

        def may_rank(shortfall: float) -> bool:
            return len(misses) < count or shortfall < misses[count - 1]

        for part, ladder in islice(self._passed_over.nearest(may_rank), _MOST_EVALUATED_MISSES):
            if (sheet := self._held(part)).failed:
                self._record(sheet, ladder)
                insort(misses, sheet.miss()[0])
        return sorted(self.failed, key=lambda sheet: (sheet.miss(), sheet.part.id))

    def passed_over_that_carry(self) -> Iterator[AnyEvaluation]:
        """Of each ladder, the smallest size that could carry the loads, if it fails and has not been evaluated."""
        evaluated = {sheet.part for sheet in self.failed}

        def is_too_weak(sizes: Run[Part]) -> bool:
            self._effort += _EFFORT_OF_A_GLANCE / 2
            return self.job.short_of_loads(self.request, self.duty, sizes) > FLOAT_NOISE

        for sizes in self._ladders:
            carrying = hopeful(likely_runs(sizes), is_too_weak)
            part = next(carrying, None) if len(sizes) > 1 else None
            if part and part not in evaluated and self._passed_over.surely_fails(part):
                yield self._held(part)

    def described(self, sheet: AnyEvaluation) -> AnyEvaluation:
        describe_once(self.job, sheet, self.request, self.duty)
        return sheet

    def offer(self, sheet: AnyEvaluation) -> TotalOffer | None:
        self._effort += 1
        return self.described(sheet).offer(self.catalog.offers) if self.catalog.offers else None

    def _climb(self, sizes: Run[Part], most_effort: float) -> Iterator[AnyEvaluation]:
        """The smallest size that fits and is wanted, and a larger one if that leaves a question open."""
        self._effort += _EFFORT_OF_A_LADDER
        is_hopeless = partial(self._passed_over.takes, len(self._ladders))
        sheet = self._first_to_hold(hopeful(likely_runs(sizes), partial(is_hopeless, None)), most_effort)
        if sheet and not self._is_wanted(sheet, is_counted=True):
            sold = perhaps_sold(self.request, _above(sheet.part, sizes), self.catalog.offers)
            larger = hopeful([sold], partial(is_hopeless, self.request.min_margin))
            while (sheet := self._first_to_hold(larger, most_effort)) and not self._is_wanted(sheet, is_counted=False):
                continue
        if sheet:
            yield sheet
            if _needs_a_larger_size(sheet):
                yield from self._larger_size(sheet, _above(sheet.part, sizes))

    def _first_to_hold(self, sizes: Iterable[Part], most_effort: float) -> AnyEvaluation | None:
        for part in sizes:
            if self.effort > most_effort:
                break
            sheet = self._held(part, self.request.min_margin)
            if not sheet.failed:
                return sheet
            self._record(sheet, ladder := len(self._ladders))
            if ladder in self._passed_over.floors:
                break
        return None

    def _record(self, failed: AnyEvaluation, ladder: int) -> None:
        self.failed.append(failed)
        if shortfall := failed.shortfall_in_any_size():
            self._passed_over.floors[ladder] = shortfall

    def _larger_size(self, smallest: AnyEvaluation, larger: Run[Part]) -> Iterator[AnyEvaluation]:
        start = smallest.find(START_TORQUE)
        units = self.job.unit_counts(smallest.part, self.request)[-1]
        is_first = True
        for part in larger[:MOST_SIZES_UP]:
            if start and short_of(units * (part.torque_rating_nm or 0), start.demand) > FLOAT_NOISE:
                continue  # It would slip at the start too.
            sheet = self._held(part)
            if not (sheet.failed or _needs_a_larger_size(sheet)):
                if self._is_wanted(sheet, is_counted=is_first):
                    yield sheet
                    return
                is_first = False

    def _is_wanted(self, sheet: AnyEvaluation, is_counted: bool) -> bool:
        """Only a part that would have been selected counts as left out, and not each size above it."""
        wish = unmet_wish(self.request, sheet, partial(self.offer, sheet))
        if wish and is_counted:
            self.left_out[wish] += 1
        return wish is None

    def _held(self, part: Part, least_margin: float | None = None) -> AnyEvaluation:
        """A cross-check changes no margin, so a part that will be left out for its margin needs none."""
        sheet = evaluate(self.job, part, self.request, self.duty)
        if not (sheet.failed or (least_margin and lacks_margin(sheet.margin(), least_margin))):
            self.job.cross_check(sheet, self.request, self.duty)
        tries = len(self.job.unit_counts(part, self.request)) if sheet.failed else sheet.units
        self._effort += tries * max(1, (len(sheet.working) + len(sheet.checks)) / _USUAL_LINES)
        return sheet


def _above(part: Part, sizes: Run[Part]) -> Run[Part]:
    return sizes[sizes.index(part) + 1 :]


def _needs_a_larger_size(sheet: AnyEvaluation) -> bool:
    open_checks = [(check.rule.id, check.status) for check in sheet.checks if check.status != "pass"]
    return not _CLEARED_BY_SIZE.isdisjoint(open_checks)
