"""The fasteners of a strap, to the NDS: the yield limit equations, group action and tear-out."""

from app.engine.calc import OURS, Term, at_most, stated
from app.engine.fixings import formulas
from app.engine.fixings.formulas import NDS
from app.engine.fixings.joint import QUARTER_INCH, Joint, constant, is_known, no_duration, once_known
from app.engine.model.load import Nature
from app.engine.records import cached_property
from app.engine.units.kinds import INCH, NUMBER, PSI, STRESS

_KSI = 1000 * PSI
_BOLT_YIELD = 45  # ksi
_YIELDS = ((0.142, 100), (0.177, 90), (0.236, 80), (0.273, 70), (0.344, 60))  # up to this diameter in inches, in ksi
# The time effect factor λ, and the load duration factor C_D.
_TIME = {
    "permanent": (0.6, 0.9),
    "long": (0.7, 1.0),
    "medium": (0.7, 1.0),
    "short": (1.0, 1.6),
    "very short": (1.0, 1.6),
}
_WET = 0.7
_STEEL = stated("E_s", "Modulus of the strap", 29_000 * _KSI, STRESS)
_TIMBER = stated("E_m", "Modulus of the timber", 1_000 * _KSI, STRESS, OURS)


class Nds:
    def __init__(self, joint: Joint) -> None:
        self.joint, self.fixing = joint, joint.fixing
        self.is_small = is_known(joint.d) and not at_most(QUARTER_INCH, float(joint.d))
        self.bearing = joint.t if self.fixing.fastener == "bolt" else formulas.less_the_point(joint.t, joint.d)

    @cached_property
    def one(self) -> Term:
        """The reference design value of one fastener."""
        joint = self.joint
        grades = ("Old, ungraded timber, taken as a weak softwood.", "Taken as a weak softwood.")
        gravity = joint.timber_figure("specific_gravity", 0.35, 0.42, grades)
        needs = (joint.kind, joint.d, joint.t_p, joint.t, gravity)
        return once_known(formulas.least_mode, needs, lambda: self._one(gravity))

    def _one(self, gravity: Term) -> Term:
        joint, l_m, t_p, F_yb = self.joint, self.bearing, self.joint.t_p, self._bending_yield()
        D = joint.root if self.fixing.is_screw else joint.d
        F_em = (formulas.bearing_small if self.is_small else formulas.bearing_large)(gravity)
        gauge = constant(1.5 if at_most(QUARTER_INCH, float(t_p)) else 1.375)
        F_es = formulas.bearing_steel(gauge, self.fixing.term("plate_ultimate"))
        R = formulas.bearing_ratio(F_em, F_es)
        crushing, tilting, bending = (
            map(constant, (4, 3.6, 3.2)) if at_most(QUARTER_INCH, float(D)) else (formulas.reduction_small(D),) * 3
        )
        return formulas.least_mode(
            formulas.mode_1(D, l_m, F_em, t_p, F_es, crushing),
            formulas.mode_2(formulas.factor_1(R, formulas.length_ratio(l_m, t_p)), D, t_p, F_es, tilting),
            formulas.mode_3_main(formulas.factor_2(R, F_yb, D, F_em, l_m), D, l_m, F_em, R, bending),
            formulas.mode_3_side(formulas.factor_3(R, F_yb, D, F_em, t_p), D, t_p, F_em, R, bending),
            formulas.mode_4(D, F_em, F_yb, R, bending),
        )

    def _bending_yield(self) -> Term:
        sizes = () if self.fixing.fastener == "bolt" else _YIELDS
        ksi = next((ksi for most, ksi in sizes if at_most(float(self.joint.d), most * INCH)), _BOLT_YIELD)
        usual = stated("F_yb", "Bending yield strength of the fastener", ksi * _KSI, STRESS, NDS)
        return self.fixing.term_or("fastener_yield", usual)

    @cached_property
    def effective(self) -> Term:
        joint = self.joint
        if self.fixing.count == 1 or self.is_small:
            return joint.n
        needs = (joint.d, joint.n, joint.pitch, joint.b, joint.t_p, joint.width, joint.depth)
        return once_known(formulas.effective_in_group, needs, self._in_group)

    def _in_group(self) -> Term:
        joint = self.joint
        timber = formulas.stiffness(_TIMBER, joint.width, joint.depth).called(
            "EA_m", f"Stiffness of the {joint.timber}"
        )
        steel = formulas.stiffness(_STEEL, joint.b, joint.t_p).called("EA_s", "Stiffness of the strap")
        decay = formulas.decay(formulas.stretch(joint.d, joint.pitch, timber, steel))
        group = formulas.group_action(decay, joint.n, formulas.stiffness_ratio(timber, steel))
        return formulas.effective_in_group(joint.n, group)

    def _adjustment(self, nature: Nature) -> Term:
        duration, service_class = self.joint.duration(nature), self.fixing.service_class
        if duration is None:
            return no_duration("K")
        wet = stated(
            "C_M", f"Wet service factor: class {service_class}", _WET if service_class == 3 else 1.0, NUMBER, NDS
        )
        time_effect, lasting = _TIME[duration]
        if self.fixing.basis == "service":
            return formulas.to_service(stated("C_D", f"Load duration factor: {duration}", lasting, NUMBER, OURS), wet)
        return formulas.to_strength(stated("λ", f"Time effect factor: {duration}", time_effect, NUMBER, OURS), wet)

    def strength(self, nature: Nature) -> Term:
        return formulas.adjusted(self.effective, self.one, self._adjustment(nature))

    def tear_out(self, nature: Nature) -> Term | None:
        joint, shear = self.joint, self.fixing.term("timber_shear")
        if self.is_small or not is_known(joint.d, joint.kind):
            return None
        return formulas.tear_out(joint.n, shear, self.bearing, joint.pitch, joint.end, self._adjustment(nature))
