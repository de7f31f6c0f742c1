"""The first draft of a whole job: adds the anchors that its walls lack, and mends those that fail."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import filterfalse
from typing import NamedTuple

from app.engine.assist.bracing import above, brace_of, braced, panel_of, roof_of, unlifted
from app.engine.assist.choosing import best_of, chosen, trials_for
from app.engine.assist.draft import Draft, bare_levels, lacks_verge, row_at, ties, worsened
from app.engine.assist.offers import can_design
from app.engine.assist.products import Brief, why_none
from app.engine.assist.remedies import Remedies
from app.engine.assist.search import Progress, Trial
from app.engine.assist.standing import holds, obstacle
from app.engine.assist.verges import is_verge
from app.engine.forms.editing import Changes
from app.engine.items.field.entry import Field
from app.engine.paths import Path
from app.engine.project.check_result import SEVERITY
from app.engine.project.item_result import ItemResult
from app.engine.project.project import Project
from app.engine.project.result import Result
from app.engine.project.wall_result import WallResult
from app.engine.records import record

_MOST_ROUNDS = 6  # each item bears on its neighbours, so a wall is gone over until nothing changes
_ALONE = "It would also carry the load of a row that has no design. "
_TIES, _BRACE, _VERGE = "ties across the cavity", "a brace", "a row along the verge"


class Blocked(NamedTuple):
    wall: str
    what: str  # "a row at “Roof”"
    why: str


@record
class Design:
    before: Result
    after: Result
    changes: Changes  # by path from the project; empty if there is nothing to change
    blocked: tuple[Blocked, ...]


def design(project: Project, brief: Brief | None = None, progress: Progress | None = None) -> Design:
    """It enters no fact about the building and makes no statement. No item that was there ends with a worse verdict."""
    start = draft = Draft.of(project)
    walls = [index for index, wall in enumerate(start.result.walls) if can_design(wall)]
    designer = _Designer(brief or Brief(), progress, len(walls) + 1)
    for _ in range(_MOST_ROUNDS):
        earlier, draft = draft, designer.round(draft, walls)
        changed = {path[1] for path in draft.changes_from(earlier.project)}
        walls = [index for index in walls if index in changed and can_design(draft.wall(index))]
        if not walls:
            break
    for index, wall in enumerate(start.result.walls):
        if harm := _harm(wall, draft.wall(index)):
            designer.blocked[index] = {
                "the wall": f"It is left as it was, since new anchors would make it worse. {harm}"
            }
            draft = draft.edited({("walls", index): project.walls[index]})
    blocked = (
        Blocked(project.walls[index].name, *entry) for index, own in designer.blocked.items() for entry in own.items()
    )
    return Design(start.result, draft.result, draft.changes_from(project), tuple(blocked))


def _harm(before: WallResult, after: WallResult) -> str:
    """A wall that had no panels may turn out to have one that fails: that is a finding, and no harm."""
    parts = list(worsened(before, after))
    old = {item.name for item in before.items}
    parts += [item for item in after.items if item.name not in old and (item.problems or item.verdict == "fail")]
    if before.panels and SEVERITY[after.verdict] > SEVERITY[before.verdict]:
        parts += [panel for panel in after.panels if panel.verdict == "fail"]
    return f"“{parts[0].name}”: {obstacle(parts[:1])}" if parts else ""


@dataclass
class _Designer:
    brief: Brief
    progress: Progress | None
    total: int
    done: int = 0
    blocked: dict[int, dict[str, str]] = field(default_factory=dict)  # for each wall: what has no design, and why

    def tick(self) -> None:
        if self.progress:
            self.progress(min(self.done, self.total - 1), self.total)

    def round(self, start: Draft, walls: list[int]) -> Draft:
        """Verges come after the rows that they meet. A wall whose verge has no design starts again without one."""
        self.blocked |= {index: {} for index in walls}
        draft, options, again = self._below_verges(start, walls), dict[Path, list[Trial]](), []
        for index in walls:
            new = {item.path: _VERGE for item in draft.new_items(index, start)}
            options |= self._options(draft, filter(is_verge, draft.wall(index).items), new)
            if _VERGE in self.blocked[index]:
                self.blocked[index] = {_VERGE: self.blocked[index][_VERGE]}
                again.append(index)
        draft = chosen(draft, options, self.tick)
        draft = self._below_verges(draft.edited({("walls", n): start.project.walls[n] for n in again}), again)
        for index in walls:
            draft = self._strengthened(draft, index)
        return draft

    def _below_verges(self, draft: Draft, walls: list[int]) -> Draft:
        """What has no design is left out, and since its neighbours then carry more, the rest is designed again."""
        options: dict[Path, list[Trial]] = {}
        for index in walls:
            while True:
                framed, new = self._framed(draft, index)
                found = self._options(framed, filterfalse(is_verge, framed.wall(index).items), new)
                if not self.blocked[index].keys() & new.values():
                    break
            draft, options, self.done = framed, options | found, self.done + 1
        return chosen(draft, options, self.tick)

    def _options(self, draft: Draft, items: Iterable[ItemResult], new: dict[Path, str]) -> dict[Path, list[Trial]]:
        """The designs for each of these that needs one."""
        options, lost = {}, dict[str, str]()
        for item in items:
            blocked = self.blocked[int(item.path[1])]
            blocked.pop(what := new.get(item.path, f"“{item.name}”"), None)
            if item.path in new or (item.verdict != "pass" and not holds([item])):
                trials = trials_for(draft, item, self.brief, self.tick, item.path in new)
                if best := best_of(draft.project, trials, None if item.path in new else item):
                    options[item.path] = best
                elif item.path in new or item.verdict == "fail":
                    is_alone = item.problems or not any(other.startswith("a row") for other in blocked.keys() - lost)
                    lost[what] = blocked[what] = ("" if is_alone else _ALONE) + why_none(trials)
        return options

    def _framed(self, start: Draft, index: int) -> tuple[Draft, dict[Path, str]]:
        """With its new items in place, yet to be designed; and what each of those is."""
        self.tick()
        wall, new, left_out = start.wall(index).wall, dict[Path, str](), self.blocked[index]
        if not (wall.must_stand and any(case.acts_on_face for case in wall.load)):
            return start, new
        places = {f"a row at “{level.name}”": level for level in bare_levels(wall)}
        wanted = {**places, **({_VERGE: None} if lacks_verge(wall) else {})}
        rows = {what: row_at(start, index, level) for what, level in wanted.items() if what not in left_out}
        draft = start.adding(index, "rows", *rows.values())
        new |= zip((item.path for item in draft.new_items(index, start)), rows, strict=True)
        if _TIES not in left_out and any(map(_is_untied, draft.wall(index).items)):
            draft = self._tied(draft, index)
        roof = roof_of(draft.wall(index))
        if _BRACE not in left_out and roof and not brace_of(draft.wall(index), roof):
            is_failing = any(map(_is_failing, above(draft.wall(index), roof)))
            if is_failing and (with_brace := braced(draft, index, self.tick)):
                new[with_brace.new_items(index, draft)[0].path] = _BRACE
                draft = with_brace
        return unlifted(draft, index), new

    def _tied(self, draft: Draft, index: int) -> Draft:
        """Ties are designed at once, since whether a parapet needs a brace depends on them."""
        tied = draft.adding(index, "fields", ties(draft, index))
        trials = trials_for(tied, item := tied.new_items(index, draft)[0], self.brief, self.tick, is_new=True)
        if best := best_of(tied.project, trials):
            return chosen(tied, {item.path: best}, self.tick)
        self.blocked[index][_TIES] = why_none(trials)
        return draft

    def _strengthened(self, draft: Draft, index: int) -> Draft:
        """With a remedy for each panel that still fails, once the wall's anchors are settled."""
        for name in [panel.name for panel in draft.wall(index).panels]:
            wall = draft.wall(index)
            panel = next((panel for panel in wall.panels if panel.name == name and _is_failing(panel)), None)
            if panel is None or any(_may_yet_help(wall, panel)):
                continue
            remedies = Remedies(draft, panel, self.brief, self.tick)
            found = next(remedies.enough(remedies.ties, remedies.brace, remedies.tension, remedies.pipes), None)
            draft = found.draft if found else draft
        return draft


def _is_untied(item: ItemResult) -> bool:
    return any(found.check.id == "leaves_held" and found.is_open for found in item.checks)


def _is_failing(panel: ItemResult) -> bool:
    return panel.verdict == "fail" and not panel_of(panel).strengthened_by


def _may_yet_help(wall: WallResult, panel: ItemResult) -> Iterator[bool]:
    """Bars are no answer to a panel that only waits for its ties to pass, or for a row."""
    own = panel_of(panel)
    yield not own.tied_by and any(isinstance(item.item, Field) and item.verdict != "pass" for item in wall.items)
    yield any(own.foot < level.height < own.head for level in bare_levels(wall.wall))
