"""The load on a standalone connection: typed, or taken from another item."""

from collections.abc import Iterable, Mapping
from math import inf, pi

from app.engine.calc import Term, formula, sqrt
from app.engine.calc.quantities import Force
from app.engine.forms.fields import Declared, Declarer, Quantity, choice, flag, group, number, quantity, text
from app.engine.forms.model import Model
from app.engine.forms.problems import Problem
from app.engine.model.load import BASES, DURATIONS, FACTOR_HELP, Basis, Load, Nature, no_force
from app.engine.records import replace
from app.engine.units.kinds import ANGLE, FORCE, LENGTH, MOMENT

LINK_PARTS = {"anchor": "most loaded anchor", "strut": "strut", "dowel": "dowel"}
_PARTS = ("shear_x", "shear_y", "moment_x", "moment_y", "torsion", "sustained")
_TYPED = ("tension", *_PARTS, "dead", "basis", "seismic")
_LIKELY_FORCE, _LIKELY_MOMENT = (0, 2e6), (0, 2e9)


class Link(Model):
    wall: str | None = text("Wall", None)  # none for a connection
    item: str = text("Item")
    part: str | None = choice("Force", LINK_PARTS, None)  # none for the one that the item offers first


def _typed(load: Declarer) -> bool:
    return getattr(load, "source", None) is None


def _signed(label: str, symbol: str, help: str, moment: bool = False) -> Declared:
    kind, likely = (MOMENT, _LIKELY_MOMENT) if moment else (FORCE, _LIKELY_FORCE)
    return quantity(label, kind, None, symbol=symbol, help=help, low=-inf, likely=likely, rare=moment, shown=_typed)


class Forces(Model):
    tension: Quantity | None = _signed("Tension", "T", "Positive pulls the anchors out.")
    shear_x: Quantity | None = _signed("Shear to the right", "V_x", "Negative is to the left.")
    shear_y: Quantity | None = _signed("Shear upward", "V_y", "Negative is downward.")
    moment_x: Quantity | None = _signed("Moment about x", "M_x", "Positive lifts the top anchors.", moment=True)
    moment_y: Quantity | None = _signed("Moment about y", "M_y", "Positive lifts the right anchors.", moment=True)
    torsion: Quantity | None = _signed("Torsion", "M_z", "Positive turns the plate anticlockwise.", moment=True)


@formula("V", "Resultant shear")
def resultant(V_x: Force, V_y: Force) -> Force:
    return sqrt(V_x**2 + V_y**2)


def with_parts(load: Load, parts: Mapping[str, Term]) -> Load:
    """With these, and the size of their shear."""
    given = [parts[key] for key in ("shear_x", "shear_y") if key in parts]
    if len(given) == 1:
        return replace(load, parts=parts, shear=Term("V", "Shear", abs(float(given[0])), FORCE, origin="input"))
    return replace(load, parts=parts, shear=resultant(*given) if given else load.shear)


class ConnectionLoad(Forces):
    source: Link | None = group(
        "Load from",
        Link,
        None,
        rank=-2,
        editor="link",
        resets=_TYPED,
        blank="Typed below",
        help="Take the force from another item, so that this connection follows it.",
    )
    basis: Basis | None = choice("Basis", BASES, None, shown=_typed, rank=-1)
    lever: Quantity | None = quantity(
        "Lever of the shear", LENGTH, None, symbol="e", low=0, likely=(0, 500), help="From the face to the shear."
    )
    angle: Quantity | None = quantity(
        "Angle to the anchors",
        ANGLE,
        None,
        symbol="θ",
        low=-pi / 2,
        high=pi / 2,
        blank="Not stated",
        shown=lambda load: not _typed(load) and load.source.part == "strut",
        help="Between the strut and the anchors' axis: 0 if they are in line. Its shear runs along y.",
    )
    takes_shear: bool | None = flag(
        "Takes the source's shear",
        None,
        rare=True,
        blank="Not stated",
        shown=lambda load: not _typed(load) and load.source.part != "strut",
        help="Off if the shear on the source's anchors has a path of its own.",
    )
    factor: float | None = number(
        "Load factor", None, symbol="γ_f", low=1, high=10, likely=(1, 2), rare=True, help=FACTOR_HELP
    )
    duration: str | None = choice(
        "Duration",
        {name: name.capitalize() for name in DURATIONS},
        None,
        help="Timber needs this. An adhesive in concrete takes a long or permanent load as sustained.",
    )
    seismic: bool = flag("Seismic", shown=_typed, help="The forces above are the earthquake part.")
    overstrength: float | None = number(
        "Overstrength",
        None,
        symbol="Ω_0",
        low=1,
        high=5,
        shown=lambda load: bool(load.seismic or load.overstrength) or not _typed(load),
        help="Anchors in concrete need this. It multiplies the earthquake part; 1 if the load includes it.",
    )
    sustained: Quantity | None = quantity(
        "Sustained tension",
        FORCE,
        None,
        symbol="T_sus",
        low=0,
        likely=_LIKELY_FORCE,
        rare=True,
        shown=_typed,
        help="The part of the tension that is always there. Adhesives creep under it.",
    )
    dead: Forces | None = group(
        "Dead and other loads",
        Forces,
        None,
        rare=True,
        shown=_typed,
        help="Added to the forces above with no overstrength. Enter them factored; negative tension presses down.",
    )

    def conflicts(self) -> Iterable[Problem]:
        if self.source:
            for key in _TYPED:
                if getattr(self, key):
                    yield Problem((key,), "This load comes from another item. Remove this key, or the source.")

    def typed(self) -> Load:
        """Parts that are zero are left out. Those of `dead` have keys such as "dead_tension"."""
        assert self.basis is not None
        parts = {key: self.term(key) for key in _PARTS if getattr(self, key)}
        if dead := self.dead:
            for key, spec in dead.specs().items():
                if getattr(dead, key):
                    parts[f"dead_{key}"] = dead.term(key, f"{spec.symbol}{',' if '_' in spec.symbol else '_'}D")
        tension = self.term_or("tension", no_force("T", "Tension"))
        is_unstated = not (self.seismic or self.dead) and self.sustained is None
        is_unmarked = bool(self.overstrength) and "seismic" not in self.model_fields_set
        nature = Nature(self.basis, seismic=self.seismic, may_be_sustained=is_unstated, may_be_seismic=is_unmarked)
        return self.completing(with_parts(Load(nature, tension), parts))

    def completing(self, load: Load) -> Load:
        """`load` with what is typed here. A factor that came with it stands, and the longer of two durations."""
        nature = load.nature
        if self.factor and not (nature.factor or nature.service_ratio):
            nature = replace(nature, factor=self.term("factor"))
        nature = replace(
            nature,
            factor_path=("load", "factor"),
            duration=min(filter(None, (self.duration, nature.duration)), key=DURATIONS.index, default=None),
            may_be_sustained=nature.may_be_sustained and not self.duration,
            overstrength=self.term("overstrength") if self.overstrength else nature.overstrength,
        )
        return replace(load, nature=nature, lever=self.term("lever") if self.lever else None)
