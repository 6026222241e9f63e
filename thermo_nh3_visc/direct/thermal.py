"""The direct functions for pure ammonia's Reynolds and Prandtl numbers."""

from collections.abc import Callable
from functools import partial
from typing import NoReturn

from numpy.typing import ArrayLike

from .._errors import InputError
from .._numeric import Real, branch, clip, quotient, where
from .._range import Range
from ..correlations import choice, conductivity_2018
from ..correlations.base import Correlation
from ..correlations.registry import REFERENCE
from ..eos import caloric
from ..eos.base import Phase, across_dome
from ..eos.gao import GAO
from .arguments import phase_named, refuse_unknown
from .evaluation import ConditionsOf, OutOfRange, evaluate
from .functions import Method, Result, states_and_conditions
from .states import Function, States

HEAT_CAPACITY = Range("heat capacity", GAO.T_min, 725.0, GAO.P_ceiling)
CONDUCTIVITY = Range(
    "thermal conductivity", GAO.T_min, conductivity_2018.T_MAX, conductivity_2018.P_MAX
)
PRANDTL = Range("Prandtl number", GAO.T_min, CONDUCTIVITY.T_max, REFERENCE.P_max)

Equation = Callable[[Real, Real, Real], Real]
"""A property from T, and the reference's density and viscosity."""


def kinematic_viscosity(
    T: ArrayLike,
    P: ArrayLike | None = None,
    *,
    rho: ArrayLike | None = None,
    method: Method = None,
    fluid: str | None = None,
    phase: str | None = None,
    out_of_range: OutOfRange = "warn",
    **unknown: NoReturn,
) -> Result:
    """Return the kinematic viscosity, η/ρ. In a vacuum it is infinite.

    Parameters
    ----------
    T : temperature [K]
    P : absolute pressure [Pa]. Give either this or `rho`.
    rho : density [kg/m³]
    method, fluid, phase, out_of_range : as for `viscosity`
    unknown : refused, with advice if it describes a mixture

    Returns
    -------
    The kinematic viscosity [m²/s], of the arguments' kind.

    Raises
    ------
    InputError : for an impossible or unknown argument, or P for a method without a density
    OutOfRangeError : under "raise", or for a phase that the method does not cover

    Examples
    --------
    >>> print(f"{kinematic_viscosity(450.0, 30e6):.4g}")
    1.229e-07
    """
    refuse_unknown("kinematic_viscosity", unknown)
    correlation = choice.select(method, fluid)
    phase = phase_named(phase)
    states, conditions_of = states_and_conditions(correlation, T, P, rho, phase)
    if rho is None:
        correlation.required_eos()

    def at_pressure(T: Real, P: Real) -> list[Real]:
        return [quotient(correlation.viscosity(T, P, phase), correlation.density(T, P, phase))]

    def at_density(T: Real, rho: Real) -> list[Real]:
        return [quotient(correlation.viscosity_at_density(T, rho), rho)]

    values: Function = at_pressure if rho is None else at_density
    return evaluate(states, values, conditions_of, correlation, out_of_range, ["m**2/s"])[0]


def thermal_conductivity(
    T: ArrayLike,
    P: ArrayLike | None = None,
    *,
    rho: ArrayLike | None = None,
    method: Method = None,
    fluid: str | None = None,
    phase: str | None = None,
    out_of_range: OutOfRange = "warn",
    **unknown: NoReturn,
) -> Result:
    """Return ammonia's thermal conductivity, by Monogenidou et al. (2018).

    Parameters
    ----------
    T : temperature [K], from 195.49 to 680
    P : absolute pressure [Pa], up to 80 MPa. Give either this or `rho`.
    rho : density [kg/m³]
    method, fluid : ammonia, by a method for gas and liquid. The value is the reference's under any.
    phase, out_of_range : as for `viscosity`
    unknown : refused, with advice if it describes a mixture

    Returns
    -------
    The conductivity [W/(m K)], of the arguments' kind.

    Raises
    ------
    InputError : for an impossible or unknown argument, another fluid, or a gas's method
    OutOfRangeError : under "raise"

    Examples
    --------
    The paper's check value:

    >>> round(thermal_conductivity(390.0, rho=415.0), 6)
    0.26413
    """
    refuse_unknown("thermal_conductivity", unknown)
    correlation = with_thermal_properties(method, fluid, CONDUCTIVITY.subject)
    request = _request(_conductivity, CONDUCTIVITY, T, P, rho, correlation, phase)
    return evaluate(*request, CONDUCTIVITY, out_of_range, ["W/(m*K)"])[0]


def heat_capacity(
    T: ArrayLike,
    P: ArrayLike | None = None,
    *,
    rho: ArrayLike | None = None,
    method: Method = None,
    fluid: str | None = None,
    phase: str | None = None,
    out_of_range: OutOfRange = "warn",
    **unknown: NoReturn,
) -> Result:
    """Return ammonia's heat capacity at constant pressure, by the Gao equation of state.

    Parameters
    ----------
    T : temperature [K], from 195.49 to 725
    P : absolute pressure [Pa], up to 1000 MPa. Give either this or `rho`.
    rho : density [kg/m³]
    method, fluid : ammonia, by a method for gas and liquid. The value is the reference's under any.
    phase, out_of_range : as for `viscosity`
    unknown : refused, with advice if it describes a mixture

    Returns
    -------
    The heat capacity [J/(kg K)], of the arguments' kind.

    Raises
    ------
    InputError : for an impossible or unknown argument, another fluid, or a gas's method
    OutOfRangeError : under "raise"

    Examples
    --------
    >>> round(heat_capacity(240.0, 2e6), 1)
    4458.4
    """
    refuse_unknown("heat_capacity", unknown)
    correlation = with_thermal_properties(method, fluid, HEAT_CAPACITY.subject)
    request = _request(_heat_capacity, HEAT_CAPACITY, T, P, rho, correlation, phase)
    return evaluate(*request, HEAT_CAPACITY, out_of_range, ["J/(kg*K)"])[0]


def prandtl(
    T: ArrayLike,
    P: ArrayLike | None = None,
    *,
    rho: ArrayLike | None = None,
    method: Method = None,
    fluid: str | None = None,
    phase: str | None = None,
    out_of_range: OutOfRange = "warn",
    **unknown: NoReturn,
) -> Result:
    """Return ammonia's Prandtl number, cp η/λ.

    Parameters
    ----------
    T : temperature [K], from 195.49 to 680
    P : absolute pressure [Pa], up to 50 MPa. Give either this or `rho`.
    rho : density [kg/m³]
    method, fluid : ammonia, by a method for gas and liquid. That gives only η.
    phase, out_of_range : as for `viscosity`
    unknown : refused, with advice if it describes a mixture

    Returns
    -------
    A pure number, of the arguments' kind.

    Raises
    ------
    InputError : for an impossible or unknown argument, another fluid, or a gas's method
    OutOfRangeError : under "raise"

    Examples
    --------
    >>> round(prandtl(240.0, 2e6), 4)
    1.9434
    """
    refuse_unknown("prandtl", unknown)
    correlation = with_thermal_properties(method, fluid, PRANDTL.subject)
    limits = PRANDTL._replace(
        T_min=max(PRANDTL.T_min, correlation.T_min),
        T_max=min(PRANDTL.T_max, correlation.T_max),
        P_max=min(PRANDTL.P_max, correlation.P_max),
    )
    states, cp_over_k, conditions_of = _request(_cp_over_k, limits, T, P, rho, correlation, phase)
    side = phase_named(phase)

    def values(T: Real, P_or_rho: Real) -> list[Real]:
        if rho is None:
            mu = correlation.viscosity(T, P_or_rho, side)
        else:
            mu = correlation.viscosity_at_density(T, P_or_rho)
        return [mu * cp_over_k(T, P_or_rho)[0]]

    return evaluate(states, values, conditions_of, limits, out_of_range, [""])[0]


def with_thermal_properties(method: Method, fluid: str | None, subject: str) -> Correlation:
    """Return the correlation that is asked for, if the reference's other properties go with it."""
    correlation = choice.select(method, fluid)
    if not choice.can_serve_a_study(correlation):
        raise InputError(
            f"method={correlation.name!r} for {correlation.fluid} has no {subject}; "
            f"allowed: {REFERENCE.name} for ammonia, or another method for its gas and liquid"
        )
    return correlation


def _request(
    equation: Equation,
    own_range: Range,
    T: ArrayLike,
    P: ArrayLike | None,
    rho: ArrayLike | None,
    correlation: Correlation,
    phase: str | None,
) -> tuple[States, Function, ConditionsOf]:
    """Check a call's arguments, and return the first three of `evaluate`."""
    phase = phase_named(phase)
    # The method's own equation says which phase a state is, as it does for its viscosity.
    judge = correlation if correlation.eos else REFERENCE
    states, conditions_of = states_and_conditions(judge, T, P, rho, phase, own_range)
    if rho is not None:
        return states, partial(_at_density, equation), conditions_of
    if judge.eos is GAO or phase is not None:
        return states, partial(_at_pressure, equation, phase), conditions_of

    def by_phase(T: Real, P: Real) -> list[Real]:
        liquid, gas = (partial(_at_pressure, equation, side) for side in ("liquid", "gas"))
        return branch(judge.required_eos().is_liquid(T, P), liquid, gas, T, P)

    return states, by_phase, conditions_of


def _at_pressure(equation: Equation, phase: Phase, T: Real, P: Real) -> list[Real]:
    stored = REFERENCE.density(T, P, phase)
    # Near the critical point cp magnifies the stored density's small error, so refine it.
    T_solved = clip(T, low=GAO.T_min)
    refined = GAO.polished(GAO.isotherm(T_solved), T_solved, clip(P, high=GAO.P_ceiling), stored)
    rho = where(GAO.is_saturated(T, P), stored, refined)
    return [_where_solved(equation, T, rho, REFERENCE.viscosity(T, P, phase))]


def _at_density(equation: Equation, T: Real, rho: Real) -> list[Real]:
    def single_phase(T: Real, rho: Real) -> Real:
        return _where_solved(equation, T, rho, REFERENCE.viscosity_at_density(T, rho))

    _, liquid, vapour = GAO.saturation(T)
    return [across_dome(single_phase, T, rho, vapour, liquid)]


def _where_solved(equation: Equation, T: Real, rho: Real, mu: Real) -> Real:
    """Below the triple point, the equation gets that temperature but the colder fluid's density."""
    return equation(clip(T, low=GAO.T_min), clip(rho, high=GAO.rho_ceiling), mu)


def _heat_capacity(T: Real, rho: Real, mu: Real) -> Real:
    return caloric.response(T, rho).cp


def _conductivity(T: Real, rho: Real, mu: Real) -> Real:
    return conductivity_2018.thermal_conductivity(T, rho, caloric.response(T, rho), mu)


def _cp_over_k(T: Real, rho: Real, mu: Real) -> Real:
    response = caloric.response(T, rho)
    return response.cp / conductivity_2018.thermal_conductivity(T, rho, response, mu)
