"""Mutation testing of every formula, and of the code that gives verdicts: `python -m tests.mutation [PATH...]`.

Each mutant runs, in a forked process, against the tests that reach its function. mutmut is not used because it leaves
decorated functions alone, and every formula is one. Needs Linux or macOS.

A whole run is slow. Save what it prints, write tests, and then try only its survivors, against only those tests:
`python -m tests.mutation --retry LOG --tests TEST...`. The log's line numbers must still be those of the code.
"""

import argparse
import ast
import copy
import gc
import importlib
import os
import pickle
import pkgutil
import re
import signal
import sys
from collections import Counter, defaultdict
from pathlib import Path
from time import perf_counter
from types import CodeType, FunctionType

import pytest
from _pytest.runner import runtestprotocol

import app.engine

ROOT = Path(__file__).parent.parent
# The searches are left out: they are slow, and compare the program only with itself.
TESTS = ("tests/validation", "tests/engine", "--ignore=tests/engine/assist")
WHOLE_FOLDERS = ("app/engine/demand", "app/engine/items/panel")  # their tables and branches are no formulas
VERDICTS = (
    "project/panels.py",
    "calc/check.py",
    "calc/functions.py",
    "model/load.py",
    "project/result.py",
    "project/check_result.py",
    "project/item_result.py",
    "project/wall_result.py",
    "model/statements.py",
    "items/row/limits.py",
    "items/row/between.py",
    "items/row/brace.py",
    "items/link.py",
    "items/reversal.py",
    "systems/repeats.py",
    "en1992_4/checks/limits.py",
    "en1992_4/checks/scope.py",
    "en1992_4/checks/strength.py",
    "en1992_4/resistances.py",
    "tms402/areas.py",
    "tms402/checks.py",
    "wall_tie/checks.py",
)
OPERATORS = {
    ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult, ast.And: ast.Or, ast.Or: ast.And,
    ast.BitAnd: ast.BitOr, ast.BitOr: ast.BitAnd, ast.Lt: ast.GtE, ast.LtE: ast.Gt, ast.Gt: ast.LtE, ast.GtE: ast.Lt,
    ast.Eq: ast.NotEq, ast.NotEq: ast.Eq, ast.Is: ast.IsNot, ast.IsNot: ast.Is, ast.In: ast.NotIn, ast.NotIn: ast.In,
}  # fmt: skip
NAMES = {"min": "max", "max": "min", "any": "all", "all": "any"}
SECONDS = 120
MOST_TESTS = 150  # for one mutant


def variants(node):
    """What a slip of the pen might have made of this node."""
    match node:
        case ast.BinOp(op=op) | ast.BoolOp(op=op) if type(op) in OPERATORS:
            yield _with(node, op=OPERATORS[type(op)]())
        case ast.Compare(ops=[op]) if type(op) in OPERATORS:
            yield _with(node, ops=[OPERATORS[type(op)]()])
        case ast.UnaryOp(op=ast.Not() | ast.USub() | ast.Invert()):
            yield node.operand
        case ast.Constant(value=bool(value)):
            yield ast.Constant(not value)
        case ast.Constant(value=int(value) | float(value)):
            yield ast.Constant(value * 1.05 if value else 1)
        case ast.Name(id=name) if name in NAMES:
            yield _with(node, id=NAMES[name])
        case ast.Call(func=ast.Name(id="clamp"), args=[value, low, high]):
            yield _with(node, args=[value, ast.Constant(-1e30), high])
            yield _with(node, args=[value, low, ast.Constant(1e30)])
        case ast.Call(func=ast.Name(id="least" | "greatest"), args=arguments) if len(arguments) > 1:
            for dropped in range(len(arguments)):
                rest = arguments[:dropped] + arguments[dropped + 1 :]
                yield _with(node, args=rest) if len(rest) > 1 else rest[0]


def _with(node, **fields):
    changed = copy.copy(node)
    vars(changed).update(fields)
    return changed


class _Swap(ast.NodeTransformer):
    def __init__(self, old, new):
        self.old, self.new = old, new

    def visit(self, node):
        return ast.copy_location(self.new, node) if node is self.old else self.generic_visit(node)


def is_mutated_whole(file):
    is_drawing = file.name in ("sketch.py", "notes.py")
    in_folder = any(file.is_relative_to(ROOT / folder) for folder in WHOLE_FOLDERS)
    return file.as_posix().endswith(VERDICTS) or (in_folder and not is_drawing)


def targets(paths):
    """(file, tree, definition, the live function) for each function to mutate."""
    for module in pkgutil.walk_packages(app.engine.__path__, "app.engine."):
        importlib.import_module(module.name)
    live = {(f.__code__.co_filename, f.__code__.co_firstlineno): f for f in gc.get_objects() if type(f) is FunctionType}
    for file in sorted({file for path in paths for file in (path.rglob("*.py") if path.is_dir() else [path])}):
        tree = ast.parse(file.read_text(encoding="utf-8"))
        for node in ast.walk(tree):
            if isinstance(node, ast.FunctionDef):
                is_formula = any(ast.unparse(decorator).startswith("formula(") for decorator in node.decorator_list)
                function = live.get((str(file), min(part.lineno for part in (node, *node.decorator_list))))
                if function and (is_formula or file in paths or is_mutated_whole(file)):
                    yield file, tree, node, function


def recompiled(code, like):
    for part in code.co_consts:
        if isinstance(part, CodeType):
            if (part.co_name, part.co_firstlineno) == (like.co_name, like.co_firstlineno):
                return part
            if found := recompiled(part, like):
                return found
    return None


def in_fork(work):
    """What `work` returns, or None if it crashes or hangs."""
    reading, writing = os.pipe()
    if not (child := os.fork()):
        try:
            with os.fdopen(writing, "wb") as pipe:
                pickle.dump(work(), pipe)
        finally:
            os._exit(0)
    os.close(writing)
    with os.fdopen(reading, "rb") as pipe:
        answer = pipe.read()
    os.waitpid(child, 0)
    return pickle.loads(answer) if answer else None


def passes(test):
    return not any(report.failed for report in runtestprotocol(test, log=False, nextitem=None))


def in_turn(timed, tests):
    """By speed alone, one file of quick tests could take all the places."""
    taken, ranked = Counter(), []
    for seconds, number in sorted(timed):
        taken[tests[number].path] += 1
        ranked.append((taken[tests[number].path], seconds, number))
    return [number for *_, number in sorted(ranked)]


def mutants(file, definition):
    """(the line that names it, the node, what replaces it) for each."""
    for old in (node for statement in definition.body for node in ast.walk(statement)):
        for new in variants(old):
            place = f"{file.relative_to(ROOT).as_posix()}:{old.lineno} {definition.name}"
            yield f"{place}: {ast.unparse(old)}  ->  {ast.unparse(new)}", old, new


def survivors_in(log):
    return Counter(re.findall(r"^\S+\.py:\d+ .+  ->  .+$", log.read_text(encoding="utf-8"), re.MULTILINE))


class Mutator:
    def __init__(self, paths, listed=None):
        self.targets, self.listed = list(targets(paths)), listed

    def reach(self, tests):
        """For each function, the passing tests that call it: the quickest of each file, then the next quickest..."""
        watched = {function.__code__: place for place, (*_, function) in enumerate(self.targets)}
        reached, called = defaultdict(list), set()
        for number, test in enumerate(tests):
            called.clear()
            start = perf_counter()
            sys.settrace(lambda frame, *_: called.add(frame.f_code))
            passed = passes(test)
            sys.settrace(None)
            for code in called & watched.keys() if passed else ():
                reached[watched[code]].append((perf_counter() - start, number))
        return {place: in_turn(found, tests) for place, found in reached.items()}

    def survives(self, file, tree, function, old, new, tests):
        signal.alarm(SECONDS)
        module = compile(ast.fix_missing_locations(_Swap(old, new).visit(tree)), str(file), "exec")
        function.__code__ = recompiled(module, function.__code__)
        return all(map(passes, tests))

    def pytest_runtestloop(self, session):
        reached, tried, left = in_fork(lambda: self.reach(session.items)), Counter(), Counter()
        for place, (file, tree, definition, function) in enumerate(self.targets):
            tests = [session.items[number] for number in reached.get(place, ())[:MOST_TESTS]]
            for line, old, new in mutants(file, definition):
                # Like changes in one line of code share a name, so each is tried until as many survive as were listed.
                if self.listed is None or left[line] < self.listed[line]:
                    tried[line] += 1
                    if not tests or in_fork(lambda: self.survives(file, tree, function, old, new, tests)):  # noqa: B023
                        left[line] += 1
                        print(line, flush=True)
        if self.listed is not None:
            tried &= self.listed
            for line in self.listed - tried:
                print(f"Not found: {line}")
        print(f"{tried.total() - left.total()} of {tried.total()} mutants were caught.")
        return True


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path, metavar="PATH", help="the code to mutate")
    parser.add_argument("--retry", type=Path, metavar="LOG", help="try only the survivors that an earlier run printed")
    parser.add_argument("--tests", nargs="+", default=TESTS, metavar="TEST", help="run only these tests")
    asked = parser.parse_args()
    listed = survivors_in(asked.retry) if asked.retry else None
    paths = [path.resolve() for path in asked.paths] or [ROOT / line.partition(":")[0] for line in listed or ()]
    options = ["-q", "-s", "--tb=no", "-p", "no:cacheprovider", "-p", "no:pytest-qt"]
    return pytest.main([*options, *asked.tests], [Mutator(paths or [ROOT / "app" / "engine"], listed)])


if __name__ == "__main__":
    sys.exit(main())
