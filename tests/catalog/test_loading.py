"""Broken data stops the start, with the file, the row and the reason."""

import shutil

import pytest

from app.catalog import loader
from app.domains import JOBS, load_all
from app.errors import StartError
from app.selection.engine import select


@pytest.fixture
def data(tmp_path, monkeypatch):
    copy = tmp_path / "data"
    shutil.copytree(loader.BUILT_IN_DATA, copy, ignore=shutil.ignore_patterns("reference"))
    monkeypatch.setattr(loader, "BUILT_IN_DATA", copy)
    return copy


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("mav/mav_1061.csv", ",5,73,", ",5,7e,", r"mav_1061.csv, row 3: Mt_Nm: .*number.*'7e'"),
        ("mav/mav_1061.csv", ",5,73,", ",5,-73,", r"mav_1061.csv, row 3: Mt_Nm: .*greater"),
        ("mav/mav_1061.csv", ",5,73,", ",5,nan,", r"mav_1061.csv, row 3: Mt_Nm"),
        ("mav/mav_1061.csv", ",5,73,", ",5,,", r"mav_1061.csv, row 3: Mt_Nm: Field required"),
        ("mav/mav_1061.csv", ",5,73,", ",5,7,3,", r"row 3: 14 cells do not match 13"),
        ("mav/mav_1061.csv", ",10,123,66,", ",10,,66,", r"row 3: Ps_MPa must be given"),
        ("mav/mav_1061.csv", "15,28,", "14,28,", r"row 3: the part mav-1061-14x28 is already defined"),
        ("mav/mav_1061.csv", "15,28,", "29,28,", r"row 3: it must hold d_mm < D_mm"),
        ("mav/mav_1061.csv", "Mt_Nm", "Mt_kNm", r"row 1: the column 'Mt_kNm' is unknown. Did you mean Mt_Nm"),
        ("calp/calp_m.csv", ",268,", ",168,", r"calp_m.csv, row 8: a correction expects Mt_Nm to be printed as '268'"),
        ("calp/corrections.csv", "56M020", "56M021", r"calp_m.csv: no row starts with '56M021'"),
        ("calp/corrections.csv", "E1,", "E99,", r"corrections.csv, row 2: there is no erratum E99"),
        ("conex/conex_sa.csv", "16,14,41,15", "16,14,41,16", r"conex_sa.csv, row 3: rows of one disc"),
        ("mav/manifest.toml", "format_version = 1", "format_version = 2", r"manifest.toml: format_version is 2"),
        ("mav/manifest.toml", 'id = "mav"', "id = mav", r"manifest.toml: .*line 2"),
        ("mav/manifest.toml", "self_locking", "selflocking", r"series 1061: traits: self_locking: Field required"),
        ("mav/manifest.toml", "mav_1061.csv", "gone.csv", r"gone.csv: No such file"),
        ("mav/manifest.toml", 'job = "assemblies"', 'job = "bushes"', r"series 1061: job must be one of"),
    ],
)
def test_broken_data(data, file, old, new, message):
    edit(data / file, old, new)
    with pytest.raises(StartError, match=message):
        load_all()


def test_the_version_follows_the_data(data):
    before = load_all().version
    assert load_all().version == before
    edit(data / "mav/mav_1061.csv", ",5,73,", ",5,72,")
    assert load_all().version != before


def selection(job, **fields):
    return select(JOBS[job], load_all(), JOBS[job].select_request.parse(fields))


def test_a_ring_kit_that_is_narrower_than_the_hub_needs_the_room_of_the_hub(data):
    edit(data / "skf_jaw/jaw_sizes.csv", ",84.0,97,", ",84.0,80,")
    answer = selection("jaw-couplings", torque_nm=90, service_factor=1, element="nitrile", wrap_element=True)
    assert answer["selections"][0]["results"]["outer_diameter_mm"] == 84


def test_a_stack_that_carries_less_than_one_unit_hides_no_size(data):
    """One unit of 1062 carries 2430 Nm at 50 mm, and 3060 Nm at 55 mm."""
    edit(data / "mav/manifest.toml", "stacking_factors = [0.8, 0.75, 0.7]", "stacking_factors = [0.3, 0.2]")
    answer = selection("assemblies", torque_nm=3000, max_units=3, series=["1062"])
    assert [(part["part_id"], part["results"]["units"]) for part in answer["selections"]] == [("mav-1062-55x85", 1)]
