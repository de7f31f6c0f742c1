"""What `pattress tests` says of a record. With nobody to ask, whatever is in doubt is refused."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from app.engine.records import replace
from app.engine.site_tests.statistics import ENDINGS
from app.engine.units.kinds import AREA
from app.engine.units.parse import UnreadableError, parse_quantity
from app.files.atomic import FileError
from app.files.pull_tests.measures import UNITS, record_unit
from app.files.pull_tests.reading import Choices, Entry, Purpose, Reading
from app.files.pull_tests.results import read_results
from app.files.pull_tests.sources import tables_in_file
from app.files.pull_tests.table import Table

_OPTIONS = "The import dialog asks this; here, see `pattress tests --help`."


def read_record(
    path: Path,
    table: str = "",
    columns: Sequence[str] = (),
    unit: str = "",
    ram_area: str = "",
    purpose: Purpose = "",
    decimal: str = "",
) -> Reading:
    """A table or a column is given by its name, or by its number from 1. Raises FileError."""
    if unit and not ((known := record_unit(unit)) and known.gives_load and known.size):
        raise FileError(f"“{unit}” is not a unit of force or of pressure. Use one of: {', '.join(UNITS)}.")
    chosen = _table(tables_in_file(path), table)
    choices = Choices((), unit, decimal, purpose, _area(ram_area))
    reading = read_results(chosen, choices)
    if columns:
        places = dict.fromkeys(_place(column, reading.headings, "column") for column in columns)
        reading = read_results(chosen, replace(choices, columns=tuple(places)))
    if reading.question:
        raise FileError(f"{reading.question} {_OPTIONS}")
    if doubts := reading.having("in doubt"):
        raise FileError("\n".join(map(_reported, doubts)))
    if not reading.having("read"):
        left = [_reported(entry) for entry in reading.having("left out") if entry.row.has_figures]
        raise FileError("\n".join(["It holds no result of a tension test.", *left]))
    return reading


def _area(text: str) -> float | None:
    try:
        area = parse_quantity(text, AREA) if text else None
    except UnreadableError as error:
        raise FileError(f"The ram's area: {error}") from None
    if area is not None and area <= 0:
        raise FileError("The ram's area must be more than zero.")
    return area


def _table(tables: Sequence[Table], wanted: str) -> Table:
    names = [table.name for table in tables]
    if wanted:
        return tables[_place(wanted, names, "table")]
    if len(tables) > 1:
        raise FileError(f"Choose the table, and so the columns, to read: {_numbered(names)}. {_OPTIONS}")
    return tables[0]


def _place(wanted: str, names: Sequence[str], noun: str) -> int:
    matches = [place for place, name in enumerate(names) if name.casefold() == wanted.strip().casefold()]
    if len(matches) == 1:
        return matches[0]
    if wanted in map(str, range(1, len(names) + 1)):
        return int(wanted) - 1
    raise FileError(f"“{wanted}” does not name one {noun}. Give its number: {_numbered(names)}.")


def _numbered(names: Sequence[str]) -> str:
    return ", ".join(f"{number} “{name[:40]}”" for number, name in enumerate(names[:20], 1))


def _reported(entry: Entry) -> str:
    return f"{entry.row.place} ({entry.row.text[:70]}): {entry.reason}"


def failed_proof_tests(reading: Reading) -> str:
    """Empty if none failed."""
    failed, made = reading.ended("failed"), reading.ended("held", "failed")
    if not failed:
        return ""
    which = ", ".join(f"{entry.row.place.lower()} at {entry.text}" for entry in failed[:6])
    return (
        f"The column “{reading.headings[reading.columns[0]]}” holds proof tests, not failure loads, and {len(failed)} "
        f"of {len(made)} did not hold: {which}. Import them in the window: their anchors cannot pass."
    )


def as_data(reading: Reading) -> dict[str, object]:
    """Loads are in N. `lower_bounds` are among `results` too."""

    def where(entry: Entry) -> dict[str, object]:
        column = {"column": entry.row.column} if entry.row.column else {}
        return {"line": entry.row.line, **column, "text": entry.row.text}

    return {
        "results": [entry.load for entry in reading.ended("results", "lower_bounds")],
        "lower_bounds": [entry.load for entry in reading.ended("lower_bounds")],
        "proof_tests": [
            {"load": e.load, "held": e.ending == "held", **where(e)} for e in reading.ended("held", "failed")
        ],
        "left_out": [{**where(entry), "reason": entry.reason} for entry in reading.having("left out")],
        "headings": [where(entry) for entry in reading.having("heading")],
        "columns": [reading.headings[index] or f"Column {index + 1}" for index in reading.columns],
        "unit": reading.unit,
        "notes": list(reading.notes),
    }


def as_lines(reading: Reading) -> Iterator[str]:
    names = ", ".join(f"“{reading.headings[index] or index + 1}”" for index in reading.columns)
    yield f"Read from the column {names}" + (f", in {reading.unit}:" if reading.unit else ":")
    for entry in reading.having("read"):
        source = f"({entry.row.text[:70]}) {entry.reason}"
        yield f"  {entry.row.place:<10} {entry.text:>12}  {ENDINGS[entry.ending]:<22}  {source}".rstrip()
    if left := reading.having("left out"):
        yield "Left out:"
        yield from (f"  {_reported(entry)}" for entry in left)
    yield from (f"- {note}" for note in reading.notes)
