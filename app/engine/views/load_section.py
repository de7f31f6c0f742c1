"""A whole wall in section: its levels, rows and struts, and the pressure of each load case up its height."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise
from math import tan
from typing import NamedTuple

from app.engine.building.parts import Level
from app.engine.building.wall import Wall
from app.engine.demand.cases import case_name, demands_of
from app.engine.demand.method import Demand
from app.engine.drawing.shapes import Arrow, Dots, Drawing, Label, Point, Polyline, Shape, line, rectangle
from app.engine.forms.problems import InputError
from app.engine.items.item import ItemContext
from app.engine.items.loading import load_point
from app.engine.items.row.checks import row_place
from app.engine.items.row.lines import line_of
from app.engine.model.base import overall_thickness
from app.engine.records import replace
from app.engine.units.display import show
from app.engine.units.kinds import ANGLE, SPAN, Units

# As shares of the wall's height.
_FLOOR = 0.2
_DIAGRAM = 0.2
_GAP = 0.03

_LINE = 11.0  # points
_MOST_CASES = 4


class _Band(NamedTuple):
    """The stretch of wall that takes one row's load."""

    foot: float
    head: float
    height: float  # of the row
    demand: Demand


def load_section(wall: Wall, context: ItemContext) -> Drawing:
    """x runs inward from the outer face. A load that cannot be computed is left out."""
    peak, units = wall.outline.peak, context.units
    levels = [level for level in wall.levels if level.height <= peak]
    reach = max([_FLOOR * peak, *(1.15 * _strut_run(wall, level) for level in levels if level.brace)])
    shapes = [*_leaves(wall), line((-_GAP * peak, 0.0), (overall_thickness(wall.leaves) + reach, 0.0))]
    for level in levels:
        shapes += _level(wall, level, reach, units)
    shapes += _verge(wall, reach) if wall.has_verge else ()
    cases = [(case, bands) for case in range(len(wall.load)) if (bands := _bands(wall, levels, case, context))][
        :_MOST_CASES
    ]
    greatest = max(
        (float(band.demand.pressure) for _, bands in cases for band in bands if band.demand.pressure), default=1
    )
    names = [case_name(wall.load, case) for case, _ in cases]
    names = [name if len(name) <= 26 else name[:25] + "…" for name in names]
    x, scale = -_GAP * peak, _DIAGRAM * peak / greatest
    beside: dict[float, list[tuple[str, _Band]]] = {}
    for place, (name, (_, bands)) in enumerate(zip(names, cases, strict=True)):
        key = f"{name}, at {bands[0].demand.nature.basis} level"
        shapes.append(Label((0.0, 0.0), key, shift=(0, -_LINE * (place + 1)), role="dimension"))
        for band in bands:
            beside.setdefault(band.height, []).append((f"{name}: " if len(cases) > 1 else "", band))
    for stretch in beside.values():
        shapes += _stretch(stretch, x, scale, units)
    return Drawing("Section and loads", tuple(shapes))


def _leaves(wall: Wall) -> Iterator[Shape]:
    """Each with its steps."""
    bounds = (0.0, *wall.step_heights(), wall.outline.peak)
    storeys = [(low, high, wall.stepped_leaves(low, high)) for low, high in pairwise(bounds)]
    for index, leaf in enumerate(wall.leaves):
        outer, inner = list[Point](), list[Point]()
        for low, high, leaves in storeys:
            x = sum(before.thickness + before.cavity for before in leaves[:index])
            outer += [(x, low), (x, high)]
            inner += [(x + leaves[index].thickness, low), (x + leaves[index].thickness, high)]
        yield Polyline((*inner, *reversed(outer)), "concrete" if leaf.material == "concrete" else "masonry", True)


def _inner_face(wall: Wall, height: float) -> float:
    return wall.thickness_between(height - 1.0, height + 1.0)


def _verge(wall: Wall, reach: float) -> Iterator[Shape]:
    """Where it is highest."""
    peak = wall.outline.peak
    inner = _inner_face(wall, peak)
    yield line((inner, peak), (inner + reach, peak))
    yield Label((inner + reach, peak), "Verge", "left", (4, 0))
    yield line((0.0, peak), (inner, peak), "steel")
    yield Dots(((0.0, peak),), "steel", 2.0)


def _support_below(wall: Wall, level: Level) -> float:
    return max(height for height in wall.supports() if height < level.height)


def _strut_run(wall: Wall, level: Level) -> float:
    return (level.height - _support_below(wall, level)) / tan(level.brace.angle) if level.brace else 0.0


def _level(wall: Wall, level: Level, reach: float, units: Units) -> Iterator[Shape]:
    y, inner = float(level.height), _inner_face(wall, level.height)
    anchored = bool(wall.anchorages_at(level))
    words = f"{level.name}, {show(y, SPAN, units)}"
    if level.brace:
        yield line((inner, y), (inner + _strut_run(wall, level), _support_below(wall, level)), "steel")
        words += f": struts at {show(level.brace.angle, ANGLE, units)}"
    yield line((inner, y), (inner + reach, y), "level" if level.brace else "line")
    held = "" if anchored else " (anchored)" if level.already_anchored else " (not anchored)"
    yield Label((inner + reach, y), words + held, "left", (4, 0))
    if anchored:
        yield line((0.0, y), (inner, y), "steel")
        yield Dots(((0.0, y),), "steel", 2.0)


def _bands(wall: Wall, levels: list[Level], case: int, context: ItemContext) -> list[_Band]:
    """One for each row. A wall with no rows has one over its whole height, as a field up to its top would."""
    peak, context, bands, places = wall.outline.peak, replace(context, owner=wall), [], []
    rows = [at[0] for level in levels if (at := wall.anchorages_at(level))]
    for row in rows + [held for held in wall.anchorages if wall.has_verge and not held.level][:1]:
        place = row_place(line_of(wall, row), context)
        held_at = place.above or (peak if wall.has_verge else None)
        below = place.below if row.level else wall.supports()[-1]
        places.append((place, (below + place.height) / 2, peak if held_at is None else (place.height + held_at) / 2))
    for place, foot, head in places or [(load_point(context, "field", peak, 0.0, None), 0.0, peak)]:
        with suppress(InputError):
            ways = demands_of(wall.load, case, place)
            demand = max(ways, key=lambda way: float(way.pressure or way.line_load or 0), default=None)
            if demand and (above := demand.pressure_above):
                bands.append(_Band(foot, place.height, place.height, demand))
                bands.append(_Band(place.height, head, place.height + 1, replace(demand, pressure=above)))
            elif demand and (demand.pressure or place.is_row):
                bands.append(_Band(foot, head, place.height, demand))
    return bands


def _stretch(cases: list[tuple[str, _Band]], x: float, scale: float, units: Units) -> Iterator[Shape]:
    """The cases lie over one another and their labels are stacked, so that none collide however small it is drawn."""
    widths = [float(band.demand.pressure) * scale if band.demand.pressure else 0.0 for _, band in cases]
    edge, first = x - max(widths), cases[0][1]
    middle = (first.foot + first.head) / 2 if any(widths) else first.height
    for place, ((name, band), width) in enumerate(zip(cases, widths, strict=True)):
        if width:
            yield rectangle(x - width, band.foot, x, band.head, "tributary")
        if load := band.demand.pressure or band.demand.line_load:
            shift = (-3 if any(widths) else -27, _LINE * ((len(cases) - 1) / 2 - place))
            yield Label((edge, middle), name + show(float(load), load.kind, units), "right", shift, role="load")
    yield line((x, middle), (edge, middle), "load")
    yield Arrow((edge, middle), (-1.0, 0.0), "", -6 if any(widths) else 24)
