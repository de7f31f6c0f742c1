"""A connection's checks in tension."""

from collections.abc import Callable, Iterator, Mapping
from math import inf

from app.engine.calc import Check, Term, at_most, stated
from app.engine.systems.aci318 import formulas, modes, steel
from app.engine.systems.aci318.checks import mode
from app.engine.systems.aci318.design import Design
from app.engine.systems.aci318.geometry import SIDES, Side, clusters, rows_from
from app.engine.systems.aci318.group import Group, Patch, together_and_apart, worst
from app.engine.units.kinds import LENGTH


def lifted(group: Group) -> dict[int, float]:
    """The anchors in tension; all of them, with none, if none is."""
    pulled = {n: tension for n, tension in enumerate(group.pull.tensions) if tension > 0}
    return pulled or dict.fromkeys(range(len(group.points)), 0.0)


def tension_checks(design: Design, group: Group, sustained: Term | None) -> list[Check]:
    forces = lifted(group)
    most = group.tension("N_ua,i", "Tension in the most loaded anchor", max(forces.values()))
    checks = [
        mode("steel_tension", most, steel.in_tension(design)),
        _concrete("concrete_breakout", modes.breakout_strength, 3 * design.h_ef.value, design, group),
    ]
    if pullout := modes.pullout_strength(design):
        checks.append(mode("pullout", most, pullout))
    if blowouts := [check for side in SIDES for check in _blowouts(design, group, forces, side)]:
        checks.append(worst(blowouts, lambda check: check))
    if design.bonded:
        checks.append(_concrete("bond", modes.bond_strength, 2 * design.bond_reach.value, design, group))
    if design.bonded and sustained:
        checks.append(mode("sustained_bond", sustained, modes.sustained_strength(design)))
    return checks


def _total(group: Group, forces: Mapping[int, float]) -> Term:
    return group.tension("N_ua,g", f"Tension in {group.named(list(forces)) or 'all the anchors'}", sum(forces.values()))


def _concrete(id: str, strength: Callable[[Design, Patch], Term], apart: float, design: Design, group: Group) -> Check:
    checks = (
        mode(id, _total(group, forces), strength(design, Patch.of(group, forces)), group.named(list(forces)))
        for forces in together_and_apart(group, lifted(group), apart)
    )
    return worst(checks, lambda check: check)


def _blowouts(design: Design, group: Group, forces: Mapping[int, float], side: Side) -> Iterator[Check]:
    distances = {n: group.member.distance(side, group.points[n]) for n in forces}
    near = {n: c for n, c in distances.items() if c < inf and modes.can_blow_out(design, c)}
    # Anchors stand at least 4 diameters apart, so one that is set back by less is beside the row, not behind it.
    for row in rows_from(near, 3.99 * design.d_a.value):
        c_a1 = stated("c_a1", f"Distance to the {side.name} edge", near[row[0]], LENGTH)
        places = [group.points[n][1 - side.axis] for n in row]
        for cluster in clusters([(place, 0.0) for place in places], 6 * c_a1.value * (1 - 1e-6)):
            anchors, along = [row[n] for n in cluster], [places[n] for n in cluster]
            nominal = _blowout(design, c_a1, along, group.member.span(1 - side.axis))
            demand = _total(group, {n: forces[n] for n in anchors})
            yield mode("side_blowout", demand, modes.blowout_strength(design, nominal), f"{side.name} edge")
            if len(anchors) > 1:  # a row's strength is no help to one anchor that takes most of its load
                most = max(anchors, key=forces.__getitem__)
                single = modes.blowout_strength(design, modes.blowout(design, c_a1))
                yield mode("side_blowout", _total(group, {most: forces[most]}), single, f"{side.name} edge")


def _blowout(design: Design, c_a1: Term, along: list[float], ends: tuple[float, float]) -> Term:
    single = modes.blowout(design, c_a1)
    if len(along) > 1:
        spread = stated("s", "Between the row's outer anchors", max(along) - min(along), LENGTH)
        return design.cite(formulas.row_blowout(spread, c_a1, single), "blowout")
    c_a2 = stated("c_a2", "Distance to the side edge", min(along[0] - ends[0], ends[1] - along[0]), LENGTH)
    if at_most(3 * c_a1.value, c_a2.value):
        return single
    return design.cite(formulas.corner_blowout(c_a2, c_a1, single), "blowout")
