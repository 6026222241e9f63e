"""Reading thermo's pure gases for mixtures/gas_properties.py."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from .._numeric import Real, where
from ..correlations.base import AMMONIA
from ..correlations.registry import DEFAULT
from ..mixtures.conductivity import dilute_ammonia
from ..mixtures.gas_properties import PureGas
from ..properties.gas_mixture import constants_of, dilute_viscosity
from .tabulation import Tabulated, read

PLACEHOLDER = 1.0
"""Stands in for a value in a row where its gas is absent. Its share of 0 cancels it."""


class PureGases:
    """One list of gases, from thermo's constants and correlations."""

    def __init__(self, constants: Any, correlations: Any) -> None:
        gases = correlations.ViscosityGases
        self._constants = list(map(constants_of, constants.CASs, constants.MWs, gases))
        self._boiling_points = constants.Tbs
        self._functions = []
        for i, CAS in enumerate(constants.CASs):
            mu: Any = partial(dilute_viscosity, gases[i])
            k = correlations.ThermalConductivityGases[i].T_dependent_property
            if CAS == AMMONIA:
                mu = partial(DEFAULT.temperature_only, phase="gas")
                k = dilute_ammonia
            cp = correlations.HeatCapacityGases[i].T_dependent_property
            self._functions.append([Tabulated(mu), Tabulated(k), Tabulated(cp)])

    def at(self, T: Real, xs: Sequence[Real]) -> list[PureGas]:
        """Return those that are present in any row. A value that thermo lacks is NaN."""
        present = [i for i, x in enumerate(xs) if np.any(x)]
        values = iter(read([each for i in present for each in self._functions[i]], T))
        gases = []
        for i in present:
            is_present = xs[i] > 0.0
            mu, k, cp = (where(is_present, next(values), PLACEHOLDER) for _ in self._functions[i])
            gases.append(PureGas(xs[i], self._constants[i], self._boiling_points[i], mu, k, cp))
        return gases
