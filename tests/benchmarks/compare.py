"""Comparing every product for every row of the shop example."""

from app.engine.assist.compare import can_compare, compare
from app.engine.project.checker import check_project
from tests.benchmarks.harness import SHOP, median_time
from tests.support import example


def measure() -> dict[str, float]:
    project = example(SHOP)
    items = [item for item in check_project(project).items if can_compare(item)]
    return {"all products for the shop example": median_time(lambda: [compare(project, item) for item in items], 5)}
