"""Carries a row's anchors on to the floor, through its fixing."""

from app.engine.fixings.fixing import Fixing
from app.engine.forms.problems import refusal
from app.engine.model.load import Load, no_force
from app.engine.model.outcome import Outcome
from app.engine.records import replace
from app.engine.systems.anchor import Anchor


def fixing_class() -> type[Fixing]:
    from app.engine.fixings.entry import FloorFixing

    return FloorFixing


def on_fixing(outcome: Outcome) -> Load:
    """An anchor's load as its fixing takes it. A strut's force includes its lift."""
    load = outcome.load
    assert load is not None
    if strut := outcome.values.get("strut_force"):
        return Load(load.nature, strut, load.parts.get("shear_x") or no_force("V", "Shear"))
    return replace(load, parts={})


def require_fixable(anchor: Anchor, fixing: Fixing | None) -> None:
    if fixing and anchor.grips_timber:
        raise refusal(("fixing",), "This anchor goes into the joists, and is its own fixing. Remove the fixing.")
