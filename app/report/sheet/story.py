"""The sheet's parts, in order. Each is made only when the pages before it are full, so none is held for long."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping

from reportlab.platypus import Flowable

from app.engine.calc import OURS
from app.engine.project.item_result import ItemResult
from app.engine.views.families import Family, families
from app.engine.views.trail import Figure
from app.engine.views.workings import Notebook
from app.report.sheet import theme
from app.report.sheet.check_tables import checks, load_path
from app.report.sheet.contents import Contents, gathered
from app.report.sheet.family_pages import family_pages
from app.report.sheet.flowables import chapter
from app.report.sheet.followers import Followers
from app.report.sheet.front_page import front_page, is_doubtful
from app.report.sheet.input_rows import InputLister
from app.report.sheet.site_pages import adds_nothing, marks_key, set_out, to_install, to_order
from app.report.sheet.tables import side_notes
from app.report.sheet.text import plain
from app.report.sheet.wall_pages import elevations, originals, wall_pages
from app.report.sheet.working_rows import working_rows

_KEY = (
    "Utilisation is demand over capacity, and passes up to 1.000, unrounded. "
    f"“{OURS}” marks a rule that no cited source gives."
)
_SCORES = " A panel's %NBS is that of its rocking; an anchor's is 100 over its seismic utilisation. Both round down."
_COLOURS = (
    " On an elevation, green passes, amber passes above 0.9, grey lacks data, and red (a square, or a dashed panel) "
    "fails. The worst anchors are ringed."
)


class Story:
    def __init__(self, contents: Contents, width: float, progress: Callable[[int, int], None]) -> None:
        result = contents.result
        self._contents, self._width, self._progress = contents, width, progress
        self._book, self._lister = Notebook(result.project), InputLister()
        self._done, self.total = 0, 2 * len(self._contents.parts) + 6 * len(result.walls) + 1

    def advance(self, by: int = 1) -> None:
        self._done += by
        self._progress(min(self._done, self.total - 1), self.total)

    def flowables(self, full: bool, cut_short: Mapping[str, str]) -> Iterator[Flowable]:
        contents, width = self._contents, self._width
        walls = originals(contents)
        found = families([part for part in contents.parts if _is_worked(part)], self._book.tracer, self.advance)
        for first, copies in walls.items():
            if full or not first.problems:
                contents.chapters |= dict.fromkeys((first, *copies), contents.numbers[first] if full else "elevations")
        for family in found:
            contents.chapters |= dict.fromkeys(family.parts, contents.numbers[family.lead.part])
        yield from front_page(contents, cut_short, width)
        if full:
            for wall, copies in walls.items():
                yield from wall_pages(contents, wall, copies, self._lister, width)
                self.advance(5 * (1 + len(copies)))
            yield from self._workings(found)
        else:
            yield from elevations(contents, walls, width)
            yield from self._checks(found)
        yield from self._basis(full)
        yield from self._schedule(full)

    def _workings(self, found: list[Family]) -> Iterator[Flowable]:
        contents, width = self._contents, self._width
        yield from self._site(found)
        for family in found:
            yield from family_pages(contents, family, self._book, self._lister, width)
            self.advance(1 + len(family.twins))
            for count, flowables in Followers(contents, family, width).tables():
                yield from flowables
                self.advance(count)

    def _site(self, found: list[Family]) -> Iterator[Flowable]:
        """What the loads of several workings start from."""
        users: Counter[Figure] = Counter()
        for part in (family.lead.part for family in found):
            steps = (step for case in part.evaluation.cases for step in case.load_steps if step.title == "Site")
            marks = self._book.tracer.marks((entry for step in steps for entry in step.entries), 0)
            users.update({mark: 1 for mark in marks if isinstance(mark, Figure) and mark.term.formula})
        if shared := [figure for figure, count in users.items() if count > 1]:
            working = self._book.shared(shared, "Site", self._contents.inputs_behind(found[0].lead.part))
            yield from chapter("site", "Site", self._width)
            yield from working_rows([working], self._width)

    def _checks(self, found: list[Family]) -> Iterator[Flowable]:
        if found:
            yield from chapter("checks", "Checks", self._width, needs=170)
        for family in found:
            yield from checks(self._contents, family, self._width)
            yield from load_path(self._contents, family.lead.part, self._width)
            self.advance(len(family.parts))

    def _basis(self, full: bool) -> Iterator[Flowable]:
        contents, parts = self._contents, self._contents.parts
        if not parts:
            return
        assumed = ((part, words) for part in parts for words in part.assumptions if not is_doubtful(words))
        beyond = ((part, words) for part in parts for words in part.not_checked)
        sources = dict.fromkeys(source for part in parts for source in part.sources)
        is_scored = contents.result.rating is not None
        lists = {
            "Assumptions": gathered(contents, assumed, theme.CELL, run_on=True),
            "Not checked": gathered(contents, beyond, theme.CELL, run_on=True),
            "Sources": [plain(source, theme.CELL) for source in sources],
            "Key": [plain(_KEY + _SCORES * is_scored + _COLOURS * bool(contents.result.walls), theme.CELL)],
        }
        yield from chapter("basis", "Basis", self._width, needs=70)
        yield from side_notes(lists, self._width, 0)

    def _schedule(self, full: bool) -> Iterator[Flowable]:
        contents, entries = self._contents, self._contents.schedule.entries
        if not any(entry.part or entry.positions for entry in entries) or (full and adds_nothing(contents.schedule)):
            return
        yield from to_order(contents, self._width)
        yield from to_install(contents, self._width) if full else marks_key(contents)
        for wall in contents.result.walls if full else ():
            if placed := [entry for item in wall.items for entry in contents.entries[item] if entry.positions]:
                yield from set_out(wall, placed, contents.units, self._width)
            self.advance()


def _is_worked(part: ItemResult) -> bool:
    """A panel that was left to others, or that an item strengthens, has nothing to add to its line on page one."""
    has_figures = any(found.check.role != "rule" and found.check.id != "strengthened" for found in part.checks)
    return not part.problems and (has_figures or part.context.owner is None)
