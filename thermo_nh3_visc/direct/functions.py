"""The direct functions. SI throughout: K, Pa, kg/m³ and Pa·s.

Each takes numbers, arrays, pandas Series, xarray DataArrays and pint quantities, and returns the
same kind.
"""

import math
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .._errors import InputError
from .._numeric import Real, negate, where
from ..correlations import registry
from ..correlations.base import AMMONIA, WATER, Correlation
from ..correlations.monogenidou_2018 import T_CRITICAL
from ..correlations.registry import DEFAULT
from ..eos.base import Phase
from ..mixtures import conde_2006, evidence
from ..mixtures.names import CONDE_2006, CONDE_CORRECTED
from .arguments import check_choice, one_of, phase_named
from .ranges import (
    FROZEN,
    OUT_OF_RANGE,
    Limit,
    OutOfRange,
    Validity,
    all_met,
    boiling_limits,
    density_limits,
    evaluate,
    pressure_limits,
    saturation_limits,
)
from .states import States

Method = str | Correlation | None
SINGLE = frozenset({float, int, np.float64, np.float32, np.int64, np.int32})
DENSITY, VISCOSITY = "kg/m**3", "Pa*s"


class Saturation(NamedTuple):
    """The coexisting phases: pressure [Pa], densities [kg/m³] and viscosities [Pa·s]."""

    P: Any
    rho_liquid: Any
    rho_vapour: Any
    mu_liquid: Any
    mu_vapour: Any


def viscosity(
    T: ArrayLike,
    P: ArrayLike | None = None,
    *,
    rho: ArrayLike | None = None,
    method: Method = None,
    fluid: str | None = None,
    phase: str | None = None,
    out_of_range: OutOfRange = "warn",
) -> Any:
    """Return the viscosity [Pa·s] at T [K] and either P [Pa] or rho [kg/m³].

    `method` is MONOGENIDOU_2018 and `fluid` is ammonia unless given. `phase`, "gas" or "liquid",
    names the branch in place of the stable one. `out_of_range` is "warn", "raise", "nan" or
    "ignore". `fluid="water"` gives steam by Sato's theory of 1971, some per cent below IAPWS:
    design with `chemicals.mu_IAPWS` instead.

    From Table 7 and the check values of Monogenidou et al. (2018), in µPa·s:

    >>> round(viscosity(450.0, 30e6) * 1e6, 2)
    43.01
    >>> (viscosity(300, rho=[0, 8, 609]) * 1e6).round(4).tolist()
    [10.1812, 9.9219, 133.3937]
    """
    if (
        method is None
        and fluid is None
        and rho is None
        and (state := _usual_state(T, P, phase, out_of_range))
    ):
        return DEFAULT.viscosity(*state)
    correlation, phase = registry.select(method, fluid), phase_named(phase)
    states, limits = states_and_limits(correlation, T, P, rho, phase)
    function = (
        partial(correlation.viscosity, phase=phase)
        if rho is None
        else correlation.viscosity_at_density
    )
    return evaluate(states, lambda *state: [function(*state)], limits, correlation, out_of_range)[0]


def density(
    T: ArrayLike,
    P: ArrayLike,
    *,
    method: Method = None,
    fluid: str | None = None,
    phase: str | None = None,
    out_of_range: OutOfRange = "warn",
) -> Any:
    """Return the density [kg/m³] at T [K] and P [Pa], from the method's equation of state.

    >>> round(density(200.0, 1e5), 2)
    728.7
    """
    if method is None and fluid is None and (state := _usual_state(T, P, phase, out_of_range)):
        return DEFAULT.density(*state)
    correlation, phase = registry.select(method, fluid), phase_named(phase)
    correlation.required_eos()
    states, limits = States(T=T, P=P), partial(pressure_limits, correlation, phase)
    return evaluate(
        states,
        lambda T, P: [correlation.density(T, P, phase)],
        limits,
        correlation,
        out_of_range,
        [DENSITY],
    )[0]


def pressure(
    T: ArrayLike,
    rho: ArrayLike,
    *,
    method: Method = None,
    fluid: str | None = None,
    out_of_range: OutOfRange = "warn",
) -> Any:
    """Return the pressure [Pa] at T [K] and rho [kg/m³]; inside the two-phase dome, the vapour
    pressure.

    >>> round(pressure(400.0, 111.47) / 1e6, 3)
    10.0
    """
    correlation = registry.select(method, fluid)
    states, limits = States(T=T, rho=rho), partial(density_limits, correlation)
    return evaluate(
        states,
        lambda T, rho: [correlation.pressure(T, rho)],
        limits,
        correlation,
        out_of_range,
        ["Pa"],
    )[0]


def saturation(
    T: ArrayLike,
    *,
    method: Method = None,
    fluid: str | None = None,
    out_of_range: OutOfRange = "warn",
) -> Saturation:
    """Return the coexisting liquid and vapour at T [K], from the triple point to the critical
    point.

    >>> state = saturation(300.0)
    >>> round(state.P / 1e6, 4), round(state.rho_liquid, 2), round(state.mu_liquid * 1e6, 2)
    (1.0611, 600.17, 125.0)
    """
    correlation = registry.select(method, fluid)

    def coexisting(T: Real) -> list[Real]:
        P, liquid, vapour = correlation.required_eos().saturation(T)
        mu_liquid = correlation.exact_temperature_only(T, "liquid")
        return [P, liquid, vapour, mu_liquid, correlation.exact_viscosity(T, P, "gas")]

    limits, units = (
        partial(saturation_limits, correlation),
        ("Pa", DENSITY, DENSITY, VISCOSITY, VISCOSITY),
    )
    return Saturation(*evaluate(States(T=T), coexisting, limits, correlation, out_of_range, units))


def saturation_temperature(
    P: ArrayLike,
    *,
    method: Method = None,
    fluid: str | None = None,
    out_of_range: OutOfRange = "warn",
) -> Any:
    """Return the boiling temperature [K] at P [Pa], from the triple point to the critical point.

    >>> round(saturation_temperature(101325.0), 2)
    239.83
    """
    correlation = registry.select(method, fluid)
    eos, limits = correlation.required_eos(), partial(boiling_limits, correlation)
    return evaluate(
        States(P=P),
        lambda P: [eos.saturation_temperature(P)],
        limits,
        correlation,
        out_of_range,
        ["K"],
    )[0]


def terms(
    T: ArrayLike,
    rho: ArrayLike,
    *,
    method: Method = None,
    fluid: str | None = None,
    out_of_range: OutOfRange = "warn",
) -> dict[str, Any]:
    """Return the named parts of the method's equation at T [K] and rho [kg/m³], as published: never
    continued.

    >>> {name: round(value * 1e6, 2) for name, value in terms(300.0, 609.0).items()}
    {'dilute_gas': 10.18, 'initial_density': -23.95, 'residual': 147.16}
    """
    correlation = registry.select(method, fluid)
    names = list(correlation.terms(correlation.T_min, 0.0))

    def values(T: Real, rho: Real) -> list[Real]:
        return list(correlation.terms(T, rho).values())

    limits, units = (
        partial(density_limits, correlation),
        ["" if "fraction" in name else VISCOSITY for name in names],
    )
    results = evaluate(States(T=T, rho=rho), values, limits, correlation, out_of_range, units)
    return dict(zip(names, results, strict=True))


def uncertainty(
    T: ArrayLike,
    P: ArrayLike,
    *,
    method: Method = None,
    fluid: str | None = None,
    phase: str | None = None,
) -> Any:
    """Return the relative uncertainty that the method's paper states at T [K] and P [Pa]; NaN where
    it states none.

    A bad row gives NaN too.

    >>> uncertainty(300.0, [1e5, 20e6, 200e6, -9999]).tolist()
    [0.006, 0.05, nan, nan]
    """
    correlation, phase = registry.select(method, fluid), phase_named(phase)

    def stated(T: Real, P: Real) -> list[Real]:
        # papers also state figures beyond their range
        covered, _, *stable = pressure_limits(correlation, phase, T, P)
        return [where(all_met([covered, *stable]), correlation.uncertainty(T, P, phase), math.nan)]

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
) -> Any:
    """Tell whether `viscosity` would answer without extrapolating.

    >>> in_range([300.0, 1100.0], 1e5).tolist()
    [True, False]
    """
    correlation, phase = registry.select(method, fluid), phase_named(phase)
    states, limits = states_and_limits(correlation, T, P, rho, phase)
    return states.map(lambda *state: [all_met(limits(*state))], [None], skip_bad=True)[0]


def methods(fluid: str = "ammonia") -> dict[str, Correlation]:
    """Return a fluid's methods by name. Each has its `citation`, `phases`, `T_min`, `T_max` and
    `P_max`.

    >>> print(methods("CO2")["TRENGOVE_1987"])
    TRENGOVE_1987 for carbon dioxide: dilute gas, 200 to 1500 K, up to 0.1013 MPa
    """
    return {correlation.name: correlation for correlation in registry.for_fluid(fluid)}


def ammonia_water_viscosity(
    T: ArrayLike,
    P: ArrayLike,
    *,
    x: ArrayLike | None = None,
    w: ArrayLike | None = None,
    method: str | None = CONDE_CORRECTED,
    out_of_range: OutOfRange = "warn",
) -> Any:
    """Return the viscosity [Pa·s] of liquid ammonia-water at T [K] and P [Pa], by CONDE_CORRECTED
    or CONDE_2006.

    Give ammonia's mole fraction `x` or its mass fraction `w`. A frozen solution is out of range,
    but whether it would boil is not checked.

    >>> round(ammonia_water_viscosity(293.15, 1e6, w=0.8) * 1e6)
    301
    """
    check_choice("method", rule := method or CONDE_CORRECTED, (CONDE_CORRECTED, CONDE_2006))

    def mole_fraction(fraction: Real) -> Real:
        return fraction if w is None else conde_2006.mole_fraction(fraction)

    def limits(T: Real, P: Real, fraction: Real) -> list[Limit]:
        x = mole_fraction(fraction)
        is_liquid = negate(evidence.is_frozen(T, {AMMONIA: x, WATER: 1.0 - x}))
        return [Limit(is_liquid, FROZEN), Limit(conde_2006.in_range(T, P, x), "is out of range")]

    def values(T: Real, P: Real, fraction: Real) -> list[Real]:
        return [conde_2006.solution(T, P, mole_fraction(fraction), rule)]

    states = States(T=T, P=P, **one_of(x=x, w=w))
    return evaluate(states, values, limits, f"{rule} for {conde_2006.RANGE}", out_of_range)[0]


def _usual_state(
    T: Any, P: Any, phase: str | None, out_of_range: OutOfRange
) -> tuple[float, float] | None:
    """Return two single numbers within the default method's range as floats. Checking them in full
    would take longer than the answer.
    """
    if type(T) in SINGLE and type(P) in SINGLE and phase is None and type(out_of_range) is str:
        try:
            T, P = float(T), float(P)
        except OverflowError:
            return None
        if (
            DEFAULT.T_min <= T <= DEFAULT.T_max
            and 0.0 <= P <= DEFAULT.P_max
            and out_of_range in OUT_OF_RANGE
        ):
            return None if T < T_CRITICAL and DEFAULT.eos.is_saturated(T, P) else (T, P)
    return None


def states_and_limits(
    correlation: Correlation,
    T: ArrayLike,
    P: ArrayLike | None,
    rho: ArrayLike | None,
    phase: Phase,
    valid: Validity | None = None,
) -> tuple[States, partial[list[Limit]]]:
    states = States(T=T, **one_of(P=P, rho=rho))
    if rho is None:
        return states, partial(pressure_limits, correlation, phase, valid=valid)
    if phase is not None:
        raise InputError(
            f"phase={phase!r} cannot go with rho, which fixes the phase; allowed: phase with P"
        )
    return states, partial(density_limits, correlation, valid=valid)
