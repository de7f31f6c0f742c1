"""The force on a parapet to ASCE 7-16, 13.3."""

from app.engine.calc import OURS, clamp, formula
from app.engine.calc.quantities import Number
from app.engine.demand.method import Demand
from app.engine.demand.place import LoadPoint
from app.engine.demand.seismic.asce7 import STEEL_FACTOR, TITLE
from app.engine.demand.seismic.common import SeismicLoad, unbraced
from app.engine.demand.site import Importance, ShortPeriod
from app.engine.forms.fields import number
from app.engine.forms.model import Data
from app.engine.records import replace

_CLAUSE = "ASCE 7-16, 13.3"
PART_STEEL = STEEL_FACTOR.called(
    ref=OURS, note="ASCE 7, 12.11.2.2.2 asks this of wall anchorage. It is kept for a part."
)


@formula("C", "Seismic coefficient, at the roof", _CLAUSE)
def parapet_coefficient(a_p: Number, S_DS: Number, I_p: Number, R_p: Number) -> Number:
    return clamp(1.2 * a_p * S_DS * I_p / R_p, 0.3 * S_DS * I_p, 1.6 * S_DS * I_p)


class Parapet(SeismicLoad, ShortPeriod, Importance):
    serves = "parapets"
    stability = "slenderness"

    amplification: float = number(
        "Amplification factor",
        2.5,
        symbol="a_p",
        low=1,
        high=2.5,
        confirm=True,
        source=_CLAUSE,
        help="2.5 for an unbraced parapet, or 1 for one that is braced above its centre of mass.",
    )
    response: float = number(
        "Response factor",
        1.5,
        symbol="R_p",
        low=1,
        high=12,
        likely=(1, 2.5),
        source=_CLAUSE,
        help="1.5 for unreinforced masonry, or 2.5 for reinforced.",
    )

    @classmethod
    def example(cls) -> Data:
        return {"sds": 1.0, "importance": 1.0}

    def demand(self, place: LoadPoint) -> Demand:
        site = self.site_data(place)
        coefficient = parapet_coefficient(
            self.term("amplification"), site.term("sds"), site.term("importance", symbol="I_p"), self.term("response")
        )
        demand = self.shaking(place, self.nature("US", PART_STEEL), coefficient)
        demand = replace(demand, site_wide=(coefficient,), sources=(f"ASCE 7-16, {TITLE}",))
        return demand.plus(needs=tuple(unbraced(self, "amplification", 2.5, place)))
