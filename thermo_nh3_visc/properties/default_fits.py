"""Judging thermo's default fits for a gas at low pressure, and going on where they end.

Most of them end between 500 and 1000 K, and thermo then draws a straight line. A few are wrong by a
factor of several inside their range. So we make of each one a `Fit`:

                    dropped, if it is far from   and beyond its limits in proportion to
    viscosity       Lucas's estimate             kinetic theory
    heat capacity   never                        thermo's TRCIG, if the gas has that
    conductivity    Eucken's form                Eucken's form

A fit is judged once, on new objects of our own. So no user's object is changed, and a user's choice
for one property cannot spoil another. The bounds are our own choice.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache, partial
from math import inf
from typing import Any, NamedTuple

import numpy as np
import thermo

from .._loading import one_at_a_time
from .._numeric import clip
from ..correlations.base import AMMONIA
from ..correlations.registry import NAMES
from ..mixtures import low_pressure
from ..mixtures.components import Component
from ..seam import ownership
from ..seam.protocols import Pure
from . import gaps

JUDGED = (250.0, 1000.0)
"""K: the widest span over which a fit is judged. It is not judged below the boiling point."""
JUDGED_POINTS = 5
IMPOSSIBLE_ZC = 0.5
"""Above this, one of a gas's critical constants is wrong, and the estimates with it."""

OfT = Callable[[float], float]

ownership.note_rankings(thermo.HeatCapacityGas)


class Bounds(NamedTuple):
    factor: float
    """A fit that is anywhere this far from the estimate is dropped."""
    ends: Mapping[str, float]
    """K: where we end the methods that thermo has no true limits for, and that can turn negative.
    They start at the boiling point."""


FOR_VISCOSITY = Bounds(1.5, {"VDI_PPDS": 1500.0, "GHARAGHEIZI": 1000.0})
"""At 1500 K, all of VDI's polynomials are still within 15 % of kinetic theory."""
FOR_CONDUCTIVITY = Bounds(1.45, dict.fromkeys(["VDI_PPDS", "GHARAGHEIZI_G", "DIPPR_9B"], 1000.0))
"""Water is rightly 27 % below Eucken's form, and must keep its fit. At 1500 K, some of VDI's
polynomials have risen 80 % more than that form."""


@dataclass(frozen=True, eq=False)
class Fit:
    """What we make of thermo's default for one property of one gas."""

    default: Pure
    """A new object of thermo's, with its default method."""
    low: float = 0.0
    high: float = inf
    """From `low` to `high` [K] the fit is used as it is, unless it is dropped."""
    trend: OfT | None = None
    """Beyond those limits, the value is in proportion to this."""
    replacement: OfT | None = None
    """The estimate that serves at every T, if the fit is dropped."""
    least: float = 0.0
    """What a lower value of thermo's is raised to."""

    def __call__(self, T: float) -> float:
        """Return the value at T [K] for a user who has chosen nothing."""
        return self.value(self.default, T)

    def value(self, obj: Pure, T: float) -> float:
        """Return the value at T [K] for a user's object, or raise `MissingData`.

        If the user's own model fails, the default serves, with a warning.
        """
        if not self.changes(obj, T):
            return gaps.read(obj, T, self._ask, instead=None if obj is self.default else self)
        if self.replacement:
            return self.replacement(T)
        assert self.trend is not None  # without one there are no limits
        limit = clip(T, self.low, self.high)
        return self.value(obj, limit) * self.trend(T) / self.trend(limit)

    def _ask(self, obj: Pure, T: float) -> float:
        value = obj.T_dependent_property(T)
        return max(value, self.least) if self.least and value is not None else value

    def changes(self, obj: Pure, T: float) -> bool:
        """Tell whether our value at T takes the place of this object's own."""
        is_needed = self.replacement is not None or T < self.low or T > self.high
        return is_needed and ownership.is_like_new(obj, self.default)


@lru_cache(maxsize=1024)
def of_viscosity(gas: Component) -> Fit:
    default = _new(thermo.ViscosityGas, gas, Tc=gas.Tc, Pc=gas.Pc)
    if not gas.Tc or gas.CAS == AMMONIA or default.method in NAMES:
        return Fit(default)
    trend = partial(low_pressure.viscosity_trend, gas)
    return _judged(default, gas, trend, partial(low_pressure.lucas, gas), FOR_VISCOSITY)


@lru_cache(maxsize=1024)
def of_heat_capacity(gas: Component, similarity_variable: float | None) -> Fit:
    """Its last argument is for thermo's estimate, for a gas that has no fit."""
    default = _new(thermo.HeatCapacityGas, gas, similarity_variable=similarity_variable)
    # Extrapolated to a low T, some of thermo's fits give less than any gas has.
    least = low_pressure.LEAST_HEAT_CAPACITY
    if "TRCIG" not in default.T_limits:
        return Fit(default, least=least)
    _, high = default.T_limits[default.method]
    trcig = _new(thermo.HeatCapacityGas, gas)
    trcig.method = "TRCIG"
    return Fit(default, high=high, trend=trcig.T_dependent_property, least=least)


@lru_cache(maxsize=1024)
def of_conductivity(
    gas: Component, similarity_variable: float | None, Tb: float | None, omega: float | None
) -> Fit:
    """Its other arguments are for thermo's estimates, for a gas that has no fit."""
    heat_capacity = of_heat_capacity(gas, similarity_variable)
    viscosity = of_viscosity(gas)
    constants = {"Tb": Tb, "Tc": gas.Tc, "Pc": gas.Pc, "omega": omega}
    readers = {"mug": viscosity.default, "Cpgm": heat_capacity.default}
    default = _new(thermo.ThermalConductivityGas, gas, **constants, **readers)
    if not (gas.Tc and heat_capacity.default.method):
        return Fit(default)

    def eucken(T: float) -> float:
        return low_pressure.eucken(gas, viscosity(T), heat_capacity(T))

    return _judged(default, gas, eucken, eucken, FOR_CONDUCTIVITY)


@one_at_a_time
def _new(cls: Any, gas: Component, **arguments: object) -> Any:
    """Return an object with the method that thermo ships, whatever the user's rankings."""
    obj = cls(CASRN=gas.CAS or "", MW=gas.M, **arguments)
    obj.method = ownership.default_method(obj)
    obj.RAISE_PROPERTY_CALCULATION_ERROR = False
    return obj


def _judged(default: Pure, gas: Component, trend: OfT, estimate: OfT, bounds: Bounds) -> Fit:
    """Return the fit, or `estimate` in its place if the two are too far apart."""
    if gas.Tb > JUDGED[1] or gas.Zc > IMPOSSIBLE_ZC:  # no estimate is to be trusted
        return Fit(default)
    low, high = default.T_limits[default.method]
    if default.method in bounds.ends:
        low, high = gas.Tb, bounds.ends[default.method]
    coldest = clip(max(JUDGED[0], gas.Tb), low, high)
    hottest = clip(JUDGED[1], low, high)
    for T in np.linspace(coldest, hottest, JUDGED_POINTS).tolist():
        ratio = (default.T_dependent_property(T) or 0.0) / estimate(T)
        if not 1.0 / bounds.factor < ratio < bounds.factor:
            return Fit(default, replacement=estimate)
    return Fit(default, low, high, trend)
