"""The verdict of an item, from those of its checks at each anchor."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import inf, isfinite, isnan

import numpy as np
from numpy.typing import NDArray

from app.engine.calc import Check, Floats, Term, Value, Verdict, everywhere, highest, overall
from app.engine.drawing.shapes import Drawing
from app.engine.forms.inputs import doubts
from app.engine.forms.problems import InputError, Problem
from app.engine.items.item import Evaluation, Item, ItemContext, Members
from app.engine.model.outcome import DesignVariable, Outcome
from app.engine.model.statements import with_statements
from app.engine.paths import Path
from app.engine.project.anchored_wall import AnchoredWall
from app.engine.project.check_result import CheckResult, each_once, idle_statements
from app.engine.project.testing import under_tests
from app.engine.records import cached_property

_TIE = 1e-9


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
