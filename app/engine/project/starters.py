"""Sensible new parts, and the edits that put one kind of anchor or load in place of another."""

from contextlib import suppress
from itertools import pairwise

from app.engine.building.parts import Level, Opening
from app.engine.building.timbers import Rafters
from app.engine.demand.method import LoadMethod
from app.engine.demand.site import Site
from app.engine.forms.editing import Changes, at, at_as, edited
from app.engine.forms.fields import Spec
from app.engine.forms.model import PLACEHOLDERS, Data
from app.engine.forms.problems import InputError
from app.engine.items.connection import Connection
from app.engine.items.item import Item
from app.engine.items.row.entry import Row
from app.engine.model.base import Base
from app.engine.model.masonry import MASONRY
from app.engine.paths import Path
from app.engine.project.anchored_wall import AnchoredWall
from app.engine.project.edits import addition
from app.engine.project.project import Project
from app.engine.project.rounding import rounded
from app.engine.units.display import as_typed
from app.engine.units.kinds import FOOT, SPAN, Units


def new_entry(
    spec: Spec, variant: str = "", site: Site | None = None, units: Units = "SI", region: str | None = None
) -> Data:
    """For a group, a variant or a list. A load case leaves to `site` what that gives."""
    variant = variant or next(iter(spec.variants), "")
    kind = spec.model_class(variant)
    data = kind.starter_on(site, region) if site and issubclass(kind, LoadMethod) else kind.starter()
    return rounded(kind, {**({spec.tag: variant} if variant else {}), **data}, units)


def new_part(project: Project, path: Path, spec: Spec) -> Data:
    """As `new_entry`, for the field at `path`. A fixing is sized for its row."""
    owner = at(project, path[:-1])
    if isinstance(owner, Row) and path[-1] == "fixing":
        with suppress(InputError):
            return owner.fixing_for(project.context(project.wall(int(path[1]))))
    return _for_job(project, spec, path)


def _for_job(project: Project, spec: Spec, path: Path, variant: str = "") -> Data:
    """A load case in a plan needs no example of the building's height."""
    data = new_entry(spec, variant, project.site, project.units, project.project.region)
    in_plan = path[0] == "building" or (path[0] == "walls" and project.walls[int(path[1])].plan)
    if in_plan and data.pop("building_height", None):
        data[PLACEHOLDERS] = [key for key in data[PLACEHOLDERS] if key != "building_height"]
    return data


def with_fixing(project: Project, wall_path: Path, row: Data) -> Data:
    """The data of a new row, with a fixing if it needs one."""
    wall = edited(project, addition(project, (*wall_path, "rows"), row)).wall(int(wall_path[1]))
    added, context = wall.rows[-1], project.context(wall)
    return {**row, "fixing": added.fixing_for(context)} if added.lacks_fixing(context) else row


def new_connection(system: str, units: Units = "SI") -> Data:
    family = Connection.specs()["anchor"]
    data = {
        "name": "Connection",
        **family.model_class(system).starter_connection(),
        "anchor": new_entry(family, system),
    }
    return rounded(Connection, data, units)


def new_item(wall: AnchoredWall, key: str, units: Units = "SI") -> Data:
    """Raises InputError to say what the wall lacks."""
    kind = AnchoredWall.specs()[key].model_class()
    data: Data = kind.starter_in(wall, getattr(wall, key))
    return {"name": f"{data['level']} anchors" if key == "rows" else kind.noun, **rounded(kind, data, units)}


def new_verge_row(wall: AnchoredWall, units: Units) -> Data:
    """Its rafters are an example. Raises InputError to say what the wall lacks."""
    row = Row.starter_on_verge(wall, {**Rafters.starter(), "depth": "100 mm"})
    return {"name": "Verge anchors", **rounded(Row, row, units)}


def new_level(wall: AnchoredWall, units: Units) -> Data:
    """At the top of the wall if that is free, else half-way up its tallest storey."""
    heights = sorted({0.0, *(float(level.height) for level in wall.levels)})
    height = float(wall.height)
    if heights[-1] > height - FOOT:
        height = max((above - below, (above + below) / 2) for below, above in pairwise(heights))[1]
    joists = new_entry(Level.specs()["joists"], units=units)
    return {"name": Level.noun, "height": as_typed(height, SPAN, units), "joists": joists}


def new_opening(wall: AnchoredWall, units: Units) -> Data:
    """In the first free place along the wall."""
    step = 500.0 if units == "SI" else 1.5 * FOOT
    x = max((o.x + o.width for o in wall.openings if o.sill < 5 * step), default=0.0) + step
    sizes = zip(Opening.specs(), (x, 2 * step, 2 * step, 3 * step), strict=True)
    return {key: as_typed(size, SPAN, units) for key, size in sizes}


def switching(project: Project, path: Path, family: Spec, variant: str) -> Changes:
    """Puts a new model of another variant at `path`. A connection's base changes only if it must."""
    kind, data = family.model_class(variant), _for_job(project, family, path, variant)
    if family.tag != "system":
        return {path: kind.in_place_of(at_as(project, path, LoadMethod), data)}
    owner = at_as(project, path[:-1], Item)
    if not isinstance(owner, Connection):
        wall = project.wall(int(path[1]))
        suited = kind.candidates(owner.noun.lower(), owner.leaves_in(wall), owner.joists_in(wall))
        anchor = rounded(kind, {family.tag: variant, **next(iter(suited.values()), data)}, project.units)
        return {path: anchor, **_refixing(project, path[:-1], anchor)}
    usual = kind.starter_connection()
    changes: dict[Path, object] = {path: data}
    materials = {usual["base"]["material"], owner.base.material}
    if len(materials) > 1 and not materials <= MASONRY.keys():
        changes[(*path[:-1], "base")] = rounded(Base, usual["base"], project.units)
    return changes


def _refixing(project: Project, path: Path, anchor: Data) -> Changes:
    """Drops the fixing of the row at `path` if its new anchor takes none, or adds one if it needs one."""
    row = at(project, path)
    if not isinstance(row, Row):
        return {}
    changed, context = edited(row, {("anchor",): anchor}), project.context(project.wall(int(path[1])))
    if changed.fixing and changed.anchor.grips_timber:
        return {(*path, "fixing"): None}
    return {(*path, "fixing"): changed.fixing_for(context)} if changed.lacks_fixing(context) else {}
