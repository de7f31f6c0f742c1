"""The inputs of a BowTie."""

from app.engine.forms.fields import Quantity, choice, count, number, quantity
from app.engine.forms.model import Data
from app.engine.records import cached_property
from app.engine.resources import catalogue
from app.engine.systems.anchor import Anchor
from app.engine.units.kinds import AREA, LENGTH


def product_names() -> dict[str, str]:
    return {key: product["name"] for key, product in catalogue("bowtie")["products"].items()}


class BowTieInputs(Anchor):
    grips_timber = True
    grips_outer_leaf = True
    testable = frozenset({"masonry", "timber"})

    product: str = choice(
        "Product",
        product_names,
        resets=("steel_area",),
        help="The HD goes through the sides of joists. The 8 and 10 mm ties go into their ends.",
    )
    joists: int = count(
        "Joists passed through",
        2,
        symbol="n_j",
        high=20,
        shown=lambda tie: tie.is_heavy,
        help="Two, or three where more grip is needed.",
        source="BowTie Range Design Guide, p. 6",
    )
    penetration: Quantity = quantity(
        "Penetration",
        LENGTH,
        "75 mm",
        symbol="l_bt",
        likely=(25, 400),
        shown=lambda tie: not tie.is_heavy,
        help="Into the joist's end: at least 75 mm.",
        source="BowTie Range Design Guide, p. 5",
    )
    reduction: float = number(
        "Factor on tested values",
        0.5,
        symbol="φ_t",
        high=1,
        rare=True,
        shown=lambda tie: not tie.is_heavy,
        help="The guide gives characteristic values for the standard ties and no factor; 0.5 is a Pattress rule.",
    )
    steel_area: Quantity | None = quantity(
        "Steel area",
        AREA,
        None,
        symbol="A_b",
        rare=True,
        blank=lambda tie: f"{tie.figures['area']} mm²",
        help="The guide lists 63 mm² for the HD, and its example uses 60 mm².",
    )

    @cached_property
    def figures(self) -> Data:
        return dict(catalogue("bowtie")["products"][self.product])

    @cached_property
    def is_heavy(self) -> bool:
        return bool(self.figures["joists"] == "parallel")
