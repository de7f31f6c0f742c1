"""What the sheet says of a tension tie beside its numbers."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from app.engine.units.display import show
from app.engine.units.kinds import DENSITY, FORCE, LENGTH

if TYPE_CHECKING:
    from app.engine.systems.tension_tie.checks import Design


def description(design: "Design") -> str:
    count, driven, layer = design.anchor.count, design.driven, design.anchor.interlayer
    through = f", through {show(layer.thickness, LENGTH, design.units)} of board" if layer else ""
    return f"{design.tie.name}, {count} {driven.kind}{'s' * (count != 1)} {driven.words()}{through}"


def warnings(design: "Design") -> Iterator[str]:
    seen, own = design.tie.holes_seen, design.anchor.own
    if design.base.service_class == 3:
        yield "The tie is exposed to the weather. Ask the maker whether it and its fasteners will resist corrosion."
    if seen and design.anchor.count > seen:
        yield (
            f"The catalogue shows this tie with {seen} fasteners, and does not give its holes. "
            f"Confirm that it has {design.anchor.count}."
        )
    if own and not own.fastener_strength:
        yield "The strength of one fastener is GH's, for its own ties. Confirm it for this tie, or enter the maker's."
    if own and not own.source.strip():
        yield "The tie's figures have no source. Name the catalogue or approval that they come from."


def not_checked(design: "Design") -> Iterator[str]:
    for place in ("end", "edge"):
        if getattr(design.anchor, f"{place}_distance") is None:
            least = show(design.least_distance(place).value, LENGTH, design.units)
            yield f"The fasteners' {place} distance, which is not entered. It must be at least {least}."
    if hole := design.tie.dowel_hole:
        yield f"That the anchor fits the {show(hole, LENGTH, design.units)} hole in the tie's foot."
    yield "The post itself: its net section, block shear, and bending from a tie on one face."


def dowel(design: "Design", force: float) -> str:
    return (
        f"The dowel, which must hold {show(force, FORCE, design.units)}. "
        "To check it, add a connection that takes its load from this one."
    )


def assumptions(design: "Design") -> Iterator[str]:
    yield "The pull is along the grain, and the fasteners are placed evenly about the tie's centre line."
    if "density" not in design.base.model_fields_set:
        yield f"The timber is class C24 or denser: {show(design.base.density, DENSITY, design.units)}."
    if not design.base.thickness:
        yield "The post is thick enough to take the whole length of each fastener."


def sources(design: "Design") -> tuple[str, ...]:
    own = design.anchor.own
    return (design.data["title"], design.data["code"], *((own.source,) if own and own.source.strip() else ()))


def for_installer(design: "Design") -> Iterator[str]:
    end, edge = (show(design.least_distance(place).value, LENGTH, design.units) for place in ("end", "edge"))
    yield f"Keep the fasteners {end} from the post's end and {edge} from its edges, evenly about the centre line."
    if design.anchor.predrilled:
        yield "Drill pilot holes."
    if design.tie.dowel_hole:
        yield f"The hole for the dowel is {show(design.tie.dowel_hole, LENGTH, design.units)}."
