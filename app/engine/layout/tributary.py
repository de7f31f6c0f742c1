"""How much wall a row of anchors holds."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from app.engine.calc import OURS, Floats, Term, formula, stated
from app.engine.calc.quantities import Span
from app.engine.layout.outline import SLACK, Outline
from app.engine.units.kinds import SPAN


@formula("h_t", "Tributary height: half the storey below and half the storey above")
def between_supports(h_1: Span, h_2: Span) -> Span:
    return (h_1 + h_2) / 2


@formula("h_t", "Tributary height of the top row", "Statics", "Moments about the support below.")
def under_parapet(h_1: Span, h_p: Span) -> Span:
    return (h_1 + h_p) ** 2 / (2 * h_1)


class Tributary:
    """The gross strip of wall, openings included, that a support at `height` holds. `supports` include it.

    Above the eaves, the wall runs on past the support's ends. With `shoulders`, the strip takes that in too.
    With `to_verge`, a sloping top is held, and takes half of the wall that spans up to it.
    """

    def __init__(
        self,
        outline: Outline,
        supports: Sequence[float],
        height: float,
        shoulders: bool = False,
        to_verge: bool = False,
    ) -> None:
        self.outline, self.height, self.to_verge = outline, height, to_verge
        self.below = max((z for z in supports if z < height - SLACK), default=0.0)
        self.above = min((z for z in supports if z > height + SLACK), default=None)
        self.storey = stated("h_1", "Height down to the support below", height - self.below, SPAN)
        self.start, self.end = outline.span(self.below if shoulders else height) or (0.0, 0.0)

    def _held(self, x: Floats, spans_up: bool) -> Floats:
        storey = self.storey.value
        if spans_up and self.above is not None:
            return np.full_like(x, between_supports.function(storey, self.above - self.height))
        held = between_supports if self.to_verge else under_parapet
        return np.asarray(held.function(storey, self.outline.top(x) - self.height))

    def _pieces(self) -> list[tuple[float, float, bool]]:
        """Stretches over which the height is one smooth curve, and whether the support above reaches them."""
        upper = None if self.above is None else self.outline.span(self.above)
        kinks = {x for x in (*(upper or ()), *(x for x, _ in self.outline.crest)) if self.start < x < self.end}
        return [
            (left, right, upper is not None and upper[0] <= (left + right) / 2 <= upper[1])
            for left, right in pairwise(sorted({self.start, self.end, *kinks}))
            if right - left > SLACK
        ]

    def areas(self, bounds: Floats) -> Floats:
        """The area between each pair of bounds. Simpson's rule is exact here: the height is at most quadratic."""
        total = np.zeros(len(bounds) - 1)
        for left, right, spans_up in self._pieces():
            x = np.clip(bounds, left, right)
            ends, middles = self._held(x, spans_up), self._held((x[1:] + x[:-1]) / 2, spans_up)
            total += np.diff(x) * (ends[:-1] + 4 * middles + ends[1:]) / 6
        return total

    def height_term(self, bounds: Floats | None = None) -> Term:
        """For each anchor between `bounds`; with none, for the typical anchor, where the wall gives the most."""
        if self.above is not None and (self.above <= self.outline.eaves or all(up for *_, up in self._pieces())):
            return between_supports(
                self.storey, stated("h_2", "Height up to the support above", self.above - self.height, SPAN)
            )
        parapet = "Height of wall above the row"
        if self.above is None and not self.to_verge and (bounds is None or self.outline.peak == self.outline.eaves):
            return under_parapet(self.storey, stated("h_p", parapet, self.outline.peak - self.height, SPAN))
        if bounds is None:
            mean = max((self._held(np.array([a, b]), up).max() for a, b, up in self._pieces()), default=np.nan)
        else:
            mean = self.areas(bounds) / np.maximum(np.diff(bounds), SLACK)
        storey = self.storey.value
        if self.to_verge:
            note = "At its greatest." if bounds is None else "The mean over this anchor's width."
            meaning = "Height up to the verge" + ("" if self.above is None else ", or to the support above")
            return between_supports(self.storey, stated("h_2", meaning, 2 * mean - storey, SPAN, note=note))
        if self.above is None and np.all(mean >= storey / 2):
            note = "Under the sloping top: the level height that gives the same reaction over this anchor's width."
            return under_parapet(
                self.storey, stated("h_p", parapet, np.sqrt(2 * storey * mean) - storey, SPAN, note=note)
            )
        note = (
            "The mean over the anchor's width: half of each storey where the support above reaches, "
            "and (h_1 + h_p)² / 2 h_1 where the sloping top stands h_p above (or −h_p below) the row with no support."
        )
        return stated("h_t", "Tributary height", mean, SPAN, OURS, note, (self.storey,))
