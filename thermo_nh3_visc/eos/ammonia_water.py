"""Ammonia-water: IAPWS G4-01, by Tillner-Roth and Friend, J. Phys. Chem. Ref. Data 27, 63 (1998).

With x ammonia's mole fraction, and the reducing functions Tn(x) and vn(x),

    αr = (1-x) αw(τ, δ) + x αa(τ, δ) + x (1 - x^γ) Σ n x^m τ^t δ^d exp(-δ^l)
    τ = Tn/T        δ = ρ vn

αw is IAPWS-95 and αa the Tillner-Roth equation. The numbers are from public implementations. Here
densities are in mol/m³ and heat capacities in J/(mol K).
"""

from typing import NamedTuple

from .._numeric import Real, every, exp
from . import water
from .helmholtz import Isotherm, Term
from .tillner_roth import TILLNER_ROTH

R = 8.314471
MOLAR_MASS_WATER = 18.015268e-3  # kg/mol
MOLAR_MASS_AMMONIA = 17.03026e-3
T_WATER = 647.096  # K
T_AMMONIA = 405.40
V_WATER = MOLAR_MASS_WATER / 322.0  # m³/mol
V_AMMONIA = MOLAR_MASS_AMMONIA / 225.0

K_T, ALPHA = 0.9648407, 1.125455
K_V, BETA = 1.2395117, 0.8978069
GAMMA = 0.5248379

DEPARTURE = (
    (0, Term(-1.855822e-2, 1.5, 4)),
    (0, Term(5.258010e-2, 0.5, 5, l=1)),
    (0, Term(3.552874e-10, 6.5, 15, l=1)),
    (0, Term(5.451379e-6, 1.75, 12, l=1)),
    (0, Term(-5.998546e-13, 15.0, 12, l=1)),
    (0, Term(-3.687808e-6, 6.0, 15, l=2)),
    (1, Term(0.2586192, -1.0, 4, l=1)),
    (1, Term(-1.368072e-8, 4.0, 15, l=1)),
    (1, Term(1.226146e-2, 3.5, 4, l=1)),
    (1, Term(-7.181443e-2, 0.0, 5, l=1)),
    (1, Term(9.970849e-2, -1.0, 6, l=2)),
    (1, Term(1.0584086e-3, 8.0, 10, l=2)),
    (1, Term(-0.1963687, 7.5, 6, l=2)),
    (2, Term(-0.7777897, 4.0, 2, l=2)),
)
"""Each term, after its power m of x."""

# The ideal gas, in t = 500 K / T: a and θ for water, and n and k for ammonia
IDEAL_WATER = (
    (0.012436, 1.666),
    (0.97315, 4.578),
    (1.279500, 10.018),
    (0.969560, 11.964),
    (0.248730, 35.600),
)
IDEAL_AMMONIA = ((10.69955, 1 / 3), (-1.775436, -3 / 2), (0.82374034, -7 / 4))

MURNAGHAN = 8.0
"""About how steeply a liquid's pressure rises with its density. It only speeds the search."""


class Caloric(NamedTuple):
    cv: Real
    cp: Real
    expansion: Real
    """-(∂ ln ρ/∂T) at constant P, in 1/K."""


class MixtureIsotherm:
    """The mixture at T [K] and ammonia's mole fraction x.

    The guideline's check value is 21.3208159 MPa:

    >>> round(MixtureIsotherm(500.0, 0.5).pressure(32e3) / 1e6, 7)
    21.3208159
    """

    def __init__(self, T: Real, x: Real) -> None:
        self.T = T
        self.x = x
        self.T_reducing = _reducing(x, T_WATER, T_AMMONIA, K_T, ALPHA)
        self.V_reducing = _reducing(x, V_WATER, V_AMMONIA, K_V, BETA)
        self.isotherm = Isotherm(_terms(x), self.T_reducing / T)
        self.isotherm.merge_terms()

    def pressure(self, rho: Real) -> Real:
        J, _, _ = self.isotherm(rho * self.V_reducing)
        return J * R * self.T / self.V_reducing

    def liquid_density(self, P: Real, start: Real) -> Real:
        """Return the density at P [Pa], starting from about that of the boiling liquid.

        The equation has a false liquid root, some 15 % too light, which that start stays above.
        Each step takes P to rise as a power of the density (Murnaghan's equation). That fits a
        liquid so well that it needs half as many steps as Newton's straight line.
        """
        target = P * self.V_reducing / (R * self.T)
        delta = start * self.V_reducing
        for _ in range(50):
            J, slope, _ = self.isotherm(delta)
            step = (target - J) / (slope * delta)
            delta = delta * (1.0 + MURNAGHAN * step) ** (1.0 / MURNAGHAN)
            if every(abs(step) < 1e-6):  # what is left is about the square of that
                return delta / self.V_reducing
        raise ArithmeticError("the density of ammonia-water did not converge")

    def caloric(self, rho: Real) -> Caloric:
        residual = self.isotherm.residual(rho * self.V_reducing)
        stiffness = 1.0 + 2.0 * residual.d + residual.dd
        heating = 1.0 + residual.d - residual.dt
        cv = R * (_ideal_cv(self.T, self.x) - residual.tt)
        return Caloric(cv, cv + R * heating * heating / stiffness, heating / (stiffness * self.T))


def molar_mass(x: Real) -> Real:
    return (1.0 - x) * MOLAR_MASS_WATER + x * MOLAR_MASS_AMMONIA


def _reducing(x: Real, of_water: float, of_ammonia: float, k: float, power: float) -> Real:
    of_both = k * (of_water + of_ammonia) / 2.0
    return (1.0 - x) ** 2 * of_water + x * x * of_ammonia + 2.0 * x * (1.0 - x**power) * of_both


def _terms(x: Real) -> list[Term]:
    """Return all the terms of αr, each with its weight in x taken into n."""
    y = 1.0 - x
    departure = x * (1.0 - x**GAMMA)
    by_m = departure, departure * x, departure * x * x
    weighted = [(y, term) for term in water.TERMS]
    weighted += [(x, term) for term in TILLNER_ROTH.terms]
    weighted += [(by_m[m], term) for m, term in DEPARTURE]
    return [Term(weight * term.n, *term[1:]) for weight, term in weighted]


def _ideal_cv(T: Real, x: Real) -> Real:
    """Return the ideal gas's cv/R."""
    t = 500.0 / T
    of_water = 3.006320
    for a, theta in IDEAL_WATER:
        excited = exp(-theta * t)
        of_water += a * (theta * t) ** 2 * excited / (1.0 - excited) ** 2
    of_ammonia = -1.0 - sum(n * k * (k - 1.0) * t**k for n, k in IDEAL_AMMONIA)
    return (1.0 - x) * of_water + x * of_ammonia
