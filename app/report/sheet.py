"""The calc sheet, as a PDF. It knows no anchor system: all that it prints is data in the result."""

from collections.abc import Callable
from dataclasses import dataclass
from io import BytesIO
from itertools import chain
from pathlib import Path
from typing import Any, Literal

from reportlab.pdfgen.canvas import Canvas

from app import __version__
from app.engine.project.project import TitleBlock
from app.engine.project.result import Result
from app.engine.project.schedule import schedule
from app.report.fonts import FONT_LOCK, STAND_IN, font
from app.report.front_page import front_page
from app.report.item_pages import item_pages
from app.report.pages import Placed, page_numbers, paginate
from app.report.pen import Pen
from app.report.site_pages import installer_pages, schedule_pages
from app.report.title_block import LEFT, Stationery

_MOST_NAMED = 12  # characters, in the warning about those that cannot be printed


@dataclass(frozen=True)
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
    """A logo's path runs from `folder`. `progress(done, total)` may raise to cancel. Safe in any thread."""
    if depth not in ("summary", "full"):
        raise ValueError(f'The depth is "summary" or "full", not {depth!r}.')
    tell = progress or (lambda done, total: None)
    half = len(result.items) + 1  # setting the items is one half of the work, and painting the pages the other
    tell(0, 2 * half)
    paper = Stationery(result.project.project, folder)
    blocks = list(front_page(result, paper.cut_short, paper.width))
    for number, item in enumerate(result.items, 1):
        for block in item_pages(result, number, item, depth == "full", paper.width):
            blocks.append(block)
            tell(number, 2 * half)
    listed, units = schedule(result), result.project.units
    handed_over = installer_pages(listed, units, paper.width) if depth == "full" else ()
    for block in chain(schedule_pages(listed, units, paper.width), handed_over):
        blocks.append(block)
        tell(half, 2 * half)
    pages = paginate(blocks, paper.body_height)

    file = BytesIO()
    pen = Pen(_canvas(file, paper, result.project.project), page_numbers(pages))
    paper.prepare(pen)
    running = ""
    for number, page in enumerate(pages, 1):
        tell(half + half * (number - 1) // len(pages), 2 * half)
        running = _paint(pen, paper, page, number, len(pages), running)
    with FONT_LOCK:
        pen.canvas.save()
    tell(2 * half, 2 * half)
    return Sheet(file.getvalue(), (*paper.warnings, *_unprintable(pen.unprintable)))


def _canvas(file: BytesIO, paper: Stationery, block: TitleBlock) -> Any:
    canvas = Canvas(file, paper.size, pageCompression=1, initialFontName=font(False).name, lang="en")
    canvas.setTitle(block.title)
    canvas.setSubject(block.subject)
    canvas.setAuthor(block.by or block.firm)
    canvas.setCreator(f"Pattress {__version__}")
    return canvas


def _paint(pen: Pen, paper: Stationery, page: list[Placed], number: int, total: int, running: str) -> str:
    """`running` is the chapter in which the page before ended. Returns that in which this one ends."""
    canvas = pen.canvas
    titles = (block.bookmark.title for block, depth in page if block.bookmark and depth < paper.body_height / 3)
    canvas.translate(LEFT, 0)
    paper.paint(pen, number, total, next(titles, running))
    for block, depth in page:
        top = paper.body_top - depth
        if mark := block.bookmark:
            canvas.bookmarkPage(mark.key, fit="XYZ", left=0, top=top + 6 if depth else paper.size[1])
            canvas.addOutlineEntry(" ".join(mark.title.split()), mark.key, mark.level)
            running = mark.title
        block.paint(pen, top)
    canvas.showPage()
    return running


def _unprintable(characters: set[str]) -> tuple[str, ...]:
    if not characters:
        return ()
    named = [c if c.isprintable() else f"U+{ord(c):04X}" for c in sorted(characters)[:_MOST_NAMED]]
    more = f" and {len(characters) - _MOST_NAMED} more" if len(characters) > _MOST_NAMED else ""
    return (
        f"The sheet's font lacks {' '.join(named)}{more}, printed as “{STAND_IN}”. "
        "Write names and notes in Latin, Greek or Cyrillic letters.",
    )
