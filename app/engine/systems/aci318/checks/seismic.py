"""How a brittle failure in an earthquake is ruled out, and what the sheet records of it."""

from collections.abc import Iterator, Sequence
from functools import reduce

import numpy as np

from app.engine.calc import Check, Entry, greatest_limit, least_limit, literal, missing, rule, stated
from app.engine.model.load import Nature
from app.engine.records import replace
from app.engine.systems.aci318 import formulas
from app.engine.systems.aci318.checks.combined import interaction
from app.engine.systems.aci318.fastening import AciFastening
from app.engine.systems.aci318.inputs.anchor import SHEAR_OPTIONS, TENSION_OPTIONS
from app.engine.systems.aci318.strengths import steel
from app.engine.systems.concrete.checks.modes import no_worse, unless_told
from app.engine.systems.concrete.formulas import times
from app.engine.units.kinds import LENGTH, RATIO

_HIGHEST_OVERSTRENGTH = 2.5
_DUTIES = {
    "yielding attachment": "the load must be what the attachment passes on as it yields, with its overstrength",
    "non-yielding attachment": "the load must be the most that the attachment can pass on",
}


def _chosen(fastening: AciFastening, actions: Sequence[str]) -> dict[str, str]:
    return {action: getattr(fastening.anchor, f"{action}_ductility") or "overstrength" for action in actions}


def record(fastening: AciFastening, nature: Nature, actions: Sequence[str]) -> Iterator[Entry]:
    """`actions` are those of "tension" and "shear" that the anchors carry."""
    for action, option in _chosen(fastening, actions).items() if fastening.seismic else ():
        words = (TENSION_OPTIONS if action == "tension" else SHEAR_OPTIONS)[option].replace("Ω0", "Ω_0")
        waived = action == "tension" and option == "overstrength" and nature.overstrength is None
        waiver = f" {literal(nature.overstrength_waiver)}" if waived else ""
        yield f"Seismic option for {action}, {fastening.refs[f'seismic {action}']}: {words}.{waiver}"


def warnings(fastening: AciFastening, nature: Nature, actions: Sequence[str]) -> Iterator[str]:
    if not fastening.seismic:
        if nature.overstrength:
            yield "The load is not seismic, so its overstrength factor is not applied."
        if fastening.anchor.tension_ductility or fastening.anchor.shear_ductility:
            yield "The load is not seismic, so the anchor's seismic options are not used."
        return
    chosen = _chosen(fastening, actions)
    if nature.overstrength and nature.overstrength.value == 1 and "overstrength" in chosen.values():
        yield "The overstrength factor Ω0 is 1.0, so the earthquake load must include it already."
    for action, option in chosen.items():
        if option in _DUTIES:
            yield f"Under the seismic option chosen for {action}, {_DUTIES[option]}. That is yours to verify."
    if not fastening.concrete.cracked:
        yield "The concrete is entered as uncracked, but it is taken as cracked under a seismic load."


def shear_overstrength(
    fastening: AciFastening, nature: Nature, tension: Sequence[Check], shear: Sequence[Check]
) -> list[Check]:
    """Only the out-of-plane force is excused from Ω0. Choosing the option for shear says that the shear includes it."""
    if not (shear and nature.seismic) or nature.overstrength or fastening.anchor.shear_ductility:
        return []
    raised = [
        replace(check, demand=replace(check.demand, value=_HIGHEST_OVERSTRENGTH * check.demand.value))
        for check in shear
    ]
    holds = no_worse(*([*checks, *interaction(fastening, tension, checks)] for checks in (shear, raised)))
    cure = (
        "Only the out-of-plane force is excused from the overstrength factor, and this would not hold with "
        f"{_HIGHEST_OVERSTRENGTH:g} times the shear. Choose the seismic option for shear, and enter one that meets it."
    )
    title = f"Shear, if it needs an overstrength of {_HIGHEST_OVERSTRENGTH:g}"
    return [unless_told("shear_overstrength", title, holds, cure, ("anchor", "shear_ductility"))]


def ductility(fastening: AciFastening, tension: Sequence[Check]) -> Iterator[Check]:
    """Option (a). `tension` starts with the steel."""
    if not (fastening.seismic and tension and fastening.anchor.tension_ductility == "ductile anchor"):
        return
    ref, other = fastening.refs["seismic tension"], "or choose another seismic option"
    yield rule(
        "ductile_steel", "The steel is ductile", steel.is_ductile(fastening), f"Use a ductile steel, {other}.", ref
    )
    concrete = [check for check in tension[1:] if check.id != "sustained_bond"]
    ratios = (np.divide(check.demand.value, check.capacity.arguments[-1].value) for check in concrete)
    using = tuple(check.capacity.arguments[-1] for check in concrete)
    meaning = "Tension over nominal strength: the highest of the concrete's modes"
    held = stated("u_c", meaning, reduce(np.maximum, ratios), RATIO, ref, using=using)
    allowed = formulas.steel_share(tension[0].demand, tension[0].capacity.arguments[-1]).called(ref=ref)
    cure = f"The concrete would break before the steel yields. Go deeper, use a weaker or thinner rod, {other}."
    yield greatest_limit("steel_governs", "The steel fails first", held, allowed, cure)
    stretch = fastening.anchor.term_or(
        "stretch_length", missing("l_st", "Stretch", LENGTH, "Enter the stretch length.", ("anchor", "stretch_length"))
    )
    least = times(8, fastening.d_a).called("l_st,min", "Least stretch length", ref)
    yield least_limit("stretch_length", "Stretch length", stretch, least, f"Debond or extend the rod, {other}.")
