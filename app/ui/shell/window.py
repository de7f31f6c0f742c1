"""The main window: lays the panes out, and joins them to one document."""

import sys
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, QSize, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QTabWidget, QTextBrowser, QVBoxLayout, QWidget

from app.engine.assist.offers import can_compare
from app.engine.calc import VERDICT_WORDS
from app.engine.resources import resource
from app.ui.kit.banner import Toast
from app.ui.kit.document import Document
from app.ui.kit.settings import remembered, settings
from app.ui.kit.theme import apply_theme, in_a_sentence, label, running
from app.ui.panels.properties import Properties
from app.ui.results.assist.design_offer import DesignOffer
from app.ui.results.assist.proposals import ProposalList
from app.ui.results.assist.todo import ToDoButton
from app.ui.results.bars import project_verdict
from app.ui.results.check_list import CheckList
from app.ui.results.slider_panel import SliderPanel
from app.ui.results.statements import OldScopeBanner
from app.ui.shell.commands import Command, Menus, Submenu, build_menus, build_toolbar, enlarge_button
from app.ui.shell.edit_commands import EditCommands
from app.ui.shell.file_commands import SUFFIX, FileCommands
from app.ui.shell.panes import Panes
from app.ui.shell.recovery import Autosaver
from app.ui.shell.tree import ProjectTree
from app.ui.tabs.elevation.editor import ElevationEditor
from app.ui.tabs.plan.tab import PlanTab
from app.ui.tabs.section.view import SectionView
from app.ui.tabs.sheet.view import SheetView
from app.ui.tabs.working_view import ScheduleView, WorkingView

if TYPE_CHECKING:
    from app.ui.tabs.plan.editor import PlanEditor

_Key = QKeySequence.StandardKey
_DELETE = "Backspace" if sys.platform == "darwin" else "Del"  # on X11 the standard keys include Ctrl+D
_ON_AN_ENTRY = ("rename", "duplicate", "move_up", "move_down", "delete")
_SIZE = QSize(1500, 900)
_PATIENCE = 50  # ms
_LINGER = 15_000  # ms, of a notice


class MainWindow(QMainWindow):
    def __init__(self, is_opening: bool = False) -> None:
        """If a project `is_opening`, the panes are not first filled for an empty one, unless it keeps them waiting."""
        super().__init__()
        document = self.document = Document(self)
        self.tree, self.tabs = ProjectTree(document), QTabWidget()
        self.plan = PlanTab(document, self.tabs.tabBar())
        self.elevation, self.section = ElevationEditor(document), SectionView(document)
        self.working, self.sheet, self.schedule = WorkingView(document), SheetView(document), ScheduleView(document)
        self.variable, self.design_offer = SliderPanel(document), DesignOffer(document)
        self.checks = CheckList(document, self.design_offer, ProposalList(document))
        self.properties = Properties(document)
        self.files, self.edits = FileCommands(self, document, self.sheet), EditCommands(self, document)
        self.autosaver = Autosaver(document, self)
        self.overall, self._was_connection = label(), False
        self.old_scope, self.dropped = OldScopeBanner(document), Toast("Undo", self._undo_drop, self.tabs)
        self.to_do = ToDoButton(document)
        self._lay_out()
        self._make_commands()
        self.checks.check_chosen.connect(self._show_working)
        self.checks.problem_chosen.connect(self._go_to)
        self.to_do.field_chosen.connect(self.properties.reveal)
        self.design_offer.taken.connect(self.commands["design"].trigger)
        self.to_do.design_asked.connect(self.commands["design"].trigger)
        self.edits.wall_added.connect(self._show_elevation)
        self.elevation.wall_asked.connect(self.edits.add_wall)
        self.plan.building_asked.connect(self.edits.add_wall)
        self.plan.gathering_asked.connect(self.edits.gather)
        self.plan.wall_opened.connect(self._show_elevation)
        for drawing in (self.plan, self.elevation):
            drawing.hint.connect(self.statusBar().showMessage)
            drawing.room_asked.connect(self.commands["enlarge"].trigger)
        self.tabs.currentChanged.connect(self.statusBar().clearMessage)  # their hints
        document.notice.connect(lambda text: self.statusBar().showMessage(text, _LINGER))
        document.aftermath.connect(self.dropped.say)
        document.undo_stack.indexChanged.connect(self.dropped.hide)
        document.replaced.connect(self.dropped.hide)
        self.autosaver.failed.connect(self.statusBar().showMessage)
        document.changed.connect(self._refresh)
        document.undo_stack.indexChanged.connect(self._refresh)
        document.undo_stack.cleanChanged.connect(self._refresh)
        self.setAcceptDrops(True)
        if is_opening:
            QTimer.singleShot(_PATIENCE, self, self._fill_panes)
        else:
            document.changed.emit()

    def _fill_panes(self) -> None:
        if not self.windowTitle():
            self.document.changed.emit()

    def _lay_out(self) -> None:
        views = (self.plan, self.elevation, self.section, self.working, self.sheet, self.schedule)
        titles = ("Plan", "Elevation", "Section", "Working", "Calc sheet", "Schedule")
        for view, title in zip(views, titles, strict=True):
            self.tabs.addTab(view, title)
        self.tabs.setCurrentWidget(self.elevation)
        self.setCentralWidget(centre := QWidget())
        self._panes = Panes(centre, self.tree, self.tabs, self.variable, self.checks, self.properties)
        column = QVBoxLayout(centre)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.old_scope)
        column.addWidget(self._panes.whole, 1)
        self.statusBar().addPermanentWidget(self.overall)
        self.statusBar().addPermanentWidget(self.to_do)
        self.statusBar().setSizeGripEnabled(False)
        self.resize(self.screen().availableSize().boundedTo(_SIZE))
        if isinstance(geometry := settings().value("layout/window"), QByteArray):
            self.restoreGeometry(geometry)
        self._panes.restore()

    def _make_commands(self) -> None:
        self.commands, menus = build_menus(self, self._menus(), self.settle)
        actions = self.commands
        actions["redo"].setShortcuts(list(dict.fromkeys([*actions["redo"].shortcuts(), QKeySequence("Ctrl+Y")])))
        actions["delete"].setAutoRepeat(False)  # what is selected next is the whole wall
        actions.get(remembered("theme"), actions["system"]).setChecked(True)
        build_toolbar(self, actions, menus["&Add"])
        self.tabs.setCornerWidget(enlarge_button(actions["enlarge"]))
        context = QMenu(self)
        context.addMenu(menus["&Add"])
        context.addSeparator()
        context.addActions([actions[id] for id in _ON_AN_ENTRY])
        self.tree.customContextMenuRequested.connect(lambda at: context.popup(self.tree.viewport().mapToGlobal(at)))

    def _menus(self) -> Menus:
        files, edits, stack = self.files, self.edits, self.document.undo_stack
        tabs = [self.tabs.tabText(place) for place in range(self.tabs.count())]
        return {
            "&File": [
                Command("new", "&New…", self.new_project, _Key.New, "file-plus"),
                Command("open", "&Open…", files.open, _Key.Open, "folder-open"),
                Submenu("Open &recent", files.fill_recent),
                Command("examples", "&Examples…", self.show_gallery, "", "squares-four"),
                None,
                Command("save", "&Save", files.save, _Key.Save, "floppy-disk"),
                Command("save_as", "Save &as…", files.save_as, "Ctrl+Shift+S"),
                None,
                Command("export_pdf", "Export P&DF…", partial(files.export, ".pdf"), "Ctrl+E", "file-pdf"),
                Command("export_schedule", "Export sc&hedule…", partial(files.export, ".xlsx", ".csv"), "", "table"),
                Command("export_dxf", "Export dra&wing…", partial(files.export, ".dxf"), "", "ruler"),
                Command("export_record", "Export test re&cord…", partial(files.export, ".xlsx", test_record=True)),
                Command("import_record", "&Import test record…", files.import_record),
                Command("print", "&Print…", files.print, _Key.Print, "printer"),
                None,
                Command("quit", "&Quit", self.close, "Ctrl+Q"),
            ],
            "&Edit": [
                Command("undo", "&Undo", stack.undo, _Key.Undo, "arrow-counter-clockwise"),
                Command("redo", "&Redo", stack.redo, _Key.Redo, "arrow-clockwise"),
                None,
                Command("copy", "&Copy", self.copy, _Key.Copy),
                Command("paste", "&Paste", self.elevation.paste, _Key.Paste),
                Command("select_all", "Select &all", self.select_all, _Key.SelectAll),
                None,
                Command("rename", "Re&name", self.tree.rename, "F2"),
                Command("duplicate", "Dup&licate", partial(self.on_selection, "duplicate"), "Ctrl+D", "copy"),
                Command("delete", "&Delete", partial(self.on_selection, "delete"), _DELETE, "trash"),
                Command("move_up", "&Move up", partial(edits.move, -1), "Ctrl+Up"),
                Command("move_down", "Move d&own", partial(edits.move, 1), "Ctrl+Down"),
            ],
            "&Add": edits.fill_add_menu,
            "&Design": [
                Command("design", "Design &building…", edits.design, "Ctrl+B", "sparkle"),
                Command("to_do", "&To do", self.to_do.open_list, "Ctrl+T", "clipboard-text"),
                None,
                Command("compare", "&Compare anchors…", edits.compare, "Ctrl+K", "scales"),
                Command(
                    "recommend_all", "Use &recommended spacing for all", edits.recommend_all, "Ctrl+R", "magic-wand"
                ),
                None,
                Command("gather", "&Gather loose walls into a building…", edits.gather, "", "buildings"),
            ],
            "&View": [
                *(Command(text, text, partial(self.show_tab, n), f"Ctrl+{n + 1}") for n, text in enumerate(tabs)),
                Command("next_pane", "&Next pane", self.focus_next_pane, "F6"),
                Command("enlarge", "&Enlarge", self.enlarge, "F11", "arrows-out-line-vertical", "room"),
                Command("fit", "&Fit the drawing", lambda: self._drawing.fit(), "Ctrl+0"),
                None,
                *(
                    Command(units, f"&{units} units", partial(edits.set_units, units), group="units")
                    for units in ("SI", "US")
                ),
                None,
                Command("system", "Follow the s&ystem's colours", partial(self.set_theme, "system"), group="theme"),
                Command("light", "&Light", partial(self.set_theme, "light"), group="theme"),
                Command("dark", "&Dark", partial(self.set_theme, "dark"), group="theme"),
            ],
            "&Help": [
                Command("manual", "&Manual", self.show_manual, "F1", "book-open"),
                Command("verify", "&Verification…", self.show_verification, "", "check-square-offset"),
                Command("about", "&About Pattress", self.show_about),
            ],
        }

    def show_to_fit(self) -> None:
        """On a small screen the title bar would push the status bar off it."""
        if self.frameGeometry().height() + 40 > self.screen().availableSize().height():
            self.showMaximized()
        else:
            self.show()

    def settle(self) -> None:
        """Before a command: what is being typed becomes an edit, and a drag ends where it is."""
        if settle := getattr(self.focusWidget(), "settle", None):
            settle()
        self.document.commit("Change")

    @property
    def _drawing(self) -> "PlanEditor | ElevationEditor":
        return self.plan.editor if self.plan.editor and self.plan.isVisible() else self.elevation

    def on_selection(self, command: str) -> None:
        """A drawing that has the focus acts on what is selected in it."""
        focus = self.focusWidget()
        getattr(self._drawing if focus and self._drawing.isAncestorOf(focus) else self.edits, command)()

    def copy(self) -> None:
        """Text that cannot be edited leaves its keys to the menu."""
        focus = self.focusWidget()
        (focus if isinstance(focus, QTextBrowser) else self.elevation).copy()

    def select_all(self) -> None:
        focus = self.focusWidget()
        (focus.selectAll if isinstance(focus, QTextBrowser) else self._drawing.select_all)()

    def enlarge(self) -> None:
        if (focus := self.focusWidget()) and self._panes.results.isAncestorOf(focus):
            self.tabs.setFocus()  # Qt would pass it on to the item's name, selected and ready to be typed over
        self._panes.results.setHidden(self.commands["enlarge"].isChecked())
        self._drawing.fit()

    def new_project(self) -> None:
        if self.files.new():
            self._show_elevation()

    def _show_elevation(self) -> None:
        self.tabs.setCurrentWidget(self.elevation)
        self.elevation.setFocus()

    def show_tab(self, place: int) -> None:
        self.tabs.setCurrentIndex(place)
        self.tabs.tabBar().setFocus()

    def focus_next_pane(self) -> None:
        self._panes.focus_after(self.focusWidget() or self)

    def set_theme(self, choice: str) -> None:
        settings().setValue("theme", choice)
        apply_theme(running(), choice)

    def show_gallery(self) -> None:
        from app.ui.shell.help.gallery import choose_example

        if name := choose_example(self):
            self.files.open(resource("examples", f"{name}{SUFFIX}"))

    def show_manual(self) -> None:
        from app.ui.shell.help.manual import Manual

        manual = self.findChild(Manual) or Manual(self)
        manual.show()
        manual.raise_()
        manual.activateWindow()

    def show_verification(self) -> None:
        from app.ui.shell.help.verification import show_verification

        show_verification(self)

    def show_about(self) -> None:
        from app.ui.shell.help.about import show_about

        show_about(self)

    def _undo_drop(self) -> None:
        self.document.cancel()
        self.document.undo_stack.undo()

    def _go_to(self, path: tuple[str | int, ...]) -> None:
        """A wall's lists have no field: what they lack is drawn."""
        self.properties.reveal(path)
        if path[0] == "walls" and len(path) == 3 and (tool := self.elevation.tool_for(str(path[2]))):
            self._show_elevation()
            self.elevation.canvas.use(tool)

    def _show_working(self, check: str) -> None:
        self.tabs.setCurrentWidget(self.working)
        self.working.show_check(check)

    def _refresh(self) -> None:
        document, commands, stack = self.document, self.commands, self.document.undo_stack
        name = document.path.name if document.path else f"{document.project.project.title} (not saved)"
        self.setWindowTitle(f"{name.replace('[*]', '')}[*] – Pattress")
        if self.isWindowModified() != document.is_modified:
            self.setWindowModified(document.is_modified)
        for id, possible, text in (
            ("undo", stack.canUndo(), stack.undoText()),
            ("redo", stack.canRedo(), stack.redoText()),
        ):
            commands[id].setEnabled(possible)
            commands[id].setText(f"&{id.capitalize()} {in_a_sentence(text)}".strip())
        commands[document.units].setChecked(True)
        for id in _ON_AN_ENTRY:
            commands[id].setEnabled(self.edits.has_entry)
        item, result = document.item, document.result
        commands["design"].setEnabled(bool(document.project.walls) and not document.unreadable)
        commands["gather"].setEnabled(any(wall.plan is None for wall in document.project.walls))
        commands["compare"].setEnabled(not document.unreadable and item is not None and can_compare(item))
        verdict = "NOT CHECKED" if document.unreadable else " · ".join(project_verdict(result))
        wall = None if document.unreadable else result.wall(document.selection)
        of_wall = f"{wall.name[:40]}: {VERDICT_WORDS[wall.verdict]}     " if wall else ""
        self.overall.setText(f"{of_wall}Project: {verdict}  " if result.walls or result.connections else "")
        is_connection = document.selection[0] == "connections"  # which has no elevation
        if is_connection != self._was_connection and self.tabs.currentWidget() in (self.elevation, self.section):
            self.tabs.setCurrentWidget(self.section if is_connection else self.elevation)
        self._was_connection = is_connection

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.toLocalFile().lower().endswith(SUFFIX) for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        self.settle()
        files = (url.toLocalFile() for url in event.mimeData().urls())
        self.files.open(Path(next(file for file in files if file.lower().endswith(SUFFIX))))

    def closeEvent(self, event: QCloseEvent) -> None:
        self.settle()
        if not self.files.may_discard():
            event.ignore()
            return
        settings().setValue("layout/window", self.saveGeometry())
        self._panes.save()
        self.autosaver.close()
