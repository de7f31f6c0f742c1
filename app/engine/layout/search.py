"""Finds the spacing at which the typical anchor stops passing."""

from collections.abc import Callable, Sequence
from functools import cache
from math import inf

import numpy as np
from numpy.typing import NDArray

from app.engine.calc import Check, Floats, anywhere
from app.engine.units.display import TOLERANCE

_POINTS = 128
_PRECISION = 5e-10  # of the limit
_EVEN = np.linspace(0.0, 1.0, _POINTS // 2)
_AROUND = 1 + np.outer((-1, 1), np.geomspace(_PRECISION / 4, 0.01, _POINTS // 4)).ravel()


def spacing_limit(checks_at: Callable[[Floats], Sequence[Check]], low: float, high: float) -> float | None:
    """The largest spacing that passes: `high` if nothing stops it, and None if none does or data is missing.

    A detailing limit counts only if widening the spacing is what breaks it.
    """
    trials = _whole_range(low, high)
    checks = checks_at(trials)
    counted = [check.is_strength or _breaks_on_widening(check) for check in checks]
    limit = None
    while True:
        stopping = [check for check, counts in zip(checks, counted, strict=True) if counts]
        stopping = [check for check in stopping if not check.is_met_everywhere]
        passes: NDArray[np.bool_] = np.ones(_POINTS, dtype=bool)
        for check in stopping:
            passes &= check.holds
        if not anywhere(passes):
            return limit
        last = int(passes.nonzero()[0][-1])
        limit = trials.item(last)
        if last == _POINTS - 1 or (beyond := trials.item(last + 1)) - limit <= _PRECISION * limit:
            return limit
        # Half of the next trials crowd round where the utilisation is expected to reach 1. The rest allow for a jump.
        guess = limit + (beyond - limit) * min(_share(check, last) for check in stopping)
        trials = np.sort(np.concatenate((limit + (beyond - limit) * _EVEN, (guess * _AROUND).clip(limit, beyond))))
        checks = checks_at(trials)


@cache
def _whole_range(low: float, high: float) -> Floats:
    trials = np.geomspace(low, high, _POINTS)
    trials.flags.writeable = False
    return trials


def _share(check: Check, last: int) -> float:
    """Of the way to the next trial, at which it stops holding if it goes in a straight line."""
    before, after, most = check.utilisation(last), check.utilisation(last + 1), 1 + TOLERANCE
    return (most - before) / (after - before) if -inf < before <= most < after else 1.0


def _breaks_on_widening(check: Check) -> bool:
    return not check.is_met_everywhere and anywhere(check.holds) and not np.ravel(check.holds)[-1]
