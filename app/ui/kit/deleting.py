"""Deletes entries of a project's lists, with what cannot stand without them."""

from collections.abc import Iterable, Iterator

from PySide6.QtWidgets import QWidget

from app.engine.forms.editing import Changes, at, at_as, written
from app.engine.forms.model import Model
from app.engine.forms.problems import InputError
from app.engine.paths import Path
from app.engine.project.edits import references
from app.engine.project.links import followers
from app.engine.project.project import Project
from app.engine.records import record
from app.ui.kit.document import Document
from app.ui.kit.messages import confirm, tell


@record
class Deletion:
    changes: Changes
    consequences: tuple[str, ...]  # what the user must agree to first


def name_of(project: Project, path: Path) -> str:
    """`“Roof”`, or `opening 3`."""
    entry = at_as(project, path, Model)
    name = getattr(entry, "name", "")
    return f"“{name}”" if name else f"{(entry.noun or 'entry').lower()} {int(path[-1]) + 1}"


def _within(path: Path, others: Iterable[Path]) -> bool:
    return any(path[: len(other)] == other for other in others)


def _naming_openings(project: Project) -> Iterator[tuple[Path, str, object]]:
    """Each such field of a wall's item: the item, the key and the value."""
    for path, item in project.items():
        for key, spec in item.specs().items():
            if path[0] == "walls" and spec.editor == "opening" and getattr(item, key) is not None:
                yield path, key, getattr(item, key)


def plan_deletion(project: Project, paths: Iterable[Path]) -> Deletion:
    asked = list(dict.fromkeys(paths))
    gone, consequences = list(asked), []
    renumbered: dict[Path, object] = {}
    for level in (path for path in asked if path[-2] == "levels"):
        name, is_shared = name_of(project, level), level[0] == "building"
        if is_shared:
            consequences.append(f"{name} is the building's, and goes from every wall.")
        for *holder, key in references(project, level):
            user = tuple(holder)
            if key == "above":  # a step stays where it is
                renumbered[*user, key] = written(at(project, (*level, "height")))
            elif not _within(user, gone):
                gone.append(user)
                where = f" of {name_of(project, user[:2])}" if is_shared and user[0] == "walls" else ""
                if key != "name":
                    consequences.append(f"{name_of(project, user)}{where} stands at {name}, and is deleted with it.")
        if any(path[-2] == "rows" for path in gone[len(asked) :]):
            consequences.append("The wall then spans further, which puts more load on the rows that remain.")
    for item, key, number in _naming_openings(project):
        assert isinstance(number, int)
        numbers = [int(path[3]) + 1 for path in asked if path[:3] == (*item[:2], "openings") and len(path) == 4]
        if _within(item, gone):
            continue
        if number in numbers:
            gone.append(item)
            consequences.append(f"{name_of(project, item)} belongs to opening {number}, and is deleted with it.")
        elif earlier := sum(other < number for other in numbers):
            renumbered[*item, key] = number - earlier
    for source, _ in project.items():
        for path, connection in followers(project, source) if _within(source, gone) else ():
            if not _within(path, gone):
                consequences.append(
                    f"“{connection.name}” takes its load from {name_of(project, source)}. "
                    "It cannot be checked until you give it another."
                )
    outermost = (path for path in gone if not _within(path[:-1], gone))
    kept = {path: value for path, value in renumbered.items() if not _within(path, gone)}
    return Deletion({**dict.fromkeys(outermost), **kept}, tuple(dict.fromkeys(consequences)))


def _selection_after(selection: Path, gone: list[Path]) -> Path:
    """The same thing at its new index; or if it goes, what held it."""
    after = list(selection)
    for depth, part in enumerate(selection):
        if selection[: depth + 1] in gone:
            if depth == 1:
                return selection[0], max(
                    0, int(part) - sum(p[:-1] == selection[:1] and int(p[1]) <= int(part) for p in gone)
                )
            return tuple(after[: depth - isinstance(part, int)]) or ("project",)
        if isinstance(part, int):
            after[depth] = part - sum(path[:-1] == selection[:depth] and int(path[-1]) < part for path in gone)
    return tuple(after)


def delete_paths(parent: QWidget, document: Document, paths: Iterable[Path]) -> bool:
    """One undo step. Asks first if anything else depends on what goes. False if nothing was deleted."""
    project = document.project
    shown = [path for path in paths if path and isinstance(path[-1], int) and at(document.resolved, path) is not None]
    entries = list(document.entered(dict.fromkeys(shown)))
    if not entries:
        return False
    what = name_of(project, entries[0]) if len(entries) == 1 else f"{len(entries)} parts"
    deletion = plan_deletion(project, entries)
    if deletion.consequences and not confirm(parent, f"Delete {what}?", deletion.consequences, "&Delete"):
        return False
    gone = [path for path, value in deletion.changes.items() if value is None]
    try:
        after = _selection_after(document.selection, list(dict.fromkeys((*gone, *shown))))
        document.edit(deletion.changes, f"Delete {what}", after)
    except InputError as error:
        reasons = "\n".join(problem.message for problem in error.problems)
        tell(parent, f"Pattress cannot delete {what}.", reasons)
        return False
    return True
