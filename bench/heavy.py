"""The dearest requests that are legal, as far as we have found them."""

import io
import json
from itertools import cycle, islice, product
from string import ascii_letters

import xlsxwriter

from tests.client import ASSEMBLIES, JAW, RIGID, SUPERGRIP
from tests.oversized import sharing_one_text

_ACCENTED = "".join(map(chr, range(0xE0, 0xF7)))
_OPEN = {"torque_nm": "VARY", "max_units": 4, "shaft_material": "C45", "hub_material": "C45"}
# By name: the job, the body with "VARY", and the value to start that from.
DEAD_ENDS = {
    "too hot": (ASSEMBLIES, _OPEN | {"temperature_c": 300, "axial_force_kn": 5, "hub_diameter_mm": 900}, 1000),
    "too much thrust": (ASSEMBLIES, _OPEN | {"axial_force_kn": 90_000, "hub_diameter_mm": 900}, 1000),
    "too much of all": (
        ASSEMBLIES,
        _OPEN
        | {"shaft_material": "G30", "shaft_bore_mm": 9, "hub_material": "Fe37", "hub_diameter_mm": 97}
        | {"hub_width_mm": 17, "radial_force_kn": 90_000, "stainless": True},
        110,
    ),
    "no size has the margin": (ASSEMBLIES, _OPEN | {"min_margin": 9, "radial_force_kn": 2.5, "reversing": True}, 90),
    "too narrow a hub": (ASSEMBLIES, _OPEN | {"hub_width_mm": 2}, 90),
    "each size fails in its own way": (
        ASSEMBLIES,
        {"torque_nm": "VARY", "max_units": 4, "max_length_mm": 300, "hub_material": "CuSn11P-C"}
        | {"hub_diameter_mm": 510, "hub_width_mm": 294, "hub_centred": True},
        171_700,
    ),
    "one series, and three obstacles": (
        ASSEMBLIES,
        {"torque_nm": "VARY", "service_factor": 2, "axial_force_kn": 72.6, "shaft_material": "AISI 1018"}
        | {"hub_yield_mpa": 20, "hub_diameter_mm": 755, "hub_width_mm": 242}
        | {"series": ["2005"], "min_margin": 1, "max_length_mm": 2},
        53_140,
    ),
    "a hollow shaft that is too weak": (
        ASSEMBLIES,
        {"torque_nm": "VARY", "service_factor": 1.5, "reversing": True, "hub_material": "34CrNiMo6"}
        | {"shaft_diameter_mm": 40, "shaft_bore_mm": 8, "shaft_yield_mpa": 100},
        140,
    ),
    "no family fits": (
        "/v1/connections",
        {"connection": "shaft_to_shaft", "torque_nm": "VARY", "service_factor": 2, "shaft_diameter_mm": 100}
        | {"shaft_yield_mpa": 110, "max_outer_diameter_mm": 80},
        75_000,
    ),
    "no bolts fit": (
        SUPERGRIP,
        {"shaft_diameter_mm": 150, "torque_nm": "VARY", "service_factor": 2.5, "max_outer_diameter_mm": 219}
        | {"system": "combined", "hole_count": 12, "pitch_circle_mm": 230, "hub_diameter_mm": 210},
        11_000,
    ),
}
DEAR_AS_ROWS = (
    *("too hot", "too much thrust", "too much of all"),
    *("no size has the margin", "too narrow a hub", "each size fails in its own way"),
)


def dead_end_rows(name: str, rows: int) -> bytes:
    _, body, start = DEAD_ENDS[name]
    return json.dumps([body | {"torque_nm": start + row / 100} for row in range(rows)]).encode()


def wide_csv(rows: int = 10_000, columns: int = 125) -> bytes:
    """As many cells as 5 MB hold, and hardly two alike: each becomes an object of its own."""
    words = cycle(map("".join, product("ßþðñ€", *[ascii_letters + _ACCENTED] * 2)))
    lines = (",".join(islice(words, columns)) for _ in range(rows))
    header = ",".join(["torque_nm", *(f"Remark {column}" for column in range(columns))])
    return "\n".join([header, *(f"50,{line}" for line in lines)]).encode("cp1252")


def narrow_cells_csv() -> bytes:
    header = ",".join(["torque_nm", *(f"Remark {column}" for column in range(200))])
    return "\n".join([header, *["50" + ",a" * 200] * 10_000]).encode()


def wide_workbook() -> bytes:
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["torque_nm", *(f"Remark {column}" for column in range(31))])
        for row in range(1, 10_001):
            sheet.write_row(row, 0, [50, *(f"r{(row * 30 + column) % 99_991}" for column in range(30)), f"=A{row + 1}"])
    return file.getvalue()


def heavy_batches() -> dict[str, tuple[str, bytes]]:
    """By name: the URL and the body."""
    rigid = f"{RIGID}/batch?service_factor=1"
    ordinary = b"torque_nm\n" + b"900\n" * 1500
    return {
        "a remark in 5,000 rows, as CSV": (f"{JAW}/batch?service_factor=1&format=csv", sharing_one_text(20_000, 5000)),
        "10,000 rows of 200 columns, as XLSX": (f"{rigid}&format=xlsx", narrow_cells_csv()),
        "5 MB of short cells": (f"{rigid}&format=csv", wide_csv()),
        "a wide workbook with formulas": (rigid, wide_workbook()),
        "nearly 100 MB of answer": (f"{ASSEMBLIES}/batch?shaft_diameter_mm=50&limit=100&detail=full", ordinary),
        "dead ends": (f"{ASSEMBLIES}/batch", dead_end_rows("too much thrust", 3000)),
    }
