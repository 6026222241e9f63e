"""A gas's viscosity and conductivity: our two gas rules, on thermosteam's own pure objects.

`models` holds one handle for each chemical, whose attribute `g` is thermo's object for the gas. If
the chemical is locked to another phase, it is that phase's object. `amounts` holds the moles of the
chemicals that are present, by their place in the list.
"""

from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import Any

import thermo

from .._errors import MissingData
from .._loading import one_at_a_time
from ..correlations import registry
from ..correlations.base import AMMONIA
from ..mixtures.conde_2006 import M_AMMONIA
from ..phases import gas_conductivity
from ..properties import gaps, gas_mixture
from ..properties.subclass import altered
from ..properties.thin_gas import ThinGas
from ..seam import ownership
from ..seam.protocols import Fractions, Pure
from .pure_values import for_side, new_ammonia

Amounts = dict[int, float]
BY_HOOK = "hook"
"""The name that we give a user's hook, as if it were a method."""


def viscosity(models: Sequence[Any], amounts: Amounts, T: float, P: float) -> float | None:
    """Return η [Pa·s]; None if it is left to thermosteam."""
    return _by_rule(gas_mixture.viscosity, "viscosity", for_viscosity, models, amounts, T, P)


def conductivity(models: Sequence[Any], amounts: Amounts, T: float, P: float) -> float | None:
    """Return k [W/(m K)]; None if it is left to thermosteam."""
    rule = gas_conductivity.by_our_rule
    return _by_rule(rule, "conductivity", for_conductivity, models, amounts, T, P)


def _by_rule(
    rule: Callable[[float, float, gas_mixture.Gases], float],
    name: str,
    gas_from: Callable[[Any, float], ThinGas],
    models: Sequence[Any],
    amounts: Amounts,
    T: float,
    P: float,
) -> float | None:
    objs = [getattr(models[i], "g", None) for i in amounts]

    def mix(zs: Fractions) -> float:
        gases = [(x, gas_from(objs[i], P)) for i, x in gas_mixture.present(zs, len(objs))]
        return rule(float(T), float(P), gases)

    ours = partial(gaps.without_lacking_traces, mix, list(map(float, amounts.values())))
    return gaps.attempt(ours, name, (getattr(obj, "CASRN", None) for obj in objs))


def for_viscosity(obj: Any, P: float) -> ThinGas:
    """Return a chemical as a gas, from its object for viscosity; or raise `MissingData`."""
    obj = _viscosity_object(obj, P)
    return ThinGas(ownership.our_fluid(obj) or obj.CASRN, obj.MW, obj)


def for_conductivity(obj: Any, P: float) -> ThinGas:
    """Return a chemical as a gas, from its object for conductivity; or raise `MissingData`."""
    if isinstance(obj, thermo.ThermalConductivityLiquid) and obj.CASRN == AMMONIA:
        obj = _conductivity_of_ammonia()
    obj = _as_a_gas(obj, thermo.ThermalConductivityGas, P)
    return ThinGas(obj.CASRN, obj.MW, _viscosity_object(obj.mug, P), obj, obj.Tb)


def _viscosity_object(obj: Any, P: float) -> Any:
    if ownership.offers_our_ammonia(obj):
        obj = for_side(obj, "gas")
    return _as_a_gas(obj, thermo.ViscosityGas, P)


def _as_a_gas(obj: Any, cls: type, P: float) -> Any:
    """Return the object as our rules are to see it, if it is of thermo's class for a gas.

    Only thermosteam asks a user's hook. The rules get it as a model that covers pressure too.
    """
    if not (isinstance(obj, cls) and obj.MW):  # type: ignore[attr-defined]
        raise MissingData("a chemical has no model as a gas, or no molar mass")
    hook: Any = getattr(obj, "hook", None)
    if not hook:
        return obj
    at_T = {"T_dependent_property": lambda T: hook(T, P), "_method": BY_HOOK}
    return altered(obj, **at_T, TP_dependent_property=hook, _method_P=BY_HOOK)


@cache
@one_at_a_time
def _conductivity_of_ammonia() -> Pure:
    """Return the gas's object, for ammonia that is locked to another phase."""
    viscosity = new_ammonia("gas", registry.REFERENCE.name)
    return thermo.ThermalConductivityGas(CASRN=AMMONIA, MW=M_AMMONIA, mug=viscosity)
