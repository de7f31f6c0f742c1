"""The terms of ACI 318 that every failure mode starts from."""

from app.engine.calc import Term, at_most, missing
from app.engine.forms.problems import refusal
from app.engine.model.base import Base, Leaf
from app.engine.model.load import Nature
from app.engine.paths import Path
from app.engine.records import cached_property
from app.engine.systems.aci318 import formulas
from app.engine.systems.aci318.clauses import REFERENCES
from app.engine.systems.aci318.inputs.anchor import AciInputs
from app.engine.systems.aci318.inputs.product import AciProduct
from app.engine.systems.concrete import formulas as common
from app.engine.systems.concrete.fastening import Fastening, Notation
from app.engine.systems.concrete.formulas import figure, times
from app.engine.systems.concrete.inputs.fixture import BondBeam
from app.engine.units.kinds import NUMBER, PSI, STRESS, Units

_LAMBDA = {"sand": 0.85, "all": 0.75}
_TENSION_PHI = {1: (0.65, 0.75), 2: (0.55, 0.65), 3: (0.45, 0.55)}  # by category: without and with reinforcement
_CAST_IN_PHI = (0.70, 0.75)
_CRITICAL_EDGE = {"undercut": 2.5, "expansion": 4.0, "screw": 4.0}  # × h_ef


class AciFastening(Fastening):
    notation = Notation("ua", "c_a", "h_a", "A_Nc", "A_Na", "A_Vc")
    anchor: AciInputs
    product: AciProduct

    def __init__(
        self, anchor: AciInputs, concrete: Base | Leaf | BondBeam, entered_at: Path, seismic: bool, units: Units
    ) -> None:
        if not anchor.is_cast_in and anchor.product is None:
            message = "A post-installed anchor needs the figures of its evaluation report. Add the product."
            raise refusal(("anchor", "product"), message)
        super().__init__(anchor, concrete, entered_at, units)
        if at_most(self.thickness, anchor.embedment):
            message = f"The anchor goes right through the concrete, which is {self.length(self.thickness)} thick."
            raise refusal(("anchor", "embedment"), f"{message} Make it shallower.")
        self.seismic, self.refs, self.cracked = seismic, REFERENCES[anchor.edition], concrete.cracked or seismic
        self.specified = self.of_concrete("strength", "f′_c", "Concrete strength", STRESS)
        cap = figure("f′_c,max", (10_000 if self.cast_in else 8_000) * PSI, STRESS, "Most that counts")
        self.f_c = self.specified
        if self.specified.value > cap.value:
            self.f_c = self.cite(common.capped_strength(self.specified.called("f′_c,spec"), cap), "concrete strength")
        self.λ_a = self._lambda("λ_a", 1.0 if self.cast_in or anchor.type == "undercut" else 0.8)
        self.refuse_impossible_product(self.product.bond_cracked, self.product.bond_uncracked)

    def overstrength(self, nature: Nature) -> Term | None:
        if nature.seismic and nature.overstrength is None and not nature.overstrength_waiver:
            raise refusal(
                (*nature.factor_path[:-1], "overstrength"),
                "A seismic load on an anchor in concrete needs the overstrength factor Ω0. "
                "Enter it, or enter 1 if the load includes it already.",
            )
        return nature.overstrength if nature.seismic else None

    def steel_area(self) -> Term:
        is_plain = self.anchor.type == "stud" and not self.anchor.steel_area
        return formulas.shank_area(self.d_a) if is_plain else self.anchor.stress_area()

    def basic_breakout(self, depth: Term) -> Term:
        if self.anchor.deep_headed and self.anchor.has_head:
            return self.cite(formulas.deep_breakout(self.λ_a, self.f_c, depth), "breakout")
        return self.cite(formulas.basic_breakout(self.effectiveness[0], self.λ_a, self.f_c, depth), "breakout basic")

    def _lambda(self, symbol: str, share: float) -> Term:
        kind = self.concrete.lightweight
        if kind is None:
            return self.factor("λ_a", "Normal-weight concrete", 1.0, "lightweight")
        λ = self.factor("λ", f"{kind.capitalize()}-lightweight concrete", _LAMBDA[kind], "lambda")
        if self.concrete.equilibrium_density and self.anchor.edition == 2019:
            λ = self.cite(formulas.lambda_by_density(self.concrete.term("equilibrium_density")), "lambda")
        return self.cite(formulas.anchor_lambda(figure(f"{share:g}", share), λ), "lightweight", symbol)

    def reinforced(self, action: str) -> bool:
        return self.concrete.supplementary in (action, "both")

    def tension_phi(self, reinforced: bool, category: int | None = None) -> Term:
        words = f"{'with' if reinforced else 'no'} supplementary reinforcement"
        if self.cast_in:
            return self.factor("φ", f"Cast-in anchor, {words}", _CAST_IN_PHI[reinforced], "phi")
        category = category or self.product.category
        if category is None:
            return missing(
                "φ",
                "Strength reduction",
                NUMBER,
                "Enter the product's category from its evaluation report.",
                ("anchor", "product", "category"),
            )
        return self.factor("φ", f"Category {category}, {words}", _TENSION_PHI[category][reinforced], "phi")

    def designed(self, phi: Term, nominal: Term, shaken: bool = False) -> Term:
        """The design strength; its last argument is the nominal one. `shaken` modes lose a quarter when seismic."""
        if shaken and self.seismic:
            return self.cite(formulas.seismic_strength(phi, nominal), "seismic", f"0.75 φ{nominal.symbol}")
        return self.cite(formulas.design_strength(phi, nominal), "design", f"φ{nominal.symbol}")

    @cached_property
    def effectiveness(self) -> tuple[Term, Term]:
        """k_c and ψ_c,N. Uncracked concrete raises one or the other, never both."""
        product = self.product
        state = "Cracked concrete" if self.cracked else "Uncracked concrete"
        if self.cast_in:
            k_c, uncracked = self.factor("k_c", "Cast-in anchor", 24.0, "breakout"), 1.25
        elif product.k_uncracked and not self.cracked:
            k_c, uncracked, state = product.term("k_uncracked"), 1.0, f"{state}, which k_uncr allows for"
        else:
            k_c = product.term_or("k_cracked", self.factor("k_c", "Post-installed anchor", 17.0, "breakout"))
            uncracked = 1.4 if k_c.value == 17 else 1.0
        return k_c, self.factor("ψ_c,N", state, 1.0 if self.cracked else uncracked, "breakout")

    @property
    def may_split(self) -> bool:
        return not (self.cast_in or self.cracked)

    @cached_property
    def critical_edge(self) -> Term:
        """Of a post-installed anchor."""
        product = self.product
        if not self.bonded:
            by_code = times(_CRITICAL_EDGE[self.anchor.type], self.h_ef)
            return product.term_or("critical_edge", self.cite(by_code, "splitting", "c_ac", "Critical edge"))
        k_uncr = product.term_or("k_uncracked", figure("k_uncr", 24.0, meaning="Effectiveness, uncracked"))
        stress = formulas.splitting_stress(self.uncracked_bond, k_uncr, self.h_ef, self.f_c, self.d_a)
        worked = formulas.adhesive_critical_edge(self.h_ef, stress.called(ref=self.report), self.h_a)
        worked = worked.called(ref=self.report)
        if product.critical_edge is None:
            return worked
        # A typed figure holds for one embedment only.
        return common.longer(worked.called("c_ac,1"), product.term("critical_edge", "c_ac,2")).called(
            "c_ac", "Critical edge distance: the greater of that and the report's"
        )

    def _bond(self, key: str, symbol: str) -> Term:
        listed = self.from_report(key)
        if not self.product.bond_exponent:
            return listed
        raised = formulas.bond_in_this_concrete(listed, self.f_c, self.product.term("bond_exponent"))
        return raised.called(symbol, f"{listed.meaning}, at this f′_c", self.report)

    @cached_property
    def uncracked_bond(self) -> Term:
        return self._bond("bond_uncracked", "τ_uncr")

    @cached_property
    def bond_reach(self) -> Term:
        return self.cite(formulas.bond_reach(self.d_a, self.uncracked_bond), "bond reach")

    def basic_bond(self, seismic: bool) -> Term:
        τ = self._bond("bond_cracked", "τ_cr") if self.cracked else self.uncracked_bond
        if self.product.bond_factor:
            τ = formulas.reduced_bond(self.product.term("bond_factor"), τ)
            τ = τ.called("τ_K", "Bond stress, as installed", self.report)
        if seismic:
            τ = formulas.reduced_bond(self.from_report("seismic_bond_factor"), τ)
            τ = τ.called("τ_eq", "Bond stress in an earthquake", self.report)
        return self.cite(formulas.basic_bond(self._lambda("λ_a,b", 0.6), τ, self.d_a, self.h_ef), "bond basic")
