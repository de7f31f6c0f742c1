"""What the list under the verdict holds: the checks of an item, those of a wall, or the parts of the project."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from math import isnan
from typing import NamedTuple

from app.engine.calc import VERDICT_WORDS
from app.engine.paths import Path
from app.engine.project.check_result import SEVERITY, CheckResult
from app.engine.project.item_result import ItemResult
from app.engine.project.links import chain
from app.engine.project.result import Result
from app.engine.project.wall_result import WallResult
from app.engine.units.display import show
from app.engine.units.kinds import FORCE, Units
from app.engine.views.nbs import rating_text, score_text, verdict_text
from app.ui.kit.document import Document
from app.ui.results.statements import stated_on

_EXAMPLES = "placeholders"


class Bar(NamedTuple):
    """A click does the first that it can: goes to `field`, selects `item`, asks for `wants`, works `check`."""

    text: str
    verdict: str = ""  # none for a heading
    utilisation: float | None = None  # none for a detailing limit
    check: str = ""
    item: Path = ()
    field: Path = ()
    note: str = ""  # under it: what to do, or the engineer's reason
    wants: Path = ()  # the wall or connection, and the key, of the statement that would settle it
    statement: Path = ()  # one that can be removed
    score: str = ""  # in %NBS, in place of its bar
    is_inset: bool = False  # under its wall, in the wide list of the project: its note is beside it
    details: Callable[[], str] = str  # for its tip, which is written only when it is asked for

    @property
    def offer(self) -> str:
        """The words of the link at its right."""
        return "By others…" if self.wants else "Remove" if self.statement else ""

    @property
    def lack(self) -> str:
        """The word for an incomplete line that may have all its data."""
        if self.verdict != "incomplete":
            return ""
        return "to confirm" if self.check == _EXAMPLES else "incomplete" if self.item else ""


def figures(found: CheckResult, units: Units) -> str:
    """Of a strength check: its demand against its capacity."""
    check = found.check
    if not check.is_strength or isnan(found.utilisation):
        return ""
    demand, capacity = (show(term.at(found.anchor), term.kind, units) for term in (check.demand, check.capacity))
    return f"{demand} against {capacity}."


def _details(found: CheckResult, units: Units) -> str:
    lacks = found.verdict == "incomplete"
    click = "Click for its working." if not lacks else "Click to go to its field." if found.check.lacking_field else ""
    return "\n".join(filter(None, (found.check.where, figures(found, units), found.advice, click)))


def _check_bar(found: CheckResult, units: Units, stater: Path) -> Bar:
    check, lacks, wanted = found.check, found.verdict == "incomplete", found.statement_wanted
    return Bar(
        check.title,
        found.verdict,
        found.utilisation if check.is_strength and not isnan(found.utilisation) else None,
        check.id,
        field=found.field if lacks and check.lacking_field else (),
        note=found.advice if lacks or (found.verdict == "fail" and not check.is_strength) else "",
        wants=(*stater, wanted) if wanted else (),
        details=partial(_details, found, units),
    )


def _part_bar(part: ItemResult | WallResult, is_inset: bool = False) -> Bar:
    note = part.problems[0].message if part.problems else ""
    return Bar(
        part.name, part.verdict, part.utilisation, score=score_text(part), item=part.path, note=note, is_inset=is_inset
    )


def _is_open(bar: Bar) -> bool:
    return bar.verdict in ("fail", "incomplete")


def _worst_first(listed: Iterable[Bar]) -> list[Bar]:
    """What does not pass must not need scrolling to."""

    def place(bar: Bar) -> tuple[int, bool]:
        if bar.check == _EXAMPLES:  # even a failure means little until these are the job's own
            return -len(SEVERITY), False
        return (-SEVERITY[bar.verdict], bar.utilisation is not None) if _is_open(bar) else (0, bar.utilisation is None)

    return sorted(listed, key=place)


def _under(heading: str, listed: Iterable[Bar]) -> list[Bar]:
    return [Bar(heading), *found] if (found := list(listed)) else []


def _stated(document: Document, owners: Iterable[Path]) -> Iterator[Bar]:
    wall = document.wall
    shared = stated_on(document.project, [("building",)]) if wall else ()
    inherited = (stated for stated in shared if wall and stated.path[1:] in wall.siting.shared)
    for path, subject, reason in (*inherited, *stated_on(document.project, owners)):
        yield Bar(subject, "by_others", field=path, note=reason, statement=path, details=partial(str, reason))


def _own_bars(wall: WallResult, units: Units) -> list[Bar]:
    """Those that are left to others are listed by their statements."""
    return [_check_bar(found, units, wall.path) for found in wall.checks if found.verdict != "by_others"]


def _wall_needs(wall: WallResult, item: ItemResult, units: Units) -> list[Bar]:
    """Its open links and panels, but for what the item's own lines say already."""
    said = {found.check.id for found in item.checks if found.verdict == "incomplete"}
    links = [bar for bar in _own_bars(wall, units) if _is_open(bar) and bar.check not in said]
    said |= {bar.check for bar in links}
    panels = (
        _part_bar(panel)
        for panel in (() if item in wall.panels else wall.panels)
        if panel.verdict == "fail" or any(found.is_open and found.check.id not in said for found in panel.checks)
    )
    return _worst_first((*links, *panels))


def item_bars(document: Document, item: ItemResult) -> list[Bar]:
    """With whatever keeps its wall from passing, other than the wall's other items."""
    units, links = document.units, chain(document.result, item)
    checks = item.checks if document.anchor is None else item.checks_at(document.anchor)
    own = _worst_first(_check_bar(found, units, item.path[:2]) for found in checks)
    path, needs = [], list[Bar]()
    for link in links:
        force = "" if link.problems else f", {show(float(link.tensions.max()), FORCE, units)}"
        path.append(_part_bar(link)._replace(text=link.name + force))
    if wall := document.result.wall((links[0] if links else item).path):
        needs = _under(f"{wall.name}, as a whole: {VERDICT_WORDS[wall.verdict]}", _wall_needs(wall, item, units))
    owners = dict.fromkeys((item.path[:2], item.path))
    stated = _under("Left to others", _stated(document, owners))
    if not (path or needs):
        return [*own, *stated]
    first = list(filter(_is_open, own)) if needs else []
    return [
        *_under("Load path", path),
        *(_under("Checks", first) if path else first),
        *needs,
        *_under(item.name if needs else "Checks", own[len(first) :]),
        *stated,
    ]


def wall_bars(document: Document, wall: WallResult) -> list[Bar]:
    parts, units = (*wall.items, *wall.panels), document.units
    examples = [found for part in parts for found in part.checks if found.check.id == _EXAMPLES][:1]
    own = (*(_check_bar(found, units, wall.path) for found in examples), *_own_bars(wall, units))
    listed = _worst_first((*map(_part_bar, parts), *own))
    stated = list(_stated(document, (wall.path, *(item.path for item in wall.items))))
    stated += (Bar(word.subject, "by_others", note=word.reason) for word in wall.declarations)
    return [*listed, *_under("Left to others", stated)]


def project_bars(result: Result) -> list[Bar]:
    """Of several walls, only the parts that do not pass."""
    listed = []
    owners: list[WallResult | ItemResult] = [*result.walls, *result.connections]
    for owner in sorted(owners, key=lambda owner: -SEVERITY[owner.verdict]):
        listed.append(_part_bar(owner))
        if isinstance(owner, WallResult):
            parts = [_part_bar(part, is_inset=True) for part in (*owner.items, *owner.panels)]
            parts += (bar._replace(is_inset=True) for bar in _own_bars(owner, result.project.units) if _is_open(bar))
            listed += _worst_first(parts if len(result.walls) == 1 else filter(_is_open, parts))
    return listed


def project_verdict(result: Result) -> tuple[str, ...]:
    """Its word, and what that rests on."""
    parts, noun = (result.walls, "walls") if len(result.walls) > 1 else (result.items, "items")
    passing = sum(part.verdict == "pass" for part in parts)
    tally = [f"{passing} of {len(parts)} {noun} pass"] if len(parts) > 1 else []
    if passing == len(parts) and result.verdict != "pass":
        tally = []  # what falls short is not among them
    unchecked = "a wall cannot be checked" if result.wall_problems else ""
    words = verdict_text(result) if result.rating else VERDICT_WORDS[result.verdict]
    return words, *tally, *filter(None, (unchecked, rating_text(result)))
