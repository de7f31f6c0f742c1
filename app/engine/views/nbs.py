"""Scores against New Zealand's new building standard, in words."""

from app.engine.calc import VERDICT_WORDS
from app.engine.project.item_result import ItemResult
from app.engine.project.result import Result
from app.engine.project.wall_result import WallResult


def nbs_text(score: float | None) -> str:
    """Rounded down, so that a miss never prints as the target."""
    return "" if score is None else f"{int(score + 1e-7):,} %NBS"


def score_text(part: ItemResult | WallResult) -> str:
    """An item's or a panel's own, if it has one."""
    return nbs_text(part.nbs) if isinstance(part, ItemResult) else ""


def rating_text(whole: Result | WallResult) -> str:
    """What is not yet checked may score lower."""
    if whole.rating is None:
        return ""
    is_whole = all(wall.is_all_checked for wall in (whole.walls if isinstance(whole, Result) else (whole,)))
    return f"lowest {'' if is_whole else 'so far '}{nbs_text(whole.rating.score)}"


def verdict_text(result: Result) -> str:
    """A pass that rests on a target says so: "PASS at 67 %NBS"."""
    if result.verdict != "pass":
        return VERDICT_WORDS[result.verdict]
    target = min([wall.rocking_target for wall in result.walls if wall.rocking_target is not None], default=None)
    return VERDICT_WORDS["pass"] + (f" at {target:g} %NBS" if target else "")
