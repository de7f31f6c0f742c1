"""Tests that were made for one item, used for another. They may lower a strength, and never raise one."""

import numpy as np

from app.engine.calc import Check, Entry, Step
from app.engine.model.outcome import Outcome
from app.engine.records import replace


def lowered(own: Outcome, tested: Outcome, may_settle: bool) -> Outcome:
    """Of an item checked without the tests and with them, the worse of each check; `own` if they change nothing.

    With `may_settle`, they also stand in for a strength that was not known.
    """
    rivals = {(check.id, check.where): check for check in own.checks}
    is_changed = False

    def kept(entry: Entry) -> tuple[Entry, ...]:
        nonlocal is_changed
        if not isinstance(entry, Check):
            return (entry,)
        rival = rivals.pop((entry.id, entry.where), None)
        if rival and rival.lacks and not entry.lacks and not may_settle:
            return (rival,)
        is_worse = rival is None or _is_worse(entry, rival) or bool(rival.lacks and not entry.lacks)
        is_changed |= is_worse
        if rival is None or rival.lacks or not _is_worse(rival, entry):
            return (entry,)
        return (entry, rival) if is_worse else (rival,)

    steps = tuple(Step(step.title, tuple(new for old in step.entries for new in kept(old))) for step in tested.steps)
    waived = [check for check in rivals.values() if not (check.lacks and may_settle)]
    if not is_changed and len(waived) == len(rivals):
        return own
    back = (
        Step(step.title, tuple(entry for entry in step.entries if any(entry is c for c in waived)))
        for step in own.steps
    )
    return replace(tested, steps=steps).plus(list(back))


def _is_worse(one: Check, other: Check) -> bool:
    """For any anchor."""
    if one.is_strength:
        return bool(np.any(one.ratio > other.ratio * (1 + 1e-9)))
    return bool(np.any(other.holds & np.logical_not(one.holds)))
