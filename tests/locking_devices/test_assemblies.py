"""Single rules, against model-computed values."""

import pytest
from pytest import approx

from tests.client import ASSEMBLIES, OK, checks, notes, part_ids, statuses
from tests.duties import SKF_DUTY


def test_hollow_shaft_stress_holds_every_load(api):
    # W = 23.916 cm³, τ = 41.81, σa = 16.73 + 6.06, σh = 382 / 0.84 = 454.76
    fields = {"torque_nm": 1000, "bending_moment_nm": 200, "axial_force_kn": 10, "shaft_bore_mm": 20}
    results = api.verify(ASSEMBLIES, "mav-1061-50x80", **fields, shaft_yield_mpa=600)["results"]
    assert results["shaft_stress_mpa"] == approx(472.16, abs=0.02)
    assert results["max_shaft_bore_mm"] == approx(30.139, abs=0.001)


def test_a_bore_wider_than_the_part_fails(api):
    fields = {"torque_nm": 10, "shaft_bore_mm": 50, "shaft_material": "C60"}
    assert statuses(api.verify(ASSEMBLIES, "mav-1061-50x80", **fields))["shaft_bore"] == "fail"
    assert statuses(api.verify(OK, "okf-100", **SKF_DUTY, shaft_bore_mm=100))["shaft_bore"] == "fail"


@pytest.mark.parametrize(
    ("width", "status", "factor"),
    [(19, "fail", 1), (25, "refer", 1), (51.75, "pass", 1), (52, "pass", 0.8), (69, "pass", 0.8), (70, "pass", 0.6)],
)
def test_hub_width(api, width, status, factor):
    # Ls = 20.0, L2 = 26.5, L1 = 34.5
    evaluation = api.verify(ASSEMBLIES, "mav-1061-50x80", torque_nm=100, hub_width_mm=width)
    assert (statuses(evaluation)["hub_width"], evaluation["results"]["hub_factor"]) == (status, factor)


def test_a_stack_of_6902(api):
    two, three = (api.verify(ASSEMBLIES, "mav-6902-140x190", torque_nm=100, units=units) for units in (2, 3))
    assert two["results"]["length_mm"] == 2 * (82 + 14)
    assert notes(two)["corrected_dimension"]["erratum"] == "E9"
    assert "stacking" not in checks(two)
    assert statuses(three)["stacking"] == "refer"
    assert checks(three)["torque"]["capacity"] == approx(3 * 0.75 * 19800)
    assert three["bom"][0]["quantity"] == 3


def test_a_second_unit_is_taken_for_the_thrust_alone(api):
    """One 6902 of 50 mm holds 60 kN and 1600 Nm. 62 kN are only 1550 Nm at its radius."""
    fields = {"shaft_diameter_mm": 50, "torque_nm": 0, "axial_force_kn": 62, "series": ["6902"]}
    assert [check["id"] for check in api.select(ASSEMBLIES, **fields)["rejected"][0]["failed"]] == ["axial_force"]
    (selection,) = api.select(ASSEMBLIES, **fields, max_units=2)["selections"]
    assert checks(selection)["axial_force"]["capacity"] == approx(2 * 0.8 * 60)


def test_bare_rings(api):
    small = api.verify(ASSEMBLIES, "mav-3003-38x44", torque_nm=10, units=3)["results"]
    assert (small["shaft_limits_mm"], small["bore_limits_mm"], small["flange_gap_mm"]) == (
        [37.984, 38],
        [44, 44.025],
        4,
    )
    large = api.verify(ASSEMBLIES, "mav-3003-40x45", torque_nm=10, units=4)["results"]
    assert (large["shaft_limits_mm"], large["flange_gap_mm"]) == ([39.961, 40], None)


def test_inch_assembly(api):
    (selection,) = api.select(ASSEMBLIES, torque_nm=10, shaft_diameter_mm="5/8 in")["selections"]
    assert selection["results"]["shaft_limits_mm"] == [15.8, 15.96]
    assert selection["results"]["contact_length_mm"] == 19


def test_a_false_trait_filter_takes_only_series_without_it(api):
    answer = api.select(ASSEMBLIES, torque_nm=10, shaft_diameter_mm=50, self_centering=False)
    assert part_ids(answer) == ["mav-2005-50x80", "mav-3003-50x57"]


@pytest.mark.parametrize(
    ("part", "units", "width", "status", "factor"),
    [
        # L = 32, L1 = 24: three units span 88 mm
        ("mav-2005-50x80", 3, 75, "fail", 1),
        ("mav-2005-50x80", 3, 87, "refer", 1),
        ("mav-2005-50x80", 3, 88, "pass", 1),
        ("mav-2005-50x80", 3, 132, "pass", 1),
        ("mav-2005-50x80", 3, 133, "pass", 0.8),
        ("mav-2005-50x80", 3, 177, "pass", 0.6),
    ],
)
def test_a_stack_spans_the_screw_heads_between_its_units(api, part, units, width, status, factor):
    evaluation = api.verify(ASSEMBLIES, part, torque_nm=100, units=units, hub_width_mm=width)
    assert (statuses(evaluation)["hub_width"], evaluation["results"]["hub_factor"]) == (status, factor)
    assert evaluation["results"]["min_hub_width_mm"] == 88


def test_a_6002_gives_each_rings_rating(api):
    names = [f"{ring}_ring_{load}" for load in ("torque_nm", "axial_force_kn") for ring in ("first", "second")]
    steel, stainless = (api.verify(ASSEMBLIES, "mav-6002-50x85", torque_nm=9, stainless=flag) for flag in (False, True))
    assert [steel["results"][name] for name in names] == [2110, 1290, 84, 51]
    assert [stainless["results"][name] for name in names] == [1055, 645, 42, 25.5]
    assert "one hub over both" in notes(steel)["two_rings"]["message"]


def test_a_stainless_part_is_ordered_as_such(api):
    steel, stainless = (api.verify(ASSEMBLIES, "mav-1061-50x80", torque_nm=9, stainless=flag) for flag in (False, True))
    assert [part["bom"][0]["part_number"] for part in (steel, stainless)] == [
        "MAV 1061 50 x 80",
        "MAV 1061 50 x 80 stainless",
    ]
    assert [part["results"]["screw_class"] for part in (steel, stainless)] == ["12.9", None]
    assert "food_grade_oil" in notes(stainless).keys() - notes(steel).keys()


def test_the_service_factor_raises_the_radial_force(api):
    # Ls = 2000 · 1800 / (π · 50² · 0.12 · 191) = 19.998 mm, and P_rad = 1000 · 2 · 10 / (50 · Ls)
    evaluation = api.verify(ASSEMBLIES, "mav-1061-50x80", torque_nm=100, service_factor=2, radial_force_kn=10)
    assert checks(evaluation)["radial_pressure"]["demand"] == approx(20.0, abs=0.01)


def test_a_hollow_shaft_needs_its_strength(api):
    assert list(api.refused(f"{ASSEMBLIES}/select", torque_nm=100, shaft_bore_mm=10)) == ["shaft_material"]


@pytest.mark.parametrize(("width", "factor"), [(151.5, 1), (152, 0.8), (202, 0.8), (203, 0.6)])
def test_flanged_units_span_no_screw_heads(api, width, factor):
    # L1 = 50.5: back to back, two units span 101 mm.
    evaluation = api.verify(ASSEMBLIES, "mav-6902-50x80", torque_nm=100, units=2, hub_width_mm=width)
    assert evaluation["results"]["hub_factor"] == factor
