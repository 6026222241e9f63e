"""Liquid ammonia-water's thermal conductivity. This is the project's own estimate.

Its one constant is fitted to Melinder's (2010) values from 233 to 303 K and 5 to 30 % by mass.
We have no data above 30 % or 303 K. For both pure liquids it is exact.
"""

from collections.abc import Callable
from typing import NamedTuple

from .._numeric import Real, branch, clip, exp
from ..correlations import water_conductivity
from ..eos.gao import GAO
from ..eos.water import IAPWS_95
from . import conde_2006, conductivity

MIXING = 478.0  # K


class Host(NamedTuple):
    """What a liquid in thermo adds to the picture. Other components may be part of it."""

    z_ammonia: float
    """Ammonia's mole fraction in the whole liquid."""
    squeeze: float
    """The pressure [Pa] that other solvents add to ammonia's."""
    water: Callable[[float], float]
    """thermo's water at a temperature. It takes over from IAPWS's as x falls to 0."""


def of_solution(T: Real, P: Real, x: Real, host: Host | None = None) -> Real:
    """Return k [W/(m K)] at T [K], P [Pa] and ammonia's mole fraction x.

        k = [x ka + (1-x) kw] exp(-478 K x (1-x) / T)

    ka and kw are the pure liquids at the solution's reduced temperature, as in Conde's viscosity,
    and without their peaks at the critical point.
    Melinder has 0.441 for this state:

    >>> round(of_solution(289.0, 1e5, 0.306), 2)
    0.44
    """
    T_a, T_w = conde_2006.corresponding_temperatures(T, conde_2006.critical_temperature(x))
    # Ammonia is read no colder than its triple point, unless the solution itself is colder.
    T_a = clip(T_a, low=clip(T, high=GAO.T_min))
    k_w = branch(x < 1.0, _water, lambda T, P, x: 0.0 * T, T_w, P, x)
    if host is None:
        k_a = _ammonia(T_a, P, x, z=x)
    else:
        k_a = _ammonia(T_a, P + host.squeeze, x, host.z_ammonia)
        if weight := conductivity.pureness(1.0 - x):
            k_w *= (host.water(T_w) / k_w) ** weight
    return (x * k_a + (1.0 - x) * k_w) * exp(-MIXING * x * (1.0 - x) / clip(T, low=GAO.T_min))


def _ammonia(T: Real, P: Real, x: Real, z: Real) -> Real:
    def without_peak(T: Real, P: Real) -> Real:
        return conductivity.ammonia(T, P, "liquid", z=0.0)

    k = conductivity.ammonia(T, P, "liquid", z)
    return conde_2006.kept_liquid(k, without_peak, GAO.T_critical, T, other=1.0 - x)


def _water(T: Real, P: Real, x: Real) -> Real:
    k = water_conductivity.of_liquid(T, P)
    return conde_2006.kept_liquid(k, water_conductivity.of_liquid, IAPWS_95.T_critical, T, other=x)
