"""thermosteam, and so BioSTEAM, mixes by its own rules, with every component at the total pressure.

Its rules stay. They are handed other pure values for ammonia and water, and only when ammonia is
present.
"""

from collections.abc import Callable
from copy import copy
from typing import Any

from ..correlations.base import AMMONIA
from .patching import Patch, loaded, replacing


def ideal_patches(module: Any) -> list[Patch]:
    return _viscosity_patches(module.IdealTPMixtureModel)


def mixing_rule_patches(module: Any) -> list[Patch]:
    conductivity = module.ThermalConductivityMixtureModel
    their_f = conductivity.f

    def f(self: Any, phase: str, mol: Any, T: float, P: float) -> float:
        if phase == "g" and (pures := _beside_ammonia(self.mu_models, phase, mol.dct)):
            self = _with_values(
                self, "mu_models", loaded("phases").thermosteam.for_conductivity(pures, T, P)
            )
        return their_f(self, phase, mol, T, P)

    return _viscosity_patches(module.ViscosityMixtureModel) + replacing(conductivity, f)


def _viscosity_patches(cls: Any) -> list[Patch]:
    their_call = cls.__call__

    def __call__(self: Any, phase: str, mol: Any, T: float, P: float) -> float:
        if self.var == "mu":
            amounts = (
                mol.dct
                if hasattr(mol, "dct")
                else {i: amount for i, amount in enumerate(mol) if amount}
            )
            if pures := _beside_ammonia(self.models, phase, amounts):
                self = _with_values(
                    self,
                    "models",
                    loaded("phases").thermosteam.entering(pures, amounts, phase, T, P),
                )
        return their_call(self, phase, mol, T, P)

    return replacing(cls, __call__)


def _beside_ammonia(models: Any, phase: str, present: Any) -> dict[int, Any]:
    """Return thermo's objects for the chemicals that are present, if ammonia is among them."""
    pures = {i: getattr(models[i], phase, None) for i in present}
    return (
        pures
        if any(getattr(obj, "_correlation_CAS", None) == AMMONIA for obj in pures.values())
        else {}
    )


def _with_values(mixing: Any, attribute: str, values: dict[int, float]) -> Any:
    """Return a copy of a mixing model in which some pure models are constants."""

    def constant(value: float) -> Callable[..., float]:
        return lambda *_: value

    changed, models = copy(mixing), getattr(mixing, attribute)
    setattr(
        changed,
        attribute,
        [constant(values[i]) if i in values else model for i, model in enumerate(models)],
    )
    return changed
