"""The values of our methods on a pure viscosity object. Any other method goes on to thermo's code.

Every route ends in `PureViscosity._value`, so the range and the user's settings mean the same with
a pressure and without one, in a mixing rule and in a derivative.
"""

from math import inf

from fluids.numerics import quad
from thermo import TPDependentProperty as Base  # called by name: super() would slow steam down

from .._derivatives import along_P, along_T
from .._errors import MissingData
from .._numeric import clip
from .._range import between
from ..correlations.base import Correlation
from ..correlations.registry import NAMES
from ..seam import ownership
from ..seam.ownership import NEGLECT_P
from ..seam.protocols import Number, Pure
from .selection import MethodSelection
from .solver_numbers import as_float, at_any_T, checked_P
from .subclass import altered

LAST_SLOPE = 0.99
"""In T/Tc: where a liquid's slope is taken for a user's extrapolation. At Tc it is infinite."""
PRINTED_T_CRITICAL = 1e-4
"""K: how far above the equation's critical temperature its printed value may lie."""


class PureViscosity(MethodSelection):
    """thermo's method interface, for our correlations."""

    _skips_stored_surfaces = False
    """Set on the copy that `for_derivative` makes."""

    # thermo's entry points for a value

    def _base_calculate(self, T: Number, method: str) -> Number:
        """thermo's `calculate` ends here. Like thermo's own methods, it ignores the range."""
        if method in NAMES and (correlation := self.correlation(method)):
            return at_any_T(self._published_at_T, T, correlation)
        return Base._base_calculate(self, T, method)

    def _base_calculate_P(self, T: Number, P: Number, method: str) -> Number:
        """thermo's `calculate_P` ends here."""
        if not (method in NAMES and (correlation := self.correlation(method))):
            return Base._base_calculate_P(self, T, P, method)
        own = self.__dict__
        may_be_overridden = (
            type(self) is not self._own_class or "calculate" in own or "T_dependent_property" in own
        )
        are_floats = type(T) is float and type(P) is float
        if are_floats and not may_be_overridden and 0.0 < T < inf and 0.0 <= P < inf:
            return self._value(T, P, correlation)  # the usual case, spared the checks below
        if P is not None:
            P = checked_P(P)
        if may_be_overridden:
            return at_any_T(self._value_with_overrides, T, P, correlation)
        return at_any_T(self._value, T, P, correlation)

    def extrapolate(self, T: Number, method: str, in_range: str = "error") -> Number:
        """thermo comes here for a value at T alone that lies outside `T_limits`."""
        if method in NAMES and (correlation := self.correlation(method)):
            return at_any_T(self._value, T, None, correlation)
        return super().extrapolate(T, method, in_range)

    def TP_or_T_dependent_property(self, T: Number, P: Number) -> Number:
        """Never fall back on the value without P, as thermo does: it is that of another state."""
        if self._method_P in NAMES and P is not None:
            return self.TP_dependent_property(T, P)
        return super().TP_or_T_dependent_property(T, P)

    # The value

    def _value(
        self, T: float, P: float | None, correlation: Correlation, scaled: bool = False
    ) -> float:
        """Return the viscosity [Pa·s] under the user's settings. P is None for a value at T alone.

        With `scaled`, it is in proportion to what the user's own `calculate` gives at T.
        """
        # Under thermo's default extrapolation, our methods go beyond their range in their own way.
        if not ownership.has_chosen_extrapolation(self) or self._covers(T, P, correlation):
            mu = self._unbounded(T, P, correlation, scaled)
        else:
            mu = self._extrapolated_by_user(T, P, correlation, scaled)
        if not mu > 0.0:
            raise ValueError(f"the result is {mu}")
        return mu if mu < self.property_max else self.property_max

    def _unbounded(
        self, T: float, P: float | None, correlation: Correlation, scaled: bool
    ) -> float:
        """Return the correlation's value, which it continues beyond its range by itself."""
        if P is None:
            return self.calculate(T, correlation.name)
        if self._skips_stored_surfaces:
            mu = float(correlation.exact_viscosity(T, P, self.phase))
        else:
            mu = float(correlation.viscosity(T, P, self.phase))
        eos = correlation.eos
        if self.phase == "liquid" and eos and eos.T_critical <= T:
            # A data sheet's critical temperature lies a little above the equation's. Users ask for
            # the liquid up to that one, and would get a dilute gas's value.
            T_critical = max(eos.T_critical + PRINTED_T_CRITICAL, self.Tc or 0.0)
            if T <= T_critical:
                mu = max(mu, self._published_at_T(T, correlation))
        if scaled:
            mu *= self.calculate(T, correlation.name) / self._published_at_T(T, correlation)
        return mu

    def _published_at_T(self, T: float, correlation: Correlation) -> float:
        """Return the zero-density gas or the saturated liquid, whatever the user has set."""
        if self._skips_stored_surfaces:
            return float(correlation.exact_temperature_only(T, self.phase))
        return float(correlation.temperature_only(T, self.phase))

    # A user's settings for states out of range

    def _extrapolated_by_user(
        self, T: float, P: float | None, correlation: Correlation, scaled: bool
    ) -> float:
        """Apply `extrapolation=None`, or else the user's form and then the user's limits."""
        if self._extrapolation is None:
            raise MissingData(
                f"{T} K, {P} Pa is outside the range of {correlation.name}, "
                "and extrapolation is None"
            )
        edge = T
        if self._extrapolation != ownership.default_extrapolation(type(self)).form:
            edge = clip(T, *self._T_range(P, correlation))
        mu = self._unbounded(edge, P, correlation, scaled)
        if edge != T:
            mu *= self._factor_of_users_form(T, edge, correlation)
        return clip(mu, self._floor() or mu, self._extrapolation_max or self.property_max)

    def _floor(self) -> float | None:
        """Return the least viscosity to extrapolate to.

        thermo's default, 10 µPa·s, lies above the viscosity of cold gas. We keep it only for a
        liquid under a user's form, which could otherwise fall below zero.
        """
        default = ownership.default_extrapolation(type(self))
        if self._extrapolation_min != default.least:
            return self._extrapolation_min
        if self.phase == "liquid" and self._extrapolation != default.form:
            return self._extrapolation_min
        return None

    def _factor_of_users_form(self, T: float, edge: float, correlation: Correlation) -> float:
        """Return the factor by which thermo's form carries a value from the range's edge to T."""
        name = correlation.name
        low, high = self.T_limits[name]
        if self.phase == "liquid" and correlation.eos and self._extrapolation_high != "nolimit":
            high = min(high, LAST_SLOPE * correlation.eos.T_critical)
        copy = altered(
            self,
            T_limits={**self.T_limits, name: (low, high)},
            extrapolation_coeffs={},
            _extrapolation_min=self._floor(),
            _extrapolation_max=None,
        )
        thermos_extrapolate = super(PureViscosity, copy).extrapolate
        return float(thermos_extrapolate(T, name) / thermos_extrapolate(edge, name))

    # A user's overrides

    def _value_with_overrides(self, T: float, P: float | None, correlation: Correlation) -> float:
        """Carry a user's own value at T over to P, by our effect of pressure.

        thermo's own pressure methods, such as LUCAS, start from the value at T in the same way.
        """
        unscaled = self._value(T, P, correlation)
        mu = self._value(T, P, correlation, scaled=True)
        if getattr(self.T_dependent_property, "__func__", None) is not Base.T_dependent_property:
            before_override = self._calculate_extrapolate(T, self._method)
            before_override = before_override or self.calculate(T, correlation.name)
            mu *= self.T_dependent_property(T) / before_override
        if mu != unscaled and self._users_calculate_P_changes(unscaled, T, P, correlation):
            return unscaled  # the user's adjustment would otherwise count twice
        return mu

    def _users_calculate_P_changes(
        self, mu: float, T: float, P: float | None, correlation: Correlation
    ) -> bool:
        """Tell whether a user's `calculate_P`, which has called us, will change what we return.

        Many override it only to add a method of their own, and pass ours through. The only way to
        tell is to run it, on a copy in which we answer `mu`.
        """
        if not ownership.subclass_overrides(self, "calculate_P"):
            return False
        copy = altered(self, _base_calculate_P=lambda T, P, method: mu)
        return copy.calculate_P(T, P, correlation.name) != mu

    # Ranges

    def _T_range(self, P: float | None, correlation: Correlation) -> tuple[float, float]:
        """`T_limits` ends a liquid at its critical point. At a given P our method goes further."""
        low, high = self.T_limits[correlation.name]
        is_our_limit = high == correlation.T_limits(self.phase)[1]
        if P is not None and is_our_limit:
            return low, correlation.T_max
        return low, high

    def _covers(self, T: float, P: float | None, correlation: Correlation) -> bool:
        """Tell whether a state is in range: T by `T_limits`, which a user may change, and P."""
        if not between(T, *self._T_range(P, correlation)):
            return False
        nearest_T = clip(T, correlation.T_min, correlation.T_max)
        return P is None or bool(correlation.in_range(nearest_T, P))

    def test_method_validity_P(self, T: Number, P: Number, method: str) -> bool:
        """The selected method is valid wherever it may extrapolate, as thermo's tables are."""
        if method in NAMES or (self._method in NAMES and method == NEGLECT_P):
            if method == self._method_P and self._extrapolation is not None:
                return True
            return self._is_in_range(T, P, method)
        return Base.test_method_validity_P(self, T, P, method)

    def valid_methods_P(self, T: Number = None, P: Number = None) -> list[str]:
        """List the methods whose range holds the state, the selected one first."""
        ours = [name for name in self.T_limits if name in NAMES]
        ranked = dict.fromkeys([*self.ranked_methods_P, *ours])
        valid = [name for name in ranked if name in self.all_methods_P]
        if T is not None:
            valid = [name for name in valid if self._is_in_range(T, P, name)]
        return sorted(valid, key=lambda name: name != self._method_P)

    def _is_in_range(self, T: Number, P: Number, method: str) -> bool:
        if correlation := self.correlation(method):
            return self._covers(as_float(T), 0.0 if P is None else as_float(P), correlation)
        if method == "COOLPROP" and P is None:  # thermo's test of it needs a pressure
            return self.test_method_validity(T, method)
        if method == NEGLECT_P:
            return Base.test_method_validity_P(self, T, P, method)
        return self.test_method_validity_P(T, P, method)

    # Derivatives and integrals. thermo's own steps are so small that they would measure rounding.

    def calculate_derivative(self, T: Number, method: str, order: int = 1) -> float:
        if method not in NAMES:
            return super().calculate_derivative(T, method, order)
        obj = for_derivative(self, order)
        return along_T(lambda T: obj.calculate(T, method), as_float(T), order)

    def extrapolate_derivative(
        self, T: Number, method: str, order: int, in_range: str = "error"
    ) -> float:
        if method not in NAMES:
            return super().extrapolate_derivative(T, method, order, in_range)
        obj = for_derivative(self, order)
        return along_T(lambda T: obj.extrapolate(T, method), as_float(T), order)

    def extrapolate_integral(self, T1: float, T2: float, method: str, *args: object) -> float:
        if method not in NAMES:
            return super().extrapolate_integral(T1, T2, method, *args)
        integral, _ = quad(self.extrapolate, T1, T2, args=(method,), epsabs=0.0)
        return float(integral)

    def extrapolate_integral_over_T(
        self, T1: float, T2: float, method: str, *args: object
    ) -> float:
        if method not in NAMES:
            return super().extrapolate_integral_over_T(T1, T2, method, *args)
        integral, _ = quad(lambda T: self.extrapolate(T, method) / T, T1, T2, epsabs=0.0)
        return float(integral)

    def calculate_derivative_T(self, T: Number, P: Number, method: str, order: int = 1) -> float:
        if method not in NAMES and self._method not in NAMES:
            return super().calculate_derivative_T(T, P, method, order)
        obj = for_derivative(self, order)
        return along_T(lambda T: obj.calculate_P(T, P, method), as_float(T), order)

    def calculate_derivative_P(self, P: Number, T: Number, method: str, order: int = 1) -> float:
        if method not in NAMES and self._method not in NAMES:
            return super().calculate_derivative_P(P, T, method, order)
        obj = for_derivative(self, order)
        return along_P(lambda P: obj.calculate_P(as_float(T), P, method), as_float(P), order)


class GasViscosity(PureViscosity):
    phase = "gas"


class LiquidViscosity(PureViscosity):
    phase = "liquid"


def for_derivative(obj: Pure, order: int) -> Pure:
    """Return the object to difference. A higher derivative would magnify the surfaces' ripple."""
    if order > 1 and ownership.uses_our_method(obj):
        return altered(obj, _skips_stored_surfaces=True)
    return obj
