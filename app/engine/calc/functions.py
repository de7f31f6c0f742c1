"""What formulas use in place of `min`, `if` and `math`. Each works on numbers, arrays, quantities and expressions."""

from collections.abc import Callable
from dataclasses import replace
from functools import reduce
from typing import Any

import numpy as np

from app.engine.calc.expression import Expression, Text, call
from app.engine.units.display import TOLERANCE


def _apply(name: str, function: Callable[..., Any], *operands: Any) -> Any:
    if any(type(operand) is Expression for operand in operands):
        return call(name, function(*(Expression.of(operand).value for operand in operands)), *operands)
    return function(*operands)


def least(*operands: Any) -> Any:
    """The smallest; NaN if any is NaN."""
    return _apply("min", lambda *values: reduce(np.minimum, values), *operands)


def greatest(*operands: Any) -> Any:
    """The largest; NaN if any is NaN."""
    return _apply("max", lambda *values: reduce(np.maximum, values), *operands)


def clamp(value: Any, low: Any, high: Any) -> Any:
    return least(greatest(value, low), high)


def sqrt(value: Any) -> Any:
    return _apply("√", np.sqrt, value)


def cos(angle: Any) -> Any:
    return _apply("cos", np.cos, angle)


def sin(angle: Any) -> Any:
    return _apply("sin", np.sin, angle)


def tan(angle: Any) -> Any:
    return _apply("tan", np.tan, angle)


def round_up(number: Any) -> Any:
    """The next whole number, forgiving rounding error: 4.2 / 0.6 gives 7."""
    return _apply("ceil", lambda value: np.ceil(value - TOLERANCE * abs(value)), number)


def at_most(a: Any, b: Any) -> Any:
    """`a ≤ b`, the one comparison of the engine: designs sit on limits, and 3 × 25.4 < 76.2 in floating point."""
    if type(a) is not Expression and type(b) is not Expression:
        return a <= b + TOLERANCE * abs(b)
    a, b = Expression.of(a), Expression.of(b)
    holds = at_most(a.value, b.value)
    sign = "≤" if holds else ">"
    symbols, numbers = f"{a.symbols.text} {sign} {b.symbols.text}", f"{a.numbers.text} {sign} {b.numbers.text}"
    return Expression(float(holds), Text(symbols), Text(numbers))


def choose(condition: Any, a: Any, b: Any, why: tuple[str, str]) -> Any:
    """`a` where `condition` (from `at_most`) holds, else `b`. The sheet gives the matching half of `why`."""
    if type(condition) is not Expression:
        chosen = np.where(condition, a, b)
        return chosen[()] if isinstance(chosen, np.ndarray) else chosen
    taken, reason = (Expression.of(a), why[0]) if condition.value else (Expression.of(b), why[1])
    note = f"{reason}, as {condition.symbols.text}: {condition.numbers.text}."
    return replace(taken, notes=(note, *taken.notes))
