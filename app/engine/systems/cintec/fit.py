"""Where an anchor's sock lies, and how much of it each leaf holds."""

from collections.abc import Iterator
from typing import Literal

from app.engine.calc import OURS, Term, at_most, stated
from app.engine.forms.problems import refusal
from app.engine.model.base import Base, Leaf, Substrate, overall_thickness
from app.engine.paths import Path
from app.engine.records import record
from app.engine.systems.cintec import formulas
from app.engine.systems.cintec.bodies import cite
from app.engine.systems.cintec.inputs import CintecInputs
from app.engine.units.display import show
from app.engine.units.kinds import INCH, LENGTH, Units

TIE_COVER, FAR_COVER, PROJECTION = INCH, 2 * INCH, 3 * INCH
LEAST_WALL_TIE = 2.5 * INCH  # of sock: Bulletin 1's own tie has 2 5/8 in, or 65 mm in a 90 mm leaf
_OUTER = ("wall", "leaves", 0)
_TOUCH = 1e-6  # mm: a sock that ends on a leaf's face is not in it


@record
class Hold:
    """A stretch of sock that must carry the whole tension."""

    substrate: Substrate
    path: Path  # to the substrate, from the item
    where: str
    length: Term  # that resists
    socked: Term  # all that lies in this leaf
    mark: str = ""  # on the symbols of its working, where there are several leaves


@record
class Fit:
    """Positions run from the outer face. Ties are drilled from that face, attachments from the other."""

    use: Literal["tie", "stitch", "veneer", "attachment"]
    holds: tuple[Hold, ...]  # the last takes the shear
    socked: Term
    overall: Term
    start: float  # of the sock
    thickness: float | None
    unreached: tuple[str, ...] = ()

    @property
    def end(self) -> float:
        return self.start + float(self.socked)

    @property
    def drilling(self) -> float:
        if self.use == "veneer" and self.thickness:
            return self.thickness
        return float(self.socked) if self.use == "attachment" else self.end

    @property
    def far_cover(self) -> float | None:
        if self.thickness is None:
            return None
        return self.thickness - self.drilling


def tie_far_cover(leaves: tuple[Leaf, ...]) -> float:
    """The usual, but less where that would leave the last leaf too little sock."""
    return min(max(leaves[-1].thickness - 3 * INCH, TIE_COVER), FAR_COVER)


def to_studs(anchor: CintecInputs, leaves: tuple[Leaf, ...], units: Units) -> Fit:
    """A veneer's tie, socked to the back of the leaf, which crosses any cavity bare."""
    if len(leaves) > 1:
        raise refusal(("anchor", "studs"), "Studs stand behind a single leaf. Remove them, or the other leaves.")
    leaf, cover = leaves[0], float(TIE_COVER if anchor.cover is None else anchor.cover)
    room, note = leaf.thickness - cover, f"{_less('leaf', leaf.thickness, cover, units)} at its face."
    socked = _socked(anchor, room, note, OURS, room, units)
    note = f"{show(room, LENGTH, units)} in the leaf, and {show(leaf.cavity, LENGTH, units)} of cavity."
    overall = stated("L_a", "Length of the anchor, to the face of the studs", room + leaf.cavity, LENGTH, note=note)
    return Fit("veneer", (Hold(leaf, _OUTER, "", socked, socked),), socked, overall, cover, float(leaf.thickness))


def tying(anchor: CintecInputs, leaves: tuple[Leaf, ...], units: Units) -> Fit:
    """A tie through every leaf, or a stitch in a solid wall."""
    wall, solid = overall_thickness(leaves), len(leaves) == 1
    cover = float(anchor.cover if anchor.cover is not None else FAR_COVER if solid else TIE_COVER)
    far_cover = FAR_COVER if solid else tie_far_cover(leaves)
    note = f"{_less('wall', wall, cover, units)} at the near end and {show(far_cover, LENGTH, units)} at the far end."
    ref = cite("design procedure" if solid else "Bulletin 1")
    if far_cover < FAR_COVER:
        ref, note = OURS, f"{note} The bulletin's 2 in would leave the last leaf under 3 in of sock."
    socked = _socked(anchor, wall - cover - far_cover, note, ref, wall - cover, units)
    end = cover + float(socked)
    if solid:
        half = min(wall / 2 - cover, end - wall / 2)
        if half <= _TOUCH:
            message = "The sock does not cross the middle of the wall. Lengthen it, or reduce its cover."
            raise refusal(("anchor", "embedment"), message)
        note = "A stitch holds one half of the wall to the other, so only the sock on one side resists."
        length = stated("L", "Sock on the shorter side of the wall's middle", half, LENGTH, OURS, note)
        holds: tuple[Hold, ...] = (Hold(leaves[0], _OUTER, "", length, socked),)
    else:
        holds = tuple(_holds(leaves, cover, end, units))
        if missed := _unreached(leaves, holds):
            message = f"The sock does not reach the {missed[0]}, so it ties nothing to it. Lengthen the sock."
            raise refusal(("anchor", "cover" if at_most(leaves[0].thickness, cover) else "embedment"), message)
    overall = stated("L_a", "Overall length of the anchor", float(socked), LENGTH, note="Socked over its full length.")
    return Fit("stitch" if solid else "tie", holds, socked, overall, cover, wall)


def attaching_to_wall(anchor: CintecInputs, leaves: tuple[Leaf, ...], gap: float, units: Units) -> Fit:
    """From the floor's side. Leaves do not share the pull: each one that the sock enters must hold all of it."""
    wall = overall_thickness(leaves)
    note = f"{_less('wall', wall, FAR_COVER, units)} at the far end."
    socked = _socked(anchor, wall - FAR_COVER, note, cite("design procedure"), wall, units)
    start = wall - float(socked)
    whole = Hold(leaves[0], _OUTER, "", socked, socked)
    holds = tuple(_holds(leaves, start, wall, units)) if len(leaves) > 1 else (whole,)
    overall = formulas.overall_length(socked, _projection(anchor, gap))
    return Fit("attachment", holds, socked, overall, start, wall, _unreached(leaves, holds))


def attaching_to_base(anchor: CintecInputs, base: Base, lever: float, units: Units) -> Fit:
    if base.thickness is None and anchor.embedment is None:
        raise refusal(("anchor", "embedment"), "Enter the socked length, or the base's thickness to work it from.")
    projection, thickness = _projection(anchor, lever), base.thickness and float(base.thickness)
    longest = anchor.bar.bores[-1].surely_takes - float(projection)
    proposed = (thickness or 0.0) - FAR_COVER
    note = f"{_less('base', thickness or 0.0, FAR_COVER, units)} at the far end."
    if 0 < longest < proposed:
        proposed, note = longest, "The most that this body's greatest length leaves."
    socked = _socked(anchor, proposed, note, cite("design procedure"), thickness, units)
    overall = formulas.overall_length(socked, projection)
    start = thickness - float(socked) if thickness else FAR_COVER
    return Fit("attachment", (Hold(base, ("base",), "", socked, socked),), socked, overall, start, thickness)


def leaf_name(leaves: tuple[Leaf, ...], index: int) -> str:
    if index in (0, len(leaves) - 1):
        return "inner leaf" if index else "outer leaf"
    return "middle leaf" if len(leaves) == 3 else f"leaf {index + 1}"


def _less(what: str, thickness: float, cover: float, units: Units) -> str:
    return f"The {what}'s {show(thickness, LENGTH, units)}, less {show(cover, LENGTH, units)} of cover"


def _socked(anchor: CintecInputs, proposed: float, note: str, ref: str, room: float | None, units: Units) -> Term:
    if anchor.embedment is None:
        if proposed <= _TOUCH:
            message = "The masonry is too thin for the usual cover at the anchor's ends. Enter a socked length."
            raise refusal(("anchor", "embedment"), message)
        return stated("L_s", "Socked length", proposed, LENGTH, ref, note)
    if room is not None and not at_most(anchor.embedment, room):
        raise refusal(
            ("anchor", "embedment"),
            f"The anchor is longer than the masonry is thick: there is room for {show(max(room, 0), LENGTH, units)} "
            "of sock. Shorten it, or leave it empty for the usual length.",
        )
    return anchor.term("embedment")


def _projection(anchor: CintecInputs, lever: float) -> Term:
    note = (
        "Thread for the fixture and its nut, beyond the lever of the shear."
        if lever
        else "For the fixture and its nut."
    )
    return anchor.term_or("projection", stated("l_p", "Projection", lever + PROJECTION, LENGTH, OURS, note))


def _holds(leaves: tuple[Leaf, ...], start: float, end: float, units: Units) -> Iterator[Hold]:
    face = 0.0
    for index, leaf in enumerate(leaves):
        inside = min(end, face + leaf.thickness) - max(start, face)
        if inside > _TOUCH:
            name = leaf_name(leaves, index)
            bare = leaf.thickness - inside
            note = f"{_less('leaf', leaf.thickness, bare, units)}." if bare > _TOUCH else "The whole leaf."
            length = stated(f"L_{index + 1}", f"Sock in the {name}", inside, LENGTH, note=note)
            yield Hold(leaf, ("wall", "leaves", index), name, length, length, str(index + 1))
        face += leaf.thickness + leaf.cavity


def _unreached(leaves: tuple[Leaf, ...], holds: tuple[Hold, ...]) -> tuple[str, ...]:
    names = [leaf_name(leaves, index) for index in range(len(leaves))] if len(leaves) > 1 else []
    return tuple(name for name in names if all(hold.where != name for hold in holds))
