"""A load with an overstrength factor may be an earthquake that was not marked as one."""

from collections.abc import Callable

import numpy as np

from app.engine.calc import Step
from app.engine.model.load import Load
from app.engine.model.outcome import Outcome
from app.engine.records import replace
from app.engine.systems.concrete.checks.modes import no_worse, unless_told

_CURE = (
    "The load has an overstrength factor, and this would not pass in an earthquake. "
    "Mark the load as seismic, or remove the factor."
)


def if_seismic(work: Callable[[Load], Outcome], load: Load) -> Outcome:
    """The outcome under the load as entered. It asks only if the answer matters."""
    outcome, nature = work(load), load.nature
    if not nature.may_be_seismic:
        return outcome
    shaken = work(replace(load, nature=replace(nature, seismic=True, may_be_sustained=False)))
    holds = no_worse(outcome.checks, shaken.checks)
    check = unless_told("seismic", "If the load is seismic", holds, _CURE, (*nature.factor_path[:-1], "overstrength"))
    return outcome if np.ndim(holds) == 0 and holds else outcome.plus([Step("Demand", (check,))])
