"""A standalone connection: its load and its base are stated directly."""

import numpy as np

from app.engine.calc import Step
from app.engine.forms.fields import group, variant
from app.engine.forms.problems import InputError, refusal
from app.engine.items.anchored import require_suited, with_site_tests
from app.engine.items.dowel import through_hole
from app.engine.items.item import Evaluation, Item, ItemContext
from app.engine.items.link import arriving, doubt_about, with_link_notes
from app.engine.items.reversal import reversed_load, with_reversal
from app.engine.model.base import Base
from app.engine.model.connection_load import ConnectionLoad
from app.engine.model.load import Load, is_zero
from app.engine.model.outcome import DesignVariable, Outcome, Upgrade
from app.engine.records import replace
from app.engine.systems.anchor import Anchor
from app.engine.systems.table import SYSTEMS


class Connection(Item):
    noun = "Connection"

    anchor: Anchor = variant("Anchor", SYSTEMS, "system")
    load: ConnectionLoad = group("Load", ConnectionLoad)
    base: Base = group("Base", Base)

    def evaluate(self, context: ItemContext) -> Evaluation:
        require_suited(self.anchor, "connection")
        if self.load.source:
            return Evaluation(tuple(self._linked(self.load.completing(load), context) for load in context.incoming))
        if self.load.basis is None:
            raise refusal(("load", "basis"), 'The basis is missing. Add basis = "strength" or basis = "service".')
        return Evaluation((self._outcome(self.load.typed(), context),))

    def _linked(self, load: Load, context: ItemContext) -> Outcome:
        takes_shear = "shear_y" in self.anchor.takes
        outcome = self._outcome(arriving(load, self.load, takes_shear), context)
        doubt = doubt_about(load, self.load) if takes_shear else None
        if doubt and _holds(outcome) and not all(self._would_hold(trial, context) for trial in doubt.trials):
            outcome = outcome.plus([Step("Load path", (doubt.check,))])
        return with_link_notes(outcome, load, self.load, takes_shear, context.units)

    def _would_hold(self, load: Load, context: ItemContext) -> bool:
        try:
            return _holds(self._outcome(load, context))
        except InputError:
            return False

    def _outcome(self, load: Load, context: ItemContext) -> Outcome:
        for key in (*load.parts, *(("lever",) if load.lever and not is_zero(load.shear) else ())):
            if key not in self.anchor.takes:
                path = ("dead", key.removeprefix("dead_")) if key.startswith("dead_") else (key,)
                raise refusal(
                    ("load", *path), "This anchor's method has no check for this. Clear it, or use another anchor."
                )
        if load.tension.value < 0 and "compression" not in self.anchor.takes:
            raise refusal(("load", "tension"), "This anchor is not checked in compression. Enter zero or more.")
        if is_zero(load.tension) and not load.parts:
            raise refusal(("load", "tension"), "The connection carries no load. Enter a tension or a shear.")
        outcome = replace(self.anchor.alone(self.base, load, context.units), load=load)
        if other_way := reversed_load(load):
            outcome = with_reversal(outcome, self.anchor.alone(self.base, other_way, context.units))
        outcome = with_site_tests(outcome, self.anchor, context.units)
        outcome = through_hole(outcome, self.anchor.shank, load.hole)
        return replace(outcome, specification=outcome.specification.replace("{spacing}", ""))

    def variables(self, context: ItemContext) -> tuple[DesignVariable, ...]:
        return self.anchor.variables(self.base, context.units)

    def upgrades(self, context: ItemContext) -> tuple[Upgrade, ...]:
        return (*self.anchor.upgrades(context.units), *self.anchor.base_upgrades(self.base, context.units))


def _holds(outcome: Outcome) -> bool:
    return all(np.all(check.holds) for check in outcome.checks)
