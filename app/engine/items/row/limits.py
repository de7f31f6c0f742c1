"""What a row must meet wherever its strength lies: its spacing, its place, and the wall around it."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from operator import sub

import numpy as np

from app.engine.calc import OURS, Check, Floats, Term, at_most, greatest_limit, least_limit, rule, stated, unchecked
from app.engine.demand.method import Demand
from app.engine.items.row.inputs import RowInputs
from app.engine.items.row.lines import LevelLine, Line
from app.engine.layout.outline import SLACK, Run
from app.engine.layout.surroundings import Surroundings
from app.engine.units.display import show
from app.engine.units.kinds import LENGTH, SPAN, Units

WIDEST_BAY = 2000.0
_OFF_JOIST = 1.0  # mm from a joist's centre
_WIDEST = stated("s_max", "Greatest spacing", WIDEST_BAY, LENGTH, OURS)
_LEAST_ABOVE = stated("h_min", "Least wall above the anchors", 300.0, LENGTH, OURS)
_ABOVE = "Masonry above the anchors"


def max_spacing(span: Term) -> Check:
    cure = "The wall between anchors is not restrained. Close up the spacing, or add an anchor in the wide bay."
    return greatest_limit("max_spacing", "Greatest spacing", span, _WIDEST, cure)


def wall_above(line: Line) -> Term:
    """Under a slope, at the row's middle."""
    if isinstance(line, LevelLine) and line.wall.top == "flat":
        height = line.outline.peak - line.y
    else:
        middle = np.array([(line.start + line.end) / 2])
        height = line.outline.top(middle).item() - line.y_at(middle).item()
    return stated("h_a", "Wall above the anchors", height, LENGTH)


def masonry_above(line: Line, demand: Demand, units: Units) -> Iterator[Check]:
    """With too little weight on them, the courses that hold the anchors can slide off the wall."""
    above = wall_above(line)
    finding = f"Only {show(float(above), LENGTH, units)} of wall stands above the anchors."
    if line.level is None:
        if demand.nature.seismic:
            cure = "In an earthquake the courses along a verge can come away with the anchors. They need a check."
            yield unchecked("masonry_above", _ABOVE, cure, settled_by="wall_head")
    elif at_most(float(_LEAST_ABOVE), float(above)):
        yield least_limit("masonry_above", _ABOVE, above, _LEAST_ABOVE, "")
    else:
        least = "300 mm" if units == "SI" else "12 in"
        cure = f"With under {least}, the top courses can slide off with them. Raise the wall, or have it checked."
        yield unchecked("masonry_above", _ABOVE, cure, ("wall", "height"), "wall_head", finding)


def placing(row: RowInputs, line: Line, around: Surroundings, x: Floats) -> Iterator[Check]:
    """Automatic set-out keeps these rules by itself."""
    if row.positions is None:
        return
    cure = "Move the anchor clear of the edge or opening, or reset the row to automatic."
    yield least_limit("edge_distance", "Edge distance", around.edge(), row.term("edge_distance"), cure)
    if around.joists and line.every:
        ends = around.joists.ends(line.outline.length)
        on_joists = len(ends) > 0 and bool((np.abs(x[:, None] - ends).min(axis=1) <= _OFF_JOIST).all())
        yield rule("on_joists", "Each tie falls on a joist", on_joists, "Move each tie onto the centre of a joist.")


def left_to_wall(row: RowInputs, line: Line, x: Floats, units: Units) -> Iterator[Check]:
    """What a sound row leaves unheld, for which its wall's result answers."""
    if not isinstance(line, LevelLine):
        return
    if bare := [(run.start + run.end) / 2 for run, inside in _in_each_run(line, x) if not inside]:
        places = ", ".join(show(at, SPAN, units, 3) for at in bare[:6]) + "…" * (len(bare) > 6)
        cure = (
            f"At “{line.level.name}”, no anchor stands in the masonry at {places} from the left, "
            "though the wall is taken as held there. Place one, or lessen the edge distance."
        )
        field = ("edge_distance",) if row.positions is None else ("positions",)
        yield unchecked("piers_held", "Each pier is held", cure, field, "wall_stability")
    joists = line.level.joists
    if joists and not (row.anchor.grips_timber or line.level.brace or at_most(line.lowered, joists.depth / 2)):
        cure = (
            f"To keep clear of the wall's top, “{row.name}” is lowered {show(line.lowered, LENGTH, units)}, "
            "and passes under its joists. Lessen its edge distance."
        )
        yield unchecked("meets_joists", "The anchors meet the joists", cure, ("edge_distance",), "floor_fixing")


def warnings(row: RowInputs, line: Line, x: Floats, units: Units) -> Iterator[str]:
    wall = line.wall
    yield from wall.unlike_wythes()
    for level in wall.levels:
        if not wall.is_held_at(level):
            yield f"“{level.name}” has no anchors, so it is not taken to hold the wall."
    if not isinstance(line, LevelLine):
        if sum(not held.level for held in wall.anchorages) > 1:
            yield "Another row follows this verge. Each is checked alone, for the whole load: keep their holes apart."
        return
    if len(wall.anchorages_at(line.level)) > 1:
        yield "Another row stands at this level. Each is checked alone, for the whole load: keep their holes apart."
    if line.lowered > SLACK:
        yield f"The row is lowered to {show(line.y, SPAN, units)}, to keep clear of the top of the wall."
    if abs(line.spacing - row.spacing) > 0.01 and row.positions is None:
        yield f"The ties must fall on joists, so they stand {show(line.spacing, LENGTH, units)} apart."
    shoulders = line.start - line.strip.start + line.strip.end - line.end
    if shoulders > 1:
        length = show(shoulders, SPAN, units, 3)
        yield f"For {length} the wall's top is below this level, and has no anchors. The end anchors carry its load."
    if (farthest := _farthest(line, x)) > WIDEST_BAY / 2 + SLACK:
        yield (
            f"Some masonry along the row lies {show(farthest, SPAN, units, 3)} from an anchor. The nearest anchors "
            "carry its load. Over or under an opening, check that it can span to them."
        )


def _in_each_run(line: LevelLine, x: Floats) -> Iterator[tuple[Run, list[float]]]:
    """The anchors in each stretch of masonry."""
    places = x.tolist()
    for run in line.outline.runs(line.y, 1.0):
        yield run, places[bisect_right(places, run.start) : bisect_left(places, run.end)]


def _farthest(line: LevelLine, x: Floats) -> float:
    farthest = 0.0
    for run, inside in _in_each_run(line, x):
        if inside:
            widest = max(map(sub, inside[1:], inside), default=0.0)
            farthest = max(farthest, inside[0] - run.start, run.end - inside[-1], widest / 2)
    return farthest
