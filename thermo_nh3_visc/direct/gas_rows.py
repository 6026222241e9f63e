"""The gas rule for arrays.

thermo's pure gases take one temperature at a time, so their values are interpolated.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from math import exp, log, nan
from typing import Any

import numpy as np

from .._numeric import Array, each
from ..mixtures import dense_gas
from ..mixtures.ammonia_in_mixtures import in_gas
from ..mixtures.names import DENSE_CHAPMAN_ENSKOG
from ..properties.gas_mixture import component_of, dilute_of
from ..properties.pure import NEGLECT_P

T_MIN, T_MAX = 50.0, 3000.0
TOLERANCE = 1e-7  # at the middle of an interval, relative


def for_rule(rule: Any) -> Callable[[Array, Array, Sequence[Array]], Array] | None:
    """Return the rule as a function of T, P and mole fractions, with NaN for a row that it cannot
    do.

    Return None if thermo's rankings have been changed so that the rule is not the usual one.
    """
    if rule.method != DENSE_CHAPMAN_ENSKOG:
        return None
    objs, ammonia = rule.pure_objs(), rule.our_ammonia()
    others_neglect_P = all(obj is ammonia or obj.method_P == NEGLECT_P for obj in objs)
    if not (
        ammonia and others_neglect_P and (correlation := ammonia.correlation(ammonia.method_P))
    ):
        return None
    gases = [component_of(*listed) for listed in zip(rule.CASs, rule.MWs, objs, strict=True)]
    table = lru_cache(None)(lambda i: _table(objs[i]))
    pure_ammonia = partial(correlation.viscosity, phase="gas")

    def viscosity(T: Array, P: Array, zs: Sequence[Array]) -> Array:
        order, present = np.argsort(T), [i for i, z in enumerate(zs) if z.any()]
        log_T, dilute = np.log(T[order]), np.empty((len(present), len(T)))
        for eta, i in zip(dilute, present, strict=True):  # interp is several times quicker in order
            eta[order] = np.exp(np.interp(log_T, *table(i), left=nan, right=nan))
        known = [
            in_gas(pure_ammonia, T, P, zs[i]) - eta if objs[i] is ammonia else None
            for i, eta in zip(present, dilute, strict=True)
        ]
        mu = dense_gas.viscosity(
            T, P, [zs[i] for i in present], [gases[i] for i in present], list(dilute), known
        )
        return np.minimum(mu, rule.property_max)

    return viscosity


def _table(obj: Any) -> tuple[Array, Array]:
    """Return ln T and ln η0, with each interval halved until a straight line meets its middle."""

    def log_eta(log_T: float) -> float:
        try:
            return log(dilute_of(obj, exp(log_T)))  # type: ignore[arg-type]
        except (RuntimeError, TypeError, ValueError):  # thermo has no value there
            return nan

    x = np.linspace(log(T_MIN), log(T_MAX), 513)
    xs, ys = [x], [y := each(log_eta, x)]
    starts, ends = np.array([x[:-1], y[:-1]]), np.array([x[1:], y[1:]])
    while starts.size and ends[0, 0] - starts[0, 0] > 1e-12:
        x, straight = 0.5 * (starts + ends)
        # an interval that lacks an end is not used
        y = np.where(np.isnan(straight), nan, each(log_eta, x))
        xs, ys = [*xs, x], [*ys, y]
        is_off = abs(y - straight) > TOLERANCE
        middles = np.array([x, y])[:, is_off]
        starts, ends = (
            np.hstack([starts[:, is_off], middles]),
            np.hstack([middles, ends[:, is_off]]),
        )
    order = np.argsort(x := np.concatenate(xs))
    return x[order], np.concatenate(ys)[order]
