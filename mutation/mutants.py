"""Makes the mutants with mutmut's operators, and plants one in the running process.

mutmut's own runner mutates no module-level code, so no formula or constant, and starts pytest for each mutant.
"""

import ast
import sys
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from functools import partial
from importlib import import_module
from itertools import takewhile
from pathlib import Path
from types import ModuleType
from typing import Any

import libcst as cst
from libcst.metadata import CodeRange, MetadataWrapper, PositionProvider
from mutmut.mutation.mutators import mutation_operators

from app.calc.formula import FORMULAS, Formula

WHOLE_MODULES = (
    *("**/rules", "**/cross_checks", "locking_devices/seats", "ok_couplings/couplings/sleeve", "mechanics/*"),
    *("calc/check", "calc/sheet", "selection/screen", "selection/ranking", "selection/evaluation", "selection/shafts"),
    *("selection/wishes", "selection/ladders", "selection/passed_over"),
    *("duty/design_loads", "duty/service_factors", "duty/shaft_stress", "duty/*_cross_checks", "duty/temperature"),
)
PARTS_OF_MODULES = {
    "**/job": {"rank"},
    "catalog/model": {"same_size", "takes_shaft", "SIZE_TOLERANCE_MM"},
    "jaw_couplings/parts": {"ticked_bore", "keyway_for", "takes_wrap", "spacer_code"},
    "locking_devices/assemblies/parts": {"span_mm", "seated_mm"},
    "ok_couplings/couplings/parts": {"neighbour_ratings", "size_for"},
    "ok_couplings/hydraulic_rings/job": {"check", "DRIVE_UP_FORCE", "STROKE"},
    "supergrip_bolts/parts": {"takes_hole"},
}
OPPOSITES = {"min": "max", "max": "min"}


@dataclass(frozen=True)
class Mutant:
    place: str
    change: str
    is_message: bool
    # A case can notice it only if it reaches one of these: (file, line) or a formula's id. None: any case can.
    spots: frozenset[Hashable] | None
    plant: Callable[[], None]
    # Plants the unchanged code in the same way. A case that fails then is no witness.
    control: Callable[[], None]


def targets() -> dict[Path, set[str] | None]:
    """Each file, with the names to mutate in it. None: all."""
    app, found = Path("app").resolve(), dict[Path, set[str] | None]()
    for pattern, names in PARTS_OF_MODULES.items():
        for path in app.glob(f"{pattern}.py"):
            found[path] = (found.get(path) or set()) | names
    found |= {path: None for pattern in WHOLE_MODULES for path in app.glob(f"{pattern}.py")}
    return dict(sorted(found.items()))


def all_mutants() -> Iterator[Mutant]:
    trees = {path: ast.parse(path.read_text(encoding="utf-8")) for path in targets()}
    uses: dict[str, set[Hashable]] = {}
    for path, tree in trees.items():
        for function in (node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)):
            for node in ast.walk(function):
                if isinstance(node, ast.Name):
                    uses.setdefault(node.id, set()).add((str(path), node.lineno))
    for path, names in targets().items():
        yield from _module_mutants(path, trees[path], names, uses)
    for formula in FORMULAS.values():
        control, spots = partial(_plant_formula, formula, formula.expression), frozenset[Hashable]({formula.id})
        for _, change, expression in _variants(formula.expression):
            if "None" in expression:  # That is no formula, so it tells nothing of the tests.
                continue
            plant = partial(_plant_formula, formula, expression)
            yield Mutant(f"formula {formula.id}", f"{change} in {expression}", False, spots, plant, control)


def _variants(source: str) -> Iterator[tuple[CodeRange, str, str]]:
    """Where the source changes, how, and what it becomes."""
    wrapper = MetadataWrapper(cst.parse_module(source))
    lines, code = source.splitlines(keepends=True), wrapper.module.code_for_node
    for node, span in wrapper.resolve(PositionProvider).items():
        others = [
            other for kind, _, operator in mutation_operators if isinstance(node, kind) for other in operator(node)
        ]
        if isinstance(node, cst.Name) and node.value in OPPOSITES:
            others.append(node.with_changes(value=OPPOSITES[node.value]))
        for other in others:
            before = "".join(lines[: span.start.line - 1]) + lines[span.start.line - 1][: span.start.column]
            after = lines[span.end.line - 1][span.end.column :] + "".join(lines[span.end.line :])
            yield span, _difference(code(node), code(other)), before + code(other) + after


def _difference(old: str, new: str) -> str:
    old, new = " ".join(old.split()), " ".join(new.split())
    start = max(0, len(list(takewhile(lambda pair: pair[0] == pair[1], zip(old, new, strict=False)))) - 25)
    return f"`{old[start : start + 70]}` to `{new[start : start + 70]}`"


def _module_mutants(
    path: Path, tree: ast.Module, names: set[str] | None, uses: dict[str, set[Hashable]]
) -> Iterator[Mutant]:
    relative = path.relative_to(Path.cwd())
    module = import_module(".".join(relative.with_suffix("").parts))
    lines = path.read_text(encoding="utf-8").splitlines(keepends=True)
    for owner, name, statement in _definitions(module, tree):
        if names is not None and name not in names:
            continue
        first = statement.lineno
        # A method keeps its class around it, for its indentation and for super().
        head = "" if owner is module else f"class {owner.__name__}:\n"
        source = head + "".join(lines[first - 1 : statement.end_lineno])
        original, offset = ast.parse(source), first - 1 - head.count("\n")
        if isinstance(statement, ast.FunctionDef):
            plant = partial(_plant_function, module, owner, name)
        else:
            plant = partial(_plant_constant, module, name)
        control = partial(plant, source)
        for span, change, mutated in _variants(source):
            try:
                changed = _changed_node(original, ast.parse(mutated))
            except SyntaxError:
                continue
            if changed is None or _is_annotation(original, changed):
                continue
            line = span.start.line + offset
            if isinstance(statement, ast.FunctionDef):
                spots = frozenset[Hashable]((str(path), number) for number in _lines_around(statement, line))
            else:
                spots = frozenset(uses.get(name, ()))
            is_message = _is_message(original, changed)
            yield Mutant(f"{relative}:{line}", change, is_message, spots or None, partial(plant, mutated), control)


def _definitions(module: ModuleType, tree: ast.Module) -> Iterator[tuple[Any, str, ast.stmt]]:
    """Functions, methods and constants. Of a formula only the expression is mutated, and not here."""
    for statement in tree.body:
        match statement:
            case ast.FunctionDef(name=name):
                yield module, name, statement
            case ast.ClassDef(name=name, body=body):
                methods = (method for method in body if isinstance(method, ast.FunctionDef))
                yield from ((getattr(module, name), method.name, method) for method in methods)
            case ast.Assign(targets=[ast.Name(id=name)]) | ast.AnnAssign(target=ast.Name(id=name)):
                value = getattr(module, name)
                values = value.values() if isinstance(value, dict) else [value]
                if name.isupper() and not (name.endswith("SYMBOLS") or any(map(_is_of_a_formula, values))):
                    yield module, name, statement


def _is_of_a_formula(value: object) -> bool:
    """A formula, or a term that several share."""
    if isinstance(value, str):
        return " " in value and any(value in formula.expression for formula in FORMULAS.values())
    return isinstance(value, Formula)


def _lines_around(function: ast.FunctionDef, line: int) -> range:
    """Those of the innermost statement: Python does not report each line of one that spans several."""
    statements = (node for node in ast.walk(function) if isinstance(node, ast.stmt))
    spans = (range(node.lineno, (node.end_lineno or node.lineno) + 1) for node in statements)
    return min((span for span in spans if line in span), key=len)


def _changed_node(old: ast.AST, new: ast.AST) -> ast.AST | None:
    """The smallest node of the old tree that holds the whole change."""
    if ast.dump(old) == ast.dump(new):
        return None
    olds, news = list(ast.iter_child_nodes(old)), list(ast.iter_child_nodes(new))
    if type(old) is type(new) and len(olds) == len(news):
        differing = [pair for pair in zip(olds, news, strict=True) if ast.dump(pair[0]) != ast.dump(pair[1])]
        if len(differing) == 1 and not isinstance(differing[0][0], ast.operator | ast.cmpop | ast.boolop | ast.unaryop):
            return _changed_node(*differing[0])
    return old


def _is_annotation(tree: ast.AST, changed: ast.AST) -> bool:
    hints = (getattr(node, name, None) for node in ast.walk(tree) for name in ("annotation", "returns"))
    return any(hint and changed in ast.walk(hint) for hint in hints)


def _is_message(tree: ast.AST, changed: ast.AST) -> bool:
    """Message text: a string of two words or more. Not a key, one that is compared, or code within an f-string."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Compare | ast.Subscript | ast.Set) and changed in ast.walk(node):
            return False
        if isinstance(node, ast.Dict) and changed in node.keys:
            return False
    pieces = changed.values if isinstance(changed, ast.JoinedStr) else [changed]
    texts = (piece.value for piece in pieces if isinstance(piece, ast.Constant))
    return any(isinstance(text, str) and " " in text for text in texts)


def _plant_formula(formula: Formula, expression: str) -> None:
    glossary = formula.symbols | {formula.symbol: (formula.title, formula.unit)}
    formula.value_of = Formula(formula.id, f"{formula.symbol} = {expression}", glossary, "", "derived", None).value_of


def _plant_function(module: ModuleType, owner: Any, name: str, source: str) -> None:
    """Into the function object itself, so that every reference to it sees the change."""
    scope = dict(vars(module))
    exec(source, scope)
    new = scope[name] if owner is module else vars(scope[owner.__name__])[name]
    old = vars(owner)[name]
    for wrapping in ("fget", "func", "__func__", "__wrapped__"):
        old = getattr(old, wrapping, old)
    old.__code__, old.__defaults__, old.__kwdefaults__ = new.__code__, new.__defaults__, new.__kwdefaults__


def _plant_constant(module: ModuleType, name: str, source: str) -> None:
    """Also where it was imported. What other constants took from it at import stays as it was."""
    old = getattr(module, name)
    exec(source, vars(module))
    for other_name, other in sys.modules.items():
        if other_name.startswith("app.") and vars(other).get(name) is old:
            setattr(other, name, getattr(module, name))
