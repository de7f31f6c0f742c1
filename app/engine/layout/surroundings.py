"""What a wall offers the anchors of one item."""

from collections import Counter
from functools import partial
from math import acos, atan2, cos, pi, sin, sqrt
from typing import Literal

import numpy as np

from app.engine.calc import OURS, PI, Term, anywhere, formula, stated
from app.engine.calc.quantities import Area, Length
from app.engine.layout.cuts import Cuts
from app.engine.model.base import Leaf
from app.engine.model.joists import Joists
from app.engine.paths import Path
from app.engine.records import record
from app.engine.units.display import show, show_number
from app.engine.units.kinds import AREA, LENGTH, Units

_LONE = "A cut at c removes r² (ω − sin ω cos ω), with ω = acos(c / r) in radians."
_MET = (
    "One that meets another, and runs from s_1 to s_2 along its line, removes (r² θ − c (s_2 − s_1)) / 2, "
    "with θ = atan(s_2 / c) − atan(s_1 / c)."
)


@formula("A_pt", "Projected area of the cone")
def whole_cone(l_b: Length) -> Area:
    return PI * l_b**2


@formula("A_pt", "Projected area of the cone, on masonry and clear of its neighbours")
def cut_cone(l_b: Length, A_cut: Area) -> Area:
    return PI * l_b**2 - A_cut


def cone_area(cuts: Cuts, radius: Term) -> Term:
    """For each anchor, the part of the circle that lies on masonry and is nearer to it than to its neighbours."""
    r = float(radius.value)
    lost = pi * r**2 - cuts.area(r)
    if not anywhere(lost > 1e-9 * r**2):
        return whole_cone(radius)

    meaning, sums = "Area lost to edges and neighbours", partial(cut_arithmetic, cuts, r)
    return cut_cone(radius, Term("A_cut", meaning, np.maximum(lost, 0.0), AREA, OURS, detail=sums))


def cut_arithmetic(cuts: Cuts, radius: float, index: int, units: Units) -> str:
    """Each part of A_cut, so that a checker can add them up."""
    if cuts.distance[index].min() <= 0:
        return "The anchor stands on an edge, or on another anchor."
    r, pieces = cuts.pieces(index, radius)

    def size(length: float) -> str:
        return show_number(length / LENGTH.unit(units).size)

    parts, rules = Counter[str](), dict[str, None]()
    if r < radius:
        ring = show(pi * (radius**2 - r**2), AREA, units)
        parts[f"beyond r = {show(r, LENGTH, units)}, among more cuts, π ({size(radius)}² − {size(r)}²) = {ring}"] += 1
    for column, c, start, end, area in pieces:
        what = (
            "edge"
            if cuts.free[column]
            else "half-way to a neighbour"
            if cuts.shared[column]
            else "another row or a step"
        )
        if abs(end - start - 2 * sqrt(r**2 - c**2)) < 1e-6 * r:
            ω = acos(c / r)
            sums, rule = f"{size(r)}² × ({ω:.4f} − {sin(ω):.4f} × {cos(ω):.4f})", _LONE
        else:
            low, high = (start, end) if start + end > 0 else (-end, -start)
            turn = atan2(high, c) - atan2(low, c)
            sums, rule = (
                f"s = {size(low)} to {size(high)}, ({size(r)}² × {turn:.4f} − {size(c)} × {size(high - low)}) / 2",
                _MET,
            )
        parts[f"c = {show(c, LENGTH, units)} ({what}), {sums} = {show(area, AREA, units)}"] += 1
        rules[rule] = None
    listed = "; ".join(
        f"{part}{'' if n == 1 else ', twice' if n == 2 else f', {n} times'}" for part, n in parts.items()
    )
    return " ".join((*rules, f"Here: {listed}.")) if parts else "Nothing cuts this anchor's cone."


@record
class Surroundings:
    """Values are per anchor as set out, or per trial spacing for the typical anchor. A system need not know which."""

    use: Literal["row", "field"]
    leaves: tuple[Leaf, ...]
    cuts: Cuts
    spacing: Term  # along the wall
    vertical: Term | None = None  # between a field's rows
    joists: Joists | None = None  # of a row's level, or the rafters of a verge
    joists_path: Path = ()  # where they are entered, as `missing` takes it
    lowered: float = 0.0  # how far a row stands below its level, which is its joists' mid-depth
    width: Term | None = None  # of wall that each anchor of a row holds
    as_set_out: bool = False  # these are no typical anchors
    shifted: bool = False  # every other row of a field is, by half the spacing
    leaves_tied: bool = False  # a field ties the leaves over the whole wall

    @property
    def between_rows(self) -> Term:
        assert self.vertical is not None
        return self.vertical

    def cone(self, radius: Term) -> Term:
        return cone_area(self.cuts, radius)

    def edge(self) -> Term:
        return stated("c", "Distance to the nearest edge", np.maximum(self.cuts.edge(), 0.0), LENGTH)

    def neighbour(self) -> Term:
        return stated("s_n", "Distance to the nearest anchor", self.cuts.neighbour(), LENGTH)
