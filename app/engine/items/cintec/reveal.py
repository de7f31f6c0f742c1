"""Sets anchors out round an opening, and shares its area among them by lines at 45° from the corners."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from app.engine.calc import Floats
from app.engine.drawing.shapes import Point, Polyline, Shape
from app.engine.layout import setout
from app.engine.layout.cuts import Cut, Cuts, row_neighbours
from app.engine.layout.outline import SLACK, Outline, Rect
from app.engine.records import record
from app.engine.units.display import show_decimal
from app.engine.units.kinds import SPAN, Units


class Side(NamedTuple):
    """One side of the opening. Positions along it run from `origin`."""

    origin: Point
    along: Point
    outward: Point  # into the masonry
    length: float
    depth: float  # of its tributary area, at most
    open_end: bool = False  # a door's jamb, whose far end has no corner

    def point(self, s: float, out: float = 0.0) -> Point:
        (x, y), (ax, ay), (ox, oy) = self.origin, self.along, self.outward
        return x + ax * s + ox * out, y + ay * s + oy * out

    def depth_at(self, s: Floats) -> Floats:
        return np.asarray(np.minimum(s if self.open_end else np.minimum(s, self.length - s), self.depth))

    def bends(self, start: float, end: float) -> Floats:
        """Between two positions: those at which the tributary area's edge bends."""
        return np.unique(np.clip([start, self.depth, self.length - self.depth, end], start, end))

    def area(self, start: float, end: float) -> float:
        s = self.bends(start, end)
        depth = self.depth_at(s)
        return float(((depth[1:] + depth[:-1]) / 2 * np.diff(s)).sum())


class Station(NamedTuple):
    side: Side
    at: float
    start: float
    end: float


def sides_of(opening: Rect) -> list[Side]:
    """A door, which has no masonry below it, is held on three."""
    left, bottom, right, top = opening
    width, height, door = right - left, top - bottom, bottom <= SLACK
    depth = min(width / 2, height if door else height / 2)
    sides = [
        Side((left, top), (1.0, 0.0), (0.0, 1.0), width, depth),
        Side((left, top), (0.0, -1.0), (-1.0, 0.0), height, depth, door),
        Side((right, top), (0.0, -1.0), (1.0, 0.0), height, depth, door),
    ]
    return sides if door else [*sides, Side((left, bottom), (1.0, 0.0), (0.0, -1.0), width, depth)]


@record
class Reveal:
    seats: tuple[Station, ...]
    halfway: tuple[Floats, Floats]  # to the neighbour before and after each, on its own side, or to a door's foot

    @staticmethod
    def round(opening: Rect, spacing: float) -> "Reveal":
        """Each side has equal bays no wider than `spacing`, and at least two anchors."""
        seats, before, after = [], [], []
        for side in sides_of(opening):
            bays = max(2, int(np.ceil(side.length / spacing - 1e-9)))
            at = (np.arange(bays) + 0.5) * side.length / bays
            bounds = setout.bays(at, 0.0, side.length).tolist()
            seats += [Station(side, s, *bounds[n : n + 2]) for n, s in enumerate(at.tolist())]
            previous, following = row_neighbours(at)
            before.append(previous.distance)
            after.append(np.minimum(following.distance, side.length - at) if side.open_end else following.distance)
        return Reveal(tuple(seats), (np.concatenate(before), np.concatenate(after)))

    def points(self) -> tuple[Floats, Floats]:
        x, y = np.array([around.side.point(around.at) for around in self.seats]).T
        return x, y

    def areas(self) -> Floats:
        return np.array([around.side.area(around.start, around.end) for around in self.seats])

    def arithmetic(self, index: int, units: Units) -> str:
        """One anchor's area, as lengths times mean depths."""
        side, _, start, end = self.seats[index]
        parts = (
            f"{show_decimal(b - a, SPAN, units)} × {show_decimal(side.area(a, b) / (b - a), SPAN, units)}"
            for a, b in pairwise(side.bends(start, end).tolist())
            if b - a > SLACK
        )
        return f"Length by mean depth: {' + '.join(parts)}."

    def cuts(self, outer: float, inner: float) -> Cuts:
        """In the plane of the reveal: x runs along it, and the leaf's faces lie these distances to either side."""
        faces = [Cut(0.0, -1.0, outer, True), Cut(0.0, 1.0, inner, True)]
        neighbours = [Cut(-1.0, 0.0, self.halfway[0], False), Cut(1.0, 0.0, self.halfway[1], False)]
        return Cuts.of(len(self.seats), [*faces, *neighbours])

    def room(self, outline: Outline, clear: float) -> Floats:
        """How far the masonry runs behind each anchor, to the wall's edge or another opening."""
        return np.array([masonry_ahead(outline, s.side.point(s.at), s.side.outward, clear) for s in self.seats])

    def tributary(self, index: int) -> tuple[Shape, ...]:
        side, _, start, end = self.seats[index]
        s = side.bends(start, end)
        inside = [side.point(at, -depth) for at, depth in zip(s.tolist(), side.depth_at(s).tolist(), strict=True)]
        return (Polyline((side.point(start), *inside, side.point(end)), "tributary", True),)


def masonry_ahead(outline: Outline, start: Point, way: Point, clear: float) -> float:
    """From a point, along an axis, to the wall's edge or the first opening that comes within `clear` of that line."""
    (x, y), (dx, dy) = start, way
    reaches = [(d - nx * x - ny * y) / (nx * dx + ny * dy) for nx, ny, d in outline.sides if nx * dx + ny * dy > SLACK]
    for left, bottom, right, top in outline.openings:
        aside, along = (
            (max(bottom - y, y - top), (left - x, right - x))
            if dx
            else (max(left - x, x - right), (bottom - y, top - y))
        )
        near, far = sorted(distance * (dx + dy) for distance in along)
        if aside < clear - SLACK and far > SLACK:
            reaches.append(near)
    return max(min(reaches), 0.0)
