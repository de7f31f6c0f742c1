"""A wall's elevation, with its anchors, as plain shapes."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import chain, pairwise
from math import copysign, hypot, inf
from typing import NamedTuple

import numpy as np

from app.engine.building.parts import Level
from app.engine.building.wall import Wall
from app.engine.calc import anywhere
from app.engine.drawing.flatten import text_width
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
from app.engine.drawing.styles import NEAR_LIMIT, TEXT_SIZE
from app.engine.items.item import Placement
from app.engine.items.panel.entry import Panel
from app.engine.items.row.entry import Row
from app.engine.layout.outline import Outline, Rect
from app.engine.layout.verge import Verge
from app.engine.project.item_result import ItemResult
from app.engine.records import replace
from app.engine.units.display import show
from app.engine.units.kinds import ANGLE, LENGTH, SPAN, Units
from app.engine.views.wind_zones import corner_zones

CROWD = 300  # anchors: from this many, an item's are drawn smaller
_MOST_FACES = 400
_MOST_BAYS = 12  # tried for the spacing's dimension
_LONGEST_NAME = 28  # characters beside a level
_TINTS: dict[str, Role] = {
    "pass": "pass tint",
    "near": "near tint",
    "fail": "fail tint",
    "incomplete": "incomplete tint",
}
_LINE = 1.2 * TEXT_SIZE
_ON_A_PAGE = 360.0, 170.0  # points: about what the wall itself gets

# Wherever there is a `scale`, it is in points per mm, and decides which labels have room.


def face(wall: Wall) -> Shape:
    role: Role = "concrete" if wall.leaves[0].material == "concrete" else "masonry"
    return Polyline(wall.outline.corners, role, closed=True)


def bond_beams(results: Sequence[ItemResult]) -> Iterator[Shape]:
    """Those that these rows sit in, cut off at the wall's edges. They lie under the openings."""
    for result in results:
        placement, beam = result.evaluation.placement, result.outcome.beam
        if placement and beam:
            outline, y = result.context.wall.outline, float(placement.y[0])
            low, high = max(y - beam[0], 0.0), min(y + beam[1], outline.peak)
            heights = [low, *([outline.eaves] if low < outline.eaves < high else []), high]
            spans = [(span, at) for at in heights if (span := outline.span(at))]
            left, right = ([(span[end], at) for span, at in spans] for end in (0, 1))
            yield Polyline((*left, *reversed(right)), "concrete", closed=True)


def panel_tints(panels: Sequence[ItemResult]) -> Iterator[Shape]:
    """Each of a wall's panels, tinted by its result. They lie under the openings. What others check stays bare."""
    for result in panels:
        if isinstance(result.item, Panel) and result.verdict != "by_others":
            is_near = result.verdict == "pass" and (result.utilisation or 0.0) > NEAR_LIMIT
            role = _TINTS["near" if is_near else result.verdict]
            yield Polyline(result.item.face(result.context.wall), role, closed=True)


def openings(wall: Wall) -> Iterator[Shape]:
    return (rectangle(*opening.rect, "opening") for opening in wall.openings)


def opening_labels(wall: Wall, units: Units, scale: float) -> Iterator[Label]:
    """Each opening's number, and its size where that fits."""
    for number, opening in enumerate(wall.openings, 1):
        yield from _opening_label(number, opening.rect, units, scale)


@lru_cache(maxsize=256)  # a drag moves one opening and repaints them all
def _opening_label(number: int, rect: Rect, units: Units, scale: float) -> tuple[Label, ...]:
    across, up = rect.right - rect.left, rect.top - rect.bottom
    width, height = show(across, SPAN, units).removesuffix(" m"), show(up, SPAN, units)
    centre = rect.left + across / 2, rect.bottom + up / 2
    sizes = [(f"{width} × {height}",), (f"{width} ×", height)]
    for lines in ((str(number), *size) for size in (*sizes, ())):
        if max(map(text_width, lines)) <= across * scale and len(lines) * _LINE <= up * scale:
            middle = (len(lines) - 1) / 2
            return tuple(
                Label(centre, text, shift=(0.0, (middle - row) * _LINE), role="dimension" if row else "text")
                for row, text in enumerate(lines)
            )
    return ()


def _joists(wall: Wall, level: Level) -> Iterator[Shape]:
    """Seen through the wall: the side of the first, or the end of each."""
    joists, outline = level.joists, wall.outline
    if joists is None:
        return
    low = level.height - joists.depth / 2
    high = level.height + joists.depth / 2
    if level.height <= outline.eaves:
        high = min(high, outline.eaves)
    left, right = outline.span(high) or (0.0, 0.0)
    if joists.run == "parallel":
        yield from [rectangle(left, low, right, high, "timber")] if right > left else []
        return
    for x in joists.ends(wall.length)[:_MOST_FACES].tolist():
        if left <= x <= right:
            yield rectangle(x - joists.width / 2, low, x + joists.width / 2, high, "timber")


class LevelTag(NamedTuple):
    name: Label
    height: Label
    leader: Polyline


def level_tags(wall: Wall, units: Units, scale: float) -> list[LevelTag]:
    """Beside each level, in the wall's order. One that would run into the tag below is lifted clear of it."""
    tags, length, lowest = {}, float(wall.length), -inf
    for index, level in sorted(enumerate(wall.levels), key=lambda entry: entry[1].height):
        y = max(float(level.height), lowest)
        lowest = y + 2.2 * _LINE / scale
        name = " ".join(level.name.split())
        name = name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…"
        words = show(level.height, SPAN, units) + (", anchored" if level.already_anchored else "")
        words += f", struts at {show(level.brace.angle, ANGLE, units)}" if level.brace else ""
        at = length + 9 / scale, y
        tags[index] = LevelTag(
            Label((length, y), name, "left", (12, _LINE / 2)),
            Label((length, y), words, "left", (12, -_LINE / 2), role="dimension"),
            line((length, float(level.height)), at, "dimension"),
        )
    return [tags[index] for index in range(len(tags))]


def steps(wall: Wall, units: Units) -> Iterator[Shape]:
    """Each ledge, seen through the wall, with the thickness above and below it."""
    for height in wall.step_heights():
        left, right = wall.outline.span(height) or (0.0, 0.0)
        yield line((left, height), (right, height), "hidden")
        for foot, lift in ((height, 1.8), (height - 1.0, -1.8)):  # clear of a level's name
            thickness = show(wall.thickness_between(foot, foot + 1.0), LENGTH, units)
            at = float(wall.length), height
            yield Label(at, f"{thickness} thick", "left", (12, lift * _LINE), role="dimension")


def rafters(result: ItemResult) -> Iterator[Shape]:
    """The first, behind a verge row, which stands at its mid-depth."""
    row = result.item
    if isinstance(row, Row) and row.rafters and result.evaluation.placement:
        outline = result.context.wall.outline
        x = np.array([at for at, _ in outline.crest])
        faces = (max(row.edge_distance + side * row.rafters.depth / 2, 0.0) for side in (-1, 1))
        upper, lower = (zip(x.tolist(), Verge(outline, clear).y_at(x).tolist(), strict=True) for clear in faces)
        yield Polyline((*upper, *reversed(list(lower))), "timber", closed=True)


def levels(wall: Wall) -> Iterator[Shape]:
    """Each level's joists and line."""
    for level in wall.levels:
        yield from _joists(wall, level)
        yield line((0.0, float(level.height)), (float(wall.length), float(level.height)), "level")


def dimensions(wall: Wall, units: Units, scale: float) -> Iterator[Dimension]:
    """The length, then the heights. A height whose text would run into another's goes without."""
    length, peak = float(wall.length), wall.outline.peak
    yield Dimension((0.0, 0.0), (length, 0.0), show(length, SPAN, units), -16)
    marks = (0.0, float(wall.height), peak, *(float(level.height) for level in wall.levels))
    heights = sorted({round(mark, 4) for mark in marks})
    taken: list[tuple[float, float]] = []  # the middle and the size of each text
    for below, above in sorted(pairwise(heights), key=lambda storey: storey[0] - storey[1]):
        text = show(above - below, SPAN, units)
        middle, size = (below + above) / 2 * scale, text_width(text) + 2
        if any(abs(middle - other) < (size + other_size) / 2 for other, other_size in taken):
            text = ""
        else:
            taken.append((middle, size))
        yield Dimension((0.0, below), (0.0, above), text, 14)
    if len(heights) > 2:
        clear = -26 / scale  # of the storeys' text, which its witness lines would strike through
        yield Dimension((clear, 0.0), (clear, peak), show(peak, SPAN, units), 7)


def struts(result: ItemResult) -> Iterator[Shape]:
    """Those of a parapet brace, behind the wall: from each anchor down to the roof."""
    row, placement, wall = result.item, result.evaluation.placement, result.context.wall
    level = wall.level(row.level) if isinstance(row, Row) else None
    if placement and level and level.brace:
        roof = max(height for height in wall.supports() if height < level.height)
        for x, y in zip(placement.x[:_MOST_FACES].tolist(), placement.y.tolist(), strict=False):
            yield line((x, y), (x, roof), "steel")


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
    yield from struts(result)
    yield from rafters(result)
    face = result.outcome.face
    for centre in zip(placement.x[:_MOST_FACES].tolist(), placement.y.tolist(), strict=False) if face else ():
        yield from (moved(shape, centre) for shape in face)
    fails, lacks = result.anchor_verdicts
    passes, near = ~fails & ~lacks, result.utilisations > NEAR_LIMIT
    groups: dict[Role, np.typing.NDArray[np.bool_]] = {
        "pass": passes & ~near,
        "near": passes & near,
        "incomplete": lacks & ~fails,
        "fail": fails,
    }
    radius = 3.0 if result.count < CROWD else 2.0 if result.count < 1200 else 1.3
    for role, chosen in groups.items():
        if anywhere(chosen):
            yield Dots(
                tuple(zip(placement.x[chosen].tolist(), placement.y[chosen].tolist(), strict=True)), role, radius
            )


def singled_out(result: ItemResult, anchor: int, with_area: bool = True) -> Iterator[Shape]:
    """One anchor's tributary area, its cone, and a ring round it."""
    placement = result.evaluation.placement
    if placement is None:
        return
    centre, cone = _point(placement, anchor), result.outcome_at(anchor).cone
    if placement.tributary and with_area:
        yield from placement.tributary(anchor)
    if placement.cuts and cone:
        yield Polyline(placement.cuts.outline(anchor, cone, centre), "cone", closed=True)
    yield Dots((centre,), "line", 6.0, ring=True)


def typical_bay(result: ItemResult, scale: float) -> Iterator[Dimension]:
    """A dimension over one bay of the item's commonest width, off the middle, where names go, and clear of edges."""
    placement = result.evaluation.placement
    if placement is None or result.count < 2:
        return
    points = pairwise(zip(placement.x.tolist(), placement.y.tolist(), strict=True))
    is_sloping = isinstance(result.item, Row) and bool(result.item.along)
    gaps = {
        bay: round(hypot(x2 - x1, y2 - y1), 3)
        for bay, ((x1, y1), (x2, y2)) in enumerate(points)
        if x2 > x1 and (y2 == y1 or is_sloping)
    }
    if gaps:
        counts = Counter(gaps.values())
        size = max(sorted(counts), key=counts.__getitem__)
        bays = [bay for bay, gap in gaps.items() if gap == size]
        text, outline = show(size, LENGTH, result.context.units), result.context.wall.outline
        nearest = [bays[n] for n in sorted(range(len(bays)), key=lambda n: abs(n - len(bays) * 3 // 4))[:_MOST_BAYS]]
        places = (
            Dimension(_point(placement, bay), _point(placement, bay + 1), text, offset)
            for offset in (-7, 7, -13)
            for bay in nearest
        )
        first = next(places)
        yield next((place for place in chain([first], places) if _is_clear(place, outline, scale)), first)


def _point(placement: Placement, anchor: int) -> Point:
    return float(placement.x[anchor]), float(placement.y[anchor])


def _is_clear(bay: Dimension, outline: Outline, scale: float) -> bool:
    """No edge strikes through its text."""
    x, y = (bay.start[0] + bay.end[0]) / 2, bay.start[1] + copysign(abs(bay.offset) + TEXT_SIZE, bay.offset) / scale
    across, up = text_width(bay.text) / 2 / scale, TEXT_SIZE / 2 / scale
    text = Rect(x - across, y - up, x + across, y + up)
    return across < x < outline.length - across and all(
        rect.left < text.left and text.right < rect.right and rect.bottom < text.bottom and text.top < rect.top
        for rect in outline.openings
        if text.overlaps(rect)
    )


def elevation(wall: Wall, results: Sequence[ItemResult], units: Units, room: Point = _ON_A_PAGE) -> Drawing:
    """`results` may hold panels as well as items. `room` is about what the wall itself gets, in points."""
    scale = min(room[0] / wall.length, room[1] / wall.outline.peak)
    shapes = [
        face(wall),
        *bond_beams(results),
        *panel_tints(results),
        *openings(wall),
        *levels(wall),
        *steps(wall, units),
        *corner_zones(wall, results, units),
        *dimensions(wall, units, scale),
    ]
    shapes += opening_labels(wall, units, scale)
    shapes += [shape for tag in level_tags(wall, units, scale) for shape in tag]
    for result in results:
        shapes += anchors(result)
    return Drawing("Elevation", tuple(shapes))
