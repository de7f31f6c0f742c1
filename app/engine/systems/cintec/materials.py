"""The inputs that say what an anchor's body is made of."""

from app.engine.forms.fields import Quantity, choice, quantity
from app.engine.forms.model import Model
from app.engine.forms.problems import refusal
from app.engine.paths import Path
from app.engine.records import replace
from app.engine.systems.cintec.bodies import Body, bodies
from app.engine.units.kinds import STRESS

_STAINLESS = {"304": "Type 304", "316": "Type 316", "17-4": "Type 17-4"}


class BodySteel(Model):
    """For a model that has a `body`."""

    steel: str | None = choice(
        "Stainless steel",
        _STAINLESS,
        None,
        rare=True,
        rank=5,
        blank="As tabulated",
        resets=("yield_strength",),
        shown=lambda owner: bool(owner.steel) or bodies()[owner.body].is_tabulated_in_304,
        source="Cintec manual, Section 6",
        help="It is printed in the order. Each takes the figures of Type 304, unless a certificate raises 17-4's.",
    )
    yield_strength: Quantity | None = quantity(
        "Certified yield strength",
        STRESS,
        None,
        symbol="f_y",
        likely=(200, 1300),
        rare=True,
        rank=5,
        blank="30 ksi",
        shown=lambda owner: owner.steel == "17-4",
        help="From the mill certificate. No more than 75 ksi, the manual's highest, is counted.",
    )

    def made(self, body: str, owner: Path = ()) -> Body:
        listed = bodies()[body]
        if self.steel and not listed.is_tabulated_in_304:
            raise refusal((*owner, "steel"), f"This body is made only in {listed.grade}. Clear the steel.")
        if self.yield_strength and self.steel != "17-4":
            message = 'Only 17-4 steel takes a certified yield strength. Clear it, or set steel = "17-4".'
            raise refusal((*owner, "yield_strength"), message)
        return replace(listed, stainless=self.steel, certified_yield=self.yield_strength) if self.steel else listed
