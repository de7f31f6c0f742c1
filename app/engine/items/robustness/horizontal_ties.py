"""Ties in the plane of a floor, against accidental damage: peripheral, internal, wall and column ties."""

from collections.abc import Callable, Iterator, Sequence
from typing import Self

import numpy as np

from app.engine.building.wall import Wall
from app.engine.calc import OURS, Check, Step, Term, Value, greatest_limit, stated
from app.engine.demand.site import Storeys
from app.engine.demand.site_data import OverridesSite, SiteData
from app.engine.drawing.shapes import Drawing, Label, line
from app.engine.forms.fields import Declarer, Quantity, choice, count, quantity, text
from app.engine.forms.model import PLACEHOLDERS, Data
from app.engine.forms.problems import InputError, Problem, refusal
from app.engine.items.item import Evaluation, Item, ItemContext, Placement
from app.engine.items.robustness import formulas, plan
from app.engine.items.robustness.steel import TieSteel, bars_in_words, design_steel, larger_bars
from app.engine.items.robustness.storeys import loose_levels, tallest_storey
from app.engine.layout import setout
from app.engine.model.load import Load
from app.engine.model.outcome import DesignVariable, Outcome, Part, Upgrade
from app.engine.model.tie_force import BS_5628, TIE_NATURE, UFC, UFC_REF, basic_tie_force, code_warnings, wall_tie_force
from app.engine.records import replace
from app.engine.units.display import show
from app.engine.units.kinds import AREA, FORCE, LENGTH, NUMBER, PRESSURE, SPAN, STRESS

KINDS = {"peripheral": "Peripheral", "internal": "Internal", "wall": "External wall", "column": "External column"}
_EDGE = 100.0  # mm: ties are drawn this far from edges and openings
_MOST_BARS = 100
_NEEDED = ("spacing", "from_edge", "dead_load", "imposed_load", "span")  # by the kinds that show them
_NOT_CHECKED = {
    "peripheral": "The tie's laps, and its anchorage at re-entrant corners and changes of construction.",
    "internal": "The ties' laps and their anchorage at each end, and the ties that must run square to these.",
    "wall": "The ties' hold in the wall and the floor. For that, check a row of anchors under the wall tie force.",
    "column": "The tie's hold in the column and the floor. A corner column needs this tie in both directions.",
}


def _of_kind(*kinds: str) -> Callable[[Declarer], bool]:
    return lambda ties: ties.kind in kinds


class HorizontalTies(Item, TieSteel, Storeys, OverridesSite):
    noun = "Horizontal ties"
    uses_wall_load = False

    kind: str = choice(
        "Kind",
        KINDS,
        rank=-4,
        help="Peripheral ties run round the floor's edge, and internal ties across it. The others hold a wall or a "
        "column in to the floor.",
    )
    level: str | None = text("Level", None, editor="level", blank="The top of the wall", rank=-3)
    spacing: Quantity | None = quantity(
        "Spacing",
        LENGTH,
        None,
        symbol="X",
        low=25,
        high=2e4,
        shown=_of_kind("internal", "wall"),
        help="Centre to centre, along the wall.",
    )
    from_edge: Quantity | None = quantity(
        "Distance from the edge",
        LENGTH,
        None,
        symbol="e",
        low=0,
        shown=_of_kind("peripheral"),
        help="From the edge of the floor or roof. Zero for a tie in the wall itself.",
    )
    dead_load: Quantity | None = quantity(
        "Dead load",
        PRESSURE,
        None,
        symbol="G_k",
        likely=(2e-4, 0.02),
        shown=_of_kind("internal"),
        help="The floor's own weight and finishes, unfactored.",
    )
    imposed_load: Quantity | None = quantity(
        "Imposed load",
        PRESSURE,
        None,
        symbol="Q_k",
        low=0,
        likely=(0, 0.02),
        shown=_of_kind("internal"),
        help="On the floor, unfactored.",
    )
    span: Quantity | None = quantity(
        "Floor span",
        SPAN,
        None,
        symbol="L_s",
        likely=(1e3, 2e4),
        shown=_of_kind("internal"),
        help="The greatest between walls or columns, in the direction of the ties.",
    )
    clear_height: Quantity | None = quantity(
        "Clear storey height",
        SPAN,
        None,
        symbol="h",
        likely=(2e3, 1e4),
        blank="From the wall's levels",
        shown=_of_kind("internal", "wall", "column"),
        help="From floor to ceiling.",
    )
    bars: int = count("Bars in each tie", 1, symbol="n", high=_MOST_BARS, rank=1)
    diameter: Quantity | None = quantity(
        "Bar diameter",
        LENGTH,
        None,
        symbol="d",
        low=3,
        high=100,
        likely=(6, 40),
        rank=1,
        resets=("steel_area",),
        blank="A strap, by its area",
    )
    steel_area: Quantity | None = quantity(
        "Area of one strap",
        AREA,
        None,
        symbol="A_b",
        likely=(20, 5000),
        rank=1,
        resets=("diameter",),
        rare=True,
        blank="A bar, by its diameter",
        help="For a strap or a threaded rod: the least section, net of holes.",
    )

    @classmethod
    def starter_in(cls, wall: Wall, others: Sequence[Self] = ()) -> Data:
        examples = {"storeys": 5, "steel_strength": "500 MPa"}
        return {"kind": "wall", "spacing": "1000 mm", "diameter": "12 mm", **examples, PLACEHOLDERS: [*examples]}

    @property
    def is_spaced(self) -> bool:
        return self.applies("spacing")

    def evaluate(self, context: ItemContext) -> Evaluation:
        self._require_complete()
        outline, units = context.wall.outline, context.units
        y = outline.lowered(self._height(context.wall), _EDGE)
        left, right = outline.span(y) or (0.0, outline.length)
        if self.spacing is None or not self.is_spaced:
            runs_along = self.kind == "peripheral"
            outcome = self._described(self._outcome(context), context, "", right - left if runs_along else None)
            named = Label(((left + right) / 2, y), f"{KINDS[self.kind]} tie", shift=(0, -9))
            return Evaluation(
                (outcome,), overlay=(line((left, y), (right, y), "steel"), named) if runs_along else (named,)
            )
        setout.refuse_crowd(outline.length / self.spacing, "spacing")
        x = setout.along(outline.runs(y, _EDGE), self.spacing)
        if not len(x):
            raise refusal(
                ("level",), "The ties have no masonry to sit in, clear of edges and openings. Move the level."
            )
        note = "Half the bay on either side, or all of it to the wall's end."
        width = stated("X_a", "Length that this tie holds", np.diff(setout.bays(x, left, right)), LENGTH, OURS, note)
        gaps = np.diff([2 * left - x[0], *x, 2 * right - x[-1]])  # an end counts as half a bay
        outcome = self._outcome(context, width, np.maximum(gaps[:-1], gaps[1:]))
        centres = f", at {show(self.spacing, LENGTH, units)} centres"
        return Evaluation((self._described(outcome, context, centres, None),), Placement(x, np.full_like(x, y)))

    def typical(self, context: ItemContext, variable: DesignVariable, values: Value) -> tuple[Outcome, ...]:
        if not self.is_spaced:
            return ()
        self._require_complete()
        return (self._outcome(context, Term("X", "Spacing", values, LENGTH, origin="input"), values),)

    def variables(self, context: ItemContext) -> tuple[DesignVariable, ...]:
        if not self.is_spaced:
            return (DesignVariable("Number of bars", ("bars",), NUMBER, self.bars, 1, 12, 1, 1, "smallest"),)
        low = 100.0 if context.units == "SI" else 4 * 25.4
        value = float(self.spacing or low)
        return (
            DesignVariable(
                "Spacing", ("spacing",), LENGTH, value, low, 7200, context.step, context.module, "largest", True
            ),
        )

    def upgrades(self, context: ItemContext) -> tuple[Upgrade, ...]:
        more = {f"Use {n} in each tie": n for n in range(self.bars + 1, min(self.bars + 6, _MOST_BARS) + 1)}
        larger = (larger_bars(self.diameter, context.units),) if self.diameter else ()
        return (*larger, *((Upgrade.of("Bars", ("bars",), more),) if self.is_spaced else ()))

    def _require_complete(self) -> None:
        problems = [
            Problem((key,), f"{self.specs()[key].label} is missing. {KINDS[self.kind]} ties need it: add {key}.")
            for key in _NEEDED
            if self.applies(key) and getattr(self, key) is None
        ]
        if (self.diameter is None) == (self.steel_area is None):
            problems.append(Problem(("diameter",), "Give either a bar's diameter or a strap's steel_area, not both."))
        if problems:
            raise InputError(problems)

    def _height(self, wall: Wall) -> float:
        if self.level is None:
            return float(wall.height)
        if (level := wall.level(self.level)) is None:
            raise refusal(("level",), wall.no_such_level(self.level))
        return float(level.height)

    def _forces(self, basic: Term, wall: Wall, width: Term | None) -> tuple[Term, dict[str, Term]]:
        """The force in one tie, and the results on the way to it."""
        height = self.term_or("clear_height", tallest_storey(wall))
        if width is None:
            return basic if self.kind == "peripheral" else formulas.column_force(basic, height), {}
        if self.kind == "wall":
            along = wall_tie_force(basic, height)
        else:
            span = formulas.tied_span(self.term("span"), height)
            along = formulas.internal_force(basic, self.term("dead_load"), self.term("imposed_load"), span)
        return formulas.tie_share(along, width), {"line_load": along}

    def _outcome(self, context: ItemContext, width: Term | None = None, bay: Value = 0.0) -> Outcome:
        site = SiteData(self, context.site, context.units)
        storeys = site.term("storeys") if self.overrides_site else site.greater("storeys")
        basic = basic_tie_force(storeys)
        force, values = self._forces(basic, context.wall, width)
        area = formulas.bar_area(self.term("diameter")) if self.diameter else self.term("steel_area")
        cure = "Close up the spacing, or use more steel." if self.is_spaced else "Add bars, or use larger ones."
        steel = design_steel(force, self.term("bars"), area, self.term("steel_strength"), cure)
        steps = Step("Tie force", (force,)), Step("Steel", (steel.required, steel.bars, steel.check))
        drawn_height = self.applies("clear_height") and self.clear_height is None
        return Outcome(
            steps,
            values={"basic_tie_force": basic, **values, "steel_required": steel.required, "bars_required": steel.bars},
            warnings=(*site.differences(), *code_warnings(float(storeys)), *self._unused()),
            not_checked=(_NOT_CHECKED[self.kind],),
            sources=(BS_5628,) if self.kind == "peripheral" else (BS_5628, UFC),
            load=Load(TIE_NATURE, force),
            passes_on={"anchor": Load(TIE_NATURE, stated("T", "Tie force", float(np.max(force.value)), FORCE))},
            family="British",
        ).plus(
            [Step("Detailing", tuple(self._detailing(bay)))],
            warnings=loose_levels(context.wall) if drawn_height else (),
        )

    def _detailing(self, bay: Value) -> Iterator[Check]:
        if self.kind == "peripheral":
            limit = stated("e_lim", "Limit", plan.EDGE_ZONE, LENGTH, formulas.CODE)
            yield greatest_limit(
                "edge_zone", "Near the edge", self.term("from_edge"), limit, "Move the tie nearer the edge."
            )
        elif self.is_spaced:
            widest, ref = (6000.0, UFC_REF) if self.kind == "internal" else (5000.0, OURS)
            provided, limit = stated("X_b", "Wider bay", bay, LENGTH), stated("X_lim", "Limit", widest, LENGTH, ref)
            yield greatest_limit("tie_spacing", "Spacing of the ties", provided, limit, "Close up the spacing.")

    def _unused(self) -> Iterator[str]:
        for key in (*_NEEDED, "clear_height"):
            if getattr(self, key) is not None and not self.applies(key):
                yield f"“{self.specs()[key].label}” is not used by {KINDS[self.kind].lower()} ties."

    def _described(self, outcome: Outcome, context: ItemContext, centres: str, length: float | None) -> Outcome:
        units, strength = context.units, show(self.steel_strength, STRESS, context.units)
        if self.diameter:
            product, steel = (
                f"Tie bar {show(self.diameter, LENGTH, units)}",
                bars_in_words(self.bars, self.diameter, units),
            )
        else:
            area = show(self.steel_area or 0.0, AREA, units)
            product, steel = f"Tie strap {area}", f"{self.bars} {'strap' if self.bars == 1 else 'straps'} of {area}"
        words = f"{KINDS[self.kind]} tie{'s' if self.is_spaced else ''}: {steel}{' each' if self.is_spaced else ''}"
        part = Part(product, f"{product}, of {strength} steel, without laps", length, count=self.bars)
        force = float(outcome.passes_on["anchor"].tension)
        return replace(
            outcome,
            specification=f"{words}, {strength} steel{centres}",
            part=part,
            drawings=lambda _: (self._plan(context, force),),
        )

    def _plan(self, context: ItemContext, force: float) -> Drawing:
        if self.kind == "column":
            return plan.column_plan(force, context.units)
        if self.kind == "peripheral":
            return plan.peripheral_plan(context.wall.leaves, float(self.term("from_edge")), force, context.units)
        return plan.spaced_plan(context.wall.leaves, float(self.term("spacing")), force, context.units)
