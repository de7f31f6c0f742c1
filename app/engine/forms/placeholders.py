"""Figures that were put in to get a user started, and are not yet the job's own."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from app.engine.forms.editing import Changes, at, written
from app.engine.forms.fields import Spec
from app.engine.forms.model import Model
from app.engine.paths import Path


class Placeholder(NamedTuple):
    path: Path
    spec: Spec
    value: object


@cache
def _nesting(model: type[Model]) -> tuple[str, ...]:
    return tuple(key for key, spec in model.specs().items() if spec.form in ("group", "variant", "many"))


def placeholders_in(node: object, path: Path = ()) -> Iterator[Placeholder]:
    """Those that apply, in a model or a list of models, at any depth."""
    if isinstance(node, tuple):
        for index, entry in enumerate(node):
            yield from placeholders_in(entry, (*path, index))
    elif isinstance(node, Model):
        for key in node.placeholders:
            if getattr(node, key) is not None and node.applies(key):
                yield Placeholder((*path, key), node.specs()[key], getattr(node, key))
        kind: type = type(node)
        for key in _nesting(kind):
            if inner := getattr(node, key):
                yield from placeholders_in(inner, (*path, key))


def is_placeholder(root: Model, path: Path) -> bool:
    owner = at(root, path[:-1])
    return isinstance(owner, Model) and path[-1] in owner.placeholders


def confirmation(root: Model, path: Path) -> Changes:
    """Takes the placeholder at `path` as the job's own figure."""
    return {path: written(at(root, path))}
