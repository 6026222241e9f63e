"""One list of gases for the direct functions: their low-pressure values, for floats or arrays."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from .._numeric import Array, Real, where
from ..correlations.base import AMMONIA, Correlation
from ..mixtures import dense_gas, gas_properties
from ..mixtures.gas_properties import PureGas
from ..mixtures.mixture_ranges import TRACE
from ..mixtures.rule_names import DENSE_CHAPMAN_ENSKOG
from ..phases.gas_conductivity import thin_gas_at
from ..seam.ownership import has_chosen_pressure_effect, our_ammonia
from ..seam.protocols import Rule, RuleHolder
from .tabulation import Tabulated, read

PLACEHOLDER = 1.0
"""Stands in for a value in a row where its gas is absent. Its share of 0 cancels it."""


class PureGases:
    """The gases of thermo's correlations. `ammonia` gives that gas's viscosity."""

    def __init__(self, correlations: RuleHolder, ammonia: Correlation) -> None:
        rule = correlations.ThermalConductivityGasMixture
        self.ammonia = ammonia
        self.can_mix_viscosity = _is_the_usual(correlations.ViscosityGasMixture, ammonia)
        self._boiling_points = rule.Tbs
        self.constants = []
        self._functions = []
        for i, CAS in enumerate(rule.CASs):
            gas = thin_gas_at(rule, i)
            mu: Any = gas.viscosity
            if CAS == AMMONIA:
                mu = partial(ammonia.temperature_only, phase="gas")
            self.constants.append(gas.constants)
            self._functions.append(list(map(Tabulated, (mu, gas.conductivity, gas.heat_capacity))))

    def at(self, T: Real, xs: Sequence[Real]) -> list[PureGas]:
        """Return those that are present in any row.

        A value that thermo lacks is NaN, unless such gases are a trace in all, and so left out.
        """
        present = [i for i, x in enumerate(xs) if np.any(x)]
        found = iter(read([each for i in present for each in self._functions[i]], T))
        values = [[next(found) for _ in self._functions[i]] for i in present]
        shares = _without_lacking_traces([xs[i] for i in present], values)
        gases = []
        for i, x, of_this_gas in zip(present, shares, values, strict=True):
            mu, k, cp = (where(x > 0.0, value, PLACEHOLDER) for value in of_this_gas)
            gases.append(PureGas(x, self.constants[i], self._boiling_points[i], mu, k, cp))
        return gases

    def viscosity(self, T: Array, P: Array, xs: Sequence[Array]) -> Array:
        """Return the mixture's viscosity [Pa·s]; NaN in a row where one of the gases has none."""
        present = [i for i, x in enumerate(xs) if x.any()]
        dilutes = read([self._functions[i][0] for i in present], T)
        gases = [
            gas_properties.for_viscosity(T, P, xs[i], self.constants[i], mu, self.ammonia)
            for i, mu in zip(present, dilutes, strict=True)
        ]
        return dense_gas.viscosity(T, P, gases)


def _without_lacking_traces(xs: list[Real], values: list[list[Real]]) -> list[Real]:
    """Return the mole fractions as properties/gaps.py would leave them, for many rows at once."""
    lacking = [x * np.isnan(sum(each)) for x, each in zip(xs, values, strict=True)]
    total = sum(lacking)
    if not np.any(total):
        return xs
    is_trace = total <= TRACE
    return [
        (x - is_trace * gone) / (1.0 - is_trace * total)
        for x, gone in zip(xs, lacking, strict=True)
    ]


def _is_the_usual(rule: Rule, ammonia: Correlation) -> bool:
    """Tell whether a rule for viscosity is ours, and the user's rankings have not changed it."""
    obj = our_ammonia(rule)
    if rule.method != DENSE_CHAPMAN_ENSKOG or obj is None:
        return False
    has_that_method = obj.method == obj.method_P == ammonia.name
    return has_that_method and not any(map(has_chosen_pressure_effect, rule.pure_objs()))
