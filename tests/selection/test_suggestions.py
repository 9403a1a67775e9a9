import pytest

from app.selection import screen, suggest
from app.selection.passed_over import PassedOver
from tests.client import ASSEMBLIES, DISCS, JAW, JOB_PATHS, OK, RIGID, RINGS, SUPERGRIP, notes, statuses
from tests.duties import duties


@pytest.mark.parametrize("job", JOB_PATHS)
def test_every_suggestion_finds_a_part(api, job):
    applied = 0
    for duty in duties(job, 80, seed=1):
        answer = api.select(job, **duty, detail="summary")
        ways_on = bool(answer["suggestions"]) + ("no_part_fits" in notes(answer["duty"]))
        assert ways_on == (answer["total"] == 0)
        for suggestion in answer["suggestions"]:
            changed = {name: value for name, value in (duty | suggestion["change"]).items() if value is not None}
            assert api.select(job, **changed, detail="summary")["total"], (duty, suggestion)
            assert not any(
                name.endswith(("_nm", "_kw", "_kn", "_rpm", "service_factor")) for name in suggestion["change"]
            )
            applied += 1
    assert applied > 5


@pytest.mark.parametrize("job", [ASSEMBLIES, DISCS, RIGID, OK])
def test_a_suggested_hub_or_shaft_passes_our_checks_or_says_that_it_does_not(api, job):
    ours = ("hub_strength", "shaft_strength", "shaft_fatigue")
    sound = doubtful = 0
    for duty in duties(job, 120, seed=5):
        for suggestion in api.select(job, **duty, detail="summary")["suggestions"]:
            parts = api.select(job, **duty | suggestion["change"], limit=100, detail="summary")["selections"]
            if any(all(statuses(part).get(id) != "refer" for id in ours) for part in parts):
                sound += 1
            else:
                assert "second look" in suggestion["message"], (duty, suggestion)
                doubtful += 1
    assert sound > 2 * doubtful


def test_a_grey_iron_hub_that_is_too_thin_needs_both_changes(api):
    fields = {"shaft_diameter_mm": 50, "torque_nm": 1000, "series": ["1061"], "shaft_material": "C45"}
    fields |= {"hub_material": "G25", "hub_diameter_mm": 90}
    suggestions = api.select(ASSEMBLIES, **fields)["suggestions"]
    assert suggestions
    for suggestion in suggestions:
        assert api.select(ASSEMBLIES, **fields | suggestion["change"])["selections"][0]["verdict"] == "pass"


PULLEY = {"shaft_diameter_mm": 50, "torque_nm": 1000}


@pytest.mark.parametrize(
    ("job", "fields", "change"),
    [
        (ASSEMBLIES, {"shaft_diameter_mm": "0.982 in", "torque_nm": 100}, {"shaft_diameter_mm": 25}),
        (ASSEMBLIES, {"shaft_diameter_mm": 52, "torque_nm": 100}, {"shaft_diameter_mm": 50}),
        (ASSEMBLIES, {"shaft_diameter_mm": 50, "torque_nm": 5000}, {"max_units": 2}),
        (ASSEMBLIES, PULLEY | {"series": ["3003"]}, {"series": None}),
        (ASSEMBLIES, PULLEY | {"max_outer_diameter_mm": 70}, {"max_outer_diameter_mm": 80}),
        (ASSEMBLIES, PULLEY | {"series": ["2005"], "hub_material": "G20"}, {"hub_material": "C35"}),
        # The safe hub: 80 · sqrt((275 + 119) / (275 − 119)) = 127.14
        (
            ASSEMBLIES,
            PULLEY | {"series": ["1061"], "hub_material": "C45", "hub_diameter_mm": 90},
            {"hub_diameter_mm": 128},
        ),
        (
            DISCS,
            {"shaft_diameter_mm": 80, "torque_nm": 100, "hub_yield_mpa": 200},
            {"hub_material": "C45", "hub_yield_mpa": None},
        ),
        (JAW, {"torque_nm": 400, "element": "nitrile"}, {"element": "urethane"}),
        (
            JAW,
            {"torque_nm": 10, "driver_shaft_mm": 65, "driven_shaft_mm": 65},
            {"driver_shaft_mm": 60, "driven_shaft_mm": 60},
        ),
        (
            JAW,
            {"torque_nm": 120, "driver_shaft_mm": 10, "driven_shaft_mm": 10},
            {"driver_shaft_mm": 14, "driven_shaft_mm": 14},
        ),
        # In these, the nearest misses are all too small for the drive. L110, the first to take 42 mm, is 108 mm long.
        (JAW, {"torque_nm": 10, "driver_shaft_mm": 42, "max_length_mm": 50}, {"max_length_mm": 108}),
        (OK, {"torque_nm": 2e6, "max_length_mm": 50}, {"max_length_mm": 688}),
        (ASSEMBLIES, {"torque_nm": 200_000, "hub_yield_mpa": 80}, {"hub_material": "C35", "hub_yield_mpa": None}),
        (OK, {"torque_nm": 1000, "shaft_diameter_mm": 95}, {"shaft_diameter_mm": 100}),
        (SUPERGRIP, {"torque_nm": 1000, "shaft_diameter_mm": 300, "hole_diameter_mm": 35}, {"hole_diameter_mm": 40}),
    ],
)
def test_the_expected_way_out_is_offered(api, job, fields, change):
    suggestions = api.select(job, **fields, service_factor=1)["suggestions"]
    assert change in [suggestion["change"] for suggestion in suggestions]


def test_where_nothing_helps_a_note_says_why_and_where_to_turn(api):
    hot = api.select(ASSEMBLIES, **PULLEY, temperature_c=300)
    assert hot["suggestions"] == []
    assert "300 °C" in notes(hot["duty"])["no_part_fits"]["message"]
    huge = api.select(RINGS, shaft_diameter_mm=400, drive_up_force_kn=50_000)
    assert "/v1/enquiries/oktc" in notes(huge["duty"])["no_part_fits"]["message"]


@pytest.mark.parametrize(
    "obstacle",
    [
        {"temperature_c": 300},
        {"hub_material": "G20", "hub_diameter_mm": 50, "max_length_mm": 5},
        {"hub_width_mm": 2},
        {"radial_force_kn": 90_000},
        {"axial_force_kn": 90_000},
    ],
)
def test_a_dead_end_evaluates_fewer_parts_than_the_catalogue_holds(api, monkeypatch, obstacle):
    evaluated, evaluate = [], screen.evaluate
    monkeypatch.setattr(screen, "evaluate", lambda *arguments: evaluated.append(1) or evaluate(*arguments))
    assert api.select(ASSEMBLIES, torque_nm=1000, max_units=4, shaft_material="C45", **obstacle)["total"] == 0
    assert len(evaluated) < suggest.BUDGET < api.get("/v1/parts?job=assemblies").json()["total"]


def test_no_ladder_is_climbed_for_a_failure_that_no_size_mends(api, monkeypatch):
    glanced, glance = [], PassedOver.takes
    monkeypatch.setattr(PassedOver, "takes", lambda *arguments: glanced.append(1) or glance(*arguments))
    api.select(ASSEMBLIES, torque_nm=1000, temperature_c=300)
    assert len(glanced) < api.get("/v1/parts?job=assemblies").json()["total"] / 3


def test_an_idea_with_many_forms_leaves_room_for_the_others(api):
    duty = {"torque_nm": 2.76, "service_factor": 1.5, "driver_shaft_mm": 19, "driven_shaft_mm": 15}
    assert "relax_limit" in [each["code"] for each in api.select(JAW, **duty, max_outer_diameter_mm=33)["suggestions"]]


def test_no_suggestion_gets_around_fatigue_by_hiding_the_tensile_strength(api):
    fields = {"shaft_diameter_mm": 100, "torque_nm": 3000, "series": ["1061"], "shaft_material": "C45"}
    fields |= {"radial_force_kn": 60, "bearing_distance_mm": 250, "hub_material": "C45", "hub_diameter_mm": 230}
    suggestions = api.select(ASSEMBLIES, **fields)["suggestions"]
    assert suggestions
    assert not any("shaft_yield_mpa" in suggestion["change"] for suggestion in suggestions)
