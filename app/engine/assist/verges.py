"""A verge row and a level row meet at the eaves, so neither can be designed alone."""

from collections.abc import Iterator

from app.engine.forms.editing import Changes, at
from app.engine.items.row.entry import Row
from app.engine.project.anchored_wall import AnchoredWall
from app.engine.project.checker import check_item
from app.engine.project.item_result import ItemResult
from app.engine.records import replace
from app.engine.units.display import as_typed
from app.engine.units.kinds import INCH, SPAN

_REACH = 600.0  # mm below the eaves: a lower row is clear of the verge
_GAPS = (60.0, 200.0)  # mm above the eaves


def is_verge(result: ItemResult) -> bool:
    return bool(at(result.item, ("along",)))


def _rows_met(result: ItemResult) -> list[int]:
    wall = result.context.owner
    if not (isinstance(wall, AnchoredWall) and isinstance(result.item, Row) and wall.has_verge):
        return []
    levels = (wall.level(row.level) for row in wall.rows)
    kinds = [None if level and level.height < wall.height - _REACH else level is None for level in levels]
    own = kinds[int(result.path[3])]
    return [index for index, kind in enumerate(kinds) if None not in (own, kind) and kind != own]


def rows_met(result: ItemResult, as_tried: bool = True) -> list[ItemResult]:
    """The rows that it meets, checked beside it as it is tried, or else as its wall has it."""
    wall, met = result.context.owner, _rows_met(result)
    if not (met and isinstance(wall, AnchoredWall)):
        return []
    place = int(result.path[3])
    rows = (*wall.rows[:place], result.item, *wall.rows[place + 1 :]) if as_tried else wall.rows
    context = replace(result.context, owner=wall.model_copy(update={"rows": rows}), linked=frozenset())
    return [check_item((*result.path[:3], index), wall.rows[index], context) for index in met]


def trimmed(result: ItemResult) -> Iterator[Changes]:
    """A verge row without the anchors that would crowd the row at the eaves."""
    placed, units = result.evaluation.placement, result.context.units
    if placed is None or not (is_verge(result) and _rows_met(result)):
        return
    count, step = len(placed.x), 5.0 if units == "SI" else INCH / 4
    for gap in _GAPS:
        kept = placed.x[placed.y > result.context.wall.height + gap]
        if 0 < len(kept) < count:
            count = len(kept)
            yield {("positions",): [as_typed(round(x / step) * step, SPAN, units) for x in kept.tolist()]}
