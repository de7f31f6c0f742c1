"""What would make a panel pass. Each remedy is designed, and the whole wall is checked with it."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from app.engine.assist.advice import multiples
from app.engine.assist.bracing import STEPS, brace_of, brace_words, braced, panel_of, roof_of
from app.engine.assist.choosing import best_of, chosen, trials_for
from app.engine.assist.draft import Draft, bare_levels, lacks_verge, row_at, ties, worsened
from app.engine.assist.products import Brief, product_of
from app.engine.assist.standing import holds
from app.engine.assist.wording import joined
from app.engine.forms.editing import at_as
from app.engine.forms.problems import InputError
from app.engine.model.base import cavities
from app.engine.project.checker import try_out
from app.engine.project.item_result import ItemResult
from app.engine.project.starters import new_item
from app.engine.records import record
from app.engine.units.display import as_typed, show
from app.engine.units.kinds import LENGTH, SPAN

BARS = "cintec"  # the system whose maker supplies post-tensioning and pipe anchors
_CLOSEST_PIPES = 3  # diameters: any closer, and coring would leave little wall between them
_LARGER_PIPE = {"diameter": "4.5 in", "thickness": "0.22 in"}


class Remedy(NamedTuple):
    label: str
    words: str
    draft: Draft


@record
class Remedies:
    """For one panel of a draft. Each kind gives its tries, the least first, whether they are enough or not."""

    draft: Draft
    result: ItemResult
    brief: Brief
    tick: Callable[[], None]

    @property
    def index(self) -> int:
        return int(self.result.path[1])

    def in_its_place(self, draft: Draft) -> list[ItemResult]:
        """The panels that another draft has where this one stands. One that is strengthened is its item."""
        panel, wall = panel_of(self.result), draft.wall(self.index)
        own = [p for p in wall.panels if panel_of(p).foot < panel.head - 1 and panel_of(p).head > panel.foot + 1]
        return [next((item for item in wall.items if item.name == panel_of(p).strengthened_by), p) for p in own]

    def is_enough(self, draft: Draft) -> bool:
        is_harmless = not any(
            any(worsened(*pair)) for pair in zip(self.draft.result.walls, draft.result.walls, strict=True)
        )
        return is_harmless and not draft.wall(self.index).problems and holds(self.in_its_place(draft))

    def enough(self, *kinds: Callable[[], Iterator[Remedy]]) -> Iterator[Remedy]:
        """The least of each kind that makes the panel hold, and nothing else worse."""
        for kind in kinds:
            try:
                found = next((remedy for remedy in kind() if self.is_enough(remedy.draft)), None)
            except InputError:
                continue  # the wall has no room for this kind
            if found:
                yield found

    def singly(self) -> Iterator[Remedy]:
        return self.enough(self.floors, self.verge, self.ties, self.brace, self.tension, self.pipes, self.lowering)

    def in_pairs(self) -> Iterator[Remedy]:
        """A support or ties, and then what the one panel that is still short needs."""
        for kind in (self.floors, self.verge, self.ties):
            try:
                tries = list(kind())
            except InputError:
                continue
            for first in tries[-1:]:
                short = [part for part in self.in_its_place(first.draft) if not holds([part])]
                if len(short) == 1 and short[0] in first.draft.wall(self.index).panels:
                    for second in Remedies(first.draft, short[0], self.brief, self.tick).singly():
                        if self.is_enough(second.draft):
                            yield Remedy(second.label, joined([first.words, second.words]), second.draft)

    def _designed(self, draft: Draft | None) -> Draft | None:
        """With a design for each new item, and for each that no longer holds; None if one has none."""
        if draft is None:
            return None
        new = draft.new_items(self.index, self.draft)
        wall = draft.wall(self.index)
        harmed = [item for item in worsened(self.draft.wall(self.index), wall) if item in wall.items]
        options = {}
        for item in (*new, *harmed):
            best = best_of(draft.project, trials_for(draft, item, self.brief, self.tick, item in new))
            options[item.path] = [trial for trial in best if trial.holds]
        if not all(options.values()):
            return None
        draft = chosen(draft, options, self.tick)
        return draft if holds(draft.new_items(self.index, self.draft)) else None

    def _offer(self, label: str, words: str, draft: Draft | None) -> Iterator[Remedy]:
        if designed := self._designed(draft):
            units, old = designed.project.units, {item.path: item.item for item in self.draft.wall(self.index).items}
            items = designed.wall(self.index).items
            parts = dict.fromkeys(
                f"{product_of(item)} at {show(item.variables[0].value, LENGTH, units)}"
                for item in designed.new_items(self.index, self.draft)
            )
            words += f" ({'; '.join(parts)})" if parts else ""
            mended = [f"Redesign “{item.name}”" for item in items if old.get(item.path, item.item) != item.item]
            yield Remedy(label, joined([words, *mended]), designed)

    def floors(self) -> Iterator[Remedy]:
        panel, wall = panel_of(self.result), self.draft.wall(self.index).wall
        within = [level for level in bare_levels(wall) if panel.foot < level.height <= panel.head]
        for levels in (*([level] for level in within if len(within) > 1), *([within] if within else ())):
            draft = self.draft.adding(self.index, "rows", *(row_at(self.draft, self.index, at) for at in levels))
            if levels is within or holds(self.in_its_place(draft)):
                names = " and ".join(f"“{level.name}”" for level in levels)
                yield from self._offer("Anchors", f"Anchor the wall at {names}", draft)

    def verge(self) -> Iterator[Remedy]:
        if panel_of(self.result).is_cantilever and lacks_verge(self.draft.wall(self.index).wall):
            draft = self.draft.adding(self.index, "rows", row_at(self.draft, self.index, None))
            yield from self._offer("Verge", "Add a row along the verge", draft)

    def ties(self) -> Iterator[Remedy]:
        panel, wall = panel_of(self.result), self.draft.wall(self.index).wall
        leaves = panel.leaves(wall)
        is_apart = cavities(leaves) or not all(leaf.bonded for leaf in leaves)
        if len(leaves) > 1 and is_apart and not (panel.is_tied(wall) or wall.leaves_are_tied):
            draft = self.draft.adding(self.index, "fields", ties(self.draft, self.index))
            yield from self._offer("Ties", "Tie the leaves together", draft)

    def brace(self) -> Iterator[Remedy]:
        wall = self.draft.wall(self.index)
        roof = roof_of(wall)
        if roof and panel_of(self.result).foot >= roof.height and (draft := braced(self.draft, self.index, self.tick)):
            verb = "Move the brace to" if brace_of(wall, roof) else "Brace it"
            level = brace_of(draft.wall(self.index), roof)
            assert level is not None
            where = brace_words(draft.wall(self.index).wall, level, draft.project.units)
            yield from self._offer("Brace", f"{verb} {where}", draft)

    def _bars(self, key: str, height: float, words: str, *sizes: dict[str, str]) -> Iterator[Remedy]:
        wall = self.draft.wall(self.index).wall
        level = next((level for level in wall.levels if abs(level.height - height) < 1 and not level.brace), None)
        if level and BARS not in self.brief.barred:
            data = {**new_item(wall, key, self.draft.project.units), "level": level.name}
            for size in sizes:
                yield from self._offer(data["name"], words, self.draft.adding(self.index, key, data | size))

    def tension(self) -> Iterator[Remedy]:
        if panel_of(self.result).is_cantilever and not self.draft.wall(self.index).wall.unheld_levels():
            yield from self._bars("post_tensioning", panel_of(self.result).foot, "Post-tension it", {})

    def pipes(self) -> Iterator[Remedy]:
        if self.brief.has_pipes and not panel_of(self.result).is_cantilever:
            head = panel_of(self.result).head
            for remedy in self._bars("pipe_anchors", head, "Add pipe anchors", {}, _LARGER_PIPE):
                pipes = remedy.draft.project.walls[self.index].pipe_anchors[-1]
                if at_as(pipes, ("spacing",), float) >= _CLOSEST_PIPES * at_as(pipes, ("diameter",), float):
                    yield remedy

    def lowering(self) -> Iterator[Remedy]:
        panel, project = panel_of(self.result), self.draft.project
        if not (panel.is_cantilever and roof_of(self.draft.wall(self.index))):
            return
        step = STEPS[project.units]
        for height in reversed(multiples(step, step, panel.height - 1)):
            self.tick()
            if holds(try_out(project, self.result, {("height",): f"{height} mm"})):
                top = as_typed(panel.foot + height, SPAN, project.units)
                drop, left = (show(size, SPAN, project.units) for size in (panel.height - height, height))
                draft = self.draft.edited({("walls", self.index, "height"): top})
                yield Remedy("Height", f"Lower the parapet by {drop}, to {left}", draft)
