"""What every equation of state shares: the choice of branch, and states colder than it covers."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from .._numeric import Mask, Real, branch, clip, every, exp, filled, log, negate, where

Phase: TypeAlias = Literal["gas", "liquid"] | None
"""A named branch, or None for the stable one."""

ROUNDING = 1e-3
"""How far past saturation a printed pressure or density still counts as saturated, relative."""
VAPOUR_ROUNDING = 1e-3
"""The same in kg/m³, for thin vapour that tables print to few digits."""
ON_THE_LINE = 1e-9
"""This close to the vapour pressure, relative, a state is saturated.

Unless its phase is named, it is the liquid.
"""
PRINTED_PRESSURE = 1e-6
"""How far above the equation's critical pressure its printed value may lie, relative."""
SLOTS = 8192


def across_dome(
    function: Callable[[Real, Real], Real], T: Real, rho: Real, vapour: Real, liquid: Real
) -> Real:
    """Return a property at T and ρ.

    Between the two densities, its logarithm runs straight from one to the other.
    """

    def inside(T: Real, rho: Real, vapour: Real, liquid: Real) -> Real:
        share = (rho - vapour) / (liquid - vapour)
        return function(T, vapour) ** (1.0 - share) * function(T, liquid) ** share

    return branch(
        (vapour < rho) & (rho < liquid),
        inside,
        lambda T, rho, *_: function(T, rho),
        T,
        rho,
        vapour,
        liquid,
    )


def boiling_point(
    vapour_pressure: Callable[[Real], Real],
    P: Real,
    cold: tuple[Real, Real],
    critical: tuple[Real, Real],
) -> Real:
    """Return the T at which `vapour_pressure` gives P, from two points (T, P) on that line.

    It goes no higher than the critical one. ln P is nearly straight in 1/T, so the secant method
    needs only a few steps.
    """
    T_cold, P_cold = cold
    T_critical, P_critical = critical
    target, hottest = log(clip(P, 1e-200, P_critical)), 1.0 / T_critical
    slope = log(P_cold / P_critical) / (1.0 / T_cold - hottest)
    x, error = filled(P, hottest), log(P_critical) - target
    for _ in range(50):
        moving = abs(error) > 1e-13
        if every(negate(moving)):
            return 1.0 / x
        x_before, error_before = x, error
        x = clip(x - where(moving, error / slope, 0.0), low=hottest)
        error = log(vapour_pressure(1.0 / x)) - target
        measured = abs(x - x_before) > 1e-11 * x
        slope = where(measured, (error - error_before) / where(measured, x - x_before, 1.0), slope)
    raise ArithmeticError("the saturation temperature did not converge")


class Coexistence(NamedTuple):
    P: Real
    rho_liquid: Real
    rho_vapour: Real


class EquationOfState(ABC):
    """A pure fluid. Every method gives a finite answer at any positive temperature."""

    R_specific: float  # J/(kg K)
    T_min: float  # the coldest state solved
    P_ceiling: float  # higher pressures count as this one
    rho_ceiling: float  # and higher densities as this one
    T_critical: float
    rho_critical: float

    @abstractmethod
    def pressure(self, T: Real, rho: Real) -> Real:
        """Return the equation's own pressure, which has no meaning inside the two-phase dome."""

    @abstractmethod
    def _saturation(self, T: Real) -> Coexistence:
        """Return the coexisting states, for T_min <= T <= T_critical."""

    @abstractmethod
    def _solve_density(self, T: Real, P: Real, low: Real, high: Real) -> Real:
        """Return the density at P, which lies between `low` and `high`."""

    def saturation(self, T: Real) -> Coexistence:
        """Return the coexisting states; the critical point for any T above it."""
        return Coexistence(
            *branch(
                T < self.T_min,
                self._cold_saturation,
                self._saturation,
                clip(T, high=self.T_critical),
            )
        )

    @cached_property
    def P_critical(self) -> float:
        return self.saturation(self.T_critical).P

    @cached_property
    def P_triple(self) -> float:
        return self.saturation(self.T_min).P

    def saturation_temperature(self, P: Real) -> Real:
        """Return the boiling point at P, or above the critical pressure the critical one."""
        triple = self.T_min, self.P_triple
        critical = self.T_critical, self.P_critical
        return boiling_point(lambda T: self.saturation(T).P, P, triple, critical)

    def density(self, T: Real, P: Real, phase: Phase = None) -> Real:
        """Return the density. Past saturation a named phase holds its saturated density."""
        return branch(
            T < self.T_critical,
            lambda T, P: self._subcritical_density(T, P, phase),
            lambda T, P: self._solve_density(T, P, filled(T, 0.0), filled(T, self.rho_ceiling)),
            T,
            clip(P, high=self.P_ceiling),
        )

    def is_liquid(self, T: Real, P: Real, phase: Phase = None) -> Mask:
        """Tell whether a state is on the liquid branch, which ends at the critical temperature."""
        on_branch = (
            self.saturation(T).P * (1.0 - ON_THE_LINE) < P if phase is None else phase == "liquid"
        )
        return (T < self.T_critical) & on_branch

    def is_saturated(self, T: Real, P: Real) -> Mask:
        """Tell whether the state lies on the saturation line.

        A table rules out all but the nearest states first.
        """
        place = clip((T - self.T_min) / (self.T_critical - self.T_min), 0.0, 1.0) * SLOTS
        low, high = self._vapour_pressures
        if not isinstance(T, np.ndarray):
            return low.item(int(place)) <= P <= high.item(int(place)) and self._is_on_the_line(T, P)
        near = (low.take(slot := place.astype(np.intp)) <= P) & (P <= high.take(slot))
        if near.any():
            near[near] = self._is_on_the_line(T[near], P[near])
        return near

    def _is_on_the_line(self, T: Real, P: Real) -> Mask:
        return (T < self.T_critical) & (abs(P / self.saturation(T).P - 1.0) < ON_THE_LINE)

    @cached_property
    def _vapour_pressures(self) -> tuple[Real, Real]:
        """Return the least and the greatest in each slot of temperature."""
        P = self.saturation(
            self.T_min + (self.T_critical - self.T_min) / SLOTS * np.arange(SLOTS + 2.0)
        ).P
        return P[:-1] * (1.0 - 2.0 * ON_THE_LINE), P[1:] * (1.0 + 2.0 * ON_THE_LINE)

    def is_past_saturation(self, T: Real, P: Real, phase: Phase) -> Mask:
        """Tell whether the named phase is not the stable one, by more than rounding."""
        P_sat = self.saturation(T).P
        past = P < P_sat * (1.0 - ROUNDING) if phase == "liquid" else P > P_sat * (1.0 + ROUNDING)
        return (T < self.T_critical) & past

    def dome(self, T: Real) -> tuple[Real, Real]:
        """Return the densities between which a state has two phases, by more than rounding."""
        _, liquid, vapour = self.saturation(T)
        return vapour * (1.0 + ROUNDING) + VAPOUR_ROUNDING, liquid * (1.0 - ROUNDING)

    def equilibrium_pressure(self, T: Real, rho: Real) -> Real:
        """Return the pressure that a gauge would read: the vapour pressure inside the dome."""
        P_sat, liquid, vapour = self.saturation(T)
        T_solved = clip(T, low=self.T_min)
        P = self.pressure(T_solved, clip(rho, high=self.rho_ceiling))
        P = where(rho <= vapour, P * T / T_solved, P)
        return where((vapour < rho) & (rho < liquid), P_sat, P)

    def _subcritical_density(self, T: Real, P: Real, phase: Phase) -> Real:
        P_sat, rho_liquid, rho_vapour = self.saturation(T)
        liquid = P > P_sat * (1.0 - ON_THE_LINE) if phase is None else filled(T, phase == "liquid")
        saturated = where(liquid, rho_liquid, rho_vapour)
        held = (liquid & (P <= P_sat)) | (negate(liquid) & (P >= P_sat))

        def solve(T: Real, P: Real, liquid: Mask, saturated: Real, P_sat: Real) -> Real:
            # The saturated density bounds the search, which keeps it off the false roots inside the
            # dome.
            return self._solve_density(
                T, P, where(liquid, saturated, 0.0), where(liquid, self.rho_ceiling, saturated)
            )

        def cold(T: Real, P: Real, liquid: Mask, saturated: Real, P_sat: Real) -> Real:
            coldest = self._coldest[0]
            compression = self.density(filled(T, self.T_min), P, "liquid") / coldest.rho_liquid
            return saturated * where(liquid, compression, P / where(liquid, 1.0, P_sat))

        return branch(
            held,
            lambda T, P, liquid, saturated, P_sat: saturated,
            lambda *state: branch(state[0] < self.T_min, cold, solve, *state),
            *(T, P, liquid, saturated, P_sat),
        )

    @cached_property
    def _coldest(self) -> tuple[Coexistence, Coexistence]:
        return self._saturation(self.T_min), self._saturation(self.T_min + 1.0)

    def _cold_saturation(self, T: Real) -> Coexistence:
        """Continue to the supercooled liquid.

        ln P is straight in 1/T, the liquid's density is straight in T, and the vapour keeps its Z.
        """
        T0, (edge, warmer) = self.T_min, self._coldest
        slope = log(warmer.P / edge.P) / (1.0 / (T0 + 1.0) - 1.0 / T0)
        P_ratio = exp(slope * (1.0 / T - 1.0 / T0))
        rho_liquid = edge.rho_liquid + (warmer.rho_liquid - edge.rho_liquid) * (T - T0)
        return Coexistence(edge.P * P_ratio, rho_liquid, edge.rho_vapour * P_ratio * T0 / T)
