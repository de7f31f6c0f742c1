"""The force on a part to NZS 1170.5:2004."""

from collections.abc import Iterator, Mapping

from app.engine.calc import Term, at_most, clamp, formula, least, stated
from app.engine.calc.quantities import Number, Span, Time
from app.engine.demand.method import CONFIRM, Demand, Need
from app.engine.demand.place import LoadPoint
from app.engine.demand.seismic.common import RisingLoad
from app.engine.demand.site import RETURN_PERIODS, ZoneHazard, town_presets
from app.engine.demand.site_data import SiteData
from app.engine.forms.fields import Quantity, number, quantity
from app.engine.forms.model import Data
from app.engine.forms.problems import refusal
from app.engine.records import replace
from app.engine.units.kinds import NUMBER, TIME

SOURCES = (
    "NZS 1170.5:2004, Structural design actions, Part 5: Earthquake actions, New Zealand",
    "Helifix, BowTie Range Design Guide",
)
_SHAPE_FACTORS = {"A": 1.0, "B": 1.0, "C": 1.33, "D": 1.12, "E": 1.12}
_RETURN_FACTORS = {20: 0.2, 25: 0.25, 50: 0.35, 100: 0.5, 250: 0.75, 500: 1.0, 1000: 1.3, 2000: 1.7, 2500: 1.8}
_QUIETEST = 0.1
PARTICIPATION = 1.5  # the BowTie guide's γ for anchorage
_PLATEAU = 0.75  # s: a longer period lowers the force
_PARTS = "NZS 1170.5, parts"
_FREQUENT = (
    "The return period is under the 500 years of most buildings, which lowers the force. "
    "Confirm that it is the one for strength, not for serviceability."
)


@formula("C(0)", "Site hazard coefficient", "BowTie guide Eq 3", "Z R need not exceed 0.7.")
def site_hazard(C_h: Number, Z: Number, R: Number, N: Number) -> Number:
    return C_h * least(Z * R, 0.7) * N


@formula("C_Hi", "Floor height coefficient", "BowTie guide Eq 4 to 6", valid_in={"length": "m"})
def floor_height(h_i: Span, h_n: Span) -> Number:
    return least(1 + h_i / 6, 1 + 10 * h_i / h_n, 3)


@formula("C_i", "Spectral shape factor of the part", "BowTie guide Eq 7", valid_in={"time": "s"})
def part_shape(T_p: Time) -> Number:
    return clamp(2 * (1.75 - T_p), 0.5, 2)


@formula("C_p", "Acceleration coefficient of the part", "BowTie guide Eq 2")
def part_acceleration(C_0: Number, C_Hi: Number, C_i: Number) -> Number:
    return C_0 * C_Hi * C_i


@formula("C", "Seismic coefficient", _PARTS)
def part_coefficient(C_p: Number, C_ph: Number, R_p: Number) -> Number:
    return least(C_p * C_ph * R_p, 3.6)


class NzsLoad(RisingLoad, ZoneHazard):
    """Both forms, as far as the floor's acceleration."""

    stability = "rocking"

    part_risk: float = number(
        "Risk factor of the part",
        1.0,
        symbol="R_p",
        low=0.9,
        high=2,
        rare=True,
        rank=5,
        help="1 for a wall whose fall would endanger life. 0.9, from before 2016, is not for one over a street.",
        source="BowTie Range Design Guide, Eq 1",
    )

    @classmethod
    def example(cls) -> Data:
        return {"hazard": 0.4, "subsoil": "C", "return_period": 500, "building_height": "6 m"}

    def presets(self) -> Mapping[str, Data]:
        return town_presets()

    def floor_motion(self, site: SiteData, place: LoadPoint) -> tuple[Term, Term]:
        """C(0) and C_Hi."""
        subsoil, years = site.word("subsoil"), int(site["return_period"])
        if years not in _RETURN_FACTORS:
            cure = f"Use one of: {', '.join(map(str, _RETURN_FACTORS))}."
            raise refusal(site.field("return_period"), f"NZS 1170.5 has no factor here for {years} years. {cure}")
        shape = f"Spectral shape factor for parts, subsoil class {subsoil}"
        period = f"Return period factor, {RETURN_PERIODS[years]}"
        hazard = site_hazard(
            stated("C_h(0)", shape, _SHAPE_FACTORS[subsoil], NUMBER, _PARTS),
            site.term("hazard", "NZS 1170.5, 3.1.4"),
            stated("R", period, _RETURN_FACTORS[years], NUMBER, "NZS 1170.5, 3.1.5"),
            stated("N", "Near-fault factor, at zero period", 1.0, NUMBER, "NZS 1170.5, 3.1.6"),
        )
        return hazard, floor_height(self.height_in_building(place, "h_i"), site.term("building_height"))

    def coefficient(self, place: LoadPoint, floor: tuple[Term, Term], risk: Term) -> Term:
        raise NotImplementedError

    def guide_ratio(self, floor: tuple[Term, Term], coefficient: Term) -> float:
        """The BowTie guide's Eq 1, over this coefficient."""
        return 1.0

    def cautions(self, place: LoadPoint) -> Iterator[str]:
        if self.part_risk < 1:
            yield "A risk factor under 1 is not for a wall over a street. Confirm it against NZS 1170.5."

    def declarations(self) -> Iterator[tuple[str, str, str]]:
        yield from super().declarations()
        if self.part_risk < 1:
            yield "part_risk", "Risk factor of the wall", f"Stated to be {self.part_risk:g}, which lowers the force"

    def demand(self, place: LoadPoint) -> Demand:
        site = self.site_data(place)
        floor = self.floor_motion(site, place)
        risk = stated("R_p", "Risk factor of the part", self.part_risk, NUMBER, "BowTie guide Eq 1")
        coefficient = self.coefficient(place, floor, risk)
        nature = replace(self.nature("New Zealand"), guide_ratio=self.guide_ratio(floor, coefficient))
        demand = replace(
            self.shaking(place, nature, coefficient),
            terms={"C_0": floor[0], "C_Hi": floor[1], "R_p": risk},
            site_wide=(floor[0], risk),
        )
        frequent = [_FREQUENT] if site["return_period"] < 500 else []
        demand = demand.plus(*frequent, *self.cautions(place), needs=tuple(self._too_quiet(site)))
        return self.rising(demand, site, place, *SOURCES)

    def _too_quiet(self, site: SiteData) -> Iterator[Need]:
        if site["hazard"] < _QUIETEST and not self.confirmed:
            cure = f"Is {site['hazard']:g} right for “Hazard factor”? In New Zealand it is {_QUIETEST} or more."
            yield Need("load_figures", "Figures of the load", f"{cure} {CONFIRM}", site.field("hazard"))


def anchorage_period() -> Term:
    note = "The guide's value for anchorage, which gives the greatest force."
    return stated("T_p", "Period of the wall", 0.4, TIME, "BowTie guide Step 1", note)


class NzsParts(NzsLoad):
    part_period: Quantity | None = quantity(
        "Period of the wall",
        TIME,
        None,
        symbol="T_p",
        low=0,
        likely=(0, 3),
        rare=True,
        blank="0.4 s",
        help="Up to 0.75 s gives the greatest force. A longer period cuts it, to as little as a quarter.",
    )
    part_response: float = number(
        "Response factor of the part",
        1.0,
        symbol="C_ph",
        low=0.45,
        high=1,
        rare=True,
        help="1, 0.85, 0.55 or 0.45 at a ductility of 1, 1.25, 2 or 3. Under 0.85 is only for a ductile link.",
    )

    def coefficient(self, place: LoadPoint, floor: tuple[Term, Term], risk: Term) -> Term:
        shape = part_shape(self.term_or("part_period", anchorage_period()))
        response = stated("C_ph", "Response factor of the part", self.part_response, NUMBER, _PARTS)
        return part_coefficient(part_acceleration(*floor, shape), response, risk)

    def guide_ratio(self, floor: tuple[Term, Term], coefficient: Term) -> float:
        by_guide = float(part_acceleration(*floor, part_shape(anchorage_period()))) * PARTICIPATION * self.part_risk
        return by_guide / float(coefficient)

    def cautions(self, place: LoadPoint) -> Iterator[str]:
        yield from super().cautions(place)
        if not at_most(self.part_period or 0.0, _PLATEAU):
            yield "The wall's period lowers the force. The BowTie guide takes 0.4 s for anchorage: confirm the period."
        if self.part_response < 0.85:
            yield (
                "A response factor under 0.85 suits only a ductile link, never an anchor that fails in masonry or "
                "timber. Confirm the ductility against NZS 1170.5."
            )
        elif self.part_response < 1:
            yield "A response factor below 1 needs a ductility of 1.25. Confirm it against NZS 1170.5."

    def declarations(self) -> Iterator[tuple[str, str, str]]:
        yield from super().declarations()
        if self.part_period and not at_most(self.part_period, _PLATEAU):
            yield "part_period", "Period of the wall", f"Stated to be {self.part_period:g} s, which lowers the force"
        if self.part_response < 1:
            yield "part_response", "Ductility of the anchorage", f"Stated to allow a factor of {self.part_response:g}"
