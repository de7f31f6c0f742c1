"""What a method hands back. The window, the sheet and the command line only display it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import field
from typing import Literal

from app.engine.calc import Check, Step, Term
from app.engine.drawing.shapes import Drawing, Shape
from app.engine.forms.editing import Changes
from app.engine.model.load import Load
from app.engine.paths import Path
from app.engine.records import cached_property, record, replace
from app.engine.units.display import as_typed
from app.engine.units.kinds import Kind, Units


@record
class Part:
    """One anchor, as the schedule and the installer need it. Lengths are in mm."""

    product: str  # "BowTie HD 12 mm"
    description: str  # what to order
    length: float | None = None
    hole: float | None = None
    drilling: float | None = None  # the hole's length
    grout: float | None = None  # mm³, with no allowance for waste
    pack: int = 1
    torque: float | None = None
    count: int = 1  # in a connection; a wall item counts its anchors
    notes: tuple[str, ...] = ()  # for the installer
    in_working: bool = False  # the working gives all of this, so one such anchor needs no schedule
    fittings: tuple["Part", ...] = ()  # what goes with each anchor, each with its count: a strap, bolts, blocking


@record
class Outcome:
    """The checks of one load case, within the outline of their working. All text is plain."""

    steps: tuple[Step, ...]
    specification: str = ""  # "BowTie HD 12 mm{spacing}, through two joists": a wall item fills in its spacing
    values: Mapping[str, Term] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()
    not_checked: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()
    sources: tuple[str, ...] = ()  # full titles of what the references cite
    part: Part | None = None
    drawings: Callable[[int], tuple[Drawing, ...]] | None = None  # for one anchor; made only when asked for
    face: tuple[Shape, ...] = ()  # what shows of one anchor on an elevation, about (0, 0): a plate
    cone: float = 0.0  # the radius of the cone to draw on an elevation
    beam: tuple[float, float] | None = None  # how far the bond beam that holds a row reaches below and above it
    load: Load | None = None  # as it was given
    passes_on: Mapping[str, Load] = field(default_factory=dict)  # to a linked connection, by `Link.part`
    unless_linked: Mapping[str, str] = field(default_factory=dict)  # not checked while no connection takes that part
    wall_needs: tuple[Check, ...] = ()  # links that it leaves unchecked, for which its wall's result answers
    load_steps: tuple[Step, ...] = ()  # the load's working by itself, which `steps` reach through their demands
    load_checks: tuple[Check, ...] = ()  # what keeps the load from being relied on, whatever the spacing
    family: str = ""  # of codes, as in `Nature`

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        return tuple([entry for step in self.steps for entry in step.entries if isinstance(entry, Check)])

    def plus(
        self,
        steps: Sequence[Step] = (),
        values: Mapping[str, Term] | None = None,
        warnings: Sequence[str] = (),
        not_checked: Sequence[str] = (),
        assumptions: Sequence[str] = (),
        sources: Sequence[str] = (),
        wall_needs: Sequence[Check] = (),
    ) -> "Outcome":
        """With more after what it has. A step with the title of an existing one joins it."""
        merged: dict[str, Step] = {step.title: step for step in self.steps}
        for step in steps:
            before = merged.get(step.title)
            merged[step.title] = Step(step.title, before.entries + step.entries) if before else step
        return replace(
            self,
            steps=tuple([step for step in merged.values() if step.entries]),
            values={**self.values, **values} if values else self.values,
            warnings=(*self.warnings, *warnings),
            not_checked=(*self.not_checked, *not_checked),
            assumptions=(*self.assumptions, *assumptions),
            sources=(*self.sources, *sources),
            wall_needs=(*self.wall_needs, *wall_needs),
        )


@record
class DesignVariable:
    """A field that the slider and the plot run over. Its range must not depend on its own value."""

    label: str  # "Spacing"
    path: Path  # from the item
    kind: Kind  # NUMBER for a count
    value: float
    low: float
    high: float
    step: float  # of the slider
    module: float  # a recommended value is a multiple of this
    best: Literal["largest", "smallest"]
    is_spacing: bool = False  # the item's first such variable is its `spacing` in the JSON
    also: Callable[[float], Changes] | None = None  # what moves with it
    is_what_if: bool = False  # it is plotted, but no slider turns it: a storey's height

    def changes(self, value: float, units: Units) -> Changes:
        written = as_typed(value, self.kind, units) if self.kind.base else round(value)
        return {self.path: written, **(self.also(value) if self.also else {})}


@record
class Upgrade:
    """One way to strengthen an item: each try is its words and its changes, the smallest first."""

    label: str  # "Joists"
    tries: tuple[tuple[str, Changes], ...]  # ("Go through 3 joists", {("anchor", "joists"): 3})

    @staticmethod
    def of(label: str, path: Path, values: Mapping[str, object]) -> "Upgrade":
        """Tries that each set one field: its new values, by their words."""
        return Upgrade(label, tuple((words, {path: value}) for words, value in values.items()))
