"""The density of a gas mixture: Peng and Robinson's equation, with Peneloux's shift and no interaction parameters.

With θ = a/(bRT), B = bP/(RT) and the packing y = b/V, the equation is B = y/(1 - y) - θ y²/(1 + 2y - y²).
"""

from collections.abc import Sequence
from math import acos, copysign, cos, log, sqrt

from ..correlations.kinetic import GAS_CONSTANT as R
from .components import Component

THETA_CRITICAL, B_CRITICAL = 5.87736, 0.0777961
DEW_SLOPE = 3.36  # -d ln B / d ln θ of the equation's vapour pressure at its critical point; it changes little below


def molar_density(T: float, P: float, xs: Sequence[float], gases: Sequence[Component]) -> float:
    """Return the density [mol/m³] at T [K] and P [Pa]."""
    root_a = b = shift = 0.0
    for i, gas in enumerate(gases):
        if gas.Tc:
            x = xs[i]
            root_alpha = 1.0 + gas.kappa * (1.0 - sqrt(T / gas.Tc))
            if root_alpha > 0.0:  # in very hot gas the attraction stays at zero
                root_a += x * gas.root_a * root_alpha
            b += x * gas.b
            shift += x * gas.shift
    B = b * P / (R * T)
    if B < 1e-12:
        return P / (R * T)
    Z = _compressibility(_as_a_gas(root_a * root_a / (b * R * T), B), B)
    return 1.0 / (Z * b / B - shift)


def _as_a_gas(theta: float, B: float) -> float:
    """Return θ, or for a gas that would condense the θ of a warmer isotherm, on which it does not. Our own estimate.

    Past the dew line θ is reflected back, so that the density goes on without a jump and without a liquid root.
    """
    dew = THETA_CRITICAL * (1.0 + log(B_CRITICAL / B) / DEW_SLOPE if B < B_CRITICAL else 1.0)
    return theta if theta <= dew else dew * dew / theta


def _compressibility(theta: float, B: float) -> float:
    """Return the largest root of Z³ + c2 Z² + c1 Z + c0, by Cardano's formula."""
    A = theta * B
    c2, c1, c0 = B - 1.0, A - B * (3.0 * B + 2.0), B * (B * (B + 1.0) - A)
    p, q = c1 / 3.0 - c2 * c2 / 9.0, c2 * c2 * c2 / 27.0 - c1 * c2 / 6.0 + c0 / 2.0
    discriminant = q * q + p * p * p
    if discriminant <= 0.0:
        return 2.0 * sqrt(-p) * cos(acos(min(max(q / (p * sqrt(-p)), -1.0), 1.0)) / 3.0) - c2 / 3.0
    u = -copysign((abs(q) + sqrt(discriminant)) ** (1 / 3), q)
    return u - p / u - c2 / 3.0
