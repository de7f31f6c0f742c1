"""What the sheet says of a BowTie beside its numbers."""

from collections.abc import Iterator
from math import pi

from app.engine.calc import at_most, highest, round_up
from app.engine.model.outcome import Part
from app.engine.systems.bowtie.checks import BowTieChecks
from app.engine.units.display import show, show_utilisation
from app.engine.units.kinds import LENGTH, STRESS

_CUT_TO = 10  # mm: a standard tie's length is rounded up to this
_JOISTS = {1: "one joist", 2: "two joists", 3: "three joists"}


def specification(checks: BowTieChecks) -> str:
    tie = checks.tie
    through = f"through {_JOISTS.get(tie.joists, f'{tie.joists} joists')}"
    into = f"{show(tie.penetration, LENGTH, checks.units)} into the joists' ends"
    return f"{checks.product['name']}{{spacing}}, {through if tie.is_heavy else into}"


def part(checks: BowTieChecks) -> Part:
    product, needed = checks.product, float(checks.length)
    stock = [length for length in product["lengths"] if at_most(needed, length)]
    length = float(stock[0] if checks.tie.is_heavy and stock else round_up(needed / _CUT_TO) * _CUT_TO)
    return Part(
        product["name"],
        f"{product['name']}, grade {product['grade']} stainless steel, {show(length, LENGTH, checks.units)} long",
        length,
        float(product["hole"]),
        float(checks.wall) - float(checks.pocket or 0),
        (pi / 4 * product["hole"] ** 2 - product["area"]) * float(checks.depth),
        product["pack"],
        notes=("Drill through a brick, not a mortar bed. Bond the tie into the outer leaf with HeliBond grout.",),
    )


def warnings(checks: BowTieChecks) -> Iterator[str]:
    tie, leaf, product, units = checks.tie, checks.leaf, checks.product, checks.units
    if tie.is_heavy:
        thinnest = product["masonry_tested_from"]
        if at_most(product["masonry"][0][0], leaf.thickness) and not at_most(thinnest, leaf.thickness):
            yield (
                f"The HD was not tested in a leaf under {show(thinnest, LENGTH, units)}; "
                f"this one is {show(leaf.thickness, LENGTH, units)}."
            )
        if tie.joists > 3:
            yield "The guide describes the HD through two or three joists only. Ask the maker about more."
    low, high = checks.guide["masonry"]["usual_flexural_bond"]
    if leaf.flexural_bond is not None and not (at_most(low, leaf.flexural_bond) and at_most(leaf.flexural_bond, high)):
        yield (
            f"The flexural bond strength lies outside {show(low, STRESS, units)} to {show(high, STRESS, units)}, "
            "the guide's range for old brickwork. Confirm it by test."
        )
    if leaf.material != "brick" and not tie.tested("masonry"):
        yield "The guide's tests were in solid clay brick, which this leaf is not."
    if checks.pocket and checks.joists.typed_gap:
        yield "The joists' ends are built into the wall, so the gap to the first joist is not used."
    if not tie.site_tests:
        yield "Prove the capacity by pull tests on site, as the guide advises."


def by_the_guide(checks: BowTieChecks) -> Iterator[str]:
    """Where the guide's own earthquake force is the greater: the same ties under that."""
    if (ratio := checks.load.nature.guide_ratio) <= 1:
        return
    known = [worst for check in checks.strength_under(ratio) if (worst := highest(check.ratio)) >= 0]
    yield (
        f"The BowTie guide's Eq 1, with γ = 1.5, gives {ratio:.3g} times this force of NZS 1170.5. "
        f"By it the utilisation is {show_utilisation(max(known))}."
    )


def assumptions(checks: BowTieChecks) -> Iterator[str]:
    tie, leaf, joists = checks.tie, checks.leaf, checks.joists
    if not tie.tested("masonry"):
        sliding = "" if leaf.sliding_shear else ", with a sliding shear strength of at least 150 kPa"
        yield f"The masonry is uncracked and undamaged{sliding}, as in the guide's tests of resin-fixed ties in brick."
    if joists.condition == "new":
        yield "The joists are new, machine graded and treated to H3."
    elif joists.condition == "good" and not tie.tested("timber"):
        yield (
            "The joists are as strong as the old New Zealand rimu of the guide's tests: a hardwood with no rot or "
            "damp, and borer in under 5 % of its surface."
        )
    if "depth" not in joists.model_fields_set:
        yield f"The joists are {show(joists.depth, LENGTH, checks.units)} deep."
