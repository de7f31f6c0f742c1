"""Checks a BowTie, in the order of the guide's design example."""

from copy import copy

import numpy as np

from app.engine.calc import (
    OURS,
    Check,
    Step,
    Term,
    at_most,
    greatest_limit,
    least_limit,
    missing,
    rule,
    stated,
    unchecked,
    unity,
)
from app.engine.forms.problems import refusal
from app.engine.layout.surroundings import Surroundings, whole_cone
from app.engine.model.base import overall_thickness
from app.engine.model.load import Load, is_zero
from app.engine.records import replace
from app.engine.resources import catalogue
from app.engine.systems.bowtie import formulas, tested
from app.engine.systems.bowtie.inputs import BowTieInputs
from app.engine.systems.combined import capacities, hollow_units, least_of, tension_with_shear
from app.engine.units.display import show
from app.engine.units.kinds import AREA, GRIP, LENGTH, NUMBER, STRESS, Units

_CLOSER = "Close up the spacing."
_LEAST_COVER = 3  # diameters of timber beside a tie


class BowTieChecks:
    """The ties of one row under one load case."""

    def __init__(self, tie: BowTieInputs, around: Surroundings, load: Load, units: Units) -> None:
        if around.joists is None:
            raise refusal(("level",), "A BowTie is fixed into joists. Add joists to this level, or use another anchor.")
        self.tie, self.around, self.joists, self.units = tie, around, around.joists, units
        self.guide, self.product, self.leaf = catalogue("bowtie"), tie.figures, around.leaves[0]
        if self.leaf.material == "concrete":
            raise refusal(("anchor", "system"), "The BowTie guide covers masonry only. Use an anchor for concrete.")
        self.load = load.on("strength")
        self.on_steel = self.load.on_steel()
        self.wall = stated("t_w", "Overall thickness of the wall", overall_thickness(around.leaves), LENGTH)
        self.pocket = self._pocket()
        self.depth = stated("l_b", "Embedment in masonry: the outer leaf", float(self.leaf.thickness), LENGTH)
        if self.pocket:
            self.depth = formulas.before_pocket(self.leaf.term("thickness"), self.wall, self.pocket)
        self.cone = around.cone(self.depth)
        self.grip = (
            formulas.through_joists(tie.term("joists"), self.joists.term("width"))
            if tie.is_heavy
            else tie.term("penetration")
        )
        listed = stated("A_b", "Steel area", float(self.product["area"]), AREA, self.product["specification_ref"])
        self.area = tie.term_or("steel_area", listed)
        if not at_most(self.area.value, float(listed)):
            message = f"This tie has only {show(float(listed), AREA, units)} of steel. Enter no more, or leave it out."
            raise refusal(("anchor", "steel_area"), message)
        self.f_y = self._steel("f_y", "yield_strength")
        cure = "Enter the flexural bond strength of the outer leaf."
        unknown = missing("f_fb", "Flexural bond strength", STRESS, cure, ("wall", "leaves", 0, "flexural_bond"))
        self.f_fb = self.leaf.term_or("flexural_bond", unknown)
        self.has_shear = not is_zero(self.load.shear)
        self.yield_force = formulas.steel_yield(self.area, self.f_y)
        self.length = self._length()
        self.tension = [*self._steel_tension(), *self._masonry_tension(), *self._timber_tension()]
        self.shear = self._shear()
        self.strength = self._strength()
        self.capacity = least_of(*(check.capacity for check in self.tension)).called(
            "φB_n", "Capacity of the anchorage in tension: the least of these", "BowTie guide Step 2"
        )
        if self.load.nature.steel_factor:
            self.capacity = self.capacity.called(note="The steel's two must meet the code's greater force on steel.")

    def _strength(self) -> tuple[Check, ...]:
        together = tension_with_shear(self.tension, self.shear, _CLOSER)
        return *self.tension, *self.shear, together, *self._bending(), *self._joist_bending()

    def strength_under(self, times: float) -> tuple[Check, ...]:
        """The same ties, pulled so many times as hard."""

        def raised(tension: Term) -> Term:
            return stated(tension.symbol, tension.meaning, times * tension.value, tension.kind)

        again = copy(self)
        again.load, again.on_steel = (
            replace(load, tension=raised(load.tension)) for load in (self.load, self.on_steel)
        )
        again.tension = [Check(check.id, check.title, raised(check.demand), check.capacity) for check in self.tension]
        return again._strength()

    def steps(self) -> tuple[Step, ...]:
        """The guide's three. The widest spacing is worked out at the head of the last."""
        pulled, sheared = [check.capacity for check in self.tension], capacities(self.shear) if self.has_shear else ()
        return (
            Step("Demand", (self.load.tension, self.load.shear) if self.has_shear else (self.load.tension,)),
            Step("Capacity", (*sheared, *pulled, self.capacity)),
            Step("Spacing", (*self.strength, *self._detailing())),
        )

    def wall_needs(self) -> tuple[Check, ...]:
        lacking = [key for key in ("blocking", "bending_strength") if getattr(self.joists, key) is None]
        if not (self._bends_joists and lacking):
            return ()
        finding = ""
        if self.joists.blocking:
            needed = np.max(self._joist_moment().value) / float(self._joist_strength(1.0))
            finding = f"The joists would need a design bending strength of {show(needed, STRESS, self.units, 3)}."
        words = {"blocking": "the centres of their blocking", "bending_strength": "their design bending strength"}
        cure = f"The ties bend the joists sideways. Enter {' and '.join(words[key] for key in lacking)}."
        field = (*self.around.joists_path, lacking[0])
        return (unchecked("joist_bending", "Bending of the joists", cure, field, "joists", finding),)

    def _pocket(self) -> Term | None:
        depth = 0.0 if self.tie.is_heavy else self.joists.built_in(float(self.wall))
        if at_most(float(self.wall), depth):
            message = "The joists' ends would lie outside the wall. Enter less than its thickness."
            raise refusal((*self.around.joists_path, "pocket"), message)
        usual = stated("l_p", "Length of joist that is built into the wall", depth, LENGTH, OURS)
        return self.joists.term_or("pocket", usual) if depth else None

    def _steel(self, symbol: str, key: str) -> Term:
        steel = self.guide["steel"]
        return stated(symbol, f"Steel {key.replace('_', ' ')}", float(steel[key]), STRESS, steel[f"{key}_ref"])

    def _tension(self, id: str, title: str, capacity: Term, cure: str = _CLOSER) -> Check:
        return Check(id, title, self.load.tension, capacity, cure=cure)

    def _steel_tension(self) -> list[Check]:
        rupture = formulas.steel_rupture(self.area, self._steel("f_u", "tensile_strength"))
        pull = self.on_steel.tension
        return [
            Check("steel_rupture", "Steel rupture", pull, rupture, cure=_CLOSER),
            Check("steel_yield", "Steel yield", pull, self.yield_force, cure=_CLOSER),
        ]

    def _masonry_tension(self) -> list[Check]:
        checks = []
        if self.tie.is_heavy or tested.is_unlike_the_tests(self.tie, self.leaf):
            breakout = formulas.masonry_breakout(self.cone, self.f_fb)
            if self.leaf.strength is not None:
                by_strength = formulas.masonry_breakout_by_strength(self.cone, self.leaf.term("strength", "f′_m"))
                breakout = formulas.lesser(breakout, by_strength)
            checks.append(self._tension("masonry_breakout", "Masonry breakout", breakout))
        by_test = tested.in_masonry(self.tie, self.leaf, self.depth, self.units)
        if not self.tie.is_heavy and self.cone.formula is not whole_cone:
            by_test = formulas.for_cut_cone(by_test, self.cone, self.depth)
        return [*checks, self._tension("masonry_tested", "Masonry, as tested", by_test)]

    def _timber_tension(self) -> list[Check]:
        timber, condition, checks = self.guide["timber"], self.joists.condition, []
        if self.tie.is_heavy:
            meaning = f"Reduction for {'new' if condition == 'new' else 'old'} joists"
            factor = stated("φ", meaning, timber["reduction"][condition], NUMBER, timber["ref"])
            bearing = stated("f_ct", "Grip per length of embedment", float(timber["bearing"]), GRIP, timber["ref"])
            withdrawal = formulas.timber_withdrawal(factor, self.grip, bearing)
            cure = "Close up the spacing, or go through another joist."
            checks.append(self._tension("timber_withdrawal", "Timber withdrawal", withdrawal, cure))
        by_test = tested.in_timber(self.tie, self.joists, self.grip, self.units)
        return [*checks, self._tension("timber_tested", "Timber, as tested", by_test)]

    def _shear(self) -> list[Check]:
        steel = Check(
            "steel_shear", "Steel shear", self.on_steel.shear, formulas.steel_shear(self.area, self.f_y), cure=_CLOSER
        )
        if not self.tie.is_heavy and self.leaf.flexural_bond is None and not self.has_shear:
            return [steel]  # nothing else asks a standard tie for the bond strength
        reach = formulas.shear_reach(self.depth, self.around.edge())
        whole = self.cone.formula is whole_cone
        area = formulas.half_cone(reach) if whole else formulas.crowded_half_cone(reach, self.cone)
        masonry = formulas.masonry_shear(area, self.f_fb)
        return [steel, Check("masonry_shear", "Masonry shear", self.load.shear, masonry, cure=_CLOSER)]

    def _bending(self) -> tuple[Check, ...]:
        if not self.has_shear:
            return ()
        if not self.tie.is_heavy:
            cure = "The guide gives a standard tie no strength in bending. Carry the shear another way, and clear it."
            return (unchecked("steel_bending", "Steel in bending", cure, ("shear",)),)
        diameter, load = formulas.bar_diameter(self.area), self.on_steel
        gap = formulas.bare_length(self.wall, self.depth, self.joists.term("first_gap"))
        moment = formulas.plastic_moment(self.f_y, diameter)
        total = formulas.bending(load.shear, gap, diameter, moment, load.tension, self.yield_force)
        cure = "Close up the spacing, close the gap to the first joist, or carry the shear some other way."
        return (unity("steel_bending", "Steel in bending", total, cure),)

    @property
    def _bends_joists(self) -> bool:
        return self.tie.is_heavy and self.joists.run == "parallel"

    def _joist_bending(self) -> tuple[Check, ...]:
        if not (self._bends_joists and self.joists.blocking and self.joists.bending_strength):
            return ()
        strength = self._joist_strength(self.joists.term("bending_strength"))
        cure = "Put the blocking closer together, go through another joist, or close up the spacing."
        return (Check("joist_bending", "Bending of the joists", self._joist_moment(), strength, cure=cure),)

    def _joist_moment(self) -> Term:
        along = formulas.along_joists(self.load.tension, self.around.width or self.around.spacing)
        return formulas.joist_moment(self.load.tension, self.joists.term("blocking"), along.called("q_j"))

    def _joist_strength(self, stress: Term | float) -> Term:
        joists = self.joists
        return formulas.joist_strength(self.tie.term("joists"), stress, joists.term("depth"), joists.term("width"))

    def _in_joist(self) -> Check:
        cover = stated("c_j", "Half the joists' depth", self.joists.depth / 2, LENGTH)
        cure = "The joists are too shallow for this tie. Enter their depth, or use another anchor."
        if self.around.lowered:
            drop = stated("z", "From the joists' mid-depth down to the row", self.around.lowered, LENGTH)
            cover = formulas.joist_cover(self.joists.term("depth"), drop)
            cure = (
                "To keep its edge distance the row is lowered, and so leaves the joists. "
                "Put the level at the joists' true mid-depth, or lessen the edge distance."
            )
        least = stated("3 d", "Three diameters", float(_LEAST_COVER * self.product["diameter"]), LENGTH, OURS)
        return least_limit("in_joist", "Tie lies within the joists", cover, least, cure)

    def _length(self) -> Term:
        wall, gap = self.wall, self.joists.term("first_gap")
        if self.pocket:
            return formulas.length_into_pocket(wall, self.pocket, self.grip)
        if not self.tie.is_heavy:
            return formulas.length_into(wall, gap, self.grip)
        return formulas.length_through(
            wall, gap, self.tie.term("joists"), self.joists.term("spacing"), self.joists.term("width")
        )

    def _detailing(self) -> list[Check]:
        ref = self.product["specification_ref"]
        longest = stated("L_max", "Longest tie", float(self.product["lengths"][-1]), LENGTH, ref)
        if self.tie.is_heavy:
            fewest = stated("n_min", "Fewest joists", float(self.product["least_joists"]), NUMBER, ref)
            grip = least_limit(
                "joist_count",
                "Joists passed through",
                self.tie.term("joists"),
                fewest,
                "Go through two or three joists.",
            )
            wrong_way = "The HD goes through the sides of joists. Use a standard tie into their ends."
        else:
            least = stated("l_min", "Least penetration", float(self.product["least_penetration"]), LENGTH, ref)
            grip = least_limit("penetration", "Penetration", self.grip, least, "Drive the tie further into the joist.")
            wrong_way = "A standard tie goes into the ends of joists. Use the HD through their sides."
        return [
            rule(
                "joist_direction",
                "Tie suits the joists' direction",
                self.joists.run == self.product["joists"],
                wrong_way,
                ref,
            ),
            grip,
            greatest_limit(
                "length", "Length of tie", self.length, longest, "No tie is made this long. Use another anchor."
            ),
            self._in_joist(),
            *hollow_units([self.leaf], bool(self.tie.tested("masonry")), "Add site tests in them.", tested.SITE_TESTS),
        ]
