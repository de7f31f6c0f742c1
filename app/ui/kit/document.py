"""The open project: the one place where the window's state lives."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from pathlib import Path as FilePath

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from app.engine.forms.editing import Changes, at
from app.engine.forms.model import Model
from app.engine.paths import Path
from app.engine.project.anchored_wall import AnchoredWall
from app.engine.project.check_result import SEVERITY
from app.engine.project.checker import Checker
from app.engine.project.edits import at_origin, edit_project
from app.engine.project.item_result import ItemResult
from app.engine.project.project import Project
from app.engine.project.result import Result
from app.engine.units.kinds import Units
from app.files.project_file import ProjectFile
from app.ui.kit.losses import losses

_UNDO_STEPS = 1000
State = tuple[Project, Path]  # a project and what was selected in it


class _Replace(QUndoCommand):
    def __init__(self, document: "Document", text: str, before: State, after: State) -> None:
        super().__init__(text)
        self._document, self._before, self._after = document, before, after

    def redo(self) -> None:
        self._document.show(*self._after)

    def undo(self) -> None:
        self._document.show(*self._before)


class Document(QObject):
    """One frozen project, its result, the selection and the undo stack.

    An edit is `edit(changes, "Move opening")`. A drag is `preview(changes)` many times, then `commit` or `cancel`.
    Both raise InputError and change nothing if the changes are not valid.

    `resolved` is the project with each wall as it is checked, holding what it takes from the building. The selection,
    the panels and the elevation run into that; `entered` turns their changes into changes to `project`.
    """

    changed = Signal()  # the project, the result, the selection, or `unreadable`
    replaced = Signal()  # another project was opened, just before `changed`
    notice = Signal(str)  # for the status bar
    aftermath = Signal(str)  # what the last edit did beyond the obvious, such as taking away what was entered

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.undo_stack = QUndoStack(self)
        self.undo_stack.setUndoLimit(_UNDO_STEPS)
        self._checker = Checker()
        self.project = Project()
        self.result = self._checker.check(self.project)
        self.resolved = self.project
        self.selection: Path = ("project",)  # a part of the project, or a panel of a wall
        self._others: list[Path] = []  # selected with it
        self.anchor: int | None = None  # of the selected item; None stands for its worst
        self.unreadable: dict[Path, str] = {}  # typed text that is not in the project; no verdict shows meanwhile
        self.path: FilePath | None = None  # where it is saved
        self.file: ProjectFile | None = None  # as it was last read or saved
        self.text = ""  # what it was read from, for its comments
        self.with_consequences: Callable[[Project, Changes], Changes] = lambda _, changes: changes  # on other walls
        self._before_preview: State | None = None
        self._previewed: Changes = {}
        self._resolved_before = self.resolved

    def load(self, project: Project, path: FilePath | None = None, text: str = "", unsaved: bool = False) -> None:
        first = next(project.items(), None)
        self._take(project, first[0] if first else ("walls", 0))  # first: if it raises, the old project stays whole
        self.path, self.file, self.text, self._before_preview = path, None, text, None
        self.unreadable, self.anchor, self._others = {}, None, []
        self.undo_stack.clear()
        if unsaved:
            self.undo_stack.resetClean()
        self.replaced.emit()
        self.changed.emit()

    def saved(self, file: ProjectFile) -> None:
        """Saving to another folder may have rewritten the paths of images."""
        self.path, self.file, self.text = file.path, file, file.text
        if not _same(file.project, self.project):
            self.undo_stack.push(
                _Replace(self, "Move images", (self.project, self.selection), (file.project, self.selection))
            )
        self.undo_stack.setClean()
        self.changed.emit()

    @property
    def is_modified(self) -> bool:
        return not self.undo_stack.isClean()

    @property
    def folder(self) -> FilePath | None:
        """What the paths of images are relative to."""
        return self.path.parent if self.path else None

    @property
    def units(self) -> Units:
        return self.project.units

    @property
    def wall_path(self) -> Path | None:
        return self.selection[:2] if self.selection[0] == "walls" else None

    @property
    def wall(self) -> AnchoredWall | None:
        """The one that the selection lies in."""
        return self.resolved.walls[int(self.selection[1])] if self.wall_path else None

    @property
    def item(self) -> ItemResult | None:
        """The selected item; or if something else of a wall is selected, the wall's item that is worst off."""
        selected = self.result.item(self.selection)
        if selected or not self.wall_path:
            return selected
        items = self.result.within(self.wall_path)
        return max(items, key=lambda item: (SEVERITY[item.verdict], item.utilisation or 0.0), default=None)

    @property
    def previewing(self) -> bool:
        return self._before_preview is not None

    @property
    def selected(self) -> list[Path]:
        """`selection` comes last."""
        return [*self._others, self.selection]

    def alike(self, path: Path) -> list[Path]:
        """`path`, then the same place in each other selected part that has it: what is edited together."""
        depth, project = len(self.selection), self.resolved
        if not self._others or path[:depth] != self.selection:
            return [path]
        if depth == 2 and path[2:3] and path[2] in AnchoredWall.item_keys():
            return [path]  # the walls are selected, and not their items
        holder = max(depth, len(path) - 1 - isinstance(path[-1], int))
        kind = type(at(project, path[:holder]))
        places = ((*other, *path[depth:]) for other in self._others if len(other) == depth)
        return [path, *(place for place in places if type(at(project, place[:holder])) is kind)]

    def for_all(self, changes: Changes) -> Changes:
        """The same changes to all that is selected, as they are entered."""
        return self.entered({place: value for path, value in changes.items() for place in self.alike(path)})

    def entered(self, changes: Changes) -> Changes:
        """Changes to `resolved`, as it stood before any preview, as changes to `project`."""
        resolved = self._resolved_before if self.previewing else self.resolved
        walls, changes = resolved.walls, self.with_consequences(resolved, changes)
        by_wall: dict[int | None, dict[Path, object]] = defaultdict(dict)
        for path, value in changes.items():
            by_wall[int(path[1]) if path[0] == "walls" and len(path) > 2 else None][path] = value
        parts = (own if index is None else at_origin(walls[index], own) for index, own in by_wall.items())
        return {path: value for part in parts for path, value in part.items()}

    def as_seen(self, path: Path) -> Path:
        """A path into `project` as one into the wall in view, if that takes it from the building."""
        wall = self.wall
        if wall is None or path[0] != "building":
            return path
        if path[1:2] in wall.siting.shared or path[1:3] in wall.siting.shared:
            return *self.selection[:2], *path[1:]
        for index, source in enumerate(wall.siting.levels):
            if source.shared and path[1:3] == ("levels", source.shared[0]):
                return *self.selection[:2], "levels", index, *path[3:]
        return path

    def select(self, path: Path, anchor: int | None = None) -> None:
        self.select_all([path], anchor)

    def select_all(self, paths: Sequence[Path], anchor: int | None = None) -> None:
        """The last is the one that is shown."""
        *others, path = dict.fromkeys(paths)
        if (path, anchor, others) != (self.selection, self.anchor, self._others):
            dropped = self.unreadable if (path, others) != (self.selection, self._others) else {}
            if dropped:
                self.unreadable = {}
            self.selection, self.anchor, self._others = path, anchor, others
            self.changed.emit()
            for reason in dropped.values():
                self.notice.emit(f"The old value stands. {reason}")

    def edit(self, changes: Changes, text: str, select: Path | None = None) -> None:
        """One undo step, named `text`."""
        self.preview(changes, select)
        self.commit(text)

    def edit_wall(self, changes: Changes, text: str, select: Path | None = None) -> None:
        """As `edit`, with changes to `resolved`."""
        self.edit(self.entered(changes), text, select)

    def preview(self, changes: Changes, select: Path | None = None) -> None:
        """Shows `changes`, made to the project as it stood before the first preview."""
        before = self._before_preview or (self.project, self.selection)
        project = edit_project(before[0], changes)
        resolved, level = self.resolved, _level_named(self.resolved, select or self.selection, changes, bool(select))
        self._take(project, select or self.selection, level)
        if not self.previewing:
            self._resolved_before = resolved
        self._before_preview, self._previewed = before, changes
        self.changed.emit()

    def commit(self, text: str) -> None:
        before, self._before_preview = self._before_preview, None
        if before and not _same(before[0], self.project):
            self.undo_stack.push(_Replace(self, text, before, (self.project, self.selection)))
            if lost := losses(before[0], self.project, self._previewed):
                self.aftermath.emit(lost)
        elif before:
            self.changed.emit()

    def cancel(self) -> None:
        if self._before_preview:
            self.show(*self._before_preview)

    def mark_unreadable(self, path: Path, reason: str | None) -> None:
        if self.unreadable.get(path) != reason:
            self.unreadable = {at: why for at, why in {**self.unreadable, path: reason}.items() if why}
            self.changed.emit()

    def show(self, project: Project, selection: Path) -> None:
        """For the undo stack."""
        self._before_preview = None
        if project is not self.project:
            self.unreadable = {}
        self._take(project, selection)
        self.changed.emit()

    def _is_panel(self, path: Path) -> bool:
        wall = self.result.wall(path)
        return wall is not None and any(panel.path == path for panel in wall.panels)

    def _take(self, project: Project, selection: Path, level: str = "") -> None:
        """`level` names the one to select: a wall's levels change places as it gains entries of its own."""
        if project is not self.project:
            self.result = self._checker.check(project)  # first, so that an error here leaves the document whole
            if any(_siblings(project, path) != _siblings(self.project, path) for path in self._others):
                self._others = []  # indices mean something else once an entry is added or deleted
            self.project, self.resolved = project, _resolved(self.result)
        wall = self.result.wall(self.selection if selection[0] == "building" else selection)
        if level and wall and wall.wall.plan and (found := wall.wall.level(level)):
            selection = *wall.path, "levels", wall.wall.levels.index(found)
        while at(self.resolved, selection) is None and not self._is_panel(selection):
            selection = selection[:-2] or ("project",)
        item = self.result.item(selection)
        if selection != self.selection:
            self.unreadable, self.anchor, self._others = {}, None, []
        if item is None or (self.anchor or 0) >= item.count:
            self.anchor = None
        self.selection = selection


def _resolved(result: Result) -> Project:
    project = result.project
    if not any(wall.plan for wall in project.walls):
        return project
    return project.model_copy(update={"walls": tuple(wall.wall for wall in result.walls)})


def _level_named(resolved: Project, selection: Path, changes: Changes, may_be_new: bool) -> str:
    """The name of the level that is to be selected, if it is one."""
    if selection[-2:-1] != ("levels",):
        return ""
    added = (data for path, data in changes.items() if may_be_new and path[-2:-1] == ("levels",))
    new = next((str(data["name"]) for data in added if isinstance(data, dict)), "")
    return new or str(at(resolved, (*selection, "name")) or "")


def _siblings(project: Project, path: Path) -> int:
    entries = at(project, path[:-1])
    return len(entries) if isinstance(entries, tuple) else 0


def _same(a: object, b: object) -> bool:
    """Equal, and typed alike: "0.6 m" in place of "600 mm" is an edit."""
    if a is b:
        return True
    if isinstance(a, Model) and isinstance(b, Model):
        keys = a.model_fields_set
        return keys == b.model_fields_set and all(_same(getattr(a, key), getattr(b, key)) for key in keys)
    if isinstance(a, tuple) and isinstance(b, tuple):
        return len(a) == len(b) and all(map(_same, a, b))
    return a == b and getattr(a, "text", None) == getattr(b, "text", None)
