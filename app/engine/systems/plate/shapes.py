"""All that differs between a round plate, a rectangular one, a star and a cross."""

from math import atan2, cos, hypot, pi, sin

import numpy as np

from app.engine.calc import Floats, Term, stated
from app.engine.drawing.shapes import Circle, Polyline, Role, Shape, rectangle
from app.engine.layout.cuts import Cut, Cuts
from app.engine.records import cached_property, record
from app.engine.systems.plate import formulas
from app.engine.units.display import show, show_number
from app.engine.units.kinds import ANGLE, AREA, LENGTH, Units


@record
class Round:
    diameter: Term

    @property
    def sides(self) -> tuple[Term, Term]:
        """Along the wall, and up it."""
        return self.diameter, self.diameter

    @property
    def neck(self) -> Term:
        """The least width through the hole."""
        return self.diameter

    def words(self, units: Units) -> str:
        return f"{show(float(self.diameter), LENGTH, units)} round"

    def face(self, role: Role) -> Shape:
        return Circle((0.0, 0.0), float(self.diameter) / 2, role)

    def net_area(self, hole: Term) -> Term:
        return formulas.round_area(self.diameter, hole)

    def moment(self, pull: Term, area: Term, hole: Term) -> Term:
        return formulas.round_moment(pull, area, self.diameter, hole)

    def punching_area(self, depth: Term) -> Term:
        return formulas.round_punching_area(depth, self.diameter)

    def reach(self, cuts: Cuts) -> Floats:
        """How far the plate extends towards each cut."""
        return np.full_like(cuts.distance, float(self.diameter) / 2)

    def spread(self, cuts: Cuts, depth: float) -> tuple[Cuts, float, float]:
        """Cuts and a radius that bound the plate spread at 45° through `depth`, and its area if nothing cut it."""
        radius = float(self.diameter) / 2 + depth
        return cuts, radius, pi * radius**2


@record
class Rectangular:
    width: Term
    height: Term

    @property
    def sides(self) -> tuple[Term, Term]:
        return self.width, self.height

    @property
    def neck(self) -> Term:
        return min(self.sides, key=float)

    def words(self, units: Units) -> str:
        width, height = (show(float(side), LENGTH, units) for side in self.sides)
        return f"{width} square" if width == height else f"{width} wide × {height} high"

    def face(self, role: Role) -> Shape:
        x, y = float(self.width) / 2, float(self.height) / 2
        return rectangle(-x, -y, x, y, role)

    def net_area(self, hole: Term) -> Term:
        return formulas.rectangular_area(self.width, self.height, hole)

    def moment(self, pull: Term, area: Term, hole: Term) -> Term:
        shorter, longer = sorted(self.sides, key=float)
        return formulas.rectangular_moment(pull, area, longer, shorter, hole)

    def punching_area(self, depth: Term) -> Term:
        return formulas.rectangular_punching_area(depth, self.width, self.height)

    def reach(self, cuts: Cuts) -> Floats:
        return np.asarray((np.abs(cuts.nx) * float(self.width) + np.abs(cuts.ny) * float(self.height)) / 2)

    def spread(self, cuts: Cuts, depth: float) -> tuple[Cuts, float, float]:
        x, y = float(self.width) / 2 + depth, float(self.height) / 2 + depth
        box = [Cut(-1.0, 0.0, x, False), Cut(1.0, 0.0, x, False), Cut(0.0, -1.0, y, False), Cut(0.0, 1.0, y, False)]
        given = map(Cut, cuts.nx.T, cuts.ny.T, cuts.distance.T, cuts.free)
        return Cuts.of(len(cuts.known), [*given, *box], cuts.known), hypot(x, y), 4 * x * y


@record
class Star(Round):
    """`diameter` runs through its tips. It punches as a round plate of its area."""

    hub: Term  # through its notches
    points: Term

    @property
    def neck(self) -> Term:
        return self.hub

    @cached_property
    def _half_angle(self) -> Term:
        return stated("θ", "Half the angle between two points", pi / float(self.points), ANGLE)

    @cached_property
    def _area(self) -> Term:
        return formulas.star_area(self.points, self.diameter, self.hub, self._half_angle)

    def words(self, units: Units) -> str:
        tips, hub = (show(float(size), LENGTH, units) for size in (self.diameter, self.hub))
        return f"{tips} star of {float(self.points):.0f} points on a {hub} hub"

    def face(self, role: Role) -> Shape:
        step, radii = float(self._half_angle), (float(self.diameter) / 2, float(self.hub) / 2)
        turns = range(2 * round(float(self.points)))
        return Polyline(tuple((radii[n % 2] * sin(n * step), radii[n % 2] * cos(n * step)) for n in turns), role, True)

    def net_area(self, hole: Term) -> Term:
        return formulas.less_hole(self._area, hole)

    def moment(self, pull: Term, area: Term, hole: Term) -> Term:
        gyration = formulas.star_gyration(self.diameter, self.hub, self._half_angle)
        return formulas.star_moment(pull, area, self._area, gyration)

    def punching_area(self, depth: Term) -> Term:
        return _equal_disc(self._area).punching_area(depth)

    def spread(self, cuts: Cuts, depth: float) -> tuple[Cuts, float, float]:
        return _equal_disc(self._area).spread(cuts, depth)


@record
class Cross(Rectangular):
    """Its arms run along the wall and up it. It punches as a round plate of its area."""

    arm: Term

    @property
    def neck(self) -> Term:
        return self.arm

    @cached_property
    def _area(self) -> Term:
        return formulas.cross_area(self.arm, self.width, self.height)

    def words(self, units: Units) -> str:
        width, height, arm = (show(float(size), LENGTH, units) for size in (*self.sides, self.arm))
        return f"{width} wide × {height} high cross with {arm} arms"

    def face(self, role: Role) -> Shape:
        x, y, w = (float(size) / 2 for size in (*self.sides, self.arm))
        upper = ((x, w), (w, w), (w, y), (-w, y), (-w, w), (-x, w))
        return Polyline((*upper, *((-px, -py) for px, py in upper)), role, True)

    def net_area(self, hole: Term) -> Term:
        return formulas.less_hole(self._area, hole)

    def moment(self, pull: Term, area: Term, hole: Term) -> Term:
        return formulas.cross_moment(pull, area, self.arm, max(self.sides, key=float))

    def punching_area(self, depth: Term) -> Term:
        return _equal_disc(self._area).punching_area(depth)

    def spread(self, cuts: Cuts, depth: float) -> tuple[Cuts, float, float]:
        return _equal_disc(self._area).spread(cuts, depth)


def rectangle_arithmetic(bounds: Cuts, wide: float, high: float, index: int, units: Units) -> str:
    """What one plate's spread, `wide` by `high`, loses within `bounds`, so that a checker can work it out."""
    if bounds.distance[index].min() <= 0:
        return "The bolt stands on an edge, or on another bolt."

    def size(length: float) -> str:
        return show_number(length / LENGTH.unit(units).size)

    radius = hypot(wide, high) / 2
    r, sides = bounds.pieces(index, radius)
    turn = 2 * pi - sum(atan2(side.end, side.distance) - atan2(side.start, side.distance) for side in sides)
    across, up = ([s.distance for s in sides if abs(n[index, s.column]) > 1 - 1e-9] for n in (bounds.nx, bounds.ny))
    if len(across) == len(up) == 2 and len(sides) == 4 and turn < 1e-6:
        words = "The whole, less the rectangle that is left, measured each way from the bolt"
        left = " × ".join(f"({size(one)} + {size(other)})" for one, other in (across, up))
    else:
        words = "The whole, less what is left: for each side, its distance from the bolt × its length / 2"
        parts = [f"{size(side.distance)} × {size(side.end - side.start)} / 2" for side in sides]
        left = f"({' + '.join([*parts, *([f'{size(r)}² × {turn:.4f} / 2'] if turn > 1e-6 else [])])})"
    lost = wide * high - float(bounds.area(radius)[index])
    return f"{words}: {size(wide)} × {size(high)} − {left} = {show(max(lost, 0.0), AREA, units)}."


def _equal_disc(area: Term) -> Round:
    return Round(formulas.equal_diameter(area))


PlateShape = Round | Rectangular
