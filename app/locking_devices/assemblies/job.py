"""The locking assembly job."""

from collections.abc import Iterable, Iterator, Sequence

from app.catalog.index import Shelf
from app.catalog.model import same_size
from app.duty.design_loads import Duty, design_loads
from app.duty.materials import stock_of
from app.duty.service_factors import LOCKING_FACTORS
from app.geometry.model import Shape
from app.locking_devices.assemblies.cross_checks import cross_check_assembly
from app.locking_devices.assemblies.geometry import assembly_shape
from app.locking_devices.assemblies.ordering import describe_assembly
from app.locking_devices.assemblies.parts import ASSEMBLIES, BENDING_CLASSES, MOST_UNITS, Assembly
from app.locking_devices.assemblies.rules import AssemblySheet, check_assembly
from app.locking_devices.assemblies.schemas import (
    AssemblyRequest,
    AssemblyResults,
    AssemblySelectRequest,
    AssemblyVerifyRequest,
)
from app.locking_devices.assemblies.shortcuts import AssemblyGlance, hopeful_sizes
from app.selection.job import Example, Job
from app.selection.ladders import Glance, Run, alone
from app.selection.remedies import MOST_ALTERNATIVES, Alternatives, DeadEnd, Remedy

_PULLEY = {
    "shaft_diameter_mm": 60,
    "power_kw": 30,
    "speed_rpm": 200,
    "driver": "electric_motor",
    "load": "moderate",
    "axial_force_kn": 20,
    "hub_material": "C45",
    "peak_torque_nm": 2400,
    "hub_diameter_mm": 180,
    "hub_width_mm": 80,
    "shaft_material": "C45",
}


class AssemblyJob(Job[AssemblyRequest, Assembly, AssemblyResults]):
    kind = ASSEMBLIES
    path = "/v1/locking-devices/assemblies"
    name = "locking_assembly"
    title = "Locking assemblies"
    other_names = ("assembly", "keyless bushing")
    description = "Keyless fits between a shaft and the bore of a pulley, gear or drum. The lightest comes first."
    enquiry = "/v1/enquiries/mav"
    elsewhere = f"Try the shrink discs, or ask the maker with {enquiry}."
    connection = "hub_to_shaft"
    hub_diameter_result = "safe_hub_diameter_mm"
    size_filter = "hub_bore_mm"
    select_request = AssemblySelectRequest
    verify_request = AssemblyVerifyRequest
    results = AssemblyResults
    select_examples = {
        "pulley": Example("A pulley with thrust, fully checked", _PULLEY),
        "torque_only": Example("Only a shaft and a peak torque", {"shaft_diameter_mm": 50, "torque_nm": 1500}),
        "open_shaft": Example("The smallest shaft for 9 kNm", {"torque_nm": "9 kNm", "series": ["4061", "1008"]}),
        "stacked": Example("Units in series", {"shaft_diameter_mm": 100, "torque_nm": 40000, "max_units": 4}),
    }
    verify_examples = {"pulley": Example("MAV 1062 in that pulley", {"part_id": "mav-1062-60x90"} | _PULLEY)}

    def duty(self, request: AssemblyRequest) -> Duty:
        duty = design_loads(
            request,
            LOCKING_FACTORS,
            axial_kn=request.axial_force_kn,
            bending_nm=request.bending_moment_nm,
            radial_kn=request.radial_force_kn,
            bearing_distance_mm=request.bearing_distance_mm,
        )
        duty.hub_stock = stock_of(duty.sheet, request.hub_material, request.hub_yield_mpa)
        if duty.speed_rpm and not request.hub_diameter_mm:
            duty.sheet.note(
                "spin_not_checked", "Whether spin loosens the hub is checked once hub_diameter_mm is given."
            )
        levers = request.bending_moment_nm, request.bearing_distance_mm
        if request.radial_force_kn and 0 in levers and not any(levers):
            message = "You gave 0 for the moment or the bearing distance, so the radial force bends no shaft here."
            duty.sheet.note("no_shaft_bending", f"{message} Leave it out if it is only unknown.")
        if request.hub_centred and not request.hub_diameter_mm:
            duty.sheet.note("unused_input", "hub_centred has no effect until hub_diameter_mm is given.")
        return duty

    def candidates(self, shelf: Shelf[Assembly], request: AssemblyRequest, duty: Duty) -> Iterable[Sequence[Assembly]]:
        if request.shaft_diameter_mm:
            return alone(shelf.for_shaft(request.shaft_diameter_mm))
        if request.hub_bore_mm:
            return shelf.by_series.values()  # The filter leaves a few, and each says how weak it is.
        assert isinstance(request, AssemblySelectRequest)
        return (hopeful_sizes(tuple(parts), request, duty) for parts in shelf.by_series.values())

    def short_of_loads(self, request: AssemblyRequest, duty: Duty, sizes: Run[Assembly]) -> float:
        assert isinstance(request, AssemblySelectRequest)
        return AssemblyGlance(request, duty).short_of_loads(sizes)

    def glance(self, request: AssemblyRequest, duty: Duty) -> Glance[Assembly]:
        assert isinstance(request, AssemblySelectRequest)
        return AssemblyGlance(request, duty)

    def excluded_by(self, request: AssemblyRequest, part: Assembly) -> str | None:
        if request.hub_bore_mm and not same_size(request.hub_bore_mm, part.row.D_mm):
            return "hub_bore_mm"
        if request.self_centering not in (None, part.traits.self_centering):
            return "self_centering"
        if request.self_locking not in (None, part.traits.self_locking):
            return "self_locking"
        if request.no_axial_shift not in (None, part.traits.no_axial_shift):
            return "no_axial_shift"
        return None

    def unit_counts(self, part: Assembly, request: AssemblyRequest) -> Sequence[int]:
        return request.unit_counts(part)

    def check(self, sheet: AssemblySheet, request: AssemblyRequest, duty: Duty) -> None:
        check_assembly(sheet, request, duty)

    def cross_check(self, sheet: AssemblySheet, request: AssemblyRequest, duty: Duty) -> None:
        cross_check_assembly(sheet, request, duty)

    def rank(self, sheet: AssemblySheet, duty: Duty) -> tuple[float, ...]:
        bending_class = BENDING_CLASSES.index(sheet.part.traits.bending_class) if duty.design_bending_nm else 0
        return -bending_class, round(sheet.mass_kg or 0, 6)

    def describe(self, sheet: AssemblySheet, request: AssemblyRequest, duty: Duty) -> None:
        describe_assembly(sheet, request, duty)

    def remedies(self, end: DeadEnd[Assembly, AssemblyResults]) -> Iterator[Alternatives]:
        allowed = end.given("max_units")
        if end.failures("torque", "axial_force"):
            more = range(allowed + 1, MOST_UNITS + 1)
            yield [Remedy("more_units", f"Allow {units} units in series.", {"max_units": units}) for units in more]
        yield end.raised_to("hub_diameter_mm", _hub_diameters(end), "larger_hub", "Make the hub {} mm across.")
        yield end.stronger("hub", "hub_diameter", "hub_strength")
        widths = (sheet.part.seated_mm(sheet.units) for sheet in end.held_back_by("hub_width"))
        yield end.raised_to("hub_width_mm", widths, "wider_hub", "Make the hub {} mm wide.")
        yield from end.other_shafts(allowed)
        yield end.without("hub_bore_mm", "Allow another hub bore.")
        yield end.without("self_centering", "Take series whether they centre the hub or not.")
        yield end.without("self_locking", "Take series whether they are self-locking or not.")
        yield end.without("no_axial_shift", "Take series whether they keep the hub in place or not.")
        if end.given("stainless"):
            yield end.without("stainless", "Take the steel version, which carries twice as much.")

    def shape(self, sheet: AssemblySheet, request: AssemblyRequest) -> Shape:
        return assembly_shape(sheet, request)

    def equivalents(self, shelf: Shelf[Assembly], part: Assembly) -> Iterable[Assembly]:
        return [other for other in shelf.for_shaft(part.row.d_mm) if same_size(other.row.D_mm, part.row.D_mm)]


def _hub_diameters(end: DeadEnd[Assembly, AssemblyResults]) -> list[float | None]:
    """The safe ones. Where this material has none, the catalogue's, which a stronger material may then follow."""
    assert isinstance(end.request, AssemblyRequest)
    sheets = end.held_back_by("hub_diameter", "hub_strength")[:MOST_ALTERNATIVES]
    for sheet in sheets:
        if sheet.failed:
            cross_check_assembly(sheet, end.request, end.duty)
    safe = [sheet.results["safe_hub_diameter_mm"] for sheet in sheets]
    return safe if any(safe) else [sheet.results["min_hub_diameter_mm"] for sheet in sheets]
