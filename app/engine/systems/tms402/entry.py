"""Bolts in grouted masonry, to TMS 402."""

from functools import partial

from app.engine.calc import Step
from app.engine.forms.model import PLACEHOLDERS, Data
from app.engine.forms.problems import refusal
from app.engine.layout.surroundings import Surroundings
from app.engine.model.base import Base, Leaf
from app.engine.model.joists import Joists
from app.engine.model.load import Load
from app.engine.model.outcome import Outcome
from app.engine.records import replace
from app.engine.resources import catalogue
from app.engine.systems.concrete.checks.earthquake import if_seismic
from app.engine.systems.concrete.entry import TunedBolts
from app.engine.systems.concrete.notes import other_leaves
from app.engine.systems.concrete.tuning import DepthLimits
from app.engine.systems.tms402 import areas, notes, sketch
from app.engine.systems.tms402.areas import Setting
from app.engine.systems.tms402.checks import Bolting, least_depth
from app.engine.systems.tms402.inputs import TmsInputs
from app.engine.units.kinds import INCH, Units


class TmsBolts(TmsInputs, TunedBolts):
    @classmethod
    def starter(cls) -> Data:
        return {"type": "headed", "rod": "F1554-36", "diameter": "5/8 in", "embedment": "5 in"}

    @classmethod
    def starter_connection(cls) -> Data:
        base = {"material": "concrete block", "grouted": True, "strength": "2000 psi", "thickness": "7 5/8 in"}
        load = {"tension": "2000 lbf", "basis": "strength", PLACEHOLDERS: ["tension"]}
        return {"base": {**base, PLACEHOLDERS: ["strength", "thickness"]}, "load": load}

    def alone(self, base: Base, load: Load, units: Units) -> Outcome:
        return if_seismic(lambda case: self._in_base(base, case, units), load)

    def in_wall(self, around: Surroundings, load: Load, units: Units) -> Outcome:
        return if_seismic(lambda case: self._in_row(around, case, units), load)

    def _in_base(self, base: Base, load: Load, units: Units) -> Outcome:
        if self.bond_beam:
            raise refusal(
                ("anchor", "bond_beam"), "A bond beam is for a row in a wall. Remove it, and give the base its edges."
            )
        bolting, count = Bolting(self, base, ("base",), load, units), len(self.placed())
        setting = areas.in_base(self, base, bolting.thickness, bolting.forces, load.repeat)
        return replace(
            _worked(bolting, setting, count), drawings=lambda _: sketch.of_connection(bolting, base, setting)
        )

    def _in_row(self, around: Surroundings, load: Load, units: Units) -> Outcome:
        self.refuse_in_row()
        bolting = Bolting(self, around.leaves[-1], ("wall", "leaves", len(around.leaves) - 1), load, units)
        bolting.forces.setdefault("tension", load.tension)
        setting = areas.in_row(self, around.cuts, bolting.thickness, bolting.forces)
        return replace(
            _worked(bolting, setting, None).plus(not_checked=other_leaves(around)),
            drawings=partial(sketch.of_row, bolting, around.leaves, setting),
            cone=0.0 if self.bond_beam else float(self.embedment),
        )

    def depth_limits(self) -> DepthLimits:
        return least_depth(self), None

    @classmethod
    def candidates(cls, use: str, leaves: tuple[Leaf, ...], joists: Joists | None) -> dict[str, Data]:
        data, leaf = catalogue("tms402"), leaves[-1]
        depth = min(int((leaf.thickness / INCH - 1.5) * 2 + 1e-6) / 2, 8.0)  # what the leaf has room for
        if not (leaf.grouted and leaf.material in data["strongest_masonry"] and depth >= 3):
            return {}
        bolt = {**cls.starter(), "embedment": f"{depth:g} in"}
        return {f"{size} headed bolt, cast in {depth:g} in deep": {**bolt, "diameter": size} for size in data["bolts"]}


def _worked(bolting: Bolting, setting: Setting, count: int | None) -> Outcome:
    demand, detailing = (
        Step("Demand", tuple(bolting.forces.values())),
        Step("Detailing", tuple(bolting.detailing(setting))),
    )
    return notes.described(bolting, setting, (demand, *bolting.strength(setting, count or 1), detailing), count)
