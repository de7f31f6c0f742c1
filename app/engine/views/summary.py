"""A result as plain data: what `pattress check --json` prints. Unrounded, in N, mm and MPa."""

import pickle
from collections.abc import Callable, Iterable
from functools import cache
from math import isfinite

from app.engine.assist.advice import advise
from app.engine.calc import at_most
from app.engine.forms.model import Data
from app.engine.model.statements import line_to_paste
from app.engine.project.check_result import CheckResult
from app.engine.project.item_result import ItemResult
from app.engine.project.links import link_of
from app.engine.project.project import Project
from app.engine.project.result import Result
from app.engine.project.twins import original_of
from app.engine.project.wall_result import Statement, WallResult, statements_behind


def _figure(value: float | None) -> float | None:
    return float(value) if value is not None and isfinite(value) else None


def summary(result: Result) -> Data:
    @cache
    def packed(original: ItemResult) -> bytes:
        return pickle.dumps(_item(result.project, original))  # the quickest way to a copy for each of its twins

    def described(part: ItemResult) -> Data:
        data: Data = pickle.loads(packed(original_of(part)))
        return data | {"wall": part.context.owner.name if part.context.owner else None}

    items = [described(item) for item in result.items]
    walls = [_wall(wall, described) for wall in result.walls]
    failing = (panel for wall in result.walls for panel in wall.panels if panel.verdict == "fail")
    known = [part.utilisation for part in (*result.items, *failing) if part.utilisation is not None]
    rating = result.rating
    return {
        "verdict": result.verdict,
        "utilisation": _figure(max(known, default=None)),
        **({"nbs": rating.score, "nbs_target": rating.target} if rating else {}),
        "items": items,
        "walls": walls,
    }


def advice_for_file(found: CheckResult) -> str:
    """A check's advice, for someone who edits the project as text."""
    key = found.statement_wanted
    return f"{found.advice} Or state who checks it: {line_to_paste(key)}" if key else found.advice


def _by_others(statements: Iterable[Statement]) -> dict[str, str]:
    reasons: dict[str, str] = {}
    for key, _, reason, _ in statements:
        reasons[key] = f"{reasons[key]}; {reason}" if key in reasons else reason
    return reasons


def _wall(wall: WallResult, described: Callable[[ItemResult], Data]) -> Data:
    return {
        "name": wall.name,
        "verdict": wall.verdict,
        "utilisation": _figure(wall.utilisation),
        "checks": [_check(found) for found in wall.checks],
        "by_others": _by_others(wall.statements),
        "declared": [{"key": found.key, "subject": found.subject} for found in wall.declarations],
        "panels": [described(panel) for panel in wall.panels],
        "warnings": list(wall.warnings),
    }


def _check(found: CheckResult) -> Data:
    check, has_figures = found.check, found.check.role != "rule"
    return {
        "id": check.id,
        "title": check.title,
        "kind": "strength" if check.is_strength else "limit",
        "where": check.where or None,
        "demand": _figure(check.demand.at(found.anchor)) if has_figures else None,
        "capacity": _figure(check.capacity.at(found.anchor)) if has_figures else None,
        "unit": check.demand.kind.base.replace("**", ""),
        "utilisation": _figure(found.utilisation) if check.is_strength else None,
        "verdict": found.verdict,
        "advice": advice_for_file(found) or None,
    }


def _item(project: Project, item: ItemResult) -> Data:
    wall, link = item.context.owner, link_of(item.item)
    data: Data = {
        "name": item.name,
        "wall": wall.name if wall else None,
        "specification": item.outcome.specification,
        "verdict": item.verdict,
        "utilisation": _figure(item.utilisation),
        "governing": item.governing.check.id if item.governing else None,
        "load_case": (item.outcome.load.nature.case or None) if item.outcome.load else None,
        "load_from": {"wall": link.wall, "item": link.item} if link else None,
        "checks": [_check(found) for found in item.checks],
        "by_others": _by_others(statements_behind((*item.checks, *item.wall_needs))),
    }
    if variable := next((variable for variable in item.variables if variable.is_spacing), None):
        advice = advise(project, item, variable)
        limit = None if advice.limit is None or at_most(variable.high, advice.limit) else advice.limit
        data["spacing"] = {"provided": variable.value, "limit": limit, "recommended": advice.recommended}
        if advice.reason:
            data["spacing"]["reason"] = advice.reason
    if placement := item.evaluation.placement:
        columns = (placement.x, placement.y, item.tensions, item.utilisations)
        data["anchors"] = [
            {"x": x, "y": y, "tension": _figure(tension), "utilisation": _figure(utilisation)}
            for x, y, tension, utilisation in zip(*(column.tolist() for column in columns), strict=True)
        ]
    if (nbs := item.nbs) is not None:
        data["nbs"] = nbs
    data["values"] = {key: _figure(term.at(item.worst)) for key, term in item.values.items()}
    return {**data, "warnings": list(item.warnings), "not_checked": list(item.not_checked)}
