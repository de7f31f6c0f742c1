"""The strength of one anchor's steel."""

from math import isnan, pi

from app.engine.calc import Term, missing, stated
from app.engine.systems.aci318 import formulas, rods
from app.engine.systems.aci318.design import Design, figure
from app.engine.units.kinds import AREA, PSI, STRESS

_STRONGEST = 125_000 * PSI
_PHI = {"tension": (0.65, 0.75), "shear": (0.60, 0.65)}  # brittle, ductile


def is_ductile(design: Design) -> bool:
    """Brittle unless something says otherwise, and brittle if anything says so."""
    anchor = design.anchor
    said = [design.product.ductile, anchor.ductile if anchor.applies("ductile") else None]
    if anchor.rod and anchor.applies("rod"):
        said.append(rods.grade(anchor.rod).ductile)
    return True in said and False not in said


def area(design: Design) -> Term:
    anchor = design.anchor
    if anchor.steel_area:
        return anchor.term("steel_area")
    if anchor.type == "stud":
        return formulas.shank_area(design.d_a)
    if size := rods.size_of(anchor.diameter):
        return stated("A_se", f"Tensile stress area, {size.name} coarse thread", size.area, AREA, size.ref)
    cure = "This diameter is not a listed thread size. Enter the effective steel area."
    return missing("A_se", "Effective steel area", AREA, cure)


def stiff_area(design: Design) -> float:
    """For a rigid plate. The whole shank stands in for an unknown area: a stiffer anchor draws more force."""
    known = area(design).value if design.anchor.applies("steel_area") else float("nan")
    return float(pi / 4 * design.d_a.value**2 if isnan(known) else known)


def _usable_strength(design: Design) -> Term:
    anchor = design.anchor
    if anchor.rod:
        grade = rods.grade(anchor.rod)
        f_u, f_ya, note = figure("f_u", grade.tensile, STRESS), figure("f_ya", grade.yielding, STRESS), f"{grade.name}."
    else:
        cure, note = "Choose the steel's grade, or enter its tensile and yield strengths.", ""
        f_u = anchor.term_or("tensile_strength", missing("f_u", "Tensile strength", STRESS, cure))
        f_ya = anchor.term_or("yield_strength", missing("f_ya", "Yield strength", STRESS, cure))
    usable = formulas.usable_strength(f_u, f_ya, figure("f_max", _STRONGEST, STRESS))
    return design.cite(usable, "steel tension", note=note)


def _nominal(design: Design, action: str) -> Term:
    """The rod's or the report's; the lesser if there are both."""
    anchor, key = design.anchor, f"steel_{action}"
    listed = getattr(design.product, key) is not None
    if not anchor.applies("rod") or (listed and not (anchor.rod or anchor.tensile_strength)):
        return design.from_report(key)
    whole = action == "tension" or anchor.type == "stud"
    symbol, meaning = "N_sa" if action == "tension" else "V_sa", f"Steel strength in {action}"
    worked = (formulas.steel_strength if whole else formulas.bolt_shear)(area(design), _usable_strength(design))
    if not listed:
        return design.cite(worked, f"steel {action}", symbol, meaning)
    worked = design.cite(worked, f"steel {action}", f"{symbol},rod", meaning)
    both = formulas.lesser(worked, design.product.term(key, f"{symbol},report"))
    return both.called(symbol, f"{meaning}: the lesser of the rod's and the report's")


def _phi(design: Design, action: str) -> Term:
    ductile = is_ductile(design)
    return design.factor("φ", f"{'Ductile' if ductile else 'Brittle'} steel in {action}", _PHI[action][ductile], "phi")


def in_tension(design: Design) -> Term:
    return design.designed(_phi(design, "tension"), _nominal(design, "tension"))


def in_shear(design: Design) -> Term:
    nominal = _nominal(design, "shear")
    # A strength typed from the report may be the seismic one already. One worked from the rod cannot be.
    needs_factor = design.product.seismic_shear_factor or (design.bonded and design.product.steel_shear is None)
    if design.seismic and needs_factor:
        nominal = formulas.reduced(design.from_report("seismic_shear_factor"), nominal)
        nominal = nominal.called("V_sa,eq", "Steel strength in shear, in an earthquake", design.report)
    if design.anchor.grout_pad:
        nominal = formulas.reduced(figure("0.8", 0.8), nominal)
        nominal = design.cite(nominal, "steel shear", "V_sa,g", "Steel strength in shear, on a grout pad")
    return design.designed(_phi(design, "shear"), nominal)
