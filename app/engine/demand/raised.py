"""A wall that starts above the building's base."""

from app.engine.calc import Term, formula, stated
from app.engine.calc.quantities import Span
from app.engine.demand.place import LoadPoint
from app.engine.forms.fields import Quantity, quantity
from app.engine.forms.model import Model
from app.engine.records import replace
from app.engine.units.kinds import SPAN


@formula("", "Height above the building's base")
def raised(z_b: Span, z_w: Span) -> Span:
    return z_b + z_w


class Raised(Model):
    base_height: Quantity | None = quantity(
        "Height of the wall's base",
        SPAN,
        None,
        symbol="z_b",
        low=0,
        rare=True,
        blank="At the building's base",
        help="Above the building's base, if only an upper storey or a parapet is drawn. The force grows with height.",
    )

    def under_roof(self, place: LoadPoint, building_height: float) -> LoadPoint:
        """A wall with no levels is a panel of veneer: only what stands above the building is parapet."""
        if place.levels:
            return place
        return replace(place, roof=min(place.top, max(building_height - (self.base_height or 0.0), 0.0)))

    def above_ground(self, symbol: str, meaning: str, on_wall: float) -> Term:
        if not self.base_height:
            return stated(symbol, meaning, on_wall, SPAN)
        return raised(self.term("base_height"), stated("z_w", f"{meaning}, on the wall", on_wall, SPAN)).called(symbol)
