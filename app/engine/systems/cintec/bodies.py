"""The catalogue's steel bodies, and the holes and socks that go with them, in the engine's units."""

from functools import cache
from math import pi
from typing import NamedTuple

from app.engine.calc import at_most
from app.engine.forms.model import Data
from app.engine.records import record
from app.engine.resources import catalogue
from app.engine.units.display import show
from app.engine.units.kinds import INCH, LENGTH, POUND, PSI, Units

SHAPES = {
    "CHS": "circular hollow section",
    "SRT": "solid round threaded bar",
    "SRS": "solid round smooth bar",
    "SRR": "solid round rebar",
    "SRD": "solid round Dywidag Threadbar",
    "CRR": "Carpenter solid round rebar",
    "HSS": "hollow square section",
}
HIGHEST_YIELD = 75_000 * PSI
_HIGH_YIELD = {"SRD": "Dywidag steel", "CRR": "Type 2205 stainless steel"}


def cite(place: str) -> str:
    return f"{catalogue('cintec')['ref']}, {place}"


class Twin(NamedTuple):
    """A size that the manual prints in inches and in rounded millimetres. Meeting either figure is enough."""

    imperial: float
    metric: float

    @staticmethod
    def of(printed: list[float]) -> "Twin":
        return Twin(printed[0] * INCH, float(printed[1]))

    def as_least(self, provided: float, units: Units) -> float:
        """The reader's own figure, unless only the other one is met."""
        own = self.metric if units == "SI" else self.imperial
        return min(self) if at_most(min(self), provided) and not at_most(own, provided) else own

    def as_greatest(self, provided: float, units: Units) -> float:
        own = self.metric if units == "SI" else self.imperial
        return max(self) if at_most(provided, max(self)) and not at_most(provided, own) else own


class Bore(NamedTuple):
    """A hole, and the longest anchor that it takes."""

    hole: Twin
    length: Twin

    @property
    def is_ambiguous(self) -> bool:
        """The manual prints "40 [500]"."""
        return self.length.imperial > 1.5 * self.length.metric

    @property
    def surely_takes(self) -> float:
        return self.length.metric if self.is_ambiguous else max(self.length)


class Capacities(NamedTuple):
    shear: float
    tension: float
    moment: float


@record
class Body:
    key: str  # "SRT 3/4"
    size: float  # diameter or side
    wall: float  # zero for a solid bar
    area: float  # net of threads
    shear_area: float
    modulus: float
    service: Capacities
    strength: Capacities
    like: str = ""  # the body whose figures this one's are scaled from
    stainless: str = "304"  # in place of the tables' Type 304
    certified_yield: float | None = None

    @property
    def shape(self) -> str:
        return self.key[:3]

    @property
    def name(self) -> str:
        return self.key if "#" in self.key else f"{self.key} in"

    @property
    def grade(self) -> str:
        return _HIGH_YIELD.get(self.shape, f"Type {self.stainless} stainless steel")

    @property
    def is_tabulated_in_304(self) -> bool:
        return self.shape not in _HIGH_YIELD

    @property
    def yield_strength(self) -> float:
        """That of the tables."""
        return 30_000 * PSI if self.is_tabulated_in_304 else HIGHEST_YIELD

    @property
    def displaces(self) -> float:
        """The area of a hole that needs no grout. A hollow body is filled through its core."""
        return self.area if self.wall else pi / 4 * self.size**2

    @property
    def bores(self) -> tuple[Bore, ...]:
        """The least hole first. A body that the tables leave out takes those of the next larger SRT."""
        holes = catalogue("cintec")["holes"]
        rows = [row for row in holes.get(self.shape, ()) if abs(row["size"] * INCH - self.size) < 0.01]
        return tuple(
            Bore(Twin.of(row["hole"]), Twin.of(row["length"])) for row in rows or [self._next_larger(holes["SRT"])]
        )

    @property
    def largest_sock(self) -> Twin:
        return Twin.of(self._next_larger(catalogue("cintec")["socks"]["largest"])["sock"])

    def bore_for(self, length: float) -> Bore:
        """The smallest that takes an anchor of this length, or else the largest."""
        return next((bore for bore in self.bores if at_most(length, max(bore.length))), self.bores[-1])

    def bore_of(self, hole: float) -> Bore:
        """The largest that this hole amounts to, or else the smallest."""
        return next((bore for bore in reversed(self.bores) if at_most(min(bore.hole), hole)), self.bores[0])

    def _next_larger(self, rows: list[Data]) -> Data:
        return next((row for row in rows if at_most(self.size, row["size"] * INCH)), rows[-1])


def least_sock() -> Twin:
    return Twin.of(catalogue("cintec")["least_sock"])


@cache
def bodies() -> dict[str, Body]:
    """By shape, then from the smallest up."""
    found = {}
    for key, row in catalogue("cintec")["bodies"].items():
        (shear, tension, moment), strength = row["service"], row["strength"]
        found[key] = Body(
            key,
            row["size"] * INCH,
            row.get("wall", 0) * INCH,
            row["area"] * INCH**2,
            row["shear_area"] * INCH**2,
            row["modulus"] * INCH**3,
            Capacities(shear * POUND, tension * POUND, moment * 1e3 * POUND * INCH),
            Capacities(float(strength[0]), float(strength[1]), strength[2] * 1e3),
        )
    scaled = {key: _scaled(key, row, found[row["like"]]) for key, row in catalogue("cintec")["scaled"].items()}
    return dict(sorted((scaled | found).items(), key=lambda entry: list(SHAPES).index(entry[1].shape)))


def _scaled(key: str, row: Data, like: Body) -> Body:
    force, moment = row["force"], row["moment"]
    service, strength = (
        Capacities(force * table.shear, force * table.tension, moment * table.moment)
        for table in (like.service, like.strength)
    )
    areas = force * like.area, force * like.shear_area
    return Body(key, row["size"] * INCH, 0.0, *areas, moment * like.modulus, service, strength, like.key)


def body_names() -> dict[str, str]:
    return {key: body.name for key, body in bodies().items()}


def larger_than(body: Body) -> list[Body]:
    """Stronger bodies of the same shape. The few CHS lead on to threaded bar."""
    shapes = ("CHS", "SRT") if body.shape == "CHS" else (body.shape,)
    return [b for b in bodies().values() if b.shape in shapes and b.service.tension > body.service.tension]


def hole_in_words(body: Body) -> str:
    return f"{show(body.bores[0].hole.imperial, LENGTH, 'US')}, the least"
