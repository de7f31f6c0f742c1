"""Wind on a wall and its parapet to ASCE 7-16 or ASCE 7-22, as components and cladding of a low building."""

from collections.abc import Iterator
from math import radians

from app.engine.calc import OURS, Term, at_most, clamp, exp, formula, greatest, least, log, stated
from app.engine.calc.quantities import Number, Pressure, Span, Speed, WallArea
from app.engine.demand.method import Demand
from app.engine.demand.place import LoadPoint
from app.engine.demand.site import US_EXPOSURES, Altitude, height_field
from app.engine.demand.site_data import SiteData
from app.engine.demand.wind.common import FROM_SITE, Suction, WindLoad
from app.engine.demand.wind.typed import SERVICE
from app.engine.forms.fields import Quantity, choice, number, quantity
from app.engine.forms.model import Data
from app.engine.model.load import Nature
from app.engine.records import replace
from app.engine.units.display import show
from app.engine.units.kinds import ANGLE, FOOT, NUMBER, PRESSURE, SPAN, SPEED, WALL_AREA

_CODE = "ASCE 7"
_UNITS = {"length": "ft", "area": "ft²", "speed": "mph", "pressure": "psf"}
_MPH, _SMALL, _LARGE = SPEED.us.size, 10 * FOOT**2, 500 * FOOT**2
# By edition: the constant of K_z, then for each exposure α and z_g in feet.
_PROFILES = {
    2016: (2.01, {"B": (7.0, 1200), "C": (9.5, 900), "D": (11.5, 700)}),
    2022: (2.41, {"B": (7.5, 3280), "C": (9.8, 2460), "D": (11.5, 1935)}),
}
_SUCTION = {4: (1.1, 0.8), 5: (1.4, 0.8)}  # up to 10 ft², and from 500 ft²
_PUSH = (1.0, 0.7)
_DIRECTIONALITY = stated("K_d", "Directionality factor", 0.85, NUMBER, _CODE)
_LEAST = stated("p_min", "Least wind pressure", 16 * PRESSURE.us.size, PRESSURE, _CODE)


@formula("K_z", "Exposure coefficient", _CODE)
def exposure_coefficient(k: Number, z: Span, z_min: Span, z_g: Span, α: Number) -> Number:
    return k * (greatest(z, z_min) / z_g) ** (2 / α)


@formula("K_e", "Ground elevation factor", _CODE, valid_in=_UNITS)
def elevation_factor(z_e: Span) -> Number:
    return exp(-(0.0000362 * z_e))


@formula("q_h", "Velocity pressure at the roof", _CODE, valid_in=_UNITS)
def velocity_pressure(K_z: Number, K_zt: Number, K_d: Number, K_e: Number, V: Speed) -> Pressure:
    return 0.00256 * K_z * K_zt * K_d * K_e * V**2


@formula("", "", _CODE, "Linear in log A; 1.69897 is log(500 / 10).", _UNITS)
def for_area(c_10: Number, c_500: Number, A: WallArea) -> Number:
    return c_10 - (c_10 - c_500) * log(clamp(A, 10, 500) / 10) / 1.69897


@formula("GC_p", "External suction coefficient, under a roof of 10° or less", _CODE)
def under_flat_roof(GC_p: Number) -> Number:
    return 0.9 * GC_p


@formula("p", "Wind suction on the wall, at strength level", _CODE)
def wall_suction(q_h: Pressure, GC_p: Number, GC_pi: Number, p_min: Pressure) -> Pressure:
    return greatest(q_h * (GC_p + GC_pi), p_min)


@formula("GC_pn", "Net coefficient of the parapet, load case B", _CODE)
def net_coefficient(GC_n: Number, GC_b: Number) -> Number:
    return GC_n + GC_b


@formula("p_p", "", _CODE)
def parapet_pressure(q_p: Pressure, GC_pn: Number, p_min: Pressure) -> Pressure:
    return greatest(q_p * GC_pn, p_min)


@formula("a", "Reach of zone 5 from a corner", _CODE, valid_in=_UNITS)
def zone_reach(b: Span, h: Span) -> Span:
    return greatest(least(0.1 * b, 0.4 * h), 0.04 * b, 3)


class Asce7Wind(WindLoad, Altitude):
    code = _CODE
    title = "ASCE 7, Minimum Design Loads and Associated Criteria for Buildings and Other Structures: wind loads"

    edition: int = choice("Edition", {2022: "ASCE 7-22", 2016: "ASCE 7-16"}, rank=-9)
    wind_speed: Quantity | None = quantity(
        "Basic wind speed",
        SPEED,
        None,
        symbol="V",
        high=250 * _MPH,
        likely=(80 * _MPH, 200 * _MPH),
        rank=-8,
        blank=FROM_SITE,
        help="The 3-second gust at strength level, for the building's risk category.",
    )
    terrain: str | None = choice("Exposure", US_EXPOSURES, None, rank=-7, blank=FROM_SITE)
    building_height: Quantity | None = height_field("Mean roof height", "h", "From the ground to half-way up the roof.")
    topography: float | None = number(
        "Topographic factor",
        None,
        symbol="K_zt",
        low=1,
        high=4,
        rare=True,
        blank="From the site data, or 1",
        help="For a hill, ridge, cliff or escarpment.",
    )
    zone: int = choice(
        "Zone of the wall",
        {5: "5: near a corner", 4: "4: beyond it"},
        5,
        rare=True,
        help="One zone holds for the whole wall.",
    )
    area: Quantity = quantity(
        "Area that one anchor holds",
        WALL_AREA,
        "10 ft2",
        symbol="A",
        rare=True,
        help="More lowers the suction, up to 500 ft². It is typed so that the load does not move with the spacing.",
    )
    roof_pitch: Quantity | None = quantity(
        "Pitch of the roof",
        ANGLE,
        None,
        low=0,
        high=radians(90),
        rare=True,
        blank="Over 10°",
        help="At 10° or less, the wall's coefficient is a tenth lower.",
    )
    external: float | None = number(
        "External suction coefficient",
        None,
        symbol="GC_p",
        high=10,
        likely=(0.5, 3),
        rare=True,
        blank="By zone and area",
        help="As a positive number.",
    )
    internal: float = number(
        "Internal pressure coefficient",
        0.18,
        symbol="GC_pi",
        low=0,
        high=2,
        rare=True,
        help="0.18 for an enclosed building, or 0.55 for one that is partially enclosed.",
    )
    parapet_external: float | None = number(
        "Net coefficient of the parapet", None, symbol="GC_pn", high=10, likely=(1, 4), rare=True, blank="Load case B"
    )

    @classmethod
    def example(cls) -> Data:
        return {"edition": 2022, "wind_speed": "115 mph", "terrain": "C", "building_height": "25 ft"}

    def declarations(self) -> Iterator[tuple[str, str, str]]:
        yield from super().declarations()
        if self.zone != 5:
            yield "zone", "Wind on the wall", "Stated to lie in zone 4, clear of the corners"

    def nature(self) -> Nature:
        return Nature("strength", service_ratio=SERVICE, family="US")

    def on_wall(self, site: SiteData, place: LoadPoint) -> Suction:
        height = self.roof_height(site, place, "h")
        self.require_low(height, 60 * FOOT, site, place)
        velocity, external = self._velocity(site, height, "K_h"), self._suction()
        if self.roof_pitch is not None and at_most(self.roof_pitch, radians(10)) and not self.external:
            external = under_flat_roof(external)
        return Suction(velocity, wall_suction(velocity, external, self.term("internal"), _LEAST))

    def on_parapet(self, site: SiteData, place: LoadPoint, wall: Suction) -> Suction:
        velocity = self._velocity(site, self.top_height(site, place, "z"), "K_z")
        velocity = velocity.called("q_p", "Velocity pressure at the top of the parapet")
        behind = self._by_area("GC_b", "Pressure coefficient on the parapet's back", _PUSH)
        net = self.term_or("parapet_external", net_coefficient(self._suction(), behind))
        return Suction(velocity, parapet_pressure(velocity, net, _LEAST))

    def _suction(self) -> Term:
        if self.external:
            return self.term("external")
        return self._by_area("GC_n", f"External suction coefficient, zone {self.zone}", _SUCTION[self.zone])

    def _by_area(self, symbol: str, meaning: str, ends: tuple[float, float]) -> Term:
        if at_most(self.area, _SMALL):
            return stated(symbol, meaning, ends[0], NUMBER, _CODE, "For 10 ft² or less.")
        small, large = (
            stated(f"{symbol},{area}", f"{meaning}, for {area} ft²", value, NUMBER, _CODE)
            for area, value in zip((10, 500), ends, strict=True)
        )
        return for_area(small, large, self.term("area")).called(symbol, meaning)

    def _velocity(self, site: SiteData, height: Term, symbol: str) -> Term:
        exposure, (constant, exposures) = site.word("terrain"), _PROFILES[self.edition]
        (power, gradient), ref = exposures[exposure], f"ASCE 7-{self.edition % 100}"
        kept = (self.edition, exposure) == (2016, "B")
        note = "Kept from earlier editions." * kept
        coefficient = exposure_coefficient(
            stated("k", "Constant of the wind's profile", constant, NUMBER, ref),
            height,
            stated("z_min", "Least height", (30 if kept else 15) * FOOT, SPAN, OURS if kept else ref, note),
            stated("z_g", f"Gradient height, exposure {exposure}", gradient * FOOT, SPAN, ref),
            stated("α", f"Exponent of the profile, exposure {exposure}", power, NUMBER, ref),
        )
        if "altitude" in site:
            thinner = elevation_factor(site.term("altitude", symbol="z_e"))
        else:
            thinner = stated("K_e", "Ground elevation factor", 1.0, NUMBER, note="Sea level, as none was entered.")
        hill = self.topography_term(site)
        return velocity_pressure(coefficient.called(symbol), hill, _DIRECTIONALITY, thinner, site.term("wind_speed"))

    def corner_zone(self, site: SiteData, place: LoadPoint) -> Term:
        height = self.roof_height(site, place, "h")
        width = site.term_or("building_width", 4 * float(height), "Four times the height, as none was entered.")
        return zone_reach(width, height)

    def qualified(self, demand: Demand, site: SiteData, place: LoadPoint) -> Demand:
        if not at_most(self.area, _SMALL):
            demand = replace(demand, least_area=min(float(self.area), _LARGE))
        if self.zone == 5 or self.external:
            return demand
        reach = show(float(demand.values["corner_zone"]), SPAN, place.units, 3)
        return demand.plus(f"Zone 4 is used for the whole wall. It does not apply within {reach} of a corner.")
