"""What every load method is, and what it hands back."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import field
from typing import ClassVar, Literal, NamedTuple

from app.engine.calc import OURS, Check, Step, Term, at_most, formula, greatest
from app.engine.calc.quantities import Pressure
from app.engine.demand.place import LoadPoint, RowGeometry
from app.engine.demand.site import Site
from app.engine.demand.site_data import Drawn, OverridesSite, SiteData
from app.engine.forms.editing import to_data
from app.engine.forms.fields import flag, text
from app.engine.forms.model import PLACEHOLDERS, Data
from app.engine.model.load import Nature
from app.engine.paths import Path
from app.engine.records import record, replace
from app.engine.units.display import show
from app.engine.units.kinds import FOOT, WALL_AREA, Units

Stability = Literal["rocking", "slenderness", "overturning", "flexure", "cracked", ""]
CONFIRM = "If it is right, tick “Unusual figures are right” in the load case (confirmed = true)."


class Need(NamedTuple):
    """Why a load cannot yet be relied on. It keeps what it loads incomplete."""

    id: str
    title: str
    cure: str
    field: Path  # from the load case, unless it starts with "wall" or "site"


@record
class Demand:
    """A pressure, a force per length of row, or both, when the greater applies. Text is plain."""

    case: "LoadMethod"
    nature: Nature
    pressure: Term | None  # on the part that was asked for
    line_load: Term | None = None
    pressure_above: Term | None = None  # on the wall above a row, where that is a parapet or is thinner
    values: Mapping[str, Term] = field(default_factory=dict)  # more named results, such as "coefficient"
    terms: Mapping[str, Term] = field(default_factory=dict)  # what the wall's own checks build on, by symbol
    site_wide: tuple[Term, ...] = ()  # what is the same all over the wall
    rules: Callable[[RowGeometry], tuple[Check, ...]] | None = None
    advice: Callable[[RowGeometry], tuple[str, ...]] | None = None  # warnings that depend on the set-out
    least_area: float = 0.0  # that one anchor must hold, for the pressure to be enough
    needs: tuple[Need, ...] = ()
    warnings: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()
    not_checked: tuple[str, ...] = ()
    sources: tuple[str, ...] = ()
    index: int = 0  # of the case, in the wall's list

    @property
    def parapet_pressure(self) -> Term | None:
        """If the part holds some parapet, and the method has a pressure for one."""
        return self.values.get("parapet_pressure")

    @property
    def steps(self) -> tuple[Step, ...]:
        """The load's working by itself. The first step is the same for every part of the wall."""
        here = tuple(term for term in (self.pressure, self.pressure_above, self.line_load) if term)
        return tuple(step for step in (Step("Site", self.site_wide), Step("Load", here)) if step.entries)

    def area_advice(self, area: float, units: Units) -> tuple[str, ...]:
        """`area` is what the typical anchor holds."""
        if at_most(self.least_area, area):
            return ()
        held, taken = (show(size, WALL_AREA, units, 3) for size in (area, self.least_area))
        return (f"The typical anchor holds {held}, but the wind is that on {taken}. Enter the smaller area.",)

    def plus(self, *warnings: str, needs: tuple[Need, ...] = ()) -> "Demand":
        if not (warnings or needs):
            return self
        return replace(self, warnings=(*self.warnings, *warnings), needs=(*self.needs, *needs))


@formula("p_max", "Pressure throughout: the greater of the wall's and the parapet's", OURS)
def greater_pressure(p: Pressure, p_p: Pressure) -> Pressure:
    return greatest(p, p_p)


def acting(place: LoadPoint, wall: Term, parapet: Term) -> tuple[Term, Term | None]:
    """The pressure on a part that holds some parapet, and that above it if it is a row under one."""
    if place.on_parapet:
        return parapet, None
    if parapet.value == wall.value:
        return wall, None
    return (wall, parapet) if place.is_row else (greater_pressure(wall, parapet), None)


class LoadMethod(OverridesSite):
    """One load case of a wall. A refusal's path runs from the load case, unless it starts with "wall" or "site"."""

    noun = "Load case"
    acts_on_face: ClassVar[bool] = True  # so the wall itself must stand under it
    has_pressure: ClassVar[bool] = True  # and not only a load along a row
    # The US codes have one earthquake force for the anchors of floors and roofs, and another for a parapet.
    serves: ClassVar[Literal["floors", "parapets", "parts", ""]] = ""
    stability: ClassVar[Stability] = ""  # how the wall's panels are checked under it
    stability_on_request: ClassVar[tuple[Stability, ...]] = ()
    free_bay: ClassVar[float] = 6 * FOOT  # beyond this, the masonry must be shown to span between anchors
    optional: ClassVar[tuple[str, ...]] = ()  # the site's keys that it can do without
    own_keys: ClassVar[tuple[str, ...]] = ()  # the site's keys that mean another thing in another code
    measures_to: ClassVar[str] = "roof"  # what the building's height runs up to

    method: str = text("Method", rank=-9)
    name: str | None = text("Name", None, rare=True, blank="From the method", help="Names the case on the sheet.")
    confirmed: bool | None = flag(
        "Unusual figures are right",
        None,
        rare=True,
        rank=10,
        help="A load or hazard far below the usual is taken for a slip of the pen or of the unit, until this is on.",
    )

    @classmethod
    def site_keys(cls) -> tuple[str, ...]:
        return tuple(key for key in cls.specs() if key in Site.specs())

    @classmethod
    def example(cls) -> Data:
        """Figures to start from, which are no job's own."""
        return {}

    @classmethod
    def example_in(cls, region: str | None) -> Data:
        return cls.example()

    @classmethod
    def starter(cls) -> Data:
        return cls.starter_on(Site())

    @classmethod
    def starter_on(cls, site: Site, region: str | None = None) -> Data:
        """A new one that leaves to the site what the site has. The rest is marked as only an example."""
        own = {key: value for key, value in cls.example_in(region).items() if not cls._can_inherit(site, key)}
        marked = [key for key in own if key not in ("basis", "edition", "annex")]  # these say how to read the rest
        return {**own, PLACEHOLDERS: marked} if marked else own

    @classmethod
    def in_place_of(cls, old: "LoadMethod", new: Data) -> Data:
        """`new`, with what was typed into `old` and is true of the building whatever the method."""
        typed = {
            key: value for key, value in to_data(old).items() if key in cls.specs() and key not in old.placeholders
        }
        kept = {key: typed[key] for key in (*cls.site_keys(), "name", "base_height", "overstrength") if key in typed}
        kept = {key: value for key, value in kept.items() if key not in (*cls.own_keys, *old.own_keys)}
        marked = [key for key in new.get(PLACEHOLDERS, ()) if key not in kept]
        if "building_height" in kept and cls.measures_to != old.measures_to:
            marked.append("building_height")
        data = {key: value for key, value in {**new, **kept}.items() if key != PLACEHOLDERS}
        return {**data, PLACEHOLDERS: marked} if marked else data

    @classmethod
    def _can_inherit(cls, site: Site, key: str) -> bool:
        return getattr(site, key, None) is not None

    def drawn(self, place: LoadPoint) -> Mapping[str, Drawn]:
        """The site's keys that the drawing of the building gives."""
        return {}

    def site_data(self, place: LoadPoint) -> SiteData:
        return SiteData(self, place.site, place.units, self.optional, self.drawn(place))

    def conflicts_with(self, site: Site) -> tuple[str, ...]:
        """The keys in which it differs from the site."""
        return SiteData.differing(self, site)

    def loads(self, place: LoadPoint) -> bool:
        return True

    def is_earthquake_at(self, place: LoadPoint) -> bool:
        return False

    def declarations(self) -> Iterator[tuple[str, str, str]]:
        """Choices that lower the load on the engineer's word: the input's key, the subject, and the words."""
        if self.overrides_site:
            yield "overrides_site", "Site data", "The load case's own figures are stated to hold in place of the site's"
        if self.confirmed:
            yield "confirmed", "Load", "Its unusual figures are stated to be right"

    def demand(self, place: LoadPoint) -> Demand:
        raise NotImplementedError
