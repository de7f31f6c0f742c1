"""The shop example's PDF; and 200 walls against 20, in time and in memory."""

import tracemalloc

from app.engine.project.checker import check_project
from app.engine.project.summary import summary
from app.report.sheet import calc_sheet
from tests.benchmarks.harness import SHOP, many_walls, median_time, timed
from tests.support import example


def peak_bytes(work):
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def measure():
    shop = example(SHOP)
    figures = {"shop pdf": median_time(lambda: calc_sheet(check_project(shop)), 3)}
    for count in (20, 200):
        project = many_walls(count)
        figures[f"check {count}"] = median_time(lambda project=project: summary(check_project(project)), 3)
        figures[f"pdf {count}"] = timed(lambda project=project: calc_sheet(check_project(project)))
        figures[f"memory {count}"] = peak_bytes(lambda project=project: summary(check_project(project)))
    return figures
