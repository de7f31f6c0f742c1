"""Load methods. A new one is a file here and a line in this table."""

from app.engine.model.fields import Variant

METHODS = {
    "pressure": Variant("Typed pressure", "app.engine.demand.pressure:TypedPressure"),
}
