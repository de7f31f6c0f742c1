"""Measures every speed target, each group in a process of its own: `python3 run.py benchmark [GROUP...]`.

The window's figures need a display; `xvfb-run -s "-screen 0 1366x768x24"` gives one.
"""

import json
import os
import sys

from tests.benchmarks.harness import python


def against(ours, theirs):
    return f"{ours * 1e3:,.2f} ms against {theirs * 1e3:,.1f} ms"


def faster(what, ours, theirs, times):
    return what, f"{against(ours, theirs)}: {theirs / ours:.1f} times faster", f"{times} times", theirs / ours >= times


def ratio(what, ours, theirs, most):
    return (
        what,
        f"{ours:.2f} s against {theirs:.2f} s: {ours / theirs:.2f} times",
        f"{most} times",
        ours / theirs <= most,
    )


def within(what, seconds, most):
    return what, f"{seconds * 1e3:,.1f} ms", f"{most * 1e3:,.0f} ms", seconds <= most


def sums(f):
    yield faster("BowTie example, written out, against efficalc", f["example"], f["example, efficalc"], 20)
    yield faster("200-point sweep, against efficalc", f["sweep"], f["sweep, efficalc"], 50)


def slider(f):
    yield within("Slider step, shop example", f["shop"], 0.016)
    yield within("Slider step, 2,000 ties", f["ties"], 0.033)
    yield within("Slider step, 200 walls", f["walls"], 0.016)
    if "memory" in f:
        grew = f["memory after"] - f["memory"]
        yield "Window with 200 walls", f"{f['memory']:.0f} MB", "400 MB", f["memory after"] < 400
        yield "Growth over 5,000 slider steps", f"{grew:.1f} MB", "none (under 2 MB)", grew < 2


def opening_drag(f):
    return (within(what.capitalize(), seconds, 0.016) for what, seconds in f.items())


def compare(f):
    return (within(what.capitalize(), seconds, 0.5) for what, seconds in f.items())


def starting(f):
    yield ratio("Start, against a bare window", f["window"], f["window, bare"], 1.5)
    yield ratio("`pattress check`, against its imports", f["check"], f["check, imports"], 2)


def scaling(f):
    yield within("The shop example's PDF", f["shop pdf"], 1.0)
    yield ratio("Check, 200 walls against 20", f["check 200"], f["check 20"], 12)
    yield ratio("PDF, 200 walls against 20", f["pdf 200"], f["pdf 20"], 12)
    big, small = f["memory 200"] / 1e6, f["memory 20"] / 1e6
    yield (
        "Memory, 200 walls against 20",
        f"{big:.0f} MB against {small:.1f} MB: {big / small:.1f} times",
        "12 times",
        big / small <= 12,
    )


GROUPS = {group.__name__: group for group in (sums, slider, opening_drag, starting, compare, scaling)}
NEED_A_DISPLAY = ("slider", "opening_drag", "starting")

if __name__ == "__main__":
    print("| What | Measured | Target | Met |\n|---|---|---|---|")
    for name in sys.argv[1:] or GROUPS:
        if name in NEED_A_DISPLAY and sys.platform == "linux" and not os.environ.get("DISPLAY"):
            print(f"| {name} | not run: no display | | |")
            continue
        script = f"import json; from tests.benchmarks.{name} import measure; print(json.dumps(measure()))"
        for what, measured, target, met in GROUPS[name](json.loads(python("-c", script).splitlines()[-1])):
            print(f"| {what} | {measured} | {target} | {'yes' if met else 'no'} |", flush=True)
