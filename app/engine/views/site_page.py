"""Which of the site's fields a job needs, in the words of its own code."""

from collections.abc import Iterator, Mapping

from app.engine.building.wall import Wall
from app.engine.demand.method import LoadMethod
from app.engine.demand.site import Site
from app.engine.forms.fields import Spec
from app.engine.forms.model import Data, Model
from app.engine.project.project import Project
from app.engine.project.regions import REGIONS
from app.engine.records import replace


def _cases(project: Project) -> list[LoadMethod]:
    """Those in use; until one of them takes site data, a new one of the region's usual method."""
    shared = project.building.load if project.building else ()
    cases = [case for case in (*shared, *(case for wall in project.walls for case in wall.load)) if case.site_keys()]
    if cases or not project.project.region:
        return cases
    method = REGIONS[project.project.region].load_methods()[0]
    kind = Wall.specs()["load"].model_class(method)
    return [kind.model_validate({"method": method, **kind.starter_on(Site(), project.project.region)})]


def _wanted(project: Project) -> Iterator[tuple[str, Spec]]:
    for case in _cases(project):
        yield from ((key, case.specs()[key]) for key in case.site_keys() if case.applies(key))
        if case.stability == "slenderness":
            yield "sd1", Site.specs()["sd1"]
    for _, item in project.items():
        yield from ((key, spec) for key, spec in item.specs().items() if key == "storeys")


def presets_for(project: Project, model: Model) -> Mapping[str, Data]:
    """The site's are New Zealand's towns, which no job elsewhere is offered."""
    if isinstance(model, Site) and project.project.region != "New Zealand":
        return next(filter(None, (case.presets() for case in _cases(project))), {})
    return model.presets()


def site_fields(project: Project) -> dict[str, Spec]:
    """Those to show unfolded, in order: what the job's methods ask for, and whatever has been entered."""
    wordings: dict[str, list[Spec]] = {}
    for key, spec in _wanted(project):
        if spec not in wordings.setdefault(key, []):
            wordings[key].append(spec)
    shown = {}
    for key, own in Site.specs().items():
        entered, found = getattr(project.site, key), wordings.get(key, [])
        if entered is None and (not found or own.rare):
            continue
        if len(found) == 1 and (own.form != "choice" or entered in (None, *found[0].options())):
            words = found[0]
            own = replace(
                own, label=words.label, symbol=words.symbol, help=words.help or own.help, choices=words.choices
            )
        shown[key] = replace(own, rare=False, blank="") if own.blank_text(project.site).startswith("For ") else own
    return shown
