"""Takes the failure loads from a table."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from app.files.pull_tests import cells
from app.files.pull_tests.cells import Result
from app.files.pull_tests.table import Row, Table

_NOT_FAILURE = re.compile(r"proof|target|design|required|service|working|allowable|specified|rated", re.IGNORECASE)
_SUMMARY = re.compile(
    r"(?:mean|average|avg|median|total|sum|(?:min|max)(?:imum)?|count|std(?:ev)?|standard dev\w*|characteristic)\b",
    re.IGNORECASE,
)
_KEEP = "Remove it, or enter it again to keep it."


@dataclass(frozen=True)
class Reading:
    """Every row of the table is in `headings` or in `results`, once there is a column."""

    column: int | None
    unit: str  # of bare numbers
    headings: tuple[Row, ...]  # titles too
    results: tuple[tuple[Row, Result], ...]
    question: str = ""  # what the user must choose before the results can be used


def read_results(table: Table, column: int | None = None, unit: str = "", decimal: str = "") -> Reading:
    """What is not given is taken from the table, if that leaves no doubt. A unit in a cell always stands."""
    column = _load_column(table) if column is None else column
    above = table.rows[: table.start]
    if column is None:
        return Reading(None, unit, above, (), "Choose the column that holds the failure loads.")
    unit = unit or cells.heading_unit(table.headings[column])
    repeats = tuple(row for row in table.body if above and row.cells == above[-1].cells)
    body = [row for row in table.body if row not in repeats]
    texts = [row.cells[column] for row in body]
    results = tuple(zip(body, _results(table, body, column, unit, decimal or cells.decimal_mark(texts)), strict=True))
    has_bare = any(parts and not parts[1] for parts in map(cells.number_and_unit, texts))
    question = "Choose the unit of the loads: the table gives no unit of force." if has_bare and not unit else ""
    return Reading(column, unit, above + repeats, results, question if body else "There are headings, and no results.")


def _load_column(table: Table) -> int | None:
    columns = range(len(table.headings))
    if len(columns) == 1:
        return 0
    values = [[parts for row in table.body if (parts := cells.number_and_unit(row.cells[n]))] for n in columns]
    counting = [n for n in columns if _counts_up([number for number, _ in values[n]])]
    filled = [n for n in columns if values[n]]
    forces = [n for n in columns if cells.heading_unit(table.headings[n]) or any(unit for _, unit in values[n])]
    named = [n for n in filled if cells.is_load_heading(table.headings[n]) and n not in counting]
    found = {*forces, *named} or (set() if table.start else {n for n in filled if n not in counting})
    if len(found) != 1:
        return None
    column = found.pop()
    return None if _NOT_FAILURE.search(table.headings[column]) else column


def _counts_up(numbers: list[str]) -> bool:
    whole = [int(number) for number in numbers if number.isdecimal()]
    return len(whole) == len(numbers) > 1 and whole == list(range(whole[0], whole[0] + len(whole)))


def _results(table: Table, body: list[Row], column: int, unit: str, decimal: str) -> Iterator[Result]:
    numbered = [bool(re.search("[0-9]", row.cells[0])) for row in body]
    has_numbers = column > 0 and sum(numbered) > len(body) / 2
    width = max((n + 1 for n, heading in enumerate(table.headings) if heading), default=len(table.headings))
    under_another = False
    for row, is_numbered in zip(body, numbered, strict=True):
        under_another |= row.could_head and len(row.filled) >= min(width, 2) and row is not body[0]
        result = cells.imported_result(row.cells[column], unit, decimal)
        if not row.cells[column]:
            yield Result("", f"There is no load in “{row.text[:80]}”. Enter it, or remove the row.")
        elif result.problem:
            yield result
        elif under_another:
            yield result._replace(problem=f"This is under a second heading, so its unit may differ. {_KEEP}")
        elif _is_summary(row, column) or (has_numbers and not is_numbered):
            yield result._replace(problem=f"“{row.text[:80]}” looks like a summary, not a test. {_KEEP}")
        elif any(map(cells.is_value, row.cells[width:])):
            problem = f"“{row.text[:80]}” has more figures than headings: a comma may have split one. {_KEEP}"
            yield result._replace(problem=problem)
        else:
            yield result


def _is_summary(row: Row, column: int) -> bool:
    """After the load the word must stand alone, for a note may start with it: "max travel reached"."""
    return any(map(_SUMMARY.match, row.cells[:column])) or any(map(_SUMMARY.fullmatch, row.cells[column + 1 :]))
