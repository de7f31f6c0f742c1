"""Recomputes the published examples in `resources/verification/`.

Each file has a `source` and `cases`. A case has a `title`, an `example` (a shipped file's stem) or a `project` (its
text), and `figures`. A figure has:

    what       its name, in words
    read       capacity:ID, demand:ID, utilisation:ID, value:KEY, term:SYMBOL, utilisation, limit or recommended
    item       which item, from 0; the first if not given
    panel      or which panel, from 0, counting on through the walls
    published  as printed, with its unit
    within     the relative tolerance, if the source's rounding calls for more than 0.05 %
    corrected  where the source is wrong or rounds early: the figure worked separately, with a `note` that says why
"""

import tomllib
from collections import Counter
from collections.abc import Iterator
from math import nan
from typing import Literal

from app import __version__
from app.engine.assist.advice import advise
from app.engine.forms.model import Data
from app.engine.project.checker import check_project
from app.engine.project.item_result import ItemResult
from app.engine.project.project import Project
from app.engine.records import record
from app.engine.resources import resource
from app.engine.units.display import show_in, show_number
from app.engine.units.kinds import KINDS, NUMBER, Kind, Unit
from app.engine.units.parse import parse_quantity

_WITHIN = 5e-4
Status = Literal["agrees", "explained", "differs"]


@record
class Comparison:
    source: str
    case: str
    what: str
    published: str
    computed: str
    status: Status
    note: str


def verify() -> Iterator[Comparison]:
    for file in sorted(resource("verification").glob("*.toml")):
        yield from verify_file(file.stem)


def tally(comparisons: list[Comparison]) -> str:
    count = Counter(comparison.status for comparison in comparisons)
    return (
        f"Pattress {__version__}, {len(comparisons)} published figures: {count['agrees']} agree, "
        f"{count['explained']} differ for a stated reason, {count['differs']} differ unexplained."
    )


def verify_file(name: str) -> Iterator[Comparison]:
    data = tomllib.loads(resource("verification", f"{name}.toml").read_text(encoding="utf-8"))
    for case in data["cases"]:
        text = case.get("project") or resource("examples", f"{case['example']}.pattress").read_text(encoding="utf-8")
        result = check_project(Project.model_validate(tomllib.loads(text)))
        for figure in case["figures"]:
            panels = [panel for wall in result.walls for panel in wall.panels]
            part = panels[figure["panel"]] if "panel" in figure else result.items[figure.get("item", 0)]
            value, kind = _read(result.project, part, figure["read"])
            yield Comparison(data["source"], case["title"], figure["what"], *_compared(figure, value, kind))


def _read(project: Project, item: ItemResult, address: str) -> tuple[float, Kind]:
    what, _, key = address.partition(":")
    if what in ("limit", "recommended"):
        return getattr(advise(project, item, item.variables[0]), what) or nan, item.variables[0].kind
    found = next((found for found in item.checks if found.check.id == key), item.governing if not key else None)
    if what == "utilisation":
        return found.utilisation if found else nan, NUMBER
    if what == "term":
        ends = [*item.values.values(), *(end for c in item.outcome.checks for end in (c.demand, c.capacity))]
        term = next((term for end in ends for term in end.walk() if term.symbol == key), None)
    else:
        term = item.values.get(key) if what == "value" else getattr(found.check, what) if found else None
    return (term.at(item.worst), term.kind) if term else (nan, NUMBER)


def _compared(figure: Data, value: float, kind: Kind) -> tuple[str, str, Status, str]:
    published = str(figure["published"])
    if value != value:
        return published, "not found", "differs", figure.get("note", "")
    target = str(figure.get("corrected", published))
    expected = parse_quantity(target, kind) if kind.base else float(target.removesuffix("%").replace(",", ""))
    expected *= 0.01 if not kind.base and target.endswith("%") else 1
    agrees = abs(value - expected) <= figure.get("within", _WITHIN) * abs(expected)
    status: Status = "differs" if not agrees else "explained" if "corrected" in figure else "agrees"
    units = (Unit("N", 1.0), *(unit for other in KINDS if other.base == kind.base for unit in (other.si, other.us)))
    unit = next((unit for unit in units if unit.symbol and published.endswith(f" {unit.symbol}")), None)
    computed = show_in(value, unit or kind.si, 5) if kind.base or unit else show_number(value, 5)
    if published.endswith("%"):
        computed = f"{show_number(100 * value, 5)}%"
    return published, computed, status, figure.get("note", "")
