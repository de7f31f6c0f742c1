"""Helifix BowTies, as an anchor system."""

from app.engine.forms.model import Data
from app.engine.layout.surroundings import Surroundings
from app.engine.model.base import Leaf
from app.engine.model.joists import Joists
from app.engine.model.load import Load
from app.engine.model.outcome import Outcome, Upgrade
from app.engine.systems.bowtie import notes
from app.engine.systems.bowtie.checks import BowTieChecks
from app.engine.systems.bowtie.inputs import BowTieInputs, product_names
from app.engine.systems.bowtie.sketch import section
from app.engine.units.display import as_typed
from app.engine.units.kinds import INCH, LENGTH, Units

_PENETRATIONS = {"SI": (80, 90, 100, 110, 120), "US": (3.5 * INCH, 4 * INCH, 4.75 * INCH)}


class BowTie(BowTieInputs):
    @classmethod
    def starter(cls) -> Data:
        return {"product": "HD 12", "joists": 2}

    def in_wall(self, around: Surroundings, load: Load, units: Units) -> Outcome:
        checks = BowTieChecks(self, around, load, units)
        steps, values = checks.steps(), {"anchor_capacity": checks.capacity}
        if not around.as_set_out:  # a typical tie is only worked out: nothing is said of it
            return Outcome(steps, values=values)
        return Outcome(
            steps,
            notes.specification(checks),
            values=values,
            warnings=(*notes.by_the_guide(checks), *notes.warnings(checks)),
            not_checked=("The strength of the floor or roof as a diaphragm.",),
            assumptions=tuple(notes.assumptions(checks)),
            sources=(checks.guide["title"],),
            part=notes.part(checks),
            drawings=lambda index: (section(checks, index),),
            cone=float(checks.depth),
            wall_needs=checks.wall_needs(),
        )

    def lands_on_joists(self, joists: Joists) -> bool:
        return not self.is_heavy and joists.run == "perpendicular"

    def upgrades(self, units: Units) -> tuple[Upgrade, ...]:
        others = {f"Use the {name}": key for key, name in reversed(product_names().items()) if key != self.product}
        # Site tests speak only for the tie that was tested, and no less deep.
        product = Upgrade.of("Product", ("anchor", "product"), {} if self.site_tests else others)
        if self.is_heavy:
            more = {f"Go through {n} joists": n for n in (2, 3) if n > self.joists}
            return Upgrade.of("Joists", ("anchor", "joists"), more), product
        least = self.penetration if self.tested("timber") else 0.0
        depths = (as_typed(depth, LENGTH, units) for depth in _PENETRATIONS[units] if depth > least)
        deeper = {f"Drive {depth} into the joist": depth for depth in depths}
        return Upgrade.of("Penetration", ("anchor", "penetration"), deeper), product

    @classmethod
    def candidates(cls, use: str, leaves: tuple[Leaf, ...], joists: Joists | None) -> dict[str, Data]:
        if joists is None or leaves[0].material == "concrete":
            return {}
        if joists.run == "parallel":
            return {f"BowTie HD 12 mm, {n} joists": {"product": "HD 12", "joists": n} for n in (2, 3)}
        return {
            f"{product_names()[key]}, {depth} into the joist": {"product": key, "penetration": depth}
            for key, depth in (("standard 10", "75 mm"), ("standard 10", "120 mm"), ("standard 8", "120 mm"))
        }
