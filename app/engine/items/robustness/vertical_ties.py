"""Bars that run up a wall from foundation to roof, against accidental damage."""

from collections.abc import Iterator, Sequence
from math import isclose
from typing import Self

import numpy as np

from app.engine.building.wall import Wall
from app.engine.calc import OURS, Check, Step, Term, Value, greatest_limit, least_limit, missing, round_up, rule, stated
from app.engine.drawing.shapes import line
from app.engine.forms.fields import Quantity, count, flag, quantity
from app.engine.forms.model import PLACEHOLDERS, Data
from app.engine.forms.problems import refusal
from app.engine.items.item import Evaluation, Item, ItemContext, Placement
from app.engine.items.robustness import formulas
from app.engine.items.robustness.formulas import CODE
from app.engine.items.robustness.piers import Bars, set_out
from app.engine.items.robustness.plan import vertical_plan
from app.engine.items.robustness.steel import TieSteel, bars_in_words, design_steel, larger_bars
from app.engine.items.robustness.storeys import loose_levels, tallest_storey
from app.engine.model.base import Leaf
from app.engine.model.load import Load
from app.engine.model.outcome import DesignVariable, Outcome, Part, Upgrade
from app.engine.model.tie_force import BS_5628, TIE_NATURE, code_warnings
from app.engine.records import replace
from app.engine.units.display import show
from app.engine.units.kinds import AREA, FORCE, LENGTH, LINE_LOAD, NUMBER, SPAN, STRESS

MOST_BARS = 2000
_WIDEST = 5000.0
_NOT_CHECKED = (
    "The ties' laps, and their anchorage at the foundation, at each floor and at the roof.",
    "Cover, grouting and corrosion protection of the bars.",
    "The horizontal ties that must go with vertical ones.",
)


class VerticalTies(Item, TieSteel):
    noun = "Vertical ties"
    uses_wall_load = False

    bars: int | None = count(
        "Bars",
        None,
        symbol="n",
        high=MOST_BARS,
        resets=("spacing",),
        blank="From the spacing",
        help="In the whole length of the wall. Give this or the spacing.",
    )
    spacing: Quantity | None = quantity(
        "Spacing",
        LENGTH,
        None,
        symbol="X",
        low=25,
        resets=("bars",),
        blank="From the bars",
        help="The most, on average. The bars are spread evenly, clear of openings.",
    )
    diameter: Quantity = quantity("Bar diameter", LENGTH, symbol="d", low=3, high=100, likely=(8, 40))
    clear_height: Quantity | None = quantity(
        "Clear storey height",
        SPAN,
        None,
        symbol="h",
        likely=(2e3, 1e4),
        blank="From the wall's levels",
        rank=3,
        help="Between the floors that restrain the wall.",
    )
    narrow: bool = flag("Narrow brick wall", rare=True, rank=3, help="As the code defines it. It may be more slender.")
    pier_area: Quantity | None = quantity(
        "Area of piers",
        AREA,
        None,
        symbol="A_p",
        rare=True,
        rank=3,
        blank="None",
        help="In plan: all that loadbearing piers add to the wall's own section.",
    )

    @classmethod
    def starter_in(cls, wall: Wall, others: Sequence[Self] = ()) -> Data:
        return {
            "spacing": "1000 mm",
            "diameter": "20 mm",
            "steel_strength": "500 MPa",
            PLACEHOLDERS: ["steel_strength"],
        }

    def evaluate(self, context: ItemContext) -> Evaluation:
        outline = context.wall.outline
        checks = _VerticalTieChecks(self, context)
        bars = set_out(outline, self._count(outline.length))
        tops = outline.top(bars.x)
        overlay = tuple(
            line((x, 0.0), (x, top), "steel") for x, top in zip(bars.x.tolist(), tops.tolist(), strict=True)
        )
        return Evaluation((checks.as_set_out(bars),), Placement(bars.x, tops / 2), overlay)

    def typical(self, context: ItemContext, variable: DesignVariable, values: Value) -> tuple[Outcome, ...]:
        length = float(context.wall.length)
        if not np.ndim(values) and isclose(values, length / self._count(length)):
            return self.evaluate(context).cases
        checks, spacing = _VerticalTieChecks(self, context), Term("X", "Spacing", values, LENGTH, origin="input")
        return (checks.outcome(formulas.bars_at(checks.length, spacing), values, values, values / 2),)

    def variables(self, context: ItemContext) -> tuple[DesignVariable, ...]:
        length = float(context.wall.length)
        value = float(self.spacing or length / self._count(length))
        low = 100.0 if context.units == "SI" else 4 * 25.4
        module = context.module
        return (
            DesignVariable(
                "Spacing", ("spacing",), LENGTH, value, low, 1.2 * _WIDEST, context.step, module, "largest", True
            ),
        )

    def upgrades(self, context: ItemContext) -> tuple[Upgrade, ...]:
        now = self._count(float(context.wall.length))
        more = {f"Use {n} bars": n for n in range(now + 1, min(now + 40, MOST_BARS) + 1)}
        return Upgrade.of("Bars", ("bars",), more), larger_bars(self.diameter, context.units)

    def _count(self, length: float) -> int:
        if self.bars is not None and self.spacing is None:
            return self.bars
        if self.bars is not None or self.spacing is None:
            raise refusal(("bars",), "Give either the number of bars or their spacing, and leave the other out.")
        bars = int(round_up(length / self.spacing))
        if bars > MOST_BARS:
            raise refusal(("spacing",), f"This gives {bars:,} bars; the limit is {MOST_BARS:,}. Widen the spacing.")
        return bars


class _VerticalTieChecks:
    def __init__(self, ties: VerticalTies, context: ItemContext) -> None:
        self.ties, self.context, self.wall = ties, context, context.wall
        over = (
            self.wall.leaves_between if all(leaf.loadbearing for leaf in self.wall.leaves) else self.wall.stepped_leaves
        )
        self.leaves = over(0.0, self.wall.outline.peak)  # at their thinnest, which gives the greatest force
        self.bearing = [leaf for leaf in self.leaves if leaf.loadbearing]
        if not self.bearing:
            raise refusal(("wall", "leaves"), "Vertical ties stand in a loadbearing leaf. Mark one as loadbearing.")
        self.tied: Leaf = max(self.bearing, key=lambda leaf: leaf.thickness)
        self.length = Term("L", "Length of the wall", float(self.wall.length), SPAN, origin="input")
        self.height = ties.term_or("clear_height", tallest_storey(self.wall))
        whole = sum(leaf.thickness for leaf in self.leaves)
        self.thickness = stated("t", "Thickness of all the leaves, without cavities", whole, LENGTH)
        bearing = stated("t_b", "Loadbearing thickness", sum(leaf.thickness for leaf in self.bearing), LENGTH)
        self.area = (
            formulas.plan_area_with_piers(self.length, bearing, ties.term("pier_area"))
            if ties.pier_area
            else formulas.plan_area(self.length, bearing)
        )

    def outcome(self, bars: Term, widest: Value, closest: Value, from_end: Value) -> Outcome:
        ties = self.ties
        by_formula = formulas.formula_force(self.area, self.height, self.thickness)
        least = stated("q_min", "Least tie force, per length of wall", 100.0, LINE_LOAD, CODE)
        force = formulas.vertical_force(by_formula, formulas.length_force(least, self.length))
        area, cure = formulas.bar_area(ties.term("diameter")), "Add bars, or use larger ones."
        steel = design_steel(force, bars, area, ties.term("steel_strength"), cure)
        if self.wall.openings:
            steel = steel._replace(
                bars=steel.bars.called(note="If they shared the force evenly. The piers may need more.")
            )
        share = formulas.steel_share(steel.required, self.length, self.thickness)
        values = {"formula_force": by_formula, "steel_required": steel.required, "bars_required": steel.bars}
        return Outcome(
            (
                Step("Tie force", (force, *self._leaf_alone())),
                Step("Steel", (steel.required, steel.bars, share, steel.check)),
                Step("Detailing", (*self._masonry(), *self._placing(widest, closest, from_end))),
            ),
            values={**values, "steel_share": share},
            warnings=(
                *code_warnings(self.context.site.storeys),
                *(() if ties.clear_height else loose_levels(self.wall)),
            ),
            not_checked=_NOT_CHECKED,
            assumptions=(
                "Openings do not reduce the tie force, and both ends of the wall are taken as unrestrained.",
                *self._acting_together(force),
            ),
            sources=(BS_5628,),
            load=Load(TIE_NATURE, stated("T_b", "Force in one bar", force.value / bars.value, FORCE)),
            family="British",
        )

    def as_set_out(self, bars: Bars) -> Outcome:
        ties, units, n = self.ties, self.context.units, len(bars.x)
        spread = stated("n", "Bars provided", float(n), NUMBER, OURS, "Enough that the mean spacing is no wider.")
        provided, rules = ties.term_or("bars", spread), []
        if self.wall.openings:
            note = "In the most loaded pier: its width and half of each opening beside it, shared among its bars."
            held = stated("X_p", "Length of wall that one bar holds", bars.longest, LENGTH, OURS, note, (provided,))
            provided = formulas.bars_that_count(self.length, held)
            rules.append(rule("every_pier", "A tie in every pier", bars.in_every_pier, "Add bars.", OURS))
        outcome = self.outcome(provided, bars.widest, bars.closest, bars.from_end)
        outcome = outcome.plus([Step("Detailing", tuple(rules))])
        assert outcome.load is not None
        where = "in the piers" if self.wall.openings else f"at {show(bars.widest, LENGTH, units)} centres"
        size, strength = show(ties.diameter, LENGTH, units), show(ties.steel_strength, STRESS, units)
        return replace(
            outcome,
            specification=f"{bars_in_words(n, ties.diameter, units)}, {strength} steel, {where}",
            part=Part(
                f"Tie bar {size}", f"Vertical tie, {size} bar of {strength} steel, without laps", self.wall.outline.peak
            ),
            drawings=lambda _: (vertical_plan(self.leaves, self.tied, bars.x.tolist(), ties.diameter, units),),
            passes_on={"anchor": outcome.load},
        )

    def _leaf_alone(self) -> tuple[Term, ...]:
        if len(self.leaves) == 1:
            return ()
        alone = formulas.formula_force(self.area, self.height, self._leaf())
        note = (
            "Not used: the published example takes t as all the leaves. If they do not act together, design for this."
        )
        return (
            alone.called("T_leaf", "For comparison: the formula with the loadbearing leaf's own thickness", note=note),
        )

    def _acting_together(self, force: Term) -> Iterator[str]:
        for alone in self._leaf_alone():
            if float(alone) > float(force):
                more, used = (show(float(term), FORCE, self.context.units) for term in (alone, force))
                yield (
                    "Confirm that the leaves act together. "
                    f"By itself, the loadbearing leaf would need ties of {more}, in place of {used}."
                )

    def _leaf(self) -> Term:
        return stated("t_l", "Thickness of the leaf that holds the ties", float(self.tied.thickness), LENGTH)

    def _masonry(self) -> Iterator[Check]:
        thinnest = stated("t_min", "Least thickness", 150.0, LENGTH, CODE)
        yield least_limit(
            "leaf_thickness", "Loadbearing leaf", self._leaf(), thinnest, "Thicken the leaf, or tie columns instead."
        )
        weakest = stated("f_min", "Least strength", 5.0, STRESS, CODE)
        lacks = "Enter the compressive strength of each loadbearing leaf."
        for number, leaf in enumerate(self.leaves, 1):
            if leaf.loadbearing:
                unknown = missing(
                    "f_k", "Compressive strength", STRESS, lacks, ("wall", "leaves", number - 1, "strength")
                )
                cure, where = "The masonry is too weak for tying. Use another way.", f"leaf {number}"
                yield least_limit(
                    "masonry_strength", "Masonry strength", leaf.term_or("strength", unknown), weakest, cure, where
                )
        limit = stated("λ_max", "Greatest slenderness", 25.0 if self.ties.narrow else 20.0, NUMBER, CODE)
        ratio = formulas.slenderness(self.height, self.thickness)
        yield greatest_limit(
            "slenderness", "Slenderness", ratio, limit, "Restrain the wall at more levels, or thicken it."
        )

    def _placing(self, widest: Value, closest: Value, from_end: Value) -> Iterator[Check]:
        bay, allowed = stated("X_b", "Widest bay", widest, LENGTH), stated("X_lim", "Limit", _WIDEST, LENGTH, CODE)
        yield greatest_limit("tie_spacing", "Spacing of the ties", bay, allowed, "Add bars, or narrow the openings.")
        end, allowed = (
            stated("x_e", "From a free end", from_end, LENGTH),
            stated("x_lim", "Limit", 2500.0, LENGTH, CODE),
        )
        yield greatest_limit("end_distance", "A tie near each end and jamb", end, allowed, "Add bars.")
        room = stated("2 d", "Two diameters", 2 * self.ties.diameter, LENGTH, OURS)
        yield least_limit(
            "bars_fit",
            "Room between bars",
            stated("X_c", "Closest centres", closest, LENGTH),
            room,
            "Use fewer, larger bars.",
        )
