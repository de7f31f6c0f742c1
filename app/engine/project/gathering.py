"""Gathers walls that stand alone into a building. Each keeps, as its own, whatever it does not share."""

from collections.abc import Iterator, Sequence
from itertools import permutations
from typing import NamedTuple, TypeVar

from app.engine.building.building import Building, SharedLevel
from app.engine.building.parts import Level
from app.engine.building.plan import MEETS
from app.engine.building.resolving import joists_run
from app.engine.calc import at_most
from app.engine.forms.editing import Changes, edited, written
from app.engine.forms.inputs import inputs, value_text
from app.engine.forms.model import PLACEHOLDERS, Data, Model
from app.engine.forms.names import same_name
from app.engine.forms.problems import refusal
from app.engine.paths import Path
from app.engine.project.anchored_wall import AnchoredWall
from app.engine.project.edits import edit_project
from app.engine.project.project import Project
from app.engine.units.display import as_typed
from app.engine.units.kinds import FOOT, SPAN, Units

T = TypeVar("T")
_Place = tuple[float, float, int]  # x, y and angle
_NOT_SHARED = (PLACEHOLDERS, "name", "already_anchored", "brace", "dead_load", "bearing_offset", "joists")
_NOT_SHARED_JOISTS = (PLACEHOLDERS, "run", "offset")


class Gathering(NamedTuple):
    changes: Changes
    disagreements: tuple[str, ...]
    layout: str  # how the walls were put in the plan, which no file of loose walls tells


def gather(project: Project) -> Gathering:
    """Raises InputError if no wall stands alone."""
    loose = [index for index, wall in enumerate(project.walls) if wall.plan is None]
    if not loose:
        raise refusal(("walls",), "No wall stands alone, so there is nothing to gather.")
    project, said = _named_alike(project, loose)
    walls, units = [project.walls[index] for index in loose], project.units
    ring = _rectangle(walls) if len(loose) == len(project.walls) else None
    places = ring or _side_by_side(project, walls)
    building = _building(project, walls, [angle for *_, angle in places])
    changes: dict[Path, object] = {("building",): building}
    for index, wall, (x, y, angle) in zip(loose, walls, places, strict=True):
        own: dict[Path, object] = {
            ("plan",): {"x": as_typed(x, SPAN, units), "y": as_typed(y, SPAN, units), "angle": angle}
        }
        for key in ("leaves", "load"):
            if _figures(getattr(wall, key)) == _figures(getattr(building, key)):
                own[key,] = None
            else:
                said.append(_unlike_list(wall, building, key, units))
        own["levels",] = list(_own_levels(wall, building, angle, units, said)) or None
        changes["walls", index] = edited(wall, own)
    layout = "The walls are joined into a rectangle" if ring else "The walls are set side by side"
    return Gathering(changes, tuple(said), f"{layout}. Check their places in the plan, and the way the joists run.")


def _commonest(values: Sequence[T]) -> T:
    return max(values, key=values.count)


def _figures(node: object) -> object:
    """Equal for two models that mean the same, however they were typed."""
    if isinstance(node, Model):
        return set(node.placeholders), {key: _figures(getattr(node, key)) for key in node.specs()}
    if isinstance(node, tuple):
        return [_figures(entry) for entry in node]
    return float(f"{node:.9g}") if isinstance(node, float) else node


def _named_alike(project: Project, loose: list[int]) -> tuple[Project, list[str]]:
    """Levels at one height take one name: the building's, or else that of the first wall."""
    known: list[Level] = list(project.building.levels) if project.building else []
    said = []
    for index in loose:
        for n, level in enumerate(project.walls[index].levels):
            if level.brace or any(same_name(level.name, other.name) for other in known):
                continue
            twin, wall = (
                next((other for other in known if abs(other.height - level.height) < 1), None),
                project.walls[index],
            )
            if twin and wall.level(twin.name) is None:
                said.append(f"“{wall.name}” called “{twin.name}” “{level.name}”. It now uses the one name.")
                project = edit_project(project, {("walls", index, "levels", n, "name"): twin.name})
            else:
                known.append(level)
    return project, said


def _run(wall: AnchoredWall) -> str | None:
    return next((level.joists.run for level in wall.levels if level.joists), None)


def _rectangle(walls: list[AnchoredWall]) -> list[_Place] | None:
    """Four walls whose lengths close, in the order that best suits their joists."""
    orders = [(0, *others) for others in permutations((1, 2, 3))] if len(walls) == 4 else []
    orders = [o for o in orders if all(abs(walls[o[n]].length - walls[o[n + 2]].length) <= MEETS / 2 for n in (0, 1))]
    if not orders:
        return None
    order = max(orders, key=lambda o: sum(_run(walls[o[n]]) == _run(walls[o[n + 2]]) for n in (0, 1)))
    length, width = (float(walls[index].length) for index in order[:2])
    corners = (0.0, 0.0, 0), (length, 0.0, 90), (length, width, 180), (0.0, width, 270)
    return [corners[order.index(index)] for index in range(4)]


def _side_by_side(project: Project, walls: list[AnchoredWall]) -> list[_Place]:
    """Clear of the plan and of each other, each turned as its joists ask."""
    gap = 2000.0 if project.units == "SI" else 6 * FOOT
    ends = [wall.plan.point(along)[0] + gap for wall in project.walls if wall.plan for along in (0.0, wall.length)]
    spans = [level.joists.span for level in project.building.levels if level.joists] if project.building else []
    along_x = joists_run(spans[0], 0) if spans else next(filter(None, map(_run, walls)), None)
    x, places = max(ends, default=0.0), []
    for wall in walls:
        is_turned = along_x is not None and _run(wall) not in (None, along_x)
        places.append((x, 0.0, 90 if is_turned else 0))
        x += gap + (0.0 if is_turned else wall.length)
    return places


def _building(project: Project, walls: list[AnchoredWall], angles: list[int]) -> Building:
    """What most of the walls give. A building that has walls already stays as it is."""
    building = project.building or Building()
    if project.building and len(walls) < len(project.walls):
        return building
    changes: dict[Path, object] = {}
    for key in ("leaves", "load"):
        if (given := [getattr(wall, key) for wall in walls if getattr(wall, key)]) and not getattr(building, key):
            figures = [_figures(entries) for entries in given]
            changes[key,] = given[figures.index(_commonest(figures))]
    named: dict[str, list[tuple[Level, int]]] = {}
    for wall, angle in zip(walls, angles, strict=True):
        for level in wall.levels:
            if not level.brace and not any(same_name(level.name, other.name) for other in building.levels):
                named.setdefault(level.name.strip().casefold(), []).append((level, angle))
    new = [_shared_level(found) for found in named.values() if len(found) >= min(2, len(walls))]
    levels = [*building.levels, *sorted(new, key=lambda level: level.height)]
    return edited(building, changes | ({("levels",): levels} if levels else {}))


def _in_common(models: Sequence[Model], but: Sequence[str]) -> Data:
    """The commonest value of each key that all of them give."""
    keys = [key for key in models[0].specs() if key not in but and all(key in m.model_fields_set for m in models)]
    data = {key: _commonest([getattr(model, key) for model in models]) for key in keys}
    examples = [key for key in keys if any(key in model.placeholders for model in models)]
    return {**data, PLACEHOLDERS: examples} if examples else data


def _shared_level(found: list[tuple[Level, int]]) -> SharedLevel:
    data = {"name": found[0][0].name, **_in_common([level for level, _ in found], _NOT_SHARED)}
    if timbers := [(level.joists, angle) for level, angle in found if level.joists]:
        spans = [(angle + (0 if joists.run == "parallel" else 90)) % 180 for joists, angle in timbers]
        data["joists"] = {
            "span": _commonest(spans),
            **_in_common([joists for joists, _ in timbers], _NOT_SHARED_JOISTS),
        }
    return SharedLevel.model_validate(data)


def _apart(own: Model, shared: Model, but: Sequence[str], subject: str, units: Units, said: list[str]) -> Data:
    """What `own` must keep, to stay as it is beside `shared`."""
    kept: Data = {}
    for key, spec in own.specs().items():
        mine, theirs = getattr(own, key), getattr(shared, key)
        if key in but or mine is None:
            continue
        if key not in shared.model_fields_set:
            kept |= {key: written(mine)} if key in own.model_fields_set else {}
        elif _figures(mine) != _figures(theirs):
            kept[key] = written(mine)
            if not isinstance(mine, Model):
                here, there = (value_text(spec, value, units) for value in (mine, theirs))
                said.append(f"{subject}: {spec.label} is {here}, and the building's is {there}. It keeps its own.")
    examples = [key for key in own.placeholders if key in kept]
    return {**kept, PLACEHOLDERS: examples} if examples else kept


def _own_levels(wall: AnchoredWall, building: Building, angle: int, units: Units, said: list[str]) -> Iterator[object]:
    for shared in building.levels:
        if wall.level(shared.name) is None and at_most(shared.height, wall.outline.peak):
            said.append(f"“{wall.name}” had no “{shared.name}”. It has it now, and nothing holds it there.")
    for level in wall.levels:
        twin = next((other for other in building.levels if same_name(other.name, level.name)), None)
        if twin is None:
            yield level
            continue
        subject = f"“{wall.name}”, at “{level.name}”"
        own = _apart(level, twin, ("name", "joists"), subject, units, said)
        if level.joists and twin.joists:
            joists = _apart(level.joists, twin.joists, ("run",), f"{subject}, joists", units, said)
            if level.joists.run != joists_run(twin.joists.span, angle):
                joists["run"] = level.joists.run
                said.append(f"{subject}: the joists run another way than the building's. It keeps its own.")
            own |= {"joists": joists} if joists else {}
        elif level.joists:
            own["joists"] = level.joists
        if own:
            yield {"name": twin.name, **own}


def _unlike_list(wall: AnchoredWall, building: Building, key: str, units: Units) -> str:
    own, shared, what = getattr(wall, key), getattr(building, key), "masonry" if key == "leaves" else "load"
    if not own:
        return f"“{wall.name}” had no {what}. It now takes the building's."
    mine, theirs = (
        {(n, found.label): found.value for n, entry in enumerate(entries) for found in inputs(entry, "", units)}
        for entries in (own, shared)
    )
    unlike = [at for at in {**theirs, **mine} if mine.get(at) != theirs.get(at)] if len(own) == len(shared) else []
    how = "; ".join(f"{at[1]} {mine.get(at, 'not given')}, against {theirs.get(at, 'not given')}" for at in unlike[:3])
    return f"“{wall.name}” has other {what} than the building{f' ({how})' if how else ''}. It keeps its own."
