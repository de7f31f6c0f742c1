"""The base of every input model."""

from collections.abc import Callable, Iterable, Mapping
from operator import attrgetter
from typing import TYPE_CHECKING, Any, ClassVar, Self

from app.engine.calc import Term
from app.engine.forms.fields import Spec
from app.engine.forms.problems import InputError, Problem
from app.engine.forms.reading import MOST_PROBLEMS, Valid, example, nearest, read_field, read_keys
from app.engine.paths import Path

Data = dict[str, Any]  # a model as a project file writes it: what tomllib reads
PLACEHOLDERS = "placeholders"


class Model(Valid):
    """Frozen. Make one with `model_validate(data)`, and a changed one with `editing.edited`; both raise InputError.

    What is worked out from its fields may be a `cached_property`: a copy does not take it along.
    Each field's `Spec` proves its value, so a validation library would add only a tenth of a second to each start.
    """

    noun: ClassVar[str] = ""  # one of these, in words: "Opening"
    library: ClassVar[str] = ""  # if set, the shelf of the user's library that these can be saved to
    beside_fields: ClassVar[tuple[str, ...]] = (PLACEHOLDERS,)  # what else a copy keeps, and equality compares

    _own: ClassVar[Mapping[str, Spec]] = {}
    _specs: ClassVar[Mapping[str, Spec]] = {}
    _required: ClassVar[tuple[str, ...]] = ()
    _defaults: ClassVar[Mapping[str, object] | None] = None
    _kept: ClassVar[frozenset[str]] = frozenset()
    _state: ClassVar[Callable[["Model"], object]]

    placeholders: tuple[str, ...] = ()  # the keys whose values are only examples, until they are typed or confirmed
    model_fields_set: frozenset[str]  # the keys that were given

    def __init_subclass__(cls) -> None:
        cls._own = {key: spec for key, spec in vars(cls).items() if isinstance(spec, Spec)}
        for key in cls._own:
            delattr(cls, key)
        declared = {key: spec for base in reversed(cls.__mro__) for key, spec in vars(base).get("_own", {}).items()}
        cls._specs = dict(sorted(declared.items(), key=lambda entry: entry[1].rank))
        cls._required, cls._defaults = tuple(key for key, spec in declared.items() if spec.is_required), None
        cls._kept = frozenset((*declared, *cls.beside_fields))
        cls._state = attrgetter(*declared, *cls.beside_fields)

    def __init__(self, /, **data: object) -> None:
        self._take(self._read(data, {}))

    @classmethod
    def model_validate(cls, data: Mapping[str, object], before: Self | None = None) -> Self:
        """A value that is the very one of `before` is not read again."""
        model = cls.__new__(cls)
        model._take(cls._read(data, vars(before) if before else {}))
        return model

    def _take(self, given: Mapping[str, object]) -> None:
        kind = type(self)
        if kind._defaults is None:
            kind._defaults = {key: spec.usual() for key, spec in kind._specs.items() if not spec.is_required}
        vars(self).update(kind._defaults, **given, model_fields_set=frozenset(given))
        if problems := tuple(self.conflicts()):
            raise InputError(problems)

    def model_copy(self, update: Mapping[str, object]) -> Self:
        """With other values, which are not validated."""
        copy, values = object.__new__(type(self)), {**vars(self), **update}
        for cached in values.keys() - self._kept:
            del values[cached]
        vars(copy).update(values, model_fields_set=self.model_fields_set | (update.keys() & self._specs.keys()))
        return copy

    def __repr__(self) -> str:
        given = (f"{key}={getattr(self, key)!r}" for key in self._specs if key in self.model_fields_set)
        return f"{type(self).__name__}({', '.join(given)})"

    if not TYPE_CHECKING:  # else mypy would let any attribute be set, and take no such class for a key

        def __eq__(self, other: object) -> bool:
            return self is other or (type(other) is type(self) and self._state(self) == self._state(other))

        def __hash__(self) -> int:
            return hash(self._state(self))

        def __setattr__(self, key: str, value: object) -> None:
            raise AttributeError(f"A model is frozen: {key} cannot be set.")

    @classmethod
    def specs(cls) -> Mapping[str, Spec]:
        return cls._specs

    @classmethod
    def starter(cls) -> Data:
        """The data of a sensible new one."""
        return {}

    @classmethod
    def _read(cls, data: Mapping[str, object], valid: Mapping[str, object]) -> dict[str, object]:
        specs, read, problems = cls._specs, dict[str, object](), list[Problem]()
        for key, raw in data.items():
            if len(problems) >= MOST_PROBLEMS:
                break
            if key == PLACEHOLDERS:
                try:
                    read[key] = read_keys(raw, specs)
                except InputError as error:
                    problems += error.under(key).problems
            elif key not in specs:
                problems.append(Problem((key,), f"This key is not known. {nearest(key, specs)}"))
            elif raw is not None:
                try:
                    read[key] = raw if raw is valid.get(key) else read_field(specs[key], raw)
                except InputError as error:
                    problems += error.under(key).problems
        for key in cls._required:
            if data.get(key) is None:
                spec = specs[key]
                problems.append(Problem((key,), f"{spec.label} is missing. Add it, such as {key} = {example(spec)}."))
        if problems:
            raise InputError(problems)
        return read

    def conflicts(self) -> Iterable[Problem]:
        """Fields that contradict each other. Keep these few: what a user passes through on the way to a valid
        design is better refused when the item is checked, which leaves the edit standing."""
        return ()

    def carried_into(self, new: Self, changes: Mapping[Path, object]) -> Self:
        """`new`, which `changes` made of this, with whatever must outlast an edit."""
        return new

    def presets(self) -> Mapping[str, Data]:
        """Named sets of values that the panel offers for this model's fields. None clears a field."""
        return {}

    def applies(self, key: str) -> bool:
        shown = self._specs[key].shown
        return shown is None or shown(self)

    def term(self, key: str, symbol: str = "") -> Term:
        """A numeric field as a formula's operand."""
        spec = self._specs[key]
        return Term(symbol or spec.symbol, spec.label, float(getattr(self, key)), spec.kind, origin="input")

    def term_or(self, key: str, otherwise: Term) -> Term:
        """An optional field as an operand: `otherwise` is a catalogue value, a default, or `missing(...)`."""
        return otherwise if getattr(self, key) is None else self.term(key, otherwise.symbol)
