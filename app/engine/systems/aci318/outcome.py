"""Puts a connection's or a row's checks under their headings, with all that the sheet says of them."""

from collections.abc import Sequence
from functools import partial
from math import isnan
from typing import NamedTuple

from app.engine.calc import Check, Entry, Step, Term
from app.engine.forms.problems import refusal
from app.engine.layout.surroundings import Surroundings
from app.engine.model.base import Base
from app.engine.model.load import Load, Nature
from app.engine.model.outcome import Outcome
from app.engine.records import replace
from app.engine.systems.aci318 import notes
from app.engine.systems.aci318.checks import detailing, seismic
from app.engine.systems.aci318.checks.blanks import blanks
from app.engine.systems.aci318.checks.combined import interaction
from app.engine.systems.aci318.checks.row import row_shear, row_tension
from app.engine.systems.aci318.checks.shear import Shear
from app.engine.systems.aci318.checks.tension import tension_checks
from app.engine.systems.aci318.fastening import AciFastening
from app.engine.systems.aci318.inputs.anchor import AciInputs
from app.engine.systems.aci318.strengths import modes, steel
from app.engine.systems.concrete import installation
from app.engine.systems.concrete.checks.bending import bending_in_group, bending_in_row
from app.engine.systems.concrete.checks.forces import factored
from app.engine.systems.concrete.checks.modes import mode
from app.engine.systems.concrete.checks.row import Cell, whole_row_shear
from app.engine.systems.concrete.checks.sharing import anchor_forces, loaded
from app.engine.systems.concrete.checks.sustained import if_sustained, sustained_in_row, sustained_tension
from app.engine.systems.concrete.notes import with_group_notes, with_row_notes
from app.engine.systems.concrete.sketch.plan import plan
from app.engine.systems.concrete.sketch.row import with_row_drawings
from app.engine.systems.concrete.sketch.section import sections
from app.engine.units.kinds import Units


class Worked(NamedTuple):
    """A connection's or a row's checks, before they are put under their headings."""

    forces: Sequence[Entry]
    tension: Sequence[Check]
    most: Term  # the tension in one anchor
    sustained: Term | None
    shear: Sequence[Entry]
    apart: Sequence[Check]  # in shear, but no part of the interaction
    edge: Term | None
    spacing: Term | None


def check_connection(anchor: AciInputs, base: Base, load: Load, units: Units) -> Outcome:
    _refuse_unsuited(anchor, base)
    fastening = AciFastening(anchor, base, ("base",), load.nature.seismic, units)
    group = loaded(fastening, base, load)
    sustained = sustained_tension(fastening, group, load)
    shear = Shear(fastening, group) if any(group.shear_sizes) else None
    is_pulled = max(group.pull.tensions) > 0 or not shear or sustained
    worked = Worked(
        (*group.forces.values(), *anchor_forces(fastening, group)),
        tension_checks(fastening, group) if is_pulled else [],
        group.most_tension,
        sustained,
        tuple(shear.entries()) if shear else (),
        bending_in_group(fastening, group, load.lever, steel.tension_strength(fastening)),
        group.edge,
        group.spacing,
    )
    outcome = with_group_notes(_assemble(fastening, load.nature, worked, len(group.points)), fastening, group, load)
    if anchor.shear_rows == "back" and shear:
        outcome = outcome.plus(
            assumptions=["The studs are welded to the plate, so the back row takes the shear at an edge."]
        )
    edge = shear.governing if shear else None
    return replace(outcome, drawings=lambda _: (plan(fastening, group, edge), *sections(fastening, group, edge)))


def _refuse_unsuited(anchor: AciInputs, base: Base) -> None:
    anchor.refuse_base(base, "ACI 318")
    if base.thickness is None:
        raise refusal(("base", "thickness"), 'The thickness is missing. Add it, such as thickness = "12 in".')
    if anchor.shear_rows == "back" and anchor.type != "stud":
        message = "Only studs that are welded to the plate can leave the shear to the back row. Choose another."
        raise refusal(("anchor", "shear_rows"), message)


def check_row(anchor: AciInputs, around: Surroundings, load: Load, units: Units) -> Outcome:
    fastening = AciFastening(anchor, *anchor.concrete_in(around.leaves, "ACI 318"), load.nature.seismic, units)
    cell = Cell.of(around.cuts, anchor.bond_beam.reach if anchor.bond_beam else None, fastening.notation)
    forces = factored(fastening, load)
    pull = forces.setdefault("tension", load.tension)
    tension, shear = list(row_tension(fastening, cell, pull)), list(row_shear(fastening, cell, forces))
    apart = bending_in_row(fastening, shear[0].demand, pull, tension[0].capacity) if shear else []
    needs = whole_row_shear(fastening, cell, around, forces, partial(modes.edge_strength, fastening))
    sustained = sustained_in_row(fastening, pull, load.nature)
    worked = Worked(tuple(forces.values()), tension, pull, sustained, shear, apart, cell.edge, cell.spacing)
    outcome = with_row_notes(_assemble(fastening, load.nature, worked, None), anchor, around, forces)
    return with_row_drawings(outcome.plus(wall_needs=needs), fastening, around, cell, pull)


def _assemble(fastening: AciFastening, nature: Nature, worked: Worked, count: int | None) -> Outcome:
    """`count` is none for a row."""
    shear_checks, edge = [entry for entry in worked.shear if isinstance(entry, Check)], worked.edge

    def with_sustained(force: Term | None) -> tuple[list[Check], tuple[Check, ...]]:
        creep = [mode("sustained_bond", force, modes.sustained_strength(fastening))] if force else []
        return [*worked.tension, *creep], interaction(fastening, [*worked.tension, *creep], shear_checks)

    tension, together = with_sustained(worked.sustained)
    unstated = (
        if_sustained(
            fastening,
            nature,
            (*tension, *together),
            lambda: [check for checks in with_sustained(worked.most) for check in checks],
        )
        if tension
        else []
    )
    actions = [action for action, checks in (("tension", tension), ("shear", shear_checks)) if checks]
    part = installation.part(fastening, count or 1)
    values = {"critical_edge": fastening.critical_edge} if edge and not fastening.cast_in else {}
    # Makers' reports print c_ac in cracked concrete too, where it has no effect.
    aside = [
        term.called("c_ac", "Critical edge distance, unused in cracked concrete")
        for term in values.values()
        if fastening.cracked and fastening.bonded and not isnan(term.value)
    ]
    steps = (
        Step("Demand", (*worked.forces, *seismic.record(fastening, nature, actions))),
        Step("Tension", (*tension, *unstated)),
        Step("Shear", (*worked.shear, *worked.apart)),
        Step("Interaction", together),
        Step("Product", tuple(blanks(fastening, tension, worked.most, shear_checks))),
        Step(
            "Ductility",
            (
                *seismic.ductility(fastening, tension),
                *seismic.shear_overstrength(fastening, nature, tension, shear_checks),
            ),
        ),
        Step("Detailing", (*detailing.limits(fastening, edge, worked.spacing), *aside)),
        Step("Installation", (installation.instructions(fastening, part),)),
    )
    return Outcome(
        tuple(step for step in steps if step.entries),
        installation.specification(fastening, count),
        values,
        warnings=(*seismic.warnings(fastening, nature, actions), *notes.warnings(fastening)),
        not_checked=tuple(notes.not_checked(fastening)),
        assumptions=tuple(notes.assumptions(fastening, nature, tension)),
        sources=notes.sources(fastening),
        part=part,
        family="US",
    )
