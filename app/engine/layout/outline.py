"""The shape of a wall's masonry in elevation."""

from itertools import pairwise
from math import hypot
from typing import NamedTuple

import numpy as np

from app.engine.calc import Floats
from app.engine.drawing.shapes import Point
from app.engine.records import cached_property, record

SLACK = 1e-6  # mm: typed inches do not add up exactly


class Rect(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    def overlaps(self, other: "Rect") -> bool:
        wide = min(self.right, other.right) - max(self.left, other.left)
        tall = min(self.top, other.top) - max(self.bottom, other.bottom)
        return wide > SLACK and tall > SLACK


class Run(NamedTuple):
    """A stretch of masonry along a line, and the part of it in which anchors may stand."""

    start: float
    end: float
    first: float
    last: float

    def within(self, left: float, right: float, clear: float) -> "Run | None":
        """The part between two bounds, if it has room for an anchor `clear` of them."""
        first, last = max(self.first, left + clear), min(self.last, right - clear)
        return (
            Run(max(self.start, left), min(self.end, right), first, max(first, last)) if first <= last + SLACK else None
        )


@record
class Outline:
    """A convex wall, less openings that lie within it and do not overlap."""

    crest: tuple[Point, ...]  # the top, from x = 0 to the wall's length
    openings: tuple[Rect, ...] = ()

    @property
    def length(self) -> float:
        return self.crest[-1][0]

    @cached_property
    def eaves(self) -> float:
        return min(y for _, y in self.crest)

    @cached_property
    def peak(self) -> float:
        return max(y for _, y in self.crest)

    @property
    def corners(self) -> tuple[Point, ...]:
        return ((0.0, 0.0), (self.length, 0.0), *reversed(self.crest))

    def top(self, x: Floats) -> Floats:
        xs, ys = zip(*self.crest, strict=True)
        return np.asarray(np.interp(x, xs, ys))

    def highest(self, left: float, right: float) -> float:
        """The top's highest point between two bounds."""
        return float(max(*self.top(np.array([left, right])), *(y for x, y in self.crest if left < x < right)))

    def window(self, zone: Rect | None) -> Rect | None:
        """The least rectangle round the wall, or round the part of it in a zone; None if no part is."""
        left, bottom, right, top = zone or Rect(0.0, 0.0, self.length, self.peak)
        if bottom > self.eaves:
            start, end = self.span(bottom) or (0.0, 0.0)
            left, right = max(left, start), min(right, end)
        right = min(right, self.length)
        top = min(top, self.highest(left, right))
        return Rect(left, bottom, right, top) if min(right - left, top - bottom) > SLACK else None

    @cached_property
    def sides(self) -> tuple[tuple[float, float, float], ...]:
        """The wall's edges as (nx, ny, d): masonry lies where nx x + ny y ≤ d."""
        sides = [(-1.0, 0.0, 0.0), (1.0, 0.0, self.length), (0.0, -1.0, 0.0)]
        for (x1, y1), (x2, y2) in pairwise(self.crest):
            size = hypot(x2 - x1, y2 - y1)
            nx, ny = (y1 - y2) / size, (x2 - x1) / size
            sides.append((nx, ny, nx * x1 + ny * y1))
        return tuple(sides)

    def span(self, y: float, clear: float = 0.0) -> tuple[float, float] | None:
        """Where a line at this height is at least `clear` inside the wall's edges."""
        left, right = 0.0, self.length
        for nx, ny, d in self.sides:
            room = d - clear - ny * y
            if nx > 0:
                right = min(right, room / nx)
            elif nx < 0:
                left = max(left, room / nx)
            elif room < -SLACK:
                return None
        # At the eaves, rounding must leave no sliver of wall beyond the line.
        left, right = 0.0 if left < SLACK else left, self.length if self.length - right < SLACK else right
        return (left, max(left, right)) if left <= right + SLACK else None

    def lowered(self, y: float, clear: float) -> float:
        """The height of a row meant for `y`. One at or below the eaves keeps `clear` of the top all along."""
        return y if y > self.eaves + SLACK else min(y, self.eaves - clear)

    def runs(self, y: float, clear: float) -> list[Run]:
        """The masonry along a line, between ends and jambs, that has room for an anchor `clear` of every edge."""
        whole, inner = self.span(y), self.span(y, clear)
        if whole is None or inner is None:
            return []
        reach = clear - SLACK
        blocks = sorted((o.left, o.right) for o in self.openings if o.bottom - reach < y < o.top + reach)
        runs, start = [], whole[0]
        for left, right in (*blocks, (whole[1], whole[1])):
            end = min(left, whole[1])
            first, last = max(start + clear, inner[0]), min(end - clear, inner[1])
            if first <= last + SLACK:
                runs.append(Run(start, end, first, max(first, last)))
            start = max(start, right)
        return runs
