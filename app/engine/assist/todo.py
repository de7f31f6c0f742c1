"""Everything that keeps a project from PASS: the worst first, each thing once, each with the place of its cure."""

from collections.abc import Iterator
from math import isnan

from app.engine.assist.standing import EXAMPLES, blocker
from app.engine.calc import Verdict
from app.engine.forms.editing import at
from app.engine.items.row.entry import Row
from app.engine.paths import Path
from app.engine.project.check_result import CheckResult, from_project
from app.engine.project.checker import try_out
from app.engine.project.item_result import ItemResult
from app.engine.project.result import Result
from app.engine.project.wall_result import WallResult
from app.engine.records import record, replace

_BY_DESIGN = ("held", "flanks_held", "leaves_held")  # what designing the building adds
_REFUSED, _EXAMPLE, _FAILURE, _UNHELD, _DATA, _STATEMENT = range(6)


@record
class ToDo:
    """All its text is plain."""

    title: str
    verdict: Verdict
    cure: str
    places: tuple[str, ...]  # the walls and items that it holds back
    part: Path  # the first of those
    field: Path = ()  # where to enter what it lacks, if anywhere
    statement: Path = ()  # the wall or connection, and the key, of a statement that would settle it
    utilisation: float | None = None
    is_for_design: bool = False  # designing the building may settle it
    rank: int = _DATA

    @property
    def where(self) -> str:
        shown = self.places if len(self.places) < 4 else (*self.places[:2], f"{len(self.places) - 2} more")
        return "; ".join(shown)


def to_do(result: Result) -> list[ToDo]:
    """Empty only if the project passes. Example figures come first, since a failure means little till then."""
    merged: dict[object, ToDo] = {}
    for task in _all(result):
        key = (task.rank, task.part if task.rank == _FAILURE else task.field if task.rank <= _EXAMPLE else None)
        same = (*key, "" if task.rank == _EXAMPLE else task.cure.rpartition("\n")[2])
        if (old := merged.get(same)) is not None:
            worst = max(old, task, key=lambda one: (one.utilisation or 0.0, len(one.cure)))
            task = replace(worst, places=tuple(dict.fromkeys((*old.places, *task.places))))
        merged[same] = task
    tasks = [replace(task, cure=task.cure.replace("\n", " ").strip()) for task in merged.values()]
    if not tasks and result.verdict != "pass":
        cure = "Add a wall with its load and its anchors, or a connection."
        return [ToDo("Nothing is checked yet", "incomplete", cure, (), ("project",))]
    return sorted(tasks, key=lambda task: (task.rank, -(task.utilisation or 0.0)))


def _all(result: Result) -> Iterator[ToDo]:
    for wall in result.walls:
        if wall.problems:
            yield from _refusals(wall, wall.name)
            continue
        is_unheld = any(found.check.id == "held" and found.is_open for found in wall.checks)
        for found in wall.checks:
            said_elsewhere = found.check.id == "fixing" or (is_unheld and found.check.lacking_field == ("levels",))
            if found.is_open and (found.check.id == "held" or not said_elsewhere):
                yield _of_check(found, wall.name, wall.path)
        for part in (*wall.items, *wall.panels):
            if not at(part.item, ("strengthened_by",)):
                yield from _of_part(result, part, wall.name)
    for connection in result.connections:
        yield from _of_part(result, connection, "")


def _refusals(part: WallResult | ItemResult, place: str) -> Iterator[ToDo]:
    for path, message in part.problems:
        yield ToDo("It cannot be checked", "incomplete", message, (place,), part.path, path, rank=_REFUSED)


def _of_part(result: Result, part: ItemResult, wall: str) -> Iterator[ToDo]:
    place = f"{wall}: {part.name}" if wall else part.name
    yield from _refusals(part, place)
    if part.verdict == "fail" and (worst := _failure(part)):
        used = worst.utilisation if worst.check.is_strength else None
        failure = ToDo(f"{worst.check.title} fails", "fail", worst.advice, (place,), part.path, utilisation=used)
        yield replace(failure, is_for_design=bool(wall), rank=_FAILURE)
    for found in part.checks:
        if found.verdict == "incomplete":
            is_whole_wall = found.check.id in (EXAMPLES, "stability", "leaves_held")
            yield _of_check(found, wall if wall and is_whole_wall else place, part.path)
    for found in part.wall_needs:
        if found.check.id == "fixing" and found.is_open:
            yield _unfixed(result, part, _of_check(found, place, part.path))


def _failure(part: ItemResult) -> CheckResult | None:
    return part.governing if part.governing and part.governing.verdict == "fail" else blocker(part)


def _of_check(found: CheckResult, place: str, part: Path) -> ToDo:
    """What is lacking is the last line of the cure, so that the same want is known again under another finding."""
    check, key = found.check, found.statement_wanted
    field = found.field if check.lacking_field else ()
    rank = _EXAMPLE if check.id == EXAMPLES else _UNHELD if check.id in _BY_DESIGN else _DATA if field else _STATEMENT
    used = found.utilisation if check.is_strength and not isnan(found.utilisation) else None
    cure, statement = f"{check.finding}\n{check.lacks or found.advice}", (*part[:2], key) if key else ()
    is_for_design = check.id in _BY_DESIGN and check.lacking_field != ("levels",)
    return ToDo(check.title, found.verdict, cure, (place,), part, field, statement, used, is_for_design, rank)


def _unfixed(result: Result, part: ItemResult, task: ToDo) -> ToDo:
    """Names what must be known of the timber before a fixing can be checked."""
    row, wall = part.item, part.context.wall
    if not isinstance(row, Row):
        return task
    if row.joists_in(wall) is None:
        level = wall.level(row.level)
        path: Path = ("wall", "levels", wall.levels.index(level), "joists") if level else ("rafters",)
        cure = f"Enter the {path[-1]} that the anchors are fixed to, and then give the row a fixing."
        return replace(task, cure=cure, field=from_project(part.path, path, wall))
    fixed = try_out(result.project, part, {("fixing",): row.fixing_for(part.context)})[0]
    had = {found.check.id for found in part.checks}
    for found in fixed.checks:
        if found.check.id not in had and found.verdict == "incomplete" and "fixing" not in found.field:
            return replace(task, cure=f"{found.check.lacks} Then give the row a fixing.", field=found.field)
    if fixed.verdict == "fail" and part.verdict != "fail":
        return replace(
            task, cure="No usual strap holds these anchors. Give the row a rated fixing, or one of your own."
        )
    return task
