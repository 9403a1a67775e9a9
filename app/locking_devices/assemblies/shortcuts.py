"""Only for speed, where the shaft is left open: ways to see that many sizes fail without checking each.

A glance holds the best figures of a run of sizes against the duty, as if one part had them all. It decides no verdict:
a size that it lets through gets every check of `rules`.
"""

from bisect import bisect_left
from functools import lru_cache
from itertools import accumulate
from math import inf
from typing import NamedTuple, cast

from app.calc.check import FLOAT_NOISE, suffices
from app.calc.sheet import Sheet
from app.duty.design_loads import Duty
from app.locking_devices import formulas
from app.locking_devices.assemblies import rules
from app.locking_devices.assemblies.parts import Assembly
from app.locking_devices.assemblies.schemas import AssemblyResults, AssemblySelectRequest
from app.mechanics.materials import Stock, as_hub, as_shaft
from app.mechanics.shaft import stress_section
from app.selection.evaluation import Evaluation
from app.selection.ladders import MOST_REJECTED, Outlook, Run


class _Most(NamedTuple):
    torque_nm: float
    axial_kn: float
    lift_off_kn: float
    shaft_mm: float


class _Least(NamedTuple):
    shaft_mm: float
    bore_mm: float
    shaft_mpa: float
    hub_mpa: float
    shaft_mpa_per_kn: float  # of radial force
    hub_mpa_per_kn: float
    contact_mm: float
    contact_mm_per_unit: float  # what each further unit of a stack adds
    width_mm: float
    length_mm: float


class AssemblyGlance:
    """Each ratio here is a capacity over its demand, so one below 1 fails."""

    def __init__(self, request: AssemblySelectRequest, duty: Duty) -> None:
        self.request, self.duty, self.most_units = request, duty, request.max_units
        self.stainless_factor = rules.stainless_factor_of(request)
        self.has_little_room = bool(request.hub_width_mm or request.max_length_mm)
        self._stresses: dict[tuple[float, float], float] = {}

    def __call__(self, sizes: Run[Assembly]) -> Outlook:
        duty = self.duty
        most, least = _extremes(sizes)
        holds = strength = self._one_unit(most, least)
        if self.most_units > 1 or self.has_little_room:
            holds, strength = self._stacked(sizes[0], holds, least)
        if duty.design_radial_kn or duty.hub_stock or duty.shaft_stock:
            seats = min(
                self._lift_off(most),
                self._hub(duty.hub_stock, least) if duty.hub_stock else inf,
                self._shaft(duty.shaft_stock, most, least) if duty.shaft_stock else inf,
            )
            holds, strength = min(holds, seats), min(strength, seats)
        return 1 - holds, strength - 1

    def short_of_loads(self, sizes: Run[Assembly]) -> float:
        most, least = _extremes(sizes)
        return 1 - min(self._one_unit(most, least) * max(_stacks(sizes[0])[: self.most_units]), self._lift_off(most))

    def _one_unit(self, most: _Most, least: _Least) -> float:
        duty = self.duty
        combined = _combined_torque_nm(duty, least.shaft_mm)
        ratio = most.torque_nm / combined if combined else inf
        if duty.design_axial_kn:
            ratio = min(ratio, most.axial_kn / duty.design_axial_kn)
        return self.stainless_factor * ratio

    def _lift_off(self, most: _Most) -> float:
        radial_kn = self.duty.design_radial_kn
        return self.stainless_factor * most.lift_off_kn / radial_kn if radial_kn else inf

    def _stacked(self, part: Assembly, one_unit: float, least: _Least) -> tuple[float, float]:
        """With the best number of units: the ratio of ratings and room, and that of the ratings alone."""
        holds, strength, fewer = 0.0, one_unit, 1.0
        for units, stack in enumerate(_stacks(part)[: self.most_units], 1):
            rated = one_unit * stack
            holds = max(holds, min(rated, self._room(least, units)) if self.has_little_room else rated)
            # A further unit is only taken where fewer fail, so it leaves no more margin than it adds.
            strength, fewer = max(strength, min(rated, stack / fewer)), stack
        return holds, strength

    def _room(self, least: _Least, units: int) -> float:
        contact = least.contact_mm + (units - 1) * least.contact_mm_per_unit
        request = self.request
        return min((request.hub_width_mm or inf) / contact, (request.max_length_mm or inf) / (units * least.length_mm))

    def _hub(self, stock: Stock, least: _Least) -> float:
        request, yield_mpa = self.request, as_hub(stock, least.bore_mm).yield_mpa
        pressure = least.hub_mpa + least.hub_mpa_per_kn * self.duty.design_radial_kn
        factor = request.hub_factor or rules.hub_factor_for(request.hub_width_mm, least.width_mm)
        if suffices(pressure * factor, yield_mpa):
            return 0.0
        if request.hub_diameter_mm is None:
            return inf
        needed = formulas.MIN_HUB_DIAMETER.evaluate(D=least.bore_mm, R_e=yield_mpa, p_h=pressure, C=factor)
        return request.hub_diameter_mm / needed

    def _shaft(self, stock: Stock, most: _Most, least: _Least) -> float:
        duty, bore = self.duty, self.request.shaft_bore_mm or 0.0
        yield_mpa = as_shaft(stock, least.shaft_mm).yield_mpa
        pressure = least.shaft_mpa + least.shaft_mpa_per_kn * duty.design_radial_kn
        ratio = yield_mpa / pressure
        if bore:
            ratio = min(ratio, formulas.MAX_SHAFT_BORE.evaluate(d=most.shaft_mm, R_e=yield_mpa, p_s=pressure) / bore)
            if suffices(bore, least.shaft_mm):
                return ratio  # A size that the bore leaves nothing of has no stress to fall short by.
        stress = self._stress_mpa(most.shaft_mm, bore, pressure if bore else 0.0)
        return min(ratio, yield_mpa / stress) if stress else ratio

    def _stress_mpa(self, shaft_mm: float, bore_mm: float, pressure_mpa: float) -> float:
        """`check_shaft_stress` remembers this too, but its check would make a dead end a tenth dearer."""
        if (shaft_mm, pressure_mpa) not in self._stresses:
            assert self.duty.shaft_loads
            section = stress_section(Sheet(), self.duty.shaft_loads, shaft_mm, bore_mm, pressure_mpa)
            self._stresses[shaft_mm, pressure_mpa] = section.equivalent_mpa
        return self._stresses[shaft_mm, pressure_mpa]


def hopeful_sizes(series: Run[Assembly], request: AssemblySelectRequest, duty: Duty) -> Run[Assembly]:
    """Leaves out the sizes that are far too weak, but keeps enough of them to list as rejected."""
    torques, thrusts, lift_offs = _ratings_so_far(series)
    share = rules.stainless_factor_of(request) * (1 + FLOAT_NOISE)
    stack = share * max(_stacks(series[0])[: request.max_units])
    first = bisect_left(torques, _combined_torque_nm(duty, 0) / stack)
    if duty.design_axial_kn:
        first = max(first, bisect_left(thrusts, duty.design_axial_kn / stack))
    if duty.design_radial_kn:
        first = max(first, bisect_left(lift_offs, duty.design_radial_kn / share))
    return series[max(0, first - MOST_REJECTED) :]


def _combined_torque_nm(duty: Duty, shaft_mm: float) -> float:
    if not (duty.design_axial_kn or duty.design_bending_nm):
        return duty.design_torque_nm
    return formulas.COMBINED_TORQUE.evaluate(
        T_d=duty.design_torque_nm, F_d=duty.design_axial_kn, d=shaft_mm, M_d=duty.design_bending_nm
    )


@lru_cache(maxsize=20_000)
def _stacks(part: Assembly) -> list[float]:
    """The ratings of one, two and more units, over that of one."""
    return [units * factor for units, factor in enumerate([1.0, *part.traits.stacking_factors], 1)]


@lru_cache(maxsize=1024)
def _ratings_so_far(series: Run[Assembly]) -> tuple[list[float], list[float], list[float]]:
    """Up to each size, the highest torque, thrust and radial force that one unit takes."""
    torques, thrusts, lift_offs, _ = (
        list(accumulate(column, max)) for column in zip(*(_figures(part)[0] for part in series), strict=True)
    )
    return torques, thrusts, lift_offs


@lru_cache(maxsize=4096)
def _extremes(sizes: Run[Assembly]) -> tuple[_Most, _Least]:
    most, least = zip(*map(_figures, sizes), strict=True)
    return _Most(*map(max, zip(*most, strict=True))), _Least(*map(min, zip(*least, strict=True)))


@lru_cache(maxsize=20_000)
def _figures(part: Assembly) -> tuple[_Most, _Least]:
    """Pressures grow evenly with a radial force, and a stack with its units: 1 kN on two units shows by how much."""
    row, duty = part.row, Duty(design_radial_kn=1.0)
    sheet = Evaluation(part, duty, 2, cast(AssemblyResults, {"contact_length_mm": None}))
    on_shaft, in_hub = rules.check_radial_force(sheet, duty, 1.0)
    contact = rules.contact_length(sheet)
    return _Most(row.Mt_Nm, row.Fax_kN, 1 + (sheet.checks[-1].margin or 0), row.d_mm), _Least(
        shaft_mm=row.d_mm,
        bore_mm=row.D_mm,
        shaft_mpa=part.shaft_pressure_mpa,
        hub_mpa=part.hub_pressure_mpa,
        shaft_mpa_per_kn=on_shaft - part.shaft_pressure_mpa,
        hub_mpa_per_kn=in_hub - part.hub_pressure_mpa,
        contact_mm=contact,
        contact_mm_per_unit=rules.stack_contact_length(sheet) - contact,
        width_mm=part.width_mm,
        length_mm=row.L_mm,
    )
