"""A row in a wall or a bond beam. Each anchor has what lies up to half-way to its neighbours."""

from collections.abc import Callable, Mapping

import numpy as np
from numpy.typing import NDArray

from app.engine.calc import Check, Floats, Term, at_most, round_up, stated, unchecked
from app.engine.layout.cuts import Cuts
from app.engine.layout.surroundings import Surroundings
from app.engine.records import cached_property, record, replace
from app.engine.systems.concrete import formulas
from app.engine.systems.concrete.checks.footprint import THREE_EDGES, Wedge, narrow_note, relative_breakout
from app.engine.systems.concrete.fastening import Fastening, Notation
from app.engine.systems.concrete.formulas import figure
from app.engine.systems.concrete.geometry.boxes import SIDES, Side
from app.engine.units.kinds import AREA, LENGTH, Units

FAR = 1e6  # mm: stands in for no edge, so that every printed number is finite
_TOUCHING = 1e-3  # mm: stands in for an anchor that is off the concrete
SIDE_NAMES = ("the end or jamb on the left", "the end or jamb on the right", "the edge below", "the edge above")
BESIDE = np.array([(2, 3), (2, 3), (0, 1), (0, 1)])  # the two sides that flank each
_BEHIND = np.array([1, 0, 3, 2])


Sides = NDArray[np.intp]  # for each anchor, a row of `Cell.edges`


@record
class Cell:
    """A `Footprint` for each anchor. The arrays have a row for each of left, right, bottom and top."""

    notation: Notation
    edges: Floats
    halves: Floats  # half-way to a neighbour
    spacing: Term
    suffix = ""
    eccentricity = None
    bays = 1, 0.0

    @staticmethod
    def of(cuts: Cuts, beam: tuple[float, float] | None, notation: Notation) -> "Cell":
        """`beam` is how far the bond beam reaches below and above the row."""
        edges = np.clip(cuts.clearance(free=True), _TOUCHING, FAR)
        if beam:
            edges[2:] = np.minimum(edges[2:], np.reshape(beam, (2, 1)))
        halves = np.clip(np.minimum(cuts.clearance(free=False), cuts.known), _TOUCHING, FAR)
        symbol = notation.nearest_edge.replace("c", "s")
        spacing = stated(symbol, "Distance to the nearest anchor", np.minimum(cuts.neighbour(), FAR), LENGTH)
        return Cell(notation, edges, halves, spacing)

    @cached_property
    def room(self) -> Floats:
        return np.minimum(self.edges, self.halves)

    @cached_property
    def edge(self) -> Term:
        return stated(self.notation.nearest_edge, "Distance to the nearest edge", self.edges.min(axis=0), LENGTH)

    def depth(self, fastening: Fastening) -> Term:
        """The three-edge rule is for a lone anchor. Beside a neighbour it is used only where it gives less."""
        h_ef = fastening.h_ef
        near = ~np.asarray(at_most(1.5 * h_ef.value, self.edges))
        reached, three = np.where(near, self.edges, 0), near.sum(axis=0) >= 3
        alone = at_most(1.5 * h_ef.value, self.halves.min(axis=0))
        own = np.where(three, reached.max(axis=0) / 1.5, h_ef.value)
        # A group between two ends has three edges though no one anchor has. Its s + 2 c_a,max spans the whole length,
        # so its h′_ef is at least a sixth of that.
        of_group = np.maximum(self.edges[:2].sum(axis=0) / 6, reached[2:].max(axis=0) / 1.5)
        lesser = np.where(near[2:].any(axis=0) & ~alone, np.minimum(own, of_group), own)
        if not (lesser < h_ef.value).any():
            return h_ef
        with_rule, without = (relative_breakout(fastening, self, h) for h in (figure("h′_ef", lesser, LENGTH), h_ef))
        used = np.where(alone | (with_rule < without), lesser, h_ef.value)

        def why(index: int, units: Units) -> str:
            if used[index] < own[index]:
                return (
                    "These anchors together lie near three edges, so this is the least that the rule could give them: "
                    "a sixth of the length between the ends, or the edge distance above or below over 1.5."
                )
            if used[index] < h_ef.value:
                return f"Three edges lie nearer than 1.5 h_ef, so this is the farthest of them over 1.5. {THREE_EDGES}"
            return "For this anchor it is h_ef."

        return replace(stated("h′_ef", "Embedment for breakout", used, LENGTH, fastening.refs["breakout"]), detail=why)

    def area(self, reach: Term, symbol: str) -> Term:
        sides = zip(SIDES, np.minimum(self.room, reach.value), strict=True)
        area = formulas.area_of_one(*(_extent(side, extent, reach) for side, extent in sides))
        if np.isnan(reach.value).any():
            return stated(symbol, "Projected area", area.value, AREA, using=(reach,))
        return area.called(
            symbol, f"Projected area, {reach.symbol} each way or to an edge, or half-way to the next anchor"
        )

    def carried(self, side: Sides) -> Floats:
        """The anchor nearest to an end also takes the shear of those less than its edge distance behind it."""
        anchors = np.arange(len(side))
        distance = self.edges[side, anchors]
        is_front = (side < 2) & (distance < 2 * self.halves[side, anchors])
        return np.where(is_front, np.maximum(round_up(distance / (2 * self.halves[_BEHIND[side], anchors])), 1), 1)

    def weakest(self, strength: Callable[[Sides], Term], within: float = FAR) -> Sides:
        """Each anchor's weakest edge, among those that are nearer than `within` if it has any."""
        each = np.nan_to_num([strength(np.full(self.edges.shape[1], side)).value for side in range(4)])
        near = self.edges < within
        return np.asarray(np.where(np.where(near.any(axis=0), near, self.edges < FAR), each, np.inf).argmin(axis=0))

    def wedge(self, fastening: Fastening, side: Sides, pushing: NDArray[np.bool_]) -> Wedge:
        anchors, flanks, called = np.arange(len(side)), BESIDE[side].T, self.notation.edge_called
        distance, beside, c_1 = self.edges[side, anchors], self.edges[flanks, anchors], called("1")
        used = np.minimum(distance, np.maximum(beside.max(axis=0), fastening.concrete.thickness or FAR) / 1.5)

        def which(index: int, units: Units) -> str:
            way = "towards" if pushing[index] else "along"
            words = f"The weakest is {SIDE_NAMES[side[index]]}, with the shear {way} it."
            if used[index] < distance[index]:
                lesser = c_1.replace("c", "c′")
                words += f" It is {fastening.length(distance[index])} away, but {lesser} applies. "
                words += narrow_note(self.notation)
            return words

        c_a1 = replace(
            stated(c_1, "Edge distance for breakout", used, LENGTH, fastening.refs["edge breakout"]), detail=which
        )
        before, after = np.minimum(self.room[flanks, anchors], 1.5 * used)
        meaning = f"Width along the edge, 1.5 {c_1} each way or to a side edge, or half-way to the next anchor"
        width = formulas.width_of_one(figure("a_1", before, LENGTH), figure("a_2", after, LENGTH))
        c_a2 = np.minimum(beside.min(axis=0), 1.5 * used)
        return Wedge(
            c_a1,
            width.called(meaning=meaning),
            stated(called("2"), f"Distance to the side edge, up to 1.5 {c_1}", c_a2, LENGTH),
        )


def _extent(side: Side, extent: Floats, reach: Term) -> Term:
    return replace(figure(f"a_{side.name}", extent, LENGTH), arguments=(reach,))


def sides_pushed(forces: Mapping[str, Term]) -> NDArray[np.bool_]:
    """For left, right, bottom and top. In a wall, each shear acts both ways."""
    return np.array(["shear_x" in forces] * 2 + ["shear_y" in forces] * 2)


def whole_row_shear(
    fastening: Fastening,
    cell: Cell,
    around: Surroundings,
    forces: Mapping[str, Term],
    strength: Callable[[Wedge], Term],
    reach: float = FAR,
) -> list[Check]:
    """Each breakout towards an end within `reach` takes the shear of all that stand before it.

    That is the member's strength in its own plane, so the wall answers for it.
    """
    if "shear_x" not in forces or fastening.anchor.bars_carry_shear or not around.as_set_out:
        return []
    cuts = around.cuts
    level = cuts.free & (np.abs(cuts.ny) < 1e-9) & (cuts.distance < FAR)  # the wall's ends, and jambs beside the row
    x = np.where(level & (cuts.nx < 0), cuts.distance, 0.0).max(axis=1)
    shear, order = np.broadcast_to(np.abs(forces["shear_x"].value), x.shape), np.argsort(x)
    summed, holds = np.append(0.0, np.cumsum(shear[order])), np.ones(len(x), dtype=bool)
    for way in (-1.0, 1.0):
        to_end = np.where(level & (cuts.nx * way > 0), cuts.distance, FAR).min(axis=1)
        low, high = np.sort([x, x + way * to_end], axis=0)
        gathered = (
            summed[np.searchsorted(x[order], high + _TOUCHING)] - summed[np.searchsorted(x[order], low - _TOUCHING)]
        )
        c_1 = np.clip(to_end, _TOUCHING, np.maximum(cell.edges[2:].max(axis=0), fastening.thickness) / 1.5)
        beside = np.minimum(cell.edges[2:], 1.5 * c_1)
        wedge = Wedge(
            figure("", c_1, LENGTH), figure("", beside.sum(axis=0), LENGTH), figure("", beside.min(axis=0), LENGTH)
        )
        holds &= (to_end >= reach) | ~(gathered > strength(wedge).value)
    finding = "With no bars along it, the row's whole shear would break out the end of the concrete."
    cure, field = "Lessen the shear, or confirm that bars are designed to carry it.", ("anchor", "bars_carry_shear")
    need = unchecked("row_shear", "Shear of the whole row", cure, field, "wall_stability", finding)
    return [] if holds.all() else [need]
