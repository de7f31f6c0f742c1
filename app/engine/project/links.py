"""Load paths: a connection that takes its load from another item."""

from collections.abc import Iterator
from math import asin

import numpy as np

from app.engine.calc import literal, stated
from app.engine.forms.names import same_name
from app.engine.forms.problems import refusal
from app.engine.items.connection import Connection
from app.engine.items.field.inputs import FieldInputs
from app.engine.items.item import Item
from app.engine.model.connection_load import LINK_PARTS, Link
from app.engine.model.load import Load, Repeat, Source, no_force
from app.engine.model.outcome import Outcome
from app.engine.paths import Path
from app.engine.project.item_result import ItemResult
from app.engine.project.project import Project
from app.engine.project.result import Result
from app.engine.records import replace
from app.engine.systems.repeats import closest_bays
from app.engine.units.kinds import FORCE

SOURCE = ("load", "source")


def link_of(item: Item) -> Link | None:
    return item.load.source if isinstance(item, Connection) else None


def source_path(project: Project, link: Link) -> Path | None:
    if link.wall is None:
        named = (("connections", n) for n, other in enumerate(project.connections) if same_name(other.name, link.item))
        return next(named, None)
    for index, wall in enumerate(project.walls):
        if same_name(wall.name, link.wall):
            return next((("walls", index, *at) for at, item in wall.items() if same_name(item.name, link.item)), None)
    return None


def linked_parts(project: Project) -> dict[Path, frozenset[str | None]]:
    """What connections take from each item."""
    taken: dict[Path, frozenset[str | None]] = {}
    for connection in project.connections:
        if (link := connection.load.source) and (path := source_path(project, link)):
            taken[path] = taken.get(path, frozenset()) | {link.part}
    return taken


def loads_from(source: ItemResult, link: Link) -> tuple[Load, ...]:
    """What `source` passes on, under each of its load cases."""
    cases = source.evaluation.cases
    if not cases:
        raise refusal(SOURCE, f'"{source.name}" cannot be checked, so it gives no load. Mend it first.')
    offered = list(cases[0].passes_on)
    part = link.part or next(iter(offered), "")
    if part not in offered:
        cure = f"Use its {' or its '.join(offered)}." if offered else "Take the load from another item."
        raise refusal(SOURCE, f'"{source.name}" passes on no such force. {cure}')
    meaning = f"Tension from the {LINK_PARTS[part]} of “{literal(source.name)}”"

    repeat = _repeat(source, part)
    return tuple(
        replace(
            load,
            nature=replace(load.nature, family=load.nature.family or outcome.family),
            tension=stated("T", meaning, load.tension.at(0), FORCE),
            repeat=repeat,
            source=_beside_tension(source.name, outcome, part),
        )
        for outcome in cases
        for load in [replace(outcome.passes_on[part], shear=no_force("V", "Shear"), parts={}, lever=None)]
    )


def _repeat(source: ItemResult, part: str) -> Repeat | None:
    outcome, placement = source.outcome, source.evaluation.placement
    if placement:
        is_field = isinstance(source.item, FieldInputs)
        return Repeat(source.name, source.count, *closest_bays(placement.x, placement.y, is_field))
    repeat = outcome.load.repeat if outcome.load else None
    in_group = outcome.part.count if outcome.part and part == "anchor" else 1
    return repeat._replace(times=repeat.times * in_group) if repeat else None


def _beside_tension(name: str, outcome: Outcome, part: str) -> Source:
    load, passed = outcome.load, outcome.passes_on[part]
    if part == "strut":
        rise = float(np.max(outcome.values["strut_vertical"].value)) / (float(passed.tension) or 1.0)
        return Source(name, {}, asin(min(rise, 1.0)) if rise >= 0 else 0.0)
    if part != "anchor" or load is None:
        return Source(name, {})
    sharing = outcome.part.count if outcome.part and not np.ndim(load.tension.value) else 1
    given = (
        replace(load, parts={**(load.source.shears if load.source else {}), **load.parts}).on(passed.nature.basis).parts
    )
    shears = {}
    for key in ("shear_x", "shear_y"):
        if key in given:
            each = np.atleast_1d(given[key].value)
            most = float(each[np.argmax(np.abs(each))]) / sharing
            shears[key] = stated(f"V_{key[-1]}", f"Shear from “{literal(name)}”, along {key[-1]}", most, FORCE)
    return Source(name, shears)


def followers(project: Project, path: Path) -> Iterator[tuple[Path, Connection]]:
    """The connections that take their load straight from the item at `path`."""
    for index, connection in enumerate(project.connections):
        if (link := connection.load.source) and source_path(project, link) == path:
            yield ("connections", index), connection


def chain(result: Result, item: ItemResult) -> tuple[ItemResult, ...]:
    """The load path through `item`, from its first link onward; empty if it is on none."""
    links, project = [item], result.project
    while (link := link_of(links[0].item)) and (path := source_path(project, link)):
        source = result.item(path)
        if source is None or source in links:
            break
        links.insert(0, source)
    waiting = [item]
    while waiting:
        for path, _ in followers(project, waiting.pop(0).path):
            if (follower := result.item(path)) and follower not in links:
                links.append(follower)
                waiting.append(follower)
    return tuple(links) if len(links) > 1 else ()


def offered_links(result: Result, taker: Path) -> dict[str, dict[str, str]]:
    """The sources that the connection at `taker` may choose, by their words. None closes a loop."""
    offers = {}
    for source in result.items:
        path = chain(result, source)
        upstream = path[: path.index(source) + 1] if path else (source,)
        if all(link.path != taker for link in upstream):
            wall = source.context.owner
            for part in source.outcome.passes_on:
                words = f"{wall.name + ': ' if wall else ''}{source.name}, {LINK_PARTS[part]}"
                offers[words] = {**({"wall": wall.name} if wall else {}), "item": source.name, "part": part}
    return offers
