"""Adding, duplicating, reordering and removing the parts of a project."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMainWindow, QMenu

from app.engine.assist.products import Brief
from app.engine.building.outlines import Network, lines_of
from app.engine.forms.editing import Changes, at, at_as
from app.engine.forms.model import Data, Model
from app.engine.forms.problems import InputError
from app.engine.paths import Path
from app.engine.project.anchored_wall import AnchoredWall
from app.engine.project.edits import addition, duplication, reordering
from app.engine.project.starters import new_connection, new_item, new_level, new_opening, new_verge_row, with_fixing
from app.engine.systems.table import SYSTEMS
from app.ui.kit.deleting import delete_paths
from app.ui.kit.document import Document
from app.ui.kit.messages import ask, tell, try_edit
from app.ui.kit.settings import settings
from app.ui.tabs.elevation.edits.additions import Additions, free_height

_IN_FULL = {  # where the bare noun would not tell a newcomer what it is
    "levels": "Level (a floor or the roof)",
    "openings": "Opening (a window or a door)",
    "rows": "Row of anchors at a level",
    "fields": "Field of wall ties",
    "post_tensioning": "Post-tensioning of a parapet",
    "reinforcing": "Reinforcing anchors, or crack stitching",
    "window_frames": "Window frame anchors, for blast",
}


class EditCommands(QObject):
    wall_added = Signal()

    def __init__(self, window: QMainWindow, document: Document) -> None:
        super().__init__(window)
        self._window, self._document = window, document
        self._brief = Brief()  # as Design building last had it

    def fill_add_menu(self, menu: QMenu) -> None:
        """From the tables of items and systems, so that a new one needs no line here."""
        menu.clear()
        menu.addAction("&Wall…", self.add_wall)
        connections = menu.addMenu("&Connection")
        for key, system in SYSTEMS.items():
            if "connection" in system.uses:
                connections.addAction(
                    system.label,
                    partial(self._add, ("connections",), partial(new_connection, key, units=self._document.units)),
                )
        menu.addSeparator()
        wall, path, units = self._document.wall, self._document.wall_path or (), self._document.units
        if building := self._document.project.building if wall is None or wall.plan else None:
            menu.addAction(_IN_FULL["levels"], self._add_floor)
        makers: list[tuple[str, str, Callable[..., Data]]] = [
            *(() if building else [("levels", _IN_FULL["levels"], new_level)]),
            ("openings", _IN_FULL["openings"], new_opening),
        ]
        for key in AnchoredWall.item_keys():
            makers.append(
                (key, _IN_FULL.get(key) or AnchoredWall.specs()[key].model_class().noun, partial(new_item, key=key))
            )
            makers += [(key, "Row along the verge of a gable", new_verge_row)] if key == "rows" else []
        for key, words, make in makers:
            action = menu.addAction(words, partial(self._add, (*path, key), partial(make, wall, units=units)))
            action.setEnabled(wall is not None)

    def _add_floor(self) -> None:
        document = self._document
        placed = next((wall.path for wall in document.result.walls if wall.wall.plan), None)
        if path := document.wall_path or placed:
            additions = Additions(document.resolved, path)
            changes = additions.level(free_height(additions.wall, document.units))
            try_edit(self._window, document, changes, "Add level", next(iter(changes)))
        else:
            tell(self._window, "That cannot be added yet.", "The building has no walls. Add one in the plan first.")

    def add_wall(self) -> None:
        from app.ui.shell.new_project.dialog import ask_for_walls

        project = self._document.project
        changes = ask_for_walls(self._window, project, is_new=False)
        if changes and try_edit(self._window, self._document, changes, "Add walls", ("walls", len(project.walls))):
            self.wall_added.emit()

    def _add(self, list_path: Path, make: Callable[[], Data]) -> None:
        try:
            data = with_fixing(self._document.project, list_path[:2], make()) if list_path[-1] == "rows" else make()
            changes = addition(self._document.resolved, list_path, data)
        except InputError as error:
            tell(self._window, "That cannot be added yet.", str(error))
            return
        noun = at_as(self._document.project, list_path[:-1], Model).specs()[str(list_path[-1])].model_class().noun
        try_edit(
            self._window, self._document, self._document.entered(changes), f"Add {noun.lower()}", next(iter(changes))
        )

    @property
    def has_entry(self) -> bool:
        """Whether the selection is one of a list."""
        selection = self._document.selection
        return isinstance(selection[-1], int) and at(self._document.resolved, selection) is not None

    def duplicate(self) -> None:
        """All that is selected, as one undo step. The copies are then what is selected."""
        document, copied = self._document, list[Path]()
        if not self.has_entry:
            return
        paths = [path for path in document.selected if at(document.resolved, path) is not None]
        document.undo_stack.beginMacro("Duplicate")
        try:
            for path in paths:
                changes = self._copy_of(path)
                if try_edit(self._window, document, document.entered(changes), "Duplicate", next(iter(changes))):
                    copied.append(document.selection)
        finally:
            document.undo_stack.endMacro()
        document.select_all(copied or paths)

    def _copy_of(self, path: Path) -> Changes:
        project = self._document.project
        if path[:-1] == ("walls",) and project.walls[int(path[1])].plan:  # it cannot stand where the original does
            from app.ui.tabs.plan.edits.additions import copies

            return copies(project, Network(lines_of(project.walls)), [int(path[1])])
        return duplication(self._document.resolved if len(path) == 4 else project, path)

    def delete(self) -> None:
        if self.has_entry:
            delete_paths(self._window, self._document, self._document.selected)

    def move(self, by: int) -> None:
        document, path = self._document, self._document.selection
        if not self.has_entry or path[-2] == "openings":  # they are known by their numbers
            return
        if path[-2] == "levels" and document.wall and document.wall.plan:  # their order is the building's
            return
        place = int(path[-1]) + by
        if 0 <= place < len(at_as(document.project, path[:-1], tuple)):
            try_edit(self._window, document, reordering(document.project, path, place), "Reorder", (*path[:-1], place))

    def gather(self) -> None:
        """Loose walls into one building. It asks first if they disagree."""
        from app.engine.project.gathering import gather

        try:
            found = gather(self._document.project)
        except InputError as error:
            tell(self._window, "These walls cannot be gathered.", "\n".join(p.message for p in error.problems))
            return
        heading = "The walls disagree. Each keeps, as its own, what it does not share."
        if found.disagreements and not ask(self._window, heading, "\n".join(found.disagreements), ["Gather them"]):
            return
        if try_edit(self._window, self._document, found.changes, "Gather the walls", ("building",)):
            self._document.aftermath.emit(found.layout)

    def set_units(self, units: str) -> None:
        self._document.edit({("project", "units"): units}, f"Show {units} units")
        settings().setValue("units", units)

    def design(self) -> None:
        from app.ui.results.assist.design import DesignDialog

        dialog = DesignDialog(self._document, self._window, self._brief)
        dialog.exec()
        self._brief = dialog.brief
        dialog.deleteLater()

    def compare(self) -> None:
        from app.ui.results.assist.compare import CompareDialog

        dialog = CompareDialog(self._document, self._window)
        dialog.exec()
        dialog.deleteLater()

    def recommend_all(self) -> None:
        from app.ui.results.assist.recommend import recommend_all

        self._document.notice.emit(recommend_all(self._window, self._document))
