"""The properties of the selection, with help on the field that has the focus."""

from collections.abc import Mapping

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtWidgets import QApplication, QFrame, QScrollArea, QVBoxLayout, QWidget

from app.engine.building.building import Building
from app.engine.building.parts import Level
from app.engine.forms.editing import at, at_as
from app.engine.forms.fields import Spec
from app.engine.forms.model import Model
from app.engine.paths import Path
from app.engine.project.anchored_wall import AnchoredWall
from app.engine.project.project import Project
from app.engine.records import replace
from app.engine.views.site_page import site_fields
from app.ui.kit.document import Document
from app.ui.kit.theme import label, running, styled
from app.ui.panels.boxes import Box
from app.ui.panels.rows import FieldRow, help_html
from app.ui.panels.section import Section, structure
from app.ui.panels.sharing import building_path

_HINT = "Type any unit: 600 mm, 0.6 m, 2'-0\". A bare number takes the unit that the box shows."

_GENERAL = {
    "site": "Shared by all walls. Fill in only what your code needs. A load case takes from here what it lacks.",
    "panels": "A panel has no inputs of its own: its supports make it. These hold for every panel of its wall.",
    "building": "Every wall in the plan takes these, unless it is given its own.",
}
_SHARED_LEVEL = "A value with the building's icon is shared by every wall. Click the icon to give this wall its own."
_DEPTH = 4  # of the layouts in a panel


class Properties(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._section: Section | None = None
        self._built_for: object = None
        self._unfolded: set[type] = set()
        self._scroll = QScrollArea(widgetResizable=True)
        self._scroll.setFrameShape(QFrame.Shape.NoFrame)
        self._scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._sheet = QWidget()
        self._page = QVBoxLayout(self._sheet)
        self._page.setContentsMargins(12, 8, 12, 8)
        self._page.addStretch()
        self._scroll.setWidget(self._sheet)
        self._help = label(_HINT, "muted", wrap=True)
        self._help.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._help.setTextFormat(Qt.TextFormat.RichText)
        self._help.setContentsMargins(12, 6, 12, 6)
        self._help.setMinimumHeight(70)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self._scroll, 1)
        layout.addWidget(styled(QFrame(), "rule"))
        layout.addWidget(self._help)
        self.setMinimumWidth(290)
        document.changed.connect(self._refresh)
        document.replaced.connect(self._forget)
        running().focusChanged.connect(self._focused)

    def row(self, path: Path) -> FieldRow | None:
        return next((row for row in self._section.rows() if row.path == path), None) if self._section else None

    def reveal(self, path: Path) -> None:
        """Selects what holds a field, and puts the cursor in it."""
        path = self._document.as_seen(path)
        self._document.select(_holder(self._document.resolved, path))
        if self._section and (widget := self._section.nearest(path)):
            widget.setFocus(Qt.FocusReason.TabFocusReason)

    def _forget(self) -> None:
        self._built_for = None
        self._unfolded.clear()

    def _refresh(self) -> None:
        document = self._document
        path = _shown_for(document)
        model, count = at_as(document.resolved, path, Model), len(document.alike(path))
        leave_out = (*_in_the_tree(model), *(_each_its_own(model) if count > 1 else ()))
        specs = _specs_for(document, path)
        in_building = building_path(document, (*path, "height" if isinstance(model, Level) else "load"))
        built_for = document.selected, structure(model, leave_out), in_building, specs and _wording(specs)
        problems = {document.as_seen(problem.path): problem.message for problem in document.result.problems}
        if built_for == self._built_for and self._section:
            self._section.refresh(problems)
            return
        focus = self.window().focusWidget()
        had_focus, focused = bool(focus and self.isAncestorOf(focus)), self._row_of(focus)
        same_part = isinstance(self._built_for, tuple) and self._built_for[0] == document.selected
        old = {row.path: row.editor for row in self._section.rows()} if self._section else {}
        if self._section:
            for row in self._section.rows():
                row.editor.blockSignals(True)  # losing the focus must not edit what is no longer there
            self._section.hide()
            self._section.deleteLater()
        heading = model.noun or Project.specs()[str(document.selection[0])].label
        heading = f"{heading}: {count} together" if count > 1 else heading
        self._built_for = built_for
        self._section = Section(self._sheet, document, path, heading, self._unfolded, leave_out=leave_out, specs=specs)
        self._page.insertWidget(0, self._section)
        self._section.refresh(problems)
        self._section.show()
        self._show_help(None)
        self._make_room()
        if not same_part:
            self._scroll.verticalScrollBar().setValue(0)
        if focused and (again := self.row(focused.path)):
            again.editor.setFocus()
        elif had_focus and (rows := [row for row in self._section.rows() if row.isVisible()]):
            next((row for row in rows if row.path not in old), rows[0]).editor.setFocus()
        for path in old.keys() & document.unreadable.keys():
            self._carry_over(path, old[path])

    def _make_room(self) -> None:
        """Qt resizes nested layouts over several passes, and meanwhile paints a long panel crushed."""
        for _ in range(_DEPTH):
            QApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)

    def _carry_over(self, path: Path, old: QWidget) -> None:
        """Unreadable text lives only in its box: it moves to the new one, or goes with its field."""
        row = self.row(path)
        if row and isinstance(row.editor, Box) and isinstance(old, Box):
            row.editor.setText(old.text())
        else:
            self._document.mark_unreadable(path, None)

    def _row_of(self, widget: QWidget | None) -> FieldRow | None:
        parent = widget.parentWidget() if widget else None
        return parent if isinstance(parent, FieldRow) and self.isAncestorOf(parent) else None

    def _focused(self, _: QWidget | None, widget: QWidget | None) -> None:
        row = self._row_of(widget)
        self._show_help(row)
        if widget and self._scroll.isAncestorOf(widget):  # once the panel, which may be new, is laid out
            QTimer.singleShot(0, widget, lambda: self._scroll.ensureWidgetVisible(row or widget))

    def _show_help(self, row: FieldRow | None) -> None:
        general = next((words for key, words in _GENERAL.items() if key in self._document.selection), _HINT)
        if self._document.wall and self._document.wall.plan and "levels" in self._document.selection:
            general = _SHARED_LEVEL
        self._help.setText(help_html(row.spec) if row and (row.spec.help or row.spec.source) else general)


def _in_the_tree(model: object) -> tuple[str, ...]:
    if isinstance(model, AnchoredWall):
        return "levels", "openings", *AnchoredWall.item_keys()
    return ("levels",) if isinstance(model, Building) else ()


def _each_its_own(model: Model) -> tuple[str, ...]:
    """What it makes no sense to give to several parts at once."""
    of_a_level = ("height",) if isinstance(model, Level) else ()
    return "name", "level", "along", "positions", "x", "plan", "underlay", *of_a_level


def _shown_for(document: Document) -> Path:
    """A panel of masonry has no inputs but its wall's."""
    selection = document.selection
    return selection if at(document.resolved, selection) else (*selection[:2], "stability")


def _holder(project: Project, path: Path) -> Path:
    """The entry of the tree whose properties show the field at `path`."""
    if len(path) > 3 and path[2] in _in_the_tree(at(project, path[:2])) and at(project, path[:4]):
        return path[:4]
    if path[:2] == ("building", "levels") and len(path) > 2:
        return path[:3]
    return path[:2] if len(path) > 1 and isinstance(path[1], int) else path[:1]


def _specs_for(document: Document, path: Path) -> dict[str, Spec] | None:
    """Where the job decides which of a model's fields fold away."""
    wall = document.wall
    if path[2:] == ("stability",) and wall and all(case.stability != "rocking" for case in wall.load):
        specs = wall.stability.specs()
        return {**specs, "target": replace(specs["target"], rare=True)}
    return _site_specs(document.project) if path == ("site",) else None


def _site_specs(project: Project) -> dict[str, Spec]:
    """Those of the codes in use, in their words. The rest fold away."""
    wanted = site_fields(project)
    rest = {key: replace(spec, rare=True) for key, spec in project.site.specs().items() if key not in wanted}
    return {**wanted, **rest}


def _wording(specs: Mapping[str, Spec]) -> list[tuple[str, str, bool]]:
    return [(key, spec.label, spec.rare) for key, spec in specs.items()]
