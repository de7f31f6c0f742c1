"""Gives each wall in a plan what it takes from the building and from its neighbours."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Generic, NamedTuple, TypeVar, cast

from app.engine.building.building import Building, SharedLevel
from app.engine.building.parts import Level
from app.engine.building.plan import Footprint, Joints, Layout
from app.engine.building.siting import LevelSource, Siting
from app.engine.building.wall import Wall
from app.engine.calc import at_most
from app.engine.demand.place import BuildingSize
from app.engine.forms.model import PLACEHOLDERS, Model
from app.engine.forms.names import same_name
from app.engine.forms.problems import InputError, Problem
from app.engine.model.base import Leaf, overall_thickness
from app.engine.paths import Path
from app.engine.records import replace

W = TypeVar("W", bound=Wall)
SQUARE_WITHIN = 30.0  # degrees: joists this near to a wall's line or to its normal run along it or into it


def joists_run(span: float, angle: float) -> str | None:
    """How joists in the direction `span` meet a wall; None if they are skew to it."""
    between = abs((span - angle + 90) % 180 - 90)
    if at_most(between, SQUARE_WITHIN):
        return "parallel"
    return "perpendicular" if at_most(90 - SQUARE_WITHIN, between) else None


def _overlaid(*models: Model | None) -> dict[str, object]:
    """The keys that they give. A later one's replace an earlier one's."""
    data: dict[str, object] = {}
    examples: list[str] = []
    for model in filter(None, models):
        given = {key: getattr(model, key) for key in model.model_fields_set - {PLACEHOLDERS}}
        data |= given
        examples = [*(key for key in examples if key not in given), *model.placeholders]
    return {**data, PLACEHOLDERS: examples} if examples else data


def _level(shared: SharedLevel, own: Level | None, angle: float) -> tuple[Level, bool]:
    """One of the building's as a wall has it, and whether the wall has yet to say how the joists meet it."""
    data, is_skew = _overlaid(shared, own) | {"name": shared.name}, False
    if shared.joists:
        joists = _overlaid(shared.joists, own.joists if own else None)
        del joists["span"]
        run = joists.get("run") or joists_run(shared.joists.span, angle)
        data["joists"], is_skew = joists | {"run": run or "perpendicular"}, run is None
    return Level.model_validate(data), is_skew


def _sources(wall: Wall, building: Building) -> Iterator[LevelSource]:
    """The wall's entries come first, so that they keep their indices."""
    shared = list(enumerate(building.levels))
    for own in enumerate(wall.levels):
        yield LevelSource(own, next((entry for entry in shared if same_name(entry[1].name, own[1].name)), None))
    yield from (LevelSource(None, entry) for entry in shared if wall.level(entry[1].name) is None)


def _levels(wall: Wall, building: Building, angle: float) -> tuple[tuple[Level, ...], Siting]:
    levels, sources, overhead, skew, problems = list[Level](), [], [], [], list[Problem]()
    for source in _sources(wall, building):
        own, is_skew = wall.levels[source.own[0]] if source.own else None, False
        at: Path = ("levels", source.own[0]) if source.own else ("levels",)
        try:
            level, is_skew = _level(building.levels[source.shared[0]], own, angle) if source.shared else (own, False)
        except InputError as error:
            problems += error.under(*at).problems
            continue
        assert level is not None
        if lacking := InputError(level.lacks()).under(*at).problems:
            hint = "" if level.height else f" {_or_shared(level.name, building)}"
            problems += [Problem(path, message + hint) for path, message in lacking]
        elif source.shared and not (own and own.height) and not at_most(level.height, wall.outline.peak):
            overhead.append(level.name)
        else:
            skew += [len(levels)] if is_skew else []
            levels.append(level)
            sources.append(source)
    siting = Siting(frozenset(), tuple(sources), len(wall.levels), tuple(overhead), tuple(skew), tuple(problems))
    return tuple(levels), siting


def _or_shared(name: str, building: Building) -> str:
    names = ", ".join(f'"{level.name}"' for level in building.levels[:12])
    return f'Or use the name of one of the building\'s levels, which has no "{name}": {names}.' if names else ""


def _from_building(wall: Wall, building: Building | None) -> dict[str, object]:
    """The values that take the place of the wall's."""
    assert wall.plan is not None
    common = building or Building()
    levels, siting = _levels(wall, common, wall.plan.angle)
    update: dict[str, object] = {"levels": levels}
    shared: set[Path] = set()
    for key, spec in Building.specs().items():
        own, given = getattr(wall, key), getattr(common, key)
        if spec.form == "many" and key != "levels" and building and not own:
            update[key] = given
            shared.add((key,))
        elif spec.form == "group" and key != "underlay" and given and given.model_fields_set:
            update[key] = type(given).model_validate(_overlaid(given, own)) if own else given
            shared |= {(key, inner) for inner in given.model_fields_set - (own.model_fields_set if own else set())}
    if not (wall.leaves or common.leaves):
        update["leaves"] = (Leaf.model_validate(Leaf.starter()),)  # so that it can be drawn
        lacking = Problem(("leaves",), "The wall has no leaves. Give the building some, or give this wall its own.")
        siting = replace(siting, problems=(*siting.problems, lacking))
    return {**update, "siting": replace(siting, shared=frozenset(shared))}


def _footprint(wall: Wall) -> Footprint:
    assert wall.plan is not None
    bounds = (0.0, *wall.step_heights(), wall.outline.peak)
    thicknesses = tuple((high, overall_thickness(wall.leaves_between(low, high))) for low, high in pairwise(bounds))
    return Footprint(wall.name, wall.plan.point(0.0), wall.plan.point(wall.length), thicknesses, float(wall.height))


class _Known(NamedTuple):
    entered: Wall
    update: dict[str, object]
    merged: Wall
    footprint: Footprint


def _known(wall: Wall, building: Building | None, before: _Known | None) -> _Known:
    """An edit of a wall's items leaves what it takes from the building as it was."""
    if before and before.entered is wall:
        return before
    if before and all(getattr(wall, key) is getattr(before.entered, key) for key in Wall.specs()):
        return before._replace(entered=wall, merged=wall.model_copy(before.update))
    merged = wall.model_copy(update := _from_building(wall, building))
    return _Known(wall, update, merged, _footprint(merged))


class Resolver(Generic[W]):
    """Remembers its last answer: a wall whose inputs are the same is the same object again."""

    def __init__(self) -> None:
        self._building: Building | None = None
        self._known: dict[int, _Known] = {}
        self._resolved: dict[int, W] = {}
        self._footprints: list[Footprint] = []
        self._joints: list[Joints] = []

    def walls(self, entered: Sequence[W], building: Building | None) -> tuple[W, ...]:
        """As they are checked. One with no place in the plan is as it was entered."""
        before = self._known if building is self._building else {}
        known = {index: _known(wall, building, before.get(index)) for index, wall in enumerate(entered) if wall.plan}
        self._building, self._known = building, known
        if not known:
            return tuple(entered)
        is_moved = self._lay_out([found.footprint for found in known.values()])
        floors = [float(level.height) for level in building.levels if not level.brace] if building else []
        roof = max(floors, default=None)
        crests = [(footprint.eaves, footprint.thicknesses[-1][0]) for footprint in self._footprints]
        top = max(peak for _, peak in crests)
        sloping = [(eaves + peak) / 2 for eaves, peak in crests if peak > eaves]
        mean_roof = max([roof or top, *sloping] if roof or not sloping else sloping)
        resolved = {}
        for (index, found), (left, right, clashes, width, breadth) in zip(known.items(), self._joints, strict=True):
            old = self._resolved[index] if found is before.get(index) else None
            if old is None or is_moved:
                siting, size = found.merged.siting, BuildingSize(roof, mean_roof, top, width, breadth)
                siting = replace(siting, left=left, right=right, size=size, problems=(*siting.problems, *clashes))
                old = old if old and old.siting == siting else cast(W, found.merged).model_copy({"siting": siting})
            resolved[index] = old
        self._resolved = resolved
        return tuple(resolved.get(index, wall) for index, wall in enumerate(entered))

    def _lay_out(self, footprints: list[Footprint]) -> bool:
        if footprints == self._footprints:
            return False
        self._footprints, self._joints = footprints, Layout(footprints).joints()
        return True
