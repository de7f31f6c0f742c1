"""Shares all the masonry of a field among its anchors.

The field is cut into upright slices at every jamb and every bay. In each slice, masonry between two anchors is halved,
and masonry between an anchor and an edge goes to that anchor. What no anchor reaches goes to the nearest.
"""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from app.engine.calc import Floats
from app.engine.drawing.shapes import Point
from app.engine.layout.neighbours import Indices
from app.engine.layout.outline import SLACK, Outline, Rect
from app.engine.records import cached_property
from app.engine.units.display import show_decimal
from app.engine.units.kinds import LENGTH, WALL_AREA, Units

EDGE, TOP = -1, -2  # in place of an anchor's index: the base, a head or a sill; the top of the field
_PAIRS = 2_000_000  # distances worked at one time


class Ties(NamedTuple):
    """Anchors, each with the stretch along the wall that it holds."""

    x: Floats
    y: Floats
    left: Floats
    right: Floats

    @staticmethod
    def joined(*parts: "Ties") -> "Ties":
        return Ties(*(np.concatenate([np.empty(0), *(part[n] for part in parts)]) for n in range(4)))

    def only(self, chosen: np.typing.NDArray[np.bool_] | Indices) -> "Ties":
        return Ties(*(column[chosen] for column in self))


class Gaps(NamedTuple):
    """Each stretch of masonry in each slice, from one anchor or edge up to the next."""

    left: Floats
    right: Floats
    low: Floats
    high: Floats  # under a sloping top, the highest point of the field
    below: Indices
    above: Indices


def _expanded(counts: Indices) -> tuple[Indices, Indices]:
    """For counts (2, 3): owners 0 0 1 1 1, and places 0 1 0 1 2."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]


class Shares:
    """`window` bounds the field. Masonry that no anchor reaches is handed out in cells no larger than `cell`."""

    def __init__(self, outline: Outline, window: Rect, ties: Ties, cell: float) -> None:
        self.outline, self.window, self.ties, self._cell = outline, window, ties, cell
        left, bottom, right, top = window
        holes = np.array([hole for hole in outline.openings if hole.overlaps(window)]).reshape(-1, 4)
        holes = np.clip(holes, (left, bottom) * 2, (right, top) * 2)
        bars = np.vstack(((left, bottom - 1, right, bottom), holes, (left, top, right, top + 1))).T
        lefts, lows, rights, highs = (
            np.concatenate(pair) for pair in zip((ties.left, ties.y, ties.right, ties.y), bars, strict=True)
        )
        owners = np.concatenate((np.arange(len(ties.x)), np.full(len(holes) + 1, EDGE), [TOP]))
        lefts, rights = np.round(lefts, 6), np.round(rights, 6)
        kinks = [x for x, _ in outline.crest if left < x < right]
        bounds = np.unique(np.concatenate((lefts, rights, kinks)))
        upward = np.argsort(lows + highs, kind="stable")
        first, last = np.searchsorted(bounds, (lefts[upward], rights[upward]))
        entry, place = _expanded(last - first)
        slices = (first[entry] + place).astype(np.min_scalar_type(len(bounds)))  # a small type sorts by radix
        order = np.argsort(slices, kind="stable")
        entry, slices = upward[entry[order]], slices[order].astype(np.intp)
        within = np.flatnonzero(slices[1:] == slices[:-1])
        lower, upper, slices = entry[within], entry[within + 1], slices[within]
        self.gaps = Gaps(bounds[slices], bounds[slices + 1], highs[lower], lows[upper], owners[lower], owners[upper])

    def _area(self, left: Floats, right: Floats, low: Floats, high: Floats) -> Floats:
        """Of the masonry in rectangles, over each of which the wall's top is straight."""
        if self.outline.eaves >= self.window.top:
            return (right - left) * (high - low)
        ends = self.outline.top(left), self.outline.top(right)
        least, rise = np.minimum(*ends), np.maximum(np.abs(ends[1] - ends[0]), 1e-12)

        def mean_height(level: Floats) -> Floats:
            cut = np.clip(level - least, 0, rise)
            return np.asarray(np.minimum(level, least) + cut - cut**2 / (2 * rise))

        return (right - left) * (mean_height(high) - mean_height(low))

    @cached_property
    def _split(self) -> Floats:
        """In each gap, the height up to which the lower anchor holds."""
        _, _, low, high, below, above = self.gaps
        return np.where(below < 0, low, np.where(above < 0, high, (low + high) / 2))

    @cached_property
    def _strays(self) -> tuple[Floats, Floats, Indices]:
        """Masonry that no anchor reaches: for each share of it, its cell, its area and its anchor."""
        gaps = self.gaps
        lost = (gaps.below < 0) & (gaps.above < 0) & (gaps.high > gaps.low)
        left, right, low, high = (column[lost] for column in gaps[:4])
        high = np.minimum(high, np.maximum(self.outline.top(left), self.outline.top(right)))
        wide, tall = (
            np.ceil(np.maximum(size / self._cell - SLACK, 1)).astype(np.intp) for size in (right - left, high - low)
        )
        gap, place = _expanded(wide * tall)
        up, across = np.divmod(place, wide[gap])
        width, height = ((right - left) / wide)[gap], (np.maximum(high - low, 0) / tall)[gap]
        x, y = left[gap] + across * width, low[gap] + up * height
        cells = np.array((x, x + width, y, y + height))
        centres = x + width / 2, y + height / 2
        cell, anchor = [np.empty(0, np.intp)], [np.empty(0, np.intp)]
        batch = max(1, _PAIRS // len(self.ties.x))
        for start in range(0, len(x), batch):
            px, py = (part[start : start + batch, None] for part in centres)
            squared = (px - self.ties.x) ** 2 + (py - self.ties.y) ** 2
            rows, columns = np.nonzero(squared <= squared.min(axis=1, keepdims=True) * (1 + SLACK))  # ties share
            cell.append(rows + start)
            anchor.append(columns)
        index = np.concatenate(cell)
        areas = self._area(*cells)
        return cells[:, index], areas[index] / np.bincount(index)[index], np.concatenate(anchor)

    def remote_area(self, reach: float) -> float:
        """Of the masonry that has no anchor within `reach` above or below it."""
        left, right, low, high, below, above = self.gaps
        low, high = low + reach * (below >= 0), high - reach * (above >= 0)
        far = high > low
        return float(self._area(left[far], right[far], low[far], high[far]).sum())

    @cached_property
    def areas(self) -> Floats:
        """For each anchor. They sum to the masonry of the field."""
        (left, right, low, high, below, above), count = self.gaps, len(self.ties.x)
        _, strays, takers = self._strays
        total = np.bincount(takers, strays, count).astype(float)
        for owner, areas in (
            (below, self._area(left, right, low, self._split)),
            (above, self._area(left, right, self._split, high)),
        ):
            total += np.bincount(owner - TOP, areas, count - TOP)[-TOP:]
        return total

    def outlines(self, anchor: int) -> list[tuple[Point, ...]]:
        """The masonry that one anchor holds, for drawing."""
        gaps, (cells, _, takers) = self.gaps, self._strays
        under, over = gaps.above == anchor, gaps.below == anchor
        own = gaps.left[under], gaps.right[under], self._split[under], self._split[over]
        return [self._polygon(*own), *(self._polygon(*cell[:, None]) for cell in cells[:, takers == anchor].T)]

    def arithmetic(self, anchor: int, units: Units) -> str:
        """One anchor's area, as widths times mean heights."""
        gaps, (_, strays, takers) = self.gaps, self._strays
        under, over = gaps.above == anchor, gaps.below == anchor
        left, right = gaps.left[under], gaps.right[under]
        heights = self._area(left, right, self._split[under], self._split[over]) / (right - left)
        widths: defaultdict[str, float] = defaultdict(float)
        for width, height in zip((right - left).tolist(), heights.tolist(), strict=True):
            widths[show_decimal(height, LENGTH, units)] += width
        parts = [f"{show_decimal(width, LENGTH, units)} × {height}" for height, width in widths.items()]
        if stray := float(strays[takers == anchor].sum()):
            parts.append(f"{show_decimal(stray, WALL_AREA, units)} that has no anchor above or below it")
        return f"Here {' + '.join(parts)}."

    def _polygon(self, left: Floats, right: Floats, low: Floats, high: Floats) -> tuple[Point, ...]:
        steps = 2 if self.outline.eaves >= self.window.top else 9
        x = np.linspace(left, right, steps, axis=1).ravel()
        low, high = (np.minimum(np.repeat(level, steps), self.outline.top(x)) for level in (low, high))
        return tuple(
            zip(np.concatenate((x, x[::-1])).tolist(), np.concatenate((low, high[::-1])).tolist(), strict=True)
        )
