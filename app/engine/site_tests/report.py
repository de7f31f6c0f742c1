"""What the sheet says of site tests: the results, their statistics and a chart."""

from collections.abc import Iterator, Sequence
from math import ceil

from app.engine.calc import Check, Entry, Step, Table, Term, unchecked
from app.engine.drawing.shapes import Drawing
from app.engine.model.outcome import Outcome
from app.engine.records import replace
from app.engine.site_tests.plot import results_plot
from app.engine.site_tests.statistics import LIKELY_LOADS, SiteTests
from app.engine.units.display import show, show_number
from app.engine.units.kinds import FORCE, PERCENT, Units

_COLUMNS = 3  # of results, side by side
_ASSUMED = "The site tests used this anchor, installed as it will be, at places that represent the whole of the work."
_BOUNDS = "A test marked ≥ was stopped before failure. It is a lower bound, and counts at the load that it reached."


def reported(outcome: Outcome, sets: Sequence[SiteTests], units: Units) -> Outcome:
    """`outcome` with these tests set out after its demand."""
    values: dict[str, Term] = {}
    for tests in sorted(sets, key=lambda tests: -tests.design_strength().value):  # the least of a material stands
        found, key = tests.statistics(), f"site_{tests.material}"
        values |= {
            f"{key}_mean": found.mean,
            f"{key}_characteristic": found.characteristic,
            f"{key}_design": found.design,
        }
    step = Step("Site tests", tuple(entry for tests in sets for entry in _entries(tests, units)))
    own = outcome.drawings

    def drawings(index: int) -> tuple[Drawing, ...]:
        return (*(own(index) if own else ()), *(results_plot(tests, units) for tests in sets))

    outcome = replace(outcome, steps=(*outcome.steps[:1], step, *outcome.steps[1:]), drawings=drawings)
    return outcome.plus(values=values, warnings=tuple(_warnings(sets, units)), assumptions=(_ASSUMED,))


def doubted_loads(sets: Sequence[SiteTests], units: Units) -> Iterator[Check]:
    """A load that no such anchor could bear is a slip of the unit, and would pass anything."""
    for tests in sets:
        if max((*tests.loads, *tests.held), default=0.0) > LIKELY_LOADS[1]:
            yield unchecked(
                "site_tests", "Site tests that can be believed", tests.unlikely(units), ("anchor", "site_tests")
            )


def _entries(tests: SiteTests, units: Units) -> Iterator[Entry]:
    signs = [""] * len(tests.results) + ["≥ "] * len(tests.lower_bounds)
    cells = [(str(n + 1), signs[n] + show(load, FORCE, units)) for n, load in enumerate(tests.loads)]
    height = ceil(len(cells) / _COLUMNS) if len(cells) > 6 else len(cells)
    columns = ceil(len(cells) / height)
    cells += [("", "")] * (columns * height - len(cells))
    rows = tuple(tuple(text for cell in cells[row::height] for text in cell) for row in range(height))
    yield Table(f"Pull tests in {tests.material}", ("Test", "Failure load") * columns, rows)
    if tests.lower_bounds:
        yield _BOUNDS
    found = tests.statistics()
    summary = {
        "Mean R_m": show(float(found.mean), FORCE, units),
        "Deviation s": show(float(found.deviation), FORCE, units),
        "s / R_m": show(float(found.deviation) / float(found.mean), PERCENT, units, 3),
        "k": show_number(float(found.k)),
        "Characteristic R_k": show(float(found.characteristic), FORCE, units),
        "Design R_d": show(float(found.design), FORCE, units),
    }
    yield Table("Statistics", tuple(summary), (tuple(summary.values()),))
    yield found.design


def _warnings(sets: Sequence[SiteTests], units: Units) -> Iterator[str]:
    for tests in sets:
        if question := tests.unlikely(units):
            yield question
        found = tests.statistics()
        if float(found.characteristic) <= 0:
            yield f"The site tests in {tests.material} scatter so widely that they prove no strength. Make more tests."
        elif tests.results and min(tests.results) < float(found.characteristic):
            yield f"A site test in {tests.material} failed below the characteristic value. Find out why."
    if len({tests.material for tests in sets}) < len(sets):
        yield "Several sets of site tests are in one material. The weakest set is used."
