"""One leaf of one strip, as the rigid blocks that it cracks into: their weights, and what stands on them."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from app.engine.building.parts import Level
from app.engine.building.wall import Wall
from app.engine.calc import OURS, Term, formula, stated
from app.engine.calc.quantities import Force, Length, LineLoad, Number, Span, UnitWeight, WallArea, WallMoment
from app.engine.forms.problems import refusal
from app.engine.items.loading import thickest_masonry
from app.engine.items.panel.arithmetic import Face
from app.engine.items.panel.strips import Strip
from app.engine.layout.outline import SLACK
from app.engine.model.base import BRICK_WEIGHT, Leaf
from app.engine.records import cached_property, record, replace
from app.engine.units.display import show_decimal
from app.engine.units.kinds import FORCE, LENGTH, LINE_LOAD, SPAN, UNIT_WEIGHT, WALL_AREA, WALL_MOMENT, Units


@formula("W", "Weight")
def weight(γ_w: UnitWeight, t: Length, A: WallArea) -> Force:
    return γ_w * t * A


@formula("W", "Weight")
def plain_weight(γ_w: UnitWeight, t: Length, B: Span, h: Span) -> Force:
    return γ_w * t * B * h


@formula("P", "Overburden: the masonry above, and the floors and roof", OURS)
def with_floors(W_a: Force, g_k: LineLoad, B: Span) -> Force:
    return W_a + g_k * B


@formula("e_p", "Eccentricity of the overburden, taken adversely", OURS)
def eccentricity(M_p: WallMoment, P: Force) -> Length:
    return -M_p / P


@formula("e_b", "From the centre to the pivot at the foot")
def pivot(k_b: Number, t: Length) -> Length:
    return k_b * t


def net_area(symbol: str, meaning: str, area: float, face: Face, using: tuple[Term, ...] = ()) -> Term:
    def arithmetic(_: int, units: Units) -> str:
        sums = face.area(units)
        return f"{'Less openings: ' * ('−' in sums)}{sums}."

    return Term(symbol, meaning, area, WALL_AREA, arguments=using, detail=arithmetic)


class Block(NamedTuple):
    weight: Term
    arm: Term  # from its support to its centroid


class _Stretch(NamedTuple):
    """Of the masonry between a panel's head and the eaves, in one thickness."""

    thickness: float
    area: float
    face: Face


@record
class Body:
    wall: Wall
    strip: Strip
    index: int  # among the wall's leaves in this panel
    leaf: Leaf  # at its least thickness in the panel
    unit_weight: Term
    floors: tuple[Level, ...]  # those that bear on it, at and above its head
    mark: str  # what tells its symbols from another leaf's; empty if it is alone
    is_free: bool  # at its top, so that nothing stands on it

    def own(self, term: Term, symbol: str = "", meaning: str = "") -> Term:
        """The term under a symbol that names this leaf."""
        symbol = symbol or term.symbol
        if not self.mark:
            return term.called(symbol, meaning)
        marked = f"{symbol}{',' if '_' in symbol else '_'}{self.mark}"
        return term.called(marked, f"{meaning or term.meaning}, leaf {self.mark}")

    @cached_property
    def density(self) -> Term:
        return self.own(self.unit_weight)

    @cached_property
    def thickness(self) -> Term:
        return self.own(stated("t", "Thickness", float(self.leaf.thickness), LENGTH))

    @cached_property
    def height(self) -> Term:
        return stated("h", "Height of the panel", self.strip.height, SPAN)

    @cached_property
    def width(self) -> Term:
        return stated("B", "Width of the strip", self.strip.width, SPAN)

    @cached_property
    def pier(self) -> Term:
        return self.width if self.strip.is_plain else stated("b_p", "Width of its pier", self.strip.pier, SPAN)

    def face(self, height: float, from_top: bool = False) -> Face:
        """So much of it, from its foot or from its head."""
        low = self.strip.head - height if from_top else self.strip.foot
        return Face(self.strip, low, low + height, from_top)

    def _block(self, name: str, words: str, height: Term, area: float, arm: float, from_top: bool = False) -> Block:
        support = "the support above" if from_top else "the foot"
        centroid = stated(f"y{name}", f"From {support} to its centroid", arm, SPAN)
        if self.strip.is_plain:
            heavy = plain_weight(self.density, self.thickness, self.width, height)
        else:
            face = self.face(float(height), from_top)
            masonry = net_area(f"A{name}", f"Masonry {words}", area, face, (height,))
            heavy = weight(self.density, self.thickness, masonry)
            centroid = replace(centroid, detail=lambda _, units: f"({face.first_moment(units)}) / A{name}.")
        return Block(self.own(heavy, f"W{name}", f"Weight {words}"), centroid)

    @cached_property
    def whole(self) -> Block:
        area, first, _ = self.strip.whole
        return self._block("", "in the strip", self.height, float(area), float(first / area))

    def blocks(self, lower: Term, upper: Term) -> tuple[Block, Block]:
        """Below and above a hinge that leaves these two heights."""
        area, first, _ = map(float, self.strip.below(float(lower)))
        return self._block("_b", "below the hinge", lower, area, first / area), self.upper(
            "_t", "above the hinge", upper
        )

    def upper(self, name: str, words: str, height: Term) -> Block:
        """So much of it, from its head."""
        below, whole = self.strip.below(self.strip.height - float(height)), self.strip.whole
        area, first = float(whole.area - below.area), float(whole.first - below.first)
        return self._block(name, words, height, area, self.strip.height - first / area, from_top=True)

    @cached_property
    def _stretches(self) -> list[_Stretch]:
        head, eaves = self.strip.head, self.strip.outline.eaves
        heights = sorted({head, eaves, *(y for y in self.wall.step_heights() if head < y < eaves)})
        return [
            _Stretch(
                float(self.wall.leaves_between(low, high, as_section=True)[self.index].thickness),
                self.strip.area_between(low, high),
                Face(self.strip, low, high),
            )
            for low, high in (pairwise(heights) if eaves > head + SLACK and not self.is_free else ())
        ]

    def _masonry_above(self) -> Term:
        stretches = self._stretches
        if len(stretches) == 1:
            t, area, face = stretches[0]
            thickness = self.own(stated("t_a", "Thickness above", t, LENGTH))
            masonry = net_area("A_a", "Masonry above the strip, up to the eaves", area, face)
            return weight(self.density, self.thickness if t == self.leaf.thickness else thickness, masonry)
        if not stretches:
            is_gabled = self.strip.outline.peak > self.strip.head + SLACK
            note = "Masonry above the eaves is not counted." if is_gabled else "No masonry stands on it."
            return stated("", "", 0.0, FORCE, note=note)

        def arithmetic(_: int, units: Units) -> str:
            each = (f"{show_decimal(t, LENGTH, units)} × ({face.area(units)})" for t, _, face in stretches)
            return f"{self.density.symbol} × ({' + '.join(each)})."

        heavy = float(self.density) * sum(t * area for t, area, _ in stretches)
        note = "Each stretch at its own thickness, less its openings:"
        return Term("", "", heavy, FORCE, note=note, arguments=(self.density,), detail=arithmetic)

    @cached_property
    def overburden(self) -> Term:
        above = self._masonry_above()
        if not (line := sum(level.dead_load for level in self.floors)):
            return self.own(above, "P", "Overburden")
        loads = stated("g_k", "Dead load of the floors and roof, at and above its head", float(line), LINE_LOAD)
        return self.own(with_floors(self.own(above, "W_a", "Weight of the masonry above"), loads, self.width))

    @cached_property
    def eccentricity(self) -> Term:
        half, density = self.leaf.thickness / 2, float(self.density)
        loads = [(density * t * area, min(abs(half - t / 2), half), "half a step") for t, area, _ in self._stretches]
        for level in self.floors:
            if abs(level.height - self.strip.head) < 1:
                offset = half if level.bearing_offset is None else min(level.bearing_offset, half)
                loads.append((level.dead_load * self.strip.width, offset, "the floor's offset"))
        if not (moment := sum(force * arm for force, arm, _ in loads)):
            return self.own(stated("e_p", "Eccentricity of the overburden", 0.0, LENGTH))

        def arithmetic(_: int, units: Units) -> str:
            each = (
                f"{show_decimal(force, FORCE, units)} × {show_decimal(arm, LENGTH, units)} ({words})"
                for force, arm, words in loads
                if force * arm
            )
            return f"{' + '.join(each)}."

        turning = Term("M_p", "Moment of the overburden about the centre", moment, WALL_MOMENT, OURS, detail=arithmetic)
        return self.own(eccentricity(self.own(turning), self.overburden))

    def pivot(self, thickness: Term) -> Term:
        key = "eccentricity" if self.strip.foot > SLACK else "base_eccentricity"
        return self.own(pivot(self.wall.stability.term(key), thickness))

    @property
    def stress_at_foot(self) -> float:
        """In its pier, with everything that stands on it: a gable too."""
        load = float(self.whole.weight) + float(self.overburden)
        load += float(self.density) * self.leaf.thickness * self.strip.area_above_eaves()
        return load / (self.strip.pier * self.leaf.thickness)


def summed(terms: list[Term], symbol: str, meaning: str) -> Term:
    """Over leaves that are tied together."""
    if len(terms) == 1:
        return terms[0] if terms[0].symbol == symbol else terms[0].called(symbol, meaning)
    note = " + ".join(term.symbol for term in terms) + ", as the leaves are tied."
    return stated(symbol, meaning, sum(map(float, terms)), terms[0].kind, OURS, note, tuple(terms))


def _densities(wall: Wall, leaves: Sequence[Leaf], group: Sequence[int]) -> list[Term]:
    """Weight steadies a wall, so a weight that is typed for it counts only if it is the lesser."""
    known = [
        leaf.unit_weight or (BRICK_WEIGHT if leaf.material == "brick" and not leaf.hollow else None) for leaf in leaves
    ]
    if wall.weight and None in known:
        spread = wall.weight / thickest_masonry(wall)
        note = "The wall's weight, as entered, over its greatest thickness."
        return [stated("γ_w", "Unit weight", min(spread, known[n] or spread), UNIT_WEIGHT, note=note) for n in group]
    for index in group:
        if known[index] is None:
            message = "The wall's own stability rests on its weight. Enter this leaf's unit weight."
            raise refusal(("wall", "leaves", index, "unit_weight"), message)
    own = sum((density or 0.0) * leaf.thickness for density, leaf in zip(known, leaves, strict=True))
    share = min(wall.weight / own, 1.0) if wall.weight else 1.0
    note = "Lowered to match the wall's weight, as entered." if share < 1 else ""
    meanings = ["Unit weight" if leaf.unit_weight else "Unit weight, as is usual for brick" for leaf in leaves]
    return [stated("γ_w", meanings[n], share * (known[n] or 0.0), UNIT_WEIGHT, note=note) for n in group]


def bodies_of(wall: Wall, strip: Strip, leaves: Sequence[Leaf], group: Sequence[int], is_free: bool) -> list[Body]:
    """The leaves of `group`, which move as one. Floors bear on the innermost loadbearing leaf."""
    bearing = max((index for index, leaf in enumerate(leaves) if leaf.loadbearing), default=None)
    floors = tuple(level for level in wall.levels if level.height > strip.head - 1 and wall.is_held_at(level))
    return [
        Body(
            wall,
            strip,
            n,
            leaves[n],
            density,
            floors * (n == bearing and not is_free),
            str(n + 1) * (len(group) > 1),
            is_free,
        )
        for n, density in zip(group, _densities(wall, leaves, group), strict=True)
    ]
