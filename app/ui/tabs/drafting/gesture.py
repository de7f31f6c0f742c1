"""One drag, from the press to the release: many previews and one undo step."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from app.engine.drawing.shapes import Point
from app.engine.forms.editing import Changes
from app.engine.paths import Path
from app.engine.project.project import Project
from app.engine.records import record
from app.ui.kit import theme
from app.ui.kit.document import Document
from app.ui.kit.painting import View
from app.ui.tabs.drafting.snapping import Snapper, X
from app.ui.tabs.drafting.viewport import Viewport

Cursor = Qt.CursorShape
SLIP = 4  # pixels that a click may move
ARROWS = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Up: (0, 1), Qt.Key.Key_Down: (0, -1)}
Moved = Callable[[Snapper, Point, Point], Changes]  # given where the pointer went down, and where it is


@record
class Drag:
    text: str  # for the undo menu
    changes: Moved
    moving: Sequence[Path] = ()  # what it must not snap to
    adds: bool = False  # what it adds is selected, and a click is enough to add one
    origin_shift: Callable[[Project], float] | None = None  # mm to the left, by then: the view must follow


class Grip(NamedTuple):
    at: Point
    cursor: Qt.CursorShape
    hint: str
    drag: Drag


class Gesture:
    def __init__(self, document: Document, viewport: Viewport, drag: Drag, start: QPointF, snapper: Snapper) -> None:
        self.drag, self._document, self._viewport, self._start = drag, document, viewport, start
        self._view, self.snapper = viewport.view, snapper
        self._changes: Changes = {}

    def follow(self, pixel: QPointF, free: bool, straight: bool) -> None:
        """Raises InputError, and then shows what it showed before."""
        start, document = self._start, self._document
        if straight and not self.drag.adds:
            sideways = abs(pixel.x() - start.x()) > abs(pixel.y() - start.y())
            pixel = QPointF(pixel.x(), start.y()) if sideways else QPointF(start.x(), pixel.y())
        self.snapper.free = free
        changes = self.drag.changes(self.snapper, self._view.point(start), self._view.point(pixel))
        if changes == self._changes:
            return
        if changes:
            document.preview(document.entered(changes), next(iter(changes)) if self.drag.adds else None)
        else:
            document.cancel()
        self._changes = changes
        if self.drag.origin_shift:
            scale, (x, y) = self._view.scale, self._view.origin
            self._viewport.view = View(scale, (x - self.drag.origin_shift(document.project) * scale, y))

    def finish(self) -> bool:
        """False if it changed nothing."""
        self._document.commit(self.drag.text)
        return bool(self._changes)

    def cancel(self) -> None:
        self._viewport.view = self._view
        self._document.cancel()


def paint_guides(painter: QPainter, snapper: Snapper, view: View, area: QRectF) -> None:
    """The edges that it has snapped to."""
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    painter.setPen(QPen(QColor(theme.colours().accent), 1, Qt.PenStyle.DotLine))
    for axis, value in snapper.guides.items():
        at = view.pixel((value, value))
        upright, level = QLineF(at.x(), 0, at.x(), area.bottom()), QLineF(0, at.y(), area.right(), at.y())
        painter.drawLine(upright if axis == X else level)
