"""The whole design table of the GH catalogue's tension ties with pressure plates."""

import pytest

from tests.support import CONNECTION, example, item_of

# For each article: the steel in kN, k_t, then rows of characteristic, short and very short duration.
# A row gives the strength in kN and the fasteners needed, for 40, 50 and 60 mm.
NINE_AT_MOST = ((16.44, 9, 17.3, 9, 17.3, 8), (11.38, 9, 13.31, 9, 14.12, 9), (13.91, 9, 16.26, 9, 17.26, 9))
SEVENTEEN = ((17.3, 10, 17.3, 9, 17.3, 8), (17.3, 14, 17.3, 12, 17.3, 12), (17.3, 12, 17.3, 10, 17.3, 10))
TWENTY_ONE = ((21.7, 12, 21.7, 11, 21.7, 10), (21.7, 18, 21.7, 15, 21.7, 14), (21.7, 15, 21.7, 13, 21.7, 12))
TABLE = {
    "110310": (17.3, 1.51, *NINE_AT_MOST),
    "110305": (11.5, 1.51, (11.5, 7, 11.5, 6, 11.5, 6), (11.5, 10, 11.5, 8, 11.5, 8), (11.5, 8, 11.5, 7, 11.0, 6)),
    "110405": (11.6, 1.20, (11.6, 7, 11.6, 6, 11.6, 6), (11.6, 10, 11.6, 8, 11.6, 8), (11.6, 8, 11.6, 7, 11.6, 7)),
    "110410": (17.3, 1.33, *SEVENTEEN),
    "110415": (17.3, 1.23, *SEVENTEEN),
    "110420": (17.3, 1.88, *SEVENTEEN),
    "110425": (21.7, 1.50, *TWENTY_ONE),
    "110430": (21.7, 1.31, *TWENTY_ONE),
}  # fmt: skip
CORRECTED = {
    ("110305", "very short", 60): (11.5, 6),  # printed 11.00; six hold 6 × 2.27 × 1.1 / 1.3 = 11.52, above the steel
    ("110425", "very short", 50): (21.7, 12),  # printed 13; 21.7 / (2.14 × 1.1 / 1.3) = 11.98
    ("110430", "very short", 50): (21.7, 12),
}


def tie(article, fastener, count, duration, kilonewtons):
    anchor = {"system": "tension-tie", "product": article, "fastener": fastener, "count": count}
    load = {"tension": f"{kilonewtons} kN", "basis": "strength", "duration": duration}
    return item_of(example("tension-ties", {(*CONNECTION, "anchor"): anchor, (*CONNECTION, "load"): load}))


@pytest.mark.parametrize("kind", ["nail 4.0", "screw 5.0"])
@pytest.mark.parametrize("article", TABLE)
def test_design_rows(article, kind):
    steel, k_t, _, *rows = TABLE[article]
    for duration, row in zip(("short", "very short"), rows, strict=True):
        for length, *printed in zip((40, 50, 60), row[::2], row[1::2], strict=True):
            strength, count = CORRECTED.get((article, duration, length), printed)
            item = tie(article, f"{kind}x{length}", count, duration, strength)
            assert item.verdict == "pass"
            assert item.values["tie_strength"].value == pytest.approx(1e3 * strength, rel=0.003)
            assert item.values["fasteners_required"].value == count
            assert item.values["dowel_force"].value == pytest.approx(1e3 * strength * k_t)
            assert item.values["tie_strength"].arguments[1].value == pytest.approx(1e3 * steel)


@pytest.mark.parametrize("article", TABLE)
def test_characteristic_row(article):
    row = TABLE[article][2]
    for length, strength, count in zip((40, 50, 60), row[::2], row[1::2], strict=True):
        group, steel = tie(article, f"nail 4.0x{length}", count, "short", 1).values["tie_strength"].arguments
        unfactored = group.value * 1.3 / 0.9
        assert min(unfactored, steel.value) == pytest.approx(1e3 * strength, rel=0.003)
        assert unfactored * (count - 1) / count < 1e3 * strength
