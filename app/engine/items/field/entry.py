"""A field of ties that holds one leaf to another, over a wall or a zone of it."""

from collections.abc import Mapping, Sequence
from math import inf
from typing import Self

from app.engine.building.wall import Wall
from app.engine.calc import Value
from app.engine.forms.editing import Changes
from app.engine.forms.model import Data
from app.engine.forms.problems import refusal
from app.engine.items.anchored import further_from_edges
from app.engine.items.field.checks import FieldChecks
from app.engine.items.field.inputs import WIDEST_SPACING, FieldInputs
from app.engine.items.item import Evaluation, ItemContext
from app.engine.model.base import Leaf
from app.engine.model.outcome import DesignVariable, Outcome, Upgrade
from app.engine.records import replace
from app.engine.systems.anchor import Anchor
from app.engine.systems.table import SYSTEMS
from app.engine.units.display import as_typed
from app.engine.units.kinds import INCH, LENGTH

# The vertical spacings of the Cintec Engineering Manual's domino table. Each horizontal spacing is twice as much.
_STANDARD = {"in": (24, 18, 16, 15, 12), "mm": (600, 450, 400, 375, 300)}


class Field(FieldInputs):
    @classmethod
    def starter_in(cls, wall: Wall, others: Sequence[Self] = ()) -> Data:
        """A new field with the first product that suits this wall."""
        for key, system in SYSTEMS.items():
            if "field" in system.uses:
                anchor: type[Anchor] = cls.specs()["anchor"].model_class(key)
                for product in anchor.candidates("field", wall.stepped_leaves(0.0, inf), None).values():
                    spacings = {"pattern": "domino 5", "horizontal": "900 mm", "vertical": "450 mm"}
                    return {**spacings, "anchor": {"system": key, **product}}
        raise refusal((), "No tie suits this wall. Check the material and the thickness of its leaves.")

    def leaves_in(self, wall: Wall) -> tuple[Leaf, ...]:
        return wall.stepped_leaves(*((self.zone.rect.bottom, self.zone.rect.top) if self.zone else (0.0, inf)))

    def presets(self) -> Mapping[str, Data]:
        return {
            f"Domino 5, {size} {unit} vertical × {2 * size} {unit} horizontal": {
                "pattern": "domino 5",
                "horizontal": f"{2 * size} {unit}",
                "vertical": f"{size} {unit}",
            }
            for unit, sizes in _STANDARD.items()
            for size in sizes
        }

    def needs_standing_wall(self, wall: Wall) -> bool:
        """With no levels, what is drawn is a panel of veneer, and no whole wall."""
        return bool(wall.levels)

    def evaluate(self, context: ItemContext) -> Evaluation:
        return FieldChecks(self, context).as_set_out()

    def typical(self, context: ItemContext, variable: DesignVariable, values: Value) -> tuple[Outcome, ...]:
        design = FieldChecks(self, context)
        if variable.path == ("vertical",):
            return design.typical(float(self.horizontal), values)
        return design.typical(
            values, values * self.vertical / self.horizontal if variable.also else float(self.vertical)
        )

    def variables(self, context: ItemContext) -> tuple[DesignVariable, ...]:
        ratio, low = self.vertical / self.horizontal, 100.0 if context.units == "SI" else 4 * INCH

        def in_step(horizontal: float) -> Changes:
            return {("vertical",): as_typed(horizontal * ratio, LENGTH, context.units)}

        def alone(key: str) -> DesignVariable:
            label, value = self.specs()[key].label, float(getattr(self, key))
            return DesignVariable(
                label, (key,), LENGTH, value, low, WIDEST_SPACING, context.step, context.module, "largest", True
            )

        across = alone("horizontal")
        both = max(low, min(low / ratio, WIDEST_SPACING)), min(WIDEST_SPACING, max(WIDEST_SPACING / ratio, low))
        return (
            replace(across, label="Two-way spacing", low=both[0], high=both[1], also=in_step),
            across,
            alone("vertical"),
        )

    def upgrades(self, context: ItemContext) -> tuple[Upgrade, ...]:
        return (*self.anchor.upgrades(context.units), further_from_edges(self.edge_distance, context.units))
