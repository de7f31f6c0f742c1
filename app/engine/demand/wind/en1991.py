"""Wind on a wall and its parapet to EN 1991-1-4, with the UK national annex as a choice."""

from collections.abc import Iterator, Mapping
from math import inf

import numpy as np

from app.engine.calc import OURS, Term, clamp, formula, greatest, least, ln, log, stated
from app.engine.calc.quantities import Number, Pressure, Span, Speed, WallArea
from app.engine.demand.method import CONFIRM, Demand, Need
from app.engine.demand.place import LoadPoint
from app.engine.demand.site import EN_TERRAINS, Altitude, Exposure, height_field
from app.engine.demand.site_data import Drawn, SiteData
from app.engine.demand.wind.common import FROM_SITE, Suction, WindLoad
from app.engine.forms.fields import Quantity, choice, flag, number, quantity
from app.engine.forms.model import Data
from app.engine.model.load import Nature
from app.engine.records import replace
from app.engine.units.display import show
from app.engine.units.kinds import NUMBER, SPAN, SPEED, WALL_AREA

_CODE, _UK, _PARAPETS = "EN 1991-1-4", "UK annex to EN 1991-1-4", "EN 1991-1-4, Table 7.9"
_UNITS = {"length": "m", "area": "m²", "speed": "m/s", "pressure": "Pa"}
_HIGHEST, _HIGHEST_IN_UK = 200e3, 50e3
# Heights in mm: the roughness length, and the least height.
_GROUND = {"0": (3.0, 1e3), "I": (10.0, 1e3), "II": (50.0, 2e3), "III": (300.0, 5e3), "IV": (1e3, 1e4)}
_SUCTION = {"A": (1.4, 1.2), "B": (1.1, 0.8)}  # up to 1 m², and from 10 m²
_LENGTHS = (3, 5, 10)  # of a parapet, over its height
_FREE_END = {"A": (2.3, 2.9, 3.4), "B": (1.4, 1.8, 2.1), "C": (1.2, 1.4, 1.7), "D": (1.2, 1.2, 1.2)}
_WITH_RETURNS = {"A": 2.1, "B": 1.8, "C": 1.4, "D": 1.2}
_ZONE_STARTS = {"B": 0.3, "C": 2.0, "D": 4.0}  # parapet heights from a free end


@formula("q_b", "Basic velocity pressure", _CODE, valid_in=_UNITS)
def basic_pressure(v_b: Speed) -> Pressure:
    return 0.625 * v_b**2


@formula("q_b", "Basic velocity pressure, at the site's altitude", _UK, valid_in=_UNITS)
def uk_basic_pressure(v_map: Speed, A: Span) -> Pressure:
    return 0.613 * (v_map * (1 + 0.001 * A)) ** 2


@formula("k_r", "Terrain factor", _CODE, valid_in=_UNITS)
def terrain_factor(z_0: Span) -> Number:
    return 0.19 * (z_0 / 0.05) ** 0.07


@formula("L", "Logarithm of the height over the roughness length", _CODE)
def profile(z: Span, z_min: Span, z_0: Span) -> Number:
    return ln(greatest(z, z_min) / z_0)


@formula("c_e", "Exposure factor", _CODE)
def exposure(k_r: Number, L: Number, c_o: Number) -> Number:
    return (k_r * L * c_o) ** 2 * (1 + 7 / (c_o * L))


@formula("q_p", "Peak velocity pressure", _CODE)
def peak_pressure(c_e: Number, q_b: Pressure) -> Pressure:
    return c_e * q_b


@formula("q_p", "Peak velocity pressure", _UK)
def uk_peak_pressure(c_e: Number, q_b: Pressure, c_o: Number) -> Pressure:
    return c_e * q_b * ((c_o + 0.6) / 1.6) ** 2


@formula("c_pe", "External suction coefficient, for the area", _CODE, valid_in=_UNITS)
def for_area(c_1: Number, c_10: Number, A_l: WallArea) -> Number:
    return c_1 - (c_1 - c_10) * log(clamp(A_l, 1, 10))


@formula("p", "Wind suction on the wall, at strength level", _CODE)
def wall_suction(γ_Q: Number, q_p: Pressure, c_pe: Number, c_pi: Number) -> Pressure:
    return γ_Q * q_p * (c_pe + c_pi)


@formula("p_p", "", _CODE)
def parapet_pressure(γ_Q: Number, q_p: Pressure, c_net: Number) -> Pressure:
    return γ_Q * q_p * c_net


@formula("", "Reach of zone A from a corner, e / 5", _CODE)
def zone_reach(b: Span, h: Span) -> Span:
    return least(b, 2 * h) / 5


class En1991(WindLoad, Altitude, Exposure):
    code = _CODE
    measures_to = "ridge"
    title = "EN 1991-1-4, Eurocode 1: Actions on structures, Part 1-4: Wind actions"
    optional = (*WindLoad.optional, "terrain", "exposure_factor")

    annex: str | None = choice("National annex", {"UK": "United Kingdom"}, None, rank=-9, blank="Recommended values")
    wind_speed: Quantity | None = quantity(
        "Basic wind speed",
        SPEED,
        None,
        symbol="v_b",
        high=70e3,
        likely=(16e3, 45e3),
        rank=-8,
        blank=FROM_SITE,
        help="The 10-minute mean, with any direction or season factor in it. In the UK, the map's v_b,map.",
    )
    terrain: str | None = choice(
        "Terrain category", EN_TERRAINS, None, rank=-7, blank=FROM_SITE, shown=lambda case: not case.annex
    )
    building_height: Quantity | None = height_field(
        "Building height", "h", "From the ground to the building's ridge or parapet."
    )
    topography: float | None = number(
        "Orography factor",
        None,
        symbol="c_o",
        low=1,
        high=4,
        rare=True,
        blank="From the site data, or 1",
        help="For a hill, ridge, cliff or escarpment.",
    )
    zone: str = choice(
        "Zone of the wall",
        {"A": "A: near a corner", "B": "B: beyond it"},
        "A",
        rare=True,
        help="One zone holds for the whole wall. Zone C is not offered, as a leeward wall can exceed it.",
    )
    area: Quantity = quantity(
        "Area that one anchor holds",
        WALL_AREA,
        "1 m2",
        symbol="A_l",
        rare=True,
        help="More lowers the suction, up to 10 m². It is typed so that the load does not move with the spacing.",
    )
    external: float | None = number(
        "External suction coefficient",
        None,
        symbol="c_pe",
        high=10,
        likely=(0.5, 3),
        rare=True,
        blank="By zone and area",
        help="As a positive number. Funnelling between buildings raises zone A to 1.6.",
    )
    internal: float = number(
        "Internal pressure coefficient",
        0.2,
        symbol="c_pi",
        low=0,
        high=2,
        rare=True,
        help="More at a dominant opening.",
    )
    parapet_zone: str = choice(
        "Zone of the parapet",
        {"A": "A: at a free end", "B": "B", "C": "C", "D": "D: far from the ends"},
        "A",
        rare=True,
        help="A, B and C end 0.3, 2 and 4 parapet heights from a free end. One zone holds for the whole parapet.",
    )
    returns: bool = flag("Parapet has returns", rare=True, help="At both ends, and at least as long as it is high.")
    parapet_external: float | None = number(
        "Net coefficient of the parapet",
        None,
        symbol="c_p,net",
        high=10,
        likely=(1, 4),
        rare=True,
        blank="By zone and length",
    )
    factor: float = number("Load factor", 1.5, symbol="γ_Q", low=1, high=3, rare=True)

    @classmethod
    def example(cls) -> Data:
        return {"wind_speed": "26 m/s", "terrain": "II", "building_height": "8 m"}

    @classmethod
    def example_in(cls, region: str | None) -> Data:
        uk = {"annex": "UK", "wind_speed": "22 m/s", "altitude": "50 m", "building_height": "8 m"}
        return uk if region == "United Kingdom" else cls.example()

    def applies(self, key: str) -> bool:
        return bool(self.annex) if key == "altitude" else super().applies(key)

    def drawn(self, place: LoadPoint) -> Mapping[str, Drawn]:
        if place.building is None:
            return {}
        height = {"building_height": Drawn(place.building.top, "The top of the building's highest wall.")}
        breadth = place.building.breadth
        return (
            {**height, "building_width": Drawn(breadth, "From the plan, square to this wall.")} if breadth else height
        )

    def declarations(self) -> Iterator[tuple[str, str, str]]:
        yield from super().declarations()
        if self.zone != "A":
            yield "zone", "Wind on the wall", f"Stated to lie in zone {self.zone}, clear of the corners"
        if self.parapet_zone != "A":
            yield (
                "parapet_zone",
                "Wind on the parapet",
                f"Stated to lie in zone {self.parapet_zone}, clear of free ends",
            )

    def nature(self) -> Nature:
        return Nature("strength", factor=self.term("factor"), family="European")

    def allows_for_hill(self, site: SiteData) -> bool:
        """The UK's charts of the exposure factor are for level ground."""
        return super().allows_for_hill(site) or ("exposure_factor" in site and not self.annex)

    def taken_height(self, site: SiteData, place: LoadPoint) -> float:
        return inf if "exposure_factor" in site else float(self.top_height(site, place, "z"))

    def on_wall(self, site: SiteData, place: LoadPoint) -> Suction:
        z = self.top_height(site, place, "z")
        self.require_low(z, _HIGHEST_IN_UK if self.annex else _HIGHEST, site, place)
        peak = self._uk_peak(site, z) if self.annex else self._peak(site, z)
        small, large = (
            stated(f"c_pe,{area}", f"Suction coefficient of zone {self.zone}, for {area} m²", value, NUMBER, _CODE)
            for area, value in zip((1, 10), _SUCTION[self.zone], strict=True)
        )
        usual = for_area(small, large, self.term("area")) if self.area > 1e6 else small
        external = self.term_or("external", usual.called("c_pe"))
        return Suction(peak, wall_suction(self.term("factor"), peak, external, self.term("internal")))

    def _peak(self, site: SiteData, z: Term) -> Term:
        if "exposure_factor" in site:
            factor = site.term("exposure_factor")
        else:
            site.require("terrain")
            factor = _exposure(site.word("terrain"), z, self.topography_term(site))
        return peak_pressure(factor, basic_pressure(site.term("wind_speed")))

    def _uk_peak(self, site: SiteData, z: Term) -> Term:
        site.require("altitude")
        basic = uk_basic_pressure(site.term("wind_speed", symbol="v_b,map"), site.term("altitude", symbol="A"))
        if "exposure_factor" in site:
            factor = site.term("exposure_factor")
        else:
            level = stated("c_o,0", "Orography factor, which the annex applies later", 1.0, NUMBER)
            note = "That of the open sea, which is at least 5 % above Figure NA.7 at the shore."
            factor = _exposure("0", z, level, 2e3).called(ref=OURS, note=note)
        return uk_peak_pressure(factor, basic, self.topography_term(site))

    def on_parapet(self, site: SiteData, place: LoadPoint, wall: Suction) -> Suction:
        zone, slenderness = self.parapet_zone, place.length / place.parapet_height
        if self.returns:
            usual, note = _WITH_RETURNS[zone], "with return corners"
        elif place.sloping or slenderness >= _LENGTHS[-1]:
            usual, note = _FREE_END[zone][-1], "with a sloping top" if place.sloping else "at l / h of 10 or more"
        else:
            usual = float(np.interp(slenderness, _LENGTHS, _FREE_END[zone]))
            sizes = " / ".join(show(size, SPAN, place.units) for size in (place.length, place.parapet_height))
            note = f"at l / h = {sizes}: linear between {', '.join(map(str, _FREE_END[zone]))} at 3, 5 and 10"
        net = self.coefficient("parapet_external", usual, _PARAPETS, f"Zone {zone}, {note}.")
        return Suction(wall.velocity_pressure, parapet_pressure(self.term("factor"), wall.velocity_pressure, net))

    def corner_zone(self, site: SiteData, place: LoadPoint) -> Term:
        height = self.top_height(site, place, "z")
        breadth = site.term_or("building_width", 2 * float(height), "Twice the height, as none was entered.")
        return zone_reach(breadth, height)

    def qualified(self, demand: Demand, site: SiteData, place: LoadPoint) -> Demand:
        said = ["No neighbour funnels the wind past this wall: that raises zone A to 1.6."]
        said += [] if self.annex else ["The recommended values of EN 1991-1-4 hold: national annexes differ."]
        least_area = 0.0 if self.external or self.area <= 1e6 else min(float(self.area), 1e7)
        demand = replace(demand, assumptions=(*demand.assumptions, *said), least_area=least_area)
        return demand.plus(*self._warnings(demand, site, place), needs=tuple(self._unused_orography(site)))

    def _unused_orography(self, site: SiteData) -> Iterator[Need]:
        if "exposure_factor" in site and float(self.topography_term(site)) > 1 and not (self.annex or self.confirmed):
            cure = f"The exposure factor that was entered must include the orography factor. {CONFIRM}"
            yield Need("topography", "Wind over a hill or cliff", cure, site.field("exposure_factor"))

    def _warnings(self, demand: Demand, site: SiteData, place: LoadPoint) -> Iterator[str]:
        if self.factor < 1.5:
            yield f"The load factor on wind is {self.factor:g}, under the 1.5 of the Eurocodes."
        if not self.annex and "altitude" in site and site["altitude"] > 0:
            yield "Only the UK annex uses the altitude. Choose that annex, or include it in the basic wind speed."
        if self.annex and "exposure_factor" not in site:
            yield (
                "The wind is that of an open shore. The charts of the UK annex will give less: "
                "enter the exposure factor from Figure NA.7, times NA.8 in a town."
            )
        if self.zone != "A" and not self.external:
            reach = show(float(demand.values["corner_zone"]), SPAN, place.units, 3)
            yield f"Zone {self.zone} is used for the whole wall. It does not apply within {reach} of a corner."
        is_parapet = demand.parapet_pressure and not (self.roofed or place.roofed or self.parapet_external)
        if is_parapet and self.parapet_zone != "A":
            reach = show(_ZONE_STARTS[self.parapet_zone] * place.parapet_height, SPAN, place.units, 3)
            yield f"Zone {self.parapet_zone} is used for the whole parapet. It does not apply within {reach} of an end."


def _exposure(terrain: str, z: Term, orography: Term, lowest: float = 0.0) -> Term:
    roughness, least_height = _GROUND[terrain]
    z_0 = stated("z_0", f"Roughness length, terrain category {terrain}", roughness, SPAN, _CODE)
    z_min = stated("z_min", "Least height", max(least_height, lowest), SPAN, OURS if lowest else _CODE)
    return exposure(terrain_factor(z_0), profile(z, z_min, z_0), orography)
