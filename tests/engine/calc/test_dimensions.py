"""Every formula in the engine, found by walking its modules, has dimensions that agree."""

import pkgutil
from importlib import import_module

import numpy as np
import pint
import pytest

import app.engine
from app.engine.calc import Formula, formula
from app.engine.calc.quantities import Area, Force, Length
from app.engine.units.registry import pint_unit, registry


def all_formulas():
    modules = (import_module(found.name) for found in pkgutil.walk_packages(app.engine.__path__, "app.engine."))
    return list(dict.fromkeys(v for module in modules for v in vars(module).values() if isinstance(v, Formula)))


def measure(size, kind):
    return registry().Quantity(size, kind.base)


def assert_dimensions_agree(subject):
    if subject.valid_in:  # empirical: each unit that it declares must measure the kind that it is declared for
        for kind in (*subject.parameters.values(), subject.kind):
            assert not kind.base or measure(1, kind).is_compatible_with(pint_unit(subject.unit_for(kind).symbol))
        return
    operands = [measure(1.1 + 0.13 * place, kind) for place, kind in enumerate(subject.parameters.values())]
    with np.errstate(all="ignore"):
        (measure(1, subject.kind) + subject.function(*operands)).to(subject.kind.base)


@pytest.mark.parametrize("subject", all_formulas(), ids=lambda f: f"{f.function.__module__}.{f.function.__name__}")
def test_dimensions_agree(subject):
    assert_dimensions_agree(subject)


def test_a_wrong_formula_is_caught():
    @formula("F", "Wrong")
    def wrong(A: Area, l: Length) -> Force:
        return A * l

    with pytest.raises(pint.DimensionalityError):
        assert_dimensions_agree(wrong)
