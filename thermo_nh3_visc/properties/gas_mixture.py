"""Gas mixtures that list ammonia. This reads thermo's objects for mixtures/dense_gas.py."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial

from .._errors import InputError, MissingData
from ..correlations.base import AMMONIA
from ..mixtures import dense_gas
from ..mixtures.ammonia_in_mixtures import in_gas
from ..mixtures.rule_names import DENSE_CHAPMAN_ENSKOG
from ..seam import ownership
from ..seam.ownership import our_ammonia
from ..seam.protocols import Fractions, Number, Pure
from . import gaps
from .mixing_rule import CAS_numbers, MixingRule, places_of
from .selection import value_of
from .subclass import OnRule
from .thin_gas import ThinGas

Gases = Sequence[tuple[float, ThinGas]]
"""The components that are present, each after its mole fraction."""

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
    stand_in = "WILKE"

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

    def _by_our_rule(self, method: str, T: float, P: float, zs: Fractions, ws: Fractions) -> float:
        CASs = CAS_numbers(self)
        objs = self.ViscosityGases
        gases = [(x, ThinGas(CASs[i], self.MWs[i], objs[i])) for i, x in present(zs, len(objs))]
        return min(viscosity(T, P, gases, self._correct_pressure_pure), self.property_max)


def present(zs: Fractions, count: int) -> list[tuple[int, float]]:
    """Return the place and the mole fraction of each component above 0, scaled to sum to 1.

    When thermo takes a derivative, it also steps to fractions below 0.
    """
    if len(zs) != count:
        raise InputError(f"{len(zs)} mole fractions were given for {count} components")
    total = sum([z for z in zs if not z <= 0.0])  # a NaN stays in, and spoils the result
    return [(i, z / total) for i, z in enumerate(zs) if not z <= 0.0]


def share_of_ammonia(gases: Gases) -> float:
    """Return ammonia's mole fraction. It may be listed more than once."""
    return min(sum([x for x, gas in gases if gas.constants.CAS == AMMONIA]), 1.0)


def viscosity(T: float, P: float, gases: Gases, asks_method_P: bool = True) -> float:
    """Return η [Pa·s] by DENSE_CHAPMAN_ENSKOG, or raise `MissingData`.

    `asks_method_P` says whether a `method_P` that the user has chosen for a gas is to count.
    """
    described = []
    for x, gas in gases:
        obj = gas.viscosity_object
        at_P = None
        if gas.constants.CAS == AMMONIA and ownership.uses_our_method(obj):
            at_P = in_gas(partial(value_of, obj), T, P, share_of_ammonia(gases))
            if x >= 1.0:
                return at_P
        elif asks_method_P and ownership.has_chosen_pressure_effect(obj):
            with suppress(MissingData):  # beyond that method's range, our estimate serves
                at_P = gaps.read(obj, T, lambda obj, T: obj.TP_dependent_property(T, P))
        described.append(_described(gas, x, T, at_P))
    return float(dense_gas.viscosity(T, P, described))


def _described(gas: ThinGas, x: float, T: float, at_P: float | None) -> dense_gas.Gas:
    """Describe one component. `at_P` is its viscosity under pressure, where that is known."""
    try:
        dilute = gas.viscosity(T)
    except MissingData:
        if at_P is None:
            raise
        dilute = at_P  # a user's table may have no value at T alone
    return dense_gas.Gas(x, gas.constants, dilute, None if at_P is None else at_P - dilute)
