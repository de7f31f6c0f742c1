"""What the editor's buttons, keys and menus do. Each command is one undo step, or says on the canvas why not."""

from collections.abc import Callable
from typing import Concatenate, ParamSpec, TypeVar

import numpy as np
from PySide6.QtCore import QObject, QPointF

from app.engine.building.parts import Level
from app.engine.drawing.shapes import Point
from app.engine.forms.editing import Changes, at
from app.engine.forms.problems import InputError, refusal
from app.engine.layout.outline import Rect
from app.engine.paths import Path
from app.engine.project.item_result import ItemResult
from app.ui.kit.deleting import delete_paths
from app.ui.tabs.drafting.snapping import FINE, X, grid_step
from app.ui.tabs.elevation.canvas import tools
from app.ui.tabs.elevation.canvas.surface import Canvas
from app.ui.tabs.elevation.commands.repeat import RepeatDialog
from app.ui.tabs.elevation.edits.additions import Additions, free_height
from app.ui.tabs.elevation.edits.copies import Copy, copies_of, from_clipboard, pasted, to_clipboard
from app.ui.tabs.elevation.edits.drags import noun_of, wall_snapper
from app.ui.tabs.elevation.edits.moves import RowAnchors, extent, shifted
from app.ui.tabs.elevation.edits.parts import Pick, level_at, list_of
from app.ui.tabs.elevation.picture.scene import Scene

P = ParamSpec("P")
C = TypeVar("C", bound="OnCanvas")


class OnCanvas(QObject):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self.canvas, self.document, self.selection = canvas, canvas.document, canvas.selection


def command(method: Callable[Concatenate[C, Scene, P], None]) -> Callable[Concatenate[C, P], None]:
    """Gives a method the scene, does nothing without a wall, and shows a refusal."""

    def run(self: C, /, *args: P.args, **kwargs: P.kwargs) -> None:
        self.canvas.size_edit.settle()
        if scene := self.canvas.scene():
            try:
                self.canvas.refuse("")
                method(self, scene, *args, **kwargs)
            except InputError as error:
                self.canvas.refuse(error.problems[0].message)

    return run


class Commands(OnCanvas):
    def _add(self, changes: Changes, text: str) -> None:
        """Selects what is added."""
        self.document.edit_wall(changes, text, list(changes)[-1])
        if not any("levels" in path for path in changes):  # whose places are not those of the changes
            self.selection.choose(changes)

    def _additions(self, scene: Scene) -> Additions:
        return Additions(self.document.resolved, scene.path)

    def _row(self, path: Path) -> ItemResult:
        result = self.document.result.item(path)
        if result is None or list_of(result.path) != "rows":
            raise refusal((), "Select a row of anchors first.")
        return result

    def _chosen_level(self, scene: Scene) -> Level | None:
        levels = [path for path in scene.selected if list_of(path) == "levels"]
        return scene.wall.levels[int(levels[-1][3])] if levels else None

    @command
    def add_row(self, scene: Scene, level_path: Path | None = None) -> None:
        """At the level given, or the one selected, or the first that nothing holds."""
        wall = scene.wall
        bare = (level for level in wall.levels if not wall.is_held_at(level))
        level = (
            level_at(self.document.resolved, level_path)
            if level_path
            else self._chosen_level(scene) or next(bare, None)
        )
        if level is None:
            raise refusal((), "A row holds the wall at a level, and none is free. Add a level first.")
        if rows := wall.rows_at(level):
            raise refusal((), f"“{rows[0].name}” stands at this level already. Close its spacing, or add an anchor.")
        self._add(self._additions(scene).row(level), "Add row")
        self.canvas.use(tools.SELECT)

    @command
    def add_verge_row(self, scene: Scene) -> None:
        self._add(self._additions(scene).verge_row(), "Add verge row")
        self.canvas.use(tools.SELECT)

    @command
    def add_parapet_brace(self, scene: Scene) -> None:
        changes = self._additions(scene).parapet_brace()
        self.document.edit_wall(changes, "Add parapet brace", list(changes)[-1])

    @command
    def add_anchor(self, scene: Scene, point: Point | None = None) -> None:
        """To the row nearest a point; or else to the selected row, where there is most room."""
        wall, document = scene.wall, self.document
        rows = [result for result in scene.results if list_of(result.path) == "rows"]
        if not rows:
            raise refusal((), "Single anchors are added to a row. Add a row at a level first.")
        if point:
            verge = float(wall.outline.top(np.array(point[X])))
            height = {row: getattr(wall.level(str(at(row.item, ("level",)))), "height", verge) for row in rows}
            row = min(rows, key=lambda row: (abs(height[row] - point[1]), row.path not in scene.selected))
        else:
            row = document.item if document.item in rows and document.item else rows[0]
        anchors = RowAnchors(row)
        x = point[X] if point else anchors.gap_beside(document.anchor if document.selection == row.path else None)
        snapper = wall_snapper(document.resolved, scene.path, scene.view.scale)
        changes, index = anchors.added(x if len(anchors.joists) else snapper.snap(X, x))
        document.edit_wall(changes, "Add anchor", row.path)
        self.selection.pick(Pick(row.path, index))

    @command
    def remove_anchor(self, scene: Scene, pick: Pick) -> None:
        assert pick.anchor is not None
        self.document.edit_wall(RowAnchors(self._row(pick.path)).removed(pick.anchor), "Remove anchor")
        self.selection.choose([])  # not its row, which a second press of Delete would take

    @command
    def reset_row(self, scene: Scene, path: Path | None = None) -> None:
        row = self._row(path or self.document.selection)
        self.document.edit_wall({(*row.path, "positions"): None}, "Reset row to automatic")
        self.selection.pick(Pick(row.path))

    @command
    def set_top(self, scene: Scene, top: str) -> None:
        slope = dict.fromkeys((*scene.path, key) for key in ("ridge", "high_end", *(["rise"] if top == "flat" else [])))
        rise = {(*scene.path, "rise"): "5 ft"} if self.document.units == "US" and scene.wall.top == "flat" else {}
        if top != scene.wall.top:
            self.document.edit_wall({**slope, **rise, (*scene.path, "top"): top}, "Change the wall's top", scene.path)

    @command
    def click(self, scene: Scene, pixel: QPointF) -> None:
        if self.canvas.tool is tools.ROW:
            self.add_row(scene.nearest_level(pixel))
        elif self.canvas.tool is tools.ANCHOR:
            self.add_anchor(scene.view.point(pixel))

    @command
    def enter(self, scene: Scene) -> None:
        """The keyboard's way to use a tool: adds a part, and asks for its dimensions."""
        tool, additions, wall = self.canvas.tool, self._additions(scene), scene.wall
        if tool in (tools.ROW, tools.ANCHOR):
            self.add_row() if tool is tools.ROW else self.add_anchor()
            return
        if tool is tools.OPENING:
            self._add(additions.opening_anywhere(), "Add opening")
        elif tool is tools.ZONE:
            self._add(additions.zone(Rect(0.0, 0.0, float(wall.length), float(wall.height))), "Add zone")
        elif tool is tools.LEVEL:
            self._add(additions.level(free_height(wall, self.document.units)), "Add level")
        self.canvas.use(tools.SELECT)
        self.type_sizes()

    @command
    def type_sizes(self, scene: Scene) -> None:
        if sizes := scene.sizes_to_type():
            self.canvas.type_size(sizes[0])

    @command
    def nudge(self, scene: Scene, right: int, up: int, fine: bool) -> None:
        """Moves the selection; with nothing to move, the view."""
        document, pick = self.document, self.selection.anchor
        step = FINE[document.units] if fine else grid_step(document.units, scene.view.scale)
        if pick and pick.anchor is not None:
            anchors = RowAnchors(self._row(pick.path))
            step = float(anchors.joists[1] - anchors.joists[0]) if len(anchors.joists) > 1 else step
            changes, text = anchors.moved(pick.anchor, anchors.x[pick.anchor] + right * step), "Move anchor"
            if not changes:
                raise refusal((), "There is no free place that way." if right else "An anchor keeps to its level.")
        elif paths := [path for path in scene.selected if extent(document.resolved, path)]:
            changes, text = shifted(document.resolved, paths, right * step, up * step), f"Move {noun_of(paths)}"
        else:
            self.canvas.viewport.pan(QPointF(-right, up) * 40)
            return
        if changes:
            document.edit_wall(changes, text)

    @command
    def select_next(self, scene: Scene, step: int, extend: bool = False) -> None:
        """Through the wall itself, then its openings, levels and items."""
        ring = [scene.path, *self.selection.all_parts()]
        path = ring[(ring.index(scene.selected[-1] if scene.selected else scene.path) + step) % len(ring)]
        self.selection.choose([] if path == scene.path else [*scene.selected, path] if extend else [path])

    @command
    def select_anchor(self, scene: Scene, step: int) -> None:
        item, anchor = self.document.item, self.document.anchor
        if item and item.evaluation.placement:
            self.selection.pick(Pick(item.path, item.worst if anchor is None else (anchor + step) % item.count))

    @command
    def select_all(self, scene: Scene) -> None:
        self.selection.choose(path for path in scene.boxes if list_of(path) == "openings")
        self.canvas.setFocus()

    def _copies(self, scene: Scene) -> list[Copy]:
        if not scene.selected:
            raise refusal((), "Select an opening, a level or an item first.")
        return copies_of(self.document.resolved, scene.selected)

    @command
    def copy(self, scene: Scene) -> None:
        to_clipboard(self._copies(scene))
        self.canvas.hint.emit("Copied. Paste it into this wall or another.")

    @command
    def paste(self, scene: Scene, centre: Point | None = None) -> None:
        if not (copies := from_clipboard()):
            raise refusal((), "There is nothing to paste. Copy a part of a wall first.")
        self._add(pasted(self.document.resolved, scene.path, copies, centre, self._chosen_level(scene)), "Paste")

    @command
    def duplicate(self, scene: Scene) -> None:
        self._add(pasted(self.document.resolved, scene.path, self._copies(scene)), "Duplicate")

    @command
    def repeat(self, scene: Scene) -> None:
        if not (paths := [path for path in scene.selected if path in scene.boxes]):
            raise refusal((), "Select an opening to repeat first.")
        dialog = RepeatDialog(self.canvas, self.document, paths)
        self.document.commit("Repeat along the wall") if dialog.exec() else self.document.cancel()
        dialog.deleteLater()

    @command
    def delete(self, scene: Scene) -> None:
        if pick := self.selection.anchor:
            self.remove_anchor(pick)
        else:
            self.delete_parts()

    @command
    def delete_parts(self, scene: Scene) -> None:
        if not scene.selected:
            raise refusal((), "Select what is to be deleted first. A whole wall is deleted in the project tree.")
        delete_paths(self.canvas, self.document, scene.selected)
