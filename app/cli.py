"""The `pattress` command. Qt is loaded only for the window."""

import argparse
import errno
import gc
import glob
import json
import os
import sys
from collections.abc import Callable, Sequence
from itertools import chain, groupby
from pathlib import Path

from app import __version__, api
from app.api import FileError, InputError
from app.engine.views.nbs import verdict_text
from app.engine.views.summary import summary
from app.engine.views.verdict_table import HEADINGS, remarks, verdict_rows
from app.files.project_file import ProjectFile, rebased, save_project_file

PASSED, NOT_PASSED, BAD_INPUT = 0, 1, 2
_MOST_LINES = 8  # of one file's errors


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="pattress",
        usage="pattress [FILE] | pattress COMMAND ... | pattress --smoke OUT.pdf",
        description="Designs anchors for old masonry walls. With no command, it opens the window.",
        epilog="Exit codes: 0 done, or all pass; 1 not all pass; 2 bad input.",
    )
    parser.add_argument("--version", action="version", version=f"Pattress {__version__}")
    parser.add_argument("--smoke", type=Path, metavar="OUT.pdf", help="open the window, move the slider, print, exit")
    commands = parser.add_subparsers(dest="command", title="commands", prog="pattress", metavar="")
    check = commands.add_parser("check", help="a table of verdicts")
    check.add_argument("files", nargs="+", type=_matching, metavar="FILE")
    check.add_argument("--json", action="store_true", help="one object a line, unrounded, in N, mm and MPa")
    report = commands.add_parser("report", help="write the calc sheet")
    report.add_argument("--summary", action="store_true", help="leave out the working")
    export = commands.add_parser("export", help="write the schedule (.xlsx, .csv) or the drawing (.dxf)")
    compare = commands.add_parser("compare", help="every suitable product, side by side")
    design = commands.add_parser("design", help="add and size the anchors that the building lacks")
    design.add_argument("--maker", action="append", default=[], metavar="SYSTEM", help="use only these, such as cintec")
    design.add_argument("--no-plates", action="append", default=[], metavar="WALL", help="a street front, by its name")
    design.add_argument("--no-pipes", action="store_true", help="core no storey for pipe anchors")
    export.add_argument("--test-record", action="store_true", help="write a blank record of proof tests (.xlsx)")
    tests = commands.add_parser("tests", help="what is read from a record of pull tests, and what is left out")
    tests.add_argument("--json", action="store_true", help="one object, with loads in N")
    tests.add_argument("--table", default="", help="the worksheet to read, by its name or number")
    tests.add_argument("--column", action="append", default=[], help="a column of loads, by its heading or number")
    tests.add_argument("--unit", default="", help="of the loads, where a cell has none")
    tests.add_argument("--ram-area", default="", metavar="AREA", help='for gauge pressures, such as "2.76 in2"')
    tests.add_argument("--purpose", default="", choices=("failure", "proof"), help="what the tests were")
    tests.add_argument("--decimal", default="", choices=(".", ","), metavar="MARK", help="a point or a comma")
    for command in (report, export, compare, design, tests):
        command.add_argument("file", type=Path, metavar="FILE")
    for command in (report, export, design):
        command.add_argument("-o", "--output", type=Path, required=True, metavar="OUT")
    commands.add_parser("verify", help="recompute the published examples")
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if arguments is None else arguments)
    has_console = sys.stderr is not None
    _prepare_streams()
    if not has_console and words and words[0] not in _COMMANDS and not words[0].startswith("-"):
        return _open_window(*map(Path, words))  # files dropped on the program: only the window can say what is wrong
    if len(words) == 1 and words[0] not in _COMMANDS and not words[0].startswith("-"):
        return _window(Path(words[0]))
    options = _parser().parse_args(words)
    if options.command is None:
        return _window(None, options.smoke)
    try:
        code = _COMMANDS[options.command](options)
        sys.stdout.flush()
    except (FileError, InputError) as error:
        return _refuse(options.file, error)
    except OSError as error:
        if error.errno not in (errno.EPIPE, errno.EINVAL) or error.filename:
            raise
        # The reader, such as `head`, has had enough. Windows calls that an invalid argument.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return NOT_PASSED
    return code


def _prepare_streams() -> None:
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # the window's program on Windows
            setattr(sys, name, Path(os.devnull).open("w", encoding="utf-8", errors="replace"))  # noqa: SIM115
        elif reconfigure := getattr(stream, "reconfigure", None):
            # Windows would give a pipe or a file a code page with no Greek. A console may lack a name's letters.
            keep = stream.isatty() or "PYTHONIOENCODING" in os.environ
            reconfigure(encoding=None if keep else "utf-8", errors="backslashreplace")


def _matching(word: str) -> list[Path]:
    """Windows' shells leave `*` and `?` to the program. A bracket is only part of a name."""
    is_pattern = ("*" in word or "?" in word) and not os.path.lexists(word)
    found = glob.glob(word.replace("[", "[[]")) if is_pattern else []  # noqa: PTH207
    return [Path(name) for name in sorted(found) or [word]]


def _refuse(file: Path, error: object) -> int:
    lines = str(error).splitlines()
    more = [f"…and {len(lines) - _MOST_LINES} more."] if len(lines) > _MOST_LINES else []
    for line in lines[:_MOST_LINES] + more:
        print(f"{file}: {line}", file=sys.stderr)
    return BAD_INPUT


def _window(file: Path | None, smoke: Path | None = None) -> int:
    if file and not file.exists():
        return _refuse(file, f"There is no such file or command. The commands are: {', '.join(_COMMANDS)}.")
    if sys.platform == "linux" and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        print("pattress: There is no display for the window. `pattress check` and `report` need none.", file=sys.stderr)
        return BAD_INPUT
    if smoke:
        gc.disable()
        from app.ui.shell.smoke import smoke as run_smoke

        return run_smoke(smoke)
    return _open_window(file)


def _open_window(file: Path | None, *others: Path) -> int:
    gc.disable()  # the window collects for itself, once it is up
    from app.ui.shell.start import run

    return run(file, others)


def _print_table(rows: Sequence[Sequence[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("  " + "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())


def _check(options: argparse.Namespace) -> int:
    gc.set_threshold(100_000)  # results are many small objects that stay: searching them took a fifth of the time
    worst = PASSED
    for file in chain.from_iterable(options.files):
        try:
            result = api.checked(api.open_project(file))
        except (FileError, InputError) as error:
            worst = _refuse(file, error)
            continue
        worst = max(worst, PASSED if result.verdict == "pass" else NOT_PASSED)
        if options.json:
            print(json.dumps({**summary(result), "file": str(file)}, allow_nan=False))
            continue
        rows = list(verdict_rows(result))
        print(f"{file}: {verdict_text(result)}" + ("" if rows else " (there is nothing to check)"))
        _print_table([HEADINGS, *rows] if rows else [])
        print("".join(f"  - {remark}\n" for remark in remarks(result)), end="")
    return worst


def _write(options: argparse.Namespace, write: Callable[[ProjectFile], Sequence[str] | None]) -> int:
    project = api.open_project(options.file)
    if options.output.exists() and options.output.samefile(options.file):
        return _refuse(options.output, "This is the project file itself. Choose another name for the output.")
    try:
        warnings = write(project)
    except FileError as error:
        return _refuse(options.output, error)
    for warning in warnings or ():
        print(f"{options.output}: warning: {warning}", file=sys.stderr)
    print(f"Wrote {options.output}")
    return PASSED


def _report(options: argparse.Namespace) -> int:
    return _write(
        options, lambda file: api.report(file, options.output, depth="summary" if options.summary else "full")
    )


def _export(options: argparse.Namespace) -> int:
    return _write(options, lambda file: api.export(file, options.output, test_record=options.test_record))


def _compare(options: argparse.Namespace) -> int:
    from app.engine.assist.compare import compare, comparison_notes, comparison_table, own_anchors
    from app.engine.assist.offers import can_compare
    from app.files import library

    result = api.checked(api.open_project(options.file))
    items, own = [item for item in result.items if can_compare(item)], own_anchors(library.shelf)
    for item in items:
        rows = compare(result.project, item, own)
        table = comparison_table(rows, result.project.units)
        print(f"{item.context.wall.name}: {item.name}")
        _print_table([table.headings, *table.rows])
        print("".join(f"  {number}. {note}\n" for number, note in enumerate(comparison_notes(rows), 1)))
    if not items:
        print(f"{options.file}: There is no row or field to compare anchors for.")
    return PASSED


def _design(options: argparse.Namespace) -> int:
    from app.engine.assist.account import changed, tally, unsettled
    from app.engine.assist.design import design
    from app.engine.assist.products import Brief

    file = api.open_project(options.file)
    api.checked(file)
    found = design(file.project, Brief.of(file.project, options.maker, options.no_plates, not options.no_pipes))
    project = rebased(found.after.project, options.file.parent, options.output.parent)

    def save(_: ProjectFile) -> None:
        save_project_file(options.output, project, file.text)

    if refused := _write(options, save):
        return refused
    for heading, lines in (("Changes", list(changed(found))), ("Left to settle", list(unsettled(found)))):
        print(f"{heading}:" + ("" if lines else " none"))
        print("".join(f"  - {': '.join(filter(None, line[:3]))}\n" for line in lines), end="")
    print(f"{options.output}: {verdict_text(found.after)}, with {tally(found)}")
    return PASSED if found.after.verdict == "pass" else NOT_PASSED


def _tests(options: argparse.Namespace) -> int:
    from app.files.pull_tests import account

    answers = (options.table, options.column, options.unit, options.ram_area, options.purpose, options.decimal)
    reading = account.read_record(options.file, *answers)
    if options.json:
        print(json.dumps({**account.as_data(reading), "file": str(options.file)}))
    else:
        print("\n".join(account.as_lines(reading)))
    failures = account.failed_proof_tests(reading)
    return _refuse(options.file, failures) if failures else PASSED


def _verify(_: argparse.Namespace) -> int:
    from app.engine.views.verification import tally, verify

    comparisons = list(verify())
    for (source, case), found in groupby(comparisons, lambda comparison: (comparison.source, comparison.case)):
        figures = list(found)
        print(f"{source}: {case}")
        _print_table(
            [("Figure", "Published", "Computed", ""), *((f.what, f.published, f.computed, f.status) for f in figures)]
        )
        print("".join(f"  - {figure.what}: {figure.note}\n" for figure in figures if figure.note))
    print(tally(comparisons))
    return NOT_PASSED if any(comparison.status == "differs" for comparison in comparisons) else PASSED


_COMMANDS: dict[str, Callable[[argparse.Namespace], int]] = {
    "check": _check,
    "report": _report,
    "export": _export,
    "compare": _compare,
    "design": _design,
    "tests": _tests,
    "verify": _verify,
}
