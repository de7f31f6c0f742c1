"""The checks of strength, for a connection and for a row."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from math import atan2, dist, hypot, inf
from typing import NamedTuple

import numpy as np

from app.engine.calc import Check, Entry, Term, Truth, at_most, stated, unity, worst_ratio
from app.engine.records import replace
from app.engine.systems.concrete.checks.edges import EdgeCase, edge_case, edge_table
from app.engine.systems.concrete.checks.forces import whole_shear
from app.engine.systems.concrete.checks.group import Group, in_tension, pryout_check, together_and_apart
from app.engine.systems.concrete.checks.modes import mode, worst
from app.engine.systems.concrete.checks.row import Cell, Sides, sides_pushed
from app.engine.systems.concrete.geometry.boxes import Side, centroid, rows_from
from app.engine.systems.en1992_4 import formulas, resistances
from app.engine.systems.en1992_4.fastening import EnFastening
from app.engine.units.kinds import FORCE, LENGTH

_RENAMED = {
    "concrete_breakout": "Concrete cone",
    "bond": "Combined pull-out and cone",
    "pullout": "Pull-out",
    "pryout": "Pry-out",
    "edge_breakout": "Concrete edge",
}
_HELD_BY_BARS = "Splitting needs no check: the concrete is cracked, and bars hold the cracks to 0.3 mm."


class Strength(NamedTuple):
    """Each starts with the steel."""

    tension: Sequence[Entry]
    shear: Sequence[Entry]
    edge: EdgeCase | None = None

    @property
    def together(self) -> list[Check]:
        tension, shear = _checks(self.tension), _checks(self.shear)
        if not (tension and shear):
            return []
        steel = formulas.steel_interaction(tension[0].as_term("β_N,s"), shear[0].as_term("β_V,s"))
        β_N = worst_ratio("β_N", "Utilisation of the concrete in tension", tension[1:])
        β_V = worst_ratio("β_V", "Utilisation of the concrete in shear", shear[1:])
        cure = "Strengthen whichever mode is highest in tension or in shear."
        return [
            unity(
                "steel_interaction",
                "Steel: tension with shear",
                steel,
                "Use a larger anchor, a stronger steel or more anchors.",
            ),
            unity(
                "concrete_interaction", "Concrete: tension with shear", formulas.concrete_interaction(β_N, β_V), cure
            ),
        ]

    @property
    def checks(self) -> list[Check]:
        return [*_checks(self.tension), *_checks(self.shear), *self.together]


def _checks(entries: Iterable[Entry]) -> list[Check]:
    return [entry for entry in entries if isinstance(entry, Check)]


def _in_its_words(entries: Iterable[Entry]) -> list[Entry]:
    return [replace(e, title=_RENAMED[e.id]) if isinstance(e, Check) and e.id in _RENAMED else e for e in entries]


def _is_held_by_bars(fastening: EnFastening) -> bool:
    return bool(fastening.concrete.cracked and fastening.concrete.splitting_bars)


def _clear_of_splitting(fastening: EnFastening, edge: Term, is_group: bool) -> Truth:
    return at_most((1.2 if is_group else 1.0) * float(fastening.critical_edge), edge.value)


def _far_from_edges(is_group: bool) -> str:
    return f"Splitting needs no check: every edge is at least {'1.2 ' if is_group else ''}c_cr,sp away."


def of_group(fastening: EnFastening, group: Group) -> Strength:
    is_pulled = max(group.pull.tensions) > 0 or not any(group.shear_sizes)
    tension = _in_its_words(_group_tension(fastening, group)) if is_pulled else []
    if not any(group.shear_sizes):
        return Strength(tension, ())
    cases = [case for side in group.edges() for case in _at_edge(fastening, group, side)]
    governing = worst(cases, lambda case: case.check) if cases else None
    most = group.shear_on("i", "Shear on the most loaded anchor", max(group.shear_sizes))
    shear = (
        mode("steel_shear", most, resistances.steel_in_shear(fastening, len(group.points) > 1)),
        pryout_check(fastening, group, partial(resistances.pryout, fastening)),
        *([edge_table(fastening, cases, "V_Rd,c")] if len(cases) > 1 else []),
        governing.check
        if governing
        else "No shear points at or runs along an edge within the greater of 10 h_ef and 60 d_nom.",
    )
    return Strength(tension, _in_its_words(shear), governing)


def _group_tension(fastening: EnFastening, group: Group) -> Iterator[Entry]:
    yield mode("steel_tension", group.most_tension, resistances.steel_in_tension(fastening))
    yield in_tension(
        "concrete_breakout",
        group,
        3 * fastening.depth,
        partial(resistances.cone, fastening, _pressing(fastening, group)),
    )
    if pullout := resistances.pullout(fastening):
        yield mode("pullout", group.most_tension, pullout)
    if fastening.bonded:
        yield in_tension("bond", group, float(fastening.bond_spacing), partial(resistances.bond, fastening))
    is_group = len(group.points) > 1 or min(group.gaps) < inf
    if group.edge is None or _clear_of_splitting(fastening, group.edge, is_group):
        yield _far_from_edges(is_group)
    elif _is_held_by_bars(fastening):
        yield _HELD_BY_BARS
    else:
        apart = 2 * float(fastening.critical_edge)
        yield in_tension("splitting", group, apart, partial(resistances.splitting, fastening))


def _pressing(fastening: EnFastening, group: Group) -> Term | None:
    """ψ_M,N, where the plate presses hard on concrete that no edge weakens."""
    bearing, pulled = group.pull.bearing, group.lifted
    if not (bearing and any(pulled.values()) and at_most(0.8 * sum(pulled.values()), bearing.force)):
        return None
    if group.edge and not at_most(1.5 * fastening.depth, float(group.edge)):
        return None
    arm = dist(centroid([group.points[n] for n in pulled], list(pulled.values())), bearing.centre)
    return formulas.compression_factor(
        stated("z", "From the tension's centre to the compression's", arm, LENGTH), fastening.h_ef
    )


def _at_edge(fastening: EnFastening, group: Group, side: Side) -> Iterator[EdgeCase]:
    """Shear that points away is dropped, and the front row takes the rest."""
    forces = group.force("shear_x"), group.force("shear_y")
    towards, along = max(side.sign * forces[side.axis], 0.0), abs(forces[1 - side.axis])
    distances = {n: group.member.distance(side, point) for n, point in enumerate(group.points)}
    if not (towards or along) or at_most(fastening.edge_reach, min(distances.values())):
        return
    front, resistance = (
        dict.fromkeys(rows_from(distances)[0], 1.0),
        partial(resistances.edge, fastening, atan2(along, towards)),
    )
    for part in together_and_apart(group, front, 3 * min(distances.values())):
        line = centroid(group.points if part is front else [group.points[n] for n in part])[1 - side.axis]
        shear = hypot(towards, along) * len(part) / len(front)
        yield edge_case(fastening, group, side, tuple(part), shear, line if towards else None, resistance)


def of_row(fastening: EnFastening, cell: Cell, forces: Mapping[str, Term]) -> Strength:
    return Strength(
        _in_its_words(_row_tension(fastening, cell, forces["tension"])),
        _in_its_words(_row_shear(fastening, cell, forces)),
    )


def _row_tension(fastening: EnFastening, cell: Cell, pull: Term) -> Iterator[Entry]:
    yield mode("steel_tension", pull, resistances.steel_in_tension(fastening))
    yield mode("concrete_breakout", pull, resistances.cone(fastening, None, cell))
    if pullout := resistances.pullout(fastening):
        yield mode("pullout", pull, pullout)
    if fastening.bonded:
        yield mode("bond", pull, resistances.bond(fastening, cell))
    is_clear = _clear_of_splitting(fastening, cell.edge, True)
    if np.all(is_clear) or _is_held_by_bars(fastening):
        yield _far_from_edges(True) if np.all(is_clear) else _HELD_BY_BARS
        return
    if np.any(is_clear):
        meaning = "Tension that can split the concrete: none, 1.2 c_cr,sp from every edge"
        pull = stated("N_Ed,sp", meaning, np.where(is_clear, 0.0, pull.value), FORCE, using=(pull,))
    yield mode("splitting", pull, resistances.splitting(fastening, cell))


def _row_shear(fastening: EnFastening, cell: Cell, forces: Mapping[str, Term]) -> Iterator[Entry]:
    if not (shear := whole_shear(forces, "V_Ed")):
        return
    yield mode("steel_shear", shear, resistances.steel_in_shear(fastening, False))
    yield mode("pryout", shear, resistances.pryout(fastening, cell))
    sideways, upward = (np.abs(forces[key].value) if key in forces else 0.0 for key in ("shear_x", "shear_y"))

    def resistance(side: Sides) -> Term:
        angle = np.where(side < 2, np.arctan2(upward, sideways), np.arctan2(sideways, upward))
        return resistances.edge(
            fastening, angle, cell.wedge(fastening, side, sides_pushed(forces)[side]), cell.carried(side)
        )

    is_near = cell.edge.value < fastening.edge_reach
    if np.any(is_near) and not np.all(is_near):
        meaning = "Shear that can break an edge: none, 10 h_ef and 60 d_nom from every edge"
        shear = stated("V_Ed,e", meaning, np.where(is_near, shear.value, 0.0), FORCE, using=(shear,))
    if np.any(is_near):
        yield mode("edge_breakout", shear, resistance(cell.weakest(resistance, fastening.edge_reach)))
