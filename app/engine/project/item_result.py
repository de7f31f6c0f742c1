"""The verdicts of an item and of its checks."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from math import inf, isfinite, isnan
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from app.engine.building.wall import Wall
from app.engine.calc import Check, Floats, Term, Value, Verdict, everywhere, highest, overall
from app.engine.drawing.shapes import Drawing
from app.engine.forms.inputs import doubts
from app.engine.forms.problems import InputError, Problem
from app.engine.items.item import Evaluation, Item, ItemContext, Members
from app.engine.model.outcome import DesignVariable, Outcome
from app.engine.model.statements import OLD_SCOPE, Statements, with_statements
from app.engine.paths import Path
from app.engine.project.anchored_wall import AnchoredWall
from app.engine.project.testing import under_tests
from app.engine.records import cached_property

SEVERITY = {"pass": 0, "by_others": 1, "incomplete": 2, "fail": 3}
_TIE = 1e-9


def from_project(owner: Path, path: Path, wall: Wall | None = None) -> Path:
    """Where a value is entered. `path` runs from the item or wall at `owner`, or starts with "wall" or "site"."""
    if path[:1] == ("site",):
        return path
    within = path[1:] if path[:1] == ("wall",) else (*owner[2:], *path)
    if wall is None:
        return (*owner[:2], *within)
    return wall.siting.origin(owner[:2], wall.as_entered(within) if path[:1] == ("wall",) else within).field


class CheckResult(NamedTuple):
    """A check at one anchor, under one load case."""

    check: Check
    case: int
    anchor: int
    verdict: Verdict
    utilisation: float  # NaN if it lacks data
    owner: Path  # of the item or wall
    wall: Wall | None = None  # as it was checked

    @staticmethod
    def of(check: Check, owner: Path, case: int = 0, anchor: int = 0, wall: Wall | None = None) -> "CheckResult":
        return CheckResult(check, case, anchor, check.verdict(anchor), check.utilisation(anchor), owner, wall)

    @property
    def is_open(self) -> bool:
        """It keeps its item or wall from passing."""
        return self.verdict in ("fail", "incomplete")

    @property
    def advice(self) -> str:
        return self.check.remark(self.verdict)

    @property
    def field(self) -> Path:
        """From the project: where to enter what it lacks, or else its item."""
        return from_project(self.owner, self.check.lacking_field, self.wall)

    @property
    def statement_wanted(self) -> str:
        """The key of the statement that would settle it."""
        return self.check.settled_by if self.verdict == "incomplete" else ""


def each_once(results: Iterable[CheckResult]) -> tuple[CheckResult, ...]:
    """The worst of each id."""
    kept: dict[str, CheckResult] = {}
    for found in results:
        rival = kept.get(found.check.id)
        if rival is None or _rank(found) > _rank(rival):
            kept[found.check.id] = found
    return tuple(kept.values())


def idle_statements(
    statements: Statements | None, results: Iterable[CheckResult], but: Iterable[str] = ()
) -> list[str]:
    """Warnings of those that settle none of `results`."""
    used = {found.check.settled_by for found in results if found.check.statement} | set(but)
    return [
        f"The statement on “{Statements.specs()[key].label}” settles nothing: no such check is waiting for data."
        for key, reason in (statements.given() if statements else {}).items()
        if key not in used and reason != OLD_SCOPE
    ]


def first_highest(values: Floats) -> int:
    """Of values that differ only by rounding, the first. NaN ranks lowest."""
    known = np.fmax(values, -inf)
    most = highest(known)
    return int((known >= (most - _TIE * abs(most) if isfinite(most) else most)).argmax())


@dataclass(frozen=True, eq=False)
class ItemResult:
    """An item that was refused has `problems`, no load cases and no checks, and is incomplete."""

    path: Path
    item: Item
    context: ItemContext
    evaluation: Evaluation
    problems: tuple[Problem, ...] = ()  # with paths from the project

    @property
    def name(self) -> str:
        return self.item.name

    @cached_property
    def count(self) -> int:
        """How many anchors are checked one by one."""
        return len(self.evaluation.placement.x) if self.evaluation.placement else 1

    @cached_property
    def _strength(self) -> tuple[list[tuple[int, Check]], Floats]:
        """Each strength check with its load case, and a row of utilisations for each."""
        cases = enumerate(self.evaluation.cases)
        checks = [(case, check) for case, outcome in cases for check in outcome.checks if check.is_strength]
        table = np.full((max(len(checks), 1), self.count), np.nan)
        for row, (case, check) in enumerate(checks):
            members = self.evaluation.members(case)
            table[row] = np.where(members, check.ratio, np.nan) if members.ndim else check.ratio
        return checks, table

    @cached_property
    def utilisations(self) -> Floats:
        """For each anchor, the highest that is known. A check with no demand says nothing of those that lack data."""
        table = self._strength[1]
        most = np.asarray(np.fmax.reduce(table, axis=0))
        return most if everywhere(most != 0) else np.where((most == 0) & np.isnan(table).any(axis=0), np.nan, most)

    @cached_property
    def worst(self) -> int:
        """The anchor with the highest utilisation."""
        return first_highest(self.utilisations)

    def governing_at(self, anchor: int) -> CheckResult | None:
        checks, table = self._strength
        if not checks:
            return None
        return self._result(*checks[first_highest(table[:, anchor])], anchor)

    @cached_property
    def governing(self) -> CheckResult | None:
        found = self.governing_at(self.worst)
        return None if isnan(self.utilisations[self.worst]) else found

    @cached_property
    def utilisation(self) -> float | None:
        return self.governing.utilisation if self.governing else None

    @cached_property
    def nbs(self) -> float | None:
        """In %NBS. A panel's is its rocking's. An anchor's is 100 over its utilisation in a New Zealand earthquake."""
        scores = []
        for outcome in self.evaluation.cases:
            nature = outcome.load.nature if outcome.load and self.evaluation.placement else None
            if "nbs" in outcome.values:
                scores.append(outcome.values["nbs"].at(0))
            elif nature and nature.seismic and nature.family == "New Zealand":
                ratios = [highest(check.ratio) for check in outcome.checks if check.is_strength]
                is_broken = any(found.is_open and not found.check.is_strength for found in self.checks)
                if is_broken or any(map(isnan, ratios)):
                    return None  # a broken limit or a missing figure leaves its strength unknown
                scores += [100 / ratio for ratio in ratios if ratio > 0]
        return min(filter(isfinite, scores), default=None)

    @property
    def outcome(self) -> Outcome:
        """That of the load case that governs."""
        cases = self.evaluation.cases
        return cases[self.governing.case if self.governing else 0] if cases else Outcome(())

    def outcome_at(self, anchor: int) -> Outcome:
        """The same, for the thickness of wall that this anchor stands in."""
        return next((outcome for outcome, members in self.bands if members[anchor]), self.outcome)

    @cached_property
    def bands(self) -> tuple[tuple[Outcome, Members], ...]:
        """Under the governing load case: each thickness of a stepped wall, with its anchors. Empty if there is one."""
        outcomes = self.evaluation.in_each_band(self.governing.case if self.governing else 0)
        return tuple(zip(outcomes, self.evaluation.bands, strict=False))

    @property
    def drilling(self) -> float | None:
        """The length of all its holes, if it is known."""
        parts = [(outcome.part, int(members.sum())) for outcome, members in self.bands]
        lengths = [
            part.drilling * count if part and part.drilling is not None else None
            for part, count in parts or [(self.outcome.part, self.count)]
        ]
        return None if None in lengths else sum(filter(None, lengths))

    def _result(self, case: int, check: Check, anchor: int) -> CheckResult:
        return CheckResult.of(check, self.path, case, anchor, self.context.owner)

    def typical(self, variable: DesignVariable, values: Value) -> tuple[Outcome, ...]:
        """As `Item.typical`, under the statements in force."""
        context = self.context
        cases = under_tests(self.item, context, lambda item: Evaluation(item.typical(context, variable, values))).cases
        return tuple(with_statements(outcome, *self.item.statements(self.context)) for outcome in cases)

    def checks_at(self, anchor: int) -> tuple[CheckResult, ...]:
        """Each id once, for its worst leaf, edge or load case."""
        return each_once(self._all_at(anchor, elsewhere=False))

    @cached_property
    def checks(self) -> tuple[CheckResult, ...]:
        """Those of the worst anchor; but a check that it passes and another anchor does not is that other's."""
        return each_once(self._all_at(self.worst, elsewhere=True))

    def _all_at(self, anchor: int, elsewhere: bool) -> Iterator[CheckResult]:
        for case, outcome in enumerate(self.evaluation.cases):
            members = self.evaluation.members(case)
            is_own = not members.ndim or bool(np.take(members, anchor))
            for check in outcome.checks if is_own or elsewhere else ():
                found = self._result(case, check, anchor if is_own else int(members.argmax()))
                is_uneven = elsewhere and not check.is_met_everywhere and np.ndim(check.ratio)
                holds = check.holds | ~members if is_uneven else True
                if found.verdict != "fail" and holds is not True and not np.asarray(holds).all():
                    failing = np.logical_not(holds | check.is_unknown)
                    broken = np.flatnonzero(failing if failing.any() else np.logical_not(holds))
                    found = self._result(case, check, int(broken[first_highest(np.asarray(check.ratio)[broken])]))
                elif elsewhere and check.statement and found.verdict == "pass":
                    found = self._result(case, check, int(np.argmax(check.is_unknown)))
                if is_own or found.verdict != "pass":
                    yield found

    @cached_property
    def wall_needs(self) -> tuple[CheckResult, ...]:
        """The links that it leaves to its wall's result, but for one that a connection takes up."""
        needs = (need for outcome in self.evaluation.cases for need in outcome.wall_needs)
        return each_once(self._result(0, need, 0) for need in needs if need.id not in self._linked_parts)

    @property
    def _linked_parts(self) -> set[str]:
        return {part or next(iter(self.outcome.passes_on), "") for part in self.context.linked}

    @cached_property
    def verdict(self) -> Verdict:
        """`by_others` only if nothing at all was checked here."""
        verdicts = {found.verdict for found in self.checks}
        if verdicts == {"by_others"} or (verdicts == {"pass", "by_others"} and self.governing is None):
            return "by_others"
        verdict = overall(verdicts)
        return "incomplete" if verdict == "pass" and self.governing is None else verdict

    @cached_property
    def anchor_verdicts(self) -> tuple[NDArray[np.bool_], NDArray[np.bool_]]:
        """For each anchor: whether any check fails, and whether any lacks data."""
        fails, lacks = np.zeros(self.count, dtype=bool), np.zeros(self.count, dtype=bool)
        for case, outcome in enumerate(self.evaluation.cases):
            members = self.evaluation.members(case)
            for check in (check for check in outcome.checks if not check.is_met_everywhere):
                unknown = np.False_ if check.statement else check.is_unknown
                fails |= np.logical_not(check.holds | unknown) & members
                lacks |= unknown & members
        return fails, lacks

    @property
    def tensions(self) -> Floats:
        """For each anchor, under the governing load case, on the basis that it was given."""
        if self.bands:  # each gives the others' anchors none
            return np.asarray(sum(outcome.load.tension.value for outcome, _ in self.bands if outcome.load))
        load = self.outcome.load
        return np.broadcast_to(load.tension.value if load else np.nan, self.count)

    @property
    def case_name(self) -> str:
        """The governing load case, if there are several."""
        load = self.outcome.load
        return load.nature.case if load and len(self.evaluation.cases) > 1 else ""

    @property
    def values(self) -> dict[str, Term]:
        return dict(self.outcome.values)

    def _gathered(self, key: str) -> tuple[str, ...]:
        return tuple(dict.fromkeys(text for outcome in self.evaluation.cases for text in getattr(outcome, key)))

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        wall, units = self.context.owner, self.context.units
        questions = [*(doubts(wall, units, AnchoredWall.item_keys()) if wall else ()), *doubts(self.item, units)]
        questions += doubts(self.context.site, units)
        idle = [] if self.problems else idle_statements(self.item.by_others, (*self.checks, *self.wall_needs))
        return tuple(dict.fromkeys((*questions, *self._gathered("warnings"), *idle)))

    @property
    def not_checked(self) -> tuple[str, ...]:
        return (
            *(text for part, text in self.outcome.unless_linked.items() if part not in self._linked_parts),
            *self._gathered("not_checked"),
        )

    @property
    def assumptions(self) -> tuple[str, ...]:
        return self._gathered("assumptions")

    @property
    def sources(self) -> tuple[str, ...]:
        return self._gathered("sources")

    def drawings(self, anchor: int | None = None) -> tuple[Drawing, ...]:
        """Sections and plans, of the worst anchor unless another is given."""
        anchor = self.worst if anchor is None else anchor
        draw = self.outcome_at(anchor).drawings
        return draw(anchor) if draw else ()

    @cached_property
    def variables(self) -> tuple[DesignVariable, ...]:
        """Offered for a refused item too, where they can be: the slider may be the way back."""
        try:
            return self.item.variables(self.context)
        except InputError:
            return ()


def _rank(result: CheckResult) -> tuple[int, float]:
    return SEVERITY[result.verdict], -inf if isnan(result.utilisation) else round(result.utilisation, 12)
