"""What theory says of one gas at low pressure. We judge and continue thermo's fits by it."""

from math import sqrt

from ..correlations.kinetic import GAS_CONSTANT as R
from .chapman_enskog import omega22
from .components import Component

HIGHEST_ZC = 0.29
"""Lucas's factor for a polar gas is a power of 0.292 - Zc, and would turn complex."""
LEAST_HEAT_CAPACITY = 2.5 * R
"""J/(mol K): that of a gas of single atoms. No gas has less."""


def viscosity_trend(gas: Component, T: float) -> float:
    """Return √T / Ω(2,2)*(T/ε), to which η0 is proportional in kinetic theory."""
    return sqrt(T) / omega22(T / gas.well_depth)


def lucas(gas: Component, T: float) -> float:
    """Return Lucas's estimate of η0 [Pa·s] from the critical point, as chemicals has it."""
    import chemicals  # here, so that pure ammonia does not wait for it

    Zc = min(gas.Zc, HIGHEST_ZC)
    return chemicals.Lucas_gas(T, gas.Tc, gas.Pc, Zc, gas.M, gas.dipole, gas.CAS)


def eucken(gas: Component, viscosity: float, heat_capacity: float) -> float:
    """Return kE = η0 (1.32 Cv0 + 1.77 R) / M [W/(m K)], from η0 and Cp0 = Cv0 + R.

    That is Eucken's form as Stiel and Thodos modified it, and as chemicals has it.
    """
    import chemicals

    return chemicals.Eucken_modified(gas.M, heat_capacity - R, viscosity)
