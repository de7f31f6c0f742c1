"""The masonry that each bolt has to itself: its cone, and the half circle that its shear would break out of an edge."""

from collections.abc import Mapping, Sequence
from math import inf, pi
from typing import NamedTuple

import numpy as np

from app.engine.calc import OURS, Floats, Term, Value, round_up, stated
from app.engine.drawing.shapes import Point
from app.engine.layout.cuts import Cut, Cuts, towards
from app.engine.layout.surroundings import cone_area
from app.engine.model.base import Base
from app.engine.model.load import Repeat
from app.engine.records import replace
from app.engine.systems.concrete.checks.row import BESIDE, SIDE_NAMES, Cell, Sides, sides_pushed
from app.engine.systems.concrete.fastening import Notation
from app.engine.systems.concrete.geometry.boxes import SIDES, Box, Side, member_round, rows_from
from app.engine.systems.repeats import neighbours
from app.engine.systems.tms402 import formulas
from app.engine.systems.tms402.inputs import TmsInputs
from app.engine.units.display import show
from app.engine.units.kinds import AREA, LENGTH, Units

_NOTATION = Notation("u", "c", "t", "A_pt", "", "A_pv")
_HOW = "Each quarter circle is cut at a, to the side, and at the thickness t."
_SEGMENT = (
    "A cut at c takes r² (ω − sin ω cos ω) / 2 from it, with ω = acos(c / r); if the two cuts meet, a × t is left."
)


class Breakout(NamedTuple):
    """Of the worst bolt at one edge, or of each bolt of a row at its worst edge."""

    where: str
    share: Value  # of the whole shear on a connection, or of one bolt's in a row
    area: Term


class Setting(NamedTuple):
    cuts: Cuts  # a row for each bolt
    cone: Term
    edge: Term | None
    spacing: Term | None
    breakouts: list[Breakout]
    runs_along_edge: bool


def quarter_circle(radius: Value, side: Value, depth: Value) -> Floats:
    """What is left of one, within `side` and `depth` of its centre."""
    a, t = np.minimum(side, radius), np.minimum(depth, radius)
    lost = sum(radius**2 * np.arccos(c / radius) - c * np.sqrt(radius**2 - c**2) for c in (a, t)) / 2
    return np.asarray(np.where(a**2 + t**2 <= radius**2, a * t, pi * radius**2 / 4 - lost))


def shear_area(l_be: Term, before: Value, after: Value, thickness: Term) -> Term:
    r, t = l_be.value, float(thickness)
    quarters = [quarter_circle(r, side, t) for side in (before, after)]
    lost = pi * r**2 / 2 - quarters[0] - quarters[1]
    if np.all(lost <= 1e-9 * r**2):
        return formulas.half_circle(l_be)

    def added_up(index: int, units: Units) -> str:
        def at(value: Value) -> float:
            return float(np.broadcast_to(value, np.shape(lost) or 1)[index])

        parts = (
            f"with {f'a = {show(at(side), LENGTH, units)}' if at(side) < at(r) else 'no side cut'}, "
            f"{show(pi * at(r) ** 2 / 4 - at(left), AREA, units)}"
            for side, left in zip((before, after), quarters, strict=True)
        )
        return f"Here t = {show(t, LENGTH, units)}, and they lose: {'; '.join(parts)}."

    cut = stated(
        "A_cv",
        "Area lost to side edges, neighbours and the far face",
        lost[()],
        AREA,
        OURS,
        f"{_HOW} {_SEGMENT}",
        (thickness,),
    )
    return formulas.cut_half_circle(l_be, replace(cut, detail=added_up))


def _worst_cone(cuts: Cuts, radius: Term) -> Term:
    row = int(cuts.area(float(radius)).argmin())
    one = slice(row, row + 1)
    return cone_area(
        replace(cuts, nx=cuts.nx[one], ny=cuts.ny[one], distance=cuts.distance[one], known=cuts.known[one]), radius
    )


def in_base(
    anchor: TmsInputs, base: Base, thickness: Term, forces: Mapping[str, Term], repeat: Repeat | None
) -> Setting:
    points = anchor.placed()
    (x, y), member = np.array(points).T, member_round(points, base.edges)
    sides = [side for side in SIDES if abs(getattr(member, side.name)) < inf]
    cuts = [
        Cut(
            side.sign * (1.0 - side.axis),
            side.sign * float(side.axis),
            np.array([member.distance(side, point) for point in points]),
            True,
        )
        for side in sides
    ]
    for n in range(len(points) if len(points) > 1 else 0):
        is_self = np.arange(len(points)) == n
        cuts.append(towards(np.where(is_self, inf, x[n] - x), y[n] - y, 0.5, False))
    around = Cuts.of(len(points), [*cuts, *neighbours(repeat, x, y)])
    nearest, closest = float(around.edge().min()), float(around.neighbour().min())
    shear = [float(forces.get(key, 0.0)) for key in ("shear_x", "shear_y")]
    pushed = [side for side in sides if side.sign * shear[side.axis] > 0]
    return Setting(
        around,
        _worst_cone(around, anchor.term("embedment")),
        stated("c", "Distance to the nearest edge", nearest, LENGTH) if nearest < inf else None,
        stated("s", "Distance between the closest bolts", closest, LENGTH) if closest < inf else None,
        [_front_row(points, member, side, thickness, repeat) for side in pushed],
        any(shear[1 - side.axis] and side not in pushed for side in sides),
    )


def _front_row(points: Sequence[Point], member: Box, side: Side, thickness: Term, repeat: Repeat | None) -> Breakout:
    """It takes all the shear, in equal shares."""
    distances = {n: member.distance(side, point) for n, point in enumerate(points)}
    along, distance = np.sort([points[n][1 - side.axis] for n in rows_from(distances)[0]]), min(distances.values())
    box, (start, end) = Box.round(points), member.span(1 - side.axis)
    gap = repeat.gaps(box.right - box.left, box.top - box.bottom)[1 - side.axis] if repeat else inf
    low, high = box.span(1 - side.axis)
    bounds = np.array([max(start, low - gap / 2), *(along[1:] + along[:-1]) / 2, min(end, high + gap / 2)])
    before, after = along - bounds[:-1], bounds[1:] - along
    depth = float(np.nan_to_num(float(thickness), nan=distance))
    n = int((quarter_circle(distance, before, depth) + quarter_circle(distance, after, depth)).argmin())
    carried = max(float(round_up(distance / (repeat.across, repeat.up)[side.axis])), 1.0) if repeat else 1.0
    l_be = stated("l_be", f"Distance to the {side.name} edge", distance, LENGTH)
    return Breakout(
        f"towards the {side.name} edge",
        carried / len(along),
        shear_area(l_be, float(before[n]), float(after[n]), thickness),
    )


def in_row(anchor: TmsInputs, cuts: Cuts, thickness: Term, forces: Mapping[str, Term]) -> Setting:
    beam = anchor.bond_beam
    if beam:
        guards = np.broadcast_to(cuts.guards, cuts.free.shape)
        known = [
            Cut(cuts.nx[:, n], cuts.ny[:, n], cuts.distance[:, n], bool(free), bool(guards[n]))
            for n, free in enumerate(cuts.free)
        ]
        bounds = [Cut(0.0, -1.0, float(beam.below), True), Cut(0.0, 1.0, float(beam.above), True)]
        cuts = Cuts.of(len(cuts.known), [*known, *bounds], cuts.known)
    cell, pushed = Cell.of(cuts, None, _NOTATION), sides_pushed(forces)
    bolts = np.arange(len(cuts.known))

    def at(side: Sides) -> Breakout:
        l_be = stated("l_be", "Edge distance", cell.edges[side, bolts], LENGTH)
        l_be = replace(l_be, detail=lambda index, _: f"The weakest is {SIDE_NAMES[side[index]]}.")
        before, after = cell.room[BESIDE[side].T, bolts]
        return Breakout("", cell.carried(side), shear_area(l_be, before, after, thickness))

    trials = {side: at(np.full(len(bolts), side)) for side in np.flatnonzero(pushed)}
    each = [np.nan_to_num(trial.area.value / trial.share) for trial in trials.values()]
    breakouts = [at(np.array(list(trials))[np.argmin(each, axis=0)])] if trials else []
    cone = cone_area(cuts, anchor.term("embedment"))
    return Setting(
        cuts, cone, cell.edge.called("c"), cell.spacing.called("s"), breakouts, bool(pushed.any() and not pushed.all())
    )
