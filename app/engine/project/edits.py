"""Edits to a project that keep its references whole, and the data of new parts."""

from collections.abc import Iterable, Iterator

from app.engine.building.building import Building
from app.engine.building.parts import Level
from app.engine.building.siting import Origin
from app.engine.building.wall import Wall
from app.engine.forms.editing import Changes, at, at_as, edited, to_data
from app.engine.forms.model import Data, Model
from app.engine.forms.names import Named, same_name
from app.engine.forms.problems import refusal
from app.engine.paths import Path
from app.engine.project.anchored_wall import AnchoredWall
from app.engine.project.links import source_path
from app.engine.project.project import Project


def edit_project(project: Project, changes: Changes) -> Project:
    """Raises InputError, leaving `project` as it is. Renaming a level, a wall or an item rewrites what names it."""
    following: dict[Path, object] = {}
    for path, name in changes.items():
        if path[-1:] == ("name",) and isinstance(name, str):
            if path[:2] == ("building", "levels"):
                _refuse_taken(project, path, name)
            following |= dict.fromkeys(references(project, path[:-1]), name)
        elif len(path) == 2 and path[0] == "site" and name is not None:
            following |= dict.fromkeys(_examples_of(project, str(path[1])))
    return edited(project, {**following, **changes})


def _examples_of(project: Project, key: str) -> Iterator[Path]:
    """A figure that is entered for the site takes the place of the examples in the load cases."""
    owners: dict[Path, Wall | Building | None] = {("walls", index): wall for index, wall in enumerate(project.walls)}
    for path, owner in {**owners, ("building",): project.building}.items():
        cases = enumerate(owner.load if owner else ())
        yield from ((*path, "load", index, key) for index, case in cases if key in case.placeholders)


def origin(wall: Wall, path: Path, alone: bool = False) -> Origin:
    """Whose a value is, and where to edit it. `path` runs from the project into `wall`, as that is checked.

    With `alone`, a value of one of the building's levels goes to this wall's own entry for it.
    """
    return wall.siting.origin(path[:2], path[2:], alone)


def at_origin(wall: Wall, changes: Changes) -> Changes:
    """Changes to a wall as it is checked, as changes to the project. Other paths are left as they are."""
    entered: dict[Path, object] = {}
    added: dict[str, int] = {}
    for path, value in changes.items():
        found = origin(wall, path) if path[:1] == ("walls",) else Origin(path)
        if found.new_level and value is not None:
            taken = {int(other[3]) for other in entered if other[:3] == path[:3] and len(other) > 3}
            index = added.setdefault(found.new_level, max(int(found.path[3]), max(taken, default=-1) + 1))
            found = found._replace(path=(*found.path[:3], index, *found.path[4:]))
        entered |= found.changes(value)
    return entered


def _refuse_taken(project: Project, path: Path, name: str) -> None:
    """A wall's own level would be swallowed by a building's level that took its name."""
    old = at(project, path)
    for wall in project.walls if isinstance(old, str) and not same_name(old, name) else ():
        if wall.plan and (own := wall.level(name)) and own.height:
            raise refusal(path, f'"{wall.name}" has a level of its own named "{name}". Choose another name.')


def _level_keys(name: str, model: Model, path: Path) -> Iterator[Path]:
    for key, spec in model.specs().items():
        if spec.editor == "level" and same_name(getattr(model, key) or "", name):
            yield *path, key


def _in_fabric(name: str, fabric: Wall | Building, owner: Path) -> Iterator[Path]:
    """The steps and the load cases that name a level."""
    for index, case in enumerate(fabric.load):
        yield from _level_keys(name, case, (*owner, "load", index))
    for index, leaf in enumerate(fabric.leaves):
        named = (n for n, step in enumerate(leaf.steps) if same_name(step.above, name))
        yield from ((*owner, "leaves", index, "steps", n, "above") for n in named)


def _naming_level(project: Project, index: int, name: str) -> Iterator[Path]:
    wall = project.walls[index]
    yield from _in_fabric(name, wall, ("walls", index))
    for place, item in wall.items():
        yield from _level_keys(name, item, ("walls", index, *place))


def references(project: Project, path: Path) -> Iterator[Path]:
    """The fields that hold the name of the level, wall or item at `path`."""
    target = at(project, path)
    if isinstance(target, Level) and path[0] == "walls":
        yield from _naming_level(project, int(path[1]), target.name)
        return
    if isinstance(target, Level) and project.building:
        yield from _in_fabric(target.name, project.building, ("building",))
        for index, wall in enumerate(project.walls):
            if wall.plan:
                yield from _naming_level(project, index, target.name)
                entries = (n for n, level in enumerate(wall.levels) if same_name(level.name, target.name))
                yield from (("walls", index, "levels", n, "name") for n in entries)
        return
    for index, connection in enumerate(project.connections):
        link = connection.load.source
        if link and (source := source_path(project, link)) and path in (source, source[:2]):
            yield "connections", index, "load", "source", "item" if path == source else "wall"


def unused_name(wanted: str, taken: Iterable[Named]) -> str:
    """`wanted`, or `wanted 2`, `wanted 3`..."""
    names = {entry.name.strip().casefold() for entry in taken}
    if wanted.casefold() not in names:
        return wanted
    stem = wanted.rstrip("0123456789").rstrip() or wanted
    return next(name for number in range(2, len(names) + 3) if (name := f"{stem} {number}").casefold() not in names)


def addition(project: Project, list_path: Path, data: Data) -> Changes:
    """Appends `data` to a list, under a name that is free. The one path in the changes is that of the new entry."""
    entries = at_as(project, list_path, tuple)
    if "name" in data and list_path[-1] != "load":
        owner = at(project, list_path[:-1])
        taken: Iterable[Named] = entries
        if isinstance(owner, AnchoredWall) and list_path[-1] in owner.item_keys():
            taken = (item for _, item in owner.items())
        data = {**data, "name": unused_name(data["name"], taken)}
    return {(*list_path, len(entries)): data}


def duplication(project: Project, path: Path) -> Changes:
    return addition(project, path[:-1], to_data(at_as(project, path, Model)))


def reordering(project: Project, path: Path, place: int) -> Changes:
    """Moves the entry at `path` to `place` in its list."""
    entries = list(at_as(project, path[:-1], tuple))
    entries.insert(place, entries.pop(int(path[-1])))
    return {path[:-1]: entries}
