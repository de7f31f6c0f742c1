"""The equations of the GH catalogue, which follow EN 1995-1-1."""

from app.engine.calc import formula, greatest, least, round_up
from app.engine.calc.quantities import Force, Length, Number

_GH = "GH catalogue"


@formula("n_calc", "Fasteners that the load calls for", _GH)
def fasteners_exactly(F_Ed: Force, F_vRk: Force, k_mod: Number, γ_M: Number) -> Number:
    return F_Ed / (F_vRk * k_mod / γ_M)


@formula("n_req", "Fasteners required", _GH)
def fasteners_required(n_calc: Number, n_min: Number) -> Number:
    return greatest(round_up(n_calc), n_min)


@formula("F_Rd,n", "Design strength of the fasteners", _GH)
def fastener_group(n: Number, F_vRk: Force, k_mod: Number, γ_M: Number) -> Force:
    return n * F_vRk * k_mod / γ_M


@formula("F_z,Rd", "Design strength of the tie", _GH)
def tie_strength(F_n: Force, F_steel: Force) -> Force:
    return least(F_n, F_steel)


@formula("F_Ed,Bo", "Force on the dowel", _GH)
def dowel_force(F_Ed: Force, k_t: Number) -> Force:
    return F_Ed * k_t


@formula("", "", _GH)
def diameters(m: Number, d: Length) -> Length:
    return m * d


@formula("l_t", "Length of fastener behind the interlayer", _GH)
def behind_interlayer(l_f: Length, t_i: Length) -> Length:
    return l_f - t_i
