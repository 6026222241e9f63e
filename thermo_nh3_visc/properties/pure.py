"""The values of our methods on a pure viscosity object. Every other method goes on to thermo's own code."""

from collections.abc import Callable
from math import inf
from typing import Any, ClassVar

from thermo.utils import TPDependentProperty

from .._numeric import clip
from ..correlations import registry
from ..correlations.registry import NAMES
from .derivatives import along_P, along_T
from .selection import MethodSelection
from .subclass import altered

NEGLECT_P = "NEGLECT_P"


class PureViscosity(MethodSelection):
    """thermo's method interface, for our correlations."""

    default_extrapolation: ClassVar[str]
    """thermo's default form. While it is set, our methods go on beyond their range in their own way."""
    _exact = False
    """Set on a copy that must avoid the fast path."""
    _view: Any = None
    """A cache for `TP_dependent_property`. Like thermo's own, it is neither compared nor saved."""
    hash_ignore_props = {*TPDependentProperty.hash_ignore_props, "_view"}
    non_json_attributes = [*TPDependentProperty.non_json_attributes, "_view"]

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in super().__getstate__().items() if name != "_view"}

    def _base_calculate(self, T: float, method: str) -> float:
        """thermo's `calculate` ends here for any method that it has no code for."""
        if method in NAMES and (correlation := self.correlation(method)):
            viscosity = correlation.exact_temperature_only if self._exact else correlation.temperature_only
            return float(viscosity(checked_T(T), self.phase))
        return self._thermo._base_calculate(self, T, method)  # quicker than super()

    def _base_calculate_P(self, T: float, P: float, method: str) -> float:
        """And its `calculate_P` ends here."""
        if method in NAMES and (correlation := self.correlation(method)):
            viscosity = correlation.exact_viscosity if self._exact else correlation.viscosity
            return float(viscosity(checked_T(T), checked_P(P), self.phase))
        return super()._base_calculate_P(T, P, method)

    def test_method_validity_P(self, T: float, P: float | None, method: str) -> bool:
        if method in NAMES and (correlation := self.correlation(method)):
            P = P or 0.0
            return T > 0.0 and P >= 0.0 and bool(correlation.in_range(float(T), float(P)))
        return super().test_method_validity_P(T, P, method)

    def valid_methods_P(self, T: float | None = None, P: float | None = None) -> list[str]:
        if T is None or P is not None:
            return super().valid_methods_P(T, P)
        # thermo's test of COOLPROP needs a pressure. Without one, its range of temperature decides.
        return [
            method
            for method in super().valid_methods_P()
            if (
                self.test_method_validity(T, method)
                if method == "COOLPROP"
                else self.test_method_validity_P(T, P, method)
            )
        ]

    def TP_dependent_property(self, T: float, P: float | None) -> float | None:
        """thermo gives None wherever a method is not valid. Ours go on, unless `extrapolation` is None."""
        if self._method_P not in NAMES and self._method not in NAMES:
            # Steam, CO2 and methane usually come this way. Passing through our other overrides would add a fifth to
            # their time, so they compute as an object of thermo's own class that shares this one's attributes.
            view = self._view
            if view is None or view.__dict__ is not self.__dict__:
                theirs = self._thermo
                if type(self).__dict__.get("_stands_for") != theirs:  # a user's subclass
                    return super().TP_dependent_property(T, P)
                view = self._view = object.__new__(theirs)
                view.__dict__ = self.__dict__
            return view.TP_dependent_property(T, P)
        if P is None:
            return self.T_dependent_property(T)
        method = self._method_P
        if self._extrapolation is None or not (method in NAMES or method == NEGLECT_P):
            return super().TP_dependent_property(T, P)
        try:
            if self._extrapolation == self.default_extrapolation:
                mu = self.calculate_P(T, P, method)
            else:
                mu = self._as_the_user_extrapolates(T, P, method)
            if not mu > 0.0:
                raise ValueError(f"the result is {mu}")
        except Exception as error:
            if self.RAISE_PROPERTY_CALCULATION_ERROR:
                raise RuntimeError(f"Failed to evaluate {method} at T={T} K and P={P} Pa: {error}") from error
            return None
        return mu if mu < self.property_max else self.property_max

    def _as_the_user_extrapolates(self, T: float, P: float, method: str | None) -> float:
        """Return the value at the nearest valid temperature, scaled as the user's form scales the value without P."""
        correlation = self.correlation(method)
        edge = clip(checked_T(T), correlation.T_min, correlation.T_max) if correlation else T
        scale = 1.0 if edge == T else self._calculate_extrapolate(T, method) / self._calculate_extrapolate(edge, method)
        return self.calculate_P(edge, P, method) * scale

    def extrapolate(self, T: float, method: str, in_range: str = "error") -> float:
        if method not in NAMES:
            return self._thermo.extrapolate(self, T, method, in_range)
        # thermo's default floor lies above the viscosity of cold gas. A user's own limits and form are kept.
        floor = None if self._extrapolation_min == self.DEFAULT_EXTRAPOLATION_MIN else self._extrapolation_min
        if self._extrapolation != self.default_extrapolation:
            return super(PureViscosity, altered(self, _extrapolation_min=floor)).extrapolate(T, method, in_range)
        return clip(self.calculate(T, method), floor or 0.0, self._extrapolation_max or self.property_max)

    def calculate_derivative(self, T: float, method: str, order: int = 1) -> float:
        if not self.correlation(method):
            return super().calculate_derivative(T, method, order)
        exact = altered(self, _exact=True)
        return along_T(lambda T: exact.calculate(T, method), T, order)

    def extrapolate_derivative(self, T: float, method: str, order: int, in_range: str = "error") -> float:
        if not self.correlation(method) or self._extrapolation != self.default_extrapolation:
            return super().extrapolate_derivative(T, method, order, in_range)
        exact = altered(self, _exact=True)
        return along_T(lambda T: exact.extrapolate(T, method), T, order)

    def calculate_derivative_T(self, T: float, P: float, method: str, order: int = 1) -> float:
        if viscosity := self._to_difference(method):
            return along_T(lambda T: viscosity(T, P), T, order)
        return super().calculate_derivative_T(T, P, method, order)

    def calculate_derivative_P(self, P: float, T: float, method: str, order: int = 1) -> float:
        if viscosity := self._to_difference(method):
            return along_P(lambda P: viscosity(T, P), P, order)
        return super().calculate_derivative_P(P, T, method, order)

    def _to_difference(self, method: str) -> Callable[[float, float], float] | None:
        """Return the viscosity free of the fast path's ripple; None if none of our methods is behind it."""
        if not (self.correlation(method) or self.correlation(self._method)):
            return None
        exact = altered(self, _exact=True)
        return lambda T, P: exact.calculate_P(T, P, method)


class GasViscosity(PureViscosity):
    phase, default_extrapolation = "gas", "linear"
    _correlations = registry.BY_PHASE["gas"]


class LiquidViscosity(PureViscosity):
    phase, default_extrapolation = "liquid", "Arrhenius"
    _correlations = registry.BY_PHASE["liquid"]


def checked_T(T: float) -> float:
    if not 0.0 < T < inf:
        raise ValueError(f"T={T!r} is impossible; allowed: a finite temperature above 0, in kelvin")
    return float(T)


def checked_P(P: float) -> float:
    if not 0.0 <= P < inf:
        raise ValueError(f"P={P!r} is impossible; allowed: a finite absolute pressure of 0 or more, in Pa")
    return float(P)
