"""From a slider step to the finished repaint, in the real window, against a repaint of it with nothing changed."""

import gc
import sys
from statistics import median
from time import sleep

from PySide6.QtCore import QPoint
from PySide6.QtGui import QCursor

from app.ui.shell.start import application
from app.ui.shell.window import MainWindow
from tests.benchmarks.harness import megabytes, percentile_95, timed
from tests.benchmarks.projects import corner_shop, many_walls, wall_of_ties


def showing(project):
    app, window = application(), MainWindow()
    window.resize(1366, 720)
    window.show()
    window.document.load(project)
    for _ in range(1000):
        app.processEvents()
        sleep(0.01)
        if window.variable.sweep and window.windowHandle().isExposed():
            QCursor.setPos(window.variable.slider.mapToGlobal(QPoint(5, 5)))  # where a drag has it
            return app, window
    raise TimeoutError("The window did not come up")


def in_steps(app, window, steps):
    """The 95th percentiles of a step and of a bare repaint, which are timed in turn."""
    slider = window.variable.slider
    middle = slider.value()
    slider.setSliderDown(True)

    def step(number):
        before = window.document.project
        slider.setValue(middle + abs(number % 20 - 10) - 5)
        app.processEvents()
        app.processEvents()  # the plot asks for its repaint in the first round
        app.sync()  # waits until the X server has the pixels
        assert window.document.project is not before

    def bare():
        window.repaint()
        app.sync()

    times = [(timed(lambda number=number: step(number)), timed(bare)) for number in range(steps)]
    window.document.cancel()
    slider.setSliderDown(False)
    return [percentile_95(each) for each in zip(*times, strict=True)]


def close(window):
    window.document.undo_stack.setClean()
    window.close()
    window.deleteLater()


def measure():
    figures = {}
    for name, project in (("walls", many_walls(200, alike=False)), ("shop", corner_shop()), ("ties", wall_of_ties())):
        app, window = showing(project)
        rounds = [in_steps(app, window, 100) for _ in range(3)]
        figures[name], figures[f"{name}, bare"] = map(median, zip(*rounds, strict=True))
        if name == "walls" and sys.platform == "linux":
            gc.collect()
            figures["memory"] = megabytes()
            in_steps(app, window, 600)
            gc.collect()
            figures["memory after"] = megabytes()
        close(window)
    return figures
