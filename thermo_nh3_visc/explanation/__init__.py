"""Saying where a thermo object's viscosity comes from, and what may spoil a Reynolds or Prandtl
number.
"""

import reprlib
from typing import Any

from .._errors import InputError
from ..direct.containers import is_instance
from .report import Explanation

KINDS = {
    "thermo": ("Chemical", "Mixture", "Stream", "Phase", "EquilibriumState", "EquilibriumStream"),
    "thermosteam": ("Chemical", "Stream"),
}


def explain(obj: Any) -> Explanation:
    """Report on one of thermo's chemicals, mixtures, streams, phases or states, or thermosteam's,
    without changing it.

    >>> from thermo import Chemical
    >>> report = explain(Chemical("ammonia", T=450.0, P=30e6))
    >>> report.method, report.uncertainty, report.in_range
    ('MONOGENIDOU_2018', 0.04, True)
    """
    library = next(
        (
            name
            for name, kinds in KINDS.items()
            if any(is_instance(obj, name, each) for each in kinds)
        ),
        None,
    )
    if library is None:
        allowed = "; ".join(f"{name}'s {', '.join(kinds)}" for name, kinds in KINDS.items())
        raise InputError(f"{reprlib.repr(obj)} cannot be explained; allowed: {allowed}")
    from .. import phases  # noqa: F401 (the package first, as another thread may be importing it)
    from . import findings, reading, thermosteam

    viscosity, parts = (reading if library == "thermo" else thermosteam).read(obj)
    return (
        findings.of_one_phase(parts[0])
        if len(parts) == 1
        else findings.of_several_phases(viscosity, parts)
    )
