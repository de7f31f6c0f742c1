"""Where a load is wanted. Heights are in mm from the wall's base."""

from math import inf
from typing import Literal, NamedTuple

from app.engine.calc import Term, at_most
from app.engine.demand.site import Site
from app.engine.model.base import Leaf
from app.engine.records import record
from app.engine.units.kinds import Units

Part = Literal["row", "brace", "field", "post-tensioning", "pipe", "span", "cantilever"]


class BuildingSize(NamedTuple):
    """As drawn in plan."""

    roof: float | None  # the highest level that is no brace
    mean_roof: float  # half-way up the gables, if it has any
    top: float  # of the highest wall
    width: float | None  # the least in plan; None if the walls enclose nothing
    breadth: float | None  # square to this wall


@record
class LoadPoint:
    leaves: tuple[Leaf, ...]  # whose weight loads it; for a row, those of the storey below
    site: Site
    units: Units
    height: float  # of a row, the top of a field, the middle of a span or the base of a cantilever
    below: float  # the support below
    above: float | None  # the support above, if there is one
    top: float  # the wall's highest point
    roof: float  # all wall above this is parapet
    part: Part = "row"
    level: str = ""  # a row's
    leaves_above: tuple[Leaf, ...] = ()  # a row's, where the wall steps
    first_leaf: int = 0  # the place of `leaves[0]` in the wall
    weight: Term | None = None  # the wall's, per area, if it was typed
    thickest: float = 0.0  # the masonry that has that weight
    length: float = inf  # of the wall
    brace: float | None = None  # the highest that holds the parapet
    sloping: bool = False  # the wall's top is not level
    roofed: bool = False  # a verge row holds the wall's top
    levels: tuple[str, ...] = ()  # the names of the wall's, and of its building's
    building: BuildingSize | None = None
    shares_load: bool = False  # its load cases are the building's

    @property
    def is_row(self) -> bool:
        return self.part in ("row", "brace")

    @property
    def is_panel(self) -> bool:
        return self.part in ("span", "cantilever")

    @property
    def on_parapet(self) -> bool:
        """All that it holds is parapet."""
        if self.part == "span":
            return at_most(self.roof, self.below)
        return self.part in ("brace", "post-tensioning", "cantilever")

    @property
    def holds_parapet(self) -> bool:
        """Some or all of what it holds is parapet."""
        if self.on_parapet or at_most(self.top, self.roof):
            return self.on_parapet
        return at_most(self.roof, self.height) if self.is_row else not at_most(self.height, self.roof)

    @property
    def parapet_height(self) -> float:
        return self.top - (self.below if at_most(self.top, self.roof) else self.roof)

    @property
    def is_braced_high(self) -> bool:
        """The parapet is braced above its centre of mass."""
        return self.brace is not None and self.brace - self.roof > self.top - self.brace


@record
class RowGeometry:
    """What a code's spacing rules look at."""

    bay: Term  # the wider bay beside each anchor
    corner: Term  # the greater distance from an inside corner to the first anchor beyond it
    above: Term  # the wall above the anchors
    in_concrete: bool = False  # they stand in a concrete beam or wall
