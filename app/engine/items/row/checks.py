"""Checks each anchor of a row, where `lines` puts it, under each load case."""

from collections.abc import Iterator

import numpy as np

from app.engine.calc import Check, Floats, Step, Term, Value, stated, unchecked
from app.engine.demand.method import Demand
from app.engine.demand.place import LoadPoint, RowGeometry
from app.engine.fixings.fixing import Floor
from app.engine.forms.problems import refusal
from app.engine.items.anchored import leaves_held, require_suited, with_site_tests
from app.engine.items.bands import Band, bands, members_of, stepping
from app.engine.items.item import Evaluation, ItemContext, Placement
from app.engine.items.loading import demands, load_point, under_demand
from app.engine.items.row import limits
from app.engine.items.row.between import between_anchors
from app.engine.items.row.brace import STRUTS, uplift
from app.engine.items.row.floor import on_fixing, require_fixable
from app.engine.items.row.forces import row_load
from app.engine.items.row.inputs import RowInputs
from app.engine.items.row.lines import LevelLine, Line, Stations, VergeLine, line_of
from app.engine.layout.surroundings import Surroundings
from app.engine.model.base import overall_thickness
from app.engine.model.load import Basis, Load
from app.engine.model.outcome import Outcome
from app.engine.paths import Path
from app.engine.records import replace
from app.engine.units.display import show
from app.engine.units.kinds import FORCE, LENGTH

_FIXING = unchecked(
    "fixing",
    "Fixing to the floor or roof",
    "Nothing says how the anchors are fixed to the timber. Give the row a fixing.",
    ("fixing",),
    "floor_fixing",
)


class RowChecks:
    def __init__(self, row: RowInputs, context: ItemContext) -> None:
        self.row, self.context, self.wall, self.units = row, context, context.wall, context.units
        require_suited(row.anchor, "row")
        require_fixable(row.anchor, row.fixing)
        self.line = line_of(self.wall, row.anchorage())
        level = self.line.level
        self.brace, self.joists = level.brace if level else None, row.joists_in(self.wall)
        self.joists_path: Path = ("wall", "levels", self.wall.levels.index(level), "joists") if level else ("rafters",)
        if row.along and row.anchor.grips_timber and not row.rafters:
            raise refusal(("rafters",), "This anchor is fixed into timber. Give the verge's rafters, or use another.")

    @property
    def floor(self) -> Floor:
        context, levels = self.context, sum(not level.brace for level in self.wall.levels)
        timbers = "rafter" if self.row.along else "joist"
        building = context.site.storeys, max(levels, 1), timbers, context.region
        return Floor(self.joists, self.units, self.joists_path, self.brace is not None, *building)

    def typical(self, spacing: Value) -> tuple[Outcome, ...]:
        """An anchor far from ends and openings. On a verge that crosses a step, one in each thickness."""
        at, line = self.line.typical(spacing), self.line
        y = np.array([line.y]) if isinstance(line, LevelLine) else line.y_at(np.linspace(line.start, line.end, 33))
        found = [band._replace(members=None) for band in self._bands(y)]
        return tuple([outcome for band in found for outcome in self._outcomes(at, band)])

    def as_set_out(self) -> Evaluation:
        row, line, units = self.row, self.line, self.units
        x, y = line.points()
        at, found = line.as_set_out(x, y), self._bands(y)
        spacing = f" at {show(line.spacing, LENGTH, units)} centres"
        spacing = spacing if row.positions is None else f" at the {len(x)} positions drawn"
        spacing += " along the verge" if row.along else ""
        warnings, needs = tuple(limits.warnings(row, line, x, units)), tuple(limits.left_to_wall(row, line, x, units))
        cases = []
        for band in found:
            placing = limits.placing(row, line, self._surroundings(at, band), x)
            rules = Step("Set-out", (*placing, *leaves_held(self.wall, band.leaves)))
            for outcome in self._outcomes(at, band):
                outcome = outcome.plus([rules], warnings=warnings, wall_needs=needs)
                outcome = with_site_tests(outcome, row.anchor, units)
                words = outcome.specification.replace("{spacing}", spacing) + stepping(found)
                cases.append(replace(outcome, specification=words))
        bounds = at.bounds
        assert bounds is not None
        placement = Placement(x, y, at.cuts, lambda n: line.held(bounds[n], bounds[n + 1]))
        return Evaluation(tuple(cases), placement, bands=members_of(found))

    def _bands(self, y: Floats) -> list[Band]:
        return bands(self.wall, y, self.line.clear, 0.0, self.units)

    def _surroundings(self, at: Stations, band: Band) -> Surroundings:
        return Surroundings(
            "row",
            band.leaves,
            at.cuts,
            at.spacing,
            joists=self.joists,
            joists_path=self.joists_path,
            lowered=self.line.lowered,
            width=at.width,
            as_set_out=at.bounds is not None,
            leaves_tied=self.wall.leaves_are_tied,
        )

    def _loads(self) -> tuple[LoadPoint, list[Demand]]:
        known, level = self.context.row_loads, self.line.level.name if self.line.level else ""
        if level not in known:
            place = row_place(self.line, self.context)
            known[level] = place, demands(self.context, place)
        return known[level]

    def _outcomes(self, at: Stations, band: Band) -> Iterator[Outcome]:
        around, brace, (place, cases) = self._surroundings(at, band), self.brace, self._loads()
        angle = brace.term("angle") if brace else None
        for demand in map(band.named, cases):
            forces = row_load(demand, at.height, at.storey, band.only(at.width), self._shear(cases), angle)
            outcome = under_demand(self.row.anchor.in_wall(around, forces.load, self.units), demand, forces.load)
            geometry = RowGeometry(at.bay, at.corner, limits.wall_above(self.line), _is_in_concrete(outcome, band))
            outcome = outcome.plus(
                (
                    *forces.steps,
                    Step("Set-out", tuple(self._limits(at, demand, geometry, forces.values["line_load"], band))),
                ),
                forces.values,
                demand.advice(geometry) if demand.advice else (),
                wall_needs=[STRUTS] if brace else [] if self.row.anchor.grips_timber or self.row.fixing else [_FIXING],
            )
            if demand.least_area and at.bounds is not None:
                typical = float(np.median(at.height.value * at.width.value))
                outcome = outcome.plus(warnings=demand.area_advice(typical, self.units))
            if fixing := self.row.fixing:
                face = overall_thickness(band.leaves)
                outcome = fixing.joined_to(outcome, self.floor, on_fixing(outcome), at.span, face)
            if brace and not brace.held_down:
                lift = uplift(self.line, place, at, demand, forces.values["strut_vertical"])
                outcome = outcome.plus([Step("Struts", (lift,))])
            if brace:
                strut = stated(
                    "T", "Force in the most loaded strut", float(np.max(forces.values["strut_force"].value)), FORCE
                )
                outcome = replace(outcome, passes_on={**outcome.passes_on, "strut": Load(demand.nature, strut)})
            yield outcome

    def _limits(self, at: Stations, demand: Demand, geometry: RowGeometry, load: Term, band: Band) -> Iterator[Check]:
        yield limits.max_spacing(at.span)
        if demand.case.acts_on_face and not geometry.in_concrete and all(leaf.is_unreinforced for leaf in band.leaves):
            leaves = band.leaves
            if len(leaves) > 1 and isinstance(self.line, LevelLine):
                leaves = self.wall.leaves_between(
                    self.line.y - self.line.clear, self.line.y + self.line.clear, as_section=True
                )
            yield between_anchors(self.wall, leaves, at.span, demand, load, self.line.is_highest, self.units)
        by_code = demand.rules(geometry) if demand.rules else ()
        yield from by_code
        is_ruled = self.line.level is not None and any(check.id == "masonry_above" for check in by_code)
        if at.bounds is not None and not (self.brace or geometry.in_concrete or is_ruled):
            yield from limits.masonry_above(self.line, demand, self.units)

    def _shear(self, cases: list[Demand]) -> tuple[Term, Basis] | None:
        if not self.row.shear:
            return None
        if self.row.shear_basis is None and len({demand.nature.basis for demand in cases}) > 1:
            raise refusal(("shear_basis",), "The wall's load cases differ in basis. Say which the shear is on.")
        return self.row.term("shear"), self.row.shear_basis or cases[0].nature.basis


def _is_in_concrete(outcome: Outcome, band: Band) -> bool:
    return outcome.beam is not None or all(leaf.material == "concrete" for leaf in band.leaves)


def row_place(line: Line, context: ItemContext) -> LoadPoint:
    """Each storey weighs as its thickest part. A verge takes the load at its highest point."""
    wall, peak = line.wall, line.outline.peak
    if isinstance(line, VergeLine):
        leaves = wall.leaves_between(line.gable.lowest, peak, thickest=True)
        return load_point(context, "row", peak, line.gable.lowest, None, leaves=leaves)
    assert isinstance(line, LevelLine)
    level, strip, y = line.level, line.strip, float(line.level.height)
    below = wall.leaves_between(strip.below, y, thickest=True)
    above = wall.leaves_between(y, strip.above or peak, thickest=True) if y < peak else below
    return load_point(context, "brace" if level.brace else "row", y, strip.below, strip.above, level.name, below, above)
