"""What the direct functions do with a state outside a method's range."""

import math
import warnings
from collections.abc import Callable, Sequence
from typing import Any, Literal, NamedTuple, TypeAlias

import numpy as np

from .._errors import OutOfRangeError, OutOfRangeWarning
from .._numeric import Mask, Real, branch, every, filled, negate
from ..correlations.base import ZERO_CELSIUS, Correlation, between
from ..eos.base import PRINTED_PRESSURE, Phase
from .arguments import QUANTITIES, check_choice
from .states import States

OutOfRange: TypeAlias = Literal["warn", "raise", "nan", "ignore"]

OUT_OF_RANGE = ("warn", "raise", "nan", "ignore")
FROZEN = "is out of range: the solution is frozen, below its freezing line"
ON_THE_LINE = (
    "is on the saturation line, and got the liquid; give phase='liquid' or 'gas' to choose"
)
LIKELY_CELSIUS = 150.0  # K
# relative: the rounding of a table's density, which a liquid's pressure magnifies
PRINTED_DENSITY = 1e-4


class Limit(NamedTuple):
    """One condition on the states of a call."""

    met: Mask
    fault: str
    has_value: bool = True
    """Whether an extrapolated value exists where the condition fails."""
    is_range: bool = True
    """If not, a state that fails is still in range, and only gets a warning."""


class Validity(NamedTuple):
    """The range of a property, where it is not that of the viscosity."""

    name: str
    T_min: float
    T_max: float
    P_max: float

    def in_range(self, T: Real, P: Real) -> Mask:
        return between(T, self.T_min, self.T_max) & between(P, 0.0, self.P_max)

    def __str__(self) -> str:
        return f"{self.name}: {self.T_min:g} to {self.T_max:g} K, up to {self.P_max / 1e6:g} MPa"


def pressure_limits(
    correlation: Correlation, phase: Phase, T: Real, P: Real, valid: Validity | None = None
) -> list[Limit]:
    covered = (
        correlation.covers(T, P, phase)
        if phase in (None, *correlation.phases)
        else filled(T, False)
    )
    limits = [
        Limit(covered, "is a state that the method does not cover", has_value=False),
        Limit((valid or correlation).in_range(T, P), "is out of range"),
    ]
    if phase is not None and correlation.eos is not None:
        stable = negate(correlation.eos.is_past_saturation(T, P, phase))
        limits.append(
            Limit(stable, f"is past saturation, where the {phase} holds its saturated value")
        )
    elif correlation.eos is not None and len(correlation.phases) == 2:
        limits.append(
            Limit(negate(correlation.eos.is_saturated(T, P)), ON_THE_LINE, is_range=False)
        )
    return limits


def density_limits(
    correlation: Correlation, T: Real, rho: Real, valid: Validity | None = None
) -> list[Limit]:
    P = correlation.pressure(T, rho * (1.0 - PRINTED_DENSITY))
    eos = correlation.eos
    if eos is None:
        return pressure_limits(correlation, None, T, P)
    vapour, liquid = eos.dome(T)
    two_phases = (vapour < rho) & (rho < liquid)
    covered = (T >= eos.T_critical) | (rho <= eos.rho_critical) | ("liquid" in correlation.phases)
    return [
        Limit(covered, "is a state that the method does not cover", has_value=False),
        Limit(negate(two_phases), "is out of range, inside the two-phase dome"),
        Limit((valid or correlation).in_range(T, P), "is out of range"),
    ]


def saturation_limits(correlation: Correlation, T: Real) -> list[Limit]:
    T_critical = correlation.required_eos().T_critical
    return [
        Limit(
            filled(T, len(correlation.phases) == 2),
            "has a phase that the method does not cover",
            has_value=False,
        ),
        Limit(
            between(T, 0.0, T_critical),
            f"is above the critical temperature, {T_critical:.2f} K",
            has_value=False,
        ),
        Limit(between(T, correlation.T_min, math.inf), "is out of range"),
    ]


def boiling_limits(correlation: Correlation, P: Real) -> list[Limit]:
    eos = correlation.required_eos()
    critical = f"is above the critical pressure, {eos.P_critical / 1e6:.6g} MPa"
    return [
        Limit(P > 0.0, "has no saturation temperature", has_value=False),
        Limit(P <= eos.P_critical * (1.0 + PRINTED_PRESSURE), critical, has_value=False),
        Limit(
            between(P, eos.P_triple, math.inf),
            f"is out of range, below {eos.P_triple:.5g} Pa. P is in pascal",
        ),
    ]


def all_met(limits: Sequence[Limit]) -> Mask:
    met = True
    for limit in limits:
        met = met & limit.met if limit.is_range else met
    return met


def evaluate(
    states: States,
    function: Callable[..., Sequence[Real]],
    limits_of: Callable[..., list[Limit]],
    source: object,
    out_of_range: OutOfRange,
    units: Sequence[str] = ("Pa*s",),
) -> list[Any]:
    """Return the results of `function`, one for each unit.

    At most one warning names `source` and its range.
    """
    check_choice("out_of_range", out_of_range, OUT_OF_RANGE)
    first_fault, caveat, outside = "", "", 0

    def guarded(*state: Real) -> Sequence[Real]:
        nonlocal first_fault, caveat, outside
        limits = limits_of(*state)
        for limit in limits:
            if not (limit.is_range or caveat or every(limit.met)):
                caveat = f"{_first(limit, states.names, state)[0]} {limit.fault}"
        met = all_met(limits)
        if every(met):
            return function(*state)
        if out_of_range == "nan":
            return branch(met, function, lambda T, *_: [filled(T, math.nan)] * len(units), *state)
        failed = [limit for limit in limits if limit.is_range and not every(limit.met)]
        fault = _describe(failed[0], states.names, state, source)
        if out_of_range == "raise" or not failed[0].has_value:
            raise OutOfRangeError(fault)
        first_fault, outside = first_fault or fault, outside + int(np.count_nonzero(negate(met)))
        return function(*state)

    results = states.map(guarded, units, skip_bad=out_of_range == "nan")
    if caveat and out_of_range != "ignore":
        warnings.warn(caveat, UserWarning, stacklevel=3)
    if outside and out_of_range == "warn":
        what = (
            "The result is"
            if states.is_scalar
            else f"{outside} of {math.prod(states.shape)} results are"
        )
        advice = "out_of_range='raise', 'nan' or 'ignore' changes this"
        warnings.warn(
            f"{first_fault}. {what} extrapolated; {advice}", OutOfRangeWarning, stacklevel=3
        )
    return results


def _first(limit: Limit, names: Sequence[str], state: Sequence[Real]) -> tuple[str, float]:
    """Return the first state that fails the limit, in words, and its first value."""
    values = [np.ravel(value)[np.argmin(limit.met)] for value in state]
    named = zip(names, values, strict=False)  # a composition's shares follow
    return ", ".join(f"{name}={value:.8g}{QUANTITIES[name].unit}" for name, value in named), values[
        0
    ]


def _describe(limit: Limit, names: Sequence[str], state: Sequence[Real], source: object) -> str:
    where, first = _first(limit, names, state)
    text = f"{where} {limit.fault} ({source})"
    if names[0] == "T" and first < LIKELY_CELSIUS:
        text += f". T is in kelvin: {first:g} degrees Celsius is {first + ZERO_CELSIUS:g} K"
    return text
