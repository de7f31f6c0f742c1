"""What the user may choose about a table, and what comes of reading it."""

from typing import Literal, NamedTuple

from app.engine.records import record
from app.engine.site_tests.statistics import Ending
from app.engine.units.kinds import FORCE
from app.engine.units.parse import parse_quantity
from app.files.pull_tests.cells import Result
from app.files.pull_tests.table import Row

Purpose = Literal["", "failure", "proof"]  # of the tests; empty if the table is to say
Status = Literal["read", "heading", "left out", "in doubt"]


@record
class Choices:
    """What is not given is taken from the table, if that leaves no doubt."""

    columns: tuple[int, ...] = ()
    unit: str = ""  # a unit in a cell always stands
    decimal: str = ""
    purpose: Purpose = ""
    ram_area: float | None = None  # mm²


class Entry(NamedTuple):
    """What became of a row. One that is left out is no tension test; one in doubt may be, and must be settled."""

    row: Row
    status: Status
    reason: str = ""
    text: str = ""  # its load, as a project file writes it if `is_legible`
    is_legible: bool = False
    ending: Ending = "results"

    @property
    def load(self) -> float:
        return parse_quantity(self.text, FORCE)

    @property
    def result(self) -> Result:
        return Result(self.text, self.reason if self.status == "in doubt" else "", self.ending)


@record
class Reading:
    """Unless there is a question, each row has an entry, in order: one for each column read, if several."""

    headings: tuple[str, ...]
    candidates: tuple[int, ...]  # the columns that could hold the loads
    columns: tuple[int, ...] = ()  # those that were read
    unit: str = ""  # of bare numbers
    purpose: Purpose = ""
    is_gauge: bool = False
    ram_area: float | None = None
    entries: tuple[Entry, ...] = ()
    notes: tuple[str, ...] = ()
    question: str = ""  # what the user must choose before the entries can be used

    def having(self, status: Status) -> list[Entry]:
        return [entry for entry in self.entries if entry.status == status]

    def ended(self, *endings: Ending) -> list[Entry]:
        return [entry for entry in self.having("read") if entry.ending in endings]
