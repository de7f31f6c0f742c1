"""The working as data, and its writing out: a walk back from each check to the inputs."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from math import isnan, nan
from typing import cast

import numpy as np

from app.engine.calc.check import Check, Verdict
from app.engine.calc.expression import ATOM, MEASURE, SUM, Expression, Operand, Text
from app.engine.calc.markup import literal
from app.engine.calc.term import Formula, Term
from app.engine.records import record
from app.engine.units.display import show, show_decimal, show_in, show_number, show_utilisation
from app.engine.units.kinds import RATIO, Unit, Units

_SPELT = {"in": "inches", "in²": "square inches"}  # which would follow the word "in"


@record
class Table:
    """Plain-text cells under marked-up headings."""

    title: str
    headings: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


Entry = Term | Check | Table | str  # a string is a marked-up remark


@record
class Step:
    """One heading of the working. Steps are numbered as they are written."""

    title: str
    entries: tuple[Entry, ...]


@dataclass(slots=True)
class Line:
    """`symbol = equation = substituted = result`, leaving out the empty ones. All but `ref` is marked up."""

    ref: str = ""
    meaning: str = ""
    symbol: str = ""
    equation: str = ""
    substituted: str = ""
    result: str = ""
    note: str = ""
    verdict: Verdict | None = None  # set on the line that closes a check
    term: Term | None = None

    @property
    def parts(self) -> tuple[str, ...]:
        """What stands between the equals signs."""
        return tuple(dict.fromkeys(filter(None, (self.symbol, self.equation, self.substituted, self.result))))


def _measure(text: str) -> int:
    """How tightly a number with its unit binds."""
    return SUM if text[0] == "−" else MEASURE if " " in text or "°" in text else ATOM


def _written(formula: Formula, symbols: Iterable[str], numbers: Iterable[tuple[float, str, int]]) -> Expression:
    operands = [
        Expression(number, Text(symbol, MEASURE if " " in symbol else ATOM), Text(text, binding))
        for symbol, (number, text, binding) in zip(symbols, numbers, strict=True)
    ]
    with np.errstate(all="ignore"):
        return Expression.of(cast(Operand, formula.function(*operands)))


@lru_cache(maxsize=4096)
def _form(formula: Formula, symbols: tuple[str, ...], bindings: tuple[int, ...]) -> Expression | None:
    """With `{0}` for its first number, and so on. None if the way that it is written depends on them."""
    written = _written(formula, symbols, ((nan, f"{{{place}}}", binding) for place, binding in enumerate(bindings)))
    return None if written.notes else written


class _Figures(dict[Term, tuple[float, str]]):
    """Each term's value for one anchor, and its decimal, which is shown again wherever the term is used."""

    def __init__(self, units: Units, index: int) -> None:
        self.units, self.index = units, index

    def __missing__(self, term: Term) -> tuple[float, str]:
        value = term.at(self.index)
        self[term] = found = value, show_decimal(value, term.kind, self.units)
        return found

    def shown(self, term: Term) -> str:
        return self[term][1] if self.units == "SI" else show(self[term][0], term.kind, self.units)


def term_line(term: Term, units: Units, index: int = 0) -> Line:
    return _term_line(term, _Figures(units, index))


def _term_line(term: Term, figures: _Figures) -> Line:
    value, formula, units, note = figures[term][0], term.formula, figures.units, term.note
    is_known = not isnan(value)
    result = figures.shown(term) if is_known else "not known"
    if formula is None:
        note = literal(note) if term.origin == "missing" else note
        if term.detail:
            note = f"{note} {term.detail(figures.index, units)}".strip()
        return Line(term.ref, term.meaning, term.symbol, "", "", result, note, None, term)
    symbols, numbers, texts = [], [], []
    for argument, kind in zip(term.arguments, formula.parameters.values(), strict=True):
        number, text = figures[argument]
        if formula.valid_in:
            number /= formula.unit_for(kind).size
        symbols.append(argument.symbol)
        numbers.append(number)
        texts.append(show_number(number) if formula.valid_in or kind is RATIO else text)
    bindings = tuple(map(_measure, texts))
    if written := _form(formula, tuple(symbols), bindings):
        substituted = written.numbers.text.format(*texts)
    else:
        written = _written(formula, symbols, zip(numbers, texts, bindings, strict=True))
        substituted, note = written.numbers.text, " ".join(filter(None, (note, *dict.fromkeys(written.notes))))
    if formula.valid_in:
        note = " ".join(filter(None, (note, _empirical(formula, value, term.kind.unit(units)))))
    substituted = substituted if is_known else ""
    return Line(term.ref, term.meaning, term.symbol, written.symbols.text, substituted, result, note, None, term)


def _empirical(formula: Formula, value: float, shown_in: Unit) -> str:
    used = dict.fromkeys(formula.unit_for(kind).symbol for kind in (*formula.parameters.values(), formula.kind))
    native = formula.unit_for(formula.kind)
    giving = "" if native == shown_in or isnan(value) else f", giving {show_in(value, native)}"
    return f"Empirical: worked in {', '.join(_SPELT.get(unit, unit) for unit in used if unit)}{giving}."


def check_line(check: Check, units: Units, index: int = 0) -> Line:
    return _check_line(check, _Figures(units, index))


def _check_line(check: Check, figures: _Figures) -> Line:
    index = figures.index
    verdict, used = check.verdict(index), check.utilisation(index)
    title = literal(f"{check.title}, {check.where}" if check.where else check.title)
    note, is_unknown = "" if verdict == "pass" else literal(check.remark(verdict)), verdict != "fail" and isnan(used)
    demand, capacity = check.demand, check.capacity
    if check.role == "rule":
        return Line(demand.ref, title, note=note, verdict=verdict)
    if check.is_strength:
        result = show_utilisation(used)
        if capacity.symbol == "1" or is_unknown:
            return Line("", title, demand.symbol if capacity.symbol == "1" else "", "", "", result, note, verdict)
        asked, given = figures[demand][1], figures[capacity][1]
        below = f"({capacity.symbol})" if " " in capacity.symbol else capacity.symbol
        return Line("", title, "", f"{demand.symbol} / {below}", f"{asked} / {given}", result, note, verdict)
    provided, limit = (capacity, demand) if check.role == "least" else (demand, capacity)
    sign = ("<≥" if check.role == "least" else ">≤")[verdict == "pass"]
    left, right = figures.shown(provided), figures.shown(limit)
    for digits in range(4, 10) if verdict == "fail" else ():  # a narrow miss must not print as 76.2 < 76.2
        if left == right:
            left, right = (show(term.at(index), term.kind, figures.units, digits) for term in (provided, limit))
    comparison = f"{provided.symbol} = {left} {sign} {limit.symbol} = {right}"
    return Line(limit.ref, title, equation="" if is_unknown else comparison, note=note, verdict=verdict)


class Writer:
    """Writes entries for one anchor, each term once, after all that it rests on."""

    def __init__(self, units: Units, index: int = 0) -> None:
        self._figures = _Figures(units, index)
        self._visited: set[Term] = set()
        self._standing: dict[str, Line] = {}

    def write(self, entries: Iterable[Entry]) -> list[Line | Table]:
        lines: list[Line | Table] = []
        for entry in entries:
            if isinstance(entry, Term):
                if entry not in self._visited:
                    self._add(entry, lines)
            elif isinstance(entry, Check):
                for term in (entry.demand, entry.capacity) if entry.role != "rule" else ():
                    # The comparison itself shows a limit that is only a figure from a table.
                    is_wanted = term.origin != "input" and (entry.is_strength or term.arguments or term.note)
                    if is_wanted and term not in self._visited:
                        self._add(term, lines)
                lines.append(_check_line(entry, self._figures))
            else:
                lines.append(Line(note=entry) if isinstance(entry, str) else entry)
        return lines

    def _add(self, term: Term, lines: list[Line | Table]) -> None:
        self._visited.add(term)
        for argument in term.arguments:
            if argument.origin != "input" and argument not in self._visited:
                self._add(argument, lines)
        line = _term_line(term, self._figures)
        before = self._standing.get(line.symbol)
        if before is None or (before.meaning, before.parts) != (line.meaning, line.parts):
            self._standing[line.symbol] = line
            lines.append(line)
