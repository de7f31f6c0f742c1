"""Checks the worst bolt. Bolts share the load equally."""

from collections.abc import Iterator
from functools import cache

import numpy as np

from app.engine.calc import (
    OURS,
    Check,
    Formula,
    Step,
    Term,
    least_limit,
    missing,
    stated,
    unchecked,
    unity,
    worst_ratio,
)
from app.engine.forms.problems import refusal
from app.engine.model.base import Base, Leaf
from app.engine.model.load import Load
from app.engine.paths import Path
from app.engine.records import cached_property
from app.engine.resources import catalogue
from app.engine.systems.concrete import formulas as common
from app.engine.systems.concrete.checks.bending import rod_bending
from app.engine.systems.concrete.checks.forces import combined, whole_shear
from app.engine.systems.concrete.formulas import figure
from app.engine.systems.tms402 import formulas
from app.engine.systems.tms402.areas import Setting
from app.engine.systems.tms402.inputs import TmsInputs
from app.engine.units.kinds import FORCE, LENGTH, STRESS, Kind, Units
from app.engine.units.parse import parse_quantity

_MODES = {
    "masonry_breakout": ("Masonry breakout", "Go deeper, spread the bolts, or move away from the edges."),
    "steel_tension": ("Steel in tension", "Use a larger bolt, a stronger steel or more bolts."),
    "pullout": ("Pullout", "Use a longer hook, a headed bolt or more bolts."),
    "edge_breakout": ("Edge breakout", "Move away from the edge, or spread the bolts along it."),
    "masonry_crushing": ("Masonry crushing", "Use a larger bolt, or more bolts."),
    "pryout": ("Pryout", "Go deeper, or spread the bolts."),
    "steel_shear": ("Steel in shear", "Use a larger bolt, a stronger steel or more bolts."),
}


@cache
def _stress(text: str) -> float:
    return parse_quantity(text, STRESS)


def _coefficient(value: float) -> Term:
    return figure(f"{value:,g}", float(value))


class Bolting:
    """One kind of bolt in one masonry, under one load case."""

    def __init__(self, anchor: TmsInputs, masonry: Base | Leaf, entered_at: Path, load: Load, units: Units) -> None:
        self.anchor, self.masonry, self.entered_at, self.units = anchor, masonry, entered_at, units
        self.data = catalogue("tms402")
        if masonry.material not in self.data["strongest_masonry"]:
            message = (
                "TMS 402 covers bolts in grouted brick or concrete block. Change the material, or use another anchor."
            )
            raise refusal(("base", "material") if isinstance(masonry, Base) else ("anchor", "system"), message)
        self.d_b, self.l_b, self.A_b = anchor.term("diameter"), anchor.term("embedment"), anchor.stress_area()
        self.thickness = self._of_masonry("thickness", "t", LENGTH)
        self.f_m = self.specified = self._of_masonry("strength", "f′_m", STRESS)
        if float(self.specified) > (cap := _stress(self.data["strongest_masonry"][masonry.material])):
            capped = common.capped_strength(
                self.specified.called("f′_m,spec"), figure("f′_m,max", cap, STRESS, "Most that counts")
            )
            self.f_m = capped.called("f′_m", "Masonry strength, as far as it may be counted", anchor.code)
        self.mark = "u" if anchor.basis == "strength" else "a"
        factors = (anchor.term("seismic_factor"), load.nature.overstrength)
        self.Ω = max((factor for factor in factors if factor), key=float) if load.nature.seismic else None
        self.forces = combined(load, anchor.basis, self.Ω, "ASCE 7", self.mark)
        self.shear = whole_shear(self.forces, f"V_{self.mark}")

    def _of_masonry(self, key: str, symbol: str, kind: Kind) -> Term:
        label = self.masonry.specs()[key].label
        cure = f"Enter the masonry's {label.lower()}."
        return self.masonry.term_or(key, missing(symbol, label, kind, cure, (*self.entered_at, key)))

    def _check(self, id: str, demand: Term, rule: Formula, *operands: Term, where: str = "") -> Check:
        table, (title, cure) = self.data[self.anchor.design], _MODES[id]
        listed = table.get(id) or table[f"{id}_{self.anchor.edition}"]
        meaning = f"{title}: {'nominal strength' if 'phi' in listed else 'allowable load'}"
        worked = common.steel_strength(*operands) if listed["k"] == 1 else rule(_coefficient(listed["k"]), *operands)
        capacity = worked.called(listed["symbol"], meaning, self.anchor.code)
        if "phi" in listed:
            capacity = common.reduced(figure("φ", listed["phi"], meaning="Strength reduction factor"), capacity)
            capacity = capacity.called(f"φ{listed['symbol']}", "Design strength", self.anchor.code)
        return Check(id, title, demand, capacity, where, cure)

    @cached_property
    def _steel(self) -> Term:
        anchor, f_y = self.anchor, self.anchor.strength("yield_strength")
        if anchor.edition == 2016:
            return f_y
        strongest = figure("f_max", _stress(self.data["strongest_steel"]), STRESS, "Most that counts")
        usable = common.usable_strength(anchor.strength("tensile_strength"), f_y, strongest)
        return usable.called("f_ut", ref=anchor.code, note=f"{anchor.grade.name}." if anchor.grade else "")

    def _on_one(self, force: Term, count: int, symbol: str, words: str) -> Term:
        if count == 1:
            return force
        return formulas.on_one_bolt(force, figure("n", float(count), meaning="Bolts")).called(
            f"{symbol}{self.mark}", f"{words} on one bolt"
        )

    def strength(self, setting: Setting, count: int) -> tuple[Step, ...]:
        pull = self.forces.get("tension")
        is_pulled = pull is not None and bool(np.any(np.greater(pull.value, 0)))
        pull = (
            self._on_one(pull, count, "b_a", "Tension") if pull and is_pulled else figure(f"b_a{self.mark}", 0.0, FORCE)
        )
        tension = list(self._tension(setting, pull))
        shown = tension if is_pulled or not self.shear else []
        if not self.shear:
            return (Step("Tension", tuple(shown)),)
        on_one = self._on_one(self.shear, count, "b_v", "Shear")
        shear, together = list(self._shear(setting, self.shear, on_one)), []
        if is_pulled:
            ratios = (
                worst_ratio("β_N", "Utilisation in tension", tension),
                worst_ratio("β_V", "Utilisation in shear", shear),
            )
            cure = "Strengthen whichever mode is highest in tension or in shear."
            together.append(
                unity(
                    "interaction", "Tension with shear", common.power_curve(*ratios).called(ref=self.anchor.code), cure
                )
            )
        if self.anchor.standoff:
            length = self.anchor.term("standoff")
            shear.append(
                rod_bending(self.anchor, self.A_b, length, on_one, pull, tension[1].capacity, self.anchor.basis)
            )
        return Step("Tension", tuple(shown)), Step("Shear", tuple(shear)), Step("Interaction", tuple(together))

    def _tension(self, setting: Setting, pull: Term) -> Iterator[Check]:
        yield self._check("masonry_breakout", pull, formulas.breakout, setting.cone, self.f_m)
        yield self._check("steel_tension", pull, formulas.steel, self.A_b, self._steel)
        if self.anchor.type == "bent-bar":
            hook = self.anchor.term_or(
                "hook", missing("e_b", "Hook length", LENGTH, "Enter the length of the hook.", ("anchor", "hook"))
            )
            shank = _coefficient(self.data[self.anchor.design]["pullout"]["shank"])
            yield self._check("pullout", pull, formulas.pullout, self.f_m, hook, self.d_b, shank, self.l_b)

    def _shear(self, setting: Setting, whole: Term, on_one: Term) -> Iterator[Check]:
        for where, share, area in setting.breakouts:
            demand = whole
            if np.any(np.not_equal(share, 1)):
                words = "Shear on one bolt at the edge, which takes its share of that on the bolts behind it"
                demand = common.reduced(figure("k", share, meaning="Share of the shear"), whole).called(
                    f"b_v{self.mark},e", words, OURS
                )
            yield self._check("edge_breakout", demand, formulas.breakout, area, self.f_m, where=where)
        yield self._check("masonry_crushing", on_one, formulas.crushing, self.f_m, self.A_b)
        yield self._check("pryout", on_one, formulas.breakout, setting.cone, self.f_m)
        yield self._check("steel_shear", on_one, formulas.steel, self.A_b, self._steel)

    def detailing(self, setting: Setting) -> Iterator[Check]:
        code = self.anchor.code
        if not (self.masonry.grouted or self.anchor.bond_beam):
            cure = "The bolts need solid grout all round. Say that the masonry is grouted, or give a row its bond beam."
            yield unchecked("grouted", "Bolts set in grout", cure, (*self.entered_at, "grouted"))
        yield least_limit("min_embedment", "Least embedment", self.l_b, least_depth(self.anchor), "Go deeper.")
        if setting.spacing:
            closest = formulas.least_bolt_spacing(self.d_b).called(ref=code)
            yield least_limit("min_spacing", "Spacing of the bolts", setting.spacing, closest, "Spread the bolts.")
        if setting.edge:
            yield least_limit(
                "min_edge",
                "Edge distance",
                setting.edge,
                formulas.least_edge(self.d_b),
                "Move the bolt away from the edge.",
            )
        is_bent = self.anchor.type == "bent-bar"
        thinnest = formulas.behind_bend(self.l_b, self.d_b) if is_bent else formulas.behind_head(self.l_b)
        cure = "The masonry is too thin for this bolt. Use a shallower one."
        yield least_limit("min_thickness", "Thickness of the masonry", self.thickness, thinnest, cure)
        weakest = stated("f′_m,min", "", _stress(self.data["weakest_masonry"]), STRESS, code)
        cure = "The code does not cover masonry this weak. Show more by prism tests, or use a tested anchor."
        yield least_limit("masonry_strength", "Masonry strength", self.specified, weakest, cure)


def least_depth(anchor: TmsInputs) -> Term:
    return formulas.least_embedment(anchor.term("diameter")).called(ref=anchor.code)
