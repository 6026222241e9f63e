"""Ammonia vapour, 25 to 135 °C: the measured isotherms of Iwasaki & Takahashi (1968)."""

from typing import NamedTuple

from .._numeric import Mask, Real, Spline, clip, last_match, polynomial
from .._range import between
from ..eos.base import Phase
from ..eos.gao import GAO
from .base import ATMOSPHERE, MICROPOISE, ZERO_CELSIUS
from .monogenidou_2018 import Monogenidou2018
from .vapour import VapourCorrelation

IWASAKI_1968 = "IWASAKI_1968"


class _Isotherm(NamedTuple):
    T: float  # K
    coefficients: tuple[float, ...]  # η0, b, c and d of Eq. (5): η in µP, ρ in g/L
    rho_max: float  # the highest density of Table 3, g/L


TABLE_4 = (
    _Isotherm(25.0 + ZERO_CELSIUS, (101.05, -0.496, 9.0e-3), 7.83),
    _Isotherm(50.0 + ZERO_CELSIUS, (110.56, -0.383, 9.0e-3), 15.687),
    _Isotherm(75.0 + ZERO_CELSIUS, (120.08, -0.273, 9.07e-3, -104e-6), 28.043),
    _Isotherm(100.0 + ZERO_CELSIUS, (129.98, -0.133, 3.50e-3), 52.657),
    _Isotherm(125.0 + ZERO_CELSIUS, (139.45, -0.0720, 3.67e-3, -7.03e-6), 94.186),
    _Isotherm(135.0 + ZERO_CELSIUS, (143.21, 0.01), 6.995),
)
DENSITY_SLACK = 1.002  # Gao's density at a measured pressure is up to 0.16 % above the paper's

K = 0.1625  # the apparatus constant, in cgs units: not printed, but recovered from Table 2


def disk_viscosity(decrement: Real, period: Real, vacuum_damping: float) -> Real:
    """Return η [Pa·s] by Eq. (4).

    It takes the disk's decrement Δ, its period T [s], and Δ0/T0 [1/s] in vacuum.
    """
    poise = K * (decrement / period - vacuum_damping)
    return 0.1 * poise


class Iwasaki1968(VapourCorrelation):
    """Eq. (5) on each isotherm, η = η0 + b ρ + c ρ² + d ρ³, and a cubic spline in T between them.

    Table 3 gives 139.5 µP at 125 °C and 1 atm:

    >>> round(Iwasaki1968().viscosity(398.15, 101325.0) * 1e7, 1)
    139.4
    """

    name = IWASAKI_1968
    citation = "H. Iwasaki and M. Takahashi, Rev. Phys. Chem. Jpn. 38, 18 (1968)"
    reference = Monogenidou2018()
    eos = GAO
    T_min, T_max = TABLE_4[0].T, TABLE_4[-1].T
    P_max = 93.0 * ATMOSPHERE  # just above the highest density measured

    def __init__(self, fluid: str | None = None) -> None:
        super().__init__(fluid)
        self._spline = Spline([isotherm.T for isotherm in TABLE_4])

    def vapour_viscosity(self, T: Real, rho: Real) -> Real:
        return self._spline(T, [self._along(isotherm, rho) for isotherm in TABLE_4])

    def _along(self, isotherm: _Isotherm, rho: Real) -> Real:
        """Return the viscosity along one isotherm.

        Past its last measurement a polynomial is worthless, so the isotherm goes on parallel to
        the reference.
        """
        measured = clip(rho, high=isotherm.rho_max)
        beyond = self.reference.excess(isotherm.T, rho) - self.reference.excess(
            isotherm.T, measured
        )
        return polynomial(isotherm.coefficients, measured) * MICROPOISE + beyond

    def in_range(self, T: Real, P: Real) -> Mask:
        """Tell whether a state was measured: between two isotherms, at densities that both have."""
        rho_max = last_match(
            *(
                (between(T, cold.T, warm.T), min(cold.rho_max, warm.rho_max))
                for cold, warm in zip(TABLE_4, TABLE_4[1:], strict=False)
            ),
            *((between(T, isotherm.T, isotherm.T), isotherm.rho_max) for isotherm in TABLE_4),
        )
        return super().in_range(T, P) & (self.eos.density(T, P, "gas") <= rho_max * DENSITY_SLACK)

    def describe_range(self) -> str:
        return f"{super().describe_range()}, at the densities measured"

    def uncertainty(self, T: Real, P: Real, phase: Phase = None) -> Real:
        return last_match((self.in_range(T, P) & self.covers(T, P, phase), 0.003))
