"""Solving for the equilibrium state of pure ammonia.

`fluid` is any GaoPhase, from which the others are made.
"""

from collections.abc import Callable, Iterable
from itertools import pairwise
from math import exp, log
from operator import methodcaller
from typing import Any, NamedTuple

from fluids.numerics import brenth, linspace

from .._errors import OutOfRangeError
from ..correlations.registry import DEFAULT
from ..eos.gao import GAO, MOLAR_MASS
from .phases import LIMITS, P_MAX, T_MAX, T_MIN, GaoPhase, check_state

P_MIN = 1e-6  # Pa: how far down an isotherm is searched
ROUNDING = 1e-9  # J/mol

Target = float | Callable[[Any], float]


class Split(NamedTuple):
    """The phases, gas first, and their mole fractions."""

    phases: list[Any]
    betas: list[float]

    def mean(self, function: Callable[[Any], float]) -> float:
        return sum(
            beta * function(phase) for phase, beta in zip(self.phases, self.betas, strict=True)
        )

    def error(self, name: str, target: Target) -> float:
        value = self.phases[0].P if name == "P" else self.mean(methodcaller(name))
        return value - (self.mean(target) if callable(target) else target)


def saturated(fluid: GaoPhase, T: float, P: float | None = None) -> tuple[Any, Any]:
    """Return the coexisting gas and liquid."""
    P_sat, rho_liquid, rho_vapour = GAO.saturation(T)
    isotherm = GAO.isotherm(T)
    return fluid.at(T, rho_vapour, P or P_sat, isotherm), fluid.at(
        T, rho_liquid, P or P_sat, isotherm
    )


def at_volume(fluid: GaoPhase, T: float, V: float) -> Split:
    if T < GAO.T_critical:
        _, rho_liquid, rho_vapour = GAO.saturation(T)
        V_liquid, V_gas = MOLAR_MASS / rho_liquid, MOLAR_MASS / rho_vapour
        if V_liquid < V < V_gas:
            VF = (V - V_liquid) / (V_gas - V_liquid)
            return Split(list(saturated(fluid, T)), [VF, 1.0 - VF])
    if MOLAR_MASS / V > GAO.rho_ceiling:
        raise OutOfRangeError(f"V={V:.8g} m3/mol is denser than ammonia at any pressure; {LIMITS}")
    return Split([fluid.at(T, MOLAR_MASS / V)], [1.0])


def along_isobar(fluid: GaoPhase, P: float, name: str, target: Target) -> Split:
    """Find the state with the given H, S or U. Each of them rises with T."""
    check_state(T_MIN, P)
    if callable(target):
        ends = [getattr(fluid.stable(T, P), name)() for T in (T_MIN, T_MAX)]
        grid = linspace(ends[0] + 1e-6, ends[1] - 1e-6, 20)
        return _search(
            lambda value: along_isobar(fluid, P, name, value), grid, f"P={P:.8g} Pa", name, target
        )[0]
    if not GAO.P_triple <= P < GAO.P_critical:
        side = "gas" if P < GAO.P_triple else None
        return _single_phase(
            _near(fluid, 1.1 * GAO.T_critical, P, side), P, name, target, T_MIN, T_MAX, side
        )
    T_sat = GAO.saturation_temperature(P)
    _, rho_liquid, rho_vapour = GAO.saturation(T_sat)
    isotherm = GAO.isotherm(T_sat)
    gas = fluid.at(T_sat, rho_vapour, P, isotherm)
    if target > (of_gas := getattr(gas, name)()):
        return _single_phase(gas, P, name, target, T_sat, T_MAX, "gas")
    liquid = fluid.at(T_sat, rho_liquid, P, isotherm)
    if target < (of_liquid := getattr(liquid, name)()) or of_gas == of_liquid:
        return _single_phase(liquid, P, name, target, T_MIN, T_sat, "liquid")
    VF = (target - of_liquid) / (of_gas - of_liquid)
    return Split([gas, liquid], [VF, 1.0 - VF])


def _single_phase(
    phase: Any, P: float, name: str, target: float, low: float, high: float, side: Any
) -> Split:
    """Apply Newton's method in T and V together, which stays well conditioned at the critical
    point.

    Until the steps are small, only T's is taken: within a shrinking bracket, and with the density
    that P gives.
    """
    untried, last_error = {low, high} & {T_MIN, T_MAX}, float("inf")
    for _ in range(200):
        T, V, error = phase.T, phase.V(), getattr(phase, name)() - target
        X_T, X_V = getattr(phase, f"d{name}_dT_V")(), getattr(phase, f"d{name}_dV_T")()
        P_T, P_V, P_error = (
            phase.dP_dT(),
            phase.dP_dV(),
            phase.delta * phase._dA_ddelta * phase.R * T / V - P,
        )
        determinant = X_T * P_V - X_V * P_T
        dT, dV = (
            (X_V * P_error - P_V * error) / determinant,
            (P_T * error - X_T * P_error) / determinant,
        )
        size = max(abs(dT) / T, abs(dV) / V)
        if size < 1e-11:
            return Split([phase], [1.0])
        if size < 0.02 and T_MIN <= T + dT <= T_MAX:
            phase = phase.at(T + dT, MOLAR_MASS / (V + dV), P)
            continue
        if T == (T_MIN if error > 0.0 else T_MAX):
            break
        low, high = (low, T) if error > 0.0 else (T, high)
        T = min(max(T + dT, low), high)
        if T in untried:
            untried.remove(T)
        elif T in (low, high) or abs(error) > 0.7 * last_error:
            T = 0.5 * (low + high)
        phase, last_error = _near(phase, T, P, side), abs(error)
    raise _no_state(f"P={P:.8g} Pa", name, target)


def _near(fluid: GaoPhase, T: float, P: float, side: Any) -> Any:
    """Return the phase with the stored density, which is close enough for an iteration."""
    return fluid.at(T, DEFAULT.density(T, P, side), P)


def along_isochore(fluid: GaoPhase, V: float, name: str, target: Target) -> Split:
    """Find the state with the given P, H, S or U. Each of them rises with T."""
    return _search(
        lambda T: at_volume(fluid, T, V), [T_MIN, T_MAX], f"V={V:.8g} m3/mol", name, target
    )[0]


def along_isotherm(fluid: GaoPhase, T: float, name: str, target: Target) -> list[Split]:
    """Find every state with the given H, S or U. Two can lie close together, so the grid holds the
    turning points.
    """
    check_state(T, P_MIN)
    _, liquid, vapour = GAO.saturation(T)
    thin = [GAO.density(T, P_MIN), *linspace(0.01 * vapour, vapour, 12)]
    dense = linspace(liquid, GAO.density(T, P_MAX), 24)

    def slope(rho: float) -> float:
        return getattr(fluid.at(T, rho), f"d{name}_dV_T")()

    densities = sorted({*thin, *dense, *_roots(slope, thin[1:]), *_roots(slope, dense)})
    grid = [log(MOLAR_MASS / rho) for rho in densities]
    return _search(
        lambda log_V: at_volume(fluid, T, exp(log_V)), grid, f"T={T:.8g} K", name, target
    )


def _search(
    state_at: Callable[[float], Split], grid: list[float], fixed: str, name: str, target: Target
) -> list[Split]:
    """Return the states along the grid at which the named property meets its target."""
    if found := [state_at(x) for x in _roots(lambda x: state_at(x).error(name, target), grid)]:
        return found
    raise _no_state(fixed, name, target)


def _roots(function: Callable[[float], float], grid: list[float]) -> Iterable[float]:
    for (start, before), (end, after) in pairwise((x, function(x)) for x in grid):
        if before * after <= 0.0:
            yield brenth(
                function, start, end, xtol=1e-14, rtol=1e-15, maxiter=200, fa=before, fb=after
            )
        elif abs(before) < ROUNDING:  # it touches at a turning point or at saturation
            yield start


def _no_state(fixed: str, name: str, target: Target) -> OutOfRangeError:
    unit = {"P": "Pa", "S": "J/(mol K)"}.get(name, "J/mol")
    wanted = "as spec_fun gives it" if callable(target) else f"{target:.8g} {unit}"
    return OutOfRangeError(f"ammonia has no state with {fixed} and {name}={wanted}; {LIMITS}")
