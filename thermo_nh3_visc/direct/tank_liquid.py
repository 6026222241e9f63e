"""Telling when what is given as a gas is plainly a liquid. The bounds are our own."""

from collections.abc import Sequence
from functools import lru_cache

import chemicals
import numpy as np
import thermo

from .._loading import one_at_a_time
from .._numeric import TINY, Array, Mask, Real, every, negate
from ..mixtures import gas_density
from ..mixtures.components import Component
from ..mixtures.mixture_ranges import TRACE

ABOVE_SATURATION = 1.08
"""In P over the vapour pressure. A flash's saturated vapour can lie a few per cent above it."""
WELL_KNOWN = 0.6
"""In T/Tc. Any colder, a flash's vapour pressure can be further off than that."""
REDUCED_TS = np.linspace(1.0, 0.2, 81)


def is_pure_liquid(T: Real, P: Real, xs: Sequence[Real], gases: Sequence[Component]) -> Mask:
    """Tell which rows are a nearly pure fluid above its vapour pressure, as in a tank of CO2."""
    found = False
    for x, gas in zip(xs, gases, strict=True):
        is_this_fluid = (x >= 1.0 - TRACE) & (T < gas.Tc)
        if not every(negate(is_this_fluid)):
            found = found | (is_this_fluid & _is_above_saturation(T, x * P, gas))
    return found


def is_mixed_liquid(T: Real, P: Real, xs: Sequence[Real], gases: Sequence[Component]) -> Mask:
    """Tell which of the other rows lie far beyond the cubic's dew line."""
    found = gas_density.is_plainly_liquid(T, P, xs, gases)
    for x in xs:
        found = found & (x < 1.0 - TRACE)
    return found


def _is_above_saturation(T: Real, P: Real, gas: Component) -> Mask:
    """Tell whether a pure fluid is plainly a liquid.

    The cubic's test misses one near its critical point. It serves only to confirm a cold one, and
    for a fluid whose vapour pressure is unknown.
    """
    by_the_cubic = gas_density.is_plainly_liquid(T, P, [1.0], [gas])
    if (line := _log_vapour_pressures(gas)) is None:
        return by_the_cubic
    P_sat = np.exp(np.interp(gas.Tc / T, 1.0 / REDUCED_TS, line))
    return (P > ABOVE_SATURATION * P_sat) & (by_the_cubic | (T > WELL_KNOWN * gas.Tc))


@lru_cache(maxsize=1024)
@one_at_a_time
def _log_vapour_pressures(gas: Component) -> Array | None:
    """Return ln(P/Pa) at `REDUCED_TS`; None for a fluid that the tables lack.

    No saturated vapour may be refused, so it is the higher of two. One is thermo's fit. The other
    is Peng and Robinson's, at which a flash condenses: for some alcohols that is 30 % higher.
    """
    omega = chemicals.omega(gas.CAS) if gas.CAS and chemicals.check_CAS(gas.CAS) else None
    if omega is None:
        return None
    fit = thermo.VaporPressure(CASRN=gas.CAS, Tc=gas.Tc, Pc=gas.Pc, omega=omega)
    fit.RAISE_PROPERTY_CALCULATION_ERROR = False
    cubic = thermo.PR(Tc=gas.Tc, Pc=gas.Pc, omega=omega, T=gas.Tc, P=gas.Pc)
    return np.log([max(fit(T) or 0.0, cubic.Psat(T), TINY) for T in (REDUCED_TS * gas.Tc).tolist()])
