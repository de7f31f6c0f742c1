"""One anchor of a row: a section through the wall, and its projected area on the wall's face."""

from functools import partial

from app.engine.calc import Term
from app.engine.drawing.shapes import Arrow, Circle, Drawing, Label, Polyline, Shape, rectangle
from app.engine.layout.surroundings import Surroundings
from app.engine.model.base import overall_thickness
from app.engine.model.outcome import Outcome
from app.engine.records import replace
from app.engine.systems.concrete.checks.row import Cell
from app.engine.systems.concrete.fastening import Fastening
from app.engine.systems.concrete.geometry.boxes import Box
from app.engine.systems.concrete.sketch.pieces import anchor_in_section, chain, moved, projection, slab
from app.engine.systems.wall_section import leaves_in_section
from app.engine.units.display import show
from app.engine.units.kinds import FORCE

_ORIGIN = Box(0.0, 0.0, 0.0, 0.0)


def with_row_drawings(outcome: Outcome, fastening: Fastening, around: Surroundings, cell: Cell, pull: Term) -> Outcome:
    beam = fastening.anchor.bond_beam
    return replace(
        outcome,
        drawings=partial(_drawings, fastening, around, cell, pull),
        cone=0.0 if beam else 1.5 * fastening.depth,  # the wall's cuts do not stop it at the beam's faces
        beam=beam.reach if beam else None,
    )


def _drawings(fastening: Fastening, around: Surroundings, cell: Cell, pull: Term, index: int) -> tuple[Drawing, ...]:
    depth, view = cell.depth(fastening).at(index), 2.2 * fastening.depth
    edges, halves = cell.edges[:, index].tolist(), cell.halves[:, index].tolist()
    area = _ORIGIN.grown([min(room, 1.5 * depth) for room in cell.room[:, index].tolist()])
    if min(halves[:2]) < 1.5 * fastening.depth:  # the neighbour that shares the cone belongs in the picture
        view = max(view, 2.6 * min(halves[:2]))
    shown, cut = _ORIGIN.grown([min(edge, view) for edge in edges]), [edge > view for edge in edges]
    return _section(fastening, around, shown, cut, area, depth, pull.at(index)), _face(
        fastening, shown, cut, area, halves
    )


def _section(
    fastening: Fastening, around: Surroundings, shown: Box, cut: list[bool], area: Box, depth: float, pull: float
) -> Drawing:
    """x runs inward from the outer face; the anchor goes in from the inner one."""
    face = overall_thickness(around.leaves)
    back = face - fastening.thickness
    shapes: list[Shape] = []
    if len(around.leaves) > 1 and not fastening.anchor.bond_beam:
        shapes += leaves_in_section(around.leaves, max(shown.top, -shown.bottom), fastening.units)
    else:
        shapes.append(slab(Box(back, face, shown.bottom, shown.top), [False, False, *cut[2:]]))
        shapes += chain(fastening.units, (back, face), shown.top, 0, 12)
        stops = (0.0, *(at for at, broken in zip(shown.span(1), cut[2:], strict=True) if not broken))
        shapes += chain(fastening.units, stops, back, 1, 12)
    tip = face - depth
    cone = (
        (tip, 0.0),
        (tip + area.top / 1.5, area.top),
        (face, area.top),
        (face, area.bottom),
        (tip - area.bottom / 1.5, area.bottom),
    )
    shapes += [
        Polyline(cone, "cone", closed=True),
        *moved(anchor_in_section(fastening.anchor, fastening.product.hole), (face, 0.0), turned=True),
    ]
    shapes += chain(fastening.units, (face - fastening.depth, face), shown.bottom, 0, -12)
    shapes.append(
        Arrow((face + 1.15 * projection(fastening.anchor), 0.0), (1.0, 0.0), show(pull, FORCE, fastening.units), 22)
    )
    return Drawing("Section", tuple(shapes))


def _face(fastening: Fastening, shown: Box, cut: list[bool], area: Box, halves: list[float]) -> Drawing:
    places = [x for x in (-2 * halves[0], 0.0, 2 * halves[1]) if shown.left < x < shown.right]
    shapes: list[Shape] = [slab(shown, cut), rectangle(area.left, area.bottom, area.right, area.top, "cone")]
    shapes += [Circle((x, 0.0), fastening.anchor.diameter / 2, "steel") for x in places]
    shapes += chain(fastening.units, (area.left, 0.0, area.right), shown.bottom, 0, -12)
    shapes += chain(fastening.units, (area.bottom, 0.0, area.top), shown.left, 1, 12)
    shapes.append(
        Label(
            (sum(shown.span(0)) / 2, shown.bottom),
            f"Shaded: {fastening.notation.cone_area}",
            shift=(0, -36),
            marked_up=True,
        )
    )
    return Drawing("On the wall's face", tuple(shapes))
