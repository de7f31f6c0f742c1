"""What a sketch is made of. Positions are in mm with y upward; sizes on paper are in points."""

from collections.abc import Callable, Mapping
from typing import Literal

from app.engine.paths import Path
from app.engine.records import record

Point = tuple[float, float]

# What a shape is. `styles` says how each looks.
Role = Literal[
    "masonry",
    "concrete",
    "timber",
    "opening",
    "steel",
    "grout",
    "hole",
    "cone",
    "tributary",
    "zone",
    "level",
    "line",
    "hidden",
    "dimension",
    "load",
    "text",
    "pass",
    "near",
    "fail",
    "incomplete",
    "pass tint",
    "near tint",
    "fail tint",
    "incomplete tint",
]


@record
class Polyline:
    """Filled if closed and its role has a fill."""

    points: tuple[Point, ...]
    role: Role
    closed: bool = False


@record
class Circle:
    centre: Point
    radius: float
    role: Role


@record
class Dots:
    """Many markers of one size on paper, such as a wall's anchors. A failing one is a square."""

    points: tuple[Point, ...]
    role: Role
    radius: float = 3.0  # points
    ring: bool = False


@record
class Label:
    """Plain text unless `marked_up`. It is centred vertically on `at`, then moved by `shift` points."""

    at: Point
    text: str
    align: Literal["left", "centre", "right"] = "centre"
    shift: Point = (0.0, 0.0)
    upright: bool = False  # reads from the bottom up
    role: Role = "text"
    marked_up: bool = False


@record
class Dimension:
    """Its line lies `offset` points to the left of the direction from `start` to `end`; negative for the right."""

    start: Point
    end: Point
    text: str
    offset: float = 14.0


@record
class Arrow:
    """A load: it starts at `at` and runs `length` points along `direction`. A negative length ends at `at`."""

    at: Point
    direction: Point
    text: str = ""
    length: float = 30.0


@record
class Handle:
    """A point that the window lets the user drag. `moved(x, y)` gives the edits, by path from the item."""

    at: Point
    hint: str
    moved: Callable[[float, float], Mapping[Path, object]]


Primitive = Polyline | Circle | Dots | Label
Shape = Primitive | Dimension | Arrow


@record
class Drawing:
    title: str
    shapes: tuple[Shape, ...]
    handles: tuple[Handle, ...] = ()


def rectangle(left: float, bottom: float, right: float, top: float, role: Role) -> Polyline:
    return Polyline(((left, bottom), (right, bottom), (right, top), (left, top)), role, closed=True)


def line(start: Point, end: Point, role: Role = "line") -> Polyline:
    return Polyline((start, end), role)
