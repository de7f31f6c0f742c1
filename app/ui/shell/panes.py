"""The splitters that share the window among its five panes, and their sizes from one run to the next."""

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtWidgets import QSplitter, QWidget

from app.ui.kit.settings import settings


def _splitter(name: str, orientation: Qt.Orientation, parent: QWidget) -> QSplitter:
    splitter = QSplitter(orientation, parent, handleWidth=1, childrenCollapsible=False)
    splitter.setObjectName(name)
    return splitter


def _share(splitter: QSplitter, *panes: tuple[QWidget, int, int]) -> None:
    """Each pane with its size, and its share of any more room."""
    for place, (pane, _, stretch) in enumerate(panes):
        splitter.insertWidget(place, pane)
        splitter.setStretchFactor(place, stretch)
    splitter.setSizes([size for _, size, _ in panes])


class Panes:
    def __init__(
        self, parent: QWidget, tree: QWidget, tabs: QWidget, slider: QWidget, checks: QWidget, properties: QWidget
    ) -> None:
        # From the outside in: each new parent restyles every widget within a pane.
        self.whole = whole = _splitter("across", Qt.Orientation.Horizontal, parent)
        middle = _splitter("middle", Qt.Orientation.Vertical, whole)
        self.results = results = _splitter("results", Qt.Orientation.Horizontal, middle)
        self._splitters, self.in_order = (results, middle, whole), (tree, tabs, slider, checks, properties)
        for pane, splitter in zip(self.in_order, (whole, middle, results, results, whole), strict=True):
            splitter.addWidget(pane)  # in the order that Tab takes
        _share(results, (slider, 492, 3), (checks, 315, 1))
        _share(middle, (tabs, 400, 3), (results, 265, 1))
        _share(whole, (tree, 248, 0), (middle, 807, 3), (properties, 310, 0))

    def restore(self) -> None:
        saved = settings()
        for splitter in self._splitters:
            if isinstance(state := saved.value(f"layout/{splitter.objectName()}"), QByteArray):
                splitter.restoreState(state)

    def save(self) -> None:
        saved = settings()
        for splitter in self._splitters:
            saved.setValue(f"layout/{splitter.objectName()}", splitter.saveState())

    def focus_after(self, focus: QWidget) -> None:
        """Goes to the first place for the keyboard in the next pane that has one."""
        panes = self.in_order
        here = next((place for place, pane in enumerate(panes) if pane is focus or pane.isAncestorOf(focus)), -1)
        for pane in (*panes[here + 1 :], *panes):
            for widget in (pane, *pane.findChildren(QWidget)):
                if widget.focusPolicy() & Qt.FocusPolicy.TabFocus and widget.isVisible() and widget.isEnabled():
                    widget.setFocus(Qt.FocusReason.TabFocusReason)
                    return
