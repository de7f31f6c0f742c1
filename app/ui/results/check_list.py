"""The verdict of what is selected, and a bar for each of its checks."""

from PySide6.QtCore import QRect, Qt, Signal
from PySide6.QtGui import QColor, QFont, QPainter, QPaintEvent, QRegion
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from app.engine.calc import VERDICT_WORDS
from app.engine.paths import Path
from app.engine.project.item_result import ItemResult
from app.engine.project.links import chain
from app.engine.project.wall_result import WallResult
from app.engine.units.display import show_utilisation
from app.engine.views.nbs import rating_text, score_text
from app.ui.kit.document import Document
from app.ui.kit.messages import try_edit
from app.ui.kit.theme import colours, in_a_sentence, label, remark, tip, tool_button, verdict_colour, verdict_icon
from app.ui.results.bar_list import BarList
from app.ui.results.bars import Bar, item_bars, project_bars, project_verdict, wall_bars
from app.ui.results.statements import state_by_others, withdrawal

_MIDDLE = Qt.AlignmentFlag.AlignVCenter


class Verdict(QWidget):
    """A word, a shape and a colour. Painted, so that a new figure costs no layout."""

    def __init__(self) -> None:
        super().__init__()
        self.verdict = self.text = self.detail = ""
        self.setFixedHeight(52)

    def say(self, verdict: str, text: str, detail: str) -> None:
        if (verdict, text, detail) == (self.verdict, self.text, self.detail):
            return
        if detail != self.detail:
            self.setToolTip(tip(detail))
        self.verdict, self.text, self.detail = verdict, text, detail
        self.setAccessibleName(f"{text}. {detail}")
        self.update(QRegion(self.rect()) - self.childrenRegion())

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setPen(QColor(colours().muted))
            width = self.width() - 14
            detail = painter.fontMetrics().elidedText(self.detail, Qt.TextElideMode.ElideRight, width)
            painter.drawText(QRect(10, 32, width, 18), _MIDDLE, detail)
            font = painter.font()
            font.setPixelSize(21)
            font.setWeight(QFont.Weight.DemiBold)
            painter.setFont(font)
            if self.verdict:
                verdict_icon(self.verdict).paint(painter, QRect(9, 7, 24, 24))
                painter.setPen(QColor(verdict_colour(self.verdict)))
            painter.drawText(QRect(38 if self.verdict else 10, 5, width, 27), _MIDDLE, self.text)


class CheckList(QFrame):
    check_chosen = Signal(str)  # its id; empty for the warnings and the whole working
    problem_chosen = Signal(tuple)

    def __init__(self, document: Document, *offers: QWidget) -> None:
        super().__init__()
        self._document = document
        self._field: Path | None = None  # that the reason is about
        self._selection = document.selection
        self.verdict, self.list = Verdict(), BarList()
        self.warnings = tool_button("warning", "0", "Read the warnings", "fold")
        self.warnings.clicked.connect(lambda: self.check_chosen.emit(""))
        self.reason, self.go = label(look="error", wrap=True), QPushButton("Go to the field")
        self.reason.setContentsMargins(10, 0, 10, 6)
        self.go.clicked.connect(self._show_problem)
        self.list.chosen.connect(self._chosen)
        self.list.offer_taken.connect(self._take_offer)
        go = QHBoxLayout()
        go.setContentsMargins(10, 0, 0, 0)
        self.go.setStyleSheet("margin-bottom: 4px")
        go.addWidget(self.go, 0, Qt.AlignmentFlag.AlignLeft)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.verdict)
        layout.addWidget(self.reason)
        layout.addLayout(go)
        for offer in offers:
            layout.addWidget(offer)
        layout.addWidget(self.list, 1)
        corner = QHBoxLayout(self.verdict)
        corner.setContentsMargins(0, 8, 8, 0)
        corner.addWidget(self.warnings, 0, Qt.AlignmentFlag.AlignTop | Qt.AlignmentFlag.AlignRight)
        self.setTabOrder(self.warnings, self.go)
        self.setTabOrder(self.go, self.list)
        self.setMinimumWidth(280)
        self.setBackgroundRole(self.palette().ColorRole.Base)
        self.setAutoFillBackground(True)
        document.changed.connect(self._refresh)

    @property
    def bars(self) -> tuple[Bar, ...]:
        return self.list.bars

    def _refresh(self) -> None:
        document, result = self._document, self._document.result
        item, wall = result.item(document.selection), result.wall(document.selection)
        subject = item or wall
        problems = [*document.unreadable.items(), *(subject.problems if subject else ())]
        self._field, reason = problems[0] if problems else (None, "")
        listed: list[Bar] = []
        if reason:
            self.verdict.say("incomplete", "NOT CHECKED", subject.name if subject else "")
        elif item:
            listed = item_bars(document, item)
            self._say(item)
        elif wall:
            listed = wall_bars(document, wall)
            self._say_figure(wall, [wall.name, rating_text(wall) or "the whole wall"])
        elif result.walls or result.connections:
            listed = project_bars(result)
            words, *details = project_verdict(result)
            self.verdict.say(
                result.verdict, words, " · ".join(("Project" if len(details) > 1 else "The whole project", *details))
            )
        else:
            self.verdict.say("", "Nothing to check", "Use Add to make a wall or a connection.")
        remark(self.reason, reason, "error")
        self.go.setVisible(self._field is not None and not document.unreadable)
        if self._selection != document.selection:
            self._selection = document.selection
            self.list.selectionModel().clear()
            self.list.scrollToTop()
        count = len(subject.warnings) if subject and not reason else 0
        self.warnings.setText(str(count))
        self.warnings.setAccessibleName(f"{count} warnings")
        self.warnings.setVisible(count > 0)
        self.list.show_bars(listed, document.previewing)

    def _say(self, item: ItemResult) -> None:
        """The verdict is the whole item's, even while one anchor's checks are listed. A broken path shows no PASS."""
        weak = next((link for link in chain(self._document.result, item) if link.verdict != "pass"), None)
        if weak and item.verdict == "pass":
            words = "PATH FAILS" if weak.verdict == "fail" else "PATH INCOMPLETE"
            self.verdict.say(weak.verdict, words, f"at {weak.name}; this item itself passes")
            return
        anchor, governing = self._document.anchor, item.governing
        parts = [item.name, in_a_sentence(governing.check.title) if governing else "", item.case_name]
        if anchor is not None:
            parts[1:] = [f"checks of anchor {anchor + 1}"]
        elif broken := next((c for c in item.checks if c.verdict == "fail" and not c.check.is_strength), None):
            parts[1] = in_a_sentence(broken.check.title)
        self._say_figure(item, [parts[0], score_text(item), *parts[1:]])

    def _say_figure(self, subject: ItemResult | WallResult, details: list[str]) -> None:
        used = subject.utilisation
        panels = subject.panels if isinstance(subject, WallResult) and subject.verdict == "incomplete" else ()
        is_unsure = any(panel.verdict == "incomplete" and (panel.utilisation or 0) > (used or 0) for panel in panels)
        figure = "" if used is None or is_unsure else show_utilisation(used)  # a wall's leaves those panels out
        words = f"{VERDICT_WORDS[subject.verdict]}  {figure}".strip()
        self.verdict.say(subject.verdict, words, " · ".join(filter(None, details)))

    def _chosen(self, bar: Bar) -> None:
        if bar.field:
            self.problem_chosen.emit(bar.field)
        elif bar.item:
            self._document.select(bar.item)
        elif bar.wants:
            self._take_offer(bar)
        elif bar.check:
            self.check_chosen.emit(bar.check)

    def _take_offer(self, bar: Bar) -> None:
        document = self._document
        if bar.wants:
            state_by_others(self, document, bar.wants[:-1], str(bar.wants[-1]), bar.note)
        else:
            try_edit(self, document, withdrawal(document.project, [bar.statement]), "Remove statement")

    def _show_problem(self) -> None:
        if self._field:
            self.problem_chosen.emit(self._field)
