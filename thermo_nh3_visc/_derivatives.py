"""Finite differences that stay on one side of a kink, such as the saturation line, or of the end of
a range.
"""

from collections.abc import Callable
from functools import cache
from math import comb, factorial, inf
from operator import mul

import numpy as np

# the highest difference over the points' span, below which they hold no kink that matters
SMOOTH = 1e-5


def along_T(function: Callable[[float], float], T: float, order: int = 1) -> float:
    """thermo's own steps, 1e-6 K and 0.01 Pa, are so small that they measure rounding."""
    return derivative(function, T, 1e-4 * T, order)


def along_P(function: Callable[[float], float], P: float, order: int = 1) -> float:
    return derivative(function, P, 1e-3 * max(P, 1.0), order)


def derivative(function: Callable[[float], float], x: float, step: float, order: int = 1) -> float:
    """Difference centrally, or else to the smoother side. x is never made negative."""
    values = {0: function(x)}
    if order == 0:
        return values[0]
    step *= 5.0 ** (min(order, 4) - 1)
    half = (order + 1) // 2 + 1
    least, best = inf, None
    for first in (-half, -2 * half, 0):
        if x + first * step < 0.0:
            continue
        places = range(first, first + 2 * half + 1)
        try:
            values |= {i: function(x + i * step) for i in places if i not in values}
            changes = [values[i] - values[0] for i in places]
        except (ValueError, TypeError, RuntimeError):  # thermo's ways to say that there is no value
            continue
        weights, highest = _weights(first, len(places), order)
        roughness = abs(sum(map(mul, highest, changes))) * (1.0 if first == -half else 16.0)
        if roughness < least:
            least, best = roughness, sum(map(mul, weights, changes)) / step**order
        if order == 1 and roughness <= SMOOTH * abs(changes[-1] - changes[0]):
            break
    if best is None:
        raise ValueError(f"there are no values beside {x} to take a derivative from")
    return best


@cache
def _weights(first: int, count: int, order: int) -> tuple[list[float], list[int]]:
    """Return the weights of the derivative, and of the highest difference."""
    powers = np.vander(np.arange(first, first + count, dtype=float), increasing=True)
    highest = [(-1) ** i * comb(count - 1, i) for i in range(count)]
    return (np.linalg.inv(powers)[order] * factorial(order)).tolist(), highest
