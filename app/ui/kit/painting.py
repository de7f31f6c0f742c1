"""Paints the engine's shapes with Qt."""

from collections.abc import Iterable, Sequence
from functools import cache
from math import ceil, dist

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QFont, QFontMetricsF, QPainter, QPen, QPixmap, QPolygonF

from app.engine.calc.markup import Run, runs
from app.engine.drawing.flatten import fit, flatten
from app.engine.drawing.shapes import Arrow, Circle, Dimension, Dots, Label, Point, Polyline, Shape
from app.engine.drawing.styles import TEXT_SIZE, Style
from app.engine.records import record
from app.ui.kit.theme import FAMILY, drawing_styles

PIXELS_PER_POINT = 1.5
_ROUND, _SMALL = 100, 40  # points in a curve, and pixels across it
_SMOOTH = QPainter.RenderHint.Antialiasing
_BEFORE = {"left": 0.0, "centre": 0.5, "right": 1.0}  # the share of a label that lies before its point


@record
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


def paint(painter: QPainter, shapes: Iterable[Shape], view: View, style: Style | None = None) -> None:
    """Each shape in the style of its role, unless one `style` is given for all."""
    styles, scale, (left, top) = drawing_styles(), view.scale, view.origin
    painter.setRenderHint(_SMOOTH)
    in_hand = None
    for shape in flatten(shapes, view.scale / PIXELS_PER_POINT):
        if (wanted := style or styles[shape.role]) is not in_hand:
            pen, brush = _tools(in_hand := wanted)
            painter.setPen(pen)
            painter.setBrush(brush)
        if isinstance(shape, Polyline):
            polygon = QPolygonF([QPointF(left + x * scale, top - y * scale) for x, y in _thinned(shape, scale)])
            (painter.drawPolygon if shape.closed else painter.drawPolyline)(polygon)
        elif isinstance(shape, Circle):
            painter.drawEllipse(view.pixel(shape.centre), shape.radius * view.scale, shape.radius * view.scale)
        elif isinstance(shape, Dots):
            _dots(painter, shape, view)
            in_hand = None
        else:
            _label(painter, shape, view)


def _thinned(line: Polyline, scale: float) -> Sequence[Point]:
    """A cone has points enough for any zoom, and usually many to each pixel."""
    points = line.points
    if line.role != "cone" or len(points) < _ROUND:
        return points
    quarter = len(points) // 4
    across = scale * max(dist(points[n], points[n + 2 * quarter]) for n in (0, quarter))
    return points[:: 4 if across < _SMALL else 1]


def thumbnail(shapes: Iterable[Shape], dot: float) -> list[Shape]:
    """Without its words, and with anchors no larger than `dot`."""
    return [
        Dots(shape.points, shape.role, min(shape.radius, dot)) if isinstance(shape, Dots) else shape
        for shape in shapes
        if not isinstance(shape, Label | Dimension | Arrow)
    ]


@cache
def _marker(colour: int, radius: float, square: bool, ratio: float) -> QPixmap:
    """Stamping this is several times quicker than drawing each of a field's anchors."""
    side = 2 * ceil(radius * ratio) + 2
    marker = QPixmap(side, side)
    marker.fill(Qt.GlobalColor.transparent)
    with QPainter(marker) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        cap = Qt.PenCapStyle.SquareCap if square else Qt.PenCapStyle.RoundCap
        painter.setPen(QPen(QColor.fromRgba(colour), 2 * radius * ratio, Qt.PenStyle.SolidLine, cap))
        painter.drawPoint(QPointF(side / 2, side / 2))
    marker.setDevicePixelRatio(ratio)
    return marker


def _dots(painter: QPainter, dots: Dots, view: View) -> None:
    radius = dots.radius * PIXELS_PER_POINT * 0.9
    if dots.ring:
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for point in dots.points:
            painter.drawEllipse(view.pixel(point), radius, radius)
        return
    marker = _marker(painter.brush().color().rgba(), radius, dots.role == "fail", painter.device().devicePixelRatioF())
    half, scale, stamp = marker.deviceIndependentSize().width() / 2, view.scale, painter.drawPixmap
    left, top = view.origin[0] - half, view.origin[1] - half
    for x, y in dots.points:
        stamp(QPointF(left + x * scale, top - y * scale), marker)


@cache
def _font(small: bool) -> tuple[QFont, QFontMetricsF]:
    font = QFont(FAMILY)
    font.setPixelSize(round(TEXT_SIZE * PIXELS_PER_POINT * (0.75 if small else 1)))
    return font, QFontMetricsF(font)


def label_of(shape: Label | Dimension, view: View) -> Label:
    """A dimension's text alone; empty if it has no length."""
    labels = (part for part in flatten([shape], view.scale / PIXELS_PER_POINT) if isinstance(part, Label))
    return next(labels, Label((0.0, 0.0), ""))


def text_box(shape: Label | Dimension, view: View) -> QRectF:
    """Where the plain text of a label or a dimension is painted."""
    label = label_of(shape, view)
    if not label.text:
        return QRectF()
    width = _font(False)[1].horizontalAdvance(label.text)
    start = -width * _BEFORE[label.align]
    box = QRectF(-7, -start - width, 14, width) if label.upright else QRectF(start, -7, width, 14)
    return box.translated(_place(label, view))


def _place(label: Label, view: View) -> QPointF:
    (x, y), (right, up), (left, top) = label.at, label.shift, view.origin
    return QPointF(left + x * view.scale + right * PIXELS_PER_POINT, top - y * view.scale - up * PIXELS_PER_POINT)


def _label(painter: QPainter, label: Label, view: View) -> None:
    pieces: list[Run] = runs(label.text) if label.marked_up else [(label.text, "plain")]
    widths = [_font(place != "plain")[1].horizontalAdvance(text) for text, place in pieces]
    x = -sum(widths) * _BEFORE[label.align]
    painter.save()
    painter.translate(_place(label, view))
    if label.upright:
        painter.rotate(-90)
    for (text, place), width in zip(pieces, widths, strict=True):
        painter.setFont(_font(place != "plain")[0])
        painter.drawText(QPointF(x, {"plain": 4, "sub": 7, "super": 0}[place]), text)
        x += width
    painter.restore()
