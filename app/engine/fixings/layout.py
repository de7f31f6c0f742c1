"""Where a strap and its fasteners lie, measured inward from the wall's inner face."""

from math import ceil

from app.engine.calc import round_up
from app.engine.fixings.joint import Joint, is_known
from app.engine.records import record
from app.engine.units.kinds import INCH

TAIL = 1.5  # holes' diameters of steel past the last hole's centre
RESTRAINT_LENGTH = 1200.0  # of a restraint strap along a joist


@record
class Layout:
    joists: tuple[float, ...] = ()  # the near side of each that runs along the wall
    pieces: tuple[float, ...] = ()  # the near end of each block, or of the one joist
    lines: tuple[tuple[float, ...], ...] = ()  # the fasteners in each piece; none while a figure is missing
    reach: float | None = None  # of the strap


def layout(joint: Joint) -> Layout:
    joists, fixing = joint.joists, joint.fixing
    if joists is None:
        return Layout()
    if joint.is_blocked:
        bays = (fixing.blocking.bays if fixing.blocking else 0) or 0
        sides = tuple(joists.first_gap + bay * joists.spacing for bay in range(max(bays, 1) + 1))
        pieces = tuple(side + joists.width for side in sides[:bays])
    else:
        sides, pieces = (), (0.0 if joists.pocket else joists.typed_gap or 0.0,)
    if fixing.method == "rated" or not pieces or not is_known(joint.n, joint.pitch, joint.end, joint.hole):
        return Layout(sides, pieces)
    left, lines = int(float(joint.n)), []
    for place, start in enumerate(pieces):
        share = ceil(left / (len(pieces) - place))
        lines.append(tuple(start + float(joint.end) + n * float(joint.pitch) for n in range(share)))
        left -= share
    reach = max(x for line in lines for x in line) + TAIL * float(joint.hole)
    if fixing.restraint_strap:
        reach = max(reach, sides[-1] + joists.width if sides else RESTRAINT_LENGTH)
    step = 10.0 if joint.units == "SI" else INCH / 2
    return Layout(sides, pieces, tuple(lines), float(round_up(reach / step)) * step)
