"""The verdict of one check, and where to enter what it lacks."""

from collections.abc import Iterable
from math import inf, isnan
from typing import NamedTuple

from app.engine.building.wall import Wall
from app.engine.calc import Check, Verdict
from app.engine.model.statements import OLD_SCOPE, Statements
from app.engine.paths import Path

SEVERITY = {"pass": 0, "by_others": 1, "incomplete": 2, "fail": 3}


def from_project(owner: Path, path: Path, wall: Wall | None = None) -> Path:
    """Where a value is entered. `path` runs from the item or wall at `owner`, or starts with "wall" or "site"."""
    if path[:1] == ("site",):
        return path
    within = path[1:] if path[:1] == ("wall",) else (*owner[2:], *path)
    if wall is None:
        return (*owner[:2], *within)
    return wall.siting.origin(owner[:2], wall.as_entered(within) if path[:1] == ("wall",) else within).field


class CheckResult(NamedTuple):
    """A check at one anchor, under one load case."""

    check: Check
    case: int
    anchor: int
    verdict: Verdict
    utilisation: float  # NaN if it lacks data
    owner: Path  # of the item or wall
    wall: Wall | None = None  # as it was checked

    @staticmethod
    def of(check: Check, owner: Path, case: int = 0, anchor: int = 0, wall: Wall | None = None) -> "CheckResult":
        return CheckResult(check, case, anchor, check.verdict(anchor), check.utilisation(anchor), owner, wall)

    @property
    def is_open(self) -> bool:
        """It keeps its item or wall from passing."""
        return self.verdict in ("fail", "incomplete")

    @property
    def advice(self) -> str:
        return self.check.remark(self.verdict)

    @property
    def field(self) -> Path:
        """From the project: where to enter what it lacks, or else its item."""
        return from_project(self.owner, self.check.lacking_field, self.wall)

    @property
    def statement_wanted(self) -> str:
        """The key of the statement that would settle it."""
        return self.check.settled_by if self.verdict == "incomplete" else ""


def each_once(results: Iterable[CheckResult]) -> tuple[CheckResult, ...]:
    """The worst of each id."""
    kept: dict[str, CheckResult] = {}
    for found in results:
        rival = kept.get(found.check.id)
        if rival is None or _rank(found) > _rank(rival):
            kept[found.check.id] = found
    return tuple(kept.values())


def idle_statements(
    statements: Statements | None, results: Iterable[CheckResult], but: Iterable[str] = ()
) -> list[str]:
    """Warnings of those that settle none of `results`."""
    used = {found.check.settled_by for found in results if found.check.statement} | set(but)
    return [
        f"The statement on “{Statements.specs()[key].label}” settles nothing: no such check is waiting for data."
        for key, reason in (statements.given() if statements else {}).items()
        if key not in used and reason != OLD_SCOPE
    ]


def _rank(result: CheckResult) -> tuple[int, float]:
    return SEVERITY[result.verdict], -inf if isnan(result.utilisation) else round(result.utilisation, 12)
