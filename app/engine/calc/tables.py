"""Reading a published table."""

from bisect import bisect_left
from collections.abc import Sequence

from app.engine.calc.functions import at_most
from app.engine.calc.quantities import Force, Length
from app.engine.calc.term import Term, formula, stated
from app.engine.units.kinds import FORCE, LENGTH


@formula("", "", note="Linear between the two nearest rows of the table.")
def _between(l: Length, l_1: Length, l_2: Length, B_1: Force, B_2: Force) -> Force:
    return B_1 + (B_2 - B_1) * (l - l_1) / (l_2 - l_1)


def lookup(symbol: str, meaning: str, length: Term, rows: Sequence[Sequence[float]], ref: str) -> Term:
    """A force from rows of (length, force) in rising order: linear between them, level outside."""
    if at_most(length.value, rows[0][0]):
        return stated(symbol, meaning, float(rows[0][1]), FORCE, ref, "The table's first row.", (length,))
    if at_most(rows[-1][0], length.value):
        return stated(symbol, meaning, float(rows[-1][1]), FORCE, ref, "The table's last row.", (length,))
    upper = bisect_left([row[0] for row in rows], length.value)
    (l_1, B_1), (l_2, B_2) = rows[upper - 1], rows[upper]
    ends = (("l_1", l_1, LENGTH), ("l_2", l_2, LENGTH), ("B_1", B_1, FORCE), ("B_2", B_2, FORCE))
    corners = (Term(name, "", float(value), kind, origin="input") for name, value, kind in ends)
    return _between(length, *corners).called(symbol, meaning, ref)
