"""Liquid water's thermal conductivity: IAPWS R15-11, doi:10.1063/1.4738955.

It comes from the chemicals library. It serves ammonia-water, and so leaves out the critical
enhancement.
"""

from functools import cache, partial

import numpy as np

from .._numeric import Real, clip, each
from ..eos.base import Phase
from ..eos.water import IAPWS_95
from ..stored.surface import Surface, completed

SURFACE = "water_conductivity"
_surface = cache(partial(Surface, SURFACE))


def of_liquid(T: Real, P: Real) -> Real:
    """Return λ [W/(m K)] at T [K] and P [Pa], within 1e-5 of `exact`.

    Below its vapour pressure the liquid is saturated. Below 250 K it is read at that temperature.

    >>> round(of_liquid(298.15, 1e5), 4)
    0.6065
    """
    T = clip(T, low=IAPWS_95.T_min)
    if isinstance(T, np.ndarray):
        return completed(_surface().many(T, P, "liquid"), partial(exact, phase="liquid"), T, P)
    k = _surface().one(T, P, "liquid")
    return k if k == k else exact(T, P, "liquid")


def exact(T: Real, P: Real, phase: Phase) -> Real:
    # here, so that ammonia alone does not wait for chemicals
    from chemicals.thermal_conductivity import k_IAPWS

    return each(k_IAPWS, T, IAPWS_95.density(T, P, phase))
