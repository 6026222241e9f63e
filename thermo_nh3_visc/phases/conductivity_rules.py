"""Asking thermo's rule for a liquid's conductivity to mix values that we supply."""

from .._errors import MissingData
from ..properties.subclass import altered
from ..seam.protocols import Fractions, Rule

PLACEHOLDER = 1.0
"""W/(m K): stands in for an absent component, which may have no value. Its share cancels it."""


def mixed(
    rule: Rule, T: float, P: float, zs: Fractions, ws: Fractions, values: list[float]
) -> float:
    """Return what a liquid's rule makes of these pure conductivities, or raise `MissingData`."""
    copy = altered(
        rule,
        calculate_pures_corrected=lambda *_, **__: values,
        RAISE_PROPERTY_CALCULATION_ERROR=False,
    )
    k = copy.mixture_property(T, P, zs, ws)
    if k is None:  # thermo refuses over 10 W/(m K), which a metal has
        raise MissingData(f"thermo's rule has no conductivity for liquids with {values} W/(m K)")
    return k
