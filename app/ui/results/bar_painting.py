"""Paints a bar: a line with its figure, perhaps a note under it and a link at its right."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QHelpEvent, QPainter, QStaticText
from PySide6.QtWidgets import QAbstractItemView, QStyle, QStyledItemDelegate, QStyleOptionViewItem, QToolTip

from app.engine.drawing.styles import utilisation_role
from app.engine.units.display import show_utilisation
from app.ui.kit.rich_text import remark
from app.ui.kit.theme import colours, drawing_styles, tip, verdict_colour, verdict_icon
from app.ui.results.bars import Bar

Index = QModelIndex | QPersistentModelIndex
ROW, _BAR, _FIGURE, _LEFT, RIGHT, _ICON = 19, 64, 44, 10, 8, 17
_FIGURES_WIDTH = _BAR + _FIGURE + RIGHT + 2  # all that a step of the slider usually changes
_NOTE_LINES, _ABOVE_HEADING = 4, 5
_FIGURES = {"pass": "OK", "fail": "FAIL", "incomplete": "no data", "by_others": "by others"}
_MIDDLE, _AT_RIGHT = Qt.AlignmentFlag.AlignVCenter, Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignRight


def _small(font: QFont) -> QFont:
    small = QFont(font)
    small.setPixelSize(12)
    return small


class BarPainter(QStyledItemDelegate):
    def __init__(self, view: QAbstractItemView, bars: Callable[[], Sequence[Bar]]) -> None:
        super().__init__(view)
        self._view, self._bars = view, bars

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        bars = self._bars()
        note = bars[index.row()].note if index.row() < len(bars) and not bars[index.row()].is_inset else ""
        if not note:
            is_heading = 0 < index.row() < len(bars) and not bars[index.row()].verdict
            return QSize(100, ROW + _ABOVE_HEADING * is_heading)
        metrics = QFontMetrics(_small(option.font))
        width = self._view.width() - self._view.verticalScrollBar().sizeHint().width() - _LEFT - _ICON - RIGHT
        height = metrics.boundingRect(0, 0, width, 0, Qt.TextFlag.TextWordWrap, note).height()
        most = metrics.boundingRect(0, 0, width, 0, Qt.TextFlag.TextWordWrap, "\n".join("x" * _NOTE_LINES)).height()
        return QSize(100, ROW + min(height, most) + 3)

    def helpEvent(self, event: QHelpEvent, view: QAbstractItemView, option: QStyleOptionViewItem, index: Index) -> bool:
        if index.isValid():
            bar = self._bars()[index.row()]
            words = tip(f"{bar.text}\n{bar.details()}".strip())
            QToolTip.showText(event.globalPos(), words, view.viewport(), option.rect)
        return index.isValid()

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        bar, palette, whole = self._bars()[index.row()], colours(), option.rect
        if option.state & (QStyle.StateFlag.State_Selected | QStyle.StateFlag.State_MouseOver) and bar.verdict:
            painter.fillRect(whole, QColor(palette.wash))
        if option.state & QStyle.StateFlag.State_HasFocus:
            painter.setPen(QColor(palette.accent))
            painter.drawRect(whole.adjusted(0, 0, -1, -1))
        line = line_of(bar, whole)
        if bar.verdict and (bar.note or bar.offer or bar.item):
            verdict_icon(bar.verdict).paint(painter, QRect(line.left(), line.top() + 3, 14, 14))
            line.setLeft(line.left() + _ICON)
        if not bar.verdict:
            _paint_heading(painter, bar.text, line.translated(0, whole.height() - ROW))
            return
        room = line.width() - paint_figure(painter, bar, line)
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
            below = QRect(line.left(), line.bottom(), line.width(), whole.height() - ROW - 2)
            note = _within(painter.fontMetrics(), bar.note, below)
            if "_" in note and bar.verdict != "by_others":  # whose note is the engineer's
                marked = QStaticText(remark(note))
                marked.setTextFormat(Qt.TextFormat.RichText)
                marked.setTextWidth(below.width())
                painter.drawStaticText(below.topLeft(), marked)
            else:
                painter.drawText(below, Qt.TextFlag.TextWordWrap, note)
            painter.restore()


def line_of(bar: Bar, whole: QRect) -> QRect:
    return QRect(whole.left(), whole.top(), whole.width(), ROW).adjusted(_LEFT + 12 * bar.is_inset, 0, -RIGHT, 0)


def figure_area(whole: QRect) -> QRect:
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


def paint_figure(painter: QPainter, bar: Bar, line: QRect) -> int:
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
