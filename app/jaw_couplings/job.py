"""The jaw coupling job."""

from collections.abc import Iterable, Iterator, Sequence

from app.calc.sheet import note
from app.catalog.index import Shelf
from app.duty.design_loads import Duty, design_loads
from app.duty.formulas import POWER_FROM_TORQUE
from app.duty.motors import SLOWEST_MOTOR_RPM, find_frame, poles_at, usual_motor
from app.duty.service_factors import JAW_FACTORS, PISTON_ENGINES
from app.geometry.model import Shape
from app.jaw_couplings.cross_checks import cross_check_coupling
from app.jaw_couplings.geometry import jaw_shape
from app.jaw_couplings.ordering import describe_coupling
from app.jaw_couplings.parts import ELEMENTS, JAW_COUPLINGS, JawCoupling
from app.jaw_couplings.rules import JawSheet, check_coupling, has_ring_kit
from app.jaw_couplings.schemas import ALL_DAY, JawRequest, JawResults, JawSelectRequest, JawVerifyRequest
from app.selection.job import Example, Job
from app.selection.ladders import Run, from_near_rating, short_of
from app.selection.remedies import Alternatives, DeadEnd, Remedy

_FAN = {
    "power_kw": 4,
    "speed_rpm": 300,
    "driver": "electric_motor",
    "driven_machine": "fan",
    "hours_per_day": 12,
    "driver_shaft_mm": 20,
    "driven_shaft_mm": 18,
}
_US_PUMP = {
    "power_kw": "10 hp",
    "speed_rpm": "1750 rpm",
    "driver": "electric_motor",
    "driven_machine": "centrifugal_pump",
    "driver_shaft_mm": "1 3/8 in",
    "driven_shaft_mm": "1 1/8 in",
}


class JawCouplingJob(Job[JawRequest, JawCoupling, JawResults]):
    kind = JAW_COUPLINGS
    path = "/v1/jaw-couplings"
    name = "jaw_coupling"
    title = "Jaw couplings"
    other_names = ("jaw", "spider coupling", "flexible coupling")
    description = "Flexible couplings for motors and machines. The smallest size of each element is selected."
    elsewhere = "Try the rigid or OK couplings; /v1/connections/select tries them all."
    without_workpieces = (
        "Give a driver or driven shaft that this size can be bored to, so that there is a bore to draw."
    )
    connection = "shaft_to_shaft"
    shaft_fields = ("driver_shaft_mm", "driven_shaft_mm")
    hub_diameter_result = "hub_diameter_mm"
    select_request = JawSelectRequest
    verify_request = JawVerifyRequest
    results = JawResults
    select_examples = {
        "fan": Example("The catalogue's example: a 4 kW fan at 300 rpm", _FAN),
        "us_units": Example("A pump in US units, with hubs to rebore", _US_PUMP),
        "spacer": Example("The same pump with a spacer", _US_PUMP | {"spacer_mm": 140}),
    }
    verify_examples = {"fan": Example("Size 150 on the 4 kW fan", {"part_id": "jaw-l150-nitrile"} | _FAN)}

    def duty(self, request: JawRequest) -> Duty:
        duty = design_loads(request, JAW_FACTORS, hours_per_day=request.hours_per_day)
        if request.driver in PISTON_ENGINES:
            message = "A piston engine can excite torsional vibration, which is for the designer to analyse."
            duty.sheet.note("torsional_vibration", message)
        if request.driver is None and request.hours_per_day != ALL_DAY:
            message = "hours_per_day acts only through the table of service factors, which needs driver and load."
            duty.sheet.note("unused_input", message)
        if request.driver == "electric_motor" and not (request.driver_shaft_mm or request.gear_ratio):
            _note_usual_frame(request, duty)
        return duty

    def candidates(self, shelf: Shelf[JawCoupling], request: JawRequest, duty: Duty) -> Iterable[Sequence[JawCoupling]]:
        for parts in shelf.by_series.values():
            for element in ELEMENTS:
                rated = [part for part in parts if part.element.name == element and part.torque_rating_nm]
                yield from_near_rating(rated, duty.design_torque_nm)

    def excluded_by(self, request: JawRequest, part: JawCoupling) -> str | None:
        return "element" if request.element not in (None, part.element.name) else None

    def short_of_loads(self, request: JawRequest, duty: Duty, sizes: Run[JawCoupling]) -> float:
        return max(
            super().short_of_loads(request, duty, sizes),
            short_of(max([part.row.max_bore_mm for part in sizes]), max(request.shafts_mm(), default=None)),
            short_of(max([part.row.max_rpm for part in sizes]), duty.speed_rpm),
        )

    def check(self, sheet: JawSheet, request: JawRequest, duty: Duty) -> None:
        check_coupling(sheet, request, duty)

    def cross_check(self, sheet: JawSheet, request: JawRequest, duty: Duty) -> None:
        cross_check_coupling(sheet, request, duty)

    def describe(self, sheet: JawSheet, request: JawRequest, duty: Duty) -> None:
        describe_coupling(sheet, request, duty)

    def rank(self, sheet: JawSheet, duty: Duty) -> tuple[float, ...]:
        return (ELEMENTS.index(sheet.part.element.name),)

    def remedies(self, end: DeadEnd[JawCoupling, JawResults]) -> Iterator[Alternatives]:
        if given := end.given("element"):
            for name in ELEMENTS:
                if name != given:
                    yield [Remedy("other_element", f"Take a {name} element.", {"element": name})]
        yield end.without("spacer_mm", "Do without the spacer.", "no_spacer")
        if end.failures("wrap_element"):
            yield end.without("wrap_element", "Take a plain element instead of a wrap.", "no_wrap")
        yield end.lowered(
            "angular_misalignment_deg", "angular_misalignment", "align", "Align the shafts within {}°.", 2
        )
        yield end.lowered(
            "parallel_misalignment_mm", "parallel_misalignment", "align", "Align the shafts within {} mm.", 2
        )
        bores = {bore for part in end.parts() for bore in part.ticked_bores_mm}
        for side in ("driver", "driven"):
            if end.given(f"{side}_shaft_mm") and end.failures(f"{side}_bore", "shaft_stress"):
                yield from end.nearest_sizes(f"{side}_shaft_mm", f"{side} shaft", bores)
        shafts = [end.given(field) for field in self.shaft_fields]
        if all(shafts) and end.failures("driver_bore", "shaft_stress"):
            yield [
                Remedy("shaft_size", f"Use {bore:g} mm for both shafts.", dict.fromkeys(self.shaft_fields, bore))
                for bore in sorted(bores)
                if bore > max(shafts)
            ]

    def shape(self, sheet: JawSheet, request: JawRequest) -> Shape:
        return jaw_shape(sheet, has_ring_kit(sheet, request))

    def equivalents(self, shelf: Shelf[JawCoupling], part: JawCoupling) -> Iterable[JawCoupling]:
        return [other for other in shelf.parts if other.row.size == part.row.size]


def _note_usual_frame(request: JawRequest, duty: Duty) -> None:
    """A frame is offered, never assumed: makers build one power in several."""
    if not request.speed_rpm:
        return
    poles = request.motor_poles or poles_at(request.speed_rpm)
    power = request.power_kw or POWER_FROM_TORQUE.evaluate(n=request.speed_rpm, T=request.torque_nm or 0)
    if request.speed_rpm >= SLOWEST_MOTOR_RPM and power and (motor := usual_motor(power, poles)):
        frame = find_frame(f"IEC {motor.frame}")
        message = (
            f"A {poles}-pole motor of {motor.power_kw:g} kW usually has the frame {frame.name}, with a shaft of"
            f" {frame.shaft_mm(poles):g} mm. Check the nameplate, and then give motor_frame."
        )
        offer = note("usual_frame", message)
        offer["change"] = {"motor_frame": frame.name}
        duty.sheet.notes.append(offer)
