"""New, open, save, export and print."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QFileDialog, QMainWindow, QMenu

from app.engine.forms.problems import InputError
from app.engine.project.edits import edit_project
from app.engine.project.project import Project
from app.engine.project.regions import REGIONS
from app.engine.resources import resource
from app.files.atomic import FileError, write_atomically
from app.files.project_file import changed_on_disk, read_project_file, rebased, save_project_file
from app.ui.kit.document import Document
from app.ui.kit.messages import ask, tell
from app.ui.kit.settings import note_recent, recent_files, remembered, settings
from app.ui.kit.tasks import Progress, run_task
from app.ui.kit.theme import menu_text
from app.ui.tabs.sheet.view import SheetView

if TYPE_CHECKING:
    from app.report.sheet.document import Sheet

SUFFIX = ".pattress"
_PROJECTS = f"Pattress projects (*{SUFFIX})"
_KINDS = {".pdf": "Calc sheet", ".xlsx": "Excel workbook", ".csv": "CSV", ".dxf": "DXF drawing"}
_LINGER = 8000  # ms, of a message in the status bar


class FileCommands:
    def __init__(self, window: QMainWindow, document: Document, sheet_view: SheetView) -> None:
        self._window, self._document, self._sheet_view = window, document, sheet_view
        self._known = {"firm": "", "logo": ""}
        document.replaced.connect(self._note_firm)
        document.changed.connect(self._remember_firm)

    def may_discard(self) -> bool:
        if not self._document.is_modified:
            return True
        title = self._document.project.project.title
        answer = ask(self._window, f"Save the changes to “{title}”?", "", ["Save", "Discard"])
        return answer == "Discard" or (answer == "Save" and self.save())

    def blank(self) -> Project:
        """With the firm, the units and the region that were last used."""
        block = {key: value for key in (*self._known, "units") if (value := remembered(key))}
        region = {"region": key} if (key := remembered("region")) in REGIONS else {}
        return Project.model_validate({"project": block | region})

    def new(self) -> bool:
        from app.ui.shell.new_project.dialog import ask_for_walls

        blank = self.blank()
        if not self.may_discard() or (changes := ask_for_walls(self._window, blank, is_new=True)) is None:
            return False
        project = edit_project(blank, changes)
        settings().setValue("region", project.project.region or "")
        self._document.load(project, unsaved=bool(project.walls))
        self._document.select(("walls", 0) if project.walls else ("project",))
        return True

    def open(self, path: Path | None = None) -> bool:
        """A shipped example opens as an unsaved copy."""
        if path is None:
            chosen, _ = QFileDialog.getOpenFileName(self._window, "Open", remembered("folder"), _PROJECTS)
            return bool(chosen) and self.open(Path(chosen))
        if not self.may_discard():
            return False
        try:
            file = read_project_file(path)
        except (FileError, InputError) as error:
            tell(self._window, f"{path.name} cannot be opened.", str(error))
            return False
        if path.resolve().parent == resource("examples").resolve():
            self._document.load(file.project, None, file.text)
        else:
            self._document.load(file.project, path.absolute(), file.text)
            self._document.file = file
            self._used(path)
        return True

    def fill_recent(self, menu: QMenu) -> None:
        menu.clear()
        for path in recent_files():
            menu.addAction(menu_text(f"{path.name}  ({path.parent})"), partial(self.open, path))
        if menu.isEmpty():
            menu.addAction("No files yet").setEnabled(False)

    def save(self) -> bool:
        document = self._document
        if document.path is None:
            return self.save_as()
        if document.file is None or changed_on_disk(document.file):
            text = "Something else has changed it since it was opened here. Overwriting loses those changes."
            answers = ["Save a copy…", "Overwrite"]
            answer = (
                ask(self._window, f"{document.path.name} has changed.", text, answers)
                if document.path.exists()
                else answers[1]
            )
            if answer != "Overwrite":
                return answer is not None and self.save_as()
        return self._save_to(document.path)

    def save_as(self) -> bool:
        path = self._ask_where("Save as", {SUFFIX: "Pattress project"})
        return path is not None and self._save_to(path)

    def _save_to(self, path: Path) -> bool:
        document = self._document
        project = rebased(document.project, document.folder, path.parent) if document.folder else document.project
        try:
            file = save_project_file(path, project, document.text)
        except FileError as error:
            tell(self._window, f"{path.name} was not saved. Your work is still open.", str(error))
            return False
        document.saved(file)
        self._used(path)
        left_out = " The value that cannot be read was not saved." if document.unreadable else ""
        self._window.statusBar().showMessage(f"Saved {path.name}.{left_out}", _LINGER)
        return True

    def export(self, *suffixes: str, test_record: bool = False) -> None:
        kinds, ending = {suffix: _KINDS[suffix] for suffix in suffixes}, " tests" if test_record else ""
        if not self._is_readable() or not (path := self._ask_where("Export", kinds, ending)):
            return
        result, decimal_comma = self._document.result, QLocale().decimalPoint() == ","

        def make(progress: Progress) -> bytes:
            from app.report.exports import exported

            return exported(result, path.suffix, test_record, decimal_comma)

        def write() -> None:
            if suffixes == (".pdf",):
                data = sheet.pdf if (sheet := self._sheet()) else None
            else:
                data = run_task(self._window, "Exporting…", make)
            if data is not None:
                write_atomically(path, data)
                self._window.statusBar().showMessage(f"Exported {path.name}.", _LINGER)

        self._attempt(write, f"{path.name} was not written.")

    def import_record(self) -> None:
        from app.ui.panels.site_tests.record import import_record

        import_record(self._window, self._document)

    def print(self) -> None:
        from app.ui.shell.printing import ask_and_print

        def where() -> Path | None:
            return self._ask_where("Print to PDF", {".pdf": _KINDS[".pdf"]})

        if self._is_readable() and (sheet := self._sheet()):
            self._attempt(lambda: ask_and_print(sheet.pdf, self._window, where), "The sheet was not printed in full.")

    def _sheet(self) -> "Sheet | None":
        sheet = run_task(self._window, "Making the calc sheet…", self._sheet_view.maker())
        if sheet and sheet.warnings:
            tell(self._window, "The sheet is made, but not all of it could be shown.", "\n".join(sheet.warnings))
        return sheet

    def _attempt(self, work: Callable[[], object], failure: str) -> None:
        try:
            work()
        except FileError as error:
            tell(self._window, failure, str(error))

    def _is_readable(self) -> bool:
        if reasons := self._document.unreadable.values():
            tell(self._window, "First correct the value that cannot be read.", "\n".join(reasons))
        return not reasons

    def _ask_where(self, title: str, kinds: dict[str, str], ending: str = "") -> Path | None:
        document = self._document
        stem = "".join(c if c.isalnum() or c in " -_()" else " " for c in document.project.project.title)
        stem = document.path.stem if document.path else " ".join(stem.split())[:80]
        start = (document.folder or Path(remembered("folder", str(Path.home())))) / f"{stem}{ending}{next(iter(kinds))}"
        filters = {f"{words} (*{suffix})": suffix for suffix, words in kinds.items()}
        chosen, used = QFileDialog.getSaveFileName(self._window, title, str(start), ";;".join(filters))
        if not chosen:
            return None
        path = Path(chosen)
        if path.suffix.lower() in kinds:
            return path
        path = path.with_name(
            path.name + filters.get(used, next(iter(kinds)))
        )  # the dialog has not asked about this one
        return path if not path.exists() or ask(self._window, f"Replace {path.name}?", "", ["Replace"]) else None

    def _used(self, path: Path) -> None:
        note_recent(path)
        settings().setValue("folder", str(path.absolute().parent))

    def _note_firm(self) -> None:
        self._known = {key: getattr(self._document.project.project, key) for key in self._known}

    def _remember_firm(self) -> None:
        """When the user edits them, and not when they open another firm's project."""
        document = self._document
        for key, known in () if document.previewing else self._known.items():
            if (value := getattr(document.project.project, key)) != known:
                is_file = key == "logo" and value and document.folder
                settings().setValue(key, str(document.folder / value) if is_file else value)
                self._known[key] = value
