"""The drawing surface: turns the mouse into selections and drags."""

from PySide6.QtCore import QMarginsF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent

from app.engine.paths import Path
from app.ui.kit import theme
from app.ui.kit.document import Document
from app.ui.tabs.drafting.card import paint_card
from app.ui.tabs.drafting.gesture import Cursor, Drag, Gesture, Grip
from app.ui.tabs.drafting.size import Size
from app.ui.tabs.drafting.surface import Press, Surface
from app.ui.tabs.elevation.canvas import tools
from app.ui.tabs.elevation.canvas.hints import KEYBOARD_HINT, cursor_and_hint
from app.ui.tabs.elevation.edits import drags
from app.ui.tabs.elevation.edits.additions import Additions
from app.ui.tabs.elevation.edits.parts import Pick, Selection, between, list_of
from app.ui.tabs.elevation.picture.backdrop import Backdrop
from app.ui.tabs.elevation.picture.notices import anchor_card, wall_notices
from app.ui.tabs.elevation.picture.overlay import paint_scene
from app.ui.tabs.elevation.picture.scene import RowOffer, Scene, Target, reach_of

_MARGINS = QMarginsF(76, 30, 140, 46)  # for dimensions and the levels' names
_OVERHANG, _LABELS = 500.0, QMarginsF(30, 30, 30, 10)  # mm, then pixels: how far a row may be drawn beyond its wall


class Canvas(Surface[Target]):
    clicked = Signal(QPointF)  # with a tool that does not drag
    offer_taken = Signal(object)  # its path

    def __init__(self, document: Document) -> None:
        super().__init__(document, "Elevation", tools.SELECT, KEYBOARD_HINT)
        self.selection, self._backdrop = Selection(document), Backdrop()
        self._shown = document.resolved, document.selection
        self._margins_show: object = None
        self.size_edit.stepped.connect(self._type_next)
        document.changed.connect(self._changed)

    def scene(self) -> Scene | None:
        wall, path = self.document.wall, self.document.wall_path
        if wall is None or path is None:
            return None
        if self._press is None:  # the wall must hold still under the pointer
            self.viewport.refit(reach_of(wall), QRectF(self.rect()).marginsRemoved(_MARGINS))
        return Scene(self.document, wall, path, self.selection.paths, self.viewport.view)

    def _type_next(self, typed: Size, step: int) -> None:
        sizes = scene.sizes_to_type() if (scene := self.scene()) else []
        paths = [size.path for size in sizes]
        if typed.path in paths:
            self.type_size(sizes[(paths.index(typed.path) + step) % len(sizes)])

    def _changed(self) -> None:
        (project, selection), document = self._shown, self.document
        self._shown = document.resolved, document.selection
        before, self._margins_show = self._margins_show, self._in_the_margins()
        if before is not None and before == self._margins_show and (wall := document.wall):
            view, right, top = self.viewport.view, wall.outline.length + _OVERHANG, wall.outline.peak + _OVERHANG
            area = QRectF(view.pixel((-_OVERHANG, top)), view.pixel((right, -_OVERHANG)))
            self.update(area.marginsAdded(_LABELS).toAlignedRect())
            return
        if selection[:2] != document.selection[:2]:
            self._start_afresh()
        if project is not document.resolved:
            self.refusal = ""
        if project is not document.resolved or selection != document.selection:
            self.hover = None
            self.size_edit.dismiss()
        self.update()

    def _in_the_margins(self) -> object:
        """All that the canvas shows beyond the wall, while a row is being tried out. None at any other time."""
        document, wall = self.document, self.document.result.wall(self.document.selection)
        is_trying = document.previewing and list_of(document.selection) == "rows" and document.anchor is None
        is_marked = document.unreadable or self.hover or self.refusal or self._press or self.size_edit.typing
        if wall is None or not is_trying or is_marked or wall.problems or wall.item_problems:
            return None
        return document.selected, wall.wall.frame(), [row.positions is None for row in wall.wall.rows]

    def paintEvent(self, event: QPaintEvent) -> None:
        scene, area, colours = self.scene(), QRectF(self.rect()), theme.colours()
        with QPainter(self) as painter:
            if scene is None:
                painter.fillRect(area, QColor(colours.canvas))
                return
            self._backdrop.paint(painter, scene, area)
            paint_scene(painter, scene, self.hover)
            self._paint_handling(painter)
            notices = [(self.refusal, colours.bad)] if self.refusal else []
            paint_card(painter, [*notices, *wall_notices(scene)], area)
            hover = self.hover
            if isinstance(hover, Pick) and hover.anchor is not None and (item := self.document.result.item(hover.path)):
                paint_card(
                    painter, anchor_card(item, hover.anchor, bool(self.document.unreadable)), area, self._pointer
                )

    def _target(self, scene: Scene, pixel: QPointF) -> Target | None:
        """What has just been drawn can be adjusted without putting the tool down."""
        target = scene.target(pixel)
        if self.tool is tools.SELECT or isinstance(target, RowOffer):
            return target
        if self.tool is not tools.OPENING:
            return None
        if isinstance(target, Pick):
            return target if list_of(target.path) == "openings" else None
        drawn = len(scene.selected) == 1 and list_of(scene.selected[0]) == "openings"
        return target if drawn and any(target is own for own in (*scene.grips, *scene.part_sizes)) else None

    def _drag(self, scene: Scene, target: Target | None) -> Drag | None:
        project = self.document.resolved
        if isinstance(target, Grip):
            return target.drag
        if isinstance(target, Pick):
            item = self.document.result.item(target.path)
            if item and target.anchor is not None and list_of(target.path) == "rows":
                return drags.moving_anchor(item, target.anchor)
            paths: list[Path] = self.selection.paths
            return drags.moving(project, paths, target.path) if target.path in paths else None
        if target is None and self.tool in (tools.OPENING, tools.ZONE):
            return drags.drawing_box(Additions(project, scene.path), self.tool.title.lower())
        return drags.drawing_level(Additions(project, scene.path)) if not target and self.tool is tools.LEVEL else None

    def _gesture(self, scene: Scene, target: Target | None, start: QPointF) -> Gesture | None:
        if (drag := self._drag(scene, target)) is None:
            return None
        snapper = drags.wall_snapper(self.document.resolved, scene.path, scene.view.scale, drag.moving)
        return Gesture(self.document, self.viewport, drag, start, snapper)

    def _take_hold(self, pixel: QPointF, extends: bool) -> Press[Target] | None:
        if (scene := self.scene()) is None:
            return None
        target = self._target(scene, pixel)
        if (
            isinstance(target, Pick)
            and not extends
            and (target.path not in scene.selected or target.anchor is not None)
        ):
            self.selection.pick(target)
        return Press(pixel, target, extends, self._gesture(scene, target, pixel))

    def _begin(self, press: Press[Target]) -> None:
        """Of something not yet selected, or with a tool from over a dimension."""
        target, scene = press.target, self.scene()
        if scene and isinstance(target, Pick) and press.extends and target.path not in scene.selected:
            self.selection.pick(target)
            press.gesture = self._gesture(scene, target, press.at)
        elif scene and isinstance(target, Grip) and scene.path in target.drag.moving:
            self.selection.choose([])
        elif scene and isinstance(target, Size):
            press.gesture = self._gesture(scene, None, press.at)

    def _hover_over(self, pixel: QPointF) -> None:
        if scene := self.scene():
            before, self.hover = self.hover, self._target(scene, pixel)
            cursor, hint = cursor_and_hint(self.tool, self.hover)
            self.setCursor(Cursor.OpenHandCursor if self._space_down else cursor)
            self.hint.emit(hint)
            if before or self.hover:
                self.update()

    def _let_go(self, press: Press[Target], pixel: QPointF, keys: Qt.KeyboardModifier) -> None:
        if (scene := self.scene()) is None:
            return
        gesture = press.gesture
        if gesture and (press.moved or gesture.drag.adds):
            self._follow(gesture, pixel if press.moved else press.at, keys)
            if gesture.finish() and gesture.drag.adds and self.tool is not tools.OPENING:
                self.use(tools.SELECT)
        elif self._is_marquee(press):
            found = scene.within(between(scene.view.point(press.at), scene.view.point(pixel)))
            self.selection.choose([*scene.selected, *found] if press.extends else found)
        elif not (press.moved and press.target):
            self._click(scene, press, pixel)

    def _click(self, scene: Scene, press: Press[Target], pixel: QPointF) -> None:
        target = press.target
        if isinstance(target, Size):
            self.type_size(target)
        elif isinstance(target, RowOffer):
            self.offer_taken.emit(target.path)
        elif isinstance(target, Pick):
            self.selection.toggle(target.path) if press.extends else self.selection.pick(target)
        elif target is None and self.tool is not tools.SELECT:
            self.clicked.emit(pixel)
        elif not press.extends and (target is None or self.document.wall_path in target.drag.moving):
            panel = scene.panel_at(pixel) if target is None else None
            self.selection.choose([panel.path] if panel and panel.path != self.document.selection else [])
