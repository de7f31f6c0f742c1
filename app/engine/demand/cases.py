"""Which of a wall's load cases load one part of it, and what keeps each from being relied on."""

from collections.abc import Iterator, Sequence

from app.engine.calc import at_most, missing, stated
from app.engine.demand.method import CONFIRM, Demand, LoadMethod, Need
from app.engine.demand.place import LoadPoint
from app.engine.demand.site_data import differences
from app.engine.demand.table import METHODS
from app.engine.forms.editing import edited
from app.engine.forms.inputs import doubt
from app.engine.forms.problems import InputError, Problem, refusal
from app.engine.model.load import Nature
from app.engine.paths import Path
from app.engine.records import replace
from app.engine.units.kinds import NUMBER, PRESSURE

# Far too little of one of the first, or far too much of one of the second, hides a failure.
_RAISE_THE_LOAD = (
    *("pressure", "line_load", "hazard", "sds", "spectral_acceleration", "ground_acceleration", "soil_factor"),
    *("wind_speed", "exposure_factor", "external", "parapet_external", "parapet_pressure", "clear_height"),
)
_LOWER_THE_LOAD = (
    "response",
    "parapet_response",
    "ductility_reduction",
    "part_period",
    "wall_period",
    "building_period",
)
_LOAD: Path = ("wall", "load")
_WANTED = {
    "floors": "the wall anchorage force of ASCE 7, 12.11.2. Add a load case of the method “ASCE 7 wall anchorage” "
    "(asce7)",
    "parapets": "the force of ASCE 7, 13.3, which can be four times the wall's. Add a load case of the method "
    "“ASCE 7 parapet” (asce7-parapet)",
}


def from_wall(index: int, path: Path) -> Path:
    return path if path[:1] in (("wall",), ("site",)) else (*_LOAD, index, *path)


def case_name(cases: Sequence[LoadMethod], index: int) -> str:
    case = cases[index]
    alike = sum(other.method == case.method for other in cases) > 1
    return case.name or METHODS[case.method].label + (f" {index + 1}" if alike else "")


def demands_at(cases: Sequence[LoadMethod], place: LoadPoint) -> list[Demand]:
    """Each case that loads the part, named. One that differs from the site comes twice. Never empty."""
    if not cases:
        raise refusal(_LOAD, "The wall has no load. Add a load case.")
    found = [demand for index in range(len(cases)) for demand in demands_of(cases, index, place)]
    return found or [_unloaded(cases[0])]


def demands_of(cases: Sequence[LoadMethod], index: int, place: LoadPoint) -> list[Demand]:
    case = cases[index]
    try:
        if not case.loads(place) or (_is_for_others(case, place) and _has(cases, _kind_wanted(place))):
            return []
        ways = list(_each_way(case, case_name(cases, index), place))
    except InputError as error:
        raise InputError(Problem(from_wall(index, at), message) for at, message in error.problems) from None
    needs, warnings = tuple(_wrong_kind(cases, case, place)), tuple(_other_kind(cases, case, place))
    return [
        replace(
            demand.plus(*warnings, needs=needs),
            nature=replace(demand.nature, case=name, factor_path=from_wall(index, ("factor",))),
            index=index,
        )
        for name, demand in ways
    ]


def _each_way(case: LoadMethod, name: str, place: LoadPoint) -> Iterator[tuple[str, Demand]]:
    keys = case.conflicts_with(place.site)
    yield name, _doubted(case, place).plus(*differences(case, place.site, keys, place.units))
    if keys and not case.overrides_site:
        yield f"{name}, with the site's figures", _doubted(edited(case, {(key,): None for key in keys}), place)


def _doubted(case: LoadMethod, place: LoadPoint) -> Demand:
    demand = case.demand(place)
    return demand if case.confirmed else demand.plus(needs=tuple(_unusual(case, place)))


def _unusual(case: LoadMethod, place: LoadPoint) -> Iterator[Need]:
    specs = case.specs()
    for key in (*_RAISE_THE_LOAD, *_LOWER_THE_LOAD):
        if (spec := specs.get(key)) and spec.likely and case.applies(key):
            own = getattr(case, key)
            value = getattr(place.site, key, None) if own is None else own
            low, high = spec.likely
            if value is not None and not (at_most(low, value) if key in _RAISE_THE_LOAD else at_most(value, high)):
                cure = f"{doubt(spec, value, place.units)} {CONFIRM}"
                yield Need("load_figures", "Figures of the load", cure, ("site", key) if own is None else (key,))


def _kind_wanted(place: LoadPoint) -> str:
    """A field, or a pipe, may take either."""
    if place.on_parapet:
        return "parapets"
    return "floors" if place.part in ("row", "span") else ""


def _is_for_others(case: LoadMethod, place: LoadPoint) -> bool:
    return {case.serves, _kind_wanted(place)} == {"floors", "parapets"}


def _has(cases: Sequence[LoadMethod], kind: str) -> bool:
    return any(case.serves == kind or (case.serves, kind) == ("parts", "parapets") for case in cases)


def _wrong_kind(cases: Sequence[LoadMethod], case: LoadMethod, place: LoadPoint) -> Iterator[Need]:
    """A panel needs none: under these methods its check does not depend on the load's size."""
    if not _is_for_others(case, place) or place.is_panel:
        return
    quakes = (other for other in cases if other.is_earthquake_at(place))
    if all(_is_for_others(other, place) for other in quakes):
        subject = "A parapet needs" if place.on_parapet else "The anchors of a floor or roof need"
        yield Need("load_method", "Load method", f"{subject} {_WANTED[_kind_wanted(place)]}.", _LOAD)


def _other_kind(cases: Sequence[LoadMethod], case: LoadMethod, place: LoadPoint) -> Iterator[str]:
    if place.part != "row":
        return
    if case.serves == "parts" and not _has(cases, "floors"):
        yield f"This is the force on a wall that carries nothing. A structural wall also needs {_WANTED['floors']}."
    if case.method == "asce7" and place.holds_parapet and not place.roofed and not _has(cases, "parapets"):
        yield f"The wall anchorage coefficient is used over the parapet too. A brace would need {_WANTED['parapets']}."


def _unloaded(case: LoadMethod) -> Demand:
    cure = "No load case loads this: a load per length is only for the rows at its level. Add a load case that does."
    nature = Nature("strength", service_ratio=stated("k_s", "Service level over strength level", 1.0, NUMBER))
    return Demand(case, nature, missing("p", "Pressure", PRESSURE, cure, _LOAD))
