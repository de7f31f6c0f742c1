"""An earthquake reverses, and so does any load that a wall passes on. A connection must hold both ways."""

from math import isnan

import numpy as np

from app.engine.calc import Check, Step, at_most
from app.engine.model.load import Load
from app.engine.model.outcome import Outcome
from app.engine.records import replace

_TURNED = ("shear_x", "shear_y", "moment_x", "moment_y", "torsion")
_HEADING = "With the shears and moments reversed, and the tension pulling:"


def reversed_load(load: Load) -> Load | None:
    """None if that is no change. Dead loads keep their signs."""
    turned = {key: replace(term, value=-term.value) for key, term in load.parts.items() if key in _TURNED}
    if not ((load.nature.seismic or load.nature.case) and (turned or float(load.tension) < 0)):
        return None
    pulling = replace(load.tension, value=abs(float(load.tension)))
    return replace(load, tension=pulling, parts={**load.parts, **turned})


def with_reversal(entered: Outcome, other_way: Outcome) -> Outcome:
    """Adds `reversal` where the other way is the worse, and whatever else only the other way breaks or lacks."""
    highest, found = _highest(entered), list[Check]()
    if (worst := _highest(other_way)) and not at_most(worst.utilisation(), highest.utilisation() if highest else 0.0):
        where = ", ".join(filter(None, (worst.title.lower(), worst.where)))
        found.append(replace(worst, id="reversal", title="Load reversed", where=where))
    already = {(check.id, check.verdict()) for check in entered.checks}
    found += (
        replace(check, where="load reversed")
        for check in other_way.checks
        if not (np.all(check.holds) or (check.id, check.verdict()) in already or _is_worked(check))
    )
    return entered.plus([Step("Reversal", (_HEADING, *found))]) if found else entered


def _is_worked(check: Check) -> bool:
    return check.is_strength and not isnan(check.utilisation())


def _highest(outcome: Outcome) -> Check | None:
    return max(filter(_is_worked, outcome.checks), key=Check.utilisation, default=None)
