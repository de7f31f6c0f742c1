"""A wall with the items that it holds. The rarer kinds are loaded only when a project has one."""

from collections.abc import Iterable, Iterator
from functools import cache

from app.engine.building.parts import Anchorage, Level
from app.engine.building.wall import Wall
from app.engine.forms.editing import at_as
from app.engine.forms.fields import many
from app.engine.forms.names import repeated_names, same_name
from app.engine.forms.problems import Problem
from app.engine.items.field.entry import Field
from app.engine.items.item import Item
from app.engine.items.row.entry import Row
from app.engine.paths import Path
from app.engine.records import cached_property


def _vertical_ties() -> type[Item]:
    from app.engine.items.robustness.vertical_ties import VerticalTies

    return VerticalTies


def _horizontal_ties() -> type[Item]:
    from app.engine.items.robustness.horizontal_ties import HorizontalTies

    return HorizontalTies


def _post_tensioning() -> type[Item]:
    from app.engine.items.cintec.post_tensioning import PostTensioning

    return PostTensioning


def _window_frames() -> type[Item]:
    from app.engine.items.cintec.window_frame import WindowFrame

    return WindowFrame


def _pipe_anchors() -> type[Item]:
    from app.engine.items.cintec.pipe_anchors import PipeAnchors

    return PipeAnchors


def _reinforcing() -> type[Item]:
    from app.engine.items.cintec.reinforcing import Reinforcing

    return Reinforcing


class AnchoredWall(Wall):
    rows: tuple[Row, ...] = many("Rows", Row)
    fields: tuple[Field, ...] = many("Fields", Field)
    vertical_ties: tuple[Item, ...] = many("Vertical ties", _vertical_ties)
    horizontal_ties: tuple[Item, ...] = many("Horizontal ties", _horizontal_ties)
    post_tensioning: tuple[Item, ...] = many("Post-tensioning", _post_tensioning)
    window_frames: tuple[Item, ...] = many("Window frames", _window_frames)
    pipe_anchors: tuple[Item, ...] = many("Pipe anchors", _pipe_anchors)
    reinforcing: tuple[Item, ...] = many("Reinforcing anchors", _reinforcing)

    @staticmethod
    @cache
    def item_keys() -> tuple[str, ...]:
        """The keys that hold lists of items."""
        return tuple(key for key in AnchoredWall.specs() if key not in Wall.specs())

    def items(self) -> Iterator[tuple[Path, Item]]:
        for key in self.item_keys():
            for index, item in enumerate(getattr(self, key)):
                yield (key, index), item

    def conflicts(self) -> Iterable[Problem]:
        yield from super().conflicts()
        yield from repeated_names(self.items())

    @cached_property
    def item_count(self) -> int:
        return sum(len(getattr(self, key)) for key in self.item_keys())

    @cached_property
    def has_site_tests(self) -> bool:
        return any(row.anchor.site_tests for row in self.rows) or any(field.anchor.site_tests for field in self.fields)

    @cached_property
    def anchorages(self) -> tuple[Anchorage, ...]:
        return tuple(row.anchorage() for row in self.rows)

    @property
    def reveal_socks(self) -> tuple[tuple[int, float], ...]:
        frames = self.window_frames
        return tuple((at_as(frame, ("opening",), int), at_as(frame, ("embedment",), float)) for frame in frames)

    @property
    def has_field(self) -> bool:
        return bool(self.fields)

    @cached_property
    def leaves_are_tied(self) -> bool:
        return any(field.zone is None for field in self.fields)

    @property
    def must_stand(self) -> bool:
        """False where the job is only robustness ties, window frames or a panel of veneer."""
        items = [item for _, item in self.items()]
        is_pushed = any(case.acts_on_face for case in self.load)
        if not items:
            return True
        return any(item.needs_standing_wall(self) for item in items) or (is_pushed and self.is_held)

    def rows_at(self, level: Level) -> list[Row]:
        return [row for row in self.rows if same_name(row.level, level.name)]

    def frame(self) -> tuple[object, ...]:
        """All of the wall that its items' results depend on."""
        rows = [(held.level, held.edge_distance, type(held.anchor)) for held in self.anchorages]
        fabric = (getattr(self, key) for key in Wall.specs() if key != "underlay")
        return *fabric, self.placeholders, self.siting, rows, self.has_field, self.leaves_are_tied, self.reveal_socks
