"""Immutable values, and what is worked out from them once."""

import dataclasses
import functools
import sys
from operator import attrgetter
from typing import TYPE_CHECKING, TypeVar, dataclass_transform

__all__ = ["cached_property", "record", "replace"]

T = TypeVar("T")
_PLAIN: dict[type, frozenset[str]] = {}  # the fields of each record that holds only what it is given


def _described(self: object) -> str:
    return f"{type(self).__name__}({', '.join(f'{key}={value!r}' for key, value in vars(self).items())})"


@dataclass_transform(frozen_default=True, field_specifiers=(dataclasses.field,))
def record(cls: type[T]) -> type[T]:
    """A dataclass that is frozen by mypy, and not at run time.

    A frozen dataclass compiles six methods at each start, and is three times as slow to fill in.
    """
    cls.__doc__ = cls.__doc__ or cls.__name__  # else dataclass writes one, slowly
    parts = dataclasses.fields(dataclasses.dataclass(cls, repr=False, eq=False))  # type: ignore[arg-type]
    compared = attrgetter(*(part.name for part in parts if part.compare))
    if all(part.init for part in parts) and not hasattr(cls, "__post_init__"):
        _PLAIN[cls] = frozenset(part.name for part in parts)

    def equal(self: object, other: object) -> bool:
        return self is other or (type(self) is type(other) and compared(self) == compared(other))

    for name, method in (("__eq__", equal), ("__hash__", lambda self: hash(compared(self))), ("__repr__", _described)):
        setattr(cls, name, method)
    return cls


if TYPE_CHECKING:
    from dataclasses import replace
else:

    def replace(original: T, /, **changes: object) -> T:
        """`dataclasses.replace`, three times as quick for a record."""
        if (keys := _PLAIN.get(type(original))) is None or not keys.issuperset(changes):
            return dataclasses.replace(original, **changes)
        copy = object.__new__(type(original))
        values = copy.__dict__ = original.__dict__ | changes
        for cached in values.keys() - keys if len(values) > len(keys) else ():
            del values[cached]
        return copy


if TYPE_CHECKING or sys.version_info >= (3, 12):
    from functools import cached_property
else:

    class cached_property(functools.cached_property):
        """As from Python 3.12. Before that, it took one lock for all of a class's objects, in every thread."""

        def __get__(self, instance: object, owner: type | None = None) -> object:
            if instance is None:
                return self
            value = instance.__dict__[self.attrname] = self.func(instance)
            return value
