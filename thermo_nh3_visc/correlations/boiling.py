"""Pure ammonia's latent heat and surface tension, which both vanish at its critical point."""

from collections.abc import Callable
from math import log

from .._numeric import Real, branch, clip
from ..eos.gao import GAO

MULERO = ((0.1028, 1.211), (-0.09453, 5.585))
"""σi [N/m] and ni of Mulero, Cachadiña and Parra (2012), doi:10.1063/1.4768782, as the chemicals
library lists them."""
MULERO_T_CRITICAL = 405.4  # K
MULERO_RANGE = (197.85, 403.15)  # K


def latent_heat(T: Real) -> Real:
    """Return the vapour's enthalpy less the liquid's [J/kg] at T [K], by the Gao equation."""
    return branch(T < GAO.T_min, lambda T: _continued(_by_gao, T, GAO.T_min), _by_gao, T)


def _by_gao(T: Real) -> Real:
    """Return the latent heat, from h = RT (1 + τ ∂α/∂τ + δ ∂αr/∂δ) in each phase.

    The ideal gas's part is the same in both.
    """
    _, rho_liquid, rho_vapour = GAO.saturation(T)
    isotherm = GAO.isotherm(T)
    liquid = isotherm.residual(rho_liquid / GAO.rho_reducing)
    vapour = isotherm.residual(rho_vapour / GAO.rho_reducing)
    return GAO.R_specific * T * (vapour.t + vapour.d - (liquid.t + liquid.d))


def surface_tension(T: Real) -> Real:
    """Return σ [N/m] at T [K]."""
    coldest, hottest = MULERO_RANGE

    def outside(T: Real) -> Real:
        return branch(
            T < coldest,
            lambda T: _continued(_by_mulero, T, coldest),
            lambda T: _continued(_by_mulero, T, hottest),
            T,
        )

    return branch((T < coldest) | (T > hottest), outside, _by_mulero, T)


def _by_mulero(T: Real) -> Real:
    """Return the surface tension, σ = Σ σi (1 - T/Tc)^ni."""
    return sum(sigma * (1.0 - T / MULERO_T_CRITICAL) ** n for sigma, n in MULERO)


def _continued(function: Callable[[Real], Real], T: Real, edge: float) -> Real:
    """Return a function's value beyond its range: a power of Tc - T, with no break in slope.

    That is Watson's form, and the one that thermo uses for a surface tension.
    """
    Tc = GAO.T_reducing
    step = 1e-5  # K
    power = log(function(edge + step) / function(edge)) / log(1.0 - step / (Tc - edge))
    return function(edge) * (clip(Tc - T, low=0.0) / (Tc - edge)) ** power
