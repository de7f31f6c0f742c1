"""Checks a project, recomputing only what an edit touched."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from app.engine.building.impossibilities import impossibilities
from app.engine.building.resolving import Resolver
from app.engine.building.wall import Wall
from app.engine.calc import Step
from app.engine.forms.editing import Changes, edited
from app.engine.forms.problems import InputError, Problem, refusal
from app.engine.items.item import Evaluation, Item, ItemContext
from app.engine.items.row.entry import Row
from app.engine.model.statements import with_statements
from app.engine.paths import Path
from app.engine.project.anchored_wall import AnchoredWall
from app.engine.project.check_result import from_project
from app.engine.project.confirming import placeholder_check
from app.engine.project.item_result import ItemResult
from app.engine.project.links import SOURCE, followers, link_of, linked_parts, loads_from, source_path
from app.engine.project.panels import panels_of
from app.engine.project.project import Project
from app.engine.project.result import Result
from app.engine.project.testing import evaluated, evidence_in
from app.engine.project.twins import likeness, twin_of
from app.engine.project.wall_result import WallResult, with_idle_shared
from app.engine.records import replace

LONGEST_CHAIN = 50
MOST_ANCHORS_IN_PROJECT = 100_000
_CROWDED = (
    f"The project has over {MOST_ANCHORS_IN_PROJECT:,} anchors. Widen the spacings, or split it into several files."
)


class _WallCheck(NamedTuple):
    result: WallResult
    anchors: int
    is_whole: bool  # no item was refused


def check_item(path: Path, item: Item, context: ItemContext) -> ItemResult:
    try:
        with np.errstate(all="ignore"):  # a NaN or an infinity is a verdict, not a message on the console
            evaluation = evaluated(item, context)
            cases = tuple(with_statements(outcome, *item.statements(context)) for outcome in evaluation.cases)
    except InputError as error:
        return _refused(path, item, context, error)
    examples = (check,) if (check := placeholder_check(item, context)) else ()
    if examples or any(outcome.load_checks for outcome in cases):
        cases = tuple(outcome.plus([Step("Inputs", (*outcome.load_checks, *examples))]) for outcome in cases)
    return ItemResult(path, item, context, replace(evaluation, cases=cases))


def _refused(path: Path, item: Item, context: ItemContext, error: InputError) -> ItemResult:
    problems = tuple(Problem(from_project(path, at, context.owner), message) for at, message in error.problems)
    return ItemResult(path, item, context, Evaluation(()), problems)


def _problems(path: Path, wall: Wall) -> tuple[Problem, ...]:
    """What stops a wall from being checked, each where it is entered."""
    found = (Problem(from_project(path, at, wall), message) for at, message in impossibilities(wall))
    return (*InputError(wall.siting.problems).under(*path).problems, *found)


def _still_holds(result: ItemResult, item: Item, wall: Wall) -> bool:
    """Of a result from a wall with the same frame."""
    return result.item is item and not result.problems and item.neighbours(wall) == item.neighbours(result.context.wall)


def _but_rows(items: Iterable[ItemResult]) -> list[ItemResult]:
    """Those that may tie or strengthen a panel. Of its rows, a panel knows only what the wall's frame holds."""
    return [result for result in items if not isinstance(result.item, Row)]


def _panels(
    project: Project, index: int, wall: AnchoredWall, items: Sequence[ItemResult], kept: Mapping[Path, ItemResult]
) -> Iterator[ItemResult]:
    for place, panel in enumerate(panels_of(wall, items, project.site.storeys)):
        path = ("walls", index, "panels", place)
        yield (
            kept[path] if path in kept and kept[path].item == panel else check_item(path, panel, project.context(wall))
        )


def _check_follower(path: Path, item: Item, context: ItemContext, source: ItemResult) -> ItemResult:
    link = link_of(item)
    assert link is not None
    try:
        return check_item(path, item, replace(context, incoming=loads_from(source, link)))
    except InputError as error:
        return _refused(path, item, context, error)


class Checker:
    """Remembers its last result, and reuses each part whose inputs are the same."""

    def __init__(self) -> None:
        self._resolver = Resolver[AnchoredWall]()
        self._context: ItemContext | None = None
        self._linked: dict[Path, frozenset[str | None]] = {}
        self._walls: dict[int, _WallCheck] = {}
        self._connections: dict[Path, tuple[ItemResult, ItemResult | None]] = {}

    def check(self, project: Project) -> Result:
        resolved = self._resolver.walls(project.walls, project.building)
        context, linked = replace(project.context(), evidence=evidence_in(resolved)), linked_parts(project)
        if (context, linked) != (self._context, self._linked):
            self._context, self._linked, self._walls, self._connections = context, linked, {}, {}
        walls, room, originals = {}, MOST_ANCHORS_IN_PROJECT, dict[str, _WallCheck]()
        for index, wall in enumerate(resolved):
            known = self._walls.get(index)
            if known and known.result.wall is wall and room >= 0 and known.is_whole:
                walls[index] = known
            elif not known and self._stands_alone(index, wall):
                walls[index] = self._wall_or_twin(project, index, wall, room, originals)
            else:
                walls[index] = self._wall(project, index, wall, room)
            room -= walls[index].anchors
        self._walls = walls
        done = {item.path: item for path in linked if path[0] == "walls" for item in walls[int(path[1])].result.items}
        before, self._connections = self._connections, {}
        paths = [("connections", index) for index in range(len(project.connections))]
        connections = tuple(self._connection(project, path, done, before, ()) for path in paths)
        return Result(project, self._followed(connections), connections)

    def _followed(self, connections: tuple[ItemResult, ...]) -> tuple[WallResult, ...]:
        """Each wall with the connections that its load runs into."""
        followers: dict[Path, list[ItemResult]] = defaultdict(list)
        for connection in connections:
            origin = connection
            while source := self._connections.get(origin.path, (None, None))[1]:
                origin = source
            followers[origin.path[:2]].append(connection)
        before = [found.result for found in self._walls.values()]
        walls = with_idle_shared(
            [w.followed_by(tuple(followers[w.path])) if followers or w.followers else w for w in before]
        )
        for index, result in enumerate(walls) if walls != before else ():
            self._walls[index] = self._walls[index]._replace(result=result)
        return tuple(walls)

    def _stands_alone(self, index: int, wall: AnchoredWall) -> bool:
        """Its result rests on nothing that knows it by its name or its place."""
        is_tested = self._context is not None and bool(self._context.evidence)
        return wall.plan is None and not is_tested and all(path[:2] != ("walls", index) for path in self._linked)

    def _wall_or_twin(
        self, project: Project, index: int, wall: AnchoredWall, room: int, originals: dict[str, _WallCheck]
    ) -> _WallCheck:
        original = originals.get(key := likeness(wall))
        if original and original.is_whole and not original.result.problems and original.anchors <= room:
            return original._replace(result=twin_of(original.result, ("walls", index), wall))
        originals[key] = self._wall(project, index, wall, room)
        return originals[key]

    def _wall(self, project: Project, index: int, wall: AnchoredWall, room: int) -> _WallCheck:
        before = self._walls.get(index)
        if before and before.result.wall.frame() == wall.frame():
            old_items, problems = (*before.result.items, *before.result.panels), before.result.problems
        else:
            old_items, problems = (), _problems(("walls", index), wall)
        kept, items = {item.path: item for item in old_items}, []
        for at, item in wall.items():
            path = ("walls", index, *at)
            if problems:
                items.append(ItemResult(path, item, project.context(wall), Evaluation(()), problems))
            elif room < 0:
                items.append(_refused(path, item, project.context(wall), refusal((), _CROWDED)))
            elif path in kept and _still_holds(kept[path], item, wall):
                items.append(kept[path])
            else:
                context = self._around(project, path, wall)
                context.row_loads.update(kept[path].context.row_loads if path in kept else {})
                items.append(check_item(path, item, context))
            room -= items[-1].count
        is_whole = not any(item.problems for item in items)
        if before and kept and _but_rows(items) == _but_rows(before.result.items):
            panels = before.result.panels
        else:
            panels = () if problems else tuple(_panels(project, index, wall, items, kept))
        result = WallResult(("walls", index), wall, tuple(items), panels, problems)
        return _WallCheck(result, sum(item.count for item in items), is_whole)

    def _around(self, project: Project, path: Path, wall: AnchoredWall | None = None) -> ItemContext:
        evidence = self._context.evidence if self._context and wall else ()
        return replace(project.context(wall), linked=self._linked.get(path, frozenset()), evidence=evidence)

    def _connection(
        self,
        project: Project,
        path: Path,
        done: dict[Path, ItemResult],
        before: dict[Path, tuple[ItemResult, ItemResult | None]],
        waiting: tuple[Path, ...],
    ) -> ItemResult:
        if path in done:
            return done[path]
        item, context, source = project.connections[int(path[1])], self._around(project, path), None
        if link := item.load.source:
            origin = source_path(project, link)
            if origin is None or origin in (*waiting, path) or len(waiting) > LONGEST_CHAIN:
                where = f' in "{link.wall}"' if link.wall else ""
                reason = (
                    f'There is no item "{link.item}"{where}.' if origin is None else "The load path runs in a loop."
                )
                error = refusal(SOURCE, f"{reason} Take the load from another item, or type it.")
                return done.setdefault(path, _refused(path, item, context, error))
            source = self._connection(project, origin, done, before, (*waiting, path))
        result, old_source = before.get(path, (None, None))
        if result is None or result.item is not item or old_source is not source:
            result = _check_follower(path, item, context, source) if source else check_item(path, item, context)
        self._connections[path] = result, source
        return done.setdefault(path, result)


def check_project(project: Project) -> Result:
    return Checker().check(project)


def try_out(project: Project, result: ItemResult, changes: Changes) -> list[ItemResult]:
    """The item with `changes` (by path from the item) made, then every connection that follows from it."""
    if result.problems and result.context.owner and _problems(result.path[:2], result.context.owner):
        return [result]
    try:
        first = check_item(result.path, edited(result.item, changes), result.context)
    except InputError as error:
        first = _refused(result.path, result.item, result.context, error)
    links = [first]
    for source in links:
        for path, connection in followers(project, source.path):
            if all(path != link.path for link in links):
                links.append(_check_follower(path, connection, project.context(), source))
    return links
