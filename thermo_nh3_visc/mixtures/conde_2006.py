"""Liquid ammonia-water: the corresponding-states correlation of M. Conde Engineering (2006).

We know it from public secondary sources only. `correction`, `joined`, `kept_liquid` and the effect
of pressure are our own additions.
"""

from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple

from .._numeric import Real, branch, clip, every, exp, log, polynomial, smoothstep
from .._range import Range
from ..correlations.base import MICRO, Correlation
from ..correlations.registry import REFERENCE as PURE_AMMONIA
from ..correlations.water import Iapws2008
from .rule_names import CONDE_2006

PURE_WATER = Iapws2008()
M_AMMONIA = 17.03052  # g/mol
M_WATER = 18.01528

CRITICAL_LINE = (647.14, -199.822371, 109.035522, -239.626217, 88.689691)
"""The solution's critical temperature [K], in powers of ammonia's mole fraction."""
T_CRITICAL_WATER = polynomial(CRITICAL_LINE, 0.0)
T_CRITICAL_AMMONIA = polynomial(CRITICAL_LINE, 1.0)

T_MIN = PURE_AMMONIA.T_min
P_MAX = PURE_AMMONIA.P_max
HOTTEST = 0.99  # of the solution's critical temperature
END_WIDTH = 0.1  # the mole fraction over which a host's own pure liquid takes over
COLDEST_DATA = 223.0  # K
LEVELLING = 10.0  # K
ROUNDING = 1e-15

Liquid = Callable[[Real, Real], Real]
"""A pure liquid's viscosity or conductivity, from T and P."""


class Ends(NamedTuple):
    """A host's own viscosities for the two pure liquids, asked for only when they are needed."""

    water: Callable[[], float]
    ammonia: Callable[[], float]
    is_users_water: bool
    """If so, the host's water counts at every strength, by its mole fraction."""


def critical_temperature(x: Real) -> Real:
    return polynomial(CRITICAL_LINE, x)


def corresponding_temperatures(T: Real, T_critical: Real) -> tuple[Real, Real]:
    """Return those at which ammonia and water have the reduced temperature of the solution."""
    return T * (T_CRITICAL_AMMONIA / T_critical), T * (T_CRITICAL_WATER / T_critical)


def liquid_ammonia(T: Real, P: Real) -> Real:
    return PURE_AMMONIA.viscosity(T, P, "liquid")


def liquid_water(T: Real, P: Real) -> Real:
    return PURE_WATER.viscosity(T, P, "liquid")


_saturated_water = cache(liquid_water)  # only ever asked for one state


def viscosity(
    T: Real, P: Real, x: Real, ammonia: Liquid = liquid_ammonia, water: Liquid = liquid_water
) -> Real:
    """Return η [Pa·s] at T [K], P [Pa] and ammonia's mole fraction x.

        ln η = x ln ηa + (1-x) ln ηw + (0.534 - 0.815 T/647.14) F
        F = 6.38 (1-x)^(1.125 x) [1 - exp(-0.585 x (1-x)^0.18)] ln √(ηa ηw)

    ηa and ηw [µPa·s] are the pure liquids at the solution's reduced temperature. The source takes
    them saturated. Taking them at P gives the effect of pressure, and makes both ends exact.
    """
    T_critical = critical_temperature(x)
    T_a, T_w = corresponding_temperatures(T, T_critical)
    eta_a = kept_liquid(ammonia(T_a, P), ammonia, PURE_AMMONIA.eos.T_critical, T_a, other=1.0 - x)
    eta_w = kept_liquid(water(T_w, P), _saturated_water, PURE_WATER.eos.T_critical, T_w, other=x)
    log_a = log(eta_a / MICRO)
    log_w = log(eta_w / MICRO)
    of_strength = 6.38 * (1.0 - x) ** (1.125 * x) * (1.0 - exp(-0.585 * x * (1.0 - x) ** 0.18))
    F = of_strength * 0.5 * (log_a + log_w)
    excess = (0.534 - 0.815 * clip(T, high=T_critical) / T_CRITICAL_WATER) * F
    return exp(x * log_a + (1.0 - x) * log_w + excess) * MICRO


def correction(T: Real, x: Real, method: str) -> Real:
    """Return the factor on `viscosity`, which is too high for cold, water-rich solutions.

    For CONDE_2006 it is 1, and otherwise

        exp(-0.55 x (1-x)^4.5 (293.15 K/T)^6.3)

    It is this project's own fit to the CRC Handbook's table at 20 °C (weight 3) and to Melinder's
    (2010) fit. Below their coldest state, T levels off within 10 K.
    """
    if method == CONDE_2006:
        return 1.0
    colder_by = clip(COLDEST_DATA - T, low=0.0)
    T = clip(T, low=COLDEST_DATA) - LEVELLING * (1.0 - exp(-colder_by / LEVELLING))
    return exp(-0.55 * x * (1.0 - x) ** 4.5 * (293.15 / T) ** 6.3)


def solution(T: Real, P: Real, x: Real, rule: str, ammonia: Correlation) -> Real:
    """Return the corrected `viscosity`. Pure water has IAPWS's value to its last digit."""

    def pure_water(T: Real, P: Real, x: Real) -> Real:
        return PURE_WATER.exact_viscosity(T, P, "liquid")

    mixed = partial(viscosity, ammonia=partial(ammonia.viscosity, phase="liquid"))
    return branch(x == 0.0, pure_water, mixed, T, P, x) * correction(T, x, rule)


def joined(T: float, P: float, x: float, ammonia: Liquid, water: Liquid, ends: Ends) -> float:
    """Return `viscosity`, adjusted near either end so that it meets the host's pure liquid."""
    if x == 0.0:
        return ends.water()
    if x == 1.0:
        return ends.ammonia()
    mu = viscosity(T, P, x, ammonia, water)
    if ends.is_users_water:
        mu *= (ends.water() / water(T, P)) ** (1.0 - x)
    elif x < END_WIDTH:
        mu *= (ends.water() / water(T, P)) ** (1.0 - smoothstep(x, 0.0, END_WIDTH))
    if x > 1.0 - END_WIDTH:
        mu *= (ends.ammonia() / ammonia(T, P)) ** smoothstep(x, 1.0 - END_WIDTH, 1.0)
    return mu


def range_at(x: Real) -> Range:
    """Return the range at ammonia's mole fraction x, but for the freezing line."""
    return Range("ammonia-water", T_MIN, HOTTEST * critical_temperature(x), P_MAX, _T_IN_WORDS)


_T_IN_WORDS = (
    f"liquid, from its freezing line and {T_MIN} K to {HOTTEST} of its critical temperature"
)


def mass_fraction(x: Real) -> Real:
    """Return ammonia's mass fraction from its mole fraction."""
    return x * M_AMMONIA / (x * M_AMMONIA + (1.0 - x) * M_WATER)


def mole_fraction(w: Real) -> Real:
    """Return ammonia's mole fraction from its mass fraction."""
    return w / M_AMMONIA / (w / M_AMMONIA + (1.0 - w) / M_WATER)


def kept_liquid(value: Real, liquid: Liquid, T_critical: float, T: Real, other: Real) -> Real:
    """Return a pure liquid's `value`, as it is beside a mole fraction `other` of the second liquid.

    A pure liquid's viscosity and conductivity drop steeply at its critical point, but in a solution
    they do not. So near that temperature the value is kept from falling below the saturated
    liquid's at 0.99 of it. "Near" narrows with the other's share, so a pure fluid is left alone.
    """
    if every(T <= HOTTEST * T_critical):
        return value
    floor = liquid(HOTTEST * T_critical, 0.0)
    distance = (abs(T / T_critical - 1.0) + ROUNDING) / (other + ROUNDING)
    nearness = 1.0 - smoothstep(distance, 0.0, 1.0)
    return value * clip(floor / value, low=1.0) ** nearness
