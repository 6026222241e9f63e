"""The wrappers for thermosteam's mixing models. plugin/activation.py applies them.

The other modules are imported at the first call, so that `import thermo` does not wait for them.
"""

from collections.abc import Callable, Sequence
from copy import copy
from types import ModuleType
from typing import Any

from ..correlations.base import AMMONIA
from ..seam import ownership
from ..seam.patching import Patch, replacing

Model = Callable[..., float]
"""One chemical's property. Its attributes `g` and `l` are thermo's objects for the two phases."""


def for_ideal(module: ModuleType) -> list[Patch]:
    return _wrapping(module.IdealTPMixtureModel, is_a_sum=True)


def for_rules(module: ModuleType) -> list[Patch]:
    viscosity = _wrapping(module.ViscosityMixtureModel, is_a_sum=False)
    return viscosity + _wrapping(module.ThermalConductivityMixtureModel, is_a_sum=False)


def _wrapping(cls: Any, is_a_sum: bool) -> list[Patch]:
    """Return the patch for a class of models. `is_a_sum` if its result grows with the moles."""
    their_call = cls.__call__

    def __call__(self: Any, phase: str, mol: Any, T: float, P: float) -> float:
        if self.var not in ("mu", "kappa"):  # the ideal model serves other properties too
            return their_call(self, phase, mol, T, P)
        amounts = _amounts(mol)
        if phase == "g":
            if value := of_gas(self, amounts, T, P):
                return value * sum(amounts.values()) if is_a_sum or len(amounts) == 1 else value
        elif self.var == "mu":
            self = _with_our_liquids(self, phase, amounts, T, P)
        return their_call(self, phase, mol, T, P)

    return replacing(cls, __call__)


def of_gas(model: Any, amounts: dict[int, float], T: float, P: float) -> float | None:
    """Return a mixture model's value for a gas by our rule; None if it is left to thermosteam."""
    if type(model) not in ownership.patched_classes:  # a user's own, such as a subclass
        return None
    is_viscosity = model.var == "mu"
    is_ammonia = _is_ammonias_viscosity if is_viscosity else _is_ammonias_conductivity
    if not (amounts and any(is_ammonia(getattr(each, "g", None)) for each in model.models)):
        return None
    from . import gases

    rule = gases.viscosity if is_viscosity else gases.conductivity
    return rule(model.models, amounts, T, P or 0.0)


def _is_ammonias_viscosity(obj: Any) -> bool:
    """Tell whether an object is ammonia's viscosity, and lets our gas rule serve.

    As in thermo, a method of thermo's for ammonia's gas turns that rule off.
    """
    if not ownership.offers_our_ammonia(obj):
        return False
    return obj.phase != "gas" or ownership.uses_our_method(obj) or ownership.has_own_function(obj)


def _is_ammonias_conductivity(obj: Any) -> bool:
    """Tell whether an object is ammonia's conductivity. A gas's must have been made with us."""
    if hasattr(obj, "mug"):
        return ownership.reads_our_viscosity(obj) and obj.CASRN == AMMONIA
    return getattr(obj, "CASRN", None) == AMMONIA


def _amounts(mol: Any) -> dict[int, float]:
    """Return the moles of the chemicals that are present, by their place in the list."""
    if hasattr(mol, "dct"):  # thermosteam's sparse vector
        return mol.dct
    return {i: amount for i, amount in enumerate(mol) if amount}


def _with_our_liquids(model: Any, phase: str, amounts: dict[int, float], T: float, P: float) -> Any:
    """Return the mixture model, or if ammonia is present a copy that has our pure values."""
    pures: dict[int, Any] = {i: getattr(model.models[i], phase, None) for i in amounts}
    if not any(map(ownership.offers_our_ammonia, pures.values())):
        return model
    from . import pure_values

    model = copy(model)
    model.models = _with_constants(model.models, pure_values.in_a_liquid(pures, amounts, T, P))
    return model


def _with_constants(models: Sequence[Model], values: dict[int, float]) -> list[Model]:
    def constant(value: float) -> Model:
        return lambda *_: value

    return [constant(values[i]) if i in values else model for i, model in enumerate(models)]
