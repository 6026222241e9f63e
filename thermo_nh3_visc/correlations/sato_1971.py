"""Ammonia vapour and steam as mixtures of monomers and dimers.

Sato, Minamiyama, Yata & Oka (received 1971).

Equation and table numbers are the paper's, and so are the units inside this module: µP, Å and
cm³/mol. Volumes come from today's reference equations of state, which agree with its Appendix
within 0.15 %.
"""

from collections.abc import Mapping
from typing import NamedTuple

from .._numeric import Real, clip, filled
from ..stored.stockmayer import collision_integrals
from .base import AMMONIA, ATMOSPHERE, MICROPOISE, WATER, ZERO_CELSIUS
from .kinetic import binary_mixture_viscosity, zero_density_viscosity
from .monogenidou_2018 import Monogenidou2018
from .vapour import VapourCorrelation
from .water import Iapws2008

SATO_1971 = "SATO_1971"

THIN = 1e-3
"""kg/m³: thin enough to stand for zero density, and dense enough for y to rise above rounding."""


class _Pair(NamedTuple):
    epsilon_over_k: float  # K
    sigma: float  # Å; Table 1 heads these columns δ
    delta_max: float


class _Vapour(NamedTuple):
    M: float  # g/mol, of the monomer
    pairs: tuple[_Pair, _Pair, _Pair]  # Table 1: monomer-monomer, monomer-dimer, dimer-dimer
    excluded_volume: float
    virial: Mapping[int, float]  # B = Σ coefficient (T/100)^power
    t_range: tuple[float, float]  # °C, and the highest pressure in atm, of Tables 2 and 3
    p_max: float


_STEAM = 461.51 * 18.016  # the factor in front of Eq. (32)
VAPOURS = {
    "ammonia": _Vapour(
        M=17.031,
        pairs=(_Pair(358.0, 3.15, 0.7), _Pair(473.0, 3.65, 0.85), _Pair(624.0, 4.16, 1.09)),
        excluded_volume=62.8,
        virial={0: 20.8, -2: -2.05e7 / 100**2},  # Eq. (33)
        t_range=(20.0, 71.1),
        p_max=11.90,
    ),
    "water": _Vapour(
        M=18.016,
        pairs=(_Pair(506.0, 2.71, 1.2), _Pair(668.0, 3.15, 1.44), _Pair(882.0, 3.59, 1.83)),
        excluded_volume=38.5,
        # Eq. (32)
        virial={
            -5: -157.757 * _STEAM,
            -4: 79.566 * _STEAM,
            -3: -15.2099 * _STEAM,
            -2: 0.611042 * _STEAM,
        },
        t_range=(175.0, 400.0),
        p_max=70.0,
    ),
}


class Sato1971(VapourCorrelation):
    """Eq. (20), η = η_mix + η_c.

    The collisional transfer η_c is Eq. (26), as in the paper's tables, or with `enskog=True` its
    Eq. (35). For ammonia the first lowers the value, and the second raises it.

    Table 3 gives 99.57 µP at 20 °C and 1.10 atm, from the collision integrals of 1961:

    >>> round(Sato1971("ammonia").viscosity(293.15, 1.10 * 101325) * 1e7, 1)
    99.8
    """

    name = SATO_1971
    citation = (
        "T. Sato, T. Minamiyama, J. Yata and T. Oka, "
        "Pressure Dependence of Viscosity of Polar Gases (received 1971)"
    )
    fluids = {"ammonia": AMMONIA, "water": WATER}

    def __init__(self, fluid: str | None = None, *, enskog: bool = False) -> None:
        super().__init__(fluid)
        self.enskog = enskog
        self._vapour = VAPOURS[self.fluid]
        self.reference = Monogenidou2018() if self.CAS == AMMONIA else Iapws2008()
        self.eos = self.reference.eos
        self.T_min, self.T_max = (t + ZERO_CELSIUS for t in self._vapour.t_range)
        self.P_max = self._vapour.p_max * ATMOSPHERE

    def vapour_viscosity(self, T: Real, rho: Real) -> Real:
        terms = self.terms(T, rho)
        return terms["mixture"] + terms["collisional_transfer"]

    def terms(self, T: Real, rho: Real) -> dict[str, Real]:
        vapour = self._vapour
        per_volume = rho * 1e-3 / vapour.M  # 1/Ṽ
        B = sum(c * (T / 100.0) ** power for power, c in vapour.virial.items())
        T_dB_dT = sum(power * c * (T / 100.0) ** power for power, c in vapour.virial.items())

        k = (vapour.excluded_volume - B) * per_volume  # K/Ṽ, Eq. (25)
        x2 = 2.0 * k / (1.0 + 2.0 * k + (1.0 + 4.0 * k) ** 0.5)  # the root below 1 of Eq. (24)

        M1, M2 = vapour.M, 2.0 * vapour.M
        (eta1, _), (eta12, A_star), (eta2, _) = (
            _pair_viscosity(T, M, pair)
            for M, pair in zip((M1, 2.0 * M1 * M2 / (M1 + M2), M2), vapour.pairs, strict=True)
        )
        eta_mix = binary_mixture_viscosity(1.0 - x2, eta1, eta2, eta12, M1, M2, A_star)  # Eq. (3)
        # Eq. (26)
        transfer = (
            self._enskog_transfer(T, rho) if self.enskog else 7 / 40 * (B + T_dB_dT) * per_volume
        )
        return {
            "dimer_fraction": x2,
            "mixture": eta_mix * MICROPOISE,
            "collisional_transfer": transfer * eta1 * MICROPOISE,
        }

    def _enskog_transfer(self, T: Real, rho: Real) -> Real:
        """Return η_c/η0 by Eq. (35).

        b0 is the limit of yṼ, Eq. (19), from the same equation of state as y: otherwise η_c would
        not vanish with ρ. Collisions then lower steam's viscosity up to about 300 °C, as in the
        paper, but raise ammonia's, which they lower in the paper.
        """

        def y(rho: Real) -> Real:  # Eq. (18)
            dP_dT = (self.eos.pressure(T + 0.05, rho) - self.eos.pressure(T - 0.05, rho)) / 0.1
            return dP_dT / (rho * self.eos.R_specific) - 1.0

        resolved = clip(rho, low=THIN)
        y_state = y(resolved)
        b0_over_V = y(filled(rho, THIN)) * resolved / THIN
        return (b0_over_V * (1.0 / y_state + 0.8 + 0.761 * y_state) - 1.0) * rho / resolved


def _pair_viscosity(T: Real, M: float, pair: _Pair) -> tuple[Real, Real]:
    """Return η by Eq. (1) or (2), and A*."""
    omega22, A_star = collision_integrals(T / pair.epsilon_over_k, pair.delta_max)
    return zero_density_viscosity(T, M, pair.sigma, omega22, 26.693), A_star
