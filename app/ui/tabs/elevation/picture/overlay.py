"""Paints what lies over a wall: its anchors, what is selected in it, and what is wrong with it."""

from collections.abc import Iterable, Iterator

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from app.engine.drawing.flatten import flatten
from app.engine.drawing.shapes import Dots, Label, Polyline, Role, Shape, line, rectangle
from app.engine.drawing.styles import Style
from app.engine.forms.problems import Problem
from app.engine.paths import Path
from app.engine.project.item_result import ItemResult
from app.engine.records import replace
from app.engine.views import elevation
from app.ui.kit import theme
from app.ui.kit.painting import label_of, paint, text_box
from app.ui.tabs.drafting.size import Size
from app.ui.tabs.elevation.edits.parts import Pick, anchors_of, list_of
from app.ui.tabs.elevation.picture.scene import RowOffer, Scene, Target

_GRIP = 3.5  # pixels from its middle to its side


def problems_of(scene: Scene) -> list[Problem]:
    document, wall = scene.document, scene.document.result.walls[int(scene.path[1])]
    problems = dict.fromkeys((*wall.problems, *(problem for item in wall.items for problem in item.problems)))
    return [problem._replace(path=document.as_seen(problem.path)) for problem in problems]


def paint_scene(painter: QPainter, scene: Scene, hover: Target | None) -> None:
    view, colours = scene.view, theme.colours()
    paint(painter, (offer.label for offer in scene.offers), view)
    if isinstance(hover, Pick) and hover.anchor is None and hover.path not in scene.selected:
        paint(painter, _outlines(scene, [hover.path]), view, Style(colours.accent, colours.accent, opacity=0.06))
    paint(painter, _outlines(scene, scene.selected), view, Style(colours.accent, colours.accent, 1.6, opacity=0.12))
    panels = (panel for panel in scene.panels if panel.path in scene.document.selected)
    faces = (Polyline(scene.face_of(panel), "line", closed=True) for panel in panels)
    paint(painter, faces, view, Style(colours.accent, width=2.0))
    wrong = dict.fromkeys(problem.path[:4] for problem in problems_of(scene))
    paint(painter, _outlines(scene, wrong), view, Style(colours.bad, colours.bad, 1.6, opacity=0.22))
    paint(painter, _halos(scene), view, Style(colours.canvas, colours.canvas))
    paint(painter, _anchors(scene, hover), view)
    _paint_sizes(painter, scene, hover)
    painter.setPen(QPen(QColor(colours.accent), 1))
    for grip in scene.grips:
        painter.setBrush(QColor(colours.accent if grip.at == getattr(hover, "at", None) else colours.canvas))
        centre = QPointF(view.pixel(grip.at).toPoint())
        painter.drawRect(QRectF(centre - QPointF(_GRIP, _GRIP), centre + QPointF(_GRIP, _GRIP)))


def _outlines(scene: Scene, paths: Iterable[Path]) -> Iterator[Shape]:
    for path in paths:
        if list_of(path) != "rows" and path in scene.boxes:
            yield rectangle(*scene.boxes[path], "line")
        elif list_of(path) == "levels" and int(path[3]) < len(scene.wall.levels):
            level = scene.wall.levels[int(path[3])]
            yield line((0.0, float(level.height)), (float(scene.wall.length), float(level.height)))
        elif path[2:] == ("ridge",):
            yield Polyline(scene.wall.outline.crest, "line")


def _unjudged(result: ItemResult) -> Iterator[Shape]:
    """Grey, for anchors that have no verdict just now."""
    for shape in elevation.anchors(result):
        yield replace(shape, role="incomplete") if isinstance(shape, Dots) else shape
    if result.evaluation.placement is None:
        yield _dots(result, "incomplete", 3.0)


def _halos(scene: Scene) -> Iterator[Shape]:
    """Without one, an amber anchor is lost on a joist."""
    for result in scene.results:
        if list_of(result.path) == "rows" and result.count < elevation.CROWD:
            yield _dots(result, "pass", 3.9)


def _dots(result: ItemResult, role: Role, radius: float) -> Dots:
    x, y = anchors_of(result)
    return Dots(tuple(zip(x.tolist(), y.tolist(), strict=True)), role, radius)


def _anchors(scene: Scene, hover: Target | None) -> Iterator[Shape]:
    document, subject = scene.document, scene.document.item
    if subject and not document.unreadable:
        anchor = subject.worst if document.anchor is None else document.anchor
        # Beside a selected opening, a tributary area would pass for another.
        yield from elevation.singled_out(subject, anchor, with_area=list_of(document.selection) != "openings")
    for result in scene.results:
        yield from _unjudged(result) if document.unreadable or result.problems else elevation.anchors(result)
        if result.problems and result.path in scene.boxes:
            yield rectangle(*scene.boxes[result.path], "zone")
        if isinstance(hover, Pick) and hover.path == result.path and hover.anchor is not None:
            x, y = anchors_of(result)
            yield Dots(((float(x[hover.anchor]), float(y[hover.anchor])),), "load", 5.0, ring=True)


def _paint_sizes(painter: QPainter, scene: Scene, hover: Target | None) -> None:
    """Those of the selection lie over the drawing, each on a patch of its own."""
    colours, view = theme.colours(), scene.view
    accent = Style(colours.accent)
    parts = list(flatten((size.shape for size in scene.part_sizes), scene.scale))
    paint(painter, (part for part in parts if not isinstance(part, Label)), view, accent)
    lit = [scene.tags[int(path[3])].name for path in scene.selected if list_of(path) == "levels"]
    if isinstance(hover, Size | RowOffer):
        lit.append(label_of(hover.shape, view) if isinstance(hover, Size) else hover.label)
    labels = dict.fromkeys((*(part for part in parts if isinstance(part, Label)), *lit))
    painter.setPen(Qt.PenStyle.NoPen)
    for label in labels:
        painter.setBrush(QColor(colours.wash if label in lit else colours.canvas))
        painter.drawRoundedRect(text_box(label, view).adjusted(-2, -1, 2, 1), 3, 3)
    paint(painter, labels, view, accent)
