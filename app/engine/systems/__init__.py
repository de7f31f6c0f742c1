"""Anchor systems. A new one is a folder here, its catalogue in `resources/catalogues/`, and a line in this table."""

from app.engine.model.fields import Variant

_HERE = "app.engine.systems"

SYSTEMS = {
    "bowtie": Variant("Helifix BowTie", f"{_HERE}.bowtie.anchor:BowTie", ("row",)),
    "cintec": Variant("Cintec grouted anchor", f"{_HERE}.cintec.anchor:Cintec", ("row", "field", "connection")),
    "plate": Variant("Pattress plate and through-bolt", f"{_HERE}.plate.anchor:Plate", ("row", "connection")),
    "aci318": Variant("Anchor in concrete (ACI 318)", f"{_HERE}.aci318.anchor:ConcreteAnchor", ("row", "connection")),
    "tension-tie": Variant("Timber tension tie", f"{_HERE}.tension_tie.anchor:TensionTie", ("connection",)),
    "rated": Variant("Rated anchor (any maker)", f"{_HERE}.rated.anchor:Rated", ("row", "field", "connection")),
}
