"""Keeping our viscosities out of thermo's estimates of gas conductivity.

Several of those read a viscosity object, and expect a low-pressure value from it. A dense gas's
would spoil them, so they get the object as it would be without our methods.
"""

from ..seam.protocols import Pure
from .selection import without_our_methods
from .subclass import OnPure, OnRule, Subclass, altered

READ_VISCOSITY = frozenset({"DIPPR_9B", "CHUNG", "EUCKEN", "EUCKEN_MOD", "CHUNG_DENSE"})


class PureConductivity(OnPure):
    def calculate(self, T: float, method: str) -> float:
        return super(PureConductivity, self._for_method(method)).calculate(T, method)

    def calculate_P(self, T: float, P: float, method: str) -> float:
        return super(PureConductivity, self._for_method(method)).calculate_P(T, P, method)

    def _for_method(self, method: str) -> "PureConductivity":
        if method in READ_VISCOSITY:
            return altered(self, mug=without_our_methods(self.mug))
        return self


class MixtureConductivity(Subclass, OnRule):
    def calculate_pures_corrected(
        self, T: float, P: float, fallback: bool = False, objs: list[Pure] | None = None
    ) -> list[float]:
        """thermo passes `objs` when it wants the viscosities, and not the conductivities."""
        if objs:
            objs = [without_our_methods(obj) for obj in objs]
        return super().calculate_pures_corrected(T, P, fallback, objs)
