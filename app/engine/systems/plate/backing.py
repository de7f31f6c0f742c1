"""The wall behind a plate."""

from app.engine.calc import OURS, Term, missing, stated
from app.engine.forms.problems import refusal
from app.engine.model.base import Base, Leaf, Substrate, overall_thickness
from app.engine.records import record
from app.engine.units.kinds import LENGTH, STRESS


@record
class Backing:
    """A plate's load cannot spread across a cavity, so only the leaves in front of the first one resist it."""

    solid: tuple[Substrate, ...]
    depth: Term
    leaves: tuple[Leaf, ...] = ()  # none for a standalone connection

    @staticmethod
    def of_leaves(leaves: tuple[Leaf, ...]) -> "Backing":
        solid = leaves[: next((n + 1 for n, leaf in enumerate(leaves) if leaf.cavity), len(leaves))]
        note = "Only the masonry in front of the cavity counts." if len(solid) < len(leaves) else ""
        thickness = float(sum(leaf.thickness for leaf in solid))
        depth = stated("t", "Thickness that resists punching", thickness, LENGTH, OURS if note else "", note)
        return Backing(solid, depth, leaves)

    @staticmethod
    def of_base(base: Base) -> "Backing":
        if base.material == "timber":
            raise refusal(("base", "material"), "A pattress plate bears on masonry or concrete. Choose one of those.")
        if base.thickness is None:
            raise refusal(("base", "thickness"), "Punching depends on the wall's thickness. Enter it.")
        return Backing((base,), base.term("thickness"))

    @property
    def has_cavity(self) -> bool:
        return len(self.solid) < len(self.leaves)

    @property
    def overall(self) -> float:
        return overall_thickness(self.leaves) if self.leaves else float(self.depth)

    def bearing_strength(self) -> Term:
        return self._strength(0, "bearing_strength", "f_bd")

    def shear_strength(self) -> Term:
        """The least among the solid leaves; missing if any of them lacks it."""
        found = [self._strength(index, "shear_strength", "f_vd") for index in range(len(self.solid))]
        return next((term for term in found if term.origin == "missing"), None) or min(found, key=float)

    def _strength(self, index: int, key: str, symbol: str) -> Term:
        label = self.solid[index].specs()[key].label
        where = f"leaf {index + 1}" if len(self.leaves) > 1 else "the wall" if self.leaves else "the base"
        field = ("wall", "leaves", index, key) if self.leaves else ("base", key)
        unknown = missing(symbol, label, STRESS, f"Enter the {label.lower()} of {where}.", field)
        return self.solid[index].term_or(key, unknown)
