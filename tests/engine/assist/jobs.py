"""Seeded random jobs, and what any design or proposal must meet.

A larger sample than the suite's: `python -m tests.engine.assist.jobs design|search FIRST LAST`.
"""

import sys
from collections import Counter
from itertools import product
from random import Random

from app.engine.assist.account import changed, tally, unsettled
from app.engine.assist.design import design
from app.engine.assist.products import catalogued
from app.engine.assist.proposals import proposals
from app.engine.assist.todo import to_do
from app.engine.forms.editing import edited, to_data
from app.engine.forms.placeholders import placeholders_in
from app.engine.forms.problems import InputError
from app.engine.project.check_result import SEVERITY
from app.engine.project.checker import check_project, try_out
from app.engine.project.edits import edit_project
from app.engine.project.new_building import NewBuilding
from app.engine.project.project import Project
from tests.walls import JOISTS, level, mm, pressure, project_of, rect, row

PLATED = {"shear_strength": "0.06 MPa", "bearing_strength": "1.5 MPa"}
TESTED = {"unit_weight": "20 kN/m3", "flexural_strength_vertical": "0.4 MPa"}
LOADS = {
    "New Zealand": lambda size: {
        "method": "nzs1170.5",
        "hazard": 0.1 + 0.3 * size,
        "subsoil": "C",
        "return_period": 500,
    },
    "United States": lambda size: {"method": "iebc", "sds": 0.3 + size},
    "United Kingdom": lambda size: {"method": "wind", "pressure": f"{0.5 + 2 * size:.2f} kPa", "basis": "strength"},
}


def random_building(seed):
    """With no anchors, or with a new project's. Some have steps, a cavity, openings, or only example figures."""
    dice = Random(seed)
    region = dice.choice(list(LOADS))
    answers = {
        **NewBuilding.usual(region),
        "walls": dice.choice([1, 1, 1, 4]),
        "length": mm(dice.randrange(4000, 10000, 100)),
        "width": mm(dice.randrange(4000, 10000, 100)),
        "storeys": dice.choice([1, 2, 2, 3]),
        "roof": dice.choice(["flat", "flat", "gable", "mono-pitch"]),
        "parapet": mm(dice.choice([0, 400, 900, 1600])),
        "material": dice.choice(["brick", "brick", "brick", "stone"]),
        "thickness": mm(dice.choice([230, 340, 460])),
        "run": dice.choice(["parallel", "perpendicular"]),
        "condition": dice.choice(["good", "softwood"]),
        "anchored": dice.random() < 0.3,
        **({"upper_thickness": "230 mm"} if dice.random() < 0.3 else {}),
    }
    if are_known := dice.random() < 0.8:
        del answers["placeholders"]
    data = NewBuilding.model_validate(answers).project()
    fabric = data.get("building") or data["walls"][0]
    if are_known:
        height = {key: size for key, size in fabric["load"].items() if key == "building_height" and "Zeal" in region}
        fabric["load"] = {**LOADS[region](round(dice.random(), 2)), **height}
    fabric["leaves"][0] |= PLATED if dice.random() < 0.3 else {}
    fabric["leaves"][0] |= TESTED if dice.random() < 0.8 else {}
    if dice.random() < 0.25:
        fabric["leaves"].insert(0, {"material": "brick", "thickness": "110 mm", "cavity": "50 mm"})
    if dice.random() < 0.5:
        data["walls"][0]["openings"] = [rect(800, 600, dice.randrange(600, 2800, 100), dice.choice([1500, 2800]))]
    return Project.model_validate(data)


def assert_sound_design(project, brief=None):
    """Returns the design."""
    found = design(project, brief)
    after = edit_project(project, found.changes)
    result = check_project(after)
    assert (after, result.verdict) == (found.after.project, found.after.verdict)
    assert edited(after, {("walls",): project.walls}) == edited(project, {("walls",): project.walls})
    for old, new in zip(found.before.walls, result.walls, strict=True):
        assert _facts(project.walls[old.path[1]]) == _facts(after.walls[old.path[1]])
        assert new.verdict != "fail" or old.verdict == "fail" or not old.panels
        before = {item.name: item for item in old.items}
        for item in new.items:
            was = before.pop(item.name, None)
            assert item.item.by_others == (was and was.item.by_others)
            assert SEVERITY[item.verdict] <= SEVERITY[was.verdict if was else "incomplete"]
            assert was or not (item.problems or getattr(item.item, "rafters", None))
            assert not was or list(placeholders_in(getattr(was.item, "rafters", None))) == list(
                placeholders_in(getattr(item.item, "rafters", None))
            )
        assert not before
    assert bool(list(changed(found))) == bool(found.changes) and tally(found)
    assert bool(to_do(result)) == (result.verdict != "pass") <= bool(list(unsettled(found)))
    assert not design(after, brief).changes
    return found


def _facts(wall):
    data = {key: value for key, value in to_data(wall).items() if key not in wall.item_keys()}
    return {**data, "levels": [entry for entry in data.get("levels", ()) if "brace" not in entry]}


def random_row(seed):
    """One row of a catalogued product, under a load that it often cannot hold."""
    dice = Random(seed)
    leaf = {"material": "brick", "thickness": mm(dice.choice([230, 230, 340, 460]))}
    leaf |= {"flexural_bond": f"{dice.choice([0.05, 0.1, 0.2, 0.35])} MPa", **(PLATED if dice.random() < 0.4 else {})}
    joists = {**JOISTS, "run": dice.choice(["parallel", "perpendicular"]), "depth": mm(dice.choice([150, 250]))}
    joists["spacing"] = mm(dice.choice([400, 450, 600]))
    openings = [rect(1000, dice.choice([1500, 2200]), dice.randrange(400, 1600, 100), 1300)] * (dice.random() < 0.4)
    wall = {"length": mm(dice.randrange(3000, 6000, 100)), "leaves": [leaf], "openings": openings}
    wall |= {"load": pressure(round(1.5 * 12 ** dice.random(), 1)), "levels": [level("Floor", 3000, joists=joists)]}
    bare = project_of(**wall).walls[0]
    _, anchor = dice.choice(list(catalogued("row", bare.leaves, bare.levels[0].joists)))
    return project_of(**wall, rows=[row(spacing=dice.choice([600, 900, 1200]), anchor=anchor)])


def brute_force(project):
    """A row that passes: any catalogued product, with any one upgrade, at any edge distance and spacing."""
    (result,) = check_project(project).items
    wall = result.context.wall
    for _, data in catalogued("row", wall.leaves, wall.levels[0].joists):
        plain = try_out(project, result, {("anchor",): data})[0]
        if any(found.verdict == "incomplete" and found.check.is_strength for found in plain.checks):
            continue  # no size or spacing supplies a strength
        upgrades = [{}, *(changes for upgrade in plain.item.anchor.upgrades("SI") for _, changes in upgrade.tries)]
        for changes, edge in product(upgrades, (100, 200, 300)):
            for spacing in range(100, 2001, 100):
                trial = try_out(project, plain, {**changes, ("edge_distance",): mm(edge), ("spacing",): mm(spacing)})[0]
                if trial.verdict == "pass":
                    return trial
                if trial.problems or (spacing > 600 and (trial.utilisation or 0) > 2):
                    break
    return None


def assert_offers_if_any_passes(project):
    """Returns how the search ended."""
    (result,) = check_project(project).items
    if result.verdict != "fail":
        return "does not fail"
    answer = proposals(project, result)
    for offer in answer.found:
        assert check_project(edit_project(project, offer.changes)).items[0].verdict == "pass"
    if answer.found:
        return "together" if answer.found[0].label in ("Product", "Several changes") else "singly"
    missed = brute_force(project)
    assert missed is None, to_data(missed.item)
    assert " still stands at " in answer.limit or " fails. " in answer.limit
    return "none passes"


if __name__ == "__main__":
    ends = Counter()
    for seed in range(int(sys.argv[2]), int(sys.argv[3])):
        try:
            if sys.argv[1] == "design":
                found = assert_sound_design(random_building(seed))
                ends[f"{found.before.verdict} to {found.after.verdict}"] += 1
            else:
                ends[assert_offers_if_any_passes(random_row(seed))] += 1
        except (AssertionError, InputError) as error:
            ends["WRONG"] += 1
            print(seed, error.__traceback__.tb_next.tb_lineno, repr(error), flush=True)
    print(dict(ends))
