"""The rigid coupling job."""

from collections.abc import Iterable, Sequence

from app.catalog.index import Shelf
from app.duty.design_loads import Duty, design_loads, note_unchecked_speed
from app.duty.service_factors import LOCKING_FACTORS
from app.geometry.model import Shape
from app.locking_devices.rigid_couplings.cross_checks import cross_check_coupling
from app.locking_devices.rigid_couplings.geometry import rigid_shape
from app.locking_devices.rigid_couplings.parts import RIGID_COUPLINGS, RigidCoupling
from app.locking_devices.rigid_couplings.rules import RigidSheet, check_coupling
from app.locking_devices.rigid_couplings.schemas import (
    RigidRequest,
    RigidResults,
    RigidSelectRequest,
    RigidVerifyRequest,
)
from app.locking_devices.seats import add_largest_bore
from app.mechanics.fits import limits_mm
from app.selection.job import Example, Job
from app.selection.ladders import alone

_LINE_SHAFT = {
    "shaft_diameter_mm": 55,
    "torque_nm": 600,
    "axial_force_kn": 15,
    "driver": "electric_motor",
    "driven_machine": "line_shaft",
    "shaft_material": "C45",
}


class RigidCouplingJob(Job[RigidRequest, RigidCoupling, RigidResults]):
    kind = RIGID_COUPLINGS
    path = "/v1/locking-devices/rigid-couplings"
    name = "rigid_coupling"
    title = "Rigid couplings"
    other_names = ("rigid",)
    description = "Keyless clamps for two aligned shaft ends of one diameter. Current parts come first."
    elsewhere = "Another family may fit, such as the OK couplings from 100 mm; /v1/connections/select tries them all."
    connection = "shaft_to_shaft"
    select_request = RigidSelectRequest
    verify_request = RigidVerifyRequest
    results = RigidResults
    select_examples = {"line_shaft": Example("A line shaft with thrust", _LINE_SHAFT)}
    verify_examples = {
        "line_shaft": Example("CAL-P M 55/94 on that shaft", {"part_id": "calp-m-55x94"} | _LINE_SHAFT),
        "derated": Example("A misprinted rating is not trusted", {"part_id": "calp-m-20x50", "torque_nm": 200}),
    }

    def duty(self, request: RigidRequest) -> Duty:
        duty = design_loads(request, LOCKING_FACTORS, axial_kn=request.axial_force_kn)
        note_unchecked_speed(duty)
        return duty

    def candidates(
        self, shelf: Shelf[RigidCoupling], request: RigidRequest, duty: Duty
    ) -> Iterable[Sequence[RigidCoupling]]:
        if request.shaft_diameter_mm:
            return alone(shelf.for_shaft(request.shaft_diameter_mm))
        return shelf.by_series.values()

    def check(self, sheet: RigidSheet, request: RigidRequest, duty: Duty) -> None:
        check_coupling(sheet, request, duty)

    def cross_check(self, sheet: RigidSheet, request: RigidRequest, duty: Duty) -> None:
        cross_check_coupling(sheet, request, duty)

    def rank(self, sheet: RigidSheet, duty: Duty) -> tuple[float, ...]:
        return sheet.part.row.until_sold_out, sheet.part.row.mass_kg

    def describe(self, sheet: RigidSheet, request: RigidRequest, duty: Duty) -> None:
        row, traits = sheet.part.row, sheet.part.traits
        add_largest_bore(sheet, duty, row.d_mm, row.Pa_MPa)
        sheet.results |= {
            "shaft_diameter_mm": row.d_mm,
            "shaft_fit": traits.shaft_fit,
            "shaft_limits_mm": limits_mm(row.d_mm, traits.shaft_fit),
            "max_roughness_ra_um": traits.max_roughness_ra_um,
            "max_roughness_rt_um": traits.max_roughness_rt_um,
            "shaft_pressure_mpa": row.Pa_MPa,
            "screw": row.screw,
            "screw_count": row.screw_count,
            "tightening_torque_nm": row.Ts_Nm,
        }
        sheet.order(row.item_number, f"Rigid coupling {row.designation}")
        if row.until_sold_out:
            sheet.note("until_sold_out", "This size is sold only while stocks last.")

    def shape(self, sheet: RigidSheet, request: RigidRequest) -> Shape:
        return rigid_shape(sheet, request)

    def equivalents(self, shelf: Shelf[RigidCoupling], part: RigidCoupling) -> Iterable[RigidCoupling]:
        return shelf.for_shaft(part.row.d_mm)
