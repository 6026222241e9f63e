"""What the gas and the liquid mixing rules share: finding ammonia, the default rule, and thermo's own rules."""

from collections.abc import Container, Sequence
from functools import partial
from typing import Any, ClassVar

from ..correlations.base import AMMONIA
from ..correlations.registry import NAMES
from .derivatives import along_P, along_T
from .pure import checked_P, checked_T
from .subclass import Subclass, altered, classattribute

Fractions = Sequence[float]


class _DefaultRule:
    """The `_method` of a rule whose user has chosen none. It is ours for as long as ammonia's method is ours."""

    def __get__(self, rule: "MixingRule | None", cls: type) -> str | None:
        if rule is None:
            return None
        return rule.our_default() or next(name for name in rule.ranked_methods if name in rule.all_methods)


class MixingRule(Subclass):
    our_rules: ClassVar[tuple[str, ...]]
    _method: Any = _DefaultRule()

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.offer_our_rules(kwargs.get("method"))

    @classattribute
    def ranked_methods(cls: Any) -> list[str]:
        return [*cls._thermo.ranked_methods, *cls.our_rules]

    @classmethod
    def beneath_thermo(cls) -> tuple[type, ...]:
        class OurRules(cls._thermo.__base__):  # type: ignore[name-defined]
            """A user's `calculate` may call thermo's by name, not by `super()`. thermo passes our rules on to here."""

            def calculate(self, T: float, P: float, zs: Fractions, ws: Fractions, method: str) -> float:
                calculate = partial(MixingRule.calculate, self) if method in self.our_rules else super().calculate
                return calculate(T, P, zs, ws, method)

        return (OurRules,)

    def offer_our_rules(self, given: str | None) -> None:
        """Add those that suit the components, and become the default unless the constructor was `given` a rule."""
        suitable = self._suitable_rules()
        self.all_methods.update(suitable)
        # repr() spells the default out, which is no choice.
        if suitable and (given == self.our_default() if given else not self._has_users_default()):
            del self._method

    def our_default(self) -> str | None:
        raise NotImplementedError

    def _suitable_rules(self) -> list[str]:
        raise NotImplementedError

    def _has_users_default(self) -> bool:
        return bool(self.mixture_correlations)

    def _by_our_rule(self, T: float, P: float, zs: Fractions, ws: Fractions, method: str) -> float:
        raise NotImplementedError

    def _ammonia_entering(self, T: float, P: float, zs: Fractions, ammonia: Any, share: float) -> float:
        """Return the viscosity with which ammonia, at mole fraction `share`, enters one of thermo's rules."""
        raise NotImplementedError

    def CAS_numbers(self) -> list[str | None]:
        """Return one for each component. Where the list has none, the component's own object may."""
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
            if getattr(obj, "_correlation_CAS", None) == AMMONIA and (obj._method in NAMES or obj._method_P in NAMES):
                return obj
        return None

    def calculate(self, T: float, P: float, zs: Fractions, ws: Fractions, method: str) -> float:
        if method in self.our_rules:
            return self._by_our_rule(checked_T(T), checked_P(P or 0.0), zs, ws, method)
        ammonia = self.our_ammonia()
        if ammonia is None:
            return super().calculate(T, P, zs, ws, method)
        if len(zs) == 1 and method in self.all_methods:
            return ammonia.TP_or_T_dependent_property(T, P)
        places = self.places(AMMONIA)
        values = self._pure_values(T, P, zs, skipped=places)
        if share := sum(zs[i] for i in places):
            entering = self._ammonia_entering(T, P, zs, ammonia, share)
            values = [entering if i in places else value for i, value in enumerate(values)]
        mixing = altered(self, calculate_pures_corrected=lambda *_, **__: values)
        return super(MixingRule, mixing).calculate(T, P, zs, ws, method)

    def _pure_values(self, T: float, P: float, zs: Fractions, skipped: Container[int]) -> list[float]:
        """Return thermo's pure values. An absent component may have none, and gets one that its zero share cancels."""
        objs = self.pure_objs()
        present = [i for i, z in enumerate(zs) if z and i not in skipped]
        values = [1e-5] * len(objs)
        if present:
            found = self.calculate_pures_corrected(T, P, fallback=True, objs=[objs[i] for i in present])
            for i, value in zip(present, found, strict=True):
                values[i] = value
        return values

    def test_method_validity(self, T: float, P: float, zs: Fractions, ws: Fractions, method: str) -> bool:
        if method in self.our_rules:
            return method in self._suitable_rules()
        return super().test_method_validity(T, P, zs, ws, method)

    def calculate_derivative_T(
        self, T: float, P: float, zs: Fractions, ws: Fractions, method: str, order: int = 1
    ) -> float:
        if self._is_thermos(method):
            return super().calculate_derivative_T(T, P, zs, ws, method, order)
        return along_T(lambda T: self.calculate(T, P, zs, ws, method), T, order)

    def calculate_derivative_P(
        self, P: float, T: float, zs: Fractions, ws: Fractions, method: str, order: int = 1
    ) -> float:
        if self._is_thermos(method):
            return super().calculate_derivative_P(P, T, zs, ws, method, order)
        return along_P(lambda P: self.calculate(T, P, zs, ws, method), P, order)

    def _is_thermos(self, method: str) -> bool:
        return method not in self.our_rules and self.our_ammonia() is None
