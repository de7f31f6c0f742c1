"""Where the anchors of a field stand: a stack of rows, and extra ties where those leave an edge far away."""

from collections.abc import Iterable, Iterator
from functools import cache
from math import hypot, sqrt

import numpy as np

from app.engine.calc import Floats, Value
from app.engine.layout import setout
from app.engine.layout.cuts import Cut, Cuts, towards, wall_cuts
from app.engine.layout.neighbours import nearest, neighbour_cuts
from app.engine.layout.outline import SLACK, Outline, Rect, Run
from app.engine.layout.shares import TOP, Shares, Ties
from app.engine.records import record

_NARROWEST = 1.0  # mm of edge that earns an extra tie
JAMB_CENTRES, JAMB_REACH = 300.0, 225.0  # mm: a tie this often, this near to a jamb or a free edge
_JAMB_INSET = 150.0


def typical_cuts(horizontal: Value, vertical: Value, domino: bool) -> Cuts:
    """For an anchor that is far from every edge."""
    offsets = [(horizontal, 0.0), (0.0, 2 * vertical if domino else vertical)]
    if domino:
        offsets += [(horizontal / 2, vertical), (-horizontal / 2, vertical)]
    cuts = (towards(side * dx, side * dy, 0.5, False) for dx, dy in offsets for side in (1, -1))
    return Cuts.of(np.broadcast(horizontal, vertical).size, cuts)


@record
class Grid:
    outline: Outline
    window: Rect  # from `Outline.window`
    horizontal: float
    vertical: float
    domino: bool
    clear: float
    jamb_ties: bool = False

    @property
    def estimate(self) -> float:
        """About how many anchors there will be."""
        left, bottom, right, top = self.window
        return max((right - left) / self.horizontal, 1) * max((top - bottom) / self.vertical, 1)

    def set_out(self) -> Shares | None:
        """The anchors, in rows from the bottom left, with their masonry. None if there is room for none."""
        if min(self.window.right - self.window.left, self.window.top - self.window.bottom) < 2 * self.clear - SLACK:
            return None
        shares = self._shares(self._rows())
        if self.jamb_ties:
            shares = self._with(shares, Ties.joined(*self._at_jambs()))
        shares = self._with(shares, Ties.joined(*self._along_edges(shares)))
        if not len(shares.ties.x):
            return None
        return self._with(shares, self._along_slopes(shares)) if self._slopes else shares

    def cuts(self, x: Floats, y: Floats, more: Iterable[Cut] = ()) -> Cuts:
        """A cone stops at a zone's bounds as it would half-way to a neighbour: another field may begin there."""
        edges, known = wall_cuts(self.outline, x, y)
        reach = min(hypot(self.horizontal, self.vertical), 3 * sqrt(self.horizontal * self.vertical))
        others, nearer = neighbour_cuts(x, y, max(reach, 3 * self.clear))
        left, bottom, right, top = self.window
        bounds = (
            (left > SLACK, Cut(-1.0, 0.0, x - left, False)),
            (right < self.outline.length - SLACK, Cut(1.0, 0.0, right - x, False)),
            (bottom > SLACK, Cut(0.0, -1.0, y - bottom, False)),
            (top < self.outline.highest(left, right) - SLACK, Cut(0.0, 1.0, top - y, False)),
        )
        cuts = [*edges, *others, *more, *(cut for inner, cut in bounds if inner)]
        return Cuts.of(len(x), cuts, np.minimum(known, nearer))

    @property
    def _slopes(self) -> bool:
        return self.outline.eaves < self.window.top

    def _shares(self, ties: Ties) -> Shares:
        return Shares(self.outline, self.window, ties, max(self.horizontal, self.vertical) / 2)

    def _runs(self, y: float) -> Iterator[Run]:
        """Less the strips that ties at jambs hold."""
        for run in self._whole_runs(y):
            if inside := self._between_jamb_ties(run) if self.jamb_ties else run:
                yield inside

    def _jamb_ties_in(self, run: Run) -> tuple[float | None, float | None]:
        """At each end, unless that is only a zone's bound."""
        left, _, right, _ = self.window
        is_bound = SLACK < left >= run.start - SLACK, self.outline.length - SLACK > right <= run.end + SLACK
        return (
            None if is_bound[0] else min(max(run.start + _JAMB_INSET, run.first), run.last),
            None if is_bound[1] else max(min(run.end - _JAMB_INSET, run.last), run.first),
        )

    def _between_jamb_ties(self, run: Run) -> Run | None:
        first, last = self._jamb_ties_in(run)
        start, end = (
            run.start if first is None else first + _JAMB_INSET,
            run.end if last is None else last - _JAMB_INSET,
        )
        return run.within(start, end, self.clear)

    def _at_jambs(self) -> Iterator[Ties]:
        _, bottom, _, top = self.window
        for y in setout.spread(Run(bottom, top, bottom + self.clear, top - self.clear), JAMB_CENTRES).tolist():
            for run in self._whole_runs(y):
                first, last = self._jamb_ties_in(run)
                x = np.array([at for at in (first, last) if at is not None])
                if len(x) == 2 and x[1] - x[0] < _JAMB_INSET:  # one tie is near enough to both
                    x = x.mean(keepdims=True)
                if inner := self._between_jamb_ties(run):
                    strips = ((first, run.start, inner.start), (last, inner.end, run.end))
                    for at, left, right in (strip for strip in strips if strip[0] is not None):
                        yield Ties(*(np.array([value]) for value in (at, y, left, right)))
                elif len(x):
                    yield self._in_line(run, x, y)

    def _whole_runs(self, y: float) -> Iterator[Run]:
        left, bottom, right, top = self.window
        if bottom + self.clear - SLACK <= y <= top - self.clear + SLACK:
            for run in self.outline.runs(y, self.clear):
                if inside := run.within(left, right, self.clear):
                    yield inside

    def _in_line(self, run: Run, x: Floats, y: float) -> Ties:
        spacing = self.horizontal
        # The tip of a run under a shallow slope is far from its anchors: the row below holds it.
        start = max(run.start, x[0] - spacing / 2) if run.first > run.start + self.clear + SLACK else run.start
        end = min(run.end, x[-1] + spacing / 2) if run.last < run.end - self.clear - SLACK else run.end
        bounds = setout.bays(x, start, end)
        return Ties(x, np.full(len(x), y), bounds[:-1], bounds[1:])

    def _rows(self) -> Ties:
        _, bottom, _, top = self.window
        heights = setout.spread(Run(bottom, top, bottom + self.clear, top - self.clear), self.vertical)
        choices, below = cache(self._choices), np.empty(0)
        known: dict[tuple[tuple[Run, ...], bytes], Ties] = {}  # most rows are alike
        rows = []
        for y in heights.tolist():
            runs = tuple(self._runs(y))
            key = runs, below.tobytes()
            if key not in known:
                known[key] = Ties.joined(*(_most_staggered(choices(run), below) for run in runs))
            rows.append(known[key]._replace(y=known[key].y + y))
            below = known[key].x
        return Ties.joined(*rows)

    def _choices(self, run: Run) -> list[Ties]:
        """The ways to fill a run, at height zero."""
        ways = (setout.spread, setout.staggered) if self.domino else (setout.spread,)
        return [self._in_line(run, way(run, self.horizontal), 0.0) for way in ways]

    def _along_edges(self, shares: Shares) -> Iterator[Ties]:
        """Rows of ties along heads and sills that lie more than half the vertical spacing from any row."""
        gaps = shares.gaps
        stretches: list[tuple[float, float, float]] = []
        edges, far = (gaps.below < 0, gaps.above < 0), gaps.high - gaps.low > self.vertical / 2 + SLACK
        exposed = np.flatnonzero((edges[0] & edges[1]) | ((edges[0] | edges[1]) & far))
        wanted = cache(self._heights_in)
        for left, right, *gap in zip(*(column[exposed].tolist() for column in gaps), strict=True):
            low, high, below, above = gap
            stretches += [(y, left, right) for y in wanted(low, high, below >= 0, above >= 0, above == TOP)]
        for y, left, right in _merged(stretches):
            for run in self._runs(y) if right - left >= _NARROWEST else ():
                if inside := run.within(left, right, 0.0):
                    yield self._in_line(inside, setout.spread(inside, self.horizontal), y)

    def _heights_in(self, low: float, high: float, held_below: bool, held_above: bool, at_top: bool) -> list[float]:
        """Where a stretch of masonry that ends at an edge needs extra ties."""
        size, spacing = high - low, self.vertical
        if at_top and self._slopes:
            return [] if held_below else [low + self.clear]
        if held_below or held_above:
            inset = max(self.clear, size / 3)
            if size <= spacing / 2 + SLACK or size - inset < spacing / 4 - SLACK:
                return []
            return [high - inset if held_below else low + inset]
        if size < 2 * self.clear - SLACK:
            return []
        heights: list[float] = setout.spread(Run(low, high, low + self.clear, high - self.clear), spacing).tolist()
        return heights

    def _along_slopes(self, shares: Shares) -> Ties:
        """A tie above each anchor that a sloping top leaves with more than its share."""
        gaps, ties, outline = shares.gaps, shares.ties, self.outline
        top = np.minimum(np.maximum(outline.top(gaps.left), outline.top(gaps.right)), self.window.top)
        overloaded = shares.areas > self.horizontal * self.vertical * (1 + SLACK)
        far = (gaps.above == TOP) & (gaps.below >= 0) & (top - gaps.low > self.vertical / 2 + SLACK)
        far &= overloaded[np.maximum(gaps.below, 0)] & (gaps.right - gaps.left >= _NARROWEST)
        stretches = zip(gaps.below[far].tolist(), gaps.left[far].tolist(), gaps.right[far].tolist(), strict=True)
        anchor, left, right = np.array(_merged(list(stretches))).reshape(-1, 3).T
        below = ties.y[anchor.astype(int)]
        x = np.clip((left + right) / 2, self.window.left + self.clear, self.window.right - self.clear)
        crest = np.minimum(outline.top(x), self.window.top)
        highest = np.min([(d - self.clear - nx * x) / ny for nx, ny, d in outline.sides[3:]], axis=0)
        y = np.minimum(np.minimum(highest, self.window.top - self.clear), crest - (crest - below) / 3)
        clear = Cuts.of(len(x), wall_cuts(outline, x, y)[0]).edge() >= self.clear - SLACK
        return Ties(x, y, left, right).only(clear & (y > below + SLACK))

    def _with(self, shares: Shares, extra: Ties) -> Shares:
        """Leaves out an extra tie that would crowd another. The order of choosing is the same in a mirror."""
        if not len(extra.x):
            return shares
        off_centre = np.abs(extra.x - self.outline.length / 2)
        ties = Ties.joined(shares.ties, extra.only(np.lexsort((off_centre.round(3), extra.y.round(3)))))
        closest, first = min(self.horizontal, self.vertical) / 4 - SLACK, len(shares.ties.x)
        near = np.flatnonzero(setout.distances(ties.y, np.sort(extra.y)) < closest)
        others, distances = nearest(ties.x[near], ties.y[near], closest)
        rows, columns = np.nonzero(closest > distances.T)
        kept = np.ones(len(ties.x), dtype=bool)
        for tie, other in zip(near[rows].tolist(), near[others[columns, rows]].tolist(), strict=True):
            if tie >= first and other < tie and kept[other]:
                kept[tie] = False
        ties = ties.only(kept)
        return self._shares(ties.only(np.lexsort((ties.x, ties.y))))


def _most_staggered(choices: list[Ties], below: Floats) -> Ties:
    """Rows alternate on a plain wall. Choosing run by run keeps the stagger in gables and between openings."""
    if len(choices) == 1 or not len(below):
        return choices[0]
    plain, shifted = (setout.distances(ties.x, below).sum() / len(ties.x) for ties in choices)
    return choices[1] if shifted > plain + 1e-3 else choices[0]


def _merged(stretches: list[tuple[float, float, float]]) -> list[tuple[float, float, float]]:
    """Joins (key, left, right) that have the same key and touch."""
    joined: list[tuple[float, float, float]] = []
    for key, left, right in sorted(stretches, key=lambda stretch: (round(stretch[0], 5), stretch[1])):
        if joined and abs(joined[-1][0] - key) < 1e-4 and abs(left - joined[-1][2]) < _NARROWEST:
            left = joined.pop()[1]
        joined.append((key, left, right))
    return joined
