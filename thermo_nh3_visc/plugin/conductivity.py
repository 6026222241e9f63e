"""Keeping gas thermal conductivity as it is.

Several of its methods read the viscosity objects and expect thermo's low-pressure values, so they get plain ones.
"""

from typing import Any

from .patching import Patch, altered, replacing
from .selection import plain

READ_VISCOSITY = frozenset({"DIPPR_9B", "CHUNG", "EUCKEN", "EUCKEN_MOD", "CHUNG_DENSE"})


def patches(thermo: Any) -> list[Patch]:
    pure, mixture = thermo.ThermalConductivityGas, thermo.ThermalConductivityGasMixture
    thermo_calculate, thermo_calculate_P = pure.calculate, pure.calculate_P
    thermo_pures = mixture.calculate_pures_corrected

    def calculate(self: Any, T: float, method: str) -> float:
        return thermo_calculate(_with_plain_viscosity(self) if method in READ_VISCOSITY else self, T, method)

    def calculate_P(self: Any, T: float, P: float, method: str) -> float:
        return thermo_calculate_P(_with_plain_viscosity(self) if method in READ_VISCOSITY else self, T, P, method)

    def calculate_pures_corrected(self: Any, T: float, P: float, fallback: bool = False, objs: Any = None) -> Any:
        return thermo_pures(self, T, P, fallback, objs and [plain(obj) for obj in objs])

    return replacing(pure, calculate, calculate_P) + replacing(mixture, calculate_pures_corrected)


def _with_plain_viscosity(conductivity: Any) -> Any:
    viscosity = plain(conductivity.mug)
    return conductivity if viscosity is conductivity.mug else altered(conductivity, mug=viscosity)
