"""What the user waits for in the shop example: comparing every product for every row, and the PDF."""

from app.engine.assist.compare import compare
from app.engine.assist.offers import can_compare
from app.engine.project.checker import check_project
from app.report.sheet.document import calc_sheet
from tests.benchmarks.harness import median_time
from tests.benchmarks.projects import SHOP
from tests.support import example


def measure():
    project = example(SHOP)
    items = [item for item in check_project(project).items if can_compare(item)]
    return {
        "compare": median_time(lambda: [compare(project, item) for item in items], 5),
        "pdf": median_time(lambda: calc_sheet(check_project(project)), 3),
    }
