"""The direct functions for Reynolds and Prandtl numbers. They take what `viscosity` takes."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .._errors import InputError
from .._numeric import Real, clip, where
from ..correlations import conductivity_2018, registry
from ..correlations.base import Correlation
from ..eos import caloric
from ..eos.base import across_dome
from ..eos.gao import GAO
from .arguments import phase_named
from .functions import Method, states_and_limits
from .ranges import OutOfRange, Validity, evaluate

REFERENCE = registry.DEFAULT
HEAT_CAPACITY = Validity("heat capacity by the Gao equation", GAO.T_min, 725.0, GAO.P_ceiling)
CONDUCTIVITY = Validity(
    "thermal conductivity", GAO.T_min, conductivity_2018.T_MAX, conductivity_2018.P_MAX
)
PRANDTL = Validity("Prandtl number", GAO.T_min, CONDUCTIVITY.T_max, REFERENCE.P_max)


def kinematic_viscosity(
    T: ArrayLike,
    P: ArrayLike | None = None,
    *,
    rho: ArrayLike | None = None,
    method: Method = None,
    fluid: str | None = None,
    phase: str | None = None,
    out_of_range: OutOfRange = "warn",
) -> Any:
    """Return the kinematic viscosity [m²/s] at T [K] and either P [Pa] or rho [kg/m³]. In a vacuum
    it is infinite.

    >>> print(f"{kinematic_viscosity(450.0, 30e6):.4g}")
    1.229e-07
    """
    correlation, phase = registry.select(method, fluid), phase_named(phase)
    states, limits = states_and_limits(correlation, T, P, rho, phase)
    eos = correlation.required_eos() if rho is None else None

    def ratio(T: Real, second: Real) -> list[Real]:
        mu = (
            correlation.viscosity(T, second, phase)
            if eos
            else correlation.viscosity_at_density(T, second)
        )
        with np.errstate(divide="ignore", over="ignore"):
            return [np.divide(mu, correlation.density(T, second, phase) if eos else second)]

    return evaluate(states, ratio, limits, correlation, out_of_range, ["m**2/s"])[0]


def thermal_conductivity(
    T: ArrayLike,
    P: ArrayLike | None = None,
    *,
    rho: ArrayLike | None = None,
    method: Method = None,
    fluid: str | None = None,
    phase: str | None = None,
    out_of_range: OutOfRange = "warn",
) -> Any:
    """Return ammonia's thermal conductivity [W/(m K)], by Monogenidou et al. (2018): up to 680 K
    and 80 MPa.

    >>> round(thermal_conductivity(390.0, rho=415.0), 6)
    0.26413
    """
    return evaluate(
        *_request(_conductivity, CONDUCTIVITY, T, P, rho, method, fluid, phase),
        out_of_range,
        ["W/(m*K)"],
    )[0]


def heat_capacity(
    T: ArrayLike,
    P: ArrayLike | None = None,
    *,
    rho: ArrayLike | None = None,
    method: Method = None,
    fluid: str | None = None,
    phase: str | None = None,
    out_of_range: OutOfRange = "warn",
) -> Any:
    """Return ammonia's isobaric heat capacity [J/(kg K)], by the Gao equation: up to 725 K and 1000
    MPa.

    >>> round(heat_capacity(240.0, 2e6), 1)
    4458.4
    """
    return evaluate(
        *_request(_heat_capacity, HEAT_CAPACITY, T, P, rho, method, fluid, phase),
        out_of_range,
        ["J/(kg*K)"],
    )[0]


def prandtl(
    T: ArrayLike,
    P: ArrayLike | None = None,
    *,
    rho: ArrayLike | None = None,
    method: Method = None,
    fluid: str | None = None,
    phase: str | None = None,
    out_of_range: OutOfRange = "warn",
) -> Any:
    """Return ammonia's Prandtl number, cp η/λ: up to 680 K and 50 MPa.

    >>> round(prandtl(240.0, 2e6), 4)
    1.9434
    """
    return evaluate(
        *_request(_prandtl, PRANDTL, T, P, rho, method, fluid, phase), out_of_range, [""]
    )[0]


def has_thermal_properties(correlation: Correlation) -> bool:
    return correlation.name == REFERENCE.name


def _request(
    function: Callable[[Real, Real, Real], Real],
    valid: Validity,
    T: ArrayLike,
    P: ArrayLike | None,
    rho: ArrayLike | None,
    method: Method,
    fluid: str | None,
    phase: str | None,
) -> tuple[Any, Any, Any, Validity]:
    """Return the arguments of `evaluate` for a function of T, density and viscosity."""
    correlation, phase = registry.select(method, fluid), phase_named(phase)
    if not has_thermal_properties(correlation):
        raise InputError(
            f"method={correlation.name!r} for {correlation.fluid} has no "
            f"{valid.name.partition(' by ')[0]}; "
            f"allowed: {REFERENCE.name} for ammonia"
        )
    states, limits = states_and_limits(correlation, T, P, rho, phase, valid)

    def at(T: Real, rho: Real, mu: Real) -> Real:
        # Below the triple point the equations are read at that temperature.
        return function(clip(T, low=GAO.T_min), clip(rho, high=GAO.rho_ceiling), mu)

    def at_pressure(T: Real, P: Real) -> list[Real]:
        # Near the critical point cp magnifies the stored density's small error.
        T_solved, P_solved = clip(T, low=GAO.T_min), clip(P, high=GAO.P_ceiling)
        rho = REFERENCE.density(T, P, phase)
        rho = where(
            GAO.is_saturated(T, P),
            rho,
            GAO.polished(GAO.isotherm(T_solved), T_solved, P_solved, rho),
        )
        return [at(T, rho, REFERENCE.viscosity(T, P, phase))]

    def at_density(T: Real, rho: Real) -> list[Real]:
        _, liquid, vapour = GAO.saturation(T)
        return [
            across_dome(
                lambda T, rho: at(T, rho, REFERENCE.viscosity_at_density(T, rho)),
                T,
                rho,
                vapour,
                liquid,
            )
        ]

    return states, at_pressure if rho is None else at_density, limits, valid


def _heat_capacity(T: Real, rho: Real, mu: Real) -> Real:
    return caloric.response(T, rho).cp


def _conductivity(T: Real, rho: Real, mu: Real) -> Real:
    return conductivity_2018.thermal_conductivity(T, rho, caloric.response(T, rho), mu)


def _prandtl(T: Real, rho: Real, mu: Real) -> Real:
    response = caloric.response(T, rho)
    return response.cp * mu / conductivity_2018.thermal_conductivity(T, rho, response, mu)
