"""What the wind codes share: one suction on the wall and another on its parapet."""

from collections.abc import Iterator, Mapping
from typing import ClassVar, NamedTuple

from app.engine.calc import Term, at_most, formula, greatest, stated
from app.engine.calc.quantities import Span
from app.engine.demand.method import CONFIRM, Demand, LoadMethod, Need, acting
from app.engine.demand.place import LoadPoint
from app.engine.demand.raised import Raised
from app.engine.demand.site import BuildingHeight, Site, Windiness
from app.engine.demand.site_data import Drawn, SiteData
from app.engine.forms.fields import flag
from app.engine.forms.problems import refusal
from app.engine.model.load import Nature
from app.engine.records import replace
from app.engine.units.display import show
from app.engine.units.kinds import NUMBER, SPAN, SPEED

FROM_SITE = "From the site data"
_EAVES = 600.0  # mm: this much wall above a roof's level may be under its eaves
_MUCH_HIGHER = 1.2  # which adds about 5 % to the wind
_NOT_CHECKED = (
    "Inward wind, which is greater on a parapet and puts a strut in compression; roof uplift; dynamic response.",
)


@formula("", "")
def _higher(h_b: Span, z_t: Span) -> Span:
    return greatest(h_b, z_t)


def not_below(height: Term, other: Term, symbol: str, meaning: str) -> Term:
    if at_most(float(other), float(height)):
        return height.called(symbol)
    return _higher(height, other).called(symbol, meaning)


class Suction(NamedTuple):
    velocity_pressure: Term
    pressure: Term


class WindLoad(LoadMethod, Raised, Windiness, BuildingHeight):
    """Each code declares `wind_speed` and `terrain` again, in its own words and with its own range."""

    stability = "flexure"
    optional: ClassVar[tuple[str, ...]] = ("hill", "topography", "building_width", "altitude")
    own_keys = ("wind_speed", "terrain", "topography", "exposure_factor")
    measures_to: ClassVar[str] = "mean roof"
    code: ClassVar[str]
    title: ClassVar[str]

    roofed: bool | None = flag(
        "Roof behind the top",
        None,
        rank=1,
        help="On for a gable. Off, wall above the highest support is a parapet, which the wind loads on both faces.",
    )

    @classmethod
    def _suits(cls, site: Site) -> bool:
        """The site's terrain tells which code its speed is for."""
        return site.terrain is None or site.terrain in cls.specs()["terrain"].options()

    @classmethod
    def _can_inherit(cls, site: Site, key: str) -> bool:
        return super()._can_inherit(site, key) and (key not in cls.own_keys or cls._suits(site))

    def conflicts_with(self, site: Site) -> tuple[str, ...]:
        return tuple(key for key in super().conflicts_with(site) if self._can_inherit(site, key))

    def drawn(self, place: LoadPoint) -> Mapping[str, Drawn]:
        if place.building is None:
            return {}
        height = {"building_height": Drawn(place.building.mean_roof, "The mean height of the building's roof.")}
        width = place.building.width
        return {**height, "building_width": Drawn(width, "From the plan.")} if width else height

    def declarations(self) -> Iterator[tuple[str, str, str]]:
        yield from super().declarations()
        if self.roofed:
            yield "roofed", "Top of the wall", "Stated to have a roof behind it, so that the wind is not a parapet's"

    def nature(self) -> Nature:
        raise NotImplementedError

    def on_wall(self, site: SiteData, place: LoadPoint) -> Suction:
        raise NotImplementedError

    def on_parapet(self, site: SiteData, place: LoadPoint, wall: Suction) -> Suction:
        raise NotImplementedError

    def corner_zone(self, site: SiteData, place: LoadPoint) -> Term:
        """How far from a corner the greatest suction reaches."""
        raise NotImplementedError

    def qualified(self, demand: Demand, site: SiteData, place: LoadPoint) -> Demand:
        """With the code's own warnings."""
        return demand

    def demand(self, place: LoadPoint) -> Demand:
        self._require_own_code(place.site)
        site = self.site_data(place)
        self._require_a_wind(site, place)
        place = self.under_roof(place, site["building_height"])
        wall = self.on_wall(site, place)
        values = {"pressure": wall.pressure, "velocity_pressure": wall.velocity_pressure}
        pressure, above = wall.pressure, None
        if place.holds_parapet:
            parapet = wall if self.roofed or place.roofed else self._parapet(site, place, wall)
            values |= {"parapet_pressure": parapet.pressure, "parapet_velocity_pressure": parapet.velocity_pressure}
            pressure, above = acting(place, wall.pressure, parapet.pressure)
            if place.is_panel:
                values["pressure"] = pressure
        demand = Demand(
            self,
            replace(self.nature(), wind=True, duration="short"),
            pressure,
            pressure_above=above,
            values={**values, "corner_zone": self.corner_zone(site, place)},
            site_wide=(wall.pressure,),
            needs=(*self._hill(site), *(() if self.confirmed else self._of_other_walls(site, place))),
            assumptions=tuple(self._assumptions(site)),
            not_checked=_NOT_CHECKED,
            sources=(self.title,),
        )
        return self.qualified(demand, site, place)

    def _parapet(self, site: SiteData, place: LoadPoint, wall: Suction) -> Suction:
        velocity, pressure = self.on_parapet(site, place, wall)
        return Suction(velocity, pressure.called("p_p", "Wind pressure across the parapet, at strength level"))

    def _require_own_code(self, site: Site) -> None:
        inherits = self.wind_speed is None or (self.terrain is None and self.applies("terrain"))
        if inherits and not self._suits(site):
            known = ", ".join(map(str, self.specs()["terrain"].options()))
            message = (
                f"The site's terrain, “{site.terrain}”, is of another code than {self.code}, which has its own kind "
                f"of speed too. Use one of: {known}. Or give the load case its own terrain and wind speed."
            )
            raise refusal(("site", "terrain"), message)

    def _require_a_wind(self, site: SiteData, place: LoadPoint) -> None:
        spec = self.specs()["wind_speed"]
        if spec.high and not at_most(site["wind_speed"], spec.high):
            speed = " or ".join(show(site["wind_speed"], SPEED, units, 3) for units in ("SI", "US"))
            message = f"{speed} is far above any wind speed of {self.code}. Check the number and its unit."
            raise refusal(site.field("wind_speed"), message)

    def allows_for_hill(self, site: SiteData) -> bool:
        return "topography" in site

    def _hill(self, site: SiteData) -> Iterator[Need]:
        if "hill" in site and site["hill"] and not self.allows_for_hill(site):
            cure = f"The site is on a hill or cliff, where wind speeds up. Give the topography factor of {self.code}."
            yield Need("topography", "Wind over a hill or cliff", cure, (*site.field("hill")[:-1], "topography"))

    def _of_other_walls(self, site: SiteData, place: LoadPoint) -> Iterator[Need]:
        """What is typed once for a building with gables, and is not true of this wall or this code."""
        if not (size := place.building):
            return
        has_gables = size.roof is not None and not at_most(size.mean_roof, size.roof)
        is_parapet = place.holds_parapet and not place.sloping and not at_most(place.parapet_height, _EAVES)
        if self.roofed and place.shares_load and has_gables and is_parapet:
            cure = "The building's wind case puts a roof behind every wall, but this one seems to have a parapet."
            yield Need("roofed", "Roof behind the wall", f"{cure} Give it a load of its own. {CONFIRM}", ("roofed",))
        drawn = self.drawn(place)["building_height"].value
        if site.field("building_height")[0] == "site" and drawn > _MUCH_HIGHER * self.taken_height(site, place):
            cure = (
                f"{self.code} measures to the {self.measures_to}, drawn at {show(drawn, SPAN, place.units)}, and the "
                f"site's building height is less. Clear that, or give the load case its own. {CONFIRM}"
            )
            yield Need("building_height", "Height of the building", cure, ("site", "building_height"))

    def taken_height(self, site: SiteData, place: LoadPoint) -> float:
        """At which the wall's wind is worked."""
        return float(self.roof_height(site, place, "h"))

    def _assumptions(self, site: SiteData) -> Iterator[str]:
        yield "The pressure inside is that of a building with no dominant opening, unless it was entered for one."
        if "topography" not in site:
            yield "The site is on no hill, ridge, cliff or escarpment."

    def topography_term(self, site: SiteData) -> Term:
        return site.term_or("topography", 1.0, "Level ground, as none was entered.")

    def roof_height(self, site: SiteData, place: LoadPoint, symbol: str) -> Term:
        roof = self.above_ground("z_r", "Height of the roof", place.roof)
        return not_below(
            site.term("building_height", symbol="h_b"), roof, symbol, "Height of the building, at least its roof's"
        )

    def top_height(self, site: SiteData, place: LoadPoint, symbol: str) -> Term:
        top = self.above_ground("z_t", "Height of the wall's top", place.top)
        return not_below(
            self.roof_height(site, place, "h"), top, symbol, "Height of the building, or of the wall's top"
        )

    def require_low(self, height: Term, limit: float, site: SiteData, place: LoadPoint) -> None:
        if not at_most(float(height), limit):
            tall, most = (show(size, SPAN, place.units) for size in (float(height), limit))
            message = (
                f"At {tall}, the building is too tall for this method of {self.code}, which stops at {most}. "
                "Work out the suction elsewhere, and type it in a load case of the method “Typed wind suction” (wind)."
            )
            raise refusal(site.field("building_height"), message)

    def coefficient(self, key: str, usual: float, ref: str, note: str, *using: Term) -> Term:
        """What was typed, or else a table's figure."""
        spec = self.specs()[key]
        return self.term_or(key, stated(spec.symbol, spec.label, usual, NUMBER, ref, note, using))
