"""Finite differences that stay on one side of a kink, such as the saturation line."""

from collections.abc import Callable
from functools import cache
from math import comb, factorial, inf
from operator import mul

import numpy as np

SMOOTH = 1e-5
"""Points whose highest difference is less than this share of their span hold no kink."""
ONE_SIDED = 16.0  # how many times smoother one side must be, to be preferred to the centre


def along_T(function: Callable[[float], float], T: float, order: int = 1) -> float:
    """thermo's own steps, 1e-6 K and 0.01 Pa, are so small that they measure rounding."""
    return derivative(function, T, 1e-4 * T, order)


def along_P(function: Callable[[float], float], P: float, order: int = 1) -> float:
    return derivative(function, P, 1e-3 * max(P, 1.0), order)


def derivative(function: Callable[[float], float], x: float, step: float, order: int = 1) -> float:
    """Difference centrally, or else to the smoother side. x is never made negative."""
    at_x = function(x)
    if order == 0:
        return at_x
    step *= 5.0 ** (min(order, 4) - 1)
    known = {0: 0.0}

    def change(steps: int) -> float:
        if steps not in known:
            known[steps] = function(x + steps * step) - at_x
        return known[steps]

    half = (order + 1) // 2 + 1
    candidates = []
    for first, penalty in ((-half, 1.0), (-2 * half, ONE_SIDED), (0, ONE_SIDED)):
        if x + first * step < 0.0:
            continue
        try:
            changes = [change(steps) for steps in range(first, first + 2 * half + 1)]
        except (ValueError, TypeError, RuntimeError):  # thermo's ways to say that there is no value
            continue
        weights, highest = _weights(first, len(changes), order)
        roughness = abs(sum(map(mul, highest, changes))) * penalty
        if roughness < inf:
            candidates.append((roughness, sum(map(mul, weights, changes)) / step**order))
        if order == 1 and roughness <= SMOOTH * abs(changes[-1] - changes[0]):
            break
    if not candidates:
        raise ValueError(f"there are no values beside {x} to take a derivative from")
    return min(candidates)[1]


@cache
def _weights(first: int, count: int, order: int) -> tuple[list[float], list[int]]:
    """Return the weights of the derivative, and of the highest difference."""
    powers = np.vander(np.arange(first, first + count, dtype=float), increasing=True)
    highest = [(-1) ** i * comb(count - 1, i) for i in range(count)]
    return (np.linalg.inv(powers)[order] * factorial(order)).tolist(), highest
