"""Is a phase of a cubic equation a gas? thermo's label is no guide: it calls hot or compressed gas
a liquid.
"""

from collections.abc import Callable, Sequence

from .._numeric import smoothstep

HOT = (1.1, 1.3)
"""In T over Li's critical temperature.

A liquid solution exists somewhat above 1: ammonia-water up to about 1.08.
"""
DENSE = (1.0, 2.0)
"""In the phase identification parameter.

An ideal gas has 1, where thermo's label changes; liquids have 3 or more.
"""
NEARLY_PURE = (0.9, 0.99)
"""In ammonia's mole fraction."""


def density_of_a_liquid(PIP: float) -> float:
    """Return 0 for a phase as thin as a gas, rising to 1 for one as dense as a liquid."""
    return smoothstep(PIP, *DENSE)


def coldness_of_a_liquid(
    T: float, zs: Sequence[float], Tcs: Sequence[float], volumes: Sequence[float]
) -> float:
    """Return 1 for a phase cold enough to be a liquid, falling to 0 for one too hot.

    Li's rule averages the critical temperatures by molecular volume, so that an oil stays a liquid
    when it holds more moles of hydrogen than of oil.
    """
    shares = [z * volume for z, volume in zip(zs, volumes, strict=True)]
    T_critical = sum(share * Tc for share, Tc in zip(shares, Tcs, strict=True)) / sum(shares)
    return 1.0 - smoothstep(T / T_critical, *HOT)


def blend(
    gas: Callable[[], float | None], liquid: Callable[[], float | None], weight_of_gas: float
) -> float | None:
    """Return the weighted geometric mean. If one side has no value, the weightier one decides."""
    of_gas, of_liquid = (
        gas() if weight_of_gas > 0.0 else None,
        liquid() if weight_of_gas < 1.0 else None,
    )
    if of_gas is None or of_liquid is None:
        return of_gas if weight_of_gas > 0.5 else of_liquid
    return of_gas * (of_liquid / of_gas) ** (1.0 - weight_of_gas)
