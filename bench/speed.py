"""`make bench`: every figure of docs/performance.md, each as a ratio within one run."""

import json
import os
import random
import re
import shutil
import statistics
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import httpx
import psutil

from bench.heavy import DEAD_ENDS, DEAR_AS_ROWS, dead_end_rows
from tests.client import ASSEMBLIES, DISCS, JAW, OK, RIGID, RINGS, ROOT, SUPERGRIP
from tests.oversized import oversized_requests
from tests.system.servers import CAPPED, Server, free_port, run, running, serving

ROUNDS, SECONDS = 15, 1
Load = tuple[str, dict[str, Any], float]  # path, body with "VARY", and the value to start it from

_MOTOR = {"driver": "electric_motor", "load": "moderate"}
_POWER = {"power_kw": "VARY", "speed_rpm": 200} | _MOTOR
_PULLEY = {"axial_force_kn": 5, "hub_material": "C45", "hub_diameter_mm": 150, "shaft_material": "C45"}
HEADLINE: Load = (ASSEMBLIES, {"shaft_diameter_mm": 50} | _POWER, 15)
FULL_DUTY: Load = (ASSEMBLIES, HEADLINE[1] | _PULLEY, 15)
HEADLINES = {
    "assemblies": HEADLINE,
    "assemblies with thrust, hub and materials": FULL_DUTY,
    "the same with detail=summary": (ASSEMBLIES, FULL_DUTY[1] | {"detail": "summary"}, 15),
}
OTHERS: dict[str, Load] = {
    "jaw couplings": (JAW, {"driver_shaft_mm": 28, "driven_shaft_mm": 24} | _POWER, 1.5),
    "shrink discs": (DISCS, {"shaft_diameter_mm": 78, "hub_material": "C60"} | _POWER, 50),
    "rigid couplings": (RIGID, {"shaft_diameter_mm": 55} | _POWER, 15),
    "OK couplings": (OK, {"shaft_diameter_mm": 300} | _POWER, 2000),
    "hydraulic rings": (RINGS, {"shaft_diameter_mm": 400, "drive_up_force_kn": "VARY"}, 3000),
    "Supergrip bolts": (SUPERGRIP, {"shaft_diameter_mm": 400} | _POWER, 4000),
    "assemblies, shaft left open": (ASSEMBLIES, _POWER, 15),
    "dead end: no such shaft": (ASSEMBLIES, {"shaft_diameter_mm": 52} | _POWER, 15),
    "dead end: too much torque": (ASSEMBLIES, {"shaft_diameter_mm": 50} | _POWER, 70),
}


def load_with(server: Server, load: Load, connections: int, seconds: int) -> str:
    path, body, start = load
    script, url = ROOT / "bench/vary.lua", f"{server.url}{path}/select"
    start *= 1 + random.random() / 100
    options = ["-t1", f"-c{connections}", f"-d{seconds}s", "-s", script]
    return run("wrk", *options, url, "--", json.dumps(body), str(start))


def rate(server: Server, load: Load, connections: int = 16) -> float:
    report = load_with(server, load, connections, SECONDS)
    assert "Non-2xx" not in report, report
    return float(re.findall(r"Requests/sec:\s*([\d.]+)", report)[0])


def compare(title: str, one: Callable[[], float], other: Callable[[], float], rounds: int = ROUNDS) -> None:
    """Interleaved, so that a drift of the machine hits both alike."""
    pairs = [(one(), other()) for _ in range(rounds)]
    ratios = sorted(first / second for first, second in pairs)
    first, second = (statistics.median(values) for values in zip(*pairs, strict=True))
    spread = f"{ratios[0]:.3f} to {ratios[-1]:.3f}"
    print(f"{title}: {statistics.median(ratios):.3f} ({spread}); {first:.4g} against {second:.4g}", flush=True)


def answer_of(server: Server, load: Load) -> httpx.Response:
    path, body, start = load
    return httpx.post(f"{server.url}{path}/select", content=json.dumps(body).replace('"VARY"', str(start)))


def bare_route(answer_bytes: int) -> AbstractContextManager[Server]:
    port = free_port()
    command = [sys.executable, "-m", "uvicorn", "bench.bare:app", "--port", str(port), "--no-access-log"]
    return running(command, port, {"ANSWER_BYTES": str(answer_bytes), "PYTHONPATH": str(ROOT)})


def start_up_seconds(starting: AbstractContextManager[Server]) -> float:
    started = time.perf_counter()
    with starting:
        return time.perf_counter() - started


def peak_megabytes(server: Server) -> float:
    return int(re.findall(r"VmHWM:\s*(\d+)", Path(f"/proc/{server.process.pid}/status").read_text())[0]) / 1024


@contextmanager
def tenfold_catalog() -> Iterator[str]:
    """Nine more copies of every assembly, each on shafts that no real part has."""
    with tempfile.TemporaryDirectory() as folder:
        for copy in range(1, 10):
            target = shutil.copytree(ROOT / "catalog_data/mav", Path(folder, str(copy)))
            manifest = (target / "manifest.toml").read_text().partition("[[made_to_order]]")[0]
            manifest = re.sub(r'^((?:id|name) = ".*)"', rf'\1-{copy}"', manifest, flags=re.MULTILINE)
            (target / "manifest.toml").write_text(re.sub(r"^corrections = .*", "", manifest, flags=re.MULTILINE))
            for table in target.glob("mav_*.csv"):
                header, *rows = (line.split(",", 1) for line in table.read_text().splitlines())
                lines = [",".join(header), *(f"{float(d) + copy / 20 + 0.003:.3f},{rest}" for d, rest in rows)]
                table.write_text("\n".join(lines))
        yield folder


def ordinary_rows(rows: int) -> bytes:
    lines = (f"D{row},{(40, 50, 60)[row % 3]},{300 + row / 100},1.5" for row in range(rows))
    return "\n".join(["tag,shaft_diameter_mm,torque_nm,service_factor", *lines]).encode()


def batch_seconds(server: Server, content: bytes) -> float:
    started = time.perf_counter()
    reply = httpx.post(f"{server.url}{ASSEMBLIES}/batch", content=content, timeout=300)
    assert reply.is_success, reply.text
    return time.perf_counter() - started


def batch_peak(rows: int) -> float:
    with serving() as server:
        batch_seconds(server, ordinary_rows(rows))
        return peak_megabytes(server)


def dead_ends(server: Server) -> None:
    """Over two connections: sixteen of these would fill the queue, and be refused."""
    for title, load in DEAD_ENDS.items():
        assert '"selections":[{' not in answer_of(server, load).raise_for_status().text
        ordinary, dead = (partial(rate, server, each, 2) for each in (HEADLINE, load))
        compare(f"ordinary selections against '{title}'", ordinary, dead, rounds=5)


def batches(server: Server) -> None:
    long, short = (partial(batch_seconds, server, ordinary_rows(rows)) for rows in (10_000, 1000))
    compare("10,000 rows against 1,000, s", long, short, rounds=5)
    compare("their peak memory, MB", partial(batch_peak, 10_000), partial(batch_peak, 1000), rounds=1)
    for name in DEAR_AS_ROWS:
        dead = partial(batch_seconds, server, dead_end_rows(name, 10_000))
        compare(f"10,000 rows of '{name}' against ordinary ones, s", dead, long, rounds=1)
    latency_during(server, "a batch", long)


def latency_during(server: Server, title: str, work: Callable[[], object]) -> None:
    thread, waits = threading.Thread(target=work), []
    with httpx.Client(base_url=server.url) as client:
        thread.start()
        while thread.is_alive():
            waits.append(client.get(f"{ASSEMBLIES}/select?shaft_diameter_mm=50&torque_nm=900").elapsed.total_seconds())
            time.sleep(0.02)
    print(
        f"a selection during {title}, ms: median {statistics.median(waits) * 1000:.0f}, longest {max(waits) * 1000:.0f}"
    )


def price_list_latency() -> None:
    def write(file: Path, price: int) -> None:
        others = (f"OTHER-{row},{row},{price}.50,EUR,3" for row in range(100_000))
        file.write_text(
            "\n".join(["part_number,sku,price,currency,stock", f"MAV 1061 50 x 80,A,{price},EUR,1", *others])
        )

    def change(server: Server, file: Path) -> None:
        write(file, 20)
        with httpx.Client(base_url=server.url) as client:
            while client.get("/v1/parts/mav-1061-50x80").json()["offer"]["unit_price"] != "20.00":
                time.sleep(0.2)

    with tempfile.TemporaryDirectory() as folder:
        write(file := Path(folder, "offers.csv"), 10)
        with serving(offers=file) as server:
            httpx.get(f"{server.url}/openapi.json", timeout=30)
            latency_during(server, "the reading of a price list of 100,000 rows", partial(change, server, file))


def refusal_times() -> None:
    seconds = {}
    with serving(program=CAPPED) as server, httpx.Client(base_url=server.url, timeout=60) as client:
        for kind, (path, content, status) in oversized_requests().items():
            reply = client.post(path, content=content)
            assert reply.status_code == status, reply.text
            seconds[kind] = round(reply.elapsed.total_seconds(), 2)
        print(f"refusals under a 512 MB cap, s: {seconds}; peak {peak_megabytes(server):.0f} MB")


def main() -> None:
    print(f"{os.cpu_count()} cores, shared with wrk. Median ratio (least to most); then the medians of both sides.")
    with serving() as one:
        sample = answer_of(one, HEADLINE)
        for title, load in HEADLINES.items():
            answer = answer_of(one, load)
            assert len(answer.json()["selections"]) == 5
            with bare_route(len(answer.content)) as bare:
                title += f" ({len(answer.content)} bytes) against the bare route, requests/s"
                compare(title, partial(rate, one, load), partial(rate, bare, load))
        with bare_route(len(sample.content)) as bare:
            if "--headline" in sys.argv:
                return
            for title, load in OTHERS.items():
                assert (answer_of(one, load).json()["total"] == 0) == title.startswith("dead end")
                compare(title, partial(rate, one, load), lambda: rate(bare, HEADLINE), rounds=5)
        dead_ends(one)
        httpx.get(f"{one.url}/openapi.json", timeout=30)
        print(f"a worker after all that, MB: {psutil.Process(one.process.pid).memory_info().rss / 2**20:.0f}")
        with serving(workers=2) as two:
            time.sleep(2)  # The first worker answers before the second is up.
            compare("two workers against one, requests/s", lambda: rate(two, HEADLINE), lambda: rate(one, HEADLINE))
        with tenfold_catalog() as folder, serving(catalog_dir=folder) as large:
            assert answer_of(large, HEADLINE).json()["selections"] == sample.json()["selections"]
            compare(
                "tenfold assemblies, ms a request",
                lambda: 1000 / rate(large, HEADLINE),
                lambda: 1000 / rate(one, HEADLINE),
            )
        batches(one)
        step = f"{one.url}{ASSEMBLIES}/geometry?part_id=mav-1061-50x80&torque_nm=1&format=step"
        latency_during(one, "the first STEP file", lambda: httpx.get(step, timeout=60).raise_for_status())
        helpers = psutil.Process(one.process.pid).children()
        print(f"the CAD process, MB: {sum(child.memory_info().rss for child in helpers) / 2**20:.0f}")
    compare(
        "start-up against the bare route's, s",
        lambda: start_up_seconds(serving()),
        lambda: start_up_seconds(bare_route(1)),
    )
    refusal_times()
    price_list_latency()


if __name__ == "__main__":
    main()
