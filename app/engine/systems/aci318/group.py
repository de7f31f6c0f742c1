"""A connection's anchors with their forces, and the footprint of any set of them."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import hypot, inf, isnan, nan
from typing import TypeVar

from app.engine.calc import Check, Term, Value, at_most, stated
from app.engine.drawing.shapes import Point
from app.engine.systems.aci318 import formulas
from app.engine.systems.aci318.design import Design, figure
from app.engine.systems.aci318.geometry import Box, centroid, clusters, projected_area
from app.engine.systems.aci318.modes import THREE_EDGES
from app.engine.systems.aci318.rigid_plate import Pull
from app.engine.units.kinds import AREA, FORCE, LENGTH

_CENTRED = 1e-6  # mm
Found = TypeVar("Found")


@dataclass(frozen=True)
class Group:
    points: tuple[Point, ...]
    member: Box
    forces: Mapping[str, Term]  # factored, at the centroid
    pull: Pull
    shears: tuple[Point, ...]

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

    def tension(self, symbol: str, meaning: str, value: float) -> Term:
        """The factored tension itself where that is what this is."""
        whole = self.forces.get("tension")
        same = whole is not None and abs(value - whole.value) <= 1e-9 * abs(value)
        return whole if whole and same else stated(symbol, meaning, value, FORCE)


@dataclass(frozen=True)
class Patch:
    """Some of a group's anchors, as a `Footprint`."""

    points: tuple[Point, ...]
    member: Box
    offsets: Point  # of their resultant from their centroid

    @staticmethod
    def of(group: Group, forces: Mapping[int, float], least_offsets: Point = (0.0, 0.0)) -> "Patch":
        points = tuple(group.points[n] for n in forces)
        centre, resultant = centroid(points), centroid(points, list(forces.values()) if any(forces.values()) else None)
        x, y = (max(abs(resultant[axis] - centre[axis]), least_offsets[axis]) for axis in (0, 1))
        return Patch(points, group.member, (x, y))

    @property
    def suffix(self) -> str:
        return "g" if len(self.points) > 1 else ""

    @cached_property
    def _bounds(self) -> Box:
        return Box.round(self.points)

    @cached_property
    def edge(self) -> Term | None:
        nearest = min(self.member.margins(self._bounds))
        return stated("c_a,min", "Distance to the nearest edge", nearest, LENGTH) if nearest < inf else None

    @cached_property
    def eccentricity(self) -> tuple[Term, Term] | None:
        if max(self.offsets) < _CENTRED:
            return None
        x, y = (
            stated(f"e′_{axis}", f"From these anchors' centroid to their resultant, along {axis}", offset, LENGTH)
            for axis, offset in zip("xy", self.offsets, strict=True)
        )
        return x, y

    def depth(self, design: Design) -> Term:
        box = self._bounds
        near = [c for c in self.member.margins(box) if not at_most(1.5 * design.h_ef.value, c)]
        if len(near) < 3:
            return design.h_ef
        spread = figure("s", max(box.right - box.left, box.top - box.bottom), LENGTH)
        lesser = formulas.three_edge_depth(design.h_ef, figure("c_a,max", max(near), LENGTH), spread)
        if at_most(design.h_ef.value, lesser.value):
            return design.h_ef
        count = "Three" if len(near) == 3 else "Four"
        return design.cite(lesser, "breakout", note=f"{count} edges lie nearer than 1.5 h_ef. {THREE_EDGES}")

    def area(self, reach: Value, symbol: str, reach_symbol: str, using: Term) -> Term:
        value = nan if isnan(reach) else projected_area(self.points, reach, self.member)
        whose = "each anchor" if self.suffix else "the anchor"
        meaning = f"Projected area: {reach_symbol} each way from {whose}, cut by the edges"
        return stated(symbol, meaning, value, AREA, using=(using,))


def together_and_apart(group: Group, forces: Mapping[int, float], spacing: float) -> list[Mapping[int, float]]:
    """All these anchors; then, if some stand too far apart to help each other, each set by itself."""
    anchors = list(forces)
    found = [] if isnan(spacing) else clusters([group.points[n] for n in anchors], spacing)
    return [forces, *({anchors[n]: forces[anchors[n]] for n in cluster} for cluster in found if len(found) > 1)]


def worst(found: Iterable[Found], check: Callable[[Found], Check]) -> Found:
    """The first, unless a later one is worse by more than rounding."""
    first, *others = found
    for other in others:
        if check(other).ratio > check(first).ratio * (1 + 1e-9):
            first = other
    return first
