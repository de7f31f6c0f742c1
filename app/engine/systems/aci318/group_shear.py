"""A connection's checks in shear."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import accumulate, pairwise
from math import hypot, inf
from typing import NamedTuple

from app.engine.calc import OURS, Check, Entry, Table, Term, at_most, stated
from app.engine.model.connection_load import resultant
from app.engine.systems.aci318 import formulas, modes, steel
from app.engine.systems.aci318.checks import mode
from app.engine.systems.aci318.design import Design, figure
from app.engine.systems.aci318.geometry import SIDES, Interval, Side, merged, rows_from
from app.engine.systems.aci318.group import Group, Patch, together_and_apart, worst
from app.engine.units.display import show, show_utilisation
from app.engine.units.kinds import FORCE, LENGTH

_TORSION = "Under torsion, forces that point opposite ways do not cancel."


class EdgeCase(NamedTuple):
    """One row of anchors, against one edge."""

    check: Check
    side: Side
    anchors: tuple[int, ...]
    c_a1: Term  # as it was used
    spans: list[Interval]  # of the breakout, along the edge


class Shear:
    def __init__(self, design: Design, group: Group) -> None:
        self.design, self.group = design, group
        given = [group.forces[key] for key in ("shear_x", "shear_y") if key in group.forces]
        if len(given) == 2:
            self.whole = resultant(*given).called("V_ua", "Factored shear, resultant")
        else:
            self.whole = stated("V_ua", "Factored shear", abs(given[0].value) if given else 0.0, FORCE)
        self._on_back_row = 0.0  # the most that one anchor takes where a back row is counted on for all the shear
        self.cases = [case for side in SIDES if abs(getattr(group.member, side.name)) < inf for case in self._at(side)]
        self.governing = worst(self.cases, lambda case: case.check) if self.cases else None

    def entries(self) -> Iterator[Entry]:
        most = max(self.group.shear_sizes)
        note = "The back row is counted on for all the shear." if self._on_back_row > most else ""
        demand = self._demand("V_ua,i", "Shear on the most loaded anchor", max(most, self._on_back_row), note)
        yield mode("steel_shear", demand, steel.in_shear(self.design))
        if len(self.cases) > 1:
            yield self._table()
        yield self.governing.check if self.governing else "No shear points at an edge or runs along one."
        yield self._pryout()

    def _demand(self, symbol: str, meaning: str, value: float, note: str = "") -> Term:
        if abs(value - self.whole.value) <= 1e-9 * value:
            return self.whole
        return stated(symbol, meaning, value, FORCE, OURS if note == _TORSION else "", note)

    def _pryout(self) -> Check:
        design, group = self.design, self.group
        sizes = dict(enumerate(group.shear_sizes))
        arm = abs(group.force("torsion")) / sum(sizes.values()) / (self.whole.value or inf)
        offsets = arm * abs(group.force("shear_y")), arm * abs(group.force("shear_x"))
        sets = together_and_apart(group, sizes, 3 * design.h_ef.value)
        if design.bonded:
            sets += together_and_apart(group, sizes, 2 * design.bond_reach.value)[1:]
        checks = []
        for forces in sets:
            patch, where = Patch.of(group, forces, offsets if forces is sizes else (0.0, 0.0)), group.named([*forces])
            note = _TORSION if group.force("torsion") else ""
            demand = self._demand("V_ua,g", f"Shear on {where or 'all the anchors'}", sum(forces.values()), note)
            checks.append(mode("pryout", demand, modes.pryout_strength(design, patch), where))
        return worst(checks, lambda check: check)

    def _at(self, side: Side) -> Iterator[EdgeCase]:
        """Towards the edge for the anchors that push at it; along it, unless they all do."""
        shears = self.group.shears
        pushes = {n: push for n, shear in enumerate(shears) if (push := side.sign * shear[side.axis]) > 0}
        total = max(self.whole.value, self._acting(side, range(len(shears))))
        if pushes:
            yield from self._rows(side, pushes, total, towards=True)
        if any(shear[1 - side.axis] for shear in shears) and len(pushes) < len(shears):
            yield from self._rows(side, dict(enumerate(self.group.shear_sizes)), total, towards=False)

    def _acting(self, side: Side, anchors: Iterable[int]) -> float:
        """What these anchors themselves put on an edge. Opposite forces do not cancel."""
        shears = [self.group.shears[n] for n in anchors]
        pushing = sum(max(side.sign * shear[side.axis], 0.0) for shear in shears)
        return hypot(pushing, max(sum(max(way * shear[1 - side.axis], 0.0) for shear in shears) for way in (1, -1)))

    def _rows(self, side: Side, forces: Mapping[int, float], total: float, towards: bool) -> list[EdgeCase]:
        """Unless the rows share the shear, only the worst: as a rule, the front one."""
        group, cases = self.group, []
        distances = {n: group.member.distance(side, group.points[n]) for n in forces if forces[n]}
        line = sum(force * group.points[n][1 - side.axis] for n, force in forces.items()) / sum(forces.values())
        for row, shear in self._shares(side, distances, total):
            own = {n: forces[n] for n in row}
            for part in together_and_apart(group, own, 3 * distances[row[0]]):
                weight = sum(part.values())
                at = sum(force * group.points[n][1 - side.axis] for n, force in part.items()) / weight
                at = line if part is own else at
                share = max(shear * weight / sum(own.values()), self._acting(side, part))
                cases.append(self._case(side, tuple(part), share, at if towards else None))
        return [worst(cases, lambda case: case.check)] if self.design.anchor.shear_rows == "front" else cases

    def _shares(self, side: Side, distances: dict[int, float], total: float) -> list[tuple[list[int], float]]:
        """The rows to check, each with its shear."""
        rows, choice, sizes = rows_from(distances), self.design.anchor.shear_rows, self.group.shear_sizes
        whole = sum(sizes[n] for n in distances)
        shared = [
            (row, max(total * sum(sizes[n] for n in so_far) / whole, self._acting(side, so_far)))
            for row, so_far in zip(rows, accumulate(rows), strict=True)
        ]
        if choice == "front":
            # A row behind may still be the weaker: nearer to a corner, or in a narrow and thin member.
            return [(rows[0], total), *shared[1:]]
        gaps = (distances[behind[0]] - distances[before[0]] for before, behind in pairwise(rows))
        if choice == "shared" and not all(at_most(distances[rows[0][0]], gap) for gap in gaps):
            return [(row, total) for row in rows]
        if len(rows) > 1:
            self._on_back_row = max(self._on_back_row, total / len(rows[-1]))
        return shared if choice == "shared" else shared[-1:]

    def _case(self, side: Side, anchors: tuple[int, ...], shear: float, line: float | None) -> EdgeCase:
        """`line` is where along the edge the shear points at it; none if it runs along it."""
        design, group, rule = self.design, self.group, "edge breakout"
        along, (start, end) = [group.points[n][1 - side.axis] for n in anchors], group.member.span(1 - side.axis)
        first, last = min(along), max(along)
        distance = min(group.member.distance(side, group.points[n]) for n in anchors)
        c_a1, sides = stated("c_a1", f"Distance to the {side.name} edge", distance, LENGTH), (first - start, end - last)
        if not at_most(1.5 * distance, max(*sides, design.h_a.value, (last - first) / 2)):
            widest, spread = figure("c_a2,max", max(sides), LENGTH), figure("s", last - first, LENGTH)
            c_a1 = design.cite(formulas.narrow_edge(c_a1, widest, design.h_a, spread), rule, note=modes.NARROW)
        reach = 1.5 * c_a1.value
        spans = merged((max(place - reach, start), min(place + reach, end)) for place in along)
        meaning = f"Width along the edge: 1.5 {c_a1.symbol} each way from each anchor, cut by the side edges"
        width = stated("b", meaning, sum(high - low for low, high in spans), LENGTH, using=(c_a1,))
        wedge = modes.Wedge(c_a1, width, None, suffix="g" if len(anchors) > 1 else "")
        if line is None:
            wedge = wedge._replace(direction=design.factor("k_par", "Shear along the edge, with ψ_ed,V = 1", 2.0, rule))
        else:
            if min(sides) < inf:
                wedge = wedge._replace(c_a2=stated("c_a2", "Distance to the nearer side edge", min(sides), LENGTH))
            if (offset := abs(min(max(line, first), last) - sum(along) / len(along))) > 1e-6:
                offset_term = stated("e′_V", "From these anchors' centroid to the shear", offset, LENGTH)
                wedge = wedge._replace(eccentricity=offset_term)
        named = group.named(anchors)
        note = _TORSION if group.force("torsion") else ""
        demand = self._demand("V_ua,e", f"Shear on {named or 'the anchors'}, for this edge", shear, note)
        where = f"{'along' if line is None else 'towards'} the {side.name} edge" + (f", {named}" if named else "")
        check = mode("edge_breakout", demand, modes.edge_strength(design, wedge), where)
        return EdgeCase(check, side, anchors, c_a1, spans)

    def _table(self) -> Table:
        design = self.design
        rows = tuple(
            (
                case.check.where.capitalize(),
                design.length(case.c_a1.value) + (" (narrow and thin)" if case.c_a1.formula else ""),
                show(case.check.demand.value, FORCE, design.units),
                show(case.check.capacity.value, FORCE, design.units),
                show_utilisation(case.check.utilisation()),
            )
            for case in self.cases
        )
        title = "Edge breakout at each edge. The worst is worked below."
        return Table(title, ("Shear", "c_a1", "V_ua", "φV_cb", "Utilisation"), rows)
