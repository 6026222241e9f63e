"""What the gas and the liquid rule share: the default rule, and ammonia in thermo's own rules."""

from collections.abc import Container, Mapping
from functools import partial
from typing import Any, ClassVar

import numpy as np

from .._derivatives import along_P, along_T, derivative
from ..correlations.base import AMMONIA
from ..seam import needs, ownership
from ..seam.ownership import our_ammonia
from ..seam.protocols import Fractions, Number, Pure, Rule
from . import gaps
from .pure import for_derivative
from .selection import value_of
from .solver_numbers import as_float, at_any_T, checked_P
from .subclass import OnRule, Subclass, altered

PLACEHOLDER = 1e-5
"""Pa·s: stands in for an absent component, which may have no value. Its share of 0 cancels it."""


def CAS_numbers(rule: Rule) -> list[str | None]:
    """Return one for each component. Where the rule has none, the component's own object may."""
    if rule.CASs and all(rule.CASs):
        return rule.CASs
    objs = rule.pure_objs()
    listed = rule.CASs or [None] * len(objs)
    return [CAS or getattr(obj, "CASRN", None) for CAS, obj in zip(listed, objs, strict=False)]


def places_of(rule: Rule, CAS: str) -> list[int]:
    """Return where a component is listed, which may be more than once."""
    return [i for i, listed in enumerate(CAS_numbers(rule)) if listed == CAS]


def pure_value(rule: Rule, obj: Pure, T: float, P: float) -> float:
    """Return the value with which plain thermo lets an object enter a rule; or `MissingData`."""
    return gaps.read(
        obj, T, lambda obj, T: rule.calculate_pures_corrected(T, P, fallback=True, objs=[obj])[0]
    )


class _DefaultRule:
    """Gives `_method` for a rule whose user has chosen none.

    The default is ours only while ammonia's own method is ours, and a user can change that at any
    time. So it is worked out at each use. Setting `rule.method` stores a `_method` on the object,
    and Python then finds that before this descriptor.
    """

    def __get__(self, rule: "MixingRule | None", cls: type) -> str | None:
        if rule is None:
            return None
        return rule.our_default() or rule.thermos_default()


class MixingRule(Subclass, OnRule):
    our_rules: ClassVar[tuple[str, ...]]
    stand_in: ClassVar[str]
    """The rule of thermo's that serves if ours fails. It needs no more than molar masses."""
    _method: Any = _DefaultRule()

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        needs.require(needs.OF_PROPERTIES, "thermo_nh3_visc.properties")
        super().__init__(*args, **kwargs)
        thermos_default = self.thermos_default()
        self.offer_our_methods()
        if self._starts_at_the_default(kwargs, thermos_default):
            del self._method  # thermo has stored one, which would hide `_DefaultRule`
        elif not kwargs.get("method") and self._method == thermos_default:
            self._method = self.thermos_default()  # the user's ranking may name a rule of ours

    def _starts_at_the_default(
        self, arguments: Mapping[str, object], thermos_default: str | None
    ) -> bool:
        """Tell whether a new rule could use one of ours, and its user has left the choice open."""
        if named := arguments.get("method"):
            return named == self.our_default() and ownership.comes_from_repr(arguments)
        if self._method != thermos_default or ownership.has_reordered_rules(self):
            return False
        return bool(self._suitable_rules())

    def offer_our_methods(self) -> None:
        self.all_methods.update(self._suitable_rules())

    def thermos_default(self) -> str | None:
        return ownership.first_available(self.ranked_methods, self.all_methods)

    # What the gas and the liquid each supply

    def our_default(self) -> str | None:
        """Return the rule of ours that is the default now, if there is one."""
        raise NotImplementedError

    def _suitable_rules(self) -> list[str]:
        """Return those of our rules that suit this list of components."""
        raise NotImplementedError

    def _by_our_rule(self, method: str, T: float, P: float, zs: Fractions, ws: Fractions) -> float:
        raise NotImplementedError

    def _ammonia_entering(
        self, T: float, P: float, zs: Fractions, ammonia: Pure, share: float
    ) -> float:
        """Return the viscosity that ammonia, at mole fraction `share`, has in thermo's rules."""
        raise NotImplementedError

    # The value

    def calculate(self, T: Number, P: Number, zs: Fractions, ws: Fractions, method: str) -> Number:
        if len(zs) == 1 and method in self.all_methods and (ammonia := our_ammonia(self)):
            return value_of(ammonia, T, P)
        if method not in self.our_rules:
            return gaps.without_lacking_traces(partial(self._by_thermos_rule, method, T, P), zs, ws)
        P = checked_P(0.0 if P is None else P)
        total = sum(zs)
        if type(total) is not np.ndarray:
            return at_any_T(self._by_our_rule_if_it_works, T, P, zs, ws, method)
        # The fractions are a solver's one-element arrays, and so must the result be.
        zs = [as_float(z) for z in zs]
        ws = [as_float(w) for w in ws]
        return 0.0 * total + at_any_T(self._by_our_rule_if_it_works, T, P, zs, ws, method)

    def _by_our_rule_if_it_works(
        self, T: float, P: float, zs: Fractions, ws: Fractions, method: str
    ) -> float:
        """Return our rule's value, or with a warning thermo's. thermo would hide a failure."""
        try:
            return gaps.without_lacking_traces(partial(self._by_our_rule, method, T, P), zs, ws)
        except gaps.NO_FAILURE:
            raise
        except Exception as failure:
            gaps.warn_of(failure, self.name, CAS_numbers(self))
        return self.calculate(T, P, zs, ws, self.stand_in)

    def _by_thermos_rule(
        self, method: str, T: Number, P: Number, zs: Fractions, ws: Fractions
    ) -> Number:
        return super(MixingRule, self.with_ammonia_entering(T, P, zs)).calculate(
            T, P, zs, ws, method
        )

    def with_ammonia_entering(self, T: Number, P: Number, zs: Fractions) -> "MixingRule":
        """Return this rule as thermo's own formulas are to see it: with our value for ammonia."""
        ammonia = our_ammonia(self)
        if ammonia is None:
            return self
        zs = [as_float(z) for z in zs]
        places = places_of(self, AMMONIA)
        values = self._pure_values(T, P, zs, skipped=places)
        share = sum(zs[i] for i in places)
        if share:
            pressure = checked_P(0.0 if P is None else P)
            entering = at_any_T(self._ammonia_entering, T, pressure, zs, ammonia, share)
            for i in places:
                values[i] = entering
        return altered(self, calculate_pures_corrected=lambda *_, **__: values)

    def _pure_values(
        self, T: float, P: float, zs: Fractions, skipped: Container[int]
    ) -> list[float]:
        """Return thermo's pure values. Skipped and absent components get `PLACEHOLDER`."""
        return [
            pure_value(self, obj, T, P) if z and i not in skipped else PLACEHOLDER
            for i, (z, obj) in enumerate(zip(zs, self.pure_objs(), strict=False))
        ]

    # Derivatives. thermo's own steps are so small that they would measure rounding.

    def calculate_derivative_T(
        self, T: Number, P: Number, zs: Fractions, ws: Fractions, method: str, order: int = 1
    ) -> float:
        if self._is_wholly_thermos(method):
            return super().calculate_derivative_T(T, P, zs, ws, method, order)
        rule = self._for_derivative(order)
        return along_T(lambda T: rule.calculate(T, P, zs, ws, method), as_float(T), order)

    def calculate_derivative_P(
        self, P: Number, T: Number, zs: Fractions, ws: Fractions, method: str, order: int = 1
    ) -> float:
        if self._is_wholly_thermos(method):
            return super().calculate_derivative_P(P, T, zs, ws, method, order)
        rule = self._for_derivative(order)
        return along_P(lambda P: rule.calculate(as_float(T), P, zs, ws, method), as_float(P), order)

    def partial_property(
        self, T: float, P: float, i: int, zs: Fractions | None = None, ws: Fractions | None = None
    ) -> float:
        """thermo would step to a negative mole fraction where the component is absent."""
        if self._is_wholly_thermos(self._method):
            return super().partial_property(T, P, i, zs, ws)
        if zs is None:
            zs, _ = self._complete_zs_ws(zs, ws)

        def moles_times_value(moles_of_i: float) -> Number:
            moles = list(zs)
            moles[i] = moles_of_i
            total = sum(moles)
            mu: Number = self.mixture_property(T, P, [each / total for each in moles])
            return total * mu

        return derivative(moles_times_value, zs[i], step=1e-6)

    def _is_wholly_thermos(self, method: str | None) -> bool:
        return method not in self.our_rules and our_ammonia(self) is None

    def _for_derivative(self, order: int) -> "MixingRule":
        objs = [for_derivative(obj, order) for obj in self.pure_objs()]
        return altered(self, **{self.pure_references[0]: objs})
