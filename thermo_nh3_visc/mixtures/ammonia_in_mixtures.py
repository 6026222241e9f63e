"""The viscosity with which ammonia enters a mixing rule.

These are this project's estimates: see docs/mixtures.md.
"""

from collections.abc import Callable, Iterable

from .._numeric import Real, branch, clip, log, smoothstep
from ..correlations.monogenidou_2018 import T_CRITICAL

P_CRITICAL = 11.3634e6
WILSON_SLOPE = 6.75  # 5.373 (1 + ω) in Wilson's vapour-pressure equation

Viscosity = Callable[[Real, Real], Real]
"""Pure ammonia's, from T and P."""


def in_gas(gas: Viscosity, T: Real, P: Real, y: Real) -> Real:
    """Return ammonia's viscosity at mole fraction y of a gas: that of pure ammonia at its partial
    pressure.

    Pure ammonia would condense, or pass its critical point, at states where diluted ammonia does
    neither. Near those states the effect of pressure is read at a temperature up to 15 % higher.
    That margin shrinks to nothing as the gas becomes pure ammonia.
    """

    def near_condensing(T: Real, p: Real, T_clear: Real, others: Real) -> Real:
        clear = gas(T, 0.0 * p) + gas(T_clear, p) - gas(T_clear, 0.0 * p)
        # Nearly pure vapour, well below the critical temperature, does condense as pure ammonia
        # does.
        pure = smoothstep((1.0 - T / T_CRITICAL) / others, 0.0, 1.0)
        return clear + pure * (gas(T, p) - clear)

    p, others = clip(y, 0.0) * P, 1.0 - y
    T_condensing = T_CRITICAL / (1.0 + clip(log(P_CRITICAL / clip(p, 1e-300)), 0.0) / WILSON_SLOPE)
    T_clear = T_condensing * (1.0 + 0.15 * others)
    return branch(
        (T < T_clear) & (others > 0.0),
        near_condensing,
        lambda T, p, *_: gas(T, p),
        T,
        p,
        T_clear,
        others,
    )


def dissolved_gain(
    liquid: Viscosity, mu: float, T: float, solvents: Iterable[tuple[float, float]]
) -> float:
    """Return the factor by which a solvent raises `mu`, the viscosity that ammonia would have
    without it.

    Above its own critical temperature pure ammonia is a gas, but dissolved ammonia is still part of
    a liquid. The solvents, each a mole fraction and a critical temperature, raise the mole-averaged
    critical temperature by `lift` [K]. Up to that temperature ammonia gets at least the viscosity
    of its saturated liquid `lift` (at most 20 K) below the critical point. Above it, the factor
    fades to 1.
    """
    lift = sum(z * max(Tc - T_CRITICAL, 0.0) for z, Tc in solvents)
    if lift <= 0.0:
        return 1.0
    least = liquid(T_CRITICAL - min(lift, 20.0), 0.0)
    return max(least / mu, 1.0) ** smoothstep(lift / max(T - T_CRITICAL, lift), 0.0, 1.0)
