"""The direct functions that say which methods there are, and where each can be trusted."""

import math
from typing import NoReturn

from numpy.typing import ArrayLike

from .._numeric import Real, negate, where
from ..correlations import choice, registry
from ..correlations.base import Correlation
from .arguments import phase_named, refuse_unknown
from .conditions import all_met, is_covered
from .functions import Method, Result, states_and_conditions
from .states import States


def uncertainty(
    T: ArrayLike,
    P: ArrayLike,
    *,
    method: Method = None,
    fluid: str | None = None,
    phase: str | None = None,
    **unknown: NoReturn,
) -> Result:
    """Return the uncertainty that a method's paper states for a pure fluid's viscosity.

    Parameters
    ----------
    T : temperature [K]
    P : absolute pressure [Pa]
    method, fluid, phase : as for `viscosity`
    unknown : refused, with advice if it describes a mixture

    Returns
    -------
    The relative uncertainty, of the arguments' kind: 0.05 is 5 %. It is NaN where the paper states
    none, and for a row with an impossible value.

    Raises
    ------
    InputError : for an unknown argument, or an impossible single number

    Examples
    --------
    >>> uncertainty(300.0, [1e5, 20e6, 200e6, -9999]).tolist()
    [0.006, 0.05, nan, nan]
    """
    advice = "For a mixture, run `thermo-nh3-visc at --zs`, or call explain() on a thermo object"
    refuse_unknown("uncertainty", unknown, advice)
    correlation = choice.select(method, fluid)
    phase = phase_named(phase)

    def stated(T: Real, P: Real) -> list[Real]:
        # The range is not asked for, as papers also state figures beyond it.
        applies = is_covered(correlation, phase, T, P)
        if phase is not None and correlation.eos is not None:
            applies = applies & negate(correlation.eos.is_past_saturation(T, P, phase))
        return [where(applies, correlation.uncertainty(T, P, phase), math.nan)]

    states = States(T=T, P=P)
    return states.map(stated, [""], skip_bad=not states.is_scalar)[0]


def in_range(
    T: ArrayLike,
    P: ArrayLike | None = None,
    *,
    rho: ArrayLike | None = None,
    method: Method = None,
    fluid: str | None = None,
    phase: str | None = None,
    **unknown: NoReturn,
) -> Result:
    """Tell whether `viscosity` would answer without extrapolating.

    Parameters
    ----------
    T : temperature [K]
    P : absolute pressure [Pa]. Give either this or `rho`.
    rho : density [kg/m³]
    method, fluid, phase : as for `viscosity`
    unknown : refused, with advice if it describes a mixture

    Returns
    -------
    True or False, in the arguments' kind of container. A blank or impossible state gives False.

    Raises
    ------
    InputError : for an unknown argument, or text in place of a number

    Examples
    --------
    >>> in_range([300.0, 1100.0], 1e5).tolist()
    [True, False]
    """
    advice = (
        "For a mixture, call gas_mixture, ammonia_water or mixture_viscosity with "
        "out_of_range='nan', which blanks the rows outside"
    )
    refuse_unknown("in_range", unknown, advice)
    correlation = choice.select(method, fluid)
    states, conditions_of = states_and_conditions(correlation, T, P, rho, phase_named(phase))

    def is_inside(*state: Real) -> list[Real]:
        return [all_met(conditions_of(*state))]

    return states.map(is_inside, [None], skip_bad=True)[0]


def methods(fluid: str = "ammonia") -> dict[str, Correlation]:
    """Return a fluid's viscosity methods.

    Parameters
    ----------
    fluid : a name, formula or CAS number

    Returns
    -------
    A dict of `Correlation` objects by name. Each has its `citation`, `phases`, `T_min` and `T_max`
    [K], and `P_max` [Pa]. For ammonia, `default` marks the one that serves now.

    Raises
    ------
    InputError : for a fluid that no method covers

    Examples
    --------
    >>> print(methods("CO2")["TRENGOVE_1987"])
    TRENGOVE_1987 for carbon dioxide: dilute gas, 200 to 1500 K, up to 0.1013 MPa
    """
    return {method.name: method for method in choice.marked(registry.for_fluid(fluid))}
