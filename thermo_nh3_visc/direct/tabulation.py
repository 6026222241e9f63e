"""thermo's pure gases for arrays. Its objects take one T at a time, so we interpolate them."""

from collections.abc import Callable, Sequence
from functools import cached_property
from math import exp, log, nan

import numpy as np

from .._errors import MissingData
from .._numeric import Array, Real, each

T_MIN = 50.0
T_MAX = 3000.0
FIRST_POINTS = 513
TOLERANCE = 1e-7  # at the middle of an interval, relative
NARROWEST = 1e-12  # in ln T. An interval that holds a jump would be halved for ever.


class Tabulated:
    """A positive function of T. Its table is made when an array first needs it."""

    def __init__(self, function: Callable[[float], float]) -> None:
        self._function = function

    def at(self, T: float) -> float:
        """Return the function's own value; NaN where thermo has none."""
        try:
            value = self._function(T)
        except MissingData:
            return nan
        return value if value > 0.0 else nan

    @cached_property
    def table(self) -> tuple[Array, Array]:
        """x = ln T and y = ln(value), with each interval halved until it is straight enough."""

        def y_at(x: float) -> float:
            return log(self.at(exp(x)))

        x = np.linspace(log(T_MIN), log(T_MAX), FIRST_POINTS)
        points = np.array([x, each(y_at, x)])
        found = [points]
        starts = points[:, :-1]
        ends = points[:, 1:]
        while starts.size and ends[0, 0] - starts[0, 0] > NARROWEST:
            x, straight = 0.5 * (starts + ends)
            # Without both ends, an interval is not used.
            y = np.where(np.isnan(straight), nan, each(y_at, x))
            middles = np.array([x, y])
            found.append(middles)
            is_off = abs(y - straight) > TOLERANCE
            starts = np.hstack([starts[:, is_off], middles[:, is_off]])
            ends = np.hstack([middles[:, is_off], ends[:, is_off]])
        x, y = np.hstack(found)
        order = np.argsort(x)
        return x[order], y[order]


def read(functions: Sequence[Tabulated], T: Real) -> list[Real]:
    """Return each function's values at T, within 1e-6; NaN where thermo has none."""
    if not isinstance(T, np.ndarray):
        return [function.at(T) for function in functions]
    order = np.argsort(T)  # interp is several times quicker in order
    log_T = np.log(T[order])
    found = []
    for function in functions:
        values = np.empty(len(T))
        values[order] = np.exp(np.interp(log_T, *function.table, left=nan, right=nan))
        if (outside := np.isnan(values)).any():
            values[outside] = each(function.at, T[outside])
        found.append(values)
    return found
