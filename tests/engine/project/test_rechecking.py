"""What is kept from the last check never makes a result differ from that of a fresh one."""

import random

import pytest

from app.engine.forms.editing import edited
from app.engine.project.checker import Checker, check_project
from app.engine.views.summary import summary
from tests.support import example

OF_A_ROW = {
    "spacing": ["300 mm", "900 mm", "2.4 m"],
    "edge_distance": ["100 mm", "350 mm"],
    "shear": ["2 kN/m", None],
    "positions": [["1 m", "2 m"], ["-1 m"], None],
}


def edits(project, choose):
    wall = ("walls", choose(range(len(project.walls))))
    entered = project.walls[wall[1]]
    yield {(*wall, "height"): f"{entered.height + choose([-20, 300]):.0f} mm"}
    yield {(*wall, "weight"): choose(["9 kPa", None])}
    if project.building and project.building.levels:
        yield {("building", "levels", 0, "height"): f"{project.building.levels[0].height - 200:.0f} mm"}
    for number in range(len(entered.fields)):
        yield {(*wall, "fields", number, "horizontal"): choose(["300 mm", "3 m"])}
    for number in range(len(entered.rows)):
        yield from ({(*wall, "rows", number, key): choose(values)} for key, values in OF_A_ROW.items())
        yield {(*wall, "rows", number): None}


@pytest.mark.parametrize("name", ["corner-shop", "gable-end", "braced-parapet", "cintec-wall-ties", "load-path"])
def test_after_any_run_of_edits(name):
    choose, project, checker = random.Random(name).choice, example(name), Checker()
    project = edited(project, {("walls",): project.walls[:2]})
    checker.check(project)
    for _ in range(10):
        project = edited(project, choose(list(edits(project, choose))))
        assert summary(checker.check(project)) == summary(check_project(project))
