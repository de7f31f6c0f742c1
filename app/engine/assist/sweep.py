"""Utilisation against an item's variable, as data for the window's plot and the sheet's."""

from collections.abc import Callable
from math import ceil
from typing import Literal, NamedTuple

import numpy as np

from app.engine.assist.advice import Advice, advise, multiples, typical_checks
from app.engine.calc import Floats, anywhere, round_up
from app.engine.model.outcome import DesignVariable
from app.engine.project.checker import try_out
from app.engine.project.item_result import ItemResult
from app.engine.project.project import Project
from app.engine.records import record

POINTS = 200  # along a typical curve
_TRIALS, _ROUGH_TRIALS = 36, 10  # where each point takes a whole check
_CROWD = 60_000  # anchors checked for one as-set-out curve, at most
_FAINT = 1e-6


@record
class Curve:
    label: str  # plain text
    x: Floats
    y: Floats  # NaN where the item is refused
    style: Literal["mode", "set-out", "link"] = "mode"


class Bound(NamedTuple):
    """Where a rule on the greatest spacing is broken, however strong the anchor."""

    value: float
    title: str


@record
class Sweep:
    """`low` and `high` are multiples of the variable's step, and bound both the slider and the plot."""

    variable: DesignVariable
    low: float
    high: float
    curves: tuple[Curve, ...]
    advice: Advice
    greatest: Bound | None = None  # the tightest, if it lies within the plot


def sweep(
    project: Project,
    result: ItemResult,
    variable: DesignVariable,
    progress: Callable[[int, int], None] | None = None,
    rough: bool = False,
) -> Sweep:
    """`progress` may raise to cancel. A `rough` one is for a small plot, which no slider runs over."""
    advice = Advice(None, None) if rough and variable.is_what_if else advise(project, result, variable)
    has_typical = bool(typical_checks(result, variable, np.array([variable.low])))
    high = variable.high
    if has_typical:
        wanted = max(1.6 * (advice.limit or 0.0), 1.25 * variable.value, 4 * variable.low)
        high = min(float(round_up(wanted / (2 * variable.module))) * 2 * variable.module, high)
    steps = multiples(variable.step, min(variable.low, variable.value), max(high, variable.value)) or [variable.value]
    low, high = steps[0], steps[-1]
    curves = typical_curves(result, variable, np.linspace(low, high, POINTS)) if has_typical else []
    trials = steps[:: -ceil(len(steps) / (_ROUGH_TRIALS if rough else _TRIALS))]
    if rough:
        trials = sorted({*trials, variable.value}, reverse=True) if result.context.linked or not has_typical else []
    curves += _tried_curves(project, result, variable, trials, not has_typical, progress)
    return Sweep(variable, low, high, tuple(curves), advice, _greatest(result, variable, low, high))


def _greatest(result: ItemResult, variable: DesignVariable, low: float, high: float) -> Bound | None:
    x, bounds = np.linspace(low, high, POINTS), []
    for check in typical_checks(result, variable, x) if variable.is_spacing else ():
        ratio = np.broadcast_to(check.ratio, x.shape)
        if check.role == "greatest" and ratio[0] <= 1 < ratio[-1] and not np.all(check.holds):
            past = int(np.argmax(ratio > 1))
            bounds.append(Bound(float(np.interp(1.0, ratio[past - 1 : past + 1], x[past - 1 : past + 1])), check.title))
    return min(bounds, default=None)


def typical_curves(result: ItemResult, variable: DesignVariable, x: Floats) -> list[Curve]:
    worst: dict[str, Floats] = {}
    unknown = np.full_like(x, np.nan)
    for check in typical_checks(result, variable, x):
        if check.is_strength:
            worst[check.title] = np.fmax(worst.get(check.title, unknown), check.ratio)
    return _telling(x, worst)


def _telling(x: Floats, modes: dict[str, Floats]) -> list[Curve]:
    """Leaves out modes with no load, and an interaction that only repeats the highest of the modes before it."""
    curves: list[Curve] = []
    highest = np.full_like(x, np.nan)
    for label, values in modes.items():
        known = np.isfinite(values)
        y = np.where(known, values, np.nan)
        if anywhere(y > _FAINT) and (len(curves) < 2 or anywhere(known & ~(abs(y - highest) <= 1e-5 * highest + 1e-8))):
            curves.append(Curve(label, x, y))
            highest = np.fmax(highest, y)
    return curves


def _tried_curves(
    project: Project,
    result: ItemResult,
    variable: DesignVariable,
    trials: list[float],
    modes: bool,
    progress: Callable[[int, int], None] | None,
) -> list[Curve]:
    """From the widest down, so that a crowded field can stop early."""
    x = np.array(trials[::-1], dtype=float)
    own: dict[str, Floats] = {}
    onward: dict[str, Floats] = {}
    as_set_out, checked = np.full_like(x, np.nan), 0
    for place, value in zip(range(len(x) - 1, -1, -1), trials, strict=True):
        if progress:
            progress(len(x) - 1 - place, len(x))
        item, *links = try_out(project, result, variable.changes(value, project.units))
        as_set_out[place] = np.nan if item.utilisation is None else item.utilisation
        for found in item.checks if modes else ():
            if found.check.is_strength:
                own.setdefault(found.check.title, np.full_like(x, np.nan))[place] = found.utilisation
        for link in links:
            if link.utilisation is not None:
                onward.setdefault(link.name, np.full_like(x, np.nan))[place] = link.utilisation
        checked += item.count
        if checked > _CROWD:
            break
    finite = np.where(np.isfinite(as_set_out), as_set_out, np.nan)
    curves = _telling(x, own) if modes else [Curve("Worst as set out", x, finite, "set-out")]
    return curves + [Curve(name, x, np.where(np.isfinite(y), y, np.nan), "link") for name, y in onward.items()]
