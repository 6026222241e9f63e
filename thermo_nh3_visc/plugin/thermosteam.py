"""thermosteam, and so BioSTEAM, mixes by its own rules, with every component at the total pressure.

Its rules stay. They are handed other pure values for ammonia and water, and only when ammonia is present.
"""

from collections.abc import Callable
from copy import copy
from typing import Any

from ..correlations.base import AMMONIA, WATER
from ..mixtures.ammonia_in_mixtures import in_gas
from .patching import Patch, replacing


def ideal_patches(module: Any) -> list[Patch]:
    return _viscosity_patches(module.IdealTPMixtureModel)


def mixing_rule_patches(module: Any) -> list[Patch]:
    conductivity = module.ThermalConductivityMixtureModel
    their_f = conductivity.f

    def f(self: Any, phase: str, mol: Any, T: float, P: float) -> float:
        """Gas conductivity reads the viscosities, and goes on getting thermo's."""
        if phase == "g" and (places := _ammonia_places(self.mu_models, phase, mol.dct)):
            from ..properties.selection import plain

            values = {i: plain(_pure(self.mu_models[i], phase))(T, P) for i in places}
            self = _with_values(self, "mu_models", values)
        return their_f(self, phase, mol, T, P)

    return _viscosity_patches(module.ViscosityMixtureModel) + replacing(conductivity, f)


def _viscosity_patches(cls: Any) -> list[Patch]:
    their_call = cls.__call__

    def __call__(self: Any, phase: str, mol: Any, T: float, P: float) -> float:
        if self.var == "mu" and (values := _entering(self.models, phase, mol, T, P)):
            self = _with_values(self, "models", values)
        return their_call(self, phase, mol, T, P)

    return replacing(cls, __call__)


def _entering(models: Any, phase: str, mol: Any, T: float, P: float) -> dict[int, float]:
    """Return the viscosities that replace pure ones, by place in the list of chemicals."""
    amounts = mol.dct if hasattr(mol, "dct") else {i: amount for i, amount in enumerate(mol) if amount}
    at_ammonia = _ammonia_places(models, phase, amounts)
    if len(at_ammonia) in (0, len(amounts)):
        return {}
    from .. import properties

    ammonia, total = _pure(models[at_ammonia[0]], phase), sum(amounts.values())
    if not properties.selection.is_ours(ammonia) or ammonia.hook:
        return {}
    z = sum(amounts[i] for i in at_ammonia) / total
    if ammonia.phase == "gas":
        return dict.fromkeys(at_ammonia, in_gas(ammonia, T, P, z))
    at_water = [i for i in amounts if getattr(_pure(models[i], phase), "CASRN", None) == WATER]
    share = z + sum(amounts[i] for i in at_water) / total
    if at_water:
        water = _pure(models[at_water[0]], phase)
        mu = properties.solutions.ammonia_water(T, P, z / share, ammonia, water, lambda: water(T, P))
    else:
        mu = ammonia(T, P)
    solvents = [(n / total, _pure(models[i], phase)) for i, n in amounts.items() if i not in at_ammonia + at_water]
    return dict.fromkeys(at_ammonia + at_water, mu * properties.solutions.gain(ammonia, mu, T, solvents) ** (z / share))


def _pure(model: Any, phase: str) -> Any:
    """Return thermo's object. A chemical that is locked to one phase has a single `model`."""
    return getattr(model, phase, None) if hasattr(model, "Tc") else getattr(model, "model", None)


def _ammonia_places(models: Any, phase: str, present: Any) -> list[int]:
    return [i for i in present if getattr(_pure(models[i], phase), "_correlation_CAS", None) == AMMONIA]


def _with_values(mixing: Any, attribute: str, values: dict[int, float]) -> Any:
    """Return a copy of a mixing model in which some pure models are constants."""

    def constant(value: float) -> Callable[..., float]:
        return lambda *_: value

    changed, models = copy(mixing), getattr(mixing, attribute)
    setattr(changed, attribute, [constant(values[i]) if i in values else model for i, model in enumerate(models)])
    return changed
