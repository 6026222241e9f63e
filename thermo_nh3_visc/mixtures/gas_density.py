"""A gas mixture's density and heat capacity, by Peng and Robinson's equation with Peneloux's shift.

Those are doi:10.1021/i160057a011 and doi:10.1016/0378-3812(82)80002-2. We use no interaction
parameters.

With θ = a/(bRT), B = bP/(RT) and the packing y = b/V, the equation is

    B = y/(1 - y) - θ y²/(1 + 2y - y²)
"""

from collections.abc import Sequence
from math import sqrt
from typing import NamedTuple

from .._numeric import TINY, Mask, Real, acos, branch, clip, log, math_for, where
from ..correlations.kinetic import GAS_CONSTANT as R
from .components import Component

THETA_CRITICAL = 5.87736
B_CRITICAL = 0.0777961
DEW_SLOPE = 3.36
"""-d ln B / d ln θ of the equation's vapour pressure, at its critical point. It changes little."""
PLAINLY_LIQUID = 1.08
"""In θ over the dew line's. This is our own bound: saturated vapours lie below about 1.065."""
COLDEST_GAS = 20.0
"""K: about where hydrogen boils. Colder gas counts as this, as its equations turn negative."""
VACUUM = 1e-12  # stands in for a B of 0, which has no logarithm
DENSEST = 3.2  # in δ: about the liquid at its triple point, where the reference correlations end
FLATTEST = 1e-9
"""Stands in for a slope ∂B/∂y of 0, at the equation's critical point."""


class Cubic(NamedTuple):
    """The equation, solved for a gas."""

    rho: Real  # mol/m³
    theta: Real
    packing: Real
    root_a: Real


def reduced_density(rho: Real, xs: Sequence[Real], gases: Sequence[Component]) -> Real:
    """Return δ = ρ Σ xi Vci, for a molar density ρ. At the critical density it is about 1."""
    Vc = sum([x * gas.Vc for x, gas in zip(xs, gases, strict=True)])
    return clip(Vc * rho, 0.0, DENSEST)


def reduced_density_at(T: Real, P: Real, xs: Sequence[Real], gases: Sequence[Component]) -> Real:
    """Return δ at T [K] and P [Pa]."""
    return reduced_density(solve(T, P, xs, gases).rho, xs, gases)


def molar_density(T: Real, P: Real, xs: Sequence[Real], gases: Sequence[Component]) -> Real:
    """Return the density [mol/m³] at T [K] and P [Pa]."""
    return solve(T, P, xs, gases).rho


def is_plainly_liquid(T: Real, P: Real, xs: Sequence[Real], gases: Sequence[Component]) -> Mask:
    """Tell whether the mixture, taken as one fluid, lies well beyond its dew line.

    It cannot see one component condense from a gas that is mostly another: condensation.py does.
    """
    _, _, theta, B = _mixed(clip(T, low=COLDEST_GAS), P, xs, gases)
    return theta > PLAINLY_LIQUID * _theta_at_dew_line(B)


def solve(T: Real, P: Real, xs: Sequence[Real], gases: Sequence[Component]) -> Cubic:
    root_a, shift, theta, B = _mixed(T, P, xs, gases)
    theta = _as_a_gas(theta, B)
    Z = _compressibility(theta, B)
    ideal = P / (R * T)
    return Cubic(ideal / (Z - shift * ideal), theta, B / Z, root_a)


def _mixed(
    T: Real, P: Real, xs: Sequence[Real], gases: Sequence[Component]
) -> tuple[Real, Real, Real, Real]:
    """Return the mixture's √a, its shift, θ and B."""
    root_a = b = shift = 0.0
    for i, gas in enumerate(gases):
        if gas.Tc:
            x = xs[i]
            # Very hot gas has no attraction.
            root_alpha = clip(1.0 + gas.kappa * (1.0 - (T / gas.Tc) ** 0.5), 0.0)
            root_a += x * gas.root_a * root_alpha
            b += x * gas.b
            shift += x * gas.shift
    theta = root_a * root_a / (clip(b, TINY) * R * T)
    return root_a, shift, theta, clip(b * (P / (R * T)), VACUUM)


def departure_heat_capacity(
    T: Real, xs: Sequence[Real], gases: Sequence[Component], cubic: Cubic
) -> Real:
    """Return cp less the ideal gas's [J/(mol K)]. The shift has no part in it.

    With s = -d ln a / d ln T and D = 1 + 2y - y², that is R times

        θ s (1 + s) / (4√2) · ln[(1 + (1+√2) y) / (1 + (1-√2) y)]         (which is for cv)
        + [1/(1 - y) + θ s y/D]² / [1/(1 - y)² - 2θ y (1 + y)/D²] - 1
    """
    root_a_slope = 0.0  # -2 T d√a/dT
    for x, gas in zip(xs, gases, strict=True):
        if gas.Tc:
            kappa_root_Tr = gas.kappa * (T / gas.Tc) ** 0.5
            attracts = kappa_root_Tr < 1.0 + gas.kappa  # √α is above 0
            root_a_slope += x * gas.root_a * where(attracts, kappa_root_Tr, 0.0)
    _, theta, y, root_a = cubic
    s = root_a_slope / clip(root_a, TINY)
    D = 1.0 + y * (2.0 - y)
    logarithm = log((1.0 + (1.0 + sqrt(2.0)) * y) / (1.0 + (1.0 - sqrt(2.0)) * y))
    cv = theta * s * (1.0 + s) / (4.0 * sqrt(2.0)) * logarithm
    heating = 1.0 / (1.0 - y) + theta * s * y / D
    stiffness = 1.0 / (1.0 - y) ** 2 - 2.0 * theta * y * (1.0 + y) / (D * D)
    return R * (cv + heating * heating / clip(stiffness, FLATTEST) - 1.0)


def _as_a_gas(theta: Real, B: Real) -> Real:
    """Return θ, or for a gas that would condense, the θ of a warmer isotherm on which it does not.

    This is our own estimate.

    Past the dew line θ is reflected back, so that the density goes on without a jump and without a
    liquid root.
    """
    dew = _theta_at_dew_line(B)
    return clip(theta, 0.0, dew * dew / clip(theta, dew))


def _theta_at_dew_line(B: Real) -> Real:
    """Return the θ at which the fluid condenses; above its critical pressure, the critical θ."""
    return THETA_CRITICAL * (1.0 + clip(log(B_CRITICAL / B), 0.0) / DEW_SLOPE)


def _compressibility(theta: Real, B: Real) -> Real:
    """Return the largest root of Z³ + c2 Z² + c1 Z + c0, by Cardano's formula."""
    A = theta * B
    c2 = B - 1.0
    c1 = A - B * (3.0 * B + 2.0)
    c0 = B * (B * (B + 1.0) - A)
    p = c1 / 3.0 - c2 * c2 / 9.0
    q = c2 * c2 * c2 / 27.0 - c1 * c2 / 6.0 + c0 / 2.0
    discriminant = q * q + p * p * p
    return branch(discriminant <= 0.0, _of_three_roots, _only_root, p, q, discriminant) - c2 / 3.0


def _of_three_roots(p: Real, q: Real, _: Real) -> Real:
    root = (-p) ** 0.5
    return 2.0 * root * math_for(p).cos(acos(clip(q / (p * root), -1.0, 1.0)) / 3.0)


def _only_root(p: Real, q: Real, discriminant: Real) -> Real:
    u = -math_for(p).copysign((abs(q) + discriminant**0.5) ** (1 / 3), q)
    return u - p / u
