"""Checks and load paths as tables, with no working."""

from collections.abc import Iterator
from math import isnan

from reportlab.platypus import Flowable, KeepTogether

from app.engine.project.check_result import CheckResult
from app.engine.project.item_result import ItemResult
from app.engine.project.links import chain, link_of
from app.engine.units.display import show, show_utilisation
from app.engine.units.kinds import FORCE, Units
from app.engine.views.families import Family
from app.engine.views.trail import Idle
from app.report.sheet import theme
from app.report.sheet.contents import Contents, deciding_checks, judged
from app.report.sheet.flowables import Bookmark, Judged
from app.report.sheet.tables import Column, Content, table
from app.report.sheet.text import clipped, plain

_FIGURES = (72.0, 72.0, 56.0, 76.0)  # the widths of all columns but the first


def checks(contents: Contents, family: Family, width: float) -> Iterator[Flowable]:
    """Those of the family's worst: each strength check that has a demand, and each limit that is not met."""
    part = family.lead.part
    marks = (mark for leg in family.lead.legs for mark in leg.marks if isinstance(mark, Idle))
    idle = {check for mark in marks for check in (*mark.checks, *mark.interactions)}
    listed = [f for f in part.checks if f.check not in idle and (f.check.is_strength or f.verdict != "pass")]
    if not listed:
        yield Bookmark(contents.numbers[part], contents.title(part))
        return
    others = family.parts[1:]
    name = plain(clipped(contents.title(part), theme.SIDE_TITLE, 330), theme.SIDE_TITLE)
    name += plain(f", the worst of {len(others) + 1}" * bool(others), theme.REFERENCE)
    columns = [Column(name), *Column.of("Demand>", "Capacity>", "Utilisation>", "Verdict")]
    rows = [_check(found, contents.units) for found in listed]
    governing = [n for n, found in enumerate(listed) if part.governing and found.check is part.governing.check]
    grid = table(columns, rows, width, 6, governing, widths=(width - sum(_FIGURES), *_FIGURES))
    yield KeepTogether([Bookmark(contents.numbers[part], contents.title(part)), grid])


def _check(found: CheckResult, units: Units) -> list[Content]:
    check = found.check
    title = f"{check.title}, {check.where}" if check.where else check.title
    if not check.is_strength:
        return [title, "", "", "", Judged(found.verdict)]
    values = ((term.at(found.anchor), term.kind) for term in (check.demand, check.capacity))
    figures = ("not known" if isnan(value) else show(value, kind, units) for value, kind in values)
    return [title, *figures, show_utilisation(found.utilisation), Judged(found.verdict)]


def load_path(contents: Contents, part: ItemResult, width: float) -> list[Flowable]:
    """From its first link, on reaching one that nothing follows."""
    links = chain(contents.result, part)
    if not links or links[-1] is not part:
        return []
    rows: list[list[Content]] = []
    for link in links:
        source, load = link_of(link.item), link.outcome.load
        giver = source.item if source else "The wall" if link.context.owner else "A typed load"
        force = f"{show(float(link.tensions.max()), FORCE, contents.units)}, {load.nature.basis}" if load else "–"
        figure = show_utilisation(link.utilisation)
        rows.append([contents.title(link), giver, force, deciding_checks(link), figure, judged(link)])
    columns = Column.of("Load path", "Loaded by", "Tension>", "Governing check", "Utilisation>", "Verdict")
    return [table(columns, rows, width, 6)]
