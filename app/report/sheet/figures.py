"""Sketches, painted as vectors."""

from collections.abc import Iterator, Sequence
from math import ceil

from reportlab.platypus import Flowable

from app.engine.drawing.flatten import fit, flatten, text_width
from app.engine.drawing.shapes import Circle, Dots, Drawing, Label, Point, Polyline, Primitive, Shape
from app.engine.drawing.styles import LIGHT, TEXT_SIZE
from app.engine.records import replace
from app.report.sheet import theme
from app.report.sheet.flowables import abreast
from app.report.sheet.pen import Pen, pen_of
from app.report.sheet.text import clipped, marked, plain, width_of

_GUTTER = 16.0
_CAPTION = 14.0
_WIDEST_LABEL = 230.0
_LEAST_SHRINK = 0.55  # of its scale alone, for a drawing to share a row


class Sketch(Flowable):
    """A drawing over its caption, as large as it can be within a width and a height."""

    def __init__(self, drawing: Drawing, width: float, height: float) -> None:
        super().__init__()
        self.drawing = shortened(drawing)
        self.shapes: tuple[Shape, ...] = self.drawing.shapes  # more may be added, once the scale is known
        self.scale, self._box = fit(self.shapes, width, height)
        self.caption = drawing.title
        self._drawn_width = (self._box[2] - self._box[0]) * self.scale
        self.width = min(width, max(self._drawn_width, width_of(plain(drawing.title, theme.STRONG_CELL))))
        self.height = (self._box[3] - self._box[1]) * self.scale + _CAPTION

    def narrowed(self, width: float) -> "Sketch":
        return self if self.width <= width else Sketch(self.drawing, width, self.height - _CAPTION)

    def placed(self, point: Point) -> Point:
        """On the page, from the sketch's bottom left corner."""
        left = (self.width - self._drawn_width) / 2
        return left + (point[0] - self._box[0]) * self.scale, _CAPTION + (point[1] - self._box[1]) * self.scale

    def draw(self) -> None:
        pen = pen_of(self.canv)
        for shape in flatten(self.shapes, self.scale):
            self._paint(pen, shape)
        caption = clipped(self.caption, theme.STRONG_CELL, self.width + _GUTTER)
        pen.text(plain(caption, theme.STRONG_CELL), self.width / 2, 2.5, "centre")

    def _paint(self, pen: Pen, shape: Primitive) -> None:
        style = LIGHT[shape.role]
        if isinstance(shape, Polyline):
            pen.path([self.placed(point) for point in shape.points], style, shape.closed)
        elif isinstance(shape, Circle):
            pen.markers([self.placed(shape.centre)], shape.radius * self.scale, style)
        elif isinstance(shape, Dots):
            style = style._replace(fill=None, width=0.9) if shape.ring else style
            pen.markers(map(self.placed, shape.points), 0.85 * shape.radius, style, square=shape.role == "fail")
        elif text := (marked if shape.marked_up else plain)(shape.text, theme.Type(TEXT_SIZE, style.stroke)):
            x, y = (at + shift for at, shift in zip(self.placed(shape.at), shape.shift, strict=True))
            if shape.role == "dimension" and shape.align == "centre":  # so that no line strikes through a size
                across, up = (width_of(text) + 2, 0.9 * TEXT_SIZE)[:: -1 if shape.upright else 1]
                pen.box(x - across / 2, y + up / 2, across, up, theme.WHITE)
            drop = 0.33 * TEXT_SIZE
            pen.text(text, *((x + drop, y) if shape.upright else (x, y - drop)), shape.align, 90 * shape.upright)


def shortened(drawing: Drawing) -> Drawing:
    """With each label on one line, and of a length that leaves room for the drawing."""
    type = theme.Type(TEXT_SIZE)

    def short(label: Label) -> Label:
        text = clipped(label.text, type, _WIDEST_LABEL)
        if label.align == "left":  # fitting counts characters, so wide letters are made up for with spaces
            text = text.ljust(ceil(width_of(plain(text, type)) / text_width(" ")))
        return label if text == label.text else replace(label, text=text)

    return replace(drawing, shapes=tuple(short(s) if isinstance(s, Label) else s for s in drawing.shapes))


def in_rows(figures: Sequence[Flowable], width: float) -> Iterator[Flowable]:
    """Two stand abreast where neither would shrink much. Only sketches shrink."""
    waiting = list(figures)
    while waiting:
        row = (_pair(waiting[0], waiting[1], width - _GUTTER) if len(waiting) > 1 else None) or waiting[:1]
        del waiting[: len(row)]
        spare = (width - sum(figure.width for figure in row)) / len(row)
        line = abreast(row, [figure.width + spare for figure in row], gap=7)
        line.setStyle([("ALIGN", (0, 0), (-1, -1), "CENTRE"), ("VALIGN", (0, 0), (-1, -1), "BOTTOM")])
        yield line


def _pair(first: Flowable, second: Flowable, room: float) -> list[Flowable] | None:
    if first.width + second.width <= room:
        return [first, second]
    row: list[Flowable] = []
    for figure, other in ((first, second), (second, first)):
        share = room - (min(other.width, room / 2) if isinstance(other, Sketch) else other.width)
        if not isinstance(figure, Sketch):
            row.append(figure)
        elif share > 0 and (narrow := figure.narrowed(share)).scale >= _LEAST_SHRINK * figure.scale:
            row.append(narrow)
    return row if len(row) == 2 and sum(figure.width for figure in row) <= room + _GUTTER / 2 else None
