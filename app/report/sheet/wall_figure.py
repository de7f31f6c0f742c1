"""A wall's elevation, as the sheet shows it: panels tinted, anchors marked, and the worst of each item ringed."""

from collections.abc import Sequence

from app.engine.drawing.shapes import Label
from app.engine.project.wall_result import WallResult
from app.engine.records import replace
from app.engine.units.kinds import Units
from app.engine.views.elevation import elevation, singled_out
from app.engine.views.schedule import Entry
from app.report.sheet.figures import Sketch
from app.report.sheet.setting_out import marks

_LABELS = 100.0, 24.0  # points: about what the dimensions and the levels' names take, across and up


def wall_figure(
    found: WallResult, entries: Sequence[Entry], units: Units, size: tuple[float, float], title: str = "Elevation"
) -> Sketch:
    """`entries` are those of the anchors to mark."""
    drawing = elevation(found.wall, (*found.items, *found.panels), units, (size[0] - _LABELS[0], size[1] - _LABELS[1]))
    worst = (shape for item in found.items for shape in singled_out(item, item.worst))
    sketch = Sketch(replace(drawing, title=title, shapes=(*drawing.shapes, *worst)), *size)
    labels = [shape for shape in sketch.shapes if isinstance(shape, Label)]
    shown = tuple(marks(entries, sketch.scale, labels))
    if len(shown) < sum(len(entry.positions) for entry in entries):
        shown = tuple(marks(list(map(_ends_and_worst, entries)), sketch.scale, labels))
        sketch.caption += ", with some of the marks"
    sketch.shapes += shown
    return sketch


def _ends_and_worst(entry: Entry) -> Entry:
    last = len(entry.numbers) - 1
    kept = [n for n, number in enumerate(entry.numbers) if n in (0, last) or number == entry.item.worst + 1]
    return replace(
        entry, positions=tuple(entry.positions[n] for n in kept), numbers=tuple(entry.numbers[n] for n in kept)
    )
