"""The value with which ammonia enters a mixing rule. These are this project's own estimates."""

from collections.abc import Callable, Iterable

from .._numeric import TINY, Real, at_each, branch, clip, log, smoothstep
from ..correlations.monogenidou_2018 import T_CRITICAL

P_CRITICAL = 11.3634e6  # Pa
WILSON_SLOPE = 6.75  # 5.373 (1 + ω) in Wilson's vapour-pressure equation
CLEARANCE = 0.15
"""How far above its condensing temperature a trace of ammonia reads the effect of pressure."""
DEEPEST = 20.0
"""K: the most by which dissolved ammonia counts as colder than its critical temperature."""

PureAmmonia = Callable[[Real, Real], Real]
"""A viscosity, from T and P."""


def in_gas(gas: Callable[..., Real], T: Real, P: Real, y: Real, *more: Real) -> Real:
    """Return ammonia's value at mole fraction y of a gas: pure ammonia's at its partial pressure.

    `gas` gives a property of pure ammonia from T, P and any `more` arguments.

    Pure ammonia would condense, or pass its critical point, at states where diluted ammonia does
    neither. Near those states the effect of pressure is read at a temperature up to 15 % higher,
    `T_clear`. That margin shrinks to nothing as the gas becomes pure ammonia.
    """

    def far_from_condensing(T: Real, p: Real, T_clear: Real, others: Real, *more: Real) -> Real:
        return gas(T, p, *more)

    def near_condensing(T: Real, p: Real, T_clear: Real, others: Real, *more: Real) -> Real:
        vacuum = 0.0 * p
        thin, pure, thin_clear, clear = at_each(
            gas, (T, vacuum, *more), (T, p, *more), (T_clear, vacuum, *more), (T_clear, p, *more)
        )
        diluted = thin + clear - thin_clear
        # Nearly pure vapour, well below the critical temperature, condenses as pure ammonia does.
        purity = smoothstep((1.0 - T / T_CRITICAL) / others, 0.0, 1.0)
        return diluted + purity * (pure - diluted)

    p = clip(y, low=0.0) * P
    others = 1.0 - y
    T_clear = _condensing_temperature(p) * (1.0 + CLEARANCE * others)
    is_near = (T < T_clear) & (others > 0.0)
    return branch(is_near, near_condensing, far_from_condensing, T, p, T_clear, others, *more)


def _condensing_temperature(p: Real) -> Real:
    """Return pure ammonia's boiling point at p, by Wilson's equation; at most its Tc."""
    below_critical = clip(log(P_CRITICAL / clip(p, TINY)), 0.0)
    return T_CRITICAL / (1.0 + below_critical / WILSON_SLOPE)


def dissolved_gain(
    liquid: PureAmmonia, mu: float, T: float, solvents: Iterable[tuple[float, float]]
) -> float:
    """Return the factor by which a solvent raises `mu`, ammonia's viscosity without it.

    Above its own critical temperature pure ammonia is a gas, but dissolved ammonia is still part of
    a liquid. The solvents, each a mole fraction and a critical temperature, raise the mole-averaged
    critical temperature by `lift`. Up to that temperature, ammonia gets at least the viscosity of
    its saturated liquid `lift` below its critical point. Above it, the factor fades to 1.
    """
    lift = sum(z * max(Tc - T_CRITICAL, 0.0) for z, Tc in solvents)
    if lift <= 0.0:
        return 1.0
    least = liquid(T_CRITICAL - min(lift, DEEPEST), 0.0)
    fading = smoothstep(lift / max(T - T_CRITICAL, lift), 0.0, 1.0)
    return max(least / mu, 1.0) ** fading
