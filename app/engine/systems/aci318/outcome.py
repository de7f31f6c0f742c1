"""Puts a connection's or a row's checks under their headings, with all that the sheet says of them."""

from collections.abc import Sequence
from math import isnan

from app.engine.calc import Check, Entry, Step, Term, stated
from app.engine.model.load import Nature
from app.engine.model.outcome import Outcome
from app.engine.systems.aci318 import detailing, installation, notes, seismic
from app.engine.systems.aci318.checks import interaction
from app.engine.systems.aci318.design import Design


def assemble(
    design: Design,
    nature: Nature,
    demand: Sequence[Entry],
    tension: Sequence[Check],
    shear: Sequence[Entry],
    edge: Term | None,
    spacing: Term | None,
    count: int | None,
) -> Outcome:
    """`count` is none for a row."""
    shear_checks = [entry for entry in shear if isinstance(entry, Check)]
    actions = [action for action, checks in (("tension", tension), ("shear", shear_checks)) if checks]
    part = installation.part(design, count or 1)
    values = {"critical_edge": design.critical_edge} if edge and not design.cast_in else {}
    # Makers' reports print c_ac in cracked concrete too, where it has no effect.
    aside = [
        stated("c_ac", "Critical edge distance, unused in cracked concrete", term.value, term.kind, term.ref)
        for term in values.values()
        if design.cracked and design.bonded and not isnan(term.value)
    ]
    steps = (
        Step("Demand", (*demand, *seismic.record(design, nature, actions))),
        Step("Tension", tuple(tension)),
        Step("Shear", tuple(shear)),
        Step("Interaction", interaction(design, tension, shear_checks)),
        Step("Ductility", tuple(seismic.ductility(design, tension))),
        Step("Detailing", (*detailing.limits(design, edge, spacing), *aside)),
        Step("Installation", (installation.instructions(design, part),)),
    )
    return Outcome(
        tuple(step for step in steps if step.entries),
        installation.specification(design, count),
        values,
        warnings=(*seismic.warnings(design, nature, actions), *notes.warnings(design)),
        not_checked=tuple(notes.not_checked(design, tension)),
        assumptions=tuple(notes.assumptions(design)),
        sources=notes.sources(design),
        part=part,
        family="US",
    )
