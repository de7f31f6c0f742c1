"""Searches for a design of one item that holds: over its spacing, and then by one change after another."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from math import inf, log

import numpy as np

from app.engine.assist.advice import multiples, spacing_variable, typical_checks
from app.engine.assist.standing import LEAST_EXCESS, MOST_EXCESS, Links, Standing, holds, nearness, unshown
from app.engine.assist.verges import is_verge, rows_met, trimmed
from app.engine.calc import Check, Floats, at_most
from app.engine.forms.editing import Changes, at
from app.engine.items.anchored import further_from_edges
from app.engine.model.outcome import DesignVariable, Upgrade
from app.engine.paths import Path
from app.engine.project.checker import try_out
from app.engine.project.item_result import ItemResult
from app.engine.project.project import Project
from app.engine.records import cached_property, record, replace
from app.engine.units.display import show

Progress = Callable[[int, int], None]  # done, total; it may raise to cancel

_TRIMMED, _TRIMMING = "Anchors left out", "Leave out the anchors at the eaves"
_UNPROVED = 610.0  # mm: the widest spacing of an anchor whose strength is not known yet
_NEAR_MISS = log(1.3)  # a typical anchor that falls this short may yet hold as set out
_MOST_CHANGES, _PATIENCE = 5, 3
_CROWD = 5000  # anchors: no closer spacing is tried
_USUAL_EDGE = {"SI": (100.0, "100 mm"), "US": (101.6, "4 in")}
_GAIN = 1e-4


@dataclass(frozen=True, eq=False)
class Trial:
    """An item as it was tried."""

    links: Links
    steps: Mapping[str, str] = field(default_factory=dict)  # the words of each change but its spacing's, by kind

    @property
    def result(self) -> ItemResult:
        return self.links[0]

    @cached_property
    def nearness(self) -> tuple[Standing, float]:
        return nearness(self.links)

    @property
    def holds(self) -> bool:
        return self.nearness[0] <= Standing.HOLDS

    @property
    def may_hold(self) -> bool:
        """All that can be worked out does."""
        return self.nearness <= (Standing.LACKS, 0.0)

    @property
    def changes(self) -> Changes:
        """By path from the project."""
        return {self.result.path: self.result.item}


def nearest(*trials: Trial) -> Trial:
    """The first of those that come nearest to passing."""
    return min(trials, key=lambda trial: trial.nearness)


def _excess(checks: list[Check], values: Floats) -> Floats:
    """As `shortfall`, of the typical anchor at each value."""
    total = np.zeros_like(values)
    for check in checks:
        is_met = replace(check, statement="").holds if check.statement else check.holds
        total += np.where(is_met | np.isnan(check.ratio), 0.0, np.log(np.clip(check.ratio, LEAST_EXCESS, MOST_EXCESS)))
    return total


@record
class Spacings:
    """Those that are worth setting out, by the typical anchor. The widest comes first."""

    values: list[float]
    lacks_data: bool = False  # at every one

    @staticmethod
    def of(result: ItemResult, variable: DesignVariable, widest: float = inf) -> "Spacings":
        values = multiples(variable.module, variable.low, variable.high)[::-1] or [variable.value]
        values = [value for value in values if at_most(value, widest)] or values[-1:]
        checks = typical_checks(result, variable, x := np.array(values))
        if not checks:
            return Spacings(values)
        excess = _excess(checks, x)
        lacks = any(np.isnan(check.ratio).all() and not check.settled_by for check in checks)
        if met := x[excess == 0].tolist():
            return Spacings([value for value in met if not lacks or value <= _UNPROVED] or met[-1:], lacks)
        best = np.argsort(excess.round(9), kind="stable")[: 4 if excess.min() < _NEAR_MISS else 1]
        return Spacings(sorted(x[best].tolist(), reverse=True), lacks)


@record
class Search:
    project: Project
    tick: Callable[[], None] = lambda: None  # called often; it may raise to cancel
    widest: float = inf  # no spacing beyond this is tried
    _sound: dict[Path, set[Path]] = field(default_factory=dict)  # for each row, those that it meets and that hold

    def tried(self, result: ItemResult, changes: Changes) -> Links:
        """With the rows that it meets at a verge, if it would stop them holding."""
        self.tick()
        links = try_out(self.project, result, changes)
        if result.path not in self._sound:
            self._sound[result.path] = {row.path for row in rows_met(result, as_tried=False) if holds([row])}
        sound = self._sound[result.path]
        return [
            *links,
            *(row for row in (rows_met(links[0]) if sound else ()) if row.path in sound and not holds([row])),
        ]

    def _set_out(self, result: ItemResult, changes: Changes, steps: Mapping[str, str]) -> Trial:
        whole = trial = Trial(self.tried(result, changes), steps)
        for fewer in () if whole.may_hold else trimmed(whole.result):
            trial = nearest(trial, Trial(self.tried(whole.result, fewer), {**steps, _TRIMMED: _TRIMMING}))
        return trial

    def spaced(self, result: ItemResult) -> Trial:
        """At the widest spacing that holds, or else the one that comes nearest."""
        variable = spacing_variable(result)
        if variable is None:
            return Trial(self.tried(result, {}))
        spacings, trials = Spacings.of(result, variable, self.widest), list[Trial]()
        for value in spacings.values:
            trial = self._set_out(result, variable.changes(value, self.project.units), {})
            trials.append(trial)
            if trial.holds or (spacings.lacks_data and trial.may_hold) or trial.result.count > _CROWD:
                break
            if len(trials) > _PATIENCE and all(other.result.problems for other in trials):
                break
        return nearest(*trials)

    def improved(self, trial: Trial) -> Trial:
        """Makes whichever change helps most and sets the spacing again, until it holds or nothing helps."""
        for _ in range(_MOST_CHANGES):
            if trial.may_hold or trial.result.problems:
                break
            moves = [moved for upgrade in _upgrades(trial.result) if (moved := self._moved(trial, upgrade))]
            if not moves:
                break
            best = min(moves, key=lambda move: (move.nearness[1], move.nearness[0]))
            spaced = self.spaced(best.result)
            steps = {kind: words for kind, words in best.steps.items() if kind != _TRIMMED}
            spaced = replace(spaced, steps={**steps, **spaced.steps})
            trial = spaced if spaced.holds else nearest(spaced, best)
        return trial

    def _moved(self, trial: Trial, upgrade: Upgrade) -> Trial | None:
        """With the least of the upgrade's tries that helps most; None if none helps."""
        best, idle = trial, 0
        for words, changes in upgrade.tries:
            tried = self._set_out(trial.result, changes, {**trial.steps, upgrade.label: words})
            if is_verge(trial.result) and ("edge_distance",) in changes and "masonry_above" in _failed(trial.result):
                if "masonry_above" in _failed(tried.result):
                    continue
                spaced = self.spaced(tried.result)  # lower down, it meets the row at the eaves differently
                tried = replace(spaced, steps={**trial.steps, upgrade.label: words, **spaced.steps})
            elif broken_limits(tried) - broken_limits(trial):
                tried = self._with_room(tried, upgrade.label)
            if tried.nearness[1] < best.nearness[1] - _GAIN or (tried.may_hold and not best.may_hold):
                best, idle = tried, 0
            elif (idle := idle + 1) >= _PATIENCE:
                break
            if best.may_hold:
                break
        return None if best is trial else best

    def _with_room(self, trial: Trial, made: str) -> Trial:
        """A larger hole or plate may need a greater edge distance before it helps."""
        for upgrade in _upgrades(trial.result):
            for words, changes in upgrade.tries if upgrade.label != made else ():
                if ("edge_distance",) not in changes:
                    break
                tried = Trial(self.tried(trial.result, changes), {**trial.steps, upgrade.label: words})
                if broken_limits(tried) < broken_limits(trial):
                    return tried
        return trial


def broken_limits(trial: Trial) -> set[str]:
    return {found.check.id for found in unshown(trial.result) if not found.check.is_strength}


def _failed(result: ItemResult) -> set[str]:
    return {found.check.id for found in result.checks if found.verdict == "fail"}


def _upgrades(result: ItemResult) -> Iterator[Upgrade]:
    """Its own, and a turn of each variable but its spacing."""
    yield from result.item.upgrades(result.context)
    units = result.context.units
    if isinstance(edge := at(result.item, ("edge_distance",)), float) and edge > _USUAL_EDGE[units][0] + 1:
        usual = _USUAL_EDGE[units][1]  # a greater one may have lowered the row, or left a pier with no anchor
        yield Upgrade.of("Edge distance", ("edge_distance",), {f"Keep only {usual} clear of edges": usual})
    if isinstance(edge, float) and (is_verge(result) or "masonry_above" in _failed(result)):
        yield further_from_edges(edge, units)  # it lowers the row, as the row's own upgrade will not
    for variable in result.variables:
        if not variable.is_spacing:
            every = multiples(variable.module, variable.low, variable.high)
            is_rising = variable.best == "smallest"
            safer = [v for v in every if v > variable.value] if is_rising else [v for v in every if v < variable.value]
            verb = f"{'Increase' if is_rising else 'Reduce'} the {variable.label.lower()} to"
            tries = ((f"{verb} {show(v, variable.kind, units)}", variable.changes(v, units)) for v in safer)
            yield Upgrade(variable.label, tuple(tries)[:: 1 if is_rising else -1])
