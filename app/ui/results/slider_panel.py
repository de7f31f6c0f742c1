"""The slider, its typed box and its plot."""

from PySide6.QtCore import QSignalBlocker, Qt, QTimer
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLabel, QPushButton, QSizePolicy, QSlider, QVBoxLayout

from app.engine.assist.advice import advice_text
from app.engine.assist.sweep import Sweep, sweep
from app.engine.forms.editing import Changes, under
from app.engine.forms.fields import Quantity, Spec
from app.engine.forms.problems import InputError
from app.engine.model.outcome import DesignVariable
from app.engine.project.item_result import ItemResult
from app.engine.records import replace
from app.engine.units.display import show
from app.engine.units.parse import parse_number, parse_quantity
from app.ui.kit.document import Document
from app.ui.kit.tasks import Task
from app.ui.kit.theme import colours, label, tip
from app.ui.panels.boxes import Box
from app.ui.panels.pickers import Combo
from app.ui.results.plot import UtilisationPlot

_PAUSE = 150  # ms after another edit, before the curves are worked out again
_AT_ONCE = 100  # anchors: an item with no more is swept the moment that it is selected
_NEW = object()


class _Slider(QSlider):
    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()


class _Advice(QLabel):
    """One line, or else two smaller ones. Painted, so that new words cost no layout."""

    subject = ""  # before it, while the slider is not that of the selection alone

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setPen(QColor(colours().muted))
            text, font = self.subject + self.text(), self.font()
            if self.fontMetrics().horizontalAdvance(text) > self.width():
                font.setPixelSize(11)
                painter.setFont(font)
                text = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, 2 * self.width() - 60)
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextWordWrap, text)


class _ValueBox(Box):
    """Shows a variable's value, which need not be a field's, and makes the variable's changes."""

    variable: DesignVariable | None = None
    started_with: DesignVariable | None = None  # previews are made to the project as it stood before the first

    def value(self) -> object:
        variable, typed = self.variable, super().value()
        if variable is None or (typed is not None and typed == variable.value):
            return typed if variable else None
        rounded = show(variable.value, variable.kind, self.document.units, 5).replace(",", "")
        return Quantity(variable.value, rounded) if variable.kind.base else variable.value

    def blank(self) -> str:
        return ""

    def changes(self, raw: object) -> Changes:
        variable = self.started_with = self.started_with if self.document.previewing else self.variable
        assert variable is not None
        value = parse_quantity(str(raw or ""), variable.kind) if variable.kind.base else parse_number(str(raw or ""))
        item_path = self.path[: len(self.path) - len(variable.path)]
        changes = dict(variable.changes(value, self.document.units))
        if isinstance(
            changes[variable.path], str | int
        ):  # else the variable rewrites a list, such as a group's positions
            changes[variable.path] = raw
        return under(item_path, changes)


class SliderPanel(QFrame):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.sweep: Sweep | None = None
        self._subject: object = _NEW  # the item and the variable that the controls stand for
        self._swept: object = None  # the project that the sweep holds for
        self._moving = self._is_idle = False
        self._task: Task[Sweep] | None = None
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE)
        self._pause.timeout.connect(self._sweep_aside)
        self.name, self.choice, self.advice = (
            label(look="heading"),
            Combo(),
            _Advice(textFormat=Qt.TextFormat.PlainText),
        )
        self._idle = label(look="muted", wrap=True)
        self._idle.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.slider = _Slider(Qt.Orientation.Horizontal)
        self.slider.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.slider.setMinimumWidth(90)
        self.box = _ValueBox(document, ("project", "title"), Spec("quantity", ""))
        self.use, self.plot = QPushButton("Use recommended"), UtilisationPlot()
        self.box.setFixedWidth(84)
        self.choice.setSizeAdjustPolicy(Combo.SizeAdjustPolicy.AdjustToContents)
        self.choice.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.choice.setAccessibleName("What the slider changes")
        self.advice.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.advice.setFixedHeight(30)
        self._lay_out()
        self.choice.activated.connect(self._refresh)
        self.slider.valueChanged.connect(self._slid)
        self.slider.sliderReleased.connect(self._drop)
        self.plot.marker_moved.connect(self._dragged)
        self.plot.marker_dropped.connect(self._drop)
        self.use.clicked.connect(self._use_recommended)
        document.changed.connect(self._refresh)
        document.replaced.connect(self._forget)

    def _lay_out(self) -> None:
        layout, top, below = QVBoxLayout(self), QHBoxLayout(), QHBoxLayout()
        for widget in (self.name, self.choice, self.slider, self.box):
            top.addWidget(widget, 1 if widget is self.slider else 0)
        below.addWidget(self.advice, 1)
        below.addWidget(self.use)
        for line in (top, below):
            line.setContentsMargins(10, 0, 10, 0)
            line.setSpacing(8)
            layout.addLayout(line)
        layout.addWidget(self.plot, 1)
        layout.addWidget(self._idle, 1)
        layout.setContentsMargins(0, 6, 0, 0)
        layout.setSpacing(3)
        self.setBackgroundRole(self.palette().ColorRole.Base)
        self.setAutoFillBackground(True)

    def _forget(self) -> None:
        self._subject = _NEW

    def _current(self) -> tuple[ItemResult, DesignVariable] | None:
        item = self._document.item
        if item is None or not item.variables:
            return None
        return item, next(
            (variable for variable in item.variables if variable.label == self.choice.currentText()), item.variables[0]
        )

    def _refresh(self) -> None:
        document, current = self._document, self._current()
        subject = current and (
            current[0].path,
            current[1].label,
            current[1].path,
            len(current[0].variables),
            document.units,
        )
        is_new, self._subject = subject != self._subject, subject
        self.box.variable = current[1] if current else None
        is_idle = current is None and document.wall is None and bool(document.project.walls)
        if is_idle != self._is_idle:  # the list of the whole project takes the room
            self._is_idle = is_idle
            self.setHidden(is_idle)
        if is_new:
            self._stand_for(current)
        self.box.refresh()
        is_alone = current is None or document.selected == [current[0].path]
        if (named := "" if is_alone or current is None else f"{current[0].name}. ") != self.advice.subject:
            self.advice.subject = named
            self.advice.update()
        if self._moving:
            self._swept = document.project  # the curves do not depend on the variable's own value
        elif current is None or document.unreadable or self._wall_is_wrong(current[0]):
            self._take(None)
        elif is_new and current[0].count <= _AT_ONCE and self.isVisible():
            self._take(sweep(document.project, *current))
        elif is_new or self._swept is not document.project:
            self._withdraw(clear=is_new)
            self._pause.start(0 if is_new else _PAUSE)
        self._place(current[1] if current else None)
        if current is None:
            bare = "This wall has no anchors yet. Click + Add row beside a level." if document.wall else ""
            self._idle.setText("This item has no slider." if document.item else bare)

    def _wall_is_wrong(self, item: ItemResult) -> bool:
        """No value of the variable can mend that."""
        return any(problem in self._document.result.wall_problems for problem in item.problems)

    def _stand_for(self, current: tuple[ItemResult, DesignVariable] | None) -> None:
        labels = [variable.label for variable in current[0].variables] if current else []
        self.choice.clear()
        self.choice.addItems(labels)
        self.choice.setVisible(len(labels) > 1)
        self.name.setVisible(len(labels) == 1)
        turns = current is not None and not current[1].is_what_if
        for widget in (self.slider, self.box, self.advice, self.use, self.plot):
            widget.setVisible(turns or (current is not None and widget in (self.advice, self.plot)))
        self.plot.let_marker_move(turns)
        self._idle.setVisible(current is None)
        words = current[1].label if current else "Spacing"
        self.name.setText(words)
        self.choice.setCurrentText(words)
        self.slider.setAccessibleName(words)
        self.box.setAccessibleName(words)
        if current:
            item, variable = current
            self.box.path = (*item.path, *variable.path)
            self.box.spec = replace(
                self.box.spec, form="quantity" if variable.kind.base else "count", label=words, kind=variable.kind
            )
        else:
            self.box.path = ("format",)

    def _withdraw(self, clear: bool) -> None:
        """The sweep is out of date: nothing may be recommended from it."""
        if self._task:
            self._task.cancel()
            self._task = None
        self._pause.stop()
        self._swept = None
        self.use.setEnabled(False)
        self.advice.setText("")
        self.advice.setToolTip("")
        self.plot.set_stale(True)
        if clear:
            self.sweep = None
            self.plot.set_curves(())

    def _sweep_aside(self) -> None:
        project, current = self._document.project, self._current()
        if current:
            self.advice.setText("Working out the curves…")
            self._task = Task(lambda progress: sweep(project, *current, progress), self)
            self._task.ended.connect(self._arrived)

    def _arrived(self) -> None:
        task, self._task = self._task, None
        if task and task.error:
            raise task.error
        if task:
            self._take(task.outcome)
            self._place(self.box.variable)

    def _take(self, found: Sweep | None) -> None:
        self._withdraw(clear=found is None)
        if found is None:
            return
        self.sweep, self._swept, variable = found, self._document.project, found.variable
        self.plot.set_axis(variable.label, variable.kind, self._document.units, found.low, found.high)
        limit = found.advice.limit
        word = "own limit" if found.advice.weakest_link else "limit"
        self.plot.set_curves(
            found.curves, limit if limit and found.low <= limit <= found.high else None, word, found.greatest
        )
        self.advice.setText(advice_text(variable, found.advice, self._document.project))
        self.advice.setToolTip(tip(self.advice.text()))
        with QSignalBlocker(self.slider):
            self.slider.setRange(round(found.low / variable.step), round(found.high / variable.step))
            self.slider.setPageStep(max(1, round(variable.module / variable.step)))

    def _place(self, variable: DesignVariable | None) -> None:
        found = self.sweep if variable else None
        self.slider.setEnabled(found is not None and not found.variable.is_what_if)
        if not self.plot.marker.moving:
            self.plot.set_marker(variable.value if variable and found else None)
        if variable and found:
            with QSignalBlocker(self.slider):
                self.slider.setValue(round(variable.value / variable.step))
            best = found.advice.best if self._swept is self._document.project else None
            self.use.setEnabled(self.slider.isEnabled() and best is not None and abs(best - variable.value) > 1e-6)

    def _slid(self, steps: int) -> None:
        if self.sweep:
            self._move(steps * self.sweep.variable.step)
            if not self.slider.isSliderDown():
                self._drop()

    def _dragged(self, value: float) -> None:
        if self.sweep:
            self._move(round(value / self.sweep.variable.step) * self.sweep.variable.step)

    def _use_recommended(self) -> None:
        if self.sweep and self.sweep.advice.best is not None:
            self.slider.setFocus()
            self._move(self.sweep.advice.best)
            self._drop()

    def _move(self, value: float) -> None:
        document, current = self._document, self._current()
        if current is None or self.sweep is None or current[1].is_what_if:
            return
        item, variable = current
        if document.selection != item.path and not document.previewing:
            document.select(item.path)  # else another item might become the wall's worst, in mid-drag
        self._moving = self._swept is document.project
        try:
            changes = (self.sweep.variable if self._moving else variable).changes(value, document.units)
            document.preview(document.for_all(under(item.path, changes)))
        except InputError as error:
            self.advice.setText(error.problems[0].message)
        finally:
            self._moving = False

    def _drop(self) -> None:
        if self.sweep:
            self._document.commit(f"Change {self.sweep.variable.label.lower()}")
            self._place(self.box.variable)
