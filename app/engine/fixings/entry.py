"""A row's fixing: its checks, words, parts and drawing, joined to those of the anchor."""

from collections.abc import Sequence

from app.engine.calc import Term
from app.engine.drawing.shapes import Drawing
from app.engine.fixings import notes, sizing
from app.engine.fixings.checks import FixingChecks
from app.engine.fixings.fixing import Floor
from app.engine.fixings.inputs import FixingInputs
from app.engine.fixings.sketch import joined
from app.engine.forms.model import Data
from app.engine.model.load import Load
from app.engine.model.outcome import Outcome, Upgrade
from app.engine.records import replace


class FloorFixing(FixingInputs):
    @classmethod
    def starter(cls) -> Data:
        return sizing.propose(Floor(None, "SI"), ())

    @classmethod
    def proposed(cls, floor: Floor, loads: Sequence[Load]) -> Data:
        return {"method": "rated"} if floor.at_brace else sizing.propose(floor, loads)

    def strengthened(self, floor: Floor, loads: Sequence[Load]) -> Data:
        return sizing.propose(floor, loads, self)

    def upgrades(self, floor: Floor, loads: Sequence[Load]) -> tuple[Upgrade, ...]:
        return tuple(sizing.upgrades(self, floor, loads))

    def joined_to(self, anchor: Outcome, floor: Floor, load: Load, bay: Term, face: float) -> Outcome:
        checks = FixingChecks(self, floor, load)
        joint, part, draw = checks.joint, anchor.part, anchor.drawings

        def drawings(index: int) -> tuple[Drawing, ...]:
            section, *others = draw(index) if draw else (Drawing("Section", ()),)
            return joined(section, joint, face), *others

        outcome = anchor.plus(
            checks.steps(bay),
            checks.values,
            tuple(notes.warnings(joint, load.nature)),
            tuple(notes.not_checked(joint)),
            tuple(notes.assumptions(joint)),
            tuple(notes.sources(joint)),
        )
        if part:
            part = replace(part, notes=(*part.notes, *notes.for_installer(joint)), fittings=tuple(notes.parts(joint)))
        specification = f"{anchor.specification}; {notes.specification(joint)}"
        return replace(outcome, specification=specification, part=part, drawings=drawings)
