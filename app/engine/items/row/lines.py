"""The line that a row follows, a level or a verge: where its anchors stand, and the wall that each holds."""

from collections.abc import Iterator
from contextlib import suppress
from math import floor, inf

import numpy as np

from app.engine.building.parts import Anchorage, Level
from app.engine.building.wall import Wall
from app.engine.calc import OURS, Floats, Term, Value, cos, formula, stated
from app.engine.calc.quantities import Angle, Length
from app.engine.drawing.shapes import Polyline, Shape
from app.engine.forms.problems import InputError, refusal
from app.engine.items.bands import ledge_cuts
from app.engine.layout import setout
from app.engine.layout.cuts import Cut, Cuts, nearest_of, other_rows, row_neighbours, wall_cuts
from app.engine.layout.outline import SLACK, Outline, Run
from app.engine.layout.tributary import Tributary
from app.engine.layout.verge import Gable, Verge, under_verge
from app.engine.records import record
from app.engine.units.display import show
from app.engine.units.kinds import LENGTH, Units

_CLOSEST = 25.0  # mm between two holes
_IN_JOIST = 40.0  # mm of timber that a tie through a joist wants under it
_FARTHEST_IN = 1000.0  # mm from a wall's end to the first place for an anchor
_WIDTH = "Length of wall that this anchor holds"


@formula("X_a", _WIDTH, OURS)
def width_in_plan(X: Length, α_v: Angle) -> Length:
    return X * cos(α_v)


def _held(x: Floats, bounds: Floats, note: str) -> Term:
    def sides(n: int, units: Units) -> str:
        return f"Here {show(x[n] - bounds[n], LENGTH, units)} + {show(bounds[n + 1] - x[n], LENGTH, units)}."

    return Term("X_a", _WIDTH, bounds[1:] - bounds[:-1], LENGTH, OURS, note, detail=sides)


@record
class Stations:
    """A value for each anchor as set out, or for the typical anchor at each trial spacing."""

    cuts: Cuts
    spacing: Term
    width: Term  # of wall that it holds
    height: Term  # tributary
    storey: Term  # down to the support below
    bay: Term  # the wider beside it, across openings too
    span: Term  # the wider beside it within its run of masonry, or twice the distance to the run's end
    corner: Term
    bounds: Floats | None = None  # between the anchors' widths, as set out


def _lengths(bay: Value, span: Value, corner: Value) -> tuple[Term, Term, Term]:
    meaning = "Wider bay in this run of masonry, or twice the distance to its end"
    return (
        stated("X_b", "Wider bay beside this anchor", bay, LENGTH),
        stated("s", meaning, span, LENGTH),
        stated("x_c", "From an inside corner to the first anchor beyond it", corner, LENGTH),
    )


def row_height(outline: Outline, level: Level, row: Anchorage) -> float:
    """Lowered clear of the top. But under a slope, a row that would then miss its joists starts further in instead."""
    height, joists = float(level.height), level.joists
    lowered = outline.lowered(height, row.edge_distance)
    if joists and height - lowered > max(joists.depth / 2 - _IN_JOIST * row.anchor.grips_timber, 0.0) + SLACK:
        inner = outline.span(height, row.edge_distance)
        if inner and max(inner[0], outline.length - inner[1]) <= _FARTHEST_IN:
            return height
    return lowered


def meeting(wall: Wall, row: Anchorage) -> list[Anchorage]:
    """A verge row and a level row near the eaves or above cut each other's cones, where their anchors really stand."""
    if not wall.has_verge:
        return []
    reach = 3 * wall.thickness_between(0.0, inf, thickest=True)  # two of the widest cones
    lowest = wall.height - reach - 2 * max(held.edge_distance for held in wall.anchorages)
    near = [held for held in wall.anchorages if (level := wall.level(held.level)) and level.height > lowest]
    if not row.level:
        return near
    return [held for held in wall.anchorages if not held.level] if any(held.level == row.level for held in near) else []


class Line:
    """Raises InputError, with paths from the row."""

    level: Level | None = None
    lowered = 0.0
    is_highest = True  # of the wall's supports
    joist_pitch = 0.0  # if the anchors must fall on joists
    every = 0  # so many of those
    start: float
    end: float

    def __init__(self, wall: Wall, row: Anchorage) -> None:
        self.wall, self.row, self.outline = wall, row, wall.outline
        self.spacing, self.clear = float(row.spacing), float(row.edge_distance)

    def points(self) -> tuple[Floats, Floats]:
        if self.row.positions is None:
            x = self._set_out()
            return x, self.y_at(x)
        x = np.sort(np.array(self.row.positions, dtype=float))
        if not len(x):
            raise refusal(("positions",), "The row has no anchors left. Add one, or reset the row to automatic.")
        if x[0] < self.start or x[-1] > self.end:
            raise refusal(("positions",), "An anchor lies off the wall. Move it, or reset the row to automatic.")
        if (np.diff(x) < _CLOSEST).any():
            raise refusal(("positions",), "Two anchors stand in one place. Move or remove one.")
        return x, self.y_at(x)

    def y_at(self, x: Floats) -> Floats:
        raise NotImplementedError

    def typical(self, spacing: Value) -> Stations:
        """An anchor far from ends and openings."""
        raise NotImplementedError

    def as_set_out(self, x: Floats, y: Floats) -> Stations:
        raise NotImplementedError

    def held(self, left: float, right: float) -> tuple[Shape, ...]:
        """The wall that one anchor holds."""
        raise NotImplementedError

    def _set_out(self) -> Floats:
        raise NotImplementedError

    def _cuts(self, x: Floats, y: Value, own: list[Cut]) -> Cuts:
        edges, known = wall_cuts(self.outline, x, y)
        ledges = ledge_cuts(self.wall, y, self.clear)
        return Cuts.of(len(x), [*edges, *own, *ledges, *self._across_verge(x)], known)

    def _across_verge(self, x: Floats) -> Iterator[Cut]:
        for other in meeting(self.wall, self.row):
            with suppress(InputError):  # that row says so itself
                yield from nearest_of(x, self.y_at(x), *line_of(self.wall, other).points())

    def _returns(self, height: float) -> tuple[float, float]:
        """From each end of the line to its inside corner. A line that ends under a slope has none."""
        left = self.wall.return_thickness("left", height) if self.start <= SLACK else 0.0
        right = self.wall.return_thickness("right", height) if self.end >= self.outline.length - SLACK else 0.0
        return left, right

    def _from_corners(self, x: Floats, start: float, end: float, height: float) -> float:
        left, right = self._returns(height)
        places = x.tolist()
        beyond = [at - start - left for at in places], [end - right - at for at in places]
        return max(min([end - start, *(gap for gap in side if gap >= -SLACK)]) for side in beyond)


class LevelLine(Line):
    level: Level

    def __init__(self, wall: Wall, row: Anchorage) -> None:
        super().__init__(wall, row)
        level, outline = wall.level(row.level), self.outline
        if level is None:
            raise refusal(("level",), wall.no_such_level(row.level))
        self.level, self.y = level, row_height(outline, level, row)
        self.lowered = level.height - self.y
        self.start, self.end = outline.span(level.height) or (0.0, 0.0)
        others = [(at, other) for at in wall.levels if at is not level for other in wall.anchorages_at(at)]
        self._other_heights = [row_height(outline, at, other) for at, other in others]
        supports, has_verge = wall.supports(), wall.has_verge
        below = max(height for height in supports if height < level.height)
        # A row below, or the verge, takes a gable's shoulders. With neither, nothing else would carry them.
        shoulders = not has_verge and all(at.height != below for at, _ in others)
        self.strip = Tributary(outline, supports, level.height, shoulders, has_verge)
        self.is_highest = self.strip.above is None and not has_verge
        if level.joists and row.lands_on_joists(level.joists):
            self.joist_pitch = float(level.joists.spacing)
            self.every = max(1, floor(row.spacing / self.joist_pitch + 1e-6))
            self.spacing = self.every * self.joist_pitch

    def y_at(self, x: Floats) -> Floats:
        return np.zeros(len(x)) + self.y

    def typical(self, spacing: Value) -> Stations:
        cuts = [Cut(0.0, -1.0, self.y, True), Cut(0.0, 1.0, self.outline.peak - self.y, True)]
        cuts += [Cut(side, 0.0, spacing / 2, False) for side in (-1.0, 1.0)]
        cuts += [*other_rows(self.y, self._other_heights), *ledge_cuts(self.wall, self.y, self.clear)]
        width = Term("X", "Spacing", spacing, LENGTH, origin="input")
        corner = np.maximum(spacing / 2 - min(self._returns(self.y)), 0.0)
        heights = self.strip.height_term(), self.strip.storey
        return Stations(Cuts.of(np.size(spacing), cuts), width, width, *heights, *_lengths(spacing, spacing, corner))

    def as_set_out(self, x: Floats, y: Floats) -> Stations:
        strip = self.strip
        bounds = setout.bays(x, strip.start, strip.end)
        note = "Half the bay on either side, or all of it to the wall's end."
        corner = self._from_corners(x, strip.start, strip.end, self.y)
        return Stations(
            self._cuts(x, self.y, [*row_neighbours(x), *other_rows(self.y, self._other_heights)]),
            Term("X", "Spacing", self.spacing, LENGTH, origin="input"),
            _held(x, bounds, note),
            strip.height_term(bounds),
            strip.storey,
            *_lengths(setout.wider_bays(x), setout.spans(x, self._runs(), self.clear), corner),
            bounds,
        )

    def _runs(self) -> list[Run]:
        return self.outline.runs(self.y, self.clear)

    def _set_out(self) -> Floats:
        setout.refuse_crowd(self.outline.length / self.spacing, "spacing")
        if self.level.joists and self.every:
            x = setout.on_joists(self._runs(), self.level.joists.ends(self.outline.length), self.every)
        else:
            x = setout.along(self._runs(), self.spacing)
        if not len(x):
            message = "The row has no masonry to sit in, clear of edges and openings. Move the level or the openings."
            raise refusal(("level",), message)
        return x

    def held(self, left: float, right: float) -> tuple[Shape, ...]:
        strip, height = self.strip, self.level.height
        x = np.array([right, left]) if self.wall.top == "flat" else np.linspace(right, left, 25)
        crest = self.outline.top(x)
        top = (height + crest) / 2 if strip.to_verge else crest
        if strip.above is not None:
            top = np.where(crest >= strip.above - SLACK, (height + strip.above) / 2, top)
        foot = (height + strip.below) / 2
        top = np.maximum(top, foot)
        return (
            Polyline(((left, foot), (right, foot), *zip(x.tolist(), top.tolist(), strict=True)), "tributary", True),
        )


class VergeLine(Line):
    def __init__(self, wall: Wall, row: Anchorage) -> None:
        super().__init__(wall, row)
        if wall.top == "flat":
            message = "This wall's top is flat, so it has no verge. Give it a gable or a mono-pitch, or choose a level."
            raise refusal(("along",), message)
        self.start, self.end = 0.0, self.outline.length
        self.verge, self.gable = Verge(self.outline, self.clear), Gable(self.outline, wall.supports())

    def y_at(self, x: Floats) -> Floats:
        return self.verge.y_at(x)

    def typical(self, spacing: Value) -> Stations:
        cuts = [Cut(0.0, 1.0, self.clear, True), *(Cut(side, 0.0, spacing / 2, False) for side in (-1.0, 1.0))]
        along = Term("X", "Spacing, along the slope", spacing, LENGTH, origin="input")
        span, pitch = self.gable.worst()
        width = width_in_plan(along, pitch)
        corner = np.maximum(width.value / 2 - min(self._returns(self.outline.eaves)), 0.0)
        lengths = _lengths(spacing, spacing, corner)
        return Stations(Cuts.of(np.size(spacing), cuts), along, width, under_verge(span), span, *lengths)

    def as_set_out(self, x: Floats, y: Floats) -> Stations:
        stations = self.verge.stations(x)
        bounds = self.verge.x_at(setout.bays(stations, 0.0, self.verge.length))
        note = "In plan: half the bay on either side, or all of it to the wall's end."
        span = self.gable.spans(bounds)
        spans = setout.spans(stations, self.verge.runs(over_ridge=True), inf)
        corner = self._from_corners(x, self.start, self.end, self.outline.eaves)
        return Stations(
            self._cuts(x, y, row_neighbours(x, y)),
            Term("X", "Spacing, along the slope", self.spacing, LENGTH, origin="input"),
            _held(x, bounds, note),
            under_verge(span),
            span,
            *_lengths(setout.wider_bays(stations), spans, corner),
            bounds,
        )

    def _set_out(self) -> Floats:
        setout.refuse_crowd(self.verge.length / self.spacing, "spacing")
        x = self.verge.x_at(setout.along(self.verge.runs(), self.spacing))
        if not len(x) or self.y_at(x).min() <= 0:
            message = "The verge has no masonry to sit in, clear of edges and openings. Lessen the edge distance."
            raise refusal(("edge_distance",), message)
        return x

    def held(self, left: float, right: float) -> tuple[Shape, ...]:
        x = np.union1d(np.linspace(left, right, 25), [at for at, _ in self.outline.crest if left < at < right])
        top = self.outline.top(x)
        y = np.concatenate((top, ((top + self.gable.foot(x)) / 2)[::-1]))
        points = zip(np.concatenate((x, x[::-1])).tolist(), y.tolist(), strict=True)
        return (Polyline(tuple(points), "tributary", True),)


def line_of(wall: Wall, row: Anchorage) -> Line:
    return LevelLine(wall, row) if row.level else VergeLine(wall, row)
