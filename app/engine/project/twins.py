"""Walls that differ only in their names are checked once."""

from dataclasses import dataclass, field

from app.engine.calc import Verdict
from app.engine.forms.editing import at_as, to_data
from app.engine.items.item import Item
from app.engine.paths import Path
from app.engine.project.anchored_wall import AnchoredWall
from app.engine.project.check_result import CheckResult
from app.engine.project.item_result import ItemResult
from app.engine.project.wall_result import WallResult
from app.engine.records import cached_property, replace


@dataclass(frozen=True, eq=False)
class Twin(ItemResult):
    """An item or a panel that has the very evaluation of one in another wall."""

    original: ItemResult = field(kw_only=True)

    @cached_property
    def checks(self) -> tuple[CheckResult, ...]:
        path, wall = self.path, self.context.owner
        return tuple(
            CheckResult(found.check, found.case, found.anchor, found.verdict, found.utilisation, path, wall)
            for found in self.original.checks
        )

    @cached_property
    def verdict(self) -> Verdict:
        return self.original.verdict

    @cached_property
    def utilisation(self) -> float | None:
        return self.original.utilisation

    @cached_property
    def nbs(self) -> float | None:
        return self.original.nbs


def original_of(part: ItemResult) -> ItemResult:
    return part.original if isinstance(part, Twin) else part


def likeness(wall: AnchoredWall) -> str:
    """All that was entered but its name, and as it was typed, since a check may quote that."""
    return repr(to_data(wall) | {"name": ""})


def twin_of(original: WallResult, path: Path, wall: AnchoredWall) -> WallResult:
    """For a wall of the same `likeness`. Neither may be in a plan, on a load path or under site tests."""

    def twin(part: ItemResult, item: Item) -> Twin:
        return Twin((*path, *part.path[2:]), item, replace(part.context, owner=wall), part.evaluation, original=part)

    items = tuple(twin(part, at_as(wall, part.path[2:], Item)) for part in original.items)
    return WallResult(path, wall, items, tuple(twin(part, part.item) for part in original.panels))
