"""The rule tests as plain calls, each with the lines and formulas that it reaches."""

import sys
from collections.abc import Callable, Hashable, Iterator
from contextlib import redirect_stdout
from dataclasses import dataclass, field
from functools import partial, wraps
from io import StringIO
from time import process_time
from types import FrameType
from typing import Any
from unittest.mock import patch

import pytest

from app.calc.formula import FORMULAS
from app.locking_devices.assemblies import shortcuts
from app.mechanics import fits, keys, materials
from app.selection import wishes
from mutation.mutants import targets

# None may send a batch: it would wait for ever on a thread that a fork does not have.
RULE_TESTS = [
    *("tests/calc", "tests/duty", "tests/mechanics", "tests/test_cases.py"),
    *("tests/jaw_couplings", "tests/locking_devices", "tests/ok_couplings", "tests/supergrip_bolts"),
    *(
        "tests/selection/test_wishes.py",
        "tests/selection/test_each_branch.py",
        "tests/selection/test_order_of_parts.py",
        "tests/selection/test_second_calculation.py",
    ),
]
SEEDED_TEST = "test_selections_and_their_nearest_misses"


@dataclass(eq=False)
class Case:
    name: str
    call: Callable[[], object]
    is_seeded: bool = False
    seconds: float = 0.0
    spots: set[Hashable] = field(default_factory=set)


class _Collector:
    """A pytest plug-in that keeps each test with its fixtures, instead of running it."""

    def __init__(self) -> None:
        self.cases: list[Case] = []

    @pytest.hookimpl(tryfirst=True)
    def pytest_pyfunc_call(self, pyfuncitem: pytest.Function) -> bool:
        arguments = {name: pyfuncitem.funcargs[name] for name in pyfuncitem._fixtureinfo.argnames}
        call = partial(pyfuncitem.obj, **arguments)
        if pyfuncitem.originalname == SEEDED_TEST:
            self.cases += _duty_by_duty(pyfuncitem.nodeid, pyfuncitem.module, call)
        elif "monkeypatch" not in arguments:  # Nothing would undo its patches.
            self.cases.append(Case(pyfuncitem.nodeid, call))
        return True


def _duty_by_duty(name: str, module: Any, test: Callable[[], object]) -> Iterator[Case]:
    """A case for each seeded duty, so that a mutant meets only those that reach it."""
    with patch.object(module, "duties", return_value=[]) as asked:
        test()
    duties = module.duties(*asked.call_args.args, **asked.call_args.kwargs)

    def call(duty: object) -> None:
        with patch.object(module, "duties", lambda *_, **__: [duty]):
            test()

    return (Case(f"{name} duty {number}", partial(call, duty), True) for number, duty in enumerate(duties))


def _remembered(function: Callable[..., object]) -> Callable[..., object]:
    answers: dict[str, object] = {}

    @wraps(function)
    def remembering(*arguments: object) -> object:
        if (key := repr(arguments)) not in answers:
            answers[key] = function(*arguments)
        return answers[key]

    return remembering


def forget() -> None:
    """Empties the service's caches, which would hide a mutant."""
    fits.limits_mm.cache_clear()
    for cached in (shortcuts._figures, shortcuts._extremes, shortcuts._stacks, shortcuts._ratings_so_far):
        cached.cache_clear()
    keys.standard_keyway.cache_clear()
    wishes._keys_of.cache_clear()
    for material in materials.MATERIALS.values():
        for name in ("rows", "_by_size", "lowest_yield_mpa", "reading"):
            vars(material).pop(name, None)


def all_cases() -> list[Case]:
    """Runs each once, so a test that fails without a mutant stops the run."""
    collector = _Collector()
    if pytest.main([*RULE_TESTS, "-qq", "--assert=plain", "-p", "no:cacheprovider"], [collector]):
        sys.exit("The rule tests could not be collected.")
    # No mutant changes the second calculation, and it takes longer than the service.
    worked = vars(sys.modules["tests.worked"])
    worked.update({name: _remembered(worked[name]) for name in ("select", "verify")})
    files = set(map(str, targets()))
    formulas = {id(formula.value_of.__code__): formula.id for formula in FORMULAS.values()}
    for case in collector.cases:
        try:
            _trace(case, files, formulas)
        except BaseException as error:
            error.add_note(f"{case.name} fails without a mutant.")
            raise
    return collector.cases


def _trace(case: Case, files: set[str], formulas: dict[int, str]) -> None:
    def on_line(frame: FrameType, event: str, _: object) -> Any:
        case.spots.add((frame.f_code.co_filename, frame.f_lineno))
        return on_line

    def on_call(frame: FrameType, event: str, _: object) -> Any:
        if frame.f_code.co_filename in files:
            return on_line
        if formula := formulas.get(id(frame.f_code)):
            case.spots.add(formula)
        return None

    forget()
    start = process_time()
    sys.settrace(on_call)
    try:
        with redirect_stdout(StringIO()):
            case.call()
    finally:
        sys.settrace(None)
    case.seconds = process_time() - start
