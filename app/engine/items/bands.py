"""Sorts an item's anchors by the masonry that they stand in, where the wall steps."""

from bisect import bisect_left
from collections.abc import Iterator
from math import inf
from typing import NamedTuple

import numpy as np

from app.engine.building.wall import Wall
from app.engine.calc import Floats, Term, Value
from app.engine.demand.method import Demand
from app.engine.items.item import Members
from app.engine.layout.cuts import Cut
from app.engine.layout.outline import SLACK
from app.engine.model.base import Leaf
from app.engine.records import replace
from app.engine.units.display import show
from app.engine.units.kinds import SPAN, Units


class Band(NamedTuple):
    leaves: tuple[Leaf, ...]  # that its anchors stand in
    heaviest: tuple[Leaf, ...]  # of the wall that they hold
    members: Members | None = None  # None for all of the item's anchors
    words: str = ""

    def only(self, share: Term) -> Term:
        """A width or an area, with none for another band's anchors."""
        return share if self.members is None else replace(share, value=np.where(self.members, share.value, 0.0))

    def named(self, demand: Demand) -> Demand:
        if not self.words:
            return demand
        return replace(demand, nature=replace(demand.nature, case=f"{demand.nature.case}, {self.words}"))


def bands(wall: Wall, y: Floats, clear: float, reach: float, units: Units) -> list[Band]:
    """An anchor within `clear` of a step is in the thinner wall. It holds the wall within `reach` of it."""
    steps = wall.step_heights()
    if not steps:
        leaves = wall.leaves_between(0.0, inf)
        return [Band(leaves, leaves)]
    offsets = (SLACK - clear, clear - SLACK, SLACK - max(reach, clear), max(reach, clear) - SLACK)
    bounds = (0.0, *steps, inf)
    kinds: dict[tuple[int, ...], list[float]] = {}
    for height in set(y.tolist()):
        kinds.setdefault(tuple([bisect_left(steps, height + offset) for offset in offsets]), []).append(height)
    found: list[tuple[tuple[Leaf, ...], tuple[Leaf, ...]]] = []
    for kind in sorted(kinds):
        leaves = wall.leaves_between(bounds[kind[0]], bounds[kind[1] + 1])
        heaviest = wall.leaves_between(bounds[kind[2]], bounds[kind[3] + 1], thickest=True) if reach else leaves
        found.append((leaves, heaviest))
    if all(masonry == found[0] for masonry in found):
        return [Band(*masonry) for masonry in found[:1]]
    heights: dict[tuple[tuple[Leaf, ...], tuple[Leaf, ...]], list[float]] = {}
    for masonry, kind in zip(found, sorted(kinds), strict=True):
        heights.setdefault(masonry, []).extend(kinds[kind])
    return [Band(*masonry, np.isin(y, own), _heights(own, units)) for masonry, own in heights.items()]


def _heights(y: list[float], units: Units) -> str:
    return "anchors at " + " to ".join(dict.fromkeys(show(at, SPAN, units, 3) for at in (min(y), max(y))))


def members_of(found: list[Band]) -> tuple[Members, ...]:
    return tuple(band.members for band in found if band.members is not None)


def stepping(found: list[Band]) -> str:
    """For a specification."""
    return "; the length follows the wall's steps" if len({band.leaves for band in found}) > 1 else ""


def ledge_cuts(wall: Wall, y: Value, clear: float) -> Iterator[Cut]:
    """A cone in the thicker wall stops at a step."""
    for height in wall.step_heights():
        below, above = (wall.thickness_between(height + a, height + a + 1) for a in (-1.0, 0.0))
        if below != above:
            side = 1.0 if above < below else -1.0
            distance = side * (height - y)
            yield Cut(0.0, side, np.where(distance >= clear - SLACK, distance, inf)[()], False, True)
