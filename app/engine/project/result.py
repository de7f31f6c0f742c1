"""The verdict of a whole project."""

from dataclasses import dataclass

from app.engine.calc import Verdict, overall
from app.engine.forms.problems import Problem
from app.engine.paths import Path
from app.engine.project.item_result import ItemResult
from app.engine.project.project import Project
from app.engine.project.wall_result import Rating, WallResult, lowest
from app.engine.records import cached_property


@dataclass(frozen=True, eq=False)
class Result:
    project: Project
    walls: tuple[WallResult, ...]  # a wall that was not checked again keeps the same result
    connections: tuple[ItemResult, ...]

    @cached_property
    def items(self) -> tuple[ItemResult, ...]:
        """What the user entered. Panels are their walls'."""
        return (*(item for wall in self.walls for item in wall.items), *self.connections)

    @cached_property
    def wall_problems(self) -> tuple[Problem, ...]:
        return tuple([problem for wall in self.walls for problem in wall.problems])

    @cached_property
    def problems(self) -> tuple[Problem, ...]:
        in_walls = (problem for wall in self.walls for problem in wall.item_problems)
        in_connections = (problem for item in self.connections for problem in item.problems)
        return tuple(dict.fromkeys((*self.wall_problems, *in_walls, *in_connections)))

    @property
    def _parts(self) -> tuple[WallResult | ItemResult, ...]:
        return (*self.walls, *self.connections)

    @cached_property
    def verdict(self) -> Verdict:
        """Statements alone make no pass: something must have been checked."""
        verdict = overall([part.verdict for part in self._parts])
        return "incomplete" if verdict == "pass" and all(part.utilisation is None for part in self._parts) else verdict

    @property
    def utilisation(self) -> float | None:
        return max((found for part in self._parts if (found := part.utilisation) is not None), default=None)

    @cached_property
    def rating(self) -> Rating | None:
        return lowest([wall.rating for wall in self.walls])

    def wall(self, path: Path) -> WallResult | None:
        """The wall at `path`, or the one that `path` lies within."""
        index = path[1] if path[:1] == ("walls",) and len(path) > 1 else None
        return self.walls[index] if isinstance(index, int) and index < len(self.walls) else None

    def item(self, path: Path) -> ItemResult | None:
        """The item or panel at `path`, or the one that `path` lies within."""
        wall = self.wall(path)
        parts = (*wall.items, *wall.panels) if wall else self.within(path[:2])
        for part in parts:
            if part.path == path[: len(part.path)]:
                return part
        return None

    def within(self, path: Path) -> tuple[ItemResult, ...]:
        """The items of a wall, or a connection by itself."""
        match path:
            case ("walls", int(index)) if index < len(self.walls):
                return self.walls[index].items
            case ("connections", int(index)):
                return self.connections[index : index + 1]
        return ()
