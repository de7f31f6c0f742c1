"""How the walls of a plan join up: their corners, the outlines that they close, and which way they face."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import pairwise
from math import atan2, dist

from app.engine.building.plan import MEETS
from app.engine.building.wall import Wall
from app.engine.drawing.shapes import Point
from app.engine.records import cached_property

Line = tuple[Point, Point]  # an outer face, with its masonry on the left
_Edge = tuple[int, int]  # from one corner to the next
_LEAST_AREA = MEETS**2


def lines_of(walls: Sequence[Wall]) -> dict[int, Line]:
    """Of those that stand in the plan, by their index."""
    return {n: (wall.plan.point(0.0), wall.plan.point(wall.length)) for n, wall in enumerate(walls) if wall.plan}


def seen_from(line: Line, point: Point) -> Point:
    """How far along a line the point lies, and how far to its left."""
    (x, y), length = line[0], dist(*line)
    c, s = (line[1][0] - x) / length, (line[1][1] - y) / length
    return (point[0] - x) * c + (point[1] - y) * s, (point[1] - y) * c - (point[0] - x) * s


def point_on(line: Line, along: float) -> Point:
    share = along / dist(*line)
    return line[0][0] + share * (line[1][0] - line[0][0]), line[0][1] + share * (line[1][1] - line[0][1])


def clash(a: Line, b: Line) -> tuple[str, Point] | None:
    """Where `b` crosses `a` or lies along it, with those words."""
    (start, first), (end, last) = (seen_from(a, point) for point in b)
    if max(abs(first), abs(last)) <= MEETS:
        low, high = max(min(start, end), 0.0), min(max(start, end), dist(*a))
        return ("lies along", point_on(a, (low + high) / 2)) if high - low > MEETS else None
    sides = (first, last), [seen_from(b, point)[1] for point in a]
    if all(min(pair) < -MEETS and max(pair) > MEETS for pair in sides):
        return "crosses", point_on(a, start + (end - start) * first / (first - last))
    return None


def spans(outline: Sequence[Point], y: float) -> list[tuple[float, float]]:
    """The stretches of a level line that lie inside an outline."""
    sides = pairwise((*outline, outline[0]))
    xs = sorted(a[0] + (b[0] - a[0]) * (y - a[1]) / (b[1] - a[1]) for a, b in sides if (a[1] > y) != (b[1] > y))
    return list(zip(xs[::2], xs[1::2], strict=True))


def area(outline: Sequence[Point]) -> float:
    """Negative if it runs clockwise."""
    return sum(a[0] * b[1] - a[1] * b[0] for a, b in pairwise((*outline, outline[0]))) / 2


class Network:
    def __init__(self, lines: Mapping[int, Line]) -> None:
        self.lines = lines
        self.corners: list[Point] = []
        starts = [self._corner(start) for start, _ in lines.values()]  # first, as they are typed and ends are not
        ends = [self._corner(end) for _, end in lines.values()]
        self.ends: dict[int, _Edge] = dict(zip(lines, zip(starts, ends, strict=True), strict=True))

    def corner_at(self, point: Point) -> int | None:
        return next((n for n, corner in enumerate(self.corners) if dist(corner, point) <= MEETS), None)

    def _corner(self, point: Point) -> int:
        if (found := self.corner_at(point)) is None:
            self.corners.append(point)
        return len(self.corners) - 1 if found is None else found

    def walls_at(self, corner: int | None) -> list[int]:
        """Those that end there."""
        return [wall for wall, ends in self.ends.items() if corner in ends]

    @cached_property
    def _edges(self) -> dict[int, list[_Edge]]:
        """Each wall, cut where another runs into it."""
        edges = {}
        for wall, line in self.lines.items():
            ends, length = self.ends[wall], dist(*line)
            places = ((*seen_from(line, corner), n) for n, corner in enumerate(self.corners) if n not in ends)
            between = sorted((along, n) for along, off, n in places if abs(off) <= MEETS and 0 < along < length)
            edges[wall] = list(pairwise((ends[0], *(n for _, n in between), ends[1])))
        return edges

    @cached_property
    def _neighbours(self) -> dict[int, list[int]]:
        """Of each corner, anticlockwise."""
        found: dict[int, dict[int, float]] = defaultdict(dict)
        for edges in self._edges.values():
            for a, b in (*edges, *(edge[::-1] for edge in edges)):
                found[a][b] = atan2(self.corners[b][1] - self.corners[a][1], self.corners[b][0] - self.corners[a][0])
        return {corner: sorted(ways, key=ways.__getitem__) for corner, ways in found.items()}

    @cached_property
    def _rings(self) -> dict[_Edge, tuple[Point, ...]]:
        """What lies to the left of each edge: anticlockwise round a room, clockwise round the outside."""
        rings: dict[_Edge, tuple[Point, ...]] = {}
        for edge in [(a, b) for a, others in self._neighbours.items() for b in others]:
            walk: dict[_Edge, None] = {}
            while edge not in rings and edge not in walk:
                walk[edge], onward = None, self._neighbours[edge[1]]
                edge = edge[1], onward[onward.index(edge[0]) - 1]
            rings |= dict.fromkeys(walk, tuple(self.corners[a] for a, _ in walk))
        return rings

    @cached_property
    def outlines(self) -> list[tuple[Point, ...]]:
        """Round each group of walls that encloses something, the largest first."""
        return sorted((ring for ring in dict.fromkeys(self._rings.values()) if area(ring) < -_LEAST_AREA), key=area)

    @cached_property
    def loose_ends(self) -> list[int]:
        return [corner for corner, others in self._neighbours.items() if len(others) == 1]

    @cached_property
    def bounding(self) -> dict[int, bool]:
        """The walls that have the inside of an outline on one side only, and whether their outer face is outside."""
        sizes = {ring: area(ring) for ring in set(self._rings.values())}
        facing = {}
        for wall, edges in self._edges.items():
            sides = [(sizes[self._rings[a, b]], sizes[self._rings[b, a]]) for a, b in edges]
            if found := [left > 0 for left, right in sides if min(left, right) < -_LEAST_AREA < 0 < max(left, right)]:
                facing[wall] = any(found)
        return facing

    def is_in_courtyard(self, wall: int) -> bool:
        """Whether another outline goes round the wall's own."""
        corner = self.corners[self.ends[wall][0]]
        own = [self._rings[edge] for a, b in self._edges[wall] for edge in ((a, b), (b, a))]
        others = (outline for outline in self.outlines if outline not in own)
        return any(left < corner[0] < right for outline in others for left, right in spans(outline, corner[1]))
