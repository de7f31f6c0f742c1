"""A wall's elevation, with its anchors, as plain shapes."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from app.engine.drawing.shapes import (
    Circle,
    Dimension,
    Dots,
    Drawing,
    Label,
    Point,
    Polyline,
    Role,
    Shape,
    line,
    rectangle,
)
from app.engine.drawing.styles import NEAR_LIMIT
from app.engine.project.result import ItemResult
from app.engine.project.wall import Wall
from app.engine.units.display import show
from app.engine.units.kinds import LENGTH, SPAN, Units

_MOST_FACES = 400


def masonry(wall: Wall) -> list[Shape]:
    outline = wall.outline
    role: Role = "concrete" if wall.leaves[0].material == "concrete" else "masonry"
    return [Polyline(outline.corners, role, closed=True), *(rectangle(*rect, "opening") for rect in outline.openings)]


def levels(wall: Wall, units: Units) -> Iterator[Shape]:
    """Each level's line, name and joists."""
    for level in wall.levels:
        y, joists = float(level.height), level.joists
        left, right = wall.outline.span(y) or (0.0, float(wall.length))
        if joists and joists.run == "parallel":
            yield rectangle(left, y - joists.depth / 2, right, min(y + joists.depth / 2, wall.outline.peak), "hidden")
        elif joists:
            for x in joists.ends(wall.length)[:_MOST_FACES].tolist():
                if left <= x <= right:
                    yield rectangle(
                        x - joists.width / 2, y - joists.depth / 2, x + joists.width / 2, y + joists.depth / 2, "timber"
                    )
        yield line((0.0, y), (float(wall.length), y), "level")
        held = ", anchored" if level.already_anchored else ""
        yield Label((float(wall.length), y), level.name, "left", (6, 5))
        yield Label((float(wall.length), y), show(y, SPAN, units) + held, "left", (6, -5), role="dimension")


def dimensions(wall: Wall, units: Units) -> Iterator[Shape]:
    length, peak = float(wall.length), wall.outline.peak
    yield Dimension((0.0, 0.0), (length, 0.0), show(length, SPAN, units), -14)
    heights = sorted({0.0, float(wall.height), peak, *(float(level.height) for level in wall.levels)})
    for below, above in pairwise(heights):
        yield Dimension((0.0, below), (0.0, above), show(above - below, SPAN, units), 14)
    if len(heights) > 2:
        yield Dimension((0.0, 0.0), (0.0, peak), show(peak, SPAN, units), 32)


def moved(shape: Shape, by: Point) -> Shape:
    if isinstance(shape, Circle):
        return replace(shape, centre=(shape.centre[0] + by[0], shape.centre[1] + by[1]))
    assert isinstance(shape, Polyline)
    return replace(shape, points=tuple((x + by[0], y + by[1]) for x, y in shape.points))


def anchors(result: ItemResult) -> Iterator[Shape]:
    """An item's anchors, coloured by utilisation, with whatever else shows of it."""
    yield from result.evaluation.overlay
    placement = result.evaluation.placement
    if placement is None:
        return
    points = np.column_stack((placement.x, placement.y))
    for x, y in points[:_MOST_FACES].tolist() if result.outcome.face else ():
        yield from (moved(shape, (x, y)) for shape in result.outcome.face)
    fails, lacks = result.anchor_verdicts
    passes, near = ~fails & ~lacks, result.utilisations > NEAR_LIMIT
    groups: dict[Role, np.typing.NDArray[np.bool_]] = {
        "pass": passes & ~near, "near": passes & near, "incomplete": lacks & ~fails, "fail": fails,
    }  # fmt: skip
    radius = 3.0 if result.count < 300 else 2.0 if result.count < 1200 else 1.3
    for role, chosen in groups.items():
        if chosen.any():
            yield Dots(tuple(map(tuple, points[chosen].tolist())), role, radius)


def singled_out(result: ItemResult, anchor: int) -> Iterator[Shape]:
    """One anchor's tributary area, its cone, and a ring round it."""
    placement = result.evaluation.placement
    if placement is None:
        return
    centre = float(placement.x[anchor]), float(placement.y[anchor])
    if placement.tributary:
        yield from placement.tributary(anchor)
    if placement.cuts and result.outcome.cone:
        yield moved(Polyline(placement.cuts.outline(anchor, result.outcome.cone), "cone", closed=True), centre)
    yield Dots((centre,), "line", 6.0, ring=True)


def typical_bay(result: ItemResult) -> Iterator[Shape]:
    """A dimension over one bay of the item's commonest width, away from its worst anchor."""
    placement = result.evaluation.placement
    if placement is None or result.count < 2:
        return
    gaps = np.round(np.diff(placement.x), 3)
    level = (np.diff(placement.y) == 0) & (gaps > 0)
    if level.any():
        sizes, counts = np.unique(gaps[level], return_counts=True)
        bays = np.flatnonzero(level & (gaps == sizes[counts.argmax()]))
        first = int(bays[len(bays) // 2])
        y, text = float(placement.y[first]), show(gaps[first], LENGTH, result.context.units)
        yield Dimension((float(placement.x[first]), y), (float(placement.x[first + 1]), y), text, -13)


def elevation(wall: Wall, results: Sequence[ItemResult], units: Units, subject: ItemResult | None = None) -> Drawing:
    """`subject` has its worst anchor singled out and its spacing dimensioned."""
    shapes = [*masonry(wall), *levels(wall, units), *dimensions(wall, units)]
    if subject:
        shapes += [*singled_out(subject, subject.worst), *typical_bay(subject)]
    for result in results:
        shapes += anchors(result)
    return Drawing("Elevation", tuple(shapes))
