"""Starts the window."""

import sys
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QEvent, QTimer
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication

from app import __version__
from app.engine.resources import resource
from app.ui.kit.garbage import collect_between_events
from app.ui.kit.messages import tell
from app.ui.kit.settings import recent_files, remembered
from app.ui.kit.theme import apply_theme
from app.ui.shell.crash import install_crash_handler
from app.ui.shell.recovery import offer_recovery
from app.ui.shell.window import MainWindow

FIRST_EXAMPLE = resource("examples", "two-storey-shop.pattress")


def application() -> QApplication:
    made = QApplication.instance()
    if not isinstance(made, QApplication):
        made = (_MacApplication if sys.platform == "darwin" else QApplication)(sys.argv[:1])
        collect_between_events(made)
    made.setApplicationName("Pattress")
    made.setApplicationVersion(__version__)
    made.setDesktopFileName("pattress")
    made.setWindowIcon(QIcon(str(resource("icons", "pattress.png"))))
    apply_theme(made, remembered("theme", "system"))
    made.styleHints().colorSchemeChanged.connect(lambda: apply_theme(made, remembered("theme", "system")))
    return made


class _MacApplication(QApplication):
    """The Finder passes a double-clicked file as an event, not as an argument."""

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent):
            for window in self.topLevelWidgets():
                if isinstance(window, MainWindow):
                    window.files.open(Path(event.file()))
        return super().event(event)


def open_first(window: MainWindow, file: Path | None, others: Sequence[Path] = ()) -> None:
    """Shows recovered work, or `file`, or the last project, or the worked example."""
    if recovered := offer_recovery(window):
        window.document.load(recovered.project, recovered.path, recovered.text, unsaved=True)
        if file and file.absolute() != recovered.path:
            window.statusBar().showMessage(f"The recovered work is shown. {file.name} was not opened.")
    elif not (file and window.files.open(file)):
        last = next(iter(recent_files()), None) if file is None else None
        if not (last and last.is_file() and window.files.open(last)):
            window.files.open(FIRST_EXAMPLE)
    if others:
        names = ", ".join(other.name for other in others)
        tell(window, "A window holds one project.", f"Not opened: {names}. Start Pattress again for each.")


def run(file: Path | None, others: Sequence[Path] = ()) -> int:
    running, window = application(), MainWindow(is_opening=True)
    install_crash_handler(window)
    window.show_to_fit()
    QTimer.singleShot(0, lambda: open_first(window, file, others))  # within the loop, so that an error is survived
    return running.exec()
