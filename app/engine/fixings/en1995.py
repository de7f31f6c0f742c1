"""The fasteners of a strap, to EN 1995-1-1. The rope effect is left out."""

import numpy as np

from app.engine.calc import Term, at_most, stated
from app.engine.fixings import formulas
from app.engine.fixings.formulas import EN
from app.engine.fixings.joint import Joint, no_duration, once_known
from app.engine.model.load import Nature
from app.engine.model.timber import modification_factor
from app.engine.records import cached_property
from app.engine.units.kinds import NUMBER, STRESS

_MATERIAL_FACTOR = stated("γ_M", "Partial factor for connections", 1.3, NUMBER, EN)
_PITCHES, _EXPONENTS = (4, 7, 10, 14), (0.5, 0.7, 0.85, 1.0)  # in diameters, and k_ef at each


def density(joint: Joint) -> Term:
    return joint.timber_figure("density", 290.0, 310.0, ("Old, ungraded timber, taken as C14.", "Taken as C16."))


class Eurocode:
    def __init__(self, joint: Joint) -> None:
        self.joint, self.fixing = joint, joint.fixing

    @cached_property
    def one(self) -> Term:
        """The characteristic strength of one fastener."""
        joint, timber = self.joint, density(self.joint)
        needs = (joint.kind, joint.d, joint.t_p, joint.t, timber)
        return once_known(formulas.between_plates, needs, lambda: self._one(timber))

    def _one(self, timber: Term) -> Term:
        joint, fixing = self.joint, self.fixing
        d = formulas.effective_diameter(joint.root, joint.d) if fixing.is_screw else joint.d
        usual = stated(
            "f_u,k", "Tensile strength of the fastener", 600.0 if fixing.fastener == "nail" else 400.0, STRESS
        )
        embedment = formulas.embedment_drilled if joint.is_large or fixing.predrilled else formulas.embedment_driven
        operands = (
            embedment(d, timber),
            joint.t,
            d,
            formulas.yield_moment(fixing.term_or("fastener_ultimate", usual), d),
        )
        size, plate = float(joint.d), float(joint.t_p)
        if at_most(plate, size / 2):
            return formulas.thin_plate(*operands).called("F_v,Rk", note="Thin, as t_s ≤ d_f / 2.")
        if fixing.hole is None or at_most(1.1 * size, fixing.hole):
            return formulas.thin_plate(*operands).called("F_v,Rk", note="Thin, as its holes are not a tight fit.")
        if at_most(size, plate):
            return formulas.thick_plate(*operands).called("F_v,Rk", note="Thick, as t_s ≥ d_f and d_0 − d_f < 0.1 d_f.")
        return formulas.between_plates(
            formulas.thin_plate(*operands), formulas.thick_plate(*operands), joint.t_p, joint.d
        )

    @cached_property
    def effective(self) -> Term:
        joint = self.joint
        if self.fixing.count == 1:
            return joint.n
        return once_known(formulas.effective_bolts, (joint.kind, joint.d, joint.n, joint.pitch), self._effective)

    def _effective(self) -> Term:
        joint = self.joint
        if joint.is_large:
            return formulas.effective_bolts(joint.n, joint.pitch, joint.d)
        pitch = float(joint.pitch) / float(joint.d)
        note = f"At a pitch of {pitch:.4g} diameters: linear between 0.5, 0.7, 0.85 and 1 at 4, 7, 10 and 14."
        exponent = float(np.interp(pitch, _PITCHES, _EXPONENTS))
        return formulas.effective_nails(joint.n, stated("k", "Exponent for the line", exponent, NUMBER, EN, note))

    def strength(self, nature: Nature) -> Term:
        duration = self.joint.duration(nature)
        k_mod = modification_factor(duration, self.fixing.service_class) if duration else no_duration("k_mod")
        return formulas.design_strength(self.effective, self.one, k_mod, _MATERIAL_FACTOR)

    def tear_out(self, nature: Nature) -> None:
        """The effective number allows for splitting along the line."""
