"""The project as a tree, with a verdict beside each wall and item."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QEvent, QItemSelectionModel, QSignalBlocker, Qt, QTimer
from PySide6.QtGui import QBrush, QColor
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from app.engine.building.parts import Level
from app.engine.calc import VERDICT_WORDS, Verdict
from app.engine.layout.outline import Rect
from app.engine.paths import Path
from app.engine.project.item_result import ItemResult
from app.engine.project.wall_result import WallResult
from app.engine.units.display import show, show_utilisation
from app.engine.units.kinds import SPAN, Units
from app.engine.views.nbs import nbs_text, score_text
from app.ui.kit.document import Document
from app.ui.kit.messages import try_edit
from app.ui.kit.theme import colours, icon, tip, verdict_colour, verdict_icon

_FEW_WALLS = 2
_FIGURE = 42  # pixels
_ADD_ROW = QItemSelectionModel.SelectionFlag.Select | QItemSelectionModel.SelectionFlag.Rows


class Node(NamedTuple):
    path: Path  # a list's own path for a heading, which selects the wall
    text: str
    picture: str
    verdict: Verdict | None = None
    figure: str = ""
    children: tuple["Node", ...] = ()


class _Entry(QTreeWidgetItem):
    node: Node | None = None


def _levels(owner: Path, levels: Sequence[Level]) -> tuple[Node, ...]:
    return tuple(Node((*owner, "levels", n), level.name, "minus") for n, level in enumerate(levels))


@lru_cache(maxsize=1)  # of the wall that is being edited
def _openings(owner: Path, openings: Sequence[Rect], units: Units) -> tuple[Node, ...]:
    sizes = (f"{show(o.right - o.left, SPAN, units)} × {show(o.top - o.bottom, SPAN, units)}" for o in openings)
    return tuple(Node((*owner, "openings", n), f"{n + 1}: {size}", "square") for n, size in enumerate(sizes))


class ProjectTree(QTreeWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._walls: dict[Path, tuple[WallResult, Node]] = {}
        self._mode: object = None  # what every node depends on
        self._top: list[Node] = []
        self._entries: dict[Path, _Entry] = {}
        self.setObjectName("project")
        self.setAccessibleName("Project")
        self.setHeaderHidden(True)
        self.setColumnCount(2)
        self.setIndentation(12)
        self.setUniformRowHeights(True)
        self.setMinimumWidth(170)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.header().resizeSection(1, _FIGURE)
        self.setEditTriggers(QTreeWidget.EditTrigger.NoEditTriggers)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        self.itemSelectionChanged.connect(self._picked)
        self.itemChanged.connect(self._renamed)
        self.itemDoubleClicked.connect(self.rename)
        document.changed.connect(self._refresh)
        document.replaced.connect(self._start_afresh)

    def entry(self, path: Path) -> QTreeWidgetItem:
        return self._entries[path]

    def rename(self) -> None:
        entry = self._entries.get(self._document.selection)
        if entry and entry.flags() & Qt.ItemFlag.ItemIsEditable:
            self.setFocus()
            self.editItem(entry, 0)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and getattr(self, "_entries", None):
            for entry in self._entries.values():
                entry.node = None
            self._top = []
            self._refresh()

    def _start_afresh(self) -> None:
        with QSignalBlocker(self):
            self.clear()
        self._top, self._entries = [], {}
        self.setColumnWidth(1, _FIGURE)

    def _judged(self, part: ItemResult | WallResult, children: tuple[Node, ...] = ()) -> Node:
        if self._document.unreadable:
            return Node(part.path, part.name, "", "incomplete", "–", children)
        governing = part.governing if isinstance(part, ItemResult) else None
        score = score_text(part) if governing and governing.check.id == "rocking" else ""
        return Node(part.path, part.name, "", part.verdict, score or show_utilisation(part.utilisation), children)

    def _wall(self, result: WallResult) -> Node:
        if (known := self._walls.get(result.path)) and known[0] is result:
            return known[1]
        wall, path, units = result.wall, result.path, self._document.units
        children = list(map(self._judged, result.items))
        panels = tuple(map(self._judged, result.panels))
        for key, picture, nodes in (
            ("panels", "wall", panels),
            ("levels", "rows", _levels(path, wall.levels)),
            ("openings", "squares-four", _openings(path, wall.outline.openings, units)),
        ):
            if nodes:
                children.append(Node((*path, key), key.capitalize(), picture, children=nodes))
        self._walls[path] = result, self._judged(result, tuple(children))
        return self._walls[path][1]

    def _refresh(self) -> None:
        document = self._document
        if (mode := (bool(document.unreadable), document.units)) != self._mode:
            self._mode, self._walls = mode, {}
        result = document.result
        nodes = [Node(("project",), "Title block", "identification-card"), Node(("site",), "Site", "map-pin")]
        if building := document.project.building:
            rating, levels = None if document.unreadable else result.rating, _levels(("building",), building.levels)
            nodes.append(
                Node(("building",), "Building", "buildings", None, nbs_text(rating.score if rating else None), levels)
            )
        nodes += map(self._wall, result.walls)
        nodes += map(self._judged, result.connections)
        shown, self._top = self._top, nodes
        with QSignalBlocker(self):
            self._show(self.invisibleRootItem(), nodes, shown)
            if set(self._chosen()) != set(document.selected):
                self.clearSelection()
                for entry in filter(None, map(self._entries.get, document.selected)):
                    self.setCurrentItem(entry, 0, _ADD_ROW)

    def _show(self, parent: QTreeWidgetItem, nodes: Sequence[Node], shown: Sequence[Node] = ()) -> None:
        while parent.childCount() > len(nodes):
            if surplus := parent.takeChild(len(nodes)):
                self._drop(surplus)
        for place, node in enumerate(nodes):
            if place < len(shown) and (shown[place] is node or shown[place] == node):
                continue
            entry = parent.child(place)
            if not isinstance(entry, _Entry):
                entry = _Entry(parent)
            if entry.node is not node and entry.node != node:
                self._dress(entry, node)

    def _drop(self, entry: QTreeWidgetItem) -> None:
        for child in entry.takeChildren():
            self._drop(child)
        self._unlist(entry)

    def _unlist(self, entry: QTreeWidgetItem) -> None:
        if isinstance(entry, _Entry) and entry.node and self._entries.get(entry.node.path) is entry:
            del self._entries[entry.node.path]

    def _dress(self, entry: _Entry, node: Node) -> None:
        is_new = entry.node is None or entry.node.path != node.path or not entry.node.children
        is_same_part = entry.node is not None and entry.node[:4] == node[:4]
        figure, children = (entry.node.figure, entry.node.children) if entry.node else (None, ())
        self._unlist(entry)
        entry.node, self._entries[node.path] = node, entry
        if node.figure != figure:
            entry.setText(1, node.figure)
            if (needed := self.fontMetrics().horizontalAdvance(node.figure) + 12) > self.columnWidth(1):
                self.setColumnWidth(1, needed)
        if not is_same_part:
            self._style(entry, node)
        self._show(entry, node.children, children)
        if is_new:
            entry.setExpanded(self._starts_open(node.path))

    def _style(self, entry: _Entry, node: Node) -> None:
        entry.setText(0, node.text)
        entry.setTextAlignment(1, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        entry.setIcon(0, verdict_icon(node.verdict) if node.verdict else icon(node.picture, colours().muted))
        entry.setForeground(1, QBrush(QColor(verdict_colour(node.verdict) if node.verdict else colours().muted)))
        entry.setToolTip(0, tip(f"{node.text}: {VERDICT_WORDS[node.verdict]}" if node.verdict else node.text))
        entry.setFlags(entry.flags() & ~Qt.ItemFlag.ItemIsEditable)
        if isinstance(node.path[-1], int) and node.path[-2] not in ("openings", "panels"):
            entry.setFlags(entry.flags() | Qt.ItemFlag.ItemIsEditable)

    def _starts_open(self, path: Path) -> bool:
        """Of many walls, only the one in view: the verdicts of all must be in sight."""
        project = self._document.project
        if path[0] != "walls":
            return True
        if len(path) == 2:
            return len(project.walls) <= _FEW_WALLS or path == self._document.wall_path
        return path[-1] == "panels" or (path[-1] == "levels" and project.walls[int(path[1])].plan is None)

    def _chosen(self) -> list[Path]:
        """The current one last. A heading stands for what holds it."""
        entries = sorted(self.selectedItems(), key=lambda entry: entry is self.currentItem())
        paths = (entry.node.path for entry in entries if isinstance(entry, _Entry) and entry.node)
        return [path[:-1] if len(path) > 1 and isinstance(path[-1], str) else path for path in paths]

    def _picked(self) -> None:
        """Of a run of entries, only those of the last one's kind: the rows, or the walls."""
        if chosen := self._chosen():
            kind = chosen[-1][::2]
            self._document.select_all([path for path in chosen if path[::2] == kind])
            if len(chosen) == 1 and (entry := self.currentItem()) and entry.parent() is None:
                entry.setExpanded(True)
        QTimer.singleShot(0, self, self._refresh)  # Qt is still in the middle of selecting

    def _renamed(self, entry: QTreeWidgetItem) -> None:
        if isinstance(entry, _Entry) and (node := entry.node) and entry.text(0) != node.text:
            name = entry.text(0).strip()
            with QSignalBlocker(self):
                entry.setText(0, node.text)
            try_edit(self, self._document, self._document.entered({(*node.path, "name"): name}), "Rename")
