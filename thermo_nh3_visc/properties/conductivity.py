"""Keeping gas thermal conductivity as it is.

Several of its methods read the viscosity objects and expect thermo's low-pressure values, so they get plain ones.
"""

from typing import Any

from .selection import plain
from .subclass import Subclass, altered

READ_VISCOSITY = frozenset({"DIPPR_9B", "CHUNG", "EUCKEN", "EUCKEN_MOD", "CHUNG_DENSE"})


class PureConductivity(Subclass):
    def calculate(self, T: float, method: str) -> float:
        return self._thermo.calculate(self._plain() if method in READ_VISCOSITY else self, T, method)

    def calculate_P(self, T: float, P: float, method: str) -> float:
        return self._thermo.calculate_P(self._plain() if method in READ_VISCOSITY else self, T, P, method)

    def _plain(self) -> Any:
        return altered(self, mug=plain(self.mug))


class MixtureConductivity(Subclass):
    def calculate_pures_corrected(self, T: float, P: float, fallback: bool = False, objs: Any = None) -> Any:
        return super().calculate_pures_corrected(T, P, fallback, objs and [plain(obj) for obj in objs])
