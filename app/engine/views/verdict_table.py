"""A result as the lines that `pattress check` prints."""

from collections.abc import Iterator

from app.engine.calc import VERDICT_WORDS
from app.engine.project.item_result import ItemResult
from app.engine.project.result import Result
from app.engine.project.wall_result import WallResult
from app.engine.units.display import show_utilisation
from app.engine.views.nbs import nbs_text
from app.engine.views.summary import advice_for_file

HEADINGS = ("Item", "Verdict", "Utilisation", "Governing check")


def _parts(result: Result) -> Iterator[tuple[str, WallResult | ItemResult]]:
    for wall in result.walls:
        yield wall.name, wall
        yield from ((f"{wall.name}: {part.name}", part) for part in (*wall.items, *wall.panels))
    yield from ((connection.name, connection) for connection in result.connections)


def verdict_rows(result: Result) -> Iterator[tuple[str, ...]]:
    for name, part in _parts(result):
        governing = part.governing.check.title if isinstance(part, ItemResult) and part.governing else ""
        if isinstance(part, ItemResult) and (score := nbs_text(part.nbs)):
            governing += f" ({score})"
        yield name, VERDICT_WORDS[part.verdict], show_utilisation(part.utilisation), governing


def remarks(result: Result) -> Iterator[str]:
    for name, part in _parts(result):
        for found in part.checks:
            if found.is_open and not (isinstance(part, ItemResult) and found.check.id == "stability"):  # its wall asks
                yield f"{name}: {found.check.title}: {found.verdict}. {advice_for_file(found)}".strip()
        for statement in (*part.statements, *part.declarations) if isinstance(part, WallResult) else ():
            yield f"{name}: by others: {statement.subject}: {statement.reason}. {statement.finding}".strip()
        yield from (f"{name}: warning: {warning}" for warning in part.warnings)
