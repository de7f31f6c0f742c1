"""A named value that remembers where it came from."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from math import nan
from operator import attrgetter
from typing import Literal, get_args

import numpy as np

from app.engine.calc.values import Value
from app.engine.paths import Path
from app.engine.units.kinds import Kind, Unit, Units, unit_named

Origin = Literal["input", "stated", "formula", "missing"]

OURS = "Pattress rule"  # the reference of a rule that no source gives


@dataclass(slots=True, eq=False)
class Term:
    """Never changed once made. `symbol`, `meaning` and `note` are marked up (see `markup`); `ref` is plain."""

    symbol: str
    meaning: str
    value: Value
    kind: Kind
    ref: str = ""
    note: str = ""
    origin: Origin = "stated"
    formula: "Formula | None" = None
    arguments: tuple["Term", ...] = ()
    detail: Callable[[int, Units], str] | None = None  # more of the note, for one anchor; made only when asked for
    field: Path = ()  # where to enter one that is missing

    def __float__(self) -> float:
        return float(self.value)

    def at(self, index: int) -> float:
        """The value for one anchor."""
        value = self.value
        if type(value) is float:
            return value
        return float(value.item(index) if isinstance(value, np.ndarray) and value.ndim else value)

    def called(self, symbol: str = "", meaning: str = "", ref: str = "", note: str = "") -> "Term":
        """The same value and working under other words."""
        return Term(
            symbol or self.symbol,
            meaning or self.meaning,
            self.value,
            self.kind,
            ref or self.ref,
            note or self.note,
            self.origin,
            self.formula,
            self.arguments,
            self.detail,
            self.field,
        )

    def walk(self) -> Iterator["Term"]:
        """Everything that this term rests on, then the term itself."""
        for argument in self.arguments:
            yield from argument.walk()
        yield self


def stated(
    symbol: str, meaning: str, value: Value, kind: Kind, ref: str = "", note: str = "", using: tuple[Term, ...] = ()
) -> Term:
    """A value from a table, from geometry or from a solver. `note` says in words how; `using` is written first."""
    return Term(symbol, meaning, value, kind, ref, note, "stated", None, using)


def missing(symbol: str, meaning: str, kind: Kind, cure: str, field: Path = ()) -> Term:
    """A value that is needed and not known. Any check that rests on it is incomplete, and says `cure` (plain text).

    `field` is where to enter it: a path from the item, or one that starts with "wall" or "site".
    """
    return Term(symbol, meaning, nan, kind, "", cure, "missing", field=field)


_ONLY_TERMS, _VALUE = frozenset({Term}), attrgetter("value")


class Formula:
    """A function that is written once and gives the number, the sweep and the printed equation."""

    def __init__(
        self,
        function: Callable[..., Value],
        symbol: str,
        meaning: str,
        ref: str,
        note: str,
        valid_in: Mapping[str, str],
    ) -> None:
        self.function, self.symbol, self.meaning, self.ref, self.note = function, symbol, meaning, ref, note
        kinds: dict[str, Kind] = {name: get_args(hint)[1] for name, hint in function.__annotations__.items()}
        self.kind = kinds.pop("return")
        self.parameters = kinds
        self.valid_in = {unit_kind: unit_named(unit) for unit_kind, unit in valid_in.items()}

    def unit_for(self, kind: Kind) -> Unit:
        """The unit in which an empirical formula takes or gives a quantity of this kind."""
        return self.valid_in[kind.name] if kind.base else Unit("", 1.0)

    def __call__(self, *operands: Term | Value) -> Term:
        """Operands are terms. A bare number or array takes the parameter's name as its symbol."""
        arguments: tuple[Term, ...] = operands  # type: ignore[assignment]  # `cast` is a call, in the hottest path
        if not _ONLY_TERMS.issuperset(map(type, operands)):
            arguments = tuple(
                operand if isinstance(operand, Term) else Term(name, "", operand, kind, origin="input")
                for operand, (name, kind) in zip(operands, self.parameters.items(), strict=True)
            )
        try:
            if self.valid_in:
                numbers = [
                    term.value / self.unit_for(kind).size
                    for term, kind in zip(arguments, self.parameters.values(), strict=True)
                ]
                value = self.function(*numbers) * self.unit_for(self.kind).size
            else:
                value = self.function(*map(_VALUE, arguments))
        except (ZeroDivisionError, OverflowError):
            value = nan
        if isinstance(value, complex):
            value = nan
        return Term(self.symbol, self.meaning, value, self.kind, self.ref, self.note, "formula", self, arguments)


def formula(
    symbol: str, meaning: str, ref: str = "", note: str = "", valid_in: Mapping[str, str] | None = None
) -> Callable[[Callable[..., Value]], Formula]:
    """Makes a function a formula. Annotate each parameter and the result with its kind (`calc.Force`).

    An empirical formula names the units that it holds in, by kind: `valid_in={"length": "in", "force": "lb"}`.
    """
    return lambda function: Formula(function, symbol, meaning, ref, note, valid_in or {})
