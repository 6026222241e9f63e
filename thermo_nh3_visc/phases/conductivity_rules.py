"""Asking thermo's rule for a liquid's conductivity to mix values that we supply."""

from ..properties.subclass import altered
from ..seam.protocols import Fractions, Rule

PLACEHOLDER = 1.0
"""W/(m K): stands in for an absent component, which may have no value. Its share cancels it."""


def mixed(
    rule: Rule, T: float, P: float, zs: Fractions, ws: Fractions, values: list[float]
) -> float:
    """Return what a liquid's rule makes of these pure conductivities. It may be None."""
    copy = altered(rule, calculate_pures_corrected=lambda *_, **__: values)
    return copy.mixture_property(T, P, zs, ws)  # type: ignore[return-value]
