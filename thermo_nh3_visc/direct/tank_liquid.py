"""Telling when what is given as a gas is plainly a liquid. The bounds are our own."""

from collections.abc import Sequence
from functools import lru_cache

import chemicals
import numpy as np
import thermo

from .._loading import one_at_a_time
from .._numeric import Array, Mask, Real, every, negate, where
from ..mixtures import gas_density
from ..mixtures.components import Component
from ..mixtures.mixture_ranges import TRACE

ABOVE_SATURATION = 1.08
"""In P over the vapour pressure. A flash's saturated vapour can lie a few per cent above it."""
WELL_KNOWN = 0.6
"""In T/Tc. Any colder, a flash's vapour pressure can be further off than that."""
REDUCED_TS = np.linspace(1.0, 0.2, 81)


def is_liquid(T: Real, P: Real, xs: Sequence[Real], gases: Sequence[Component]) -> Mask:
    """Tell which rows are liquids.

    A mixture is judged by the cubic's dew line, with a wide margin. That misses a liquid near its
    critical point, as in a tank of CO2. So a nearly pure fluid is judged by its vapour pressure.
    """
    by_the_cubic = found = gas_density.is_plainly_liquid(T, P, xs, gases)
    for x, gas in zip(xs, gases, strict=True):
        is_this_fluid = (x >= 1.0 - TRACE) & (T < gas.Tc)
        if every(negate(is_this_fluid)) or (line := _log_vapour_pressures(gas)) is None:
            continue
        P_sat = np.exp(np.interp(gas.Tc / T, 1.0 / REDUCED_TS, line))
        is_above = x * P > ABOVE_SATURATION * P_sat
        is_tank = is_above & (by_the_cubic | (T > WELL_KNOWN * gas.Tc))
        found = where(is_this_fluid, is_tank, found)
    return found


@lru_cache(maxsize=1024)
@one_at_a_time
def _log_vapour_pressures(gas: Component) -> Array | None:
    """Return ln(P/Pa) at `REDUCED_TS`; None for a fluid that the tables lack.

    No saturated vapour may be refused, so it is the higher of two. One is thermo's fit. The other
    is Ambrose and Walton's estimate from the acentric factor, which a cubic flash follows.
    """
    omega = chemicals.omega(gas.CAS) if gas.CAS and chemicals.check_CAS(gas.CAS) else None
    if omega is None:
        return None
    fit = thermo.VaporPressure(CASRN=gas.CAS, Tc=gas.Tc, Pc=gas.Pc, omega=omega)
    fit.RAISE_PROPERTY_CALCULATION_ERROR = False
    pressures = [
        max(fit(T) or 0.0, chemicals.Ambrose_Walton(T, gas.Tc, gas.Pc, omega))
        for T in (REDUCED_TS * gas.Tc).tolist()
    ]
    return np.log(pressures)
