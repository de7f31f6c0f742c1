"""Cintec anchors as an anchor system, and the three ways in which one is used."""

from app.engine.calc import Check, Step, Term, literal
from app.engine.forms.model import PLACEHOLDERS, Data
from app.engine.forms.problems import refusal
from app.engine.layout.surroundings import Surroundings
from app.engine.model.base import Base, Leaf
from app.engine.model.joists import Joists
from app.engine.model.load import Load, is_zero
from app.engine.model.outcome import DesignVariable, Outcome, Upgrade
from app.engine.records import replace
from app.engine.resources import catalogue
from app.engine.systems.cintec import fit, formulas, notes, proposals
from app.engine.systems.cintec.checks import CintecChecks, Setting, hole_of
from app.engine.systems.cintec.group import Grid, shear_directions, takes_lever
from app.engine.systems.cintec.inputs import CintecInputs
from app.engine.systems.cintec.sketch import base_section, front, wall_section
from app.engine.systems.combined import free_length, leaf_unreached
from app.engine.units.kinds import INCH, LENGTH, Units

_ATTACHING = ("projection", "standoff", "double_curvature")
_DEEPEST_DIAL = 1500.0  # mm


class Cintec(CintecInputs):
    @classmethod
    def starter(cls) -> Data:
        return {"body": "SRT 5/8"}

    @classmethod
    def starter_connection(cls) -> Data:
        load = {"tension": "5 kN", "basis": "service", "factor": 1.43, PLACEHOLDERS: ["tension"]}
        return {"base": {"material": "brick", "thickness": "350 mm"}, "load": load}

    @classmethod
    def candidates(cls, use: str, leaves: tuple[Leaf, ...], joists: Joists | None) -> dict[str, Data]:
        return proposals.candidates(use, leaves)

    def in_wall(self, around: Surroundings, load: Load, units: Units) -> Outcome:
        self._refuse(("columns", "rows"), "A group belongs in a standalone connection", harmless=1)
        gap: Term | None = None
        rules: tuple[Check, ...] = ()
        if around.use == "field":
            self._refuse(_ATTACHING, "An anchor in a field attaches nothing")
            placed = (fit.to_studs if self.studs else fit.tying)(self, around.leaves, units)
            rules = tuple(self.studs.rules(around)) if self.studs else ()
        else:
            self._refuse_ties()
            gap = None if is_zero(load.shear) and not self.standoff else free_length(self.standoff, around.joists)
            placed = fit.attaching_to_wall(self, around.leaves, float(gap or 0), units)
            has_cavity = any(leaf.cavity for leaf in around.leaves[:-1])
            if placed.unreached and not (has_cavity or around.leaves_tied):
                rules = (leaf_unreached(placed.unreached[0]),)
        setting = Setting(around.cuts, shear_directions(load, reverses=True), None, gap, rules)
        checks = CintecChecks(self, placed, setting, load, units)
        return replace(_outcome(checks), drawings=lambda index: (wall_section(checks, around.leaves, index),))

    def alone(self, base: Base, load: Load, units: Units) -> Outcome:
        if base.material == "timber":
            raise refusal(("base", "material"), "A Cintec anchor is grouted into masonry or concrete. Choose one.")
        self._refuse_ties()
        columns, rows, gap = self.columns or 1, self.rows or 1, free_length(self.standoff, None)
        lever = 0.0 if takes_lever(columns, rows, load) else float(load.lever or 0)
        placed = fit.attaching_to_base(self, base, lever + float(gap or 0), units)
        closest = float(formulas.least_spacing(hole_of(self, placed, units).widest))
        grid = Grid(columns, rows, self.spacing_x or closest, self.spacing_y or closest, base.edges)
        reverses = load.nature.seismic or bool(load.nature.case)  # a wall's load case acts either way
        setting = Setting(grid.cuts(load.repeat), shear_directions(load, reverses), grid, gap)
        checks = CintecChecks(self, placed, setting, load, units)
        return replace(
            _outcome(checks),
            drawings=lambda _: (base_section(checks, base), front(checks, base, grid)),
            passes_on={"anchor": Load(load.nature, checks.given.tension)},
        )

    def variables(self, base: Base, units: Units) -> tuple[DesignVariable, ...]:
        module, step = (25.0, 5.0) if units == "SI" else (INCH, INCH / 2)
        room = base.thickness - 2 * module if base.thickness else 24 * module
        high = max(min(room, _DEEPEST_DIAL), 3 * module)
        value = float(
            self.embedment or fit.attaching_to_base(self, base, float(self.standoff or 0), units).socked.value
        )
        return (
            DesignVariable(
                "Socked length", ("anchor", "embedment"), LENGTH, value, 3 * module, high, step, module, "smallest"
            ),
        )

    def upgrades(self, units: Units) -> tuple[Upgrade, ...]:
        return proposals.upgrades(self, units)

    def _refuse_ties(self) -> None:
        self._refuse(("cover",), "An anchor for attaching is socked up to the face")
        if self.studs:
            raise refusal(("anchor", "studs"), "Only a field ties a veneer to studs. Remove them.")

    def _refuse(self, keys: tuple[str, ...], reason: str, harmless: int = 0) -> None:
        for key in keys:
            if (getattr(self, key) or 0) > harmless:
                raise refusal(("anchor", key), f"{reason}. Clear “{self.specs()[key].label}”.")


def _outcome(checks: CintecChecks) -> Outcome:
    steps, part, studs = checks.steps(), notes.part(checks), checks.anchor.studs
    steps["Application"].insert(0, notes.application(checks))
    steps["Order description"] = [literal(f"{part.description}.")]
    return Outcome(
        tuple(Step(title, tuple(entries)) for title, entries in steps.items() if entries),
        notes.specification(checks),
        warnings=(*checks.hole.warnings(), *notes.warnings(checks)),
        not_checked=tuple(notes.not_checked(checks)),
        assumptions=tuple(notes.assumptions(checks)),
        sources=(catalogue("cintec")["title"], *([studs.source] if studs and studs.source.strip() else [])),
        part=part,
        cone=float(checks.fit.holds[0].length),
    )
