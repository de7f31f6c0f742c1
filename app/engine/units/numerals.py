"""Numbers as people write them, read the same way in every locale."""

import re
import unicodedata

LONGEST = 100


class UnreadableError(ValueError):
    """Text that is not a value. The message gives the reason and the cure; the caller adds the field's name."""


_LOOKALIKES = str.maketrans(
    {
        **dict.fromkeys("−–‐‑‒－", "-"),
        **dict.fromkeys("’‘′´`", "'"),
        **dict.fromkeys("”“″", '"'),
        **dict.fromkeys("⁄∕", "/"),
        **dict.fromkeys("º˚", "°"),
        **dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff", ""),
        **{"．": ".", "，": ",", "٫": "."},
    }
)
_FRACTION_GLYPH = re.compile("[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+/[₀-₉]+")
_FRACTION = re.compile(r"(?:([0-9]+)(?: ?- ?| ))?([1-9][0-9]*) ?/ ?([0-9]+)")
_DECIMAL = re.compile(r"([0-9]*)(?:[.,]([0-9]*))?")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([ .,])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]*))?")
_ONE_MARK = re.compile(r"([1-9][0-9]{0,2})([.,])([0-9]{3})")


def tidy(text: str) -> str:
    """One spelling for each quote, dash, space, digit and fraction. NFKC alone would turn `1½` into `11/2`."""
    if len(text) > LONGEST:
        raise UnreadableError(f"The text is too long for a value. Use at most {LONGEST} characters.")
    text = text.translate(_LOOKALIKES).replace("''", '"')
    text = _FRACTION_GLYPH.sub(lambda glyph: f" {unicodedata.normalize('NFKC', glyph[0])} ", text).replace("⁄", "/")
    text = "".join(str(unicodedata.decimal(c, c)) if c.isprintable() or c.isspace() else "\ufffd" for c in text)
    return " ".join(text.split())


def read_numeral(numeral: str, comma_groups: bool, symbol: str = "") -> float | None:
    """A tidy, unsigned number, or None if it is not one. `comma_groups` says that `1,200` can only mean 1200."""
    if fraction := _FRACTION.fullmatch(numeral):
        return _read_fraction(*fraction.groups())
    digits, exponent = re.subn(r"[eE][-+]?[0-9]+$", "", numeral)
    power = numeral[len(digits) :]
    if one_mark := _ONE_MARK.fullmatch(digits):
        whole, mark, rest = one_mark.groups()
        if mark == ".":
            return float(digits + power)
        if comma_groups and not exponent:
            return float(whole + rest)
        unit = f"{power} {symbol}".rstrip()
        small = f"{whole}.{rest}".rstrip("0").rstrip(".")
        raise UnreadableError(
            f"“{digits}{unit}” can be read in two ways. Write {small}{unit} if the comma is a decimal mark, "
            f"or {whole}{rest}{unit} if it separates thousands."
        )
    if grouped := _GROUPED.fullmatch(digits):
        return float(f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}{power}")
    if _DECIMAL.fullmatch(digits) and digits.strip(".,"):
        return float(digits.replace(",", ".") + power)
    return None


def _read_fraction(whole: str | None, top: str, bottom: str) -> float | None:
    numerator, denominator = int(top), int(bottom)
    if denominator == 0:
        raise UnreadableError(f"“{top}/{bottom}” divides by zero. Write a fraction such as 5/8, or a decimal.")
    if numerator >= denominator:
        if whole:
            return None
        # `35/8` is what `3 5/8` becomes when it is copied from a PDF or loses its space.
        for split in range(1, len(top)):
            if denominator in (2, 4, 8, 16, 32, 64) and top[split] != "0" and int(top[split:]) < denominator:
                raise UnreadableError(
                    f"“{top}/{bottom}” can be read in two ways. Write {top[:split]} {top[split:]}/{bottom} "
                    f"with a space, or {numerator / denominator:g}."
                )
    return int(whole or 0) + numerator / denominator
