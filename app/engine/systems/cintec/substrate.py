"""What the masonry or concrete round a hole can take."""

from math import inf, pi

import numpy as np

from app.engine.calc import OURS, Check, Term, at_most, missing, stated
from app.engine.drawing.shapes import Point
from app.engine.layout.cuts import Cuts
from app.engine.layout.surroundings import cut_arithmetic
from app.engine.model.base import Substrate
from app.engine.model.load import Basis
from app.engine.paths import Path
from app.engine.records import replace
from app.engine.resources import catalogue
from app.engine.systems.cintec import formulas
from app.engine.systems.cintec.bodies import cite
from app.engine.units.kinds import AREA, INCH, LENGTH, PSI, STRESS

UNIT_LENGTH = 7.625 * INCH
_FACING = 1e-6  # the cosine above which an edge lies in the shear's way


def typical_stress(material: str, key: str) -> float:
    """The manual's allowable "bond", "shear" or "bearing" stress."""
    manual = catalogue("cintec")
    return float(manual["substrates"][material].get(key, manual["bond"]) * PSI)


def sound_strength(material: str) -> float:
    """The least compressive strength that the manual's stresses are for; zero where it gives none."""
    psi, metric = catalogue("cintec")["substrates"][material].get("sound", (0, 0))
    return float(min(psi * PSI, metric))


class Stresses:
    """A substrate's permissible stresses on one basis. `path` leads to it, for a figure that it lacks."""

    def __init__(self, substrate: Substrate, basis: Basis, path: Path = (), where: str = "", mark: str = "") -> None:
        self.substrate, self.basis, self.path, self.where, self.mark = substrate, basis, path, where, mark
        self.is_weak = not at_most(sound_strength(substrate.material), substrate.strength or inf)
        self.shear = self.own(self._stress("shear", "τ"))
        self.bearing = self._stress("bearing", "f_br")

    def own(self, term: Term) -> Term:
        """With this leaf's mark on its symbol, and its name."""
        return _marked(term, self.mark).called(meaning=f"{term.meaning}, {self.where}") if self.mark else term

    def bond(self) -> Term:
        material = self.substrate.material
        if self.basis == "service":
            value = typical_stress(material, "bond")
            typical = stated("f_b", f"Allowable bond in {material}", value, STRESS, cite("design parameters"))
            if not self.is_weak:
                return typical
            sound = stated("f′_s", f"Strength of sound {material}", sound_strength(material), STRESS, cite("Section 4"))
            return self.own(formulas.weak_bond(typical, self.substrate.term("strength"), sound))
        cure = f"Enter the compressive strength of the {self.where or material}, or design at service level."
        design = formulas.design_bond(
            self.substrate.term_or(
                "strength", missing("f′_c", "Compressive strength", STRESS, cure, (*self.path, "strength"))
            )
        )
        return formulas.in_granite(design) if material == "granite" else design

    def unit_length(self) -> Term:
        usual = stated("l_u", "Length of one unit", UNIT_LENGTH, LENGTH, OURS, "A modular brick, as none is given.")
        return self.substrate.term_or("unit_length", usual)

    def _stress(self, key: str, symbol: str) -> Term:
        allowable = self.substrate.term_or(f"allowable_{key}", self._presumed(key, symbol))
        if (design := getattr(self.substrate, f"{key}_strength")) and design < float(allowable):
            allowable = self._presumed(key, symbol)  # the two that were typed contradict each other
        if self.basis == "service":
            return allowable
        raised = formulas.stress_at_strength(allowable).called(symbol, f"Design {key} stress")
        return self.substrate.term_or(f"{key}_strength", _marked(raised, "u"))

    def _presumed(self, key: str, symbol: str) -> Term:
        """The manual's allowable stress, unless what is known of this masonry shows it to be weaker."""
        substrate, material = self.substrate, self.substrate.material
        known = []
        if getattr(substrate, f"{key}_strength"):
            known.append(formulas.stress_at_service(substrate.term(f"{key}_strength")))
        elif key == "shear":
            tests = [name for name in ("flexural_bond", "sliding_shear") if getattr(substrate, name)]
            known += [formulas.shear_from_test(substrate.term(name)) for name in tests]
            if not known and (self.is_weak or substrate.damaged):
                return self._unknown_shear(symbol)
        if key == "bearing" and substrate.strength:
            known.append(formulas.bearing_from_strength(substrate.term("strength")))
        typical = stated(
            symbol, f"Allowable {key} in sound {material}", typical_stress(material, key), STRESS, cite("Section 4")
        )
        return min([typical, *(term.called(symbol, f"Allowable {key}") for term in known)], key=float)

    def _unknown_shear(self, symbol: str) -> Term:
        material = self.substrate.material
        cure = (
            f"The {self.where or material} is {'weaker than' if self.is_weak else 'damaged, unlike'} the sound "
            f"{material} of the manual's stresses. Enter its allowable shear"
            f"{'' if material == 'concrete' else ', or its flexural bond strength'}."
        )
        return missing(symbol, "Allowable shear", STRESS, cure, (*self.path, "allowable_shear"))


def _marked(term: Term, mark: str) -> Term:
    return term.called(f"{term.symbol}{',' if '_' in term.symbol else '_'}{mark}")


def bond_check(stresses: Stresses, hole: Term, length: Term, tension: Term, cure: str) -> Check:
    capacity = stresses.own(formulas.bond(stresses.bond(), stresses.own(formulas.bond_area(hole, length))))
    return Check("bond", "Bond pull-out", tension, capacity, stresses.where, cure)


def bearing_check(
    stresses: Stresses, hole: Term, length: Term, shear: Term, lever: Term, applied: Term | None = None
) -> Check:
    area = formulas.bearing_area(hole, length)
    modulus = formulas.bearing_modulus(area, length)
    if applied:
        stress = formulas.bearing_with_moment(shear, area, lever, length, applied, modulus)
    else:
        stress = formulas.bearing_stress(shear, area, lever, length, modulus)
    cure = "Use a larger hole, a longer sock or a shorter lever."
    return Check("bearing", "Bearing on the substrate", stress, stresses.bearing, stresses.where, cure)


def shear_cone(cuts: Cuts, directions: tuple[Point, ...], length: Term) -> Term:
    """For each anchor, the half cone that a shear along any of these directions breaks out.

    It reaches to the edge in the shear's way, and side edges and neighbours cut it. An edge behind it does not.
    """
    facing = np.max([cuts.nx * dx + cuts.ny * dy for dx, dy in directions], axis=0)
    ahead = np.maximum(np.where(cuts.free & (facing > _FACING), cuts.distance, inf).min(axis=1), 0.0)
    reach = length
    if np.isfinite(ahead).any():
        reach = formulas.shear_reach(length, stated("c", "Distance to the edge in the shear's way", ahead, LENGTH))
    beside = replace(cuts, distance=np.where(cuts.free & (facing < _FACING - 1), inf, cuts.distance))
    lost = pi * np.square(reach.value) - beside.area(reach.value)
    if not (lost > 1e-9 * length.value**2).any():
        return formulas.half_cone(reach)
    note = "Of the whole circle of that reach."
    cut = stated("A_cv", "Area lost to side edges and neighbours", np.maximum(lost, 0.0), AREA, OURS, note)
    return formulas.cut_half_cone(
        reach, replace(cut, detail=lambda index, units: cut_arithmetic(beside, reach.at(index), index, units))
    )
