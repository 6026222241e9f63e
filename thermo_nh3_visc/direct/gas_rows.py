"""The gas rule for arrays. thermo's pure gases take one T at a time, so we interpolate them."""

from collections.abc import Sequence
from functools import partial
from math import exp, log, nan

import numpy as np

from .._numeric import Array, each
from ..correlations.base import Correlation
from ..mixtures import dense_gas
from ..mixtures.ammonia_in_mixtures import in_gas
from ..mixtures.rule_names import DENSE_CHAPMAN_ENSKOG
from ..properties.gas_mixture import constants_of, dilute_viscosity
from ..seam.ownership import NEGLECT_P, our_ammonia
from ..seam.protocols import Pure, Rule

T_MIN = 50.0
T_MAX = 3000.0
FIRST_POINTS = 513
TOLERANCE = 1e-7  # at the middle of an interval, relative
NARROWEST = 1e-12  # in ln T. An interval that holds a jump would be halved for ever.


class GasRows:
    """DENSE_CHAPMAN_ENSKOG for one list of gases, as a function of arrays."""

    def __init__(self, rule: Rule, ammonia: Pure, correlation: Correlation) -> None:
        self._objs = rule.pure_objs()
        self._constants = list(map(constants_of, rule.CASs, rule.MWs, self._objs))
        self._ceiling = rule.property_max
        self._ammonia = ammonia
        self._pure_ammonia = partial(correlation.viscosity, phase="gas")
        self._tables: dict[int, tuple[Array, Array]] = {}

    def __call__(self, T: Array, P: Array, zs: Sequence[Array]) -> Array:
        """Return the viscosity [Pa·s], with NaN for a row that lies outside the tables."""
        order = np.argsort(T)  # interp is several times quicker in order
        log_T = np.log(T[order])
        gases = []
        for i, z in enumerate(zs):
            if not z.any():
                continue
            dilute = np.empty(len(T))
            dilute[order] = np.exp(np.interp(log_T, *self._table(i), left=nan, right=nan))
            excess = None
            if self._objs[i] is self._ammonia:
                excess = in_gas(self._pure_ammonia, T, P, z) - dilute
            gases.append(dense_gas.Gas(z, self._constants[i], dilute, excess))
        return np.minimum(dense_gas.viscosity(T, P, gases), self._ceiling)

    def _table(self, place: int) -> tuple[Array, Array]:
        if place not in self._tables:
            self._tables[place] = _tabulate(self._objs[place])
        return self._tables[place]


def for_arrays(rule: Rule) -> GasRows | None:
    """Return None if the user's rankings have made the rule or its gases other than the usual."""
    ammonia = our_ammonia(rule)
    if rule.method != DENSE_CHAPMAN_ENSKOG or ammonia is None:
        return None
    correlation = ammonia.correlation(ammonia.method_P)
    others = [obj for obj in rule.pure_objs() if obj is not ammonia]
    if correlation is None or any(obj.method_P != NEGLECT_P for obj in others):
        return None
    return GasRows(rule, ammonia, correlation)


def _tabulate(gas: Pure) -> tuple[Array, Array]:
    """Return x = ln T and y = ln η0, halving each interval until it is straight enough."""
    y_at = partial(_log_viscosity, gas)
    x = np.linspace(log(T_MIN), log(T_MAX), FIRST_POINTS)
    points = np.array([x, each(y_at, x)])
    found = [points]
    starts = points[:, :-1]
    ends = points[:, 1:]
    while starts.size and ends[0, 0] - starts[0, 0] > NARROWEST:
        x, straight = 0.5 * (starts + ends)
        y = np.where(np.isnan(straight), nan, each(y_at, x))  # without both ends it is not used
        middles = np.array([x, y])
        found.append(middles)
        is_off = abs(y - straight) > TOLERANCE
        starts = np.hstack([starts[:, is_off], middles[:, is_off]])
        ends = np.hstack([middles[:, is_off], ends[:, is_off]])
    x, y = np.hstack(found)
    order = np.argsort(x)
    return x[order], y[order]


def _log_viscosity(gas: Pure, log_T: float) -> float:
    """Return NaN where thermo has no value."""
    try:
        return log(dilute_viscosity(gas, exp(log_T)) or nan)
    except (RuntimeError, TypeError, ValueError):
        return nan
