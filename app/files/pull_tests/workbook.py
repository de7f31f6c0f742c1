"""The worksheets of an xlsx file, as text."""

import io
import re
import warnings
from collections.abc import Iterator
from typing import Any
from zipfile import ZipFile

from openpyxl import load_workbook

from app.files.atomic import FileError
from app.files.pull_tests.cells import is_force_unit
from app.files.pull_tests.table import TOO_LARGE, Table

_LARGEST_UNPACKED = 30_000_000
_SUMMARY = re.compile(
    r"(?:AVERAGE|MEDIAN|STDEV|SUM|MIN|MAX|COUNT)[A-Z.]*\(\$?([A-Z]+)\$?\d+:\$?\1\$?\d+", re.IGNORECASE
)


def worksheets(data: bytes) -> list[Table]:
    try:
        with ZipFile(io.BytesIO(data)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > _LARGEST_UNPACKED:
                raise FileError(TOO_LARGE)
        with warnings.catch_warnings(action="ignore"):  # of styles and extensions that are not read
            books = [load_workbook(io.BytesIO(data), read_only=True, data_only=saved) for saved in (True, False)]
            sheets = zip(books[0].worksheets, books[1].worksheets, strict=True)
            return [Table.of(values.title, _lines(values, formulas)) for values, formulas in sheets]
    except FileError:
        raise
    except Exception as error:  # openpyxl lets the errors of its XML and zip readers through
        raise FileError("This is not an xlsx workbook, or it is damaged. Save it again as .xlsx or CSV.") from error


def _lines(values: Any, formulas: Any) -> Iterator[tuple[int, list[str]]]:
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # some programs write a size that leaves rows out
    for line, cells in enumerate(zip(values.iter_rows(), formulas.iter_rows(), strict=True), 1):
        yield line, [_text(cell, written.value) for cell, written in zip(*cells, strict=True)]


def _text(cell: Any, written: object) -> str:
    """A formula shows as itself if it was never worked out, or if it sums up a column and so is not a test."""
    value = cell.value
    if isinstance(written, str) and written.startswith("=") and (value is None or _SUMMARY.search(written)):
        return written
    if type(value) not in (int, float):
        return "" if value is None else str(value)
    number = re.sub(r"\.[0-9]{3}$", r"\g<0>0", f"{value:.12g}")  # a fourth decimal shows that the point is decimal
    pattern = cell.number_format or ""
    if "%" in pattern:
        return f"{value:.2%}"
    shown = re.sub(r'[0#?.,\s"\\]|General', "", pattern.split(";")[0])
    is_scaled = re.search(r"[0#],(?![0#])", pattern)  # a last comma shows thousands
    return f"{number} {shown}" if is_force_unit(shown) and not is_scaled else number
