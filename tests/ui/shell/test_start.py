from app.ui.shell import file_commands, start
from app.ui.shell.window import MainWindow


def test_files_dropped_on_the_program_that_are_not_opened_are_named(window, tmp_path, monkeypatch):
    told = []
    for module in (start, file_commands):
        monkeypatch.setattr(module, "tell", lambda parent, *words: told.append(" ".join(words)))
    start.open_first(window, tmp_path / "absent.pattress", [tmp_path / "second.pattress"])
    assert ["absent.pattress cannot be opened" in told[0], "Not opened: second.pattress" in told[1]] == [True, True]


def test_a_window_whose_project_keeps_it_waiting_fills_its_panes(qtbot):
    waiting = MainWindow(is_opening=True)
    assert not waiting.windowTitle()
    qtbot.waitUntil(lambda: waiting.checks.verdict.text == "Nothing to check")
    waiting.close()
    waiting.deleteLater()
