"""Reads the rows under one heading, once the column of loads is known."""

import re
from collections.abc import Sequence

from app.engine.records import record
from app.files.pull_tests import exclusions, words
from app.files.pull_tests.cells import Result, figure, imported_result, is_identifier, is_value
from app.files.pull_tests.columns import Column
from app.files.pull_tests.measures import RecordUnit, forces_named, record_unit
from app.files.pull_tests.reading import Entry, Purpose
from app.files.pull_tests.table import Row

KEEP = "If it is a test, enter it again."
_EARLY_SIGN = re.compile(r"(?i)(?:first|initial|hairline) crack\w* at [^,;]*$|[0-9.,]+ ?(?:mm|in) (?:at|@) ")
_ROUNDING = 0.995  # a load this near its target has reached it


def is_remark(row: Row, load: Column) -> bool:
    """A title, a caption, a footnote or a job detail: nothing in it could be a test."""
    if row.is_detail:
        return True
    if row.has_figures or is_identifier(row.filled[0]):
        return False
    cell = row.cells[load.index]
    if len(row.filled) > 1:
        return not cell and not words.GAVE_WAY.search(row.text) and len(row.filled) < 3
    is_all_loads = sum(map(bool, load.cells)) == len(load.figures) or load.index == 0
    is_result = re.match(r"\W*[0-9]\S*(?: \S+)?$", cell) or (
        words.GAVE_WAY.search(cell) and not re.search("(?i)test", cell)
    )
    return not (cell and is_all_loads and len(row.cells) == 1 and is_result) and not (cell and load.index and is_result)


@record
class RowReader:
    columns: Sequence[Column]
    load: Column
    unit: RecordUnit | None
    decimal: str
    ram_area: float
    purpose: Purpose
    aimed: Column | None  # the proof or target loads; it may be `load` itself
    presumes_held: bool  # the user has said that these are proof tests, and no column gives their outcome

    def entry(self, row: Row, above: Sequence[Row], tests: Sequence[Row], under: str) -> Entry:
        """`above` are the rows before it, `tests` those of them that were read; `under` is a caption's objection."""
        found = self._as_test(row)
        if reason := under or exclusions.excluded(row, self.columns, self.load, above):
            return found._replace(status="left out", reason=reason)
        if found.status != "read":
            return found
        is_unnumbered = exclusions.is_unnumbered(row, self.columns, self.load)
        if exclusions.may_be_summary(row, self.columns, self.load, above) and len(tests) > 2:
            is_retest = re.search(r"(?i)\bre-?(?:test|peat)|extra", row.text)
            if not is_retest and (is_unnumbered or exclusions.is_statistic(row, self.load, tests, extremes=True)):
                return found._replace(status="left out", reason=exclusions.SUMMARY)
            if not exclusions.is_named_alike(row, tests):
                return _doubted(found, f"It may be a summary of the tests above. {KEEP}")
        if found.ending == "results" and (is_unnumbered or exclusions.is_odd(row, tests)):
            is_blank_elsewhere = (
                is_unnumbered and len(row.filled) < min((len(test.filled) for test in tests), default=0) + 1
            )
            if exclusions.is_statistic(row, self.load, tests, extremes=False):
                if is_blank_elsewhere:
                    return found._replace(status="left out", reason=exclusions.SUMMARY)
                return _doubted(found, f"It equals the mean or the total of the tests above: a summary? {KEEP}")
            if is_unnumbered and (len(row.filled) <= 2 or exclusions.is_statistic(row, self.load, tests, True)):
                return _doubted(found, f"It has no number, as the tests have, so it may be a summary. {KEEP}")
        if exclusions.is_split(row, self.columns, self.load):
            return _doubted(found, f"It has more figures than headings: a comma may have split one. {KEEP}")
        if direction := exclusions.strange_direction(row, self.columns):
            return _doubted(found, f"“{direction[:60]}” may not mean tension. {KEEP}")
        if doubtful := next((cell for cell in row.filled if words.MAYBE_VOID.search(cell)), ""):
            return _doubted(found, f"“{doubtful[:60]}” may mean that the test is void. {KEEP}")
        return found

    def _result(self, row: Row, column: Column) -> Result:
        beside = (record_unit(row.cells[other.index]) for other in self.columns if other.holds_units)
        unit = self.unit if column is self.load else column.unit or self.unit
        return imported_result(row.cells[column.index], next(beside, None) or unit, self.decimal, self.ram_area)

    def _remarks(self, row: Row) -> list[str]:
        described = (
            c for c in self.columns if c.role not in ("label", "other") and not words.MAKE_UP.search(c.heading)
        )
        return [cell for column in described if (cell := row.cells[column.index]) and not is_value(cell)]

    def _notes(self, row: Row) -> list[str]:
        """What the tester wrote of how it went."""
        columns = (c for c in self.columns if words.REMARKS.search(c.heading) or words.MODE.search(c.heading))
        return [cell for column in columns if column is not self.load and (cell := row.cells[column.index])]

    def _entry(self, row: Row, column: Column) -> Entry:
        text, problem, ending = self._result(row, column)
        return Entry(row, "in doubt" if problem else "read", problem, text, not problem, ending)

    def _target(self, row: Row) -> Entry | None:
        found = self._entry(row, self.aimed) if self.aimed else None
        return found if found and found.is_legible else None

    def _as_test(self, row: Row) -> Entry:
        kinds = [cell for cell in row.filled if len(cell) < 20]
        is_proof = self.purpose == "proof" or any(re.fullmatch(r"(?i)proof(?: test| load)?", cell) for cell in kinds)
        if is_proof and not any(re.fullmatch(r"(?i)ultimate(?: test)?|(?:test )?to failure", cell) for cell in kinds):
            return self._proof_test(row)
        cell = row.cells[self.load.index]
        if not cell or words.NOT_TESTED.search(cell):
            return self._without_load(row)
        found = self._entry(row, self.load)
        if not found.is_legible:
            return found
        if (lower := self._gave_way_at(row)) and lower.load < 0.98 * found.load:
            return _doubted(found, f"By its remark it may have given way at {lower.text}. Enter the load at failure.")
        target = self._target(row)
        is_at_target = target and self.load.role != "failure" and abs(found.load / target.load - 1) < 1 - _ROUNDING
        remarks = " | ".join(self._remarks(row))
        is_stopped = words.STOPPED.search(remarks) or is_at_target
        return found._replace(ending="lower_bounds") if is_stopped and not self._gave_way(row) else found

    def _gave_way(self, row: Row) -> bool:
        return any(
            words.GAVE_WAY.search(re.sub(r"(?i)\b(?:no|without) [\w ]+", "", cell)) for cell in self._remarks(row)
        )

    def _gave_way_at(self, row: Row) -> Entry | None:
        """The least load that a remark names, unless it is plainly of something other than a failure."""
        remarks = [cell for cell in self._remarks(row) if words.GAVE_WAY.search(cell) or words.FAILED.match(cell)]
        if self.load.role == "failure":
            remarks = [cell for cell in remarks if not _EARLY_SIGN.match(cell)]
        harmless = (_EARLY_SIGN, words.AIMED, words.DERIVED, words.MOVEMENT, words.HELD, words.STOPPED)
        unknown = [cell for cell in self._notes(row) if not any(pattern.search(cell) for pattern in harmless)]
        named = [text for _, text in sorted(force for cell in (*remarks, *unknown) for force in forces_named(cell))]
        bare = [
            number for cell in remarks for number in re.findall(r"(?:\bat|@) ?([0-9][0-9.,]*[0-9]|[0-9])\W*$", cell)
        ]
        results = (imported_result(text, self.unit, self.decimal, self.ram_area) for text in (*named, *bare))
        return next((Entry(row, "read", "", text, True) for text, problem, _ in results if not problem), None)

    def _without_load(self, row: Row) -> Entry:
        is_astray = any(figure(row.cells[c.index]) for c in self.columns[1:] if not c.has_figures)
        is_short = self.load.index > 1 and is_value(row.filled[-1]) and not any(row.cells[self.load.index :])
        if (
            self._gave_way(row)
            or self._held(row) is not None
            or is_astray
            or not all(map(words.NOT_TESTED.search, self._notes(row)))
            or (is_short and not self.columns[len(row.filled) - 1].has_figures)
        ):
            reason = "It has no load, yet it seems to have been tested. Enter the load: a weak test counts too."
            return Entry(row, "in doubt", reason)
        if self.aimed is not self.load and self._target(row) and not any(map(words.NOT_TESTED.search, row.filled)):
            return Entry(row, "in doubt", "It has only the load aimed at. Enter the load that it held, or failed at.")
        return Entry(row, "left out", "It has no load: the anchor was not tested.")

    def _held(self, row: Row) -> bool | None:
        answers = {column.says_held(row.cells[column.index]) for column in self.columns if column.is_outcome}
        return False if False in answers else True if True in answers else None

    def _proof_test(self, row: Row) -> Entry:
        """Whatever says that it failed is believed."""
        cell, target, said = row.cells[self.load.index], self._target(row), self._held(row)
        has_own = bool(cell) and not words.NOT_TESTED.search(cell) and (self.load is not self.aimed or not target)
        if has_own and not re.search("[0-9]", cell) and target:  # "Held", in place of a failure load
            has_own = False
        reached = self._entry(row, self.load) if has_own else None
        found = reached or target
        if found is None:
            return self._without_load(row)
        is_short = reached and target and reached.is_legible and reached.load < _ROUNDING * target.load
        if said is False or (said is None and (self._gave_way(row) or is_short)):
            lower = self._gave_way_at(row)
            return (lower if lower and (not found.is_legible or lower.load < found.load) else found)._replace(
                ending="failed"
            )
        found = found._replace(ending="held")
        if not found.is_legible:
            return found
        if self._gave_way(row) or ((lower := self._gave_way_at(row)) and lower.load < 0.98 * found.load):
            return _doubted(
                found._replace(ending="failed"), "It is marked as held, yet its remark tells of a failure. Say which."
            )
        if is_short and target:
            return found._replace(reason=f"It was not taken to its proof load, {target.text}.")
        remarks = self._remarks(row)
        is_said = said or any(words.STOPPED.search(cell) or words.HELD.match(cell) for cell in remarks)
        if is_said or self.presumes_held or (reached and target):
            return found
        outcomes = [row.cells[column.index] for column in self.columns if column.is_outcome]
        is_blank = outcomes and all(not cell or words.NOT_TESTED.search(cell) for cell in outcomes)
        if is_blank and not reached and all(map(words.NOT_TESTED.search, self._notes(row))):
            return found._replace(status="left out", reason="It has no outcome: the anchor was not tested.")
        return _doubted(found, "Nothing says whether this proof test held or failed. Say which.")


def _doubted(entry: Entry, reason: str) -> Entry:
    return entry._replace(status="in doubt", reason=reason)
