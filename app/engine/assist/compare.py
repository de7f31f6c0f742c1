"""Every product that suits a row or a field, each at its own recommended spacing."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from statistics import median

import numpy as np

from app.engine.assist.advice import advise, spacing_variable, typical_checks
from app.engine.assist.offers import can_compare, use_of
from app.engine.assist.prices import price_of
from app.engine.assist.products import anchor_class, catalogued, is_untested
from app.engine.assist.search import Progress
from app.engine.assist.sweep import POINTS, Curve, typical_curves
from app.engine.assist.whole_chain import fixing_changes, fixing_lacks, fixing_lost, with_anchor
from app.engine.assist.wording import cleared_by
from app.engine.calc import Floats, Table
from app.engine.forms.editing import Changes, to_data, under
from app.engine.forms.model import Data
from app.engine.project.checker import try_out
from app.engine.project.item_result import ItemResult
from app.engine.project.project import Project
from app.engine.records import replace
from app.engine.systems.table import SYSTEMS
from app.engine.units.display import show, show_utilisation
from app.engine.units.kinds import LENGTH, SPAN, Units

_UNTESTED = "Its strength on this site. It is untested: the site tests were made on another product."


@dataclass(frozen=True, eq=False)
class Candidate:
    """One product. If it cannot be used it has a `reason`, and no spacing or changes. Text is plain."""

    name: str
    is_current: bool = False  # the anchor that the item has now
    reason: str = ""
    product: str = ""  # what its price is kept under
    specification: str = ""
    spacing: float | None = None
    vertical: float | None = None  # of a field
    count: int = 0
    drilling: float | None = None  # the length of all the holes
    governing: str = ""
    utilisation: float | None = None
    price: float | None = None
    curve: Curve | None = None  # the typical anchor's highest utilisation
    changes: Changes | None = None  # by path from the project
    unchecked: tuple[str, ...] = ()  # what is not checked for this product in particular
    warnings: tuple[str, ...] = ()  # likewise
    is_untested: bool = False  # site tests were made in this masonry, but of other products
    needs_fixing: bool = False  # what fixes it to the floor or roof is not checked
    clears: tuple[str, ...] = ()  # the labels of what the user has entered, and would lose

    @property
    def cost(self) -> float | None:
        return None if self.price is None or self.reason else self.price * self.count


def compare(
    project: Project, result: ItemResult, own: Sequence[Data] = (), progress: Progress | None = None
) -> tuple[Candidate, ...]:
    """The fewest anchors first, and those that cannot be used last. `own` are anchors as a project file has them."""
    if not can_compare(result):
        return ()
    offers = _offers(result, own)
    trials: list[ItemResult] = []
    rows: list[Candidate] = []
    for done, (name, data) in enumerate(offers):
        if progress:
            progress(done, len(offers))
        row, trial = _tried(project, result, Candidate(name, is_current=done == len(offers) - 1), data)
        twin = next((n for n, other in enumerate(rows) if row.is_current and _alike(row, other)), None)
        if twin is not None:
            row = replace(row, name=rows.pop(twin).name)
            trials.pop(twin)
        rows.append(row)
        trials.append(trial)
    x = _axis(rows, result)
    rows = [_with_curve(row, trial, x) for row, trial in zip(rows, trials, strict=True)]
    ranked = sorted(_differences(rows, trials), key=lambda row: (bool(row.reason), row.count, row.utilisation or 0.0))
    return priced(ranked, project)


def own_anchors(shelf: Callable[[str], Mapping[str, Data]]) -> list[Data]:
    """The anchors in a user's library, for `compare`. `shelf` reads one of its shelves."""
    return [
        {**data, "system": key}
        for key in SYSTEMS
        if (name := anchor_class(key).library)
        for data in shelf(name).values()
        if data.get("system", key) == key
    ]


def priced(rows: Sequence[Candidate], project: Project) -> tuple[Candidate, ...]:
    """With the project's prices as they are now."""
    return tuple(replace(row, price=price_of(project, row.product)) for row in rows)


def _alike(one: Candidate, other: Candidate) -> bool:
    return all(
        getattr(one, key) == getattr(other, key) for key in ("product", "specification", "utilisation", "reason")
    )


def _offers(result: ItemResult, own: Sequence[Data]) -> list[tuple[str, Data]]:
    """The item's present anchor comes last, so that a product that is the same lends it its name."""
    wall, use = result.context.wall, use_of(result)
    offers = list(catalogued(use, result.item.leaves_in(wall), result.item.joists_in(wall)))
    for data in own:
        system_of = SYSTEMS.get(str(data.get("system")))
        if system_of is None or use in system_of.uses:
            offers.append(("", data))
    return [*offers, ("", _present(result))]


def _present(result: ItemResult) -> Data:
    anchor: Data = to_data(result.item)["anchor"]
    return anchor


def _tried(project: Project, result: ItemResult, row: Candidate, data: Data) -> tuple[Candidate, ItemResult]:
    trial = with_anchor(project, result, data, row.is_current)
    row = _designed(project, result, trial, row, data)
    if row.reason or not is_untested(trial):
        return row, trial
    warnings = tuple(text for text in row.warnings if "untested" not in text)
    return replace(row, unchecked=(*row.unchecked, _UNTESTED), warnings=warnings, is_untested=True), trial


def _designed(project: Project, result: ItemResult, trial: ItemResult, row: Candidate, data: Data) -> Candidate:
    """`trial` is the item with this anchor, at its present spacing."""
    part, variable = trial.outcome.part, spacing_variable(trial)
    system = SYSTEMS.get(str(data.get("system")))
    known_as = (
        part.product if part else str(data.get("name") or data.get("product") or (system.label if system else ""))
    )
    row = replace(row, name=row.name or known_as or "Unnamed anchor", product=part.product if part else "")
    unreadable = trial.item is result.item  # the edit itself was refused
    if variable is None or (
        trial.problems and (unreadable or not typical_checks(trial, variable, np.array([variable.value])))
    ):
        return replace(row, reason=trial.problems[0].message)
    advice = advise(project, trial, variable)
    if advice.best is None:
        return replace(row, reason=advice.reason)
    changes = variable.changes(advice.best, project.units)
    best = try_out(project, trial, changes)[0]
    part, governing = best.outcome.part, best.governing
    return replace(
        row,
        product=part.product if part else row.name,
        specification=best.outcome.specification,
        spacing=advice.best,
        vertical=getattr(best.item, "vertical", None),
        count=best.count,
        drilling=best.drilling,
        governing=governing.check.title if governing else "",
        utilisation=best.utilisation,
        changes=under(result.path, {("anchor",): data, **fixing_changes(result, trial), **changes}),
        unchecked=(*_still_open(best), *best.not_checked, *_links_missing(best), *fixing_lacks(project, best)),
        warnings=best.warnings,
        needs_fixing=any(found.check.id == "fixing" and found.verdict == "incomplete" for found in best.wall_needs),
        clears=(*cleared_by(trial.item, variable), *fixing_lost(result, trial)),
    )


def _still_open(result: ItemResult) -> list[str]:
    return [f"{found.check.title}. {found.advice}" for found in result.checks if found.is_open]


def _links_missing(result: ItemResult) -> list[str]:
    return [f"{found.check.title}." for found in result.wall_needs if found.verdict == "incomplete"]


def _axis(rows: Sequence[Candidate], result: ItemResult) -> Floats:
    """One very strong product must not squeeze the others into a corner of the plot."""
    variable = spacing_variable(result)
    if variable is None:
        return np.empty(0)
    spacings = [row.spacing for row in rows if row.spacing] or [variable.value]
    high = max(min(1.3 * max(spacings), 4 * median(spacings)), 1.1 * variable.value, 4 * variable.low)
    return np.linspace(variable.low, min(high, variable.high), POINTS)


def _with_curve(row: Candidate, trial: ItemResult, x: Floats) -> Candidate:
    variable = None if row.reason else spacing_variable(trial)
    modes = typical_curves(trial, variable, x) if variable else []
    return replace(row, curve=Curve(row.name, x, np.fmax.reduce([mode.y for mode in modes]))) if modes else row


def _differences(rows: Sequence[Candidate], trials: Sequence[ItemResult]) -> Iterator[Candidate]:
    """Leaves out the notes that every product shares, but never a link that is missing from the load path."""
    notes = [
        {*trial.not_checked, *trial.warnings} if row.reason else {*row.unchecked, *row.warnings}
        for row, trial in zip(rows, trials, strict=True)
        if not (row.reason and trial.problems)
    ]
    links = {text for trial in trials for text in (*_links_missing(trial), *_still_open(trial))}
    shared = set.intersection(*notes) - links if notes else set()
    for row in rows:
        unchecked, warnings = (tuple(n for n in texts if n not in shared) for texts in (row.unchecked, row.warnings))
        yield replace(row, unchecked=unchecked, warnings=warnings)


def spacing_text(row: Candidate, units: Units) -> str:
    """A field's reads horizontal × vertical."""
    return " × ".join(show(size, LENGTH, units) for size in (row.spacing, row.vertical) if size) or "–"


def comparison_notes(rows: Sequence[Candidate]) -> list[str]:
    """Each note once. The table's last column refers to them by place, from 1."""
    return list(dict.fromkeys(note for row in rows for note in _notes(row)))


def _notes(row: Candidate) -> list[str]:
    if row.reason:
        return [f"Cannot be used: {row.reason}"]
    return [*(f"Not checked: {text}" for text in row.unchecked), *(f"Warning: {text}" for text in row.warnings)]


def comparison_table(rows: Sequence[Candidate], units: Units) -> Table:
    """Print `comparison_notes` under it, numbered: the products are not all checked alike."""
    notes = comparison_notes(rows)
    headings = ("Product", "Spacing", "Anchors", "Drilling", "Governing mode", "Utilisation", "Cost", "Notes")
    cells = (
        (
            row.name + (" (now)" if row.is_current else "") + (" (untested)" if row.is_untested else ""),
            spacing_text(row, units),
            f"{row.count:,}" if row.count else "–",
            "–" if row.drilling is None else show(row.drilling, SPAN, units, 3),
            row.governing or "cannot be used",
            show_utilisation(row.utilisation),
            "–" if row.cost is None else f"{row.cost:,.2f}",
            ", ".join(str(number) for number in sorted(notes.index(note) + 1 for note in _notes(row))),
        )
        for row in rows
    )
    return Table("Products compared", headings, tuple(cells))
