"""What every item offers: a row, a field, a set of ties or a connection."""

from collections.abc import Callable, Sequence
from dataclasses import field
from math import inf
from typing import ClassVar, Self

import numpy as np
from numpy.typing import NDArray

from app.engine.building.wall import Wall
from app.engine.calc import Floats, Value
from app.engine.demand.method import Demand
from app.engine.demand.place import LoadPoint
from app.engine.demand.site import Site
from app.engine.drawing.shapes import Shape
from app.engine.forms.editing import Changes
from app.engine.forms.inputs import Input, inputs
from app.engine.forms.model import Data
from app.engine.forms.names import Named
from app.engine.items.evidence import Evidence, with_tests_kept
from app.engine.layout.cuts import Cuts
from app.engine.model.base import Leaf
from app.engine.model.joists import Joists
from app.engine.model.load import Load
from app.engine.model.outcome import DesignVariable, Outcome, Upgrade
from app.engine.model.statements import Statements, statements_field
from app.engine.paths import Path
from app.engine.records import record
from app.engine.units.kinds import INCH, Units

Members = NDArray[np.bool_]  # for each of an item's anchors


@record
class ItemContext:
    """All that an item's result may depend on, beside the item."""

    units: Units
    site: Site
    owner: Wall | None = None
    typed_module: float | None = None
    linked: frozenset[str | None] = frozenset()  # the `Link.part`s that connections take from this item
    incoming: tuple[Load, ...] = ()  # from a linked item, one for each of its load cases
    region: str | None = None  # where the job is, if it says
    evidence: tuple[Evidence, ...] = ()  # the site tests of every row and field in the project
    # By a row's level, once worked out: they are the same for every spacing and anchor that is tried.
    row_loads: dict[str, tuple[LoadPoint, list[Demand]]] = field(default_factory=dict, init=False, compare=False)

    @property
    def wall(self) -> Wall:
        assert self.owner is not None
        return self.owner

    @property
    def module(self) -> float:
        """A recommended spacing is a multiple of this."""
        return self.typed_module or (100.0 if self.units == "SI" else 2 * INCH)

    @property
    def step(self) -> float:
        """Of a slider over a spacing."""
        return 10.0 if self.units == "SI" else INCH / 2


@record
class Placement:
    """Where a wall item's anchors stand. Any array in its checks has one entry for each of them."""

    x: Floats
    y: Floats
    cuts: Cuts | None = None
    tributary: Callable[[int], tuple[Shape, ...]] | None = None  # the wall that one anchor holds


@record
class Evaluation:
    cases: tuple[Outcome, ...]  # one for each load case
    placement: Placement | None = None
    overlay: tuple[Shape, ...] = ()  # drawn on the wall's elevation: bars, a zone
    # Where the wall steps, the anchors in each thickness. `cases` then has all the load cases of each in turn.
    bands: tuple[Members, ...] = ()

    def members(self, case: int) -> Members | np.bool_:
        """The anchors that a case speaks for."""
        return self.bands[case * len(self.bands) // len(self.cases)] if self.bands else np.True_

    def in_each_band(self, case: int) -> tuple[Outcome, ...]:
        """The same load case."""
        each = len(self.cases) // (len(self.bands) or 1)
        return self.cases[case % each :: each] if each else ()


class Item(Named):
    """A refusal's path runs from the item, or from its wall if it starts with "wall"."""

    uses_wall_load: ClassVar[bool] = True

    by_others: Statements | None = statements_field()

    @classmethod
    def starter_in(cls, wall: Wall, others: Sequence[Self] = ()) -> Data:
        """A sensible new one beside `others` of its kind, without a name. InputError says what the wall lacks."""
        return cls.starter()

    def needs_standing_wall(self, wall: Wall) -> bool:
        """Whether its job includes keeping the wall up, so that the wall must be held and stable."""
        return self.uses_wall_load and any(case.acts_on_face for case in wall.load)

    def strengthens(self, wall: Wall, foot: float, head: float, is_cantilever: bool) -> bool:
        """Whether its own check takes the place of the check of this panel."""
        return False

    def carried_into(self, new: Self, changes: Changes) -> Self:
        """Another anchor deletes no site tests."""
        old, present = getattr(self, "anchor", None), getattr(new, "anchor", None)
        if old is None or present is None or old is present or not getattr(old, "site_tests", ()):
            return new
        return new.model_copy(update={"anchor": with_tests_kept(old, present, changes)})

    def statements(self, context: ItemContext) -> tuple[Statements | None, ...]:
        """Its own, then its wall's."""
        return self.by_others, context.owner.by_others if context.owner else None

    def rests_on(self, context: ItemContext) -> dict[Path, object]:
        """The parts of its wall whose figures it uses, by their paths from the wall."""
        wall = context.wall
        return {("leaves",): wall.leaves, **({("load",): wall.load} if self.uses_wall_load else {})}

    def neighbours(self, wall: Wall) -> Sequence[object]:
        """The other items whose set-out its result depends on."""
        return ()

    def leaves_in(self, wall: Wall) -> tuple[Leaf, ...]:
        """The thinnest masonry that it may stand in, for choosing a product."""
        return wall.leaves_between(0.0, inf)

    def joists_in(self, wall: Wall) -> Joists | None:
        return None

    def evaluate(self, context: ItemContext) -> Evaluation:
        raise NotImplementedError

    def variables(self, context: ItemContext) -> tuple[DesignVariable, ...]:
        return ()

    def typical(self, context: ItemContext, variable: DesignVariable, values: Value) -> tuple[Outcome, ...]:
        """The typical anchor under each load case, at one value of the variable or an array; empty if none."""
        return ()

    def upgrades(self, context: ItemContext) -> tuple[Upgrade, ...]:
        """Single changes that may strengthen it, other than its variables."""
        return ()

    def inputs(self, context: ItemContext) -> list[Input]:
        """For the sheet, which lists its wall's apart."""
        return list(inputs(self, self.noun, context.units, ("name", "by_others")))
