"""Water: IAPWS-95, as the chemicals library solves it."""

from functools import cached_property
from types import ModuleType

from .._numeric import Real, clip, each
from .base import Coexistence, EquationOfState
from .helmholtz import Term

TERMS = (
    Term(0.012533547935523, -0.5, 1),
    Term(7.8957634722828, 0.875, 1),
    Term(-8.7803203303561, 1.0, 1),
    Term(0.31802509345418, 0.5, 2),
    Term(-0.26145533859358, 0.75, 2),
    Term(-0.0078199751687981, 0.375, 3),
    Term(0.0088089493102134, 1.0, 4),
    Term(-0.66856572307965, 4.0, 1, l=1),
    Term(0.20433810950965, 6.0, 1, l=1),
    Term(-6.6212605039687e-05, 12.0, 1, l=1),
    Term(-0.19232721156002, 1.0, 2, l=1),
    Term(-0.25709043003438, 5.0, 2, l=1),
    Term(0.16074868486251, 4.0, 3, l=1),
    Term(-0.040092828925807, 2.0, 4, l=1),
    Term(3.9343422603254e-07, 13.0, 4, l=1),
    Term(-7.5941377088144e-06, 9.0, 5, l=1),
    Term(0.00056250979351888, 3.0, 7, l=1),
    Term(-1.5608652257135e-05, 4.0, 9, l=1),
    Term(1.1537996422951e-09, 11.0, 10, l=1),
    Term(3.6582165144204e-07, 4.0, 11, l=1),
    Term(-1.3251180074668e-12, 13.0, 13, l=1),
    Term(-6.2639586912454e-10, 1.0, 15, l=1),
    Term(-0.10793600908932, 7.0, 1, l=2),
    Term(0.017611491008752, 1.0, 2, l=2),
    Term(0.22132295167546, 9.0, 2, l=2),
    Term(-0.40247669763528, 10.0, 2, l=2),
    Term(0.58083399985759, 10.0, 3, l=2),
    Term(0.0049969146990806, 3.0, 4, l=2),
    Term(-0.031358700712549, 7.0, 4, l=2),
    Term(-0.74315929710341, 10.0, 4, l=2),
    Term(0.4780732991548, 10.0, 5, l=2),
    Term(0.020527940895948, 6.0, 6, l=2),
    Term(-0.13636435110343, 10.0, 6, l=2),
    Term(0.014180634400617, 10.0, 7, l=2),
    Term(0.0083326504880713, 1.0, 9, l=2),
    Term(-0.029052336009585, 2.0, 9, l=2),
    Term(0.038615085574206, 3.0, 9, l=2),
    Term(-0.020393486513704, 4.0, 9, l=2),
    Term(-0.0016554050063734, 8.0, 9, l=2),
    Term(0.0019955571979541, 6.0, 10, l=2),
    Term(0.00015870308324157, 9.0, 10, l=2),
    Term(-1.638856834253e-05, 8.0, 12, l=2),
    Term(0.043613615723811, 16.0, 3, l=3),
    Term(0.034994005463765, 22.0, 4, l=3),
    Term(-0.076788197844621, 23.0, 4, l=3),
    Term(0.022446277332006, 23.0, 5, l=3),
    Term(-6.2689710414685e-05, 10.0, 14, l=4),
    Term(-5.5711118565645e-10, 50.0, 3, l=6),
    Term(-0.19905718354408, 44.0, 6, l=6),
    Term(0.31777497330738, 46.0, 6, l=6),
    Term(-0.11841182425981, 50.0, 6, l=6),
    Term(-31.306260323435, 0.0, 3, eta=20.0, epsilon=1.0, beta=150.0, gamma=1.21),
    Term(31.546140237781, 1.0, 3, eta=20.0, epsilon=1.0, beta=150.0, gamma=1.21),
    Term(-2521.3154341695, 4.0, 3, eta=20.0, epsilon=1.0, beta=250.0, gamma=1.25),
)
"""Of Wagner and Pruss (2002), doi:10.1063/1.1461829, as CoolProp 8.1.0 lists them.

Ammonia-water is built on these. The equation's other two terms, which are not analytic, matter
only near the critical density.
"""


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
