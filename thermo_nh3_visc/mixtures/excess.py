"""What density adds to a gas's viscosity, in Pa·s, at T [K] and a reduced density δ = Vc/V."""

from math import sqrt

from .._numeric import TINY, Real, clip, every, exp, math_for, polynomial, smoothstep
from ..correlations.base import MICRO
from ..correlations.kinetic import AVOGADRO
from .components import Component
from .substances import HYDROGEN

# Muzny, Huber & Kazakov, J. Chem. Eng. Data 58, 969 (2013), doi:10.1021/je301273j, with the
# erratum of 2022
HYDROGEN_B = (-0.187, 2.4871, 3.7151, -11.0972, 9.0965, -3.8292, 0.5166)
HYDROGEN_C = (6.43449673, 0.0456334068, 0.232797868, 0.958326120, 0.127941189, 0.363576595)
HYDROGEN_T_MAX = 1000.0  # K. In hotter gas the residual term keeps its value at this temperature.

# Lemmon & Jacobsen, Int. J. Thermophys. 25, 21 (2004), doi:10.1023/B:IJOT.0000022327.04529.f3:
# N, t, d and l of nitrogen's residual
NITROGEN_TERMS = (
    (10.72, 0.1, 2, 0),
    (0.03989, 0.25, 10, 1),
    (0.001208, 3.2, 12, 1),
    (-7.402, 0.9, 2, 2),
    (4.62, 0.3, 1, 3),
)

COLDEST_TAU = 1.1
"""The highest Tc/T. Colder nitrogen would be inside its dome at the densities of a mixture."""
COLD = (0.8, 1.1)  # in Tc/T: over this span a non-polar gas becomes a vapour that clings


def excess(gas: Component, T: Real, delta: Real, dilute: Real) -> Real:
    """Return hydrogen's own excess, or for any other gas nitrogen's at the same reduced state.

    In a polar gas, and in any vapour below its critical temperature, molecules cling together. That
    offsets the first effect of density, which nitrogen's equation would overstate. For these the
    excess is phased in between zero and the critical density.
    """
    if gas.CAS == HYDROGEN:
        return hydrogen(T, delta / gas.Vc, gas.M, dilute)
    tau = clip(gas.Tc / T, 0.0, COLDEST_TAU)
    added = nitrogen(tau, delta) * (_unit(gas.M, gas.Tc, gas.Vc) / _NITROGEN_UNIT)
    if gas.is_polar or not every(tau <= COLD[0]):
        clinging = 1.0 if gas.is_polar else smoothstep(tau, *COLD)
        added *= 1.0 - clinging * (1.0 - smoothstep(delta, 0.0, 1.0))
    return added


def hydrogen(T: Real, molar_density: Real, M: float, dilute: Real) -> Real:
    """Return η1 ρ + Δηh, at a density in mol/m³."""
    c1, c2, c3, c4, c5, c6 = HYDROGEN_C
    initial_density = (
        dilute * molar_density * AVOGADRO * 0.297e-9**3 * polynomial(HYDROGEN_B, 30.41 / T)
    )
    r2 = (molar_density * M * 1e-3 / 90.909090909) ** 2
    Tr = clip(T, high=HYDROGEN_T_MAX) / 33.145
    exponent = c2 * Tr + c3 / Tr + c4 * r2 / (c5 + Tr) + c6 * r2 * r2 * r2
    return initial_density + c1 * r2 * exp(exponent) * MICRO


def nitrogen(tau: Real, delta: Real) -> Real:
    """Return Σ N τ^t δ^d exp(-δ^l), without the exponential where l is 0."""
    lib = math_for(delta)
    log_tau = lib.log(tau)
    log_delta = lib.log(delta + TINY)
    powers = (0.0, delta, delta * delta, delta * delta * delta)  # δ^l, by l
    total = 0.0
    for N, t, d, l in NITROGEN_TERMS:
        total += N * lib.exp(t * log_tau + d * log_delta - powers[l])
    return total * MICRO


def _unit(M: float, Tc: float, Vc: float) -> float:
    """Return the scale of a fluid's viscosity, by dimensional analysis."""
    return sqrt(M * Tc) / Vc ** (2 / 3)


_NITROGEN_UNIT = _unit(28.01348, 126.192, 1.0 / 11183.9)
