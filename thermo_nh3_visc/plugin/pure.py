"""The values of our methods on ViscosityGas and ViscosityLiquid.

Every replacement hands any other method to thermo's own code. The commonest go straight to where thermo would send
them, which repays what the replacements cost other fluids.
"""

from collections.abc import Iterator
from math import inf
from typing import Any

from .._numeric import clip
from ..correlations.base import Correlation
from .derivatives import along_P, along_T
from .patching import Patch, altered, replacing, require
from .selection import SIDES, Side

FITS = frozenset({"REFPROP_FIT", "DIPPR_PERRY_8E", "VDI_PPDS"})


def patches(thermo: Any) -> Iterator[Patch]:
    for side in SIDES:
        cls = getattr(thermo, side.class_name)
        require(cls(), "_extrapolation", "_extrapolation_min", "_extrapolation_max", "DEFAULT_EXTRAPOLATION_MIN")
        require(cls, "_base_calculate", "_calculate_extrapolate", "RAISE_PROPERTY_CALCULATION_ERROR", "property_max")
        yield from _temperature_only(cls, side)
        yield from _with_pressure(cls, side)
        yield from _derivatives(cls, side)


def _temperature(T: float) -> float:
    if not 0.0 < T < inf:
        raise ValueError(f"T={T!r} is impossible; allowed: a finite temperature above 0, in kelvin")
    return float(T)


def _state(T: float, P: float) -> tuple[float, float]:
    if not 0.0 <= P < inf:
        raise ValueError(f"P={P!r} is impossible; allowed: a finite absolute pressure of 0 or more, in Pa")
    return _temperature(T), float(P)


def _temperature_only(cls: Any, side: Side) -> list[Patch]:
    thermo_calculate, thermo_extrapolate, table = cls.calculate, cls.extrapolate, side.table

    def calculate(self: Any, T: float, method: str) -> float:
        if method in FITS:
            return self._base_calculate(T, method)
        if method in table and (correlation := side.correlation(self, method)):
            return float(correlation.temperature_only(_temperature(T), side.phase))
        return thermo_calculate(self, T, method)

    def extrapolate(self: Any, T: float, method: str, in_range: str = "error") -> float:
        if method not in table or not side.correlation(self, method):
            return thermo_extrapolate(self, T, method, in_range)
        # thermo's default floor lies above the viscosity of cold gas. A user's own limits and form are kept.
        floor = None if self._extrapolation_min == self.DEFAULT_EXTRAPOLATION_MIN else self._extrapolation_min
        if self._extrapolation != side.default_extrapolation:
            return thermo_extrapolate(altered(self, _extrapolation_min=floor), T, method, in_range)
        return clip(calculate(self, T, method), floor or 0.0, self._extrapolation_max or self.property_max)

    return replacing(cls, calculate, extrapolate)


def _with_pressure(cls: Any, side: Side) -> list[Patch]:
    thermo_property, thermo_calculate_P = cls.TP_dependent_property, cls._base_calculate_P
    thermo_validity, base_validity = cls.test_method_validity_P, cls.__mro__[1].test_method_validity_P
    table, phase = side.table, side.phase

    def TP_dependent_property(self: Any, T: float, P: float | None) -> float | None:
        """thermo gives None wherever a method is not valid. Ours extrapolate, unless `extrapolation` is None."""
        if self._method_P not in table and self._method not in table:
            return thermo_property(self, T, P)
        if P is None or self._method_P == "NEGLECT_P":
            return self.T_dependent_property(T)
        correlation = side.correlation(self, self._method_P)
        if correlation is None or self._extrapolation is None:
            return thermo_property(self, T, P)
        try:
            T, P = _state(T, P)
            if self._extrapolation == side.default_extrapolation:
                mu = correlation.viscosity(T, P, phase)
            else:
                mu = as_user_extrapolates(self, correlation, T, P)
            if not mu > 0.0:
                raise ValueError(f"the result is {mu}")
        except Exception as error:
            if self.RAISE_PROPERTY_CALCULATION_ERROR:
                raise RuntimeError(f"Failed to evaluate {correlation.name} at T={T} K and P={P} Pa: {error}") from error
            return None
        return float(mu) if mu < self.property_max else self.property_max

    def as_user_extrapolates(obj: Any, correlation: Correlation, T: float, P: float) -> float:
        edge = clip(T, correlation.T_min, correlation.T_max)
        along = obj._calculate_extrapolate
        scale = 1.0 if edge == T else along(T, correlation.name) / along(edge, correlation.name)
        return correlation.viscosity(edge, P, phase) * scale

    def _base_calculate_P(self: Any, T: float, P: float, method: str) -> float:
        """thermo's `calculate_P` ends here for a method that it does not know."""
        if method in table and (correlation := side.correlation(self, method)):
            return float(correlation.viscosity(*_state(T, P), phase))
        return thermo_calculate_P(self, T, P, method)

    def test_method_validity_P(self: Any, T: float, P: float, method: str) -> bool:
        if method == "NEGLECT_P":
            return base_validity(self, T, P, method)
        if method == "LUCAS" and phase == "liquid":
            return True
        if method in table and (correlation := side.correlation(self, method)):
            return T > 0.0 and P >= 0.0 and bool(correlation.in_range(float(T), float(P)))
        return thermo_validity(self, T, P, method)

    return replacing(cls, TP_dependent_property, _base_calculate_P, test_method_validity_P)


def _derivatives(cls: Any, side: Side) -> list[Patch]:
    thermo_derivative, thermo_beyond = cls.calculate_derivative, cls.extrapolate_derivative
    thermo_derivative_T, thermo_derivative_P = cls.calculate_derivative_T, cls.calculate_derivative_P

    def calculate_derivative(self: Any, T: float, method: str, order: int = 1) -> float:
        if not side.correlation(self, method):
            return thermo_derivative(self, T, method, order)
        return along_T(lambda T: self.calculate(T, method), T, order)

    def extrapolate_derivative(self: Any, T: float, method: str, order: int, in_range: str = "error") -> float:
        if not side.correlation(self, method) or self._extrapolation != side.default_extrapolation:
            return thermo_beyond(self, T, method, order, in_range)
        return along_T(lambda T: self.extrapolate(T, method), T, order)

    def exact(obj: Any, method: str) -> Any:
        """Return the function to difference, free of the fast path's ripple; None for thermo's own."""
        if correlation := side.correlation(obj, method):
            return lambda T, P: correlation.exact_viscosity(*_state(T, P), side.phase)
        if side.correlation(obj, obj._method):  # thermo's method_P on top of our method
            return lambda T, P: obj.calculate_P(T, P, method)
        return None

    def calculate_derivative_T(self: Any, T: float, P: float, method: str, order: int = 1) -> float:
        if viscosity := exact(self, method):
            return along_T(lambda T: viscosity(T, P), T, order)
        return thermo_derivative_T(self, T, P, method, order)

    def calculate_derivative_P(self: Any, P: float, T: float, method: str, order: int = 1) -> float:
        if viscosity := exact(self, method):
            return along_P(lambda P: viscosity(T, P), P, order)
        return thermo_derivative_P(self, P, T, method, order)

    return replacing(cls, calculate_derivative, extrapolate_derivative, calculate_derivative_T, calculate_derivative_P)
