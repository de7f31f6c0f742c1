"""Makes the data of a new part round in the units of the job."""

from app.engine.forms.editing import edited
from app.engine.forms.fields import Quantity, Spec
from app.engine.forms.model import Data, Model
from app.engine.forms.problems import InputError
from app.engine.units.display import as_typed
from app.engine.units.kinds import FOOT, INCH, LENGTH, SPAN, Units
from app.engine.units.parse import parse_quantity

_SMALLEST = 25.0  # mm: less is the size of a product, which is what it is
_STOCK = {"12 mm": "1/2 in", "20 mm": "3/4 in", "M16": "5/8 in", "M20": "3/4 in"}  # of plain plates, bars and bolts


def rounded(kind: type[Model], data: Data, units: Units, is_product: bool = False) -> Data:
    """Starters are written in SI. For US units, each figure and each default length becomes the round one near it."""
    if units == "SI":
        return data
    found, is_product = dict(data), is_product or "product" in kind.specs()
    for key, spec in kind.specs().items():
        stock = None if is_product else _STOCK.get(str(data.get(key)))
        if stock and (spec.form == "quantity" or (spec.form == "choice" and stock in spec.options())):
            found[key] = stock
        elif spec.form == "quantity":
            text = data.get(key, _usual_length(kind, key))
            if text and (customary := _customary(text, spec)) != text and (key in data or _applies(kind, data, key)):
                found[key] = customary
        elif spec.form in ("group", "variant", "many") and key in data:
            found[key] = _nested(spec, data[key], units, is_product)
    if "first_gap" in found.keys() - data.keys():  # a typed gap would do away with the joists' usual pocket
        found |= {"pocket": "4 in"} if "pocket" in kind.specs() and "pocket" not in data else {}
    return found


def brought_up(model: Model, key: str, choice: object, units: Units) -> Data:
    """The default lengths that a choice brings into use, where they are not round in these units."""
    if units == "SI":
        return {}
    after, found = edited(model, {(key,): choice}), dict[str, str]()
    for other, spec in after.specs().items():
        is_new = other not in after.model_fields_set and (other in model.model_fields_set or not model.applies(other))
        if is_new and after.applies(other) and (text := _usual_length(type(after), other)):
            found |= {other: customary} if (customary := _customary(text, spec)) != text else {}
    return found


def _usual_length(kind: type[Model], key: str) -> str | None:
    default = kind.specs()[key].usual()
    return default.text if isinstance(default, Quantity) and kind.specs()[key].kind.base == "mm" else None


def _applies(kind: type[Model], data: Data, key: str) -> bool:
    """Writing a default that does not apply, such as the width of a round plate, would have the part refused."""
    try:
        return kind.specs()[key].shown is None or kind.model_validate(data).applies(key)
    except InputError:  # the data is not yet whole
        return False


def _nested(spec: Spec, data: object, units: Units, is_product: bool) -> object:
    if isinstance(data, list):
        return [_nested(spec, entry, units, is_product) for entry in data]
    if isinstance(data, dict):
        return rounded(spec.model_class(data.get(spec.tag, "")), data, units, is_product)
    return data


def _customary(text: str, spec: Spec) -> str:
    value, unit = parse_quantity(text, spec.kind), spec.kind.us
    shown = value / (INCH if spec.kind.base == "mm" else unit.size)
    if abs(shown * 64 - round(shown * 64)) < 1e-6 or (spec.kind.base == "mm" and abs(value) < _SMALLEST):
        return text
    if spec.kind is LENGTH:
        parts = 4 if value < 150 else 1
        return as_typed(round(value / 25 * parts) / parts * INCH, LENGTH, "US")
    if spec.kind is SPAN:
        return as_typed(round(value / 150) / 2 * FOOT, SPAN, "US")
    return as_typed(float(f"{shown:.2g}") * unit.size, spec.kind, "US")
