"""The force on a non-structural element to EN 1998-1, 4.3.5."""

from app.engine.calc import formula, greatest, stated
from app.engine.calc.quantities import Number, Span, Time
from app.engine.demand.method import Demand
from app.engine.demand.place import LoadPoint
from app.engine.demand.seismic.common import RisingLoad
from app.engine.demand.site import BuildingPeriod, EuropeanHazard
from app.engine.forms.fields import Quantity, number, quantity
from app.engine.forms.model import Data
from app.engine.records import replace
from app.engine.units.kinds import NUMBER, TIME

_CLAUSE = "EN 1998-1, 4.3.5"
_TITLE = "EN 1998-1, Eurocode 8: Design of structures for earthquake resistance, Part 1"
_RIGID = stated("q_a,p", "Behaviour factor of a parapet", 1.0, NUMBER, _CLAUSE, "In place of the wall's.")


@formula("S_a", "Acceleration of the wall, in g", _CLAUSE)
def element_acceleration(α: Number, S: Number, z: Span, H: Span, T_a: Time, T_1: Time) -> Number:
    return α * S * greatest(3 * (1 + z / H) / (1 + (1 - T_a / T_1) ** 2) - 0.5, 1)


@formula("C", "Seismic coefficient", _CLAUSE)
def element_coefficient(S_a: Number, γ_a: Number, q_a: Number) -> Number:
    return S_a * γ_a / q_a


class En1998(RisingLoad, BuildingPeriod, EuropeanHazard):
    stability = "overturning"

    wall_period: Quantity = quantity(
        "Period of the wall",
        TIME,
        symbol="T_a",
        low=0,
        likely=(0, 3),
        help="Out of its plane. The force is greatest when this equals the building's period.",
    )
    behaviour_factor: float = number(
        "Behaviour factor",
        1.0,
        symbol="q_a",
        low=1,
        high=2,
        confirm=True,
        source=_CLAUSE,
        help="Up to 2 for a wall that is held at top and bottom. A parapet always takes 1.",
    )
    part_importance: float = number(
        "Importance of the wall",
        1.0,
        symbol="γ_a",
        low=1,
        high=3,
        rare=True,
        source=_CLAUSE,
        help="1 for an ordinary wall. The building's own importance belongs in the ground acceleration.",
    )

    @classmethod
    def example(cls) -> Data:
        building = {"building_height": "6 m", "building_period": "0.3 s"}
        return {"ground_acceleration": 0.25, "soil_factor": 1.2, **building, "wall_period": "0.3 s"}

    def demand(self, place: LoadPoint) -> Demand:
        site = self.site_data(place)
        ground = {"α": site.term("ground_acceleration"), "S": site.term("soil_factor")}
        heights = {"z": self.height_in_building(place, "z"), "H": site.term("building_height", symbol="H")}
        periods = self.term("wall_period"), site.term("building_period")
        acceleration = element_acceleration(*ground.values(), *heights.values(), *periods)
        importance = self.term("part_importance")
        wall, parapet = element_coefficient(acceleration, importance, self.term("behaviour_factor")), None
        if self.behaviour_factor > 1 and place.holds_parapet and not place.roofed:
            parapet = element_coefficient(acceleration, importance, _RIGID)
            wall, parapet = (parapet, None) if place.on_parapet else (wall, parapet)
        demand = replace(
            self.shaking(place, self.nature("European"), wall, parapet),
            terms={"S_a": acceleration, "γ_a": importance, **ground, **heights},
            site_wide=(*ground.values(), heights["H"], periods[1]),
        )
        return self.rising(demand, site, place, _TITLE)
