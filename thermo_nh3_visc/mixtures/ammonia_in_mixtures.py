"""The viscosity with which ammonia enters a mixing rule. These are this project's estimates: see docs/mixtures.md."""

from collections.abc import Callable
from math import log

from .._numeric import smoothstep
from ..correlations.monogenidou_2018 import T_CRITICAL

P_CRITICAL = 11.3634e6
WILSON_SLOPE = 6.75  # 5.373 (1 + ω) in Wilson's vapour-pressure equation

Viscosity = Callable[[float, float], float]
"""Pure ammonia's, from T and P."""


def in_gas(gas: Viscosity, T: float, P: float, y: float) -> float:
    """Return ammonia's viscosity at mole fraction y of a gas: that at its partial pressure.

    Diluted ammonia neither condenses nor has a critical point where pure ammonia would. Near those states its
    excess over zero density is read on a warmer isotherm, by a margin that vanishes as it becomes pure.
    """
    p, others = y * P, 1.0 - y
    if others <= 0.0 or p <= 0.0:
        return gas(T, p)
    T_condensing = T_CRITICAL / (1.0 + max(log(P_CRITICAL / p), 0.0) / WILSON_SLOPE)
    T_clear = T_condensing * (1.0 + 0.15 * others)
    if T_clear <= T:
        return gas(T, p)
    clear = gas(T, 0.0) + gas(T_clear, p) - gas(T_clear, 0.0)
    # Further below the critical temperature than dilution explains, the vapour is pure ammonia's.
    pure = smoothstep((1.0 - T / T_CRITICAL) / others, 0.0, 1.0)
    return clear + pure * (gas(T, p) - clear) if pure else clear


def dissolved_gain(liquid: Viscosity, mu: float, T: float, lift: float) -> float:
    """Return the factor on `mu` for ammonia in solvents that raise the pseudo-critical temperature by `lift` kelvin.

    Up to that temperature it stays a liquid: it thins no further than the pure saturated liquid `lift` below the
    critical point, or 20 K below. Beyond it, it tends to the pure fluid.
    """
    if lift <= 0.0:
        return 1.0
    thinnest = liquid(T_CRITICAL - min(lift, 20.0), 0.0)
    return max(thinnest / mu, 1.0) ** smoothstep(lift / max(T - T_CRITICAL, lift), 0.0, 1.0)
