"""The whole of a project file."""

from collections.abc import Iterable, Iterator

from app.engine.building.building import Building
from app.engine.building.resolving import Resolver
from app.engine.demand.site import Site
from app.engine.forms.fields import Quantity, choice, count, group, many, number, quantity, text
from app.engine.forms.model import Model
from app.engine.forms.names import repeated_names
from app.engine.forms.problems import Problem
from app.engine.items.connection import Connection
from app.engine.items.item import Item, ItemContext
from app.engine.paths import Path
from app.engine.project.anchored_wall import AnchoredWall
from app.engine.project.regions import REGION_NAMES
from app.engine.units.kinds import LENGTH, Units

FORMAT = 2
MOST_WALLS, MOST_ITEMS = 500, 2000


class TitleBlock(Model):
    title: str = text("Project", "Untitled project")
    job: str = text("Job number", "")
    client: str = text("Client", "")
    subject: str = text("Subject", "")
    revision: str = text("Revision", "")
    by: str = text("Calculated by", "")
    checked: str = text("Checked by", "")
    date: str = text("Date", "", blank="The day it is printed")
    firm: str = text("Firm", "")
    logo: str = text("Logo", "", editor="image", help="A PNG or JPEG file.")
    notes: str = text("Notes", "", editor="lines", help="Printed on the sheet's first page.")
    region: str | None = choice(
        "Region",
        REGION_NAMES,
        None,
        blank="Not said",
        help="Where the job is. It sets what new parts start with, and which load methods are offered first.",
    )
    units: Units = choice("Units", {"SI": "SI (mm, kN)", "US": "US (in, lb)"}, "SI", help="For display only.")
    paper: str | None = choice("Paper", ("A4", "Letter"), None, blank="A4 for SI, Letter for US")
    module: Quantity | None = quantity(
        "Spacing module",
        LENGTH,
        None,
        low=5,
        high=1000,
        rare=True,
        blank="100 mm, or 2 in",
        help="A recommended spacing is a multiple of this.",
    )


class Price(Model):
    noun = "Price"

    product: str = text("Product", help="As the schedule names it.")
    each: float = number("Cost of one, installed", low=0)


class Project(Model):
    format: int = count("File format", FORMAT, high=FORMAT, shown=lambda project: False)
    project: TitleBlock = group("Title block", TitleBlock, {})
    site: Site = group("Site", Site, {})
    building: Building | None = group("Building", Building, None, blank="Each wall stands alone")
    walls: tuple[AnchoredWall, ...] = many("Walls", AnchoredWall)
    connections: tuple[Connection, ...] = many("Connections", Connection)
    prices: tuple[Price, ...] = many("Prices", Price, rare=True)

    @property
    def units(self) -> Units:
        return self.project.units

    def conflicts(self) -> Iterable[Problem]:
        for key in ("walls", "connections"):
            entries = getattr(self, key)
            if len({entry.plain_name for entry in entries}) < len(entries):
                yield from repeated_names(((key, index), entry) for index, entry in enumerate(entries))
        if len(self.walls) > MOST_WALLS:
            yield Problem(("walls",), f"A project has at most {MOST_WALLS} walls. Split it into several files.")
        if len(self.connections) + sum([wall.item_count for wall in self.walls]) > MOST_ITEMS:
            yield Problem((), f"A project has at most {MOST_ITEMS:,} items. Split it into several files.")

    def items(self) -> Iterator[tuple[Path, Item]]:
        for index, wall in enumerate(self.walls):
            for path, item in wall.items():
                yield ("walls", index, *path), item
        for index, connection in enumerate(self.connections):
            yield ("connections", index), connection

    def wall(self, index: int) -> AnchoredWall:
        """As it is checked, with what it takes from the building. A result has this already."""
        entered = self.walls[index]
        return Resolver[AnchoredWall]().walls(self.walls, self.building)[index] if entered.plan else entered

    def context(self, wall: AnchoredWall | None = None) -> ItemContext:
        return ItemContext(self.units, self.site, wall, self.project.module, region=self.project.region)
