import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from app.engine.assist.proposals import Proposals, proposals
from app.engine.model.editing import edited
from app.engine.project.checker import check_project
from app.engine.project.edits import edit_project
from app.engine.project.links import chain
from tests.support import BOWTIE, CONNECTION, EXAMPLES, ROW, WALL, example, item_of
from tests.walls import linked_to_row, pressure, row, walls_with_fields, walls_with_rows, with_row


def proposed(project, index=0):
    return proposals(project, item_of(project, index))


def assert_each_passes(project):
    """Returns how many there were."""
    count = 0
    for item in check_project(project).items:
        answer = proposals(project, item)
        assert bool(answer.found or answer.limit) == (item.verdict == "fail")
        for proposal in answer.found:
            result = check_project(edit_project(project, proposal.changes))
            after = result.item(item.path)
            links = chain(result, after) or (after,)
            assert (after.verdict, after.utilisation) == ("pass", pytest.approx(proposal.utilisation))
            assert answer.limit or all(link.verdict == "pass" for link in links)
            count += 1
    return count


def test_the_guide_example_at_700():
    # 12.836 kN/m against 8.5 kN in two joists, or the 9 kN that tests achieved in three.
    spacing, joists = proposed(example(BOWTIE, {(*ROW, "spacing"): "700 mm"})).found
    assert (spacing.words, spacing.changes) == ("Reduce the spacing to 600 mm", {(*ROW, "spacing"): "600 mm"})
    assert (joists.words, joists.changes) == ("Go through 3 joists", {(*ROW, "anchor", "joists"): 3})
    assert (spacing.utilisation, joists.utilisation) == pytest.approx((7.702 / 8.5, 8.985 / 9), rel=1e-3)


def test_a_change_that_is_not_enough_is_left_out():
    assert [found.label for found in proposed(example(BOWTIE, {(*ROW, "spacing"): "800 mm"})).found] == ["Spacing"]


def test_only_a_failing_item_has_any():
    assert proposed(example(BOWTIE)) == proposed(with_row(levels=[])) == Proposals()


def test_with_none_it_says_what_limits_the_item():
    answer = proposed(with_row(load=pressure(20)))
    assert not answer.found
    assert answer.limit.startswith("No single change makes it pass. No spacing passes. Masonry breakout")


def test_a_field_is_offered_both_spacings_and_each_alone():
    # At 75 psf a tie of 325 lb holds 624 in².
    project = example("cintec-wall-ties", {(*WALL, "load", 0, "pressure"): "75 psf"})
    assert [found.words for found in proposed(project).found][:3] == [
        "Reduce the spacing to 34 in, with vertical spacing 17 in",
        "Reduce the horizontal spacing to 34 in",
        "Reduce the vertical spacing to 16 in",
    ]


def test_it_warns_before_it_clears_positions():
    (found,) = proposed(with_row(rows=[row(positions=["1 m", "5 m"])])).found
    assert found.words == "Increase the spacing to 1,500 mm, clearing “Anchors placed at”"


def test_a_linked_connection_is_offered_the_spacing_before_it():
    # 5.333 kN/m on a connection of 2.5 kN.
    project = linked_to_row("2.5 kN")
    upstream = proposed(project, 1).found[-1]
    assert (upstream.words, upstream.changes) == (
        "Reduce the spacing of “Row” to 400 mm",
        {(*ROW, "spacing"): "400 mm"},
    )
    assert upstream.utilisation == pytest.approx(0.4 * 16 / 3 / 2.5)
    assert assert_each_passes(project)


def test_a_row_is_offered_only_what_its_connection_can_take():
    project = linked_to_row("5 kN", spacing=1650)
    assert [found.words for found in proposed(project).found] == ["Reduce the spacing to 900 mm"]
    assert proposed(project, 1).limit == "“Row”, which loads it, does not pass either."


def test_a_connection_that_nothing_helps_is_named():
    project = edited(linked_to_row("0.1 kN", spacing=1650), {(*CONNECTION, "name"): "Cleat"})
    assert "In “Cleat”" in proposed(project).limit


@settings(max_examples=25)
@given(st.one_of(walls_with_rows(), walls_with_fields()))
def test_every_proposal_for_a_random_wall_passes_once_applied(pair):
    assert_each_passes(pair[0])


def test_every_proposal_for_an_overloaded_example_passes_once_applied():
    count = 0
    for name in EXAMPLES:
        project = example(name)
        changes = {}
        for item in check_project(project).items:
            for dial in item.dials[:1]:
                worse = min(dial.value * 1.6, dial.high) if dial.best == "largest" else dial.low
                changes |= {(*item.path, *path): value for path, value in dial.changes(worse, project.units).items()}
        count += assert_each_passes(edited(project, changes))
    assert count >= 15
