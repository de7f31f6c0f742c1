import numpy as np
import pytest

from app.engine.layout.outline import Outline
from app.engine.layout.tributary import Tributary

FLAT = Outline(((0.0, 8000.0), (6000.0, 8000.0)))
GABLE = Outline(((0.0, 3000.0), (4000.0, 6000.0), (8000.0, 3000.0)))


@pytest.mark.parametrize(
    ("supports", "height", "held"),
    [
        ([0, 4000, 7000], 4000, 3500),
        ([0, 4000, 7000], 7000, 4000**2 / 6000),  # not 1500 + 1000
        ([0, 4000, 8000], 8000, 2000),
        ([0, 4000], 4000, 8000),
    ],
)
def test_the_height_that_a_row_holds(supports, height, held):
    strip = Tributary(FLAT, supports, height)
    assert float(strip.height_term()) == pytest.approx(held)
    assert strip.areas(np.array([0.0, 1000, 6000])) == pytest.approx([1000 * held, 5000 * held])


def test_under_a_gable_it_varies_from_anchor_to_anchor():
    strip, bounds = Tributary(GABLE, [0, 3000], 3000), np.array([0.0, 2000, 6000, 8000])
    # The integral of (3000 + 0.75 x)² / 6000 is (3000 + 0.75 x)³ / 13500.
    end, middle = (4500**3 - 3000**3) / 13_500, 2 * (6000**3 - 4500**3) / 13_500
    assert strip.areas(bounds) == pytest.approx([end, middle, end])
    assert strip.height_term(bounds).value == pytest.approx([end / 2000, middle / 4000, end / 2000])


def test_the_typical_anchor_stands_under_the_ridge():
    assert float(Tributary(GABLE, [0, 3000], 3000).height_term()) == pytest.approx(6000)


def test_a_support_in_the_gable_relieves_only_what_it_reaches():
    strip, bounds = Tributary(GABLE, [0, 3000, 4500], 3000), np.array([0.0, 2000, 6000])
    assert strip.height_term(bounds).value == pytest.approx([(4500**3 - 3000**3) / 13_500 / 2000, 2250])
    assert float(strip.height_term()) == pytest.approx(4500**2 / 6000)


def test_a_row_in_the_gable_holds_only_its_own_length():
    strip = Tributary(GABLE, [0, 3000, 4500], 4500)
    assert (strip.start, strip.end) == pytest.approx((2000, 6000))
    assert strip.areas(np.array([2000.0, 6000])) == pytest.approx([2 * (3000**3 - 1500**3) / (3 * 0.75 * 3000)])
