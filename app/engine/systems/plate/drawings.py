"""A section through the plate, and its elevation with the masonry that resists punching."""

from typing import TYPE_CHECKING

from app.engine.drawing.shapes import Arrow, Circle, Dimension, Drawing, Label, Polyline, Role, Shape, line, rectangle
from app.engine.systems.wall_section import leaves_in_section
from app.engine.units.display import show
from app.engine.units.kinds import FORCE, LENGTH

if TYPE_CHECKING:
    from app.engine.systems.plate.checks import Design


def section(design: "Design", index: int) -> Drawing:
    backing, units, thickness = design.backing, design.units, design.plate.thickness
    depth, wall, half = backing.depth.value, backing.overall, design.shape.sides[1].value / 2
    reach, bolt, hole = 1.08 * (half + depth), design.bolt.value / 2, design.hole.value / 2
    shapes = leaves_in_section(backing.leaves, reach, units)
    if not backing.leaves:
        role: Role = "concrete" if backing.solid[0].material == "concrete" else "masonry"
        shapes.append(rectangle(0, -reach, wall, reach, role))
        shapes.append(Dimension((0, reach), (wall, reach), show(wall, LENGTH, units), 10))
    if design.plate.cavity_packed:
        x = 0.0
        for leaf in backing.leaves[:-1]:
            x += leaf.thickness + leaf.cavity
            shapes += [rectangle(x - leaf.cavity, -half, x, half, "grout")] if leaf.cavity else []
    end, nut = wall + 0.4 * reach, -thickness - 1.6 * bolt
    shapes += [
        Polyline(((0, half), (depth, half + depth), (depth, -half - depth), (0, -half)), "cone", closed=True),
        rectangle(0, -hole, wall, hole, "hole"),
        rectangle(-thickness, -half, 0, half, "steel"),
        rectangle(nut - bolt, -bolt, end, bolt, "steel"),
        rectangle(nut, -1.7 * bolt, -thickness, 1.7 * bolt, "steel"),
        Dimension((nut, -half), (nut, half), show(2 * half, LENGTH, units), 10),
        Label((-thickness, half), f"{show(thickness, LENGTH, units)} plate", "right", (-2, 9)),
        Label((wall, bolt), design.plate.bolt, "left", (4, 7)),
        Arrow((end, 0), (1, 0), show(design.load.tension.at(index), FORCE, units)),
    ]
    return Drawing("Section", tuple(shapes))


def elevation(design: "Design", index: int) -> Drawing:
    cuts, units, depth = design.cuts, design.units, design.backing.depth.value
    bounds, radius, _ = design.shape.spread(cuts, depth)
    x, y = (side.value / 2 for side in design.shape.sides)
    shapes: list[Shape] = [Polyline(bounds.outline(index, radius), "cone", closed=True)]
    for nx, ny, distance, free in zip(cuts.nx[index], cuts.ny[index], cuts.distance[index], cuts.free, strict=True):
        if 0 < distance < radius:
            ends = [(distance * nx + along * ny, distance * ny - along * nx) for along in (-radius, radius)]
            shapes.append(line(ends[0], ends[1], "line" if free else "hidden"))
    shapes += [
        design.shape.face("steel"),
        Circle((0, 0), design.hole.value / 2, "hole"),
        Dimension((-x, -y), (x, -y), show(2 * x, LENGTH, units), -8),
    ]
    if x != y:
        shapes.append(Dimension((-x, -y), (-x, y), show(2 * y, LENGTH, units), 8))
    return Drawing("The plate and its punching area", tuple(shapes))
