"""One kind of anchor in one concrete. Each code's subclass adds the terms that its failure modes start from."""

from collections.abc import Mapping
from typing import ClassVar, NamedTuple

from app.engine.calc import Term, missing, stated
from app.engine.forms.problems import refusal
from app.engine.model.base import Base, Leaf
from app.engine.model.load import Nature
from app.engine.paths import Path
from app.engine.records import cached_property
from app.engine.systems.concrete.inputs.anchor import ConcreteInputs
from app.engine.systems.concrete.inputs.fixture import BondBeam
from app.engine.units.display import show
from app.engine.units.kinds import LENGTH, NUMBER, Kind, Units


class Notation(NamedTuple):
    """A code's symbols, where shared code writes the term."""

    factored: str  # the subscript of a factored force
    edge: str  # "c_a", which gives c_a,min and c_a1; or "c", which gives c_min and c_1
    thickness: str
    cone_area: str
    bond_area: str
    edge_area: str

    @property
    def nearest_edge(self) -> str:
        return self.edge_called("min")

    def edge_called(self, subscript: str) -> str:
        return f"{self.edge}{'_' if '_' not in self.edge else '' if subscript[0].isdigit() else ','}{subscript}"

    def force(self, letter: str, subscript: str = "") -> str:
        return f"{letter}_{self.factored}{',' if subscript else ''}{subscript}"


class Fastening:
    notation: ClassVar[Notation]
    report_noun: ClassVar[str] = "evaluation report"
    refs: Mapping[str, str]  # by rule

    def __init__(
        self, anchor: ConcreteInputs, concrete: Base | Leaf | BondBeam, entered_at: Path, units: Units
    ) -> None:
        self.anchor, self.concrete, self.entered_at, self.units = anchor, concrete, entered_at, units
        self.cast_in, self.bonded, self.product = anchor.is_cast_in, anchor.type == "adhesive", anchor.figures
        self.report = self.product.report or self.report_noun[0].upper() + self.report_noun[1:]
        self.d_a, self.h_ef = anchor.term("diameter"), anchor.term("embedment")
        self.h_a = self.of_concrete("thickness", self.notation.thickness, "Thickness", LENGTH)
        self.depth = float(anchor.embedment)
        self.thickness = float(concrete.thickness or 2 * self.depth)  # to draw, where it is not known

    def overstrength(self, nature: Nature) -> Term | None:
        """What multiplies the earthquake part of a load."""
        return None

    def steel_area(self) -> Term:
        return self.anchor.stress_area()

    def basic_breakout(self, depth: Term) -> Term:
        """Of one anchor this deep, far from edges."""
        raise NotImplementedError

    @cached_property
    def bond_reach(self) -> Term:
        """How far from an adhesive anchor its bond draws on the concrete."""
        raise NotImplementedError

    def length(self, value: float) -> str:
        return show(value, LENGTH, self.units)

    def cite(self, term: Term, rule: str, symbol: str = "", meaning: str = "", note: str = "") -> Term:
        return term.called(symbol, meaning, self.refs[rule], note)

    def factor(self, symbol: str, meaning: str, value: float, rule: str) -> Term:
        """A number that the code gives."""
        return stated(symbol, meaning, value, NUMBER, self.refs[rule])

    def of_concrete(self, key: str, symbol: str, meaning: str, kind: Kind) -> Term:
        cure = f"Enter the concrete's {self.concrete.specs()[key].label.lower()}."
        return self.concrete.term_or(key, missing(symbol, meaning, kind, cure, (*self.entered_at, key)))

    def from_report(self, key: str) -> Term:
        """A figure of the product that a check cannot do without."""
        spec = self.product.specs()[key]
        cure = f"Enter the product's “{spec.label}” from its {self.report_noun}."
        return self.product.term_or(key, missing(spec.symbol, spec.label, spec.kind, cure, ("anchor", "product", key)))

    def refuse_impossible_product(self, bond_cracked: float | None, bond_uncracked: float | None) -> None:
        anchor, product = self.anchor, self.product
        if product.hole and product.hole < 0.85 * anchor.diameter:  # a screw's thread is wider than its hole
            message = "The hole is narrower than the anchor. Enter the hole for this diameter."
            raise refusal(("anchor", "product", "hole"), message)
        if product.hole_depth and not self.bonded and not self.depth <= product.hole_depth < self.thickness:
            message = "The hole must be at least as deep as the embedment, and must stop short of the far face."
            raise refusal(("anchor", "product", "hole_depth"), message)
        if bond_cracked and bond_uncracked and bond_cracked > bond_uncracked:
            message = "The cracked bond stress is higher than the uncracked. Check that they are not swapped."
            raise refusal(("anchor", "product", "bond_cracked"), message)
