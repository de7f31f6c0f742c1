"""Sets a field out over its wall, and checks each anchor."""

from collections.abc import Iterator

import numpy as np

from app.engine.calc import OURS, Check, Step, Term, Value, formula, greatest_limit, least, sqrt, stated, unchecked
from app.engine.calc.quantities import Force, Length, Pressure, Span, WallArea
from app.engine.demand.method import Demand
from app.engine.demand.seismic.common import Earthquake
from app.engine.drawing.shapes import Polyline, Shape, rectangle
from app.engine.forms.problems import refusal
from app.engine.items.anchored import require_suited, with_site_tests
from app.engine.items.bands import Band, bands, ledge_cuts, members_of, stepping
from app.engine.items.field import cavity
from app.engine.items.field.inputs import FieldInputs
from app.engine.items.item import Evaluation, ItemContext, Placement
from app.engine.items.loading import demands, load_point, under_demand
from app.engine.layout.cuts import Cuts
from app.engine.layout.field_setout import JAMB_CENTRES, Grid, typical_cuts
from app.engine.layout.outline import SLACK
from app.engine.layout.setout import refuse_crowd
from app.engine.layout.shares import Shares
from app.engine.layout.surroundings import Surroundings
from app.engine.model.base import cavities
from app.engine.model.load import Load
from app.engine.model.outcome import Outcome
from app.engine.records import replace
from app.engine.units.display import show
from app.engine.units.kinds import LENGTH, WALL_AREA

_NOTICED = 1e4  # mm² of masonry with no anchor of its own
_BACKING = "The leaf that the ties hold on to, and its own anchorage to floors and roof."
_WIDEST = Term("s_lim", "Greatest for any leaf", 2000.0, LENGTH, origin="input")


@formula("s_max", "Greatest spacing of ties", OURS, "20 t is Cintec's limit, in Bulletin 1.")
def widest_spacing(t: Length, s_lim: Length) -> Length:
    return least(20 * t, s_lim)


@formula("A_t", "Area of wall that one anchor holds")
def typical_area(X: Span, Y: Span) -> WallArea:
    return X * Y


@formula("s_d", "Diagonal spacing")
def diagonal(X: Length, Y: Length) -> Length:
    return sqrt((X / 2) ** 2 + Y**2)


@formula("T", "Tension in one anchor")
def tie_force(p: Pressure, A_t: WallArea) -> Force:
    return p * A_t


class FieldChecks:
    def __init__(self, field: FieldInputs, context: ItemContext) -> None:
        self.field, self.wall, self.context, self.units = field, context.wall, context, context.units
        require_suited(field.anchor, "field")
        self.outline, self.domino = self.wall.outline, field.pattern == "domino 5"
        window = self.outline.window(field.zone.rect if field.zone else None)
        if window is None:
            raise refusal(("zone",), "The zone lies off the wall. Move it, or remove it to tie the whole wall.")
        self.window = window

    def typical(self, horizontal: Value, vertical: Value) -> tuple[Outcome, ...]:
        """An anchor far from edges and openings, in each thickness of the wall."""
        cuts, (_, bottom, _, top) = typical_cuts(horizontal, vertical, self.domino), self.window
        bounds = np.array([bottom, *(y for y in self.wall.step_heights() if bottom < y < top), top])
        outcomes: list[Outcome] = []
        for band in bands(self.wall, (bounds[1:] + bounds[:-1]) / 2, 1.0, 0.0, self.units):
            around = self._surroundings(band, cuts, horizontal, vertical)
            area = typical_area(around.spacing, around.between_rows)
            outcomes += (outcome for outcome, _ in self._outcomes(around, band._replace(members=None), area))
        return tuple(outcomes)

    def as_set_out(self) -> Evaluation:
        field, clear = self.field, float(self.field.edge_distance)
        spacings = float(field.horizontal), float(field.vertical)
        grid = Grid(self.outline, self.window, *spacings, self.domino, clear, field.jamb_ties)
        refuse_crowd(grid.estimate, "horizontal")
        shares = grid.set_out()
        if shares is None:
            cure = "Enlarge or move the zone" if field.zone else "Lessen the edge distance"
            message = f"The field has no masonry to sit in, clear of edges and openings. {cure}."
            raise refusal(("zone",) if field.zone else ("edge_distance",), message)
        x, y = shares.ties.x, shares.ties.y
        cuts = grid.cuts(x, y, ledge_cuts(self.wall, y, clear))
        note = "Half-way to the next anchor on each side, or all the way to an edge. Openings carry nothing."
        area = Term(
            "A_t", "Area of wall that this anchor holds", shares.areas, WALL_AREA, OURS, note, detail=shares.arithmetic
        )
        values = {"net_area": stated("A_n", "Masonry in the field", float(np.sum(shares.areas)), WALL_AREA)}
        wide, tall = (show(spacing, LENGTH, self.units) for spacing in spacings)
        words = f" at {wide} horizontal × {tall} vertical centres, {field.pattern} pattern"
        words += f", and every {show(JAMB_CENTRES, LENGTH, self.units, 3)} up jambs and free edges" * field.jamb_ties
        is_weighed = any(isinstance(case, Earthquake) for case in self.wall.load)
        found = bands(self.wall, y, clear, field.vertical / 2 if is_weighed else 0.0, self.units)
        cases, warnings, needs = [], tuple(self._warnings()), tuple(self._left_to_wall(shares))
        for band in found:
            around = replace(self._surroundings(band, cuts, *spacings), as_set_out=True)
            for outcome, demand in self._outcomes(around, band, area):
                is_british = bool(cavities(band.leaves)) and cavity.may_be_british(self.context, demand)
                advice = cavity.british_advice(field, self.wall, band.leaves, self.window, x, y) if is_british else ()
                smaller = demand.area_advice(field.horizontal * field.vertical, self.units)
                outcome = outcome.plus(values=values, warnings=(*warnings, *advice, *smaller), wall_needs=needs)
                outcome = with_site_tests(outcome, field.anchor, self.units)
                specification = outcome.specification.replace("{spacing}", words) + stepping(found)
                cases.append(replace(outcome, specification=specification))

        def held(anchor: int) -> tuple[Shape, ...]:
            return tuple(Polyline(points, "tributary", True) for points in shares.outlines(anchor))

        overlay = (rectangle(*field.zone.rect, "zone"),) if field.zone else ()
        return Evaluation(tuple(cases), Placement(x, y, cuts, held), overlay, bands=members_of(found))

    def _surroundings(self, band: Band, cuts: Cuts, horizontal: Value, vertical: Value) -> Surroundings:
        along = Term("X", "Horizontal spacing", horizontal, LENGTH, origin="input")
        up = Term("Y", "Vertical spacing", vertical, LENGTH, origin="input")
        tied = self.wall.leaves_are_tied
        return Surroundings("field", band.leaves, cuts, along, up, shifted=self.domino, leaves_tied=tied)

    def _outcomes(self, around: Surroundings, band: Band, area: Term) -> Iterator[tuple[Outcome, Demand]]:
        top, supports = self.window.top, self.wall.supports()
        below = max((height for height in supports if height < top - SLACK), default=0.0)
        above = min((height for height in supports if height > top + SLACK), default=None)
        leaves, first = cavity.carried(self.wall, band.heaviest)
        place = load_point(self.context, "field", top, below, above, leaves=leaves, first_leaf=first)
        values = {"tributary_area": area}
        if self.domino:
            values["diagonal_spacing"] = diagonal(around.spacing, around.between_rows)
        limits = Step("Set-out", (_tie_spacing(around), *([values["diagonal_spacing"]] if self.domino else [])))
        for demand in map(band.named, demands(self.context, place)):
            if demand.pressure is None:
                cure = "Use another method, or put the field on a copy of the wall without this case."
                message = f"This load case gives only a force along a row, and a field needs a pressure. {cure}"
                raise refusal(("wall", "load", demand.index), message)
            load = Load(demand.nature, tie_force(demand.pressure, band.only(area)))
            outcome = under_demand(self.field.anchor.in_wall(around, load, self.units), demand, load)
            is_part = isinstance(demand.case, Earthquake) and len(leaves) < len(band.leaves) and not place.weight
            side = "behind" if first else "in front of"
            taken = (f"In an earthquake the ties carry the masonry {side} the cavity. The floors hold the rest.",)
            beyond = () if self.wall.levels else (_BACKING,)
            yield outcome.plus([limits], values, not_checked=beyond, assumptions=taken * is_part), demand

    def _left_to_wall(self, shares: Shares) -> Iterator[Check]:
        remote = shares.remote_area(self.field.vertical + self.field.edge_distance)
        if remote > _NOTICED:
            cure = (
                f"{show(remote, WALL_AREA, self.units, 2)} of masonry is too narrow to take a tie, and nothing shows "
                "that it can span to the nearest. Lessen the edge distance."
            )
            yield unchecked("all_tied", "All the masonry is tied", cure, ("edge_distance",), "wall_stability")

    def _warnings(self) -> Iterator[str]:
        zone = self.field.zone
        if zone and (zone.rect.right > self.outline.length + 1 or zone.rect.top > self.outline.peak + 1):
            yield "The zone runs past the edge of the wall. Only the masonry within it is tied."


def _tie_spacing(around: Surroundings) -> Check:
    wider = stated("s", "The wider spacing", np.maximum(around.spacing.value, around.between_rows.value), LENGTH)
    thinnest = stated("t", "Thinnest leaf", float(min(leaf.thickness for leaf in around.leaves)), LENGTH)
    cure = "The ties stand too far apart for this leaf. Close up the spacing."
    return greatest_limit("tie_spacing", "Spacing of the ties", wider, widest_spacing(thinnest, _WIDEST), cure)
