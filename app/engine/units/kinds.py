"""The kinds of quantity, and the unit that each is shown in."""

from math import pi
from typing import Literal, NamedTuple

from app.engine.records import record

Units = Literal["SI", "US"]

INCH = 25.4
FOOT = 12 * INCH
POUND = 4.4482216152605
PSI = POUND / INCH**2


class Unit(NamedTuple):
    symbol: str
    size: float  # in the engine's units


@record
class Kind:
    """What a number measures. Two kinds may share a dimension and differ only in how they are shown."""

    name: str
    base: str  # the engine's unit, as pint and the JSON write it
    si: Unit
    us: Unit

    def unit(self, units: Units) -> Unit:
        return self.si if units == "SI" else self.us


_BARE = Unit("", 1.0)

NUMBER = Kind("number", "", _BARE, _BARE)
RATIO = Kind("ratio", "", _BARE, _BARE)  # a utilisation: always three decimals
PERCENT = Kind("percentage", "", Unit("%", 0.01), Unit("%", 0.01))
LENGTH = Kind("length", "mm", Unit("mm", 1.0), Unit("in", INCH))
SPAN = Kind("length", "mm", Unit("m", 1e3), Unit("ft", FOOT))
AREA = Kind("area", "mm**2", Unit("mm²", 1.0), Unit("in²", INCH**2))
WALL_AREA = Kind("area", "mm**2", Unit("m²", 1e6), Unit("ft²", FOOT**2))
MODULUS = Kind("section modulus", "mm**3", Unit("mm³", 1.0), Unit("in³", INCH**3))
VOLUME = Kind("volume", "mm**3", Unit("L", 1e6), Unit("ft³", FOOT**3))
INERTIA = Kind("second moment of area", "mm**4", Unit("mm⁴", 1.0), Unit("in⁴", INCH**4))
FORCE = Kind("force", "N", Unit("kN", 1e3), Unit("lb", POUND))
STRESS = Kind("stress", "MPa", Unit("MPa", 1.0), Unit("psi", PSI))
PRESSURE = Kind("pressure", "MPa", Unit("kPa", 1e-3), Unit("psf", POUND / FOOT**2))
LINE_LOAD = Kind("line load", "N/mm", Unit("kN/m", 1.0), Unit("lb/ft", POUND / FOOT))
GRIP = Kind("force per length", "N/mm", Unit("N/mm", 1.0), Unit("lb/in", POUND / INCH))
UNIT_WEIGHT = Kind("unit weight", "N/mm**3", Unit("kN/m³", 1e-6), Unit("pcf", POUND / FOOT**3))
MOMENT = Kind("moment", "N*mm", Unit("N·m", 1e3), Unit("lb·in", POUND * INCH))
TORQUE = Kind("torque", "N*mm", Unit("N·m", 1e3), Unit("lb·ft", POUND * FOOT))
LINE_MOMENT = Kind("moment per length", "N", Unit("kN·m/m", 1e3), Unit("lb·ft/ft", POUND))
WALL_MOMENT = Kind("moment", "N*mm", Unit("kN·m", 1e6), Unit("lb·ft", POUND * FOOT))
ROTARY = Kind("second moment of weight", "N*mm**2", Unit("kN·m²", 1e9), Unit("lb·ft²", POUND * FOOT**2))
FACE_MOMENT = Kind("first moment of area", "mm**3", Unit("m³", 1e9), Unit("ft³", FOOT**3))
ACCELERATION = Kind("acceleration", "mm/s**2", Unit("m/s²", 1e3), Unit("ft/s²", FOOT))
DENSITY = Kind("density", "kg/m**3", Unit("kg/m³", 1.0), Unit("kg/m³", 1.0))
TIME = Kind("time", "s", Unit("s", 1.0), Unit("s", 1.0))
SPEED = Kind("speed", "mm/s", Unit("m/s", 1e3), Unit("mph", 447.04))
ANGLE = Kind("angle", "rad", Unit("°", pi / 180), Unit("°", pi / 180))

KINDS = (
    *(NUMBER, RATIO, PERCENT, LENGTH, SPAN, AREA, WALL_AREA, MODULUS, VOLUME, INERTIA, FORCE, STRESS, PRESSURE),
    *(LINE_LOAD, GRIP, UNIT_WEIGHT, MOMENT, TORQUE, LINE_MOMENT, DENSITY, TIME, SPEED, ANGLE),
    *(WALL_MOMENT, ROTARY, FACE_MOMENT, ACCELERATION),
)


def unit_named(symbol: str) -> Unit:
    """A display unit by its symbol, or the newton or pascal: the units that an empirical formula may be valid in."""
    known = {unit.symbol: unit for kind in KINDS for unit in (kind.si, kind.us)}
    return {**known, "N": Unit("N", 1.0), "Pa": Unit("Pa", 1e-6)}[symbol]
