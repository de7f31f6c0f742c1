"""Number to text."""

from fractions import Fraction
from math import floor, inf, isfinite, isnan, log10

from app.engine.units.kinds import INCH, LENGTH, RATIO, SPAN, Kind, Unit, Units

TOLERANCE = 1e-9


_FIXED = [f",.{decimals}f" for decimals in range(32)]


def show_number(value: float, digits: int = 4) -> str:
    """`digits` significant figures, but every digit before the point; thousands grouped; a true minus sign."""
    size = abs(value)
    if not 1e-12 <= size < inf:
        return "0" if size < inf else "?" if isnan(value) else "∞" if value > 0 else "−∞"
    decimals, rounding = digits - 1 - floor(log10(size)), size * (1 + 1e-12)  # a half rounds up, as on a calculator
    text = format(rounding, _FIXED[decimals]).rstrip("0").rstrip(".") if decimals > 0 else f"{rounding:,.0f}"
    return text if value > 0 else f"−{text}"


def show_utilisation(value: float | None) -> str:
    """Three decimals. A failing value never prints as 1.000."""
    if value is None or isnan(value):
        return "–"
    if not isfinite(value):
        return "∞"
    return f"{max(value, 1.001) if value > 1 + TOLERANCE else value:.3f}"


def show_in(value: float, unit: Unit, digits: int = 4) -> str:
    number = show_number(value / unit.size, digits)
    return number + unit.symbol if unit.symbol in ("", "°") else f"{number} {unit.symbol}"


def sixteenths(length: float) -> int | None:
    """Of an inch, if they give a length in mm exactly."""
    count = 16 * length / INCH
    return round(count) if isfinite(count) and abs(count - round(count)) < 1e-6 else None


def in_fractions(count: int) -> str:
    """So many sixteenths: `3 5/8`."""
    whole, rest = divmod(count, 16)
    return " ".join(str(part) for part in (whole, Fraction(rest, 16)) if part) or "0"


def customary(value: float, kind: Kind, units: Units) -> str:
    """A US size as it is written on a drawing: `3 5/8 in`, `12 ft 6 in`. Empty if it is not exact, or is no size."""
    count = sixteenths(value) if units == "US" and kind in (LENGTH, SPAN) else None
    if not count:
        return ""
    feet, rest = divmod(abs(count), 12 * 16) if kind is SPAN else (0, abs(count))
    words = (f"{feet:,} ft" if feet else "", f"{in_fractions(rest)} in" if rest else "")
    return "−" * (count < 0) + " ".join(filter(None, words))


def show_decimal(value: float, kind: Kind, units: Units) -> str:
    """As it is keyed into a calculator: `3.625 in`. Pounds and psi are whole from 100 up."""
    if kind is RATIO:
        return show_utilisation(value)
    if units == "SI":
        return show_in(value, kind.si)
    unit = kind.us
    is_whole = unit.symbol.startswith(("lb", "psi")) and abs(value) >= 100 * unit.size
    is_exact = kind is LENGTH and sixteenths(value) is not None
    return show_in(value, unit, 3 if is_whole else 8 if is_exact else 4)


def show(value: float, kind: Kind, units: Units, digits: int | None = None) -> str:
    """A value in the engine's units, as the user reads it: `12.47 kN`, `3 5/8 in`. With `digits`, it is a decimal."""
    if digits is None or kind is RATIO:
        return (units == "US" and customary(value, kind, units)) or show_decimal(value, kind, units)
    return show_in(value, kind.unit(units), digits)


def as_typed(value: float, kind: Kind, units: Units) -> str:
    """Text for a project file that reads back as `value`, for numbers that come from a drag and not a keyboard."""
    unit = kind.unit(units)
    number = f"{value / unit.size:.9f}".rstrip("0").rstrip(".")
    return f"{'0' if number == '-0' else number} {unit.symbol}".strip()
