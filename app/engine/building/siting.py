"""Where a wall stands in a plan, and what it takes from its building."""

from math import copysign, cos, inf, radians, sin
from typing import Literal, NamedTuple

from app.engine.demand.place import BuildingSize
from app.engine.drawing.shapes import Point
from app.engine.forms.editing import Changes
from app.engine.forms.fields import Quantity, number, quantity
from app.engine.forms.model import Data, Model
from app.engine.forms.names import Named
from app.engine.forms.problems import Problem
from app.engine.paths import Path
from app.engine.records import record
from app.engine.units.kinds import LENGTH, SPAN

_STRAIGHT = radians(10)  # a wall that turns less than this runs on, with no corner
# What a level means for one wall only, unless the building gives it.
_WALLS_OWN: tuple[Path, ...] = (
    ("already_anchored",),
    ("brace",),
    ("dead_load",),
    ("bearing_offset",),
    ("joists", "run"),
    ("joists", "offset"),
)


class Plan(Model):
    noun = "Place in the plan"

    x: Quantity = quantity("x of the left end", SPAN, low=-inf, help="On the outer face, as seen from outside.")
    y: Quantity = quantity("y of the left end", SPAN, low=-inf)
    angle: float = number(
        "Direction, in degrees", low=-360, high=360, help="From its left end to its right, anticlockwise from x."
    )

    @classmethod
    def starter(cls) -> Data:
        return {"x": "0 m", "y": "0 m", "angle": 0}

    def point(self, along: float, inward: float = 0.0) -> Point:
        """In the plan: so far from the wall's left end, and so far behind its outer face."""
        c, s = cos(radians(self.angle)), sin(radians(self.angle))
        return self.x + along * c - inward * s, self.y + along * s + inward * c


def _return(label: str) -> Quantity | None:
    help = "The thickness of the wall that meets this end, or zero if none does. The inside corner lies that far in."
    declared: Quantity | None = quantity(label, LENGTH, None, low=0, blank="From the plan, or as this wall", help=help)
    return declared


class Corners(Model):
    left: Quantity | None = _return("Return at the left")
    right: Quantity | None = _return("Return at the right")


class Corner(NamedTuple):
    """Another wall that meets one end."""

    wall: str
    turn: float  # in radians; positive if the other runs off behind this wall
    thicknesses: tuple[tuple[float, float], ...]  # the other's, overall, each with the height up to which it holds

    @property
    def kind(self) -> Literal["outside", "inside", "straight"]:
        return "straight" if abs(self.turn) < _STRAIGHT else "outside" if self.turn > 0 else "inside"

    def mitre(self, height: float, own: float) -> float:
        """From the end of a wall of thickness `own` to where the inner faces meet; negative if that is beyond it."""
        other = max((t for n, (_, t) in enumerate(self.thicknesses) if self._spans(n, height)), default=0.0)
        if self.kind == "straight" or not other:
            return 0.0
        return (other - own * cos(self.turn)) / copysign(max(abs(sin(self.turn)), sin(_STRAIGHT)), self.turn)

    def covered(self, height: float, own: float) -> float:
        """How much of that wall's inner face the other hides. At a step, the thicker counts."""
        return max(self.mitre(height, own), 0.0) if self.kind == "outside" else 0.0

    def _spans(self, n: int, height: float) -> bool:
        return (self.thicknesses[n - 1][0] if n else 0.0) - 1e-3 <= height <= self.thicknesses[n][0] + 1e-3


class LevelSource(NamedTuple):
    """The entries that make one of a wall's levels, each with its index."""

    own: tuple[int, Named] | None
    shared: tuple[int, Named] | None


class Origin(NamedTuple):
    """Where a value of a wall is entered."""

    path: Path  # from the project
    is_shared: bool = False  # it is the building's, so an edit changes every wall that takes it
    new_level: str = ""  # the wall needs an entry of this name to hold it

    @property
    def field(self) -> Path:
        """The nearest thing to it that the project has."""
        return self.path[:3] if self.new_level else self.path

    def changes(self, value: object) -> Changes:
        if not self.new_level:
            return {self.path: value}
        return {} if value is None else {(*self.path[:4], "name"): self.new_level, self.path: value}


def _gives(entry: tuple[int, Model] | None, key: Path) -> bool:
    node: object = entry[1] if entry else None
    for part in map(str, key):
        if not isinstance(node, Model) or part not in node.model_fields_set:
            return False
        node = getattr(node, part)
    return True


@record
class Siting:
    """All empty for a wall that stands alone."""

    shared: frozenset[Path] = frozenset()  # what is the building's, beside levels: ("load",), ("stability", "tied")
    levels: tuple[LevelSource, ...] = ()
    own_levels: int = 0  # how many entries the wall has
    overhead: tuple[str, ...] = ()  # the building's levels that lie above this wall
    skew: tuple[int, ...] = ()  # the levels whose joists meet it at no clear angle
    problems: tuple[Problem, ...] = ()  # with paths from the wall as it is entered
    left: Corner | None = None
    right: Corner | None = None
    size: BuildingSize | None = None

    def origin(self, wall: Path, path: Path, alone: bool = False) -> Origin:
        """`path` runs from the wall as it is checked, which lies at `wall`. `alone` asks for a level's own entry."""
        match path:
            case ("levels", int(index), *rest) if index < len(self.levels):
                return self._in_level(wall, self.levels[index], tuple(rest), alone)
            case ("levels", int(index), *rest) if self.levels:
                return Origin((*wall, "levels", index - len(self.levels) + self.own_levels, *rest))
        if path[:1] in self.shared or path[:2] in self.shared:
            return Origin(("building", *path), True)
        return Origin((*wall, *path))

    def _in_level(self, wall: Path, source: LevelSource, rest: Path, alone: bool) -> Origin:
        own, shared = source
        key = rest[:2] if rest[:1] == ("joists",) else rest[:1]
        if shared is not None:
            if key in ((), ("name",)):
                alone = False
            elif key[0] == "joists" and not _gives(shared, key[:1]):
                alone = alone or _gives(own, key[:1])
            elif key != ("joists",):
                alone = alone or _gives(own, key) or (key in _WALLS_OWN and not _gives(shared, key))
            if not alone:
                return Origin(("building", "levels", shared[0], *rest), True)
            if own is None:
                return Origin((*wall, "levels", self.own_levels, *rest), new_level=shared[1].name)
        assert own is not None
        return Origin((*wall, "levels", own[0], *rest))
