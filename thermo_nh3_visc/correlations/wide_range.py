"""Correlations in temperature and density that span gas and liquid, and their extrapolation."""

import math
from abc import abstractmethod
from functools import cache, partial

import numpy as np

from .._numeric import Real, branch, clip, filled, where
from ..eos.base import EquationOfState, Phase, across_dome
from ..stored.surface import Surface, completed
from .base import Correlation, continued


@cache
def _surface(name: str | None) -> Surface | None:
    return Surface(name) if name else None


class WideRangeCorrelation(Correlation):
    """η = dilute_gas(T) + excess(T, ρ), on an equation of state.

    The published equations misbehave far from their data, so beyond it:

    - above T_max the excess keeps the density dependence that it has at T_max;
    - above T_max_dilute, and below the triple point, the gas follows a power of T;
    - below the triple point the liquid follows the Arrhenius form.

    Above P_max they are used as they stand, up to the equation of state's ceiling.
    """

    phases = ("gas", "liquid")
    eos: EquationOfState
    T_max_dilute: float
    surface_name: str | None = None
    """Its file in stored/surfaces/, if it has a fast path."""

    @abstractmethod
    def dilute_gas(self, T: Real) -> Real:
        """Return the zero-density viscosity in Pa·s."""

    @abstractmethod
    def excess(self, T: Real, rho: Real) -> Real:
        """Return what density adds to it."""

    def equation(self, T: Real, P: Real, phase: Phase) -> Real:
        return self._single_phase(T, self.eos.density(T, P, phase))

    def viscosity(self, T: Real, P: Real, phase: Phase = None) -> Real:
        """Return `exact_viscosity` within 1e-8, from stored polynomials wherever they reach."""
        surface = _surface(self.surface_name)
        if surface is None:
            return self.exact_viscosity(T, P, phase)
        is_array, T_min = type(T) is not float and isinstance(T, np.ndarray), self.eos.T_min
        if phase == "liquid" and (T.min(initial=T_min) if is_array else T) < T_min:
            return self.viscosity(clip(T, low=T_min), P, phase) * self._colder_liquid(T)
        if is_array:
            return completed(
                surface.many(T, P, phase), partial(self.exact_viscosity, phase=phase), T, P
            )
        mu = surface.one(T, P, phase)
        return mu if mu == mu else self.exact_viscosity(T, P, phase)

    def exact_viscosity(self, T: Real, P: Real, phase: Phase = None) -> Real:
        def cold(T: Real, P: Real) -> Real:
            return branch(
                self.eos.is_liquid(T, P, phase),
                lambda T, P: (
                    self.equation(filled(T, self.eos.T_min), P, "liquid") * self._colder_liquid(T)
                ),
                lambda T, P: self.equation(T, P, "gas"),
                T,
                P,
            )

        return branch(T < self.eos.T_min, cold, lambda T, P: self.equation(T, P, phase), T, P)

    def temperature_only(self, T: Real, phase: Phase) -> Real:
        surface = _surface(self.surface_name)
        mu = surface.line(T, phase) if surface and type(T) is float else math.nan
        return mu if mu == mu else self.exact_temperature_only(T, phase)

    def exact_temperature_only(self, T: Real, phase: Phase) -> Real:
        """Return the zero-density gas or the saturated liquid.

        Above the critical temperature, the liquid follows the critical isochore.
        """
        if phase != "liquid":
            return self._single_phase(T, filled(T, 0.0))
        return self._saturated_liquid(clip(T, low=self.eos.T_min)) * self._colder_liquid(T)

    def viscosity_at_density(self, T: Real, rho: Real) -> Real:
        """Return η at a density. Inside the two-phase dome, ln η runs straight between the phases.

        The equations themselves can turn negative there.
        """

        def outside(T: Real, rho: Real) -> Real:
            def cold_liquid(T: Real, rho: Real) -> Real:
                T_min = filled(T, self.eos.T_min)
                compression = rho / self.eos.saturation(T).rho_liquid
                rho_at_T_min = compression * self.eos.saturation(T_min).rho_liquid
                return self._single_phase(T_min, rho_at_T_min) * self._colder_liquid(T)

            return branch(
                (T < self.eos.T_min) & (rho > self.eos.rho_critical),
                cold_liquid,
                self._single_phase,
                T,
                rho,
            )

        return across_dome(outside, T, clip(rho, high=self.eos.rho_ceiling), *self.eos.dome(T))

    def _single_phase(self, T: Real, rho: Real) -> Real:
        T_min, T_max = self.eos.T_min, self.T_max_dilute
        beyond = continued(self._zero_density, T, T_min, T_max, "gas")
        excess = self.excess(clip(T, T_min, self.T_max), rho)
        return self.dilute_gas(clip(T, T_min, T_max)) * beyond + excess * where(
            T < T_min, beyond, 1.0
        )

    def _zero_density(self, T: Real, _: Phase) -> Real:
        return self.dilute_gas(T)

    def _saturated_liquid(self, T: Real, _: Phase = None) -> Real:
        return self._single_phase(T, self.eos.saturation(T).rho_liquid)

    def _colder_liquid(self, T: Real) -> Real:
        return continued(self._saturated_liquid, T, self.eos.T_min, math.inf, "liquid")


class ThreeTermCorrelation(WideRangeCorrelation):
    """A correlation whose excess is a term linear in density plus an empirical residual."""

    @abstractmethod
    def initial_density(self, T: Real, rho: Real) -> Real: ...

    @abstractmethod
    def residual(self, T: Real, rho: Real) -> Real: ...

    def excess(self, T: Real, rho: Real) -> Real:
        return self.initial_density(T, rho) + self.residual(T, rho)

    def terms(self, T: Real, rho: Real) -> dict[str, Real]:
        return {
            "dilute_gas": self.dilute_gas(T),
            "initial_density": self.initial_density(T, rho),
            "residual": self.residual(T, rho),
        }
