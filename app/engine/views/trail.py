"""The figures behind an item's checks, each fixed at one anchor. A figure that is worked alike twice is one figure."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from app.engine.calc import Check, Entry, Step, Table, Term, Verdict, at_most
from app.engine.model.outcome import DesignVariable, Outcome
from app.engine.project.check_result import CheckResult
from app.engine.project.item_result import ItemResult
from app.engine.units.kinds import LENGTH, Units

FURTHER = "Further checks"  # the title of each leg but the first
_ENDLESS = 1e6  # mm: a typical anchor's distance to an edge that it does not have


def rounded(value: float) -> str:
    """Equal for values that differ only by rounding, and for two that are not known."""
    return f"{value + 0.0:.9g}"


@dataclass(frozen=True, eq=False, slots=True)
class Figure:
    term: Term
    anchor: int
    value: float
    detail: str
    arguments: tuple["Figure", ...]

    @property
    def standing(self) -> tuple[str, str]:
        """What a reader takes from it."""
        return self.term.symbol, rounded(self.value)


class Judgement(NamedTuple):
    check: Check
    anchor: int
    figures: tuple[Figure, ...]  # the demand and the capacity; none for a rule

    @property
    def verdict(self) -> Verdict:
        return self.check.verdict(self.anchor)

    @property
    def utilisation(self) -> float:
        return self.check.utilisation(self.anchor)


class Idle(NamedTuple):
    """Checks with no demand, and the interactions that this leaves with nothing to add."""

    checks: tuple[Check, ...]
    interactions: tuple[Check, ...]


Mark = Figure | Judgement | Idle | Table | str


class Stage(NamedTuple):
    title: str
    marks: tuple[Mark, ...]


class Leg(NamedTuple):
    """The checks of one anchor under one load case."""

    anchor: int
    case: str  # its name, if the item has several
    stages: tuple[Stage, ...]

    @property
    def marks(self) -> Iterator[Mark]:
        return (mark for stage in self.stages for mark in stage.marks)


class Trail(NamedTuple):
    part: ItemResult
    legs: tuple[Leg, ...]  # the worst anchor, then the checks that are worse at another, or under another load case
    typical: Outcome | None


def beneath(marks: Iterable[Mark], seen: set[Figure]) -> Iterator[Figure]:
    """Each figure that is not yet in `seen`, after all that it rests on. Adds them to it."""
    for mark in marks:
        if isinstance(mark, Judgement):
            yield from beneath(mark.figures, seen)
        elif isinstance(mark, Figure) and mark not in seen:
            seen.add(mark)
            yield from beneath(mark.arguments, seen)
            yield mark


def design_variable(part: ItemResult) -> DesignVariable | None:
    return next((variable for variable in part.variables if not variable.is_what_if), None)


@dataclass
class Tracer:
    """One for a whole sheet, so that figures can be told the same by identity."""

    units: Units
    _known: dict[tuple[object, ...], Figure] = field(default_factory=dict)

    def trail(self, part: ItemResult) -> Trail:
        typical, found = _typical(part), dict[Term, Figure]()
        if typical and part.count > 1:
            self.marks((check for check in typical.checks if check.is_strength), 0, found)
        # The guides work a typical anchor. Where the worst has the same figure, theirs is the working to show.
        unreal: set[Figure] = set()
        for figure in found.values():  # each after its arguments
            if (figure.term.kind is LENGTH and figure.value >= _ENDLESS) or not unreal.isdisjoint(figure.arguments):
                unreal.add(figure)
        plainer = {figure.standing: figure for figure in found.values() if figure.term.formula and figure not in unreal}
        legs = [Leg(part.worst, part.case_name, self._stages(part.outcome.steps, part.worst, plainer))]
        for (case, anchor), checks in _elsewhere(part).items():
            outcome = part.evaluation.cases[case]
            name = outcome.load.nature.case if outcome.load and len(part.evaluation.cases) > 1 else ""
            is_whole = len(checks) == len(outcome.checks)
            steps = outcome.steps if is_whole else (Step("", tuple(found.check for found in checks)),)
            legs.append(Leg(anchor, name, self._stages(steps, anchor, plainer)))
        return Trail(part, tuple(legs), typical)

    def marks(
        self,
        entries: Iterable[Entry],
        anchor: int,
        found: dict[Term, Figure] | None = None,
        plainer: Mapping[tuple[str, str], Figure] | None = None,
    ) -> list[Mark]:
        done = {} if found is None else found

        def figure(term: Term) -> Figure:
            if term not in done:
                value = term.at(anchor)
                standing = term.symbol, rounded(value)
                if plainer and standing in plainer:
                    return plainer[standing]
                arguments = tuple(map(figure, term.arguments))
                detail = term.detail(anchor, self.units) if term.detail else ""
                key = (standing, term.meaning, term.origin, term.formula, term.ref, term.note, detail, arguments)
                if key not in self._known:
                    self._known[key] = Figure(term, anchor, value, detail, arguments)
                done[term] = self._known[key]
            return done[term]

        def mark(entry: Entry) -> Mark:
            if isinstance(entry, Check):
                ends = () if entry.role == "rule" else (figure(entry.demand), figure(entry.capacity))
                return Judgement(entry, anchor, ends)
            return figure(entry) if isinstance(entry, Term) else entry

        return list(map(mark, entries))

    def _stages(
        self, steps: Iterable[Step], anchor: int, plainer: Mapping[tuple[str, str], Figure]
    ) -> tuple[Stage, ...]:
        found: dict[Term, Figure] = {}
        stages = [Stage(step.title, tuple(self.marks(step.entries, anchor, found, plainer))) for step in steps]
        return _without_idle(stages)


def _typical(part: ItemResult) -> Outcome | None:
    variable = design_variable(part)
    if variable is None:
        return None
    with np.errstate(all="ignore"):
        cases = part.typical(variable, variable.value)
    return cases[min(part.governing.case if part.governing else 0, len(cases) - 1)] if cases else None


def _elsewhere(part: ItemResult) -> dict[tuple[int, int], list[CheckResult]]:
    groups: dict[tuple[int, int], list[CheckResult]] = {}
    for found in part.checks:
        if part.evaluation.cases[found.case] is not part.outcome or found.anchor != part.worst:
            groups.setdefault((found.case, found.anchor), []).append(found)
    return groups


def _without_idle(stages: list[Stage]) -> tuple[Stage, ...]:
    """Checks with no demand become one mark, in the place of the last. What only they rest on goes."""
    judged = [mark for stage in stages for mark in stage.marks if isinstance(mark, Judgement)]
    strength = [mark for mark in judged if mark.check.is_strength and mark.verdict in ("pass", "fail")]
    idle = [mark for mark in strength if mark.figures[0].value == 0 and mark.verdict == "pass"]
    if not idle:
        return tuple(stages)
    moot = [mark for mark in strength if mark not in idle and _cannot_govern(mark, idle, strength)]
    dropped = {mark.check for mark in (*idle, *moot)}
    needless = set(beneath((*idle, *moot), set(beneath((m for m in judged if m.check not in dropped), set()))))
    summary = Idle(tuple(mark.check for mark in idle), tuple(mark.check for mark in moot))

    def kept(marks: Iterable[Mark]) -> Iterator[Mark]:
        for mark in marks:
            if mark is idle[-1]:
                yield summary
            elif isinstance(mark, Judgement):
                yield from [] if mark.check in dropped else [mark]
            elif not (isinstance(mark, Figure) and mark in needless):
                yield mark

    return tuple(Stage(stage.title, marks) for stage in stages if (marks := tuple(kept(stage.marks))))


def _cannot_govern(mark: Judgement, idle: list[Judgement], strength: list[Judgement]) -> bool:
    """It is an interaction of which one side is idle, and comes to no more than a check on its other side."""
    if mark.check.capacity.symbol != "1":
        return False
    within = set(beneath(mark.figures[0].arguments, set()))
    sides = [other for other in strength if other is not mark and within.issuperset(other.figures)]
    return any(other in idle for other in sides) and at_most(mark.utilisation, max(o.utilisation for o in sides))
