"""A blank in a product may be its report's word, or an oversight. It is asked about only if that could matter."""

from collections.abc import Iterator, Sequence

import numpy as np

from app.engine.calc import Check, Term
from app.engine.records import replace
from app.engine.systems.aci318.checks.combined import interaction
from app.engine.systems.aci318.fastening import AciFastening
from app.engine.systems.concrete.checks.modes import mode, no_worse, unless_told
from app.engine.systems.concrete.formulas import times

_LOWEST_PULLOUT = 0.25  # of one anchor's basic breakout
_LOWEST_SEISMIC_SHEAR = 0.4  # of the static strength


def blanks(fastening: AciFastening, tension: Sequence[Check], most: Term, shear: Sequence[Check]) -> Iterator[Check]:
    """`most` is the tension in one anchor."""
    product, entered = fastening.product, (*tension, *shear, *interaction(fastening, tension, shear))

    def asked(id: str, title: str, cure: str, key: str, pulled: Sequence[Check], slid: Sequence[Check]) -> list[Check]:
        holds = no_worse(entered, (*pulled, *slid, *interaction(fastening, pulled, slid)))
        return (
            [] if np.ndim(holds) == 0 and holds else [unless_told(id, title, holds, cure, ("anchor", "product", key))]
        )

    is_unlisted = product.pullout_governs is None and all(check.id != "pullout" for check in tension)
    if tension and is_unlisted and not fastening.anchor.has_rod:
        lowest = times(_LOWEST_PULLOUT, fastening.basic_breakout(fastening.h_ef))
        pullout = mode("pullout", most, fastening.designed(fastening.tension_phi(False), lowest, shaken=True))
        cure = "Enter the product's pullout strength, or say that its report rules pullout out."
        key = "pullout_cracked" if fastening.cracked else "pullout_uncracked"
        yield from asked("pullout", "Pullout, for which there is no figure", cure, key, (*tension, pullout), shear)
    if shear and fastening.seismic and product.takes_shear_as_seismic:
        weaker = [
            replace(check, capacity=times(_LOWEST_SEISMIC_SHEAR, check.capacity))
            if check.id == "steel_shear"
            else check
            for check in shear
        ]
        cure = "Enter the product's seismic factor on steel shear: 1 if the strength entered is the seismic one."
        title = "Steel in shear, if its figure is static"
        yield from asked("seismic_shear", title, cure, "seismic_shear_factor", tension, weaker)
