"""Evaluating a direct function, and doing what `out_of_range` says with states that are outside."""

import math
from collections.abc import Callable, Sequence
from typing import Any, Literal, NamedTuple, TypeAlias

import numpy as np

from .._errors import OutOfRangeError, OutOfRangeWarning, warn_user
from .._numeric import Real, branch, every, filled, negate
from ..correlations.base import ZERO_CELSIUS
from .arguments import QUANTITIES, check_choice
from .conditions import Condition, Kind, Kinds, all_met
from .states import States

OutOfRange: TypeAlias = Literal["warn", "raise", "nan", "ignore"]
ConditionsOf: TypeAlias = Callable[..., list[Condition]]

OUT_OF_RANGE = ("warn", "raise", "nan", "ignore")
LIKELY_CELSIUS = 150.0  # K. A warning about a colder state points out the unit.


class WithCaveats(NamedTuple):
    """What a function returns in place of its bare values, if only they can tell of a caveat."""

    values: Sequence[Real]
    caveats: Sequence[Condition]


def evaluate(
    states: States,
    function: Callable[..., Sequence[Real] | WithCaveats],
    conditions_of: ConditionsOf,
    source: object,
    out_of_range: OutOfRange,
    units: Sequence[str],
) -> list[Any]:
    """Return the results of `function`, one for each unit.

    `conditions_of` takes the same arguments as `function`. However many states are out of range,
    there is one warning, and it names `source` with its range.
    """
    check_choice("out_of_range", out_of_range, OUT_OF_RANGE)
    guard = _Guard(states, source, out_of_range)

    def blanks(first: Real, *_: Real) -> list[Real]:
        return [filled(first, math.nan)] * len(units)

    def values(*state: Real) -> Sequence[Real]:
        results = function(*state)
        if isinstance(results, WithCaveats):
            guard.note_caveats(results.caveats, state)
            return results.values
        return results

    def guarded(*state: Real) -> Sequence[Real]:
        conditions = conditions_of(*state)
        guard.note_caveats(conditions, state)
        met = all_met(conditions)
        if every(met):
            return values(*state)
        if out_of_range == "nan":
            return branch(met, values, blanks, *state)
        guard.note_faults(conditions, state)
        return values(*state)

    results = states.map(guarded, units, skip_bad=out_of_range == "nan")
    guard.warn()
    return results


class _Guard:
    """Collects what is wrong with a call's states, block by block, to say it once at the end."""

    def __init__(self, states: States, source: object, out_of_range: OutOfRange) -> None:
        self._states = states
        self._source = source
        self._out_of_range = out_of_range
        self._caveats: dict[Kind, str] = {}  # the first of each kind
        self._first_fault = ""
        self._rows_outside = 0

    def note_caveats(self, conditions: Sequence[Condition], state: Sequence[Real]) -> None:
        for condition in conditions:
            is_new = condition.kind.warning and condition.kind not in self._caveats
            if is_new and not every(condition.met):
                self._caveats[condition.kind] = self._describe(condition, state)

    def note_faults(self, conditions: Sequence[Condition], state: Sequence[Real]) -> None:
        """Count the states that are out of range, or raise if they are to have no value."""
        failed = next(each for each in conditions if not (each.kind.warning or every(each.met)))
        fault = f"{self._describe(failed, state)} ({failed.own_range or self._source})"
        T = failed.at_first_failure(state[0])
        if self._states.names[0] == "T" and T < LIKELY_CELSIUS:
            fault += f". T is in kelvin: {T:g} degrees Celsius is {T + ZERO_CELSIUS:g} K"
        if self._out_of_range == "raise" or failed.kind is Kinds.NO_VALUE:
            raise OutOfRangeError(fault)
        self._first_fault = self._first_fault or fault
        self._rows_outside += int(np.count_nonzero(negate(all_met(conditions))))

    def warn(self) -> None:
        if self._out_of_range != "ignore":
            for kind, message in self._caveats.items():
                warn_user(message, kind.warning or UserWarning)
        if self._rows_outside and self._out_of_range == "warn":
            which = "The result is"
            if not self._states.is_scalar:
                which = f"{self._rows_outside} of {math.prod(self._states.shape)} results are"
            advice = "out_of_range='raise', 'nan' or 'ignore' changes this"
            message = f"{self._first_fault}. {which} extrapolated; {advice}"
            warn_user(message, OutOfRangeWarning)

    def _describe(self, condition: Condition, state: Sequence[Real]) -> str:
        """Say which is the first state to fail the condition, and how."""
        named = zip(self._states.names, state, strict=False)  # a composition's shares follow
        values = [
            f"{name}={condition.at_first_failure(value):.8g}{QUANTITIES[name].unit}"
            for name, value in named
        ]
        return f"{', '.join(values)} {condition.in_words()}"
