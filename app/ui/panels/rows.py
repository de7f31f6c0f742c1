"""One field in a panel: its label, its editor, and what is wrong with it."""

from html import escape

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLabel, QToolButton, QWidget

from app.engine.calc.markup import runs, with_symbols
from app.engine.forms.editing import at
from app.engine.forms.fields import Spec
from app.engine.forms.inputs import doubt
from app.engine.forms.model import Model
from app.engine.forms.placeholders import confirmation
from app.engine.paths import Path
from app.ui.kit.document import Document
from app.ui.kit.messages import try_edit
from app.ui.kit.theme import label, remark, rich, tool_button
from app.ui.panels.boxes import Box, Lines, level_names
from app.ui.panels.pickers import BY_EDITOR, Picker, Tick, VariantPicker
from app.ui.panels.sharing import SharingButton, building_path
from app.ui.panels.site_tests.button import PullTestsButton

Editor = Box | Lines | Picker | Tick | PullTestsButton
_LABEL_WIDTH = 132
_ROOMY = 130  # pixels of text: a list with a longer choice goes under its label
_ROOM_IN_LIST, _ROOM_IN_BOX = 108, 116  # as does an editor that shows more than this


def _editor(document: Document, path: Path, spec: Spec, family: Spec | None) -> Editor:
    if family and family.tag == path[-1]:
        return VariantPicker(document, path, spec, family)
    flag = Picker if spec.blank else Tick  # an empty tick box would read as "no", where it means something else
    typed = Lines if spec.editor == "lines" else Box
    by_form = Picker if spec.form == "choice" else flag if spec.form == "flag" else typed
    return (BY_EDITOR.get(spec.editor) or by_form)(document, path, spec)


def help_html(spec: Spec) -> str:
    symbol = f", {rich(spec.symbol)}" if spec.symbol else ""
    pairs = " Write pairs as x / y." if spec.width == 2 else ""
    listing = f" Separate entries with semicolons.{pairs}" if spec.form == "values" and not spec.editor else ""
    confirm = " † No source at hand confirms the default: check it." if spec.confirm else ""
    source = f"<br>Source: {escape(spec.source)}" if spec.source else ""
    return f"<b>{rich(with_symbols(spec.label))}{symbol}.</b> {rich(with_symbols(spec.help))}{listing}{confirm}{source}"


class FieldRow(QWidget):
    """`family` is the field that holds this field's model."""

    def __init__(self, parent: QWidget, document: Document, path: Path, spec: Spec, family: Spec | None) -> None:
        super().__init__(parent)
        self.document, self.path, self.spec = document, path, spec
        self._shown: Model | None = None
        self._levels: list[str] = []  # that it offered then
        self.editor = _editor(document, path, spec, family)
        self.editor.setAccessibleName(spec.label)
        self.editor.setAccessibleDescription(spec.help)
        self.remark = label(wrap=True, parent=self)
        self.remark.hide()
        self.confirm: QToolButton | None = None  # made when it is first needed
        name = QLabel(self._caption(), self, wordWrap=True)
        name.setTextFormat(Qt.TextFormat.RichText)
        name.setToolTip(help_html(spec))
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setHorizontalSpacing(6)
        layout.setVerticalSpacing(2)
        is_wide = self._is_wide()
        if is_wide:
            layout.addWidget(name, 0, 0, 1, 2)
            layout.addWidget(self.editor, 1, 0, 1, 2)
            name.setVisible(not isinstance(self.editor, VariantPicker))
        else:
            name.setFixedWidth(_LABEL_WIDTH)
            layout.addWidget(name, 0, 0)
            layout.addWidget(self.editor, 0, 1)
        self.sharing = SharingButton(document, path) if building_path(document, path) else None
        if self.sharing:
            layout.addWidget(self.sharing, int(is_wide), 2)
        self._below = QHBoxLayout()
        self._below.addWidget(self.remark, 1)
        layout.addLayout(self._below, 2, 0, 1, 3)
        layout.setColumnStretch(1, 1)

    def _caption(self) -> str:
        """With the symbol that the codes and the sheet use, where that takes no second line."""
        spec = self.spec
        words, mark = rich(with_symbols(spec.label)), " †" if spec.confirm else ""
        width = self.fontMetrics().horizontalAdvance
        symbol = sum(width(text) * (1 if place == "plain" else 0.7) for text, place in runs(spec.symbol))
        fits = width(f"{spec.label}, {mark}") + symbol < _LABEL_WIDTH
        return f"{words}, {rich(spec.symbol)}{mark}" if symbol and fits else words + mark

    def _is_wide(self) -> bool:
        spec = self.spec
        if isinstance(self.editor, Lines | VariantPicker) or spec.editor == "link":
            return True
        if spec.form == "values":
            return not spec.editor
        model, width = at(self.document.resolved, self.path[:-1]), self.fontMetrics().horizontalAdvance
        value, choices = getattr(model, str(self.path[-1])), spec.options() if spec.form == "choice" else {}
        is_prose = spec.form == "text" and not spec.editor and self.path[-1] != "name"
        shown = spec.blank_text(model), choices.get(value, "") if choices else (value or "") if is_prose else ""
        room = _ROOM_IN_LIST if isinstance(self.editor, Picker) else _ROOM_IN_BOX
        return any(width(text) > room for text in shown) or any(width(text) > _ROOMY for text in choices.values())

    def shows(self, model: Model) -> bool:
        """Whether it is right for `model` already, if nothing around that has changed."""
        spec, key, before = self.spec, str(self.path[-1]), self._shown
        if before is None or self.sharing or spec.editor not in ("", "level"):
            return False
        if spec.editor and self._levels != level_names(self.document):
            return False
        is_same = getattr(model, key) is getattr(before, key) and model.placeholders == before.placeholders
        return model is before or (is_same and not callable(spec.blank))

    def refresh(self, model: Model, problem: str) -> None:
        self._shown, self._levels = model, level_names(self.document) if self.spec.editor else []
        self.editor.refresh()
        if self.sharing:
            self.sharing.refresh()
        error = self.document.unreadable.get(self.path) or problem
        text = error or doubt(self.spec, getattr(model, str(self.path[-1])), self.document.units)
        is_example = not error and self.path[-1] in model.placeholders
        if is_example:
            text = "Only assumed: choose, or" if isinstance(self.editor, Picker) else "Only an example: type yours, or"
        remark(self.remark, text, "error" if error else "caution")
        if is_example and self.confirm is None:
            self.confirm = tool_button("check", "Confirm", "Take this as the job's own", "fold")
            self.confirm.clicked.connect(self._confirm)
            self._below.addWidget(self.confirm)
            self.setTabOrder(self.editor, self.confirm)
        if self.confirm:
            self.confirm.setVisible(is_example)

    def _confirm(self) -> None:
        project, changes = self.document.resolved, dict[Path, object]()
        for path in self.document.alike(self.path):
            if at(project, path) == at(project, self.path):
                changes |= confirmation(project, path)
        self.editor.setFocus()
        try_edit(self, self.document, self.document.entered(changes), f"Confirm {self.spec.label.lower()}")
