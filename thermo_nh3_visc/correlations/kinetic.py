"""The kinetic theory that the papers share."""

import math
from collections.abc import Sequence

from .._numeric import Real, exp, log, polynomial

BOLTZMANN = 1.380649e-23  # J/K
AVOGADRO = 6.02214076e23  # 1/mol
GAS_CONSTANT = AVOGADRO * BOLTZMANN


def zero_density_viscosity(T: Real, M: float, sigma: float, omega: Real, constant: float) -> Real:
    """Return Chapman and Enskog's η0 = constant √(M T) / (σ² Ω).

    Each paper prints the constant for its own units and its own scale of Ω, and its tables follow
    from that rounding.
    """
    return constant * (M * T) ** 0.5 / (sigma**2 * omega)


CHAPMAN_ENSKOG = 5 / 16 * math.sqrt(1e-3 / AVOGADRO * BOLTZMANN / math.pi) * 1e18 * 1e6
"""The unrounded constant, for η0 in µPa·s, M in g/mol, σ in nm and Ω = Ω(2,2)*."""


def fitted_cross_section(T_star: Real, a: Sequence[float]) -> Real:
    """Return Ω from ln Ω = Σ a_i (ln T*)^i."""
    return exp(polynomial(a, log(T_star)))


def binary_mixture_viscosity(
    x1: Real, eta1: Real, eta2: Real, eta12: Real, M1: float, M2: float, A_star: Real
) -> Real:
    """Return the first Chapman-Enskog approximation for two dilute gases: Eq. (3) of Sato et al.

    The paper misprints η1 for η2 in the last term of Y.
    """
    x2 = 1.0 - x1
    masses = (M1 + M2) ** 2 / (4.0 * M1 * M2)
    X = x1**2 / eta1 + 2.0 * x1 * x2 / eta12 + x2**2 / eta2
    Y = (
        x1**2 / eta1 * M1 / M2
        + 2.0 * x1 * x2 / eta12 * masses * eta12**2 / (eta1 * eta2)
        + x2**2 / eta2 * M2 / M1
    )
    Z = (
        x1**2 * M1 / M2
        + 2.0 * x1 * x2 * (masses * (eta12 / eta1 + eta12 / eta2) - 1.0)
        + x2**2 * M2 / M1
    )
    return (1.0 + 3 / 5 * A_star * Z) / (X + 3 / 5 * A_star * Y)
