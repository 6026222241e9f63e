"""What the gas and the liquid mixing rules share: finding ammonia, the default rule, and thermo's
own rules.
"""

from collections.abc import Container, Sequence
from typing import Any, ClassVar

import numpy as np

from .. import _rankings
from .._derivatives import along_P, along_T, derivative
from ..correlations.base import AMMONIA
from ..correlations.registry import NAMES
from .numbers import as_float, at_any_T, checked_P
from .pure import smooth
from .selection import value_of
from .subclass import Subclass, altered

Fractions = Sequence[float]


class _DefaultRule:
    """The `_method` of a rule whose user has chosen none.

    It is ours for as long as ammonia's method is ours.
    """

    def __get__(self, rule: "MixingRule | None", cls: type) -> str | None:
        if rule is None:
            return None
        return rule.our_default() or _rankings.first(rule.ranked_methods, rule.all_methods)


class MixingRule(Subclass):
    our_rules: ClassVar[tuple[str, ...]]
    _method: Any = _DefaultRule()

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        is_thermos_default = self._method == _rankings.first(self.ranked_methods, self.all_methods)
        self._offer_ours()
        if given := kwargs.get("method"):
            # repr() spells the default out
            if given == self.our_default() and "correct_pressure_pure" in kwargs:
                del self._method
        elif is_thermos_default and _rankings.is_rearranged(
            self, "ranked_methods", self.all_methods
        ):
            self._method = _rankings.first(self.ranked_methods, self.all_methods)
        elif is_thermos_default and self._suitable_rules():
            del self._method

    def _offer_ours(self) -> None:
        self.all_methods.update(self._suitable_rules())

    def our_default(self) -> str | None:
        raise NotImplementedError

    def _suitable_rules(self) -> list[str]:
        raise NotImplementedError

    def _by_our_rule(self, T: float, P: float, zs: Fractions, ws: Fractions, method: str) -> float:
        raise NotImplementedError

    def _ammonia_entering(
        self, T: float, P: float, zs: Fractions, ammonia: Any, share: float
    ) -> float:
        """Return the viscosity with which ammonia, at mole fraction `share`, enters one of thermo's
        rules.
        """
        raise NotImplementedError

    def CAS_numbers(self) -> list[str | None]:
        """Return one for each component.

        Where the list has none, the component's own object may.
        """
        if self.CASs and all(self.CASs):
            return list(self.CASs)
        objs = self.pure_objs()
        listed = self.CASs or [None] * len(objs)
        return [CAS or getattr(obj, "CASRN", None) for CAS, obj in zip(listed, objs, strict=False)]

    def places(self, CAS: str) -> list[int]:
        """Return where a component is listed, which may be more than once."""
        return [i for i, listed in enumerate(self.CAS_numbers()) if listed == CAS]

    def our_ammonia(self) -> Any:
        """Return ammonia's pure object if its method is one of ours, or None."""
        for obj in self.pure_objs():
            if getattr(obj, "_correlation_CAS", None) == AMMONIA and (
                obj._method in NAMES or obj._method_P in NAMES
            ):
                return obj
        return None

    def calculate(self, T: Any, P: Any, zs: Any, ws: Any, method: str) -> Any:
        if len(zs) == 1 and method in self.all_methods and (ammonia := self.our_ammonia()):
            return value_of(ammonia, T, P)
        if method not in self.our_rules:
            return super(MixingRule, self._with_pure_values(T, P, zs)).calculate(
                T, P, zs, ws, method
            )
        if type(total := sum(zs)) is np.ndarray:  # a solver's fractions
            zs, ws = [*map(as_float, zs)], [*map(as_float, ws)]
            return 0.0 * total + MixingRule.calculate(self, T, P, zs, ws, method)
        return at_any_T(self._by_our_rule, T, checked_P(0.0 if P is None else P), zs, ws, method)

    def _with_pure_values(self, T: Any, P: Any, zs: Any) -> Any:
        """Return this rule as thermo's own methods are to see it."""
        if not (ammonia := self.our_ammonia()):
            return self
        places, zs = self.places(AMMONIA), [*map(as_float, zs)]
        values = self._pure_values(T, P, zs, skipped=places)
        if share := sum(zs[i] for i in places):
            entering = at_any_T(
                self._ammonia_entering, T, checked_P(0.0 if P is None else P), zs, ammonia, share
            )
            values = [entering if i in places else value for i, value in enumerate(values)]
        return altered(self, calculate_pures_corrected=lambda *_, **__: values)

    def _pure_values(
        self, T: float, P: float, zs: Fractions, skipped: Container[int]
    ) -> list[float]:
        """Return thermo's pure values.

        An absent component may have none, and gets one that its zero share cancels.
        """
        objs = self.pure_objs()
        present = [i for i, z in enumerate(zs) if z and i not in skipped]
        values = [1e-5] * len(objs)
        if present:
            found = self.calculate_pures_corrected(
                T, P, fallback=True, objs=[objs[i] for i in present]
            )
            for i, value in zip(present, found, strict=True):
                values[i] = value
        return values

    def test_method_validity(
        self, T: float, P: float, zs: Fractions, ws: Fractions, method: str
    ) -> bool:
        return method in self._suitable_rules() or super().test_method_validity(
            T, P, zs, ws, method
        )

    def calculate_derivative_T(
        self, T: Any, P: Any, zs: Any, ws: Any, method: str, order: int = 1
    ) -> float:
        if rule := self._to_difference(method, order):
            return along_T(lambda T: rule.calculate(T, P, zs, ws, method), as_float(T), order)
        return super().calculate_derivative_T(T, P, zs, ws, method, order)

    def calculate_derivative_P(
        self, P: Any, T: Any, zs: Any, ws: Any, method: str, order: int = 1
    ) -> float:
        if rule := self._to_difference(method, order):
            return along_P(
                lambda P: rule.calculate(as_float(T), P, zs, ws, method), as_float(P), order
            )
        return super().calculate_derivative_P(P, T, zs, ws, method, order)

    def partial_property(self, T: float, P: float, i: int, zs: Any = None, ws: Any = None) -> float:
        """thermo would step to a negative mole fraction where the component is absent."""
        if self._is_thermos(self._method):
            return super().partial_property(T, P, i, zs, ws)
        moles = list(self._complete_zs_ws(zs, ws)[0] if zs is None else zs)

        def extensive(n: float) -> float:
            total = sum(
                changed := [n if j == i % len(moles) else each for j, each in enumerate(moles)]
            )
            return total * self.mixture_property(T, P, [each / total for each in changed])

        return derivative(extensive, moles[i], 1e-6)

    def _is_thermos(self, method: str | None) -> bool:
        return method not in self.our_rules and not self.our_ammonia()

    def _to_difference(self, method: str, order: int) -> Any:
        if self._is_thermos(method):
            return None
        return altered(
            self, **{self.pure_references[0]: [smooth(obj, order) for obj in self.pure_objs()]}
        )
