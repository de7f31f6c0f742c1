"""Bad input, with the field that it lies in."""

from collections.abc import Iterable
from typing import NamedTuple

from app.engine.paths import Path


def path_text(path: Path) -> str:
    """`walls[1].rows[2].spacing`, counting from 1 as a reader of the file does."""
    return "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in path).lstrip(".")


class Problem(NamedTuple):
    path: Path
    message: str  # plain text: the reason and the cure

    def __str__(self) -> str:
        return f"{path_text(self.path)}: {self.message}" if self.path else self.message


class InputError(Exception):
    """Input that is unreadable or impossible."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__("\n".join(map(str, self.problems)))

    def under(self, *prefix: str | int) -> "InputError":
        return InputError(Problem((*prefix, *problem.path), problem.message) for problem in self.problems)


def refusal(path: Path, message: str) -> InputError:
    """`raise refusal(("anchor", "embedment"), "...")`.

    While an item is being checked, the path runs from the item, or from its wall if it starts with "wall".
    """
    return InputError([Problem(path, message)])
