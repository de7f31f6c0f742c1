"""What the seismic methods share: a coefficient on the wall's weight, which may grow up the building."""

from collections.abc import Iterator, Mapping
from typing import ClassVar

from app.engine.calc import OURS, Term, formula, stated
from app.engine.calc.quantities import Number, Pressure
from app.engine.demand.method import Demand, LoadMethod, Need, Stability, acting
from app.engine.demand.place import LoadPoint, Part
from app.engine.demand.raised import Raised
from app.engine.demand.seismic.weight import wall_weight, weight_above, weight_needs, weight_warnings
from app.engine.demand.site import BuildingHeight
from app.engine.demand.site_data import Drawn, SiteData
from app.engine.forms.fields import number
from app.engine.model.load import Nature
from app.engine.records import replace
from app.engine.units.kinds import NUMBER

_MUCH_LOWER = 0.75  # of the building's height
_HEIGHT_OF: dict[Part, str] = {
    "row": "the row",
    "brace": "the row",
    "field": "the top of the field",
    "post-tensioning": "the top of the parapet",
    "pipe": "the top of the storey",
    "span": "the middle of the span",
    "cantilever": "the base of the cantilever",
}


@formula("p", "Seismic pressure on the wall, at strength level")
def seismic_pressure(C: Number, w: Pressure) -> Pressure:
    return C * w


def seismic_nature(
    family: str, overstrength: Term | None = None, waiver: str = "", steel_factor: Term | None = None
) -> Nature:
    return Nature(
        "strength",
        service_ratio=stated("k_s", "Service level of a seismic load, over its strength level", 0.7, NUMBER, OURS),
        seismic=True,
        overstrength=overstrength,
        overstrength_waiver=waiver,
        steel_factor=steel_factor,
        duration="very short",
        family=family,
    )


class Earthquake(LoadMethod):
    stability: ClassVar[Stability] = "cracked"
    stability_on_request = ("slenderness",)

    def is_earthquake_at(self, place: LoadPoint) -> bool:
        return True

    def pressure_from(self, coefficient: Term, weight: Term) -> Term:
        return seismic_pressure(coefficient, weight)

    def shaking(self, place: LoadPoint, nature: Nature, wall: Term, parapet: Term | None = None) -> Demand:
        """From the wall's coefficient, and the parapet's if the method has one."""
        weight, upper = wall_weight(place), weight_above(place)
        pressure = self.pressure_from(wall, weight)
        values, above, over = {"pressure": pressure, "coefficient": wall}, None, wall
        if parapet and place.holds_parapet and not place.roofed:
            over = parapet.called("C_par", "Seismic coefficient of the parapet") if parapet is not wall else wall
            on_parapet = self.pressure_from(over, weight if place.on_parapet else upper or weight)
            on_parapet = on_parapet.called("p_p", "Seismic pressure on the parapet, at strength level")
            values |= {"parapet_pressure": on_parapet, "parapet_coefficient": over}
            if place.is_panel:
                values |= {"pressure": on_parapet, "coefficient": over}
            pressure, above = acting(place, pressure, on_parapet)
        if upper and (place.on_parapet or "parapet_pressure" not in values):
            above = self.pressure_from(over, upper).called("p_a", "Seismic pressure on the wall above the row")
        return Demand(
            self,
            nature,
            pressure,
            pressure_above=above,
            values=values,
            needs=() if self.confirmed else tuple(weight_needs(place)),
            warnings=tuple(weight_warnings(place)),
        )


class SeismicLoad(Earthquake):
    """A seismic force that a concrete anchor must take with overstrength."""

    overstrength: float | None = number(
        "Overstrength",
        None,
        symbol="Ω_0",
        low=1,
        high=5,
        rare=True,
        rank=9,
        blank="Not given",
        help="Needed only by anchors in concrete, which are designed to ACI 318 for this many times the force.",
    )

    def nature(self, family: str, steel_factor: Term | None = None) -> Nature:
        return seismic_nature(family, self.term("overstrength") if self.overstrength else None, "", steel_factor)


class RisingLoad(SeismicLoad, Raised, BuildingHeight):
    """A seismic force that grows up the building."""

    def drawn(self, place: LoadPoint) -> Mapping[str, Drawn]:
        roof = place.building and place.building.roof
        return {"building_height": Drawn(roof, "The building's highest level.")} if roof else {}

    def height_in_building(self, place: LoadPoint, symbol: str) -> Term:
        return self.above_ground(symbol, f"Height of {_HEIGHT_OF[place.part]}", place.height)

    def rising(self, demand: Demand, site: SiteData, place: LoadPoint, *sources: str) -> Demand:
        """A wall on its own that is much lower than its building may be an upper storey, which is shaken harder."""
        demand = replace(demand, sources=sources)
        if self.base_height or place.building or place.top >= _MUCH_LOWER * site["building_height"]:
            return demand
        if self.base_height is not None:
            return demand.plus("The wall is much lower than the building, and is taken to start at its base.")
        cure = (
            "The wall is much lower than the building, and the force grows with height. "
            "Give the height of the wall's base in the load case (base_height): 0 if it starts at the ground."
        )
        return demand.plus(needs=(Need("base_height", "Height of the wall in the building", cure, ("base_height",)),))


def unbraced(case: LoadMethod, key: str, full: float, place: LoadPoint) -> Iterator[Need]:
    """A low amplification is only for a parapet that is braced high up. A veneer's ties are no parapet's."""
    holds_it = place.holds_parapet and not place.roofed and (place.is_row or place.part == "post-tensioning")
    if holds_it and getattr(case, key) < full and not place.is_braced_high:
        fault = "unbraced" if place.brace is None else "not braced above its centre of mass"
        cure = f"This parapet is {fault}, so its amplification factor is {full:g}. Enter that, or brace it higher up."
        yield Need("amplification", "Amplification of the parapet", cure, (key,))
