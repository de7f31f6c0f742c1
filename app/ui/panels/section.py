"""One model in a panel: its fields under a heading, then a section for each model within it."""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from itertools import pairwise, takewhile

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLayout, QToolButton, QVBoxLayout, QWidget

from app.engine.forms.editing import at, at_as
from app.engine.forms.fields import Spec
from app.engine.forms.model import Model
from app.engine.paths import Path
from app.engine.project.starters import new_part
from app.engine.views.load_readout import load_readout
from app.engine.views.site_page import presets_for
from app.ui.kit.document import Document
from app.ui.kit.messages import try_edit
from app.ui.kit.theme import icon, label, styled, tip, tool_button
from app.ui.panels.boxes import level_names
from app.ui.panels.presets import PresetMenu
from app.ui.panels.rows import FieldRow
from app.ui.panels.sharing import SharingButton, building_path


def is_nested(spec: Spec) -> bool:
    return spec.form in ("group", "variant", "many") and not spec.editor


def structure(model: Model, leave_out: Collection[str] = ()) -> tuple[object, ...]:
    """Widgets are built anew only when this changes."""
    parts: list[object] = [type(model)]
    for key, spec in model.specs().items():
        if is_nested(spec) and key not in leave_out:
            value = getattr(model, key)
            parts.append(tuple(map(structure, value if isinstance(value, tuple) else filter(None, [value]))))
    return tuple(parts)


def _is_default(model: Model, key: str) -> bool:
    """A group that is there with all its defaults."""
    return model.specs()[key].form == "group" and key not in model.model_fields_set


def _link_button(text: str, picture: str) -> QToolButton:
    return tool_button(picture, text, look="fold")


@dataclass
class _Part:
    key: str
    folds: bool
    widget: QWidget | None = None
    make: Callable[[], QWidget] | None = None  # what is folded away is made only once it is wanted


def _focusable(layout: QLayout | None) -> Iterator[QWidget]:
    """In the order in which they stand."""
    for item in filter(None, map(layout.itemAt, range(layout.count()))) if layout else ():
        if (widget := item.widget()) and widget.focusPolicy() & Qt.FocusPolicy.TabFocus:
            yield widget
        else:
            yield from _focusable(widget.layout() if widget else item.layout())


class Section(QWidget):
    def __init__(
        self,
        parent: QWidget,  # from the first: to be given one later restyles every widget within it
        document: Document,
        path: Path,
        heading: str,
        unfolded: set[type],
        family: Spec | None = None,
        removable: bool = False,
        leave_out: Collection[str] = (),
        specs: Mapping[str, Spec] | None = None,  # in place of the model's own
    ) -> None:
        super().__init__(parent)
        self.document, self.path, self._unfolded = document, path, unfolded
        model = at_as(document.resolved, path, Model)
        self._parts: list[_Part] = []
        self._last: tuple[object, ...] = ()
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(4)
        self.sharing: SharingButton | None = None
        self._add_heading(model, heading, family is not None, removable)
        specs = {key: spec for key, spec in (specs or model.specs()).items() if key not in leave_out}
        plain = {key: spec for key, spec in specs.items() if not is_nested(spec)}
        absent = [key for key, spec in specs.items() if is_nested(spec) and spec.rare and not getattr(model, key)]
        untouched = [key for key, spec in specs.items() if spec.rare and key not in absent and _is_default(model, key)]
        self._fold = _link_button("More", "caret-right")
        self._fold.clicked.connect(self._toggle)
        self._readout = label(look="muted", wrap=True) if family and family.tag == "method" else None
        rows = {key: partial(FieldRow, self, document, (*path, key), spec, family) for key, spec in plain.items()}
        for key in (key for key, spec in plain.items() if not spec.rare):
            self._add(key, rows[key]())
        self._folding_from = self._layout.count()
        makers: dict[str, Callable[[], QWidget]] = {
            **{key: rows[key] for key, spec in plain.items() if spec.rare},
            **{key: partial(self._adder, key, specs[key]) for key in absent},
            **{
                key: partial(Section, self, document, (*path, key), specs[key].label, unfolded, specs[key])
                for key in untouched
            },
        }
        for key, make in makers.items():
            self._parts.append(_Part(key, folds=True, make=make))
            if key in model.model_fields_set or type(model) in unfolded:
                self._make(self._parts[-1])
        self._layout.addWidget(self._fold)
        if self._readout:
            self._layout.addWidget(self._readout)
        for key, spec in specs.items():
            if is_nested(spec) and key not in (*absent, *untouched):
                for widget in self._nested(model, key, spec):
                    self._add(key, widget)

    def rows(self) -> Iterator[FieldRow]:
        for widget in (part.widget for part in self._parts):
            if isinstance(widget, FieldRow):
                yield widget
            elif isinstance(widget, Section):
                yield from widget.rows()

    def nearest(self, path: Path) -> QWidget | None:
        """Brings into sight the editor of a field; or the button that adds what would hold it; or a group's first."""
        found, within = None, path[len(self.path) :]
        for part in (part for part in self._parts if within[:1] == (part.key,)):
            is_hidden = part.widget is None or part.widget.isHidden()
            if is_hidden and type(at(self.document.resolved, self.path)) not in self._unfolded:
                self._toggle()
            if not isinstance(widget := part.widget, Section):
                return found or (widget.editor if isinstance(widget, FieldRow) else widget)
            if path[: len(widget.path)] == widget.path:
                return widget.nearest(path) or widget.first_editor()
            found = found or widget.first_editor()
        return found

    def first_editor(self) -> QWidget | None:
        return next((row.editor for row in self.rows() if not row.isHidden()), None)

    def refresh(self, problems: Mapping[Path, str]) -> None:
        document = self.document
        model = at_as(document.resolved, self.path, Model)
        is_open = type(model) in self._unfolded
        others = [at(document.resolved, path) for path in document.alike(self.path)[1:]]
        state = (document.units, document.unreadable, problems, is_open, others)
        before = self._last[0] if self._last[1:] == state else None
        unchanged, self._last = before is model, (model, *state)
        if not unchanged:
            folded = self._fold_away(model, problems, is_open)
            self._fold.setVisible(folded > 0)
            if (words := "Less" if is_open else f"{folded} more") != self._fold.text():  # an icon costs a new layout
                self._fold.setText(words)
                self._fold.setAccessibleName(words)
                self._fold.setIcon(icon("caret-down" if is_open else "caret-right"))
        for widget in (part.widget for part in self._parts):
            if isinstance(widget, Section):
                widget.refresh(problems)
            elif isinstance(widget, FieldRow) and not (before and widget.shows(model)):
                widget.refresh(model, problems.get(widget.path, ""))
        if self.sharing:
            self.sharing.refresh()
        if self._readout:
            lines = () if document.unreadable else self._read_out()
            self._readout.setText("\n".join(lines))
            self._readout.setVisible(bool(lines))

    def _fold_away(self, model: Model, problems: Mapping[Path, str], is_open: bool) -> int:
        """Returns how many can be. A rare field that has a value, or a fault, is never out of sight."""
        folded, has_grown, focus = 0, False, self.window().focusWidget() or self
        for part in self._parts:
            path = (*self.path, part.key)
            at_fault = path in problems or path in self.document.unreadable
            hidable = part.folds and part.key not in model.model_fields_set and not at_fault
            applies = model.applies(part.key) or at_fault
            folded += hidable and applies
            if part.widget is None and applies and (is_open or not hidable):
                self._make(part)
                has_grown = True
            if part.widget:
                part.widget.setVisible(applies and (is_open or not hidable or part.widget.isAncestorOf(focus)))
        if has_grown:
            self._mend_tab_order()
        return folded

    def _make(self, part: _Part) -> None:
        assert part.make is not None
        before = takewhile(lambda other: other is not part, self._parts)
        part.widget = part.make()
        place = self._folding_from + sum(other.folds and other.widget is not None for other in before)
        self._layout.insertWidget(place, part.widget)

    def _mend_tab_order(self) -> None:
        if isinstance(outer := self.parentWidget(), Section):
            outer._mend_tab_order()
        else:
            for first, second in pairwise(_focusable(self._layout)):
                self.setTabOrder(first, second)

    def _read_out(self) -> list[str]:
        """The building's load is read out for the first wall that takes it."""
        result = self.document.result
        taking = (wall for wall in result.walls if ("load",) in wall.wall.siting.shared)
        wall = result.wall(self.path) or next(taking, None)
        return load_readout(result.project, wall.wall, int(self.path[-1]), (*wall.items, *wall.panels)) if wall else []

    def _add(self, key: str, widget: QWidget) -> None:
        self._parts.append(_Part(key, folds=False, widget=widget))
        self._layout.addWidget(widget)

    def _add_heading(self, model: Model, heading: str, nested: bool, removable: bool) -> None:
        if nested:
            self._layout.addSpacing(4)
            self._layout.addWidget(styled(QFrame(), "rule"))
        line = QHBoxLayout()
        line.addWidget(label(heading, "heading" if nested else "title"), 1)
        if self.path[-1] == 0 and nested and building_path(self.document, self.path[:-1]):
            self.sharing = SharingButton(self.document, self.path[:-1], worded=True)
            self._layout.addWidget(self.sharing)
        if model.library or presets_for(self.document.project, model):
            presets = _link_button("Library" if model.library else "Presets", "books")
            presets.setMenu(PresetMenu(self.document, self.path, presets))
            presets.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
            line.addWidget(presets)
        if removable:
            words = f"Remove {heading.lower()}"
            remove = tool_button("trash", words=words)
            remove.clicked.connect(lambda: self._remove(words))
            line.addWidget(remove)
        self._layout.addLayout(line)

    def _nested(self, model: Model, key: str, spec: Spec) -> Iterator[QWidget]:
        value, path = getattr(model, key), (*self.path, key)
        if isinstance(value, Model):
            yield Section(self, self.document, path, spec.label, self._unfolded, spec, removable=spec.default is None)
            return
        for index, entry in enumerate(value or ()):
            heading = f"{entry.noun} {index + 1}" if len(value) > 1 else entry.noun
            removable = len(value) > 1 or not (spec.is_required or key == "leaves")
            yield Section(self, self.document, (*path, index), heading, self._unfolded, spec, removable)
        yield self._adder(key, spec)

    def _adder(self, key: str, spec: Spec) -> QToolButton:
        noun = spec.model_class(next(iter(spec.variants), "")).noun if spec.form == "many" else spec.label
        button = _link_button(f"Add {noun.lower()}", "plus")
        button.setToolTip(tip(spec.help))
        button.clicked.connect(lambda: self._add_entry((*self.path, key), spec, button.text()))
        return button

    def _add_entry(self, path: Path, spec: Spec, words: str) -> None:
        """To each selected part that has room for one."""
        document, changes = self.document, dict[Path, object]()
        for place in document.alike(path):
            present, data = at(document.resolved, place), new_part(document.resolved, place, spec)
            if path[-1] == "steps" and isinstance(present, tuple):
                free = (name for name in level_names(document) if name not in {step.above for step in present})
                data["above"] = next(free, data["above"])
            if isinstance(present, tuple):
                changes[*place, len(present)] = data
            elif present is None:
                changes[place] = data
        try_edit(self, document, document.entered(changes), words)

    def _remove(self, words: str) -> None:
        document = self.document
        present = (place for place in document.alike(self.path) if at(document.resolved, place) is not None)
        try_edit(self, document, document.entered(dict.fromkeys(present)), words)

    def _toggle(self) -> None:
        self._unfolded ^= {type(at(self.document.resolved, self.path))}
        problems = self._last[3]
        assert isinstance(problems, Mapping)
        self.refresh(problems)
