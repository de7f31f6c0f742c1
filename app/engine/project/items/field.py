"""A field of ties that holds one leaf to another, over a wall or a zone of it."""

from collections.abc import Mapping
from dataclasses import replace

from app.engine.calc import Value
from app.engine.model.editing import Changes
from app.engine.model.fields import Quantity, choice, group, quantity, variant
from app.engine.model.model import Data
from app.engine.model.outcome import Dial, Outcome, Upgrade
from app.engine.model.problems import refusal
from app.engine.project.item import Context, Evaluation, Item
from app.engine.project.items.anchored import further_from_edges
from app.engine.project.items.field_design import PATTERNS, FieldDesign
from app.engine.project.wall import Opening, Wall
from app.engine.systems import SYSTEMS
from app.engine.systems.anchor import Anchor
from app.engine.units.display import as_typed
from app.engine.units.kinds import INCH, LENGTH, SPAN

_WIDEST = 10_000.0
# The vertical spacings of the Cintec Engineering Manual's domino table. Each horizontal spacing is twice as much.
_STANDARD = {"in": (24, 18, 16, 15, 12), "mm": (600, 450, 400, 375, 300)}


class Zone(Opening):
    noun = "Zone"

    x: Quantity = quantity("From the left end", SPAN, low=0, help="To the zone's left side.")
    sill: Quantity = quantity("Height of its foot", SPAN, low=0, help="From the wall's base.")

    @classmethod
    def starter(cls) -> Data:
        return {"x": "0 m", "sill": "0 m", "width": "2 m", "height": "2 m"}


class Field(Item):
    noun = "Field"

    pattern: str = choice(
        "Pattern", PATTERNS, "domino 5", help="Domino 5 shifts every other row by half the horizontal spacing."
    )
    horizontal: Quantity = quantity(
        "Horizontal spacing", LENGTH, symbol="X", low=50, high=_WIDEST, likely=(100, 3000),
        help="Centre to centre, along a row.",
    )  # fmt: skip
    vertical: Quantity = quantity(
        "Vertical spacing", LENGTH, symbol="Y", low=50, high=_WIDEST, likely=(100, 3000),
        help="From one row to the next.",
    )  # fmt: skip
    edge_distance: Quantity = quantity(
        "Least edge distance", LENGTH, "100 mm", symbol="c_min", low=10, high=1000, likely=(30, 500), rare=True,
        help="No anchor is set out nearer than this to an edge of the wall, of an opening or of the zone.",
    )  # fmt: skip
    zone: Zone | None = group(
        "Zone", Zone, None, blank="The whole wall", help="Ties only the masonry within this rectangle."
    )
    anchor: Anchor = variant("Anchor", SYSTEMS, "system")

    @classmethod
    def starter_in(cls, wall: Wall) -> Data:
        """A new field with the first product that suits this wall."""
        for key, system in SYSTEMS.items():
            if "field" in system.uses:
                anchor: type[Anchor] = cls.specs()["anchor"].model_class(key)
                for product in anchor.candidates("field", wall.leaves, None).values():
                    spacings = {"pattern": "domino 5", "horizontal": "900 mm", "vertical": "450 mm"}
                    return {**spacings, "anchor": {"system": key, **product}}
        raise refusal((), "No tie suits this wall. Check the material and the thickness of its leaves.")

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

    def evaluate(self, context: Context) -> Evaluation:
        return FieldDesign(self, context).as_set_out()

    def typical(self, context: Context, dial: Dial, values: Value) -> tuple[Outcome, ...]:
        design = FieldDesign(self, context)
        if dial.path == ("vertical",):
            return design.typical(float(self.horizontal), values)
        return design.typical(values, values * self.vertical / self.horizontal if dial.also else float(self.vertical))

    def dials(self, context: Context) -> tuple[Dial, ...]:
        ratio, low = self.vertical / self.horizontal, 100.0 if context.units == "SI" else 4 * INCH

        def in_step(horizontal: float) -> Changes:
            return {("vertical",): as_typed(horizontal * ratio, LENGTH, context.units)}

        def alone(key: str) -> Dial:
            label, value = self.specs()[key].label, float(getattr(self, key))
            return Dial(label, (key,), LENGTH, value, low, _WIDEST, context.step, context.module, "largest", True)

        across = alone("horizontal")
        both = max(low, min(low / ratio, _WIDEST)), min(_WIDEST, max(_WIDEST / ratio, low))
        return (
            replace(across, label="Two-way spacing", low=both[0], high=both[1], also=in_step),
            across,
            alone("vertical"),
        )

    def upgrades(self, context: Context) -> tuple[Upgrade, ...]:
        return (*self.anchor.upgrades(context.units), further_from_edges(self.edge_distance, context.units))
