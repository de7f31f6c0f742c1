"""The inputs of a field."""

from app.engine.building.parts import Opening
from app.engine.forms.fields import Quantity, choice, flag, group, quantity, variant
from app.engine.forms.model import Data
from app.engine.items.item import Item
from app.engine.systems.anchor import Anchor
from app.engine.systems.table import SYSTEMS
from app.engine.units.kinds import LENGTH, SPAN

WIDEST_SPACING = 10_000.0
PATTERNS = {"domino 5": "Domino 5", "square": "Square"}


class Zone(Opening):
    noun = "Zone"

    x: Quantity = quantity("From the left end", SPAN, low=0, help="To the zone's left side.")
    sill: Quantity = quantity("Height of its foot", SPAN, low=0, help="From the wall's base.")

    @classmethod
    def starter(cls) -> Data:
        return {"x": "0 m", "sill": "0 m", "width": "2 m", "height": "2 m"}


class FieldInputs(Item):
    noun = "Field"

    pattern: str = choice(
        "Pattern", PATTERNS, "domino 5", help="Domino 5 shifts every other row by half the horizontal spacing."
    )
    horizontal: Quantity = quantity(
        "Horizontal spacing",
        LENGTH,
        symbol="X",
        low=50,
        high=WIDEST_SPACING,
        likely=(100, 3000),
        help="Centre to centre, along a row.",
    )
    vertical: Quantity = quantity(
        "Vertical spacing",
        LENGTH,
        symbol="Y",
        low=50,
        high=WIDEST_SPACING,
        likely=(100, 3000),
        help="From one row to the next.",
    )
    edge_distance: Quantity = quantity(
        "Least edge distance",
        LENGTH,
        "100 mm",
        symbol="c_min",
        low=10,
        high=1000,
        likely=(30, 500),
        rare=True,
        help="No anchor is set out nearer than this to an edge of the wall, of an opening or of the zone.",
    )
    jamb_ties: bool = flag(
        "Ties at jambs",
        rare=True,
        source="PD 6697",
        help="Adds a tie every 300 mm up each jamb, end and verge, within 225 mm of it, as is usual in the UK.",
    )
    zone: Zone | None = group(
        "Zone", Zone, None, blank="The whole wall", help="Ties only the masonry within this rectangle."
    )
    anchor: Anchor = variant("Anchor", SYSTEMS, "system")
