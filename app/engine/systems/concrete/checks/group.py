"""A connection's anchors with their forces, and the footprint of any set of them."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from math import hypot, inf, isnan, nan

from app.engine.calc import OURS, Check, Term, at_most, stated
from app.engine.drawing.shapes import Point
from app.engine.model.load import Repeat
from app.engine.records import cached_property, record, replace
from app.engine.systems.concrete import formulas
from app.engine.systems.concrete.checks.footprint import THREE_EDGES, relative_breakout
from app.engine.systems.concrete.checks.forces import whole_shear
from app.engine.systems.concrete.checks.modes import mode, worst
from app.engine.systems.concrete.fastening import Fastening, Notation
from app.engine.systems.concrete.formulas import figure
from app.engine.systems.concrete.geometry.boxes import SIDES, Box, Side, centroid, clusters, least_spacing, strips
from app.engine.systems.concrete.geometry.rigid_plate import Pull
from app.engine.units.display import show
from app.engine.units.kinds import AREA, FORCE, LENGTH, Units

_CENTRED = 1e-6  # mm
_TORSION = "Under torsion, forces that point opposite ways do not cancel."


@record
class Group:
    points: tuple[Point, ...]
    member: Box
    notation: Notation
    forces: Mapping[str, Term]  # factored, at the centroid
    pull: Pull
    shears: tuple[Point, ...]
    repeat: Repeat | None = None

    @cached_property
    def gaps(self) -> tuple[float, float]:
        """Along x and y, to the nearest anchor of the next connection."""
        box = Box.round(self.points)
        return self.repeat.gaps(box.right - box.left, box.top - box.bottom) if self.repeat else (inf, inf)

    @cached_property
    def room(self) -> Box:
        """The member, as far as half-way to the next connection."""
        return Box.round(self.points).grown([self.gaps[side.axis] / 2 for side in SIDES]).within(self.member)

    def extent(self, side: Side, outermost: float, reach: Term) -> Term:
        """How far an area runs beyond the outermost of its anchors: its reach, or to what cuts it."""
        distance = side.sign * (getattr(self.room, side.name) - outermost)
        if at_most(float(reach), distance):
            return reach
        is_edge = getattr(self.room, side.name) == getattr(self.member, side.name)
        return figure(f"{'c' if is_edge else 'a'}_{side.name}", distance, LENGTH)

    def force(self, key: str) -> float:
        return float(self.forces[key].value) if key in self.forces else 0.0

    @cached_property
    def shear_sizes(self) -> list[float]:
        return [hypot(*shear) for shear in self.shears]

    def named(self, anchors: Sequence[int]) -> str:
        """Empty for them all."""
        if len(anchors) == len(self.points):
            return ""
        return f"anchor{'s' if len(anchors) > 1 else ''} {', '.join(str(n + 1) for n in sorted(anchors))}"

    @cached_property
    def lifted(self) -> dict[int, float]:
        """The anchors in tension; all of them, with none, if none is."""
        pulled = {n: tension for n, tension in enumerate(self.pull.tensions) if tension > 0}
        return pulled or dict.fromkeys(range(len(self.points)), 0.0)

    @cached_property
    def most_tension(self) -> Term:
        return self._tension("i", "Tension in the most loaded anchor", max(self.lifted.values()))

    def tension_in(self, forces: Mapping[int, float]) -> Term:
        return self._tension("g", f"Tension in {self.named(list(forces)) or 'all the anchors'}", sum(forces.values()))

    def _tension(self, subscript: str, meaning: str, value: float) -> Term:
        """The factored tension itself where that is what this is."""
        whole = self.forces.get("tension")
        same = whole is not None and abs(value - float(whole)) <= 1e-9 * abs(value)
        return whole if whole and same else stated(self.notation.force("N", subscript), meaning, value, FORCE)

    @cached_property
    def shear(self) -> Term:
        symbol = self.notation.force("V")
        return whole_shear(self.forces, symbol) or stated(symbol, "Factored shear", 0.0, FORCE)

    def shear_on(self, subscript: str, meaning: str, value: float, note: str = "") -> Term:
        """The whole shear itself where that is what this is."""
        if abs(value - float(self.shear)) <= 1e-9 * value:
            return self.shear
        return stated(
            self.notation.force("V", subscript), meaning, value, FORCE, OURS if note == _TORSION else "", note
        )

    @property
    def torsion_note(self) -> str:
        return _TORSION if self.force("torsion") else ""

    @cached_property
    def edge(self) -> Term | None:
        return Patch(self, self.points).edge

    @cached_property
    def spacing(self) -> Term | None:
        closest = min(least_spacing(self.points), *self.gaps)
        return (
            stated(
                self.notation.nearest_edge.replace("c", "s"), "Distance between the closest anchors", closest, LENGTH
            )
            if closest < inf
            else None
        )

    def edges(self) -> list[Side]:
        return [side for side in SIDES if abs(getattr(self.member, side.name)) < inf]


@record
class Patch:
    """Some of a group's anchors, as a `Footprint`."""

    group: Group
    points: tuple[Point, ...]
    offsets: Point = (0.0, 0.0)  # of their resultant from their centroid

    @staticmethod
    def of(group: Group, forces: Mapping[int, float], least_offsets: Point = (0.0, 0.0)) -> "Patch":
        points = tuple(group.points[n] for n in forces)
        centre, resultant = centroid(points), centroid(points, list(forces.values()) if any(forces.values()) else None)
        x, y = (max(abs(resultant[axis] - centre[axis]), least_offsets[axis]) for axis in (0, 1))
        return Patch(group, points, (x, y))

    @property
    def suffix(self) -> str:
        return "g" if len(self.points) > 1 else ""

    @cached_property
    def _bounds(self) -> Box:
        return Box.round(self.points)

    @cached_property
    def edge(self) -> Term | None:
        nearest = min(self.group.member.margins(self._bounds))
        return (
            stated(self.group.notation.nearest_edge, "Distance to the nearest edge", nearest, LENGTH)
            if nearest < inf
            else None
        )

    @cached_property
    def eccentricity(self) -> tuple[Term, Term] | None:
        if max(self.offsets) < _CENTRED:
            return None
        x, y = (
            stated(f"e′_{axis}", f"From these anchors' centroid to their resultant, along {axis}", offset, LENGTH)
            for axis, offset in zip("xy", self.offsets, strict=True)
        )
        return x, y

    def depth(self, fastening: Fastening) -> Term:
        box = self._bounds
        near = [c for c in self.group.member.margins(box) if not at_most(1.5 * fastening.depth, c)]
        if len(near) < 3:
            return fastening.h_ef
        spread = figure("s", max(box.right - box.left, box.top - box.bottom), LENGTH, "Spread of the anchors")
        lesser = formulas.three_edge_depth(
            fastening.h_ef,
            figure(self.group.notation.edge_called("max"), max(near), LENGTH, "Farthest of the near edges"),
            spread,
        )
        if at_most(fastening.depth, float(lesser)):
            return fastening.h_ef
        if min(self.group.gaps) < 3 * fastening.depth:  # as in a row, it is used only where it gives less
            with_rule, without = (relative_breakout(fastening, self, depth) for depth in (lesser, fastening.h_ef))
            if not with_rule < without:
                return fastening.h_ef
        count = "Three" if len(near) == 3 else "Four"
        return fastening.cite(lesser, "breakout", note=f"{count} edges lie nearer than 1.5 h_ef. {THREE_EDGES}")

    def area(self, reach: Term, symbol: str) -> Term:
        group, box = self.group, self._bounds
        meaning = f"Projected area, {reach.symbol} each way or to an edge"
        if min(group.gaps) < 2 * float(reach):
            meaning += ", or half-way to the next connection"
        if isnan(reach):
            return stated(symbol, meaning, nan, AREA, using=(reach,))
        left, right, bottom, top = (group.extent(side, at, reach) for side, at in zip(SIDES, box, strict=True))
        s_x = figure("s_x", box.right - box.left, LENGTH, "Spread of the anchors along x")
        s_y = figure("s_y", box.top - box.bottom, LENGTH, "Spread of the anchors along y")
        if s_x.value and s_y.value:
            whole = formulas.area_of_grid(left, s_x, right, bottom, s_y, top)
        elif s_x.value:
            whole = formulas.area_of_line(left, s_x, right, bottom, top)
        elif s_y.value:
            whole = formulas.area_of_line(bottom, s_y, top, left, right)
        else:
            whole = formulas.area_of_one(left, right, bottom, top)
        widths: dict[float, float] = defaultdict(float)  # by height
        for strip in strips(self.points, float(reach), group.room):
            widths[round(strip.top - strip.bottom, 9)] += strip.right - strip.left
        area = sum(width * height for height, width in widths.items())
        if at_most(float(whole), area):
            return whole.called(symbol, meaning)

        def added_up(index: int, units: Units) -> str:
            parts = (
                f"{show(width, LENGTH, units)} × {show(height, LENGTH, units)}" for height, width in widths.items()
            )
            return f"The anchors' squares make up {' + '.join(parts)}."

        return replace(stated(symbol, meaning, area, AREA, using=(reach,)), detail=added_up)

    @property
    def bays(self) -> tuple[int, float]:
        lines = (sorted({point[axis] for point in self.points}) for axis in (0, 1))
        return len(self.points), max((b - a for line in lines for a, b in pairwise(line)), default=0.0)


def together_and_apart(group: Group, forces: Mapping[int, float], spacing: float) -> list[Mapping[int, float]]:
    """All these anchors; then, if some stand too far apart to help each other, each set by itself."""
    anchors = list(forces)
    found = [] if isnan(spacing) else clusters([group.points[n] for n in anchors], spacing)
    return [forces, *({anchors[n]: forces[anchors[n]] for n in cluster} for cluster in found if len(found) > 1)]


def in_tension(id: str, group: Group, apart: float, strength: Callable[[Patch], Term]) -> Check:
    """A mode of the concrete, for the worst set of the anchors in tension."""
    checks = (
        mode(id, group.tension_in(forces), strength(Patch.of(group, forces)), group.named(list(forces)))
        for forces in together_and_apart(group, group.lifted, apart)
    )
    return worst(checks, lambda check: check)


def pryout_check(fastening: Fastening, group: Group, strength: Callable[[Patch], Term]) -> Check:
    sizes = dict(enumerate(group.shear_sizes))
    arm = abs(group.force("torsion")) / sum(sizes.values()) / (float(group.shear) or inf)
    offsets = arm * abs(group.force("shear_y")), arm * abs(group.force("shear_x"))
    sets = together_and_apart(group, sizes, 3 * fastening.depth)
    if fastening.bonded:
        sets += together_and_apart(group, sizes, 2 * float(fastening.bond_reach))[1:]
    checks = []
    for forces in sets:
        patch, where = Patch.of(group, forces, offsets if forces is sizes else (0.0, 0.0)), group.named([*forces])
        demand = group.shear_on("g", f"Shear on {where or 'all the anchors'}", sum(forces.values()), group.torsion_note)
        checks.append(mode("pryout", demand, strength(patch), where))
    return worst(checks, lambda check: check)
