"""The wall between a row's anchors, and the wall that holds a brace down. All figures are worked separately."""

import pytest
from pytest import approx

from app.engine.forms.editing import under
from app.engine.items.row import forces
from tests.formulas import worked
from tests.panels import brick, floor
from tests.support import BOWTIE, checks_of, example, item_of, wall_of
from tests.walls import CAVITY, JOISTS, level, pressure, rect, row, with_row

GROUTED = {"system": "cintec", "body": "SRT 3/4"}
WIDE = {"levels": [level("Floor", 3000), floor(4000)], "rows": [row(spacing=1900)]}  # it holds 2 m of wall
BONDED = [brick(230, flexural_strength_horizontal="0.3 MPa")]
SERVICE = {"pressure": "1 kPa", "basis": "service"}
ASCE = {"method": "asce7", "sds": 1, "importance": 1, "diaphragm_span": "0 ft"}


def found(check, **wall):
    return checks_of(item_of(with_row(**wall)))[check]


@pytest.mark.parametrize(
    ("wall", "bay"),
    [
        ({"leaves": [brick(340)]}, 6 * 304.8),
        ({"leaves": [brick(340)], "load": ASCE}, 4 * 304.8),
        ({"leaves": CAVITY}, 660),
        ({"leaves": CAVITY, "stability": {"tied": True}}, 1380),
        ({"leaves": BONDED, "load": pressure(8)}, 1380),
        ({"leaves": BONDED, "load": {"method": "wind", **SERVICE}}, 4 * 0.1 * 230**2 / (3 * 2 / 0.6)),
        ({"leaves": BONDED, "load": {"method": "pressure", **SERVICE, "factor": 1.5}}, 4 * 0.1 * 230**2 / (3 * 3)),
    ],
)
def test_the_bay_that_a_wall_spans(wall, bay):
    between = found("between_anchors", **WIDE, **wall)
    assert between.check.capacity.at(between.anchor) == approx(bay)


@pytest.mark.parametrize(("margin", "verdict"), [(0.99, "incomplete"), (1.01, "fail")])
def test_a_bay_fails_only_if_the_best_brickwork_would_not_span_it(margin, verdict):
    most = 4 * 2 / 3 * 230**2 / (3 * 1800) / 2
    wall = {**WIDE, "rows": [row(positions=["0.3 m", "2.1 m", "3.9 m", "5.7 m"])], "load": pressure(margin * most)}
    assert found("between_anchors", **wall).verdict == verdict


@pytest.mark.parametrize(
    ("wall", "anchor", "thickness", "height"),
    [
        ({"leaves": CAVITY}, GROUTED, 230, 1000),
        (
            {"leaves": CAVITY},
            {"system": "plate", "diameter": "8 in", "thickness": "3/4 in", "bolt": "5/8 in"},
            110,
            1000,
        ),
        ({"openings": [rect(2500, 4200, 1000, 600)]}, GROUTED, 230, 1000 - 600 / 2),
        ({"top": "gable", "rise": "3 m"}, GROUTED, 230, 1000 + 2500),
    ],
)
def test_the_masonry_that_holds_a_brace_down(wall, anchor, thickness, height):
    """The middle anchor has the wall from 2 m to 4 m."""
    rows = [row(at="Brace", positions=["1 m", "3 m", "5 m"], anchor=anchor)]
    uplift = found("uplift", height="5 m", levels=[floor(3000), level("Brace", 4000, brace={})], rows=rows, **wall)
    assert uplift.check.capacity.at(1) == approx(0.9 * 18e-6 * thickness * height * 2000)


def test_an_opening_below_a_brace_takes_no_weight_from_it():
    levels, openings = [floor(3000), level("Brace", 4000, brace={})], [rect(2500, 3100, 1000, 600)]
    rows = [row(at="Brace", positions=["1 m", "3 m", "5 m"], anchor=GROUTED)]
    item = item_of(with_row(height="5 m", levels=levels, rows=rows, openings=openings))
    assert checks_of(item)["uplift"].check.capacity.at(1) == approx(0.9 * 18e-6 * 230 * 1000 * 2000)
    (typical,) = item.typical(item.variables[0], 500.0)
    (uplift,) = (check for check in typical.checks if check.id == "uplift")
    assert uplift.capacity.at(0) == approx(0.9 * 18e-6 * 230 * 1000 * 500)


def test_the_wall_above_a_row_under_a_gable_is_measured_at_its_middle():
    assert found("masonry_above", height="3 m", top="gable", rise="2 m").check.capacity.at(0) == approx(2000)


def test_a_pier_between_two_anchored_ones_needs_its_own():
    openings = [rect(2000, 2000, 900, 1500), rect(3100, 2000, 900, 1500)]
    wall = wall_of(with_row(openings=openings, rows=[row(positions=["1 m", "5 m"])]))
    bare = checks_of(wall)["piers_held"]
    assert (bare.field[-1], "at 3 m from the left" in bare.advice) == ("positions", True)


@pytest.mark.parametrize(("edge", "misses"), [("100 mm", False), ("110 mm", True)])
def test_a_row_lowered_by_over_half_its_joists_depth_misses_them(edge, misses):
    levels = [level("Floor", 3000, joists={**JOISTS, "depth": "200 mm"})]
    wall = wall_of(with_row(height="3 m", levels=levels, rows=[row(anchor=GROUTED, edge_distance=edge)]))
    assert ("meets_joists" in checks_of(wall)) == misses


def test_the_share_above_a_row_and_its_least_load():
    assert [worked(forces.upper_share, h_t, 3000) for h_t in (1000, 2000)] == [0, 500]
    assert [worked(forces.at_least, q, 3) for q in (2, 4)] == [3, 4]


@pytest.mark.parametrize(
    ("eaves", "roof", "height"), [("6.6 m", "6.6 m", 6600), ("22 ft", "264 in", 6705.6), ("8050 mm", "8.05 m", 8050)]
)
def test_a_roof_at_a_gables_eaves_holds_its_whole_length(eaves, roof, height):
    """However the two heights round, the floor below takes half of the wall up to the roof, and no more."""
    wall = {("top",): "gable", ("rise",): "1200 mm", ("height",): eaves, ("levels", 1, "height"): roof}
    item = item_of(example(BOWTIE, under(("walls", 0), wall)))
    (typical,) = item.typical(item.variables[0], 600.0)
    assert typical.values["tributary_height"].at(0) == approx(height / 2)
