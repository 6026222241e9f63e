"""Heat capacities and the speed of sound of ammonia, from the Gao equation."""

from typing import NamedTuple

from .._numeric import Real, clip
from .gao import GAO, IDEAL_GAS

FLATTEST = 1e-13
"""The least ∂P/∂ρ over RT. At the critical point rounding could make it negative."""


class Response(NamedTuple):
    """How the fluid answers heat and compression."""

    cv: Real  # J/(kg K)
    cp: Real
    dP_drho: Real  # at constant T, in Pa m³/kg

    @property
    def speed_of_sound(self) -> Real:
        return (self.cp / self.cv * self.dP_drho) ** 0.5


def response(T: Real, rho: Real) -> Response:
    """Return it at T [K] and ρ [kg/m³], outside the two-phase dome."""
    R, residual = GAO.R_specific, GAO.isotherm(T).residual(rho / GAO.rho_reducing)
    stiffness = clip(1.0 + 2.0 * residual.d + residual.dd, low=FLATTEST)
    cv = -R * (IDEAL_GAS(T, GAO.T_reducing / T)[2] + residual.tt)
    return Response(
        cv, cv + R * (1.0 + residual.d - residual.dt) ** 2 / stiffness, R * T * stiffness
    )
