"""The parts of a wall that can be selected, and which of them are."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from app.engine.building.parts import Level
from app.engine.calc import Floats
from app.engine.drawing.shapes import Point
from app.engine.forms.editing import at, at_as
from app.engine.items.row.entry import Row
from app.engine.layout.outline import Rect
from app.engine.paths import Path
from app.engine.project.anchored_wall import AnchoredWall
from app.engine.project.item_result import ItemResult
from app.engine.project.project import Project
from app.ui.kit.document import Document


class Pick(NamedTuple):
    """An opening, a level or an item, and perhaps one of that item's anchors."""

    path: Path
    anchor: int | None = None


def list_of(path: Path) -> str:
    """The key of the wall's list that a part is in: "openings", "levels", "rows"... Empty for the wall itself."""
    return str(path[2]) if len(path) == 4 else ""


def wall_at(project: Project, path: Path) -> AnchoredWall:
    """The one that `path` lies in."""
    return project.walls[int(path[1])]


def level_at(project: Project, path: Path) -> Level:
    return wall_at(project, path).levels[int(path[3])]


def parts_of(wall: AnchoredWall, wall_path: Path) -> list[Path]:
    drawn = [(*wall_path, key, index) for key in ("openings", "levels") for index in range(len(getattr(wall, key)))]
    return drawn + [(*wall_path, *place) for place, _ in wall.items()]


def box_path(project: Project, path: Path) -> Path | None:
    """Where a part's `x`, `sill`, `width` and `height` are: an opening's own, or those of an item's zone."""
    if list_of(path) == "openings":
        return path
    return (*path, "zone") if at(project, (*path, "zone")) else None


def rect_of(project: Project, path: Path) -> Rect | None:
    place = box_path(project, path)
    if place is None or at(project, place) is None:
        return None
    x, sill, width, height = (float(at_as(project, (*place, key), float)) for key in ("x", "sill", "width", "height"))
    return Rect(x, sill, x + width, sill + height)


def around(rects: Iterable[Rect]) -> Rect:
    lefts, bottoms, rights, tops = zip(*rects, strict=True)
    return Rect(min(lefts), min(bottoms), max(rights), max(tops))


def between(a: Point, b: Point) -> Rect:
    return Rect(min(a[0], b[0]), min(a[1], b[1]), max(a[0], b[0]), max(a[1], b[1]))


def anchors_of(result: ItemResult) -> tuple[Floats, Floats]:
    """Where an item's anchors stand. Those placed one by one are there even if the row is refused, to be mended."""
    if placement := result.evaluation.placement:
        return placement.x, placement.y
    row = result.item
    if isinstance(row, Row) and row.positions and (level := result.context.wall.level(row.level)):
        return np.sort(np.array(row.positions, dtype=float)), np.full(len(row.positions), float(level.height))
    return np.empty(0), np.empty(0)


class Selection:
    """What is selected of the parts of the wall in view."""

    def __init__(self, document: Document) -> None:
        self._document = document

    def all_parts(self) -> list[Path]:
        wall, path = self._document.wall, self._document.wall_path
        return parts_of(wall, path) if wall and path else []

    @property
    def paths(self) -> list[Path]:
        parts = self.all_parts()
        return [path for path in self._document.selected if path in parts]

    @property
    def anchor(self) -> Pick | None:
        """The one anchor of a row that is selected."""
        path, anchor = self._document.selection, self._document.anchor
        return Pick(path, anchor) if anchor is not None and list_of(path) == "rows" else None

    def choose(self, paths: Iterable[Path]) -> None:
        """With none, the wall is selected."""
        self._document.select_all(list(paths) or [self._document.selection[:2]])

    def pick(self, pick: Pick) -> None:
        result = self._document.result.item(pick.path)
        self._document.select(pick.path, pick.anchor if result and result.evaluation.placement else None)

    def toggle(self, path: Path) -> None:
        paths = self.paths
        self.choose([other for other in paths if other != path] if path in paths else [*paths, path])
