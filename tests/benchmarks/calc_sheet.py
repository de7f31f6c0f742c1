"""Time and memory of the calc sheet, on Linux: `python -m tests.benchmarks.calc_sheet`."""

import resource
import tomllib
from concurrent.futures import ProcessPoolExecutor
from time import process_time

from app.engine.project.checker import check_project
from app.engine.project.project import Project
from app.report.sheet import calc_sheet
from tests.support import example_path


def shop_with(walls):
    data = tomllib.loads(example_path("two-storey-shop").read_text(encoding="utf-8"))
    data["walls"] = [{**data["walls"][0], "name": f"Wall {n}"} for n in range(walls)]
    return check_project(Project.model_validate(data))


def measured(walls):
    """Seconds of processor time, and the megabytes that the sheet adds to the process's peak."""
    result = shop_with(walls)
    start, before = process_time(), resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    calc_sheet(result)
    return process_time() - start, (resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before) / 1024


if __name__ == "__main__":
    for walls in (1, 20, 200):
        with ProcessPoolExecutor(1) as fresh:
            seconds, megabytes = fresh.submit(measured, walls).result()
        print(f"{walls} walls of two rows: {seconds:.2f} s, {megabytes:.0f} MB", flush=True)
