"""Editors that take typed text. The result follows the typing; leaving the box makes one undo step."""

from functools import partial
from pathlib import Path as FilePath

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QFocusEvent, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QFileDialog, QLineEdit, QMenu, QPlainTextEdit

from app.engine.forms.editing import Changes, at
from app.engine.forms.fields import Spec
from app.engine.forms.placeholders import confirmation, is_placeholder
from app.engine.forms.problems import InputError
from app.engine.paths import Path
from app.engine.units.parse import UnreadableError
from app.ui.kit.document import Document
from app.ui.kit.theme import icon, mark, menu_text, tip
from app.ui.panels.box_text import blank_text, raw_value, shown_text

VARIES = "Varies"
_PAUSE = 300  # ms after the last key
_LONG = 20  # characters, which may not all show


def varies(document: Document, path: Path) -> bool:
    """Among the parts that are selected."""
    first, *others = (at(document.resolved, place) for place in document.alike(path))
    return any(other != first for other in others)


def level_names(document: Document) -> list[str]:
    """Of the wall in view, or else of the building, from the lowest up."""
    owner = document.wall or document.project.building
    return [level.name for level in sorted(owner.levels if owner else (), key=lambda level: level.height)]


class Box(QLineEdit):
    def __init__(self, document: Document, path: Path, spec: Spec) -> None:
        super().__init__()
        self.document, self.path, self.spec = document, path, spec
        self._showing, self._typing = "", False
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE)
        self._pause.timeout.connect(self._preview)
        self.textEdited.connect(self._typed)
        self.editingFinished.connect(self.settle)
        if spec.editor == "image":
            self.addAction(icon("folder-open"), QLineEdit.ActionPosition.TrailingPosition).triggered.connect(
                self._browse
            )
        if spec.editor == "level or height":
            levels = self.addAction(icon("caret-down"), QLineEdit.ActionPosition.TrailingPosition)
            levels.setToolTip("Choose a level")
            levels.triggered.connect(self._offer_levels)

    def refresh(self) -> None:
        unreadable = self.path in self.document.unreadable
        mark(self, "unreadable", unreadable)
        mark(self, "example", is_placeholder(self.document.resolved, self.path))
        if self._typing or unreadable:
            return
        differs = varies(self.document, self.path)
        self._showing = "" if differs else shown_text(self.spec, self.value(), self.document.units)
        if self.text() != self._showing:
            self.setText(self._showing)
            self.setCursorPosition(0)
            if len(self._showing) > _LONG or self.toolTip():
                self.setToolTip(tip(self._showing) if len(self._showing) > _LONG else "")
        self.setPlaceholderText(VARIES if differs else self.blank())

    def value(self) -> object:
        return at(self.document.resolved, self.path)

    def blank(self) -> str:
        """What an empty box means, or else the unit that a bare number will take."""
        spec, meaning = self.spec, self.spec.blank_text(at(self.document.resolved, self.path[:-1]))
        meaning = blank_text(spec, meaning, self.document.units)
        return meaning or (spec.kind.unit(self.document.units).symbol if spec.form == "quantity" else "")

    def changes(self, raw: object) -> Changes:
        return {self.path: raw}

    def settle(self) -> None:
        """Makes what is typed an undo step, or leaves it marked if it cannot be read."""
        if self._typing:
            self._preview()
            self._typing = False
            self.document.commit(f"Change {self.spec.label.lower()}")
            self.refresh()

    def event(self, event: QEvent) -> bool:
        """A line edit claims Undo, and on X11 Ctrl+E. It may have Undo only for what is still being typed."""
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride:
            history = event.matches(QKeySequence.StandardKey.Undo) or event.matches(QKeySequence.StandardKey.Redo)
            exporting = event.key() == Qt.Key.Key_E and event.modifiers() == Qt.KeyboardModifier.ControlModifier
            if exporting or (history and not self._typing and self.path not in self.document.unreadable):
                event.ignore()
                return False
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() != Qt.Key.Key_Escape:
            super().keyPressEvent(event)
            return
        self._pause.stop()
        self._typing = False
        self.document.cancel()
        self.document.mark_unreadable(self.path, None)
        self.refresh()

    def _typed(self) -> None:
        self._typing = True
        self._pause.start()

    def _preview(self) -> None:
        self._pause.stop()
        document, reason = self.document, None
        try:
            if self.text() != self._showing:
                raw = raw_value(self.spec, self.text(), document.units, self._showing)
                document.preview(document.for_all(self.changes(raw)))
            else:  # perhaps a rounded conversion, which must not replace the value
                document.cancel()
                if self._showing and is_placeholder(document.resolved, self.path):
                    document.preview(document.for_all(confirmation(document.resolved, self.path)))
        except UnreadableError as error:
            reason = str(error)
        except InputError as error:
            reason = error.problems[0].message if self.text().strip() else "This is needed. Enter a value."
        except Exception:  # a fault of ours: the old value's verdict must not stand beside the new text
            self._typing, reason = False, "The checks could not be made with this value."
            raise
        finally:
            if reason:
                document.cancel()
            document.mark_unreadable(self.path, reason)

    def _browse(self) -> None:
        chosen, _ = QFileDialog.getOpenFileName(self, self.spec.label, "", "Images (*.png *.jpg *.jpeg)")
        if chosen:
            file, folder = FilePath(chosen), self.document.folder
            self._put((file.relative_to(folder) if folder and file.is_relative_to(folder) else file).as_posix())

    def _offer_levels(self) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for name in level_names(self.document):
            menu.addAction(menu_text(name), partial(self._put, name))
        menu.popup(self.mapToGlobal(self.rect().bottomLeft()))

    def _put(self, text: str) -> None:
        self.setText(text)
        self._typing = True
        self.settle()


class Lines(QPlainTextEdit):
    def __init__(self, document: Document, path: Path, spec: Spec) -> None:
        super().__init__()
        self._document, self._path, self._spec = document, path, spec
        self.setTabChangesFocus(True)
        self.setFixedHeight(96)

    def refresh(self) -> None:
        text = str(at(self._document.resolved, self._path) or "")
        if (
            not self.document().isModified()
            and self._path not in self._document.unreadable
            and text != self.toPlainText()
        ):
            self.setPlainText(text)

    def settle(self) -> None:
        if self.document().isModified():
            try:
                self._document.edit({self._path: self.toPlainText() or None}, f"Change {self._spec.label.lower()}")
                self._document.mark_unreadable(self._path, None)
            except InputError as error:
                self._document.mark_unreadable(self._path, error.problems[0].message)
            self.document().setModified(False)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self.settle()
