"""What each check of a panel is given, and what it hands back."""

from collections.abc import Mapping
from dataclasses import field

from app.engine.building.stability import Stability
from app.engine.calc import Check, Entry, Term
from app.engine.items.item import ItemContext
from app.engine.items.panel.inputs import PanelInputs
from app.engine.records import record


@record
class Setting:
    panel: PanelInputs
    context: ItemContext

    @property
    def rules(self) -> Stability:
        return self.context.wall.stability

    def rule(self, span: str, cantilever: str) -> Term:
        """One of a pair of inputs, as the panel is a span or a cantilever."""
        return self.rules.term(cantilever if self.panel.is_cantilever else span)

    @property
    def cure(self) -> str:
        wall = self.context.wall
        ties = (
            " Tie the leaves together." if len(wall.leaves) > 1 and not (self.panel.tied_by or self.rules.tied) else ""
        )
        if not self.panel.is_cantilever:
            return f"Add a support within its height, or pipe anchors.{ties}"
        if wall.top == "flat":
            return f"Brace it, post-tension it, lower it, or anchor it at a higher level.{ties}"
        return f"Anchor it along its verge or at a higher level, or brace it.{ties}"


@record
class Assessment:
    check: Check
    demand: tuple[Entry, ...] = ()  # written first
    capacity: tuple[Entry, ...] = ()  # written before the check
    after: tuple[Entry, ...] = ()
    values: Mapping[str, Term] = field(default_factory=dict)
    hinge: float | None = None  # above the foot of a span that cracks
    assumptions: tuple[str, ...] = ()
    source: str = ""
