"""Designs several items together: few products, then few spacings, at the least cost or with the fewest holes."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import combinations
from math import inf

from app.engine.assist.advice import spacing_variable
from app.engine.assist.draft import Draft
from app.engine.assist.prices import price_of
from app.engine.assist.products import (
    Brief,
    designs,
    fitted,
    is_untested,
    open_needs,
    product_of,
    system_of,
    with_lightest_fixing,
)
from app.engine.assist.search import Search, Trial
from app.engine.assist.standing import Standing, holds, standing
from app.engine.forms.editing import at
from app.engine.items.field.entry import Field
from app.engine.items.row.entry import Row
from app.engine.paths import Path
from app.engine.project.checker import try_out
from app.engine.project.item_result import ItemResult
from app.engine.project.project import Project
from app.engine.records import replace

_CLOSER = 2 / 3  # of its own widest spacing: a row closes up this far to share another's
_MOST_MIXED = 4  # new products, of which every mix is tried
_WIDEST_BAR = 1220.0  # mm: nothing checks the masonry between the bars in a parapet

Options = Mapping[Path, Sequence[Trial]]


def trials_for(draft: Draft, item: ItemResult, brief: Brief, tick: Callable[[], None], is_new: bool) -> list[Trial]:
    """Whether they hold or not. An item that the user entered keeps its product if that can be made to hold."""
    widest = inf
    if is_new and not isinstance(item.item, Row):  # new ties stand no further apart than is usual
        widest = float(item.item.horizontal) if isinstance(item.item, Field) else _WIDEST_BAR
    search, own = Search(draft.project, tick, widest), list[Trial]()
    if not system_of(item):
        return [search.improved(search.spaced(item))]
    if not is_new and brief.allows(item):
        own = [search.improved(fitted(search, item, {}))]
        if own[0].holds:
            return own
    beside = tuple(other for other in draft.result.items if other.context.owner and holds([other]))
    return [*own, *designs(search, item, brief, beside)]


def best_of(project: Project, trials: Iterable[Trial], old: ItemResult | None = None) -> list[Trial]:
    """Those that leave least unsettled. None may fail, and each must stand better than `old`."""
    ceiling = standing(try_out(project, old, {})) if old else Standing.FAILS

    def tier(trial: Trial) -> tuple[Standing, bool, int, int]:
        still_open = sum(found.is_open for found in trial.result.checks)
        return trial.nearness[0], is_untested(trial.result), open_needs(trial.result), still_open

    usable = [trial for trial in trials if trial.may_hold and trial.nearness[0] < ceiling]
    best = min(map(tier, usable), default=None)
    return [trial for trial in usable if tier(trial) == best]


def chosen(draft: Draft, options: Options, tick: Callable[[], None]) -> Draft:
    """With one of its options in place of each of these items."""
    kept = [item for item in draft.result.items if item.context.owner and item.path not in options]
    picks = _few_products(draft.project, list(options.values()), {product_of(item) for item in kept})
    search, changes = Search(draft.project, tick), dict[Path, object]()
    spacings = {float(item.item.spacing) for item in kept if isinstance(item.item, Row)}
    for trial in sorted(picks, key=lambda trial: getattr(trial.result.item, "spacing", 0.0)):
        if isinstance(trial.result.item, Row):
            trial = _sharing(search, trial, spacings)
            spacings.add(float(getattr(trial.result.item, "spacing", 0.0)))
            if not at(draft.project, (*trial.result.path, "fixing")):
                trial = with_lightest_fixing(search, trial)
        changes |= trial.changes
    return draft.edited(changes)


def _outlay(project: Project, trials: Iterable[Trial]) -> tuple[int, float, int]:
    """Anchors with no price, the cost of the others, and the holes."""
    priced = [(price_of(project, product_of(trial.result)), trial.result.count) for trial in trials]
    unpriced = sum(count for price, count in priced if price is None)
    return unpriced, sum((price or 0.0) * count for price, count in priced), sum(count for _, count in priced)


def _few_products(project: Project, options: list[Sequence[Trial]], in_use: set[str]) -> list[Trial]:
    ranked = [sorted(trials, key=lambda trial: _outlay(project, [trial])) for trials in options]
    by_product = [{product_of(trial.result): trial for trial in reversed(trials)} for trials in ranked]
    in_use = in_use.union(*(products for products in by_product if len(products) == 1))
    others = list(dict.fromkeys(p for trials in options for t in trials if (p := product_of(t.result)) not in in_use))
    for size in range(min(len(others), _MOST_MIXED) + 1):
        mixes = (in_use.union(more) for more in combinations(others, size))
        enough = [mix for mix in mixes if all(mix & products.keys() for products in by_product)]
        if enough:
            picks = ([next(t for t in trials if product_of(t.result) in mix) for trials in ranked] for mix in enough)
            return min(picks, key=lambda trials: _outlay(project, trials))
    return [trials[0] for trials in ranked]


def _sharing(search: Search, trial: Trial, spacings: set[float]) -> Trial:
    """At the widest of these spacings at which it stands as well, if one is near enough to its own."""
    variable = spacing_variable(trial.result)
    if variable is None or at(trial.result.item, ("positions",)):
        return trial
    for spacing in sorted(spacings, reverse=True):
        if _CLOSER * variable.value - 1e-6 <= spacing <= variable.value + 1e-6:
            links = search.tried(trial.result, variable.changes(spacing, search.project.units))
            tried, actual = replace(trial, links=links), spacing_variable(links[0])
            is_as_typed = actual is not None and abs(actual.value - spacing) < 1e-3  # not so if it must fall on joists
            if is_as_typed and tried.nearness <= trial.nearness and open_needs(links[0]) <= open_needs(trial.result):
                return tried
    return trial
