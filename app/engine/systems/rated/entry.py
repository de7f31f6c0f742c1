"""Any maker's rated anchor, as an anchor system."""

from app.engine.calc import stated
from app.engine.forms.model import Data
from app.engine.forms.problems import refusal
from app.engine.layout.surroundings import Surroundings
from app.engine.model.base import Base
from app.engine.model.load import Load
from app.engine.model.outcome import DesignVariable, Outcome
from app.engine.records import replace
from app.engine.systems.rated import notes
from app.engine.systems.rated.checks import RatedChecks
from app.engine.systems.rated.inputs import RatedInputs
from app.engine.systems.rated.setting import Setting
from app.engine.systems.rated.sketch import section
from app.engine.units.kinds import LENGTH, NUMBER, Units

_SLIDER_END = 12


class Rated(RatedInputs):
    @classmethod
    def starter(cls) -> Data:
        """It has no figures, so that nothing can pass on invented ones."""
        return {"product": "New anchor", "seismic": False, "steel_parts": True}

    def in_wall(self, around: Surroundings, load: Load, units: Units) -> Outcome:
        if self.count != 1:
            message = f"In a {around.use} each anchor stands alone. Set this to 1, and close up the spacing."
            raise refusal(("anchor", "count"), message)
        setting = Setting(
            around.leaves,
            around.leaves,
            around.edge(),
            around.neighbour(),
            around.use,
            around.joists,
            around.leaves_tied,
        )
        return _outcome(RatedChecks(self, setting, load, units))

    def alone(self, base: Base, load: Load, units: Units) -> Outcome:
        distances = [float(edge) for key in base.edges.specs() if (edge := getattr(base.edges, key))]
        edge = stated("c", "Distance to the nearest edge", min(distances), LENGTH) if distances else None
        bay = min(load.repeat.across, load.repeat.up) if load.repeat else None
        neighbour = stated("s_n", "Distance to the next connection", bay, LENGTH) if bay else None
        checks = RatedChecks(self, Setting((base,), (), edge, neighbour), load, units)
        return replace(_outcome(checks), passes_on={"anchor": Load(checks.load.nature, checks.load.tension)})

    def variables(self, base: Base, units: Units) -> tuple[DesignVariable, ...]:
        return (
            DesignVariable(
                "Number of anchors", ("anchor", "count"), NUMBER, self.count, 1, _SLIDER_END, 1, 1, "smallest"
            ),
        )


def _outcome(checks: RatedChecks) -> Outcome:
    return Outcome(
        checks.steps(),
        notes.specification(checks),
        warnings=tuple(notes.warnings(checks)),
        not_checked=tuple(notes.not_checked(checks)),
        assumptions=tuple(notes.assumptions(checks)),
        sources=(checks.anchor.source,) if checks.anchor.source.strip() else (),
        part=notes.part(checks),
        drawings=lambda index: (section(checks, index),),
    )
