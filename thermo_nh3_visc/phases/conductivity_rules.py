"""Asking thermo's conductivity objects: for one pure value, or to mix values that we supply."""

from ..properties.subclass import altered
from ..seam.protocols import Fractions, Pure, Rule

PLACEHOLDER = 1.0
"""W/(m K): stands in for an absent component, which may have no value. Its share cancels it."""


def pure_value(rule: Rule, obj: Pure, T: float, P: float) -> float:
    """Return the value with which plain thermo lets an object enter the rule. It may be None."""
    try:
        return rule.calculate_pures_corrected(T, P, fallback=True, objs=[obj])[0]
    except RuntimeError:  # told to raise, thermo skips its own fallback to the value without P
        quiet = altered(obj, RAISE_PROPERTY_CALCULATION_ERROR=False)
        return rule.calculate_pures_corrected(T, P, fallback=True, objs=[quiet])[0]


def mixed(
    rule: Rule, T: float, P: float, zs: Fractions, ws: Fractions, values: list[float]
) -> float:
    """Return what a liquid's rule makes of these pure conductivities. It may be None."""
    copy = altered(rule, calculate_pures_corrected=lambda *_, **__: values)
    return copy.mixture_property(T, P, zs, ws)  # type: ignore[return-value]
