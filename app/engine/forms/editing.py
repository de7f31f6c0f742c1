"""Reads and replaces parts of a frozen model by path."""

from collections import defaultdict
from collections.abc import Mapping
from typing import TypeVar, cast

from app.engine.forms.fields import Quantity, Spec
from app.engine.forms.model import PLACEHOLDERS, Data, Model
from app.engine.forms.problems import InputError
from app.engine.forms.reading import read_keys
from app.engine.paths import Path

# New values by path, written as in a project file or as models. None resets a field or removes a list's entry,
# and an index one past the end adds an entry. Indices are those before the edit.
# A placeholder that is given a value, even the one that it has, is one no longer;
# a change to `placeholders` itself marks more.
Changes = Mapping[Path, object]
M = TypeVar("M", bound=Model)
T = TypeVar("T")


def at(node: object, path: Path) -> object:
    """What lies at `path`; None if nothing does."""
    for part in path:
        if isinstance(part, int):
            node = node[part] if isinstance(node, tuple) and part < len(node) else None
        else:
            node = getattr(node, part) if isinstance(node, Model) and part in node.specs() else None
    return node


def at_as(node: object, path: Path, kind: type[T]) -> T:
    """What lies at `path`, where the caller knows its kind."""
    found = at(node, path)
    assert isinstance(found, kind), path
    return found


def under(prefix: Path, changes: Changes) -> Changes:
    return {(*prefix, *path): value for path, value in changes.items()}


def edited(model: M, changes: Changes) -> M:
    """A copy with `changes` made and validated. What they do not touch is shared with the original."""
    return cast(M, _edited(model, changes, None))


def _edited(node: object, changes: Changes, spec: Spec | None) -> object:
    if () in changes:
        return changes[()]
    nested: dict[str | int, dict[Path, object]] = defaultdict(dict)
    for path, value in changes.items():
        nested[path[0]][path[1:]] = value
    if isinstance(node, tuple):
        entries: dict[str | int, object] = dict(enumerate(node))
        entries |= {index: _child(index, entries.get(index), inner, spec) for index, inner in sorted(nested.items())}
        return [entry for entry in entries.values() if entry is not None]
    if not isinstance(node, Model):
        assert spec is not None
        return _edited_model(spec.model_class(), None, nested)
    return node.carried_into(_edited_model(type(node), node, nested), changes)


def _edited_model(model: type[M], node: M | None, nested: Mapping[str | int, Changes]) -> M:
    data: dict[str, object] = {} if node is None else {key: getattr(node, key) for key in node.model_fields_set}
    for part, inner in nested.items():
        if part == PLACEHOLDERS:
            continue
        key = str(part)
        field = model.specs()[key]
        if inner.get((), True) is not None and (() not in inner or inner[()] != data.get(key)):
            data |= {other: None for other in field.resets if other not in nested}
        data[key] = _child(key, getattr(node, key, None), inner, field)
    still = [key for key in (node.placeholders if node else ()) if data.get(key) is not None and key not in nested]
    if PLACEHOLDERS in nested:
        still += read_keys(nested[PLACEHOLDERS][()] or (), model.specs())
    data.pop(PLACEHOLDERS, None)
    return model.model_validate({**data, PLACEHOLDERS: still} if still else data, node)


def _child(key: str | int, node: object, changes: Changes, spec: Spec | None) -> object:
    try:
        return _edited(node, changes, spec)
    except InputError as error:
        raise error.under(key) from None


def to_data(model: Model) -> Data:
    """A model as a project file writes it: only the keys that were given, and quantities as they were typed."""
    data = {}
    for key, spec in model.specs().items():
        if key in model.model_fields_set:
            value = getattr(model, key)
            data[key] = written(value[0] if spec.lone and len(value) == 1 else value)
    return {**data, PLACEHOLDERS: list(model.placeholders)} if model.placeholders else data


def written(node: object) -> object:
    """Any field's value, as a project file writes it."""
    if isinstance(node, Model):
        return to_data(node)
    if isinstance(node, tuple):
        return [written(entry) for entry in node]
    return node.text if isinstance(node, Quantity) else node
