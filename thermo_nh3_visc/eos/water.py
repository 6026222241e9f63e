"""Water: IAPWS-95, as the chemicals library solves it."""

from functools import cached_property
from types import ModuleType

from .._numeric import Real, clip, each
from .base import Coexistence, EquationOfState


class _Iapws95(EquationOfState):
    R_specific = 461.51805
    T_min = 250.0  # supercooled: cold ammonia solutions need it
    P_ceiling = 300e6
    rho_ceiling = 1200.0
    T_critical = 647.096
    rho_critical = 322.0

    @cached_property
    def _iapws(self) -> ModuleType:
        from chemicals import iapws  # here, so that ammonia alone does not wait for chemicals

        return iapws

    def pressure(self, T: Real, rho: Real) -> Real:
        return each(lambda T, rho: self._iapws.iapws95_P(T, rho) if rho else 0.0, T, rho)

    def _saturation(self, T: Real) -> Coexistence:
        iapws = self._iapws
        return Coexistence(
            *(
                each(f, T)
                for f in (iapws.iapws95_Psat, iapws.iapws95_rhol_sat, iapws.iapws95_rhog_sat)
            )
        )

    def _solve_density(self, T: Real, P: Real, low: Real, high: Real) -> Real:
        def solve(T: float, P: float) -> float:
            # chemicals cannot solve a vacuum or a plasma. The ideal-gas law carries on to both.
            return (
                self._iapws.iapws95_rho(min(T, 5000.0), max(P, 1.0))
                * min(P, 1.0)
                * min(5000.0 / T, 1.0)
            )

        return clip(each(solve, T, P), low, high)


IAPWS_95 = _Iapws95()
