"""What a wall has in it: openings, levels, and the lines of anchors that hold it."""

from collections.abc import Iterator
from math import radians
from typing import NamedTuple

from app.engine.building.timbers import LevelJoists
from app.engine.forms.fields import Quantity, flag, group, quantity
from app.engine.forms.model import Model
from app.engine.forms.names import Named
from app.engine.forms.problems import Problem
from app.engine.forms.reading import example
from app.engine.layout.outline import Rect
from app.engine.model.joists import Joists
from app.engine.records import cached_property
from app.engine.systems.anchor import Anchor
from app.engine.units.kinds import ANGLE, LENGTH, LINE_LOAD, SPAN


def absent(model: Model, *keys: str) -> Iterator[Problem]:
    for key in keys:
        if not getattr(model, key):
            spec = model.specs()[key]
            yield Problem((key,), f"{spec.label} is missing. Add it, such as {key} = {example(spec)}.")


class Opening(Model):
    noun = "Opening"

    x: Quantity = quantity("From the left end", SPAN, low=0, help="To the opening's left jamb.")
    sill: Quantity = quantity("Sill height", SPAN, low=0, help="From the wall's base; zero for a door.")
    width: Quantity = quantity("Width", SPAN, low=10)
    height: Quantity = quantity("Height", SPAN, low=10)

    @cached_property
    def rect(self) -> Rect:
        return Rect(float(self.x), float(self.sill), self.x + self.width, self.sill + self.height)


class Brace(Model):
    angle: Quantity = quantity(
        "Angle of the struts", ANGLE, "45°", symbol="θ", low=radians(10), high=radians(80), help="From the horizontal."
    )
    held_down: bool = flag(
        "Held down by posts", help="A post at each strut takes its lift to the roof, so the masonry above need not."
    )


class Level(Named):
    """One that adds to a building's level needs only its name. On a wall that is checked, nothing is lacking."""

    noun = "Level"

    height: Quantity = quantity("Height", SPAN, None, low=100, help="From the wall's base.")
    already_anchored: bool = flag(
        "Already anchored", help="This level holds the wall by other means, which are not checked here."
    )
    joists: LevelJoists | None = group("Joists", LevelJoists, None)
    dead_load: Quantity = quantity(
        "Dead load on the wall",
        LINE_LOAD,
        "0 kN/m",
        symbol="g_k",
        low=0,
        likely=(0, 60),
        rare=True,
        help="What this floor or roof puts on the wall, after any uplift. It steadies the storeys below.",
    )
    bearing_offset: Quantity | None = quantity(
        "Offset of that load",
        LENGTH,
        None,
        low=0,
        rare=True,
        blank="Half the thickness",
        shown=lambda level: bool(level.dead_load),
        help="From the centre of the leaf that bears it.",
    )
    brace: Brace | None = group(
        "Parapet brace", Brace, None, rare=True, help="This is no floor, but the top of struts down to the roof."
    )

    def lacks(self) -> Iterator[Problem]:
        yield from absent(self, "height")
        for path, message in absent(self.joists, "run", "width", "spacing") if self.joists else ():
            yield Problem(("joists", *path), message)


class Anchorage(NamedTuple):
    """A line of anchors, as far as the wall and its other items need to know it."""

    level: str  # empty on the verge
    edge_distance: float
    spacing: float
    positions: tuple[float, ...] | None
    anchor: Anchor
    has_fixing: bool = False

    def lands_on_joists(self, joists: Joists) -> bool:
        """Whether its anchors must fall on the ends of these joists."""
        return self.anchor.lands_on_joists(joists) or (self.has_fixing and joists.run == "perpendicular")
