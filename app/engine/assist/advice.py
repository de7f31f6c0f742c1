"""The limit and the recommended value of an item's variable."""

from functools import cache
from math import floor

import numpy as np

from app.engine.assist.standing import Links, Standing, holds, obstacle, standing, unshown, waiting_for
from app.engine.calc import Check, Floats, at_most, round_up
from app.engine.forms.editing import edited
from app.engine.forms.problems import InputError
from app.engine.layout.search import spacing_limit
from app.engine.model.outcome import DesignVariable
from app.engine.project.checker import try_out
from app.engine.project.item_result import ItemResult
from app.engine.project.project import Project
from app.engine.records import record
from app.engine.units.display import show, show_utilisation

_CLOSEST = 10.0  # mm: the search for a limit starts here


@record
class Advice:
    limit: float | None  # where the typical anchor reaches 1.0 or a spacing rule stops it
    recommended: float | None  # the best multiple of the module at which the item and its load path pass
    reason: str = ""  # why none does
    weakest_link: str = ""  # the later link that stops a better value, by name
    allowed: float | None = None  # where none passes: the best at which its own strength and spacing hold

    @property
    def best(self) -> float | None:
        return self.allowed if self.recommended is None else self.recommended


def spacing_variable(result: ItemResult) -> DesignVariable | None:
    return next((variable for variable in result.variables if variable.is_spacing), None)


def typical_checks(result: ItemResult, variable: DesignVariable, values: Floats) -> list[Check]:
    """Under every load case; empty if the item has no typical anchor."""
    try:
        with np.errstate(all="ignore"):
            return [check for outcome in result.typical(variable, values) for check in outcome.checks]
    except InputError:
        return []


def multiples(step: float, low: float, high: float) -> list[float]:
    return [float(n * step) for n in range(max(1, int(round_up(low / step))), floor(high / step + 1e-7) + 1)]


def advise(project: Project, result: ItemResult, variable: DesignVariable) -> Advice:
    """Does not depend on the variable's own value. Nothing is assumed to improve steadily: each multiple is tried."""
    limit = spacing_limit(lambda values: typical_checks(result, variable, values), _CLOSEST, variable.high)
    high = variable.high
    if limit == high and not typical_checks(result, variable, np.array([variable.low])):
        limit = None  # it has no typical anchor
    else:
        # A short wall may pass beyond the limit, by the luck of its set-out. That is not recommended.
        high = max(limit or 0.0, float(round_up(variable.low / variable.module)) * variable.module)
    trials = multiples(variable.module, variable.low, high)
    trials = trials[::-1] if variable.best == "largest" else trials

    @cache
    def tried_at(value: float) -> Links:
        changes = variable.changes(value, project.units)
        is_known = value == variable.value and not (result.problems or result.context.linked)
        return (
            [result] if is_known and edited(result.item, changes) == result.item else try_out(project, result, changes)
        )

    links: Links = [result]
    misses = []
    for value in trials:
        tried = tried_at(value)
        if holds(tried):
            stopped = next(link for link in (*links, *tried) if not holds([link]) or link is tried[0])
            weakest = "" if stopped.path == result.path else stopped.name
            if standing(tried) == Standing.PASSES:
                return Advice(limit, value, weakest_link=weakest)
            reason = (
                f"Its strength allows {show(value, variable.kind, project.units)}. Still open: {waiting_for(tried)}."
            )
            return Advice(limit, None, reason, weakest, value)
        if not tried[0].problems or links[0].problems:
            links = tried
        misses.append(tried)
        if standing(tried) == Standing.LACKS and _lacking(tried) & _lacking(tried_at(trials[-1])):
            break  # the safest value lacks it too
    reason = _never_holding(result, variable) or obstacle(min(misses, key=_how_far_off, default=links))
    return Advice(limit, None, f"No {variable.label.lower()} passes. {reason}")


def _lacking(links: Links) -> set[tuple[str, str]]:
    return {(link.name, found.check.id) for link in links for found in unshown(link) if found.verdict != "fail"}


def _never_holding(result: ItemResult, variable: DesignVariable) -> str:
    """What the typical anchor breaks at every value. At the closest spacing, crowding would hide it."""
    checks = typical_checks(result, variable, np.linspace(variable.low, variable.high, 200))
    never = (check for check in checks if not np.any(check.holds))
    for check in sorted(never, key=lambda check: (check.best is not None, check.is_strength)):
        if check.lacks:
            return f"{check.title} lacks data. {check.lacks}"
        if check.is_strength:
            return f"{check.title} still stands at {show_utilisation(float(np.min(check.ratio)))}."
        return f"{check.title} fails. {check.cure}"
    return ""


def _how_far_off(links: Links) -> tuple[bool, Standing, int, float]:
    """Least for the trial that comes nearest to passing."""
    limits = sum(found.verdict == "fail" and not found.check.is_strength for link in links for found in link.checks)
    return bool(links[0].problems), standing(links), limits, max(link.utilisation or 0.0 for link in links)


def advice_text(variable: DesignVariable, advice: Advice, project: Project) -> str:
    if advice.recommended is None:
        return advice.reason
    if variable.is_what_if:
        size = show(advice.recommended, variable.kind, project.units)
        bound = "from" if variable.best == "smallest" else "up to"
        return f"It passes {'beyond' if variable.high - advice.recommended < variable.module else bound} {size}"
    text = f"Recommended: {show(advice.recommended, variable.kind, project.units)}"
    if advice.weakest_link:
        text += f", set by “{advice.weakest_link}”"
    if advice.limit is not None and not at_most(variable.high, advice.limit):
        text += f" ({'own ' if advice.weakest_link else ''}limit {show(advice.limit, variable.kind, project.units)})"
    return text
