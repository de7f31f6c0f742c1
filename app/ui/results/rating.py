"""Scores in %NBS, worked out again only for what has changed."""

from weakref import WeakKeyDictionary

from app.engine.project.item_result import ItemResult
from app.engine.project.result import Result
from app.engine.project.wall_result import WallResult
from app.engine.records import replace
from app.engine.views.nbs import Rating, lowest_rating, nbs_of, nbs_text

_scores: WeakKeyDictionary[ItemResult, str] = WeakKeyDictionary()
_known: WeakKeyDictionary[WallResult | Result, Rating | None] = WeakKeyDictionary()


def score_text(part: ItemResult | WallResult) -> str:
    """An item's or a panel's own %NBS, if it has one."""
    if isinstance(part, ItemResult) and part not in _scores:
        _scores[part] = nbs_text(nbs_of(part))
    return _scores[part] if isinstance(part, ItemResult) else ""


def lowest_of(result: Result, wall: WallResult | None = None) -> Rating | None:
    """Of one wall, or of them all."""
    if (wall or result) in _known:
        return _known[wall or result]
    if wall:
        return _known.setdefault(wall, lowest_rating(replace(result, walls=(wall,))))
    ratings = filter(None, (lowest_of(result, each) for each in result.walls))
    return _known.setdefault(result, min(ratings, key=lambda rating: rating.score, default=None))


def rating_text(result: Result, wall: WallResult | None = None) -> str:
    """What is not yet checked may score lower."""
    if (rating := lowest_of(result, wall)) is None:
        return ""
    is_whole = all(_is_all_checked(each) for each in ((wall,) if wall else result.walls))
    return f"lowest {'' if is_whole else 'so far '}{nbs_text(rating.score)}"


def _is_all_checked(wall: WallResult) -> bool:
    if wall.verdict != "fail":
        return wall.verdict == "pass"
    checks = (*wall.checks, *(found for part in (*wall.items, *wall.panels) for found in part.checks))
    return all(found.verdict != "incomplete" for found in checks)
