"""The nearest neighbours of anchors that are scattered over a wall."""

from math import inf

import numpy as np
from numpy.typing import NDArray

from app.engine.layout.cuts import Cut, towards
from app.engine.layout.outline import Floats

Indices = NDArray[np.intp]
_LISTED = 8


def around(x: Floats, y: Floats, reach: float) -> tuple[Indices, Floats]:
    """A row for each anchor: others, among them all within `reach`, and their distances squared (inf for padding)."""
    across, up = ((part - part.min()) // reach for part in (x, y))
    width = int(across.max()) + 3
    cell = (up * width + across).astype(np.intp)
    order = np.argsort(cell, kind="stable")
    cells, home = np.unique(cell, return_inverse=True)
    middles = cells[:, None] + np.array([-width, 0, width])  # three cells side by side are one slice of `order`
    first, last = np.searchsorted(cell[order], (middles - 1, middles + 2))
    taken = np.cumsum(last - first, axis=1)
    slot = np.arange(max(int(taken.max()), _LISTED + 1))
    shift = last - taken
    place = slot + np.where(
        slot < taken[:, :1], shift[:, :1], np.where(slot < taken[:, 1:2], shift[:, 1:2], shift[:, 2:])
    )
    others = np.append(order, len(x))[np.where(slot < taken[:, 2:], place, len(x))][home]
    squared = (np.append(x, inf)[others] - x[:, None]) ** 2 + (np.append(y, inf)[others] - y[:, None]) ** 2
    squared[others == np.arange(len(x))[:, None]] = inf
    return others, squared


def neighbour_cuts(x: Floats, y: Floats, reach: float) -> tuple[list[Cut], Floats]:
    """The lines half-way to each anchor's nearest neighbours, and the distance within which there is no other."""
    others, squared = around(x, y, reach)
    order = np.argpartition(squared, _LISTED, axis=1)[:, : _LISTED + 1]
    others, distance = np.take_along_axis(others, order, 1).T, np.sqrt(np.take_along_axis(squared, order, 1).T)
    others = np.minimum(others[:-1], len(x) - 1)
    nx, ny = towards(x[others] - x, y[others] - y, 0.5, False)[:2]
    cuts = [Cut(nx[n], ny[n], distance[n] / 2, False) for n in range(_LISTED)]
    return cuts, np.minimum(distance[-1], reach) / 2
