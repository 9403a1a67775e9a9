"""Select and verify, for any job: request, duty, candidates, checks, ranking, answer."""

from collections.abc import Collection
from typing import Any

from app.calc.sheet import Sheet
from app.catalog.index import Catalog
from app.catalog.model import Part
from app.duty.design_loads import Duty
from app.duty.request import Request
from app.errors import NotFound, Refusal
from app.selection import explain
from app.selection.answers import CalculationAnswer, FiguresT, Results, SelectAnswer, VerifyAnswer
from app.selection.ladders import MOST_REJECTED
from app.selection.ranking import ranked
from app.selection.screen import AnyEvaluation, AnyJob, Screening, describe_once, evaluate, filter_of
from app.selection.suggest import Budget, no_way_out, suggest
from app.selection.wishes import notes_on_left_out, refuse_what_cannot_be_met

_FIT_OF = {"shaft_diameter_mm": "shaft_fit", "hub_bore_mm": "bore_fit", "hub_diameter_mm": "hub_fit"}


def select(
    job: AnyJob, catalog: Catalog, request: Any, changeable: Collection[str] | None = None, budget: Budget | None = None
) -> SelectAnswer[Results]:
    """`request` is one of `job.select_request`. Suggestions change only `changeable` fields, by default any."""
    refuse_what_cannot_be_met(job, request, catalog.offers)
    duty = job.duty(request)
    screening = Screening(job, catalog, request, duty)
    fitting = ranked(screening, list(screening.fitting()), request.sort)
    shown, full = fitting[: request.limit], request.detail == "full"
    for sheet in shown:
        _describe(job, sheet, request, duty)
    suggestions = []
    changeable = job.select_request.model_fields if changeable is None else changeable
    if changeable and not fitting:
        suggestions = suggest(screening, changeable, budget or Budget())
    failed = screening.nearest_misses(MOST_REJECTED)
    duty.sheet.notes += notes_on_left_out(screening.left_out)
    if not (fitting or suggestions or screening.left_out):
        duty.sheet.notes.append(no_way_out(job, failed, searched=bool(changeable)))
    answer: SelectAnswer[Results] = {
        "catalog_version": catalog.version,
        "duty": explain.explain_duty(duty, request, full),
        "selections": [explain.explain_evaluation(sheet, catalog, full) for sheet in shown],
        "total": len(fitting),
        "rejected": [explain.explain_rejection(sheet) for sheet in failed[:MOST_REJECTED]],
        "suggestions": suggestions,
    }
    if full:
        answer["formulas"] = explain.formulas_of([duty.sheet, *shown])
    return explain.as_displayed(answer, request)


def verify(job: AnyJob, catalog: Catalog, request: Any) -> VerifyAnswer[Results]:
    """`request` is one of `job.verify_request`."""
    return explain.as_displayed(
        explain_verification(catalog, request, *evaluate_choice(job, catalog, request)), request
    )


def evaluate_choice(job: AnyJob, catalog: Catalog, request: Any) -> tuple[AnyEvaluation, Duty]:
    part = part_of(job, catalog, request.part_id.lower())
    if field := filter_of(job, catalog.shelf(job.kind), request)(part):
        raise Refusal(
            field,
            "excluded_by_filter",
            f"{part.designation} does not match this field. Remove it, or choose another part.",
        )
    duty = job.duty(request)
    sheet = evaluate(job, part, request, duty)
    job.cross_check(sheet, request, duty)
    _describe(job, sheet, request, duty)
    return sheet, duty


def explain_verification(catalog: Catalog, request: Request, sheet: AnyEvaluation, duty: Duty) -> VerifyAnswer[Results]:
    return {
        "catalog_version": catalog.version,
        "duty": explain.explain_duty(duty, request, full=True),
        "evaluation": explain.explain_evaluation(sheet, catalog, full=True),
        "formulas": explain.formulas_of([duty.sheet, sheet]),
    }


def explain_calculation(
    catalog: Catalog, request: Request, sheet: Sheet, results: FiguresT
) -> CalculationAnswer[FiguresT]:
    return {
        "catalog_version": catalog.version,
        "inputs": request.inputs(),
        "results": results,
        "steps": sheet.steps(),
        "notes": [*request.reading_notes(), *sheet.notes, *explain.errata_notes(sheet, catalog.errata)],
        "formulas": explain.formulas_of([sheet]),
    }


def _describe(job: AnyJob, sheet: AnyEvaluation, request: Request, duty: Duty) -> None:
    describe_once(job, sheet, request, duty)
    for written in request.reading_notes():
        fit = _FIT_OF.get(written["field"]) if written["code"] == "tolerance_given" else None
        if needed := fit and dict(sheet.results).get(fit):
            message = (
                f"This part needs the tolerance {needed} on {written['field']}. Machine it so, whatever it has now."
            )
            sheet.note("tolerance_needed", message)


def part_of(job: AnyJob, catalog: Catalog, part_id: str) -> Part:
    part: Part | None = job.find(catalog.shelf(job.kind), part_id)
    if part:
        return part
    if other := catalog.parts.get(part_id):
        raise NotFound(
            "part_id",
            "part_of_other_job",
            f"{other.designation} belongs to the job {other.series.job}. Verify it there.",
        )
    raise catalog.unknown_part(part_id)
