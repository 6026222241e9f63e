"""Ammonia's thermal conductivity.

Monogenidou, Assael & Huber, J. Phys. Chem. Ref. Data 47, 043101 (2018), doi:10.1063/1.5053087.

The numbers are as CoolProp 8.1.0 lists them. The uncertainty is 6.8 %, or 4 % for the dilute gas
from 285 to 575 K, and more near the critical point.
"""

from functools import cache
from math import pi

from .._numeric import Real, atan, branch, clip, exp, filled, polynomial
from ..eos.caloric import Response
from ..eos.gao import GAO
from ..eos.helmholtz import Isotherm
from .kinetic import BOLTZMANN
from .monogenidou_2018 import RHO_CRITICAL, T_CRITICAL

T_MAX, P_MAX = 680.0, 80e6
UNCERTAINTY = 0.068
T_HOTTEST = 1000.0  # K. In hotter gas the residual term keeps its value at this temperature.

NUMERATOR = (86.9294, -170.5502, 608.0287, -100.9764, 85.1986)
DENOMINATOR = (4.68994, 9.21307, -1.53637, 1.0)
# B1 and B2 are in W/(m K). The paper's table mislabels the unit.
B1 = (0.103432, -0.112597, 0.233301, -0.112536, 0.0141129)
B2 = (-0.0283976, 0.048252, -0.0644124, 0.00529376, 0.00891203)

R_D, NU, GAMMA, AMPLITUDE = 1.02, 0.63, 1.239, 0.053
XI_0, Q_D = 0.140e-9, 1.0 / 0.40e-9  # m and 1/m
T_REFERENCE, P_CRITICAL = 608.34, 11.3634e6


def thermal_conductivity(T: Real, rho: Real, response: Response, mu: Real) -> Real:
    """Return λ = λ0 + Δλ + Δλc [W/(m K)] at T [K] and ρ [kg/m³], given the viscosity [Pa·s] there.

    The paper's check value is 264.129743 mW/(m K):

    >>> from thermo_nh3_visc import viscosity
    >>> from thermo_nh3_visc.eos.caloric import response
    >>> mu = viscosity(390.0, rho=415.0)
    >>> round(1e3 * thermal_conductivity(390.0, 415.0, response(390.0, 415.0), mu), 3)
    264.13
    """
    return dilute_gas(T) + residual(T, rho) + critical_enhancement(T, rho, response, mu)


def dilute_gas(T: Real) -> Real:
    Tr = T / T_CRITICAL
    return 1e-3 * polynomial(NUMERATOR, Tr) / polynomial(DENOMINATOR, Tr)


def residual(T: Real, rho: Real) -> Real:
    """Return Δλ = Σ (B1i + B2i Tr) ρr^i, for i from 1 to 5."""
    Tr, rhor = clip(T, high=T_HOTTEST) / T_CRITICAL, rho / RHO_CRITICAL
    return rhor * (polynomial(B1, rhor) + Tr * polynomial(B2, rhor))


def critical_enhancement(T: Real, rho: Real, response: Response, mu: Real) -> Real:
    """Return Δλc, by the simplified crossover model of Olchowy and Sengers.

    That is doi:10.1007/BF01133538.
    """
    at_reference = GAO.R_specific * T_REFERENCE * _reference_isotherm()(rho / GAO.rho_reducing)[1]
    X = (
        P_CRITICAL
        * rho
        / (AMPLITUDE * RHO_CRITICAL**2)
        * (1.0 / response.dP_drho - T_REFERENCE / T / at_reference)
    )

    def enhancement(X: Real, T: Real, rho: Real, cv: Real, cp: Real, mu: Real) -> Real:
        xi = XI_0 * X ** (NU / GAMMA)
        y = Q_D * xi
        omega = 2.0 / pi * ((1.0 - cv / cp) * atan(y) + cv / cp * y)
        omega_0 = 2.0 / pi * (1.0 - exp(-1.0 / (1.0 / y + (y * RHO_CRITICAL / rho) ** 2 / 3.0)))
        return rho * cp * R_D * BOLTZMANN * T * (omega - omega_0) / (6.0 * pi * mu * xi)

    return branch(
        X > 1e-15,
        enhancement,
        lambda X, *_: filled(X, 0.0),
        X,
        T,
        rho,
        response.cv,
        response.cp,
        mu,
    )


@cache
def _reference_isotherm() -> Isotherm:
    return GAO.isotherm(T_REFERENCE)
