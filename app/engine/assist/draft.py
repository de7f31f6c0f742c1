"""A project while it is being designed, and the parts that can be added to one of its walls."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import inf

from app.engine.assist.differences import differences
from app.engine.assist.products import catalogued
from app.engine.building.parts import Level
from app.engine.forms.editing import Changes, under
from app.engine.forms.model import Data
from app.engine.items.row.entry import Row
from app.engine.paths import Path
from app.engine.project.anchored_wall import AnchoredWall
from app.engine.project.check_result import SEVERITY
from app.engine.project.checker import Checker
from app.engine.project.edits import addition, edit_project
from app.engine.project.item_result import ItemResult
from app.engine.project.project import Project
from app.engine.project.result import Result
from app.engine.project.rounding import rounded
from app.engine.project.starters import new_item
from app.engine.project.wall_result import WallResult

_LONGEST_NAME = 80


@dataclass(frozen=True, eq=False)
class Draft:
    result: Result
    checker: Checker  # shared, so that only what differs from the last draft is checked

    @staticmethod
    def of(project: Project) -> "Draft":
        checker = Checker()
        return Draft(checker.check(project), checker)

    @property
    def project(self) -> Project:
        return self.result.project

    def wall(self, index: int) -> WallResult:
        return self.result.walls[index]

    def edited(self, changes: Changes) -> "Draft":
        """Raises InputError."""
        return Draft(self.checker.check(edit_project(self.project, changes)), self.checker) if changes else self

    def adding(self, index: int, key: str, *entries: Data) -> "Draft":
        """To one of a wall's lists, each under a name that is free."""
        project = self.project
        for data in entries:
            project = edit_project(project, addition(project, ("walls", index, key), data))
        return Draft(self.checker.check(project), self.checker) if entries else self

    def changes_from(self, earlier: Project) -> Changes:
        changes: dict[Path, object] = {}
        for index, (old, new) in enumerate(zip(earlier.walls, self.project.walls, strict=True)):
            changes |= under(("walls", index), differences(old, new))
        return changes

    def new_items(self, index: int, earlier: "Draft") -> list[ItemResult]:
        old = {item.path for item in earlier.wall(index).items}
        return [item for item in self.wall(index).items if item.path not in old]


def worsened(before: WallResult, after: WallResult) -> Iterator[ItemResult]:
    """The items, panels and linked connections that both have, and whose verdict has fallen."""
    for kind in ("items", "panels", "followers"):
        old = {part.name: part for part in getattr(before, kind)}
        for part in getattr(after, kind):
            was = old.get(part.name)
            if was and (SEVERITY[part.verdict] > SEVERITY[was.verdict] or (part.problems and not was.problems)):
                yield part


def bare_levels(wall: AnchoredWall) -> list[Level]:
    """Those that hold nothing, from the base up."""
    return sorted((level for level in wall.levels if not wall.is_held_at(level)), key=lambda level: level.height)


def lacks_verge(wall: AnchoredWall) -> bool:
    return wall.top != "flat" and not wall.is_held_at_top


def row_at(draft: Draft, index: int, level: Level | None) -> Data:
    """A row that is yet to be designed; with no level, along the verge. Nothing is presumed of the rafters."""
    wall = draft.wall(index).wall
    leaves = wall.leaves_at(level.height) if level else wall.leaves_between(wall.height, inf)
    _, anchor = next(catalogued("row", leaves, None))
    place: Data = {"level": level.name} if level else {"along": "verge", "positions": [f"{_near_the_peak(wall)} mm"]}
    name = f"{level.name[:_LONGEST_NAME] if level else 'Verge'} anchors"
    return {"name": name, **rounded(Row, {**place, "spacing": "600 mm", "anchor": anchor}, draft.project.units)}


def _near_the_peak(wall: AnchoredWall) -> float:
    """Where one anchor can stand for a verge row, clear of every other row."""
    return (3 * max(wall.outline.crest, key=lambda point: point[1])[0] + wall.length / 2) / 4


def ties(draft: Draft, index: int) -> Data:
    """A field over the whole wall, yet to be designed."""
    return {**new_item(draft.wall(index).wall, "fields", draft.project.units), "name": "Wall ties"}
