"""Paints the engine's shapes with Qt."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QFont, QFontMetricsF, QPainter, QPen, QPolygonF

from app.engine.calc.markup import Run, runs
from app.engine.drawing.flatten import fit, flatten
from app.engine.drawing.shapes import Circle, Dots, Label, Point, Polyline, Shape
from app.engine.drawing.styles import TEXT_SIZE, Style
from app.ui.theme import FAMILY, drawing_styles

PIXELS_PER_POINT = 1.5


@dataclass(frozen=True)
class View:
    """Maps mm, with y upward, to a widget's pixels."""

    scale: float  # pixels per mm
    origin: Point  # the pixel at (0, 0)

    @staticmethod
    def fitting(shapes: Iterable[Shape], area: QRectF) -> "View":
        width, height = (max(size, 40.0) / PIXELS_PER_POINT for size in (area.width(), area.height()))
        scale, (left, bottom, right, top) = fit(shapes, width, height)
        scale *= PIXELS_PER_POINT
        centre = area.center()
        return View(scale, (centre.x() - scale * (left + right) / 2, centre.y() + scale * (bottom + top) / 2))

    def pixel(self, point: Point) -> QPointF:
        return QPointF(self.origin[0] + point[0] * self.scale, self.origin[1] - point[1] * self.scale)

    def point(self, pixel: QPointF) -> Point:
        return (pixel.x() - self.origin[0]) / self.scale, (self.origin[1] - pixel.y()) / self.scale


@cache
def _tools(style: Style) -> tuple[QPen, QBrush]:
    dashes = Qt.PenStyle.DashLine if style.dashed else Qt.PenStyle.SolidLine
    pen = QPen(QColor(style.stroke), max(1.0, style.width * PIXELS_PER_POINT * 0.75), dashes)  # over 1 px is slow
    if style.fill is None:
        return pen, QBrush()
    fill = QColor(style.fill)
    fill.setAlphaF(style.opacity)
    return pen, QBrush(fill)


def paint(painter: QPainter, shapes: Iterable[Shape], view: View) -> None:
    styles = drawing_styles()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for shape in flatten(shapes, view.scale / PIXELS_PER_POINT):
        pen, brush = _tools(styles[shape.role])
        painter.setPen(pen)
        painter.setBrush(brush)
        if isinstance(shape, Polyline):
            polygon = QPolygonF([view.pixel(point) for point in shape.points])
            (painter.drawPolygon if shape.closed else painter.drawPolyline)(polygon)
        elif isinstance(shape, Circle):
            painter.drawEllipse(view.pixel(shape.centre), shape.radius * view.scale, shape.radius * view.scale)
        elif isinstance(shape, Dots):
            _dots(painter, shape, view)
        else:
            _label(painter, shape, view)


def _dots(painter: QPainter, dots: Dots, view: View) -> None:
    radius = dots.radius * PIXELS_PER_POINT * 0.9
    pixels = [view.pixel(point) for point in dots.points]
    if dots.ring:
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for pixel in pixels:
            painter.drawEllipse(pixel, radius, radius)
        return
    cap = Qt.PenCapStyle.SquareCap if dots.role == "fail" else Qt.PenCapStyle.RoundCap
    painter.setPen(QPen(painter.brush(), 2 * radius, Qt.PenStyle.SolidLine, cap))
    painter.drawPoints(QPolygonF(pixels))


@cache
def _font(small: bool) -> tuple[QFont, QFontMetricsF]:
    font = QFont(FAMILY)
    font.setPixelSize(round(TEXT_SIZE * PIXELS_PER_POINT * (0.75 if small else 1)))
    return font, QFontMetricsF(font)


def _label(painter: QPainter, label: Label, view: View) -> None:
    pieces: list[Run] = runs(label.text) if label.marked_up else [(label.text, "plain")]
    widths = [_font(place != "plain")[1].horizontalAdvance(text) for text, place in pieces]
    x = -sum(widths) * {"left": 0.0, "centre": 0.5, "right": 1.0}[label.align]
    painter.save()
    painter.translate(view.pixel(label.at) + QPointF(label.shift[0], -label.shift[1]) * PIXELS_PER_POINT)
    if label.upright:
        painter.rotate(-90)
    for (text, place), width in zip(pieces, widths, strict=True):
        painter.setFont(_font(place != "plain")[0])
        painter.drawText(QPointF(x, {"plain": 4, "sub": 7, "super": 0}[place]), text)
        x += width
    painter.restore()
