"""One function gives the number, the sweep and the printed line; and what can never pass."""

from math import inf, nan

import numpy as np
import pytest

from app.engine.calc import (
    PI,
    Check,
    Writer,
    at_most,
    choose,
    clamp,
    formula,
    greatest,
    greatest_limit,
    least,
    least_limit,
    missing,
    overall,
    round_up,
    rule,
    sqrt,
    stated,
    worst_ratio,
)
from app.engine.calc.markup import literal, runs
from app.engine.calc.quantities import Area, Force, Length, Number, Stress
from app.engine.calc.working import check_line, term_line
from app.engine.units.kinds import FORCE, INCH, LENGTH, POUND, PSI


@formula("φB_an", "Breakout")
def breakout(A_pt: Area, f_fb: Stress) -> Force:
    return 0.5 * A_pt * f_fb


@formula("N_b", "Basic breakout", valid_in={"stress": "psi", "length": "in", "force": "lb"})
def empirical(k_c: Number, f_c: Stress, h_ef: Length) -> Force:
    return k_c * sqrt(f_c) * h_ef**1.5


def force(value):
    return stated("F", "Force", value, FORCE)


def test_numbers_arrays_and_text_come_from_one_function():
    assert breakout(138544.0, 0.18).value == pytest.approx(12468.96)
    swept = breakout(np.array([1000.0, 138544.0]), 0.18)
    assert swept.value == pytest.approx([90, 12468.96])
    assert (
        " = ".join(term_line(swept, "SI", 1).parts) == "φB_an = 0.5 A_pt f_fb = 0.5 × 138,544 mm² × 0.18 MPa = 12.47 kN"
    )


def test_an_empirical_formula_is_worked_and_printed_in_its_own_units():
    term = empirical(17, 2500 * PSI, 8 * INCH)
    assert term.value / POUND == pytest.approx(19233, abs=0.5)
    line = term_line(term, "SI")
    assert (line.substituted, line.result) == ("17 × √(2,500) × 8^1.5", "85.55 kN")
    assert "giving 19,233 lb" in line.note


@pytest.mark.parametrize(
    ("function", "symbols", "numbers"),
    [
        (lambda a, b: a - (b - a), "a − (b − a)", "2 − (−3 − 2)"),
        (lambda a, b: a / (2 * b), "a / (2 b)", "2 / (2 × (−3))"),
        (lambda a, b: a / b * a, "(a / b) a", "(2 / (−3)) × 2"),
        (lambda a, b: (a + 1) ** (5 / 3) - b, "(a + 1)^(5/3) − b", "(2 + 1)^(5/3) − (−3)"),
        (lambda a, b: PI / 4 * b**2 * a, "(π / 4) b² a", "(π / 4) × (−3)² × 2"),
        (lambda a, b: clamp(abs(b), 0.5, a), "min(max(abs(b), 0.5), a)", "min(max(abs(−3), 0.5), 2)"),
    ],
)
def test_brackets_are_printed_where_they_are_needed(function, symbols, numbers):
    def typed(a: Number, b: Number) -> Number:
        return function(a, b)

    line = term_line(formula("x", "")(typed)(2.0, -3.0), "SI")
    assert (line.equation, line.substituted) == (symbols, numbers)


def test_the_sheet_says_which_branch_applied():
    @formula("x", "")
    def branch(c: Length, h: Length) -> Length:
        return choose(at_most(c, 1.5 * h), c, h, ("Near an edge", "Far from edges"))

    term = branch(np.array([100.0, 400.0]), 200.0)
    assert list(term.value) == [100, 200]
    assert term_line(term, "SI", 0).note == "Near an edge, as c ≤ 1.5 h: 100 mm ≤ 1.5 × 200 mm."
    assert term_line(term, "SI", 1).note.startswith("Far from edges, as c > 1.5 h")


def test_comparisons_forgive_rounding_and_no_more():
    assert at_most(76.2, 3 * 25.4)
    assert not at_most(1 + 1e-8, 1)
    assert (round_up(4.2 / 0.6), round_up(7.0001)) == (7, 8)


def test_nan_is_not_lost_in_a_least_or_a_greatest():
    assert all(np.isnan([least(nan, 1.0), least(1.0, nan), greatest(nan, 1.0), greatest(1.0, nan)]))


@pytest.mark.parametrize("wrap", [float, lambda value: np.array([value])])
@pytest.mark.parametrize(
    ("demand", "capacity"), [(0, 0), (1, 0), (1, -5), (-1, -5), (-1, 5), (1, nan), (nan, 1), (inf, inf), (1.000001, 1)]
)
def test_these_never_pass(demand, capacity, wrap):
    assert Check("x", "X", force(wrap(demand)), force(wrap(capacity))).verdict() == "fail"


@pytest.mark.parametrize("wrap", [float, lambda value: np.array([value])])
@pytest.mark.parametrize(("demand", "capacity"), [(0, 0.5), (0.5, 0.5), (76.2, 3 * 25.4)])
def test_these_pass(demand, capacity, wrap):
    assert Check("x", "X", force(wrap(demand)), force(wrap(capacity))).verdict() == "pass"


def test_a_formula_that_cannot_be_evaluated_fails():
    @formula("x", "")
    def awkward(a: Number, b: Number) -> Number:
        return a**0.5 / b

    assert np.isnan([awkward(1.0, 0.0).value, awkward(-1.0, 1.0).value]).all()


def test_missing_data_is_incomplete_and_gives_the_cure():
    check = Check("x", "X", force(1.0), breakout(1.0, missing("f", "Bond", FORCE, "Enter it.")))
    assert (check.verdict(), check.lacks) == ("incomplete", "Enter it.")
    assert np.isnan(worst_ratio("u", "", [Check("y", "Y", force(1.0), force(2.0)), check]).value)


def test_verdicts_combine():
    assert [overall(v) for v in ([], ["pass"], ["pass", "incomplete"], ["incomplete", "fail"])] == [
        "incomplete",
        "pass",
        "incomplete",
        "fail",
    ]


def test_limits_and_rules():
    short, long = stated("l", "", 76.19999, LENGTH), stated("l_min", "", 76.2, LENGTH)
    assert [limit("x", "X", short, long, "").verdict() for limit in (least_limit, greatest_limit)] == ["fail", "pass"]
    assert [rule("x", "X", holds, "").verdict() for holds in (True, False)] == ["pass", "fail"]
    assert check_line(least_limit("x", "X", short, long, ""), "SI").equation == "l = 76.19999 mm < l_min = 76.2 mm"


def test_a_narrow_failure_does_not_print_as_one():
    assert check_line(Check("x", "X", force(1000.1), force(1000.0)), "SI").result == "1.001"


def test_each_term_is_written_once_after_what_it_rests_on():
    shared = breakout(stated("A", "Area", 10.0, breakout.parameters["A_pt"]), 1.0)
    lines = Writer("SI").write([Check("a", "A", force(1.0), shared), Check("b", "B", force(1.0), shared)])
    assert [line.symbol or line.meaning for line in lines] == ["F", "A", "φB_an", "A", "B"]


def test_markup_and_users_text():
    assert runs("ψ_ed,N h_ef^1.5, x") == [
        ("ψ", "plain"),
        ("ed,N", "sub"),
        (" h", "plain"),
        ("ef", "sub"),
        ("1.5", "super"),
        (", x", "plain"),
    ]
    pieces = runs(literal(r"a_b^2\c"))
    assert ("".join(text for text, _ in pieces), {place for _, place in pieces}) == (r"a_b^2\c", {"plain"})


def test_a_missing_value_times_pi_is_missing_too():
    assert np.isnan(float("nan") * PI)


def test_a_formula_is_written_anew_for_numbers_that_change_its_form():
    def raised(x: Number, n: Number) -> Number:
        return 2 - x**n

    power = formula("y", "")(raised)
    written = [term_line(power(x, n), "SI").substituted for x, n in ((3.0, 2.0), (3.0, 1.5), (-3.0, 2.0))]
    assert written == ["2 − 3²", "2 − 3^1.5", "2 − (−3)²"]
    written = [term_line(formula_of_two(a, b), "SI").substituted for a, b in ((3.0, 2.0), (3.0, -2.0), (4.0, 5.0))]
    assert written == ["3 − 2", "3 − (−2)", "4 − 5"]


@formula("y", "")
def formula_of_two(a: Number, b: Number) -> Number:
    return a - b


@pytest.mark.parametrize(
    ("odd", "ratio", "verdict"), [(0.0, inf, "fail"), (-5.0, inf, "fail"), (inf, 0.0, "pass"), (0.5, 6.0, "fail")]
)
def test_one_anchors_odd_capacity_is_its_own(odd, ratio, verdict):
    check = Check("x", "X", force(3.0), force(np.array([4.0, odd, 0.75])))
    assert check.ratio.tolist() == [0.75, ratio, 4.0]
    assert [check.verdict(anchor) for anchor in range(3)] == ["pass", verdict, "fail"]


def test_one_condition_chooses_between_arrays():
    assert choose(at_most(1.0, 2.0), np.array([1.0, 2.0]), 0.0, ("", "")).tolist() == [1.0, 2.0]
