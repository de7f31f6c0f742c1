"""What an edit takes away, of what had been entered, beyond what was asked for in so many words."""

from collections.abc import Iterator

from app.engine.building.parts import Opening
from app.engine.forms.editing import Changes, at, written
from app.engine.forms.fields import Spec
from app.engine.forms.inputs import value_text
from app.engine.forms.model import Model
from app.engine.forms.names import Named
from app.engine.paths import Path
from app.engine.project.project import Project

_MOST_NAMED = 5
_LONGEST_VALUE = 30  # characters


def losses(before: Project, after: Project, changes: Changes) -> str:
    """In words; empty if nothing went."""
    lost = [each for path, value in changes.items() for each in _lost_at(before, after, path, value, changes)]
    named = list(dict.fromkeys(_described(spec, value, before) for spec, value in lost))
    more = f", and {len(named) - _MOST_NAMED} more" if len(named) > _MOST_NAMED else ""
    return f"That took away: {', '.join(named[:_MOST_NAMED])}{more}." if named else ""


def _lost_at(
    before: Project, after: Project, path: Path, value: object, changes: Changes
) -> Iterator[tuple[Spec, object]]:
    old, owner, key = at(before, path), at(before, path[:-1]), str(path[-1])
    if isinstance(owner, Model) and key in owner.specs():
        spec, now = owner.specs()[key], at(after, path[:-1])
        in_passing = value is None and spec.form != "choice" and sum(other[:-1] == path[:-1] for other in changes) > 1
        for reset in (*spec.resets, *([key] if in_passing else [])):
            if isinstance(now, Model) and reset not in now.model_fields_set:
                yield from _entered(owner, reset, None)
    if value is None and (isinstance(old, Named | Opening) or "by_others" in path[-2:]):
        return  # removed by name
    if value is None and isinstance(old, tuple):
        for entry in old:
            yield from _missing_from(entry, None)
    else:
        yield from _missing_from(old, None if value is None else at(after, path))


def _missing_from(old: object, new: object) -> Iterator[tuple[Spec, object]]:
    if isinstance(old, Model):
        for key in old.specs():
            is_kept = key == "site_tests" and at(new, (key,))  # they are only marked with the anchor that was tested
            if key not in ("system", "method") and not is_kept:
                yield from _entered(old, key, at(new, (key,)))


def _entered(owner: Model, key: str, new: object) -> Iterator[tuple[Spec, object]]:
    old = getattr(owner, key)
    if key not in owner.model_fields_set or key in owner.placeholders or written(old) == written(new):
        return
    if old is not None and old != ():
        yield owner.specs()[key], old


def _described(spec: Spec, value: object, project: Project) -> str:
    if spec.form in ("group", "variant", "many"):
        return spec.label
    text = value_text(spec, value, project.units)
    return spec.label if len(text) > _LONGEST_VALUE else f"{spec.label} ({text})"
