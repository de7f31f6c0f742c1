"""Asks where the job is, then for a building or a wall in a few figures, with a sketch that follows."""

from itertools import pairwise

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QGridLayout, QVBoxLayout, QWidget

from app.engine.building.stability import Stability
from app.engine.building.wall import Wall
from app.engine.calc import VERDICT_WORDS
from app.engine.demand.method import LoadMethod
from app.engine.demand.table import METHODS
from app.engine.drawing.shapes import Drawing, Label
from app.engine.forms.editing import Changes, edited
from app.engine.forms.fields import Spec
from app.engine.forms.inputs import doubts
from app.engine.forms.model import PLACEHOLDERS, Data
from app.engine.forms.placeholders import placeholders_in
from app.engine.forms.problems import InputError
from app.engine.paths import Path
from app.engine.project.checker import check_project
from app.engine.project.edits import edit_project, unused_name
from app.engine.project.new_building import NewBuilding
from app.engine.project.project import Project, TitleBlock
from app.engine.project.regions import REGIONS, region_of
from app.engine.project.result import Result
from app.engine.project.rounding import rounded
from app.engine.records import replace
from app.engine.views.elevation import elevation
from app.engine.views.plan import plan
from app.ui.kit import theme
from app.ui.kit.painting import View, paint
from app.ui.shell.new_project.form import Editor, Form

_Button = QDialogButtonBox.StandardButton
_HEADINGS = {"walls": "Shape", "material": "Masonry", "run": "Floors and roof"}  # each over the fields from this one
_HEIGHT = "building_height"
_TARGET = replace(Stability.specs()["target"], label="Target, in %NBS")


class _Sketch(QWidget):
    drawings: tuple[Drawing, ...] = ()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.colours().canvas))
            for place, drawing in enumerate(self.drawings):
                height = self.height() / len(self.drawings)
                area = QRectF(0, place * height, self.width(), height).adjusted(10, 10, -10, -10)
                paint(painter, drawing.shapes, View.fitting(drawing.shapes, area))


def _bare_plan(result: Result) -> Drawing:
    """Without verdicts: the sketch has no anchors."""
    verdicts = tuple(VERDICT_WORDS.values())
    shapes = plan(result, coloured=False).shapes
    return Drawing("Plan", tuple(s for s in shapes if not (isinstance(s, Label) and s.text.startswith(verdicts))))


def _sized_for(project: Project) -> str:
    """The region whose usual sizes are round in the project's units."""
    key = project.project.region
    return key if key and REGIONS[key].units == project.units else "United States" if project.units == "US" else "other"


def _added(project: Project, data: Data, shared: Data) -> Changes:
    """The walls and any building of `data`, with the `shared` load and stability."""
    building: Changes = {("building",): data["building"] | shared} if "building" in data else {}
    walls = (wall | {"name": unused_name(wall["name"], project.walls)} for wall in data["walls"])
    places = enumerate(walls, len(project.walls))
    return {**building, **{("walls", index): wall if building else wall | shared for index, wall in places}}


def _building_forms() -> list[Form]:
    groups: dict[str, dict[str, Spec]] = {}
    for key, spec in NewBuilding.specs().items():
        if key == "region":
            continue
        groups.setdefault(_HEADINGS.get(key) or next(reversed(groups)), {})[key] = spec
    forms = [Form(heading) for heading in groups]
    for form, specs in zip(forms, groups.values(), strict=True):
        form.ask(specs)
    return forms


class NewProjectDialog(QDialog):
    """`changes` are to `project`. One that is new takes its region too, and may start with no walls."""

    def __init__(self, parent: QWidget | None, project: Project, is_new: bool) -> None:
        super().__init__(parent)
        self.setWindowTitle("New project" if is_new else "Add walls")
        self._project, self._is_new = project, is_new
        self._is_ready = self._has_no_walls = False
        self._job, self._parts = Form("The job"), _building_forms()
        self._method, self._figures, self._target = Form("Load"), Form(""), Form("")
        self._forms = (self._job, *self._parts, self._method, self._figures, self._target)
        self._job.ask({key: replace(TitleBlock.specs()[key], blank="") for key in ("region", "title")})
        self._job.offer({"region": project.project.region})
        self._target.ask({"target": _TARGET})
        self._target.offer({"target": 100})
        self._case: Data = {}
        self.sketch, self.message = _Sketch(minimumWidth=340), theme.label(wrap=True)
        self._buttons = QDialogButtonBox(_Button.Ok | _Button.Cancel)
        self._buttons.button(_Button.Ok).setText("Create")
        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)
        if is_new:
            empty = self._buttons.addButton("Start with no walls", QDialogButtonBox.ButtonRole.ResetRole)
            empty.setAutoDefault(False)
            empty.clicked.connect(self._start_empty)
        self._lay_out()
        for form in self._forms:
            form.changed.connect(self._changed)
        self._changed("region")
        self.fields["region" if is_new else "length"].setFocus()

    @property
    def fields(self) -> dict[str, Editor]:
        return {key: editor for form in self._forms for key, editor in form.editors.items()}

    @property
    def changes(self) -> Changes | None:
        if self._has_no_walls:
            return self._start()[1]
        return self._made(for_sketch=False)[0] if self._is_ready else None

    def _lay_out(self) -> None:
        grid = QGridLayout(self)
        grid.setHorizontalSpacing(20)
        for place, forms in enumerate((self._forms[:3], self._forms[3:])):
            column = QVBoxLayout()
            column.setSpacing(0)
            for form in forms:
                column.addWidget(form)
            column.addStretch()
            grid.addLayout(column, 0, place, 2, 1)
        grid.addWidget(self.sketch, 0, 2)
        grid.addWidget(self.message, 1, 2)
        grid.addWidget(self._buttons, 2, 0, 1, 3)
        grid.setRowStretch(0, 1)
        grid.setColumnStretch(2, 1)
        self._job.setVisible(self._is_new)
        self.resize(1120, 590)

    def _start(self) -> tuple[Project, Changes]:
        """The project in its region, and the changes that put it there."""
        job = self._job.typed("SI") if self._is_new else {}
        block = REGIONS[job["region"]].title_block | job if "region" in job else job
        changes: Changes = {("project", key): value for key, value in block.items()}
        return edit_project(self._project, changes), changes

    def _start_empty(self) -> None:
        self._has_no_walls = True
        self.accept()

    def _changed(self, key: str) -> None:
        try:
            if key in ("region", "method"):
                self._offer(key)
            self._draw()
            wrong, reason = None, ""
        except InputError as error:
            path, reason = error.problems[0]
            wrong = next((part for part in reversed(path) if part in self.fields), None)
            self.sketch.drawings = ()
        name = "".join(form.mark_wrong(wrong) for form in self._forms)
        self._is_ready = not reason
        if reason:
            theme.remark(self.message, f"{name}: {reason}" if name else reason, "error")
        elif self._is_new and "region" not in self._job.typed("SI"):
            self._is_ready = False
            theme.remark(self.message, "First choose where the job is. That sets its units and its codes.", "caution")
        self._buttons.button(_Button.Ok).setEnabled(self._is_ready)
        self.sketch.update()

    def _offer(self, changed: str) -> None:
        project = self._start()[0]
        region = region_of(project.project.region, project.units)
        if changed == "region":
            usual = NewBuilding.usual(_sized_for(project))
            defaults = {key: spec.default for key, spec in NewBuilding.specs().items() if key not in usual}
            usual = defaults | usual | ({"walls": 1} if project.walls else {})
            for form in self._parts:
                form.offer(usual)
            methods = region.load_methods() if project.project.region else list(METHODS)
            self._method.ask({"method": Spec("choice", "Method", choices={key: METHODS[key].label for key in methods})})
            self._method.offer({"method": methods[0]})
        method = self._method.typed("SI")["method"]
        kind: type[LoadMethod] = Wall.specs()["load"].model_class(method)
        self._case = {
            "method": method,
            **rounded(kind, kind.starter_on(project.site, project.project.region), project.units),
        }
        asked = (key for key in self._case if key not in ("method", PLACEHOLDERS))
        screening = (
            {"sd1": project.site.specs()["sd1"]} if kind.stability == "slenderness" and not project.walls else {}
        )
        self._figures.ask({**{key: replace(kind.specs()[key], blank="") for key in asked}, **screening})
        self._figures.offer(self._case)
        self._target.setVisible(kind.stability == "rocking")
        editors: list[QWidget] = [*self.fields.values(), self._buttons.button(_Button.Ok)]
        for before, after in pairwise(editors):
            self.setTabOrder(before, after)

    def _building(self, project: Project) -> NewBuilding:
        typed = {key: value for form in self._parts for key, value in form.typed(project.units).items()}
        examples = {key: value for form in self._parts for key, value in form.examples(project.units).items()}
        new = NewBuilding.model_validate(
            {"region": _sized_for(project), **typed, **examples, PLACEHOLDERS: list(examples)}
        )
        for form in self._parts:
            for key in form.editors:
                form.show_only(key, new.applies(key) and not (key == "walls" and project.building))
        return new

    def _load(self, project: Project, new: NewBuilding) -> tuple[Data, Changes]:
        """The load case, and the figures that go to the site of a project that has no other walls."""
        units = project.units
        if _HEIGHT in self._figures.editors:
            kind = Wall.specs()["load"].model_class(self._case["method"])
            self._figures.offer(self._case | {_HEIGHT: new.height_for(kind)})
            self._figures.show_only(_HEIGHT, new.walls == 1)  # a plan gives it
        typed, examples = self._figures.typed(units), self._figures.examples(units)
        if new.walls > 1:
            typed.pop(_HEIGHT, None)
            examples.pop(_HEIGHT, None)
        of_site = () if project.walls else [key for key in typed if key in project.site.specs()]
        site: dict[Path, object] = {("site", key): typed.pop(key) for key in of_site}
        marks = {PLACEHOLDERS: list(examples)} if examples else {}
        return {"method": self._case["method"], **typed, **examples, **marks}, site

    def _made(self, for_sketch: bool) -> tuple[Changes, NewBuilding]:
        project, changes = self._start()
        new = self._building(project)
        case, site = self._load(project, new)
        target = {} if self._target.isHidden() else {"stability": self._target.typed(project.units)}
        data = (edited(new, {("anchored",): False}) if for_sketch else new).project()
        return {**changes, **site, **_added(project, data, {"load": case, **target})}, new

    def _draw(self) -> None:
        changes, new = self._made(for_sketch=True)
        project = edit_project(self._project, changes)
        added = project.model_copy(update={"walls": project.walls[len(self._project.walls) :], "connections": ()})
        result = check_project(added)
        front = result.walls[0]
        self.sketch.drawings = (
            *([_bare_plan(result)] if new.walls > 1 else []),
            elevation(front.wall, (), project.units),
        )
        questions = (question for model in (new, project.site) for question in doubts(model, project.units))
        doubt = result.problems[0].message if result.problems else next(questions, "")
        rest = "What is left empty is filled with an example, and nothing passes on it until you type or confirm it. "
        words = (rest if any(placeholders_in(added)) else "") + "All of this can be changed later."
        theme.remark(self.message, doubt or words, "caution" if doubt else "muted")


def ask_for_walls(parent: QWidget, project: Project, is_new: bool) -> Changes | None:
    dialog = NewProjectDialog(parent, project, is_new)
    changes = dialog.changes if dialog.exec() else None
    dialog.deleteLater()
    return changes
