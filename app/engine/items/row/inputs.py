"""The inputs of a row."""

from collections.abc import Iterable
from math import inf

from app.engine.building.parts import Anchorage
from app.engine.building.timbers import Rafters
from app.engine.building.wall import Wall
from app.engine.fixings.fixing import Fixing
from app.engine.forms.fields import Quantity, choice, group, quantity, text, values, variant
from app.engine.forms.problems import Problem
from app.engine.items.item import Item
from app.engine.items.row.floor import fixing_class
from app.engine.model.base import Leaf
from app.engine.model.joists import Joists
from app.engine.model.load import BASES, Basis
from app.engine.systems.anchor import Anchor
from app.engine.systems.table import SYSTEMS
from app.engine.units.kinds import LENGTH, LINE_LOAD, SPAN

WIDEST_SPACING = 20_000.0


class RowInputs(Item):
    noun = "Row"

    level: str = text("Level", "", editor="level", blank="Along the verge", resets=("along", "rafters"))
    along: str | None = choice(
        "Along",
        {"verge": "The verge"},
        None,
        rare=True,
        blank="Its level",
        resets=("level", "positions"),
        help="In place of a level, the row follows a gable or a mono-pitch top.",
    )
    rafters: Rafters | None = group("Rafters", Rafters, None, shown=lambda row: bool(row.along))
    spacing: Quantity = quantity(
        "Spacing",
        LENGTH,
        symbol="X",
        low=25,
        high=WIDEST_SPACING,
        likely=(100, 5000),
        resets=("positions",),
        help="Centre to centre, along the wall, or along the slope of a verge.",
    )
    edge_distance: Quantity = quantity(
        "Least edge distance",
        LENGTH,
        "100 mm",
        symbol="c_min",
        low=10,
        likely=(30, 1000),
        rare=True,
        help="No anchor is set out nearer than this to an end, an opening or the top.",
    )
    shear: Quantity | None = quantity(
        "Shear along the wall",
        LINE_LOAD,
        None,
        symbol="v",
        low=0,
        likely=(0, 200),
        rare=True,
        blank="None",
        help="In-plane shear per length of wall, checked together with the tension.",
    )
    shear_basis: Basis | None = choice(
        "Basis of that shear", BASES, None, rare=True, blank="As the wall's load", shown=lambda row: bool(row.shear)
    )
    positions: tuple[Quantity, ...] | None = values(
        "Anchors placed at",
        SPAN,
        None,
        low=-inf,
        rare=True,
        blank="Set out automatically",
        help="From the wall's left end, when anchors have been moved, added or removed one by one.",
    )
    anchor: Anchor = variant("Anchor", SYSTEMS, "system")
    fixing: Fixing | None = group(
        "Fixing to the floor",
        fixing_class,
        None,
        shown=lambda row: bool(row.fixing) or not row.anchor.grips_timber,
        help="The strap and fasteners that join each anchor to the timber. They are checked with it.",
    )

    def conflicts(self) -> Iterable[Problem]:
        yield from super().conflicts()
        if self.along and self.level:
            yield Problem(("along",), "A row stands at a level or along the verge, not both. Remove one.")
        elif not (self.along or self.level.strip()):
            yield Problem(("level",), 'Level is missing. Add it, such as level = "…", or put along = "verge".')
        elif self.rafters and not self.along:
            yield Problem(("rafters",), "Only a verge row has rafters. Remove them: this row has its level's joists.")

    def joists_in(self, wall: Wall) -> Joists | None:
        """Its level's, or its rafters."""
        level = wall.level(self.level)
        return level.joists if level else self.rafters

    def leaves_in(self, wall: Wall) -> tuple[Leaf, ...]:
        level = wall.level(self.level)
        return wall.leaves_at(level.height) if level else wall.leaves_between(wall.height - self.edge_distance, inf)

    def anchorage(self) -> Anchorage:
        return Anchorage(self.level, self.edge_distance, self.spacing, self.positions, self.anchor, bool(self.fixing))
