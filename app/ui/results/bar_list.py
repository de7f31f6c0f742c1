"""The list of bars: each a line with its figure, perhaps a note under it and a link at its right."""

from collections.abc import Sequence
from functools import reduce

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QRectF, QSignalBlocker, QSize, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetrics,
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QRegion,
    QStaticText,
)
from PySide6.QtWidgets import (
    QAbstractItemView,
    QListWidget,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QToolTip,
)

from app.engine.drawing.styles import utilisation_role
from app.engine.units.display import show_utilisation
from app.ui.kit.rich_text import remark
from app.ui.kit.theme import colours, drawing_styles, styled, tip, verdict_colour, verdict_icon
from app.ui.results.bars import Bar

Index = QModelIndex | QPersistentModelIndex
_ROW, _BAR, _FIGURE, _LEFT, _RIGHT, _ICON = 19, 64, 44, 10, 8, 17
_FIGURES_WIDTH = _BAR + _FIGURE + _RIGHT + 2  # all that a step of the slider usually changes
_NOTE_LINES, _ABOVE_HEADING = 4, 5
_FIGURES = {"pass": "OK", "fail": "FAIL", "incomplete": "no data", "by_others": "by others"}
_MIDDLE, _AT_RIGHT = Qt.AlignmentFlag.AlignVCenter, Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignRight


def _small(font: QFont) -> QFont:
    small = QFont(font)
    small.setPixelSize(12)
    return small


class _BarPainter(QStyledItemDelegate):
    def __init__(self, view: "BarList") -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        bars = self._view.bars
        note = bars[index.row()].note if index.row() < len(bars) and not bars[index.row()].is_inset else ""
        if not note:
            is_heading = 0 < index.row() < len(bars) and not bars[index.row()].verdict
            return QSize(100, _ROW + _ABOVE_HEADING * is_heading)
        metrics = QFontMetrics(_small(option.font))
        width = self._view.width() - self._view.verticalScrollBar().sizeHint().width() - _LEFT - _ICON - _RIGHT
        height = metrics.boundingRect(0, 0, width, 0, Qt.TextFlag.TextWordWrap, note).height()
        most = metrics.boundingRect(0, 0, width, 0, Qt.TextFlag.TextWordWrap, "\n".join("x" * _NOTE_LINES)).height()
        return QSize(100, _ROW + min(height, most) + 3)

    def helpEvent(self, event: QHelpEvent, view: QAbstractItemView, option: QStyleOptionViewItem, index: Index) -> bool:
        if index.isValid():
            bar = self._view.bars[index.row()]
            words = tip(f"{bar.text}\n{bar.details()}".strip())
            QToolTip.showText(event.globalPos(), words, view.viewport(), option.rect)
        return index.isValid()

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        bar, palette, whole = self._view.bars[index.row()], colours(), option.rect
        if option.state & (QStyle.StateFlag.State_Selected | QStyle.StateFlag.State_MouseOver) and bar.verdict:
            painter.fillRect(whole, QColor(palette.wash))
        if option.state & QStyle.StateFlag.State_HasFocus:
            painter.setPen(QColor(palette.accent))
            painter.drawRect(whole.adjusted(0, 0, -1, -1))
        line = _line_of(bar, whole)
        if bar.verdict and (bar.note or bar.offer or bar.item):
            verdict_icon(bar.verdict).paint(painter, QRect(line.left(), line.top() + 3, 14, 14))
            line.setLeft(line.left() + _ICON)
        if not bar.verdict:
            _paint_heading(painter, bar.text, line.translated(0, whole.height() - _ROW))
            return
        room = line.width() - _paint_figure(painter, bar, line)
        painter.setPen(QColor(palette.text))
        painter.drawText(line, _MIDDLE, option.fontMetrics.elidedText(bar.text, Qt.TextElideMode.ElideRight, room))
        if bar.note and bar.is_inset:
            taken = option.fontMetrics.horizontalAdvance(bar.text) + 12
            painter.setPen(QColor(palette.muted))
            words = option.fontMetrics.elidedText(bar.note, Qt.TextElideMode.ElideRight, room - taken)
            painter.drawText(line.adjusted(taken, 0, 0, 0), _MIDDLE, words)
        elif bar.note:
            painter.save()
            painter.setFont(_small(option.font))
            painter.setPen(QColor(palette.muted))
            below = QRect(line.left(), line.bottom(), line.width(), whole.height() - _ROW - 2)
            note = _within(painter.fontMetrics(), bar.note, below)
            if "_" in note and bar.verdict != "by_others":  # whose note is the engineer's
                marked = QStaticText(remark(note))
                marked.setTextFormat(Qt.TextFormat.RichText)
                marked.setTextWidth(below.width())
                painter.drawStaticText(below.topLeft(), marked)
            else:
                painter.drawText(below, Qt.TextFlag.TextWordWrap, note)
            painter.restore()


def _line_of(bar: Bar, whole: QRect) -> QRect:
    return QRect(whole.left(), whole.top(), whole.width(), _ROW).adjusted(_LEFT + 12 * bar.is_inset, 0, -_RIGHT, 0)


def _figure_area(whole: QRect) -> QRect:
    return whole.adjusted(whole.width() - _FIGURES_WIDTH, 0, 0, 0)


def _paint_heading(painter: QPainter, text: str, line: QRect) -> None:
    painter.save()
    font = _small(painter.font())
    font.setWeight(QFont.Weight.DemiBold)
    painter.setFont(font)
    painter.setPen(QColor(colours().muted))
    painter.drawText(line, _MIDDLE, painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideLeft, line.width()))
    painter.restore()


def _within(metrics: QFontMetrics, note: str, area: QRect) -> str:
    """As many of its words as fit."""
    words = note.split()
    while words and metrics.boundingRect(area, Qt.TextFlag.TextWordWrap, note).height() > area.height() + 2:
        words.pop()
        note = " ".join(words) + " …"
    return note


def _paint_figure(painter: QPainter, bar: Bar, line: QRect) -> int:
    """Or its link. Returns the width that it takes."""
    palette, figure = colours(), bar.offer or bar.lack or _FIGURES[bar.verdict]
    ink = palette.accent if bar.offer else palette.text if bar.verdict == "pass" else verdict_colour(bar.verdict)
    taken = painter.fontMetrics().horizontalAdvance(figure) + 6
    if bar.utilisation is not None and not bar.offer and bar.verdict != "incomplete":
        fill, taken = verdict_colour(bar.verdict), _FIGURE + _BAR + 6
        if bar.verdict == "pass" or (bar.verdict == "fail" and bar.utilisation > 1):  # else something else falls short
            fill = drawing_styles()[utilisation_role(bar.utilisation)].fill or ""
            figure = show_utilisation(bar.utilisation)
        elif bar.verdict == "by_others":
            figure = show_utilisation(bar.utilisation)
        track = QRectF(line.right() - _FIGURE - _BAR, line.center().y() - 2, _BAR, 6)
        if bar.score:
            painter.setPen(QColor(palette.muted))
            painter.drawText(line.adjusted(0, 0, -_FIGURE - 2, 0), _AT_RIGHT, bar.score)
        else:
            painter.fillRect(track, QColor(palette.line))
            track.setWidth(_BAR * min(bar.utilisation, 1.0))
            painter.fillRect(track, QColor(fill))
    painter.setPen(QColor(ink))
    painter.drawText(line, _AT_RIGHT, figure)
    return taken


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
        self.setItemDelegate(_BarPainter(self))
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
            self.viewport().update(_figure_area(area))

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
        figures = reduce(QRegion.united, map(_figure_area, rows.values()), QRegion())
        is_lit = self.currentRow() >= 0 or self.underMouse() or self.hasFocus()
        if is_lit or event.region() != figures.intersected(self.viewport().rect()):
            super().paintEvent(event)
            return
        with QPainter(self.viewport()) as painter:
            for row, whole in rows.items():
                _paint_figure(painter, self.bars[row], _line_of(self.bars[row], whole))

    def offer_area(self, row: int) -> QRect:
        area, offer = self.visualItemRect(self.item(row)), self.bars[row].offer
        width = self.fontMetrics().horizontalAdvance(offer) + 2 * _RIGHT
        return QRect(area.right() - width, area.top(), width, _ROW) if offer else QRect()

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
