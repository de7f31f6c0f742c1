"""The products that a row or a field could use, each designed for it with its fixing."""

from collections.abc import Iterator, Sequence

from app.engine.assist.advice import spacing_variable
from app.engine.assist.offers import use_of
from app.engine.assist.search import Search, Spacings, Trial, broken_limits, nearest
from app.engine.assist.standing import Standing, obstacle
from app.engine.forms.editing import Changes, at, at_as, edited, to_data
from app.engine.forms.model import Data
from app.engine.forms.names import same_name
from app.engine.forms.problems import InputError, refusal
from app.engine.items.connection import Connection
from app.engine.items.item import Evaluation
from app.engine.items.row.entry import Row
from app.engine.model.base import Leaf
from app.engine.model.joists import Joists
from app.engine.project.item_result import ItemResult
from app.engine.project.project import Project
from app.engine.project.result import Result
from app.engine.project.rounding import rounded
from app.engine.project.testing import evidence_for
from app.engine.records import record, replace
from app.engine.systems.anchor import Anchor
from app.engine.systems.table import SYSTEMS

PRODUCT = "Product"  # among a trial's steps
_ANCHOR, _FIXING = ("anchor",), ("fixing",)


@record
class Brief:
    """What the engineer allows."""

    barred: frozenset[str] = frozenset()  # keys of `SYSTEMS`
    street_fronts: frozenset[str] = frozenset()  # the names of walls on whose face nothing may show
    has_pipes: bool = True  # a storey that fails may be cored for pipe anchors

    @staticmethod
    def of(
        project: Project, systems: Sequence[str] = (), street_fronts: Sequence[str] = (), has_pipes: bool = True
    ) -> "Brief":
        """With only these systems, if any are named. Raises InputError for a name that is not known."""
        known, walls = wall_systems(), [wall.name for wall in project.walls]
        for noun, names, choices in (("maker", systems, [*known]), ("wall", street_fronts, walls)):
            for name in names:
                if not any(same_name(name, choice) for choice in choices):
                    raise refusal((), f'There is no {noun} "{name}". Use one of: {", ".join(choices[:20])}.')
        barred = (key for key in known if systems and not any(same_name(key, name) for name in systems))
        return Brief(frozenset(barred), frozenset(street_fronts), has_pipes)

    def allows(self, result: ItemResult) -> bool:
        is_front = any(same_name(name, result.context.wall.name) for name in self.street_fronts)
        return system_of(result) not in self.barred and not (is_front and result.outcome.face)


def wall_systems() -> dict[str, str]:
    """The labels of those that suit a row or a field, by key."""
    return {key: system.label for key, system in SYSTEMS.items() if {"row", "field"} & {*system.uses}}


def makers(result: Result) -> dict[str, str]:
    """Those of `wall_systems` that these walls use, or could."""
    keys = {system_of(item) for wall in result.walls for item in wall.items}
    for wall in (found.wall for found in result.walls if not found.problems):
        places = [(wall.leaves_at(level.height), level.joists) for level in wall.levels]
        for leaves, joists in places or [(wall.leaves_at(0.0), None)]:
            anchors = [data for _, data in catalogued("row", leaves, joists) if data["system"] not in keys]
            keys |= {d["system"] for d in anchors if not anchor_class(d["system"]).model_validate(d).is_cast_in}
    return {key: words for key, words in wall_systems().items() if key in keys}


def anchor_class(system: str) -> type[Anchor]:
    anchor: type[Anchor] = Connection.specs()["anchor"].model_class(system)
    return anchor


def system_of(result: ItemResult) -> str:
    return str(at(result.item, (*_ANCHOR, "system")) or "")


def product_of(result: ItemResult) -> str:
    """As the schedule and the prices name it."""
    return result.outcome.part.product if result.outcome.part else result.item.noun


def catalogued(use: str, leaves: tuple[Leaf, ...], joists: Joists | None) -> Iterator[tuple[str, Data]]:
    """Each product's name, and the anchor as a project file has it."""
    for key, system in SYSTEMS.items():
        if use in system.uses:
            for name, data in anchor_class(key).candidates(use, leaves, joists).items():
                yield name, {"system": key, **data}


def is_untested(result: ItemResult) -> bool:
    """Site tests were made in this masonry, but of other products."""
    anchor, made = getattr(result.item, "anchor", None), evidence_for(result.item, result.context)
    return bool(made) and not (anchor and any(anchor.is_product(found.product) for found in made))


def fitted(search: Search, result: ItemResult, changes: Changes) -> Trial:
    """With `changes`, a fixing if it needs one, and the widest spacing that holds.

    A fixing that the user entered stays, since it may hold facts about the timber. A proposed one that cannot be
    shown to hold is left out, and the wall's result asks for it.
    """
    try:
        item = edited(result.item, changes)
        if isinstance(item, Row) and item.fixing and item.anchor.grips_timber:
            item = edited(item, {_FIXING: None})
    except InputError:
        return Trial(search.tried(result, changes))
    bare = ItemResult(result.path, item, result.context, Evaluation(()))
    variable = spacing_variable(bare)
    if not (variable and isinstance(item, Row) and item.lacks_fixing(result.context)):
        return search.spaced(bare)
    widest = edited(item, variable.changes(Spacings.of(bare, variable, search.widest).values[0], search.project.units))
    fixed = search.spaced(replace(bare, item=edited(item, {_FIXING: widest.fixing_for(result.context)})))
    return fixed if fixed.holds else nearest(fixed, search.spaced(bare))


def with_lightest_fixing(search: Search, trial: Trial) -> Trial:
    """For a proposed fixing, which was sized for a wider spacing than the row may have come to."""
    row = trial.result.item
    if not (isinstance(row, Row) and row.fixing):
        return trial
    lighter = edited(row, {_FIXING: None}).fixing_for(trial.result.context)
    return nearest(replace(trial, links=search.tried(trial.result, {_FIXING: lighter})), trial)


def designs(search: Search, result: ItemResult, brief: Brief, beside: tuple[ItemResult, ...] = ()) -> list[Trial]:
    """One for each product that the brief allows, whether it holds or not. `beside` are the project's other items.

    Only if none holds as it is catalogued is the nearest of each system made stronger.
    """
    trials = []
    for name, *forms in _anchors(result, brief, beside):
        trial = fitted(search, result, {_ANCHOR: forms[0]})
        for data in () if trial.holds else forms[1:]:
            trial = nearest(trial, fitted(search, result, {_ANCHOR: data}))
        is_cast_in = at_as(trial.result.item, _ANCHOR, Anchor).is_cast_in
        if brief.allows(trial.result) and system_of(trial.result) == forms[0]["system"] and not is_cast_in:
            trials.append(replace(trial, steps={PRODUCT: f"Use {name or product_of(trial.result)}", **trial.steps}))
    if any(trial.holds and not open_needs(trial.result) for trial in trials):
        return trials
    for system in dict.fromkeys(system_of(trial.result) for trial in trials):
        own = [trial for trial in trials if system_of(trial.result) == system]
        if not (best := nearest(*own)).may_hold:
            trials.append(search.improved(best))
    return trials


def _anchors(
    result: ItemResult, brief: Brief, beside: tuple[ItemResult, ...]
) -> Iterator[tuple[str, *tuple[Data, ...]]]:
    """A name, then the anchor in round sizes of the job's units, and as it is catalogued if that differs."""
    wall, units, seen = result.context.wall, result.context.units, list[Data]()
    leaves = result.item.leaves_in(wall)
    for name, data in catalogued(use_of(result), leaves, result.item.joists_in(wall)):
        if data["system"] not in brief.barred:
            seen.append(customary := rounded(anchor_class(data["system"]), data, units))
            yield (name, data) if customary == data else ("", customary, data)
    for other in beside:  # an anchor's figures may hold only in the masonry for which they were entered
        if type(other.item) is type(result.item) and other.item.leaves_in(other.context.wall) == leaves:
            data = {key: value for key, value in to_data(other.item)["anchor"].items() if key != "site_tests"}
            if data not in seen and data["system"] not in brief.barred:
                seen.append(data)
                yield "", data


def open_needs(result: ItemResult) -> int:
    """How many links it leaves its wall to ask for."""
    return sum(found.is_open for found in result.wall_needs)


def why_none(trials: list[Trial]) -> str:
    """What blocks the design that comes nearest, and what would let another be checked."""
    if not trials:
        return "No product that is allowed suits it."
    failing = [trial for trial in trials if not trial.may_hold]
    words = []
    if failing:
        best = min(failing, key=lambda trial: (len(broken_limits(trial)), trial.nearness[1]))
        which = (
            "" if best.result.problems or not system_of(best.result) else f"{product_of(best.result)} comes nearest. "
        )
        words.append(which + obstacle(best.links))
    if unproved := next((trial for trial in trials if trial.nearness == (Standing.LACKS, 0.0)), None):
        words.append(f"{product_of(unproved.result)} might. {obstacle(unproved.links)}")
    return " ".join(words)
