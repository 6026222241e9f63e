"""The conditions that a state must meet to be in range. Every range check goes through these."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .._errors import OutOfRangeWarning
from .._numeric import Mask, Real, every, filled, negate
from .._range import Range, between
from ..correlations.base import Correlation
from ..eos.base import PRINTED_PRESSURE, Phase
from ..mixtures import mixture_ranges

OUTSIDE = "is out of range"
NOT_COVERED = "is a state that the method does not cover"
FROZEN = "is out of range: the solution is frozen, below its freezing line at {limit:.1f} K"
IS_LIQUID = f"{OUTSIDE}: it is a liquid, or would largely condense"
ON_THE_LINE = (
    "is on the saturation line, and got the liquid; give phase='liquid' or 'gas' to choose"
)
PRINTED_DENSITY = 1e-4
"""The relative rounding of a table's density, which a liquid's pressure magnifies."""


class Kind(NamedTuple):
    """What it means that a state fails a condition. Code tells conditions apart by this alone."""

    name: str
    warning: type[Warning] | None = None
    """A kind with a warning of its own is a caveat: the state stays in range, with its value."""


class Kinds:
    EXTRAPOLATED = Kind("out of range, with an extrapolated value")
    NO_VALUE = Kind("out of range, with no value")
    ON_THE_LINE = Kind("on the saturation line", UserWarning)
    BOILS = Kind("a liquid that would boil", UserWarning)
    HOT_AMMONIA = Kind("only the conductivity is extrapolated", OutOfRangeWarning)
    UNBACKED = Kind("a liquid that no data back", UserWarning)
    UNCERTAIN_CP = Kind("an uncertain heat capacity", UserWarning)


class Condition(NamedTuple):
    met: Mask
    fault: str
    """What is said of a state that fails, as in "T=900 K is out of range"."""
    kind: Kind = Kinds.EXTRAPOLATED
    limit: Real | None = None
    """Each state's own limit, for a fault that quotes it in the place of "{limit}"."""
    own_range: Range | Correlation | None = None
    """The range to name, where one call's rows have different ones."""

    def at_first_failure(self, value: Real) -> float:
        """Return a quantity's value at the first state that fails."""
        return np.ravel(value)[np.argmin(self.met)]

    def in_words(self) -> str:
        """Return the fault, with the limit of the first state that fails."""
        if self.limit is None:
            return self.fault
        return self.fault.format(limit=self.at_first_failure(self.limit))


def all_met(conditions: Sequence[Condition]) -> Mask:
    """Tell which states are in range."""
    met = True
    for condition in conditions:
        if not condition.kind.warning:
            met = met & condition.met
    return met


def failed_kinds(conditions: Sequence[Condition]) -> set[Kind]:
    """Return the kinds of those conditions that any state fails."""
    return {condition.kind for condition in conditions if not every(condition.met)}


def is_covered(correlation: Correlation, phase: Phase, T: Real, P: Real) -> Mask:
    """Tell whether the method has any value for the state, if only an extrapolated one."""
    if phase is None or phase in correlation.phases:
        return correlation.covers(T, P, phase)
    return filled(T, False)


def within_the_method(
    correlation: Correlation, phase: Phase, T: Real, P: Real, own_range: Range | None = None
) -> list[Condition]:
    """Return what a method asks of a pure fluid's state, whichever side of saturation it is on."""
    return [
        Condition(is_covered(correlation, phase, T, P), NOT_COVERED, Kinds.NO_VALUE),
        Condition(_is_inside(correlation, own_range, T, P), OUTSIDE),
    ]


def at_pressure(
    correlation: Correlation, phase: Phase, T: Real, P: Real, own_range: Range | None = None
) -> list[Condition]:
    """`own_range` is that of a property whose range is not the viscosity's."""
    conditions = within_the_method(correlation, phase, T, P, own_range)
    eos = correlation.eos
    if eos is not None and phase is not None:
        fault = f"is past saturation, where the {phase} holds its saturated value"
        conditions.append(Condition(negate(eos.is_past_saturation(T, P, phase)), fault))
    elif eos is not None and len(correlation.phases) == 2:
        conditions.append(Condition(negate(eos.is_saturated(T, P)), ON_THE_LINE, Kinds.ON_THE_LINE))
    return conditions


def of_ammonias_method(
    method: Correlation, phase: str, T: Real, P: Real, zs: mixture_ranges.Shares
) -> list[Condition]:
    """Return what the method for ammonia's viscosity asks of a mixture's state."""
    is_beyond = mixture_ranges.is_beyond(method, phase, T, P, zs)
    return [Condition(negate(is_beyond), OUTSIDE, own_range=method)]


def not_frozen(T: Real, zs: mixture_ranges.Shares) -> Condition:
    is_liquid = negate(mixture_ranges.is_frozen(T, zs))
    return Condition(is_liquid, FROZEN, limit=mixture_ranges.freezing_point(zs) + 0.0 * T)


def at_density(
    correlation: Correlation, T: Real, rho: Real, own_range: Range | None = None
) -> list[Condition]:
    P = correlation.pressure(T, rho * (1.0 - PRINTED_DENSITY))
    eos = correlation.eos
    if eos is None:
        return at_pressure(correlation, None, T, P)
    vapour, liquid = eos.dome(T)
    has_two_phases = (vapour < rho) & (rho < liquid)
    is_gas = (T >= eos.T_critical) | (rho <= eos.rho_critical)
    return [
        Condition(is_gas | ("liquid" in correlation.phases), NOT_COVERED, Kinds.NO_VALUE),
        Condition(negate(has_two_phases), f"{OUTSIDE}, inside the two-phase dome"),
        Condition(_is_inside(correlation, own_range, T, P), OUTSIDE),
    ]


def _is_inside(correlation: Correlation, own_range: Range | None, T: Real, P: Real) -> Mask:
    return correlation.in_range(T, P) if own_range is None else own_range.holds(T, P)


def saturated_at_T(correlation: Correlation, T: Real) -> list[Condition]:
    T_critical = correlation.required_eos().T_critical
    has_both_phases = filled(T, len(correlation.phases) == 2)
    too_hot = f"is above the critical temperature, {T_critical:.2f} K"
    return [
        Condition(has_both_phases, "has a phase that the method does not cover", Kinds.NO_VALUE),
        Condition(between(T, 0.0, T_critical), too_hot, Kinds.NO_VALUE),
        Condition(between(T, correlation.T_min, math.inf), OUTSIDE),
    ]


def saturated_at_P(correlation: Correlation, P: Real) -> list[Condition]:
    eos = correlation.required_eos()
    too_high = f"is above the critical pressure, {eos.P_critical / 1e6:.6g} MPa"
    too_low = f"{OUTSIDE}, below {eos.P_triple:.5g} Pa. P is in pascal"
    return [
        Condition(P > 0.0, "has no saturation temperature", Kinds.NO_VALUE),
        Condition(P <= eos.P_critical * (1.0 + PRINTED_PRESSURE), too_high, Kinds.NO_VALUE),
        Condition(between(P, eos.P_triple, math.inf), too_low),
    ]
