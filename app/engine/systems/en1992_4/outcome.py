"""Puts a connection's or a row's checks under their headings, with all that the sheet says of them."""

from collections.abc import Sequence
from functools import partial

from app.engine.calc import Step, stated
from app.engine.layout.surroundings import Surroundings
from app.engine.model.base import Base
from app.engine.model.load import Load, Nature
from app.engine.model.outcome import Outcome
from app.engine.records import replace
from app.engine.systems.concrete import installation
from app.engine.systems.concrete.checks.bending import bending_in_group, bending_in_row
from app.engine.systems.concrete.checks.forces import factored, whole_shear
from app.engine.systems.concrete.checks.row import Cell, whole_row_shear
from app.engine.systems.concrete.checks.sharing import anchor_forces, loaded
from app.engine.systems.concrete.checks.sustained import if_sustained, sustained_in_row, sustained_tension
from app.engine.systems.concrete.notes import with_group_notes, with_row_notes
from app.engine.systems.concrete.sketch.plan import plan
from app.engine.systems.concrete.sketch.row import with_row_drawings
from app.engine.systems.concrete.sketch.section import sections
from app.engine.systems.en1992_4 import formulas, notes, resistances
from app.engine.systems.en1992_4.checks import limits, scope, strength
from app.engine.systems.en1992_4.fastening import EnFastening
from app.engine.systems.en1992_4.inputs import EnInputs
from app.engine.units.kinds import NUMBER, Units

_ALL = stated("α_sus", "All of the tension is sustained", 1.0, NUMBER)


def check_connection(anchor: EnInputs, base: Base, load: Load, units: Units) -> Outcome:
    anchor.refuse_base(base, formulas.CODE)
    brief = EnFastening(anchor, base, ("base",), units)
    group = loaded(brief, base, load)
    sustained, is_pulled = sustained_tension(brief, group, load), max(group.pull.tensions) > 0
    fastening = brief.sustaining(
        formulas.sustained_share(sustained, group.most_tension) if sustained and is_pulled else None
    )
    found = strength.of_group(fastening, group)
    unstated = (
        if_sustained(
            fastening, load.nature, found.checks, lambda: strength.of_group(brief.sustaining(_ALL), group).checks
        )
        if is_pulled
        else []
    )
    steps = (
        Step("Demand", (*group.forces.values(), *anchor_forces(fastening, group))),
        Step("Tension", (*found.tension, *unstated)),
        Step(
            "Shear",
            (*found.shear, *bending_in_group(fastening, group, load.lever, resistances.steel_in_tension(fastening))),
        ),
        Step("Interaction", tuple(found.together)),
        Step("Scope", (*scope.of_any(fastening, load.nature), *scope.of_group(fastening, group, sustained))),
        Step("Detailing", tuple(limits.detailing(fastening, group.edge, group.spacing, found.edge is not None))),
    )
    outcome = with_group_notes(_assemble(fastening, load.nature, steps, len(group.points)), fastening, group, load)
    return replace(
        outcome.plus(warnings=list(notes.layout_warnings(group.points))),
        drawings=lambda _: (plan(fastening, group, found.edge), *sections(fastening, group, found.edge)),
    )


def check_row(anchor: EnInputs, around: Surroundings, load: Load, units: Units) -> Outcome:
    brief = EnFastening(anchor, *anchor.concrete_in(around.leaves, formulas.CODE), units)
    cell = Cell.of(around.cuts, anchor.bond_beam.reach if anchor.bond_beam else None, brief.notation)
    forces = factored(brief, load)
    pull = forces.setdefault("tension", load.tension)
    fastening = brief.sustaining(_ALL if sustained_in_row(brief, pull, load.nature) else None)
    found = strength.of_row(fastening, cell, forces)
    unstated = if_sustained(
        fastening, load.nature, found.checks, lambda: strength.of_row(brief.sustaining(_ALL), cell, forces).checks
    )
    at_end, shear = partial(resistances.edge, fastening, 0.0), whole_shear(forces, "V_Ed")
    needs = whole_row_shear(fastening, cell, around, forces, at_end, fastening.edge_reach)
    apart = bending_in_row(fastening, shear, pull, resistances.steel_in_tension(fastening)) if shear else []
    breaks_edge = any(check.id == "edge_breakout" for check in found.checks)
    steps = (
        Step("Demand", tuple(forces.values())),
        Step("Tension", (*found.tension, *unstated)),
        Step("Shear", (*found.shear, *apart)),
        Step("Interaction", tuple(found.together)),
        Step("Scope", (*scope.of_any(fastening, load.nature), *scope.of_row(fastening, cell))),
        Step("Detailing", tuple(limits.detailing(fastening, cell.edge, cell.spacing, breaks_edge))),
    )
    outcome = with_row_notes(_assemble(fastening, load.nature, steps, None), anchor, around, forces)
    return with_row_drawings(outcome.plus(wall_needs=needs), fastening, around, cell, pull)


def _assemble(fastening: EnFastening, nature: Nature, steps: Sequence[Step], count: int | None) -> Outcome:
    """`count` is none for a row."""
    part = installation.part(fastening, count or 1)
    return Outcome(
        (
            *(step for step in steps if step.entries),
            Step("Installation", (installation.instructions(fastening, part),)),
        ),
        installation.specification(fastening, count),
        warnings=tuple(notes.warnings(fastening, nature)),
        not_checked=notes.NOT_CHECKED,
        assumptions=tuple(notes.assumptions(fastening, nature)),
        sources=notes.sources(fastening),
        part=part,
        family="European",
    )
