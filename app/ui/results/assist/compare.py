"""Every product that suits a row or a field, side by side."""

import re
from html import escape

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtWidgets import (
    QAbstractItemView,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QHeaderView,
    QProgressBar,
    QSplitter,
    QTableView,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from app.engine.assist.compare import Candidate, compare, own_anchors, priced
from app.engine.assist.offers import can_compare
from app.engine.assist.prices import price_of, pricing
from app.engine.forms.problems import InputError
from app.engine.records import replace
from app.engine.units.kinds import LENGTH
from app.files.atomic import FileError
from app.files.library import shelf
from app.ui.kit.document import Document
from app.ui.kit.messages import try_edit
from app.ui.kit.tasks import Task
from app.ui.kit.theme import colours, label
from app.ui.results.assist.candidates import ANCHORS, PRICE, PRODUCT, CandidateTable
from app.ui.results.plot import UtilisationPlot

_PRICE = re.compile(r"[$£€]?\s*(\d+|[1-9]\d{0,2}(,\d{3})+)?(\.\d*)?")
_ROOMY = "QHeaderView::section { padding: 4px 11px; } QTableView::item { padding: 0 8px; }"
_MOST_CURVES = 9  # as many as there are colours


class CompareDialog(QDialog):
    """For the item in view. The search runs while the dialog is open, and closing it cancels."""

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._document, self._item = document, document.item
        self._task: Task[tuple[Candidate, ...]] | None = None
        self.model = CandidateTable(document.units, self)
        self.table, self.plot, self.notes = QTableView(), UtilisationPlot(), QTextBrowser()
        self.progress, self.error = QProgressBar(textVisible=False, maximum=0), label(look="error", wrap=True)
        self.summary = label("Trying each product…", "muted", wrap=True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        count = len(document.alike((*self._item.path, "anchor"))) if self._item else 1
        words = f"Apply to the {count} selected" if count > 1 else "Apply"
        self.close_button = buttons.button(QDialogButtonBox.StandardButton.Cancel)
        self.apply_button = buttons.addButton(words, QDialogButtonBox.ButtonRole.AcceptRole)
        self.apply_button.setEnabled(False)
        self.apply_button.setDefault(True)
        buttons.accepted.connect(self._apply)
        buttons.rejected.connect(self.reject)
        self.model.price_typed.connect(self._set_price)
        self._set_up_table()
        self._lay_out(buttons)
        self._start()

    @property
    def chosen(self) -> Candidate | None:
        place = self.table.currentIndex().row()
        return self.model.rows[place] if place >= 0 else None

    def done(self, result: int) -> None:
        if self._task:
            self._task.cancel()
        super().done(result)

    def _set_up_table(self) -> None:
        table, header = self.table, self.table.horizontalHeader()
        table.setModel(self.model)
        table.setAccessibleName("Products")
        table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        table.setTabKeyNavigation(False)
        table.setShowGrid(False)
        table.setStyleSheet(_ROOMY)
        table.setWordWrap(False)
        table.verticalHeader().hide()
        table.verticalHeader().setDefaultSectionSize(25)
        header.setHighlightSections(False)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(PRODUCT, QHeaderView.ResizeMode.Stretch)
        header.setSortIndicator(ANCHORS, Qt.SortOrder.AscendingOrder)
        table.setSortingEnabled(True)
        header.setSortIndicatorShown(False)  # it would lie over a heading on the right: the model shows an arrow
        table.selectionModel().currentRowChanged.connect(self._show_chosen)
        table.clicked.connect(self._clicked)

    def _lay_out(self, buttons: QDialogButtonBox) -> None:
        self.setWindowTitle("Compare anchors")
        self.notes.setAccessibleName("Notes on the chosen product")
        self.progress.setFixedHeight(6)
        self.error.hide()
        lower, both = QSplitter(), QSplitter(Qt.Orientation.Vertical)
        for splitter, parts, sizes in (
            (lower, (self.plot, self.notes), [640, 380]),
            (both, (self.table, lower), [290, 260]),
        ):
            for part in parts:
                splitter.addWidget(part)
            splitter.setChildrenCollapsible(False)
            splitter.setSizes(sizes)
        foot = QHBoxLayout()
        foot.addWidget(self.error, 1)
        foot.addWidget(buttons)
        column = QVBoxLayout(self)
        column.addWidget(label(f"Anchors for “{self._item.name}”" if self._item else "Compare anchors", "title", True))
        column.addWidget(self.summary)
        column.addWidget(self.progress)
        column.addWidget(both, 1)
        column.addLayout(foot)
        self.resize(1060, 660)

    def _start(self) -> None:
        project, item = self._document.project, self._item
        if item is None or not can_compare(item):
            self._stop_waiting("Select a row or a field of a wall, to compare the products that suit it.")
            return
        try:
            own = own_anchors(shelf)
        except FileError as error:
            own = []
            self._complain(f"Your own anchors are left out. {error}")
        self._task = Task(lambda progress: compare(project, item, own, progress), self)
        self._task.advanced.connect(self._advance)
        self._task.ended.connect(self._ended)

    def _advance(self, done: int, total: int) -> None:
        self.progress.setMaximum(total)
        self.progress.setValue(done)

    def _stop_waiting(self, summary: str) -> None:
        self.progress.hide()
        self.close_button.setText("Close")
        self.summary.setText(summary)

    def _ended(self) -> None:
        assert self._task is not None
        if self._task.error:
            self._stop_waiting("The comparison could not be made.")
            raise self._task.error
        rows = self._task.outcome
        usable = [row for row in rows if not row.reason]
        unlike = " They are not all checked alike: read the notes on the one that you choose."
        self._stop_waiting(
            f"{len(usable)} of {len(rows)} products can be used, each at its own recommended spacing."
            + (unlike if len({row.unchecked for row in usable}) > 1 else "")
        )
        self.model.fill(rows)
        self.table.selectRow(next((place for place, row in enumerate(rows) if row.is_current), 0))
        self.table.setFocus()

    def _clicked(self, index: QModelIndex) -> None:
        if index.column() == PRICE and index.flags() & Qt.ItemFlag.ItemIsEditable:
            self.table.edit(index)

    def _show_chosen(self) -> None:
        chosen = self.chosen
        if chosen is None:
            return
        self.apply_button.setEnabled(chosen.changes is not None)
        self.notes.setHtml(_described(chosen))
        rows = sorted((row for row in self.model.rows if row.curve), key=lambda row: (row.count, row.name))
        if chosen in rows[_MOST_CURVES:]:
            rows[_MOST_CURVES - 1] = chosen
        curves = [
            replace(row.curve, style="mode" if row is chosen else "link") for row in rows[:_MOST_CURVES] if row.curve
        ]
        if curves:
            self.plot.set_axis("Spacing", LENGTH, self._document.units, curves[0].x[0], curves[0].x[-1])
        self.plot.set_curves(curves)

    def _complain(self, text: str) -> None:
        self.error.setText(text)
        self.error.setVisible(bool(text))

    def _set_price(self, product: str, text: str) -> None:
        document, typed = self._document, text.strip()
        if typed and not (_PRICE.fullmatch(typed) and any(map(str.isdigit, typed))):
            self._complain(f"“{typed}” is not a price. Enter a number such as 42.50, or nothing to clear it.")
            return
        each = float(re.sub(r"[^\d.]", "", typed)) if typed else None
        try:
            if each != price_of(document.project, product):
                document.edit(pricing(document.project, product, each), f"Price {product}")
        except InputError as error:
            self._complain(error.problems[0].message)
            return
        self._complain("")
        self.model.update(priced(self.model.rows, document.project))

    def _apply(self) -> None:
        chosen, document = self.chosen, self._document
        if (
            chosen
            and chosen.changes
            and try_edit(self, document, document.for_all(chosen.changes), f"Use {chosen.name}")
        ):
            self.accept()


def _described(row: Candidate) -> str:
    parts = [f"<p><b>{escape(row.specification or row.name)}</b></p>"]
    if row.reason:
        parts.append(f'<p style="color: {colours().bad}">It cannot be used. {escape(row.reason)}</p>')
    parts += [f"<p>Applying it clears “{escape(entered)}”.</p>" for entered in row.clears]
    for heading, notes in (("Not checked for this product", row.unchecked), ("Warnings", row.warnings)):
        if notes:
            listed = "".join(f"<li>{escape(note)}</li>" for note in notes)
            style = "margin-top: 0; margin-left: 14px; -qt-list-indent: 0"
            parts.append(f'<p style="color: {colours().caution}; margin-bottom: 2px">{heading}</p>')
            parts.append(f'<ul style="{style}">{listed}</ul>')
    return "".join(parts)
