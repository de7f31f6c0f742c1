"""What the walls of a plan share."""

from collections.abc import Iterable

from app.engine.building.parts import Level
from app.engine.building.stability import Stability
from app.engine.building.timbers import SharedJoists
from app.engine.building.underlay import Underlay
from app.engine.building.wall import MOST_LEAVES
from app.engine.demand.method import LoadMethod
from app.engine.demand.table import METHODS
from app.engine.forms.fields import Quantity, group, like, many
from app.engine.forms.model import Model
from app.engine.forms.names import repeated_names
from app.engine.forms.problems import Problem
from app.engine.model.base import Leaf
from app.engine.model.statements import Statements, statements_field


class SharedLevel(Level):
    height: Quantity = like(Level.specs()["height"], ..., help="From the walls' base.")
    joists: SharedJoists | None = group("Joists", SharedJoists, None)  # type: ignore[assignment]


class Building(Model):
    """A wall in the plan takes each list that it lacks, and each key of a group that it does not give."""

    noun = "Building"

    leaves: tuple[Leaf, ...] = many("Leaves", Leaf)
    load: tuple[LoadMethod, ...] = many("Load", METHODS, tag="method")
    levels: tuple[SharedLevel, ...] = many("Levels", SharedLevel)
    stability: Stability = group(Stability.noun, Stability, {}, rare=True)
    by_others: Statements | None = statements_field()
    underlay: Underlay | None = group("Underlay of the plan", Underlay, None, rare=True)

    def conflicts(self) -> Iterable[Problem]:
        if len(self.leaves) > MOST_LEAVES:
            yield Problem(("leaves",), "A wall has at most six leaves. Remove some.")
        yield from repeated_names((("levels", index), level) for index, level in enumerate(self.levels))
