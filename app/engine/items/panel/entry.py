"""A panel, checked under each of its wall's load cases by the check that the case implies."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import pairwise
from math import inf, isnan

from app.engine.building.stability import CHECKS
from app.engine.building.wall import Wall
from app.engine.calc import OURS, Check, Step, at_most, rule, stated, unchecked, unity
from app.engine.demand.cases import demands_of
from app.engine.demand.method import Demand, LoadMethod
from app.engine.demand.place import LoadPoint
from app.engine.demand.seismic.common import Earthquake
from app.engine.demand.seismic.weight import weight_of_some
from app.engine.demand.table import METHODS
from app.engine.demand.typed import TypedLoad
from app.engine.drawing.shapes import Point
from app.engine.forms.editing import Changes
from app.engine.forms.inputs import Input, inputs
from app.engine.forms.problems import InputError, Problem
from app.engine.items.item import Evaluation, ItemContext
from app.engine.items.loading import load_point, with_demand
from app.engine.items.panel import notes
from app.engine.items.panel.assessment import Assessment, Setting
from app.engine.items.panel.body import Body, bodies_of
from app.engine.items.panel.doubts import doubts_of
from app.engine.items.panel.flexure import USUAL_STRENGTH, flexure
from app.engine.items.panel.inputs import PanelInputs
from app.engine.items.panel.overturning import overturning
from app.engine.items.panel.rocking import rocking
from app.engine.items.panel.sketch import mechanism
from app.engine.items.panel.slenderness import slenderness
from app.engine.items.panel.strips import strips_of
from app.engine.model.base import Leaf
from app.engine.model.load import Load, Nature, no_force
from app.engine.model.outcome import DesignVariable, Outcome
from app.engine.paths import Path
from app.engine.records import replace
from app.engine.units.display import show
from app.engine.units.kinds import INCH, LENGTH, RATIO, SPAN

STATEMENT = "wall_stability"
_CRUSHING = 0.2  # of the compressive strength
_BRACE = "Height of the brace"
_RANKS = {"pass": 0, "incomplete": 1, "fail": 2}
_BY_STRIP: dict[str, Callable[[Sequence[Body], Setting, Demand], Assessment]] = {
    "rocking": rocking,
    "overturning": overturning,
    "flexure": flexure,
    "cracked": partial(flexure, is_cracked_only=True),
}
_NO_PIER = Problem(("wall", "openings"), "Its openings leave no pier that runs from its foot to its head.")


def method_for(case: LoadMethod, wall: Wall) -> str:
    """The check that the user chose, if it suits this load; else the load's own. Empty if it has none."""
    usual, chosen = case.stability or ("cracked" if _is_typed_quake(case) else ""), wall.stability.method
    if chosen in case.stability_on_request and not (chosen == "flexure" and usual == "cracked"):
        return str(chosen)
    return usual if case.has_pressure else ""


def _is_typed_quake(case: LoadMethod) -> bool:
    return isinstance(case, TypedLoad) and case.seismic


def _methods(wall: Wall) -> dict[int, str]:
    """By load case. An earthquake that is typed along the rows needs none, if another case shakes the wall."""
    is_shaken = any(case.has_pressure and (isinstance(case, Earthquake) or _is_typed_quake(case)) for case in wall.load)
    return {
        index: method_for(case, wall)
        for index, case in enumerate(wall.load)
        if case.acts_on_face and (case.has_pressure or not (is_shaken and _is_typed_quake(case)))
    }


class Panel(PanelInputs):
    def leaves(self, wall: Wall) -> tuple[Leaf, ...]:
        return wall.leaves_between(float(self.foot), float(self.head), as_section=True)

    def is_tied(self, wall: Wall) -> bool:
        return bool(self.tied_by) or wall.stability.tied

    def face(self, wall: Wall) -> tuple[Point, ...]:
        """Its outline on the elevation."""
        outline, head = wall.outline, min(float(self.head), wall.outline.peak)
        heights = [float(self.foot), *([outline.eaves] if self.foot < outline.eaves < head else []), head]
        spans = [(span, y) for y in heights if (span := outline.span(y))]
        return (*((span[0], y) for span, y in spans), *((span[1], y) for span, y in reversed(spans)))

    def rests_on(self, context: ItemContext) -> dict[Path, object]:
        return {**super().rests_on(context), ("stability",): context.wall.stability}

    def evaluate(self, context: ItemContext) -> Evaluation:
        if self.strengthened_by:
            return Evaluation((self._strengthened(),))
        setting, wall = Setting(self, context), context.wall
        if self.is_veneer:
            return Evaluation((replace(self._unmade(setting, notes.ON_STUDS), wall_needs=(notes.ON_STUDS,)),))
        methods = _methods(wall)
        cases = self._doubted(setting, methods, self._weighed(setting, methods))
        if screened := [wall.load[index] for index, method in methods.items() if method == "slenderness"]:
            cases.append(self._screened(setting, screened[0]))
        if self._is_top_heavy(wall):
            cases = [case.plus([Step("Check", (notes.TOP_HEAVY,))]) for case in cases]
        if unchosen := [wall.load[index] for index, method in methods.items() if not method]:
            check = notes.not_chosen(unchosen[0])
            cases.append(replace(self._unmade(setting, check), wall_needs=(check,)))
        warnings = tuple(notes.warnings(setting, len(self.leaves(wall)), set(methods.values())))
        return Evaluation(tuple(case.plus(warnings=warnings, not_checked=notes.not_checked(wall)) for case in cases))

    def _is_top_heavy(self, wall: Wall) -> bool:
        if not self.is_cantilever:
            return False
        heights = [float(self.foot), *(y for y in wall.step_heights() if y > self.foot + 1)]
        stretches = pairwise(wall.stepped_leaves(y, y + 1) for y in heights)
        return any(a.thickness < b.thickness for pair in stretches for a, b in zip(*pair, strict=True))

    def _weighed(self, setting: Setting, methods: dict[int, str]) -> list[Outcome]:
        wanted = ((index, method) for index, method in methods.items() if method in _BY_STRIP)
        return [outcome for index, method in wanted for outcome in self._by_strips(setting, index, method)]

    def _doubted(self, setting: Setting, methods: dict[int, str], cases: list[Outcome]) -> list[Outcome]:
        """Incomplete, if one of them passes only by a figure that may be a slip."""
        context, passes = setting.context, _passes(cases)
        for cure, field, without in doubts_of(context.wall, context.units) if passes else ():
            if _passes(self._weighed(Setting(self, replace(context, owner=without)), methods)) < passes:
                check = unchecked("wall_figures", "Figures that steady the wall", cure, field, STATEMENT)
                return [case.plus([Step("Check", (check,))]) for case in cases]
        return cases

    def _strengthened(self) -> Outcome:
        title, checks = f"As “{self.strengthened_by}”", list[Check]()
        if self.its_utilisation is not None:
            used = stated("U", "Utilisation of the item that strengthens it", self.its_utilisation, RATIO, OURS)
            checks.append(unity("strengthened", title, used))
        if self.its_verdict == "incomplete":
            checks.append(unchecked("strengthened", title, f"Complete “{self.strengthened_by}”."))
        elif self.its_verdict == "fail" and all(check.holds for check in checks):
            checks.append(rule("strengthened", title, False, f"Mend “{self.strengthened_by}”."))
        steps = (Step("Strengthening", tuple(checks)),)
        beyond = notes.UNDER_STRENGTHENING if self.is_cantilever else ()
        return Outcome(steps, f"Strengthened by “{self.strengthened_by}”", not_checked=beyond)

    def _unmade(self, setting: Setting, check: Check) -> Outcome:
        leaves, units = self.leaves(setting.context.wall), setting.context.units
        return Outcome(
            (Step("Stability", (check,)),), drawings=lambda _: (mechanism(self, leaves, (), None, "", units),)
        )

    def _screened(self, setting: Setting, case: LoadMethod) -> Outcome:
        wall = setting.context.wall
        sizes = [float(leaf.thickness) for leaf in self.leaves(wall) if leaf.is_unreinforced]
        which = "" if len(sizes) == 1 else " of the thickest leaf" if self.is_tied(wall) else " of the thinnest leaf"
        thickness = stated("t", f"Thickness{which}", (max if self.is_tied(wall) else min)(sizes), LENGTH)
        nature = Nature("strength", case.name or METHODS[case.method].label)
        return self._outcome(setting, slenderness(thickness, setting), (), nature, "")

    def _groups(self, wall: Wall) -> list[tuple[int, ...]]:
        """The leaves that move as one."""
        plain = [index for index, leaf in enumerate(self.leaves(wall)) if leaf.is_unreinforced]
        return [tuple(plain)] if self.is_tied(wall) else [(index,) for index in plain]

    def _by_strips(self, setting: Setting, index: int, method: str) -> Iterator[Outcome]:
        """The worst strip and leaf under one load case. A leaf that lacks data hides no other's failure."""
        context, wall = setting.context, setting.context.wall
        id = method.replace("cracked", "flexure")
        strips = strips_of(wall.outline, float(self.foot), float(self.head), self.is_cantilever)
        leaves = self.leaves(wall)
        worst: dict[str, tuple[Assessment, list[Body], Demand]] = {}
        crushed: Body | None = None
        lacking = [] if strips else [_NO_PIER]
        for group in self._groups(wall) if strips else ():
            try:
                loads = demands_of(wall.load, index, self._place(context, group))
                for strip in strips:
                    bodies = bodies_of(wall, strip, leaves, group, self.is_cantilever)
                    crushed = crushed or next(filter(_may_crush, bodies), None)
                    for load in loads:
                        found = _BY_STRIP[method](bodies, setting, load)
                        rival = worst.get(load.nature.case)
                        if rival is None or _rank(found.check) > _rank(rival[0].check):
                            worst[load.nature.case] = found, bodies, load
            except InputError as error:
                lacking += error.problems
        for found, bodies, load in worst.values():
            if lacking and found.check.verdict() != "fail":
                continue
            acting = found.check.demand
            words = show(acting.at(0), acting.kind, context.units) if found.check.id == "flexure" else "Earthquake"
            outcome = self._outcome(setting, found, bodies, load.nature, "" if isnan(acting.at(0)) else words)
            outcome = with_demand(outcome, load).plus(values=found.values)
            yield outcome.plus([Step("Check", (notes.crushing(found.check, crushed),))]) if crushed else outcome
        for field, cure in lacking[:1]:
            yield self._unmade(setting, unchecked(id, CHECKS[id].partition(",")[0], cure, field, STATEMENT))

    def _place(self, context: ItemContext, group: tuple[int, ...]) -> LoadPoint:
        foot, head, leaves = float(self.foot), float(self.head), self.leaves(context.wall)
        own = tuple(leaves[index] for index in group)
        if self.is_cantilever:
            place = load_point(context, "cantilever", foot, foot, None, leaves=own, first_leaf=group[0])
        else:
            place = load_point(context, "span", (foot + head) / 2, foot, head, leaves=own, first_leaf=group[0])
        return replace(place, weight=weight_of_some(place, leaves)) if len(own) < len(leaves) else place

    def _outcome(
        self, setting: Setting, found: Assessment, bodies: Sequence[Body], nature: Nature, load: str
    ) -> Outcome:
        leaves, units = self.leaves(setting.context.wall), setting.context.units
        capacity = (found.check.capacity,) if found.check.capacity.arguments else ()
        steps = (
            Step("Load", found.demand),
            Step("Capacity", (*notes.which_strip(bodies, len(leaves), units), *(found.capacity or capacity))),
            Step("Check", (replace(found.check, settled_by=STATEMENT), *found.after)),
        )
        return Outcome(
            tuple(step for step in steps if step.entries),
            values=found.values,
            assumptions=found.assumptions,
            sources=(found.source,),
            drawings=lambda _: (mechanism(self, leaves, bodies, found.hinge, load, units),),
            load=Load(nature, no_force("T", "Tension")),
        )

    def variables(self, context: ItemContext) -> tuple[DesignVariable, ...]:
        """Its brace's height if it has one, or else its own."""
        wall = context.wall
        if self.strengthened_by or self.is_veneer or not any(method_for(case, wall) for case in wall.load):
            return ()
        step = 50.0 if context.units == "SI" else 2 * INCH
        turning = partial(DesignVariable, kind=SPAN, step=step, module=step, is_what_if=True)
        braces = [float(level.height) for level in wall.levels if level.brace]
        foot, head, peak = float(self.foot), float(self.head), wall.outline.peak
        if self.is_cantilever and foot in braces:
            roof = max(height for height in wall.supports() if height < foot)

            def shortened(brace: float) -> Changes:
                return {("height",): f"{head - brace} mm"}

            low, high = roof + step, max(head - step, roof + step)
            return (turning(_BRACE, ("foot",), value=foot, low=low, high=high, best="smallest", also=shortened),)
        if head in braces:
            reach = max(peak - foot, step)
            return (
                turning(
                    f"{_BRACE} above the roof", ("height",), value=head - foot, low=step, high=reach, best="largest"
                ),
            )
        own = head - foot
        return (turning("Unsupported height", ("height",), value=own, low=step, high=2 * own + step, best="largest"),)

    def inputs(self, context: ItemContext) -> list[Input]:
        wall = context.wall
        used = notes.inputs_used({method_for(case, wall) for case in wall.load}, self.is_cantilever, float(self.foot))
        unused = [key for key in wall.stability.specs() if key not in used]
        return [] if self.strengthened_by else list(inputs(wall.stability, wall.stability.noun, context.units, unused))


def _passes(cases: Sequence[Outcome]) -> int:
    return sum(all(check.verdict() == "pass" for check in case.checks) for case in cases)


def _may_crush(body: Body) -> bool:
    return not at_most(body.stress_at_foot, _CRUSHING * (body.leaf.strength or USUAL_STRENGTH))


def _rank(check: Check) -> tuple[int, float]:
    return _RANKS[check.verdict()], -inf if isnan(check.utilisation()) else check.utilisation()
