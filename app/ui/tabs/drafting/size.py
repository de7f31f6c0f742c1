"""A dimension on a drawing that can be clicked and typed over."""

from collections.abc import Callable

from app.engine.drawing.shapes import Dimension, Label
from app.engine.forms.editing import Changes, at_as
from app.engine.paths import Path
from app.engine.project.project import Project
from app.engine.records import record
from app.engine.units.display import show
from app.engine.units.kinds import SPAN, Kind, Units
from app.engine.units.parse import parse_quantity
from app.ui.panels.box_text import with_unit


@record
class Size:
    name: str  # "width"
    shape: Dimension | Label
    path: Path  # of the field that it sets
    text: str  # to start typing from
    kind: Kind = SPAN
    sets: Callable[[str, float], Changes] | None = None  # given the text and its value, if it is not just that field

    def changes(self, typed: str, project: Project) -> Changes:
        """Raises UnreadableError."""
        typed = with_unit(typed, self.kind, project.units)
        return self.sets(typed, parse_quantity(typed, self.kind)) if self.sets else {self.path: typed}


def size_text(value: float, units: Units, kind: Kind = SPAN) -> str:
    """In the unit on the drawing, whatever it was typed in, so that a bare number means what it seems to."""
    return show(value, kind, units, 6).replace(",", "")


def field_size(project: Project, name: str, path: Path, shape: Dimension | Label, kind: Kind = SPAN) -> Size:
    return Size(name, shape, path, size_text(at_as(project, path, float), project.units, kind), kind)
