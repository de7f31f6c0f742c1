"""How near an item comes to passing, and what stands in its way."""

from collections.abc import Iterator, Sequence
from enum import IntEnum
from math import inf, isnan, log

from app.engine.model.statements import OLD_SCOPE
from app.engine.project.check_result import CheckResult
from app.engine.project.item_result import ItemResult
from app.engine.units.display import show_utilisation

EXAMPLES = "placeholders"
LEAST_EXCESS, MOST_EXCESS = 1.001, 100.0  # of a check that does not hold, where shortfalls are compared

Links = Sequence[ItemResult]  # an item, then every connection that takes its load


class Standing(IntEnum):
    PASSES = 0
    HOLDS = 1  # its own strength and spacing are shown to hold, but it waits for something else
    LACKS = 2  # they cannot be shown to, for want of data
    FAILS = 3


def _is_aside(link: ItemResult, found: CheckResult) -> bool:
    """No other anchor or spacing would change it: an example figure, untied leaves, the head of the wall."""
    check = found.check
    is_of_load = any(check.id == other.id for case in link.evaluation.cases for other in case.load_checks)
    return check.role == "rule" and (
        check.id == EXAMPLES or is_of_load or check.settled_by not in ("", "wall_stability")
    )


def _is_waived(found: CheckResult) -> bool:
    """A statement lets it pass, but is no ground to propose it. An old file keeps the spacings that it had."""
    check = found.check
    is_old_spacing = check.role == "greatest" and check.statement == OLD_SCOPE
    return found.verdict == "by_others" and check.role != "rule" and not is_old_spacing


def unshown(link: ItemResult) -> Iterator[CheckResult]:
    """The checks of its own strength and spacing that are not shown to hold."""
    return (found for found in link.checks if _is_waived(found) or (found.is_open and not _is_aside(link, found)))


def standing(links: Links) -> Standing:
    return max(map(_standing, links), default=Standing.PASSES)


def _standing(link: ItemResult) -> Standing:
    if link.problems or link.verdict == "fail":
        return Standing.FAILS
    if link.governing is None or any(unshown(link)):
        return Standing.LACKS
    return Standing.PASSES if link.verdict == "pass" else Standing.HOLDS


def holds(links: Links) -> bool:
    return standing(links) <= Standing.HOLDS


def shortfall(links: Links) -> float:
    """Zero if all that can be worked out holds. Easing any one check lessens it."""
    if any(link.problems for link in links):
        return inf
    ratios = (found.utilisation for link in links for found in unshown(link))
    return sum(log(min(max(ratio, LEAST_EXCESS), MOST_EXCESS)) for ratio in ratios if not isnan(ratio))


def nearness(links: Links) -> tuple[Standing, float]:
    """Least for the trial that comes nearest to passing."""
    return standing(links), shortfall(links)


def waiting_for(links: Links) -> str:
    """The titles of the checks that keep an item that holds from passing."""
    titles = (found.check.title for link in links for found in link.checks if found.is_open)
    return "; ".join(dict.fromkeys(title[:1].lower() + title[1:] for title in titles))


def blocker(link: ItemResult) -> CheckResult | None:
    """A failure before a want of data, and a datum that is needed anyway before one that a closer spacing spares."""

    def place(found: CheckResult) -> tuple[bool, bool, bool, float]:
        check, is_failure = found.check, found.verdict == "fail"
        ratio = 0.0 if isnan(found.utilisation) else found.utilisation
        return not is_failure, check.best is not None, check.is_strength == is_failure, -ratio

    return min([*unshown(link)] or [found for found in link.checks if found.is_open], key=place, default=None)


def obstacle(links: Links) -> str:
    """In words, what stops the link that is worst off."""
    link = max(links, key=_standing)
    where = "" if link is links[0] else f"In “{link.name}”: "
    if link.problems:
        return where + link.problems[0].message
    if (found := blocker(link)) is None:
        return ""
    check = found.check
    if found.verdict != "fail":
        return f"{where}{check.title} lacks data. {check.remark('incomplete')}"
    if check.is_strength:
        return f"{where}{check.title} still stands at {show_utilisation(found.utilisation)}."
    return f"{where}{check.title} fails. {found.advice}"
