"""What the sheet and the schedule say of a plate beside its numbers."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from app.engine.model.load import is_zero
from app.engine.model.outcome import Part
from app.engine.units.display import show
from app.engine.units.kinds import LENGTH, STRESS

if TYPE_CHECKING:
    from app.engine.systems.plate.checks import Design

FIXING = (
    "The fixing of the bolt to the floor or roof. To check it, add a connection that takes its load from this item."
)


def _plate(design: "Design") -> str:
    return f"{design.shape.words(design.units)}, {show(design.plate.thickness, LENGTH, design.units)} thick"


def specification(design: "Design") -> str:
    packed = ", with the cavity packed at each" if design.backing.has_cavity and design.plate.cavity_packed else ""
    return f"Pattress plate {_plate(design)}, on {design.plate.bolt} through-bolt{{spacing}}{packed}"


def part(design: "Design") -> Part:
    plate = design.plate
    bolt_yield, plate_yield = (show(stress, STRESS, design.units) for stress in (plate.bolt_yield, plate.plate_yield))
    packing = ("Pack the cavity solid round the bolt before tightening.",) if design.backing.has_cavity else ()
    return Part(
        f"Pattress plate and {plate.bolt} bolt",
        f"Steel plate {_plate(design)}, yield {plate_yield}; {plate.bolt} threaded rod, yield {bolt_yield}, "
        "with nuts and washers",
        hole=design.hole.value,
        drilling=design.backing.overall,
        notes=("Bed the plate on mortar so that it bears evenly. Cut the rod to reach its fixing.", *packing),
    )


def warnings(design: "Design") -> Iterator[str]:
    if design.backing.has_cavity:
        yield "The plate holds only the masonry in front of the cavity. Ties must hold the rest to it: check them too."
    if any(leaf.hollow for leaf in design.backing.solid):
        yield "The units are hollow. Enter strengths on their gross area, or grout them solid behind the plate."
    if design.plate.wall_shear and is_zero(design.load.shear):
        yield "There is no shear on the bolt, so the shear that the wall takes is not used."


def not_checked(design: "Design") -> Iterator[str]:
    yield "The force from tightening the nut, and corrosion."
    if not is_zero(design.load.shear):
        yield "Bending of the bolt, and the shear at its fixing."


def assumptions(design: "Design") -> Iterator[str]:
    yield "No standard covers pattress plates: every rule here is a Pattress rule."
    yield "The plate is flat, ductile steel, bedded so that it bears evenly, and the nut's washer covers the hole."
    if len(design.backing.solid) > 1:
        yield "The leaves behind the plate are bonded and punch as one, at the least of their shear strengths."
