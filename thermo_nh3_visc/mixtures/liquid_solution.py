"""All the properties of liquid ammonia-water that a Reynolds or a Prandtl number needs."""

from .._numeric import Real, clip, exp
from ..correlations.base import Correlation
from ..eos.ammonia_water import MixtureIsotherm, molar_mass
from . import bubble_line, conde_2006
from .rule_names import CONDE_CORRECTED
from .solution_conductivity import of_solution

P_CEILING = 100e6
"""Pa. For the density and the heat capacity, a higher pressure counts as this one."""


def properties(T: Real, P: Real, x: Real, ammonia: Correlation) -> list[Real]:
    """Return ρ, cp, η, ν, k, Pr and the bubble pressure, in SI and per kg.

    x is ammonia's mole fraction, and `ammonia` gives its viscosity. Below the bubble pressure, the
    liquid is taken at that pressure.
    """
    P_bubble = bubble_line.pressure(T, x)
    P = clip(P, low=P_bubble)
    rho, cp = _density_and_heat_capacity(T, P, x)
    mu = conde_2006.solution(T, P, x, CONDE_CORRECTED, ammonia)
    k = of_solution(T, P, x)
    return [rho, cp, mu, mu / rho, k, cp * mu / k, P_bubble]


def _density_and_heat_capacity(T: Real, P: Real, x: Real) -> tuple[Real, Real]:
    """Return ρ [kg/m³] and cp [J/(kg K)] by IAPWS G4-01.

    Beyond its range of T that may have no liquid, and below about 230 K its cp is erratic. So we
    go on from the range's edge, by our own extension: cp keeps its value, and the density its rate
    of expansion, as far as the critical temperature.
    """
    edge = clip(T, *bubble_line.temperature_limits(x))
    mixture = MixtureIsotherm(edge, x)
    rho = mixture.liquid_density(clip(P, high=P_CEILING), bubble_line.liquid_density(edge, x))
    caloric = mixture.caloric(rho)
    beyond = clip(T, high=conde_2006.critical_temperature(x)) - edge
    M = molar_mass(x)
    return rho * M * exp(-caloric.expansion * beyond), caloric.cp / M
