"""When the assistant has something to offer. The window asks this at every edit, and loads the rest only if so."""

from app.engine.assist.standing import holds
from app.engine.forms.editing import at
from app.engine.project.item_result import ItemResult
from app.engine.project.wall_result import WallResult
from app.engine.systems.table import SYSTEMS


def use_of(result: ItemResult) -> str:
    return result.item.noun.lower()


def can_compare(result: ItemResult | None) -> bool:
    """True for an item of a wall that takes an anchor system and has a spacing."""
    return bool(result and result.context.owner and any(use_of(result) in system.uses for system in SYSTEMS.values()))


def wants_proposals(result: ItemResult) -> bool:
    """It fails, or lacks data that another design might do without."""
    is_own = not (result.problems or at(result.item, ("strengthened_by",)))
    return is_own and result.verdict in ("fail", "incomplete") and not holds([result])


def can_design(wall: WallResult) -> bool:
    return wall.verdict != "pass" and not (wall.problems or wall.item_problems)


def needs_design(wall: WallResult) -> bool:
    """An item of it fails, or it is not held."""
    is_unheld = any(found.check.id == "held" and found.is_open for found in wall.checks) and wall.wall.levels
    return can_design(wall) and bool(is_unheld or any(item.verdict == "fail" for item in wall.items))
