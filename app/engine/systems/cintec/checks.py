"""Checks a Cintec anchor. As in Bulletin 1: the anchor, what it resists, what is required of it, and its spacing."""

from collections.abc import Callable, Iterator, Mapping

import numpy as np

from app.engine.calc import OURS, Check, Entry, Floats, Term, at_most, least_limit, stated, unity
from app.engine.drawing.shapes import Point
from app.engine.layout.cuts import Cuts
from app.engine.layout.surroundings import cone_area
from app.engine.model.load import Load, is_zero
from app.engine.records import record
from app.engine.resources import catalogue
from app.engine.systems.cintec import formulas
from app.engine.systems.cintec.bodies import cite
from app.engine.systems.cintec.detailing import Hole
from app.engine.systems.cintec.fit import LEAST_WALL_TIE, Fit, Hold
from app.engine.systems.cintec.group import APPLIED, Grid, only
from app.engine.systems.cintec.inputs import CintecInputs
from app.engine.systems.cintec.steel import Steel
from app.engine.systems.cintec.substrate import Stresses, bearing_check, bond_check, shear_cone
from app.engine.systems.combined import capacities, hollow_units, least_of, summed
from app.engine.units.display import show
from app.engine.units.kinds import FORCE, INCH, LENGTH, POUND, Units

_DEEPER = "Lengthen the sock, or use more anchors."
_RATED = "At service level. The bulletin gives Cintec's usual factor of safety as 4."


@record
class Setting:
    """What surrounds the anchors."""

    cuts: Cuts
    directions: Mapping[str, tuple[Point, ...]]  # of the shear, by their words
    grid: Grid | None = None  # of a connection, which is checked at its worst anchor
    gap: Term | None = None  # between the face and the fixture
    rules: tuple[Check, ...] = ()  # that come of its place in a wall


class CintecChecks:
    """The anchors of one item under one load case."""

    def __init__(self, anchor: CintecInputs, fit: Fit, setting: Setting, load: Load, units: Units) -> None:
        self.anchor, self.fit, self.setting, self.units = anchor, fit, setting, units
        self.given = setting.grid.share(load) if setting.grid else load
        self.load = self.given.on(anchor.basis)
        self.has_shear = not is_zero(self.load.shear)
        self.applied = self.load.parts.get(APPLIED)
        self.is_bent = self.has_shear or bool(self.applied)
        self.lever = _lever(setting.gap, self.given.lever)
        self.hole = hole_of(anchor, fit, units)
        self.stresses = [Stresses(hold.substrate, anchor.basis, hold.path, hold.where, hold.mark) for hold in fit.holds]
        tie = catalogue("cintec")["wall_tie"]
        self.is_bulletin_tie = anchor.body == tie["body"] and at_most(self.hole.diameter.value, tie["largest_hole"])
        self.may_be_short = fit.use == "veneer" or (self.is_bulletin_tie and fit.use == "tie")

    def steps(self) -> dict[str, list[Entry]]:
        """By their titles."""
        fit, load = self.fit, self.load
        forces = [force for force in (load.tension, load.shear, self.applied) if force and not is_zero(force)]
        tension = [*self._bond(), *self._rated(), *self._cones()]
        strength = [*self._steel(), *tension, *self._shear(tension)]
        if self.anchor.studs:
            strength.append(self.anchor.studs.pull_out_check(self.given))
        lengths = dict.fromkeys((fit.socked, fit.overall, *(hold.length for hold in fit.holds)))
        placing = [*self._placing(), *self.setting.rules]
        return {
            "Application": [*lengths, self.hole.diameter, *self.hole.checks(), *self._sock_lengths(), *self._fitting()],
            "Capacity": [*capacities(strength), *self._pull_out(strength)],
            "Loads": [*forces, *([self.lever] if self.has_shear and self.lever.value else [])],
            "Checks": [*strength],
            "Placing": [*placing],
        }

    def _pull_out(self, strength: list[Check]) -> Iterator[Term]:
        """The one figure that Bulletin 1 sets against the force, where one force meets every capacity."""
        pulled = [check for check in strength if check.demand is self.load.tension]
        if len(pulled) == len(strength):
            meaning = "Pull-out resistance of the anchor: the least of these"
            yield least_of(*(check.capacity for check in pulled)).called("P_n", meaning)

    def _fitting(self) -> Iterator[Check]:
        cure = "Add site tests in them: the manual asks for the grout bulb and the units' shells to be proved."
        substrates = (hold.substrate for hold in self.fit.holds)
        yield from hollow_units(substrates, bool(self.anchor.tested("masonry")), cure, ("anchor", "site_tests"))
        if self.anchor.projection is not None and (gap := self.setting.gap):
            cure = "The anchor stops short of the fixture. Lengthen its projection."
            yield least_limit("projection", "Anchor reaches the fixture", self.anchor.term("projection"), gap, cure)

    def _worst(self, area: Callable[[Cuts], Term]) -> Term:
        """An area for every anchor of a wall, or for the one of a group that has least."""
        cuts = self.setting.cuts
        found = area(cuts)
        return (
            area(only(cuts, int(np.argmin(found.value)))) if self.setting.grid and np.size(found.value) > 1 else found
        )

    def _nearest(self, symbol: str, meaning: str, distances: Floats) -> Term:
        return stated(symbol, meaning, float(distances.min()) if self.setting.grid else distances, LENGTH)

    def _neighbour(self) -> Term:
        return self._nearest("s_n", "Distance to the nearest anchor", self.setting.cuts.neighbour())

    def _steel(self) -> list[Check]:
        load, moment = self.load.on_steel(), None
        if self.has_shear:
            bearing = formulas.bearing_per_length(self.stresses[-1].bearing, self.hole.diameter)
            bent = formulas.moment_in_double_curvature if self.anchor.double_curvature else formulas.moment
            moment = bent(load.shear, self.lever, bearing)
        if applied := load.parts.get(APPLIED):
            moment = formulas.with_applied(moment.called("M_V"), applied) if moment else applied
        return Steel(self.anchor.bar, self.anchor.basis).checks(load, moment)

    def _sock_lengths(self) -> Iterator[Check]:
        if self.anchor.tested("masonry"):
            return
        for hold in self.fit.holds:
            limit = self.hole.least_sock(hold.socked)
            least = float(limit)
            cure = f"The sock is too short. Give it {show(least, LENGTH, self.units)} here, or add site pull tests."
            if self.fit.use == "attachment" and hold is not self.fit.holds[-1]:
                cure += " Or stop it short of this leaf, and tie the leaf separately."
            if self.may_be_short and not at_most(least, hold.socked.value):
                note = "The manual asks for 3 in, but Bulletin 1's own tie has less in a brick veneer."
                limit = stated("L_min", "Least sock for the standard wall tie", LEAST_WALL_TIE, LENGTH, OURS, note)
            yield least_limit("sock_length", "Length of sock", hold.socked, limit, cure, hold.where)

    def _placing(self) -> Iterator[Check]:
        cuts = self.setting.cuts
        if np.isfinite(cuts.neighbour()).any():
            yield self.hole.apart(self._neighbour())
        if np.isfinite(cuts.edge()).any():
            edge = self._nearest("c_e", "Distance to the nearest edge", np.maximum(cuts.edge(), 0.0))
            yield self.hole.clear_of("edges", edge)

    def _bond(self) -> Iterator[Check]:
        if self.anchor.profile and self.anchor.tested("masonry"):
            return
        cure = "Use a larger hole, a longer sock or more anchors."
        for hold, stresses in zip(self.fit.holds, self.stresses, strict=True):
            yield bond_check(stresses, self.hole.diameter, hold.length, self.load.tension, cure)

    def _rated(self) -> Iterator[Check]:
        if tested := self.anchor.tested("masonry"):
            tension = (self.load if self.anchor.basis == "strength" else self.given.on("strength")).tension
            id = "bond" if self.anchor.profile else "rated"
            yield Check(id, "Pull-out, as tested on site", tension, tested, cure="Use more anchors.")
        elif self.is_bulletin_tie:
            value = catalogue("cintec")["wall_tie"]["rated"] * POUND
            rated = stated("P_r", "Rated pull-out of the standard wall tie", value, FORCE, cite("Bulletin 1"), _RATED)
            rated = rated if self.anchor.basis == "service" else formulas.rating_at_strength(rated)
            yield Check("rated", "Rated pull-out", self.load.tension, rated, cure="Use more anchors, or larger ones.")

    def _cones(self) -> Iterator[Check]:
        for hold, stresses in zip(self.fit.holds, self.stresses, strict=True):
            cone = stresses.own(formulas.cone(stresses.shear, stresses.own(self._cone(hold))))
            yield Check("cone", "Cone pull-out", self.load.tension, cone, hold.where, _DEEPER)
            if hold.substrate.material != "concrete":
                unit, neighbour = stresses.unit_length(), self._neighbour()
                if np.any(neighbour.value < unit.value):
                    unit = formulas.unit_share(unit, neighbour)
                sliding = stresses.own(formulas.mortar_joint(unit, hold.length, stresses.shear))
                yield Check("mortar_joint", "Mortar joint", self.load.tension, sliding, hold.where, _DEEPER)

    def _cone(self, hold: Hold) -> Term:
        return self._worst(lambda cuts: cone_area(cuts, hold.length))

    def _shear(self, tension: list[Check]) -> list[Check]:
        if not self.is_bent:
            return []
        length, stresses = self.fit.holds[-1].length, self.stresses[-1]
        checks = [bearing_check(stresses, self.hole.diameter, length, self.load.shear, self.lever, self.applied)]
        cure = "Move the anchors from the edge and from each other, or lengthen the sock."
        for words, directions in self.setting.directions.items() if self.has_shear else ():
            capacity = formulas.edge_shear(stresses.shear, self._shear_cone(directions, length))
            checks.append(Check("edge_shear", "Shear at a free edge", self.load.shear, capacity, words, cure))
        total = summed(tension, checks).called("u_m", "Tension and shear together in the substrate")
        return [*checks, unity("masonry_interaction", "Substrate, all actions", total, _DEEPER)]

    def _shear_cone(self, directions: tuple[Point, ...], length: Term) -> Term:
        return self._worst(lambda cuts: shear_cone(cuts, directions, length))


def hole_of(anchor: CintecInputs, fit: Fit, units: Units) -> Hole:
    hole = Hole(anchor.bar, fit.overall, anchor.hole, anchor.sock, units, anchor.profile)
    if anchor.studs and anchor.hole is None and float(hole.diameter) < INCH:
        hole = Hole(anchor.bar, fit.overall, INCH, anchor.sock, units, anchor.profile)
        hole.diameter = stated("D", "Hole diameter", INCH, LENGTH, cite("Bulletin 2"))
    return hole


def _lever(gap: Term | None, lever: Term | None) -> Term:
    if gap and lever:
        return formulas.whole_lever(lever.called("e_V"), gap)
    return gap.called("e") if gap else lever or Term("e", "Lever of the shear", 0.0, LENGTH, origin="input")
