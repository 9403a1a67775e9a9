"""The shrink disc job."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from app.catalog.index import Shelf
from app.catalog.model import same_size
from app.duty.design_loads import Duty, design_loads, note_unchecked_speed
from app.duty.materials import stock_of
from app.duty.service_factors import LOCKING_FACTORS
from app.geometry.model import Shape
from app.locking_devices.shrink_discs.cross_checks import cross_check_disc
from app.locking_devices.shrink_discs.geometry import disc_shape
from app.locking_devices.shrink_discs.parts import SHRINK_DISCS, ShrinkDisc
from app.locking_devices.shrink_discs.rules import DiscSheet, check_disc, within_reach
from app.locking_devices.shrink_discs.schemas import (
    DRY_FRICTION,
    DiscRequest,
    DiscResults,
    DiscSelectRequest,
    DiscVerifyRequest,
)
from app.mechanics.fits import fit_for, limits_mm
from app.selection.job import LARGEST_SHAFT, Example, Job
from app.selection.ladders import alone
from app.selection.remedies import Alternatives, DeadEnd, Remedy

_GEARBOX = {
    "shaft_diameter_mm": 80,
    "torque_nm": 4000,
    "service_factor": 1.5,
    "hub_material": "C45",
    "shaft_material": "C45",
}


class ShrinkDiscJob(Job[DiscRequest, ShrinkDisc, DiscResults]):
    kind = SHRINK_DISCS
    path = "/v1/locking-devices/shrink-discs"
    name = "shrink_disc"
    title = "Shrink discs"
    other_names = ("shrink disk", "disc")
    description = "Discs that clamp a hollow hub, such as a gearbox's, onto its shaft. The smallest comes first."
    elsewhere = "Try the locking assemblies, or ask for an OKCK ring coupling with /v1/enquiries/okc."
    connection = "hub_to_shaft"
    hub_diameter_result = "hub_diameter_mm"
    without_workpieces = "Give the shaft's diameter, so that there is a seat to draw."
    select_request = DiscSelectRequest
    verify_request = DiscVerifyRequest
    results = DiscResults
    select_examples = {
        "gearbox": Example("A hollow-shaft gearbox on an 80 mm shaft", _GEARBOX),
        "between_sizes": Example(
            "A shaft between the printed ones", {"shaft_diameter_mm": 58, "torque_nm": 3000, "axial_force_kn": 30}
        ),
    }
    verify_examples = {"gearbox": Example("Conex SA 100 on that gearbox", {"part_id": "conex-sa-100x170"} | _GEARBOX)}

    def duty(self, request: DiscRequest) -> Duty:
        duty = design_loads(
            request, LOCKING_FACTORS, axial_kn=request.axial_force_kn, bending_nm=request.bending_moment_nm
        )
        duty.hub_stock = stock_of(duty.sheet, request.hub_material, request.hub_yield_mpa)
        note_unchecked_speed(duty)
        if request.allow_extrapolation and duty.hub_stock is None:
            duty.sheet.note("unused_input", "allow_extrapolation has no effect until the hub's strength is given.")
        return duty

    def candidates(self, shelf: Shelf[ShrinkDisc], request: DiscRequest, duty: Duty) -> Iterable[Sequence[ShrinkDisc]]:
        if request.hub_diameter_mm:
            return alone(shelf.parts)  # The filter leaves a few, and each says if it misses the shaft.
        parts = shelf.for_shaft(request.shaft_diameter_mm)
        if request.allow_extrapolation:
            parts += [part for part in shelf.parts if within_reach(part, request.shaft_diameter_mm)]
        return alone(parts)

    def excluded_by(self, request: DiscRequest, part: ShrinkDisc) -> str | None:
        if request.hub_diameter_mm and not same_size(request.hub_diameter_mm, part.hub_diameter_mm):
            return "hub_diameter_mm"
        return None

    def check(self, sheet: DiscSheet, request: DiscRequest, duty: Duty) -> None:
        check_disc(sheet, request, duty)

    def cross_check(self, sheet: DiscSheet, request: DiscRequest, duty: Duty) -> None:
        cross_check_disc(sheet, request, duty)

    def rank(self, sheet: DiscSheet, duty: Duty) -> tuple[float, ...]:
        return sheet.part.points[0].D_mm, sheet.part.series.position, sheet.part.hub_diameter_mm

    def describe(self, sheet: DiscSheet, request: DiscRequest, duty: Duty) -> None:
        part, shaft = sheet.part, request.shaft_diameter_mm
        fit = fit_for(part.traits.fits, shaft)
        sheet.results |= {
            "shaft_diameter_mm": shaft,
            "shaft_fit": fit.shaft,
            "shaft_limits_mm": limits_mm(shaft, fit.shaft),
            "bore_fit": fit.bore,
            "bore_limits_mm": limits_mm(shaft, fit.bore),
            "hub_diameter_mm": part.hub_diameter_mm,
            "hub_fit": part.traits.hub_fit,
            "hub_limits_mm": limits_mm(part.hub_diameter_mm, part.traits.hub_fit),
            "max_roughness_rt_um": part.traits.max_roughness_rt_um,
            "screw": part.points[0].screw,
            "tightening_torque_nm": part.points[0].Ts_Nm,
        }
        sheet.order(part.designation, "Shrink disc")

    def stand_ins(self, part: ShrinkDisc, given: Mapping[str, object]) -> tuple[dict[str, float], str]:
        if given.keys() & {"shaft_diameter_mm", "motor_frame"}:
            return {}, ""
        return {"shaft_diameter_mm": part.points[-1].ds_mm}, LARGEST_SHAFT

    def remedies(self, end: DeadEnd[ShrinkDisc, DiscResults]) -> Iterator[Alternatives]:
        yield end.stronger("hub", "hub_stress", "hub_strength")
        yield end.without("hub_diameter_mm", "Allow another outside diameter of the hub.")
        if end.failures("clearance"):
            yield end.without("clearance_mm", "Machine the shaft and bore to the printed fit.", "tighter_fit")
        if end.given("friction_coefficient") < DRY_FRICTION:
            yield end.without("friction_coefficient", "Degrease the seat, for a friction of 0.15.", "dry_seat")
        if not end.given("allow_extrapolation"):
            message = "Allow a rating beyond the printed shafts, which the maker must confirm."
            yield [Remedy("extrapolate", message, {"allow_extrapolation": True})]
        yield from end.other_shafts()

    def shape(self, sheet: DiscSheet, request: DiscRequest) -> Shape:
        return disc_shape(sheet, request)

    def equivalents(self, shelf: Shelf[ShrinkDisc], part: ShrinkDisc) -> Iterable[ShrinkDisc]:
        others = dict.fromkeys(other for point in part.points for other in shelf.for_shaft(point.ds_mm))
        return [other for other in others if same_size(other.hub_diameter_mm, part.hub_diameter_mm)]
