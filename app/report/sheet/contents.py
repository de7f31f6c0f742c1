"""The walls, items and panels of a result, as the sheet numbers and names them."""

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from app.engine.forms.inputs import Input
from app.engine.project.item_result import ItemResult
from app.engine.project.result import Result
from app.engine.project.wall_result import WallResult
from app.engine.records import cached_property
from app.engine.views.listed_inputs import site_inputs, wall_inputs
from app.engine.views.schedule import Entry, Schedule, schedule
from app.report.sheet import theme
from app.report.sheet.flowables import Judged
from app.report.sheet.text import Text, plain, remark

Part = WallResult | ItemResult
_LAST_FIGURE = re.compile(r"(.* )(\d[\d,.]*\d)\.", re.DOTALL)


class Contents:
    """Wall 2 holds 2.1, 2.2 and so on. Standalone connections count on from the walls."""

    def __init__(self, result: Result, folder: Path | None = None) -> None:
        self.folder = folder  # from which the paths of photos run
        self.left_out: list[str] = []  # photos, and why
        self.result, self.units = result, result.project.units
        self.numbers: dict[Part, str] = {}
        self.chapters: dict[Part, str] = {}  # the bookmark under which each is to be found
        self.wholes: list[Part] = [*result.walls, *result.connections]
        for number, whole in enumerate(self.wholes, 1):
            self.numbers[whole] = str(number)
            if isinstance(whole, WallResult):
                self.numbers |= {part: f"{number}.{n}" for n, part in enumerate((*whole.items, *whole.panels), 1)}
        self.parts = [part for part in self.numbers if isinstance(part, ItemResult)]
        self._places = {part: place for place, part in enumerate(self.numbers)}
        panels = [panel for wall in result.walls for panel in wall.panels]
        kinds: dict[str, Sequence[Part]] = {"items": result.items, "panels": panels, "walls": result.walls}
        self._kinds = {f"All {noun}": set(parts) for noun, parts in kinds.items() if len(parts) > 2}

    @cached_property
    def schedule(self) -> Schedule:
        return schedule(self.result)

    @cached_property
    def entries(self) -> dict[ItemResult, list[Entry]]:
        found: dict[ItemResult, list[Entry]] = {}
        for entry in self.schedule.entries:
            found.setdefault(entry.item, []).append(entry)
        return found

    @cached_property
    def site_inputs(self) -> list[Input]:
        return site_inputs(self.result.project)

    @cached_property
    def inputs(self) -> dict[Part, list[Input]]:
        """Each is listed with one part only: a panel's are its wall's."""
        walls: dict[Part, list[Input]] = {wall: wall_inputs(wall, self.units) for wall in self.result.walls}
        return walls | {item: item.item.inputs(item.context) for item in self.result.items}

    def inputs_behind(self, part: ItemResult) -> Iterator[Input]:
        wall = self.result.wall(part.path)
        yield from (*self.site_inputs, *self.inputs.get(part, ()), *(self.inputs[wall] if wall else ()))

    def title(self, part: Part) -> str:
        wall = part.context.owner if isinstance(part, ItemResult) else None
        return f"{self.numbers[part]}  {f'{wall.name}: ' if wall else ''}{part.name}"

    def listed(self, parts: Iterable[Part]) -> str:
        """Their numbers, or a word for all of a kind."""
        left, words = set(parts), list[str]()
        for word, members in self._kinds.items():
            if len(left) >= len(members) and left >= members:
                left -= members
                words.append(word.lower() if words else word)
        return ", ".join((*words, *(self.numbers[part] for part in sorted(left, key=self._places.__getitem__))))


def gathered(
    contents: Contents, said: Iterable[tuple[Part, str]], type: theme.Type = theme.BODY, run_on: bool = False
) -> list[Text]:
    """Each sentence once, after the parts that it is about. Those that differ only in their last figure are one."""
    about: dict[str, dict[str, list[Part]]] = {}
    for part, words in said:
        start, figure = found.groups() if (found := _LAST_FIGURE.fullmatch(words)) else (words, "")
        if words:
            about.setdefault(start, {}).setdefault(figure, []).append(part)
    entries: dict[tuple[str, str], list[str]] = {}
    for start, figures in about.items():
        (figure, parts), *others = figures.items()
        if others:
            figure = "; ".join(f"{figure} for {contents.listed(parts)}" for figure, parts in figures.items())
        where = "" if others or len(contents.numbers) == 1 else f"{contents.listed(parts)}: "
        entries.setdefault((where, "" if run_on else start), []).append(start + f"{figure}." * bool(figure))
    bold = type._replace(bold=True)
    return [plain(where, bold) + remark(" ".join(sentences), type) for (where, _), sentences in entries.items()]


def judged(part: Part, size: float = 8.5) -> Judged:
    return Judged(part.verdict, "NOT CHECKED" if part.problems else "", size)


def deciding_checks(part: Part) -> str:
    """The governing check, and any other that keeps it from passing although its utilisation may be low.

    For a wall, the item or panel that governs stands in place of the first.
    """
    governing = part.governing if isinstance(part, ItemResult) else None
    words = [governing.check.title] if governing else []
    for found in part.checks:
        if found.verdict == "incomplete":
            words.append(f"{'Lacks data' if found.check.role != 'rule' else 'Unproven'}: {found.check.title}")
        elif found.verdict == "fail" and not found.check.is_strength:
            words.append(f"Fails: {found.check.title}")
    if governing and governing.verdict == "incomplete":
        del words[0]
    if isinstance(part, WallResult):
        rated = [own for own in (*part.items, *part.panels) if own.utilisation is not None]
        words[:0] = [own.name for own in rated if own.utilisation == part.utilisation][:1]
    return "\n".join(words or [found.check.title for found in part.checks if found.verdict == "by_others"][:1])


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
