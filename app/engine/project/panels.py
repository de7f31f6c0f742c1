"""Divides a wall into panels, by its supports."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from app.engine.forms.fields import Quantity
from app.engine.forms.placeholders import placeholders_in
from app.engine.forms.reading import LONGEST_TEXT
from app.engine.items.field.entry import Field
from app.engine.items.panel.entry import Panel
from app.engine.items.panel.inputs import Storey
from app.engine.project.anchored_wall import AnchoredWall
from app.engine.project.check_result import SEVERITY
from app.engine.project.item_result import ItemResult

_NEAR = 1.0  # mm
_HOPELESS = 1e6  # a utilisation
_LOWEST_STOREY = 2000.0  # mm: less than this, up to an anchored top, is a parapet


def _marks(wall: AnchoredWall) -> dict[float, str]:
    """The supports, by height, each with its name."""
    named = {float(level.height): level.name for level in wall.levels if wall.is_held_at(level)}
    marks = {0.0: "Base", **dict(sorted(named.items()))}
    if wall.is_held_at_top and wall.outline.peak > max(marks) + _NEAR:
        marks[wall.outline.peak] = "verge" if wall.top != "flat" else "top"
    return marks


def _storeys(wall: AnchoredWall, heights: Sequence[float], in_building: int | None) -> list[Storey]:
    """What each span is, for the limits on slenderness."""
    is_floor = {float(level.height): not level.brace for level in wall.levels}
    are_storeys = [
        head <= wall.outline.eaves + _NEAR and is_floor.get(head, head - foot >= _LOWEST_STOREY)
        for foot, head in pairwise(heights)
    ]
    count = sum(are_storeys)
    if (in_building or 0) > count or any(getattr(case, "base_height", None) for case in wall.load):
        return ["none"] * len(are_storeys)
    middle: list[Storey] = ["other"]
    names: list[Storey] = ["only"] if count == 1 else ["first", *middle * (count - 2), "top"]
    each = iter(names)
    return [next(each) if is_storey else "none" for is_storey in are_storeys]


def _holds(field: ItemResult) -> bool:
    """It passes, or waits only for its wall's example figures, as the panel then does too."""
    waiting = {found.check.id for found in field.checks if found.is_open}
    return field.verdict == "pass" or (waiting == {"placeholders"} and not any(placeholders_in(field.item)))


def _tying(items: Sequence[ItemResult], wall: AnchoredWall, foot: float, head: float) -> Field | None:
    """A field that passes and covers the panel."""
    left, right = wall.outline.span(foot) or (0.0, 0.0)
    for found in items:
        if isinstance(found.item, Field) and _holds(found):
            zone = found.item.zone.rect if found.item.zone else None
            if zone is None or max(zone.left - left, right - zone.right, zone.bottom - foot, head - zone.top) < _NEAR:
                return found.item
    return None


def _panel(
    wall: AnchoredWall, items: Sequence[ItemResult], name: str, foot: float, head: float, **kind: object
) -> Panel:
    is_cantilever = bool(kind.get("is_cantilever"))
    strengthening = [found for found in items if found.item.strengthens(wall, foot, head, is_cantilever)]
    if strengthening:
        found = max(strengthening, key=lambda found: (SEVERITY[found.verdict], found.utilisation or 0.0))
        used = found.utilisation if found.utilisation is not None and 0 <= found.utilisation < _HOPELESS else None
        verdict = "pass" if found.verdict == "by_others" else found.verdict
        kind |= {"strengthened_by": found.name, "its_verdict": verdict, "its_utilisation": used}
    sizes = {"foot": Quantity(foot), "height": Quantity(head - foot)}
    if ties := _tying(items, wall, foot, head):
        kind |= {"tied_by": ties.name, "is_veneer": getattr(ties.anchor, "studs", None) is not None}
    return Panel.model_validate({"name": name[:LONGEST_TEXT], **sizes, **kind})


def _all_panels(wall: AnchoredWall, items: Sequence[ItemResult], storeys: int | None) -> Iterator[Panel]:
    marks, peak = _marks(wall), wall.outline.peak
    heights = list(marks)
    for (foot, head), storey in zip(pairwise(heights), _storeys(wall, heights, storeys), strict=True):
        yield _panel(wall, items, f"{marks[foot]} to {marks[head]}", foot, head, storey=storey)
    if len(heights) > 1 and peak > heights[-1] + _NEAR:
        is_braced = any(level.brace and level.height == heights[-1] for level in wall.levels)
        name = "Parapet" if wall.top == "flat" else "Gable"
        if is_braced or wall.unheld_levels():
            name = f"{name if is_braced else 'Wall'} above {marks[heights[-1]]}"
        yield _panel(wall, items, name, heights[-1], peak, is_cantilever=True)


def panels_of(wall: AnchoredWall, items: Sequence[ItemResult], storeys: int | None) -> list[Panel]:
    """From the base up. `items` are the wall's results, and `storeys` the building's, if they are known."""
    if not (wall.must_stand and any(case.acts_on_face for case in wall.load)):
        return []
    panels = []
    for panel in _all_panels(wall, items, storeys):
        plain = [leaf.is_unreinforced for leaf in panel.leaves(wall)]
        if all(plain) or (any(plain) and not panel.is_tied(wall)):
            panels.append(panel)
    return panels
