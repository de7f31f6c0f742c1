"""Where a rated anchor is set: the same few facts, from a wall or from a connection's base."""

from app.engine.calc import Term
from app.engine.model.base import Base, Leaf, overall_thickness
from app.engine.model.joists import Joists
from app.engine.records import record


@record
class Setting:
    members: tuple[Leaf | Base, ...]
    leaves: tuple[Leaf, ...]  # none in a connection
    edge: Term | None
    neighbour: Term | None = None
    use: str = "connection"
    joists: Joists | None = None
    leaves_tied: bool = False

    @property
    def tested_as(self) -> str:
        """The material of the site tests that speak for it."""
        return "timber" if self.members[0].material == "timber" else "masonry"

    @property
    def has_cavity(self) -> bool:
        return any(leaf.cavity for leaf in self.leaves[:-1])

    @property
    def between_faces(self) -> float:
        """What a tie must cross before it enters the outermost and the innermost leaf."""
        return overall_thickness(self.leaves) - self.leaves[0].thickness - self.leaves[-1].thickness

    @property
    def thinnest(self) -> float | None:
        return min((float(member.thickness) for member in self.members if member.thickness), default=None)

    @property
    def overall(self) -> float | None:
        return overall_thickness(self.leaves) if self.leaves else self.thinnest
