"""Liquid ammonia-water: the corresponding-states correlation of M. Conde Engineering (2006).

Known to us from public secondary sources only. docs/mixtures.md says where this module goes beyond
it.
"""

from collections.abc import Callable
from functools import cache

from .._numeric import Mask, Real, branch, clip, every, exp, log, polynomial, smoothstep
from ..correlations.base import MICRO, between
from ..correlations.registry import DEFAULT as AMMONIA
from ..correlations.water import Iapws2008
from .names import CONDE_2006

WATER = Iapws2008()
M_AMMONIA, M_WATER = 17.03052, 18.01528  # g/mol
# K, in powers of ammonia's mole fraction
T_CRITICAL = (647.14, -199.822371, 109.035522, -239.626217, 88.689691)
T_CRITICAL_WATER, T_CRITICAL_AMMONIA = polynomial(T_CRITICAL, 0.0), polynomial(T_CRITICAL, 1.0)
HOTTEST = 0.99  # of the solution's critical temperature
END_WIDTH = 0.1  # the mole fraction over which a host's own pure liquid takes over
T_MIN, P_MAX = 195.49, 50e6
RANGE = (
    f"ammonia-water: liquid, from its freezing line and {T_MIN} K to {HOTTEST} of its critical "
    "temperature, "
    f"up to {P_MAX / 1e6:g} MPa"
)
COLDEST_DATA = 223.0  # K

Liquid = Callable[[Real, Real], Real]
"""A pure liquid's viscosity, from T and P."""
PureValue = Callable[[], float]


def liquid_ammonia(T: Real, P: Real) -> Real:
    return AMMONIA.viscosity(T, P, "liquid")


def liquid_water(T: Real, P: Real) -> Real:
    return WATER.viscosity(T, P, "liquid")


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
    T_critical = polynomial(T_CRITICAL, x)
    T_a, T_w = T * (T_CRITICAL_AMMONIA / T_critical), T * (T_CRITICAL_WATER / T_critical)
    log_a = log(
        _kept_liquid(ammonia(T_a, P), ammonia, AMMONIA.eos.T_critical, T_a, 1.0 - x) / MICRO
    )
    log_w = log(_kept_liquid(water(T_w, P), _saturated_water, WATER.eos.T_critical, T_w, x) / MICRO)
    F = (
        6.38
        * (1.0 - x) ** (1.125 * x)
        * (1.0 - exp(-0.585 * x * (1.0 - x) ** 0.18))
        * 0.5
        * (log_a + log_w)
    )
    excess = (0.534 - 0.815 * clip(T, high=T_critical) / T_CRITICAL_WATER) * F
    return exp(x * log_a + (1.0 - x) * log_w + excess) * MICRO


def correction(T: Real, x: Real, method: str) -> Real:
    """Return the factor on `viscosity`, which is too high for cold, water-rich solutions; 1 for
    CONDE_2006 itself.

        exp(-0.55 x (1-x)^4.5 (293.15 K/T)^6.3)

    It is this project's own fit to the CRC Handbook's table at 20 °C (weight 3) and to Melinder's
    (2010) fit. Below their coldest state, T levels off within 10 K.
    """
    if method == CONDE_2006:
        return 1.0
    T = clip(T, low=COLDEST_DATA) + 10.0 * (exp(clip(T - COLDEST_DATA, high=0.0) / 10.0) - 1.0)
    return exp(-0.55 * x * (1.0 - x) ** 4.5 * (293.15 / T) ** 6.3)


def solution(T: Real, P: Real, x: Real, method: str) -> Real:
    """Return the corrected `viscosity`. Pure water has IAPWS's value to its last digit."""
    mu = branch(x == 0.0, lambda T, P, _: WATER.exact_viscosity(T, P, "liquid"), viscosity, T, P, x)
    return mu * correction(T, x, method)


def joined(
    T: float,
    P: float,
    x: float,
    ammonia: Liquid,
    water: Liquid,
    ends: tuple[PureValue, PureValue],
    own_water: bool,
) -> float:
    """Return `viscosity`, adjusted near either end so that it meets the host's values for water and
    for ammonia.

    With `own_water` the host's water is the user's model, and counts at every x, by its mole
    fraction.
    """
    if x in (0.0, 1.0):
        return ends[int(x)]()
    mu = viscosity(T, P, x, ammonia, water)
    if own_water or x < END_WIDTH:
        mu *= (ends[0]() / water(T, P)) ** (
            1.0 - (x if own_water else smoothstep(x, 0.0, END_WIDTH))
        )
    if x > 1.0 - END_WIDTH:
        mu *= (ends[1]() / ammonia(T, P)) ** smoothstep(x, 1.0 - END_WIDTH, 1.0)
    return mu


def in_range(T: Real, P: Real, x: Real) -> Mask:
    return between(T, T_MIN, HOTTEST * polynomial(T_CRITICAL, x)) & between(P, 0.0, P_MAX)


def mole_fraction(w: Real) -> Real:
    """Return ammonia's mole fraction from its mass fraction."""
    return w / M_AMMONIA / (w / M_AMMONIA + (1.0 - w) / M_WATER)


def _kept_liquid(eta: Real, liquid: Liquid, T_critical: float, T: Real, other: Real) -> Real:
    """Return a component's viscosity `eta`, as it is beside a mole fraction `other` of the second
    component.

    A pure liquid's viscosity drops steeply at its critical point, but in a solution it does not. So
    near that temperature it is kept from falling below the saturated liquid's at 0.99 of it. "Near"
    narrows with the other's share, which leaves the pure fluid as it is.
    """
    if every(T <= HOTTEST * T_critical):
        return eta
    floor = liquid(HOTTEST * T_critical, 0.0)
    nearness = 1.0 - smoothstep((abs(T / T_critical - 1.0) + 1e-15) / (other + 1e-15), 0.0, 1.0)
    return eta * clip(floor / eta, low=1.0) ** nearness
