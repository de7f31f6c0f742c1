"""Pattress plates, as an anchor system."""

import numpy as np

from app.engine.drawing.shapes import Circle
from app.engine.forms.editing import Changes
from app.engine.forms.model import Data
from app.engine.layout.cuts import Cut, Cuts
from app.engine.layout.surroundings import Surroundings
from app.engine.model.base import Base, Leaf
from app.engine.model.joists import Joists
from app.engine.model.load import Load
from app.engine.model.outcome import DesignVariable, Outcome, Upgrade
from app.engine.records import replace
from app.engine.resources import catalogue
from app.engine.systems.plate import notes
from app.engine.systems.plate.backing import Backing
from app.engine.systems.plate.checks import PlateChecks
from app.engine.systems.plate.inputs import PlateInputs
from app.engine.systems.plate.sketch import elevation, section
from app.engine.systems.repeats import neighbours
from app.engine.systems.wall_section import SIDES
from app.engine.units.display import show
from app.engine.units.kinds import INCH, LENGTH, Units

# The least, the greatest, the slider's step and the module, in mm.
_SIZES = {"SI": (100.0, 600.0, 10.0, 50.0), "US": (4 * INCH, 24 * INCH, INCH / 2, 2 * INCH)}
_THICKNESSES = {"SI": (6.0, 40.0, 1.0, 2.0), "US": (INCH / 4, 1.5 * INCH, INCH / 16, INCH / 8)}


class Plate(PlateInputs):
    @classmethod
    def starter(cls) -> Data:
        return {"shape": "round", "diameter": "200 mm", "thickness": "12 mm", "bolt": "M16"}

    def in_wall(self, around: Surroundings, load: Load, units: Units) -> Outcome:
        return _outcome(PlateChecks(self, Backing.of_leaves(around.leaves), around.cuts, load, units, around.joists))

    def alone(self, base: Base, load: Load, units: Units) -> Outcome:
        edges = ((side, getattr(base.edges, name)) for name, side in SIDES.items())
        free = [Cut(*side, float(distance), True) for side, distance in edges if distance]
        cuts = Cuts.of(1, [*free, *neighbours(load.repeat, np.zeros(1), np.zeros(1))])
        checks = PlateChecks(self, Backing.of_base(base), cuts, load, units)
        pull = Load(checks.load.nature, checks.load.tension)
        return replace(_outcome(checks), passes_on={"anchor": pull}, unless_linked={"anchor": notes.FIXING})

    def variables(self, base: Base, units: Units) -> tuple[DesignVariable, ...]:
        keys = self.size_keys
        ranges = {**dict.fromkeys(keys, _SIZES[units]), "thickness": _THICKNESSES[units]}
        return tuple(
            DesignVariable(
                self.specs()[key].label, ("anchor", key), LENGTH, float(getattr(self, key)), *limits, "smallest"
            )
            for key, limits in ranges.items()
        )

    def upgrades(self, units: Units) -> tuple[Upgrade, ...]:
        def above(value: float, limits: tuple[float, ...]) -> list[str]:
            low, high, _, module = limits
            every = (low + n * module for n in range(round((high - low) / module) + 1))
            return [show(size, LENGTH, units) for size in every if size > value + 0.01]

        keys = self.size_keys
        sizes = above(max(getattr(self, key) for key in keys), _SIZES[units])
        form = "square" if self.shape == "rectangular" else self.shape
        larger: dict[str, Changes] = {
            f"Use a {size} {form} plate": {("anchor", key): size for key in keys} for size in sizes
        }
        thicker = {f"Make the plate {size} thick": size for size in above(self.thickness, _THICKNESSES[units])}
        bolts = catalogue("plates")["bolts"]
        stouter = {
            f"Use the {name} bolt": name
            for name, bolt in bolts.items()
            if name.startswith("M") == self.bolt.startswith("M")
            and bolt["diameter"] > self.shank
            and "rare" not in bolt
        }
        return (
            Upgrade("Plate size", tuple(larger.items())),
            Upgrade.of("Plate thickness", ("anchor", "thickness"), thicker),
            Upgrade.of("Bolt", ("anchor", "bolt"), stouter),
        )

    @classmethod
    def candidates(cls, use: str, leaves: tuple[Leaf, ...], joists: Joists | None) -> dict[str, Data]:
        """None is larger than a row's usual edge distance allows."""
        if use != "row":
            return {}
        packed = {"cavity_packed": True} if Backing.of_leaves(leaves).has_cavity else {}
        square = {"shape": "rectangular", "width": "200 mm", "height": "200 mm", "thickness": "16 mm", "bolt": "M20"}
        return {
            "Pattress plate, 200 mm round, M16": {**cls.starter(), **packed},
            "Pattress plate, 200 mm square, M20": {**square, **packed},
        }


def _outcome(checks: PlateChecks) -> Outcome:
    shape = checks.shape
    return Outcome(
        checks.steps(),
        notes.specification(checks),
        warnings=tuple(notes.warnings(checks)),
        not_checked=("The force from tightening the nut, and corrosion.",),
        assumptions=tuple(notes.assumptions(checks)),
        part=notes.part(checks),
        drawings=lambda index: (section(checks, index), elevation(checks, index)),
        face=(shape.face("steel"), Circle((0.0, 0.0), float(checks.hole) / 2, "hole")),
        cone=shape.spread(checks.cuts, float(checks.backing.depth))[1] if checks.plate.shape != "rectangular" else 0.0,
    )
