"""Saying where a viscosity comes from, and what may spoil a Reynolds or Prandtl number."""

import reprlib

from .._errors import InputError
from ..direct.containers import is_instance
from .result import Explanation

THERMOS_KINDS = ("Chemical", "Mixture", "Stream", "Phase", "EquilibriumState", "EquilibriumStream")
THERMOSTEAMS_KINDS = ("Chemical", "Stream")


def explain(obj: object) -> Explanation:
    """Report where an object's viscosity comes from, and how far to trust it, Re and Pr.

    Parameters
    ----------
    obj : thermo's `Chemical`, `Mixture`, `Stream`, `EquilibriumState`, `EquilibriumStream` or a
        phase from a flash; or thermosteam's `Chemical` or `Stream`. It is not changed.

    Returns
    -------
    A report with `viscosity` [Pa·s], `method`, `mixing_rule`, `source`, `uncertainty` [relative],
    `in_range`, `notes`, `phase` and `phases`. Print it to read it.

    Raises
    ------
    InputError : for any other object, a phase that has no state, or an empty stream

    Examples
    --------
    >>> from thermo import Chemical
    >>> report = explain(Chemical("ammonia", T=450.0, P=30e6))
    >>> report.method, report.uncertainty, report.in_range
    ('MONOGENIDOU_2018', 0.04, True)
    """
    is_thermos = any(is_instance(obj, "thermo", kind) for kind in THERMOS_KINDS)
    is_thermosteams = any(is_instance(obj, "thermosteam", kind) for kind in THERMOSTEAMS_KINDS)
    if not (is_thermos or is_thermosteams):
        raise InputError(
            f"{reprlib.repr(obj)} cannot be explained; allowed: thermo's "
            f"{', '.join(THERMOS_KINDS)}; thermosteam's {', '.join(THERMOSTEAMS_KINDS)}"
        )
    # These import thermo, which the command line may not need. phases/ comes before its modules,
    # as another thread may be importing it.
    from .. import phases  # noqa: F401
    from ..biosteam import streams
    from . import findings, thermo_objects

    if is_thermos:
        return findings.explanation_of(thermo_objects.describe(obj))
    if is_instance(obj, "thermosteam", "Stream"):
        return findings.explanation_of(streams.describe_stream(obj))
    return findings.explanation_of(streams.describe_chemical(obj))
