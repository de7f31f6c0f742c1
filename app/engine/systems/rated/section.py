"""A section through a rated anchor. Only the sizes that were entered are dimensioned."""

from typing import TYPE_CHECKING

from app.engine.drawing.shapes import Arrow, Dimension, Drawing, Role, rectangle
from app.engine.model.load import is_zero
from app.engine.systems.wall_section import leaves_in_section
from app.engine.units.display import show
from app.engine.units.kinds import FORCE, LENGTH

if TYPE_CHECKING:
    from app.engine.systems.rated.checks import Design

_ROLES: dict[str, Role] = {"concrete": "concrete", "timber": "timber"}


def section(design: "Design", index: int) -> Drawing:
    """The anchor enters from the inner face, on the right."""
    anchor, setting, units, load = design.anchor, design.setting, design.units, design.load
    wall = setting.overall or 1.5 * (anchor.embedment or 150.0)
    half, tip = 0.4 * wall, wall - (anchor.embedment or 0.85 * wall)
    shapes = leaves_in_section(setting.leaves, half, units)
    if not setting.leaves:
        shapes.append(rectangle(0, -half, wall, half, _ROLES.get(setting.members[0].material, "masonry")))
        if setting.overall:
            shapes.append(Dimension((0, half), (wall, half), show(wall, LENGTH, units), 10))
    hole, end = (anchor.hole or wall / 20) / 2, wall if setting.use == "field" else 1.15 * wall
    shapes += [
        rectangle(tip, -hole, wall, hole, "hole"),
        rectangle(tip, -0.75 * hole, end, 0.75 * hole, "steel"),
        Arrow((end, 0), (1, 0), show(load.tension.at(index), FORCE, units)),
    ]
    if not is_zero(load.shear):
        shapes.append(Arrow((1.15 * wall, -hole), (0, -1), show(load.shear.at(index), FORCE, units), 22))
    if anchor.embedment:
        shapes.append(Dimension((tip, -half), (wall, -half), show(anchor.embedment, LENGTH, units), -10))
    return Drawing("Section" if anchor.embedment else "Section; the anchor is not to scale", tuple(shapes))
