"""Rows and panels that share a working: the worst of them is written out, and the others are figures in a table."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from math import inf, isnan
from typing import NamedTuple

from app.engine.calc import VERDICT_WORDS, Table, literal
from app.engine.calc.working import term_line
from app.engine.project.check_result import SEVERITY
from app.engine.project.item_result import ItemResult
from app.engine.units.display import show, show_utilisation
from app.engine.units.kinds import Units
from app.engine.views.trail import FURTHER, Figure, Idle, Judgement, Leg, Tracer, Trail, beneath

_MOST_NEW = 0.4  # the share of a part's formulas that may be missing from the working which it follows


class Topic(NamedTuple):
    """A line of a table. Its words are marked up."""

    leg: str  # empty for the worst anchor
    meaning: str
    symbol: str
    equation: str = ""
    ref: str = ""
    repeat: int = 0  # among those with the same words


class Facts(NamedTuple):
    """All that a trail holds, in the order in which it is worked."""

    figures: dict[Topic, str]
    remarks: tuple[str, ...]  # marked up
    tables: tuple[Table, ...]

    @property
    def formulas(self) -> frozenset[tuple[str, str]]:
        return frozenset((topic.symbol, topic.equation) for topic in self.figures if topic.equation)


class Follower(NamedTuple):
    parts: list[ItemResult]  # alike in every figure
    facts: Facts
    differing: frozenset[Topic]
    remarks: tuple[str, ...]


@dataclass
class Family:
    lead: Trail
    facts: Facts
    twins: list[ItemResult] = field(default_factory=list)  # alike in every figure
    followers: list[Follower] = field(default_factory=list)

    @property
    def parts(self) -> list[ItemResult]:
        return [self.lead.part, *self.twins, *(part for follower in self.followers for part in follower.parts)]


def topics_of(followers: Sequence[Follower]) -> list[Topic]:
    """Those in which any of them differs from their lead, each after all that it rests on."""
    wanted = frozenset[Topic]().union(*(follower.differing for follower in followers))
    order: list[Topic] = []
    for own in dict.fromkeys(tuple(filter(wanted.__contains__, follower.facts.figures)) for follower in followers):
        place = len(order)
        for topic in reversed(own):
            if topic in order:
                place = min(place, order.index(topic))
            else:
                order.insert(place, topic)
    legs = list(dict.fromkeys(("", *(topic.leg for topic in order))))
    return sorted(order, key=lambda topic: legs.index(topic.leg))


def families(parts: Sequence[ItemResult], tracer: Tracer, tell: Callable[[], None] = lambda: None) -> list[Family]:
    """In the order of their first parts. A standalone connection is alone in its own. `tell` hears of each part."""
    reader, places = _Reader(tracer.units), {part: place for place, part in enumerate(parts)}
    kinds: dict[object, list[Family]] = {}
    alike: dict[object, list[ItemResult]] = {}
    for part in sorted(parts, key=_badness, reverse=True):
        tell()
        trail = tracer.trail(part)
        facts, kind = reader.facts(trail), _kind(part)
        likeness = kind, tuple(facts.figures.items()), facts.remarks, facts.tables
        if likeness in alike:
            alike[likeness].append(part)
        elif family := _nearest(kinds.setdefault(kind, []), facts):
            remarks = tuple(remark for remark in facts.remarks if remark not in family.facts.remarks)
            family.followers.append(Follower([part], facts, _differing(family.facts, facts), remarks))
            alike[likeness] = family.followers[-1].parts
        else:
            kinds[kind].append(Family(trail, facts))
            alike[likeness] = kinds[kind][-1].twins
    found = [family for group in kinds.values() for family in group]
    for family in found:
        family.followers.sort(key=lambda follower: places[follower.parts[0]])
    return sorted(found, key=lambda family: min(map(places.__getitem__, family.parts)))


def _badness(part: ItemResult) -> tuple[int, float]:
    return SEVERITY[part.verdict], -inf if part.utilisation is None else round(part.utilisation, 9)


def _kind(part: ItemResult) -> object:
    if part.context.owner is None:
        return part.path
    anchor = getattr(part.item, "anchor", None)
    return type(part.item), type(anchor) if anchor else getattr(part.item, "is_cantilever", part.outcome.specification)


def _nearest(rivals: Iterable[Family], facts: Facts) -> Family | None:
    own = facts.formulas
    lacking = ((len(own - rival.facts.formulas), rival) for rival in rivals if rival.facts.tables == facts.tables)
    count, family = min(lacking, key=lambda pair: pair[0], default=(0, None))
    return family if count <= _MOST_NEW * len(own) else None


def _differing(lead: Facts, own: Facts) -> frozenset[Topic]:
    """A symbol that stands for several things is given for all of them or none, so that none is mistaken.

    In a later leg a reader might take a figure from the lead's same leg or from the part's own first. Both must do.
    """
    theirs, ours = _by_symbol(lead), _by_symbol(own)

    def is_told(leg: str, symbol: str) -> bool:
        sources = [theirs.get((leg, symbol)), ours.get(("", symbol)) if leg else None]
        known = [lines for lines in sources if lines is not None]
        return bool(known) and all(lines == ours[leg, symbol] for lines in known)

    changed = ((key[0], lines) for key, lines in ours.items() if not is_told(*key))
    return frozenset(topic._replace(leg=leg) for leg, lines in changed for topic, _ in lines)


def _by_symbol(facts: Facts) -> dict[tuple[str, str], list[tuple[Topic, str]]]:
    found: dict[tuple[str, str], list[tuple[Topic, str]]] = {}
    for topic, figure in facts.figures.items():
        line = topic._replace(leg="") if topic.leg else topic, figure
        found.setdefault((topic.leg, topic.symbol or topic.meaning), []).append(line)
    return found


class _Reader:
    def __init__(self, units: Units) -> None:
        self._units = units
        self._read: dict[Figure, tuple[str, str]] = {}  # the equation and the value
        self._equations: dict[object, str] = {}

    def facts(self, trail: Trail) -> Facts:
        figures: dict[Topic, str] = {}
        remarks: list[str] = []
        repeats, worst = Counter[Topic](), trail.legs[0]
        for place, leg in enumerate(trail.legs):
            name = f"{FURTHER}{f' ({place})' * (place > 1)}" if place else ""
            for topic, figure in self._leg(trail.part, leg, name, remarks):
                repeats[topic] += 1
                figures[topic._replace(repeat=repeats[topic]) if repeats[topic] > 1 else topic] = figure
        tables = tuple(mark for mark in worst.marks if isinstance(mark, Table))
        return Facts(figures, tuple(dict.fromkeys(remarks)), tables)

    def _leg(self, part: ItemResult, leg: Leg, name: str, remarks: list[str]) -> Iterator[tuple[Topic, str]]:
        if part.count > 1:
            yield Topic(name, "Anchor", ""), str(leg.anchor + 1)
        if leg.case:
            yield Topic(name, "Load case", ""), leg.case
        seen, given = set[Figure](), set[tuple[str, str]]()
        for mark in leg.marks:
            for figure in beneath([mark], seen):
                term = figure.term
                equation, value = self._figure(figure)
                is_constant = term.symbol[:1].isdigit() and not term.meaning  # its formula shows it
                if not is_constant and (equation or (term.symbol, value) not in given):
                    given.add((term.symbol, value))
                    yield Topic(name, term.meaning, term.symbol, equation, term.ref), value
                if term.origin != "missing":
                    remarks += (f"{term.symbol or term.meaning}: {say}" for say in (term.note, figure.detail) if say)
            if isinstance(mark, Judgement):
                yield _judged(mark, name)
            elif isinstance(mark, Idle):
                yield from ((Topic(name, literal(check.title), ""), "no demand") for check in mark.checks)
            elif isinstance(mark, str):
                remarks.append(mark)

    def _figure(self, figure: Figure) -> tuple[str, str]:
        if figure not in self._read:
            value = "not known" if isnan(figure.value) else show(figure.value, figure.term.kind, self._units)
            self._read[figure] = self._equation(figure) if figure.term.formula else "", value
        return self._read[figure]

    def _equation(self, figure: Figure) -> str:
        """Writing a formula out is slow, and only one that chooses a branch need be written twice."""
        term = figure.term
        key = term.formula, term.note, *(argument.symbol for argument in term.arguments)
        if key in self._equations:
            return self._equations[key]
        line = term_line(term, self._units, figure.anchor)
        if not line.note.removeprefix(term.note).partition("Empirical")[0].strip():
            self._equations[key] = line.equation
        return line.equation


def _judged(mark: Judgement, leg: str) -> tuple[Topic, str]:
    check, verdict = mark.check, mark.verdict
    title = literal(f"{check.title}, {check.where}" if check.where else check.title)
    demand, capacity = check.demand.symbol, check.capacity.symbol
    if check.is_strength:
        ratio = demand if capacity == "1" else f"{demand} / {f'({capacity})' if ' ' in capacity else capacity}"
        words = (show_utilisation(mark.utilisation), "" if verdict == "pass" else VERDICT_WORDS[verdict])
        return Topic(leg, title, "", ratio), " ".join(words).strip("– ")
    rule = {"least": f"{capacity} ≥ {demand}", "greatest": f"{demand} ≤ {capacity}"}.get(check.role, "")
    return Topic(leg, title, "", rule, check.demand.ref or check.capacity.ref), VERDICT_WORDS[verdict]
