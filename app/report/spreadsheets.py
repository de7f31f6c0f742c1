"""The schedule as CSV and as a workbook. Figures are numbers, and no text can run as a formula."""

import csv
import re
from collections.abc import Iterator
from io import BytesIO, StringIO
from typing import Any

from app import __version__
from app.engine.project.result import Result
from app.engine.units.kinds import Units
from app.engine.views.schedule import Listing, Value, listings, schedule
from app.report.sheet import theme

_CONTROL = re.compile(r"[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]")  # a workbook cannot hold most of these
_FORMULA = re.compile(r"\s*[=+\-@]")
_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")  # Excel reads _x0041_ as A, unless its own underscore is escaped
_WIDEST = 60  # characters


def _rows(listing: Listing, units: Units) -> Iterator[list[Value]]:
    """The headings, then each line."""
    yield [column.heading(units) for column in listing.columns]
    for row in listing.in_units(units):
        yield [_tidy(value) for value in row]


def _tidy(value: Value) -> Value:
    if isinstance(value, str):
        return _CONTROL.sub(" ", value)
    if value is None:
        return None
    rounded = round(float(value), 4)
    return int(rounded) if rounded.is_integer() else rounded


def as_csv(result: Result, decimal_comma: bool = False) -> bytes:
    """The tables one under another, each after its title. The byte-order mark tells Excel that it is UTF-8."""

    def written(cell: Value) -> Value:
        if isinstance(cell, str):
            return f"'{cell}" if _FORMULA.match(cell) else cell
        return str(cell).replace(".", ",") if decimal_comma and cell is not None else cell

    text = StringIO()
    writer = csv.writer(text, delimiter=";" if decimal_comma else ",")
    for place, listing in enumerate(listings(schedule(result))):
        writer.writerows([[], [listing.title]] if place else [[listing.title]])
        for row in _rows(listing, result.project.units):
            writer.writerow(map(written, row))
    return text.getvalue().encode("utf-8-sig")


def as_xlsx(result: Result) -> bytes:
    from openpyxl import Workbook

    book = Workbook()
    book.remove(book.active)
    book.properties.title = _tidy(result.project.project.title)
    book.properties.creator = f"Pattress {__version__}"
    for listing in listings(schedule(result)):
        _fill(book.create_sheet(listing.title), list(_rows(listing, result.project.units)))
    file = BytesIO()
    book.save(file)
    return file.getvalue()


def put(sheet: Any, line: int, place: int, value: Value) -> Any:
    """Writes a cell, and gives it back. Text stays text."""
    value = _tidy(value)
    cell = sheet.cell(line, place, _ESCAPE.sub("_x005F_", value) if isinstance(value, str) else value)
    if isinstance(value, str):
        cell.data_type = "s"  # openpyxl takes "=1+1" for a formula, and "#N/A" for an error
        if _FORMULA.match(value):
            cell.quotePrefix = True  # so that it stays text when the cell is edited
    return cell


def _fill(sheet: Any, rows: list[list[Value]]) -> None:
    from openpyxl.styles import Font, PatternFill

    alarm = Font(name="Calibri", size=11, bold=True, color=theme.VERDICT_COLOURS["fail"][1:])
    for number, row in enumerate(rows, 1):
        for place, value in enumerate(row, 1):
            cell = put(sheet, number, place, value)
        if row[-1] != "PASS":
            cell.font = alarm
    for cell, column in zip(sheet[1], zip(*rows, strict=True), strict=True):
        cell.font = Font(name="Calibri", size=11, bold=True, color=theme.WHITE[1:])
        cell.fill = PatternFill("solid", fgColor=theme.ACCENT[1:])
        sheet.column_dimensions[cell.column_letter].width = min(max(len(str(v)) for v in column) + 4, _WIDEST)
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = sheet.dimensions
    sheet.print_title_rows = "1:1"
    sheet.page_setup.orientation = "landscape"
    sheet.page_setup.fitToHeight = 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
