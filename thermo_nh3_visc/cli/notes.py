"""The note that `at` adds where its answer may not be the one that the user was after."""

from argparse import Namespace

from ..correlations import registry
from ..correlations.base import ZERO_CELSIUS

NEAR = 5.0  # K, from the boiling point


def near_boiling(options: Namespace, T: float, P: float) -> dict[str, str]:
    """Return an entry for the answer, or nothing."""
    method = registry.select(options.method, options.fluid)
    eos = method.eos
    if options.phase or eos is None or len(method.phases) == 1:
        return {}
    T_boiling = eos.saturation_temperature(P)
    if not eos.P_triple <= P < eos.P_critical or abs(T - T_boiling) > NEAR:
        return {}
    if eos.is_liquid(T, P):
        side, this, other = "below", "liquid", "gas"
    else:
        side, this, other = "above", "gas", "liquid"
    return {
        "note": (
            f"At this pressure {method.fluid} boils at {T_boiling:.2f} K "
            f"({T_boiling - ZERO_CELSIUS:.2f} °C). This state is {abs(T - T_boiling):.1f} K {side} "
            f"that, so it is the {this}. For the saturated {other}, put sat in place of the "
            f"temperature or the pressure, and add --phase {other}."
        )
    }
