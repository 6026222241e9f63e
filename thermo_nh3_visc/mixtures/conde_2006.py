"""Liquid ammonia-water: the corresponding-states correlation of M. Conde Engineering (2006).

Known to us from public secondary sources only. docs/mixtures.md says where this module goes beyond it.
"""

from functools import cache

from .._numeric import Mask, Real, clip, exp, log, polynomial, smoothstep
from ..correlations.base import MICRO, Correlation, between
from ..correlations.water import Iapws2008
from ..eos.gao import GAO

CONDE_2006 = "CONDE_2006"

WATER = Iapws2008()
M_AMMONIA, M_WATER = 17.03052, 18.01528  # g/mol
T_CRITICAL = (647.14, -199.822371, 109.035522, -239.626217, 88.689691)  # K, in powers of ammonia's mole fraction
T_CRITICAL_WATER, T_CRITICAL_AMMONIA = polynomial(T_CRITICAL, 0.0), polynomial(T_CRITICAL, 1.0)
HOTTEST = 0.99  # of the solution's critical temperature
T_MIN, P_MAX = 195.49, 50e6
RANGE = (
    f"{CONDE_2006}: liquid, {T_MIN} K to {HOTTEST} of the solution's critical temperature, up to {P_MAX / 1e6:g} MPa"
)


def viscosity(T: Real, P: Real, x: Real, ammonia: Correlation) -> Real:
    """Return η [Pa·s] at T [K], P [Pa] and ammonia's mole fraction x.

    The source takes both liquids saturated. Taking them at P gives the pressure term, and makes both ends exact.
    """
    T_critical = polynomial(T_CRITICAL, x)
    eta_a = _liquid(ammonia, GAO.T_critical, T * (T_CRITICAL_AMMONIA / T_critical), P, 1.0 - x) / MICRO
    eta_w = _liquid(WATER, WATER.eos.T_critical, T * (T_CRITICAL_WATER / T_critical), P, x) / MICRO
    F = 6.38 * (1.0 - x) ** (1.125 * x) * (1.0 - exp(-0.585 * x * (1.0 - x) ** 0.18)) * log((eta_a * eta_w) ** 0.5)
    excess = (0.534 - 0.815 * clip(T, high=T_critical) / T_CRITICAL_WATER) * F
    return exp(x * log(eta_a) + (1.0 - x) * log(eta_w) + excess) * MICRO


def in_range(T: Real, P: Real, x: Real) -> Mask:
    return between(T, T_MIN, HOTTEST * polynomial(T_CRITICAL, x)) & between(P, 0.0, P_MAX)


def mole_fraction(w: Real) -> Real:
    """Return ammonia's mole fraction from its mass fraction."""
    return w / M_AMMONIA / (w / M_AMMONIA + (1.0 - w) / M_WATER)


def _liquid(fluid: Correlation, T_critical: float, T: Real, P: Real, other: Real) -> Real:
    """Return one component's viscosity, beside a mole fraction `other` of the second.

    In a solution it does not drop to a gas's at its own critical temperature. The span over which it is held up
    shrinks with the other's share, which leaves the pure fluid as it is.
    """
    eta = fluid.viscosity(T, P, "liquid")
    held = 1.0 - smoothstep((abs(T / T_critical - 1.0) + 1e-15) / (other + 1e-15), 0.0, 1.0)
    return eta * clip(_saturated(fluid, HOTTEST * T_critical) / eta, low=1.0) ** held


@cache
def _saturated(fluid: Correlation, T: float) -> float:
    return fluid.temperature_only(T, "liquid")
