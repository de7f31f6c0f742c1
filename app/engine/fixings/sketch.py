"""Carries a section through the wall on to the floor. x runs inward from the outer face; the anchor lies on y = 0."""

from collections.abc import Iterator

from app.engine.calc import Term
from app.engine.drawing.shapes import Arrow, Circle, Dimension, Drawing, Label, Polyline, Shape, rectangle
from app.engine.fixings import notes
from app.engine.fixings.joint import Joint, is_known
from app.engine.fixings.layout import layout
from app.engine.records import replace

_NEAR = 0.5  # mm
_STUB = 20.0  # mm of the anchor that shows past the inner face


def _drawn(size: Term, otherwise: float) -> float:
    """A size that is missing is drawn as a usual one, and is not dimensioned."""
    return float(size) if is_known(size) else otherwise


def joined(section: Drawing, joint: Joint, face: float) -> Drawing:
    if joint.joists is None:
        tip = max((x for s in section.shapes if isinstance(s, Polyline) for x, _ in s.points), default=face)
        return replace(section, shapes=(*section.shapes, Label((tip, 0.0), notes.strap(joint), "left", (4, 14))))
    detail = _Detail(joint, face)
    foot = min((y for s in section.shapes if isinstance(s, Polyline) for _, y in s.points), default=0.0)
    wall = [kept for shape in section.shapes if (kept := _clear_of_floor(shape, face, foot))]
    return replace(section, shapes=(*detail.timber(), *wall, *detail.steel(), *detail.figures()))


def _clear_of_floor(shape: Shape, face: float, foot: float) -> Shape | None:
    """What the anchor's own section writes beside the inner face goes elsewhere, or goes."""
    if isinstance(shape, Arrow) and shape.at[0] > face - _NEAR:
        return Arrow((0.0, 0.7 * foot), (-1.0, 0.0), shape.text) if shape.direction[0] > 0 else None
    if isinstance(shape, Polyline) and shape.role == "steel":
        return replace(shape, points=tuple((min(x, face + _STUB), y) for x, y in shape.points))
    if isinstance(shape, Dimension) and min(shape.start[0], shape.end[0]) > face - _NEAR:
        return None
    if isinstance(shape, Dimension):
        return replace(shape, text=shape.text.removesuffix(" socked"))  # which would run under the timber's sizes
    if isinstance(shape, Label) and shape.at[0] > face - _NEAR:
        return None if shape.role == "load" else replace(shape, at=(face, shape.at[1]), align="right", shift=(-3, 7))
    if isinstance(shape, Label) and shape.align == "centre" and shape.at[1] < foot + _NEAR:  # a caption
        return replace(shape, at=(face, shape.at[1]), align="right", shift=(-3, shape.shift[1]))
    return shape


class _Detail:
    def __init__(self, joint: Joint, face: float) -> None:
        assert joint.joists is not None
        self.joint, self.joists, self.face, self.plan = joint, joint.joists, face, layout(joint)
        self.is_top = joint.fixing.face == "top"
        self.half = _drawn(joint.of_joists("depth"), _drawn(joint.depth, 200.0)) / 2
        depth = _drawn(joint.depth, 2 * self.half)
        self.top = self.half if self.is_top else depth / 2  # of the timber that takes the fasteners
        self.bottom = self.top - depth
        last = self.plan.joists[-1] + self.joists.width if self.plan.joists else 0.0
        self.reach = face + (self.plan.reach or last or 3 * self.half)
        self.end = max(face + last, self.reach + (0.0 if last else 0.6 * self.half))

    def timber(self) -> Iterator[Shape]:
        face, joists = self.face, self.joists
        if not self.joint.is_blocked:
            yield rectangle(face + self.plan.pieces[0], -self.half, self.end, self.half, "timber")
            return
        for side in self.plan.joists:
            left, right = face + side, face + side + joists.width
            yield rectangle(left, -self.half, right, self.half, "timber")
            yield Polyline(
                ((left, -self.half), (right, self.half), (left, self.half), (right, -self.half)), "dimension"
            )
        for start in self.plan.pieces:
            yield rectangle(face + start, self.bottom, face + start + joists.spacing - joists.width, self.top, "timber")
        if self.plan.pieces and joists.first_gap:
            yield rectangle(face, self.bottom, face + joists.first_gap, self.top, "timber")

    def steel(self) -> Iterator[Shape]:
        joint, face, top = self.joint, self.face, self.top
        places, radius = [face + x for line in self.plan.lines for x in line], float(joint.d) / 2
        if not self.is_top:
            half = _drawn(joint.b, 40.0) / 2
            yield rectangle(face, -half, self.reach, half, "steel")
            yield from (Circle((x, 0.0), radius, "hole") for x in places)
            return
        thick = _drawn(joint.t_p, 5.0)
        outside = ((face, -self.half / 4), (face, top + thick), (self.reach, top + thick))
        yield Polyline(
            (*outside, (self.reach, top), (face + thick, top), (face + thick, -self.half / 4)), "steel", True
        )
        point = self.bottom - 3 * radius if joint.fixing.fastener == "bolt" else top - _drawn(joint.t, self.half)
        for x in places:
            yield rectangle(x - radius, point, x + radius, top + thick, "steel")
            yield rectangle(x - 1.7 * radius, top + thick, x + 1.7 * radius, top + thick + 1.3 * radius, "steel")

    def figures(self) -> Iterator[Shape]:
        joint, face, units = self.joint, self.face, self.joint.units
        above, below = max(self.half, self.top), min(-self.half, self.bottom)
        if self.plan.lines:
            start, line = face + self.plan.pieces[0], [face + x for x in self.plan.lines[0]]
            yield Dimension((start, below), (line[0], below), notes.sizes(units, joint.end), -9)
            if len(line) > 1:
                bays = f"{len(line) - 1} × " * (len(line) > 2)
                yield Dimension((line[0], above), (line[-1], above), bays + notes.sizes(units, joint.pitch), 9)
        if len(sides := self.plan.joists) > 2:
            left, right = (face + side + self.joists.width / 2 for side in sides[-2:])
            yield Dimension((left, below), (right, below), notes.sizes(units, self.joists.spacing), -9)
        if is_known(joint.depth):
            yield Dimension((self.end, self.bottom), (self.end, self.top), notes.sizes(units, joint.depth), -9)
        has_size = is_known(joint.width, joint.depth)
        timber = f"{notes.sizes(units, joint.width, joint.depth)} {joint.timber}" if has_size else ""
        words = [text for text in (notes.strap(joint), notes.fasteners(joint), timber) if text]
        for place, text in enumerate(reversed(words)):
            yield Label((face, above), text, "left", (8, 27 + 10 * place))
