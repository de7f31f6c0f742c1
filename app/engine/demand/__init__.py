"""Load methods. A new one is a file here and a line in this table."""

from app.engine.model.fields import Variant

_HERE = "app.engine.demand"

METHODS = {
    "pressure": Variant("Typed pressure", f"{_HERE}.pressure:TypedPressure"),
    "wind": Variant("Typed wind suction", f"{_HERE}.wind:WindSuction"),
    "nzs1170.5": Variant("NZS 1170.5 parts", f"{_HERE}.nzs1170:NzsParts"),
    "nzs1170.5-rocking": Variant("NZS 1170.5 rocking wall", f"{_HERE}.nzs1170_rocking:NzsRocking"),
    "asce7": Variant("ASCE 7 wall anchorage", f"{_HERE}.asce7:WallAnchorage"),
    "asce7-parapet": Variant("ASCE 7 parapet", f"{_HERE}.asce7_parapet:Parapet"),
    "iebc": Variant("IEBC Appendix A1", f"{_HERE}.iebc:Iebc"),
    "en1998": Variant("EN 1998-1 non-structural element", f"{_HERE}.en1998:En1998"),
    "bs5628": Variant("BS 5628 wall tie force", f"{_HERE}.bs5628:WallTieForce"),
}
