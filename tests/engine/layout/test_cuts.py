from math import acos, cos, hypot, inf, pi, sin, sqrt

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely import Point, Polygon

from app.engine.calc import Term
from app.engine.layout.cuts import Cut, Cuts, nearest_of, other_rows, row_neighbours, wall_cuts
from app.engine.layout.field_setout import typical_cuts
from app.engine.layout.neighbours import neighbour_cuts
from app.engine.layout.outline import Outline, Rect
from app.engine.layout.surroundings import cone_area
from app.engine.units.kinds import LENGTH

FLAT = ((0.0, 3000.0), (6000.0, 3000.0))


def segment(r, c):
    q = acos(c / r)
    return r**2 * (q - sin(q) * cos(q))


def one(*cuts, known=inf):
    return Cuts.of(1, [Cut(*cut) for cut in cuts], known)


@pytest.mark.parametrize(
    ("cuts", "area"),
    [
        ([], 125_663.71),
        ([(1, 0, 200, True)], 125_663.71),
        ([(1, 0, 100, True)], 125_663.71 - 24_567.39),
        ([(1, 0, 100, True), (-1, 0, 100, False)], 125_663.71 - 2 * 24_567.39),
        ([(1, 0, 100, True), (1, 0, 150, False), (1, 0, 100, False)], 125_663.71 - 24_567.39),
        # A corner: a square, two triangles and a sector of 150°.
        ([(1, 0, 100, True), (0, 1, 100, True)], 100**2 + 100 * sqrt(30_000) + pi * 200**2 * 150 / 360),
        ([(1, 0, 50, True), (-1, 0, 70, True), (0, 1, 30, False), (0, -1, 90, False)], 120 * 120),
        ([(1, 0, 0, True)], 0),
        ([(1, 0, -20, True)], 0),
    ],
)
def test_what_is_left_of_a_circle_of_200(cuts, area):
    assert one(*cuts).area(200)[0] == pytest.approx(area, abs=0.02)


def test_a_cone_stops_where_its_cuts_are_no_longer_known():
    assert one(known=120.0).area(200)[0] == pytest.approx(pi * 120**2)
    assert one((1, 0, 60, True), known=120.0).area(200)[0] == pytest.approx(pi * 120**2 - segment(120, 60))
    assert one(known=120.0).clearance(True).top[0] == pytest.approx(120 / sqrt(2))


def test_edges_and_neighbours_are_told_apart():
    cuts = one((1, 0, 90, True), (0, -1, 40, True), (-1, 0, 70, False))
    assert (cuts.edge()[0], cuts.neighbour()[0]) == (40, 140)
    assert [side[0] for side in cuts.clearance(True)] == [inf, 90, 40, inf]
    assert [side[0] for side in cuts.clearance(False)] == [70, inf, inf, inf]


def test_a_slanting_cut_keeps_the_box_corner_clear():
    box = one((0.6, 0.8, 140, True)).clearance(True)
    assert (box.right[0], box.top[0], box.left[0]) == (pytest.approx(100), pytest.approx(100), inf)


@settings(max_examples=60)
@given(st.lists(st.tuples(st.integers(0, 71), st.integers(5, 260)), max_size=14))
def test_any_cuts_leave_what_shapely_leaves(lines):
    region, cuts = Point(0, 0).buffer(200, 512), []
    for turn, c in lines:
        nx, ny = cos(turn * pi / 36), sin(turn * pi / 36)
        cuts.append((nx, ny, c, True))
        region -= Polygon(
            [(u * nx - v * ny, u * ny + v * nx) for u, v in ((c, -999), (999, -999), (999, 999), (c, 999))]
        )
    area = one(*cuts).area(200)[0]
    assert area <= region.area * 1.00001
    if len(lines) <= 10:
        assert area == pytest.approx(region.area, rel=1e-4)


def test_an_opening_cuts_square_to_its_nearest_point():
    outline = Outline(FLAT, (Rect(2000, 1000, 3000, 2000),))
    x, y = np.array([1900.0, 1940.0, 2500.0]), np.array([1500.0, 920.0, 1500.0])
    cuts = Cuts.of(3, *wall_cuts(outline, x, y))
    assert cuts.edge() == pytest.approx([100, 100, 0])
    assert cuts.area(200) == pytest.approx([pi * 200**2 - segment(200, 100)] * 2 + [0])


def test_only_the_nearest_openings_are_listed_and_the_next_bounds_the_cone():
    outline = Outline(FLAT, tuple(Rect(1000 + 100 * n, 1000, 1050 + 100 * n, 2000) for n in range(12)))
    cuts, known = wall_cuts(outline, np.array([800.0]), 1500.0)
    assert (len(cuts), known[0]) == (4 + 8, 1000)


def test_a_row_shares_the_masonry_half_way_to_each_neighbour():
    cuts = Cuts.of(3, [*row_neighbours(np.array([0.0, 300.0, 1000.0])), *other_rows(500.0, [960.0, 3000.0])])
    assert cuts.area(200) == pytest.approx([pi * 200**2 - segment(200, 150)] * 2 + [pi * 200**2])
    assert cuts.neighbour() == pytest.approx([300, 300, 460])
    assert [side[2] for side in cuts.clearance(False)] == [350, inf, inf, 230]


@pytest.mark.parametrize("radius", [150, 250, 400, 900])
def test_another_row_takes_all_that_its_anchors_could(radius):
    nearer = Polygon([(x, (400**2 - x**2) / 800) for x in np.linspace(-2000, 2000, 2001)])
    true = (Point(0, 0).buffer(radius, 512) & nearer).area
    area = Cuts.of(1, other_rows(0.0, [400.0])).area(radius)[0]
    assert (0.95 if radius <= 400 else 0.6) * true <= area <= true * 1.00001


@pytest.mark.parametrize(("domino", "nearest"), [(True, hypot(450, 450)), (False, 450)])
def test_a_cone_wider_than_the_pattern_is_the_area_per_anchor(domino, nearest):
    cuts = typical_cuts(900.0, 450.0, domino)
    assert cuts.area(2000)[0] == pytest.approx(900 * 450)
    assert (cuts.neighbour()[0], cuts.edge()[0]) == (pytest.approx(nearest), inf)


@pytest.mark.parametrize(("count", "reach"), [(1, 300), (2, 300), (300, 40), (300, 300), (300, 5000)])
def test_no_neighbour_that_is_left_out_could_cut_the_cone(count, reach):
    x, y = np.random.default_rng(count).uniform(0, 2000, (2, count))
    cuts, known = neighbour_cuts(x, y, reach)
    listed = np.array([cut.distance for cut in cuts]).T
    for n in range(count):
        halves = np.sort(np.hypot(x - x[n], y - y[n]))[1:] / 2
        within = known[n] - 1e-9
        assert np.sort(listed[n][listed[n] < within]) == pytest.approx(halves[halves < within])


def test_the_drawn_cone_has_the_area_that_is_checked():
    cuts = one((1, 0, 100, True), (0, 1, 60, False))
    assert Polygon(cuts.outline(0, 200)).area == pytest.approx(cuts.area(200)[0], rel=0.005)


def test_the_working_names_each_cut():
    radius = Term("l_b", "", 200.0, LENGTH, origin="input")
    area = cone_area(one((1, 0, 100, True), (-1, 0, 150, False)), radius)
    assert area.at(0) == pytest.approx(pi * 200**2 - segment(200, 100) - segment(200, 150))
    working = area.arguments[1].detail(0, "SI")
    assert f"c = 100 mm (edge), 200² × (1.0472 − 0.8660 × 0.5000) = {segment(200, 100):,.0f} mm²" in working
    assert "c = 150 mm (half-way to a neighbour)" in working
    assert len(cone_area(one(), radius).arguments) == 1


def test_the_working_of_cuts_that_meet_adds_up():
    cut = cone_area(one((1, 0, 100, True), (0, 1, 100, True)), Term("l_b", "", 200.0, LENGTH)).arguments[1]
    # Each runs from the corner, 30° + 15° to one side, out to the circle at 60° to the other.
    each = (200**2 * pi * 105 / 180 - 100 * (100 + 100 * 3**0.5)) / 2
    assert cut.at(0) == pytest.approx(2 * each)
    assert f"s = −100 to 173.2, (200² × 1.8326 − 100 × 273.2) / 2 = {each:,.0f} mm², twice" in cut.detail(0, "SI")


@pytest.mark.parametrize("turn", [119.0, 120.0, 121.0])
def test_two_cuts_that_barely_meet_or_barely_miss(turn):
    """Each spans 120° of the circle. Where they meet, a sector is left, and two kites."""
    angle = turn * pi / 180
    kites = 100**2 * (sin(angle / 2) / cos(angle / 2) + sqrt(3)) + 200**2 * (2 * pi - angle - 2 * pi / 3) / 2
    expected = kites if turn < 120 else pi * 200**2 - 2 * segment(200, 100)
    cuts = one((1, 0, 100, True), (cos(angle), sin(angle), 100, False))
    assert cuts.area(200)[0] == pytest.approx(expected, rel=1e-9)


def test_an_anchor_on_an_edge_has_no_cone_even_of_unknown_radius():
    assert one((1, 0, 0, True)).area(np.nan)[0] == 0


def test_a_jamb_is_a_free_edge_and_another_row_is_none():
    x = np.array([1000.0])
    edges, _ = wall_cuts(Outline(FLAT, (Rect(1120.0, 500.0, 2000.0, 2500.0),)), x, 1500.0)
    assert Cuts.of(1, [*edges, *other_rows(1500.0, [1600.0])]).edge()[0] == 120


def test_anchors_along_a_slope_share_the_masonry_on_both_sides():
    """Bays of 250 and 150, on a slope of 3 in 4."""
    cuts = Cuts.of(3, row_neighbours(np.array([0.0, 200.0, 320.0]), np.array([0.0, 150.0, 240.0])))
    lost = [segment(200, 125), segment(200, 125) + segment(200, 75), segment(200, 75)]
    assert cuts.area(200) == pytest.approx(pi * 200**2 - np.array(lost))
    assert (cuts.neighbour().tolist(), cuts.edge().tolist()) == ([250, 150, 150], [inf] * 3)


def test_the_anchors_of_another_row_cut_from_either_side():
    others = np.array([-240.0, 180.0]), np.array([0.0, 0.0])
    cuts = Cuts.of(1, nearest_of(np.array([0.0]), np.array([0.0]), *others))
    assert cuts.area(200)[0] == pytest.approx(pi * 200**2 - segment(200, 120) - segment(200, 90))


def test_a_cone_is_drawn_about_its_anchor_and_cut_on_the_right_side():
    x, y = zip(*one((1, 0, 50, True), (0, 1, 80, True)).outline(0, 200, (1000.0, 3000.0)), strict=True)
    assert (min(x), max(x), min(y), max(y)) == pytest.approx((800, 1050, 2800, 3080))
