"""Water's thermal conductivity: IAPWS R15-11, doi:10.1063/1.4738955, without the critical peak.

The liquid's comes from the chemicals library, and serves ammonia-water. That library takes floats
only, so what density adds to steam is written out here.
"""

from functools import cache, partial

import numpy as np

from .._numeric import Real, clip, each, exp, polynomial
from ..eos.base import Phase
from ..eos.water import IAPWS_95
from ..stored.surface import Surface, completed

SURFACE = "water_conductivity"
_surface = cache(partial(Surface, SURFACE))

T_CRITICAL = 647.096  # K
L_DILUTE = (2.443221e-3, 1.323095e-2, 6.770357e-3, -3.454586e-3, 4.096266e-4)
L_DENSE = (
    (1.60397357, -0.646013523, 0.111443906, 0.102997357, -0.0504123634, 0.00609859258),
    (2.33771842, -2.78843778, 1.53616167, -0.463045512, 0.0832827019, -0.00719201245),
    (2.19650529, -4.54580785, 3.55777244, -1.40944978, 0.275418278, -0.0205938816),
    (-1.21051378, 1.60812989, -0.621178141, 0.0716373224),
    (-2.7203370, 4.57586331, -3.18369245, 1.1168348, -0.19268305, 0.012913842),
)


def excess(T: Real, delta: Real) -> Real:
    """Return λ0 (λ1 - 1) [W/(m K)]: what density adds, at T [K] and δ = ρ/ρc.

    λ0 = √Tr / Σ Lk Tr^-k        λ1 = exp[δ Σ Lij (1/Tr - 1)^i (δ - 1)^j]
    """
    Tr = T / T_CRITICAL
    dilute = 1e-3 * Tr**0.5 / polynomial(L_DILUTE, 1.0 / Tr)
    rows = [polynomial(row, delta - 1.0) for row in L_DENSE]
    return dilute * (exp(delta * polynomial(rows, 1.0 / Tr - 1.0)) - 1.0)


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
    from chemicals import k_IAPWS  # here, so that ammonia alone does not wait for chemicals

    return each(k_IAPWS, T, IAPWS_95.density(T, P, phase))
