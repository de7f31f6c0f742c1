"""Points a user whose walls are not yet designed to Design building."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QWidget

from app.engine.assist.offers import needs_design
from app.ui.kit.document import Document
from app.ui.kit.theme import icon, tip


class DesignOffer(QWidget):
    """Under the verdict of a wall or of the project, while anchors are lacking or fail."""

    taken = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.button = QPushButton(icon("sparkle"), "Design building…")
        self.button.setToolTip(
            tip("Adds the anchors that the walls lack, and mends those that fail. It shows you first.")
        )
        self.button.clicked.connect(self.taken)
        row = QHBoxLayout(self)
        row.setContentsMargins(10, 0, 8, 6)
        row.addWidget(self.button)
        self.hide()
        document.changed.connect(self._refresh)

    def _refresh(self) -> None:
        document, result = self._document, self._document.result
        if not document.previewing:
            is_whole = not (document.unreadable or result.item(document.selection))
            self.setVisible(is_whole and any(map(needs_design, result.walls)))
