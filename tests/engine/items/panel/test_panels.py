"""How a wall is divided, and what a panel says when it lacks data."""

import numpy as np
import pytest
from pytest import approx

from app.engine.assist.sweep import sweep
from app.engine.forms.editing import edited
from app.engine.project.checker import Checker, check_project
from app.engine.views.nbs import nbs_text, verdict_text
from app.engine.views.summary import summary
from tests.panels import EN, IEBC, WIND, brick, floor, nz, panels, shop
from tests.support import ROW, WALL, checks_of, example, terms_of, wall_of
from tests.walls import BOWTIE, JOISTS, field, level, pressure, project_of, rated, rect, row

PARAPET = {"height": "6.5 m", "levels": [floor(4000)], "load": nz(4)}
STATED = {"wall_stability": "Calculation S-1"}


def extents(found):
    return [(panel.item.foot, panel.item.head, panel.item.is_cantilever) for panel in found]


def test_a_level_with_no_anchors_divides_nothing():
    levels = [level("Floor", 2000), floor(4000)]
    assert extents(panels(**{**PARAPET, "levels": levels})) == [(0, 4000, False), (4000, 6500, True)]


def test_a_brace_divides_the_parapet_at_once():
    checker, project = Checker(), project_of(**PARAPET)
    assert checker.check(project).verdict == "fail"
    brace = {"name": "Brace", "height": "5.9 m", "brace": {}}
    braced = edited(project, {(*WALL, "levels", 1): brace, ROW: row(at="Brace", anchor=rated("20 kN"))})
    found = checker.check(braced).walls[0].panels
    assert extents(found) == [(0, 4000, False), (4000, 5900, False), (5900, 6500, True)]
    assert [panel.verdict for panel in found] == ["pass"] * 3


def test_a_slider_step_checks_no_panel_again():
    checker, project = Checker(), example("two-storey-shop")
    before, after = (
        checker.check(p).walls[0].panels for p in (project, edited(project, {(*ROW, "spacing"): "500 mm"}))
    )
    assert all(one is other for one, other in zip(before, after, strict=True))


def test_a_verge_row_or_an_anchored_top_makes_the_cantilever_a_span():
    gable = {**PARAPET, "height": "4 m", "top": "gable", "rise": "2.5 m"}
    rafters = {key: value for key, value in JOISTS.items() if key != "run"}
    verge = {"name": "Verge", "along": "verge", "spacing": "600 mm", "anchor": BOWTIE, "rafters": rafters}
    for held in ({"rows": [verge]}, {"stability": {"top_anchored": True}}):
        assert extents(panels(**gable, **held)) == [(0, 4000, False), (4000, 6500, False)]


@pytest.mark.parametrize(("name", "index"), [("cintec-parapet", 1), ("cintec-pipe-anchors", 0)])
@pytest.mark.parametrize(("spacing", "verdict"), [(None, "pass"), ("15 ft", "fail")])
def test_a_panel_that_is_strengthened_takes_that_items_verdict(name, index, spacing, verdict):
    key = "post_tensioning" if index else "pipe_anchors"
    wall = wall_of(example(name, spacing and {(*WALL, key, 0, "spacing"): spacing}))
    panel = wall.panels[index]
    assert (panel.verdict, panel.utilisation) == (verdict, approx(wall.items[0].utilisation))
    assert wall.items[0].name in panel.outcome.specification


def test_a_typed_pressure_waits_for_a_check_to_be_chosen():
    wall = wall_of(project_of(height="3 m", levels=[floor(3000)], load=pressure(0.3)))
    assert (wall.panels[0].verdict, checks_of(wall)["stability"].field) == (
        "incomplete",
        (*WALL, "stability", "method"),
    )
    for method in ("flexure", "slenderness"):
        (span,) = panels(height="2.9 m", levels=[floor(2900)], load=pressure(0.3), stability={"method": method})
        assert (span.verdict, span.governing.check.id) == ("pass", method)


def test_a_check_that_does_not_suit_the_load_is_not_used():
    (span, _) = panels(**{**PARAPET, "load": WIND}, stability={"method": "slenderness"})
    assert list(checks_of(span)) == ["flexure"]
    assert any("suits none" in text for text in span.warnings)


def test_a_service_pressure_needs_its_factor():
    load = {"method": "pressure", "pressure": "0.2 kPa", "basis": "service"}
    lacking, given = (
        panels(height="3 m", levels=[floor(3000)], load=case, stability={"method": "flexure"})[0]
        for case in (load, {**load, "factor": 1.5})
    )
    assert checks_of(lacking)["flexure"].field == (*WALL, "load", 0, "factor")
    assert checks_of(given)["flexure"].check.demand.value == approx(0.3e-3)


def test_an_earthquake_gets_no_help_from_bond():
    leaves = [brick(230, flexural_strength_vertical="0.7 MPa")]
    load = {**pressure(1), "seismic": True}
    (span,) = panels(height="3 m", leaves=leaves, levels=[floor(3000)], load=load)
    cracked = 0.72 * 18e-6 * 230 * (230 / 3 + 115) / 1500
    assert (span.verdict, span.utilisation) == ("fail", approx(1e-3 / cracked, rel=1e-4))


@pytest.mark.parametrize(
    ("sd1", "verdicts"),
    [(None, ["pass", "incomplete", "incomplete"]), (0.39, ["pass"] * 3), (0.4, ["pass", "fail", "fail"])],
)
def test_slenderness_is_unknown_and_not_failed_without_sd1(sd1, verdicts):
    project = example("two-storey-shop", {(*WALL, "load"): IEBC, ("site", "sd1"): sd1})
    found = wall_of(project).panels
    assert [panel.verdict for panel in found] == verdicts
    if sd1 is None:
        assert checks_of(found[1])["slenderness"].field == ("site", "sd1")
        assert "below 0.4" in checks_of(found[1])["slenderness"].advice


def test_what_would_fail_with_the_best_figure_fails_whatever_is_stated():
    (_, parapet) = panels(**{**PARAPET, "load": IEBC}, by_others=STATED)
    assert parapet.verdict == "fail"
    assert shop(load=IEBC, by_others=STATED)[1].verdict == "by_others"


@pytest.mark.parametrize(
    ("levels", "site", "limits"),
    [
        ([floor(6000)], {}, [13]),
        ([floor(2000, "A"), floor(4000, "B"), floor(6000)], {}, [15, 13, 9]),
        ([floor(3000, "A"), floor(6000)], {"storeys": 3}, [9, 9]),
        ([floor(3000, "A"), floor(6000, brace={})], {}, [13, 9]),
    ],
)
def test_each_storey_has_its_own_limit(levels, site, limits):
    assert [terms_of(panel)["λ_max"] for panel in panels(site, height="6 m", levels=levels, load=IEBC)] == limits


def test_an_anchored_parapet_does_not_make_the_top_storey_a_middle_one():
    levels = [floor(3000, "A"), floor(6000)]
    found = panels(height="6.8 m", levels=levels, load=IEBC, stability={"top_anchored": True})
    assert [terms_of(panel)["λ_max"] for panel in found] == [15, 9, 9]


def test_flexure_says_what_bond_it_would_need():
    wall = {"height": "3 m", "levels": [floor(3000)], "load": WIND}
    found = checks_of(panels(**wall)[0])["flexure"]
    # 1 kPa × 3² / 8 over 230² / 6 is 0.1276 MPa; the weight gives 0.0243; three times the rest is 0.31.
    assert (found.verdict, found.field) == ("incomplete", (*WALL, "leaves", 0, "flexural_strength_vertical"))
    assert "f_xk1 of 0.31 MPa" in found.advice
    for typed, verdict in (("0.31 MPa", "pass"), ("0.3 MPa", "fail")):
        assert panels(**wall, leaves=[brick(230, flexural_strength_vertical=typed)])[0].verdict == verdict
    assert panels(**{**wall, "load": {**WIND, "pressure": "3 kPa"}})[0].verdict == "fail"
    (stated,) = wall_of(project_of(**wall, by_others=STATED)).statements
    assert "0.31 MPa" in stated.finding


@pytest.mark.parametrize(
    ("wall", "at"),
    [
        ({"leaves": [{"material": "stone", "thickness": "450 mm"}]}, ("leaves", 0, "unit_weight")),
        ({"openings": [rect(0, 1000, 6000, 1000)]}, ("openings",)),
        ({"leaves": [brick(600)], "openings": [rect(50, 0, 5900, 2000)], "load": nz(3)}, ("leaves", 0, "strength")),
    ],
)
def test_a_panel_that_lacks_data_says_what_to_enter(wall, at):
    project = project_of(**{"height": "3 m", "levels": [floor(3000)], "load": WIND, **wall})
    result = check_project(project)
    (found,) = result.walls[0].panels[0].checks
    assert (found.verdict, found.field, result.problems) == ("incomplete", (*WALL, *at), ())
    assert wall_of(edited(project, {(*WALL, "by_others"): STATED})).panels[0].verdict == "by_others"


@pytest.mark.parametrize("leaf", [{"material": "concrete", "thickness": "200 mm"}, brick(230, reinforced=True)])
def test_a_reinforced_wall_has_no_panels_and_is_left_to_others(leaf):
    wall = wall_of(project_of(**PARAPET, leaves=[leaf]))
    assert (wall.panels, checks_of(wall)["stability"].verdict) == ((), "incomplete")


def test_a_loose_veneer_is_checked_though_its_backing_is_not():
    leaves = [brick(110, cavity="50 mm"), brick(200, reinforced=True)]
    wall = wall_of(project_of(**PARAPET, leaves=leaves))
    assert (wall.panels[1].verdict, checks_of(wall)["stability"].verdict) == ("fail", "incomplete")


@pytest.mark.parametrize(
    ("ties", "is_tied"),
    [(field(), True), (field(zone=rect(0, 0, 3000, 3000)), False), (field(horizontal=3000, vertical=2500), False)],
)
def test_only_a_field_that_passes_and_covers_the_panel_ties_its_leaves(ties, is_tied):
    (span,) = panels(height="3 m", levels=[floor(3000, dead_load="3 kN/m")], load=nz(3), fields=[ties])
    assert span.values["nbs"].value == approx(78.6 if is_tied else 37.8, abs=0.05)


def test_thinner_masonry_above_bears_off_centre():
    leaves = [brick(340, steps=[{"above": "Floor", "thickness": "230 mm"}])]
    lower, upper = panels(height="6 m", leaves=leaves, levels=[floor(3000, "Floor"), floor(6000)], load=EN)
    assert (terms_of(lower)["P"], terms_of(lower)["e_p"]) == approx((18e-6 * 230 * 3000 * 6000, -55))
    assert terms_of(upper)["t"] == 230


def test_a_typed_weight_steadies_the_wall_only_if_it_is_the_lesser():
    wall = {"height": "3 m", "levels": [floor(3000)], "load": WIND}
    plain, light, heavy = (panels(**wall, weight=typed)[0].utilisation for typed in (None, "2.07 kPa", "9 kPa"))
    assert (light, heavy) == approx((2 * plain, plain))


def test_a_parapets_plot_runs_over_its_height():
    project = project_of(**PARAPET)
    parapet = wall_of(project).panels[1]
    plot = sweep(project, parapet, parapet.variables[0])
    (curve,) = plot.curves
    assert np.interp(2500, curve.x, curve.y) == approx(67 / 38.9, rel=0.02)
    lowered = edited(project, {(*WALL, "height"): f"{4000 + plot.advice.recommended} mm"})
    assert wall_of(lowered).panels[1].verdict == "pass"


def test_rows_and_panels_are_scored_and_the_lowest_rates_the_building():
    result = check_project(example("two-storey-shop", {(*WALL, "stability"): {}}))
    assert result.items[0].nbs == approx(100 / 0.921, rel=1e-3)
    rating = result.rating
    assert (rating.part.name, nbs_text(rating.score), rating.target) == ("Parapet", "68 %NBS", 67)
    assert verdict_text(result) == "PASS at 67 %NBS"
    data = summary(result)
    assert (data["nbs"], data["utilisation"]) == approx((68.3, 0.921), rel=1e-3)
    assert [panel["governing"] for panel in data["walls"][0]["panels"]] == ["rocking"] * 3
    assert check_project(example("bowtie-floor-anchorage")).rating is None
