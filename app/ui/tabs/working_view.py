"""The tabs of text: the working of one check or of all, and the schedule."""

from html import escape

from PySide6.QtCore import QUrl
from PySide6.QtWidgets import QFrame, QTextBrowser, QVBoxLayout

from app.engine.calc import VERDICT_WORDS, Writer
from app.engine.project.check_result import CheckResult
from app.engine.project.item_result import ItemResult
from app.engine.project.wall_result import WallResult
from app.engine.units.kinds import Units
from app.engine.views.workings import anchor_name, check_working
from app.ui.kit import rich_text
from app.ui.kit.document import Document
from app.ui.kit.theme import in_a_sentence, verdict_colour
from app.ui.results.bars import figures
from app.ui.tabs.live_view import UNREADABLE, LiveView


class TextView(LiveView):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.browser = QTextBrowser(openLinks=False)
        self.browser.setFrameShape(QFrame.Shape.NoFrame)
        self.browser.document().setDocumentMargin(14)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.browser)

    def html(self) -> str:
        raise NotImplementedError

    def refresh(self) -> None:
        bar = self.browser.verticalScrollBar()
        place = bar.value()
        self.browser.setHtml(UNREADABLE if self.document.unreadable else self.html())
        bar.setValue(place)


class WorkingView(TextView):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._check = ""
        self._shown: object = None  # the selection
        self.browser.setAccessibleName("Working")
        self.browser.setStyleSheet("QTextBrowser { font-size: 15px; }")  # so that subscripts can be read
        document.replaced.connect(self._forget)
        self.browser.anchorClicked.connect(self._show_all)

    def refresh(self) -> None:
        super().refresh()
        before, self._shown = self._shown, self.document.selection
        if before != self._shown:
            self.browser.verticalScrollBar().setValue(0)

    def show_check(self, id: str) -> None:
        self._check = id
        self.refresh()
        self.browser.verticalScrollBar().setValue(0)

    def _forget(self) -> None:
        self._check = ""

    def _show_all(self, _: QUrl) -> None:
        self.show_check("")

    def html(self) -> str:
        document, anchor = self.document, self.document.anchor
        item, wall = document.result.item(document.selection), document.result.wall(document.selection)
        if wall and (item is None or any(found.check.id == self._check for found in wall.checks)):
            return _of_wall(wall, document.units)
        if item is None:
            return "Select a wall or an item to see its working."
        if item.problems:
            return rich_text.bullets("This cannot be checked yet", (problem.message for problem in item.problems))
        checks = item.checks if anchor is None else item.checks_at(anchor)
        if found := next((found for found in checks if found.check.id == self._check), None):
            title = rich_text.heading(f"{item.name}: {in_a_sentence(found.check.title)}", 3)
            return title + _summary(item, found) + rich_text.working(check_working(item, found))
        return _whole(item, item.worst if anchor is None else anchor)


def _summary(item: ItemResult, found: CheckResult) -> str:
    """The answer first: the working may run to several screens."""
    verdict = f'<b style="color:{verdict_colour(found.verdict)}">{VERDICT_WORDS[found.verdict]}</b>'
    answer = rich_text.remark(" ".join(filter(None, (figures(found, item.context.units), found.advice))))
    where = f"{escape(anchor_name(item, found.anchor))} · " if item.evaluation.placement else ""
    return f'<p>{verdict}&nbsp; {answer}<br>{where}<a href="all">Show the whole working</a></p>'


def _of_wall(wall: WallResult, units: Units) -> str:
    if wall.problems:
        return rich_text.bullets("This cannot be checked yet", (problem.message for problem in wall.problems))
    lines = Writer(units, 0).write(found.check for found in wall.checks)
    words = (f"{word.subject}: {word.reason}. {word.finding}" for word in (*wall.statements, *wall.declarations))
    parts = [rich_text.heading(wall.name, 3), rich_text.bullets("Warnings", wall.warnings), rich_text.working(lines)]
    parts += (
        rich_text.bullets("Left to others", words, escape),
        "<p>Select one of its items or panels for the working.</p>",
    )
    return "".join(parts)


def _whole(item: ItemResult, anchor: int) -> str:
    writer = Writer(item.context.units, anchor)
    parts = [rich_text.heading(item.name, 3), f"<p>{escape(item.outcome.specification)}</p>"]
    parts.append(rich_text.bullets("Warnings", item.warnings))
    if item.count > 1:
        parts.append(f"<p>{escape(anchor_name(item, anchor))}</p>")
    for number, step in enumerate(item.outcome.steps, 1):
        parts += rich_text.heading(f"Step {number} {step.title}"), rich_text.working(writer.write(step.entries))
    parts += rich_text.bullets("Assumptions", item.assumptions), rich_text.bullets("Not checked", item.not_checked)
    return "".join(parts)


class ScheduleView(TextView):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.browser.setAccessibleName("Schedule")

    def html(self) -> str:
        from app.engine.views.schedule import schedule, schedule_tables

        tables = [table for table in schedule_tables(schedule(self.document.result), self.document.units) if table.rows]
        return "".join(map(rich_text.table, tables)) or "There are no anchors to schedule yet."
