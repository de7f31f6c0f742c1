"""Icons from the Phosphor font that qtawesome ships. Importing qtawesome itself would add 0.1 s to the start."""

import json
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from PySide6.QtCore import QPoint, QRect, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QIcon, QIconEngine, QPainter, QPixmap

_FAINT = "#8c95a1"
_FILLS = 0.875  # of the icon's height


@cache
def _phosphor() -> tuple[str, dict[str, str]]:
    """The font's family, and each icon's code point."""
    package = find_spec("qtawesome")
    assert package and package.origin
    font, codes = (next(Path(package.origin).parent.glob(f"fonts/phosphor*.{end}")) for end in ("ttf", "json"))
    (family,) = QFontDatabase.applicationFontFamilies(QFontDatabase.addApplicationFont(str(font)))
    return family, json.loads(codes.read_bytes())


class Glyph(QIconEngine):
    """It reads `ink` each time that it paints."""

    def __init__(self, name: str, ink: QColor) -> None:
        super().__init__()
        self._family, codes = _phosphor()
        self._letter, self._ink = chr(int(codes[name], 16)), ink

    def paint(self, painter: QPainter, rect: QRect, mode: QIcon.Mode, state: QIcon.State) -> None:
        font = QFont(self._family)
        font.setPixelSize(max(1, round(_FILLS * rect.height())))
        painter.save()
        painter.setFont(font)
        painter.setPen(QColor(_FAINT) if mode == QIcon.Mode.Disabled else self._ink)
        painter.drawText(rect, Qt.AlignmentFlag.AlignCenter, self._letter)
        painter.restore()

    def pixmap(self, size: QSize, mode: QIcon.Mode, state: QIcon.State) -> QPixmap:
        picture = QPixmap(size)
        if picture.isNull():  # for a button that is not laid out yet
            return picture
        picture.fill(Qt.GlobalColor.transparent)
        with QPainter(picture) as painter:
            self.paint(painter, QRect(QPoint(), size), mode, state)
        return picture
