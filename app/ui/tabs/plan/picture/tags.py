"""Each wall's name and verdict, beside it: in a word and a shape as well as a colour."""

from collections.abc import Iterator, Sequence
from functools import cache
from math import cos, radians, sin
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter

from app.engine.calc import VERDICT_WORDS
from app.engine.project.check_result import SEVERITY
from app.engine.project.wall_result import WallResult
from app.engine.units.display import show_utilisation
from app.ui.kit import theme
from app.ui.kit.painting import View
from app.ui.tabs.drafting.card import Line

_CLEAR = 37.0  # pixels from the wall's face: beyond its dimension
_ROW, _ICON, _PAD, _LONGEST_NAME = 17.0, 16, 4.0, 130.0
_MOST_REASONS = 3


class Tag(NamedTuple):
    wall: int
    box: QRectF
    verdict: str
    name: str = ""  # both empty where there is room for the shape alone
    words: str = ""


@cache
def _font(bold: bool = False) -> tuple[QFont, QFontMetricsF]:
    font = QFont(theme.FAMILY, weight=QFont.Weight.DemiBold if bold else QFont.Weight.Normal)
    font.setPixelSize(12 if bold else 13)
    return font, QFontMetricsF(font)


def verdict_words(result: WallResult, stale: bool) -> str:
    if stale or result.problems:
        return "NOT CHECKED"
    has_figure = result.utilisation is not None and result.verdict != "incomplete"
    return VERDICT_WORDS[result.verdict] + (f" {show_utilisation(result.utilisation)}" if has_figure else "")


def _choices(result: WallResult, view: View, stale: bool) -> Iterator[Tag]:
    """In full, then without its name, and last the shape alone, on the wall."""
    wall, index, verdict = result.wall, int(result.path[1]), "incomplete" if stale else result.verdict
    assert wall.plan is not None
    out = QPointF(sin(radians(wall.plan.angle)), cos(radians(wall.plan.angle)))
    middle, words = view.pixel(wall.plan.point(wall.length / 2)), verdict_words(result, stale)
    whole = _font()[1].elidedText(" ".join(wall.name.split()), Qt.TextElideMode.ElideRight, _LONGEST_NAME)
    for name in (whole, ""):
        widths = _font()[1].horizontalAdvance(name), _ICON + 3 + _font(True)[1].horizontalAdvance(words)
        if name and abs(out.x()) > 0.5:
            box = QRectF(0, 0, max(widths) + 2 * _PAD, 2 * _ROW + 2)
        else:
            box = QRectF(0, 0, sum(widths) + (4 if name else 2) * _PAD, _ROW + 2)
        box.moveCenter(middle + out * (_CLEAR + (abs(out.x()) * box.width() + abs(out.y()) * box.height()) / 2))
        yield from (Tag(index, box.translated(out * further), verdict, name, words) for further in (0, 8, 16))
    yield Tag(index, QRectF(middle.x() - _ROW / 2, middle.y() - _ROW / 2, _ROW, _ROW), verdict)


def tags(walls: Sequence[WallResult], view: View, stale: bool, taken: Sequence[QRectF]) -> list[Tag]:
    """Where they would overlap, the wall that is worst off has the room."""
    found, boxes = [], list(taken)
    for result in sorted(walls, key=lambda result: (-SEVERITY[result.verdict], -result.wall.length)):
        *roomy, least = _choices(result, view, stale)
        found.append(next((tag for tag in roomy if not any(map(tag.box.intersects, boxes))), least))
        boxes.append(found[-1].box)
    return found


def paint_tag(painter: QPainter, tag: Tag, is_lit: bool) -> None:
    colours, box, left_of = theme.colours(), tag.box, Qt.AlignmentFlag.AlignVCenter
    ground = QColor(colours.wash if is_lit else colours.canvas)
    ground.setAlphaF(0.9)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(ground)
    painter.drawRoundedRect(box, *((4, 4) if tag.words else (_ROW / 2, _ROW / 2)))
    line = QRectF(box.left() + _PAD, box.top() + 1, box.width(), _ROW) if tag.words else box
    if tag.name:
        painter.setFont(_font()[0])
        painter.setPen(QColor(colours.text))
        painter.drawText(line, left_of, tag.name)
        is_stacked = box.height() > 2 * _ROW
        line.translate(*((0, _ROW) if is_stacked else (_font()[1].horizontalAdvance(tag.name) + 2 * _PAD, 0)))
    theme.verdict_icon(tag.verdict).paint(painter, QRect(round(line.left()), round(line.top()), _ICON, _ICON))
    painter.setFont(_font(True)[0])
    painter.setPen(QColor(theme.verdict_colour(tag.verdict)))
    painter.drawText(line.translated(_ICON + 3, 0), left_of, tag.words)


def wall_card(result: WallResult, stale: bool) -> list[Line]:
    """Its verdict, and what keeps it from a pass."""
    colours, verdict = theme.colours(), "incomplete" if stale else result.verdict
    lines = [(result.name, colours.text), (verdict_words(result, stale), theme.verdict_colour(verdict))]
    if stale or result.problems or verdict not in ("fail", "incomplete"):
        return lines
    reasons = [
        *(part.name for part in (*result.items, *result.panels) if part.verdict == verdict),
        *(found.check.title for found in result.checks if found.verdict == verdict),
    ]
    more = [f"and {len(reasons) - _MOST_REASONS} more"] if len(reasons) > _MOST_REASONS else []
    return [*lines, *((reason, colours.muted) for reason in (*reasons[:_MOST_REASONS], *more))]
