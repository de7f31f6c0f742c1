"""What to order and where each anchor goes: marks, quantities and set-out."""

from collections.abc import Iterator
from math import ceil
from typing import NamedTuple

from app.engine.calc import Table, overall
from app.engine.drawing.shapes import Point
from app.engine.model.outcome import Part
from app.engine.project.item_result import ItemResult
from app.engine.project.result import Result
from app.engine.project.testing import proof_plan
from app.engine.records import record
from app.engine.site_tests.proof import ProofTests
from app.engine.units.display import in_fractions, show_number, sixteenths
from app.engine.units.kinds import FORCE, INCH, LENGTH, NUMBER, SPAN, TORQUE, VOLUME, Kind, Units

_LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ"  # I and O would read as digits
Value = str | float | None


@record
class Entry:
    """One item, or one length of it where its wall steps.

    Its anchors are marked A1, A2... in the order in which the calculations number them.
    """

    mark: str
    item: ItemResult
    part: Part | None
    positions: tuple[Point, ...]  # on its wall; empty for a connection
    numbers: tuple[int, ...] = ()  # of those anchors

    @property
    def wall(self) -> str:
        return self.item.context.owner.name if self.item.context.owner else ""

    @property
    def specification(self) -> str:
        return (self.item.outcome_at(self.numbers[0] - 1) if self.numbers else self.item.outcome).specification

    @property
    def verdict(self) -> str:
        return "NOT CHECKED" if self.item.problems else self.item.verdict.upper()

    @property
    def count(self) -> int:
        """Of parts: a position may hold several, as a tie of two bars does."""
        load = self.item.outcome.load
        places = len(self.positions) or (load.repeat.times if load and load.repeat else 1)
        return places * self.part.count if self.part else len(self.positions)

    @property
    def parts(self) -> Iterator[tuple[Part, int]]:
        """The anchor, then what fixes it, each with the number needed."""
        if self.part:
            yield self.part, self.count
            yield from ((fitting, fitting.count * self.count) for fitting in self.part.fittings)

    @property
    def anchors(self) -> Iterator[tuple[str, Point]]:
        return ((f"{self.mark}{number}", at) for number, at in zip(self.numbers, self.positions, strict=True))

    @property
    def proof(self) -> ProofTests | None:
        """For drilled anchors in tension, under the load case that asks most."""
        if self.part is None or self.part.hole is None:
            return None
        if self.part.count > 1 and not self.positions:
            return None  # a group's load is its total, which is no test load for one anchor
        return proof_plan(self.item.item, self.item.context, self.item.evaluation, self.count)


@record
class Schedule:
    entries: tuple[Entry, ...]  # of every item, checked or not


class Column(NamedTuple):
    label: str
    kind: Kind | None = None  # None for text

    def heading(self, units: Units) -> str:
        symbol = self.kind.unit(units).symbol if self.kind else ""
        return f"{self.label} ({symbol})" if symbol else self.label


class Listing(NamedTuple):
    """A table whose figures are still numbers, in the engine's units."""

    title: str
    columns: tuple[Column, ...]
    rows: tuple[tuple[Value, ...], ...]

    def in_units(self, units: Units) -> Iterator[tuple[Value, ...]]:
        sizes = [column.kind.unit(units).size if column.kind else 1.0 for column in self.columns]
        for row in self.rows:
            yield tuple(v / size if isinstance(v, float | int) else v for v, size in zip(row, sizes, strict=True))

    def table(self, units: Units) -> Table:
        def text(value: Value, column: Column) -> str:
            if isinstance(value, float | int):
                if units == "US" and column.kind is LENGTH and (count := sixteenths(value * INCH)):
                    return in_fractions(count)
                return show_number(value, 5 if column.kind is LENGTH and value > 10 else 4)
            return value or "–"

        rows = tuple(tuple(map(text, row, self.columns)) for row in self.in_units(units))
        return Table(self.title, tuple(column.heading(units) for column in self.columns), rows)


def schedule(result: Result) -> Schedule:
    entries = []
    for index, item in enumerate(result.items):
        placement = item.evaluation.placement
        positions = tuple(zip(placement.x.tolist(), placement.y.tolist(), strict=True)) if placement else ()
        alike: dict[Part | None, list[int]] = {} if item.bands else {item.outcome.part: list(range(len(positions)))}
        for outcome, members in item.bands:
            alike.setdefault(outcome.part, []).extend(members.nonzero()[0].tolist())
        for part, anchors in alike.items():
            anchors.sort()
            numbers = tuple(anchor + 1 for anchor in anchors)
            entries.append(Entry(_mark(index), item, part, tuple(positions[anchor] for anchor in anchors), numbers))
    return Schedule(tuple(entries))


def _mark(index: int) -> str:
    before, last = divmod(index, len(_LETTERS))
    return (_mark(before - 1) if before else "") + _LETTERS[last]


def schedule_tables(schedule: Schedule, units: Units) -> tuple[Table, ...]:
    return tuple(listing.table(units) for listing in listings(schedule))


def listings(schedule: Schedule) -> tuple[Listing, ...]:
    return quantities(schedule), order(schedule), installation(schedule), set_out(schedule)


_MARK, _WALL, _ITEM, _VERDICT = (Column(label) for label in ("Mark", "Wall", "Item", "Verdict"))
_COUNT, _GROUT = Column("Count", NUMBER), Column("Grout", VOLUME)
_NO_PART = Part("", "")


def _total(each: float | None, count: int) -> float | None:
    return None if each is None else each * count


def quantities(schedule: Schedule) -> Listing:
    columns = (_MARK, _WALL, _ITEM, Column("Type"), _COUNT, Column("Length", LENGTH), Column("Hole", LENGTH))
    rows = []
    for entry in schedule.entries:
        for part, count in list(entry.parts) or [(_NO_PART, entry.count)]:
            names = (entry.mark, entry.wall or None, entry.item.name, part.product or None)
            totals = (_total(part.drilling, count), _total(part.grout, count))
            rows.append((*names, count or None, part.length, part.hole, *totals, entry.verdict))
    return Listing("Quantities", (*columns, Column("Drilling", SPAN), _GROUT, _VERDICT), tuple(rows))


def order(schedule: Schedule) -> Listing:
    """Like parts share their packs. A line passes only if all of its items do."""
    alike: dict[tuple[str, float | None, int], list[tuple[Entry, Part, int]]] = {}
    for entry in schedule.entries:
        for part, count in entry.parts:
            alike.setdefault((part.description, part.length, part.pack), []).append((entry, part, count))
    rows = []
    for (description, length, pack), group in alike.items():
        count = sum(count for *_, count in group)
        grout = sum(count * (part.grout or 0.0) for _, part, count in group)
        marks = ", ".join(entry.mark for entry, *_ in group)
        verdict = overall(entry.item.verdict for entry, *_ in group).upper()
        rows.append((marks, description, length, count, pack, ceil(count / pack), grout or None, verdict))
    what = (Column("Marks"), Column("Description"), Column("Length", LENGTH), _COUNT)
    packs = (Column("Per pack", NUMBER), Column("Packs", NUMBER))
    return Listing("To order", (*what, *packs, _GROUT, _VERDICT), tuple(rows))


def installation(schedule: Schedule) -> Listing:
    columns = (
        *(_MARK, Column("Type"), _COUNT, Column("Hole", LENGTH), Column("Hole length", LENGTH)),
        *(Column("Torque", TORQUE), Column("Proof load", FORCE), Column("Proof tests", NUMBER)),
        *(Column("Caution"), _VERDICT),
    )
    rows = []
    for entry in schedule.entries:
        if part := entry.part:
            tests = (float(proof.load), float(proof.number)) if (proof := entry.proof) else (None, None)
            sizes = (part.hole, part.drilling, part.torque)
            caution = "Confirm the proof load" if proof and proof.by_code else None
            rows.append((entry.mark, part.product, entry.count, *sizes, *tests, caution, entry.verdict))
    return Listing("Installation", columns, tuple(rows))


def set_out(schedule: Schedule) -> Listing:
    columns = (_MARK, _WALL, _ITEM, Column("From the left end", LENGTH), Column("Above the base", LENGTH), _VERDICT)
    rows = (
        (mark, entry.wall, entry.item.name, x, y, entry.verdict)
        for entry in schedule.entries
        for mark, (x, y) in entry.anchors
    )
    return Listing("Set-out", columns, tuple(rows))
