"""What would pass, for an item or a panel that does not. The engine checks each offer."""

from collections.abc import Callable, Iterator

from app.engine.assist.advice import advise, spacing_variable
from app.engine.assist.bracing import brace_words, is_lifted, strutted
from app.engine.assist.differences import differences
from app.engine.assist.draft import Draft
from app.engine.assist.offers import wants_proposals
from app.engine.assist.products import (
    PRODUCT,
    Brief,
    designs,
    is_untested,
    open_needs,
    system_of,
    why_none,
    with_lightest_fixing,
)
from app.engine.assist.remedies import Remedies
from app.engine.assist.search import Progress, Search, Trial
from app.engine.assist.standing import Links, blocker, holds, waiting_for
from app.engine.assist.wording import joined, turning
from app.engine.forms.editing import Changes, at, at_as, under
from app.engine.items.panel.entry import Panel
from app.engine.model.outcome import DesignVariable
from app.engine.project.checker import check_project, try_out
from app.engine.project.item_result import ItemResult
from app.engine.project.links import chain, link_of
from app.engine.project.project import Project
from app.engine.records import record


@record
class Proposal:
    label: str  # the kind of change: "Spacing"
    words: str  # plain text: "Reduce the spacing to 600 mm"
    changes: Changes  # by path from the project
    utilisation: float  # of the item, once the change is made
    waiting: str = ""  # what would keep it incomplete all the same, and which no design can settle


@record
class Proposals:
    found: tuple[Proposal, ...] = ()
    limit: str = ""  # if there are none, what stands in the way; else what they leave open


def proposals(project: Project, result: ItemResult, progress: Progress | None = None) -> Proposals:
    """Each makes the item hold, and every connection that takes its load from it.

    Single changes come first. Only if there is none are several made together, and other products tried.
    """
    if not wants_proposals(result):
        return Proposals()

    def tick() -> None:
        if progress:
            progress(0, 0)

    if isinstance(result.item, Panel):
        return _for_panel(project, result, tick)
    sources = _sources(project, result)
    found, misses = _distinct(list(_singly(project, result, sources, tick))), list[Trial]()
    if not found and is_lifted(result):
        found = tuple(_against_lift(project, result, tick))
    if not found:
        found, misses = _together(Search(project, tick), result)
    if not found:
        is_failing = result.verdict == "fail"  # otherwise its checks say what it lacks
        tried = "No change or other product" if result.context.owner and system_of(result) else "No change"
        return Proposals((), f"{tried} makes it pass. {why_none(misses)}" if is_failing else "")
    failing = [source.name for source in sources if not holds([source])]
    return _offered(found, *(f"“{name}”, which loads it, does not pass either." for name in failing))


def _offered(found: tuple[Proposal, ...], *notes: str) -> Proposals:
    if all(proposal.waiting for proposal in found):
        notes += (f"Still open then: {min((proposal.waiting for proposal in found), key=len)}.",)
    return Proposals(found, " ".join(notes))


def _for_panel(project: Project, result: ItemResult, tick: Callable[[], None]) -> Proposals:
    remedies, found = Remedies(Draft.of(project), result, Brief(), tick), []
    for label, words, draft in list(remedies.singly()) or remedies.in_pairs():
        parts = remedies.in_its_place(draft)
        used = max((part.utilisation or 0.0 for part in parts), default=0.0)
        waiting = waiting_for([*parts, *draft.new_items(remedies.index, remedies.draft)])
        found.append(Proposal(label, words, draft.changes_from(project), used, waiting))
    if found or result.verdict != "fail":
        return _offered(tuple(found)) if found else Proposals()
    blocking = blocker(result)
    cure = f" {blocking.check.title} governs." if blocking else ""
    return Proposals((), f"No support, ties or bars that Pattress can design make it pass.{cure}")


def _against_lift(project: Project, result: ItemResult, tick: Callable[[], None]) -> Iterator[Proposal]:
    """No anchor keeps a brace from lifting the wall: its struts must change, and the row too if it is still short."""
    for draft in strutted(Draft.of(project), result):
        row, wall = draft.result.item(result.path), draft.wall(int(result.path[1])).wall
        level = wall.level(at_as(result.item, ("level",), str))
        assert row and level
        search, words = Search(draft.project, tick), [f"Brace it {brace_words(wall, level, project.units)}"]
        trial = Trial(search.tried(row, {}))
        if not trial.holds:
            trial = search.improved(search.spaced(row))
            words.append(_of_trial(row, trial).words)
        if trial.holds:
            changes = draft.edited(trial.changes).changes_from(project)
            yield _proposal("Struts", joined(words), changes, result, trial.links)


def _sources(project: Project, result: ItemResult) -> tuple[ItemResult, ...]:
    """The links of its load path that come before it."""
    if link_of(result.item) is None:
        return ()
    whole = check_project(project)
    own = whole.item(result.path)
    links = chain(whole, own) if own else ()
    return links[: links.index(own)] if own in links else ()


def _singly(
    project: Project, result: ItemResult, sources: tuple[ItemResult, ...], tick: Callable[[], None]
) -> Iterator[Proposal]:
    """The smallest change of each kind."""

    def turned(owner: ItemResult, variables: tuple[DesignVariable, ...]) -> Iterator[Proposal]:
        for variable in variables:
            tick()
            if (value := advise(project, owner, variable).best) is not None:
                changes = variable.changes(value, project.units)
                links = try_out(project, owner, changes)
                whose = "" if owner is result else f" of “{owner.name}”"
                words = turning(owner.item, links[0].item, variable, value, project.units, whose)
                yield _proposal(variable.label, words, under(owner.path, changes), result, links)

    yield from turned(result, result.variables)
    for upgrade in result.item.upgrades(result.context):
        for words, changes in upgrade.tries:
            tick()
            if holds(links := try_out(project, result, changes)):
                yield _proposal(upgrade.label, words, under(result.path, changes), result, links)
                break
    for source in sources:
        yield from turned(source, tuple(variable for variable in source.variables if variable.is_spacing))


def _proposal(label: str, words: str, changes: Changes, result: ItemResult, links: Links) -> Proposal:
    after = next(link for link in links if link.path == result.path)
    return Proposal(label, words, changes, after.utilisation or 0.0, waiting_for(links))


def _together(search: Search, result: ItemResult) -> tuple[tuple[Proposal, ...], list[Trial]]:
    """Its own product with several changes, and the best of each system; and all that was tried."""
    own = search.improved(search.spaced(result))
    others = designs(search, result, Brief()) if result.context.owner and system_of(result) else []
    best: dict[str, Trial] = {system_of(result): own} if own.holds else {}
    for trial in sorted(others, key=lambda trial: (trial.nearness, open_needs(trial.result), trial.result.count)):
        if trial.holds and system_of(trial.result) not in best:
            is_entered = at(result.item, ("fixing",)) is not None
            best[system_of(trial.result)] = trial if is_entered else with_lightest_fixing(search, trial)
    return tuple(_of_trial(result, trial) for trial in best.values()), [own, *others]


def _of_trial(result: ItemResult, trial: Trial) -> Proposal:
    after, steps = trial.result, dict(trial.steps)
    was_fixed, is_fixed = (at(one.item, ("fixing",)) is not None for one in (result, after))
    if PRODUCT in steps and is_untested(after):
        steps[PRODUCT] += " (untested here)"
    if was_fixed != is_fixed:
        steps["Fixed"] = "Add a fixing" if is_fixed else "Remove the fixing"
    old, new = spacing_variable(result), spacing_variable(after)
    if old and new and (abs(old.value - new.value) > 1e-6 or at(result.item, ("positions",))):
        steps["Spacing"] = turning(result.item, after.item, old, new.value, result.context.units)
    changes = under(result.path, differences(result.item, after.item))
    label = PRODUCT if PRODUCT in steps else "Several changes"
    return _proposal(label, joined(list(steps.values())) or "Set it out again", changes, result, trial.links)


def _distinct(found: list[Proposal]) -> tuple[Proposal, ...]:
    return tuple(one for n, one in enumerate(found) if all(one.changes != other.changes for other in found[:n]))
