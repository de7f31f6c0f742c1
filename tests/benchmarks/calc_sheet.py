"""Time and peak memory of the calc sheet: `python -m tests.benchmarks.calc_sheet`."""

import tomllib
import tracemalloc
from time import process_time

from app.engine.project.checker import check_project
from app.engine.project.project import Project
from app.report.sheet import calc_sheet
from tests.support import example_path


def shop_with(walls):
    data = tomllib.loads(example_path("two-storey-shop").read_text(encoding="utf-8"))
    data["walls"] = [{**data["walls"][0], "name": f"Wall {n}"} for n in range(walls)]
    return check_project(Project.model_validate(data))


def seconds(result):
    start = process_time()
    calc_sheet(result)
    return process_time() - start


def megabytes(result):
    tracemalloc.start()
    calc_sheet(result)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


if __name__ == "__main__":
    print(f"1 wall, first sheet: {seconds(shop_with(1)):.2f} s of processor time", flush=True)
    for measure, unit in ((seconds, "s"), (megabytes, "MB")):
        few, many = measure(shop_with(20)), measure(shop_with(200))
        print(f"20 walls: {few:.1f} {unit}; 200 walls: {many:.1f} {unit}; {many / few:.1f} times", flush=True)
