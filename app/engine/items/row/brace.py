"""What a parapet's struts do to the wall: pushed by it, they lift the courses above them."""

from itertools import pairwise

import numpy as np

from app.engine.calc import OURS, Check, Term, Value, formula, missing, stated, unchecked
from app.engine.calc.quantities import Force, Length, Pressure, Span
from app.engine.demand.method import Demand
from app.engine.demand.place import LoadPoint
from app.engine.demand.seismic.weight import helping_weight
from app.engine.forms.problems import InputError
from app.engine.items.row.lines import Line, Stations
from app.engine.model.base import cavities
from app.engine.model.load import Load
from app.engine.records import replace
from app.engine.units.kinds import FORCE, PRESSURE, SPAN

STRUTS = unchecked(
    "struts",
    "Struts of the brace",
    "The struts, their fixings, any hold-down and the roof under them are not checked here.",
    settled_by="struts",
)
_CURE = "Lower the brace, flatten its struts, or hold it down with a post to the roof (held_down = true)."


@formula("W_d", "Weight that holds the brace down", OURS, "No bond is counted.")
def holding_down(w_a: Pressure, h_a: Span, X_a: Length) -> Force:
    return 0.9 * w_a * h_a * X_a


def uplift(line: Line, place: LoadPoint, at: Stations, demand: Demand, lift: Term) -> Check:
    try:
        lift = Load(demand.nature, lift).on("strength").tension
    except InputError as error:
        lift = missing(lift.symbol, lift.meaning, FORCE, error.problems[0].message, error.problems[0].path)
    height = stated("h_a", "Mean height of masonry above the brace", _masonry_above(line, place.height, at), SPAN)
    return Check(
        "uplift", "Uplift at the brace", lift, holding_down(_weight(line, place), height, at.width), cure=_CURE
    )


def _weight(line: Line, place: LoadPoint) -> Term:
    """Ties pass no lift across a cavity, so only the masonry on the anchor's side of one counts."""
    leaves, first = line.wall.leaves_between(place.height, place.top), 0
    if gaps := cavities(leaves):
        first = 0 if line.row.anchor.grips_outer_leaf else gaps[-1]
        leaves = leaves[first:] if first else leaves[: gaps[0]]
    meaning = "Weight of the wall above the brace, per area"
    try:
        weight = helping_weight(replace(place, leaves=leaves, first_leaf=first, weight=None if gaps else place.weight))
    except InputError as error:
        cure = "The wall's weight holds the brace down. Enter its unit weight."
        return missing("w_b", meaning, PRESSURE, cure, error.problems[0].path)
    return weight.called("w_b", meaning) if weight.formula else weight


def _masonry_above(line: Line, height: float, at: Stations) -> Value:
    outline = line.outline
    if at.bounds is None:
        return outline.peak - height
    area = np.zeros(len(at.bounds) - 1)
    kinks = sorted({line.start, line.end, *(x for x, _ in outline.crest if line.start < x < line.end)})
    for left, right in pairwise(kinks):
        x = np.clip(at.bounds, left, right)
        area += np.diff(x) * (outline.top((x[1:] + x[:-1]) / 2) - height)
    for left, bottom, right, top in outline.openings:
        area -= np.diff(np.clip(at.bounds, left, right)) * max(top - max(bottom, height), 0.0)
    return np.asarray(np.maximum(area, 0.0) / np.diff(at.bounds))
