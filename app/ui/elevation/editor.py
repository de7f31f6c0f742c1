"""The elevation of the selected wall."""

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from app.engine.drawing.shapes import Shape
from app.engine.project.elevation import elevation
from app.ui import theme
from app.ui.document import Document
from app.ui.elevation.deleting import delete_paths
from app.ui.painting import View, paint


class ElevationEditor(QWidget):
    hint = Signal(str)

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        document.changed.connect(self.update)

    def _scene(self) -> tuple[tuple[Shape, ...], View]:
        document = self.document
        assert document.wall and document.wall_path
        results = [] if document.unreadable else list(document.result.within(document.wall_path))
        shapes = elevation(document.wall, results, document.units, document.item).shapes
        return shapes, View.fitting(shapes, QRectF(self.rect()).adjusted(16, 16, -16, -16))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.colours().canvas))
            if self.document.wall:
                paint(painter, *self._scene())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        wall, path = self.document.wall, self.document.wall_path
        if wall and path:
            x, y = self._scene()[1].point(event.position())
            hits = [n for n, r in enumerate(wall.outline.openings) if r.left <= x <= r.right and r.bottom <= y <= r.top]
            self.document.select((*path, "openings", hits[0]) if hits else path)

    def copy(self) -> None: ...
    def paste(self) -> None: ...
    def duplicate(self) -> None: ...
    def select_all(self) -> None: ...
    def fit(self) -> None: ...
    def delete(self) -> None:
        if len(self.document.selection) > 2:
            delete_paths(self, self.document, [self.document.selection])
