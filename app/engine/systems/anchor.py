"""What every anchor system offers. Its inputs are its fields."""

from collections.abc import Iterable
from typing import ClassVar

from app.engine.calc import Term
from app.engine.forms.editing import at, written
from app.engine.forms.fields import many, text
from app.engine.forms.model import PLACEHOLDERS, Data, Model
from app.engine.forms.names import same_name
from app.engine.forms.problems import Problem
from app.engine.layout.surroundings import Surroundings
from app.engine.model.base import Base, Leaf
from app.engine.model.joists import Joists
from app.engine.model.load import Load
from app.engine.model.outcome import DesignVariable, Outcome, Upgrade
from app.engine.records import cached_property
from app.engine.site_tests.statistics import SiteTests
from app.engine.units.kinds import Units


class Anchor(Model):
    """Paths in refusals, variables, upgrades and handles run from the item, so they start with "anchor"."""

    noun = "Anchor"
    # What it can check of `Load.parts`, and "lever". A connection with any other is refused: nothing is ignored.
    takes: ClassVar[frozenset[str]] = frozenset()
    grips_timber: ClassVar[bool] = False  # it is itself the fixing to the floor
    grips_outer_leaf: ClassVar[bool] = False  # a row of these holds nothing behind a cavity
    # The materials in which a site test means something to it.
    testable: ClassVar[frozenset[str]] = frozenset()

    system: str = text("System", rank=-9)
    site_tests: tuple[SiteTests, ...] = many("Site tests", SiteTests, rank=9)

    def conflicts(self) -> Iterable[Problem]:
        for index, tests in enumerate(self.site_tests):
            if tests.loads and not tests.made_on and tests.material not in self.testable:
                message = f"This anchor makes no use of tests to failure in {tests.material}. Remove them."
                yield Problem(("site_tests", index, "material"), message)

    @property
    def is_cast_in(self) -> bool:
        """It cannot be put into a wall that stands."""
        return False

    @property
    def shank(self) -> float | None:
        """What must pass through the hole in a fixture, if it is known."""
        return size if isinstance(size := at(self, ("diameter",)), float) else None

    @property
    def tested_product(self) -> str:
        """What a site test of it speaks for, as `made_on` names it."""
        keys = ("product", "body", "bolt", *(("profile", "hole") if at(self, ("profile",)) else ()))
        names = (written(at(self, (key,))) for key in keys)
        return " ".join([self.system, *(name for name in names if isinstance(name, str))])

    def is_product(self, name: str) -> bool:
        return same_name(name, self.tested_product)

    @cached_property
    def pull_tests(self) -> list[SiteTests]:
        """The sets of tests to failure that were made on this product."""
        own = (tests for tests in self.site_tests if not tests.made_on or self.is_product(tests.made_on))
        return [tests for tests in own if not tests.is_only_proof and tests.material in self.testable]

    def in_wall(self, around: Surroundings, load: Load, units: Units) -> Outcome:
        """Checks many anchors at once. It must give the same checks in the same order whatever the spacing."""
        raise NotImplementedError

    def alone(self, base: Base, load: Load, units: Units) -> Outcome:
        """Checks a standalone connection."""
        raise NotImplementedError

    def variables(self, base: Base, units: Units) -> tuple[DesignVariable, ...]:
        """What a connection's slider can run over."""
        return ()

    def upgrades(self, units: Units) -> tuple[Upgrade, ...]:
        """Single changes that may strengthen it, other than its variables."""
        return ()

    def base_upgrades(self, base: Base, units: Units) -> tuple[Upgrade, ...]:
        """Single changes to a connection's base, or to its place in it."""
        return ()

    def lands_on_joists(self, joists: Joists) -> bool:
        """Whether a row of these must fall on the ends of these joists."""
        return False

    @classmethod
    def candidates(cls, use: str, leaves: tuple[Leaf, ...], joists: Joists | None) -> dict[str, Data]:
        """The products that suit a row or a field in this wall, by name, each without its `system` key."""
        return {}

    @classmethod
    def starter_connection(cls) -> Data:
        """The `base` and `load` of a new connection that uses this system."""
        return {
            "base": {"material": "brick", "thickness": "350 mm"},
            "load": {"tension": "5 kN", "basis": "strength", "factor": 1.43, PLACEHOLDERS: ["tension"]},
        }

    def tested(self, material: str) -> Term | None:
        """The design strength, at strength level, from site tests in this material: the least if there are several."""
        found = [tests.design_strength() for tests in self.pull_tests if tests.material == material]
        return min(found, key=float) if found else None
