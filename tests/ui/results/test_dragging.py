"""A step of the slider repaints only part of the window."""

import pytest
from PySide6.QtGui import QCursor
from PySide6.QtWidgets import QApplication, QWidget

from tests.support import example_path


def on_screen(window):
    for _ in range(3):
        QApplication.processEvents()
    return window.screen().grabWindow(window.winId()).toImage()


@pytest.mark.parametrize("name", ["corner-shop", "gable-end", "braced-parapet"])
def test_nothing_stale_is_left_on_screen(window, name):
    assert window.files.open(example_path(name))
    slider = window.variable.slider
    QCursor.setPos(slider.mapToGlobal(slider.rect().center()))
    window.tree.setFocus()
    first, start = on_screen(window), slider.value()
    slider.setSliderDown(True)
    for value in (start + 1, start + 2, start - 3, slider.maximum(), slider.maximum() - 1, slider.minimum()):
        slider.setValue(value)
        stepped = on_screen(window)
        for widget in window.findChildren(QWidget):  # the window's own repaint leaves out the opaque ones
            QWidget.update(widget)
        assert stepped != first
        assert stepped == on_screen(window), value
    slider.setSliderDown(False)
    listed = window.checks.list
    assert all(listed.item(row).text().startswith(bar.text) for row, bar in enumerate(listed.bars))
