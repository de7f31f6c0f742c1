"""The inputs of a tension tie."""

from collections.abc import Callable

from app.engine.forms.fields import Declarer, Quantity, choice, flag, group, quantity
from app.engine.forms.fields import count as whole_number
from app.engine.forms.problems import refusal
from app.engine.records import replace
from app.engine.systems.anchor import Anchor
from app.engine.systems.tension_tie import products
from app.engine.systems.tension_tie.interlayer import Interlayer
from app.engine.systems.tension_tie.products import MOST_FASTENERS, OWN, OwnTie, Tie
from app.engine.units.kinds import LENGTH


def _lacks(key: str) -> Callable[[Declarer], bool]:
    """Shows a field for a figure that the catalogue does not give."""
    return lambda tie: (
        bool(getattr(tie, key)) or (tie.product != OWN and not getattr(products.listed_tie(tie.product), key))
    )


class TensionTieInputs(Anchor):
    product: str = choice(
        "Product",
        products.product_names,
        resets=(OWN, "holes", "dowel_hole"),
        help="With the design strength of its steel.",
    )
    own: OwnTie | None = group(
        "The maker's figures", OwnTie, None, shown=lambda tie: tie.product == OWN or tie.own is not None
    )
    fastener: str = choice("Fastener", products.fastener_names, help="Threaded nails or connector screws.")
    count: int = whole_number("Number of fasteners", symbol="n", high=MOST_FASTENERS)
    end_distance: Quantity | None = quantity(
        "End distance",
        LENGTH,
        None,
        symbol="a_3,t",
        likely=(20, 1000),
        blank="Not checked",
        help="From the post's foot to the lowest fastener.",
    )
    edge_distance: Quantity | None = quantity(
        "Edge distance",
        LENGTH,
        None,
        symbol="a_4,c",
        likely=(5, 500),
        blank="Not checked",
        help="From the post's side to the nearest fastener.",
    )
    predrilled: bool = flag("Pilot holes", rare=True, help="Drilled holes may stand nearer the end and the edge.")
    holes: int | None = whole_number(
        "Holes for fasteners", None, high=MOST_FASTENERS, rare=True, shown=_lacks("holes"), help="From the maker."
    )
    dowel_hole: Quantity | None = quantity(
        "Hole for the dowel",
        LENGTH,
        None,
        likely=(8, 50),
        rare=True,
        shown=_lacks("dowel_hole"),
        blank="Not checked",
        help="In the tie's foot. A linked anchor must pass through it.",
    )
    interlayer: Interlayer | None = group(
        "Interlayer", Interlayer, None, rare=True, blank="None", help="A board between the tie and the post."
    )

    def tie(self) -> Tie:
        tie = self._as_listed()
        for key in ("holes", "dowel_hole"):
            if getattr(self, key) and getattr(tie, key):
                raise refusal(("anchor", key), "This tie's own figure is known already. Remove this one.")
        if self.holes:
            tie = replace(tie, holes=self.holes, counted=self.holes, holes_seen=None)
        return replace(tie, dowel_hole=float(self.dowel_hole)) if self.dowel_hole else tie

    def _as_listed(self) -> Tie:
        if self.product != OWN:
            if self.own:
                message = f'These figures would not be used. Remove them, or set product = "{OWN}".'
                raise refusal(("anchor", OWN), message)
            return products.listed_tie(self.product)
        if self.own is None:
            raise refusal(("anchor", OWN), "Enter the maker's figures for this tie, or take them from your library.")
        return self.own.tie()
