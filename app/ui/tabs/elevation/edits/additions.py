"""The changes that add a part to a wall. Each raises InputError to say why it cannot."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from app.engine.building.parts import Level
from app.engine.forms.editing import Changes, to_data
from app.engine.forms.model import Data
from app.engine.forms.problems import refusal
from app.engine.items.row.entry import Row
from app.engine.layout.outline import Rect
from app.engine.paths import Path
from app.engine.project import rounding
from app.engine.project.anchored_wall import AnchoredWall
from app.engine.project.edits import addition, edit_project, unused_name
from app.engine.project.project import Project
from app.engine.project.starters import new_item, new_verge_row, with_fixing
from app.engine.records import record
from app.engine.units.kinds import FOOT, Units
from app.ui.tabs.drafting.snapping import rounded, written
from app.ui.tabs.elevation.edits.moves import SMALLEST, box_data
from app.ui.tabs.elevation.edits.parts import around, wall_at

_WINDOW = {"SI": Rect(600.0, 900.0, 1800.0, 2400.0), "US": Rect(2 * FOOT, 3 * FOOT, 6 * FOOT, 8 * FOOT)}
_PIER = {"SI": 600.0, "US": 2 * FOOT}
_LOWEST_PARAPET = 300.0


def all_added(project: Project, wall_path: Path, entries: Iterable[tuple[str, Data]]) -> Changes:
    """Appends each entry to the wall's list of that key, under a name that is free."""
    changes: dict[Path, object] = {}
    for key, data in entries:
        change = addition(project, (*wall_path, key), data)
        changes |= change
        project = edit_project(project, change)
    return changes


def free_shift(wall: AnchoredWall, rects: Sequence[Rect], units: Units) -> float | None:
    """How far along the wall these openings must go to find room: not at all, else right, else left."""
    outline, whole, pier = wall.outline, around(rects), _PIER[units]
    span = outline.span(whole.top)
    if span is None:
        return None
    for gap in (pier, SMALLEST):
        starts = [span[0] + gap, *(other.right + gap for other in outline.openings)]
        starts += [other.left - gap - (whole.right - whole.left) for other in outline.openings]
        for dx in sorted((0.0, *(start - whole.left for start in starts)), key=lambda dx: (dx < 0, abs(dx))):
            margin = gap - 1 if dx else 0.0
            tried = (Rect(r.left + dx - margin, r.bottom, r.right + dx + margin, r.top) for r in rects)
            inside = span[0] <= whole.left + dx and whole.right + dx <= span[1] + 1e-6
            if inside and not any(rect.overlaps(other) for rect in tried for other in outline.openings):
                return dx
    return None


def free_height(wall: AnchoredWall, units: Units) -> float:
    """For another level: the eaves of a wall that has none, or else the middle of the tallest storey."""
    if not wall.levels:
        return float(wall.height)
    marks = sorted({0.0, wall.outline.peak, *(float(level.height) for level in wall.levels)})
    below, above = max(pairwise(marks), key=lambda storey: storey[1] - storey[0])
    return max(SMALLEST, rounded((below + above) / 2, units))


@record
class Additions:
    project: Project
    wall_path: Path

    @property
    def wall(self) -> AnchoredWall:
        return wall_at(self.project, self.wall_path)

    def _added(self, key: str, data: Data) -> Changes:
        return addition(self.project, (*self.wall_path, key), data)

    def usual_opening(self) -> Rect:
        """Like the last one drawn."""
        return self.wall.openings[-1].rect if self.wall.openings else _WINDOW[self.project.units]

    def opening(self, rect: Rect) -> Changes:
        return self._added("openings", box_data(rect, self.project.units))

    def opening_anywhere(self) -> Changes:
        units, window = self.project.units, _WINDOW[self.project.units]
        floors = sorted(float(level.height) for level in self.wall.levels)
        storeys = (window._replace(bottom=window.bottom + z, top=window.top + z) for z in (0.0, *floors))
        for rect in (self.usual_opening(), *storeys):
            if (dx := free_shift(self.wall, [rect], units)) is not None:
                return self.opening(rect._replace(left=rect.left + dx, right=rect.right + dx))
        raise refusal((), "The wall has no room for another window. Drag out a smaller one.")

    def zone(self, rect: Rect) -> Changes:
        starter = new_item(self.wall, "fields", self.project.units)
        return self._added("fields", {**starter, "zone": box_data(rect, self.project.units)})

    def level(self, height: float) -> Changes:
        """It takes the joists of the nearest level that has any. In a plan, a floor is the building's."""
        building = self.project.building if self.wall.plan else None
        levels = building.levels if building else self.wall.levels
        like = min((l for l in levels if l.joists), key=lambda level: abs(level.height - height), default=None)
        joists = {"joists": to_data(like.joists)} if like and like.joists else {}
        rivals = (level for wall in (self.project.walls if building else ()) for level in wall.levels)
        name = unused_name(f"Level {len(self.wall.levels) + 1}", rivals)
        data = {"name": name, "height": written(height, self.project.units), **joists}
        return addition(self.project, ("building", "levels"), data) if building else self._added("levels", data)

    def row(self, level: Level) -> Changes:
        data = {"name": f"{level.name} anchors", **Row.starter_at(self.wall, level)}
        return self._fixed_row(rounding.rounded(Row, data, self.project.units))

    def verge_row(self) -> Changes:
        return self._fixed_row(new_verge_row(self.wall, self.project.units))

    def _fixed_row(self, data: Data) -> Changes:
        return self._added("rows", with_fixing(self.project, self.wall_path, data))

    def parapet_brace(self) -> Changes:
        """A level two thirds of the way up the parapet, and a row at it."""
        wall, units = self.wall, self.project.units
        if any(level.brace for level in wall.levels):
            raise refusal((), "The parapet has a brace already. Drag its level to move it.")
        roof = wall.supports()[-1]
        top = wall.height if wall.height - roof >= _LOWEST_PARAPET else wall.outline.peak
        if not roof:
            raise refusal((), "A brace stands on an anchored roof. Add a row at the roof first.")
        if top - roof < _LOWEST_PARAPET:
            raise refusal((), "There is no parapet to brace. Drag the top of the wall above the roof first.")
        height = written(roof + rounded((top - roof) * 2 / 3, units), units)
        changes = self._added("levels", {"name": "Parapet brace", "height": height, "brace": {}})
        braced = Additions(edit_project(self.project, changes), self.wall_path)
        return {**changes, **braced.row(braced.wall.levels[-1])}
