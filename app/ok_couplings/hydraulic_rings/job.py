"""The hydraulic ring job and its checks."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from app.calc.check import Rule, suffices
from app.catalog.index import Shelf
from app.duty.design_loads import Duty
from app.geometry.model import Shape
from app.ok_couplings.formulas import OIL_PRESSURE
from app.ok_couplings.hydraulic_rings.geometry import ring_shape
from app.ok_couplings.hydraulic_rings.parts import HYDRAULIC_RINGS, HydraulicRing
from app.ok_couplings.hydraulic_rings.schemas import RingRequest, RingResults, RingSelectRequest, RingVerifyRequest
from app.selection.evaluation import Evaluation
from app.selection.job import LARGEST_SHAFT, Example, Job
from app.selection.ladders import alone
from app.selection.remedies import Alternatives, DeadEnd

RingSheet = Evaluation[HydraulicRing, RingResults]

DRIVE_UP_FORCE = Rule(
    "drive_up_force", "strength", "kN", "The drive-up takes {demand}; at 70 MPa the ring gives {capacity}."
)
STROKE = Rule("stroke", "fit", "mm", "The drive-up is {demand} long; the ring's stroke is {capacity}.")

_PROPELLER = {"shaft_diameter_mm": 400, "drive_up_force_kn": 3500, "drive_up_length_mm": 14}


class HydraulicRingJob(Job[RingRequest, HydraulicRing, RingResults]):
    kind = HYDRAULIC_RINGS
    path = "/v1/ok-couplings/hydraulic-rings"
    name = "hydraulic_ring"
    title = "Hydraulic rings"
    description = "Rings that drive a propeller up its taper. They take a force and a stroke, not a duty."
    enquiry = "/v1/enquiries/oktc"
    elsewhere = f"Ask for a ring made to measure with {enquiry}."
    select_request = RingSelectRequest
    verify_request = RingVerifyRequest
    results = RingResults
    select_examples = {"propeller": Example("A propeller on a 400 mm shaft", _PROPELLER)}
    verify_examples = {"propeller": Example("OKTC 365 for that propeller", {"part_id": "oktc-365"} | _PROPELLER)}

    def duty(self, request: RingRequest) -> Duty:
        return Duty()

    def candidates(
        self, shelf: Shelf[HydraulicRing], request: RingRequest, duty: Duty
    ) -> Iterable[Sequence[HydraulicRing]]:
        return alone(shelf.for_shaft(request.shaft_diameter_mm))

    def check(self, sheet: RingSheet, request: RingRequest, duty: Duty) -> None:
        row = sheet.part.row
        sheet.compare(DRIVE_UP_FORCE, request.drive_up_force_kn, row.force_at_70MPa_kN)
        sheet.check_shaft_diameter(request.shaft_diameter_mm)
        if request.drive_up_length_mm:
            sheet.compare(STROKE, request.drive_up_length_mm, row.stroke_max_mm)

    def stand_ins(self, part: HydraulicRing, given: Mapping[str, object]) -> tuple[dict[str, float], str]:
        if "shaft_diameter_mm" in given or not part.shaft_range_mm:
            return {}, ""
        return {"shaft_diameter_mm": part.shaft_range_mm[1]}, LARGEST_SHAFT

    def describe(self, sheet: RingSheet, request: RingRequest, duty: Duty) -> None:
        part, row = sheet.part, sheet.part.row
        sheet.results |= {
            "oil_pressure_mpa": sheet.compute(OIL_PRESSURE, F_up=request.drive_up_force_kn, F_70=row.force_at_70MPa_kN),
            "max_force_kn": row.force_at_70MPa_kN,
            "max_stroke_mm": row.stroke_max_mm,
            "inner_diameter_mm": row.D1_mm,
            "pump": part.pump,
        }
        sheet.order(part.designation, "Hydraulic ring")
        sheet.note(
            "guide_table", "The table is a guide. The maker also needs the shaft's thread and the hub's least bore."
        )

    def remedies(self, end: DeadEnd[HydraulicRing, RingResults]) -> Iterator[Alternatives]:
        force = end.given("drive_up_force_kn")
        strong = (part for part in end.parts() if suffices(part.row.force_at_70MPa_kN, force))
        return end.nearest_sizes(
            "shaft_diameter_mm", "shaft", (size for part in strong for size in part.shaft_range_mm or ())
        )

    def shape(self, sheet: RingSheet, request: RingRequest) -> Shape:
        return ring_shape(sheet.part.row, request.shaft_diameter_mm)

    def equivalents(self, shelf: Shelf[HydraulicRing], part: HydraulicRing) -> Iterable[HydraulicRing]:
        return shelf.for_shaft((part.row.d_from_mm + part.row.d_to_mm) / 2)
