"""What formulas use in place of `min`, `if` and `math`. Each works on numbers, arrays, quantities and expressions."""

from collections.abc import Callable
from functools import reduce
from math import isnan, nan
from typing import cast, overload

import numpy as np

from app.engine.calc.expression import BY_VALUE, Expression, Operand, Text, call
from app.engine.calc.values import Truth, Value
from app.engine.records import replace
from app.engine.units.display import TOLERANCE

# numpy takes ten times as long over lone numbers. Results are numpy's all the same: those can be divided by zero.
_NUMBERS = frozenset({int, float, np.float64})
_EXTREMES: dict[str, tuple[Callable[..., float], np.ufunc]] = {"min": (min, np.minimum), "max": (max, np.maximum)}


def _expressions(*operands: object) -> list[Expression]:
    """All of them as expressions if a formula is writing itself out; otherwise none."""
    if Expression not in map(type, operands):
        return []
    return [Expression.of(cast(Operand, operand)) for operand in operands]


def _apply(name: str, function: Callable[..., Value], *operands: Value) -> Value:
    if Expression not in map(type, operands):
        return function(*operands)
    parts = _expressions(*operands)
    return cast(Value, call(name, float(function(*(part.value for part in parts))), *parts))


def _extreme(name: str, operands: tuple[Value, ...]) -> Value:
    of_numbers, of_arrays = _EXTREMES[name]
    if _NUMBERS.issuperset(map(type, operands)):
        return np.float64(nan if any(map(isnan, operands)) else of_numbers(operands))
    if Expression not in map(type, operands):
        return reduce(of_arrays, operands)
    return _apply(name, lambda *values: _extreme(name, values), *operands)


def least(*operands: Value) -> Value:
    """The smallest; NaN if any is NaN."""
    return _extreme("min", operands)


def greatest(*operands: Value) -> Value:
    """The largest; NaN if any is NaN."""
    return _extreme("max", operands)


def clamp(value: Value, low: Value, high: Value) -> Value:
    return least(greatest(value, low), high)


def sqrt(value: Value) -> Value:
    return _apply("√", np.sqrt, value)


def ln(value: Value) -> Value:
    return _apply("ln", np.log, value)


def log(value: Value) -> Value:
    """To base 10."""
    return _apply("log", np.log10, value)


def exp(value: Value) -> Value:
    return _apply("exp", np.exp, value)


def cos(angle: Value) -> Value:
    return _apply("cos", np.cos, angle)


def sin(angle: Value) -> Value:
    return _apply("sin", np.sin, angle)


def tan(angle: Value) -> Value:
    return _apply("tan", np.tan, angle)


def round_up(number: Value) -> Value:
    """The next whole number, forgiving rounding error: 4.2 / 0.6 gives 7."""
    return _apply("ceil", lambda value: np.ceil(value - TOLERANCE * abs(value)), number)


def magnitude(value: Value) -> Value:
    return value.__abs__()  # the built-in `abs` loses the type of a number or an array


@overload
def at_most(a: float, b: float) -> bool: ...
@overload
def at_most(a: Value, b: Value) -> Truth: ...
def at_most(a: Value, b: Value) -> Truth:
    """`a ≤ b`, the one comparison of the engine: designs sit on limits, and 3 × 25.4 < 76.2 in floating point."""
    kinds: tuple[type, type] = type(a), type(b)
    if Expression not in kinds:
        return a <= b + TOLERANCE * b.__abs__()
    left, right = _expressions(a, b)
    holds = at_most(left.value, right.value)
    sign = "≤" if holds else ">"
    symbols = Text(f"{left.symbols.text} {sign} {right.symbols.text}")
    numbers = Text(f"{left.numbers.text} {sign} {right.numbers.text}")
    return cast(Truth, Expression(float(holds), symbols, numbers, BY_VALUE))


def choose(condition: Truth, a: Value, b: Value, why: tuple[str, str]) -> Value:
    """`a` where `condition` (from `at_most`) holds, else `b`. The sheet gives the matching half of `why`."""
    if isinstance(condition, bool | np.bool_) and _NUMBERS.issuperset(map(type, (a, b))):
        return np.float64(a if condition else b)
    if Expression not in map(type, (condition,)):
        chosen = np.where(condition, a, b)
        return chosen[()] if isinstance(chosen, np.ndarray) else chosen
    test, first, second = _expressions(condition, a, b)
    taken, reason = (first, why[0]) if test.value else (second, why[1])
    note = f"{reason}, as {test.symbols.text}: {test.numbers.text}."
    return cast(Value, replace(taken, notes=(note, *taken.notes)))
