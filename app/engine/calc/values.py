"""What the engine computes with."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
# One number, or one for each anchor or trial spacing. An `Expression` and a pint quantity pass for one in a formula.
Value: TypeAlias = float | Floats
Truth: TypeAlias = bool | np.bool_ | NDArray[np.bool_]

# numpy's own `all`, `any` and `max` take several times as long over a number or a few anchors.


def everywhere(truth: Truth) -> bool:
    return bool(np.count_nonzero(truth) == truth.size if isinstance(truth, np.ndarray) else truth)


def anywhere(truth: Truth) -> bool:
    return bool(np.count_nonzero(truth) if isinstance(truth, np.ndarray) else truth)


def highest(value: Value) -> float:
    """NaN if any is."""
    return value.item(value.argmax()) if isinstance(value, np.ndarray) else float(value)
