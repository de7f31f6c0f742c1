"""The design strength of the concrete in each failure mode, from geometry that a group or a wall's row supplies."""

from typing import NamedTuple, Protocol

from app.engine.calc import Term, Value, at_most, missing
from app.engine.systems.aci318 import formulas
from app.engine.systems.aci318.design import CONFIRM, Design, figure
from app.engine.units.kinds import AREA, INCH, LENGTH

THREE_EDGES = "A deeper anchor adds nothing to the breakout."
NARROW = "Both side edges and the far face lie within 1.5 c_a1, so more edge distance adds nothing to the breakout."

_EDGE_BARS = {
    None: (1.0, "Cracked concrete, no edge bar"),
    "bar": (1.2, "Cracked concrete, with an edge bar"),
    "stirrups": (1.4, "Cracked concrete, with an edge bar in stirrups"),
}


class Footprint(Protocol):
    """Anchors that pull on the concrete together, seen on its face."""

    @property
    def suffix(self) -> str:
        """What the code adds to a group's symbols: "g", or nothing."""

    @property
    def edge(self) -> Term | None:
        """c_a,min."""

    @property
    def eccentricity(self) -> tuple[Term, Term] | None: ...

    def depth(self, design: Design) -> Term:
        """h_ef, or h′_ef near three edges."""

    def area(self, reach: Value, symbol: str, reach_symbol: str, using: Term) -> Term: ...


class Wedge(NamedTuple):
    """What shear would break out of one edge."""

    c_a1: Term  # or c′_a1
    width: Term
    c_a2: Term | None  # none if there is no side edge, or the shear runs along the edge
    eccentricity: Term | None = None
    direction: Term | None = None  # a factor on the strength towards the edge
    suffix: str = ""


def breakout(design: Design, footprint: Footprint) -> Term:
    """Nominal."""
    h, edge, (k_c, ψ_c) = footprint.depth(design), footprint.edge, design.effectiveness
    if design.anchor.deep_headed and design.anchor.applies("deep_headed"):
        basic = design.cite(formulas.deep_breakout(design.λ_a, design.f_c, h), "breakout")
    else:
        basic = design.cite(formulas.basic_breakout(k_c, design.λ_a, design.f_c, h), "breakout basic")
    ψ_ec, ψ_ed, ψ_cp = figure("ψ_ec,N", 1.0), figure("ψ_ed,N", 1.0), figure("ψ_cp,N", 1.0)
    if offsets := footprint.eccentricity:
        ψ_ec = design.cite(formulas.breakout_eccentricity(*offsets, h), "breakout", "ψ_ec,N")
    if edge:
        ψ_ed = design.cite(formulas.edge_factor(edge, h), "breakout edge", "ψ_ed,N")
    if edge and design.may_split:
        ψ_cp = design.cite(formulas.breakout_splitting(edge, design.h_ef, design.critical_edge), "breakout splitting")
    area = footprint.area(1.5 * h.value, "A_Nc", f"1.5 {h.symbol}", h)
    whole = design.cite(formulas.whole_breakout_area(h), "breakout area")
    nominal = formulas.breakout(area, whole, ψ_ec, ψ_ed, ψ_c, ψ_cp, basic)
    return design.cite(nominal, "breakout strength", f"N_cb{footprint.suffix}")


def bond(design: Design, footprint: Footprint) -> Term:
    """Nominal."""
    reach, edge = design.bond_reach, footprint.edge
    ψ_ec, ψ_ed, ψ_cp = figure("ψ_ec,Na", 1.0), figure("ψ_ed,Na", 1.0), figure("ψ_cp,Na", 1.0)
    if offsets := footprint.eccentricity:
        ψ_ec = design.cite(formulas.bond_eccentricity(*offsets, reach), "bond")
    if edge:
        ψ_ed = design.cite(formulas.bond_edge(edge, reach), "bond edge")
    if edge and design.may_split:
        ψ_cp = design.cite(formulas.bond_splitting(edge, reach, design.critical_edge), "bond splitting")
    area = footprint.area(reach.value, "A_Na", "c_Na", reach)
    whole = design.cite(formulas.whole_bond_area(reach), "bond area")
    nominal = formulas.bond(area, whole, ψ_ec, ψ_ed, ψ_cp, design.basic_bond(design.seismic))
    return design.cite(nominal, "bond strength", f"N_a{footprint.suffix}")


def breakout_strength(design: Design, footprint: Footprint) -> Term:
    return design.designed(design.tension_phi(design.reinforced("tension")), breakout(design, footprint), shaken=True)


def _bond_phi(design: Design) -> Term:
    return design.tension_phi(design.reinforced("tension"), design.product.bond_category)


def bond_strength(design: Design, footprint: Footprint) -> Term:
    return design.designed(_bond_phi(design), bond(design, footprint), shaken=True)


def sustained_strength(design: Design) -> Term:
    return design.cite(formulas.sustained_bond(_bond_phi(design), design.basic_bond(seismic=False)), "design")


def pryout_strength(design: Design, footprint: Footprint) -> Term:
    held = breakout(design, footprint)
    if design.bonded:
        held = formulas.lesser(held, bond(design, footprint))
        held = design.cite(held, "pryout", f"N_cp{footprint.suffix}", "The lesser of breakout and bond")
    deep = at_most(2.5 * INCH, design.h_ef.value)
    k_cp = design.factor("k_cp", f"Embedment {'of at least' if deep else 'under'} 2.5 in", 1.0 + deep, "pryout")
    nominal = design.cite(formulas.pryout(k_cp, held), "pryout", f"V_cp{footprint.suffix}")
    return design.designed(design.factor("φ", "Pryout", 0.70, "phi"), nominal)


def bearing_area(design: Design) -> Term:
    if design.anchor.type == "headed":
        return design.anchor.term_or("bearing_area", formulas.hex_head_area(design.d_a))
    cure = "Enter the bearing area of the stud's head."
    return design.anchor.term_or("bearing_area", missing("A_brg", "Bearing area of the head", AREA, cure))


def hook_length(design: Design) -> Term:
    return design.anchor.term_or("hook", missing("e_h", "Hook length", LENGTH, "Enter the length of the hook."))


def pullout_strength(design: Design) -> Term | None:
    """None for an adhesive anchor, and for a product that lists no figure."""
    nominal = _cast_in_pullout(design) if design.cast_in else None if design.bonded else _tested_pullout(design)
    return nominal and design.designed(design.tension_phi(reinforced=False), nominal, shaken=True)


def _cast_in_pullout(design: Design) -> Term:
    state, value = ("Cracked concrete", 1.0) if design.cracked else ("Uncracked concrete", 1.4)
    ψ_c = design.factor("ψ_c,P", state, value, "pullout")
    if design.anchor.type == "hooked":
        hooked = formulas.hooked_pullout(ψ_c, design.f_c, hook_length(design), design.d_a)
        return design.cite(hooked, "pullout", note=CONFIRM.replace(", or enter the evaluation report's", ""))
    return design.cite(formulas.headed_pullout(ψ_c, bearing_area(design), design.f_c), "pullout")


def _tested_pullout(design: Design) -> Term | None:
    """The figure for this condition; failing that, the nearest that is listed, as a blank may be an oversight."""
    product = design.product
    order = ("cracked", "seismic", "uncracked") if design.cracked else ("uncracked", "cracked", "seismic")
    keys = [f"pullout_{name}" for name in (("seismic", *order) if design.seismic else order)]
    key = next((key for key in keys if getattr(product, key)), None)
    if key is None:
        return None
    note = "" if key == keys[0] else "The product lists no figure for this condition, so its nearest is taken."
    exponent = product.term_or("pullout_exponent", figure("n", 0.0))
    tested = formulas.tested_pullout(design.λ_a, product.term(key), design.f_c, exponent)
    return tested.called(ref=design.report, note=note)


def can_blow_out(design: Design, c_a1: Value) -> Value:
    return design.anchor.applies("bearing_area") and at_most(design.h_ef.value, 2.5 * c_a1) ^ True


def blowout(design: Design, c_a1: Term) -> Term:
    """Nominal, of one anchor far from corners."""
    return design.cite(formulas.blowout(c_a1, bearing_area(design), design.λ_a, design.f_c), "blowout")


def blowout_strength(design: Design, nominal: Term) -> Term:
    return design.designed(design.tension_phi(design.reinforced("tension")), nominal, shaken=True)


def edge_strength(design: Design, wedge: Wedge) -> Term:
    rule, c_a1, h_a = "edge breakout", wedge.c_a1, design.h_a
    bearing = design.h_ef
    if not design.bonded and (design.product.bearing_length or bearing.value) < bearing.value:
        bearing = design.product.term("bearing_length", "l_e,report")
    l_e = design.cite(formulas.bearing_length(bearing, design.d_a), rule)
    basic = design.cite(formulas.basic_edge_breakout(l_e, design.d_a, design.λ_a, design.f_c, c_a1), rule)
    ψ_ec, ψ_ed = figure("ψ_ec,V", 1.0), figure("ψ_ed,V", 1.0)
    if wedge.eccentricity:
        ψ_ec = design.cite(formulas.shear_eccentricity(wedge.eccentricity, c_a1), rule)
    if wedge.c_a2:
        ψ_ed = design.cite(formulas.edge_factor(wedge.c_a2, c_a1), rule, "ψ_ed,V", "Side edge factor")
    value, state = _EDGE_BARS[design.concrete.edge_bars] if design.cracked else (1.4, "Uncracked concrete")
    nominal = formulas.breakout(
        design.cite(formulas.edge_area(wedge.width, h_a, c_a1), rule),
        design.cite(formulas.whole_edge_area(c_a1), rule),
        ψ_ec,
        ψ_ed,
        design.factor("ψ_c,V", state, value, rule),
        design.cite(formulas.thickness_factor(c_a1, h_a), rule),
        basic,
    )
    symbol = f"V_cb{wedge.suffix}"
    if wedge.direction:
        towards = design.cite(nominal, rule, f"{symbol},t", "Breakout strength towards the edge")
        nominal = formulas.reduced(wedge.direction, towards)
    reinforced = design.reinforced("shear")
    words = f"Edge breakout, {'with' if reinforced else 'no'} supplementary reinforcement"
    phi = design.factor("φ", words, 0.75 if reinforced else 0.70, "phi")
    return design.designed(phi, design.cite(nominal, rule, symbol, "Edge breakout strength"))
