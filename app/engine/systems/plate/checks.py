"""Checks a plate, its bolt and the wall behind it."""

from collections.abc import Iterator

import numpy as np

from app.engine.calc import OURS, Check, Floats, Step, Term, at_most, least_limit, missing, rule, stated
from app.engine.forms.problems import refusal
from app.engine.layout.cuts import Cuts
from app.engine.layout.surroundings import cut_arithmetic
from app.engine.model.joists import Joists
from app.engine.model.load import Load, is_zero
from app.engine.records import replace
from app.engine.resources import catalogue
from app.engine.systems.combined import bent_across_gap, capacities, free_length, hollow_units, tension_with_shear
from app.engine.systems.plate import formulas
from app.engine.systems.plate.backing import Backing
from app.engine.systems.plate.inputs import PlateInputs
from app.engine.systems.plate.shapes import rectangle_arithmetic
from app.engine.units.display import show
from app.engine.units.kinds import AREA, FORCE, LENGTH, NUMBER, Units

_CLEARANCE = 4.0  # mm, of the hole over the bolt


class PlateChecks:
    """The plates of one row, or one plate alone, under one load case."""

    def __init__(
        self, plate: PlateInputs, backing: Backing, cuts: Cuts, load: Load, units: Units, joists: Joists | None = None
    ) -> None:
        self.gap = free_length(plate.standoff, joists)
        self.plate, self.shape, self.backing, self.cuts, self.units = plate, plate.plate_shape(), backing, cuts, units
        self.load = load.on("strength")
        self.on_steel = self.load.on_steel()
        bolt = catalogue("plates")["bolts"][plate.bolt]
        self.bolt = stated("d", f"Diameter of the {plate.bolt} bolt", float(bolt["diameter"]), LENGTH)
        inset = Term(str(bolt["inset"]), "", bolt["inset"], NUMBER, origin="input")
        self.steel_area = formulas.stress_area(
            self.bolt, inset, stated("p_t", "Pitch of its thread", bolt["pitch"], LENGTH)
        )
        self.hole = plate.term_or(
            "hole", stated("d_h", "Hole, 4 mm wider than the bolt", self.bolt.value + _CLEARANCE, LENGTH, OURS)
        )
        self.narrowest = self.shape.neck
        if not at_most(self.bolt.value, self.hole.value):
            raise refusal(("anchor", "hole"), "The hole is smaller than the bolt. Make it larger, or leave it out.")
        if at_most(self.narrowest.value, self.hole.value):
            keys = {spec.label: key for key, spec in plate.specs().items()}
            key = "hole" if plate.hole else keys[self.narrowest.meaning]
            raise refusal(("anchor", key), "The plate is no wider than its hole. Use a larger plate or a smaller hole.")
        self.or_closer = ", or close up the spacing." if backing.leaves else "."

    def steps(self) -> tuple[Step, ...]:
        tension = self._tension()
        has_shear = not is_zero(self.load.shear)
        strength = (*tension, *(self._shear(tension) if has_shear else ()))
        steps = (
            Step("Demand", (self.load.tension, self.load.shear) if has_shear else (self.load.tension,)),
            Step("Capacity", capacities(strength)),
            Step("Checks", strength),
            Step("Detailing", tuple(self._detailing())),
        )
        return tuple(step for step in steps if step.entries)

    def _tension(self) -> list[Check]:
        plate, pull, on_steel = self.plate, self.load.tension, self.on_steel.tension
        area = self.shape.net_area(self.hole)
        modulus = formulas.section_modulus(self.narrowest, self.hole, plate.term("thickness"))
        bolt = formulas.bolt_tension(self.steel_area, plate.term("bolt_yield"))
        bearing = formulas.bearing(area, self.backing.bearing_strength())
        moment = self.shape.moment(on_steel, area, self.hole)
        bending = formulas.plate_bending(modulus, plate.term("plate_yield"))
        punching = formulas.punching(self._punching_area(), self.backing.shear_strength())
        return [
            Check("bolt", "Bolt in tension", on_steel, bolt, cure=f"Use a larger bolt{self.or_closer}"),
            Check("bearing", "Bearing under the plate", pull, bearing, cure=f"Use a larger plate{self.or_closer}"),
            Check("plate_bending", "Plate in bending", moment, bending, cure=f"Use a thicker plate{self.or_closer}"),
            Check("punching", "Punching through the wall", pull, punching, cure=f"Use a larger plate{self.or_closer}"),
        ]

    def _punching_area(self) -> Term:
        """The whole area equals that of the plate spread at 45°, less the plate. So it is cut as a cone is."""
        whole = self.shape.punching_area(self.backing.depth)
        bounds, radius, spread = self.shape.spread(self.cuts, float(self.backing.depth))
        lost = np.clip(spread - bounds.area(radius), 0.0, whole.value)
        if not (lost > 1e-9 * spread).any():
            return whole

        def listed(index: int, units: Units) -> str:
            if self.plate.shape != "rectangular":
                return cut_arithmetic(bounds, radius, index, units)
            wide, high = (float(side) + 2 * float(self.backing.depth) for side in self.shape.sides)
            return rectangle_arithmetic(bounds, wide, high, index, units)

        reach = "" if self.plate.shape == "rectangular" else f", to r = {show(radius, LENGTH, self.units)}"
        note = f"Of the plate spread at 45° through the wall{reach}, the part that lies beyond a cut."
        cut = stated("A_cut", "Area lost to edges and neighbours", lost, AREA, OURS, note)
        return formulas.cut_area(whole, replace(cut, detail=listed))

    def _shear(self, tension: list[Check]) -> list[Check]:
        steel = formulas.bolt_shear(self.steel_area, self.plate.term("bolt_yield"))
        cure = "Enter the shear that the wall takes from one bolt, by test or by your masonry code."
        unknown = missing("V_w", "Shear that the wall takes", FORCE, cure, ("anchor", "wall_shear"))
        wall = self.plate.term_or("wall_shear", unknown)
        cure = f"Carry the shear some other way{self.or_closer}"
        shear = [
            Check("bolt_shear", "Bolt in shear", self.on_steel.shear, steel, cure=cure),
            Check("wall_shear", "Wall in shear", self.load.shear, wall, cure=cure),
        ]
        checks = [*shear, tension_with_shear(tension, shear, cure)]
        if self.gap:
            moment = formulas.bolt_bending(self.plate.term("bolt_yield"), formulas.stress_diameter(self.steel_area))
            checks.append(bent_across_gap(self.on_steel.shear, self.gap, moment, tension[0].as_term("u_T")))
        return checks

    def _detailing(self) -> Iterator[Check]:
        in_wall = bool(self.backing.leaves)
        if in_wall or np.isfinite(self.cuts.edge()).any():
            distance, reach = self._tightest(free=True)
            further = "raise the row's least edge distance" if in_wall else "move it further from the edge"
            yield least_limit(
                "plate_on_wall",
                "Plate lies wholly on the wall",
                stated("c", "From the bolt to the edge", distance, LENGTH),
                stated("c_p", "From the bolt to the plate's rim", reach, LENGTH, OURS),
                f"The plate overhangs an edge or an opening. Use a smaller one, or {further}.",
            )
        if np.isfinite(self.cuts.neighbour()).any():
            distance, reach = self._tightest(free=False)
            yield least_limit(
                "plates_apart",
                "Plates clear each other",
                stated("s_n", "To the next bolt", 2 * distance, LENGTH),
                stated("s_min", "Across one plate", 2 * reach, LENGTH, OURS),
                "The plates overlap. Use smaller ones, or widen the spacing.",
            )
        if self.backing.has_cavity:
            cure = "Pack the cavity solid at each bolt, and tick that among the anchor's inputs."
            yield rule("cavity_packed", "Cavity is packed at the bolt", self.plate.cavity_packed, cure, OURS)
        cure = "Enter the wall's strengths for such units, on their gross area, and tick that they are."
        yield from hollow_units(self.backing.solid, self.plate.for_hollow, cure, ("anchor", "for_hollow"))

    def _tightest(self, free: bool) -> tuple[Floats, Floats]:
        """For each plate, the distance to the cut that it comes nearest to crossing, and its reach that way."""
        columns = self.cuts.free == free
        distance, reach = self.cuts.distance[:, columns], self.shape.reach(self.cuts)[:, columns]
        tightest = (np.arange(len(distance)), np.argmin(distance - reach, axis=1))
        return distance[tightest], reach[tightest]
