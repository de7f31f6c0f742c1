"""What is where on the canvas: the things that a pointer can land on."""

from dataclasses import dataclass
from math import copysign
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPolygonF

from app.engine.drawing.shapes import Label, Point
from app.engine.items.panel.entry import Panel
from app.engine.layout.outline import Rect
from app.engine.paths import Path
from app.engine.project.anchored_wall import AnchoredWall
from app.engine.project.item_result import ItemResult
from app.engine.records import cached_property
from app.engine.views.elevation import LevelTag, level_tags
from app.ui.kit.document import Document
from app.ui.kit.painting import PIXELS_PER_POINT, View, text_box
from app.ui.tabs.drafting.gesture import Grip
from app.ui.tabs.drafting.size import Size
from app.ui.tabs.elevation.edits.drags import box_grips
from app.ui.tabs.elevation.edits.parts import Pick, anchors_of, box_path, list_of, parts_of, rect_of
from app.ui.tabs.elevation.edits.reshaping import Reshaping
from app.ui.tabs.elevation.edits.sizes import box_sizes, item_sizes, level_sizes, wall_sizes

_NEAR = 5.0  # pixels


class RowOffer(NamedTuple):
    """A link beside a level: to add a row if nothing holds it yet, or to reset one that was set out by hand."""

    path: Path  # of the level or the row; of the wall, for its verge
    label: Label


Target = Grip | Size | RowOffer | Pick


def reach_of(wall: AnchoredWall) -> QRectF:
    """With whatever has strayed off it, to be dragged back; but a slip of the pen must not shrink it to a dot."""
    outline = wall.outline
    right = max([outline.length, *(rect.right for rect in outline.openings)])
    top = max([outline.peak, *(rect.top for rect in outline.openings), *(level.height for level in wall.levels)])
    return QRectF(0, 0, min(right, 2 * outline.length), min(top, 2 * outline.peak))


@dataclass
class Scene:
    """Of one state of the document and one view. Make another when either changes."""

    document: Document
    wall: AnchoredWall
    path: Path
    selected: list[Path]
    view: View

    @property
    def scale(self) -> float:
        """In points per mm."""
        return self.view.scale / PIXELS_PER_POINT

    @cached_property
    def results(self) -> list[ItemResult]:
        return list(self.document.result.within(self.path))

    @property
    def panels(self) -> tuple[ItemResult, ...]:
        return self.document.result.walls[int(self.path[1])].panels

    def face_of(self, panel: ItemResult) -> tuple[Point, ...]:
        assert isinstance(panel.item, Panel)
        return panel.item.face(self.wall)

    def panel_at(self, pixel: QPointF) -> ItemResult | None:
        faces = ((panel, QPolygonF([self.view.pixel(point) for point in self.face_of(panel)])) for panel in self.panels)
        return next((panel for panel, face in faces if face.containsPoint(pixel, Qt.FillRule.OddEvenFill)), None)

    @cached_property
    def boxes(self) -> dict[Path, Rect]:
        project = self.document.resolved
        return {path: rect for path in parts_of(self.wall, self.path) if (rect := rect_of(project, path))}

    @cached_property
    def tags(self) -> list[LevelTag]:
        return level_tags(self.wall, self.document.units, self.scale)

    @cached_property
    def offers(self) -> list[RowOffer]:
        offers = []
        for index, (level, tag) in enumerate(zip(self.wall.levels, self.tags, strict=True)):
            rows = self.wall.rows_at(level)
            placed = next((row for row in rows if row.positions is not None), None)
            if placed:
                path, words = (*self.path, "rows", self.wall.rows.index(placed)), "Reset row"
            elif not (rows or level.already_anchored):
                path, words = (*self.path, "levels", index), "+ Add row"
            else:
                continue
            shift = tag.height.shift[0] + text_box(tag.height, self.view).width() / PIXELS_PER_POINT + 6
            offers.append(
                RowOffer(path, Label(tag.height.at, words, "left", (shift, tag.height.shift[1]), role="load"))
            )
        if self.wall.top != "flat" and not self.wall.has_verge:
            (left, low), (right, high) = self.wall.outline.crest[-2:]
            at = (left + right) / 2, (low + high) / 2
            label = Label(
                at, "+ Add verge row", "left" if low > high else "right", (copysign(8, low - high), 6), role="load"
            )
            offers.append(RowOffer(self.path, label))
        return offers

    @cached_property
    def grips(self) -> list[Grip]:
        if self.document.selection == self.path or list_of(self.document.selection) == "panels":
            return list(Reshaping(self.document.resolved, self.path).grips())
        return list(box_grips(self.document.resolved, self.selected[0])) if len(self.selected) == 1 else []

    @cached_property
    def wall_sizes(self) -> list[Size]:
        return wall_sizes(self.document.resolved, self.path, self.scale)

    @cached_property
    def level_sizes(self) -> list[Size]:
        return level_sizes(self.document.resolved, self.path, self.scale)

    @cached_property
    def part_sizes(self) -> list[Size]:
        """Those that show only while their part is selected."""
        document = self.document
        if len(self.selected) == 1 and box_path(document.resolved, self.selected[0]):
            return list(box_sizes(document.resolved, self.selected[0], self.scale))
        item = document.item
        if item is None or len(self.selected) > 1:
            return []
        return list(item_sizes(document.resolved, item, document.anchor, self.scale))

    def sizes_to_type(self) -> list[Size]:
        """Those of the selection, in the order that Tab goes through them."""
        if not self.selected:
            return [size for size in self.wall_sizes if size.shape.text]
        chosen = self.selected[-1]
        return [self.level_sizes[int(chosen[3])]] if list_of(chosen) == "levels" else self.part_sizes

    def pixels(self, rect: Rect) -> QRectF:
        return QRectF(self.view.pixel((rect.left, rect.top)), self.view.pixel((rect.right, rect.bottom)))

    def target(self, pixel: QPointF) -> Target | None:
        """The smallest things come first."""
        grips = sorted(self.grips, key=lambda grip: self._away(grip, pixel))
        if grips and self._away(grips[0], pixel) <= _NEAR:
            return grips[0]
        for size in (*self.part_sizes, *self.wall_sizes, *self.level_sizes):
            if (box := text_box(size.shape, self.view)) and box.adjusted(-2, -1, 2, 1).contains(pixel):
                return size
        offer = next((offer for offer in self.offers if text_box(offer.label, self.view).contains(pixel)), None)
        opening = self._box(pixel, "openings")
        if opening and opening.path in self.selected:
            return offer or self.anchor(pixel) or opening
        return offer or self.anchor(pixel) or self._level(pixel) or opening or self._edge(pixel) or self._box(pixel)

    def _away(self, grip: Grip, pixel: QPointF) -> float:
        offset = self.view.pixel(grip.at) - pixel
        return max(abs(offset.x()), abs(offset.y()))

    def anchor(self, pixel: QPointF) -> Pick | None:
        (px, py), found, least = self.view.point(pixel), None, (_NEAR + 1) / self.view.scale
        for result in self.results:
            x, y = anchors_of(result)
            away = np.hypot(x - px, y - py)
            if len(away) and away.min() < least - (0 if result.path in self.selected else 1e-6):
                found, least = Pick(result.path, int(away.argmin())), float(away.min()) + 1e-7
        return found

    def nearest_level(self, pixel: QPointF) -> Path | None:
        y, levels = self.view.point(pixel)[1], self.wall.levels
        return (*self.path, "levels", int(np.argmin([abs(l.height - y) for l in levels]))) if levels else None

    def _level(self, pixel: QPointF) -> Pick | None:
        for index, tag in enumerate(self.tags):
            if text_box(tag.name, self.view).contains(pixel):
                return Pick((*self.path, "levels", index))
        (x, y), path = self.view.point(pixel), self.nearest_level(pixel)
        on_line = path and abs(self.wall.levels[int(path[3])].height - y) * self.view.scale < _NEAR
        return Pick(path) if path and on_line and 0 <= x <= self.wall.length else None

    def _box(self, pixel: QPointF, key: str = "") -> Pick | None:
        under = [
            (path not in self.selected, box.width() * box.height(), place, path)
            for place, (path, rect) in enumerate(self.boxes.items())
            if key in ("", list_of(path)) and (box := self.pixels(rect)).adjusted(-2, -2, 2, 2).contains(pixel)
        ]
        return Pick(min(under)[-1]) if under else None

    def _edge(self, pixel: QPointF) -> Grip | None:
        (x, y), outline, near = self.view.point(pixel), self.wall.outline, _NEAR / self.view.scale
        top = float(outline.top(np.array(x)))
        if not (-near < x < outline.length + near and 0 < y < top + near):
            return None
        gaps = [abs(x), abs(x - outline.length), abs(y - top)]
        return Reshaping(self.document.resolved, self.path).edges()[gaps.index(min(gaps))] if min(gaps) < near else None

    def within(self, area: Rect) -> list[Path]:
        """The openings that a marquee touches, and the zones and levels that it holds whole."""

        def holds(rect: Rect) -> bool:
            return (
                area.left <= rect.left
                and rect.right <= area.right
                and area.bottom <= rect.bottom <= rect.top <= area.top
            )

        levels = enumerate(self.wall.levels)
        return [
            *((*self.path, "levels", n) for n, l in levels if holds(Rect(0.0, l.height, self.wall.length, l.height))),
            *(
                p
                for p, rect in self.boxes.items()
                if (area.overlaps(rect) if list_of(p) == "openings" else holds(rect))
            ),
        ]
