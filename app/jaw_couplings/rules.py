"""The maker's checks of a jaw coupling."""

from app.calc.check import Rule, suffices
from app.duty.design_loads import Duty
from app.duty.temperature import check_temperature
from app.jaw_couplings import formulas
from app.jaw_couplings.parts import JawCoupling
from app.jaw_couplings.schemas import JawRequest, JawResults
from app.selection.evaluation import Evaluation
from app.selection.shafts import check_shaft

JawSheet = Evaluation[JawCoupling, JawResults]

KEY_PRESSURE_LIMIT_MPA = 150.0

TORQUE = Rule("torque", "strength", "Nm", "The design torque is {demand}; the coupling is rated for {capacity}.")
KEY_PRESSURE = Rule("key_pressure", "strength", "MPa")
SPEED = Rule("speed", "fit", "rpm", "The speed is {demand}; the coupling may run at up to {capacity}.")
DRIVER_BORE = Rule("driver_bore", "fit", "mm", "The driver's shaft is {demand}; the hub takes up to {capacity}.")
DRIVEN_BORE = Rule("driven_bore", "fit", "mm", "The driven shaft is {demand}; the hub takes up to {capacity}.")
ANGULAR = Rule(
    "angular_misalignment", "fit", "°", "The shafts are {demand} out of line; the element takes {capacity}.", "no_size"
)
PARALLEL = Rule(
    "parallel_misalignment", "fit", "mm", "The shafts are offset by {demand}; the element takes {capacity}.", "no_size"
)
SPACER = Rule("spacer", "fit", "mm")
WRAP_ELEMENT = Rule("wrap_element", "fit")
RING_KIT = Rule(
    "ring_kit_diameter",
    "fit",
    None,
    "The ring kit of this size is wider than the hubs, but its diameter is not printed. Ask the maker if it fits.",
)


def check_coupling(sheet: JawSheet, request: JawRequest, duty: Duty) -> None:
    element, shafts = sheet.part.element, request.shafts_mm()
    _check_torque(sheet, duty)
    if shafts:
        check_shaft(sheet, duty, min(shafts))
    _check_key(sheet, request, duty)
    if duty.speed_rpm is None:
        sheet.not_checked(
            SPEED, ("speed_rpm",), "Give the speed; the limit is {capacity}.", None, sheet.part.row.max_rpm
        )
    else:
        sheet.compare(SPEED, duty.speed_rpm, sheet.part.row.max_rpm)
    _check_bore(sheet, DRIVER_BORE, "driver_shaft_mm", request.driver_shaft_mm)
    _check_bore(sheet, DRIVEN_BORE, "driven_shaft_mm", request.driven_shaft_mm)
    if request.temperature_c is not None:
        check_temperature(sheet, request.temperature_c, element.temperature_range_c)
    if request.angular_misalignment_deg:
        sheet.compare(ANGULAR, request.angular_misalignment_deg, element.angular_deg)
    if request.parallel_misalignment_mm:
        sheet.compare(PARALLEL, request.parallel_misalignment_mm, element.parallel_mm)
    if request.spacer_mm:
        _check_spacer(sheet, request.spacer_mm)
    if request.wrap_element:
        made = sheet.part.takes_wrap
        sentence = f"{'A' if made else 'No'} wrap element is made for this size and elastomer."
        sheet.judge(WRAP_ELEMENT, "pass" if made else "fail", sentence)
    if has_ring_kit(sheet, request):
        _check_ring_kit(sheet, request.max_outer_diameter_mm)


def has_ring_kit(sheet: JawSheet, request: JawRequest) -> bool:
    return sheet.part.takes_wrap and (request.wrap_element or sheet.results["spacer_mm"] is not None)


def _check_torque(sheet: JawSheet, duty: Duty) -> None:
    part, torque = sheet.part, duty.design_torque_nm
    if part.row.nitrile_torque_Nm:
        rating = sheet.compute(formulas.RATING, T_n=part.row.nitrile_torque_Nm, k=part.element.torque_factor)
        sheet.results["rated_torque_nm"] = rating
        sheet.compare(TORQUE, torque, rating)
    elif part.next_rating_nm and not suffices(part.next_rating_nm * part.element.torque_factor, torque):
        sentence = "This size has no printed rating, and even the next larger one does not carry {demand}."
        sheet.judge(TORQUE, "fail", sentence, torque)
    else:
        sheet.judge(TORQUE, "refer", "This size has no printed rating. Ask the maker if it carries {demand}.", torque)


def _check_key(sheet: JawSheet, request: JawRequest, duty: Duty) -> None:
    if not request.keyway:
        sentence = "Without a key, no rating tells what the hub holds on its shaft. Ask the maker."
        sheet.judge(KEY_PRESSURE, "refer", sentence)
    elif seats := [(shaft, sheet.part.keyway_for(shaft).hub_depth_mm) for shaft in request.shafts_mm()]:
        # Mostly the smaller shaft, but an inch key is shallower than the metric one of a slightly smaller shaft.
        shaft_mm, depth = min(seats, key=lambda seat: seat[0] * seat[1])
        pressure = sheet.results["key_pressure_mpa"] = sheet.compute(
            formulas.KEY_PRESSURE, T_d=duty.design_torque_nm, d=shaft_mm, t=depth, E=sheet.part.row.E_mm
        )
        if suffices(KEY_PRESSURE_LIMIT_MPA, pressure):
            sentence = "The key is pressed with {demand}, within the usual {capacity}."
            sheet.judge(KEY_PRESSURE, "pass", sentence, pressure, KEY_PRESSURE_LIMIT_MPA)
        else:
            sentence = "The key is pressed with {demand}, above the usual {capacity}. Ask the maker about key and hub."
            sheet.judge(KEY_PRESSURE, "refer", sentence, pressure, KEY_PRESSURE_LIMIT_MPA)


def _check_bore(sheet: JawSheet, rule: Rule, field: str, shaft_mm: float | None) -> None:
    row = sheet.part.row
    if shaft_mm is None:
        sheet.not_checked(rule, (field,), "Give this shaft; the hub takes up to {capacity}.", None, row.max_bore_mm)
    elif suffices(shaft_mm, row.pilot_bore_mm) or sheet.part.ticked_bore(shaft_mm):
        sheet.compare(rule, shaft_mm, row.max_bore_mm)
    else:
        sheet.compare(
            rule, row.pilot_bore_mm, shaft_mm, "The pilot bore of {demand} is wider than the {capacity} shaft."
        )


def _check_spacer(sheet: JawSheet, spacer_mm: float) -> None:
    row = sheet.part.row
    if sheet.part.spacer_code(spacer_mm) is None:
        sheet.judge(SPACER, "fail", "No spacer of {demand} is made for this size and element.", spacer_mm)
        return
    sheet.judge(SPACER, "pass", "A spacer of {demand} is made for this size and element.", spacer_mm)
    sheet.results["spacer_mm"] = spacer_mm
    sheet.length_mm = sheet.compute(formulas.SPACER_LENGTH, E=row.E_mm, L_sp=spacer_mm)


def _check_ring_kit(sheet: JawSheet, room_mm: float | None) -> None:
    if diameter := sheet.part.row.ring_kit_OD_mm:
        sheet.outer_diameter_mm = max(diameter, sheet.part.row.OD_mm)
    elif room_mm:
        sheet.refer(RING_KIT)
