import numpy as np
import pytest

from app.engine.calc import Check, greatest_limit, least_limit, missing, stated
from app.engine.layout.search import spacing_limit
from app.engine.units.kinds import FORCE, LENGTH


def length(value):
    return stated("X", "", value, LENGTH)


def strength(demand, capacity=8500.0):
    return Check("pull", "Pull", stated("T", "", demand, FORCE), stated("B", "", capacity, FORCE))


def limit(checks_at):
    return spacing_limit(checks_at, 10, 20_000)


def test_it_is_where_demand_reaches_capacity():
    assert limit(lambda x: [strength(12.5 * x)]) == pytest.approx(680, rel=1e-8)
    assert limit(lambda x: [strength(0.01 * x**2, 8100.0)]) == pytest.approx(900, rel=1e-8)


def test_a_spacing_rule_stops_it_first():
    def checks(x):
        return [strength(12.5 * x), greatest_limit("most", "", length(x), length(500.0), "")]

    assert limit(checks) == pytest.approx(500, rel=1e-8)


def test_a_limit_that_widening_does_not_break_is_left_out():
    def checks(x):
        too_close, too_short = (least_limit("least", "", length(given), length(900.0), "") for given in (x, 50.0))
        return [strength(12.5 * x), too_close, too_short]

    assert limit(checks) == pytest.approx(680, rel=1e-8)


def test_nothing_stops_it_or_nothing_passes():
    assert limit(lambda x: [strength(0.001 * x)]) == pytest.approx(20_000)
    assert limit(lambda x: [strength(1000 * x)]) is None
    assert limit(lambda x: [Check("pull", "", stated("T", "", x, FORCE), missing("B", "", FORCE, "Test it."))]) is None


@pytest.mark.parametrize(
    ("demand", "expected", "most_rounds"),
    [
        (lambda x: 12.5 * x, 680, 2),
        (lambda x: 8500 * (x / 777) ** 3, 777, 4),
        (lambda x: np.where(x > 432.1, 9000.0, 10.0), 432.1, 6),
        (lambda x: np.where(x > 432.1, np.nan, 10.0), 432.1, 6),
    ],
)
def test_a_straight_line_is_settled_at_once_and_a_jump_in_the_end(demand, expected, most_rounds):
    rounds = []

    def checks(x):
        rounds.append(x)
        return [strength(demand(x))]

    assert limit(checks) == pytest.approx(expected, rel=2e-9)
    assert len(rounds) <= most_rounds
