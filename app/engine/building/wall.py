"""A wall: its shape, its masonry, its levels and its loads."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import pairwise
from math import inf
from typing import Literal

from app.engine.building.leaves import are_bonded, as_one, differences, with_thickness, wythes
from app.engine.building.parts import Anchorage, Level, Opening, absent
from app.engine.building.siting import Corners, Plan, Siting
from app.engine.building.stability import Stability
from app.engine.building.underlay import WallUnderlay
from app.engine.demand.method import LoadMethod
from app.engine.demand.table import METHODS
from app.engine.forms.fields import Quantity, choice, group, many, quantity
from app.engine.forms.model import Data, Model
from app.engine.forms.names import Named, repeated_names, same_name
from app.engine.forms.problems import Problem
from app.engine.forms.reading import nearest
from app.engine.layout.outline import SLACK, Outline
from app.engine.model.base import Leaf, LeafStep, overall_thickness
from app.engine.model.statements import Statements, statements_field
from app.engine.paths import Path
from app.engine.records import cached_property
from app.engine.units.kinds import PRESSURE, SPAN
from app.engine.units.parse import UnreadableError, parse_quantity

MOST_OPENINGS, MOST_LEAVES = 300, 6
_LOW_FLANK = 1000.0  # mm from a support up to the eaves: less is the foot of a gable, and no storey


class Wall(Named):
    """One in a plan is whole only once it is resolved: see `resolving`."""

    noun = "Wall"
    beside_fields = (*Model.beside_fields, "siting")

    length: Quantity = quantity("Length", SPAN, low=100, likely=(300, 2e5))
    height: Quantity = quantity(
        "Height", SPAN, low=100, likely=(300, 6e4), help="To the top, or to a sloping top's eaves."
    )
    top: str = choice("Top", {"flat": "Flat", "gable": "Gable", "mono-pitch": "Mono-pitch"}, "flat")
    rise: Quantity = quantity(
        "Rise",
        SPAN,
        "1.5 m",
        low=10,
        likely=(10, 2e4),
        shown=lambda wall: wall.top != "flat",
        help="From the eaves to the highest point.",
    )
    ridge: Quantity | None = quantity(
        "Ridge from the left end", SPAN, None, blank="In the middle", shown=lambda wall: wall.top == "gable"
    )
    high_end: str = choice(
        "High end", {"left": "Left", "right": "Right"}, "right", shown=lambda wall: wall.top == "mono-pitch"
    )
    leaves: tuple[Leaf, ...] = many("Leaves", Leaf)
    weight: Quantity | None = quantity(
        "Weight per area",
        PRESSURE,
        None,
        symbol="w",
        likely=(5e-4, 0.04),
        rare=True,
        blank="From the leaves",
        help="Of the wall's face, with its finishes. Seismic loads then come from this, and not from the leaves.",
    )
    load: tuple[LoadMethod, ...] = many("Load", METHODS, tag="method")
    openings: tuple[Opening, ...] = many("Openings", Opening)
    levels: tuple[Level, ...] = many("Levels", Level)
    plan: Plan | None = group(Plan.noun, Plan, None, rare=True, blank="On its own")
    corners: Corners | None = group("Corners", Corners, None, rare=True, blank="From the plan")
    stability: Stability = group(Stability.noun, Stability, {}, rare=True)
    by_others: Statements | None = statements_field()
    underlay: WallUnderlay | None = group("Underlay", WallUnderlay, None, rare=True)

    siting: Siting = Siting()

    @classmethod
    def starter(cls) -> Data:
        load = {"method": "pressure", **cls.specs()["load"].model_class("pressure").starter()}
        return {"length": "6 m", "height": "3 m", "leaves": [Leaf.starter()], "load": load}

    def conflicts(self) -> Iterable[Problem]:
        yield from super().conflicts()
        if self.plan is None and "leaves" not in self.model_fields_set:
            yield from absent(self, "leaves")
        elif len(self.leaves) > MOST_LEAVES or not (self.leaves or self.plan):
            yield Problem(("leaves",), "A wall has from one to six leaves. Add or remove some.")
        for index, level in enumerate(() if self.plan else self.levels):
            yield from (Problem(("levels", index, *path), message) for path, message in level.lacks())
        if len(self.openings) > MOST_OPENINGS:
            yield Problem(("openings",), f"A wall has at most {MOST_OPENINGS} openings. Split it into two walls.")
        yield from repeated_names((("levels", index), level) for index, level in enumerate(self.levels))

    @cached_property
    def outline(self) -> Outline:
        length, eaves = float(self.length), float(self.height)
        peak = eaves + self.rise
        crest = ((0.0, eaves), (length, eaves))
        if self.top == "mono-pitch":
            crest = ((0.0, eaves), (length, peak)) if self.high_end == "right" else ((0.0, peak), (length, eaves))
        ridge = ((float(self.ridge or length / 2), peak),) if self.top == "gable" else ()
        return Outline((crest[0], *ridge, crest[1]), tuple(opening.rect for opening in self.openings))

    def level(self, name: str) -> Level | None:
        plain = name.strip().casefold()
        for level in self.levels:
            if level.plain_name == plain:
                return level
        return None

    @property
    def anchorages(self) -> tuple[Anchorage, ...]:
        """The bare fabric has none."""
        return ()

    @property
    def reveal_socks(self) -> tuple[tuple[int, float], ...]:
        """For each window frame: its opening's number, and how far its anchors reach into the masonry."""
        return ()

    @property
    def has_field(self) -> bool:
        return False

    @property
    def leaves_are_tied(self) -> bool:
        """By a field over the whole wall."""
        return False

    @property
    def has_verge(self) -> bool:
        """A row holds its sloping top, which is then a support."""
        return self.top != "flat" and any(not held.level for held in self.anchorages)

    def anchorages_at(self, level: Level) -> list[Anchorage]:
        return [held for held in self.anchorages if same_name(held.level, level.name)]

    def is_held_at(self, level: Level) -> bool:
        return level.already_anchored or bool(self.anchorages_at(level))

    def supports(self) -> list[float]:
        """The heights that hold the wall: its base, and each level that has a row or is already anchored.

        A verge that has a row holds it too, above all of these.
        """
        return list(self._supports)

    @cached_property
    def _supports(self) -> list[float]:
        return sorted({0.0, *(float(level.height) for level in self.levels if self.is_held_at(level))})

    @property
    def is_held(self) -> bool:
        """Somewhere above its base."""
        return self.is_held_at_top or len(self.supports()) > 1

    @property
    def is_held_at_top(self) -> bool:
        return self.has_verge or self.stability.top_anchored

    def unheld_levels(self) -> list[Level]:
        """Those above the highest support."""
        highest = inf if self.is_held_at_top else self.supports()[-1]
        return [level for level in self.levels if level.height > highest]

    def unheld_flanks(self) -> float:
        """The length over which a sloping top lies below the highest support, with a storey of wall held by nothing."""
        supports, outline = self.supports(), self.outline
        in_slope = [height for height in supports if height > outline.eaves + SLACK]
        if self.has_verge or not in_slope or outline.eaves - supports[-len(in_slope) - 1] < _LOW_FLANK:
            return 0.0
        left, right = outline.span(in_slope[0]) or (0.0, 0.0)
        return max(left, outline.length - right)

    def height_of(self, step: LeafStep) -> float | None:
        """None if it names no level of this wall, and no height."""
        if level := self.level(step.above):
            return float(level.height)
        with suppress(UnreadableError):
            return height if (height := parse_quantity(step.above, SPAN)) > 0 else None
        return None

    @cached_property
    def _steps(self) -> list[list[tuple[float, Quantity]]]:
        """For each leaf, from the base up: a height, and the thickness above it."""
        return [
            sorted((height, step.thickness) for step in leaf.steps if (height := self.height_of(step)))
            for leaf in self.leaves
        ]

    @cached_property
    def _is_stepped(self) -> bool:
        return any(leaf.steps for leaf in self.leaves)

    def step_heights(self) -> list[float]:
        """Where any leaf changes its thickness, from the base up."""
        return sorted({height for steps in self._steps for height, _ in steps if height < self._peak - SLACK})

    def leaves_at(self, height: float) -> tuple[Leaf, ...]:
        """As an anchor at this height finds them. At a step, they are the thinner."""
        return self.leaves_between(height - 1.0, height + 1.0)

    def leaves_between(
        self, low: float, high: float, *, as_section: bool = False, thickest: bool = False
    ) -> tuple[Leaf, ...]:
        """Each at its least thickness between two heights, with no steps, and with bonded wythes as one.

        An anchor takes wythes as one only if they give the same strengths. `as_section` takes them so regardless.
        """
        leaves = self.stepped_leaves(low, high, thickest)
        if len(leaves) == 1:
            return leaves
        return tuple(as_one([leaves[index] for index in group]) for group in self.wythes(as_section))

    def stepped_leaves(self, low: float, high: float, thickest: bool = False) -> tuple[Leaf, ...]:
        """As `leaves_between`, but every wythe apart."""
        if not self._is_stepped:
            return self.leaves
        sizes = zip(self.leaves, self._thicknesses(low, high, thickest), strict=True)
        return tuple([with_thickness(leaf, thickness) if leaf.steps else leaf for leaf, thickness in sizes])

    def thickness_between(self, low: float, high: float, thickest: bool = False) -> float:
        """Of `stepped_leaves`, from face to face."""
        if not self._is_stepped:
            return overall_thickness(self.leaves)
        sizes = zip(self.leaves, self._thicknesses(low, high, thickest), strict=True)
        return sum([thickness + leaf.cavity for leaf, thickness in sizes]) - self.leaves[-1].cavity

    def _thicknesses(self, low: float, high: float, thickest: bool) -> Iterator[Quantity]:
        for leaf, steps in zip(self.leaves, self._steps, strict=True):
            within = [leaf.thickness]
            for height, thickness in steps:
                if height <= low + SLACK:
                    within = [thickness]
                elif height < min(high, self._peak) - SLACK:
                    within.append(thickness)
            yield max(within) if thickest else min(within)

    @property
    def _peak(self) -> float:
        return self.height + (0.0 if self.top == "flat" else self.rise)

    def wythes(self, as_section: bool = False) -> list[list[int]]:
        """For each leaf of `leaves_between`, the indices of those entered that make it. Ties imply no bond."""
        if self.has_field:
            return [[index] for index in range(len(self.leaves))]
        return wythes(self.leaves, as_section)

    def unlike_wythes(self) -> Iterator[str]:
        """Warnings of bonded wythes that an anchor takes apart."""
        for number, pair in enumerate(() if self.has_field else pairwise(self.leaves), 1):
            if are_bonded(*pair) and (keys := differences(*pair)):
                label = Leaf.specs()[keys[0]].label
                yield f"Leaves {number} and {number + 1} count as one only once both give “{label}” alike."

    def as_entered(self, path: Path) -> Path:
        """A path into `leaves_between` as one into `leaves`: to the wythe that lacks the figure."""
        match path:
            case ("leaves", int(index), str(key), *rest) if index < len(groups := self.wythes()):
                lacking = (n for n in groups[index] if getattr(self.leaves[n], key, None) is None)
                return "leaves", next(lacking, groups[index][0]), key, *rest
        return path

    def return_thickness(self, end: Literal["left", "right"], height: float) -> float:
        """From that end to the inside corner: as typed, or from the plan, or else as thick as this wall."""
        if (typed := getattr(self.corners, end, None)) is not None:
            return float(typed)
        own = self.thickness_between(height - 1.0, height + 1.0, thickest=True)
        corner = self.siting.left if end == "left" else self.siting.right
        return corner.covered(height, own) if corner else own

    def declarations(self) -> Iterator[tuple[str, str, str]]:
        """What is taken on the engineer's word: the input's key, the subject, and the words."""
        for level in self.levels:
            if level.already_anchored:
                yield "already_anchored", f"Anchorage at “{level.name}”", "Stated to be there already"
            if level.brace and level.brace.held_down:
                yield "held_down", f"Lift of the struts at “{level.name}”", "Stated to be taken to the roof by posts"
        yield from dict.fromkeys(declared for case in self.load for declared in case.declarations())
        if self.stability.top_anchored:
            yield "top_anchored", "Anchorage at the top of the wall", "Stated to be there already"
        if self.stability.tied:
            yield "tied", "Ties between the leaves", "Stated to be there, and sound"
        if self.stability.ends_held:
            yield "ends_held", "Cross walls at both ends", "Stated to be bonded in"
        if any(leaf.reinforced for leaf in self.leaves):
            yield "reinforced", "Reinforcement of the masonry", "Stated to be there"

    def no_such_level(self, name: str) -> str:
        if any(same_name(name, other) for other in self.siting.overhead):
            return f'"{name}" lies above the top of this wall. Raise the wall, or use another level.'
        cure = nearest(name, (level.name for level in self.levels)) if self.levels else "Add the level first."
        return f'The wall has no level "{name}". {cure}'
