"""Gas mixtures that hold ammonia. The physics is in mixtures/dense_gas.py."""

from functools import partial
from typing import Any

from ..correlations.base import AMMONIA
from ..correlations.registry import NAMES
from ..mixtures import dense_gas
from ..mixtures.ammonia_in_mixtures import in_gas
from ..mixtures.components import Component, component
from ..mixtures.names import DENSE_CHAPMAN_ENSKOG
from .mixing_rule import Fractions, MixingRule
from .pure import NEGLECT_P
from .selection import value_of
from .subclass import Host

UNBOUNDED = ("GHARAGHEIZI", "VDI_PPDS")
"""thermo lets these run down to 20 K or less, where they can turn negative.

We trust them down to half of Tc.
"""


class PartialPressure(Host):
    """thermo's class works these three rules out without asking its base."""

    def calculate(self, T: Any, P: Any, zs: Any, ws: Any, method: str) -> Any:
        rule: Any = (
            self._with_pure_values(T, P, zs)
            if method in ("BROKAW", "WILKE", "HERNING_ZIPPERER")
            else self
        )
        return super(PartialPressure, rule).calculate(T, P, zs, ws, method)


class GasRule(MixingRule):
    our_rules = (DENSE_CHAPMAN_ENSKOG,)

    def our_default(self) -> str | None:
        return (
            DENSE_CHAPMAN_ENSKOG
            if DENSE_CHAPMAN_ENSKOG in self.all_methods and self.our_ammonia()
            else None
        )

    def _suitable_rules(self) -> list[str]:
        has_molar_masses = "WILKE" in self.all_methods and len(self.MWs) == len(self.ViscosityGases)
        return [DENSE_CHAPMAN_ENSKOG] if has_molar_masses and self.places(AMMONIA) else []

    def _ammonia_entering(
        self, T: float, P: float, zs: Fractions, ammonia: Any, share: float
    ) -> float:
        return in_gas(partial(value_of, ammonia), T, P, share)

    def _by_our_rule(self, T: float, P: float, zs: Fractions, ws: Fractions, method: str) -> float:
        ammonia = self.our_ammonia()
        if len(zs) != len(self.ViscosityGases):
            raise ValueError(
                f"{len(zs)} mole fractions were given for {len(self.ViscosityGases)} components"
            )
        CASs, total = (
            self.CAS_numbers(),
            sum(zs) if min(zs) >= 0.0 else sum(z for z in zs if z > 0.0),
        )
        xs, gases, dilute, known_excess = [], [], [], []
        dense: float | None
        for i, obj in enumerate(self.ViscosityGases):
            z, CAS = zs[i], CASs[i]
            if z <= 0.0:
                continue
            if CAS == AMMONIA and ammonia:
                y = (z if CASs.count(CAS) == 1 else sum(zs[j] for j in self.places(CAS))) / total
                obj, dense = ammonia, in_gas(partial(value_of, ammonia), T, P, y)
                if y == 1.0:
                    return dense
            else:
                dense = self._by_users_method_P(obj, T, P)
            eta0 = dilute_of(obj, T)
            if not (eta0 and eta0 > 0.0):
                raise ValueError(f"thermo has no gas viscosity for component {CAS} at {T} K")
            xs.append(z / total)
            gases.append(component_of(CAS, self.MWs[i], obj))
            dilute.append(eta0)
            known_excess.append(None if dense is None else dense - eta0)
        return min(
            float(dense_gas.viscosity(T, P, xs, gases, dilute, known_excess)), self.property_max
        )

    def _by_users_method_P(self, obj: Any, T: float, P: float) -> float | None:
        """Return what thermo's rules would take, if the user has given this gas a pressure
        dependence of its own.
        """
        method = getattr(obj, "_method_P", None)
        if (
            method is None
            or method == NEGLECT_P
            or method in NAMES
            or not self._correct_pressure_pure
        ):
            return None
        return obj.TP_dependent_property(T, P)


def dilute_of(obj: Any, T: float) -> float | None:
    """Return a gas's zero-density viscosity.

    Beyond a method's range thermo puts a floor of 10 µPa·s under it, above most cold vapours, so
    the value jumps. Unless the user has set the extrapolation, we go on from the limit ourselves.
    """
    method = getattr(obj, "_method", None)
    low, high = obj.T_limits.get(method, (T, T)) if method else (T, T)
    if method in UNBOUNDED and obj.Tc:
        low = min(0.5 * obj.Tc, 0.5 * high)
    if low <= T <= high or method in NAMES:
        return obj.T_dependent_property(T)
    if (obj._extrapolation, obj._extrapolation_min) != ("linear", obj.DEFAULT_EXTRAPOLATION_MIN):
        return obj.T_dependent_property(T)
    return dense_gas.beyond_its_range(obj.T_dependent_property, T, low, high)


def component_of(CAS: str | None, M: float, obj: Any) -> Component:
    try:
        return component(CAS, M, obj.Tc, obj.Pc, obj.Zc, obj.dipole)
    except AttributeError:  # a stand-in for thermo's object
        return component(CAS, M, None, None, None, None)
