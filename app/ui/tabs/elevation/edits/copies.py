"""Copies of a wall's parts, and where they go when they are pasted or repeated."""

import json
from collections.abc import Iterable, Iterator, Sequence

from PySide6.QtGui import QGuiApplication

from app.engine.building.parts import Level, Opening
from app.engine.drawing.shapes import Point
from app.engine.forms.editing import Changes, at_as, to_data
from app.engine.forms.model import Data, Model
from app.engine.forms.names import same_name
from app.engine.forms.problems import refusal
from app.engine.layout.outline import Rect
from app.engine.paths import Path
from app.engine.project.anchored_wall import AnchoredWall
from app.engine.project.edits import edit_project
from app.engine.project.project import Project
from app.engine.units.kinds import Units
from app.ui.tabs.drafting.snapping import X, Y, rounded, written
from app.ui.tabs.elevation.edits.additions import all_added, free_height, free_shift
from app.ui.tabs.elevation.edits.parts import around, list_of, wall_at

Copy = tuple[str, Data]  # the wall's list that it belongs in, and its data
_HEADING = "Pattress parts\n"


def copies_of(project: Project, paths: Iterable[Path]) -> list[Copy]:
    return [
        (list_of(path), to_data(at_as(project, path, Model)))
        for path in sorted(paths, key=lambda p: (list_of(p), p[3]))
    ]


def to_clipboard(copies: Sequence[Copy]) -> None:
    """As text: a QMimeData made in Python and left on the clipboard crashes the process as it exits."""
    QGuiApplication.clipboard().setText(_HEADING + json.dumps(copies))


def from_clipboard() -> list[Copy]:
    text = QGuiApplication.clipboard().text()
    known = ("openings", "levels", *AnchoredWall.item_keys())
    try:
        listed = json.loads(text.removeprefix(_HEADING)) if text.startswith(_HEADING) else []
        return [(key, data) for key, data in listed if key in known and isinstance(data, dict)]
    except (ValueError, TypeError, RecursionError):
        return []


def _box(copy: Copy) -> Data | None:
    box = copy[1] if copy[0] == "openings" else copy[1].get("zone")
    return box if isinstance(box, dict) else None


def _rects(copies: Iterable[Copy]) -> list[Rect]:
    return [Opening.model_validate(box).rect for copy in copies if (box := _box(copy))]


def _moved(copy: Copy, dx: float, dy: float, units: Units) -> Copy:
    box = _box(copy)
    if box is None:
        return copy
    rect = Opening.model_validate(box).rect
    moves = {"x": (rect.left, dx), "sill": (rect.bottom, dy)}
    box = box | {key: written(start + by, units) for key, (start, by) in moves.items() if by}
    return copy[0], box if copy[0] == "openings" else {**copy[1], "zone": box}


def _shift(wall: AnchoredWall, copies: Sequence[Copy], units: Units, centre: Point | None) -> Point:
    rects = _rects(copies)
    if not rects:
        return 0.0, 0.0
    whole = around(rects)
    if centre:
        dx, dy = centre[X] - (whole.left + whole.right) / 2, centre[Y] - (whole.bottom + whole.top) / 2
        return max(rounded(dx, units), -whole.left), max(rounded(dy, units), -whole.bottom)
    openings = _rects(copy for copy in copies if copy[0] == "openings")
    if not openings:
        taken = any(zone.rect in rects for _, item in wall.items() if (zone := getattr(item, "zone", None)))
        return (whole.right - whole.left if taken and 2 * whole.right - whole.left <= wall.length else 0.0), 0.0
    floors = sorted({0.0, *(float(level.height) for level in wall.levels)})
    own = max(floor for floor in floors if floor <= whole.bottom)
    for dy in sorted((floor - own for floor in floors), key=lambda dy: (dy < 0, abs(dy))):
        lifted = [rect._replace(bottom=rect.bottom + dy, top=rect.top + dy) for rect in openings]
        if (along := free_shift(wall, lifted, units)) is not None:
            return along, dy
    raise refusal(
        (), "The wall has no free room for that. Copy it, right-click where it should go, and paste it there."
    )


def _level_for(wall: AnchoredWall, name: str) -> str:
    """For a copied row: the level of that name if it has no row, or else any that has none."""
    bare = [level for level in wall.levels if not wall.is_held_at(level)]
    ranked = sorted(wall.levels, key=lambda level: (level not in bare, not same_name(level.name, name)))
    if not ranked:
        raise refusal((), "A row holds the wall at a level. Add a level first.")
    return ranked[0].name


def pasted(
    project: Project, wall_path: Path, copies: Sequence[Copy], centre: Point | None = None, level: Level | None = None
) -> Changes:
    """Each goes where it was if there is room, or else nearby. `centre` is for openings, and `level` for rows."""
    units, changes = project.units, dict[Path, object]()
    dx, dy = _shift(wall_at(project, wall_path), copies, units, centre)
    for copy in copies:
        wall = wall_at(project, wall_path)
        key, data = _moved(copy, dx, dy, units)
        if key == "levels":
            height = Level.model_validate(data).height
            if height > wall.outline.peak or any(abs(other.height - height) < 1 for other in wall.levels):
                data = {**data, "height": written(free_height(wall, units), units)}
        elif key == "rows":
            data = {**data, "level": level.name if level else _level_for(wall, str(data.get("level")))}
        change = all_added(project, wall_path, [(key, data)])
        changes |= change
        project = edit_project(project, change)
    return changes


def repeated(project: Project, wall_path: Path, copies: Sequence[Copy], count: int, centres: float) -> Changes:
    """`count` more of each, along the wall; to the left if `centres` is negative."""

    def each() -> Iterator[Copy]:
        for number in range(1, count + 1):
            yield from (_moved(copy, number * centres, 0.0, project.units) for copy in copies)

    if around(_rects(copies)).left + count * centres < -1e-6:
        raise refusal((), "The copies run past the wall's left end. Ask for fewer, or set them closer.")
    return all_added(project, wall_path, each())
