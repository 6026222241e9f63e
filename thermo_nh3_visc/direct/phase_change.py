"""The direct functions for boiling and freezing. They do not import thermo."""

from collections.abc import Callable
from functools import partial
from typing import NoReturn

from numpy.typing import ArrayLike

from .._errors import InputError
from .._numeric import Real
from .._range import Range, between
from ..correlations import boiling, choice, registry
from ..eos.gao import GAO
from ..mixtures import bubble_line, conde_2006, freezing
from . import conditions
from .arguments import one_of, refuse_unknown
from .conditions import OUTSIDE, Condition, Kinds
from .evaluation import OutOfRange, evaluate
from .functions import Method, Result
from .solution import by_moles
from .states import States
from .thermal import with_thermal_properties

PURE_ONLY = "We have this property for pure ammonia only"
PAIR_ONLY = "For ammonia-water, give ammonia's mole fraction as x, or its mass fraction as w"


def latent_heat(
    T: ArrayLike,
    *,
    method: Method = None,
    fluid: str | None = None,
    out_of_range: OutOfRange = "warn",
    **unknown: NoReturn,
) -> Result:
    """Return pure ammonia's heat of vaporisation, by the Gao equation of state.

    Parameters
    ----------
    T : temperature [K], from the triple point to the critical point
    method, fluid : ammonia, by a method for gas and liquid. The value is the same under any.
    out_of_range : as for `viscosity`
    unknown : refused

    Returns
    -------
    The latent heat [J/kg], of the argument's kind.

    Raises
    ------
    InputError : for an impossible or unknown argument, another fluid, or a gas's method
    OutOfRangeError : under "raise", or above the critical temperature

    Examples
    --------
    >>> round(latent_heat(273.15) / 1e3, 1)
    1261.8
    """
    refuse_unknown("latent_heat", unknown, PURE_ONLY)
    return _at_saturation(
        "latent heat", boiling.latent_heat, "J/kg", T, method, fluid, out_of_range
    )


def surface_tension(
    T: ArrayLike,
    *,
    method: Method = None,
    fluid: str | None = None,
    out_of_range: OutOfRange = "warn",
    **unknown: NoReturn,
) -> Result:
    """Return liquid ammonia's surface tension, by Mulero, Cachadiña and Parra (2012).

    Parameters
    ----------
    T : temperature [K], from the triple point to the critical point
    method, fluid : ammonia, by a method for gas and liquid. The value is the same under any.
    out_of_range : as for `viscosity`
    unknown : refused

    Returns
    -------
    The surface tension [N/m], of the argument's kind.

    Raises
    ------
    InputError : for an impossible or unknown argument, another fluid, or a gas's method
    OutOfRangeError : under "raise", or above the critical temperature

    Examples
    --------
    >>> round(surface_tension(263.15), 5)
    0.02865
    """
    refuse_unknown("surface_tension", unknown, PURE_ONLY)
    return _at_saturation(
        "surface tension", boiling.surface_tension, "N/m", T, method, fluid, out_of_range
    )


def _at_saturation(
    name: str,
    equation: Callable[[Real], Real],
    unit: str,
    T: ArrayLike,
    method: Method,
    fluid: str | None,
    out_of_range: OutOfRange,
) -> Result:
    """Return a property that pure ammonia has from its triple point to its critical point."""
    with_thermal_properties(method, fluid, name)
    conditions_of = partial(conditions.saturated_at_T, registry.REFERENCE)
    source = Range(name, GAO.T_min, GAO.T_critical)

    def values(T: Real) -> list[Real]:
        return [equation(T)]

    return evaluate(States(T=T), values, conditions_of, source, out_of_range, [unit])[0]


def saturation_temperature(
    P: ArrayLike,
    *,
    x: ArrayLike | None = None,
    w: ArrayLike | None = None,
    method: Method = None,
    fluid: str | None = None,
    out_of_range: OutOfRange = "warn",
    **unknown: NoReturn,
) -> Result:
    """Return a pure fluid's boiling temperature, or that at which ammonia-water begins to boil.

    Parameters
    ----------
    P : absolute pressure [Pa]. For a pure fluid, from the triple point to the critical point. For
        ammonia-water, such that the result is in the range of `ammonia_water`.
    x, w : for ammonia-water, ammonia's mole or mass fraction. The result then inverts `P_bubble`.
    method, fluid : for a pure fluid, as for `viscosity`
    out_of_range : as for `viscosity`
    unknown : refused, with advice if it describes a mixture

    Returns
    -------
    The temperature [K], of the arguments' kind.

    Raises
    ------
    InputError : for an impossible or unknown argument
    OutOfRangeError : under "raise", at 0 Pa, or above the critical pressure

    Examples
    --------
    >>> round(saturation_temperature(101325.0), 2), round(saturation_temperature(13e5, w=0.38), 1)
    (239.83, 368.8)
    """
    refuse_unknown("saturation_temperature", unknown, PAIR_ONLY)
    if x is None and w is None:
        correlation = choice.select(method, fluid)
        eos = correlation.required_eos()

        def of_pure_fluid(P: Real) -> list[Real]:
            return [eos.saturation_temperature(P)]

        is_inside = partial(conditions.saturated_at_P, correlation)
        return evaluate(States(P=P), of_pure_fluid, is_inside, correlation, out_of_range, ["K"])[0]

    if method is not None or fluid is not None:
        raise InputError("method and fluid are for a pure fluid, and cannot go with x or w")

    def values(P: Real, fraction: Real) -> list[Real]:
        return [bubble_line.temperature(P, by_moles(fraction, is_by_mass=w is not None))]

    def conditions_of(P: Real, fraction: Real) -> list[Condition]:
        return _boils_in_range(P, by_moles(fraction, is_by_mass=w is not None))

    states = States(P=P, **one_of(x=x, w=w))
    source = bubble_line.range_at(0.0)
    return evaluate(states, values, conditions_of, source, out_of_range, ["K"])[0]


def _boils_in_range(P: Real, x: Real) -> list[Condition]:
    """Return what the pressure must meet, for a solution with ammonia's mole fraction x."""
    lowest, highest = (bubble_line.pressure(T, x) for T in bubble_line.temperature_limits(x))
    critical = bubble_line.pressure(conde_2006.critical_temperature(x), x)
    never_boils = "is above the solution's critical pressure, which is about {limit:.2g} Pa"
    too_low = f"{OUTSIDE}, below {{limit:.5g}} Pa. P is in pascal"
    too_high = f"{OUTSIDE}, above {{limit:.5g}} Pa"
    return [
        Condition(P > 0.0, "has no saturation temperature", Kinds.NO_VALUE),
        Condition(between(P, 0.0, critical), never_boils, Kinds.NO_VALUE, limit=critical),
        Condition(between(P, lowest, critical), too_low, limit=lowest),
        Condition(between(P, 0.0, highest), too_high, limit=highest),
    ]


def freezing_temperature(
    *,
    x: ArrayLike | None = None,
    w: ArrayLike | None = None,
    out_of_range: OutOfRange = "warn",
    **unknown: NoReturn,
) -> Result:
    """Return the temperature at which solid first forms in ammonia-water, by IAPWS G4-01.

    It is for ordinary pressures. The line has three minima, so do not interpolate it.

    Parameters
    ----------
    x : ammonia's mole fraction, from 0 to 1. Give either this or `w`.
    w : ammonia's mass fraction, from 0 to 1
    out_of_range : every strength is in range, but "nan" blanks a row with an impossible one
    unknown : refused, with advice if it describes a mixture

    Returns
    -------
    The temperature [K], of the argument's kind.

    Raises
    ------
    InputError : for an impossible or unknown argument

    Examples
    --------
    >>> round(freezing_temperature(w=0.19), 1)
    239.2
    """
    refuse_unknown("freezing_temperature", unknown, PAIR_ONLY)

    def values(fraction: Real) -> list[Real]:
        return [freezing.temperature(by_moles(fraction, is_by_mass=w is not None))]

    states = States(**one_of(x=x, w=w))
    return evaluate(states, values, lambda _: [], "ammonia-water", out_of_range, ["K"])[0]
