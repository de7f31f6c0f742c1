"""What arrives with the force that a connection takes from another item: a strut's angle, or the source's shear."""

from math import inf, pi
from typing import NamedTuple

from app.engine.calc import Check, Step, Term, cos, formula, literal, sin, unchecked
from app.engine.calc.quantities import Angle, Force
from app.engine.forms.problems import refusal
from app.engine.model.connection_load import ConnectionLoad, with_parts
from app.engine.model.load import Load
from app.engine.model.outcome import Outcome
from app.engine.records import replace
from app.engine.units.display import show
from app.engine.units.kinds import ANGLE, LENGTH, Units


@formula("T", "Tension from the strut", "Statics")
def along_anchors(F: Force, θ: Angle) -> Force:
    return F * cos(θ)


@formula("V_y", "Shear from the strut", "Statics")
def across_anchors(F: Force, θ: Angle) -> Force:
    return F * sin(θ)


class Doubt(NamedTuple):
    """Something that the file does not say. It is asked for only if one of the loads that it could mean would fail."""

    trials: tuple[Load, ...]
    check: Check


def _resolved(load: Load, angle: Term) -> Load:
    force = load.tension.called("F")
    return with_parts(replace(load, tension=along_anchors(force, angle)), {"shear_y": across_anchors(force, angle)})


def arriving(load: Load, entered: ConnectionLoad, takes_shear: bool) -> Load:
    """`takes_shear` is whether the connection's method has any check in shear."""
    source = load.source
    assert source
    is_strut = source.strut_angle is not None
    key = "angle" if is_strut else "takes_shear"
    if not (getattr(entered, key) and (is_strut or source.shears)):
        is_open = takes_shear and entered.takes_shear is None
        return load if is_open else replace(load, source=source._replace(shears={}))
    if not takes_shear:
        raise refusal(("load", key), "This anchor's method has no check in shear. Clear this, or use another anchor.")
    return _resolved(load, entered.term("angle")) if is_strut else with_parts(load, source.shears)


def doubt_about(load: Load, entered: ConnectionLoad) -> Doubt | None:
    source = load.source
    assert source
    if source.strut_angle is not None and entered.angle is None:
        on_wall_or_roof = source.strut_angle, pi / 2 - source.strut_angle
        trials = tuple(_resolved(load, Term("θ", "", angle, ANGLE, origin="input")) for angle in on_wall_or_roof)
        cure = (
            "These anchors may not hold if the strut meets them at an angle. Enter that angle: 0 if they are in line."
        )
        return Doubt(trials, unchecked("strut_angle", "Angle of the strut", cure, ("load", "angle")))
    if source.shears and entered.takes_shear is None:
        cure = f"This may not hold with the shear on “{source.name}” as well. Say whether it takes that shear."
        check = unchecked("linked_shear", "Shear from the source", cure, ("load", "takes_shear"))
        return Doubt((with_parts(load, source.shears),), check)
    return None


def with_link_notes(outcome: Outcome, load: Load, entered: ConnectionLoad, takes_shear: bool, units: Units) -> Outcome:
    source, repeat = load.source, load.repeat
    assert source
    warnings, not_checked, assumptions, remarks = [], [], [], []
    if len(families := {load.nature.family, outcome.family} - {""}) > 1:
        codes = " and ".join(sorted(families))
        warnings.append(
            f"This load path mixes {codes} codes, whose load and resistance factors were not calibrated together."
        )
    if source.shears and (entered.takes_shear is False or not takes_shear):
        not_checked.append(
            f"The shear on “{source.name}” is not passed on to this connection: it needs a path of its own."
        )
    if source.strut_angle is not None and not takes_shear:
        assumptions.append("This connection lies in line with the strut.")
    if repeat and repeat.times > 1:
        bays = " × ".join(show(bay, LENGTH, units) for bay in (repeat.across, repeat.up) if bay < inf)
        apart = f", at the closest {bays} apart" if bays else ""
        remarks.append(literal(f"This is built {repeat.times} times, at the anchors of “{repeat.of}”{apart}."))
    return outcome.plus([Step(outcome.steps[0].title, tuple(remarks))], None, warnings, not_checked, assumptions)
