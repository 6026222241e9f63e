"""The gas rule for arrays."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from .._numeric import Array
from ..correlations.base import Correlation
from ..mixtures import dense_gas
from ..mixtures.ammonia_in_mixtures import in_gas
from ..mixtures.rule_names import DENSE_CHAPMAN_ENSKOG
from ..properties.gas_mixture import constants_of, dilute_viscosity
from ..seam.ownership import has_chosen_pressure_effect, our_ammonia
from ..seam.protocols import Pure, Rule
from .tabulation import Tabulated, read


class GasRows:
    """DENSE_CHAPMAN_ENSKOG for one list of gases, as a function of arrays."""

    def __init__(self, rule: Rule, ammonia: Pure, correlation: Correlation) -> None:
        self._objs = rule.pure_objs()
        self._constants = list(map(constants_of, rule.CASs, rule.MWs, self._objs))
        self._ceiling = rule.property_max
        self._ammonia = ammonia
        self._pure_ammonia = partial(correlation.viscosity, phase="gas")
        self._dilutes = [Tabulated(partial(dilute_viscosity, obj)) for obj in self._objs]

    def __call__(self, T: Array, P: Array, zs: Sequence[Array]) -> Array:
        """Return the viscosity [Pa·s], with NaN for a row in which one of the gases has none."""
        present = [i for i, z in enumerate(zs) if z.any()]
        gases = []
        for i, dilute in zip(present, read([self._dilutes[i] for i in present], T), strict=True):
            excess = None
            if self._objs[i] is self._ammonia:
                excess = in_gas(self._pure_ammonia, T, P, zs[i]) - dilute
            gases.append(dense_gas.Gas(zs[i], self._constants[i], dilute, excess))
        return np.minimum(dense_gas.viscosity(T, P, gases), self._ceiling)


def for_arrays(rule: Rule) -> GasRows | None:
    """Return None if the user's rankings have made the rule or its gases other than the usual."""
    ammonia = our_ammonia(rule)
    if rule.method != DENSE_CHAPMAN_ENSKOG or ammonia is None:
        return None
    correlation = ammonia.correlation(ammonia.method_P)
    others = [obj for obj in rule.pure_objs() if obj is not ammonia]
    if correlation is None or any(map(has_chosen_pressure_effect, others)):
        return None
    return GasRows(rule, ammonia, correlation)
