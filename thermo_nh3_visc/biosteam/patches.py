"""The wrappers for thermosteam's mixing models. plugin/activation.py applies them.

pure_values.py is imported at the first call, so that `import thermo` does not wait for it.
"""

from collections.abc import Callable, Iterable, Sequence
from copy import copy
from types import ModuleType
from typing import Any

from ..seam.ownership import offers_our_ammonia
from ..seam.patching import Patch, replacing
from ..seam.protocols import Pure

Model = Callable[..., float]
"""One chemical's property. Its attributes `g` and `l` are thermo's objects for the two phases."""


def for_ideal(module: ModuleType) -> list[Patch]:
    return _for_viscosity(module.IdealTPMixtureModel)


def for_rules(module: ModuleType) -> list[Patch]:
    viscosity = _for_viscosity(module.ViscosityMixtureModel)
    return viscosity + _for_conductivity(module.ThermalConductivityMixtureModel)


def _for_viscosity(cls: Any) -> list[Patch]:
    their_call = cls.__call__

    def __call__(self: Any, phase: str, mol: Any, T: float, P: float) -> float:
        if self.var != "mu":  # the ideal model serves other properties too
            return their_call(self, phase, mol, T, P)
        amounts = _amounts(mol)
        if pures := _pures_beside_ammonia(self.models, phase, amounts):
            from . import pure_values

            values = pure_values.for_viscosity(pures, amounts, phase, T, P)
            self = copy(self)
            self.models = _with_constants(self.models, values)
        return their_call(self, phase, mol, T, P)

    return replacing(cls, __call__)


def _for_conductivity(cls: Any) -> list[Patch]:
    their_f = cls.f

    def f(self: Any, phase: str, mol: Any, T: float, P: float) -> float:
        if phase == "g" and (pures := _pures_beside_ammonia(self.mu_models, phase, mol.dct)):
            from . import pure_values

            values = pure_values.for_conductivity(pures, T, P)
            self = copy(self)
            self.mu_models = _with_constants(self.mu_models, values)
        return their_f(self, phase, mol, T, P)

    return replacing(cls, f)


def _amounts(mol: Any) -> dict[int, float]:
    """Return the moles of the chemicals that are present, by their place in the list."""
    if hasattr(mol, "dct"):  # thermosteam's sparse vector
        return mol.dct
    return {i: amount for i, amount in enumerate(mol) if amount}


def _pures_beside_ammonia(
    models: Sequence[Model], phase: str, present: Iterable[int]
) -> dict[int, Pure]:
    """Return thermo's objects for the chemicals that are present; none unless ammonia is one."""
    pures: dict[int, Any] = {i: getattr(models[i], phase, None) for i in present}
    if any(offers_our_ammonia(obj) for obj in pures.values()):
        return pures
    return {}


def _with_constants(models: Sequence[Model], values: dict[int, float]) -> list[Model]:
    def constant(value: float) -> Model:
        return lambda *_: value

    return [constant(values[i]) if i in values else model for i, model in enumerate(models)]
