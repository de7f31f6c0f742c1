"""Asks a wall's load cases what they put on one part of it."""

from app.engine.building.wall import Wall
from app.engine.calc import highest, stated, unchecked
from app.engine.demand.cases import demands_at, from_wall
from app.engine.demand.method import Demand
from app.engine.demand.place import LoadPoint, Part
from app.engine.items.item import ItemContext
from app.engine.model.base import Leaf
from app.engine.model.load import Load
from app.engine.model.outcome import Outcome
from app.engine.records import replace
from app.engine.units.kinds import FORCE

_NOT_CHECKED = ("Anchors in compression.",)


def _roof(wall: Wall) -> float:
    """Until a floor or roof holds the wall, its highest stands in. With no levels it is a panel, with no parapet."""
    floors = [level for level in wall.levels if not level.brace]
    held = [level for level in floors if wall.is_held_at(level)]
    return max([float(level.height) for level in held or floors], default=0.0 if wall.levels else wall.outline.peak)


def thickest_masonry(wall: Wall) -> float:
    """Of all its leaves, without cavities. A weight that is typed for the wall is taken to be that of this much."""
    return sum(leaf.thickness for leaf in wall.stepped_leaves(0.0, wall.outline.peak, thickest=True))


def load_point(
    context: ItemContext,
    part: Part,
    height: float,
    below: float,
    above: float | None,
    level: str = "",
    leaves: tuple[Leaf, ...] = (),
    leaves_above: tuple[Leaf, ...] = (),
    first_leaf: int = 0,
) -> LoadPoint:
    wall = context.wall
    return LoadPoint(
        leaves or wall.leaves_between(below, wall.outline.peak if above is None else above, thickest=True),
        context.site,
        context.units,
        height,
        below,
        above,
        wall.outline.peak,
        _roof(wall),
        part,
        level,
        leaves_above,
        first_leaf,
        weight=wall.term("weight") if wall.weight else None,
        thickest=thickest_masonry(wall) if wall.weight else 0.0,
        length=float(wall.length),
        brace=max((float(at.height) for at in wall.levels if at.brace and wall.is_held_at(at)), default=None),
        levels=(*(at.name for at in wall.levels), *wall.siting.overhead),
        sloping=wall.top != "flat",
        roofed=wall.has_verge,
        building=wall.siting.size,
        shares_load=("load",) in wall.siting.shared,
    )


def demands(context: ItemContext, place: LoadPoint) -> list[Demand]:
    return demands_at(context.wall.load, place)


def with_demand(outcome: Outcome, demand: Demand, not_checked: tuple[str, ...] = ()) -> Outcome:
    """With what its load case adds."""
    needs = tuple(unchecked(id, title, cure, from_wall(demand.index, field)) for id, title, cure, field in demand.needs)
    outcome = outcome.plus(
        values={"pressure": demand.pressure, **demand.values} if demand.pressure else demand.values,
        warnings=demand.warnings,
        not_checked=(*demand.not_checked, *not_checked),
        assumptions=demand.assumptions,
        sources=demand.sources,
    )
    return replace(outcome, load_steps=demand.steps, load_checks=needs)


def under_demand(outcome: Outcome, demand: Demand, load: Load) -> Outcome:
    """A wall anchor's outcome, with what its load case adds, and the force that a linked connection takes."""
    greatest = stated("T", "Tension in the most loaded anchor", highest(load.tension.value), FORCE)
    is_pushed = "compression" in [check.id for check in outcome.checks]
    outcome = with_demand(outcome, demand, () if is_pushed else _NOT_CHECKED)
    return replace(outcome, load=load, passes_on={"anchor": Load(load.nature, greatest), **outcome.passes_on})
