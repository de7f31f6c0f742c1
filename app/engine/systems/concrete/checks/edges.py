"""What a connection's shear would break out of an edge."""

from collections.abc import Callable, Sequence
from math import inf
from typing import NamedTuple

from app.engine.calc import Check, Table, Term, at_most, round_up, stated
from app.engine.records import replace
from app.engine.systems.concrete import formulas
from app.engine.systems.concrete.checks.footprint import Wedge, cone_reach, narrow_note
from app.engine.systems.concrete.checks.group import Group
from app.engine.systems.concrete.checks.modes import mode
from app.engine.systems.concrete.fastening import Fastening
from app.engine.systems.concrete.formulas import figure
from app.engine.systems.concrete.geometry.boxes import SIDES, Interval, Side, merged
from app.engine.units.display import show, show_utilisation
from app.engine.units.kinds import FORCE, LENGTH, Units


class EdgeCase(NamedTuple):
    """One row of anchors, against one edge."""

    check: Check
    side: Side
    anchors: tuple[int, ...]
    c_a1: Term  # as it was used
    spans: list[Interval]  # of the breakout, along the edge


def edge_case(
    fastening: Fastening,
    group: Group,
    side: Side,
    anchors: tuple[int, ...],
    shear: float,
    line: float | None,
    strength: Callable[[Wedge], Term],
) -> EdgeCase:
    """`line` is where along the edge the shear points at it; none if it runs along it."""
    called = group.notation.edge_called
    along, (start, end) = [group.points[n][1 - side.axis] for n in anchors], group.member.span(1 - side.axis)
    first, last = min(along), max(along)
    distance = min(group.member.distance(side, group.points[n]) for n in anchors)
    c_a1, sides = (
        stated(called("1"), f"Distance to the {side.name} edge", distance, LENGTH),
        (first - start, end - last),
    )
    if not at_most(1.5 * distance, max(*sides, fastening.concrete.thickness or inf, (last - first) / 2)):
        widest = figure(called("2,max"), max(sides), LENGTH, "Distance to the farther side edge")
        spread = figure("s", last - first, LENGTH, "Spread along the edge")
        narrow = formulas.narrow_edge(c_a1, widest, fastening.h_a, spread)
        c_a1 = fastening.cite(narrow, "edge breakout", called("1").replace("c", "c′"), note=narrow_note(group.notation))
    width, spans = _width(group, side, along, c_a1)
    c_a2 = stated(called("2"), "Distance to the nearer side edge", min(sides), LENGTH) if min(sides) < inf else None
    offset = 0.0 if line is None else abs(min(max(line, first), last) - sum(along) / len(along))
    e_V = stated("e′_V", "From these anchors' centroid to the shear", offset, LENGTH) if offset > 1e-6 else None
    named = group.named(anchors)
    note, pitch = group.torsion_note, (group.repeat.across, group.repeat.up)[side.axis] if group.repeat else inf
    if (carried := max(int(round_up(distance / pitch)), 1)) > 1:
        note = f"It takes the shear of {carried} connections: its own, and those less than its edge distance behind it."
    demand = group.shear_on("e", f"Shear on {named or 'the anchors'}, for this edge", carried * shear, note)
    where = f"{'along' if line is None else 'towards'} the {side.name} edge" + (f", {named}" if named else "")
    capacity = strength(Wedge(c_a1, width, c_a2, e_V, suffix="g" if len(anchors) > 1 else ""))
    return EdgeCase(mode("edge_breakout", demand, capacity, where), side, anchors, c_a1, spans)


def _width(group: Group, side: Side, along: list[float], c_a1: Term) -> tuple[Term, list[Interval]]:
    reach, (start, end) = cone_reach(c_a1), group.room.span(1 - side.axis)
    spans = merged((max(place - float(reach), start), min(place + float(reach), end)) for place in along)
    if len(spans) > 1:

        def added_up(index: int, units: Units) -> str:
            return f"Its parts are {' + '.join(show(high - low, LENGTH, units) for low, high in spans)}."

        width = stated(
            "b", formulas.width_of_one.meaning, sum(high - low for low, high in spans), LENGTH, using=(reach,)
        )
        return replace(width, detail=added_up), spans
    flanks = [flank for flank in SIDES if flank.axis != side.axis]
    before, after = (group.extent(flank, at, reach) for flank, at in zip(flanks, (min(along), max(along)), strict=True))
    if spread := max(along) - min(along):
        return formulas.width_of_line(before, figure("s", spread, LENGTH, "Spread along the edge"), after), spans
    return formulas.width_of_one(before, after), spans


def edge_table(fastening: Fastening, cases: Sequence[EdgeCase], strength_symbol: str) -> Table:
    rows = tuple(
        (
            case.check.where.capitalize(),
            fastening.length(float(case.c_a1)) + (" (narrow and thin)" if case.c_a1.formula else ""),
            show(float(case.check.demand), FORCE, fastening.units),
            show(float(case.check.capacity), FORCE, fastening.units),
            show_utilisation(case.check.utilisation()),
        )
        for case in cases
    )
    symbols = fastening.notation.edge_called("1"), fastening.notation.force("V"), strength_symbol
    return Table("Edge breakout at each edge. The worst is worked below.", ("Shear", *symbols, "Utilisation"), rows)
