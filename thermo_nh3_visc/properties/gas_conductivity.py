"""Several methods of gas conductivity read viscosity objects and expect low-pressure values.

They get plain ones.
"""

from typing import Any

from .selection import plain
from .subclass import Host, Subclass, altered

READ_VISCOSITY = frozenset({"DIPPR_9B", "CHUNG", "EUCKEN", "EUCKEN_MOD", "CHUNG_DENSE"})


class PureConductivity(Host):
    def calculate(self, T: float, method: str) -> float:
        return self._thermos(method).calculate(T, method)

    def calculate_P(self, T: float, P: float, method: str) -> float:
        return self._thermos(method).calculate_P(T, P, method)

    def _thermos(self, method: str) -> Any:
        return super(
            PureConductivity,
            altered(self, mug=plain(self.mug)) if method in READ_VISCOSITY else self,
        )


class MixtureConductivity(Subclass):
    def calculate_pures_corrected(
        self, T: float, P: float, fallback: bool = False, objs: Any = None
    ) -> Any:
        return super().calculate_pures_corrected(
            T, P, fallback, objs and [plain(obj) for obj in objs]
        )
