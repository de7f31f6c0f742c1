"""Editors that offer choices."""

from collections.abc import Callable, Mapping
from contextlib import suppress

from PySide6.QtCore import QEvent, QRectF, Qt
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QPaintEvent, QPalette, QWheelEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QSizePolicy,
    QStyle,
    QStyleOptionButton,
    QStyleOptionComboBox,
    QStylePainter,
)

from app.engine.forms.editing import Changes, at, at_as, written
from app.engine.forms.fields import Spec
from app.engine.forms.model import Model
from app.engine.forms.placeholders import is_placeholder
from app.engine.forms.problems import InputError
from app.engine.paths import Path
from app.engine.project.links import offered_links
from app.engine.project.regions import REGIONS
from app.engine.project.rounding import brought_up
from app.engine.project.starters import switching
from app.engine.units.display import show
from app.engine.units.kinds import SPAN
from app.ui.kit.document import Document
from app.ui.kit.messages import try_edit
from app.ui.kit.theme import colours, tip
from app.ui.panels.boxes import VARIES, level_names, varies
from app.ui.panels.site_tests.button import PullTestsButton

_NO_CHOICE = object()
_ERASERS = (Qt.Key.Key_Delete, Qt.Key.Key_Backspace)


class Combo(QComboBox):
    """Narrow enough for a panel, and deaf to the wheel until it has the focus."""

    is_blank = False  # what it shows is not a choice, but what having none means

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setMaxVisibleItems(20)

    def event(self, event: QEvent) -> bool:
        """Delete, pressed to clear a choice, must not reach the menu and delete the wall."""
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride and event.key() in _ERASERS:
            event.accept()
            return True
        return super().event(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()

    def paintEvent(self, event: QPaintEvent) -> None:
        """Qt cuts a long choice off in mid-letter, so that "Grade 36" may read as "Grade 3"."""
        option = QStyleOptionComboBox()
        self.initStyleOption(option)
        style, combo = self.style(), QStyle.ComplexControl.CC_ComboBox
        room = style.subControlRect(combo, option, QStyle.SubControl.SC_ComboBoxEditField, self).width() - 2
        words = option.currentText or self.placeholderText()
        option.currentText = self.fontMetrics().elidedText(words, Qt.TextElideMode.ElideMiddle, room)
        painter = QStylePainter(self)
        with painter:
            painter.drawComplexControl(combo, option)
            if self.is_blank or self.currentIndex() < 0:
                painter.setPen(QColor(colours().muted))
                option.palette.setColor(QPalette.ColorRole.ButtonText, QColor(colours().muted))
            painter.drawControl(QStyle.ControlElement.CE_ComboBoxLabel, option)
            if self.hasFocus():  # Fusion's own ring is in the selection's pale colour
                painter.setRenderHint(painter.RenderHint.Antialiasing)
                painter.setPen(QColor(colours().accent))
                painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3)

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 40)
        super().showPopup()


class Picker(Combo):
    def __init__(self, document: Document, path: Path, spec: Spec) -> None:
        super().__init__()
        self.document, self.path, self.spec = document, path, spec
        self._options: dict[str, object] = {}
        self.activated.connect(self._picked)

    def options(self) -> Mapping[str, object]:
        """Values by their words."""
        spec, wall, units = self.spec, self.document.wall, self.document.units
        if spec.editor == "level":
            return {name: name for name in level_names(self.document)}
        if spec.editor == "opening" and wall:
            sizes = (f"{show(o.width, SPAN, units)} × {show(o.height, SPAN, units)}" for o in wall.openings)
            return {f"{number}: {size}": number for number, size in enumerate(sizes, 1)}
        if spec.form == "flag":
            return {"Yes": True, "No": False}
        if spec.editor == "link":
            return offered_links(self.document.result, self.path[:2])
        return {words: value for value, words in spec.options().items()}

    def current(self) -> object:
        return written(at(self.document.resolved, self.path))

    def refresh(self) -> None:
        model, value = at_as(self.document.resolved, self.path[:-1], Model), self.current()
        blank = self.spec.blank_text(model)
        optional = model.specs()[str(self.path[-1])].default is None
        options = {**({blank or "Not given": None} if optional else {}), **self.options()}
        words = next((words for words, option in options.items() if _matches(value, option)), None)
        if words is None and value is None and blank in options:  # having none means one of the choices
            words = blank
        if words is None and value == "" and blank:
            words, options = blank, {blank: _NO_CHOICE, **options}
        if words is None:  # names something that is gone
            words = f"{value['item'] if isinstance(value, dict) else value} (not available)"
            options[words] = value
        if self.is_varied():
            words, options = VARIES, {VARIES: _NO_CHOICE, **options}
        if options != self._options:
            self._options = options
            self.clear()
            self.addItems(list(options))
        self.is_blank = value is None or words == VARIES
        self.setCurrentText(words)
        if (told := tip(words)) != self.toolTip():
            self.setToolTip(told)

    def _picked(self, index: int) -> None:
        value = list(self._options.values())[index]
        is_settled = not (self.is_varied() or is_placeholder(self.document.resolved, self.path))
        if value is not _NO_CHOICE and not (is_settled and _matches(self.current(), value)):
            self.choose(value)

    def is_varied(self) -> bool:
        return varies(self.document, self.path)

    def choose(self, value: object) -> None:
        document, owner, key = self.document, self.path[:-1], str(self.path[-1])
        sizes = {}
        if self.spec.form == "choice" and len(document.selected) == 1:
            with suppress(InputError):  # the edit itself will say why
                sizes = brought_up(at_as(document.resolved, owner, Model), key, value, document.units)
        _apply(self, document.for_all({self.path: value, **{(*owner, other): size for other, size in sizes.items()}}))


def _matches(value: object, option: object) -> bool:
    if isinstance(value, dict) and isinstance(option, dict):  # a link may leave its part unsaid
        return value.get("wall") == option.get("wall") and value.items() <= option.items()
    return bool(value == option)


class VariantPicker(Picker):
    """Chooses the class of the model that `path` ends in the tag of. `family` is the field that holds that model."""

    def __init__(self, document: Document, path: Path, spec: Spec, family: Spec) -> None:
        super().__init__(document, path, spec)
        self._family = family

    def options(self) -> Mapping[str, object]:
        use = getattr(at(self.document.resolved, self.path[:-2]), "noun", "").lower()
        title = self.document.resolved.project
        first = REGIONS[title.region].methods if title.region else ()
        variants = sorted(self._family.variants.items(), key=lambda entry: (*first, entry[0]).index(entry[0]))
        return {v.label: key for key, v in variants if not v.uses or use in v.uses or key == self.current()}

    def choose(self, value: object) -> None:
        project, changes = self.document.resolved, dict[Path, object]()
        for path in self.document.alike(self.path[:-1]):
            if at(project, (*path, self._family.tag)) != value:
                changes |= switching(project, path, self._family, str(value))
        _apply(self, self.document.entered(changes))

    def is_varied(self) -> bool:
        paths = self.document.alike(self.path[:-1])
        return len({at(self.document.resolved, (*path, self._family.tag)) for path in paths}) > 1


class Tick(QCheckBox):
    def __init__(self, document: Document, path: Path, spec: Spec) -> None:
        super().__init__()
        self.document, self.path, self.spec = document, path, spec
        self.clicked.connect(self._ticked)

    def paintEvent(self, event: QPaintEvent) -> None:
        """Fusion's empty box can hardly be seen in the dark."""
        super().paintEvent(event)
        option = QStyleOptionButton()
        self.initStyleOption(option)
        box = self.style().subElementRect(QStyle.SubElement.SE_CheckBoxIndicator, option, self)
        with QPainter(self) as painter:
            painter.setPen(QColor(colours().accent if self.hasFocus() else colours().muted))
            painter.drawRect(QRectF(box).adjusted(0.5, 0.5, -0.5, -0.5))

    def refresh(self) -> None:
        if varies(self.document, self.path):
            self.setCheckState(Qt.CheckState.PartiallyChecked)
        else:
            self.setTristate(False)
            self.setChecked(bool(at(self.document.resolved, self.path)))

    def _ticked(self, on: bool) -> None:
        _apply(self, self.document.for_all({self.path: on}))


def _apply(editor: Picker | Tick, changes: Changes) -> bool:
    """Whatever stops the edit, the editor goes back to the value that the verdict is for."""
    done = False
    try:
        done = try_edit(editor, editor.document, changes, f"Change {editor.spec.label.lower()}")
    finally:
        if not done:
            editor.refresh()
    return done


BY_EDITOR: dict[str, Callable[[Document, Path, Spec], Picker | PullTestsButton]] = {
    "level": Picker,
    "opening": Picker,
    "link": Picker,
    "site tests": PullTestsButton,
}
