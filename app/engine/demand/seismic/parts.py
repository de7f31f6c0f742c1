"""What the codes for parts and components share: one set of factors for the wall, and another for its parapet."""

from collections.abc import Iterator
from typing import ClassVar, NamedTuple, cast

from app.engine.calc import Term
from app.engine.demand.method import Demand
from app.engine.demand.place import LoadPoint
from app.engine.demand.seismic.common import RisingLoad, unbraced
from app.engine.demand.site_data import SiteData
from app.engine.records import replace


class Coefficients(NamedTuple):
    wall: Term
    parapet: Term
    site_wide: tuple[Term, ...]


class PartLoad(RisingLoad):
    family: ClassVar[str]
    title: ClassVar[str]
    steel_factor: ClassVar[Term | None] = None

    def coefficients(self, site: SiteData, height: Term) -> Coefficients:
        raise NotImplementedError

    def cautions(self) -> Iterator[str]:
        yield f"Confirm the factors of the part against {self.title.partition(',')[0]}."

    def demand(self, place: LoadPoint) -> Demand:
        site = self.site_data(place)
        place = self.under_roof(place, site["building_height"])
        wall, parapet, site_wide = self.coefficients(site, self.height_in_building(place, "z"))
        demand = self.shaking(place, self.nature(self.family, self.steel_factor), wall, parapet)
        demand = replace(demand, site_wide=site_wide).plus(*self.cautions())
        if own := self.specs().get("parapet_amplification"):
            demand = demand.plus(needs=tuple(unbraced(self, "parapet_amplification", cast(float, own.default), place)))
        return self.rising(demand, site, place, self.title)
