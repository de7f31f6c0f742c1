"""What the sheet says of a Cintec anchor beside its numbers."""

from collections.abc import Iterator

from app.engine.calc import at_most
from app.engine.model.base import Substrate
from app.engine.model.outcome import Part
from app.engine.records import replace
from app.engine.systems.cintec.bodies import least_sock
from app.engine.systems.cintec.checks import CintecChecks
from app.engine.systems.cintec.fit import LEAST_WALL_TIE, Fit
from app.engine.units.display import show
from app.engine.units.kinds import INCH, LENGTH, Units

SOUND = "The substrate is sound. Where no stress is entered for it, the manual's typical value is used."
_OFTEN_HOLLOW = ("terra cotta", "concrete block")
_LEAST_COVER = {"US": INCH, "SI": 25.0}
_ON_STUDS = (
    "Find the studs first. Keep the ties no further apart, and no further from ends and jambs, than they are drawn: "
    "where no stud allows that, add one."
)
_APPLICATIONS = {
    "tie": "A wall tie, from one leaf to another. Each leaf must hold the whole force.",
    "stitch": "A stitching anchor in a solid wall.",
    "veneer": "A tie from a veneer to the studs behind it, after Bulletin 2.",
    "attachment": "An anchor for attaching.",
}


def application(checks: CintecChecks) -> str:
    fit = checks.fit
    leaves = ""
    if fit.use == "attachment" and len(fit.holds) > 1:
        leaves = " Each leaf that the sock enters must hold the whole tension (a Pattress rule)."
    return f"{_APPLICATIONS[fit.use]}{leaves} Capacities are at {checks.anchor.basis} level."


def specification(checks: CintecChecks) -> str:
    """With a group's spacings, which the installer needs even where none was typed."""
    grid, units = checks.setting.grid, checks.units
    hole, socked = (show(float(term), LENGTH, units) for term in (checks.hole.diameter, checks.fit.socked))
    number = f"{grid.count} × " if grid and grid.count > 1 else ""
    lines = ((grid.columns, grid.across, "across"), (grid.rows, grid.up, "up")) if grid else ()
    studs = f", screwed into {backing.material} studs" if (backing := checks.anchor.studs) else ""
    pitches = "".join(f", {n} {way} at {show(pitch, LENGTH, units)}" for n, pitch, way in lines if n > 1)
    sizes = f"{hole} {checks.hole.words}, {socked} socked"
    return (
        f"{number}Cintec {checks.anchor.bar.name}{{spacing}}{pitches}, {sizes}{studs}{_least_base(checks.fit, units)}"
    )


def _least_base(fit: Fit, units: Units) -> str:
    """Where its thickness is not given, the builder must find it so."""
    least = fit.drilling + _LEAST_COVER[units]
    return f", in a base at least {show(least, LENGTH, units)} thick" if fit.thickness is None else ""


def part(checks: CintecChecks) -> Part:
    anchor, fit, grid = checks.anchor, checks.fit, checks.setting.grid
    end = anchor.end or ("nut" if fit.use == "attachment" else "plain")
    plate = f"an end plate ({anchor.plate})" if anchor.plate else "an end plate"
    words = {"plain": "plain end", "nut": "with nut and washers", "plate": f"with nut, washers and {plate}"}[end]
    if anchor.studs:
        words = f"with a sleeve and a screw end for {anchor.studs.material} studs"
    made = replace(checks.hole.part(float(fit.socked), fit.drilling, words), count=grid.count if grid else 1)
    on_studs = (_ON_STUDS,) if anchor.studs else ()
    return replace(made, notes=(*made.notes, *on_studs))


def substrate_warnings(substrate: Substrate, where: str = "") -> Iterator[str]:
    if substrate.material in _OFTEN_HOLLOW and not substrate.hollow:
        yield f"The {where or substrate.material} is taken as solid. If its units are hollow, tick that."
    if substrate.material == "terra cotta":
        yield "The manual's stresses for terra cotta are estimates, from very few tests."


def _cover_warnings(fit: Fit, units: Units) -> Iterator[str]:
    least = _LEAST_COVER[units]
    if fit.far_cover is None:
        needed = show(fit.drilling + least, LENGTH, units)
        yield f"The base's thickness is not given. It must be at least {needed}, to hold the sock and its cover."
    elif not at_most(25.0, fit.far_cover) and fit.use != "veneer":
        yield f"The hole leaves under {show(least, LENGTH, units)} of cover at its far end: it may break through."


def warnings(checks: CintecChecks) -> Iterator[str]:
    anchor, fit, units = checks.anchor, checks.fit, checks.units
    yield from _cover_warnings(fit, units)
    for hold in fit.holds:
        yield from substrate_warnings(hold.substrate, hold.where)
        short = not at_most(min(least_sock()), hold.socked.value)
        tolerated = short and at_most(LEAST_WALL_TIE, hold.socked.value)
        if tolerated and checks.may_be_short and not anchor.tested("masonry"):
            yield (
                f"The {hold.where or 'veneer'} has {show(float(hold.socked), LENGTH, units)} of sock, under "
                "the manual's 3 in (75 mm). Bulletin 1's own tie has less too: prove it by pull tests on site."
            )
    if checks.is_bent:
        yield "Cintec asks that its own engineers look at any load other than direct tension."
    if checks.has_shear and fit.overall.value - fit.socked.value < checks.lever.value:
        yield "The anchor's projection is less than the lever of the shear. Check that it reaches the fixture."
    if anchor.plate and anchor.end != "plate":
        yield "The end plate that is described is not ordered, as the anchor's end has no plate."
    if anchor.profile and not anchor.tested("masonry"):
        yield "The manual gives a profiled hole no strength, so none is added. Site tests on it would replace the bond."
    if anchor.studs and anchor.studs.pull_out and not anchor.studs.source.strip():
        yield "The pull-out from a stud has no source. Name the data sheet or test that it comes from."


def not_checked(checks: CintecChecks) -> Iterator[str]:
    fit, grid = checks.fit, checks.setting.grid
    if grid:
        yield "The fixture itself, and any prying from it."
    elif fit.use == "attachment":
        yield "The strength of the floor or roof as a diaphragm."
    if fit.use == "veneer":
        yield "The stud wall itself."
    if fit.use in ("tie", "veneer"):
        yield "Bending of the ties, from movement across the cavity."


def assumptions(checks: CintecChecks) -> Iterator[str]:
    fit, grid = checks.fit, checks.setting.grid
    yield SOUND
    if fit.use == "stitch":
        yield "The wall may part at mid-thickness. If it can part nearer a face, enter its wythes as separate leaves."
    if fit.use == "veneer":
        yield "The studs' places are not known. Where none lies behind a tie at an end or a jamb, one is added."
    if grid and grid.count > 1:
        yield "The fixture is stiff, and is loaded at the group's centroid. Each check takes its worst anchor."
    if checks.has_shear and checks.anchor.double_curvature:
        yield "The fixture clamps the anchor, and is itself held against rotation by other means."
    if checks.has_shear and not checks.lever.value:
        yield "The fixture bears on the face of the masonry, where the anchors take the shear."
    if checks.has_shear and len(fit.holds) > 1:
        yield "The inner leaf alone takes the shear."
