"""The anchorage of a structural wall to ASCE 7, 12.11.2."""

import numpy as np

from app.engine.calc import Term, at_most, formula, greatest, least, stated
from app.engine.calc.quantities import Number, Pressure, Span
from app.engine.demand.method import Demand
from app.engine.demand.place import LoadPoint, RowGeometry
from app.engine.demand.seismic.common import Earthquake, seismic_nature
from app.engine.demand.site import Importance, ShortPeriod
from app.engine.forms.fields import Quantity, quantity
from app.engine.forms.model import Data
from app.engine.records import replace
from app.engine.units.kinds import FOOT, NUMBER, PRESSURE, SPAN

TITLE = "Minimum Design Loads and Associated Criteria for Buildings and Other Structures"
STEEL_FACTOR = stated("k_st", "Factor on steel parts other than anchor bolts", 1.4, NUMBER, "ASCE 7, 12.11.2.2.2")
_CLAUSE = "ASCE 7, 12.11.2"
_LEAST = stated("p_min", "Least pressure", 5 * PRESSURE.us.size, PRESSURE, "ASCE 7-22, 12.11.2")
_WAIVER = "The wall anchorage force of ASCE 7, 12.11.2 needs no overstrength factor (IBC 1905.1.8)."


@formula("k_a", "Amplification by a flexible diaphragm", _CLAUSE, valid_in={"length": "ft"})
def diaphragm_amplification(L_f: Span) -> Number:
    return least(1 + L_f / 100, 2)


@formula("C", "Seismic coefficient", _CLAUSE, "No reduction is taken for height.")
def anchorage_coefficient(S_DS: Number, k_a: Number, I_e: Number) -> Number:
    return greatest(0.4 * S_DS * k_a * I_e, 0.2 * k_a * I_e)


@formula("p", "Seismic pressure on the wall, at strength level", _CLAUSE)
def anchorage_pressure(C: Number, w: Pressure, p_min: Pressure) -> Pressure:
    return greatest(C * w, p_min)


class WallAnchorage(Earthquake, ShortPeriod, Importance):
    serves = "floors"
    stability = "slenderness"
    free_bay = 4 * FOOT

    diaphragm_span: Quantity = quantity(
        "Span of the diaphragm",
        SPAN,
        symbol="L_f",
        low=0,
        likely=(0, 2e5),
        source=_CLAUSE,
        help="Of a flexible floor or roof, between the walls or frames that hold it. Zero if it is rigid.",
    )

    @classmethod
    def example(cls) -> Data:
        return {"sds": 1.0, "importance": 1.0, "diaphragm_span": "100 ft"}

    def pressure_from(self, coefficient: Term, weight: Term) -> Term:
        return anchorage_pressure(coefficient, weight, _LEAST)

    def demand(self, place: LoadPoint) -> Demand:
        site = self.site_data(place)
        amplification = diaphragm_amplification(self.term("diaphragm_span"))
        coefficient = anchorage_coefficient(site.term("sds"), amplification, site.term("importance", symbol="I_e"))
        return replace(
            self.shaking(place, seismic_nature("US", waiver=_WAIVER, steel_factor=STEEL_FACTOR), coefficient),
            site_wide=(coefficient,),
            advice=_wide_bays if place.is_row else None,
            sources=(f"ASCE 7-16 and ASCE 7-22, {TITLE}",),
        )


def _wide_bays(row: RowGeometry) -> tuple[str, ...]:
    if np.all(at_most(row.bay.value, 4 * FOOT)):
        return ()
    return ("Anchors stand more than 4 ft apart, so ASCE 7 requires the wall to be designed to span between them.",)
