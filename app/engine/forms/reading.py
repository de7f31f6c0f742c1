"""Reads one field's raw value, from a file or a panel, or refuses it with the reason and the cure."""

from collections.abc import Callable, Collection, Iterable, Mapping
from difflib import get_close_matches
from math import isfinite
from typing import TypeVar, cast

from app.engine.forms.fields import Quantity, Spec
from app.engine.forms.problems import InputError, Problem, refusal
from app.engine.units.display import show
from app.engine.units.parse import UnreadableError, parse_number, parse_quantity

# Well above real use. By the engine's unit: 1 km, 1,000 MN, 1,000 GPa...
LARGEST = {"": 1e6, "mm": 1e6, "N": 1e9, "MPa": 1e6, "N/mm": 1e6, "N/mm**3": 1e-3, "s": 1e3}
LARGEST_OTHER = 1e13
SHORTEST = 0.01  # mm
LONGEST_TEXT = 5000
LONGEST_LIST = 2000
MOST_PROBLEMS = 20  # reported at once
T = TypeVar("T")


class Valid:
    """What has been read already."""


def quoted(raw: object) -> str:
    text = f'"{raw}"' if isinstance(raw, str) else str(raw)
    return text if len(text) <= 60 else text[:57] + "…"


def nearest(word: str, known: Iterable[object]) -> str:
    """The cure for an unknown word."""
    words = {str(option).casefold(): str(option) for option in known}
    if close := get_close_matches(word[:100].casefold(), words, 1):
        return f'Did you mean "{words[close[0]]}"?'
    listed = list(words.values())
    return f"Use one of: {', '.join(listed[:24])}{', …' if len(listed) > 24 else ''}."


def example(spec: Spec) -> str:
    """How a value for this field is written in a file."""
    if spec.form == "quantity":
        return f'"{"1" if spec.kind.si.size > 1 else "100"} {spec.kind.si.symbol}"'
    if spec.form == "choice":
        return quoted(next(iter(spec.options())))
    if spec.variants:
        return f'{{ {spec.tag} = "{next(iter(spec.variants))}", … }}'
    return {"text": '"…"', "flag": "true", "group": "{ … }", "many": "[{ … }]", "values": "[…]"}.get(spec.form, "1")


def read_field(spec: Spec, raw: object) -> object:
    try:
        return _READERS[spec.form](spec, raw)
    except UnreadableError as error:
        raise refusal((), str(error)) from None


def read_keys(raw: object, known: Collection[str]) -> tuple[str, ...]:
    """A list that names some of a model's own keys."""
    if not isinstance(raw, list | tuple):
        raise refusal((), f'{quoted(raw)} is not a list. Write it as ["…"].')
    return tuple(dict.fromkeys(_pick(key, known) for key in raw))


def _in_range(spec: Spec, value: float, raw: object) -> None:
    def bound(limit: float) -> str:
        return " or ".join(dict.fromkeys((show(limit, spec.kind, "SI"), show(limit, spec.kind, "US"))))

    high = LARGEST.get(spec.kind.base, LARGEST_OTHER) if spec.high is None else spec.high
    low = SHORTEST if spec.low is None and spec.kind.base == "mm" else spec.low
    if abs(value) > high * (1 + 1e-9) and (value > 0 or (low is not None and low < -high)):
        raise refusal((), f"{quoted(raw)} is too large. {spec.label} can be at most {bound(high)}.")
    if not isfinite(value):
        raise refusal((), f"{quoted(raw)} is not a usable number. Enter an ordinary one.")
    if spec.low is None and value <= 0:
        raise refusal((), f"{quoted(raw)} is not possible. {spec.label} must be more than zero.")
    if low is not None and value < low - 1e-9 * abs(low):
        least = "zero or more" if low == 0 else f"at least {bound(low)}"
        raise refusal((), f"{quoted(raw)} is too small. {spec.label} must be {least}.")


def _quantity(spec: Spec, raw: object) -> Quantity:
    if isinstance(raw, Quantity):
        return raw
    if not isinstance(raw, str):
        written = f'"{raw} {spec.kind.si.symbol}"' if type(raw) in (int, float) else example(spec)
        raise refusal((), f"{quoted(raw)} needs a unit. Write it in quotes, such as {written}.")
    value = parse_quantity(raw, spec.kind)
    _in_range(spec, value, raw)
    return Quantity(value, raw)


def _number(spec: Spec, raw: object) -> float:
    if isinstance(raw, bool) or not isinstance(raw, int | float | str):
        raise refusal((), f"{quoted(raw)} is not a number. Write a bare number, such as 1.")
    value = parse_number(raw) if isinstance(raw, str) else raw
    _in_range(spec, value, raw)
    return float(value)


def _count(spec: Spec, raw: object) -> int:
    value = _number(spec, raw)
    if not value.is_integer():
        raise refusal((), f"{quoted(raw)} is not a whole number. Round it.")
    return int(value)


def _plain(word: object) -> str:
    return "".join(str(word).casefold().replace("×", "x").split())


def _pick(raw: object, options: Collection[T]) -> T:
    if type(raw) is str and raw in options:
        return cast(T, raw)
    wanted = _plain(int(raw) if isinstance(raw, float) and raw.is_integer() else raw)
    for option in options:
        if _plain(option) == wanted:
            return option
    raise refusal((), f"{quoted(raw)} is not known. {nearest(str(raw), options)}")


def _text(spec: Spec, raw: object) -> str:
    if isinstance(raw, bool | Mapping | list | tuple):
        raise refusal((), f"{quoted(raw)} is not text. Write it in quotes.")
    text = str(raw)  # a job number or a date may come without quotes
    if len(text) > LONGEST_TEXT:
        raise refusal((), f"The text is too long. Keep it within {LONGEST_TEXT:,} characters.")
    return text


def _flag(spec: Spec, raw: object) -> bool:
    answer = {"true": True, "yes": True, "false": False, "no": False}.get(_plain(raw))
    if answer is None:
        raise refusal((), f"{quoted(raw)} is neither true nor false. Write one of those.")
    return answer


def _each(spec: Spec, raw: object, read: Callable[[Spec, object], object]) -> tuple[object, ...]:
    if not isinstance(raw, list | tuple):
        raise refusal((), f"{quoted(raw)} is not a list. Write it as {example(spec)}.")
    if len(raw) > LONGEST_LIST:
        raise refusal((), f"{len(raw):,} entries are too many. Keep to {LONGEST_LIST:,}.")
    entries, problems = [], list[Problem]()
    for index, entry in enumerate(raw):
        if len(problems) >= MOST_PROBLEMS:
            break
        try:
            entries.append(read(spec, entry))
        except UnreadableError as error:
            problems.append(Problem((index,), str(error)))
        except InputError as error:
            problems += error.under(index).problems
    if problems:
        raise InputError(problems)
    return tuple(entries)


def _point(spec: Spec, raw: object) -> tuple[object, ...]:
    if not isinstance(raw, list | tuple) or len(raw) != spec.width:
        raise refusal((), f'{quoted(raw)} is not a pair. Write both values, such as ["0 mm", "150 mm"].')
    return _each(spec, raw, _quantity)


def _nested(spec: Spec, raw: object) -> object:
    if isinstance(raw, Valid):
        return raw
    if not isinstance(raw, Mapping):
        raise refusal((), f"{quoted(raw)} is not a table of keys. Write it as {example(spec)}.")
    if not spec.variants:
        return spec.model_class().model_validate(raw)
    if spec.tag not in raw:
        raise refusal((spec.tag,), f"This key is missing. Add it, with one of: {', '.join(spec.variants)}.")
    try:
        name = _pick(raw[spec.tag], spec.variants)
    except InputError as error:
        raise error.under(spec.tag) from None
    return spec.model_class(name).model_validate({**raw, spec.tag: name})


def _many(spec: Spec, raw: object) -> tuple[object, ...]:
    if spec.lone and isinstance(raw, Mapping | Valid):
        return (_nested(spec, raw),)
    return _each(spec, raw, _nested)


_READERS: dict[str, Callable[[Spec, object], object]] = {
    "quantity": _quantity,
    "number": _number,
    "count": _count,
    "choice": lambda spec, raw: _pick(raw, spec.options()),
    "text": _text,
    "flag": _flag,
    "values": lambda spec, raw: _each(spec, raw, _quantity if spec.width == 1 else _point),
    "group": _nested,
    "variant": _nested,
    "many": _many,
}
