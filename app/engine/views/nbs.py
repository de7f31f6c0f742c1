"""Scores against New Zealand's new building standard, in per cent."""

from functools import cache
from math import isfinite, isnan
from typing import NamedTuple

from app.engine.calc import VERDICT_WORDS, highest
from app.engine.model.load import Nature
from app.engine.project.item_result import ItemResult
from app.engine.project.result import Result
from app.engine.project.twins import original_of


class Rating(NamedTuple):
    score: float
    target: float
    part: ItemResult  # the row or panel that scores lowest


def _is_rated(nature: Nature) -> bool:
    return nature.seismic and nature.family == "New Zealand"


def nbs_of(part: ItemResult) -> float | None:
    """A panel's is its rocking's. An anchor's is 100 over its highest utilisation in a New Zealand earthquake."""
    scores = []
    for outcome in part.evaluation.cases:
        if "nbs" in outcome.values:
            scores.append(outcome.values["nbs"].at(0))
        elif part.evaluation.placement and outcome.load and _is_rated(outcome.load.nature):
            ratios = [highest(check.ratio) for check in outcome.checks if check.is_strength]
            if any(found.is_open and not found.check.is_strength for found in part.checks) or any(map(isnan, ratios)):
                return None  # a broken limit or a missing figure leaves its strength unknown
            scores += [100 / ratio for ratio in ratios if ratio > 0]
    return min(filter(isfinite, scores), default=None)


def lowest_rating(result: Result) -> Rating | None:
    score_of = cache(nbs_of)
    rated = (
        Rating(score, wall.wall.stability.target, part)
        for wall in result.walls
        for part in (*wall.items, *wall.panels)
        if (score := score_of(original_of(part))) is not None
    )
    return min(rated, key=lambda rating: rating.score, default=None)


def nbs_text(score: float | None) -> str:
    """Rounded down, so that a miss never prints as the target."""
    return "" if score is None else f"{int(score + 1e-7):,} %NBS"


def verdict_text(result: Result) -> str:
    """A pass that rests on a target says so: "PASS at 67 %NBS"."""
    target = min((wall.rocking_target for wall in result.walls if wall.rocking_target is not None), default=None)
    words = VERDICT_WORDS[result.verdict]
    return f"{words} at {target:g} %NBS" if target and result.verdict == "pass" else words
