"""Which parts are offered, and in what order."""

import pytest

from app.calc.check import Rule
from app.domains import JOBS
from app.duty.design_loads import Duty
from app.selection.evaluation import Evaluation
from app.selection.ranking import ranked
from app.selection.screen import Screening
from tests import worked
from tests.client import ASSEMBLIES, JAW, RIGID, part_ids
from tests.parts import CATALOG

TORQUE, GRIP, ROOM = Rule("torque", "strength"), Rule("grip", "strength"), Rule("room", "fit")


def blank_sheet():
    return Evaluation(CATALOG.parts["mav-1061-50x80"], Duty(), 1, {})


def test_the_first_strength_check_with_the_least_margin_governs():
    sheet = blank_sheet()
    sheet.compare(ROOM, 10, 11)
    assert sheet.governing() is None
    sheet.compare(TORQUE, 1, 5)
    sheet.compare(GRIP, 1, 3)
    sheet.compare(TORQUE, 2, 6)
    assert sheet.governing().rule is GRIP


def test_a_miss_is_the_worst_shortfall_and_then_the_number_of_failures():
    sheet = blank_sheet()
    sheet.compare(TORQUE, 4, 3)
    sheet.compare(GRIP, 4, 2)
    sheet.compare(ROOM, 4, 5)
    assert sheet.miss() == (0.5, 2)
    sheet.judge(ROOM, "fail")
    assert sheet.miss() == (1, 3)


def test_open_questions_are_counted_by_kind():
    sheet = blank_sheet()
    for status in ("refer", "not_checked", "refer", "pass", "not_checked", "not_checked", "fail"):
        sheet.judge(ROOM, status)
    assert sheet.open_questions() == (2, 3)


def test_only_equal_lines_of_an_order_are_joined():
    sheet = blank_sheet()
    for line in (("A", "Hub"), ("A", "Hub", 2), ("A", "Hub to rebore"), ("B", "Hub")):
        sheet.order(*line)
    assert sheet.bom == [
        {"part_number": "A", "description": "Hub", "quantity": 3},
        {"part_number": "A", "description": "Hub to rebore", "quantity": 1},
        {"part_number": "B", "description": "Hub", "quantity": 1},
    ]


def test_sort_by_margin_puts_the_strongest_first(api):
    # Size 150 in nitrile has 150 Nm, 110 in urethane 157.5 Nm, and 100 in Hytrel 166.2 Nm.
    answer = api.select(JAW, torque_nm=140, service_factor=1, sort="margin")
    assert part_ids(answer) == ["jaw-l100-hytrel", "jaw-l110-urethane", "jaw-l150-nitrile"]


def test_sort_by_margin_puts_a_part_without_one_last():
    unrated, weak, strong = blank_sheet(), blank_sheet(), blank_sheet()
    weak.compare(TORQUE, 1, 1)
    strong.compare(TORQUE, 1, 2)
    job = JOBS["assemblies"]
    screening = Screening(job, CATALOG, job.select_request.parse({"torque_nm": 1}), Duty())
    assert ranked(screening, [unrated, weak, strong], "margin") == [strong, weak, unrated]


def test_a_stack_that_fails_is_shown_with_the_units_that_come_nearest(api):
    duty = {"shaft_diameter_mm": 50, "series": ["2005"], "max_units": 4, "detail": "summary"}
    (weak,) = api.select(ASSEMBLIES, **duty, torque_nm=10_000)["rejected"]
    assert weak["failed"][0]["margin"] == pytest.approx(4 * 0.7 * 2160 / 10_000 - 1)


def test_a_part_of_another_series_is_refused(api):
    assert list(api.refused(f"{ASSEMBLIES}/verify", part_id="mav-1061-50x80", torque_nm=1, series=["2005"])) == [
        "series"
    ]
    assert list(
        api.refused(
            f"{JAW}/verify", part_id="jaw-l100-hytrel", torque_nm=1, service_factor=1, series=["L"], element="nitrile"
        )
    ) == ["element"]


@pytest.mark.parametrize(
    ("path", "job", "duty"),
    [
        (JAW, "jaw-couplings", {"torque_nm": 50, "service_factor": 1, "temperature_c": 60}),
        (RIGID, "rigid-couplings", {"torque_nm": 300, "driver": "electric_motor", "load": "uniform"}),
        (RIGID, "rigid-couplings", {"torque_nm": 300, "reversing": True, "shaft_material": "C60"}),
    ],
)
def test_a_larger_size_is_offered_where_it_clears_our_check(api, path, job, duty):
    expected = [part_id for part_id, _ in worked.select(job, duty)]
    assert part_ids(api.select(path, **duty, limit=100)) == expected
    assert len(expected) > 1


@pytest.mark.parametrize(("tired", "offered"), [(9, 1), (10, 0)])
def test_a_larger_size_is_sought_among_the_next_ten(monkeypatch, tired, offered):
    sheets = [blank_sheet() for _ in range(12)]
    for sheet in sheets[:tired]:
        sheet.refer(Rule("shaft_fatigue", "strength"))
    job = JOBS["assemblies"]
    screening = Screening(job, CATALOG, job.select_request.parse({"torque_nm": 1}), Duty())
    monkeypatch.setattr(screening, "_held", lambda sheet: sheet)
    assert list(screening._larger_size(blank_sheet(), tuple(sheets))) == sheets[tired : tired + offered]


def test_of_stacks_that_miss_equally_the_shortest_is_shown(api):
    # No hub of 100 MPa holds, however many units there are.
    duty = {"shaft_diameter_mm": 50, "series": ["2005"], "max_units": 4, "hub_yield_mpa": 100, "shaft_yield_mpa": 900}
    (weak,) = api.select(ASSEMBLIES, **duty, torque_nm=10_000)["rejected"]
    assert weak["failed"][0]["margin"] == pytest.approx(2160 / 10_000 - 1)


@pytest.mark.parametrize("sort", ["mass", "outer_diameter", "length"])
def test_sort(api, sort):
    answer = api.select(ASSEMBLIES, torque_nm=10, shaft_diameter_mm=50, sort=sort, limit=100, detail="summary")
    values = [part["results"][sort + ("_kg" if sort == "mass" else "_mm")] for part in answer["selections"]]
    assert len(values) == 11
    assert values == sorted(values)
    assert "formulas" not in answer
    assert "steps" not in answer["selections"][0]
