"""The values of our methods on a pure viscosity object.

Every other method goes on to thermo's own code.
"""

from math import inf
from typing import Any, ClassVar

from fluids.numerics import quad
from thermo import TPDependentProperty as Base  # quicker than super(), on the way that steam takes

from .._derivatives import along_P, along_T
from .._numeric import clip
from ..correlations.base import Correlation, between
from ..correlations.registry import NAMES
from .numbers import as_float, at_any_T, checked_P
from .selection import MethodSelection, is_ours
from .subclass import altered

NEGLECT_P = "NEGLECT_P"
# of the critical temperature. At that temperature itself a liquid's slope is infinite.
LAST_SLOPE = 0.99


class PureViscosity(MethodSelection):
    """thermo's method interface, for our correlations."""

    default_extrapolation: ClassVar[str]
    """thermo's default form.

    While it is set, our methods go on beyond their range in their own way.
    """
    _is_scaled = False
    """Set on a copy of an object whose `calculate` the user overrides."""
    _exact = False
    """Set on a copy for higher derivatives, which would magnify the ripple of the stored surfaces.
    """

    def _value(self, T: float, P: float | None, correlation: Correlation) -> float:
        """Apply, in this order: the range, `extrapolation=None`, the user's form and the user's
        limits.
        """
        form, floor, ceiling = self._extrapolation, self._extrapolation_min, self._extrapolation_max
        is_own_form = form == self.default_extrapolation
        if floor == self.DEFAULT_EXTRAPOLATION_MIN and (is_own_form or self.phase == "gas"):
            floor = None  # it lies above the viscosity of cold gas
        if (is_own_form and floor is None and ceiling is None) or self._covers(T, P, correlation):
            mu = self._unbounded(T, P, correlation)
        elif form is None:
            raise ValueError(
                f"{T} K, {P} Pa is outside the range of {correlation.name}, and extrapolation is "
                "None"
            )
        else:
            edge = T if is_own_form else clip(T, *self._T_range(P, correlation))
            mu = self._unbounded(edge, P, correlation)
            if edge != T:
                mu *= self._by_users_form(T, edge, floor, correlation)
            mu = clip(mu, floor or mu, ceiling or self.property_max)
        if not mu > 0.0:
            raise ValueError(f"the result is {mu}")
        return mu if mu < self.property_max else self.property_max

    def _unbounded(self, T: float, P: float | None, correlation: Correlation) -> float:
        """Return the correlation's value, or the user's times its effect of pressure."""
        if P is None:
            return self.calculate(T, correlation.name)
        mu = float(
            (correlation.exact_viscosity if self._exact else correlation.viscosity)(
                T, P, self.phase
            )
        )
        if self.phase == "liquid" and (eos := correlation.eos) and eos.T_critical <= T:
            # A data sheet's critical temperature lies a little above the equation's. The liquid
            # lasts that far.
            is_liquid = T <= eos.T_critical + 1e-4 or T <= (self.Tc or 0.0)
            mu = max(mu, self._at_T(T, correlation)) if is_liquid else mu
        if self._is_scaled:
            mu *= self.calculate(T, correlation.name) / self._at_T(T, correlation)
        return mu

    def _at_T(self, T: float, correlation: Correlation) -> float:
        return float(
            (correlation.exact_temperature_only if self._exact else correlation.temperature_only)(
                T, self.phase
            )
        )

    def _by_users_form(
        self, T: float, edge: float, floor: float | None, correlation: Correlation
    ) -> float:
        """Return the factor by which thermo's form carries a value from the edge of the range to T."""
        name, (low, high) = correlation.name, self.T_limits[correlation.name]
        if self.phase == "liquid" and correlation.eos and self._extrapolation_high != "nolimit":
            high = min(high, LAST_SLOPE * correlation.eos.T_critical)
        settings: Any = {
            "_extrapolation_min": floor,
            "_extrapolation_max": None,
            "extrapolation_coeffs": {},
        }
        thermos: Any = super(
            PureViscosity, altered(self, T_limits={**self.T_limits, name: (low, high)}, **settings)
        )
        return float(thermos.extrapolate(T, name) / thermos.extrapolate(edge, name))

    def _T_range(self, P: float | None, correlation: Correlation) -> tuple[float, float]:
        """`T_limits` ends a liquid at the critical temperature.

        At a given pressure the method goes on.
        """
        low, high = self.T_limits[correlation.name]
        return low, correlation.T_max if P is not None and high == correlation.T_limits(self.phase)[
            1
        ] else high

    def _covers(self, T: float, P: float | None, correlation: Correlation) -> bool:
        is_covered = P is None or correlation.in_range(
            clip(T, correlation.T_min, correlation.T_max), P
        )
        return bool(is_covered and between(T, *self._T_range(P, correlation)))

    def _base_calculate(self, T: Any, method: str) -> Any:
        """thermo's `calculate` ends here. Like thermo's own methods, it ignores the range."""
        if method in NAMES and (correlation := self.correlation(method)):
            return at_any_T(self._at_T, T, correlation)
        return Base._base_calculate(self, T, method)

    def _base_calculate_P(self, T: Any, P: Any, method: str) -> Any:
        if not (method in NAMES and (correlation := self.correlation(method))):
            return Base._base_calculate_P(self, T, P, method)
        own = self.__dict__
        is_plain = (
            type(self) is self._class
            and "calculate" not in own
            and "T_dependent_property" not in own
        )
        if is_plain and type(T) is float is type(P) and 0.0 < T < inf and 0.0 <= P < inf:
            return self._value(T, P, correlation)
        return at_any_T(
            self._value if is_plain else self._overridden,
            T,
            P if P is None else checked_P(P),
            correlation,
        )

    def _overridden(self, T: float, P: float | None, correlation: Correlation) -> float:
        """Carry a subclass's own value at T over to P, as LUCAS does, unless it adjusts the value
        at P as well.
        """
        mu, scaled = (
            altered(self, _is_scaled=is_scaled)._value(T, P, correlation)
            for is_scaled in (False, True)
        )
        if getattr(self.T_dependent_property, "__func__", None) is not Base.T_dependent_property:
            without = self._calculate_extrapolate(T, self._method) or self.calculate(
                T, correlation.name
            )
            scaled *= self.T_dependent_property(T) / without
        if (
            scaled != mu
            and altered(self, _base_calculate_P=lambda *_: mu).calculate_P(T, P, correlation.name)
            != mu
        ):
            return mu
        return scaled

    def extrapolate(self, T: Any, method: str, in_range: str = "error") -> Any:
        if method in NAMES and (correlation := self.correlation(method)):
            return at_any_T(self._value, T, None, correlation)
        return super().extrapolate(T, method, in_range)

    def TP_or_T_dependent_property(self, T: Any, P: Any) -> Any:
        """Where one of our methods has no value at P, the value without P would be that of another
        state.
        """
        if self._method_P in NAMES and P is not None:
            return self.TP_dependent_property(T, P)
        return super().TP_or_T_dependent_property(T, P)

    def test_method_validity_P(self, T: Any, P: Any, method: str) -> bool:
        """The chosen method is valid wherever it may extrapolate, as thermo's tabular data are."""
        if method in NAMES or (self._method in NAMES and method == NEGLECT_P):
            return (
                method == self._method_P and self._extrapolation is not None
            ) or self._is_in_range(T, P, method)
        return Base.test_method_validity_P(self, T, P, method)

    def valid_methods_P(self, T: Any = None, P: Any = None) -> list[str]:
        """List the methods whose range holds the state, the chosen one first."""
        ranked = dict.fromkeys(
            [*self.ranked_methods_P, *(name for name in self.T_limits if name in NAMES)]
        )
        valid = [
            name
            for name in ranked
            if name in self.all_methods_P and (T is None or self._is_in_range(T, P, name))
        ]
        return sorted(valid, key=lambda name: name != self._method_P)

    def _is_in_range(self, T: Any, P: Any, method: str) -> bool:
        if correlation := self.correlation(method):
            return self._covers(as_float(T), 0.0 if P is None else as_float(P), correlation)
        if method == "COOLPROP" and P is None:  # thermo's test of it needs a pressure
            return self.test_method_validity(T, method)
        return (Base if method == NEGLECT_P else type(self)).test_method_validity_P(
            self, T, P, method
        )

    def calculate_derivative(self, T: Any, method: str, order: int = 1) -> float:
        if method not in NAMES:
            return super().calculate_derivative(T, method, order)
        return along_T(lambda T: smooth(self, order).calculate(T, method), as_float(T), order)

    def extrapolate_derivative(
        self, T: Any, method: str, order: int, in_range: str = "error"
    ) -> float:
        if method not in NAMES:
            return super().extrapolate_derivative(T, method, order, in_range)
        return along_T(lambda T: smooth(self, order).extrapolate(T, method), as_float(T), order)

    def extrapolate_integral(self, T1: float, T2: float, method: str, *args: Any) -> float:
        if method not in NAMES:
            return super().extrapolate_integral(T1, T2, method, *args)
        return float(quad(self.extrapolate, T1, T2, args=(method,), epsabs=0.0)[0])

    def calculate_derivative_T(self, T: Any, P: Any, method: str, order: int = 1) -> float:
        if method not in NAMES and self._method not in NAMES:
            return super().calculate_derivative_T(T, P, method, order)
        return along_T(lambda T: smooth(self, order).calculate_P(T, P, method), as_float(T), order)

    def calculate_derivative_P(self, P: Any, T: Any, method: str, order: int = 1) -> float:
        if method not in NAMES and self._method not in NAMES:
            return super().calculate_derivative_P(P, T, method, order)
        return along_P(
            lambda P: smooth(self, order).calculate_P(as_float(T), P, method), as_float(P), order
        )


class GasViscosity(PureViscosity):
    phase, default_extrapolation = "gas", "linear"


class LiquidViscosity(PureViscosity):
    phase, default_extrapolation = "liquid", "Arrhenius"


def smooth(obj: Any, order: int) -> Any:
    """Return the object to take a derivative of that order from."""
    return altered(obj, _exact=True) if order > 1 and is_ours(obj) else obj
