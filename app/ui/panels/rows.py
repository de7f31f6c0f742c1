"""One field in a panel: its label, its editor, and what is wrong with it."""

from html import escape
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QLabel, QWidget

from app.engine.drawing.shapes import Path
from app.engine.model.fields import Spec
from app.engine.model.inputs import doubt
from app.engine.model.model import Model
from app.ui.document import Document
from app.ui.panels.boxes import Box, Lines
from app.ui.panels.pickers import BY_EDITOR, Picker, Tick, VariantPicker
from app.ui.theme import label, rich

_LABEL_WIDTH = 132


def _editor(document: Document, path: Path, spec: Spec, family: Spec | None) -> Any:
    if family and family.tag == path[-1]:
        return VariantPicker(document, path, spec, family)
    by_form = {"choice": Picker, "flag": Tick}.get(spec.form, Lines if spec.editor == "lines" else Box)
    return BY_EDITOR.get(spec.editor, by_form)(document, path, spec)


def help_html(spec: Spec) -> str:
    symbol = f", {rich(spec.symbol)}" if spec.symbol else ""
    pairs = " Write pairs as x / y." if spec.width == 2 else ""
    listing = f" Separate entries with semicolons.{pairs}" if spec.form == "values" and not spec.editor else ""
    confirm = " † No source at hand confirms the default: check it." if spec.confirm else ""
    source = f"<br>Source: {escape(spec.source)}" if spec.source else ""
    return f"<b>{escape(spec.label)}{symbol}.</b> {escape(spec.help)}{listing}{confirm}{source}"


class FieldRow(QWidget):
    """`family` is the field that holds this field's model."""

    def __init__(self, document: Document, path: Path, spec: Spec, family: Spec | None) -> None:
        super().__init__()
        self.document, self.path, self.spec = document, path, spec
        self.editor = _editor(document, path, spec, family)
        self.editor.setAccessibleName(spec.label)
        self.editor.setAccessibleDescription(spec.help)
        self.remark = label(wrap=True)
        self.remark.hide()
        name = QLabel(escape(spec.label) + (" †" if spec.confirm else ""), wordWrap=True)
        name.setTextFormat(Qt.TextFormat.RichText)
        name.setToolTip(help_html(spec))
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setHorizontalSpacing(6)
        layout.setVerticalSpacing(2)
        if isinstance(self.editor, Lines | VariantPicker) or spec.editor == "link":
            layout.addWidget(name, 0, 0, 1, 2)
            layout.addWidget(self.editor, 1, 0, 1, 2)
            name.setVisible(not isinstance(self.editor, VariantPicker))
        else:
            name.setFixedWidth(_LABEL_WIDTH)
            layout.addWidget(name, 0, 0)
            layout.addWidget(self.editor, 0, 1)
        layout.addWidget(self.remark, 2, 0, 1, 2)
        layout.setColumnStretch(1, 1)

    def refresh(self, model: Model, problem: str) -> None:
        self.editor.refresh()
        error = self.document.unreadable.get(self.path) or problem
        text = error or doubt(self.spec, getattr(model, str(self.path[-1])), self.document.units)
        look = "error" if error else "caution"
        if (text, look) != (self.remark.text(), self.remark.objectName()):
            self.remark.setText(text)
            self.remark.setObjectName(look)
            self.style().polish(self.remark)
            self.remark.setVisible(bool(text))
