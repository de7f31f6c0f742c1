"""The forces on an anchor, with all that must travel with them."""

from collections.abc import Callable, Mapping
from dataclasses import field
from math import inf
from typing import Literal, NamedTuple

from app.engine.calc import Formula, Term, formula
from app.engine.calc.quantities import Force, Moment, Number
from app.engine.forms.problems import refusal
from app.engine.paths import Path
from app.engine.records import record, replace
from app.engine.units.kinds import FORCE

Basis = Literal["service", "strength"]
BASES = {"strength": "Strength (factored)", "service": "Service (unfactored)"}
DURATIONS = ("permanent", "long", "medium", "short", "very short")
FACTOR_HELP = (
    "Strength ÷ service. Needed only when an anchor's capacity is on the other basis: "
    "1.43 for seismic (1 / 0.7), 1.67 for wind (1 / 0.6)."
)


@record
class Nature:
    """What kind of load it is. This travels unchanged down a load path."""

    basis: Basis
    case: str = ""  # the load case's name, as plain text
    factor: Term | None = None  # strength / service, as typed
    service_ratio: Term | None = None  # service / strength, as a code gives it
    factor_path: Path = ("load", "factor")  # where to ask for a factor that is missing
    seismic: bool = False
    wind: bool = False
    overstrength: Term | None = None  # Ω0, not yet applied
    overstrength_waiver: str = ""  # why this force needs no Ω0, if it needs none
    steel_factor: Term | None = None  # on steel parts other than anchor bolts
    guide_ratio: float = 1.0  # the force of the BowTie guide's Eq 1, over this one
    duration: str | None = None
    may_be_sustained: bool = False  # it was typed, with no word on how long it acts
    may_be_seismic: bool = False  # it was typed with an overstrength factor, and no word on whether it is
    family: str = ""  # of codes: "US", "New Zealand", "European" or "British"; empty for a typed load


@formula("", "")
def _force_times(k: Number, F: Force) -> Force:
    return k * F


@formula("", "")
def _force_over(k: Number, F: Force) -> Force:
    return F / k


@formula("", "")
def _moment_times(k: Number, M: Moment) -> Moment:
    return k * M


@formula("", "")
def _moment_over(k: Number, M: Moment) -> Moment:
    return M / k


def _scaled(term: Term, by: Term, divide: bool, mark: str, words: str) -> Term:
    if is_zero(term):
        return term
    formulas: tuple[Formula, Formula] = (
        (_force_times, _force_over) if term.kind.base == "N" else (_moment_times, _moment_over)
    )
    symbol = f"{term.symbol}{',' if '_' in term.symbol else '_'}{mark}"
    return formulas[divide](by, term).called(symbol, f"{term.meaning}, {words}", by.ref)


def no_force(symbol: str, meaning: str) -> Term:
    return Term(symbol, meaning, 0.0, FORCE, origin="input")


def is_zero(term: Term) -> bool:
    """True for a force that was not given, or given as zero."""
    return term.origin == "input" and isinstance(term.value, float) and term.value == 0


class Repeat(NamedTuple):
    """A connection that is built at each anchor of a row or a field. The row runs along its x axis."""

    of: str  # that item's name
    times: int
    across: float = inf  # the closest bay
    up: float = inf

    def gaps(self, width: float, height: float) -> tuple[float, float]:
        """Along x and y, from a group of this size to the nearest anchor of the next."""
        return max(self.across - width, 0.0), max(self.up - height, 0.0)


class Source(NamedTuple):
    """What a link knows of its source, beside the tension that it passes on."""

    name: str
    shears: Mapping[str, Term]  # on one of its anchors, by their keys in `Load.parts`
    strut_angle: float | None = None  # from the horizontal


@record
class Load:
    """In a wall the terms hold a value per anchor; in a connection, the totals at the anchors' centroid."""

    nature: Nature
    tension: Term
    shear: Term = field(default_factory=lambda: no_force("V", "Shear"))  # the resultant's size
    # The other forces and moments that are not zero, by their key in a connection's load: "shear_x", "torsion"...
    parts: Mapping[str, Term] = field(default_factory=dict)
    lever: Term | None = None  # of the shear, from the face
    repeat: Repeat | None = None
    source: Source | None = None
    hole: float | None = None  # that the anchor which takes it must pass through

    def on(self, basis: Basis) -> "Load":
        """This load on the basis of a capacity, converted in a printed step if it is not so already."""
        nature = self.nature
        if basis == nature.basis:
            return self
        by = nature.factor or nature.service_ratio
        if by is None:
            raise refusal(
                nature.factor_path,
                f"The load is at {nature.basis} level and this anchor's capacity is at {basis} level. "
                "Give the load's factor (strength / service), so that it can be converted.",
            )
        divide = (basis == "service") == (by is nature.factor)
        mark = "s" if basis == "service" else "u"
        converted = self._each(lambda term: _scaled(term, by, divide, mark, f"at {basis} level"))
        return replace(converted, nature=replace(nature, basis=basis))

    def on_steel(self) -> "Load":
        """The load for checks of steel parts, which some codes raise."""
        by = self.nature.steel_factor
        return self if by is None else self._each(lambda term: _scaled(term, by, False, "st", "for steel parts"))

    def _each(self, change: Callable[[Term], Term]) -> "Load":
        parts = {key: change(term) for key, term in self.parts.items()}
        return replace(self, tension=change(self.tension), shear=change(self.shear), parts=parts)
