"""Carbon dioxide, methane and sulfur hexafluoride at zero density: Trengove & Wakeham (1987)."""

from typing import NamedTuple

from .._numeric import Mask, Real, clip, each, last_match
from .._range import between
from ..eos.base import Phase
from .base import ATMOSPHERE, MICRO, Correlation
from .kinetic import CHAPMAN_ENSKOG, GAS_CONSTANT, fitted_cross_section, zero_density_viscosity

TRENGOVE_1987 = "TRENGOVE_1987"

DENSE = 0.05  # of the critical density: beyond it, zero density is no longer a fair estimate


class _Gas(NamedTuple):
    M: float  # g/mol
    epsilon_over_k: float  # K
    sigma: float  # nm
    a: tuple[float, ...]
    T_range: tuple[float, float]  # K


TABLE_3 = {
    "carbon dioxide": _Gas(
        44.0098, 251.2, 0.3751, (0.45885, -0.49676, 0.023436, 0.10309, -0.033775), (200.0, 1500.0)
    ),
    "methane": _Gas(
        16.043, 163.6, 0.3709, (0.45009, -0.46460, -0.0063653, 0.10925, -0.032954), (110.0, 1050.0)
    ),
    "sulfur hexafluoride": _Gas(
        146.05, 204.5, 0.5263, (0.42386, -0.38220, -0.056997, 0.079345, -0.011127), (220.0, 900.0)
    ),
}

# Tc [K], Pc [Pa], ρc [kg/m³] and the acentric factor, rounded from CoolProp 8.1.0.
# They only tell a dense or liquid state from a dilute one, and enter no viscosity.
CRITICAL = {
    "carbon dioxide": (304.13, 7.377e6, 467.6, 0.224),
    "methane": (190.56, 4.599e6, 162.7, 0.011),
    "sulfur hexafluoride": (318.72, 3.755e6, 742.3, 0.218),
}


class Trengove1987(Correlation):
    """Eqs. (1) and (3) of the paper. The result does not depend on pressure.

    From Table 4, in µPa·s:

    >>> round(Trengove1987("carbon dioxide").viscosity(300.0, 0.0) * 1e6, 2)
    15.03
    """

    name = TRENGOVE_1987
    citation = "R. D. Trengove and W. A. Wakeham, J. Phys. Chem. Ref. Data 16, 175 (1987)"
    fluids = {
        "carbon dioxide": "124-38-9",
        "methane": "74-82-8",
        "sulfur hexafluoride": "2551-62-4",
    }
    P_max = ATMOSPHERE  # the paper takes measurements up to here as zero-density values

    def __init__(self, fluid: str | None = None) -> None:
        super().__init__(fluid)
        self._gas = TABLE_3[self.fluid]
        self.T_min, self.T_max = self._gas.T_range

    def equation(self, T: Real, P: Real, phase: Phase) -> Real:
        gas = self._gas
        omega = fitted_cross_section(T / gas.epsilon_over_k, gas.a)  # Eq. (3)
        return zero_density_viscosity(T, gas.M, gas.sigma, omega, CHAPMAN_ENSKOG) * MICRO  # Eq. (1)

    def uncertainty(self, T: Real, P: Real, phase: Phase = None) -> Real:
        """Return the abstract's figures.

        Between room temperature and either extreme, the extreme's applies.
        """
        valid = self.in_range(T, P) & self.covers(T, P)
        return last_match(
            (valid, 0.02), (valid & (T < 290.0), 0.015), (valid & between(T, 290.0, 310.0), 0.003)
        )

    def describe_range(self) -> str:
        return f"dilute {super().describe_range()}"

    def pressure(self, T: Real, rho: Real) -> Real:
        return rho * GAS_CONSTANT * T / (self._gas.M * 1e-3)

    def covers(self, T: Real, P: Real, phase: Phase = None) -> Mask:
        # here, so that ammonia alone does not wait for chemicals
        from chemicals import Ambrose_Walton

        Tc, Pc, rho_c, omega = CRITICAL[self.fluid]
        P_sat = each(lambda T: Ambrose_Walton(T, Tc, Pc, omega), clip(T, self.T_min, Tc))
        return (P <= self.pressure(T, DENSE * rho_c)) & ((P <= P_sat) | (phase == "gas"))
