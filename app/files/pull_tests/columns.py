"""What each column holds, by its heading and its cells, and which of them could be the loads."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median

from app.engine.records import cached_property
from app.files.pull_tests import words
from app.files.pull_tests.cells import Figure, figure, is_identifier
from app.files.pull_tests.headings import LOADS, MEASURED, Role, role
from app.files.pull_tests.measures import RecordUnit, heading_unit, record_unit
from app.files.pull_tests.table import Row


@dataclass(frozen=True, eq=False)
class Column:
    index: int
    heading: str
    cells: tuple[str, ...]  # of the rows that may be tests

    @property
    def name(self) -> str:
        return f"“{self.heading[:60]}”" if self.heading else f"column {self.index + 1}"

    @cached_property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell and not words.NOT_TESTED.search(cell)]

    @cached_property
    def figures(self) -> list[Figure]:
        return [found for found in map(figure, self.cells) if found]

    @property
    def sizes(self) -> list[float]:
        return [found.size for found in self.figures]

    @cached_property
    def unit(self) -> RecordUnit | None:
        """Of its bare numbers."""
        unit = heading_unit(self.heading)
        return unit if unit and unit.gives_load else None

    @property
    def any_unit(self) -> RecordUnit | None:
        return self.unit or next((found.unit for found in self.figures if found.unit), None)

    @property
    def is_gauge(self) -> bool:
        return bool(self.any_unit and self.any_unit.measures == "pressure")

    @property
    def is_steady(self) -> bool:
        """Most of its figures are the same, as no set of failure loads is."""
        sizes = [found.size for found in self.figures if not found.is_bound]
        return len(sizes) > 2 and 2 * sizes.count(max(sizes)) > len(self.figures) and sizes.count(max(sizes)) > 2

    @property
    def counts_up(self) -> bool:
        whole = [int(cell) for cell in self.filled if cell.isdecimal() and len(cell) < 9]
        is_run = len(whole) == len(self.figures) > 1 and whole == list(range(whole[0], whole[0] + len(whole)))
        return is_run and (whole[0] == 1 or self.index == 0)

    @cached_property
    def role(self) -> Role:
        named = role(self.heading)
        if named in ("unknown", "label", "prose") and 2 * sum(bool(f.unit) for f in self.figures) > len(self.filled):
            return "load"
        if named in (*MEASURED, "unknown") and not self.any_unit and self.counts_up and named != "failure":
            return "label"
        if named == "load" and words.APPLIED.search(self.heading) and 2 * len(set(self.sizes)) <= len(self.sizes):
            return "aimed"
        return named

    @property
    def has_figures(self) -> bool:
        if self.role in LOADS and self.unit:
            return any(re.search("[0-9]", cell) for cell in self.filled)
        return bool(self.figures) and 2 * len(self.figures) >= len(self.filled)

    @cached_property
    def is_numbering(self) -> bool:
        numbers = {cell for cell in self.cells if is_identifier(cell)}
        is_usual = len(numbers) > 1 and (is_identifier(self.cells[0]) or 2 * len(numbers) > len(self.cells))
        return is_usual and self.role in ("label", "unknown")

    @property
    def holds_units(self) -> bool:
        units = [record_unit(cell) for cell in self.filled]
        is_named = not self.heading or re.search(r"(?i)unit|uom", self.heading)
        return bool(is_named and units) and all(unit and unit.gives_load for unit in units)

    def says_held(self, cell: str) -> bool | None:
        """None if the cell does not say. What a yes means depends on the heading."""
        if words.FAILED.match(cell) or words.HELD.match(cell):
            return not words.FAILED.match(cell)
        asks_held = words.ASKS_HELD.search(self.heading)
        if (asks_held or words.ASKS_FAILED.search(self.heading)) and (words.YES.match(cell) or words.NO.match(cell)):
            return bool(words.YES.match(cell)) == bool(asks_held)
        return None

    @cached_property
    def is_outcome(self) -> bool:
        """It says pass or fail."""
        answers = [self.says_held(cell) for cell in self.filled]
        if re.search(r"(?i)\b(?:held|pass)\b", self.heading) and not (self.unit or self.figures):
            return True
        if not answers:
            return False
        if words.MODE.search(self.heading) and True not in answers:
            return False
        is_asked = self.role in ("prose", "unknown", *LOADS) or words.ASKS_HELD.search(self.heading)
        return bool(is_asked) and 2 * sum(answer is not None for answer in answers) >= len(answers)


def columns_of(headings: Sequence[str], rows: Sequence[Row]) -> list[Column]:
    tests = [row for row in rows if not row.is_detail and (len(row.filled) > 1 or row.has_figures)]
    return [Column(n, heading, tuple(row.cells[n] for row in tests)) for n, heading in enumerate(headings)]


def candidates(columns: Sequence[Column]) -> list[Column]:
    """Those that could hold the loads that were measured. Only if there is one may it be read unasked."""
    numeric = [column for column in columns if column.has_figures]
    measured = [column for column in numeric if column.role in MEASURED]
    is_headed = any(column.heading for column in columns)
    # A stray figure under no heading is its row's trouble.
    unknown = [
        column
        for column in numeric
        if column.role == "unknown"
        and (column.heading or not is_headed or 2 * len(column.figures) > len(column.cells) or len(column.figures) > 1)
    ]
    if any(column.role != "load" and not column.is_steady for column in measured):
        measured = [column for column in measured if not (column.role == "load" and column.is_steady)]
    forces = [column for column in measured if not column.is_gauge]
    if len(forces) == 1 and forces[0].any_unit and all(_keeps_step(forces[0], other) for other in measured):
        measured = forces
    elif len(forces) == len(measured) > 1 and all(_is_same_force(forces[0], other) for other in forces):
        measured = forces[:1]
    if len(measured) == 1 and measured[0].role == "failure" and measured[0].any_unit and not measured[0].is_steady:
        unknown = [other for other in unknown if other.unit or is_comparable(measured[0], other, 10)]
    unknown += [other for other in numeric[1:] if any(_may_be_a_wall(other, column) for column in measured)]
    return sorted((*measured, *unknown), key=lambda column: column.index)


def _may_be_a_wall(other: Column, load: Column) -> bool:
    """Its heading reads as a size or a place, "Base course", but it has no unit and its figures are like the loads."""
    if other.role not in ("other", "label") or other.index < load.index or heading_unit(other.heading):
        return False
    is_measured = len(set(other.sizes)) > 2 and not other.counts_up and not words.MOVEMENT.search(other.heading)
    return is_measured and is_comparable(load, other, 2.5)


def is_comparable(one: Column, other: Column, times: float) -> bool:
    return (
        bool(one.sizes and other.sizes)
        and median(one.sizes) / times <= median(other.sizes) <= median(one.sizes) * times
    )


def _ratios(one: Column, other: Column) -> list[float]:
    """Row by row; empty unless both have figures in the same rows."""
    pairs = [(figure(a), figure(b)) for a, b in zip(one.cells, other.cells, strict=True)]
    if any(bool(a) != bool(b) for a, b in pairs):
        return []
    return [a.size / b.size for a, b in pairs if a and b and b.size]


def _keeps_step(force: Column, gauge: Column) -> bool:
    """The force was worked out from the gauge."""
    ratios = _ratios(force, gauge)
    return bool(ratios) and max(ratios) <= 1.15 * min(ratios)


def _is_same_force(one: Column, other: Column) -> bool:
    """In another unit."""
    if one is other:
        return True
    if not (one.unit and other.unit and one.unit.size and other.unit.size) or one.unit.size == other.unit.size:
        return False
    ratios = [ratio * one.unit.size / other.unit.size for ratio in _ratios(one, other)]
    return bool(ratios) and all(abs(ratio - 1) < 0.02 for ratio in ratios)
