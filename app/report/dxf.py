"""Each wall's elevation, the plan, and each item's sections and plans, at full size in one DXF."""

import logging
import re
from collections.abc import Iterator, Sequence
from io import StringIO
from itertools import groupby, pairwise
from math import dist
from typing import Any, NamedTuple

from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.zoom import extents

from app.engine.building.wall import Wall
from app.engine.calc.markup import runs
from app.engine.drawing.flatten import bounds, fit, flatten
from app.engine.drawing.shapes import Circle, Dimension, Dots, Label, Point, Polyline, Role, Shape, rectangle
from app.engine.drawing.styles import LIGHT, TEXT_SIZE
from app.engine.project.result import Result
from app.engine.records import replace
from app.engine.units.display import show, show_number
from app.engine.units.kinds import LENGTH, SPAN, Units
from app.engine.views.elevation import elevation
from app.engine.views.plan import plan
from app.engine.views.schedule import Entry, Schedule, schedule
from app.report.sheet.figures import shortened
from app.report.sheet.setting_out import SAME, courses, marks

# On a machine with no fonts, ezdxf warns for each text that it measures. The drawing only names its font.
logging.getLogger("ezdxf").addFilter(lambda record: "no default font" not in record.getMessage())

# A layer's name and its AutoCAD colour number. Other roles give their own names to grey layers.
_LAYERS: dict[Role, tuple[str, int]] = {
    "masonry": ("WALL", 7), "concrete": ("CONCRETE", 7), "opening": ("OPENINGS", 7), "timber": ("TIMBER", 42),
    "steel": ("STEEL", 7), "level": ("LEVELS", 8), "dimension": ("DIMENSIONS", 8), "text": ("TEXT", 7),
    "load": ("LOADS", 150), "pass": ("ANCHORS", 94), "near": ("ANCHORS", 94), "fail": ("ANCHORS-FAIL", 1),
    "incomplete": ("ANCHORS-INCOMPLETE", 30),
}  # fmt: skip
_FIRST_CHAIN, _NEXT_CHAIN = 34.0, 20.0  # points below the wall
_MARKS = ("ANCHOR-MARKS", 7)
_ALIGN = {
    "left": TextEntityAlignment.MIDDLE_LEFT,
    "centre": TextEntityAlignment.MIDDLE_CENTER,
    "right": TextEntityAlignment.MIDDLE_RIGHT,
}
_STYLE = "PATTRESS"
_CAPITALS = 0.68 * TEXT_SIZE  # CAD sizes text by its capitals
_ELEVATION, _DETAIL = (1000.0, 620.0), (420.0, 300.0)  # the paper, in points, for which lettering is sized
_LONGEST = 200  # characters in a line of text


class _View(NamedTuple):
    shapes: Sequence[Shape]
    paper: tuple[float, float]
    caption: Sequence[str]
    marks: Sequence[Label] = ()


def as_dxf(result: Result) -> bytes:
    """In millimetres or inches, as the project shows. The first wall's bottom left corner is the origin."""
    units = result.project.units
    drafter, right = _Drafter(units), None
    for view in _views(result):
        scale, _ = fit(view.shapes, *view.paper)
        left, bottom, _, _ = bounds(flatten(view.shapes, scale), scale)
        caption = [
            Label((left, bottom), _shorter(words), "left", (0, -20 - 13 * n)) for n, words in enumerate(view.caption)
        ]
        shapes = (*view.shapes, *caption)
        drafter.scale, drafter.origin = scale, 0.0 if right is None else right - left + 60 / scale
        for shape in shapes:
            drafter.draw(shape)
        for mark in view.marks:
            drafter.label(mark, _MARKS)
        right = drafter.origin + bounds(flatten(shapes, scale), scale)[2]
    return drafter.finished()


def _views(result: Result) -> Iterator[_View]:
    units, listed = result.project.units, schedule(result)
    by_wall = {entries[0].item.path[1]: entries for _, entries in _walls_of(listed)}
    for index, wall in enumerate(found.wall for found in result.walls):
        entries = by_wall.get(index, [])
        shapes = (
            *shortened(elevation(wall, [entry.item for entry in entries], units)).shapes,
            *_chains(wall, entries, units),
        )
        yield _View(shapes, _ELEVATION, (f"{wall.name}: elevation", *map(_key, entries)), tuple(marks(entries)))
    if shapes := plan(result, coloured=False).shapes:
        yield _View(shapes, _ELEVATION, ("Plan",))
    for entry in listed.entries:
        for drawing in entry.item.drawings():
            yield _View(shortened(drawing).shapes, _DETAIL, (f"{entry.mark}: {drawing.title}", _key(entry)))


def _key(entry: Entry) -> str:
    """The verdict comes first, where no long name can push it out."""
    count = f" {entry.count} no." if entry.count else ""
    return f"{entry.mark} ({entry.verdict}){count} {entry.item.name}. {entry.specification}"


def _shorter(text: str) -> str:
    return text if len(text) <= _LONGEST else text[: _LONGEST - 1] + "…"


def _inert(text: str) -> str:
    r"""Breaks up what CAD would take for a code: `%%d`, `%<`, `\U+00B0`, `^J` and control characters."""
    text = "".join(character if character.isprintable() else " " for character in text)
    return re.sub(r"%(?=[%<])|\\(?=[UuMm]\+)|\^", r"\g<0> ", text)


class _Drafter:
    def __init__(self, units: Units) -> None:
        self.units = units
        self.scale, self.origin = 1.0, 0.0  # of the view being drawn: points per mm, and mm to the right
        self._unit = LENGTH.unit(units).size
        self._document: Any = new("R2013", units=4 if units == "SI" else 1)
        self._space = self._document.modelspace()
        self._document.styles.add(_STYLE, font="arial.ttf")
        self._document.linetypes.add("DASHED", [5.0, 3.0, -2.0])
        style = {
            "dimtxsty": _STYLE,
            "dimtxt": _CAPITALS,
            "dimtsz": 1.8,
            "dimasz": 1.8,
            "dimexo": 2.0,
            "dimexe": 2.5,
            "dimgap": 1.5,
            "dimtad": 1,
            "dimdec": 0 if units == "SI" else 2,
            "dimdsep": ord("."),
            "dimzin": 8,
            "dimlfac": 1.0,
            "dimtih": 0,
            "dimtoh": 0,
        }
        self._document.dimstyles.new(_STYLE, dxfattribs=style)

    def finished(self) -> bytes:
        extents(self._space, 1.1)
        text = StringIO()
        self._document.write(text)
        return bytes(self._document.encode(text.getvalue()))

    def _at(self, point: Point, shift: Point = (0.0, 0.0)) -> Point:
        x, y = self.origin + point[0] + shift[0] / self.scale, point[1] + shift[1] / self.scale
        return x / self._unit, y / self._unit

    def _size(self, points: float) -> float:
        return points / self.scale / self._unit

    def _on(self, role: Role, layer: tuple[str, int] | None = None) -> dict[str, Any]:
        name, colour = layer or _LAYERS.get(role, (role.upper(), 8))
        if name not in self._document.layers:
            self._document.layers.add(name, color=colour, linetype="DASHED" if LIGHT[role].dashed else "Continuous")
        return {"layer": name, "ltscale": self._size(1)} if LIGHT[role].dashed else {"layer": name}

    def draw(self, shape: Shape) -> None:
        if isinstance(shape, Dimension):
            self._dimension(shape)
        elif isinstance(shape, Label):
            self.label(shape)
        elif isinstance(shape, Polyline):
            self._space.add_lwpolyline(map(self._at, shape.points), close=shape.closed, dxfattribs=self._on(shape.role))
        elif isinstance(shape, Circle):
            self._space.add_circle(self._at(shape.centre), shape.radius / self._unit, self._on(shape.role))
        elif isinstance(shape, Dots):
            half = shape.radius / self.scale
            for x, y in shape.points:
                square = rectangle(x - half, y - half, x + half, y + half, shape.role)
                self.draw(square if shape.role == "fail" else Circle((x, y), half, shape.role))
        else:
            for part in flatten([shape], self.scale):
                self.draw(part)

    def label(self, label: Label, layer: tuple[str, int] | None = None) -> None:
        if label.marked_up:
            label = replace(label, text="".join(piece for piece, _ in runs(label.text)))
        attributes = {**self._on(label.role, layer), "style": _STYLE}
        turn = 90 if label.upright else 0
        text = self._space.add_text(
            _inert(label.text), height=self._size(_CAPITALS), rotation=turn, dxfattribs=attributes
        )
        text.set_placement(self._at(label.at, label.shift), align=_ALIGN[label.align])

    def _dimension(self, dimension: Dimension) -> None:
        """A plain length is left for CAD to measure, so that it follows an edit."""
        length = dist(dimension.start, dimension.end)
        if length:
            is_measured = dimension.text in (show(length, kind, self.units) for kind in (LENGTH, SPAN))
            ends = self._at(dimension.start), self._at(dimension.end)
            drawn = self._space.add_aligned_dim(
                *ends,
                distance=self._size(dimension.offset),
                text="<>" if is_measured else _inert(dimension.text) or " ",  # CAD measures for an empty text
                dimstyle=_STYLE,
                override={"dimscale": self._size(1)},
                dxfattribs=self._on("dimension"),
            )
            drawn.render()
            if not dimension.text:  # ezdxf leaves it unset, and then cannot find the drawing's extents
                drawn.dimension.dxf.text_midpoint = ends[0]


def _walls_of(schedule: Schedule) -> Iterator[tuple[Wall, list[Entry]]]:
    """Each wall that has items."""
    for _, group in groupby(schedule.entries, lambda entry: entry.item.path[:2]):
        entries = list(group)
        if wall := entries[0].item.context.owner:
            yield wall, entries


def _chains(wall: Wall, entries: Sequence[Entry], units: Units) -> Iterator[Shape]:
    """For each item, dimensions below the wall along its fullest course, and up it where it has several."""
    placed = (entry for entry in entries if entry.positions)
    offset, aside = _FIRST_CHAIN, _FIRST_CHAIN + _NEXT_CHAIN
    for entry in placed:
        found = courses(entry)
        fullest = max(found, key=lambda course: len(course.anchors))
        for start, end, text in _bays([0.0, *(x for x, _ in fullest.anchors), float(wall.length)], units):
            yield Dimension((start, 0.0), (end, 0.0), text, -offset)
        yield Label((float(wall.length), 0.0), entry.mark, "left", (6, -offset))
        offset += _NEXT_CHAIN
        if len(found) > 1 or all(abs(level.height - fullest.height) > 0.5 for level in wall.levels):
            for start, end, text in _bays([0.0, *(course.height for course in found)], units):
                yield Dimension((0.0, start), (0.0, end), text, aside)
            yield Label((0.0, 0.0), entry.mark, "centre", (-aside, -9))
            aside += _NEXT_CHAIN


def _bays(stations: list[float], units: Units) -> Iterator[tuple[float, float, str]]:
    """Equal bays share a dimension. In its text, "<>" stands for the length that is measured."""
    for bay, group in groupby(pairwise(stations), lambda pair: round(pair[1] - pair[0], SAME)):
        pairs = list(group)
        if bay > 0:
            each = show_number(bay / LENGTH.unit(units).size)
            yield pairs[0][0], pairs[-1][1], f"{len(pairs)} × {each} = <>" if len(pairs) > 1 else "<>"
