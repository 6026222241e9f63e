"""Ammonia, gas and liquid: Fenghour et al. (1995). Equation and table numbers are the paper's."""

from .._numeric import Real, last_match, negate, polynomial
from .._range import between
from ..eos.base import Phase
from ..eos.tillner_roth import TILLNER_ROTH
from .base import ATMOSPHERE, MICRO
from .kinetic import fitted_cross_section, zero_density_viscosity
from .wide_range import ThreeTermCorrelation

FENGHOUR_1995 = "FENGHOUR_1995"

# Table 3
M = 17.03026  # g/mol
EPSILON_OVER_K = 386.0  # K
SIGMA = 0.2957  # nm
A = (4.99318220, -0.61122364, 0.0, 0.18535124, -0.11160946)

# Table 4
C = (
    -0.17999496e1,
    0.46692621e2,
    -0.53460794e3,
    0.33604074e4,
    -0.13019164e5,
    0.33414230e5,
    -0.58711743e5,
    0.71426686e5,
    -0.59834012e5,
    0.33652741e5,
    -0.12027350e5,
    0.24348205e4,
    -0.20807957e3,
)

# Table 5: D[i][j]
D = {
    2: (0.0, 0.0, 2.19664285e-1, 0.0, -0.83651107e-1),
    3: (0.17366936e-2, -0.64250359e-2, 0.0, 0.0, 0.0),
    4: (0.0, 0.0, 1.67668649e-4, -1.49710093e-4, 0.77012274e-4),
}


class Fenghour1995(ThreeTermCorrelation):
    """Eqs. (1) and (6), η = η0(T) + b1(T) ρ + Δh η(ρ, T), on the Tillner-Roth equation of state.

    From Appendix II, in µPa·s:

    >>> round(Fenghour1995().viscosity(300.0, 50e6) * 1e6, 2)
    163.94
    """

    name = FENGHOUR_1995
    citation = (
        "A. Fenghour, W. A. Wakeham, V. Vesovic, J. T. R. Watson, J. Millat and E. Vogel, "
        "J. Phys. Chem. Ref. Data 24, 1649 (1995), doi:10.1063/1.555961"
    )
    eos = TILLNER_ROTH
    T_min, T_max, P_max = 196.0, 680.0, 50e6
    T_max_dilute = 950.0  # Section 6

    def dilute_gas(self, T: Real) -> Real:
        """Return η0 [Pa·s] at T [K]: Eqs. (3) to (5).

        Eq. (3) is printed without a factor of 100.
        """
        return (
            zero_density_viscosity(T, M, SIGMA, fitted_cross_section(T / EPSILON_OVER_K, A), 2.1357)
            * MICRO
        )

    def initial_density(self, T: Real, rho: Real) -> Real:
        """Return b1 ρ [Pa·s] at T [K] and ρ [kg/m³]: Eqs. (7) to (9), which take ρ in mol/L."""
        B_star = polynomial(C, (T / EPSILON_OVER_K) ** -0.5)
        B_eta = 0.6022137 * SIGMA**3 * B_star
        return B_eta * self.dilute_gas(T) * rho / M

    def residual(self, T: Real, rho: Real) -> Real:
        """Return Δh η [Pa·s] at T [K] and ρ [kg/m³]: Eqs. (10) and (11), which take ρ in mol/L."""
        return (
            sum(polynomial(d_i, EPSILON_OVER_K / T) * (rho / M) ** i for i, d_i in D.items())
            * MICRO
        )

    def uncertainty(self, T: Real, P: Real, phase: Phase = None) -> Real:
        """Return the accuracy of Sections 4.1, 6 and 7. Later rows take precedence."""
        liquid = self.eos.is_liquid(T, P, phase)
        gas = negate(liquid)
        dilute = gas & between(P, 0.0, ATMOSPHERE)
        return last_match(
            # the two extrapolations that Section 6 allows
            (between(T, 350.0, 580.0) & (P <= 80e6), 0.10),
            (between(T, self.T_max, 950.0) & dilute, 0.05),
            (self.in_range(T, P), 0.05),  # "3 to 5 %"
            (dilute & between(T, self.T_min, 273.0), 0.02),
            (dilute & between(T, 273.0, 290.0), 0.005),
            (gas & between(T, 290.0, 400.0) & (P <= 6e6), 0.005),
            (gas & between(T, 400.0, 500.0) & (P <= 10e6), 0.01),
            (between(T, 500.0, 600.0) & (P <= 10e6), 0.015),
            (between(T, 600.0, 680.0) & (P <= 15e6), 0.02),
            (liquid & between(T, 270.0, 400.0) & (P <= 40e6), 0.02),
        )
