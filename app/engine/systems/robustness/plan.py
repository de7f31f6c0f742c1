"""A plan of a wall and its ties. x runs along the wall, and y inward from the outer face."""

from collections.abc import Sequence

from app.engine.drawing.shapes import Circle, Dimension, Drawing, Label, Role, Shape, rectangle
from app.engine.model.base import Leaf, overall_thickness
from app.engine.units.display import show
from app.engine.units.kinds import LENGTH, Units

_SHOWN = 3  # bars


def vertical_plan(leaves: tuple[Leaf, ...], tied: Leaf, x: Sequence[float], diameter: float, units: Units) -> Drawing:
    """From the wall's left end to past its first few bars, which lie in the middle of the leaf `tied`."""
    x = x[:_SHOWN]
    length, y = x[-1] + (x[-1] - x[-2] if len(x) > 1 else x[0]) / 2, 0.0
    shapes: list[Shape] = []
    for leaf in leaves:
        role: Role = "concrete" if leaf.material == "concrete" else "masonry"
        words = show(leaf.thickness, LENGTH, units) + ("" if leaf.loadbearing else ", not loadbearing")
        shapes += (
            rectangle(0, y, length, y + leaf.thickness, role),
            Label((length, y + leaf.thickness / 2), words, "left", (5, 0)),
        )
        if leaf is tied:
            shapes += (Circle((at, y + leaf.thickness / 2), diameter / 2, "steel") for at in x)
        y += leaf.thickness + leaf.cavity
    inner = overall_thickness(leaves)
    for start, end in zip((0.0, *x), x, strict=False):
        shapes.append(Dimension((start, inner), (end, inner), show(end - start, LENGTH, units), 10))
    shapes.append(Label((length / 2, 0.0), "Outer face", shift=(0, -9), role="dimension"))
    return Drawing("Plan at the left end", tuple(shapes))
