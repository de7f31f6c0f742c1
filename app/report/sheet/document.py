"""The calc sheet, as a PDF. It knows no anchor system: all that it prints is data in the result."""

from collections.abc import Callable, Iterator
from io import BytesIO
from itertools import islice
from pathlib import Path
from typing import Literal

from reportlab import rl_config
from reportlab.platypus import BaseDocTemplate, Flowable, Frame, PageTemplate

from app import __version__
from app.engine.project.project import TitleBlock
from app.engine.project.result import Result
from app.engine.records import record
from app.report.sheet.contents import Contents
from app.report.sheet.fonts import FONT_LOCK, STAND_IN, take_lacking
from app.report.sheet.pen import Pen
from app.report.sheet.story import Story
from app.report.sheet.title_block import FOOT, LEFT, Stationery

rl_config.useA85 = 0  # binary streams: ReportLab's default spells them in ASCII, slowly, and a quarter larger
_MOST_NAMED = 12  # characters, in the warning about those that cannot be printed
_AHEAD = 4  # flowables that are made before their turn


@record
class Sheet:
    pdf: bytes
    warnings: tuple[str, ...] = ()  # what could not be printed


def calc_sheet(
    result: Result,
    *,
    depth: Literal["summary", "full"] = "full",
    folder: Path | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Sheet:
    """Images' paths run from `folder`. `progress(done, total)` may raise to cancel. Safe in any thread."""
    if depth not in ("summary", "full"):
        raise ValueError(f'The depth is "summary" or "full", not {depth!r}.')
    tell = progress or (lambda done, total: None)
    paper, file = Stationery(result.project.project, folder), BytesIO()
    contents = Contents(result, folder)
    story = Story(contents, paper.width, tell)
    story.advance(0)
    with FONT_LOCK:
        take_lacking()  # of a sheet that was cancelled
        _Document(file, paper, result.project.project, story).write(depth == "full")
        lacking = take_lacking()
    tell(story.total, story.total)
    return Sheet(file.getvalue(), (*paper.warnings, *contents.left_out, *_unprintable(lacking)))


class _Document(BaseDocTemplate):
    def __init__(self, file: BytesIO, paper: Stationery, block: TitleBlock, story: Story) -> None:
        frame = Frame(LEFT, FOOT, paper.width, paper.body_height, 0, 0, 0, 0)
        super().__init__(
            file,
            pagesize=paper.size,
            pageTemplates=[PageTemplate(frames=[frame])],
            title=block.title,
            subject=block.subject,
            author=block.by or block.firm,
            creator=f"Pattress {__version__}",
        )
        self._paper, self._story, self._pen = paper, story, Pen(file, paper.size)
        self._to_come: Iterator[Flowable] = iter(())
        self._waiting: list[Flowable] = []
        self._running = ""

    def write(self, full: bool) -> None:
        self._to_come = self._story.flowables(full, self._paper.cut_short)
        self.filterFlowables(self._waiting)
        self.build(self._waiting, canvasmaker=lambda *_, **__: self._pen)

    def filterFlowables(self, flowables: list[Flowable]) -> None:
        if flowables is self._waiting:
            flowables += islice(self._to_come, max(0, _AHEAD - len(flowables)))

    def beforePage(self) -> None:
        self._paper.paint_head(self._pen)

    def afterPage(self) -> None:
        """The foot names the chapter that starts in the page's top third, or else the one that runs on to it."""
        paper, chapters = self._paper, self._pen.chapters
        high = (title for title, top in chapters if top > paper.body_top - paper.body_height / 3)
        paper.paint_foot(self._pen, next(high, self._running))
        self._running = chapters[-1][0] if chapters else self._running
        chapters.clear()
        self._story.advance(0)


def _unprintable(characters: set[str]) -> tuple[str, ...]:
    if not characters:
        return ()
    named = [c if c.isprintable() else f"U+{ord(c):04X}" for c in sorted(characters)[:_MOST_NAMED]]
    more = f" and {len(characters) - _MOST_NAMED} more" if len(characters) > _MOST_NAMED else ""
    return (
        f"The sheet's font lacks {' '.join(named)}{more}, printed as “{STAND_IN}”. "
        "Write names and notes in Latin, Greek or Cyrillic letters.",
    )
