"""The anchorage of an unreinforced bearing wall to the IEBC, Appendix A1."""

from app.engine.calc import Check, formula, greatest_limit, least_limit, stated
from app.engine.calc.quantities import Number
from app.engine.demand.method import Demand
from app.engine.demand.place import LoadPoint, RowGeometry
from app.engine.demand.seismic.common import SeismicLoad
from app.engine.demand.site import ShortPeriod
from app.engine.forms.model import Data
from app.engine.records import replace
from app.engine.units.kinds import FOOT, INCH, LENGTH, LINE_LOAD

_CLAUSE = "IEBC A113.1"
_LEAST = stated("q_min", "Least load along the row", 200 * LINE_LOAD.us.size, LINE_LOAD, _CLAUSE)
_WIDEST = stated("X_lim", "Greatest spacing", 6 * FOOT, LENGTH, _CLAUSE)
_FROM_CORNER = stated("x_lim", "Greatest distance from a corner", 2 * FOOT, LENGTH, _CLAUSE)
_ABOVE = stated("h_min", "Least wall above the anchors", 12 * INCH, LENGTH, "IEBC A113.6")
_ABOVE_IN_BEAM = stated("h_min", "Least wall above anchors in a concrete beam", 6 * INCH, LENGTH, "IEBC A113.6")


@formula("C", "Seismic coefficient", _CLAUSE)
def anchorage_coefficient(S_DS: Number) -> Number:
    return 0.9 * S_DS


def _rules(row: RowGeometry) -> tuple[Check, ...]:
    closer = "Close up the spacing, or add an anchor in the wide bay."
    nearer = "An anchor within the return wall does not count. Change the spacing, or move one nearer the corner."
    least = _ABOVE_IN_BEAM if row.in_concrete else _ABOVE
    raised = "Too little wall stands above the anchors. Raise the parapet, or lower the row by its edge distance."
    return (
        least_limit("masonry_above", "Masonry above the anchors", row.above, least, raised),
        greatest_limit("code_spacing", "Spacing that the code allows", row.bay, _WIDEST, closer),
        greatest_limit("corner_distance", "An anchor near each corner", row.corner, _FROM_CORNER, nearer),
    )


class Iebc(SeismicLoad, ShortPeriod):
    serves = "floors"
    stability = "slenderness"

    @classmethod
    def example(cls) -> Data:
        return {"sds": 1.0}

    def demand(self, place: LoadPoint) -> Demand:
        coefficient = anchorage_coefficient(self.site_data(place).term("sds"))
        at_floor = place.part == "row"
        return replace(
            self.shaking(place, self.nature("US"), coefficient),
            line_load=_LEAST if at_floor else None,
            rules=_rules if at_floor else None,
            site_wide=(coefficient,),
            sources=("International Existing Building Code, Appendix A, Chapter A1",),
        )
