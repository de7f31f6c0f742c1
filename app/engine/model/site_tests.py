"""Pull tests made on site, and the design value that they give."""

from statistics import fmean, stdev

from app.engine.calc import OURS, Term, formula, greatest, stated
from app.engine.calc.quantities import Force, Number
from app.engine.model.fields import Quantity, choice, number, values
from app.engine.model.model import Data, Model
from app.engine.model.problems import refusal
from app.engine.units.kinds import FORCE, NUMBER

FEWEST_TESTS = 3
_SAMPLES = (3, 4, 5, 6, 8, 10, 20, 30)
_K = {
    "90 % confidence": (5.31, 3.96, 3.40, 3.09, 2.75, 2.57, 2.21, 2.08),
    "EN 1990": (3.37, 2.63, 2.33, 2.18, 2.00, 1.92, 1.76, 1.73),
}


@formula("R_k", "Characteristic strength from the tests", OURS)
def characteristic(R_m: Force, k: Number, s: Force) -> Force:
    return R_m - k * greatest(s, 0.1 * R_m)


@formula("R_d", "Design strength from the tests", OURS)
def design_value(R_k: Force, γ_t: Number) -> Force:
    return R_k / γ_t


class SiteTests(Model):
    noun = "Site tests"

    material: str = choice(
        "Pulled out of", {"masonry": "Masonry", "timber": "Timber"}, "masonry",
        help="The result replaces the maker's tested value for this material. Calculated checks remain.",
    )  # fmt: skip
    results: tuple[Quantity, ...] = values("Failure loads", FORCE, help="At least three.", editor="site tests")
    method: str = choice(
        "Statistics", {"90 % confidence": "90 % confidence", "EN 1990": "EN 1990 Table D1"}, "90 % confidence"
    )
    factor: float = number(
        "Safety factor", 2.5, symbol="γ_t", low=1, high=10, confirm=True,
        help="Characteristic ÷ design strength, at strength level.",
    )  # fmt: skip

    @classmethod
    def starter(cls) -> Data:
        return {"results": []}

    def design_strength(self) -> Term:
        """At strength level."""
        n = len(self.results)
        if n < FEWEST_TESTS:
            raise refusal(
                ("anchor", "site_tests"), f"{n} site tests are too few. Enter at least three, or remove them."
            )
        row = max(index for index, size in enumerate(_SAMPLES) if size <= n)
        k = stated(
            "k",
            f"Factor for {_SAMPLES[row]} tests",
            _K[self.method][row],
            NUMBER,
            self.specs()["method"].options()[self.method],
        )
        mean = stated("R_m", f"Mean of {n} tests", fmean(self.results), FORCE)
        deviation = stated("s", "Standard deviation of the sample", stdev(map(float, self.results)), FORCE)
        return design_value(characteristic(mean, k, deviation), self.term("factor"))
