"""The list of bars, and what the pointer and the keys do in it."""

from collections.abc import Sequence
from functools import reduce

from PySide6.QtCore import QRect, QSignalBlocker, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QRegion
from PySide6.QtWidgets import QListWidget

from app.engine.units.display import show_utilisation
from app.ui.kit.theme import styled
from app.ui.results.bar_painting import RIGHT, ROW, BarPainter, figure_area, line_of, paint_figure
from app.ui.results.bars import Bar


def _differs_in_figure(old: Bar, new: Bar) -> bool:
    """And in nothing else that shows."""
    is_figured = old.utilisation is not None and new.utilisation is not None and not new.note
    return is_figured and old[:2] == new[:2] and old[3:-1] == new[3:-1]


def _heights(bars: Sequence[Bar]) -> list[object]:
    """What the height of each depends on."""
    return [(bar.note, bar.is_inset, not bar.verdict) for bar in bars]


class BarList(QListWidget):
    """Enter is a click on the line, and Space on its link."""

    chosen = Signal(object)
    offer_taken = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.bars: tuple[Bar, ...] = ()
        self._stale: dict[int, QRect] = {}  # the rows of which only the figure waits to be painted
        styled(self, "plain", "Checks")
        self.setItemDelegate(BarPainter(self, lambda: self.bars))
        self.setMouseTracking(True)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def show_bars(self, listed: Sequence[Bar], is_fleeting: bool = False) -> None:
        """What `is_fleeting`, as in a drag, is painted but not read out."""
        current = self.bars[self.currentRow()].check if self.currentRow() >= 0 else ""
        shown = self.bars
        while self.count() > len(listed):
            self.takeItem(len(listed))
        self.bars = tuple(listed)
        if len(listed) > len(shown):
            self.addItems([""] * (len(listed) - self.count()))
        changed = [row for row, bar in enumerate(listed) if row >= len(shown) or bar[:-1] != shown[row][:-1]]
        if not is_fleeting:
            self._name_items()
        for row, bar in enumerate(listed if current else ()):
            if bar.check == current and row != self.currentRow():  # the order has changed
                self.setCurrentRow(row)
        if _heights(shown) != _heights(listed):
            self.doItemsLayout()
        whole, self._stale = self.viewport().rect(), {}
        if len(shown) != len(listed) or not all(_differs_in_figure(shown[row], listed[row]) for row in changed):
            self.viewport().update()
            return
        for row in changed:
            if not (area := self.visualItemRect(self.item(row))).intersects(whole):
                continue
            self._stale[row] = area
            self.viewport().update(figure_area(area))

    def _name_items(self) -> None:
        """For screen readers."""
        names = [f"{bar.text} {show_utilisation(bar.utilisation)} {bar.verdict} {bar.note}" for bar in self.bars]
        with QSignalBlocker(self.model()):  # else Qt lays out and paints the whole list again
            for row, name in enumerate(names):
                if (item := self.item(row)).text() != name:
                    item.setText(name)

    def paintEvent(self, event: QPaintEvent) -> None:
        """In a drag, only plain figures change, and Qt's way to each row takes longer than painting it."""
        rows, self._stale = self._stale, {}
        figures = reduce(QRegion.united, map(figure_area, rows.values()), QRegion())
        is_lit = self.currentRow() >= 0 or self.underMouse() or self.hasFocus()
        if is_lit or event.region() != figures.intersected(self.viewport().rect()):
            super().paintEvent(event)
            return
        with QPainter(self.viewport()) as painter:
            for row, whole in rows.items():
                paint_figure(painter, self.bars[row], line_of(self.bars[row], whole))

    def offer_area(self, row: int) -> QRect:
        area, offer = self.visualItemRect(self.item(row)), self.bars[row].offer
        width = self.fontMetrics().horizontalAdvance(offer) + 2 * RIGHT
        return QRect(area.right() - width, area.top(), width, ROW) if offer else QRect()

    def _is_on_offer(self, event: QMouseEvent) -> bool:
        at = event.position().toPoint()
        return (row := self.indexAt(at).row()) >= 0 and self.offer_area(row).contains(at)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        super().mouseMoveEvent(event)
        hand = self._is_on_offer(event)
        self.viewport().setCursor(Qt.CursorShape.PointingHandCursor if hand else Qt.CursorShape.ArrowCursor)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        row = self.indexAt(event.position().toPoint()).row()
        if event.button() == Qt.MouseButton.LeftButton and row == self.currentRow() >= 0:
            (self.offer_taken if self._is_on_offer(event) else self.chosen).emit(self.bars[row])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        bar = self.bars[self.currentRow()] if self.currentRow() >= 0 else None
        if bar and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.chosen.emit(bar)
        elif bar and bar.offer and event.key() == Qt.Key.Key_Space:
            self.offer_taken.emit(bar)
        else:
            super().keyPressEvent(event)
