"""The direct functions for a pure fluid's viscosity, density and saturation."""

from functools import partial
from typing import Any, NamedTuple, NoReturn

import numpy as np
from numpy.typing import ArrayLike

from .._errors import InputError
from .._numeric import Real
from .._range import Range
from ..correlations import choice
from ..correlations.base import Correlation
from ..correlations.monogenidou_2018 import T_CRITICAL
from ..correlations.registry import REFERENCE, is_reference
from ..eos.base import Phase
from . import conditions
from .arguments import one_of, phase_named, refuse_unknown
from .evaluation import OUT_OF_RANGE, ConditionsOf, OutOfRange, evaluate
from .states import States

Method = str | Correlation | None
Result = Any
"""Of the arguments' kind: a float, an array, a Series, a DataArray or a quantity."""

SINGLE = frozenset({float, int, np.float64, np.float32, np.int64, np.int32})
DENSITY = "kg/m**3"
VISCOSITY = "Pa*s"
FLOW_UNITS = (DENSITY, "J/(kg*K)", VISCOSITY, "m**2/s", "W/(m*K)", "")
"""Those of ρ, cp, η, ν, k and Pr."""


class Saturation(NamedTuple):
    """The coexisting phases: pressure [Pa], densities [kg/m³] and viscosities [Pa·s]."""

    P: Result
    rho_liquid: Result
    rho_vapour: Result
    mu_liquid: Result
    mu_vapour: Result


def viscosity(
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
    """Return the dynamic viscosity of ammonia, or of another pure fluid that we cover.

    Parameters
    ----------
    T : temperature [K]
    P : absolute pressure [Pa]. Give either this or `rho`.
    rho : density [kg/m³]
    method : a name from `methods()`, or a `Correlation`. The default is MONOGENIDOU_2018, unless
        `use_method` or THERMO_NH3_VISC has set another.
    fluid : ammonia unless given. "water" gives steam by Sato's theory of 1971, which is some per
        cent below IAPWS: design with `chemicals.mu_IAPWS` instead.
    phase : "gas" or "liquid", in place of the stable phase. It goes only with `P`.
    out_of_range : for a state outside the method's range: "warn" and extrapolate, "raise", give
        "nan", or "ignore" and extrapolate. "nan" also blanks a row with an impossible value.
    unknown : refused, with advice if it describes a mixture

    Returns
    -------
    The viscosity [Pa·s], of the arguments' kind: a float, array, Series, DataArray or quantity.

    Raises
    ------
    InputError : for an impossible or unknown argument
    OutOfRangeError : under "raise", or for a phase that the method does not cover

    Examples
    --------
    From Table 7 and the check values of Monogenidou et al. (2018), in µPa·s:

    >>> round(viscosity(450.0, 30e6) * 1e6, 2)
    43.01
    >>> (viscosity(300, rho=[0, 8, 609]) * 1e6).round(4).tolist()
    [10.1812, 9.9219, 133.3937]
    """
    if unknown:
        refuse_unknown("viscosity", unknown)
    is_default = method is None and fluid is None and rho is None
    if is_default and (state := _usual_state(T, P, phase, out_of_range)):
        return REFERENCE.viscosity(*state)
    correlation = choice.select(method, fluid)
    phase = phase_named(phase)
    states, conditions_of = states_and_conditions(correlation, T, P, rho, phase)

    def values(T: Real, P_or_rho: Real) -> list[Real]:
        if rho is None:
            return [correlation.viscosity(T, P_or_rho, phase)]
        return [correlation.viscosity_at_density(T, P_or_rho)]

    return evaluate(states, values, conditions_of, correlation, out_of_range, [VISCOSITY])[0]


def density(
    T: ArrayLike,
    P: ArrayLike,
    *,
    method: Method = None,
    fluid: str | None = None,
    phase: str | None = None,
    out_of_range: OutOfRange = "warn",
    **unknown: NoReturn,
) -> Result:
    """Return the density, from the equation of state that the viscosity method uses.

    Parameters
    ----------
    T : temperature [K]
    P : absolute pressure [Pa]
    method, fluid, phase, out_of_range : as for `viscosity`
    unknown : refused, with advice if it describes a mixture

    Returns
    -------
    The density [kg/m³], of the arguments' kind.

    Raises
    ------
    InputError : for an impossible or unknown argument, or a method without an equation of state
    OutOfRangeError : under "raise", or for a phase that the method does not cover

    Examples
    --------
    >>> round(density(200.0, 1e5), 2)
    728.7
    """
    if unknown:
        refuse_unknown("density", unknown)
    if method is None and fluid is None and (state := _usual_state(T, P, phase, out_of_range)):
        return REFERENCE.density(*state)
    correlation = choice.select(method, fluid)
    phase = phase_named(phase)
    correlation.required_eos()

    def values(T: Real, P: Real) -> list[Real]:
        return [correlation.density(T, P, phase)]

    states = States(T=T, P=P)
    conditions_of = partial(conditions.at_pressure, correlation, phase)
    return evaluate(states, values, conditions_of, correlation, out_of_range, [DENSITY])[0]


def pressure(
    T: ArrayLike,
    rho: ArrayLike,
    *,
    method: Method = None,
    fluid: str | None = None,
    out_of_range: OutOfRange = "warn",
    **unknown: NoReturn,
) -> Result:
    """Return the pressure. Inside the two-phase dome it is the vapour pressure.

    Parameters
    ----------
    T : temperature [K]
    rho : density [kg/m³]
    method, fluid, out_of_range : as for `viscosity`
    unknown : refused, with advice if it describes a mixture

    Returns
    -------
    The absolute pressure [Pa], of the arguments' kind.

    Raises
    ------
    InputError : for an impossible or unknown argument
    OutOfRangeError : under "raise", or for a phase that the method does not cover

    Examples
    --------
    >>> round(pressure(400.0, 111.47) / 1e6, 3)
    10.0
    """
    refuse_unknown("pressure", unknown)
    correlation = choice.select(method, fluid)

    def values(T: Real, rho: Real) -> list[Real]:
        return [correlation.pressure(T, rho)]

    states = States(T=T, rho=rho)
    conditions_of = partial(conditions.at_density, correlation)
    return evaluate(states, values, conditions_of, correlation, out_of_range, ["Pa"])[0]


def saturation(
    T: ArrayLike,
    *,
    method: Method = None,
    fluid: str | None = None,
    out_of_range: OutOfRange = "warn",
    **unknown: NoReturn,
) -> Saturation:
    """Return the coexisting liquid and vapour.

    Parameters
    ----------
    T : temperature [K], from the triple point to the critical point
    method, fluid, out_of_range : as for `viscosity`
    unknown : refused, with advice if it describes a mixture

    Returns
    -------
    A named tuple of `P` [Pa], `rho_liquid` and `rho_vapour` [kg/m³], and `mu_liquid` and
    `mu_vapour` [Pa·s]. Each is of the argument's kind.

    Raises
    ------
    InputError : for an impossible or unknown argument
    OutOfRangeError : under "raise", above the critical temperature, or for a gas's method

    Examples
    --------
    >>> state = saturation(300.0)
    >>> round(state.P / 1e6, 4), round(state.rho_liquid, 2), round(state.mu_liquid * 1e6, 2)
    (1.0611, 600.17, 125.0)
    """
    refuse_unknown("saturation", unknown)
    correlation = choice.select(method, fluid)

    def values(T: Real) -> list[Real]:
        P, rho_liquid, rho_vapour = correlation.required_eos().saturation(T)
        mu_liquid = correlation.exact_temperature_only(T, "liquid")
        mu_vapour = correlation.exact_viscosity(T, P, "gas")
        return [P, rho_liquid, rho_vapour, mu_liquid, mu_vapour]

    conditions_of = partial(conditions.saturated_at_T, correlation)
    units = ("Pa", DENSITY, DENSITY, VISCOSITY, VISCOSITY)
    results = evaluate(States(T=T), values, conditions_of, correlation, out_of_range, units)
    return Saturation(*results)


def terms(
    T: ArrayLike,
    rho: ArrayLike,
    *,
    method: Method = None,
    fluid: str | None = None,
    out_of_range: OutOfRange = "warn",
    **unknown: NoReturn,
) -> dict[str, Result]:
    """Return the named parts of a method's equation, as published, to check against its paper.

    Parameters
    ----------
    T : temperature [K]
    rho : density [kg/m³]
    method, fluid, out_of_range : as for `viscosity`. Out of range, the terms are not corrected.
    unknown : refused, with advice if it describes a mixture

    Returns
    -------
    A dict of viscosities [Pa·s] by name. Sato's `dimer_fraction` is a pure number.

    Raises
    ------
    InputError : for an impossible or unknown argument, or a method without separate terms
    OutOfRangeError : under "raise", or for a phase that the method does not cover

    Examples
    --------
    >>> {name: round(value * 1e6, 2) for name, value in terms(300.0, 609.0).items()}
    {'dilute_gas': 10.18, 'initial_density': -23.95, 'residual': 147.16}
    """
    refuse_unknown("terms", unknown)
    correlation = choice.select(method, fluid)
    names = list(correlation.terms(correlation.T_min, 0.0))
    units = ["" if name.endswith("fraction") else VISCOSITY for name in names]

    def values(T: Real, rho: Real) -> list[Real]:
        return list(correlation.terms(T, rho).values())

    states = States(T=T, rho=rho)
    conditions_of = partial(conditions.at_density, correlation)
    results = evaluate(states, values, conditions_of, correlation, out_of_range, units)
    return dict(zip(names, results, strict=True))


def _usual_state(
    T: Any, P: Any, phase: str | None, out_of_range: OutOfRange
) -> tuple[float, float] | None:
    """Return T and P as floats if they are single numbers that call for no warning; else None.

    This is the reference's short way. Checking such a state in full would take longer than the
    answer.
    """
    if (study := choice.for_the_study()) and not is_reference(study):
        return None
    if type(T) not in SINGLE or type(P) not in SINGLE or phase is not None:
        return None
    if type(out_of_range) is not str or out_of_range not in OUT_OF_RANGE:
        return None
    if not (REFERENCE.T_min <= T <= REFERENCE.T_max and 0.0 <= P <= REFERENCE.P_max):
        return None
    T = float(T)  # only now, as an int that is out of range may be too large for a float
    P = float(P)
    if T < T_CRITICAL and REFERENCE.eos.is_saturated(T, P):
        return None
    return T, P


def states_and_conditions(
    correlation: Correlation,
    T: ArrayLike,
    P: ArrayLike | None,
    rho: ArrayLike | None,
    phase: Phase,
    own_range: Range | None = None,
) -> tuple[States, ConditionsOf]:
    """Return the states of a call that takes either P or rho, and the conditions that suit them."""
    states = States(T=T, **one_of(P=P, rho=rho))
    if rho is None:
        return states, partial(conditions.at_pressure, correlation, phase, own_range=own_range)
    if phase is not None:
        raise InputError(
            f"phase={phase!r} cannot go with rho, which fixes the phase; allowed: phase with P"
        )
    return states, partial(conditions.at_density, correlation, own_range=own_range)
