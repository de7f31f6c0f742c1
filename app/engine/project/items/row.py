"""A row of anchors that holds a wall to a floor, a roof or a brace."""

from dataclasses import replace
from math import inf

from app.engine.calc import Value
from app.engine.model.fields import Quantity, choice, quantity, text, values, variant
from app.engine.model.inputs import Input, inputs
from app.engine.model.load import BASES, Basis
from app.engine.model.model import Data
from app.engine.model.outcome import Dial, Outcome, Upgrade
from app.engine.model.problems import refusal
from app.engine.project.item import Context, Evaluation, Item
from app.engine.project.items.anchored import further_from_edges
from app.engine.project.items.row_design import RowDesign
from app.engine.project.wall import Level, Wall
from app.engine.systems import SYSTEMS
from app.engine.systems.anchor import Anchor
from app.engine.units.kinds import LENGTH, LINE_LOAD, SPAN

WIDEST_SPACING = 20_000.0


class Row(Item):
    noun = "Row"

    level: str = text("Level", editor="level")
    spacing: Quantity = quantity(
        "Spacing", LENGTH, symbol="X", low=25, high=WIDEST_SPACING, likely=(100, 5000), resets=("positions",),
        help="Centre to centre, along the wall.",
    )  # fmt: skip
    edge_distance: Quantity = quantity(
        "Least edge distance", LENGTH, "100 mm", symbol="c_min", low=10, likely=(30, 1000), rare=True,
        help="No anchor is set out nearer than this to an end, an opening or the top.",
    )  # fmt: skip
    shear: Quantity | None = quantity(
        "Shear along the wall", LINE_LOAD, None, symbol="v", low=0, likely=(0, 200), rare=True, blank="None",
        help="In-plane shear per length of wall, checked together with the tension.",
    )  # fmt: skip
    shear_basis: Basis | None = choice(
        "Basis of that shear", BASES, None, rare=True, blank="As the wall's load", shown=lambda row: bool(row.shear)
    )
    positions: tuple[Quantity, ...] | None = values(
        "Anchors placed at", SPAN, None, low=-inf, rare=True, blank="Set out automatically",
        help="From the wall's left end, when anchors have been moved, added or removed one by one.",
    )  # fmt: skip
    anchor: Anchor = variant("Anchor", SYSTEMS, "system")

    @classmethod
    def starter_in(cls, wall: Wall) -> Data:
        if not wall.levels:
            raise refusal((), "A row holds the wall at a level. Add a level first.")
        return cls.starter_at(wall, next((level for level in wall.levels if not wall.rows_at(level)), wall.levels[0]))

    @classmethod
    def starter_at(cls, wall: Wall, level: Level) -> Data:
        """A new row with the first product that suits this wall and these joists."""
        for key, system in SYSTEMS.items():
            if "row" in system.uses:
                anchor: type[Anchor] = cls.specs()["anchor"].model_class(key)
                for product in anchor.candidates("row", wall.leaves, level.joists).values():
                    return {"level": level.name, "spacing": "600 mm", "anchor": {"system": key, **product}}
        raise refusal((), "No anchor suits this wall. Check the material of its leaves.")

    def evaluate(self, context: Context) -> Evaluation:
        return RowDesign(self, context).as_set_out()

    def typical(self, context: Context, dial: Dial, values: Value) -> tuple[Outcome, ...]:
        return RowDesign(self, context).typical(values)

    def dials(self, context: Context) -> tuple[Dial, ...]:
        design = RowDesign(self, context)
        dial = Dial(
            "Spacing", ("spacing",), LENGTH, design.spacing, 100.0 if context.units == "SI" else 4 * 25.4,
            WIDEST_SPACING, context.step, context.module, "largest", is_spacing=True,
        )  # fmt: skip
        pitch = design.joist_pitch
        return (replace(dial, low=pitch, step=pitch, module=pitch) if pitch else dial,)

    def upgrades(self, context: Context) -> tuple[Upgrade, ...]:
        design = RowDesign(self, context)

        def keeps_its_height(clear: float) -> bool:  # a row that is lowered further may miss its floor
            return design.outline.lowered(design.level.height, clear) == design.y

        edges = further_from_edges(self.edge_distance, context.units, keeps_its_height)
        return (*self.anchor.upgrades(context.units), edges)

    def inputs(self, context: Context) -> list[Input]:
        level = context.wall.level(self.level)
        held = inputs(level, "Level", context.units, ("name", "already_anchored")) if level else ()
        return [*super().inputs(context), *held]
