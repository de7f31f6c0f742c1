"""The first page: the verdict, what it rests on, and a line for each wall, item and panel."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence

from reportlab.platypus import Flowable

from app.engine.calc import VERDICT_WORDS, literal
from app.engine.project.item_result import ItemResult
from app.engine.project.wall_result import WallResult, statements_behind
from app.engine.units.display import show_utilisation
from app.engine.views.nbs import nbs_text, verdict_text
from app.engine.views.plan import plan
from app.report.sheet import theme
from app.report.sheet.contents import Contents, Part, counted, deciding_checks, gathered, judged
from app.report.sheet.figures import Sketch
from app.report.sheet.flowables import Bookmark, Judged, SheetNumber, abreast, beside, prose
from app.report.sheet.tables import Column, Command, Content, side_notes, table
from app.report.sheet.text import Text, joined, marked, paragraph, plain, remark

_PLAN = 210.0, 160.0
_LONG_TABLE = 14  # lines
_STATES = {"fail": "failing", "incomplete": "incomplete", "refused": "not checked", "by_others": "by others"}
_OF_ALL = {key: (f"is {word}", f"are {word}") for key, word in _STATES.items()}  # for one, and for several
_OF_ALL |= {"pass": ("passes", "pass"), "fail": ("fails", "fail")}


def front_page(contents: Contents, cut_short: Mapping[str, str], width: float) -> Iterator[Flowable]:
    """`cut_short` holds what the title block had no room for."""
    result, drawing = contents.result, plan(contents.result)
    sketch = Sketch(drawing, *_PLAN) if drawing.shapes else None
    yield Bookmark("summary", "Summary")
    opening = [_banner(contents, width - sketch.width - 14 if sketch else width), *prose(_scope(contents), 5)]
    opening += _lists({"Left to others, or taken on the engineer's word": _statements(contents)})
    cautions = {
        "Not checked": gathered(contents, _refusals(contents)),
        "To settle": gathered(contents, _cures(contents), run_on=True),
        "Warnings": gathered(contents, (said for said in _warnings(contents) if not is_doubtful(said[1]))),
        "To confirm": list(_to_confirm(contents)),
    }
    if sketch or len(contents.numbers) > _LONG_TABLE:  # which could push them off the page
        opening, cautions = opening + _lists(cautions), {}
    yield from beside(opening, sketch, width) if sketch else opening
    if contents.numbers:
        yield _verdicts(contents, width)
    notes = result.project.project.notes.strip()
    lists = {
        "Specification": gathered(contents, ((item, item.outcome.specification) for item in result.items)),
        **cautions,
        "Notes": [plain(notes, theme.BODY)] if notes else [],
        "Title block": [_said(*field) for field in cut_short.items()],
    }
    yield from side_notes(lists, width, 7)


def _lists(lists: Mapping[str, Iterable[Text]]) -> list[Flowable]:
    """Each under its title, in paragraphs that can stand beside the plan."""
    flowables: list[Flowable] = []
    for title, entries in lists.items():
        if paragraphs := [paragraph(entry, hang=8, gap=1) for entry in entries]:
            flowables += *prose(plain(title, theme.SIDE_TITLE), 4), *paragraphs
    return flowables


def _banner(contents: Contents, width: float) -> Flowable:
    result = contents.result
    panels = [panel for wall in result.walls for panel in wall.panels]
    tallies = _tally(result.walls, "wall"), _tally(result.items, "item"), _tally(panels, "panel")
    first = " ".join(filter(None, tallies)) or "There is nothing to check yet."
    second = [] if result.utilisation is None else [f"Highest utilisation {show_utilisation(result.utilisation)}."]
    if rating := result.rating:
        score, where = nbs_text(rating.score), contents.numbers[rating.part]
        second.append(f"Lowest score {score}, at {where} (target {rating.target:g}).")
    verdict = Judged(result.verdict, verdict_text(result), 18)
    words = [paragraph(plain(first, theme.Type(10, bold=True))), *prose(plain(" ".join(second), theme.BODY), 0)]
    if width - verdict.width < 240:
        banner = abreast([[verdict, *words]], [width])
    else:
        banner = abreast([verdict, words], [verdict.width + 24, width - verdict.width - 24])
    whole = (0, 0), (-1, -1)
    padding = [(f"{side}PADDING", *whole, 6) for side in ("LEFT", "RIGHT", "TOP", "BOTTOM")]
    banner.setStyle(
        [*padding, ("VALIGN", *whole, "MIDDLE"), ("BACKGROUND", *whole, theme.VERDICT_TINTS[result.verdict])]
    )
    return banner


def _tally(parts: Sequence[Part], noun: str) -> str:
    counts = Counter("refused" if part.problems else part.verdict for part in parts)
    if len(counts) == 1:
        (state,) = counts
        return f"{counted(len(parts), noun)} {_OF_ALL[state][len(parts) > 1]}."
    others = ", ".join(f"{counts[key]:,} {word}" for key, word in _STATES.items() if counts[key])
    return f"{counted(len(parts), noun)}: {others}." if parts else ""


def _scope(contents: Contents) -> Text:
    result = contents.result
    subject = VERDICT_WORDS["pass"] if result.verdict == "pass" else "This calculation"
    if any(wall.wall.must_stand for wall in result.walls):
        beyond = "The floors and roof as diaphragms, and the walls in their own plane, are not checked."
        return _said(f"{subject} stops at the floor", beyond)
    beyond = "What they hold, and the structure beyond them, are not checked."
    return _said(f"{subject} stops at the anchors", beyond) if contents.parts else []


def _statements(contents: Contents) -> Iterator[Text]:
    """Each once, with the walls that it is about and what could be told all the same."""
    about: dict[tuple[str, str], dict[str, list[Part]]] = {}
    for part in contents.wholes:
        if isinstance(part, WallResult):
            statements = (*part.statements, *part.declarations)
        else:
            statements = statements_behind((*part.checks, *part.wall_needs))
        for _, subject, reason, finding in statements:
            about.setdefault((subject, reason), {}).setdefault(finding, []).append(part)
    is_one = len(contents.wholes) == 1
    for (subject, reason), findings in about.items():
        where = "" if is_one else f" ({contents.listed(part for parts in findings.values() for part in parts)})"
        told = [
            remark(f"{contents.listed(parts)}: " * (len(findings) > 1) + finding, theme.QUIET)
            for finding, parts in findings.items()
            if finding
        ]
        stop = "" if reason.rstrip()[-1:] in ".!?" else "."
        said = plain(subject, theme.STRONG) + plain(f"{where}: {reason}{stop}", theme.BODY)
        yield joined([said, *told], plain(" ", theme.BODY))


def _verdicts(contents: Contents, width: float) -> Flowable:
    scores = {part: part.nbs for part in contents.parts}
    is_rated = any(score is not None for score in scores.values())

    def score(part: Part) -> str:
        own = [part] if isinstance(part, ItemResult) else [*part.items, *part.panels]
        return nbs_text(min((found for one in own if (found := scores[one]) is not None), default=None))

    def line(part: Part, number: str) -> list[Content]:
        figures = [show_utilisation(part.utilisation), *[score(part)] * is_rated]
        sheet = SheetNumber(contents.chapters[part]) if part in contents.chapters else ""
        deciding = deciding_checks(part)
        return [
            number,
            part.name,
            deciding if "." in number else plain(deciding, theme.CELL),
            *figures,
            judged(part),
            sheet,
        ]

    columns = Column.of("No.", "Name", "Governing check", "Utilisation>", *["Score>"] * is_rated, "Verdict", "Sheet>")
    wholes = [n for n, number in enumerate(contents.numbers.values()) if "." not in number]
    rules: list[Command] = [("LINEABOVE", (0, n + 1), (-1, n + 1), 0.5, theme.RULE) for n in wholes[1:]]
    return table(columns, [line(*entry) for entry in contents.numbers.items()], width, 8, wholes, rules)


def _said(subject: str, words: str) -> Text:
    return plain(f"{subject}. " if subject else "", theme.STRONG) + plain(words, theme.BODY)


def _refusals(contents: Contents) -> Iterator[tuple[Part, str]]:
    of_walls = set(contents.result.wall_problems)
    for part in contents.numbers:
        own = part.problems if isinstance(part, WallResult) else (p for p in part.problems if p not in of_walls)
        yield from ((part, problem.message) for problem in own)


def _cures(contents: Contents) -> Iterator[tuple[Part, str]]:
    for part in contents.numbers:
        open_ = (found for found in part.checks if found.is_open and found.check.id != "placeholders")  # to confirm
        cures = list(dict.fromkeys(found.advice for found in open_ if found.advice))
        yield from ((part, cure) for cure in cures if sum(cure.rstrip(".") in other for other in cures) == 1)


def _warnings(contents: Contents) -> Iterator[tuple[Part, str]]:
    return ((part, words) for part in contents.numbers for words in part.warnings)


def _to_confirm(contents: Contents) -> Iterator[Text]:
    listed = [*contents.site_inputs, *(entry for entries in contents.inputs.values() for entry in entries)]
    for subject, chosen in (
        ("Only examples, and not this job's own", [entry for entry in listed if entry.is_example]),
        ("† Defaults that no source at hand confirms", [e for e in listed if e.confirm and e.is_default]),
    ):
        groups: dict[str, dict[str, None]] = {}
        for entry in chosen:
            groups.setdefault(entry.group, {})[f"{entry.label} = {literal(entry.value)}"] = None
        if figures := " ".join(f"{literal(group)}: {'; '.join(own)}." for group, own in groups.items()):
            yield _said(subject, "") + marked(figures, theme.BODY)
    assumed = ((part, words) for part in contents.parts for words in part.assumptions)
    yield from gathered(contents, (said for said in (*_warnings(contents), *assumed) if is_doubtful(said[1])))


def is_doubtful(words: str) -> bool:
    return "confirm" in words.lower()
