"""A table of cells, and where its headings end."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from statistics import median_low
from typing import NamedTuple

from app.files.atomic import FileError
from app.files.pull_tests.cells import heading_unit, is_force_unit, is_load_heading, is_value

MOST_ROWS, MOST_COLUMNS = 2100, 200
TOO_LARGE = "The table is too large to be a set of pull tests. Copy the failure loads alone, and paste them."


class Row(NamedTuple):
    line: int  # in the file, from 1
    cells: tuple[str, ...]

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    @property
    def text(self) -> str:
        return " | ".join(self.filled)

    @property
    def could_head(self) -> bool:
        return any(map(is_load_heading, self.cells)) and not any(map(is_value, self.cells))


@dataclass(frozen=True)
class Table:
    """It has no blank row or column, and its rows are equally long."""

    name: str  # of a worksheet, or of one way to read the text
    rows: tuple[Row, ...]

    @staticmethod
    def of(name: str, lines: Iterable[tuple[int, Sequence[str]]]) -> "Table":
        trimmed = ((line, [" ".join(cell.split()) for cell in cells]) for line, cells in lines)
        kept = [(line, cells) for line, cells in trimmed if any(cells)]
        used = sorted({column for _, cells in kept for column, cell in enumerate(cells) if cell})
        if len(kept) > MOST_ROWS or len(used) > MOST_COLUMNS:
            raise FileError(TOO_LARGE)
        rows = [Row(line, tuple(cells[n] if n < len(cells) else "" for n in used)) for line, cells in kept]
        return Table(name, tuple(_upright(rows)))

    @cached_property
    def start(self) -> int:
        """The first row of results: the one after the headings, or the very first if there are none."""
        widths = [len(row.filled) for row in self.rows if any(map(is_value, row.cells))]
        is_wide = median_low(widths or [1]) > 1
        start = 0
        for index, row in enumerate(self.rows):
            is_title = is_wide and len(row.filled) == 1 and bool(row.cells[0])
            if start and any(is_value(row.cells[column]) for column in _load_columns(self.rows[start - 1])):
                return start
            if row.could_head and not is_title:
                start = index + 1
        return start or self._after_plain_words()

    def _after_plain_words(self) -> int:
        """Headings that name no load: the first full row, if it has no figure in it."""
        for index, row in enumerate(self.rows):
            if len(row.filled) > 1 or any(map(is_value, row.cells)):
                return index + 1 if not re.search("[0-9]", row.text) else 0
        return 0

    @cached_property
    def headings(self) -> tuple[str, ...]:
        """One for each column; a row of units is joined to the row above it."""
        if not self.start:
            return ("",) * len(self.rows[0].cells) if self.rows else ()
        last = self.rows[self.start - 1].cells
        if self.start > 1 and any(is_force_unit(cell.strip("()[]")) for cell in last):
            above = self.rows[self.start - 2]
            if len(above.filled) >= len([cell for cell in last if cell]):
                return tuple(f"{name} {unit}".strip() for name, unit in zip(above.cells, last, strict=True))
        return last

    @property
    def body(self) -> tuple[Row, ...]:
        return self.rows[self.start :]


def _load_columns(row: Row) -> list[int]:
    return [column for column, cell in enumerate(row.cells) if is_load_heading(cell)]


def _upright(rows: list[Row]) -> list[Row]:
    """Results that run across the page are turned to run down it."""

    def runs_across(row: Row) -> bool:
        first, *rest = row.filled
        labelled = bool(heading_unit(first)) and is_load_heading(first)
        return sum(map(is_value, row.cells)) >= 3 and (labelled or len(rows) == 1) and any(map(is_value, rest))

    if len(rows) > 3 or not any(map(runs_across, rows)):
        return rows
    wide = [row for row in rows if len(row.filled) > 1]
    titles = [Row(row.line, (row.text, *[""] * (len(wide) - 1))) for row in rows if len(row.filled) == 1]
    turned = (Row(wide[-1].line, cells) for cells in zip(*(row.cells for row in wide), strict=True))
    return [*titles, *(row for row in turned if row.filled)]
