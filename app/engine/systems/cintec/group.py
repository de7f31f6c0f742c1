"""The anchors of a standalone connection, in a grid about their centroid."""

from math import inf

import numpy as np

from app.engine.calc import Floats, Term, stated
from app.engine.drawing.shapes import Point
from app.engine.layout.cuts import Cut, Cuts
from app.engine.model.base import Edges
from app.engine.model.load import Load, Repeat, is_zero
from app.engine.records import record, replace
from app.engine.systems.cintec import formulas
from app.engine.systems.combined import share
from app.engine.systems.repeats import neighbours
from app.engine.systems.wall_section import SIDES
from app.engine.units.display import show
from app.engine.units.kinds import AREA, LENGTH, NUMBER, Units

APPLIED = "moment"
_EQUALLY = "The anchors share the load equally."


@record
class Grid:
    columns: int
    rows: int
    across: float
    up: float
    edges: Edges

    @property
    def count(self) -> int:
        return self.columns * self.rows

    @property
    def half(self) -> Point:
        """From the centroid to the outermost anchors."""
        return (self.columns - 1) * self.across / 2, (self.rows - 1) * self.up / 2

    def positions(self) -> tuple[Floats, Floats]:
        x, y = np.meshgrid(np.arange(self.columns) * self.across, np.arange(self.rows) * self.up)
        return x.ravel() - self.half[0], y.ravel() - self.half[1]

    def cuts(self, repeat: Repeat | None = None) -> Cuts:
        x, y = self.positions()
        cuts = []
        for side, (nx, ny) in SIDES.items():
            pitch, half = (self.across, self.half[0]) if nx else (self.up, self.half[1])
            inside = half - (nx * x + ny * y)  # from the outermost line on this side
            cuts.append(Cut(nx, ny, inside + (getattr(self.edges, side) or inf), True))
            cuts.append(Cut(nx, ny, np.where(inside > pitch / 2, pitch / 2, inf), False))
        return Cuts.of(self.count, [*cuts, *neighbours(repeat, x, y)])

    def share(self, load: Load) -> Load:
        """The most loaded anchor's. Any moment that bends it, other than by its own `lever`, is its part `APPLIED`."""
        count = Term("n", "Anchors", float(self.count), NUMBER, origin="input")

        def part(total: Term, symbol: str, meaning: str) -> Term:
            if is_zero(total) or self.count == 1:
                return total
            return share(total, count).called(symbol, f"{meaning} on one anchor", note=_EQUALLY)

        is_stiff = takes_lever(self.columns, self.rows, load)
        pulls, bending = [], []
        x, y = self.positions()
        for axis, along, lines, spread in (("x", "y", self.rows, y), ("y", "x", self.columns, x)):
            if (moment := _moment(load, axis, along, is_stiff)) and lines > 1:
                pulls.append(_push_and_pull(moment, along, spread))
            elif moment:
                bending.append(moment)
        tension = part(load.tension, "T_1", "Tension")
        if pulls:
            direct = [] if is_zero(tension) else [tension.called("T_0", "Share of the direct tension")]
            first, *more = direct + pulls
            tension = (formulas.with_pull, formulas.with_pulls)[len(more) - 1](first, *more) if more else first
        parts = {key: force for key, force in load.parts.items() if key.startswith("shear")}
        if bending:
            parts[APPLIED] = (formulas.moment_share, formulas.resultant_share)[len(bending) - 1](*bending, count)
        shear = part(load.shear, "V_1", "Shear")
        return replace(load, tension=tension, shear=shear, parts=parts, lever=None if is_stiff else load.lever)


def takes_lever(columns: int, rows: int, load: Load) -> bool:
    """Whether the fixture turns the shear's lever into push and pull: it needs two lines along the shear."""
    return ("shear_y" in load.parts and rows > 1) or ("shear_x" in load.parts and columns > 1)


def _moment(load: Load, axis: str, along: str, with_lever: bool) -> Term | None:
    applied, shear = load.parts.get(f"moment_{axis}"), load.parts.get(f"shear_{along}")
    if not (with_lever and shear and load.lever):
        return applied
    lever = load.lever.called("e_V")
    total = formulas.with_lever(applied, shear, lever) if applied else formulas.of_lever(shear, lever)
    return total.called(f"M_{axis},g", f"Moment on the group about {axis}")


def _push_and_pull(moment: Term, along: str, spread: Floats) -> Term:
    furthest = stated(along, "From the group's centroid to its outermost line", float(spread.max()), LENGTH)
    squares = stated(f"Σ{along}²", "Sum over the anchors", float(np.sum(spread**2)), AREA)

    def added(_: int, units: Units) -> str:
        distances, counts = np.unique(np.abs(spread).round(6), return_counts=True)
        return " + ".join(f"{n} × ({show(d, LENGTH, units)})²" for d, n in zip(distances, counts, strict=True) if d)

    return formulas.push_and_pull(moment, furthest, replace(squares, detail=added)).called(f"ΔT_{along}")


def only(cuts: Cuts, index: int) -> Cuts:
    """Those of one anchor."""
    row = slice(index, index + 1)
    return replace(cuts, nx=cuts.nx[row], ny=cuts.ny[row], distance=cuts.distance[row], known=cuts.known[row])


def shear_directions(load: Load, reverses: bool) -> dict[str, tuple[Point, ...]]:
    """Each way in which the shear is checked against an edge, by its words. An unknown one may be any."""
    found: dict[str, tuple[Point, ...]] = {}
    axes = {"shear_x": ("left", "right", "to either side"), "shear_y": ("bottom", "top", "up or down")}
    known = [key for key in axes if key in load.parts]
    for key in known or axes:
        back, forth, either = axes[key]
        if reverses or not known:
            found[either] = (SIDES[back], SIDES[forth])
        else:
            side = forth if load.parts[key].value > 0 else back
            found[f"toward the {side}"] = (SIDES[side],)
    return found
