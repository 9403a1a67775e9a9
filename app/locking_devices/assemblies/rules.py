"""The maker's checks of a locking assembly.

Two readings lean to the safe side on purpose: one unit of a stack takes the whole radial force,
and the shaft and hub see the full pressures in the stainless version too.
"""

from app.calc.check import Rule, suffices
from app.duty.design_loads import Duty
from app.duty.temperature import check_temperature
from app.locking_devices import formulas
from app.locking_devices.assemblies.parts import Assembly
from app.locking_devices.assemblies.schemas import AssemblyRequest, AssemblyResults
from app.locking_devices.seats import AXIAL_FORCE, TORQUE, check_clamped_shaft, min_hub_diameter
from app.mechanics.materials import as_hub
from app.selection.evaluation import Evaluation
from app.text import figure

AssemblySheet = Evaluation[Assembly, AssemblyResults]

STAINLESS_FACTOR = 0.5

BENDING = Rule("bending", "strength", "Nm", mended_by="no_size")
HUB_DIAMETER = Rule(
    "hub_diameter", "strength", "mm", "The hub needs an outside diameter of {demand}; it has {capacity}."
)
HUB_WIDTH = Rule("hub_width", "fit", "mm", "The contact is {demand} long; the hub is {capacity} wide.")
RADIAL_PRESSURE = Rule(
    "radial_pressure", "strength", "MPa", "The radial force takes {demand} off a contact pressure of {capacity}."
)
STAINLESS = Rule(
    "stainless", "strength", None, "The catalogue says only that stainless carries about half. Get the maker's rating."
)
STACKING = Rule("stacking", "fit")
CLAMP_FLANGE = Rule(
    "clamp_flange", "fit", None, "These rings come without screws. Design a flange and screws for clamp_force_kn."
)


def check_assembly(sheet: AssemblySheet, request: AssemblyRequest, duty: Duty) -> None:
    part, units = sheet.part, sheet.units
    stainless_factor = stainless_factor_of(request)
    check_ratings(sheet, duty, units, stainless_factor)
    sheet.check_shaft_diameter(request.shaft_diameter_mm)
    if request.hub_width_mm:
        check_hub_width(sheet, request.hub_width_mm, units)
    shaft_pressure, hub_pressure = check_radial_force(sheet, duty, stainless_factor)
    sheet.results["shaft_pressure_mpa"], sheet.results["hub_pressure_mpa"] = shaft_pressure, hub_pressure
    check_hub_diameter(sheet, request, duty, hub_pressure, units)
    check_clamped_shaft(sheet, request, duty, part.row.d_mm, shaft_pressure)
    if request.temperature_c is not None:
        check_temperature(sheet, request.temperature_c, part.traits.temperature_range_c)
    if request.stainless:
        sheet.refer(STAINLESS)
    if units > 1:
        _check_stack(sheet, units)
    if part.row.Cb_kN:
        sheet.refer(CLAMP_FLANGE)


def stainless_factor_of(request: AssemblyRequest) -> float:
    return STAINLESS_FACTOR if request.stainless else 1.0


def check_ratings(sheet: AssemblySheet, duty: Duty, n: int, k: float) -> None:
    row, traits = sheet.part.row, sheet.part.traits
    f = traits.stacking_factors[n - 2] if n > 1 else 1.0
    combined = sheet.compute(
        formulas.COMBINED_TORQUE,
        T_d=duty.design_torque_nm,
        F_d=duty.design_axial_kn,
        d=row.d_mm,
        M_d=duty.design_bending_nm,
    )
    if combined:
        sheet.compare(TORQUE, combined, sheet.compute(formulas.TORQUE_CAPACITY, n=n, f=f, k=k, M_t=row.Mt_Nm))
    if duty.design_axial_kn:
        capacity = sheet.compute(formulas.AXIAL_CAPACITY, n=n, f=f, k=k, F_ax=row.Fax_kN)
        sheet.compare(AXIAL_FORCE, duty.design_axial_kn, capacity)
    if duty.design_bending_nm and traits.bending_class == "none":
        sheet.judge(
            BENDING, "fail", "This series takes no bending, and the moment is {demand}.", duty.design_bending_nm
        )
    elif duty.design_bending_nm:
        sentence = (
            f"No bending rating is printed, only the class {traits.bending_class}. Ask the maker about {{demand}}."
        )
        sheet.judge(BENDING, "refer", sentence, duty.design_bending_nm)


def contact_length(sheet: AssemblySheet) -> float:
    """Computed on first use, since most duties need it only for the parts that the answer shows."""
    length: float | None = sheet.results["contact_length_mm"]
    if length is not None:
        return length
    row = sheet.part.row
    if row.Mt1_Nm and row.Mt2_Nm and row.Ps1_MPa and row.Ps2_MPa:
        length = sheet.compute(
            formulas.FRICTION_LENGTH_OF_TWO_RINGS,
            M_t1=row.Mt1_Nm,
            P_s1=row.Ps1_MPa,
            M_t2=row.Mt2_Nm,
            P_s2=row.Ps2_MPa,
            d=row.d_mm,
        )
    else:
        length = sheet.compute(formulas.FRICTION_LENGTH, M_t=row.Mt_Nm, d=row.d_mm, P_s=sheet.part.shaft_pressure_mpa)
    if row.L2_mm:
        length = sheet.compute(formulas.CONTACT_LENGTH, L_f=length, L_2=row.L2_mm)
    sheet.results["contact_length_mm"] = length
    return length


def stack_contact_length(sheet: AssemblySheet) -> float:
    """From the first unit's contact to the last one's, with the screw heads between them."""
    row, units, one = sheet.part.row, sheet.units, contact_length(sheet)
    if units == 1:
        return one
    if row.D1_mm:
        return sheet.compute(formulas.CONTACT_BACK_TO_BACK, n=units, L_s=one)
    return sheet.compute(formulas.CONTACT_IN_A_ROW, n=units, L=row.L_mm, L_s=one)


def check_radial_force(sheet: AssemblySheet, duty: Duty, k: float) -> tuple[float, float]:
    """Returns the highest pressures on the shaft and in the hub."""
    part, row = sheet.part, sheet.part.row
    if not duty.design_radial_kn:
        return part.shaft_pressure_mpa, part.hub_pressure_mpa
    radial = sheet.compute(formulas.RADIAL_PRESSURE, R_d=duty.design_radial_kn, d=row.d_mm, L_s=contact_length(sheet))
    sheet.compare(
        RADIAL_PRESSURE, radial, sheet.compute(formulas.LIFT_OFF_PRESSURE, k=k, P_s=part.lift_off_pressure_mpa)
    )
    return (
        sheet.compute(formulas.SHAFT_PRESSURE, P_s=part.shaft_pressure_mpa, P_rad=radial),
        sheet.compute(formulas.HUB_PRESSURE, P_h=part.hub_pressure_mpa, P_rad=radial, d=row.d_mm, D=row.D_mm),
    )


def hub_factor_for(hub_width_mm: float | None, device_width_mm: float) -> float:
    if hub_width_mm is None or suffices(1.5 * device_width_mm, hub_width_mm):
        return 1.0
    return 0.8 if suffices(2 * device_width_mm, hub_width_mm) else 0.6


def check_hub_diameter(
    sheet: AssemblySheet, request: AssemblyRequest, duty: Duty, pressure_mpa: float, units: int
) -> None:
    factor = request.hub_factor or hub_factor_for(request.hub_width_mm, sheet.part.span_mm(units))
    sheet.results["hub_factor"] = factor
    if duty.hub_stock is None:
        sentence = "Give the hub's material and outside diameter to check that it does not burst."
        sheet.not_checked(HUB_DIAMETER, ("hub_material", "hub_diameter_mm"), sentence)
        return
    strength = as_hub(duty.hub_stock, sheet.part.row.D_mm).yield_mpa
    least = min_hub_diameter(sheet, sheet.part.row.D_mm, pressure_mpa, strength, factor)
    sheet.results["min_hub_diameter_mm"] = least
    if least is None:
        sheet.judge(
            HUB_DIAMETER,
            "fail",
            f"A hub of {figure(strength)} MPa yields under {figure(pressure_mpa)} MPa, however thick it is.",
        )
    elif request.hub_diameter_mm is None:
        sentence = "By the catalogue the hub needs an outside diameter of at least {demand}. Give its own to check it."
        sheet.not_checked(HUB_DIAMETER, ("hub_diameter_mm",), sentence, least)
    else:
        sheet.compare(HUB_DIAMETER, least, request.hub_diameter_mm)


def check_hub_width(sheet: AssemblySheet, width_mm: float, units: int) -> None:
    contact, seated = stack_contact_length(sheet), sheet.part.seated_mm(units)
    sheet.compare(HUB_WIDTH, contact, width_mm)
    if (check := sheet.checks[-1]).status == "pass" and not suffices(width_mm, seated):
        check.status = "refer"
        check.sentence += f" The part is seated over {figure(seated)} mm, so its bare length needs a support ring."


def _check_stack(sheet: AssemblySheet, units: int) -> None:
    row, most = sheet.part.row, sheet.part.traits.max_units_in_bore
    sheet.length_mm = sheet.compute(formulas.STACK_LENGTH, n=units, L=row.L_mm)
    sheet.mass_kg = sheet.compute(formulas.STACK_MASS, n=units, m=row.mass_kg)
    if most and units > most:
        sentence = f"The flange cannot enter the bore, so only {most} units fit. Ask the maker how to mount {units}."
        sheet.judge(STACKING, "refer", sentence)
