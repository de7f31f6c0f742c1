"""Finds where a brace must stand for a parapet to hold."""

from collections.abc import Callable, Iterator

from app.engine.assist.advice import multiples
from app.engine.assist.draft import Draft, row_at
from app.engine.assist.standing import holds
from app.engine.building.parts import Level
from app.engine.forms.editing import at_as, to_data
from app.engine.forms.model import Data, Model
from app.engine.items.panel.entry import Panel
from app.engine.project.anchored_wall import AnchoredWall
from app.engine.project.checker import try_out
from app.engine.project.edits import origin, unused_name
from app.engine.project.item_result import ItemResult
from app.engine.project.wall_result import WallResult
from app.engine.units.display import as_typed, show
from app.engine.units.kinds import ANGLE, INCH, SPAN, Units

STEPS: dict[Units, float] = {"SI": 50.0, "US": 2 * INCH}  # of a height
_CLEAR = 200.0  # mm from the roof and from the top
_AGAINST_LIFT: tuple[Data, ...] = ({"angle": "30°"}, {"held_down": True})


def panel_of(result: ItemResult) -> Panel:
    return at_as(result.item, (), Panel)


def roof_of(wall: WallResult) -> Level | None:
    """The floor or roof that a parapet stands on; None if the wall has no parapet, or a floor above holds nothing."""
    fabric = wall.wall
    held = [level for level in fabric.levels if fabric.is_held_at(level) and not level.brace]
    if not (held and fabric.top == "flat" and wall.panels and panel_of(wall.panels[-1]).is_cantilever):
        return None
    return None if fabric.unheld_levels() else max(held, key=lambda level: level.height)


def brace_of(wall: WallResult, roof: Level) -> Level | None:
    braces = (level for level in wall.wall.levels if level.brace and level.height > roof.height)
    return max(braces, key=lambda level: level.height, default=None)


def above(wall: WallResult, roof: Level) -> list[ItemResult]:
    return [panel for panel in wall.panels if panel_of(panel).foot >= roof.height]


def braced(draft: Draft, index: int, tick: Callable[[], None]) -> Draft | None:
    """With the lowest brace, from half-way up, at which the parapet holds. One that it has is moved.

    A new brace has a row that is yet to be designed.
    """
    wall = draft.wall(index)
    if (roof := roof_of(wall)) is None:
        return None
    brace = brace_of(wall, roof)
    if brace and not wall.wall.anchorages_at(brace):
        return None  # anchors that are there already cannot be moved
    for height in _heights(draft, wall, roof, tick):
        typed = as_typed(height, SPAN, draft.project.units)
        trial = _moved(draft, index, brace, typed) if brace else _added(draft, index, typed)
        if not trial.wall(index).problems and holds(above(trial.wall(index), roof)):
            return trial if brace else unlifted(trial, index)
    return None


def _heights(draft: Draft, wall: WallResult, roof: Level, tick: Callable[[], None]) -> Iterator[float]:
    """Those at which the part above would hold. Over half-way up come first."""
    parapet, top, step = wall.panels[-1], wall.wall.outline.peak, STEPS[draft.project.units]
    rises = multiples(step, _CLEAR, top - roof.height - _CLEAR / 2)
    for rise in sorted(rises, key=lambda rise: (rise < (top - roof.height) / 2, abs(2 * rise - top + roof.height))):
        tick()
        height = roof.height + rise
        if holds(try_out(draft.project, parapet, {("foot",): f"{height} mm", ("height",): f"{top - height} mm"})):
            yield height


def _moved(draft: Draft, index: int, brace: Level, height: str) -> Draft:
    wall = draft.wall(index).wall
    path = ("walls", index, "levels", wall.levels.index(brace), "height")
    return draft.edited(origin(wall, path, alone=True).changes(height))


def _added(draft: Draft, index: int, height: str) -> Draft:
    building = draft.project.building
    name = unused_name("Parapet brace", (*draft.wall(index).wall.levels, *(building.levels if building else ())))
    level = {"name": name, "height": height, "brace": {"angle": "45°"}}
    with_level = draft.edited({("walls", index, "levels", len(draft.project.walls[index].levels)): level})
    return with_level.adding(index, "rows", row_at(draft, index, Level.model_validate(level)))


def is_lifted(row: ItemResult) -> bool:
    return any(found.check.id == "uplift" and found.verdict == "fail" for found in row.checks)


def strutted(draft: Draft, row: ItemResult) -> Iterator[Draft]:
    """With struts that do not lift the courses above this row: flatter ones, or else posts."""
    wall = draft.wall(int(row.path[1])).wall
    level = wall.level(at_as(row.item, ("level",), str))
    assert level is not None
    path = (*row.path[:2], "levels", wall.levels.index(level), "brace")
    for change in _AGAINST_LIFT:
        struts = {**to_data(at_as(level, ("brace",), Model)), **change}
        trial = draft.edited(origin(wall, path, alone=True).changes(struts))
        if (after := trial.result.item(row.path)) and not is_lifted(after):
            yield trial


def unlifted(draft: Draft, index: int) -> Draft:
    """With the first such struts at each brace that needs them."""
    for row in filter(is_lifted, draft.wall(index).items):
        draft = next(strutted(draft, row), draft)
    return draft


def brace_words(wall: AnchoredWall, level: Level, units: Units) -> str:
    """Where a brace stands, and its struts."""
    assert level.brace is not None
    below = (other for other in wall.levels if other.height < level.height and not other.brace)
    roof = max(below, key=lambda other: other.height, default=None)
    rise = show(level.height - (roof.height if roof else 0.0), SPAN, units)
    posts = ", held down by posts" if level.brace.held_down else ""
    below_it = f"“{roof.name}”" if roof else "the base"
    return f"{rise} above {below_it}, with struts at {show(level.brace.angle, ANGLE, units)}{posts}"
