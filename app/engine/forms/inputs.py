"""A model's fields in words: the sheet's input table, and the values worth a second look."""

import re
from collections.abc import Collection, Iterator
from functools import cache
from typing import NamedTuple

from app.engine.forms.fields import Quantity, Spec
from app.engine.forms.model import Model
from app.engine.units.display import customary, show, show_number
from app.engine.units.kinds import Units


class Input(NamedTuple):
    """All plain text but `symbol`."""

    group: str
    label: str
    symbol: str
    value: str
    is_default: bool = False
    confirm: bool = False
    is_example: bool = False
    figure: float | None = None  # in the engine's units


def value_text(spec: Spec, value: object, units: Units) -> str:
    if isinstance(value, tuple):
        entries = (value_text(spec, entry, units) for entry in value)
        return "; ".join(f"({entry})" if isinstance(value[0], tuple) else entry for entry in entries) or "none"
    if isinstance(value, Model):
        return "as entered"
    if isinstance(value, Quantity):
        decimal = show(value, spec.kind, units, 5)
        shown = customary(value, spec.kind, units) or decimal
        is_as_typed = not value or _bare(value.text) in (_bare(shown), _bare(decimal))
        return shown if is_as_typed else f"{shown} ({value.text.strip()})"
    if spec.form == "choice":
        return spec.options()[value]
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float) and round(value, 9) != value:  # a third, say
        return show_number(value)
    return show_number(value, 6) if isinstance(value, int | float) else str(value)


def _bare(text: str) -> str:
    """Without the differences that do not call for what was typed to be shown beside the figure that is used."""
    text = re.sub(r"(?<=\d),(?=\d{3})|\.0+(?!\d)|\s", "", text).replace("−", "-").replace("*", "·")
    return re.sub(r"(\.\d*[1-9])0+(?!\d)", r"\1", text).replace("²", "2").replace("³", "3").replace("lbf", "lb")


def _nested(model: Model, key: str) -> Iterator[tuple[str, Model]]:
    spec, value = model.specs()[key], getattr(model, key)
    if isinstance(value, Model):
        yield spec.label, value
    elif spec.form == "many":
        for place, entry in enumerate(value, 1):
            yield f"{entry.noun} {place}" if len(value) > 1 else entry.noun, entry


def inputs(model: Model, heading: str, units: Units, leave_out: Collection[str] = ("name",)) -> Iterator[Input]:
    """The model's own fields under `heading`, then each nested model under its own."""
    keys = [key for key in model.specs() if key not in leave_out and model.applies(key)]
    for key in keys:
        spec, value = model.specs()[key], getattr(model, key)
        if spec.form not in ("group", "variant", "many") and value is not None and value != "":
            marks = key not in model.model_fields_set, spec.confirm, key in model.placeholders
            figure = float(value) if isinstance(value, int | float) else None
            yield Input(heading, spec.label, spec.symbol, value_text(spec, value, units), *marks, figure)
    for key in keys:
        spec = model.specs()[key]
        for label, child in _nested(model, key):
            if spec.variants:
                yield Input(label, spec.tag.capitalize(), "", spec.variants[getattr(child, spec.tag)].label)
            yield from inputs(child, label, units, (spec.tag,))


def doubt(spec: Spec, value: object, units: Units) -> str:
    """A question about a value that is possible but unlikely; empty if there is none."""
    if spec.likely is None or not isinstance(value, float | int) or spec.likely[0] <= abs(value) <= spec.likely[1]:
        return ""
    low, high = (show(bound, spec.kind, units, 3) for bound in spec.likely)
    typed = value.text if isinstance(value, Quantity) else show_number(value)
    usual = f"{low} to {high}" if spec.likely[0] else f"up to {high}"
    return f"Is {typed} right for “{spec.label}”? It is usually {usual}: check the number and its unit."


def doubts(model: Model, units: Units, leave_out: Collection[str] = ()) -> Iterator[str]:
    kind: type = type(model)
    for key, spec in _doubtable(kind):
        value = getattr(model, key)
        if value is None or key in leave_out:
            continue
        if not spec.likely:
            for child in value if spec.form == "many" else (value,):
                yield from doubts(child, units)
        elif (question := doubt(spec, value, units)) and model.applies(key):
            yield question


@cache
def _doubtable(model: type[Model]) -> list[tuple[str, Spec]]:
    specs = model.specs().items()
    return [(key, spec) for key, spec in specs if spec.likely or spec.form in ("group", "variant", "many")]
