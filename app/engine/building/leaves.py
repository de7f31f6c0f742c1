"""A wall's masonry over a stretch of its height: steps applied, and bonded wythes as one leaf."""

from collections.abc import Sequence
from functools import cache

from app.engine.forms.fields import Quantity
from app.engine.model.base import BRICK_WEIGHT, Leaf
from app.engine.model.masonry import MASONRY
from app.engine.units.kinds import STRESS

_SHAPE = ("thickness", "cavity", "steps", "bonded", "unit_weight")


@cache
def _properties() -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The keys of a leaf's strengths, and of whatever else describes its masonry."""
    specs = {key: spec for key, spec in Leaf.specs().items() if key not in _SHAPE}
    strengths = tuple(key for key, spec in specs.items() if spec.kind is STRESS)
    return strengths, tuple(key for key in specs if key not in strengths)


def with_thickness(leaf: Leaf, thickness: Quantity) -> Leaf:
    return leaf.model_copy(update={"thickness": thickness, "steps": ()})


def are_bonded(outer: Leaf, inner: Leaf) -> bool:
    is_one_masonry = outer.material == inner.material and outer.material in MASONRY
    return is_one_masonry and not outer.cavity and outer.bonded and inner.bonded


def differences(outer: Leaf, inner: Leaf) -> list[str]:
    """The keys that only one of two wythes gives, or in which they are unlike. No least can be taken of those."""
    strengths, others = _properties()
    figures = strengths if outer.material == "brick" else (*strengths, "unit_weight")
    return [
        *(key for key in figures if (getattr(outer, key) is None) != (getattr(inner, key) is None)),
        *(key for key in others if getattr(outer, key) != getattr(inner, key)),
    ]


def wythes(leaves: Sequence[Leaf], as_section: bool) -> list[list[int]]:
    """The indices of the leaves that make each solid one. An anchor counts only those that are described alike."""
    groups = [[0]]
    for index in range(1, len(leaves)):
        pair = leaves[index - 1], leaves[index]
        if are_bonded(*pair) and (as_section or not differences(*pair)):
            groups[-1].append(index)
        else:
            groups.append([index])
    return groups


def as_one(parts: Sequence[Leaf]) -> Leaf:
    """With the least of each strength. What the wythes do not all give is unknown, but for the crushing strength."""
    if len(parts) == 1:
        return parts[0]
    strengths, others = _properties()
    thickness = sum(part.thickness for part in parts)
    update: dict[str, object] = {"thickness": Quantity(thickness, f"{thickness:g} mm"), "cavity": parts[-1].cavity}
    for key in strengths:
        given = [value for part in parts if (value := getattr(part, key)) is not None]
        update[key] = min(given) if given and (len(given) == len(parts) or key == "strength") else None
    for key in others:
        if any(getattr(part, key) != getattr(parts[0], key) for part in parts):
            update[key] = Leaf.specs()[key].usual()
    weights = [part.unit_weight or (BRICK_WEIGHT if part.material == "brick" else 0.0) for part in parts]
    if not all(weights):
        update["unit_weight"] = None
    elif len(set(weights)) > 1:
        mean = sum(weight * part.thickness for weight, part in zip(weights, parts, strict=True)) / thickness
        update["unit_weight"] = Quantity(mean, f"{mean * 1e6:g} kN/m3")
    return parts[0].model_copy(update=update)
