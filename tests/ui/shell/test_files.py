"""The window never loses work."""

import shutil

import pytest
from PySide6.QtCore import QLocale, QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QFileDialog

from app.files.project_file import read_project_file
from app.ui.kit.settings import recent_files
from app.ui.shell.window import MainWindow
from tests.support import BOWTIE, ROW, example_path


@pytest.fixture
def saved(window, tmp_path):
    """A user's file with a comment in it, open in the window and then edited."""
    path = tmp_path / "côté nord.pattress"
    path.write_text("# Surveyed in May\n" + example_path(BOWTIE).read_text(encoding="utf-8"), encoding="utf-8")
    assert window.files.open(path)
    window.document.edit({(*ROW, "spacing"): "0.5 m"}, "Change spacing")
    return path


def choose(monkeypatch, path):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(path), ""))


def spacing_in(path):
    return read_project_file(path).project.walls[0].rows[0].spacing.text


def test_saving_keeps_comments_and_what_was_typed(window, saved):
    window.commands["save"].trigger()
    assert (spacing_in(saved), window.isWindowModified(), recent_files()) == ("0.5 m", False, [saved.resolve()])
    assert saved.read_text(encoding="utf-8").startswith("# Surveyed in May")


def test_an_example_is_saved_elsewhere(bowtie, tmp_path, monkeypatch):
    choose(monkeypatch, tmp_path / "mine")
    bowtie.commands["save"].trigger()
    assert bowtie.document.path == tmp_path / "mine.pattress"


@pytest.mark.parametrize(
    ("button", "opened", "on_disk"), [("Cancel", False, "600 mm"), ("Discard", True, "600 mm"), ("Save", True, "0.5 m")]
)
def test_changes_are_not_discarded_unasked(window, saved, answer, button, opened, on_disk):
    answer(button)
    assert (window.files.open(example_path(BOWTIE)), spacing_in(saved)) == (opened, on_disk)


def test_closing_can_be_cancelled(window, saved, answer):
    answer("Cancel")
    assert not window.close()
    assert window.isVisible()


@pytest.mark.parametrize(("button", "on_disk"), [("Cancel", "450 mm"), ("Overwrite", "0.5 m")])
def test_a_file_that_changed_on_disk_is_not_overwritten_unasked(window, saved, answer, button, on_disk):
    saved.write_text(saved.read_text(encoding="utf-8").replace('"600 mm"', '"450 mm"'), encoding="utf-8")
    answer(button)
    window.commands["save"].trigger()
    assert spacing_in(saved) == on_disk


def test_a_failed_save_says_so_and_keeps_the_work(window, saved, answer, monkeypatch):
    choose(monkeypatch, saved.parent / "absent" / "x.pattress")
    window.commands["save_as"].trigger()
    assert "was not saved" in answer.shown[0]
    assert (window.document.path, window.isWindowModified()) == (saved, True)


def test_a_broken_file_leaves_the_open_project(bowtie, answer, tmp_path):
    (broken := tmp_path / "b.pattress").write_text("format = 1\n[[walls]]\nnme = '<b>'\n")
    assert not bowtie.files.open(broken)
    assert 'Did you mean "name"' in answer.shown[0]
    assert bowtie.checks.verdict.text == "PASS  0.906"


def test_a_dropped_file_opens(window, tmp_path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(shutil.copy(example_path(BOWTIE), tmp_path)))])
    window.dropEvent(
        QDropEvent(QPointF(), Qt.DropAction.CopyAction, data, Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier)
    )
    assert window.document.path.parent == tmp_path


def test_the_firm_and_the_layout_are_remembered(qtbot, bowtie):
    bowtie.document.edit({("project", "firm"): "A & B", ("project", "job"): "17"}, "Change firm")
    bowtie.document.undo_stack.setClean()
    bowtie.tree.parentWidget().setSizes([300, 700, 360])
    tree_width = bowtie.tree.parentWidget().sizes()[0]
    bowtie.close()
    again = MainWindow()
    qtbot.addWidget(again)
    again.resize(bowtie.size())
    again.show()
    assert (again.files.blank().project.firm, again.files.blank().project.job) == ("A & B", "")
    assert again.tree.parentWidget().sizes()[0] == tree_width


@pytest.mark.parametrize(("locale", "line"), [("en_NZ", "A1,1.5 m wall,"), ("de_DE", "A1;1.5 m wall;")])
def test_a_csv_file_is_written_as_the_systems_excel_reads_it(bowtie, tmp_path, monkeypatch, locale, line):
    bowtie.document.edit({("walls", 0, "name"): "1.5 m wall", ("walls", 0, "rows", 0, "spacing"): "601 mm"}, "Edit")
    choose(monkeypatch, tmp_path / "schedule.csv")
    before = QLocale()
    QLocale.setDefault(QLocale(locale))
    try:
        bowtie.files.export(".csv")
    finally:
        QLocale.setDefault(before)
    text = (tmp_path / "schedule.csv").read_text(encoding="utf-8-sig")
    (first,) = (row for row in text.splitlines() if row.startswith(line))
    assert (";300,5;" if locale == "de_DE" else ",300.5,") in first
