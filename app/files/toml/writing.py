"""Writes data as TOML, in the layout that it had before."""

import json
from collections.abc import Iterator
from typing import NamedTuple

from app.engine.forms.model import Data
from app.engine.records import replace
from app.files.toml.layout import Layout, read_layout

_WIDEST = 140
_INDENT = "    "


class _Earlier(NamedTuple):
    """What stood in a value's place."""

    layout: Layout
    data: object = None

    def under(self, key: str) -> "_Earlier":
        data = self.data.get(key) if isinstance(self.data, dict) else None
        return _Earlier(self.layout.keys.get(key) or Layout(), data)

    def entries(self) -> list["_Earlier"]:
        if self.layout.entries:
            data = self.data if isinstance(self.data, list) else [self.data]
            return [_Earlier(*pair) for pair in zip(self.layout.entries, data, strict=True)]
        if isinstance(self.data, dict):  # a list of one, written without its brackets
            alone = self.layout.form == "table"
            return [self if alone else self._replace(layout=replace(self.layout, apart="", above="", beside=""))]
        return []


def toml_text(data: Data, earlier: str = "", earlier_data: Data | None = None) -> str:
    """`earlier_data` is what `earlier` means, in the spelling of `data`. What has not changed stays as it was typed."""
    layout, ending = read_layout(earlier if earlier.endswith("\n") or not earlier else earlier + "\n")
    return "".join(_table(data, _Earlier(layout, earlier_data), ())) + ending


def _in_order(data: Data, earlier: _Earlier) -> list[str]:
    """The old keys, those that have gone among them, and then the new."""
    return list(dict.fromkeys((*earlier.layout.keys, *data)))


def _table(data: Data, earlier: _Earlier, path: tuple[str, ...]) -> Iterator[str]:
    later = []
    for key in _in_order(data, earlier):
        was = earlier.under(key)
        if _has_header(data.get(key), was, (*path, key)):
            later.append(key)
        else:
            yield from _lines(key, data.get(key), was)
    yield earlier.layout.below
    for key in later:
        was, name, value = earlier.under(key), ".".join((*path, key)), data.get(key, [])
        if isinstance(value, dict) and was.layout.form != "tables":
            yield from _section(f"[{name}]", value, was, (*path, key))
            continue
        for entry, old in _paired([value] if isinstance(value, dict) else value, was.entries()):
            yield from _section(f"[[{name}]]", entry, old, (*path, key))


def _has_header(value: object, was: _Earlier, path: tuple[str, ...]) -> bool:
    if was.layout.form in ("table", "tables"):
        return bool(value != [])
    if was.layout.form and was.data != []:
        return False
    if isinstance(value, dict):
        return len(path) == 1 or (len(path) <= 2 and len(_inline(value, was)) > _WIDEST)
    first = value[0] if isinstance(value, list) and value else None
    return isinstance(first, dict) and (len(path) == 1 or "name" in first)


def _section(header: str, data: object, was: _Earlier, path: tuple[str, ...]) -> Iterator[str]:
    layout = was.layout
    if not isinstance(data, dict):
        yield _left_behind(layout)
    else:
        yield f"{layout.apart if layout.form else chr(10)}{layout.above}{layout.indent}{header}{layout.beside}\n"
        yield from _table(data, was, path)


def _lines(key: str, value: object, was: _Earlier) -> Iterator[str]:
    layout = was.layout
    if value is None:
        yield _left_behind(layout)
    elif layout.form == "dotted" and value and isinstance(value, dict):
        for inner in _in_order(value, was):
            yield from _lines(f"{key}.{inner}", value.get(inner), was.under(inner))
    else:
        yield f"{layout.apart}{layout.above}{layout.indent}{key} = {_inline(value, was)}{layout.beside}\n"


def _left_behind(layout: Layout) -> str:
    """A comment goes with the value that it describes, unless it stands apart."""
    return layout.apart.rstrip() + "\n" if layout.apart.strip() else ""


def _inline(value: object, was: _Earlier) -> str:
    if was.layout.written and value == was.data:
        return was.layout.written
    if isinstance(value, list) or was.layout.entries:
        return _array(value if isinstance(value, list) else [value], was)
    if isinstance(value, dict):
        pairs = [f"{key} = {_inline(value[key], was.under(key))}" for key in _in_order(value, was) if key in value]
        return f"{{ {', '.join(pairs)} }}" if pairs else "{}"
    if isinstance(value, str):
        lines = [json.dumps(line, ensure_ascii=False)[1:-1].replace("\x7f", r"\u007f") for line in value.split("\n")]
        return f'"{lines[0]}"' if len(lines) == 1 else '"""\n' + "\n".join(lines) + '"""'
    return json.dumps(value)


def _array(values: list[object], was: _Earlier) -> str:
    texts, lines = [], []
    for value, old in _paired(values, was.entries()):
        if value is None:
            lines.append(_left_behind(old.layout))
        else:
            texts.append(_inline(value, old))
            lines.append(f"{old.layout.apart}{old.layout.above}{_INDENT}{texts[-1]},{old.layout.beside}\n")
    one_line = f"[{', '.join(texts)}]"
    several_tables = len(values) > 1 and isinstance(values[0], dict)
    if "\n" in was.layout.written or (len(values) > 1 and (several_tables or len(one_line) > _WIDEST)):
        return f"[{was.layout.opening}\n{''.join(lines)}{was.layout.below}]"
    return one_line


def _paired(values: list[object], earlier: list[_Earlier]) -> Iterator[tuple[object, _Earlier]]:
    """Each entry with the one that it came from, and None with each old one that has gone."""
    free = dict(enumerate(earlier))
    found: dict[int, int] = {}
    for test in (_same, _same_name, _alike):
        for index, value in enumerate(values):
            if test is _same and index in free and free[index].data == value:  # the usual case needs no search
                found[index] = index
                del free[index]
            elif index not in found:
                scores = {place: test(value, old.data) for place, old in free.items()}
                best = max(scores, key=lambda place: (scores[place], -abs(place - index)), default=None)
                if best is not None and scores[best]:
                    found[index] = best
                    del free[best]
    for index, value in enumerate(values):
        if index not in found and index in free and len(values) == len(earlier):  # changed wholly, where it stood
            found[index] = index
            del free[index]
        for place in [place for place in free if place < found.get(index, 0)]:
            yield None, free.pop(place)
        yield value, earlier[found[index]] if index in found else _Earlier(Layout())
    for old in free.values():
        yield None, old


def _same(a: object, b: object) -> int:
    return bool(a == b)


def _same_name(a: object, b: object) -> int:
    return isinstance(a, dict) and isinstance(b, dict) and "name" in a and a["name"] == b.get("name")


def _alike(a: object, b: object) -> int:
    """How many values two tables share."""
    return sum(value == b.get(key) for key, value in a.items()) if isinstance(a, dict) and isinstance(b, dict) else 0
