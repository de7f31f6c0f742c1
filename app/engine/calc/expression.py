"""The object that a formula is called with to write itself out, in symbols and in numbers at once."""

from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from math import isfinite, pi
from typing import TypeAlias

from app.engine.units.display import show_number

SUM, QUOTIENT, PRODUCT, MEASURE, POWER, ATOM = range(6)  # how tightly a piece of text binds


# An empty note. Only an expression with no notes is written in the same way whatever its numbers.
BY_VALUE = ("",)

Operand: TypeAlias = "Expression | float"


@dataclass(slots=True)
class Text:
    text: str
    binding: int = ATOM

    def within(self, binding: int) -> str:
        return self.text if self.binding >= binding else f"({self.text})"


class NamedConstant(float):
    """A constant that prints by name, and keeps the name through `0.5 * PI` and `PI / 4`."""

    written: Text

    def __new__(cls, value: float, written: Text) -> "NamedConstant":
        self = super().__new__(cls, value)
        self.written = written
        return self

    def __rmul__(self, other: float) -> float:
        if type(other) not in (int, float):
            return NotImplemented
        return NamedConstant(other * float(self), Text(f"{_constant(other).text} × {self.written.text}", PRODUCT))

    def __truediv__(self, other: float) -> float:
        if type(other) not in (int, float):
            return float(self) / other
        return NamedConstant(float(self) / other, Text(f"{self.written.text} / {_constant(other).text}", QUOTIENT))


PI = NamedConstant(pi, Text("π"))


def _constant(value: float) -> Text:
    if isinstance(value, NamedConstant):
        return value.written
    return _figure(value)


@lru_cache(maxsize=1024)
def _figure(value: float) -> Text:
    fraction = Fraction(value if isfinite(value) else 0).limit_denominator(100)
    if round(value, 6) != value and float(fraction) == value:
        return Text(f"{fraction.numerator}/{fraction.denominator}", SUM)
    return Text(show_number(value, 7), SUM if value < 0 else ATOM)


@dataclass(slots=True)
class Expression:
    """Never changed once made."""

    value: float
    symbols: Text
    numbers: Text
    notes: tuple[str, ...] = ()

    __array_ufunc__ = None  # so that a numpy number defers to the reflected operators

    @staticmethod
    def of(operand: Operand) -> "Expression":
        if isinstance(operand, Expression):
            return operand
        written = _constant(operand)
        return Expression(float(operand), Text(written.text.replace(" × π", " π"), written.binding), written)

    def _join(self, sign: str, other: "Expression", value: float, binding: int, left: int, right: int) -> "Expression":
        second = other.symbols.within(right)
        between = " " if sign == "×" and not second[0].isdigit() else f" {sign} "
        symbols = Text(f"{self.symbols.within(left)}{between}{second}", binding)
        numbers = Text(f"{self.numbers.within(left)} {sign} {other.numbers.within(right)}", binding)
        return Expression(value, symbols, numbers, self.notes + other.notes)

    def __add__(self, other: Operand) -> "Expression":
        other = Expression.of(other)
        return self._join("+", other, self.value + other.value, SUM, SUM, QUOTIENT)

    def __sub__(self, other: Operand) -> "Expression":
        other = Expression.of(other)
        return self._join("−", other, self.value - other.value, SUM, SUM, QUOTIENT)

    def __mul__(self, other: Operand) -> "Expression":
        other = Expression.of(other)
        return self._join("×", other, self.value * other.value, PRODUCT, PRODUCT, PRODUCT)

    def __truediv__(self, other: Operand) -> "Expression":
        other = Expression.of(other)
        value = self.value / other.value if other.value else self.value * float("inf")
        return self._join("/", other, value, QUOTIENT, PRODUCT, MEASURE)

    def __radd__(self, other: Operand) -> "Expression":
        return Expression.of(other) + self

    def __rsub__(self, other: Operand) -> "Expression":
        return Expression.of(other) - self

    def __rmul__(self, other: Operand) -> "Expression":
        return Expression.of(other) * self

    def __rtruediv__(self, other: Operand) -> "Expression":
        return Expression.of(other) / self

    def __neg__(self) -> "Expression":
        symbols, numbers = (Text(f"−{text.within(PRODUCT)}", SUM) for text in (self.symbols, self.numbers))
        return Expression(-self.value, symbols, numbers, self.notes)

    def __abs__(self) -> "Expression":
        return call("abs", abs(self.value), self)

    def __pow__(self, exponent: Operand) -> "Expression":
        notes = self.notes + (exponent.notes + BY_VALUE if isinstance(exponent, Expression) else ())
        exponent = Expression.of(exponent)

        def raised(base: Text, power: Text) -> Text:
            bare = power.text.replace(".", "").isdigit()
            mark = {"2": "²", "3": "³", "4": "⁴"}.get(power.text) or (f"^{power.text}" if bare else f"^({power.text})")
            return Text(base.within(ATOM) + mark, POWER)

        real = self.value > 0 or (exponent.value > 0 and (self.value == 0 or exponent.value % 1 == 0))
        value = self.value**exponent.value if real else float("nan")
        symbols, numbers = raised(self.symbols, exponent.symbols), raised(self.numbers, exponent.numbers)
        return Expression(value, symbols, numbers, notes)


def call(name: str, value: float, *operands: Operand) -> Expression:
    """A function applied: `min(a, b)`."""
    parts = [Expression.of(operand) for operand in operands]
    return Expression(
        float(value),
        Text(f"{name}({', '.join(part.symbols.text for part in parts)})"),
        Text(f"{name}({', '.join(part.numbers.text for part in parts)})"),
        tuple(note for part in parts for note in part.notes),
    )
