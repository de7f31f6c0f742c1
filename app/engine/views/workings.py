"""An item's working, written out under the headings that its method gives."""

from collections.abc import Iterable, Iterator

from app.engine.assist.advice import Advice, advise
from app.engine.calc import OURS, Entry, Line, Table, Term, Writer, at_most, formula, literal, sqrt, stated
from app.engine.calc.quantities import Force, Length
from app.engine.calc.working import check_line, term_line
from app.engine.forms.inputs import Input
from app.engine.model.outcome import DesignVariable, Outcome
from app.engine.project.check_result import CheckResult
from app.engine.project.item_result import ItemResult
from app.engine.project.project import Project
from app.engine.records import record, replace
from app.engine.units.display import show
from app.engine.units.kinds import LENGTH, SPAN, Units
from app.engine.units.parse import parse_quantity
from app.engine.views.trail import (
    FURTHER,
    Figure,
    Idle,
    Judgement,
    Mark,
    Stage,
    Tracer,
    Trail,
    beneath,
    design_variable,
    rounded,
)

_FROM_SITE = "From the site data."


@record
class Passage:
    heading: str  # "Step 1 Demand"
    lines: tuple[Line | Table, ...]


@record
class Working:
    title: str  # plain text; empty for the worst anchor's
    passages: tuple[Passage, ...]


@formula("X_max", "Limit: the spacing at which a typical anchor's demand reaches its capacity")
def proportional_limit(X: Length, B_n: Force, T: Force) -> Length:
    return X * B_n / T


@formula("X_max", "Limit: the spacing at which a typical anchor's demand reaches its capacity")
def two_way_limit(X: Length, B_n: Force, T: Force) -> Length:
    return X * sqrt(B_n / T)


def check_working(result: ItemResult, found: CheckResult) -> list[Line | Table]:
    """One check by itself, back to the inputs."""
    return Writer(result.context.units, found.anchor).write([found.check])


def anchor_name(result: ItemResult, anchor: int) -> str:
    placement, units = result.evaluation.placement, result.context.units
    if placement is None:
        return result.name
    x, y = (show(place[anchor], SPAN, units) for place in (placement.x, placement.y))
    return f"Anchor {anchor + 1}, {x} from the left end and {y} up"


def workings(project: Project, result: ItemResult, advice: Advice | None = None) -> tuple[Working, ...]:
    """Those of an item by itself. `advice` is that of its design variable, if the caller has it already."""
    if result.problems:
        return ()
    book = Notebook(project)
    return book.workings(book.tracer.trail(result), advice=advice)


class Notebook:
    """Writes one part after another. What an earlier one worked out is quoted, and what the inputs list is left out."""

    def __init__(self, project: Project) -> None:
        self.tracer = Tracer(project.units)
        self._project = project
        self._given: dict[Figure, str] = {}  # where each was worked out
        self._own: set[Figure] = set()  # those of the part in hand
        self._listed: set[tuple[str, str]] = set()
        self._place = ""

    def shared(self, marks: Iterable[Mark], place: str, inputs: Iterable[Input] = ()) -> Working:
        """Figures that belong to no one part."""
        self._start(place, inputs)
        return Working("", (Passage("", self._lines(marks)),))

    def workings(
        self, trail: Trail, place: str = "", inputs: Iterable[Input] = (), advice: Advice | None = None
    ) -> tuple[Working, ...]:
        """The worst anchor, then whatever else decides the verdict. Later parts will refer to these by `place`."""
        self._start(place, inputs)
        part, (worst, *others) = trail.part, trail.legs
        stages = list(worst.stages)
        if variable := design_variable(part):
            stages = self._closed(stages, trail, variable, advice or advise(self._project, part, variable))
        written = [(stage.title, self._lines(stage.marks)) for stage in stages]
        steps = enumerate(((title, lines) for title, lines in written if lines), 1)
        found = [Working("", tuple(Passage(f"Step {number} {title}", lines) for number, (title, lines) in steps))]
        for leg in others:
            where = [anchor_name(part, leg.anchor)] if leg.anchor != worst.anchor else []
            where += [f"Load case: {leg.case}"] if leg.case != worst.case else []
            title = ". ".join((FURTHER, *where))
            found.append(Working(title, (Passage("", self._lines(leg.marks)),)))
        return tuple(found)

    def _start(self, place: str, inputs: Iterable[Input]) -> None:
        self._place, self._own = place, set()
        self._listed = {(entry.symbol, rounded(entry.figure)) for entry in inputs if entry.figure is not None}

    def _closed(self, stages: list[Stage], trail: Trail, variable: DesignVariable, advice: Advice) -> list[Stage]:
        """With the limit and what is recommended. Last steps that are only words, such as what to order, stay last."""
        marks = self.tracer.marks(_closing(variable, advice, trail.typical, trail.part), 0)
        worked = set(beneath(trail.legs[0].marks, set()))
        limit = marks[0].arguments if marks and isinstance(marks[0], Figure) else ()
        is_alike = worked.issuperset(figure for figure in limit if figure.term.origin != "input")
        closing = Stage(variable.label if is_alike else f"{variable.label} of a typical anchor", tuple(marks))
        if any(stage.title == closing.title for stage in stages):  # the method's own checks follow it
            return [Stage(s.title, closing.marks + s.marks) if s.title == closing.title else s for s in stages]
        end = len(stages)
        while end and all(isinstance(mark, str) for mark in stages[end - 1].marks):
            end -= 1
        return [*stages[:end], closing, *stages[end:]]

    def _lines(self, marks: Iterable[Mark]) -> tuple[Line | Table, ...]:
        lines: list[Line | Table] = []
        for mark in marks:
            if isinstance(mark, Figure):
                lines += self._figures(mark, always=True)
            elif isinstance(mark, Judgement):
                for figure in mark.figures:
                    # The comparison itself shows a limit that is only a figure from a table.
                    if mark.check.is_strength or figure.arguments or figure.term.note:
                        lines += self._figures(figure)
                lines.append(_verdict_line(mark, self._project.units))
            elif isinstance(mark, Idle):
                lines.append(_idle_line(mark))
            else:
                lines.append(Line(note=mark) if isinstance(mark, str) else mark)
        return tuple(lines)

    def _is_unlisted(self, figure: Figure) -> bool:
        """The list of inputs lacks it, or has it under another symbol. With no list, nothing is."""
        if not (self._listed and figure.term.meaning) or figure.standing in self._listed:
            return False
        return all(figure.standing != other.standing for other in self._own)

    def _figures(self, figure: Figure, always: bool = False) -> Iterator[Line]:
        term = figure.term
        if figure in self._own:
            return
        if term.origin == "input" and not (always or self._is_unlisted(figure)):
            for argument in figure.arguments:
                yield from self._figures(argument)
            return
        self._own.add(figure)
        if figure.standing in self._listed and not figure.arguments and term.note in ("", _FROM_SITE):
            return
        if figure in self._given and term.symbol and (figure.arguments or term.note or term.ref):
            line = term_line(replace(term, formula=None), self._project.units, figure.anchor)
            yield replace(line, ref=f"As in {self._given[figure]}", note="")
            return
        self._given.setdefault(figure, self._place)
        for argument in figure.arguments:
            yield from self._figures(argument)
        line = term_line(term, self._project.units, figure.anchor)
        yield replace(line, note="") if term.origin == "missing" else line


def _verdict_line(mark: Judgement, units: Units) -> Line:
    """What to do about it is said on the first page, and is no part of the working."""
    line, check = check_line(mark.check, units, mark.anchor), mark.check
    return replace(line, note=check.finding if line.verdict in ("incomplete", "by_others") else "")


def _idle_line(idle: Idle) -> Line:
    titles = "; ".join(dict.fromkeys(check.title for check in idle.checks))
    moot = " and ".join(dict.fromkeys(check.title.lower() for check in idle.interactions))
    note = f"No demand, so {moot} cannot govern." if moot else "No demand."
    return Line(meaning=literal(titles), note=literal(note), verdict="pass")


def _closing(variable: DesignVariable, advice: Advice, typical: Outcome | None, part: ItemResult) -> Iterator[Entry]:
    kind, label = variable.kind, variable.label
    if advice.limit is not None and not at_most(variable.high, advice.limit):
        yield _limit(Term("X", "", variable.value, kind, origin="input"), advice.limit, typical)
    if advice.recommended is not None:
        module = f" multiple of {show(variable.module, kind, part.context.units)}" if kind.base else ""
        note = f"The {variable.best}{module} that passes{' as set out' if variable.is_spacing else ''}."
        if advice.weakest_link:
            note += f" It is set by “{literal(advice.weakest_link)}”, later on the load path."
        yield stated("", f"{label} recommended", advice.recommended, kind, OURS, note)
        for path, text in variable.also(advice.recommended).items() if variable.also else ():
            if len(path) == 1 and (spec := part.item.specs()[str(path[0])]).form == "quantity":
                yield stated("", f"{spec.label} with it", parse_quantity(str(text), spec.kind), spec.kind, OURS)
    elif part.verdict == "fail":
        yield f"No {label.lower()} passes."


def _limit(provided: Term, limit: float, typical: Outcome | None) -> Term:
    note = "Found by trial, as it is no simple proportion."
    for check in typical.checks if typical else ():
        if check.is_strength and check.demand.kind.base == "N" and check.demand.at(0) > 0:
            for scaling, how in ((proportional_limit, ""), (two_way_limit, " Both spacings grow together.")):
                scaled = scaling(provided, check.capacity, check.demand)
                if abs(scaled.at(0) / limit - 1) < 1e-6:
                    return scaled.called(note=f"{literal(check.title)} governs.{how}")
        elif check.role == "greatest" and abs(check.capacity.at(0) / limit - 1) < 1e-6:
            note = f"{literal(check.title)} governs."
    return stated("X_max", "Limit: the widest spacing at which a typical anchor passes", limit, LENGTH, note=note)
