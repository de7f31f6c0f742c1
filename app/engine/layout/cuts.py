"""The straight lines that cut an anchor's cone: free edges, and the lines half-way to its neighbours."""

from collections.abc import Iterable, Iterator, Sequence
from math import inf, pi, sqrt
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from app.engine.calc import Floats, Value, anywhere, highest
from app.engine.drawing.shapes import Point
from app.engine.layout.outline import Outline
from app.engine.records import cached_property, record

_MOST_CUTS = 10  # the cone stops at the next nearest cut, which bounds the work and errs on the safe side
_MOST_PAIRS = 10_000  # of cuts, over all anchors: among more, some are sure to meet
_TOUCHING = np.nextafter(0.0, 1.0)
_NEAREST_OPENINGS = 8
_BESIDE = 3  # of another row's anchors, on each side
_COS, _SIN = (part(np.linspace(0, 2 * pi, 144, endpoint=False)) for part in (np.cos, np.sin))
# (nx, ny, distance) of lines within y = (1 − x²) / 2: its chords from x = 0 to 1/2 and from 1/2 to 1, then x = 1.
_CHORDS = ((1 / sqrt(17), 4 / sqrt(17), 2 / sqrt(17)), (0.6, 0.8, 0.6), (1.0, 0.0, 1.0))


class Cut(NamedTuple):
    """A line at `distance` along the unit vector (nx, ny). Each is a number, or an array with one per anchor."""

    nx: Value
    ny: Value
    distance: Value
    free: bool  # an edge of the masonry, not a neighbour
    guard: bool = False  # it trims the cone, but marks no edge and no neighbour


_NONE = (Cut(1.0, 0.0, inf, True), Cut(1.0, 0.0, inf, False))  # so that there is one of each kind


class Piece(NamedTuple):
    """What one cut takes from a circle: all beyond the stretch of it from `start` to `end`, as seen from the centre."""

    column: int
    distance: float
    start: float
    end: float
    area: float


class Clearance(NamedTuple):
    left: Floats
    right: Floats
    bottom: Floats
    top: Floats


@record
class Cuts:
    """Arrays with a row per anchor and a column per cut. What is left is never larger than the true region."""

    nx: Floats
    ny: Floats
    distance: Floats
    free: NDArray[np.bool_]  # per column
    known: Floats  # per anchor: there may be cuts beyond this distance that are not listed
    guards: NDArray[np.bool_] | np.bool_ = np.False_  # per column

    @staticmethod
    def of(count: int, cuts: Iterable[Cut], known: Value = inf) -> "Cuts":
        listed = [*cuts, *_NONE]
        fixed: list[Value] = []
        varying = []
        for column, cut in enumerate(listed):
            figures = cut[:3]
            if is_varying := np.ndarray in map(type, figures):
                varying.append((column, figures))
            fixed += (0.0, 0.0, 0.0) if is_varying else figures
        table = np.empty((3, len(listed), count))  # each cut is one run of memory
        table.T[:] = np.array(fixed).reshape(-1, 3)
        for column, figures in varying:
            table[0, column], table[1, column], table[2, column] = figures
        free, guards = np.array([cut.free for cut in listed]), np.array([cut.guard for cut in listed])
        return Cuts(table[0].T, table[1].T, table[2].T, free, np.zeros(count) + known, guards)

    @property
    def shared(self) -> NDArray[np.bool_]:
        """Per column: whether it lies half-way to a neighbour."""
        return ~(self.free | self.guards)

    def edge(self) -> Floats:
        """The distance to the nearest free edge; negative or zero for an anchor that is off the masonry."""
        return np.asarray(np.minimum.reduce(self.distance.T.compress(self.free, 0)))

    def neighbour(self) -> Floats:
        """The distance to the nearest other anchor."""
        return np.asarray(2 * self.distance[:, self.shared].min(axis=1))

    def clearance(self, free: bool) -> Clearance:
        """A box round each anchor that no free edge (or no line half-way to a neighbour) enters."""
        columns = self.free if free else self.shared
        nx, ny = self.nx[:, columns], self.ny[:, columns]
        reach = self.distance[:, columns] / (np.abs(nx) + np.abs(ny))
        sides = (np.where(part > 1e-9, reach, inf).min(axis=1) for part in (-nx, nx, -ny, ny))
        return Clearance(*(np.minimum(side, self.known / sqrt(2)) for side in sides))

    def area(self, radius: Value) -> Floats:
        """Of what is left of a circle. A lone cut at c removes r² (q − sin q cos q), q = acos(c / r)."""
        r = np.minimum(radius, self.known)  # within which each anchor's cuts are known
        area: Floats = pi * r**2
        cut = self._nearest < np.fmax(r, _TOUCHING)
        if anywhere(cut):
            if (lost := self._lost_to_lone_cuts(r)) is not None:
                return area - lost
            r, c, start, end = self._chords(r[cut], cut)
            area[cut] = np.where(c[:, 0] > 0, pi * r**2 - _beyond(r, c, start, end).sum(axis=1), 0.0)
        return area

    def pieces(self, index: int, radius: float) -> tuple[float, list[Piece]]:
        """The working of one anchor's `area`: the radius that is counted, and what each cut takes."""
        chosen = np.arange(len(self.known)) == index
        r, c, start, end = self._chords(np.minimum(radius, self.known[chosen]), chosen)
        columns = (np.argsort(self.distance[chosen], axis=1), c, start, end, _beyond(r, c, start, end))
        found = (Piece(*row) for row in zip(*(column[0].tolist() for column in columns), strict=False))
        return float(r[0]), [piece for piece in found if piece.area > 1e-9 * radius**2]

    def outline(self, index: int, radius: float, centre: Point = (0.0, 0.0)) -> tuple[Point, ...]:
        """One anchor's cone, for drawing."""
        near = self.distance[index] < radius
        facing = self.nx[index, near, None] * _COS + self.ny[index, near, None] * _SIN
        reach = np.where(facing > 1e-9, self.distance[index, near, None] / np.maximum(facing, 1e-9), inf)
        reach = np.maximum(reach.min(axis=0, initial=min(radius, self.known[index])), 0.0)
        return tuple(zip((centre[0] + _COS * reach).tolist(), (centre[1] + _SIN * reach).tolist(), strict=True))

    @cached_property
    def _nearest(self) -> Floats:
        return np.asarray(np.minimum.reduce(self.distance.T))

    def _lost_to_lone_cuts(self, r: Floats) -> Floats | None:
        """The usual case in a row, and far quicker than `_chords`. None if any two cuts meet within a circle."""
        if not (highest(-self._nearest) < 0 and highest(-r) < 0):
            return None
        reached = np.flatnonzero((r > self.distance.T).any(axis=1))
        if len(reached) > _MOST_CUTS or len(reached) ** 2 * len(r) > _MOST_PAIRS:
            return None
        nx, ny, cos = self.nx.T[reached], self.ny.T[reached], np.minimum(self.distance.T[reached] / r, 1.0)
        sin = np.sqrt((1 - cos) * (1 + cos))
        if len(reached) > 1:
            # Two meet if the angle between their normals is less than their half-angles together. Each meets itself.
            both = sin * sin[:, None]
            meet = (nx * nx[:, None] + ny * ny[:, None] + both >= cos * cos[:, None]) & (both > 0)
            if np.count_nonzero(meet) != np.count_nonzero(sin):
                return None
        return np.asarray(r**2 * (np.arctan2(sin, cos) - sin * cos).sum(axis=0))

    def _chords(self, r: Floats, chosen: NDArray[np.bool_]) -> tuple[Floats, Floats, Floats, Floats]:
        """For the chosen anchors: the radius, and each cut's distance and the stretch of it that bounds the region."""
        distance = self.distance[chosen]
        active = int((distance < r[:, None]).sum(axis=1).max(initial=1))
        order = np.argsort(distance, axis=1)
        if active > _MOST_CUTS:
            r = np.minimum(r, np.take_along_axis(distance, order[:, _MOST_CUTS, None], 1)[:, 0])
        order = order[:, : min(active, _MOST_CUTS)]
        rows = np.flatnonzero(chosen)[:, None]
        nx, ny, c = self.nx[rows, order], self.ny[rows, order], self.distance[rows, order]
        c = np.minimum(np.maximum(c, 0), np.maximum(r, 0)[:, None])
        end = np.sqrt(np.maximum(r[:, None] ** 2 - c**2, 0))
        kx, ky, kc = (part.T[:, :, None] for part in (nx, ny, c))  # along the first axis, cut k shortens every chord
        along, across = nx * ky - ny * kx, nx * kx + ny * ky
        crosses = np.abs(along) > 1e-9
        meets = (kc - c * across) / np.where(crosses, along, 1.0)
        start = np.maximum(-end, np.where(along < -1e-9, meets, -inf).max(axis=0))
        end = np.minimum(end, np.where(along > 1e-9, meets, inf).min(axis=0))
        place = np.arange(c.shape[1])
        hidden = ~crosses & (across > 0) & (place > place[:, None, None])  # parallel, and no nearer
        end = np.where(hidden.any(axis=0), -inf, end)
        bounds = end > start
        return r, c, np.where(bounds, start, 0.0), np.where(bounds, end, 0.0)


def _beyond(r: Floats, c: Floats, start: Floats, end: Floats) -> Floats:
    return np.asarray((r[:, None] ** 2 * (np.arctan2(end, c) - np.arctan2(start, c)) - c * (end - start)) / 2)


def towards(dx: Value, dy: Value, share: float, free: bool) -> Cut:
    """The cut square to the offset (dx, dy), `share` of the way along it."""
    size = np.hypot(dx, dy)
    usable = (size > 0) & np.isfinite(size)
    safe = np.where(usable, size, 1.0)
    return Cut(np.where(usable, dx / safe, 1.0), np.where(usable, dy / safe, 0.0), size * share, free)


def wall_cuts(outline: Outline, x: Floats, y: Value) -> tuple[list[Cut], Value]:
    """A wall's edges and openings, and how far they are known. An opening cuts square to its nearest point."""
    cuts = [Cut(nx, ny, (d - nx * x if nx else d) - ny * y, True) for nx, ny, d in outline.sides]
    if not outline.openings:
        return cuts, inf
    left, bottom, right, top = np.array(outline.openings).T
    px, py = x[:, None], (np.zeros(len(x)) + y)[:, None]
    dx, dy = np.minimum(np.maximum(px, left), right) - px, np.minimum(np.maximum(py, bottom), top) - py
    known: Value = inf
    if len(left) > _NEAREST_OPENINGS:
        order = np.argpartition(dx**2 + dy**2, _NEAREST_OPENINGS, axis=1)[:, : _NEAREST_OPENINGS + 1]
        dx, dy = np.take_along_axis(dx, order, 1), np.take_along_axis(dy, order, 1)
        known, dx, dy = np.hypot(dx[:, -1], dy[:, -1]), dx[:, :-1], dy[:, :-1]
    nx, ny, distance = map(np.asarray, towards(dx.T, dy.T, 1.0, True)[:3])
    return cuts + [Cut(nx[n], ny[n], distance[n], True) for n in range(len(distance))], known


def nearest_of(x: Floats, y: Floats, other_x: Floats, other_y: Floats) -> Iterator[Cut]:
    """Half-way to those of another row's anchors, in order from the left, that lie on either side of each."""
    after = np.searchsorted(other_x, x)
    for other in (after + offset for offset in range(-_BESIDE, _BESIDE)):
        there = np.clip(other, 0, len(other_x) - 1)
        yield towards(np.where(other == there, other_x[there] - x, inf), other_y[there] - y, 0.5, False)


def row_neighbours(x: Floats, y: Floats | None = None) -> list[Cut]:
    """For anchors in a line, from left to right. It is level unless `y` is given."""
    if y is not None:
        dx, dy = np.concatenate(([inf], np.diff(x), [inf])), np.concatenate(([0.0], np.diff(y), [0.0]))
        return [towards(-dx[:-1], -dy[:-1], 0.5, False), towards(dx[1:], dy[1:], 0.5, False)]
    half = np.concatenate(([inf], (x[1:] - x[:-1]) / 2, [inf]))
    return [Cut(-1.0, 0.0, half[:-1], False), Cut(1.0, 0.0, half[1:], False)]


def other_rows(y: float, heights: Sequence[float]) -> list[Cut]:
    """The rows above and below take all the masonry that could be nearer to them, wherever their anchors stand.

    What is left lies within a parabola, whose focus is the anchor and whose directrix is the other row.
    """
    cuts = []
    for side in (-1.0, 1.0):
        gap = min((side * (height - y) for height in heights if side * (height - y) >= 0), default=None)
        if gap is not None:
            cuts.append(Cut(0.0, side, gap / 2, False))
            cuts += [Cut(hand * nx, side * ny, c * gap, False, True) for nx, ny, c in _CHORDS for hand in (-1, 1)]
    return cuts
