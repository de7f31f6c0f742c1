"""Settles how the rows under one heading are to be read: the column, its unit, and what the tests were for."""

import re
from collections.abc import Sequence
from statistics import median

from app.engine.records import record
from app.engine.site_tests.statistics import LIKELY_LOADS
from app.engine.units.kinds import FORCE
from app.engine.units.parse import parse_quantity
from app.files.pull_tests import words
from app.files.pull_tests.cells import decimal_mark, imported_result
from app.files.pull_tests.columns import Column, candidates, is_comparable
from app.files.pull_tests.doubts import about_column
from app.files.pull_tests.headings import MEASURED
from app.files.pull_tests.measures import RecordUnit, heading_unit, ram_area, record_unit
from app.files.pull_tests.reading import Choices, Purpose
from app.files.pull_tests.rows import RowReader

_STATES_UNIT = re.compile(
    r"(?i)\bunits?\b[^|]{0,12}[:|=]|\b(?:loads|results|values|forces) (?:are )?(?:given )?(?:in\b|\()"
)
_NOT_A_LOAD = {
    "torque": "is a torque, which is no failure load",
    "shear": "is in shear, not tension",
    "derived": "is not a load that was measured",
}


@record
class Plan:
    candidates: tuple[Column, ...]
    readers: tuple[RowReader, ...] = ()  # one for each column that is read
    notes: tuple[str, ...] = ()
    question: str = ""


def plan(columns: Sequence[Column], remarks: Sequence[str], choices: Choices, hidden: frozenset[int]) -> Plan:
    """`remarks` are the titles, job details and footnotes."""
    possible = tuple(candidates(columns))
    aims = [column for column in columns if column.role == "aimed" and column.has_figures]
    aims = aims or [c for c in columns if c.role == "load" and c.is_steady and possible and c not in possible]
    chosen = [columns[index] for index in choices.columns] or list(possible or aims)
    if not chosen and len(columns) == 1 and (choices.unit or not columns[0].heading):
        chosen = list(columns)
    if not chosen:
        return Plan((), question=_no_force(columns))
    if not choices.columns:
        if len(chosen) > 1:
            return Plan(tuple(chosen), question=f"Choose the column of loads: it could be {_listed(chosen, 'or')}.")
        if chosen[0].index in hidden:
            return Plan(possible, question=f"Choose the column of loads: {chosen[0].name} is hidden in the workbook.")
        if doubt := about_column(chosen[0], columns, remarks):
            return Plan(possible, question=f"{doubt} If {chosen[0].name} does give one result a row, choose it.")
    aimed = next((column for column in chosen if column in aims), aims[0] if len(aims) == 1 else None)
    area = choices.ram_area or ram_area([*remarks, *(column.heading for column in chosen)]) or 0.0
    readers, notes = [], []
    for load in chosen:
        unit, note = _unit(load, chosen, aimed, remarks, choices)
        purpose = choices.purpose or _purpose(columns, load, aimed, remarks)
        presumes_held = choices.purpose == "proof" and not any(column.is_outcome for column in columns)
        decimal = choices.decimal or decimal_mark(load.cells)
        readers.append(RowReader(columns, load, unit, decimal, area, purpose, aimed, presumes_held))
        notes += [note] if note else []
    question = next(filter(None, (_question(reader, choices) for reader in readers)), "")
    return Plan(possible or tuple(aims), tuple(readers), tuple(notes), question)


def _listed(columns: Sequence[Column], word: str) -> str:
    names = [column.name for column in columns[:8]]
    return f"{', '.join(names[:-1])} {word} {names[-1]}" if len(names) > 1 else names[0]


def _no_force(columns: Sequence[Column]) -> str:
    numeric = [column for column in columns if column.has_figures and column.role != "label"]
    if not any(re.search("[0-9]", cell) for column in columns for cell in column.cells):
        return "There are no results in it: no column holds a force."
    why = [f"{column.name} {_NOT_A_LOAD.get(column.role, 'is not one')}" for column in numeric[-4:]]
    return (
        f"No column holds a force at failure{': ' if why else ''}{'; '.join(why)}. If one does, choose it and its unit."
    )


def _unit(
    load: Column, chosen: Sequence[Column], aimed: Column | None, remarks: Sequence[str], choices: Choices
) -> tuple[RecordUnit | None, str]:
    """With a note, if it comes from elsewhere than the column's own heading."""
    if load.unit and (len(chosen) > 1 or not choices.unit) and load.unit.size:
        return load.unit, ""
    if choices.unit:
        return record_unit(choices.unit), ""
    is_plain = not (load.unit or re.search(r"[(\[0-9]", load.heading) or words.GAUGE.search(load.heading))
    if not is_plain or all(found.unit for found in load.figures):
        return None, ""
    lenders = [other for other in (*chosen, aimed) if other and other.unit and other.unit.size and not other.is_gauge]
    for other in lenders:
        if other.unit and (other in chosen or (load.role in MEASURED and is_comparable(other, load, 2.2))):
            return other.unit, f"{load.name} has no unit, so it is read in {other.unit.text}, as {other.name} is."
    stated = {heading_unit(text.replace("|", " ")) for text in remarks if _STATES_UNIT.search(text)}
    if len(stated) == 1 and (unit := stated.pop()) and unit.gives_load and unit.size:
        return unit, f"The loads are read in {unit.text}, as the record says outside the table."
    return None, ""


def _purpose(columns: Sequence[Column], load: Column, aimed: Column | None, remarks: Sequence[str]) -> Purpose:
    outcomes = [column for column in columns if column.is_outcome]
    is_called_proof = bool(aimed and words.PROOF.search(aimed.heading))
    if load is aimed:
        return "proof"
    if load.role == "failure":
        # Failure loads may be judged pass or fail too. They are proof tests if those that passed did not fail.
        passed = [
            cell
            for column in outcomes
            for cell, said in zip(load.cells, column.cells, strict=True)
            if column.says_held(said)
        ]
        has_gaps = bool(aimed) and len(load.figures) < len(load.cells) and (is_called_proof or bool(outcomes))
        is_level = len(passed) > 1 and len(set(passed)) == 1
        any_failed = any(column.says_held(cell) is False for column in outcomes for cell in column.cells)
        return (
            "proof"
            if (has_gaps and len(load.figures) < len(aimed.figures if aimed else ()))
            or is_level
            or (is_called_proof and any_failed)
            else "failure"
        )
    is_titled = any(words.PROOF.search(text) for text in (*remarks, load.heading))
    return "proof" if outcomes or is_called_proof or is_titled else "failure"


def _question(reader: RowReader, choices: Choices) -> str:
    load, unit = reader.load, reader.unit
    has_bare = any(not found.unit for found in load.figures) and not any(c.holds_units for c in reader.columns)
    if has_bare and unit is None:
        if load.unit:
            return f"Choose the unit of the column {load.name}: a ton may be a tonne, a short ton or a long ton."
        gauge = " A gauge may show a pressure." if words.GAUGE.search(load.heading) else ""
        where = f"the column {load.name}" if load.heading else load.name
        return f"Choose the unit of the loads in {where}: the table gives no unit of force.{gauge}"
    if (unit.measures == "pressure" if unit else load.is_gauge) and reader.ram_area <= 0:
        return f"The column {load.name} is a gauge pressure, not a force. Give the ram's effective area."
    if has_bare and unit and not choices.unit:
        results = (imported_result(cell, unit, reader.decimal, reader.ram_area) for cell in load.filled)
        usual = median([parse_quantity(text, FORCE) for text, problem, _ in results if not problem] or [0.0])
        if usual > 0 and not LIKELY_LOADS[0] <= usual <= LIKELY_LOADS[1]:
            return (
                f"Choose the unit of the column {load.name}: in {unit.text}, these are no likely loads for an anchor."
            )
    if not choices.purpose and reader.purpose == "failure" and load.role != "failure" and load.is_steady:
        stopped = sum(bool(words.STOPPED.search(cell)) for column in reader.columns for cell in column.cells)
        if stopped < load.sizes.count(max(load.sizes)):
            return f"Most loads in the column {load.name} are the same, as in proof tests. Choose what the tests were."
    return ""
