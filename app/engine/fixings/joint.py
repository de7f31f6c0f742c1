"""One strap, its fasteners and the timber that they enter, as terms. What was not entered is a missing term."""

from collections.abc import Callable
from math import isnan, nan

from app.engine.calc import OURS, Formula, Term, at_most, missing, stated
from app.engine.fixings import formulas
from app.engine.fixings.fixing import Floor
from app.engine.fixings.inputs import Blocking, FixingInputs
from app.engine.forms.model import Model
from app.engine.model.load import DURATIONS, Nature
from app.engine.paths import Path
from app.engine.records import cached_property
from app.engine.units.kinds import INCH, LENGTH, NUMBER, Kind

QUARTER_INCH = INCH / 4
_LARGEST_SMALL = 6.0  # mm: a screw up to this follows the rules for nails, in EN 1995-1-1
_ROOT = 0.6  # of a screw's diameter


def is_known(*terms: Term) -> bool:
    return not any(isnan(float(term)) for term in terms)


def constant(value: float, kind: Kind = NUMBER) -> Term:
    """A figure that a formula prints as a number."""
    return Term(f"{value:g}", "", float(value), kind, origin="input")


def once_known(like: Formula, needs: tuple[Term, ...], work: Callable[[], Term]) -> Term:
    """`work`, or if any of `needs` is missing a term that says so without a page of working with no numbers."""
    if is_known(*needs):
        return work()
    lacking = dict.fromkeys(term for need in needs for term in need.walk() if term.origin == "missing")
    return stated(like.symbol, like.meaning, nan, like.kind, using=tuple(lacking))


def _entered(model: Model, key: str, path: Path, whose: str, symbol: str = "") -> Term:
    spec = model.specs()[key]
    if key in model.model_fields_set:
        return model.term(key, symbol)
    words = "number of fasteners" if key == "count" else spec.label.lower()
    return missing(symbol or spec.symbol, spec.label, spec.kind, f"Enter the {whose} {words}.", (*path, key))


class Joint:
    def __init__(self, fixing: FixingInputs, floor: Floor) -> None:
        self.fixing, self.floor, self.units = fixing, floor, floor.units
        self.joists = None if floor.at_brace else floor.joists
        self.is_blocked = self.joists is not None and self.joists.run == "parallel"
        self.d, self.n, self.length = self.figure("diameter"), self.figure("count"), self.figure("length")
        self.b, self.t_p = self.figure("plate_width"), self.figure("plate_thickness")
        self.end = self.figure("end_distance")
        self.pitch = self.end if fixing.count == 1 else self.figure("pitch")
        self.kind = constant(0) if fixing.fastener else self.figure("fastener")  # to wait for, like a figure

    def figure(self, key: str) -> Term:
        return _entered(self.fixing, key, ("fixing",), "fixing's")

    def of_joists(self, key: str, symbol: str = "") -> Term:
        timbers = self.floor.timbers
        if self.joists is None:
            cure = f"Enter the {timbers}s that the row is fixed to."
            return missing(symbol, f"The {timbers}s", LENGTH, cure, self.floor.path)
        return _entered(self.joists, key, self.floor.path, f"{timbers}s'", symbol)

    def of_blocking(self, key: str) -> Term:
        path: Path = ("fixing", "blocking")
        if self.fixing.blocking is None:
            spec = Blocking.specs()[key]
            return missing(spec.symbol, f"{spec.label} of the blocking", spec.kind, "Add blocking.", path)
        return _entered(self.fixing.blocking, key, path, "blocking's")

    @property
    def timber(self) -> str:
        return "blocking" if self.is_blocked else self.floor.timbers

    @cached_property
    def width(self) -> Term:
        return self.of_blocking("width") if self.is_blocked else self.of_joists("width", "t_j")

    @cached_property
    def depth(self) -> Term:
        return self.of_blocking("depth") if self.is_blocked else self.of_joists("depth", "d_j")

    @property
    def along_fastener(self) -> Term:
        return self.width if self.fixing.face == "side" else self.depth

    @property
    def face(self) -> Term:
        return self.depth if self.fixing.face == "side" else self.width

    @cached_property
    def t(self) -> Term:
        size = self.along_fastener
        if self.fixing.fastener == "bolt" and self.fixing.length is None:
            note = f"The {'width' if self.fixing.face == 'side' else 'depth'} of the {self.timber}."
            return stated("t_1", formulas.penetration.meaning, size.value, LENGTH, note=note, using=(size,))
        return formulas.penetration(size, self.length, self.t_p)

    @cached_property
    def root(self) -> Term:
        usual = formulas.diameters(constant(_ROOT), self.d).called("d_r", "Root diameter of the screw", OURS)
        return self.fixing.term_or("root_diameter", usual)

    @cached_property
    def hole(self) -> Term:
        clearance = self.fixing.clearance
        note = f"The diameter and {clearance:g} mm."
        usual = stated("d_0", "Hole in the strap", self.d.value + clearance, LENGTH, note=note, using=(self.d,))
        return self.fixing.term_or("hole", usual)

    @cached_property
    def is_large(self) -> bool:
        """It follows the rules for bolts."""
        fixing, d = self.fixing, float(self.d)
        over = at_most(QUARTER_INCH, d) if fixing.method == "nds" else not at_most(d, _LARGEST_SMALL)
        return fixing.fastener == "bolt" or (fixing.is_screw and over)

    def timber_figure(self, key: str, old: float, new: float, grades: tuple[str, str]) -> Term:
        """A property of the timber: as typed, or that of a weak grade while the timber is sound."""
        spec, joists = self.fixing.specs()[key], self.joists
        if getattr(self.fixing, key) is not None:
            return self.fixing.term(key)
        if joists is None:
            return self.of_joists("condition", spec.symbol)
        if joists.condition == "poor":
            cure = f"No usual figure holds for timber in poor condition. Enter the {spec.label.lower()}, from tests."
            return missing(spec.symbol, spec.label, spec.kind, cure, ("fixing", key))
        is_new = joists.condition == "new"
        return stated(spec.symbol, spec.label, new if is_new else old, spec.kind, OURS, grades[is_new])

    def duration(self, nature: Nature) -> str | None:
        """The longer of the load's and the one typed."""
        return min(filter(None, (self.fixing.duration, nature.duration)), key=DURATIONS.index, default=None)


def no_duration(symbol: str) -> Term:
    cure = "The load has no duration of its own. Enter the fixing's load duration."
    return missing(symbol, "Factor for the load's duration", NUMBER, cure, ("fixing", "duration"))
