"""The Supergrip bolt job."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from math import ceil

from app.calc.answers import Change
from app.catalog.index import Shelf
from app.duty.design_loads import Duty, design_loads, note_unchecked_speed
from app.duty.service_factors import OK_FACTORS
from app.errors import Refusal
from app.geometry.model import Shape
from app.selection.job import Example, Job
from app.selection.ladders import alone
from app.selection.remedies import Alternatives, DeadEnd, Remedy
from app.supergrip_bolts.cross_checks import cross_check_bolts
from app.supergrip_bolts.geometry import bolt_shape, flange_shape
from app.supergrip_bolts.parts import SUPERGRIP_BOLTS, TIE_HOLE_TOLERANCE_MM, SupergripBolt
from app.supergrip_bolts.rules import BoltSheet, check_bolts
from app.supergrip_bolts.schemas import (
    SupergripRequest,
    SupergripResults,
    SupergripSelectRequest,
    SupergripVerifyRequest,
)

_NEW_FLANGE = {
    "shaft_diameter_mm": 400,
    "torque_nm": "600 kNm",
    "driver": "electric_motor",
    "load": "uniform",
    "flange_material_factor": 0.9,
}
_OLD_FLANGE = {
    "shaft_diameter_mm": 450,
    "torque_nm": "700 kNm",
    "service_factor": 2.5,
    "system": "combined",
    "hole_count": 12,
    "hole_diameter_mm": 65,
    "pitch_circle_mm": 700,
    "flange_thickness_mm": 200,
    "flange_material_factor": 0.8,
}

_OF_ONE_BOLT = {"part_id", "display_units"}


class SupergripJob(Job[SupergripRequest, SupergripBolt, SupergripResults]):
    kind = SUPERGRIP_BOLTS
    path = "/v1/supergrip-bolts"
    name = "supergrip_bolt"
    title = "Supergrip bolts"
    other_names = ("supergrip",)
    description = "Expanding bolts for large flange couplings. The fewest bolts, then the smallest flange, come first."
    enquiry = "/v1/enquiries/okbs"
    elsewhere = f"Try the OK couplings, or ask the maker with {enquiry}."
    connection = "shaft_to_shaft"
    without_workpieces = "Give the shaft and the duty or the number of holes, so that there is a flange to draw."
    select_request = SupergripSelectRequest
    verify_request = SupergripVerifyRequest
    results = SupergripResults
    select_examples = {
        "new_flange": Example("A new flange on a 400 mm shaft", _NEW_FLANGE),
        "existing_flange": Example("An existing flange with twelve holes, with tie bolts", _OLD_FLANGE),
    }
    verify_examples = {
        "existing_flange": Example("M52 in an existing flange", {"part_id": "supergrip-m52"} | _OLD_FLANGE)
    }

    def duty(self, request: SupergripRequest) -> Duty:
        duty = design_loads(request, OK_FACTORS, axial_kn=request.axial_force_kn)
        note_unchecked_speed(duty)
        return duty

    def candidates(
        self, shelf: Shelf[SupergripBolt], request: SupergripRequest, duty: Duty
    ) -> Iterable[Sequence[SupergripBolt]]:
        hole = request.hole_diameter_mm
        return alone(part for part in shelf.parts if hole is None or part.takes_hole(hole))

    def check(self, sheet: BoltSheet, request: SupergripRequest, duty: Duty) -> None:
        check_bolts(sheet, request, duty)

    def cross_check(self, sheet: BoltSheet, request: SupergripRequest, duty: Duty) -> None:
        cross_check_bolts(sheet, request, duty)

    def stand_ins(self, part: SupergripBolt, given: Mapping[str, object]) -> tuple[dict[str, float], str]:
        if given.keys() <= _OF_ONE_BOLT:
            return {"shaft_diameter_mm": 100}, ""  # only to read the request: the bolt is drawn alone
        is_combined = "combined" in str(given.get("system")).lower()
        for needed in ("hole_count", *(["supergrip_count"] if is_combined else [])):
            if needed not in given:
                message = "Without a torque, nothing tells how many bolts the flange has. Give this, or the duty."
                raise Refusal(needed, "required", message)
        return {}, ""

    def shape_alone(self, part: SupergripBolt, given: Mapping[str, object]) -> Shape | None:
        return None if "hole_count" in given else bolt_shape(part.row)

    def rank(self, sheet: BoltSheet, duty: Duty) -> tuple[float, ...]:
        results = sheet.results
        return results["supergrip_count"] + results["tie_bolt_count"], results["flange_diameter_mm"]

    def describe(self, sheet: BoltSheet, request: SupergripRequest, duty: Duty) -> None:
        part, row, results = sheet.part, sheet.part.row, sheet.results
        results |= {"thread": row.thread, "min_flange_thickness_mm": row.Cmin_mm, "tensioner_space_mm": row.H1_mm}
        sheet.order(*part.bolt_for(results["hole_diameter_mm"]), results["supergrip_count"])
        if results["tie_bolt_count"]:
            results["tie_bolt_hole_mm"] = row.tie_d2_mm
            results["tie_bolt_hole_limits_mm"] = row.tie_d2_mm, round(row.tie_d2_mm + TIE_HOLE_TOLERANCE_MM, 6)
            sheet.order(*part.tie_bolt(), results["tie_bolt_count"])
        sheet.note(
            "made_to_measure",
            "The bolts are made to the flange's dimensions: order them with the maker's enquiry form.",
        )
        if request.flange_material_factor is None:
            message = "Our copy of the catalogue lacks the curve of the factor a. See min_flange_material_factor."
            sheet.note("flange_factor_unknown", message, "E12")

    def remedies(self, end: DeadEnd[SupergripBolt, SupergripResults]) -> Iterator[Alternatives]:
        if end.given("system") == "combined":
            change: Change = {"system": "all_supergrip"}
            if end.given("supergrip_count"):
                change["supergrip_count"] = None
            yield [Remedy("other_system", "Put a Supergrip bolt in every hole.", change)]
        if hole := end.given("hole_diameter_mm"):
            holes = [part.row.d1_from_mm for part in end.parts() if part.row.d1_from_mm > hole]
            yield from end.nearest_sizes("hole_diameter_mm", "bolt hole", holes)
        yield end.raised(
            "flange_thickness_mm", "flange_thickness", "thicker_flange", "Make both flanges {} mm thick together."
        )
        yield end.raised("pitch_circle_mm", "tensioner_clearance", "pitch_circle", "Use a pitch circle of {} mm.")
        yield end.without("hole_count", "Allow another number of holes.")
        yield end.without("hole_diameter_mm", "Allow another hole diameter.")
        if end.failures("torque", "bolt_spacing"):
            least = min(sheet.results["pitch_circle_mm"] for sheet in end.failed)
            circles = [10 * ceil(least * growth / 10) for growth in (1.1, 1.25, 1.5, 2)]
            yield [Remedy("pitch_circle", f"Use a pitch circle of {mm} mm.", {"pitch_circle_mm": mm}) for mm in circles]

    def shape(self, sheet: BoltSheet, request: SupergripRequest) -> Shape:
        return flange_shape(sheet, request)

    def equivalents(self, shelf: Shelf[SupergripBolt], part: SupergripBolt) -> Iterable[SupergripBolt]:
        return [other for other in shelf.parts if other.takes_hole(part.row.d1_from_mm)]
