"""Checks an item under all the site tests that speak for it: its own, and those of its product in its masonry."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from app.engine.building.wall import Wall
from app.engine.calc import Entry, Step
from app.engine.items.evidence import Evidence
from app.engine.items.item import Evaluation, Item, ItemContext
from app.engine.items.row.entry import Row
from app.engine.model.base import Leaf
from app.engine.model.outcome import Outcome
from app.engine.project.anchored_wall import AnchoredWall
from app.engine.records import replace
from app.engine.site_tests import proof
from app.engine.site_tests.lending import lowered
from app.engine.site_tests.report import doubted_loads
from app.engine.site_tests.statistics import FEWEST_TESTS, SiteTests
from app.engine.systems.anchor import Anchor

_NO_LOAD = "The engineer must set the proof load: this load gives no tension in one anchor."


def evidence_in(walls: Iterable[AnchoredWall]) -> tuple[Evidence, ...]:
    return tuple(
        Evidence(tests, anchor, wall.name, item.name, _leaves(item, wall), _joists(item, wall))
        for wall in walls
        if wall.has_site_tests and wall.leaves
        for item in (*wall.rows, *wall.fields)
        if (anchor := _anchor(item))
        for tests in anchor.site_tests
    )


def _leaves(item: Item, wall: Wall | None) -> tuple[Leaf, ...]:
    if wall is None or not isinstance(item, Row):
        return wall.leaves if wall else ()
    level = wall.level(item.level) if item.level else None
    return wall.leaves_at(float(level.height if level else wall.height))


def _joists(item: Item, wall: Wall | None) -> object:
    level = wall.level(item.level) if wall and isinstance(item, Row) and item.level else None
    return level.joists if level else None


def _anchor(item: Item) -> Anchor | None:
    anchor = getattr(item, "anchor", None)
    return anchor if isinstance(anchor, Anchor) else None


def evidence_for(item: Item, context: ItemContext) -> list[Evidence]:
    """All the sets that were made in this item's masonry, on any product, and those that it holds itself."""
    wall, anchor = context.owner, _anchor(item)
    name, leaves = wall.name if wall else "", _leaves(item, wall)
    own = (
        [Evidence(tests, anchor, name, item.name, leaves, _joists(item, wall)) for tests in anchor.site_tests]
        if anchor
        else []
    )
    others = (found for found in context.evidence if wall and (found.wall, found.item) != (name, item.name))
    return [*own, *(found for found in others if found.speaks_for(name, leaves))]


def _own(anchor: Anchor) -> list[SiteTests]:
    return [tests for tests in anchor.site_tests if not tests.made_on or anchor.is_product(tests.made_on)]


def _lent(item: Item, anchor: Anchor, context: ItemContext) -> Iterator[Evidence]:
    """Others' tests of its product; and its own, of an earlier anchor of its system."""
    for found in evidence_for(item, context):
        if not any(found.tests is tests for tests in anchor.site_tests) or found.item != item.name:
            if anchor.is_product(found.product):
                yield found
        elif found.tests not in _own(anchor) and found.product.casefold().split()[:1] == [anchor.system]:
            yield found


def _weakest_lent(item: Item, anchor: Anchor, context: ItemContext) -> list[Evidence]:
    """One set for each material in which it has none of its own."""
    wanted = anchor.testable - {tests.material for tests in anchor.pull_tests}
    sets = [
        e for e in _lent(item, anchor, context) if e.tests.material in wanted and len(e.tests.loads) >= FEWEST_TESTS
    ]
    return list({e.tests.material: e for e in sorted(sets, key=lambda e: -float(e.tests.design_strength()))}.values())


def _holding(item: Item, anchor: Anchor, sets: Sequence[SiteTests]) -> Item:
    """A system sees only tests to failure, and takes each for its own."""
    if tuple(sets) == anchor.site_tests and not any(tests.made_on for tests in sets):
        return item
    as_own = tuple(tests.model_copy(update={"made_on": ""}) for tests in sets)
    return item.model_copy(update={"anchor": anchor.model_copy(update={"site_tests": as_own})})


def under_tests(item: Item, context: ItemContext, check: Callable[[Item], Evaluation]) -> Evaluation:
    """What `check` gives for the item, lowered by the tests that others lend it."""
    anchor = _anchor(item)
    if anchor is None or not (anchor.site_tests or context.evidence):
        return check(item)
    own = check(_holding(item, anchor, anchor.pull_tests))
    lent = _weakest_lent(item, anchor, context)
    if not lent:
        return own
    tested = check(_holding(item, anchor, [*anchor.pull_tests, *(found.tests for found in lent)]))
    wall = context.owner
    may_settle = all(found.is_of(anchor, _leaves(item, wall), _joists(item, wall)) for found in lent)
    origins = tuple(
        f"The tests in {found.tests.material} were made {_where(found, item, context)}. "
        "They may lower a strength here, but not raise one."
        for found in lent
    )
    doubts = tuple(check for found in lent if may_settle for check in doubted_loads([found.tests], context.units))
    cases = []
    for without, with_tests in zip(own.cases, tested.cases, strict=True):
        outcome = lowered(without, with_tests, may_settle)
        cases.append(outcome if outcome is without else outcome.plus([Step("Site tests", (*origins, *doubts))]))
    return replace(own, cases=tuple(cases))


def _where(found: Evidence, item: Item, context: ItemContext) -> str:
    is_here = not context.owner or found.wall == context.owner.name
    if is_here and found.item == item.name:
        return f"on {found.tests.made_on}"
    return f"for “{found.item}”" + ("" if is_here else f" in “{found.wall}”")


def _count(evaluation: Evaluation) -> int:
    """Of the anchors built: a connection may be repeated at each anchor of a row."""
    load = evaluation.cases[0].load if evaluation.cases else None
    places = len(evaluation.placement.x) if evaluation.placement else load.repeat.times if load and load.repeat else 1
    return places * _in_group(evaluation)


def _in_group(evaluation: Evaluation) -> int:
    part = evaluation.cases[0].part if evaluation.cases else None
    return part.count if part else 1


def proof_plan(item: Item, context: ItemContext, evaluation: Evaluation, count: int = 0) -> proof.ProofTests | None:
    """`count` is that of the anchors built, if it is not the item's own."""
    is_group = _in_group(evaluation) > 1 and not evaluation.placement
    # The IEBC's tests are of a floor's or roof's embedded anchors: it excuses bolts with a plate on the far side.
    is_embedded = isinstance(item, Row) and item.anchor.system != "plate"
    to_iebc = is_embedded and any(case.method == "iebc" for case in context.wall.load)
    return proof.planned(evaluation.cases, count or _count(evaluation), is_group, to_iebc)


def evaluated(item: Item, context: ItemContext) -> Evaluation:
    """As set out, with its proof tests."""
    evaluation = under_tests(item, context, lambda tested: tested.evaluate(context))
    anchor = _anchor(item)
    if anchor is None or not (anchor.site_tests or context.evidence):
        return evaluation
    own = _own(anchor)
    proved = [tests for tests in own if tests.held or tests.failed]
    plan = proof_plan(item, context, evaluation) if own else None
    values = {"proof_load": plan.load, "proof_count": plan.number} if plan else {}
    if plan and plan.by_code:
        values["code_proof_load"] = plan.by_code
    if own and not plan:
        values = {"proof_count": proof.british_count(_count(evaluation))}
    entries: list[Entry] = [*values.values(), *([_NO_LOAD] if own and not plan else [])]
    if proved:
        entries += proof.as_made(plan, proved, anchor.site_tests.index(proved[0]), context.units)
    elif failed := next((found for found in _lent(item, anchor, context) if found.tests.failed), None):
        entries.append(proof.failures(failed.tests.failed, f" (made {_where(failed, item, context)})", context.units))
    unused = dict.fromkeys(tests.made_on for tests in anchor.site_tests if tests not in own)

    def completed(outcome: Outcome) -> Outcome:
        return outcome.plus(
            [Step("Site tests", tuple(doubted_loads(own, context.units))), Step("Proof tests", tuple(entries))],
            values,
            warnings=[f"This anchor is untested: the site tests were made on {name}." for name in unused if not own],
            sources=["BS 8539, for the proof tests"] if plan and plan.rule == proof.BRITISH_RULE else [],
        )

    return replace(evaluation, cases=tuple(map(completed, evaluation.cases)))
