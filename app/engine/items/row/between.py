"""The masonry between a row's anchors: it arches over a short bay, and must bend sideways over a longer one."""

import numpy as np

from app.engine.building.wall import Wall
from app.engine.calc import OURS, BestCase, Check, Term, at_most, everywhere, formula, greatest, least, missing
from app.engine.calc.quantities import Length, LineLoad, Number, Stress
from app.engine.demand.method import Demand
from app.engine.model.base import Leaf
from app.engine.units.display import show
from app.engine.units.kinds import LENGTH, STRESS, Units

_BEST = 2.0  # MPa: the highest f_xk2 of any brickwork
_KEY = "flexural_strength_horizontal"
_ID, _TITLE = "between_anchors", "Wall between the anchors"
_CURE = "The wall cannot span this far between anchors. Close up the spacing."
_HIGHEST = "Half as much as for a lower row, since no wall above shares it."


@formula("s_0", "Bay that needs no bending strength", OURS)
def free_bay(t: Length, s_lim: Length) -> Length:
    return least(6 * t, s_lim)


@formula("s_b", "Bay over which the masonry can bend", OURS, "Over a band as high as the bay is wide.")
def bending_bay(f_xk2: Stress, γ_M: Number, t: Length, q: LineLoad) -> Length:
    return 4 * f_xk2 / γ_M * t**2 / (3 * q)


@formula("s_b", "Bay over which the masonry can bend, at the highest row", OURS, _HIGHEST)
def bending_bay_at_top(f_xk2: Stress, γ_M: Number, t: Length, q: LineLoad) -> Length:
    return 2 * f_xk2 / γ_M * t**2 / (3 * q)


@formula("s_w", "Greatest bay that the wall spans", OURS)
def widest_bay(s_0: Length, s_b: Length) -> Length:
    return greatest(s_0, s_b)


@formula("q_u", "Load along the row, at strength level")
def factored(γ_f: Number, q: LineLoad) -> LineLoad:
    return γ_f * q


@formula("q_u", "Load along the row, at strength level")
def unreduced(q: LineLoad, k_s: Number) -> LineLoad:
    return q / k_s


def _at_strength(demand: Demand, load: Term) -> Term | None:
    nature = demand.nature
    if nature.basis == "strength":
        return load
    if nature.factor:
        return factored(nature.factor, load)
    return unreduced(load, nature.service_ratio) if nature.service_ratio else None


def between_anchors(
    wall: Wall, leaves: tuple[Leaf, ...], span: Term, demand: Demand, load: Term, is_highest: bool, units: Units
) -> Check:
    """`load` is per length of row. The thickest leaf spans if the leaves are tied; otherwise each must."""
    is_tied = wall.stability.tied or wall.leaves_are_tied
    ranked = sorted(range(len(leaves)), key=lambda n: leaves[n].thickness, reverse=is_tied)
    index, leaf = ranked[0], leaves[ranked[0]]
    which = "wall" if len(leaves) == 1 else "thickest leaf" if is_tied else "thinnest leaf"
    t = Term("t", f"Thickness of the {which}", float(leaf.thickness), LENGTH, origin="input")
    limit = free_bay(
        t, Term("s_lim", "Longest bay that any wall arches over", demand.case.free_bay, LENGTH, origin="input")
    )
    best, finding = None, ""
    if not everywhere(at_most(span.value, limit.value)):
        bending, γ_M = bending_bay_at_top if is_highest else bending_bay, wall.stability.term("material_factor")
        strong = _at_strength(demand, load)
        if strong is None:
            cure = "The wall must bend between these anchors, under the load at strength level. Give its factor."
            best = BestCase(np.inf, missing("γ_f", "Load factor", LENGTH, cure, demand.nature.factor_path))
        elif getattr(leaf, _KEY) is not None:
            limit = widest_bay(limit, bending(leaf.term(_KEY), γ_M, t, strong))
        else:
            at_best = bending(_BEST, γ_M, t, strong).value
            cure = (
                f"Over {show(float(limit), LENGTH, units)}, the wall must bend between anchors. "
                "Close up the spacing, or enter its flexural strength spanning sideways."
            )
            best = BestCase(at_best, missing("f_xk2", "", STRESS, cure, ("wall", "leaves", index, _KEY)))
            needed = np.max(np.where(at_most(span.value, limit.value), 0.0, _BEST * span.value / at_best))
            finding = f"It would need f_xk2 of {show(float(needed), STRESS, units, 2)}."
    return Check(_ID, _TITLE, span, limit, "", _CURE, "greatest", best, "wall_stability", finding)
