"""Where the anchors of a row stand."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from app.engine.calc import Floats, round_up
from app.engine.forms.problems import refusal
from app.engine.layout.outline import SLACK, Run

MOST_ANCHORS = 20_000  # in one item


def spread(run: Run, spacing: float) -> Floats:
    """Symmetric: the end anchors half a spacing in, exact bays between, and the first and last share the rest."""
    first, last = max(run.start + spacing / 2, run.first), min(run.end - spacing / 2, run.last)
    middle = min(max((run.start + run.end) / 2, run.first), run.last)
    if run.end - run.start <= spacing + SLACK:
        return np.array([middle])
    if last - first < spacing / 2:  # two anchors would leave a sliver: open the bay as far as the edges allow
        first, last = max(middle - spacing / 4, run.first), min(middle + spacing / 4, run.last)
        return np.array([first, last] if last - first >= spacing / 4 else [middle])
    bays = int(round_up((last - first) / spacing))
    if bays == 1:
        return np.array([first, last])
    inner = (first + last) / 2 + (np.arange(bays - 1) - (bays - 2) / 2) * spacing
    return np.concatenate(([first], inner, [last]))


def staggered(run: Run, spacing: float) -> Floats:
    """Half-way between the anchors of `spread`, with an extra one a quarter of a spacing in from each end."""
    x = spread(run, spacing)
    if len(x) == 1 or x[-1] - x[0] <= spacing / 2 + SLACK:
        return x
    first, last = max(run.start + spacing / 4, run.first), min(run.end - spacing / 4, run.last)
    return np.concatenate(([first], (x[1:] + x[:-1]) / 2, [last]))


def along(runs: Iterable[Run], spacing: float) -> Floats:
    return np.concatenate([np.empty(0), *(spread(run, spacing) for run in runs)])


def on_joists(runs: Iterable[Run], joists: Floats, every: int) -> Floats:
    """As `along`, on every so many joists."""
    chosen = [np.empty(0)]
    for run in runs:
        usable = joists[(joists >= run.first - SLACK) & (joists <= run.last + SLACK)]
        if len(usable):
            chosen.append(usable[_every(len(usable), every)])
    return np.concatenate(chosen)


def _every(count: int, every: int) -> NDArray[np.intp]:
    """Places among `count` joists, the same from either end, with no bay wider than `every`."""
    first = min(every - 1, count - 1) // 2
    span, middle = count - 1 - 2 * first, (count - 1) / 2
    bays = -(-span // every)
    if span % 2 and not bays % 2:  # no joist lies in the middle, so a bay must
        bays += 1
    inner = middle + (np.arange(bays - 1) - (bays - 2) / 2) * every
    inner = np.where(inner < middle, np.ceil(inner), np.floor(inner))
    return np.unique(np.concatenate(([first], inner, [first + span])).astype(np.intp))


def distances(x: Floats, others: Floats) -> Floats:
    """From each position to the nearest of `others`, which are in rising order."""
    padded = np.concatenate(([-np.inf], others, [np.inf]))
    after = np.searchsorted(padded, x)
    return np.asarray(np.minimum(padded[after] - x, x - padded[after - 1]))


def bays(x: Floats, start: float, end: float) -> Floats:
    """The bounds between anchors that each take half the bay on either side, or all of it to the end."""
    return np.minimum(np.maximum(np.concatenate(([start], (x[1:] + x[:-1]) / 2, [end])), start), end)


def wider_bays(x: Floats) -> Floats:
    """For each anchor, the wider of the two beside it."""
    gaps = np.concatenate(([0.0], x[1:] - x[:-1], [0.0]))
    return np.maximum(gaps[:-1], gaps[1:])


def spans(x: Floats, runs: Iterable[Run], clear: float) -> Floats:
    """As `wider_bays`, within each run; twice the distance to its end counts as a bay.

    A run under a slope ends `clear` beyond the last place for an anchor: its tip is too low to need one.
    """
    found = np.zeros(len(x))
    for run in runs:
        inside = (x >= run.start) & (x <= run.end)
        if len(own := x[inside]):
            start, end = max(run.start, run.first - clear), min(run.end, run.last + clear)
            gaps = np.concatenate(([2 * (own[0] - start)], own[1:] - own[:-1], [2 * (end - own[-1])]))
            found[inside] = np.maximum(gaps[:-1], gaps[1:])
    return found


def refuse_crowd(count: float, key: str) -> None:
    """Call with an estimate, before making the anchors."""
    if count > MOST_ANCHORS:
        raise refusal(
            (key,), f"This gives about {count:,.0f} anchors; the limit is {MOST_ANCHORS:,}. Widen the spacing."
        )
