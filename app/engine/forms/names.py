"""Models that users name, and refer to by name."""

from collections.abc import Iterable, Iterator

from app.engine.forms.fields import text
from app.engine.forms.model import Model
from app.engine.forms.problems import Problem
from app.engine.paths import Path
from app.engine.records import cached_property


class Named(Model):
    name: str = text("Name", rank=-10)

    @cached_property
    def plain_name(self) -> str:
        """As names are compared."""
        return self.name.strip().casefold()

    def conflicts(self) -> Iterable[Problem]:
        if not self.name.strip():
            yield Problem(("name",), "The name is empty. Give it one.")


def same_name(a: str, b: str) -> bool:
    return a == b or a.strip().casefold() == b.strip().casefold()


def repeated_names(named: Iterable[tuple[Path, Named]]) -> Iterator[Problem]:
    seen: set[str] = set()
    for path, model in named:
        if model.plain_name in seen:
            yield Problem((*path, "name"), f'The name "{model.name}" is already in use. Choose another.')
        seen.add(model.plain_name)
