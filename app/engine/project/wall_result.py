"""A wall's own verdict: its items, its panels, and the links that none of them checks."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from operator import attrgetter
from typing import NamedTuple

from app.engine.calc import Check, Verdict, overall, rule, unchecked
from app.engine.forms.problems import Problem
from app.engine.items.row.limits import WIDEST_BAY
from app.engine.model.statements import Statements, settled
from app.engine.paths import Path
from app.engine.project.anchored_wall import AnchoredWall
from app.engine.project.check_result import CheckResult, each_once, idle_statements
from app.engine.project.item_result import ItemResult
from app.engine.records import cached_property, replace

_HELD = "The wall is held at its floors and roof"


def _unstable(cure: str, field: Path = ()) -> Check:
    return unchecked("stability", "Stability of the wall itself", cure, field, "wall_stability")


class Statement(NamedTuple):
    """Something that the verdict takes on the engineer's word. All plain text."""

    key: str  # of `by_others`, or of the input that declares it
    subject: str
    reason: str
    finding: str = ""  # what Pattress could tell all the same


class Rating(NamedTuple):
    """Against New Zealand's new building standard, in per cent."""

    score: float
    target: float
    part: ItemResult  # the row or panel that scores lowest


def lowest(ratings: Iterable[Rating | None]) -> Rating | None:
    return min(filter(None, ratings), key=attrgetter("score"), default=None)


def statements_behind(results: Iterable[CheckResult]) -> tuple[Statement, ...]:
    findings: dict[tuple[str, str], dict[str, None]] = {}
    for found in results:
        if found.check.statement:
            findings.setdefault((found.check.settled_by, found.check.statement), {})[found.check.finding] = None
    return tuple(
        Statement(key, Statements.specs()[key].label, reason, " ".join(filter(None, told)))
        for (key, reason), told in findings.items()
    )


@dataclass(frozen=True, eq=False)
class WallResult:
    path: Path
    wall: AnchoredWall
    items: tuple[ItemResult, ...]
    panels: tuple[ItemResult, ...] = ()  # from the base up
    problems: tuple[Problem, ...] = ()  # of its own geometry: nothing in it is checked then
    followers: tuple[ItemResult, ...] = ()  # the connections that take their load from it, through any chain
    idle_shared: frozenset[str] = frozenset()  # the building's statements that no wall needs, for it to warn of

    @property
    def name(self) -> str:
        return self.wall.name

    def _own_checks(self) -> Iterator[Check]:
        if self.problems or not self.wall.must_stand:
            return
        yield self._held()
        wall = self.wall
        if wall.unheld_flanks() > WIDEST_BAY / 2:
            cure = (
                "Where the wall's top lies below its highest support, nothing holds it, and no panel covers it. "
                "Add a row along the verge, or one at the eaves."
            )
            yield unchecked("flanks_held", "The wall is held under its slopes", cure, ("rows",), "wall_stability")
        if not all(leaf.is_unreinforced for leaf in wall.leaves):
            yield _unstable("Pattress checks the stability of unreinforced masonry only.")
        elif not any(case.acts_on_face for case in wall.load):
            yield _unstable("The wall has no wind or earthquake to stand. Add a load case.", ("load",))
        elif not self.panels:
            yield _unstable("The wall has no support to span to, so it has no panels.", ("levels",))

    def _held(self) -> Check:
        wall = self.wall
        if unheld := wall.unheld_levels():
            names = " or ".join(f"“{level.name}”" for level in unheld)
            cure = f"Nothing holds the wall at {names}. Add a row of anchors there, or mark it as already anchored."
            field: Path = ("levels", wall.levels.index(unheld[-1]), "already_anchored")
            return unchecked("held", _HELD, cure, field, "wall_stability")
        if not wall.is_held:
            cure = "Nothing holds the wall above its base. Add its floors and roof, and a row of anchors at each."
            return unchecked("held", _HELD, cure, ("levels",), "wall_stability")
        return rule("held", _HELD, True, "")

    @cached_property
    def _links(self) -> tuple[CheckResult, ...]:
        own = (
            CheckResult.of(settled(check, self.wall.by_others), self.path, wall=self.wall)
            for check in self._own_checks()
        )
        needs = (
            CheckResult.of(settled(found.check, self.wall.by_others), found.owner, wall=found.wall)
            for item in (*self.items, *self.panels, *self.followers)
            for found in item.wall_needs
        )
        return (*own, *needs)

    @cached_property
    def checks(self) -> tuple[CheckResult, ...]:
        """Each once, however many items need it."""
        return each_once(self._links)

    def _all_checks(self) -> Iterator[CheckResult]:
        yield from self._links
        for item in (*self.items, *self.panels):
            yield from item.checks

    @cached_property
    def verdict(self) -> Verdict:
        verdicts = [part.verdict for part in (*self.items, *self.panels)] + [found.verdict for found in self.checks]
        return overall([*verdicts, "incomplete" if self.problems else "pass"])

    @cached_property
    def utilisation(self) -> float | None:
        """A panel that lacks data has a utilisation only for the worst that the data could be."""
        parts = (*self.items, *(panel for panel in self.panels if panel.verdict in ("pass", "fail")))
        return max((part.utilisation for part in parts if part.utilisation is not None), default=None)

    @cached_property
    def is_all_checked(self) -> bool:
        """Nothing in it lacks data, whether it passes or fails."""
        if self.verdict != "fail":
            return self.verdict == "pass"
        return all(found.verdict != "incomplete" for found in self._all_checks())

    @cached_property
    def item_problems(self) -> tuple[Problem, ...]:
        return tuple(problem for item in self.items for problem in item.problems)

    @cached_property
    def rating(self) -> Rating | None:
        parts, target = (*self.items, *self.panels), self.wall.stability.target
        return lowest(Rating(part.nbs, target, part) for part in parts if part.nbs is not None)

    @cached_property
    def rocking_target(self) -> float | None:
        """In %NBS, if a panel is judged against one."""
        rocks = any("nbs" in case.values for panel in self.panels for case in panel.evaluation.cases)
        return self.wall.stability.target if rocks else None

    @cached_property
    def statements(self) -> tuple[Statement, ...]:
        """Those of the wall and of its items that settle something."""
        return statements_behind(self._all_checks())

    @property
    def declarations(self) -> tuple[Statement, ...]:
        """Inputs that are the engineer's word too."""
        return tuple(Statement(*declared) for declared in self.wall.declarations())

    @property
    def statements_wanted(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(key for found in self._all_checks() if (key := found.statement_wanted)))

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        if self.problems or self.item_problems:
            return ()
        return tuple(idle_statements(self.wall.by_others, self._all_checks(), self.shared_keys - self.idle_shared))

    @cached_property
    def shared_keys(self) -> frozenset[str]:
        """Of the statements that it takes from the building."""
        return frozenset(str(path[1]) for path in self.wall.siting.shared if path[0] == "by_others")

    def followed_by(self, followers: tuple[ItemResult, ...]) -> "WallResult":
        return self if followers == self.followers else replace(self, followers=followers)


def with_idle_shared(walls: Sequence[WallResult]) -> list[WallResult]:
    """A building's statement that settles nothing in any wall is warned of once, by the first that takes it."""
    idle = {key for wall in walls for key in wall.shared_keys}
    if not (idle or any(map(attrgetter("idle_shared"), walls))):
        return list(walls)
    for wall in walls:
        is_refused = wall.problems or wall.item_problems
        idle -= wall.shared_keys if is_refused else wall.shared_keys & {found.key for found in wall.statements}
    told = list(walls)
    for place, wall in enumerate(walls):
        if (idle or wall.idle_shared) and (own := wall.shared_keys & idle) != wall.idle_shared:
            told[place] = replace(wall, idle_shared=own)
        idle -= told[place].idle_shared
    return told
