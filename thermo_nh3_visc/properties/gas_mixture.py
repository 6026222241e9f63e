"""Gas mixtures that list ammonia. This reads thermo's objects for mixtures/dense_gas.py."""

from functools import partial

from ..correlations.base import AMMONIA
from ..mixtures import dense_gas
from ..mixtures.ammonia_in_mixtures import in_gas
from ..mixtures.rule_names import DENSE_CHAPMAN_ENSKOG
from ..seam import ownership
from ..seam.ownership import our_ammonia
from ..seam.protocols import Fractions, Number, Pure
from .mixing_rule import CAS_numbers, MixingRule, places_of
from .selection import value_of
from .subclass import OnRule
from .thin_gas import ThinGas

WORKED_OUT_ABOVE = ("BROKAW", "WILKE", "HERNING_ZIPPERER")
"""The rules that thermo's class works out itself, without asking its base."""


class PartialPressure(OnRule):
    """The mixin above thermo's class, which gives its own rules ammonia at its partial pressure."""

    def calculate(self, T: Number, P: Number, zs: Fractions, ws: Fractions, method: str) -> Number:
        rule: Number = self
        if method in WORKED_OUT_ABOVE:
            rule = GasRule.with_ammonia_entering(rule, T, P, zs)
        return super(PartialPressure, rule).calculate(T, P, zs, ws, method)


class GasRule(MixingRule):
    our_rules = (DENSE_CHAPMAN_ENSKOG,)

    def our_default(self) -> str | None:
        if DENSE_CHAPMAN_ENSKOG in self.all_methods and our_ammonia(self):
            return DENSE_CHAPMAN_ENSKOG
        return None

    def _suitable_rules(self) -> list[str]:
        has_molar_masses = "WILKE" in self.all_methods and len(self.MWs) == len(self.ViscosityGases)
        if has_molar_masses and places_of(self, AMMONIA):
            return [DENSE_CHAPMAN_ENSKOG]
        return []

    def _ammonia_entering(
        self, T: float, P: float, zs: Fractions, ammonia: Pure, share: float
    ) -> float:
        return in_gas(partial(value_of, ammonia), T, P, share)

    def _by_our_rule(self, T: float, P: float, zs: Fractions, ws: Fractions, method: str) -> float:
        xs = present(zs, len(self.ViscosityGases))
        CASs = CAS_numbers(self)
        ammonia = our_ammonia(self)
        y = sum([x for i, x in xs.items() if CASs[i] == AMMONIA])
        ammonia_at_P = None
        if ammonia and y:
            ammonia_at_P = self._ammonia_entering(T, P, zs, ammonia, min(y, 1.0))
            if y >= 1.0:
                return ammonia_at_P

        gases = []
        for i, x in xs.items():
            if ammonia and CASs[i] == AMMONIA:
                gases.append(_gas(ThinGas(AMMONIA, self.MWs[i], ammonia), x, T, ammonia_at_P))
            else:
                obj = self.ViscosityGases[i]
                at_P = self._by_users_method_P(obj, T, P)
                gases.append(_gas(ThinGas(CASs[i], self.MWs[i], obj), x, T, at_P))
        return min(float(dense_gas.viscosity(T, P, gases)), self.property_max)

    def _by_users_method_P(self, obj: Pure, T: float, P: float) -> float | None:
        """Return the value at P if the user has given this gas its own dependence on pressure."""
        if ownership.has_chosen_pressure_effect(obj) and self._correct_pressure_pure:
            return obj.TP_dependent_property(T, P)
        return None


def present(zs: Fractions, count: int) -> dict[int, float]:
    """Return the mole fractions above 0 by their place, scaled so that they sum to 1.

    When thermo takes a derivative, it also steps to fractions below 0.
    """
    if len(zs) != count:
        raise ValueError(f"{len(zs)} mole fractions were given for {count} components")
    total = sum([z for z in zs if not z <= 0.0])  # a NaN stays in, and spoils the result
    return {i: z / total for i, z in enumerate(zs) if not z <= 0.0}


def _gas(thin: ThinGas, x: float, T: float, at_P: float | None) -> dense_gas.Gas:
    """Describe one component. `at_P` is its viscosity under pressure, where that is known."""
    dilute = thin.viscosity(T) or at_P  # a user's table may have no value at T alone
    if not (dilute and dilute > 0.0):
        raise ValueError(f"thermo has no gas viscosity for component {thin.constants.CAS} at {T} K")
    excess = None if at_P is None else at_P - dilute
    return dense_gas.Gas(x, thin.constants, dilute, excess)
