"""Ammonia as a thermo Helmholtz phase.

thermo derives every property from the derivatives that are supplied here.
"""

from functools import partial
from math import log
from typing import Any

from fluids.numerics import newton
from thermo.phases.helmholtz_eos import HelmholtzEOS
from thermo.phases.phase import Phase

from .._errors import OutOfRangeError
from ..correlations import conductivity_2018, registry
from ..eos.caloric import FLATTEST, Response
from ..eos.gao import GAO, IDEAL_GAS, MOLAR_MASS
from ..eos.helmholtz import Isotherm
from ..eos.higher_derivatives import derivative

# so that rounding cannot put the triple point itself out of reach
T_MIN = GAO.T_min * (1.0 - 1e-10)
T_MAX, P_MAX = 2000.0, GAO.P_ceiling
LIMITS = f"the reference flasher covers {T_MIN:g} K (the triple point) to {T_MAX:g} K, up to {P_MAX / 1e6:g} MPa"


def _from_thermos_zero() -> Any:
    """Return the ideal gas with zero enthalpy and entropy at 298.15 K and 101325 Pa, as thermo's
    other phases have.
    """
    T, P = Phase.T_REF_IG, Phase.P_REF_IG
    tau, delta = GAO.T_reducing / T, P / (GAO.R_specific * T * GAO.rho_reducing)
    alpha, t, _ = IDEAL_GAS(T, tau)
    return IDEAL_GAS._replace(
        a1=IDEAL_GAS.a1 + t - alpha - log(delta), a2=IDEAL_GAS.a2 - (1.0 + t) / tau
    )


_ideal_gas = _from_thermos_zero()


def _residual(in_tau: int, in_delta: int) -> Any:
    return staticmethod(partial(derivative, GAO.terms, in_tau=in_tau, in_delta=in_delta))


def check_state(T: float, P: float) -> None:
    if not (T_MIN <= T <= T_MAX and 0.0 < P <= P_MAX * (1.0 + 1e-9)):
        raise OutOfRangeError(f"T={T:.8g} K, P={P:.8g} Pa is out of range; {LIMITS}")


class GaoPhase(HelmholtzEOS):
    model_name = "Gao ammonia"
    N, zs, cmps = 1, [1.0], [0]
    _MW = MOLAR_MASS * 1e3
    R = GAO.R_specific * MOLAR_MASS
    R_inv, R2 = 1.0 / R, R * R
    T_red, rho_red = GAO.T_reducing, GAO.rho_reducing / MOLAR_MASS
    rho_red_inv = 1.0 / rho_red
    Tc, Pc, rhoc, rhoc_mass = T_red, conductivity_2018.P_CRITICAL, rho_red, GAO.rho_reducing
    T_MIN_FLASH = T_MIN_FIXED = T_MIN
    T_MAX_FLASH = T_MAX_FIXED = T_MAX

    _dAr_ddelta_func = _residual(0, 1)
    _d2Ar_ddelta2_func = _residual(0, 2)
    _d3Ar_ddelta3_func = _residual(0, 3)
    _d2Ar_ddeltadtau_func = _residual(1, 1)
    _d3Ar_ddelta2dtau_func = _residual(1, 2)
    _d3Ar_ddeltadtau2_func = _residual(2, 1)
    _d4Ar_ddelta2dtau2_func = _residual(2, 2)
    _d4Ar_ddeltadtau3_func = _residual(3, 1)

    def __init__(
        self, T: float = Phase.T_DEFAULT, P: float = Phase.P_DEFAULT, zs: Any = None
    ) -> None:
        self.__dict__.update(self.to_TP_zs(T, P, zs).__dict__)

    def __repr__(self) -> str:
        return f"{type(self).__name__}(T={self.T}, P={self.P}, zs=[1.0])"

    def at(
        self, T: float, rho: float, P: float | None = None, isotherm: Isotherm | None = None
    ) -> Any:
        """Return the phase at T [K] and ρ [kg/m³]: a liquid if it is colder and denser than the
        critical point.
        """
        new: Any = object.__new__(
            GaoLiquid if T < GAO.T_critical and rho > GAO.rho_critical else GaoGas
        )
        new.tau = tau = self.T_red / T
        new.delta = delta = rho / GAO.rho_reducing
        residual, (alpha0, t0, tt0) = (
            (isotherm or GAO.isotherm(T)).residual(delta),
            _ideal_gas(T, tau),
        )
        new.T, new.P = T, rho * GAO.R_specific * T * (1.0 + residual.d) if P is None else P
        new._V, new._rho_mass = MOLAR_MASS / rho, rho
        new.A0, new.dA0_dtau, new.d2A0_dtau2 = alpha0 + log(delta), t0 / tau, tt0 / (tau * tau)
        new._A = new.A0 + residual.alpha
        new._dA_ddelta = (1.0 + residual.d) / delta
        new._d2A_ddelta2 = (max(residual.dd, FLATTEST - 1.0 - 2.0 * residual.d) - 1.0) / (
            delta * delta
        )
        new._dA_dtau, new._d2A_dtau2 = (t0 + residual.t) / tau, (tt0 + residual.tt) / (tau * tau)
        new._d2A_ddeltadtau = residual.dt / (delta * tau)
        if hasattr(self, "correlations"):
            new.constants, new.correlations = self.constants, self.correlations
        return new

    def to_TP_zs(self, T: float, P: float, zs: Any = None) -> Any:
        """Return this side's state: past saturation the metastable one, and past that the saturated
        one at P.

        A phase that is above the critical temperature and pressure has no side, and gives the
        stable state.
        """
        T, P = float(T), float(P)
        check_state(T, P)
        has_side = not hasattr(self, "T") or self.T < GAO.T_critical or self.P < GAO.P_critical
        side: Any = ("gas" if self.is_gas else "liquid") if has_side else None
        if side and T < GAO.T_critical and (P > GAO.saturation(T).P) == self.is_gas:
            return self.at(T, GAO.metastable_density(T, P, side), P)
        return self.stable(T, P, side)

    def stable(self, T: float, P: float, side: Any = None) -> Any:
        isotherm = GAO.isotherm(T)
        return self.at(
            T, GAO.polished(isotherm, T, P, registry.DEFAULT.density(T, P, side)), P, isotherm
        )

    def to(
        self, zs: Any = None, T: float | None = None, P: float | None = None, V: float | None = None
    ) -> Any:
        if T is not None and P is not None:
            return self.to_TP_zs(T, P)
        if T is not None and V is not None:
            return self.at(float(T), MOLAR_MASS / V)
        if P is None or V is None:
            raise ValueError("two of T, P and V are needed")

        def error_and_slope(T: float) -> tuple[float, float]:
            phase = self.at(T, MOLAR_MASS / V)
            return phase.P - P, phase.dP_dT()

        T = newton(
            error_and_slope,
            T_MAX / 2,
            fprime=True,
            low=T_MIN,
            high=T_MAX,
            bisection=True,
            xtol=1e-13,
        )
        return self.at(T, MOLAR_MASS / V, P)

    def mu(self) -> float | None:
        """Return the viscosity [Pa·s], by the method that is chosen on the correlations."""
        if "_mu" not in self.__dict__:
            objs = (
                self.correlations.ViscosityGases
                if self.is_gas
                else self.correlations.ViscosityLiquids
            )
            self._mu = objs[0].TP_or_T_dependent_property(self.T, self.P)
        return self._mu

    def k(self) -> float:
        """Return the thermal conductivity [W/(m K)].

        It was fitted with the 2018 viscosity, and always uses that.
        """
        if "_k" not in self.__dict__:
            T, rho = self.T, self._rho_mass
            response = Response(
                self.Cv() / MOLAR_MASS, self.Cp() / MOLAR_MASS, self.dP_drho() / MOLAR_MASS
            )
            mu = registry.DEFAULT.viscosity(T, self.P, "gas" if self.is_gas else "liquid")
            self._k = conductivity_2018.thermal_conductivity(T, rho, response, mu)
        return self._k

    @property
    def Hfs(self) -> list[float]:
        return self.constants.Hfgs

    @property
    def Gfs(self) -> list[float]:
        return self.constants.Gfgs

    @property
    def Sfs(self) -> list[float]:
        return self.constants.Sfgs

    # thermo's Helmholtz phases give A over RT, and take S_dep at equal density. These follow its
    # other phases.
    A = Phase.A

    def S_dep(self) -> float:
        return self.S() - self.S_ideal_gas()

    def H_ideal_gas(self) -> float:
        return self.R * self.T * (1.0 + self.tau * self.dA0_dtau)

    def S_ideal_gas(self) -> float:
        Z = self.P * self._V / (self.R * self.T)
        return self.R * (self.tau * self.dA0_dtau - self.A0 - log(Z))

    def Cp_ideal_gas(self) -> float:
        return self.R * (1.0 - self.tau**2 * self.d2A0_dtau2)

    def _set_mechanical_critical_point(self) -> tuple[float, float, float]:
        point = GAO.T_critical, GAO.P_critical, MOLAR_MASS / GAO.rho_critical
        self._mechanical_critical_T, self._mechanical_critical_P, self._mechanical_critical_V = (
            point
        )
        return point


class GaoGas(GaoPhase):
    """Vapour, and any state above the critical temperature."""

    is_gas, is_liquid, force_phase = True, False, "g"


class GaoLiquid(GaoPhase):
    is_gas, is_liquid, force_phase = False, True, "l"
