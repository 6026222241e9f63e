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
from .._range import Range
from ..correlations import conductivity_2018, registry
from ..eos.base import Phase as Side
from ..eos.caloric import FLATTEST, Response
from ..eos.gao import GAO, IDEAL_GAS, MOLAR_MASS
from ..eos.helmholtz import IdealGas, Isotherm
from ..eos.higher_derivatives import derivative

T_MIN = GAO.T_min * (1.0 - 1e-10)  # so that rounding cannot put the triple point out of reach
T_MAX = 2000.0
P_MAX = GAO.P_ceiling
RANGE = Range(
    "the reference flasher", T_MIN, T_MAX, P_MAX, f"{T_MIN:g} K (the triple point) to {T_MAX:g} K"
)
COVERED = f"{RANGE.subject} covers {RANGE.limits_in_words()}"


def _from_thermos_zero() -> IdealGas:
    """Return the ideal gas with zero enthalpy and entropy at 298.15 K and 1 atm, as in thermo."""
    T = Phase.T_REF_IG
    tau = GAO.T_reducing / T
    delta = Phase.P_REF_IG / (GAO.R_specific * T * GAO.rho_reducing)
    alpha, t, _ = IDEAL_GAS(T, tau)
    return IDEAL_GAS._replace(
        a1=IDEAL_GAS.a1 + t - alpha - log(delta), a2=IDEAL_GAS.a2 - (1.0 + t) / tau
    )


_ideal_gas = _from_thermos_zero()


def _residual(in_tau: int, in_delta: int) -> Any:
    return staticmethod(partial(derivative, GAO.terms, in_tau=in_tau, in_delta=in_delta))


def check_state(T: float, P: float) -> None:
    if not (P > 0.0 and RANGE.holds(T, P)):
        raise OutOfRangeError(f"T={T:.8g} K, P={P:.8g} Pa is out of range; {COVERED}")


class GaoPhase(HelmholtzEOS):
    """seam/needs.py lists the names that thermo reads from this class and its objects."""

    model_name = "Gao ammonia"
    N = 1
    zs = [1.0]
    cmps = [0]
    _MW = MOLAR_MASS * 1e3
    R = GAO.R_specific * MOLAR_MASS
    R_inv = 1.0 / R
    R2 = R * R
    Tc = T_red = GAO.T_reducing
    rhoc = rho_red = GAO.rho_reducing / MOLAR_MASS
    rho_red_inv = 1.0 / rho_red
    rhoc_mass = GAO.rho_reducing
    Pc = conductivity_2018.P_CRITICAL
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
        self, T: float = Phase.T_DEFAULT, P: float = Phase.P_DEFAULT, zs: object = None
    ) -> None:
        self.__dict__.update(self.to_TP_zs(T, P, zs).__dict__)

    def __repr__(self) -> str:
        return f"{type(self).__name__}(T={self.T}, P={self.P}, zs=[1.0])"

    def at(
        self, T: float, rho: float, P: float | None = None, isotherm: Isotherm | None = None
    ) -> "GaoPhase":
        """Return the phase at T [K] and ρ [kg/m³], with this one's constants and correlations.

        It is a liquid if it is colder and denser than the critical point. A given P stands in place
        of the equation's, and a given isotherm saves working it out again.
        """
        is_liquid = T < GAO.T_critical and rho > GAO.rho_critical
        new = object.__new__(GaoLiquid if is_liquid else GaoGas)
        new.tau = tau = self.T_red / T
        new.delta = delta = rho / GAO.rho_reducing
        residual = (isotherm or GAO.isotherm(T)).residual(delta)
        alpha0, t0, tt0 = _ideal_gas(T, tau)

        new.T = T
        new.P = rho * GAO.R_specific * T * (1.0 + residual.d) if P is None else P
        new._V = MOLAR_MASS / rho
        new._rho_mass = rho

        # Our equation gives each derivative times its variables, and thermo wants it bare.
        new.A0 = alpha0 + log(delta)
        new.dA0_dtau = t0 / tau
        new.d2A0_dtau2 = tt0 / (tau * tau)
        new._A = new.A0 + residual.alpha
        new._dA_ddelta = (1.0 + residual.d) / delta
        dd = max(residual.dd, FLATTEST - 1.0 - 2.0 * residual.d)  # so that ∂P/∂ρ stays above 0
        new._d2A_ddelta2 = (dd - 1.0) / (delta * delta)
        new._dA_dtau = (t0 + residual.t) / tau
        new._d2A_dtau2 = (tt0 + residual.tt) / (tau * tau)
        new._d2A_ddeltadtau = residual.dt / (delta * tau)

        if hasattr(self, "correlations"):
            new.constants = self.constants
            new.correlations = self.correlations
        return new

    def pressure_by_the_equation(self) -> float:
        """Return the pressure at this T and density. While a solver works, `P` is its target."""
        return self.delta * self._dA_ddelta * self.R * self.T / self._V

    def _side(self) -> Side:
        return "gas" if self.is_gas else "liquid"

    def to_TP_zs(self, T: float, P: float, zs: object = None) -> "GaoPhase":
        """Return the state at T and P, still as a gas if this is a gas, or as a liquid.

        Past saturation that is the metastable state, and where none exists the saturated one. A
        supercritical phase is neither gas nor liquid, and gives the stable state.
        """
        T = float(T)
        P = float(P)
        check_state(T, P)
        if hasattr(self, "T") and self.T >= GAO.T_critical and self.P >= GAO.P_critical:
            return self.stable(T, P)
        if T < GAO.T_critical:
            would_be_liquid = P > GAO.saturation(T).P
            if would_be_liquid == self.is_gas:
                return self.at(T, GAO.metastable_density(T, P, self._side()), P)
        return self.stable(T, P, self._side())

    def stable(self, T: float, P: float, side: Side = None) -> "GaoPhase":
        isotherm = GAO.isotherm(T)
        return self.at(
            T, GAO.polished(isotherm, T, P, registry.REFERENCE.density(T, P, side)), P, isotherm
        )

    def to(
        self,
        zs: object = None,
        T: float | None = None,
        P: float | None = None,
        V: float | None = None,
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
            response = Response(
                self.Cv() / MOLAR_MASS, self.Cp() / MOLAR_MASS, self.dP_drho() / MOLAR_MASS
            )
            mu = registry.REFERENCE.viscosity(self.T, self.P, self._side())
            self._k = conductivity_2018.thermal_conductivity(self.T, self._rho_mass, response, mu)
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
        self._mechanical_critical_T = T = GAO.T_critical
        self._mechanical_critical_P = P = GAO.P_critical
        self._mechanical_critical_V = V = MOLAR_MASS / GAO.rho_critical
        return T, P, V


class GaoGas(GaoPhase):
    """Vapour, and any state above the critical temperature."""

    is_gas = True
    is_liquid = False
    force_phase = "g"


class GaoLiquid(GaoPhase):
    is_gas = False
    is_liquid = True
    force_phase = "l"
