from functools import cache

import numpy as np
import pytest

from app.engine.assist.compare import compare, comparison_notes, comparison_table, own_anchors
from app.engine.assist.offers import can_compare
from app.engine.assist.prices import price_of, pricing
from app.engine.forms.editing import edited
from app.engine.project.checker import check_project
from tests.support import BOWTIE, ROW, example, item_of
from tests.walls import JOISTS, level, linked_to_row, pressure, rated, with_row
from tests.walls import row as row_of

TWO, THREE = "BowTie HD 12 mm, 2 joists", "BowTie HD 12 mm, 3 joists"


def compared(project, own=()):
    return {row.name: row for row in compare(project, item_of(project), own)}


@cache
def of_the_guide():
    return compared(example(BOWTIE))


@cache
def of_a_plain_row():
    return compared(with_row())


def test_each_product_stands_at_its_own_recommended_spacing():
    rows = of_the_guide()
    two, three = rows[TWO], rows[THREE]
    assert (two.spacing, two.count, two.drilling, two.governing) == (600, 10, 10 * 210, "Timber withdrawal")
    assert (three.spacing, three.count) == (700, 9)
    assert (two.utilisation, three.utilisation) == pytest.approx((7.702 / 8.5, 8.985 / 9), rel=1e-3)
    assert np.interp(650, two.curve.x, two.curve.y) == pytest.approx(0.982, abs=5e-4)


def test_the_present_anchor_is_listed_once_and_keeps_its_own_inputs():
    (current,) = (row for row in of_the_guide().values() if row.is_current)
    assert current.name == TWO
    assert example(BOWTIE, current.changes).walls[0].rows[0].anchor.steel_area == 60


@pytest.mark.parametrize("name", ["two-storey-shop", "cintec-wall-ties", "pattress-plates", "braced-parapet"])
def test_every_usable_product_passes_once_applied(name):
    project = example(name)
    for item in filter(can_compare, check_project(project).items):
        rows = compare(project, item)
        assert rows[0].changes
        assert [(bool(row.reason), row.count) for row in rows] == sorted((bool(row.reason), row.count) for row in rows)
        for row in rows:
            assert bool(row.reason) == (row.changes is None)
            if row.changes:
                after = check_project(edited(project, row.changes)).item(item.path)
                assert (after.verdict, after.count, after.utilisation) == ("pass", row.count, row.utilisation)


def test_it_says_where_products_are_not_checked_alike():
    rows = compared(with_row(levels=[level("Floor", 3000, joists={**JOISTS, "run": "perpendicular"})]))  # of no depth
    grouted = next(row for name, row in rows.items() if name.startswith("Cintec") and not row.reason)
    rows = of_a_plain_row()
    assert any("Fixing" in text and "floor" in text for text in grouted.unchecked)
    assert not any("Fixing" in text or "compression" in text for text in rows[TWO].unchecked)
    assert (grouted.needs_fixing, rows[TWO].needs_fixing) == (True, False)
    assert not any(row.needs_fixing for row in rows.values())


def test_a_missing_fixing_is_named_even_if_every_product_lacks_it():
    rows = compared(with_row(levels=[level("Floor", 3000, joists=None)], rows=[row_of(anchor=rated("4 kN"))]))
    grouted = [row for name, row in rows.items() if name.startswith("Cintec") and not row.reason]
    assert grouted
    assert all(any("Fixing" in text for text in row.unchecked) for row in grouted)


def test_poor_site_tests_hold_back_the_other_products_of_the_system():
    # Thirty results of 6 kN give 6 x (1 - 0.208) / 2.5 = 1.9 kN, for 5.333 kN/m.
    tests = [{"material": "masonry", "results": ["6 kN"] * 30}]
    project = edited(with_row(), {(*ROW, "anchor", "site_tests"): tests})
    rows = compared(project)
    assert (rows[TWO].spacing, rows[THREE].spacing) == (300, 300)
    assert edited(project, rows[THREE].changes).walls[0].rows[0].anchor.site_tests
    for other in (row for row in rows.values() if not row.reason):
        assert any("site tests" in text for text in other.unchecked) != ("HD" in other.name)


def test_good_site_tests_do_not_speak_for_another_product():
    tests = [{"material": "timber", "results": ["9 kN"] * 30}]
    tie = {"system": "bowtie", "product": "standard 10", "penetration": "100 mm", "site_tests": tests}
    joists = {**JOISTS, "run": "perpendicular"}
    rows = compared(
        with_row(levels=[level("Floor", 3000, joists=joists)], rows=[row_of(anchor=tie)], load=pressure(0.5))
    )
    assert "no test of this tie in timber" in rows["BowTie 8 mm, 120 mm into the joist"].reason


def test_it_says_that_applying_clears_positions():
    project = with_row(rows=[row_of(spacing=1500, positions=["1 m"])])
    two = compared(project)[TWO]
    assert (two.spacing, two.count, two.clears) == (1300, 5, ("Anchors placed at",))  # the wall spans 6 × 230 mm
    assert item_of(edited(project, two.changes)).count == 5


def test_it_says_why_a_product_cannot_be_used():
    grouted = next(row for name, row in of_the_guide().items() if name.startswith("Cintec"))
    assert "factor" in grouted.reason
    assert (grouted.spacing, grouted.curve, grouted.cost) == (None, None, None)


def test_the_reason_is_what_no_spacing_can_mend_and_not_the_crowding_at_the_closest():
    plate = next(row for name, row in of_a_plain_row().items() if name.startswith("Pattress plate"))
    assert "lacks data" in plate.reason
    assert "sock is too short" in compared(example("cintec-wall-ties"))["Cintec CHS 1/2 in"].reason


def test_the_users_own_anchors_are_tried_and_a_damaged_one_is_named():
    own = [rated("4 kN", "Mine"), rated("4 kg", "Damaged"), {"system": "nothing", "product": "Strange"}]
    rows = compared(with_row(), own)
    assert (rows["Mine"].spacing, rows["Mine"].utilisation) == (700, pytest.approx(0.7 * 16 / 3 / 4))
    assert rows["Damaged"].reason
    assert rows["Strange"].reason


def test_own_anchors_come_from_the_shelves_of_the_systems():
    entry = {key: value for key, value in rated("4 kN").items() if key != "system"}
    assert own_anchors(lambda shelf: {"Mine": entry} if shelf == "rated anchors" else {}) == [rated("4 kN")]


def test_a_linked_connection_holds_every_product_back():
    assert {row.spacing for row in compared(linked_to_row("5 kN")).values() if not row.reason} == {900}


def test_cost_is_the_price_times_the_count():
    project = example(BOWTIE)
    assert of_the_guide()[TWO].cost is None
    project = edited(project, pricing(project, "BowTie HD 12 mm", 40))
    project = edited(project, pricing(project, "bowtie hd 12 MM", 42.5))
    rows = compared(project)
    assert (len(project.prices), rows[TWO].cost, rows[THREE].cost) == (1, 425, 382.5)
    assert price_of(edited(project, pricing(project, "BowTie HD 12 mm", None)), "BowTie HD 12 mm") is None


def test_the_table_refers_to_its_notes():
    project = example(BOWTIE, {("prices", 0): {"product": "BowTie HD 12 mm", "each": 120}})
    rows = compare(project, item_of(project))
    cells = comparison_table(rows, "SI").rows
    assert cells[1][:-1] == (f"{TWO} (now)", "600 mm", "10", "2.1 m", "Timber withdrawal", "0.906", "1,200.00")
    notes = [comparison_notes(rows)[int(number) - 1] for number in cells[1][-1].split(", ")]
    assert "Not checked: The strength of the floor or roof as a diaphragm." in notes
    assert any(note.startswith("Warning: The HD was not tested") for note in notes)
    assert comparison_notes(rows)[int(cells[-1][-1]) - 1] == f"Cannot be used: {rows[-1].reason}"


def test_only_rows_and_fields_are_compared():
    for name in ("cintec-bracket", "robustness-ties"):
        assert compare(example(name), item_of(example(name))) == ()
    assert not can_compare(None)


def test_on_a_wall_that_cannot_be_built_each_product_says_so():
    rows = compared(example(BOWTIE, {(*ROW, "level"): "Attic"}))
    assert rows
    assert all('no level "Attic"' in row.reason for row in rows.values())


def test_progress_is_reported_and_can_stop_the_work():
    def progress(done, total):
        assert done < total
        if done == 2:
            raise InterruptedError

    with pytest.raises(InterruptedError):
        compare(with_row(), item_of(with_row()), progress=progress)
