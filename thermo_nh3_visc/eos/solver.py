"""Pressure, saturation and density from a Helmholtz equation of state."""

from collections.abc import Sequence
from functools import cached_property, partial

import numpy as np

from .._numeric import Real, branch, clip, each, every, filled, where
from .base import Coexistence, EquationOfState, Phase
from .helmholtz import Isotherm, Term
from .saturation_line import SaturationLine

DELTA_CEILING = 4.5  # above the density at 1000 MPa on every isotherm
NEWTON_STEPS = 30  # then bisection alone, which always ends


def reduced_density(isotherm: Isotherm, target: Real, low: Real, high: Real) -> Real:
    """Find δ with J(δ) = target between `low` and `high`.

    This is Newton's method, which bisects whenever it would leave the bracket.
    """
    # Start from the ideal gas or the saturated liquid.
    delta = clip(target, low, where(low > 0.0, high, clip(high, high=2.0)))
    done = filled(target, False)
    for iteration in range(NEWTON_STEPS + 100):
        J, slope, _ = isotherm(delta)
        low, high = where(J < target, delta, low), where(J > target, delta, high)
        step = (target - J) / clip(slope, low=1e-30)
        settled = (abs(step) <= 1e-11 * delta) | (high - low <= 1e-11 * high)
        inside = (low < delta + step) & (delta + step < high) & (iteration < NEWTON_STEPS)
        delta = where(
            done, delta, where(inside | settled, clip(delta + step, low, high), 0.5 * (low + high))
        )
        done = done | settled
        if every(done):
            return delta
    raise ArithmeticError("the density solver did not converge")


class HelmholtzEquation(EquationOfState):
    """An equation of state P = ρRT (1 + δ ∂αr/∂δ).

    Its critical point is the one that the terms give, which is not quite the published reducing
    point.
    """

    P_ceiling = 1000e6

    def __init__(
        self,
        name: str,
        terms: Sequence[Term],
        *,
        T_reducing: float,
        rho_reducing: float,
        R: float,
        molar_mass: float,
        T_triple: float,
    ) -> None:
        self.name = name
        self.terms = terms
        self.T_reducing = T_reducing
        self.rho_reducing = rho_reducing
        self.R_specific = R / molar_mass
        self.T_min = T_triple
        self.rho_ceiling = DELTA_CEILING * rho_reducing
        self._P_unit = rho_reducing * self.R_specific  # P = J T times this

    @cached_property
    def _line(self) -> SaturationLine:
        return SaturationLine(self.name)

    @cached_property
    def T_critical(self) -> float:  # type: ignore[override]
        return self._line.T_critical

    @cached_property
    def rho_critical(self) -> float:  # type: ignore[override]
        return self._line(self.T_critical).rho_liquid

    def isotherm(self, T: Real) -> Isotherm:
        return Isotherm(self.terms, self.T_reducing / T)

    def pressure(self, T: Real, rho: Real) -> Real:
        return self.isotherm(T)(rho / self.rho_reducing)[0] * T * self._P_unit

    def density(self, T: Real, P: Real, phase: Phase = None) -> Real:
        solve = partial(super().density, phase=phase)
        if not isinstance(T, np.ndarray):
            return solve(T, P)
        # Here the last bit of an exponential moves the root by up to 1e-5, and NumPy's differs from
        # math's. Solving these states as floats keeps arrays and floats in agreement.
        flat = (abs(T - self.T_critical) < 0.005) & (abs(P - self.P_critical) < 2000.0)
        return branch(flat, partial(each, solve), solve, T, P)

    def polished(self, isotherm: Isotherm, T: Real, P: Real, rho: Real) -> Real:
        """Take a density that is good to 1e-8 to full precision, by one Newton step.

        Leave any other as it is.
        """
        delta = rho / self.rho_reducing
        J, slope, _ = isotherm(delta)
        step = (P / (T * self._P_unit) - J) / clip(slope, low=1e-3)
        return where(abs(step) < 1e-7 * delta, delta + step, delta) * self.rho_reducing

    def metastable_density(self, T: float, P: float, phase: Phase) -> float:
        """Follow a branch past saturation to P.

        If it turns back before that, return its saturated density.

        The steps are kept short, so that none can cross the unstable states to a false branch
        inside the dome.
        """
        _, liquid, vapour = self.saturation(T)
        isotherm, saturated = self.isotherm(T), liquid if phase == "liquid" else vapour
        delta = saturated / self.rho_reducing
        for _ in range(100):
            J, slope, _ = isotherm(delta)
            if slope <= 0.0:
                break
            step = (P / (T * self._P_unit) - J) / slope
            if abs(step) < 1e-12 * delta:
                return (delta + step) * self.rho_reducing
            longest = min(0.03 * (liquid - vapour) / self.rho_reducing, 0.3 * delta)
            delta += clip(step, -longest, longest)
        return saturated

    def _saturation(self, T: Real) -> Coexistence:
        return self._line(T)

    def _solve_density(self, T: Real, P: Real, low: Real, high: Real) -> Real:
        unit = self.rho_reducing
        return unit * reduced_density(
            self.isotherm(T), P / (T * self._P_unit), low / unit, high / unit
        )
