"""Declares a model's fields. Validation, the property panels and the sheet's input table all come from these."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import field
from types import EllipsisType
from typing import Any, Literal, NamedTuple, TypeAlias, TypedDict, Unpack

from app.engine.records import record, replace
from app.engine.units.kinds import NUMBER, Kind
from app.engine.units.parse import parse_quantity

Form = Literal["quantity", "number", "count", "choice", "text", "flag", "values", "group", "many", "variant"]
Choices = Sequence[str | int] | Mapping[str, str] | Mapping[int, str]  # values, or values with their labels
ModelSource = type | Callable[[], type]  # a model's class, or what imports it
REQUIRED = ...
# A declaration stands where the field's value will, and its callbacks take the model that declares it.
Declared: TypeAlias = Any
Declarer: TypeAlias = Any


class Quantity(float):
    """A value in the engine's units that keeps what was typed."""

    text: str

    def __new__(cls, value: float, text: str = "") -> "Quantity":
        self = super().__new__(cls, value)
        self.text = text
        return self


class Variant(NamedTuple):
    """One line of a table of models. Its class is loaded on demand, so that a run imports only what it uses."""

    label: str
    load: Callable[[], type]
    uses: tuple[str, ...] = ()  # the items that it suits; empty for all


class Options(TypedDict, total=False):
    """The optional attributes of `Spec`."""

    symbol: str
    help: str
    source: str
    low: float
    high: float
    likely: tuple[float, float]
    rare: bool
    confirm: bool
    shown: Callable[[Declarer], bool]
    blank: str | Callable[[Declarer], str]
    resets: tuple[str, ...]
    rank: int
    editor: str


@record
class Spec:
    form: Form
    label: str
    kind: Kind = NUMBER
    symbol: str = ""
    help: str = ""
    source: str = ""
    low: float | None = None  # the least allowed; None asks for more than zero
    high: float | None = None  # the greatest allowed, and the greatest size if negative; None takes the kind's
    likely: tuple[float, float] | None = None  # outside this, the value is questioned
    rare: bool = False  # folded away in the panel
    confirm: bool = False  # no source at hand confirms the default, so the sheet asks the user to
    shown: Callable[[Declarer], bool] | None = None  # given the model: does the field apply?
    blank: str | Callable[[Declarer], str] = ""  # what leaving it empty means
    resets: tuple[str, ...] = ()  # sibling fields that go back to their defaults when this one is edited
    rank: int = 0  # lower comes first; ties keep the order of declaration
    editor: str = ""  # what the window offers beyond plain text: "level", "opening", "link", "image", "lines"
    choices: Choices | Callable[[], Choices] = ()
    model: ModelSource | None = None
    variants: Mapping[str, Variant] = field(default_factory=dict)
    tag: str = ""
    width: int = 1  # how many quantities make one entry of `values`
    lone: bool = False  # a `many` of one may be written without its brackets
    default: object = REQUIRED  # as it is declared: see `usual`

    @property
    def is_required(self) -> bool:
        return self.default is REQUIRED

    def usual(self) -> object:
        """Its value when it is not given."""
        if self.form == "quantity" and isinstance(self.default, str):
            return Quantity(parse_quantity(self.default, self.kind), self.default)
        return self.model_class()() if self.form == "group" and self.default == {} else self.default

    def options(self) -> dict[object, str]:
        choices = self.choices() if callable(self.choices) else self.choices
        labels = choices.values() if isinstance(choices, Mapping) else map(str, choices)
        return dict(zip(choices, labels, strict=True))

    def blank_text(self, model: object) -> str:
        return self.blank(model) if callable(self.blank) else self.blank

    def model_class(self, variant: str = "") -> Declarer:
        source = self.variants[variant].load if variant else self.model
        return source if source is None or isinstance(source, type) else source()


def quantity(
    label: str, kind: Kind, default: str | EllipsisType | None = REQUIRED, **options: Unpack[Options]
) -> Declared:
    """A number with a unit. Give `low=0` to allow zero, or `low=-inf` for a signed value."""
    return Spec("quantity", label, kind, default=default, **options)


def like(spec: Spec, default: object, **options: Unpack[Options]) -> Declared:
    """A base class's field again, with another default."""
    return replace(spec, default=default, **options)


def number(label: str, default: float | EllipsisType | None = REQUIRED, **options: Unpack[Options]) -> Declared:
    return Spec("number", label, default=default, **options)


def count(label: str, default: int | EllipsisType | None = REQUIRED, **options: Unpack[Options]) -> Declared:
    return Spec("count", label, default=default, **options)


def choice(
    label: str, choices: Choices | Callable[[], Choices], default: object = REQUIRED, **options: Unpack[Options]
) -> Declared:
    return Spec("choice", label, choices=choices, default=default, **options)


def text(label: str, default: str | EllipsisType | None = REQUIRED, **options: Unpack[Options]) -> Declared:
    return Spec("text", label, default=default, **options)


def flag(label: str, default: bool | None = False, **options: Unpack[Options]) -> Declared:
    return Spec("flag", label, default=default, **options)


def values(label: str, kind: Kind, default: object = REQUIRED, width: int = 1, **options: Unpack[Options]) -> Declared:
    """A list of quantities, or with `width=2` of pairs of them."""
    return Spec("values", label, kind, width=width, default=default, **options)


def group(label: str, model: ModelSource, default: object = REQUIRED, **options: Unpack[Options]) -> Declared:
    """A nested model. `default` is REQUIRED, None for an optional one, or `{}` for one with all its defaults."""
    return Spec("group", label, model=model, default=default, **options)


def variant(label: str, variants: Mapping[str, Variant], tag: str, **options: Unpack[Options]) -> Declared:
    """A nested model whose class is chosen by its `tag` key."""
    return Spec("variant", label, variants=variants, tag=tag, **options)


def many(
    label: str,
    model: ModelSource | Mapping[str, Variant],
    default: object = (),
    tag: str = "",
    **options: Unpack[Options],
) -> Declared:
    """A list of nested models: of one class, or of variants chosen by `tag`."""
    if isinstance(model, Mapping):
        return Spec("many", label, variants=model, tag=tag, lone=True, default=default, **options)
    return Spec("many", label, model=model, default=default, **options)
