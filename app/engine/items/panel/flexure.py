"""A panel under a pressure: cracked, uncracked or spanning both ways, after EN 1996-1-1."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence

from app.engine.calc import OURS, BestCase, Check, Term, at_most, formula, greatest, least, missing, stated
from app.engine.calc.quantities import FaceMoment, Force, Length, Modulus, Number, Pressure, Span, Stress, WallMoment
from app.engine.demand.method import Demand
from app.engine.items.panel.assessment import Assessment, Setting
from app.engine.items.panel.body import Body, summed
from app.engine.items.panel.hinging import hinged, trial_hinges, weakest_hinge
from app.engine.items.panel.rocking import half
from app.engine.items.panel.yield_lines import aspect, moment_coefficient
from app.engine.layout.outline import SLACK
from app.engine.records import cached_property, replace
from app.engine.units.display import show
from app.engine.units.kinds import FACE_MOMENT, PRESSURE, SPAN, STRESS

_EC6 = "EN 1996-1-1, 6.3.1"
SOURCE = "EN 1996-1-1, Eurocode 6: Design of masonry structures, Part 1-1"
BEST = {"flexural_strength_vertical": 0.7, "flexural_strength_horizontal": 2.0}  # MPa
USUAL_STRENGTH = 3.0  # MPa, in compression
_STEPS = 70  # between no strength and the best, when the least that would do is sought
_ROUTES = {"cracked": "cracked", "uncracked": "uncracked", "two_way": "spanning both ways"}
_ASSUMPTIONS = (
    "Weights that steady the wall count 0.9 times. The cracked strength is 0.8 of that of rigid blocks.",
    "Masonry has no flexural strength but what was entered.",
)
_REDUCED = "0.72 is 0.9 on the weights, times 0.8 on rigid blocks."


@formula("p_cr", "Pressure that it takes, cracked", OURS, _REDUCED)
def cracked_span(R: Force, B: Span, h: Span) -> Pressure:
    return 0.8 * 0.9 * R / (B * h / 2)


@formula("p_cr", "Pressure that it takes, cracked", OURS, _REDUCED)
def cracked_cantilever(W: Force, t: Length, Q: FaceMoment) -> Pressure:
    return 0.8 * 0.9 * W * t / (2 * Q)


@formula("Q", "First moment of the face about its foot")
def face_moment(B: Span, h: Span) -> FaceMoment:
    return B * h**2 / 2


@formula("Z", "Section modulus of the pier")
def modulus(b_p: Span, t: Length) -> Modulus:
    return b_p * t**2 / 6


@formula("N", "Weight above mid-height")
def carried(W_t: Force, P: Force) -> Force:
    return W_t + P


@formula("σ_d", "Stress from the weight above", _EC6)
def precompression(N: Force, b_p: Span, t: Length, f_k: Stress, γ_M: Number) -> Stress:
    return least(0.9 * N / (b_p * t), 0.15 * f_k / γ_M)


@formula("M_Rd", "Moment of resistance, about a bed joint", _EC6)
def moment_of_resistance(f_xk1: Stress, γ_M: Number, σ_d: Stress, Z: Modulus) -> WallMoment:
    return (f_xk1 / γ_M + σ_d) * Z


@formula("p_un", "Pressure that it takes, uncracked", "Statics")
def uncracked_span(M_Rd: WallMoment, P: Force, e_p: Length, B: Span, h: Span) -> Pressure:
    return 8 * (M_Rd + 0.45 * P * e_p) / (B * h**2)


@formula("p_un", "Pressure that it takes, uncracked", "Statics")
def uncracked_cantilever(M_Rd: WallMoment, Q: FaceMoment) -> Pressure:
    return M_Rd / Q


@formula("μ", "Orthogonal ratio", "EN 1996-1-1, 5.5.5")
def orthogonal_ratio(f_xk1: Stress, f_xk2: Stress, γ_M: Number, σ_d: Stress) -> Number:
    return least((f_xk1 + γ_M * σ_d) / f_xk2, 1)


@formula("p_2w", "Pressure that it takes, spanning both ways", "EN 1996-1-1, 5.5.5", "The 1.02 is a Pattress rule.")
def two_way(f_xk2: Stress, γ_M: Number, t: Length, α_2: Number, L: Span) -> Pressure:
    return f_xk2 * t**2 / (6 * γ_M * 1.02 * α_2 * L**2)


@formula("p_Rd", "Pressure that it takes: the greatest of these")
def greater(p_1: Pressure, p_2: Pressure) -> Pressure:
    return greatest(p_1, p_2)


@formula("p_Rd", "Pressure that it takes: the greatest of these")
def greatest_of_three(p_1: Pressure, p_2: Pressure, p_3: Pressure) -> Pressure:
    return greatest(p_1, p_2, p_3)


@formula("p_u", "Pressure at strength level")
def factored(γ_f: Number, p: Pressure) -> Pressure:
    return γ_f * p


@formula("p_u", "Pressure at strength level")
def unreduced(k_s: Number, p: Pressure) -> Pressure:
    return p / k_s


class _Routes:
    """The ways in which one leaf of a strip can carry a pressure."""

    def __init__(self, body: Body, setting: Setting) -> None:
        self.body, self.is_cantilever, self.rules = body, setting.panel.is_cantilever, setting.rules
        self.factor, self.hinge = self.rules.term("material_factor"), None
        if self.is_cantilever:
            self.cracked = body.own(cracked_cantilever(body.whole.weight, body.thickness, self._face))
        else:
            trial = trial_hinges(body)
            lower, upper = (body.own(height) for height in weakest_hinge([body], lambda x: trial(x)[0]))
            self.cracked = body.own(cracked_span(hinged(body, lower, upper).resistance, body.width, body.height))
            self.hinge = float(lower)

    @cached_property
    def _face(self) -> Term:
        if self.body.strip.shoulder is None:
            return face_moment(self.body.width, self.body.height)
        face, first = self.body.face(self.body.strip.height), self.body.strip.gross.first
        return Term(
            "Q", face_moment.meaning, first, FACE_MOMENT, detail=lambda _, units: f"{face.first_moment(units)}."
        )

    def _stress(self, load: Term, symbol: str) -> Term:
        body = self.body
        usual = stated("f_k", "Compressive strength", USUAL_STRENGTH, STRESS, OURS, "Taken as none was entered.")
        strength = body.leaf.term_or("strength", usual)
        return body.own(precompression(load, body.pier, body.thickness, strength, self.factor), symbol)

    @cached_property
    def _at_middle(self) -> Term:
        body, h_b = self.body, half(self.body.height).called(meaning="Half the height", ref="Statics")
        upper = body.upper("_m", "in the upper half", h_b).weight
        load = body.own(carried(upper, body.overburden)) if float(body.overburden) else upper
        return self._stress(load, "σ_m" if self.is_cantilever else "σ_d")

    @cached_property
    def _at_foot(self) -> Term:
        return self._stress(self.body.whole.weight, "σ_d")

    def _strength(self, key: str, share: float) -> Term:
        """As entered, or else `share` of the best."""
        spec = self.body.leaf.specs()[key]
        return self.body.leaf.term_or(
            key, stated(spec.symbol, f"{spec.label}, as none is given", share * BEST[key], STRESS)
        )

    @property
    def may_span_sideways(self) -> bool:
        strip, t = self.body.strip, self.body.leaf.thickness
        fits = at_most(max(strip.height, strip.width), 50 * t)
        fits &= at_most(strip.height * strip.width, (1350 if self.is_cantilever else 2025) * t**2)
        return self.rules.ends_held and strip.is_plain and strip.head <= strip.outline.eaves + SLACK and fits

    def uncracked(self, share: float) -> Iterator[tuple[str, Term]]:
        body = self.body
        f_xk1, f_xk2 = (self._strength(key, share) for key in BEST)
        if at_most(body.strip.height, (12 if self.is_cantilever else 40) * body.leaf.thickness):
            σ_d = self._at_foot if self.is_cantilever else self._at_middle
            M_Rd = body.own(moment_of_resistance(f_xk1, self.factor, σ_d, body.own(modulus(body.pier, body.thickness))))
            if self.is_cantilever:
                yield "uncracked", body.own(uncracked_cantilever(M_Rd, self._face))
            else:
                one_way = uncracked_span(M_Rd, body.overburden, body.eccentricity, body.width, body.height)
                yield "uncracked", body.own(one_way)
        if self.may_span_sideways and float(f_xk1) and float(f_xk2):
            L = stated("L", "Length between the cross walls", body.strip.width, SPAN)
            r = aspect(body.height, L, body.own(orthogonal_ratio(f_xk1, f_xk2, self.factor, self._at_middle)))
            α_2 = body.own(moment_coefficient(body.own(r), self.is_cantilever))
            yield "two_way", body.own(two_way(f_xk2, self.factor, body.thickness, α_2, L))


def _routes(leaves: Sequence[_Routes], share: float | None) -> dict[str, Term]:
    """Each route's pressure, summed over the leaves to which it applies. With no `share`, the cracked one alone."""
    found = {"cracked": [leaf.cracked for leaf in leaves]}
    for leaf in leaves if share is not None else ():
        for route, pressure in leaf.uncracked(share or 0.0):
            found.setdefault(route, []).append(pressure)
    symbols = {"cracked": "p_cr", "uncracked": "p_un", "two_way": "p_2w"}
    return {
        route: summed(terms, symbols[route], f"Pressure that it takes, {_ROUTES[route]}")
        for route, terms in found.items()
    }


def _pressure(load: Demand) -> Term:
    pressure, nature = load.pressure, load.nature
    assert pressure is not None
    if nature.basis == "strength":
        return pressure
    if nature.factor:
        return factored(nature.factor, pressure)
    if nature.service_ratio:
        return unreduced(nature.service_ratio, pressure)
    cure = "The pressure is at service level. Give its load factor."
    return missing("p_u", factored.meaning, PRESSURE, cure, nature.factor_path)


def _wanting_bond(check: Check, leaves: Sequence[_Routes], setting: Setting) -> Check:
    """The check, which falls short, with the flexural strength that it would need, if any could be enough."""
    keys = list(BEST)[: 2 if any(leaf.may_span_sideways for leaf in leaves) else 1]
    absent = [(leaf.body, key) for key in keys for leaf in leaves if getattr(leaf.body.leaf, key) is None]

    def capacity(step: int) -> float:
        return max(map(float, _routes(leaves, step / _STEPS).values()))

    if not absent or not at_most(float(check.demand), best := capacity(_STEPS)):
        return check
    least_step = bisect_left(range(_STEPS), True, key=lambda step: at_most(float(check.demand), capacity(step)))
    figures = (
        f"f_xk{list(BEST).index(key) + 1} of {show(BEST[key] * least_step / _STEPS, STRESS, setting.context.units, 2)}"
        for key in dict.fromkeys(key for _, key in absent)
    )
    body, key = absent[0]
    cure = "Test the masonry's flexural strength, and enter it."
    lacking = missing("f_xk", "Flexural strength", STRESS, cure, ("wall", "leaves", body.index, key))
    return replace(check, best=BestCase(best, lacking), finding=f"It would need {' and '.join(figures)}.")


def flexure(bodies: Sequence[Body], setting: Setting, load: Demand, is_cracked_only: bool = False) -> Assessment:
    leaves, pressure = [_Routes(body, setting) for body in bodies], _pressure(load)
    routes = _routes(leaves, None if is_cracked_only else 0.0)
    pressures = list(routes.values())
    capacity = pressures[0] if len(routes) == 1 else (greater if len(routes) == 2 else greatest_of_three)(*pressures)
    check = Check("flexure", "Flexure", pressure, capacity, cure=setting.cure)
    if check.verdict() == "fail" and not is_cracked_only:
        check = _wanting_bond(check, leaves, setting)
    hinge = leaves[0].hinge if float(capacity) == float(pressures[0]) else None
    assumptions = _ASSUMPTIONS[: 1 if is_cracked_only else 2]
    return Assessment(check, (pressure,), (), (), {"pressure": pressure, **routes}, hinge, assumptions, SOURCE)
