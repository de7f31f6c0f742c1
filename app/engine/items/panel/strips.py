"""A panel's face, cut into upright strips: one for each pier between its openings."""

from itertools import pairwise
from math import atan2, radians
from typing import NamedTuple

import numpy as np

from app.engine.calc import Floats, Value, at_most
from app.engine.layout.outline import SLACK, Outline, Rect
from app.engine.records import cached_property, record

_STEEP = radians(25)  # a flatter gable topples as a rectangle of its greatest height would
_SLIVER = 1.0  # mm: no pier


class Moments(NamedTuple):
    """Of an area of masonry, about the panel's foot."""

    area: Value
    first: Value
    second: Value


@record
class Strip:
    """Heights are from the wall's base, but for those that `below` takes."""

    outline: Outline
    left: float
    right: float
    pier: float
    foot: float
    head: float
    shoulder: float | None = None  # where a gable of its true shape starts to narrow

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.head - self.foot

    def bands(self, low: float, high: float) -> list[tuple[float, float, float]]:
        """Width, bottom and top: the gross face, then each opening with a negative width."""
        bands = [(self.width, low, high)]
        for opening in self.outline.openings:
            width = min(opening.right, self.right) - max(opening.left, self.left)
            bottom, top = max(opening.bottom, low), min(opening.top, high)
            if width > 0 and top > bottom:
                bands.append((-width, bottom, top))
        return bands

    @cached_property
    def _own_bands(self) -> list[tuple[float, float, float]]:
        return self.bands(self.foot, self.head)

    def area_between(self, low: float, high: float) -> float:
        return sum(width * (top - bottom) for width, bottom, top in self.bands(low, high)) if high > low else 0.0

    def below(self, x: Value) -> Moments:
        """The masonry of a rectangular strip, up to `x` above its foot."""
        area: Value = 0.0
        first: Value = 0.0
        second: Value = 0.0
        at_least, at_the_most = (np.maximum, np.minimum) if isinstance(x, np.ndarray) else (max, min)
        for width, bottom, top in self._own_bands:
            low = bottom - self.foot
            high = at_least(at_the_most(x, top - self.foot), low)
            area = area + width * (high - low)
            first = first + width * (high**2 - low**2) / 2
            second = second + width * (high**3 - low**3) / 3
        return Moments(area, first, second)

    @cached_property
    def whole(self) -> Moments:
        return self.below(self.height) if self.shoulder is None else self.gross

    @property
    def gross(self) -> Moments:
        """With its openings, which take wind too."""
        square = self.height if self.shoulder is None else self.shoulder - self.foot
        rise, width = self.height - square, self.width
        triangle = width * rise / 2
        return Moments(
            width * square + triangle,
            width * square**2 / 2 + triangle * (square + rise / 3),
            width * square**3 / 3 + triangle * (square**2 + 2 * square * rise / 3 + rise**2 / 6),
        )

    @cached_property
    def is_plain(self) -> bool:
        return self.shoulder is None and len(self._own_bands) == 1

    @property
    def kinks(self) -> Floats:
        """The heights above its foot at which its width changes."""
        return np.array([y - self.foot for _, *ends in self._own_bands[1:] for y in ends])

    def area_above_eaves(self) -> float:
        """Of the sloping top that stands over it."""
        if self.outline.peak <= max(self.head, self.outline.eaves):
            return 0.0
        x = np.array(sorted({self.left, self.right, *(x for x, _ in self.outline.crest if self.left < x < self.right)}))
        rise = np.maximum(self.outline.top(x) - max(self.head, self.outline.eaves), 0.0)
        return float(np.sum(np.diff(x) * (rise[1:] + rise[:-1]) / 2))


def _is_steep_gable(outline: Outline) -> bool:
    slopes = [atan2(abs(y2 - y1), x2 - x1) for (x1, y1), (x2, y2) in pairwise(outline.crest)]
    return len(slopes) == 2 and all(at_most(_STEEP, slope) for slope in slopes)


def strips_of(outline: Outline, foot: float, head: float, is_cantilever: bool) -> list[Strip]:
    """Each pier takes half of the gap on either side, or all of it to the wall's end."""
    start, end = outline.span(foot) or (0.0, 0.0)
    panel = Rect(start, foot, end, head)
    gaps = sorted((opening.left, opening.right) for opening in outline.openings if opening.overlaps(panel))
    if is_cantilever and not gaps and _is_steep_gable(outline):
        rise = outline.peak - max(foot, outline.eaves)
        return [Strip(outline, start, end, end - start, foot, head, max(foot, head - rise))]
    piers, edge = [], start
    for left, right in (*gaps, (end, end)):
        if left - edge > _SLIVER + SLACK:
            piers.append((edge, left))
        edge = max(edge, right)
    bounds = [start, *((right + left) / 2 for (_, right), (left, _) in pairwise(piers)), end]
    return [Strip(outline, bounds[n], bounds[n + 1], right - left, foot, head) for n, (left, right) in enumerate(piers)]
