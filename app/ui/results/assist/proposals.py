"""Under the verdict: the changes that would pass, each applied in one click."""

from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QSizePolicy, QVBoxLayout, QWidget

from app.engine.assist.offers import wants_proposals
from app.engine.assist.proposals import Proposal, Proposals, proposals
from app.engine.paths import Path
from app.engine.project.project import Project
from app.engine.units.display import show_utilisation
from app.ui.kit.document import Document
from app.ui.kit.messages import try_edit
from app.ui.kit.tasks import Task
from app.ui.kit.theme import label, tip

_PAUSE = 250  # ms of quiet before the search starts
_PATIENCE = 300  # ms of searching before progress shows


class _Offer(QPushButton):
    """A button whose words wrap."""

    def __init__(self, proposal: Proposal) -> None:
        super().__init__()
        figure = show_utilisation(proposal.utilisation)
        row = QHBoxLayout(self)
        row.setContentsMargins(8, 2, 8, 2)
        row.addWidget(label(proposal.words, wrap=True), 1)
        row.addWidget(label(figure, "muted"))
        policy = QSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)
        self.setAccessibleName(f"{proposal.words}. Utilisation {figure}")
        self.setToolTip(tip(f"Click to make this change. The utilisation becomes {figure}."))
        self.setCursor(Qt.CursorShape.PointingHandCursor)


class ProposalList(QWidget):
    """Hidden unless the item in view fails or lacks data. It shows nothing that was found for an earlier project."""

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self._subject: tuple[Project, Path] | None = None
        self._task: Task[Proposals] | None = None
        self.buttons: list[QPushButton] = []
        self.heading, self.limit = label("What would pass", "heading"), label(look="muted", wrap=True)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE)
        self._pause.timeout.connect(self._search)
        self._patience = QTimer(self, singleShot=True, interval=_PATIENCE)
        self._patience.timeout.connect(self._show_progress)
        self.progress = QProgressBar(textVisible=False, maximum=0)
        self.progress.setFixedHeight(6)
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(10, 0, 8, 6)
        self._column.setSpacing(3)
        self._column.addWidget(self.heading)
        self._column.addWidget(self.limit)
        self._column.addWidget(self.progress)
        self.hide()
        document.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        document = self._document
        item = document.result.item(document.selection)
        settled = not (document.previewing or document.unreadable)
        subject = (document.project, item.path) if settled and item and wants_proposals(item) else None
        if subject and self._subject and subject[0] is self._subject[0] and subject[1] == self._subject[1]:
            return
        self._subject = subject
        self._end_task()
        self.hide()
        if subject:
            self._pause.start()
        else:
            self._pause.stop()

    def _end_task(self) -> None:
        self._patience.stop()
        if self._task:
            self._task.cancel()
            self._task = None

    def _search(self) -> None:
        project, item = self._document.project, self._document.item
        assert item is not None
        self._task = Task(lambda progress: proposals(project, item, progress), self)
        self._task.advanced.connect(self._advance)
        self._task.ended.connect(self._ended)
        self._patience.start()

    def _show_progress(self) -> None:
        self._list(Proposals(limit="Looking for what would pass…"))
        self.progress.show()

    def _advance(self, done: int, total: int) -> None:
        self.progress.setMaximum(total)
        self.progress.setValue(done)

    def _ended(self) -> None:
        assert self._task is not None
        task = self._task
        self._end_task()
        if task.error:
            self.hide()
            raise task.error
        self._list(task.outcome)

    def _list(self, answer: Proposals) -> None:
        for button in self.buttons:
            self._column.removeWidget(button)
            button.hide()
            button.deleteLater()
        self.buttons = [_Offer(proposal) for proposal in answer.found]
        for place, (button, proposal) in enumerate(zip(self.buttons, answer.found, strict=True), 1):
            button.clicked.connect(partial(self._apply, proposal))
            self._column.insertWidget(place, button)
        self.heading.setVisible(bool(answer.found))
        self.limit.setText(answer.limit)
        self.limit.setVisible(bool(answer.limit))
        self.progress.hide()
        self.setVisible(bool(answer.found or answer.limit))

    def _apply(self, proposal: Proposal, _checked: bool = False) -> None:
        try_edit(self, self._document, proposal.changes, proposal.words)
