"""The forces on the anchors of a row."""

from app.engine.calc import OURS, Step, Term, cos, formula, greatest, least, tan
from app.engine.calc.quantities import Angle, Force, Length, LineLoad, Pressure, Span
from app.engine.demand.method import Demand
from app.engine.model.connection_load import resultant
from app.engine.model.load import Basis, Load
from app.engine.records import record, replace


@formula("q", "Load along the row")
def line_load(p: Pressure, h_t: Span) -> LineLoad:
    return p * h_t


@formula("q", "Load along the row, with the code's least")
def line_load_at_least(p: Pressure, h_t: Span, q_min: LineLoad) -> LineLoad:
    return greatest(p * h_t, q_min)


@formula("h_u", "Share of the tributary height that the wall above the row gives")
def upper_share(h_t: Span, h_1: Span) -> Span:
    return h_t - least(h_1 / 2, h_t)


@formula("q", "Load along the row")
def two_pressures(p: Pressure, h_t: Span, p_a: Pressure, h_u: Span) -> LineLoad:
    return p * (h_t - h_u) + p_a * h_u


@formula("q", "Load along the row, with the code's least")
def at_least(q_w: LineLoad, q_min: LineLoad) -> LineLoad:
    return greatest(q_w, q_min)


@formula("T", "Tension in one anchor")
def share(q: LineLoad, X: Length) -> Force:
    return q * X


@formula("F_strut", "Force along one strut", "Statics")
def strut_force(T: Force, θ: Angle) -> Force:
    return T / cos(θ)


@formula("V_y", "Vertical force from one strut, into the wall and into the roof", "Statics")
def strut_lift(T: Force, θ: Angle) -> Force:
    return T * tan(θ)


@record
class RowLoad:
    load: Load
    values: dict[str, Term]
    steps: tuple[Step, ...] = ()


def row_load(
    demand: Demand, height: Term, storey: Term, width: Term, shear: tuple[Term, Basis] | None, brace_angle: Term | None
) -> RowLoad:
    """`shear` runs along the wall, per length. Both it and a strut's lift reverse: their sign means nothing."""
    if demand.pressure is None:
        assert demand.line_load is not None
        along = demand.line_load
    elif demand.pressure_above:
        along = two_pressures(demand.pressure, height, demand.pressure_above, upper_share(height, storey))
        along = at_least(along.called("q_w"), demand.line_load) if demand.line_load else along
    elif demand.line_load is None:
        along = line_load(demand.pressure, height)
    else:
        along = line_load_at_least(demand.pressure, height, demand.line_load)
    tension = share(along, width)
    values, parts = {"tributary_height": height, "line_load": along}, {}
    if along.origin == "input":
        del values["tributary_height"]
    if shear:
        sliding = share(shear[0], width).called("V_x", "Shear along the wall on one anchor", OURS)
        parts["shear_x"] = Load(replace(demand.nature, basis=shear[1]), sliding).on(demand.nature.basis).tension
    if brace_angle:
        values["strut_force"] = strut_force(tension, brace_angle)
        parts["shear_y"] = values["strut_vertical"] = strut_lift(tension, brace_angle)
    load = Load(demand.nature, tension, parts=parts)
    if parts:
        load = replace(load, shear=resultant(*parts.values()) if len(parts) == 2 else next(iter(parts.values())))
    if brace_angle:
        return RowLoad(load, values, (Step("Struts", (values["strut_force"], values["strut_vertical"])),))
    return RowLoad(load, values)
