"""The terms of EN 1992-4 that every failure mode starts from."""

from collections import defaultdict

from app.engine.calc import OURS, Term, at_most, stated
from app.engine.forms.problems import refusal
from app.engine.model.base import Base, Leaf
from app.engine.paths import Path
from app.engine.records import cached_property
from app.engine.resources import catalogue
from app.engine.systems.concrete import formulas as common
from app.engine.systems.concrete.fastening import Fastening, Notation
from app.engine.systems.concrete.formulas import figure, no_effect, times
from app.engine.systems.concrete.inputs.fixture import BondBeam
from app.engine.systems.en1992_4 import formulas
from app.engine.systems.en1992_4.inputs import EnInputs
from app.engine.systems.en1992_4.product import Eta
from app.engine.units.kinds import NUMBER, STRESS, Units

_STRONGEST = {True: 60.0, False: 50.0}  # MPa that count: cast in, and post-installed


class EnFastening(Fastening):
    notation = Notation("Ed", "c", "h", "A_c,N", "A_p,N", "A_c,V")
    report_noun = "ETA"
    anchor: EnInputs
    product: Eta

    def __init__(
        self,
        anchor: EnInputs,
        concrete: Base | Leaf | BondBeam,
        entered_at: Path,
        units: Units,
        share: Term | None = None,
    ) -> None:
        """`share` is how much of the tension is sustained."""
        if not anchor.is_cast_in and anchor.product is None:
            raise refusal(
                ("anchor", "product"), "A post-installed anchor needs the figures of its ETA. Add the product."
            )
        super().__init__(anchor, concrete, entered_at, units)
        self.refuse_impossible_product(self.product.bond_cracked, self.product.bond_uncracked)
        self.refs = defaultdict(lambda: formulas.CODE)
        self.share, self.state = share, "cracked" if concrete.cracked else "uncracked"
        self.data, self.d_nom = (
            catalogue("en1992-4"),
            self.product.term_or("outside_diameter", self.d_a.called("d_nom")),
        )
        self.f_ck = self.specified = self.of_concrete("strength", "f_ck", "Cylinder strength", STRESS)
        if float(self.specified) > (cap := _STRONGEST[self.cast_in]):
            capped = common.capped_strength(
                self.specified.called("f_ck,spec"), figure("f_ck,max", cap, STRESS, "Most that counts")
            )
            self.f_ck = capped.called("f_ck", ref=formulas.CODE if self.cast_in else OURS)

    def sustaining(self, share: Term | None) -> "EnFastening":
        return EnFastening(self.anchor, self.concrete, self.entered_at, self.units, share) if share else self

    def listed(self, symbol: str, words: str, key: str) -> Term:
        """One of the code's factors for cracked or uncracked concrete."""
        return stated(symbol, f"{words}, in {self.state} concrete", self.data[self.state][key], NUMBER, formulas.CODE)

    def own_or(self, key: str, words: str, value: float) -> Term:
        """One of the product's factors, or the code's."""
        return self.product.term_or(key, stated(self.product.specs()[key].symbol, words, value, NUMBER, formulas.CODE))

    @cached_property
    def γ_c(self) -> Term:
        usual = stated("γ_c", "Partial factor for concrete", self.data["concrete_factor"], NUMBER, formulas.CODE)
        return self.anchor.partial_factors.term_or("concrete", usual)

    @cached_property
    def γ_Mc(self) -> Term:
        installed = (
            self.own_or("installation_factor", "Cast-in anchor", 1.0)
            if self.cast_in
            else self.from_report("installation_factor")
        )
        return formulas.concrete_factor(self.γ_c, installed)

    def usual_steel_factor(self, action: str) -> Term:
        f_uk, f_yk = self.anchor.strength("tensile_strength"), self.anchor.strength("yield_strength")
        if action == "tension":
            return formulas.tension_factor(f_uk, f_yk)
        if float(f_uk) > 800 * (1 + 1e-9) or float(f_yk) > 0.8 * float(f_uk) * (1 + 1e-9):
            return stated("γ_Ms,V", "Partial factor for high-strength steel in shear", 1.5, NUMBER, formulas.CODE)
        return formulas.shear_factor(f_uk, f_yk)

    def basic_breakout(self, depth: Term) -> Term:
        usual = (
            self.listed("k_1", "Headed anchor", "headed")
            if self.cast_in
            else self.listed("k_1", "Post-installed anchor", "post_installed")
        )
        return formulas.basic_cone(self.product.term_or(f"k_{self.state}", usual), self.f_ck, depth)

    @cached_property
    def spalling(self) -> Term:
        if self.concrete.open_reinforcement:
            return stated("ψ_re,N", "Open reinforcement", 1.0, NUMBER, formulas.CODE)
        return formulas.spalling(self.h_ef)

    def increase(self, key: str) -> Term | None:
        """ψ_c, if the product gives this exponent."""
        if not getattr(self.product, key):
            return None
        return formulas.strength_factor(self.f_ck, self.product.term(key)).called(ref=self.report)

    @cached_property
    def ψ_sus(self) -> Term:
        if self.share is None:
            return no_effect("ψ_sus")
        usual = self.own_or(
            "sustained_factor", "Sustained load factor, with none from the ETA", self.data["sustained_factor"]
        )
        return formulas.sustained_factor(usual, self.share)

    @cached_property
    def bond_strength(self) -> Term:
        listed, ψ_c = self.from_report(f"bond_{self.state}"), self.increase("bond_exponent")
        return formulas.raised_bond(ψ_c, listed).called(ref=self.report) if ψ_c else listed

    @cached_property
    def bond_spacing(self) -> Term:
        return formulas.bond_spacing(self.d_a, self.ψ_sus, self.from_report("bond_uncracked"), self.h_ef)

    @cached_property
    def bond_reach(self) -> Term:
        return times(0.5, self.bond_spacing).called("c_cr,Np", "Reach of the bond", formulas.CODE)

    @cached_property
    def _listed_depth(self) -> Term | None:
        """The embedment that the ETA was read for, if the anchor is deeper."""
        listed = self.product.listed_embedment
        return self.product.term("listed_embedment") if listed and not at_most(self.depth, listed) else None

    @cached_property
    def critical_edge(self) -> Term:
        if not (self._listed_depth and self.product.critical_edge):
            return self.from_report("critical_edge")
        here, listed = (formulas.splitting_measure(depth, self.h_a) for depth in (self.h_ef, self._listed_depth))
        raised = formulas.in_proportion(self.product.term("critical_edge", "c_cr,sp,0"), here, listed.called("l_sp,0"))
        return raised.called("c_cr,sp", "Edge distance for splitting, at this embedment")

    @cached_property
    def least_thickness(self) -> Term:
        product = self.product
        if not (product.min_backing and self.bonded):
            if not (self._listed_depth and product.min_thickness):
                return self.from_report("min_thickness").called(ref=self.report)
            rule = formulas.with_same_backing if self.bonded else formulas.in_proportion
            raised = rule(product.term("min_thickness", "h_min,0"), self.h_ef, self._listed_depth)
            return raised.called("h_min", "Least thickness, at this embedment")
        backed = common.backed_thickness(self.h_ef, product.term("min_backing")).called("h_min", ref=self.report)
        return (
            backed
            if (product.min_thickness or 0.0) <= float(backed)
            else product.term("min_thickness").called(ref=self.report)
        )

    @property
    def edge_reach(self) -> float:
        """An edge farther than this needs no check in shear."""
        return max(10 * self.depth, 60 * float(self.d_nom))
