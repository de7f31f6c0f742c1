"""Whole processes: to a usable window, and through `pattress check`."""

from tests.benchmarks.harness import in_turn, python
from tests.benchmarks.projects import SHOP
from tests.support import example_path

BARE = """
import os, pyqtgraph
from PySide6.QtWidgets import QApplication
app = QApplication([]); window = pyqtgraph.plot([1, 2]); window.resize(1366, 720)
while not window.windowHandle().isExposed(): app.processEvents()
app.processEvents(); app.sync(); os._exit(0)
"""
# The real command, ended once the example is on screen with its slider ready.
OURS = """
import os
from app.cli import main
from PySide6.QtWidgets import QApplication
def until_usable(app):
    window = next(w for w in app.topLevelWidgets() if w.inherits("QMainWindow"))
    while not (window.windowHandle().isExposed() and window.variable.sweep): app.processEvents()
    app.processEvents(); app.sync(); os._exit(0)
QApplication.exec = until_usable
main([])
"""


def measure():
    python("-c", OURS)  # compiles it
    return in_turn(
        {
            "window": lambda: python("-c", OURS),
            "window, bare": lambda: python("-c", BARE),
            "check": lambda: python("-m", "app", "check", str(example_path(SHOP))),
            "check, imports": lambda: python("-c", "import numpy, pint"),
        },
        7,
    )
