"""With the shaft left open, sizes are passed over for speed. That must never change which parts are selected."""

import random
from unittest.mock import Mock

import pytest

from app.domains import JOBS
from app.locking_devices.assemblies import job as assembly_job
from app.mechanics.materials import MATERIALS, as_hub, as_shaft
from app.offers.order_codes import order_codes
from app.selection import screen
from app.selection.passed_over import PassedOver, within_the_room
from tests.client import ASSEMBLIES, JAW, OK, RIGID
from tests.duties import duties
from tests.offers.shop import shop
from tests.parts import CATALOG

HEAVY = [
    {},
    {"axial_force_kn": 900},
    {"radial_force_kn": 2500, "max_units": 3},
    {"bending_moment_nm": 30_000, "max_units": 2},
    {"stainless": True, "radial_force_kn": 400},
]


@pytest.mark.parametrize("job", [ASSEMBLIES, RIGID, OK])
def test_every_size_checked_in_full_gives_the_same_parts(api, monkeypatch, job):
    heavy = HEAVY if job == ASSEMBLIES else HEAVY[:2]
    requests = [
        duty | {"shaft_diameter_mm": None, "limit": 100, "detail": "summary"} | heavy[number % len(heavy)]
        for number, duty in enumerate(duties(job, 40, seed=11))
    ]
    requests += [
        {"torque_nm": torque, "driver": "electric_motor", "load": "uniform", "limit": 100} for torque in (700, 41_000)
    ]

    def selected():
        return [api.post(f"{job}/select", json=request).json().get("selections") for request in requests]

    quickly = selected()
    monkeypatch.setattr(PassedOver, "takes", lambda *_: False)
    monkeypatch.setattr(screen, "short_of", lambda *_: 0.0)
    monkeypatch.setattr(assembly_job, "hopeful_sizes", lambda series, *_: series)
    assert sum(map(bool, quickly)) > 10
    assert quickly == selected()


@pytest.fixture(scope="module")
def sparse_shop(tmp_path_factory):
    """It lacks every fourth code, and has only some of the others in stock."""
    rows = [f"{code},9,EUR,{number % 3 * 4}" for number, code in enumerate(order_codes(CATALOG)) if number % 4]
    return shop(tmp_path_factory.mktemp("shop"), "\n".join(["part_number,price,currency,stock", *rows]))[0]


@pytest.mark.parametrize("job", [ASSEMBLIES, RIGID, OK, JAW])
def test_sizes_that_are_passed_over_for_a_wish_would_not_have_met_it(sparse_shop, monkeypatch, job):
    wishes = [{"min_margin": 0.4}, {"offered": True}, {"min_margin": 2}, {"in_stock": True, "min_margin": 0.2}]
    requests = [
        duty | {"shaft_diameter_mm": None, "limit": 100, "detail": "summary"} | wishes[number % len(wishes)]
        for number, duty in enumerate(duties(job, 60, seed=12))
    ]
    requests = [{name: value for name, value in each.items() if value is not None} for each in requests]

    def selected():
        return [sparse_shop.post(f"{job}/select", json=request).json().get("selections") for request in requests]

    quickly = selected()
    monkeypatch.setattr(PassedOver, "takes", lambda *_: False)
    monkeypatch.setattr(screen, "perhaps_sold", lambda request, sizes, offers: sizes)
    assert sum(map(bool, quickly)) > 5
    assert quickly == selected()


@pytest.mark.parametrize("wish", [{"min_margin": 9}, {"offered": True}, {"in_stock": True}])
def test_a_wish_that_few_parts_meet_does_not_evaluate_them_all(tmp_path, monkeypatch, wish):
    api, evaluated, evaluate = shop(tmp_path)[0], [], screen.evaluate
    monkeypatch.setattr(screen, "evaluate", lambda *arguments: evaluated.append(1) or evaluate(*arguments))
    api.select(ASSEMBLIES, torque_nm=100, shaft_material="C45", **wish)
    assert len(evaluated) < len(CATALOG.shelves["assemblies"].parts) / 5


def open_duties(job, count, seed):
    """Each as its request and its design loads."""
    for number, fields in enumerate(duties(job.path, count, seed)):
        if job.path == ASSEMBLIES:
            fields |= [{}, {"max_units": 4}, {"max_units": 3, "hub_width_mm": 45, "max_length_mm": 130}][number % 3]
        request = job.select_request.parse({name: fields[name] for name in fields if name != "shaft_diameter_mm"})
        yield request, job.duty(request)


@pytest.mark.parametrize("name", ["assemblies", "rigid-couplings", "ok-couplings", "jaw-couplings"])
def test_a_glance_is_never_gloomier_than_the_checks(name):
    job, rng, surely_failing = JOBS[name], random.Random(name), 0
    for request, duty in open_duties(job, 150, seed=13):
        glance = within_the_room(job.glance(request, duty), request)
        ladders = [tuple(ladder) for ladder in job.candidates(CATALOG.shelf(job.kind), request, duty) if ladder]
        for ladder in rng.sample(ladders, min(3, len(ladders))):
            sheets = [screen.evaluate(job, part, request, duty) for part in ladder]
            for start in range(len(ladder)):
                end = start + rng.choice([1, 1, 2, 5, 30])
                shortfall, margin = glance(ladder[start:end])
                surely_failing += shortfall > 0
                for sheet in sheets[start:end]:
                    assert shortfall <= (sheet.miss()[0] if sheet.failed else 0) + 1e-10, (sheet.part.id, request)
                    assert sheet.failed or sheet.margin() <= margin + 1e-10, (sheet.part.id, request)
    assert surely_failing > 100


def test_no_material_grows_stronger_with_its_size():
    """A glance takes the strength at a run's smallest size for all of it."""
    for material in MATERIALS.values():
        for member in (as_shaft, as_hub):
            strengths = [member(material, size).yield_mpa for size in range(1, 1200)]
            assert strengths == sorted(strengths, reverse=True), material.name


@pytest.mark.parametrize(
    ("name", "wish"),
    [
        *(("assemblies", {trait: True}) for trait in ("self_centering", "self_locking", "no_axial_shift")),
        ("assemblies", {"hub_bore_mm": 80}),
        ("jaw-couplings", {"element": "hytrel"}),
    ],
    ids=str,
)
def test_a_filter_takes_a_whole_ladder_or_none_unless_the_job_says_so(name, wish):
    """Else only a ladder's first size is held against it."""
    job = JOBS[name]
    request = job.select_request.parse({"torque_nm": 1, "service_factor": 1} | wish)
    ladders = job.candidates(CATALOG.shelf(job.kind), request, job.duty(request))
    is_parted = any(len({job.excluded_by(request, part) for part in ladder}) > 1 for ladder in ladders)
    assert is_parted == (job.size_filter in wish)


NO_SIZE_FITS = [
    {"hub_width_mm": 2},
    {"max_length_mm": 8, "max_units": 4},
    {"hub_material": "C45", "hub_diameter_mm": 55, "bending_moment_nm": 100},
    {"hub_yield_mpa": 20},
    {"shaft_yield_mpa": 40, "radial_force_kn": 3},
    {"shaft_material": "C45", "shaft_bore_mm": 30, "max_outer_diameter_mm": 45},
]


@pytest.mark.parametrize("obstacle", NO_SIZE_FITS, ids=str)
def test_the_nearest_misses_are_as_near_as_with_every_size_checked(api, monkeypatch, obstacle):
    def shortfalls():
        answer = api.select(ASSEMBLIES, torque_nm=900, service_factor=1.5, **obstacle)
        assert answer["total"] == 0
        return [max(-(check["margin"] or -1) for check in part["failed"]) for part in answer["rejected"]]

    quickly = shortfalls()
    monkeypatch.setattr(PassedOver, "takes", lambda *_: False)
    assert len(quickly) == 5
    assert quickly == pytest.approx(shortfalls())


@pytest.mark.parametrize("obstacle", [*NO_SIZE_FITS, {"shaft_material": "C45", "min_margin": 9}], ids=str)
def test_where_no_size_fits_most_get_neither_a_check_nor_a_glance_of_their_own(obstacle):
    job = JOBS["assemblies"]
    request = job.select_request.parse({"torque_nm": 90, "service_factor": 1.5} | obstacle)
    screening = screen.Screening(job, CATALOG, request, job.duty(request))
    list(screening.fitting())
    screening.nearest_misses(5)
    assert screening.effort < len(CATALOG.shelves["assemblies"].parts) / 6


def test_a_part_that_lacks_the_margin_is_counted_but_not_cross_checked(api, monkeypatch):
    job = JOBS["assemblies"]
    monkeypatch.setattr(job, "cross_check", cross_check := Mock(wraps=job.cross_check))
    duty = {"shaft_diameter_mm": 50, "torque_nm": 1500, "limit": 100}
    margins = [part["margin"] for part in api.select(ASSEMBLIES, **duty)["selections"]]
    cross_check.reset_mock()
    answer = api.select(ASSEMBLIES, **duty, min_margin=0.5)
    assert 0 < cross_check.call_count == answer["total"] == sum(margin >= 0.5 for margin in margins) < len(margins)


def test_parts_for_a_given_hub_bore_are_rejected_however_weak_they_are(api):
    """Without them the answer would say that no part is made for the bore."""
    rejected = api.select(ASSEMBLIES, torque_nm=20_000, hub_bore_mm=47)["rejected"]
    assert [part["part_id"].rpartition("x")[2] for part in rejected] == ["47"] * 5
    assert {part["failed"][0]["id"] for part in rejected} == {"torque"}
