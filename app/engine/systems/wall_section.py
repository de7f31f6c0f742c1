"""The part of a section that all wall anchors share. x runs inward from the outer face; the anchor lies on y = 0."""

from app.engine.drawing.shapes import Arrow, Dimension, Role, Shape, rectangle
from app.engine.model.base import Leaf
from app.engine.model.load import Load
from app.engine.units.display import show
from app.engine.units.kinds import FORCE, LENGTH, Units


def leaves_in_section(leaves: tuple[Leaf, ...], half_height: float, units: Units) -> list[Shape]:
    """The leaves and their cavities, dimensioned above."""
    shapes: list[Shape] = []
    x = 0.0
    for leaf in leaves:
        role: Role = "concrete" if leaf.material == "concrete" else "masonry"
        shapes.append(rectangle(x, -half_height, x + leaf.thickness, half_height, role))
        for width in (leaf.thickness, 0.0 if leaf is leaves[-1] else leaf.cavity):
            if width:
                shapes.append(Dimension((x, half_height), (x + width, half_height), show(width, LENGTH, units), 10))
            x += width
    return shapes


def pull_on_wall(load: Load, index: int, units: Units) -> Arrow:
    """The wall's pull on one anchor, outward from the outer face."""
    return Arrow((0.0, 0.0), (-1.0, 0.0), show(load.tension.at(index), FORCE, units))
