"""What is where on the plan: the things that a pointer can land on."""

from dataclasses import dataclass
from functools import lru_cache, partial
from math import dist
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPolygonF

from app.engine.building.outlines import Line, Network, lines_of, seen_from, spans
from app.engine.drawing.shapes import Point
from app.engine.project.project import Project
from app.engine.project.wall_result import WallResult
from app.engine.records import cached_property
from app.engine.views.plan import wall_dimension, wall_outline
from app.ui.kit.document import Document
from app.ui.kit.painting import View, text_box
from app.ui.tabs.drafting.size import Size, size_text
from app.ui.tabs.plan.edits.joists import directions
from app.ui.tabs.plan.edits.moves import lengthened
from app.ui.tabs.plan.picture.faults import Fault, faults
from app.ui.tabs.plan.picture.tags import Tag, tags

_NEAR = 7.0  # pixels
DIAL = 19.0  # pixels: the radius of the joists' arrow


class CornerPick(NamedTuple):
    corner: int


class WallPick(NamedTuple):
    wall: int


class Dial(NamedTuple):
    """The joists of the levels that share one direction."""

    at: QPointF
    span: float
    levels: list[int]
    words: str


Target = CornerPick | WallPick | Size | Dial


@lru_cache(maxsize=2)
def _network(lines: tuple[tuple[int, Line], ...]) -> Network:
    return Network(dict(lines))


def network_of(project: Project) -> Network:
    return _network(tuple(lines_of(project.walls).items()))


@dataclass
class Scene:
    """Of one state of the document and one view. Make another when either changes."""

    document: Document
    view: View

    @cached_property
    def network(self) -> Network:
        return network_of(self.document.project)

    @cached_property
    def walls(self) -> dict[int, WallResult]:
        return {index: self.document.result.walls[index] for index in self.network.lines}

    @cached_property
    def selected(self) -> list[int]:
        """Whole walls only: Delete must not take a wall because one of its rows is selected."""
        whole = (int(path[1]) for path in self.document.selected if path[0] == "walls" and len(path) == 2)
        return [wall for wall in whole if wall in self.walls]

    @cached_property
    def current(self) -> int | None:
        """The wall that the other panes show."""
        path = self.document.wall_path
        return int(path[1]) if path and path[1] in self.walls else None

    @cached_property
    def bodies(self) -> dict[int, QPolygonF]:
        return {n: self.polygon(wall_outline(result.wall)) for n, result in self.walls.items()}

    def polygon(self, points: tuple[Point, ...]) -> QPolygonF:
        return QPolygonF([self.view.pixel(point) for point in points])

    def length_of(self, index: int) -> Size:
        wall, units = self.walls[index].wall, self.document.units
        sets = partial(lengthened, self.document.resolved, self.network, index)
        shape, path = wall_dimension(wall, units), ("walls", index, "length")
        return Size("length", shape, path, size_text(wall.length, units), sets=sets)

    @cached_property
    def sizes(self) -> list[Size]:
        """Of the walls that are long enough for their figure, and of those selected."""
        found = {index: self.length_of(index) for index in self.walls}
        room = {index: result.wall.length * self.view.scale for index, result in self.walls.items()}
        return [size for n, size in found.items() if n in self.selected or room[n] > 6 * len(size.shape.text) + 4]

    @cached_property
    def tags(self) -> list[Tag]:
        taken = [text_box(size.shape, self.view) for size in self.sizes]
        taken += [body.boundingRect() for n, body in self.bodies.items() if self._is_square(n)]
        return tags(list(self.walls.values()), self.view, bool(self.document.unreadable), taken)

    def _is_square(self, wall: int) -> bool:
        (ax, ay), (bx, by) = self.network.lines[wall]
        return min(abs(bx - ax), abs(by - ay)) * self.view.scale < _NEAR

    @cached_property
    def faults(self) -> list[Fault]:
        return faults(self.document.result, self.network)

    @cached_property
    def dials(self) -> list[Dial]:
        """In the widest part of the largest outline, or else behind the first wall."""
        project, network = self.document.project, self.network
        groups = directions(project) if self.walls else {}
        dials = []
        for place, (span, levels) in enumerate(groups.items()):
            assert project.building is not None
            names = ", ".join(project.building.levels[level].name for level in levels)
            words = "Joists" if len(groups) == 1 else names if len(names) < 24 else names[:22] + "…"
            middle = self.view.pixel(_inside(network.outlines[0])) if network.outlines else self._behind_the_walls()
            at = middle + QPointF(0, (place - (len(groups) - 1) / 2) * (2 * DIAL + 26) - 8)
            dials.append(Dial(at, span, levels, words))
        return dials

    def _behind_the_walls(self) -> QPointF:
        plans = [(result.wall.plan, result.wall.length) for result in self.walls.values() if result.wall.plan]
        behind = (plan.point(length / 2, 3 * DIAL / self.view.scale) for plan, length in plans)
        return sum(map(self.view.pixel, behind), QPointF()) / len(plans)

    def target(self, pixel: QPointF) -> Target | None:
        """The smallest things come first."""
        point, near = self.view.point(pixel), _NEAR / self.view.scale
        gap, corner = min(((dist(point, at), n) for n, at in enumerate(self.network.corners)), default=(near, 0))
        if gap < near:
            return CornerPick(corner)
        sizes = (size for size in self.sizes if text_box(size.shape, self.view).adjusted(-2, -2, 2, 2).contains(pixel))
        dials = (dial for dial in self.dials if QLineF(dial.at, pixel).length() <= DIAL)
        tagged = (WallPick(tag.wall) for tag in self.tags if tag.box.contains(pixel))
        return next(sizes, None) or self._wall(pixel) or next(dials, None) or next(tagged, None)

    def _wall(self, pixel: QPointF) -> WallPick | None:
        point, under = self.view.point(pixel), []
        for wall, line in self.network.lines.items():
            along, behind = seen_from(line, point)
            is_beside = 0 <= along <= dist(*line) and abs(behind) * self.view.scale < _NEAR
            if is_beside or self.bodies[wall].containsPoint(pixel, Qt.FillRule.OddEvenFill):
                under.append((wall not in self.selected, abs(behind), wall))
        return WallPick(min(under)[-1]) if under else None

    def within(self, marquee: QRectF) -> list[int]:
        """The walls that it touches."""
        return [wall for wall, body in self.bodies.items() if body.intersects(QPolygonF(marquee))]


def _inside(outline: tuple[Point, ...]) -> Point:
    """A point well inside: the middle of the roomiest of some level lines, and of the upright one through it."""
    low, high = min(y for _, y in outline), max(y for _, y in outline)
    turned, best = [(y, x) for x, y in outline], (-1.0, outline[0])
    for y in (low + (high - low) * share for share in (0.5, 0.3, 0.7, 0.1, 0.9)):
        for left, right in spans(outline, y):
            x = (left + right) / 2
            for bottom, top in spans(turned, x):
                if bottom <= y <= top and (room := min(right - left, top - bottom)) > best[0] + 1:
                    best = room, (x, (bottom + top) / 2)
    return best[1]
