"""A connection in plan: its edges, its anchors, their projected areas and the loads."""

from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from math import copysign, inf, isnan

from app.engine.drawing.shapes import Arrow, Circle, Drawing, Label, Point, Polyline, Role, Shape, rectangle
from app.engine.records import replace
from app.engine.systems.concrete.checks.edges import EdgeCase
from app.engine.systems.concrete.checks.group import Group, Patch
from app.engine.systems.concrete.fastening import Fastening
from app.engine.systems.concrete.geometry.boxes import SIDES, Box, centroid, strips
from app.engine.systems.concrete.sketch import moves
from app.engine.systems.concrete.sketch.pieces import chain, slab
from app.engine.units.display import show


def shown_part(fastening: Fastening, group: Group, edge: EdgeCase | None) -> Box:
    """The member, broken off beyond the breakouts on a side that has no edge."""
    depth = Patch.of(group, group.lifted).depth(fastening).at(0)
    reach = max(1.5 * depth, 1.5 * float(edge.c_a1) if edge else 0.0)
    if fastening.bonded and float(fastening.bond_reach) > reach:
        reach = float(fastening.bond_reach)
    plate = fastening.anchor.plate
    margins = zip(SIDES, group.member.margins(Box.round(group.points)), strict=True)
    return Box.round(group.points).grown(
        [c if c < inf else 1.2 * max(reach, getattr(plate, side.name, 0.0)) for side, c in margins]
    )


def plan(fastening: Fastening, group: Group, edge: EdgeCase | None) -> Drawing:
    shown, points, member = shown_part(fastening, group, edge), group.points, group.member
    shapes: list[Shape] = [slab(shown, [abs(at) == inf for at in member])]
    patch = Patch.of(group, group.lifted)
    key = [f"Shaded: {fastening.notation.cone_area}"]
    shapes += outlines(patch.points, 1.5 * patch.depth(fastening).at(0), group.room, "cone")
    if fastening.bonded and not isnan(float(fastening.bond_reach)):
        shapes += outlines(patch.points, float(fastening.bond_reach), group.room, "hidden")
        key.append(f"Grey dashes: {fastening.notation.bond_area}")
    if edge:
        shapes += _wedges(group, edge)
        key.append("Wedge: shear")
    if plate := fastening.anchor.plate:
        left, right, bottom, top = Box.round(points).grown([getattr(plate, side.name) for side in SIDES])
        shapes.append(rectangle(left, bottom, right, top, "line"))
    if bearing := group.pull.bearing:
        shapes.append(Polyline(bearing.zone, "grout", closed=True))
        key.append("Grey: bearing")
    shapes += [Circle(point, fastening.anchor.diameter / 2, "steel") for point in points]
    if len(points) > 1:
        radius = fastening.anchor.diameter / 2
        shapes += [Label((x + radius, y + radius), str(n), "left", (3, 6)) for n, (x, y) in enumerate(points, 1)]
    for axis, at, offset in ((0, shown.bottom, -12.0), (1, shown.left, 12.0)):
        stops = [*(point[axis] for point in points), *(end for end in member.span(axis) if abs(end) < inf)]
        shapes += chain(fastening.units, stops, at, axis, offset)
    shapes += _shear_arrows(group)
    shapes += _legend(fastening, group, key, (shown.right, shown.top))
    return Drawing("Plan", tuple(shapes), tuple(moves.plan_handles(points, member, shown, fastening.units)))


def outlines(points: Sequence[Point], reach: float, member: Box, role: Role) -> Iterator[Polyline]:
    """The boundary of a projected area. A hole in it is drawn as bare concrete."""
    boxes = [Box(*(round(side, 6) for side in box)) for box in strips(points, reach, member)]
    xs, ys = (sorted({end for box in boxes for end in box.span(axis)}) for axis in (0, 1))
    sides: set[tuple[Point, Point]] = set()
    for box in boxes:
        across = pairwise(x for x in xs if box.left <= x <= box.right)
        for (left, right), (low, high) in product(across, pairwise(y for y in ys if box.bottom <= y <= box.top)):
            for start, end in pairwise([(left, low), (right, low), (right, high), (left, high), (left, low)]):
                sides ^= {(end, start)} if (end, start) in sides else {(start, end)}
    left_to_draw = sorted(sides)
    while left_to_draw:
        loop = list(left_to_draw.pop(0))
        while loop[-1] != loop[0]:
            onward = next(side for side in left_to_draw if side[0] == loop[-1])
            left_to_draw.remove(onward)
            loop.append(onward[1])
        is_hole = sum(a[0] * b[1] - b[0] * a[1] for a, b in pairwise(loop)) < 0
        yield Polyline(tuple(loop[:-1]), "concrete" if is_hole and role == "cone" else role, closed=True)


def _wedges(group: Group, edge: EdgeCase) -> Iterator[Shape]:
    side = edge.side
    face, row = getattr(group.member, side.name), group.points[edge.anchors[0]][side.axis]
    tip = face - side.sign * float(edge.c_a1)  # in front of the row, in a narrow and thin member
    places = [group.points[n][1 - side.axis] for n in edge.anchors]
    for start, end in edge.spans:
        first, last = (pick(place for place in places if start <= place <= end) for pick in (min, max))
        before, after = (tip + side.sign * run / 1.5 for run in (first - start, end - last))
        corners = ((tip, first), (before, start), (face, start), (face, end), (after, end), (tip, last))
        yield Polyline(tuple((b, a) if side.axis else (a, b) for a, b in corners), "tributary", closed=True)
        for place in (first, last) if abs(tip - row) > 1e-6 else ():
            yield Polyline(tuple((place, at) if side.axis else (at, place) for at in (row, tip)), "hidden")


def _shear_arrows(group: Group) -> Iterator[Shape]:
    centre = centroid(group.points)
    for key, (x, y) in (("shear_x", (1.0, 0.0)), ("shear_y", (0.0, 1.0))):
        if force := group.force(key):
            yield Arrow(centre, (copysign(x, force), copysign(y, force)), length=20)


def _legend(fastening: Fastening, group: Group, key: list[str], corner: Point) -> Iterator[Shape]:
    """The loads and the key, in a column beside the member: a long line of text would squeeze the plan."""
    loads = [f"{term.symbol} = {show(float(term), term.kind, fastening.units)}" for term in group.forces.values()]
    for place, text in enumerate((*loads, *key)):
        label = Label(corner, text, "left", (10, -5 - 11 * place), marked_up=True)
        yield replace(label, role="load") if text in loads else label
