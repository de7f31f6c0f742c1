"""A parapet held down by two-stage Cintec anchors, tightened until its base cannot go into tension."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Self

import numpy as np

from app.engine.building.wall import Wall
from app.engine.calc import (
    OURS,
    Check,
    Entry,
    Step,
    Term,
    at_most,
    greatest_limit,
    least_limit,
    literal,
    missing,
    rule,
    stated,
    unchecked,
)
from app.engine.demand.method import Demand
from app.engine.drawing.shapes import Drawing, Shape, line
from app.engine.forms.fields import Quantity, number, quantity, text
from app.engine.forms.model import Data
from app.engine.forms.problems import refusal
from app.engine.items.cintec import common as special
from app.engine.items.cintec import formulas as rules
from app.engine.items.cintec.reveal import masonry_ahead
from app.engine.items.cintec.sections import parapet_section
from app.engine.items.item import Evaluation, Item, ItemContext, Placement
from app.engine.items.loading import demands, load_point, with_demand
from app.engine.layout import setout
from app.engine.layout.outline import SLACK, Outline
from app.engine.model.base import BRICK_WEIGHT
from app.engine.model.load import Load
from app.engine.model.outcome import DesignVariable, Outcome, Upgrade
from app.engine.records import replace
from app.engine.resources import catalogue
from app.engine.systems.cintec import notes
from app.engine.systems.cintec.bodies import bodies, cite
from app.engine.systems.cintec.detailing import Hole
from app.engine.systems.cintec.fit import PROJECTION
from app.engine.systems.cintec.materials import BodySteel
from app.engine.systems.cintec.proposals import item_upgrades
from app.engine.systems.cintec.steel import Steel
from app.engine.systems.cintec.substrate import bond_check
from app.engine.units.display import show
from app.engine.units.kinds import FORCE, LENGTH, PERCENT, SPAN, TORQUE, UNIT_WEIGHT

_CLOSER, _WIDER, _BRACE = "Close up the spacing.", "Use a larger plate.", "Brace the parapet instead."
_NOT_CHECKED = (
    "The wall below the first stage, which must carry the parapet's moment with no help from the anchors.",
    "Sliding at the base, and the parapet's span between anchors.",
    "Vertical acceleration in an earthquake, which lightens the parapet.",
    "The plate's thickness, the nut and the coping.",
)


def _bars() -> dict[str, str]:
    return {key: body.name for key, body in bodies().items() if not body.wall}


class PostTensioning(Item, BodySteel):
    noun = "Post-tensioning"

    level: str = text("Base of the parapet", editor="level", help="The level that holds the wall, usually the roof.")
    spacing: Quantity = quantity("Spacing", LENGTH, symbol="X", low=25, high=20_000, likely=(200, 3000))
    body: str = special.body_field("A solid bar, which takes a nut.", _bars)
    hole: Quantity | None = special.hole_field()
    first_stage: Quantity = quantity(
        "First-stage sock",
        LENGTH,
        symbol="L_1",
        likely=(150, 3000),
        help="The length that is grouted below the parapet's base before the nut is tightened.",
    )
    plate: Quantity = quantity("Side of the square plate", LENGTH, symbol="a", likely=(50, 500), help="Under the nut.")
    losses: float = number(
        "Losses, in %",
        20,
        low=0,
        high=80,
        likely=(10, 50),
        help="Of the force, by creep, shrinkage and relaxation. 20 % is a Pattress rule.",
    )
    leaf: int | None = special.leaf_field()

    @classmethod
    def starter_in(cls, wall: Wall, others: Sequence[Self] = ()) -> Data:
        below = [level for level in wall.levels if not at_most(wall.outline.peak, level.height)]
        if not below:
            raise refusal((), "A parapet stands above a level. Add a level below the top of the wall first.")
        level = max(below, key=lambda level: level.height)
        plate = min(150.0, max(leaf.thickness for leaf in wall.leaves))
        lengths = {"first_stage": f"{min(600.0, level.height) // 1:.0f} mm", "plate": f"{plate // 1:.0f} mm"}
        return {"level": level.name, "spacing": "600 mm", "body": "SRT 3/4", **lengths}

    def strengthens(self, wall: Wall, foot: float, head: float, is_cantilever: bool) -> bool:
        level = wall.level(self.level)
        return is_cantilever and level is not None and abs(level.height - foot) < 1

    def evaluate(self, context: ItemContext) -> Evaluation:
        return _ParapetChecks(self, context).evaluation()

    def variables(self, context: ItemContext) -> tuple[DesignVariable, ...]:
        low, high = 2 * context.module, max(3000.0, 4 * context.module)
        return (special.spacing_variable(self.spacing, low, high, context.step, context.module),)

    def upgrades(self, context: ItemContext) -> tuple[Upgrade, ...]:
        lengths = ("600 mm", "900 mm", "1200 mm") if context.units == "SI" else ("24 in", "36 in", "48 in")
        longer = {f"Grout a first stage of {length}": length for length in lengths}
        stage = Upgrade.of("First stage", ("first_stage",), longer)
        return stage, *item_upgrades(bodies()[self.body], self.hole, context.units)


class _Forces(NamedTuple):
    service: Load
    moment: Term
    weight: Term
    prestress: Term


class _ParapetChecks:
    """Every anchor gets the same torque: that of the one which holds most wall, where the parapet is highest."""

    def __init__(self, item: PostTensioning, context: ItemContext) -> None:
        self.item, self.context, self.wall, self.units = item, context, context.wall, context.units
        level, self.outline = self.wall.level(item.level), self.wall.outline
        if level is None:
            raise refusal(("level",), self.wall.no_such_level(item.level))
        if at_most(self.outline.peak, level.height):
            raise refusal(("level",), "No wall stands above this level. Choose the level at the parapet's base.")
        self.level, self.base, self.body = level, float(level.height), item.made(item.body)
        self.drilled = special.DrilledLeaf.of(self.wall, item.leaf, self.base, self.outline.peak)
        self.leaf, self.thickness = self.drilled.leaf, self.drilled.thickness
        self.height = stated("h", "Height of the parapet, at its highest", self.outline.peak - self.base, SPAN)
        projection = stated("l_p", "Projection for the plate and nut", PROJECTION, LENGTH, OURS)
        length = rules.two_stage_length(item.term("first_stage"), self.height, projection)
        self.hole = Hole(self.body, length, item.hole, None, self.units)
        if at_most(item.plate, float(self.hole.diameter)):
            raise refusal(("plate",), "The plate does not cover the hole. Use a larger plate.")
        setout.refuse_crowd(self.outline.length / item.spacing, "spacing")
        solid = Outline(self.outline.crest)
        self.x = setout.along(solid.runs(self.base, min(item.plate / 2, float(self.height) / 2)), item.spacing)
        if not len(self.x):
            raise refusal(("plate",), "The parapet has no room for a plate this large. Use a smaller one.")
        widths = np.diff(setout.bays(self.x, *(solid.span(self.base) or (0.0, solid.length))))
        self.widths = stated("X_a", "Length of parapet that this anchor holds", widths, LENGTH)
        self.width = stated("X_w", "Most parapet that any anchor holds", float(widths.max()), LENGTH)
        self.tops = self.outline.top(self.x)

    def evaluation(self) -> Evaluation:
        found = demands(self.context, load_point(self.context, "post-tensioning", self.outline.peak, self.base, None))
        forces = [self._forces(demand) for demand in found]
        greatest = max(float(each.prestress) for each in forces)
        cases = tuple(
            with_demand(self._outcome(demand, each, greatest), demand)
            for demand, each in zip(found, forces, strict=True)
        )
        foot, overlay = self.base - self.item.first_stage, list[Shape]()
        for x, y in zip(self.x.tolist(), self.tops.tolist(), strict=True):
            overlay += [line((x, self.base), (x, y), "hidden"), line((x, foot), (x, self.base), "steel")]
        return Evaluation(cases, Placement(self.x, self.tops), tuple(overlay))

    def _forces(self, demand: Demand) -> _Forces:
        if demand.pressure is None:
            raise refusal(("wall", "load"), "A parapet needs a pressure, which this load case does not give. Add one.")
        service = Load(demand.nature, rules.force_on_strip(demand.pressure, self.height, self.width)).on("service")
        moment = rules.cantilever_moment(service.tension, self.height)
        weight = rules.parapet_weight(self._unit_weight(), self.thickness, self.height, self.width)
        losses = Term("η", "Losses", self.item.losses / 100, PERCENT, origin="input")
        force = rules.prestress(moment, self.thickness, weight, losses, Term("0", "", 0.0, FORCE, origin="input"))
        return _Forces(service, moment, weight, force)

    def _outcome(self, demand: Demand, forces: _Forces, greatest: float) -> Outcome:
        """`greatest` is the force that the worst load case needs, which is what the nuts are tightened to."""
        item, hole, units, thickness = self.item, self.hole, self.units, self.thickness
        service, moment, weight, force = forces
        applied = (
            stated("P_max", "Force that another load case needs", greatest, FORCE) if greatest > float(force) else force
        )
        torque = rules.torque(applied, stated("d", "Diameter of the bar", self.body.size, LENGTH, cite("Section 3")))
        load, stresses = Load(service.nature, force), self.drilled.stresses("service")
        cure = "Lengthen the first stage, use a larger hole, or close up the spacing."
        under_plate = rules.plate_bearing(force, item.term("plate"), hole.diameter)
        at_base = rules.base_compression(force, self.widths, thickness, weight, moment, self.width)
        drilled = item.first_stage + float(self.height)
        plate = f"with nut, washers and a {show(item.plate, LENGTH, units)} square plate"
        part = hole.part(drilled, drilled, plate, f" in two stages (the first {show(item.first_stage, LENGTH, units)})")
        steps: dict[str, tuple[Entry, ...]] = {
            "Application": (special.OUR_METHOD, self.height, thickness, self.width),
            "Loads": (moment, force, torque),
            "Steel": tuple(Steel(self.body, "service").checks(load.on_steel(), None)),
            "Hole": (hole.diameter, *hole.checks(), *self._detailing(thickness)),
            "Pull-out": (bond_check(stresses, hole.diameter, item.term("first_stage"), force, cure),),
            "Substrate": (
                Check("plate_bearing", "Bearing under the plate", under_plate, stresses.bearing, cure=_WIDER),
                Check("base_compression", "Compression at the base", at_base, stresses.bearing, cure=_BRACE),
            ),
            "Order description": (literal(f"{part.description}."),),
        }
        known = not np.isnan(float(force))
        tightened = f", tightened to {show(float(torque), TORQUE, units)}" if known and greatest > 0 else ""
        order = "Let the first stage cure, tighten the nut, and only then grout the second stage."
        return Outcome(
            tuple(Step(title, entries) for title, entries in steps.items()),
            f"{part.product} at {show(item.spacing, LENGTH, units)} centres{tightened}",
            {"prestress": applied, "torque": torque},
            (*hole.warnings(), *self._warnings(demand, force)),
            _NOT_CHECKED,
            (notes.SOUND, "The anchors stand in the middle of the leaf, and all are tightened to the same torque."),
            (catalogue("cintec")["title"],),
            replace(part, torque=float(torque) if known else None, notes=(*part.notes, order)),
            lambda _: (self._section(applied, service.tension),),
            load=load,
        )

    def _unit_weight(self) -> Term:
        usual = stated("γ_w", "Unit weight of brick", BRICK_WEIGHT, UNIT_WEIGHT, note="Taken as none was entered.")
        cure = f"Enter the unit weight of the {self.drilled.name or 'wall'}."
        lacking = missing("γ_w", "Unit weight", UNIT_WEIGHT, cure, (*self.drilled.path, "unit_weight"))
        own = self.leaf.term_or(
            "unit_weight", usual if self.leaf.material == "brick" and not self.leaf.hollow else lacking
        )
        if not self.wall.weight:
            return own
        spread = self.wall.weight / sum(leaf.thickness for leaf in self.wall.leaves)
        note = "The wall's weight per area, over its thickness."
        return own if float(own) <= spread else stated("γ_w", "Unit weight", spread, UNIT_WEIGHT, note=note)

    def _detailing(self, thickness: Term) -> Iterator[Check]:
        item, hole, stage = self.item, self.hole.diameter, self.item.term("first_stage")
        least_sock = self.hole.least_sock(stage)
        yield least_limit("sock_length", "Length of the first stage", stage, least_sock, "Lengthen the first stage.")
        points = zip(self.x.tolist(), self.tops.tolist(), strict=True)
        reaches = np.array([masonry_ahead(self.outline, top, (0.0, -1.0), float(hole)) for top in points])
        depths = reaches - (self.tops - self.base)
        below = stated("L_m", "Masonry below the base, to an opening or the wall's foot", np.maximum(depths, 0), LENGTH)
        cure = "The hole meets an opening or leaves the wall. Shorten the first stage, or change the spacing."
        yield least_limit("room", "First stage lies in masonry", below, stage, cure)
        yield greatest_limit(
            "plate_size", "Plate fits on the wall", item.term("plate"), thickness, "Use a smaller plate."
        )
        half = stated("c_e", "From the anchor to each face", thickness.value / 2, LENGTH)
        yield self.hole.clear_of("faces", half)
        if len(self.x) > 1:
            gap = stated("s_n", "Least distance between anchors", float(np.diff(self.x).min()), LENGTH)
            yield self.hole.apart(gap)
            yield least_limit(
                "plates_apart", "Plates clear of each other", gap, item.term("plate"), "Use a smaller plate."
            )
        yield greatest_limit(
            "spread", "Spread of the force", self.width, rules.spread_of_prestress(self.height), _CLOSER
        )
        cure = "Nothing holds the wall at this level. Add a row there, or mark the level as already anchored."
        yield rule("supported", "The wall is held at the parapet's base", self.base in self.wall.supports(), cure, OURS)
        yield from (*self.drilled.solid(), *self.drilled.holds_the_others(self.wall))
        if any(opening.top > self.base + SLACK for opening in self.outline.openings):
            cure = "The parapet has an opening, and this method takes it as solid. Check it, and say who does."
            yield unchecked("solid_parapet", "The parapet is solid", cure, settled_by="wall_stability")

    def _warnings(self, demand: Demand, force: Term) -> Iterator[str]:
        yield from notes.substrate_warnings(self.leaf, self.drilled.name)
        if demand.nature.seismic and not demand.case.serves:
            yield "Confirm that the seismic load case is that of an unbraced parapet. A wall's own may be much lower."
        if float(force) == 0:
            yield f"Under “{demand.nature.case}”, the parapet's own weight keeps its base out of tension."
        if self.wall.top != "flat":
            yield "The top slopes. Every anchor is designed and scheduled for the highest point: cut each to its place."

    def _section(self, force: Term, push: Term) -> Drawing:
        return parapet_section(
            self.drilled.leaves,
            self.drilled.place,
            height=float(self.height),
            first_stage=self.item.first_stage,
            projection=PROJECTION,
            hole=float(self.hole.diameter),
            bar=self.body.size,
            plate=self.item.plate,
            level=self.level.name,
            prestress=show(float(force), FORCE, self.units),
            force=show(float(push), FORCE, self.units),
            units=self.units,
        )
