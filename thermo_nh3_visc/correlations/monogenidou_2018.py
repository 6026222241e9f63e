"""Ammonia, gas and liquid: Monogenidou, Assael & Huber (2018).

Equation and table numbers are the paper's.
"""

import math
from functools import cache, partial

import numpy as np

from .._numeric import Real, last_match, negate, where
from .._range import between
from ..eos.base import Phase
from ..eos.gao import GAO
from ..stored.surface import Surface, completed
from .base import MICRO
from .kinetic import AVOGADRO, fitted_cross_section, zero_density_viscosity
from .wide_range import ThreeTermCorrelation

MONOGENIDOU_2018 = "MONOGENIDOU_2018"

# Section 2
T_CRITICAL = 405.56  # K
RHO_CRITICAL = 233.25  # kg/m³

# Table 2, which misprints b1 as 219.739.99
M = 17.03052  # g/mol
EPSILON_OVER_K = 386.0  # K
SIGMA = 0.2957  # nm
ALPHA = (0.39175, -0.59918, -0.00022, 0.19871, -0.06942)
B = (
    -19.572881,
    219.73999,
    -1015.3226,
    2471.0125,
    -3375.1717,
    2491.6597,
    -787.26086,
    14.085455,
    -0.34664158,
)

# Table 3
C = (0.0393308, 16.7247350, 1.1975934, 0.0016995, -4.2399794)

NEAR = 0.2e6  # Pa: our reading of "dilute", and of "near atmospheric or saturation pressure"

_density_surface = cache(partial(Surface, "ammonia_density"))


class Monogenidou2018(ThreeTermCorrelation):
    """Eq. (1), η = η0(T) + η1(T) ρ + Δη(ρ, T), on the Gao equation of state.

    It has no critical enhancement.

    The paper's check values, in µPa·s:

    >>> correlation = Monogenidou2018()
    >>> [round(correlation.viscosity_at_density(300.0, rho) * 1e6, 4) for rho in (0.0, 8.0, 609.0)]
    [10.1812, 9.9219, 133.3937]
    """

    name = MONOGENIDOU_2018
    citation = (
        "S. A. Monogenidou, M. J. Assael and M. L. Huber, J. Phys. Chem. Ref. Data 47, 023102 "
        "(2018), "
        "doi:10.1063/1.5036724"
    )
    default = True
    eos = GAO
    surface_name = "ammonia_viscosity"
    T_min, T_max, P_max = 195.49, 725.0, 50e6
    T_max_dilute = 1500.0  # Eq. (3) keeps a gas's slope this far, and steepens beyond

    def dilute_gas(self, T: Real) -> Real:
        """Return η0 [Pa·s] at T [K]: Eqs. (2) to (4)."""
        S_star = fitted_cross_section(T / EPSILON_OVER_K, ALPHA)
        return zero_density_viscosity(T, M, SIGMA, S_star, 0.021357) * MICRO

    def initial_density(self, T: Real, rho: Real) -> Real:
        """Return η1 ρ [Pa·s] at T [K] and ρ [kg/m³]: Eqs. (5) to (7).

        Eq. (6) needs σ in m and M in kg/mol.
        """
        T_star = T / EPSILON_OVER_K
        B_star = (
            sum(B[i] * T_star ** (-0.25 * i) for i in range(7))
            + B[7] * T_star**-2.5
            + B[8] * T_star**-5.5
        )
        B_eta = B_star * AVOGADRO * (SIGMA * 1e-9) ** 3 / (M * 1e-3)
        return self.dilute_gas(T) * B_eta * rho

    def residual(self, T: Real, rho: Real) -> Real:
        """Return Δη [Pa·s] at T [K] and ρ [kg/m³]: Eq. (8)."""
        Tr, rhor = T / T_CRITICAL, rho / RHO_CRITICAL
        braces = C[0] + C[1] * rhor + C[2] * rhor**4 + C[3] * rhor**8 / Tr**4 + C[4] * Tr * rhor**2
        return rhor ** (2 / 3) * Tr**0.5 * braces * MICRO

    def density(self, T: Real, P: Real, phase: Phase = None) -> Real:
        """Return the Gao density within 1e-8.

        A named phase at or past saturation gets the exact saturated one.
        """
        surface, T_critical, rho_critical = _density_surface(), GAO.T_critical, GAO.rho_critical
        is_array = isinstance(T, np.ndarray)
        rho: Real = surface.many(T, P, None) if is_array else surface.one(T, P, None)
        if phase is not None:
            rho = where(
                (T >= T_critical) | ((rho > rho_critical) == (phase == "liquid")), rho, math.nan
            )
        if is_array:
            return completed(rho, lambda T, P: GAO.density(T, P, phase), T, P)
        return rho if rho == rho else GAO.density(T, P, phase)

    def uncertainty(self, T: Real, P: Real, phase: Phase = None) -> Real:
        """Return the expanded (95 %) uncertainty of Sections 2.1 and 2.2.

        Later rows take precedence. The bounds of the critical region are our own.
        """
        liquid = self.eos.is_liquid(T, P, phase)
        dilute = negate(liquid) & (P <= NEAR)
        saturated = liquid & (P <= self.eos.saturation(T).P + NEAR)
        critical = (abs(T / T_CRITICAL - 1.0) < 0.01) & (
            abs(self.eos.density(T, P, phase) / RHO_CRITICAL - 1.0) < 0.25
        )
        return last_match(
            # stated for the triple point, the worst of the extrapolation
            (between(P, 0.0, 100e6), 0.25),
            (between(P, 0.0, self.P_max), 0.05),
            (between(T, 310.0, 480.0) & (P <= 40e6), 0.04),
            # none is stated for cold vapour: its neighbour's
            (negate(liquid) & (T <= 600.0) & (P <= 12e6), 0.04),
            (saturated & (T <= 335.0), 0.033),
            (saturated & (T < 285.0), 0.02),
            (dilute, 0.02),
            (dilute & between(T, 293.0, 408.0), 0.006),
            (critical, math.nan),  # "larger", with no figure
            (negate(between(T, self.T_min, self.T_max)), math.nan),
        )
