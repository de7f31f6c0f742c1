"""Number to text."""

from math import floor, isfinite, isnan, log10

from app.engine.units.kinds import RATIO, Kind, Unit, Units

TOLERANCE = 1e-9


def show_number(value: float, digits: int = 4) -> str:
    """`digits` significant figures, but every digit before the point; thousands grouped; a true minus sign."""
    if not isfinite(value):
        return "?" if isnan(value) else "∞" if value > 0 else "−∞"
    if abs(value) < 1e-12:
        return "0"
    decimals = max(0, digits - 1 - floor(log10(abs(value))))
    text = f"{value * (1 + 1e-12):,.{decimals}f}"  # a half rounds up, as on a calculator
    return (text.rstrip("0").rstrip(".") if decimals else text).replace("-", "−")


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


def show(value: float, kind: Kind, units: Units, digits: int = 4) -> str:
    """A value in the engine's units, as the user reads it: `12.47 kN`."""
    return show_utilisation(value) if kind is RATIO else show_in(value, kind.unit(units), digits)


def as_typed(value: float, kind: Kind, units: Units) -> str:
    """Text for a project file that reads back as `value`, for numbers that come from a drag and not a keyboard."""
    unit = kind.unit(units)
    number = f"{value / unit.size:.9f}".rstrip("0").rstrip(".")
    return f"{'0' if number == '-0' else number} {unit.symbol}".strip()
