"""The OK coupling job."""

import re
from collections.abc import Iterable, Iterator, Sequence

from app.catalog.index import Shelf
from app.duty.design_loads import Duty, design_loads, note_unchecked_speed
from app.duty.service_factors import OK_FACTORS
from app.geometry.model import Shape
from app.ok_couplings.couplings.cross_checks import cross_check_coupling
from app.ok_couplings.couplings.fitting import describe_coupling
from app.ok_couplings.couplings.geometry import coupling_shape
from app.ok_couplings.couplings.parts import OK_COUPLINGS, OkCoupling, size_for
from app.ok_couplings.couplings.rules import OkSheet, check_coupling
from app.ok_couplings.couplings.schemas import OkRequest, OkResults, OkSelectRequest, OkShapeRequest, OkVerifyRequest
from app.ok_couplings.formulas import AXIAL_CAPACITY, FREE_LENGTH
from app.selection.job import Example, Job
from app.selection.ladders import Glance, Outlook, Run, alone, from_near_rating, highest_rating_nm, short_of
from app.selection.remedies import Alternatives, DeadEnd

_SIZED_ID = re.compile(r".*-([0-9]{1,5}(?:\.[0-9]{1,3})?)")
_MOTOR = {"driver": "electric_motor", "load": "uniform"}


class OkCouplingJob(Job[OkRequest, OkCoupling, OkResults]):
    kind = OK_COUPLINGS
    path = "/v1/ok-couplings"
    name = "ok_coupling"
    title = "OK couplings"
    other_names = ("OK",)
    description = "Oil-injection couplings for shafts from 100 to 1000 mm. The lightest comes first."
    enquiry = "/v1/enquiries/okc"
    elsewhere = f"Try the rigid couplings or Supergrip bolts, or ask for one made to measure with {enquiry}."
    connection = "shaft_to_shaft"
    select_request = OkSelectRequest
    verify_request = OkVerifyRequest
    shape_request = OkShapeRequest
    results = OkResults
    select_examples = {
        "propeller_shaft": Example(
            "A propeller shaft with thrust",
            {
                "shaft_diameter_mm": 300,
                "power_kw": 4000,
                "speed_rpm": 160,
                "driver": "multi_cylinder_engine",
                "load": "uniform",
                "axial_force_kn": 450,
                "marine": True,
            },
        ),
        "between_sizes": Example(
            "A shaft between two sizes", {"shaft_diameter_mm": 148, "torque_nm": "30 kNm"} | _MOTOR
        ),
    }
    verify_examples = {
        "hollow_shaft": Example(
            "The catalogue's example: OKC 400 on a hollow shaft",
            {"part_id": "okc-400", "torque_nm": "500 kNm", "shaft_bore_mm": 120} | _MOTOR,
        )
    }

    def duty(self, request: OkRequest) -> Duty:
        duty = design_loads(request, OK_FACTORS, axial_kn=request.axial_force_kn)
        note_unchecked_speed(duty)
        return duty

    def candidates(self, shelf: Shelf[OkCoupling], request: OkRequest, duty: Duty) -> Iterable[Sequence[OkCoupling]]:
        if shaft := request.shaft_diameter_mm:
            return alone(_sizes_for(shelf, shaft))
        return [from_near_rating(sizes, duty.design_torque_nm) for sizes in shelf.by_series.values()]

    def short_of_loads(self, request: OkRequest, duty: Duty, sizes: Run[OkCoupling]) -> float:
        rating = highest_rating_nm(sizes)
        holds = AXIAL_CAPACITY.evaluate(M_max=rating, d_a=sizes[0].shaft_mm)
        return max(short_of(rating, duty.design_torque_nm), short_of(holds, duty.design_axial_kn))

    def glance(self, request: OkRequest, duty: Duty) -> Glance[OkCoupling]:
        def outlook(sizes: Run[OkCoupling]) -> Outlook:
            shortfall = self.short_of_loads(request, duty, sizes)
            if request.free_length_mm and (allowance := sizes[0].traits.sliding_allowance_mm):
                needed = FREE_LENGTH.evaluate(A=min([part.length_mm or 0 for part in sizes]), s=allowance)
                shortfall = max(shortfall, short_of(request.free_length_mm, needed))
            return shortfall, highest_rating_nm(sizes) / duty.design_torque_nm - 1

        return outlook

    def find(self, shelf: Shelf[OkCoupling], part_id: str) -> OkCoupling | None:
        if part_id in shelf.by_id or not (size := _SIZED_ID.fullmatch(part_id)):
            return shelf.by_id.get(part_id)
        for part in _sizes_for(shelf, float(size[1])):
            if part_id in (part.id, part.series.former_prefix + part.id.removeprefix(part.series.part_prefix)):
                return part
        return None

    def check(self, sheet: OkSheet, request: OkRequest, duty: Duty) -> None:
        check_coupling(sheet, request, duty)

    def cross_check(self, sheet: OkSheet, request: OkRequest, duty: Duty) -> None:
        cross_check_coupling(sheet, request, duty)

    def describe(self, sheet: OkSheet, request: OkRequest, duty: Duty) -> None:
        describe_coupling(sheet, request)

    def remedies(self, end: DeadEnd[OkCoupling, OkResults]) -> Iterator[Alternatives]:
        yield end.raised("free_length_mm", "free_length", "relax_limit", "Leave {} mm of the shaft free.")
        yield from end.other_shafts()

    def shape(self, sheet: OkSheet, request: OkRequest) -> Shape:
        return coupling_shape(sheet, request)

    def equivalents(self, shelf: Shelf[OkCoupling], part: OkCoupling) -> Iterable[OkCoupling]:
        return _sizes_for(shelf, part.shaft_mm)


def _sizes_for(shelf: Shelf[OkCoupling], shaft_mm: float) -> list[OkCoupling]:
    return [part for sizes in shelf.by_series.values() if (part := size_for(sizes, shaft_mm))]
