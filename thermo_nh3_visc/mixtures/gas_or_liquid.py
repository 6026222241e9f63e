"""The two marks of a liquid, each a weight from 0 to 1: it is dense, and it is cold."""

from collections.abc import Callable, Sequence

from .._numeric import smoothstep

TOO_HOT_FOR_A_LIQUID = (1.1, 1.3)
"""In T over Li's critical temperature.

A solution is liquid somewhat above 1: ammonia-water to 1.08.
"""
AS_DENSE_AS_A_LIQUID = (1.0, 2.0)
"""In the phase identification parameter. An ideal gas has 1, and liquids have 3 or more."""
BECOMING_PURE = (0.9, 0.99)
"""In one component's mole fraction."""


def denseness(PIP: float) -> float:
    """Return 0 for a phase as thin as a gas, rising to 1 for one as dense as a liquid.

    PIP is the phase identification parameter. thermo's label changes where it passes 1.
    """
    return smoothstep(PIP, *AS_DENSE_AS_A_LIQUID)


def coldness(
    T: float, zs: Sequence[float], Tcs: Sequence[float], volumes: Sequence[float]
) -> float:
    """Return 1 for a phase cold enough to be a liquid, falling to 0 for one too hot.

    Li's rule averages the critical temperatures by molecular volume, so that an oil stays a liquid
    when it holds more moles of hydrogen than of oil.
    """
    shares = [z * volume for z, volume in zip(zs, volumes, strict=True)]
    if not any(shares):  # an ideal gas's molecules have no volume
        return 0.0
    T_critical = sum(share * Tc for share, Tc in zip(shares, Tcs, strict=True)) / sum(shares)
    return 1.0 - smoothstep(T / T_critical, *TOO_HOT_FOR_A_LIQUID)


def blend(
    gas: Callable[[], float | None], liquid: Callable[[], float | None], gas_likeness: float
) -> float | None:
    """Return gas()**w * liquid()**(1 - w), asking only a side that has some weight.

    If one side has no value, the weightier one decides, and so the result may be None.
    """
    if gas_likeness >= 1.0:
        return gas()
    if gas_likeness <= 0.0:
        return liquid()
    as_gas = gas()
    as_liquid = liquid()
    if as_gas is None or as_liquid is None:
        return as_gas if gas_likeness > 0.5 else as_liquid
    return as_gas * (as_liquid / as_gas) ** (1.0 - gas_likeness)
