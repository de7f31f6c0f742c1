"""A building's plan, as plain shapes: its walls, coloured by verdict, and the way that its joists run."""

from collections.abc import Iterator, Sequence
from math import cos, radians, sin
from typing import Literal

from app.engine.building.building import Building
from app.engine.building.wall import Wall
from app.engine.calc import VERDICT_WORDS
from app.engine.drawing.shapes import Arrow, Dimension, Drawing, Label, Point, Polyline, Role, Shape
from app.engine.drawing.styles import TEXT_SIZE
from app.engine.project.result import Result
from app.engine.project.wall_result import WallResult
from app.engine.units.display import show, show_utilisation
from app.engine.units.kinds import SPAN, Units

_CUT_AT = 1200.0  # mm above the base: the openings there are drawn
_LONGEST_NAME = 28
_LINE = 1.2 * TEXT_SIZE
_ARROW = 20.0  # points, each way


def _thickness(wall: Wall) -> float:
    return wall.thickness_between(0.0, 1.0)


def wall_outline(wall: Wall) -> tuple[Point, ...]:
    """At its base: the outer face from left to right, then the inner face, mitred at each corner."""
    assert wall.plan is not None
    own, length = _thickness(wall), float(wall.length)
    left, right = (
        min(corner.mitre(0.0, own), length / 2) if corner else 0.0 for corner in (wall.siting.left, wall.siting.right)
    )
    return tuple(wall.plan.point(*at) for at in ((0.0, 0.0), (length, 0.0), (length - right, own), (left, own)))


def verdict_role(result: WallResult) -> Role:
    if result.verdict == "pass":
        return "pass"
    return "fail" if result.verdict == "fail" else "incomplete"


def wall_shapes(wall: Wall, role: Role) -> Iterator[Shape]:
    """Its masonry, and its doors and windows."""
    assert wall.plan is not None
    yield Polyline(wall_outline(wall), role, closed=True)
    own = _thickness(wall)
    for left, bottom, right, top in wall.outline.openings:
        if bottom <= _CUT_AT <= top:
            corners = ((left, 0.0), (right, 0.0), (right, own), (left, own))
            yield Polyline(tuple(wall.plan.point(*at) for at in corners), "opening", closed=True)


def wall_dimension(wall: Wall, units: Units) -> Dimension:
    """Outside it."""
    assert wall.plan is not None
    return Dimension(wall.plan.point(0.0), wall.plan.point(wall.length), show(wall.length, SPAN, units), -12)


def wall_labels(wall: Wall, *lines: str) -> Iterator[Label]:
    """Outside its dimension: along a wall that lies square to the page, and beside any other."""
    assert wall.plan is not None
    out_x, out_y = sin(radians(wall.plan.angle)), -cos(radians(wall.plan.angle))
    at, is_square = wall.plan.point(wall.length / 2), min(abs(out_x), abs(out_y)) < 0.05
    upright, away = is_square and abs(out_x) > 0.5, 27.0 + _LINE * len(lines) / 2
    for row, text in enumerate(lines):
        down = _LINE * (row - (len(lines) - 1) / 2)
        shift = (out_x * away + down, 0.0) if upright else (out_x * away, out_y * away - down)
        align: Literal["left", "centre", "right"] = "centre" if is_square else "left" if out_x > 0 else "right"
        yield Label(at, text, align, shift, upright, "dimension" if row else "text")


def _short(name: str) -> str:
    name = " ".join(name.split())
    return name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…"


def joist_arrows(building: Building | None, walls: Sequence[Wall]) -> Iterator[Shape]:
    """In the middle of the plan, one for each direction, with the levels that share it if there are several."""
    levels: dict[float, list[str]] = {}
    for level in building.levels if building and walls else ():
        if level.joists:
            levels.setdefault(level.joists.span % 180, []).append(level.name)
    if not levels:
        return
    xs, ys = zip(*(point for wall in walls for point in wall_outline(wall)), strict=True)
    for place, (span, names) in enumerate(levels.items(), 1):
        at = (min(xs) + max(xs)) / 2, max(ys) - (max(ys) - min(ys)) * place / (len(levels) + 1)
        along = cos(radians(span)), sin(radians(span))
        yield from (Arrow(at, (side * along[0], side * along[1]), "", _ARROW) for side in (1, -1))
        words = "Joists" if len(levels) == 1 else _short(", ".join(names))
        yield Label(at, words, shift=(0.0, -_ARROW * abs(along[1]) - TEXT_SIZE), role="load")


def plan(result: Result, coloured: bool = True) -> Drawing:
    """With no shapes if no wall stands in a plan."""
    placed, units = [found for found in result.walls if found.wall.plan], result.project.units
    shapes = [
        shape for found in placed for shape in wall_shapes(found.wall, verdict_role(found) if coloured else "masonry")
    ]
    for found in placed:
        figure = "" if found.utilisation is None else f" {show_utilisation(found.utilisation)}"
        shapes.append(wall_dimension(found.wall, units))
        shapes += wall_labels(found.wall, _short(found.name), VERDICT_WORDS[found.verdict] + figure)
    shapes += joist_arrows(result.project.building, [found.wall for found in placed])
    return Drawing("Plan", tuple(shapes))
