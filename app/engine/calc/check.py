"""A demand set against a capacity."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import reduce
from math import inf, isnan
from typing import Literal, NamedTuple

import numpy as np

from app.engine.calc.functions import at_most
from app.engine.calc.term import Term, missing, stated
from app.engine.calc.values import Truth, Value, anywhere, everywhere, highest
from app.engine.paths import Path
from app.engine.records import cached_property, replace
from app.engine.units.kinds import NUMBER, RATIO

Verdict = Literal["pass", "fail", "incomplete", "by_others"]
VERDICT_WORDS: dict[Verdict, str] = {
    "pass": "PASS",
    "fail": "FAIL",
    "incomplete": "INCOMPLETE",
    "by_others": "BY OTHERS",
}


def overall(verdicts: Iterable[Verdict]) -> Verdict:
    """Any failure fails. What others check does not stand in the way, but nothing checked is no pass."""
    found = set(verdicts) - {"by_others"}
    return "fail" if "fail" in found else "pass" if found == {"pass"} else "incomplete"


def _at(truth: Truth, index: int) -> bool:
    return bool(truth.item(index) if isinstance(truth, np.ndarray) and truth.ndim else truth)


class BestCase(NamedTuple):
    """The capacity that a check would have if a figure that was not given were as good as it can be."""

    capacity: Value
    lacking: Term  # from `missing`


@dataclass(eq=False)
class Check:
    """Holds when demand ≤ capacity. Never changed once made. Its words are plain text."""

    id: str
    title: str
    demand: Term
    capacity: Term
    where: str = ""  # the leaf or edge, when an id is checked more than once
    cure: str = ""  # what to do when it fails
    role: Literal["strength", "least", "greatest", "rule"] = "strength"  # all but the first only pass or fail
    best: BestCase | None = None  # a shortfall that this would make good is unknown, and no failure
    settled_by: str = ""  # the key of the statement that can stand in for it while it lacks data
    finding: str = ""  # what can be told all the same: printed beside that statement
    statement: str = ""  # the engineer's, once it stands in
    ratio: Value = field(init=False)  # infinite for no capacity, NaN for no data

    def __post_init__(self) -> None:
        demand, capacity = self.demand.value, self.capacity.value
        if isinstance(capacity, float | int):
            self.ratio = demand / capacity if capacity > 0 or isnan(capacity) else np.abs(demand) + inf
        elif capacity.size and capacity.item(capacity.argmin()) > 0 and highest(capacity) < inf:
            self.ratio = demand / capacity
        else:
            with np.errstate(all="ignore"):
                self.ratio = np.where(capacity <= 0, inf, demand / capacity)[()]

    @property
    def is_strength(self) -> bool:
        return self.role == "strength"

    @property
    def holds(self) -> Truth:
        """Met, or left to others."""
        return self._is_met | self.is_unknown if self.statement else self._is_met

    @cached_property
    def _is_met(self) -> Truth:
        if self.is_strength:
            return at_most(self.ratio, 1.0) & (self.ratio >= 0)
        return at_most(self.demand.value, self.capacity.value)

    @cached_property
    def is_met_everywhere(self) -> bool:
        return everywhere(self._is_met)

    @property
    def _may_yet_hold(self) -> Truth:
        return self.best is not None and np.logical_not(self._is_met) & at_most(self.demand.value, self.best.capacity)

    @property
    def is_unknown(self) -> Truth:
        """Where it lacks data."""
        return np.isnan(self.ratio) | self._may_yet_hold if self.lacks else False

    def _missing(self) -> list[Term]:
        found = [self.best.lacking] if self.best and anywhere(self._may_yet_hold) else []
        if anywhere(self.ratio != self.ratio):
            found += (term for term in (*self.demand.walk(), *self.capacity.walk()) if term.origin == "missing")
        return found

    @cached_property
    def lacks(self) -> str:
        """What the user must supply before this can be checked; empty if nothing."""
        return " ".join(dict.fromkeys([term.note for term in self._missing()]))

    @property
    def lacking_field(self) -> Path:
        """Where to enter the first thing that it lacks."""
        return next((term.field for term in self._missing() if term.field), ())

    def left_to_others(self, statement: str) -> "Check":
        """A statement settles only what lacks data: where the check fails, it still fails."""
        return replace(self, statement=statement) if statement and self.lacks else self

    def utilisation(self, index: int = 0) -> float:
        ratio = self.ratio
        return float(ratio.item(index) if isinstance(ratio, np.ndarray) and ratio.ndim else ratio)

    def verdict(self, index: int = 0) -> Verdict:
        if _at(self._is_met, index):
            return "pass"
        if not _at(self.is_unknown, index):
            return "fail"
        return "by_others" if self.statement else "incomplete"

    def remark(self, verdict: Verdict) -> str:
        """What to say beside that verdict."""
        if verdict in ("pass", "fail"):
            return self.cure if verdict == "fail" else ""
        words = (
            (self.finding, self.lacks) if verdict == "incomplete" else (f"By others: {self.statement}.", self.finding)
        )
        return " ".join(filter(None, words))

    def as_term(self, symbol: str) -> Term:
        """The utilisation, for use in an interaction formula."""
        using = (self.demand, self.capacity)
        note = f"{self.demand.symbol} / {self.capacity.symbol}"
        return stated(symbol, f"Utilisation: {self.title.lower()}", self.ratio, RATIO, note=note, using=using)


def least_limit(id: str, title: str, provided: Term, required: Term, cure: str, where: str = "") -> Check:
    """A detailing limit: `provided` must reach `required`."""
    return Check(id, title, required, provided, where, cure, "least")


def greatest_limit(id: str, title: str, provided: Term, allowed: Term, cure: str, where: str = "") -> Check:
    """A detailing limit: `provided` must not exceed `allowed`."""
    return Check(id, title, provided, allowed, where, cure, "greatest")


def rule(id: str, title: str, holds: bool, cure: str, ref: str = "") -> Check:
    """A detailing limit with no number to it."""
    broken = Term("", "", float(not holds), NUMBER, ref, origin="input")
    return Check(id, title, broken, Term("", "", 0.0, NUMBER, ref, origin="input"), "", cure, "rule")


def unchecked(id: str, title: str, cure: str, field: Path = (), settled_by: str = "", finding: str = "") -> Check:
    """A check that the job needs and that was not made. `field` is as for `missing`."""
    unknown, none = missing("", "", NUMBER, cure, field), Term("", "", 0.0, NUMBER, origin="input")
    return Check(id, title, unknown, none, role="rule", settled_by=settled_by, finding=finding)


def unity(id: str, title: str, total: Term, cure: str = "", where: str = "") -> Check:
    """An interaction check: `total` must not exceed 1."""
    return Check(id, title, total, Term("1", "", 1.0, NUMBER, origin="input"), where, cure)


def worst_ratio(symbol: str, meaning: str, checks: Iterable[Check]) -> Term:
    """The highest utilisation among `checks`, for use in an interaction formula."""
    checks = tuple(checks)
    value = reduce(np.maximum, [check.ratio for check in checks])
    titles = "; ".join(dict.fromkeys([check.title for check in checks])).lower()
    using = tuple([term for check in checks for term in (check.demand, check.capacity)])
    return stated(symbol, meaning, value, RATIO, note=f"The highest of: {titles}.", using=using)
