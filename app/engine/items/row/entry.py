"""A row of anchors that holds a wall to a floor, a roof or a brace."""

from collections.abc import Sequence
from math import inf
from typing import Self

import numpy as np

from app.engine.building.parts import Level
from app.engine.building.timbers import Rafters
from app.engine.building.wall import Wall
from app.engine.calc import Value
from app.engine.forms.editing import edited
from app.engine.forms.model import Data
from app.engine.forms.names import same_name
from app.engine.forms.problems import InputError, refusal
from app.engine.items.anchored import further_from_edges
from app.engine.items.item import Evaluation, ItemContext
from app.engine.items.row.checks import RowChecks
from app.engine.items.row.floor import fixing_class, on_fixing
from app.engine.items.row.inputs import WIDEST_SPACING, RowInputs
from app.engine.items.row.lines import meeting, row_height
from app.engine.model.base import Leaf
from app.engine.model.joists import Joists
from app.engine.model.load import Load
from app.engine.model.outcome import DesignVariable, Outcome, Upgrade
from app.engine.model.statements import OLD_SCOPE
from app.engine.paths import Path
from app.engine.records import replace
from app.engine.systems.anchor import Anchor
from app.engine.systems.table import SYSTEMS
from app.engine.units.kinds import LENGTH


class Row(RowInputs):
    @classmethod
    def starter_in(cls, wall: Wall, others: Sequence[Self] = ()) -> Data:
        if not wall.levels:
            raise refusal((), "A row holds the wall at a level. Add a level first.")
        return cls.starter_at(
            wall, next((level for level in wall.levels if not wall.anchorages_at(level)), wall.levels[0])
        )

    @classmethod
    def starter_at(cls, wall: Wall, level: Level) -> Data:
        return {"level": level.name, **cls._suited(wall.leaves_at(level.height), level.joists)}

    @classmethod
    def starter_on_verge(cls, wall: Wall, rafters: Data) -> Data:
        if wall.top == "flat":
            raise refusal((), "A verge row follows a sloping top. Give the wall a gable or a mono-pitch first.")
        suited = cls._suited(wall.leaves_between(wall.height, inf), Rafters.model_validate(rafters))
        return {"along": "verge", "rafters": rafters, **suited}

    @classmethod
    def _suited(cls, leaves: tuple[Leaf, ...], joists: Joists | None) -> Data:
        """With the first product that suits this masonry and these joists."""
        for key, system in SYSTEMS.items():
            if "row" in system.uses:
                anchor: type[Anchor] = cls.specs()["anchor"].model_class(key)
                for product in anchor.candidates("row", leaves, joists).values():
                    return {"spacing": "600 mm", "anchor": {"system": key, **product}}
        raise refusal((), "No anchor suits this wall. Check the material of its leaves.")

    def rests_on(self, context: ItemContext) -> dict[Path, object]:
        levels = enumerate(context.wall.levels)
        return super().rests_on(context) | {("levels", n): at for n, at in levels if same_name(at.name, self.level)}

    def neighbours(self, wall: Wall) -> Sequence[object]:
        return meeting(wall, self.anchorage())

    def evaluate(self, context: ItemContext) -> Evaluation:
        return RowChecks(self, context).as_set_out()

    def typical(self, context: ItemContext, variable: DesignVariable, values: Value) -> tuple[Outcome, ...]:
        return RowChecks(self, context).typical(values)

    def variables(self, context: ItemContext) -> tuple[DesignVariable, ...]:
        line = RowChecks(self, context).line
        variable = DesignVariable(
            "Spacing",
            ("spacing",),
            LENGTH,
            line.spacing,
            100.0 if context.units == "SI" else 4 * 25.4,
            WIDEST_SPACING,
            context.step,
            context.module,
            "largest",
            is_spacing=True,
        )
        pitch = line.joist_pitch
        return (replace(variable, low=pitch, step=pitch, module=pitch) if pitch else variable,)

    def upgrades(self, context: ItemContext) -> tuple[Upgrade, ...]:
        line = RowChecks(self, context).line

        def keeps_its_height(clear: float) -> bool:  # a row that is lowered further may miss its floor
            level = line.level
            wider = self.anchorage()._replace(edge_distance=clear)
            return level is not None and level.height - row_height(line.outline, level, wider) == line.lowered

        edges = further_from_edges(self.edge_distance, context.units, keeps_its_height)
        fixing = self.fixing.upgrades(RowChecks(self, context).floor, self._on_fixing(context)) if self.fixing else ()
        return (*self.anchor.upgrades(context.units), *fixing, edges)

    def lacks_fixing(self, context: ItemContext) -> bool:
        """It needs one, has joists to take one, and the engineer has not left it to others."""
        stated = {given.floor_fixing for given in self.statements(context) if given} - {None, OLD_SCOPE}
        if self.fixing or self.anchor.grips_timber or stated:
            return False
        try:
            floor = RowChecks(self, context).floor
        except InputError:
            return False
        return floor.joists is not None and not floor.at_brace

    def fixing_for(self, context: ItemContext) -> Data:
        """A fixing for its tension and its joists: its own with enough fasteners, or else the lightest usual one."""
        floor, loads = RowChecks(self, context).floor, self._on_fixing(context)
        if self.fixing:
            return self.fixing.strengthened(floor, loads)
        data = fixing_class().proposed(floor, loads)
        if floor.joists and floor.joists.run == "perpendicular":  # the fixing moves the anchors onto the joists
            data = fixing_class().proposed(floor, edited(self, {("fixing",): data})._on_fixing(context) or loads)
        return data

    def _on_fixing(self, context: ItemContext) -> list[Load]:
        """Under each load case; none if the row is refused."""
        try:
            with np.errstate(all="ignore"):
                return [on_fixing(outcome) for outcome in self.evaluate(context).cases]
        except InputError:
            return []
