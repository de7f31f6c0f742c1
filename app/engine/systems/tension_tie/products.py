"""The ties and fasteners that can be chosen: the catalogue's, and a user's own."""

from typing import NamedTuple

from app.engine.calc import Term, stated
from app.engine.forms.fields import Quantity, count, number, quantity, text
from app.engine.forms.model import Data, Model
from app.engine.forms.problems import InputError, Problem
from app.engine.records import record
from app.engine.resources import catalogue
from app.engine.units.kinds import FORCE, LENGTH, NUMBER

OWN = "own"
MOST_FASTENERS = 200


class Size(NamedTuple):
    height: float
    foot: float
    width: float
    thickness: float


class Fastener(NamedTuple):
    kind: str  # "nail" or "screw"
    diameter: float
    length: float

    def words(self) -> str:
        return f"{self.diameter:.1f} × {self.length:g} mm"


@record
class Tie:
    """What the checks need of a product. None marks a figure that its source does not give."""

    name: str
    steel: Term
    dowel_factor: Term
    holes: int | None
    counted: int | None  # the most fasteners that may be counted
    holes_seen: int | None = None  # where the holes are unknown: the most that the maker is seen to fill
    size: Size | None = None
    plate: tuple[float, ...] | None = None
    dowel_hole: float | None = None


class OwnTie(Model):
    noun = "Tension tie"
    library = "tension ties"

    product: str = text("Product", help="The maker's name for it.")
    source: str = text("Source", "", help="The catalogue or approval that these figures come from.")
    steel: Quantity | None = quantity(
        "Design strength of the steel",
        FORCE,
        None,
        symbol="F_Rd,steel",
        likely=(2e3, 3e5),
        blank="Needed",
        help="With its partial factor applied.",
    )
    dowel_factor: float | None = number(
        "Dowel factor",
        None,
        symbol="k_t",
        low=1,
        high=10,
        blank="Needed",
        help="The force on the dowel ÷ the pull on the tie.",
    )
    holes: int | None = count(
        "Fasteners that count",
        None,
        symbol="n_max",
        high=MOST_FASTENERS,
        blank="Needed",
        help="The number of holes, or fewer if the maker counts fewer.",
    )
    fastener_strength: Quantity | None = quantity(
        "Strength of one fastener",
        FORCE,
        None,
        symbol="F_v,Rk",
        likely=(500, 5e3),
        blank="As GH's fasteners",
        help="Characteristic, in shear, for the chosen fastener in this tie.",
    )
    dowel_hole: Quantity | None = quantity(
        "Hole for the dowel", LENGTH, None, likely=(8, 50), blank="Not checked", help="In the tie's foot."
    )
    height: Quantity | None = quantity("Height", LENGTH, None, rare=True, help="The sketch needs all four sizes.")
    foot: Quantity | None = quantity("Length of the foot", LENGTH, None, rare=True)
    width: Quantity | None = quantity("Width", LENGTH, None, rare=True)
    thickness: Quantity | None = quantity("Thickness", LENGTH, None, likely=(1, 12), rare=True)

    @classmethod
    def starter(cls) -> Data:
        return {"product": "New tie"}

    def tie(self) -> Tie:
        if absent := [key for key in ("steel", "dowel_factor", "holes") if getattr(self, key) is None]:
            raise InputError(
                Problem(("anchor", OWN, key), f"“{self.specs()[key].label}” is empty. Enter the maker's figure.")
                for key in absent
            )
        sizes = [float(size) for size in (self.height, self.foot, self.width, self.thickness) if size]
        size = Size(*sizes) if len(sizes) == len(Size._fields) else None
        figures = self.term("steel"), self.term("dowel_factor"), self.holes, self.holes
        return Tie(self.product, *figures, size=size, dowel_hole=self.dowel_hole)


def product_names() -> dict[str, str]:
    products = catalogue("tension-ties")["products"]
    names = {key: f"GH {key}, {entry['steel'] / 1e3:g} kN" for key, entry in products.items()}
    return {**names, OWN: "Another tie"}


def listed_tie(key: str) -> Tie:
    data = catalogue("tension-ties")
    entry, ref = data["products"][key], data["ref"]
    return Tie(
        f"GH {key} tension tie" + (" with pressure plate" if "plate" in entry else ""),
        stated("F_Rd,steel", "Design strength of the tie's steel", float(entry["steel"]), FORCE, ref),
        stated("k_t", "Dowel factor", float(entry["dowel_factor"]), NUMBER, ref),
        entry.get("holes"),
        entry.get("counted", entry.get("holes")),
        entry.get("holes_seen"),
        Size(*entry["size"]) if "size" in entry else None,
        tuple(entry["plate"]) if "plate" in entry else None,
        entry.get("dowel_hole"),
    )


def fasteners() -> dict[str, Fastener]:
    """By their key in a file: "nail 4.0x40"."""
    data = catalogue("tension-ties")["fasteners"]
    return {
        f"{kind} {diameter:.1f}x{length}": Fastener(kind, diameter, float(length))
        for kind, diameter in data["diameters"].items()
        for length, _ in data["strengths"]
    }


def fastener_names() -> dict[str, str]:
    return {key: f"{fastener.kind.capitalize()} {fastener.words()}" for key, fastener in fasteners().items()}
