"""Reads a whole table, and accounts for each of its rows."""

from collections.abc import Iterator, Sequence
from statistics import median

from app.engine.records import replace
from app.engine.units.display import show
from app.engine.units.kinds import AREA
from app.files.pull_tests import doubts, exclusions, words
from app.files.pull_tests.cells import figure, is_identifier, is_value
from app.files.pull_tests.columns import Column, candidates, columns_of
from app.files.pull_tests.headings import LOADS, is_load_heading, names_a_measure
from app.files.pull_tests.plan import Plan, plan
from app.files.pull_tests.reading import Choices, Entry, Reading
from app.files.pull_tests.rows import KEEP, RowReader, is_remark
from app.files.pull_tests.sections import Section, sections
from app.files.pull_tests.table import Row, Table

_REMARK = "It is a title, a note or a job detail."
_EARLY = f"It stands above the heading. {KEEP}"
_DETAIL_OR_TEST = f"It may be a job detail, or a test. {KEEP}"


def read_results(table: Table, choices: Choices | None = None) -> Reading:
    """The choices are for the heading with the most tests under it, and for each repeat of that heading."""
    choices, parts = choices or Choices(), sections(table)
    objections = _objections(table, parts)
    columns = {
        headings: columns_of(
            headings, [table.rows[n] for part in parts if part.headings == headings for n in part.body]
        )
        for headings in dict.fromkeys(part.headings for part in parts)
    }

    def weight(part: Section) -> tuple[bool, int]:
        tests = sum(table.rows[n].has_figures and not objections[n] for n in part.body)
        return bool(tests and candidates(columns[part.headings])), tests

    headings = max(parts, key=weight).headings
    heads = {index for part in parts for index in part.head}
    remarks = [row.text for n, row in enumerate(table.rows) if n not in heads and _is_apart(row)]
    main = plan(columns[headings], remarks, choices, table.hidden_columns)
    reading = _outline(headings, main)
    if main.question:
        return reading
    plans = {
        key: main if key == headings else plan(found, remarks, Choices(), frozenset()) for key, found in columns.items()
    }
    entries = list(
        _above(table.rows[: parts[0].head.start], table, parts[0], main if parts[0].headings == headings else None)
    )
    for part in parts:
        entries += [Entry(table.rows[index], "heading", "It is a heading.") for index in part.head]
        entries += _under(table, part, plans[part.headings], main, objections)
    reading = replace(reading, entries=tuple(doubts.settled(entries)))
    notes = (*main.notes, *_notes(reading, main.readers[0], table.rows[: parts[0].head.start]))
    return replace(reading, notes=notes)


def _is_apart(row: Row) -> bool:
    """From the tests: a line of words, or a job detail."""
    return row.is_detail or (len(row.filled) < 3 and not row.has_figures and not is_identifier(row.filled[0]))


def _objections(table: Table, parts: Sequence[Section]) -> list[str]:
    """For each row, why the caption over it rules it out. Only "shear" outlasts a second heading."""
    found, objection, is_spent = [], "", False
    heads = {index for part in parts for index in part.head}
    for index, row in enumerate(table.rows):
        if index in heads:
            objection = "" if is_spent and "shear" not in objection else objection
        elif _is_apart(row) and (len(row.filled) == 1 or row.is_detail):
            changed = exclusions.under_caption(row, objection)
            objection, is_spent = changed, is_spent and changed == objection
        else:
            is_spent = True
        found.append(objection)
    return found


def _outline(headings: tuple[str, ...], main: Plan) -> Reading:
    reading = Reading(headings, tuple(column.index for column in main.candidates), question=main.question)
    if not main.readers:
        return reading
    first = main.readers[0]
    is_gauge = first.unit.measures == "pressure" if first.unit else first.load.is_gauge
    return replace(
        reading,
        columns=tuple(reader.load.index for reader in main.readers),
        unit=first.unit.text if first.unit else "",
        purpose=first.purpose,
        is_gauge=is_gauge,
        ram_area=first.ram_area if is_gauge and first.ram_area > 0 else None,
    )


def _above(rows: Sequence[Row], table: Table, part: Section, main: Plan | None) -> Iterator[Entry]:
    """Rows above the first heading are tests if they are just like those below it, as after a page break."""
    tests = [table.rows[index] for index in part.body if table.rows[index].has_figures]
    for row in rows:
        if not row.has_figures or row.is_detail:
            yield Entry(row, "left out", _REMARK)
        elif main:
            yield from (_early(row, reader, tests) for reader in main.readers)
        else:
            yield Entry(row, "in doubt", _EARLY) if is_identifier(row.filled[0]) else Entry(row, "left out", _REMARK)


def _early(row: Row, reader: RowReader, tests: Sequence[Row]) -> Entry:
    is_numbered = is_identifier(row.cells[0]) or is_value(row.filled[0])
    if not is_numbered and not _is_in_scale(row, reader):
        return Entry(row, "left out", "It stands above the heading, and is laid out as a job detail.")
    found = reader.entry(row, (), (), "")
    is_alike = (is_numbered and reader.columns[0].is_numbering) or exclusions.is_named_alike(row, tests)
    has_shape = any(list(map(is_value, row.cells)) == list(map(is_value, test.cells)) for test in tests)
    if found.status == "left out" or (found.status == "read" and is_alike and has_shape):
        return found
    return found._replace(status="in doubt", reason=_EARLY)


def _under(table: Table, part: Section, own: Plan, main: Plan, objections: Sequence[str]) -> Iterator[Entry]:
    rows = [table.rows[index] for index in part.body]
    readers = () if own.question else own.readers
    is_sure = own is main or all(_is_like(reader, main.readers[0]) for reader in readers)
    tests: dict[int, list[Row]] = {reader.load.index: [] for reader in readers}
    for place, row in enumerate(rows):
        objection = objections[part.body[place]]
        if readers and row.is_detail and _is_in_scale(row, readers[0]) and not objection and not row.withdrawn:
            found = readers[0].entry(row, rows[:place], tests[readers[0].load.index], "")
            yield found if found.status != "read" else found._replace(status="in doubt", reason=_DETAIL_OR_TEST)
        elif is_remark(row, (readers or main.readers)[0].load):
            yield Entry(row, "left out", _REMARK)
        elif not readers and (objection or not own.candidates):
            yield Entry(row, "left out", objection or f"It is under another heading. {own.question.split('. If')[0]}.")
        elif not readers:
            yield Entry(row, "in doubt", f"It is under a second heading, which cannot be read alike. {KEEP}")
        else:
            for reader in readers:
                found = reader.entry(row, rows[:place], tests[reader.load.index], objection)
                if found.status == "read" and not is_sure:
                    found = found._replace(status="in doubt", reason=f"It is under a second heading. {KEEP}")
                if found.status == "read":
                    tests[reader.load.index].append(row)
                yield found


def _is_in_scale(row: Row, reader: RowReader) -> bool:
    """Its figure could be one of the loads: nothing names it as another quantity, and it is no larger by far."""
    own, sizes = figure(row.cells[reader.load.index]), reader.load.sizes
    is_named = names_a_measure(row.filled[0]) or is_load_heading(row.filled[0])
    is_unlike = reader.columns[0].is_numbering and not is_identifier(row.cells[0])
    return bool(own and sizes and own.size < 3 * max(sizes)) and not (is_named or is_unlike)


def _is_like(reader: RowReader, main: RowReader) -> bool:
    """A second table is read unasked only if it says what it holds as plainly as the first."""
    return reader.purpose == "proof" or (
        is_load_heading(reader.load.heading) and reader.load.role in ("failure", main.load.role)
    )


def _notes(reading: Reading, reader: RowReader, above: Sequence[Row]) -> Iterator[str]:
    read = reading.having("read")
    if reading.ram_area:
        area = " or ".join(show(reading.ram_area, AREA, units) for units in ("SI", "US"))
        yield f"Each gauge pressure is multiplied by a ram's area of {area}."
    if early := sum(entry.row in above for entry in read):
        yield f"Rows above the heading that are laid out as the tests are, and are read with them: {early}."
    if bounds := len(reading.ended("lower_bounds")):
        yield f"Tests stopped before failure: {bounds}. Each is a lower bound, and counts at the load that it reached."
    if read and read[0].row.column:
        yield "The tests run across the page, so each column is read as a row."
    others = [
        c for c in reader.columns if c.has_figures and c.index not in reading.columns and c.role in (*LOADS, "unknown")
    ]
    if others:
        yield f"Not read as results: {', '.join(column.name for column in others[:8])}."
    yield from _differences(reader.columns, [entry.row for entry in read])
    yield from doubts.unknown_remarks(reader.columns, read)
    loads = [entry.load for entry in read]
    for entry in read:
        if len(loads) > 2 and entry.load > 4 * median(loads):
            yield f"{entry.row.place}: {entry.text} is far above the rest. Check its decimal mark and its unit."


def _differences(columns: Sequence[Column], rows: Sequence[Row]) -> Iterator[str]:
    for column in columns:
        kinds = list(dict.fromkeys(row.cells[column.index].casefold() for row in rows if row.cells[column.index]))
        if words.MAKE_UP.search(column.heading) and column.role not in LOADS and len(kinds) > 1:
            listed = ", ".join(kind[:20] for kind in kinds[:4])
            yield f"The tests differ in {column.name} ({listed}). Keep only those that are like the anchor designed."
