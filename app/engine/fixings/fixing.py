"""All that a row knows of its fixing. The rest of this folder is imported only when a row has one."""

from collections.abc import Sequence

from app.engine.calc import Term
from app.engine.forms.model import Data, Model
from app.engine.model.joists import Joists
from app.engine.model.load import Load
from app.engine.model.outcome import Outcome, Upgrade
from app.engine.paths import Path
from app.engine.records import record
from app.engine.units.kinds import Units


@record
class Floor:
    """What a row is fixed to."""

    joists: Joists | None  # or rafters
    units: Units
    path: Path = ()  # where the joists are entered, from the row
    at_brace: bool = False
    storeys: int | None = None  # of the building, as entered
    levels: int = 1  # the floors and roofs that the wall has
    timbers: str = "joist"
    region: str | None = None


class Fixing(Model):
    """Paths in refusals and upgrades run from the row, so they start with "fixing"."""

    noun = "Fixing"

    @classmethod
    def proposed(cls, floor: Floor, loads: Sequence[Load]) -> Data:
        """The lightest usual one that holds every one of `loads`, or else the strongest that fits the timber."""
        raise NotImplementedError

    def strengthened(self, floor: Floor, loads: Sequence[Load]) -> Data:
        """This one, with as many more fasteners as `loads` need."""
        raise NotImplementedError

    def joined_to(self, anchor: Outcome, floor: Floor, load: Load, bay: Term, face: float) -> Outcome:
        """An anchor's outcome, carried on to the floor. `face` is how far in the wall's inner face lies."""
        raise NotImplementedError

    def upgrades(self, floor: Floor, loads: Sequence[Load]) -> tuple[Upgrade, ...]:
        """Single changes that may strengthen it."""
        raise NotImplementedError
