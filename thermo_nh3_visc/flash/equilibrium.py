"""Solving for the equilibrium state of pure ammonia.

`fluid` is any GaoPhase. It serves only to make the others, which share its correlations.
"""

from collections.abc import Callable, Iterable
from itertools import pairwise
from math import exp, inf, log
from typing import NamedTuple

from fluids.numerics import brenth, linspace

from .._errors import OutOfRangeError
from ..correlations.registry import REFERENCE
from ..eos.base import Phase as Side
from ..eos.gao import GAO, MOLAR_MASS
from .phases import COVERED, P_MAX, T_MAX, T_MIN, GaoPhase, check_state

P_MIN = 1e-6  # Pa: how far down an isotherm is searched
ROUNDING = 1e-9  # J/mol
SMALL_STEP = 0.02  # relative. From here on, Newton's step is trusted in both T and V.
CONVERGED = 1e-11  # relative

OfPhase = Callable[[GaoPhase], float]


class Split(NamedTuple):
    """The phases, gas first, and their mole fractions."""

    phases: list[GaoPhase]
    betas: list[float]

    def mean(self, function: OfPhase) -> float:
        shares = zip(self.phases, self.betas, strict=True)
        return sum(beta * function(phase) for phase, beta in shares)


class Quantity(NamedTuple):
    """A property that a flash can be given, and its slopes. Each of them rises with T."""

    symbol: str
    unit: str
    of: OfPhase
    per_T_at_constant_V: OfPhase
    per_V_at_constant_T: OfPhase


PRESSURE = Quantity("P", "Pa", lambda phase: phase.P, GaoPhase.dP_dT, GaoPhase.dP_dV)
QUANTITIES = {
    "H": Quantity("H", "J/mol", GaoPhase.H, GaoPhase.dH_dT_V, GaoPhase.dH_dV_T),
    "S": Quantity("S", "J/(mol K)", GaoPhase.S, GaoPhase.dS_dT_V, GaoPhase.dS_dV_T),
    "U": Quantity("U", "J/mol", GaoPhase.U, GaoPhase.dU_dT_V, GaoPhase.dU_dV_T),
}
"""By the symbol with which thermo's flash asks for them."""


class Spec(NamedTuple):
    """What a flash is to reach. thermo's `spec_fun` makes the target a function of the state."""

    quantity: Quantity
    target: float | OfPhase

    def error(self, split: Split) -> float:
        target = split.mean(self.target) if callable(self.target) else self.target
        return split.mean(self.quantity.of) - target

    def __str__(self) -> str:
        if callable(self.target):
            return f"{self.quantity.symbol}=as spec_fun gives it"
        return f"{self.quantity.symbol}={self.target:.8g} {self.quantity.unit}"


def saturated(fluid: GaoPhase, T: float, P: float | None = None) -> tuple[GaoPhase, GaoPhase]:
    """Return the coexisting gas and liquid. A given P stands in place of the calculated one."""
    P_sat, rho_liquid, rho_vapour = GAO.saturation(T)
    isotherm = GAO.isotherm(T)
    gas = fluid.at(T, rho_vapour, P or P_sat, isotherm)
    liquid = fluid.at(T, rho_liquid, P or P_sat, isotherm)
    return gas, liquid


def at_volume(fluid: GaoPhase, T: float, V: float) -> Split:
    if T < GAO.T_critical:
        _, rho_liquid, rho_vapour = GAO.saturation(T)
        V_liquid = MOLAR_MASS / rho_liquid
        V_gas = MOLAR_MASS / rho_vapour
        if V_liquid < V < V_gas:
            VF = (V - V_liquid) / (V_gas - V_liquid)
            return Split(list(saturated(fluid, T)), [VF, 1.0 - VF])
    if MOLAR_MASS / V > GAO.rho_ceiling:
        raise OutOfRangeError(f"V={V:.8g} m3/mol is denser than ammonia at any pressure; {COVERED}")
    return Split([fluid.at(T, MOLAR_MASS / V)], [1.0])


def along_isobar(fluid: GaoPhase, P: float, spec: Spec) -> Split:
    """Find the state at P with the given H, S or U."""
    check_state(T_MIN, P)
    quantity, target = spec
    if callable(target):
        return _along_isobar_to_a_function(fluid, P, spec)
    if not GAO.P_triple <= P < GAO.P_critical:  # the isobar does not cross the saturation line
        side: Side = "gas" if P < GAO.P_triple else None
        start = _near(fluid, 1.1 * GAO.T_critical, P, side)
        return _single_phase(start, quantity, target, T_MIN, T_MAX, side)

    T_sat = GAO.saturation_temperature(P)
    _, rho_liquid, rho_vapour = GAO.saturation(T_sat)
    isotherm = GAO.isotherm(T_sat)
    gas = fluid.at(T_sat, rho_vapour, P, isotherm)
    of_gas = quantity.of(gas)
    if target > of_gas:
        return _single_phase(gas, quantity, target, T_sat, T_MAX, "gas")
    liquid = fluid.at(T_sat, rho_liquid, P, isotherm)
    of_liquid = quantity.of(liquid)
    if target < of_liquid or of_gas == of_liquid:
        return _single_phase(liquid, quantity, target, T_MIN, T_sat, "liquid")
    VF = (target - of_liquid) / (of_gas - of_liquid)
    return Split([gas, liquid], [VF, 1.0 - VF])


def _along_isobar_to_a_function(fluid: GaoPhase, P: float, spec: Spec) -> Split:
    """Search among all values of the quantity for one that the function agrees with."""

    def state_at(value: float) -> Split:
        return along_isobar(fluid, P, Spec(spec.quantity, value))

    lowest = spec.quantity.of(fluid.stable(T_MIN, P))
    highest = spec.quantity.of(fluid.stable(T_MAX, P))
    grid = linspace(lowest + 1e-6, highest - 1e-6, 20)
    return _search(state_at, grid, spec, f"P={P:.8g} Pa")[0]


def _single_phase(
    phase: GaoPhase, quantity: Quantity, target: float, low: float, high: float, side: Side
) -> Split:
    """Find the state at `phase`'s pressure, starting there, with T between `low` and `high`.

    This is Newton's method in T and V together, which stays well conditioned at the critical point.
    Until its steps are small, only T's is taken: within a shrinking bracket, and with the density
    that the pressure gives.
    """
    P = phase.P
    untried_ends = {low, high} & {T_MIN, T_MAX}
    last_error = inf
    for _ in range(200):
        T = phase.T
        error = quantity.of(phase) - target
        dT, dV = _newton_step(phase, quantity, error)
        size = max(abs(dT) / T, abs(dV) / phase.V())
        if size < CONVERGED:
            return Split([phase], [1.0])
        if size < SMALL_STEP and T_MIN <= T + dT <= T_MAX:
            phase = phase.at(T + dT, MOLAR_MASS / (phase.V() + dV), P)
            continue
        if error > 0.0:
            high = T
        else:
            low = T
        if high == T_MIN or low == T_MAX:
            break
        T = min(max(T + dT, low), high)
        if T in untried_ends:
            untried_ends.remove(T)
        elif T in (low, high) or abs(error) > 0.7 * last_error:  # too slow, so bisect
            T = 0.5 * (low + high)
        phase = _near(phase, T, P, side)
        last_error = abs(error)
    raise _no_state(f"P={P:.8g} Pa", Spec(quantity, target))


def _newton_step(phase: GaoPhase, quantity: Quantity, error: float) -> tuple[float, float]:
    """Return the dT and dV that cancel the quantity's error, and that of the pressure."""
    P_error = phase.pressure_by_the_equation() - phase.P
    X_T = quantity.per_T_at_constant_V(phase)
    X_V = quantity.per_V_at_constant_T(phase)
    P_T = phase.dP_dT()
    P_V = phase.dP_dV()
    determinant = X_T * P_V - X_V * P_T
    dT = (X_V * P_error - P_V * error) / determinant
    dV = (P_T * error - X_T * P_error) / determinant
    return dT, dV


def _near(fluid: GaoPhase, T: float, P: float, side: Side) -> GaoPhase:
    """Return the phase with the stored density, which is close enough for an iteration."""
    return fluid.at(T, REFERENCE.density(T, P, side), P)


def along_isochore(fluid: GaoPhase, V: float, spec: Spec) -> Split:
    """Find the state at V with the given P, H, S or U."""
    return _search(lambda T: at_volume(fluid, T, V), [T_MIN, T_MAX], spec, f"V={V:.8g} m3/mol")[0]


def along_isotherm(fluid: GaoPhase, T: float, spec: Spec) -> list[Split]:
    """Find every state at T with the given H, S or U.

    Two can lie close together, on either side of a turning point. So the grid holds those points.
    """
    check_state(T, P_MIN)
    _, liquid, vapour = GAO.saturation(T)
    thin = linspace(0.01 * vapour, vapour, 12)
    dense = linspace(liquid, GAO.density(T, P_MAX), 24)

    def slope(rho: float) -> float:
        return spec.quantity.per_V_at_constant_T(fluid.at(T, rho))

    turning_points = [*_roots(slope, thin), *_roots(slope, dense)]
    densities = sorted({GAO.density(T, P_MIN), *thin, *dense, *turning_points})
    grid = [log(MOLAR_MASS / rho) for rho in densities]
    return _search(lambda log_V: at_volume(fluid, T, exp(log_V)), grid, spec, f"T={T:.8g} K")


def _search(
    state_at: Callable[[float], Split], grid: list[float], spec: Spec, fixed: str
) -> list[Split]:
    """Return the states along the grid that meet the spec.

    `fixed` is for the error, if none does.
    """
    found = [state_at(x) for x in _roots(lambda x: spec.error(state_at(x)), grid)]
    if not found:
        raise _no_state(fixed, spec)
    return found


def _roots(function: Callable[[float], float], grid: list[float]) -> Iterable[float]:
    for (start, before), (end, after) in pairwise((x, function(x)) for x in grid):
        if before * after <= 0.0:
            yield brenth(
                function, start, end, xtol=1e-14, rtol=1e-15, maxiter=200, fa=before, fb=after
            )
        elif abs(before) < ROUNDING:  # it touches at a turning point or at saturation
            yield start


def _no_state(fixed: str, spec: Spec) -> OutOfRangeError:
    return OutOfRangeError(f"ammonia has no state with {fixed} and {spec}; {COVERED}")
