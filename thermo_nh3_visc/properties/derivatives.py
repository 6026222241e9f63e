"""Finite differences. thermo's own steps, 1e-6 K and 0.01 Pa, are so small that they measure rounding."""

from collections.abc import Callable
from functools import cache
from math import factorial

import numpy as np

from .._numeric import Array


def along_T(function: Callable[[float], float], T: float, order: int) -> float:
    return _derivative(function, T, 1e-4 * T, order)


def along_P(function: Callable[[float], float], P: float, order: int) -> float:
    return _derivative(function, P, 1e-3 * max(P, 1.0), order)


def _derivative(function: Callable[[float], float], x: float, step: float, order: int) -> float:
    """Difference centrally, or to one side where the other holds a kink, such as the saturation line."""
    if order == 0:
        return function(x)
    step *= 5.0 ** (min(order, 4) - 1)
    half = (order + 1) // 2 + 1

    @cache
    def value(i: int) -> float:
        return function(x + i * step)

    def stencil(first: int) -> tuple[float, float]:
        """Return the roughness and the derivative from the points that start `first` steps from x."""
        values = np.array([value(first + i) - value(0) for i in range(2 * half + 1)])
        roughness = abs(np.diff(values, 2 * half)[0]) * (1.0 if first == -half else 16.0)
        return roughness, float(_weights(first, len(values), order) @ values) / step**order

    firsts = [first for first in (-half, -2 * half) if x + first * step >= 0.0] + [0]
    return min(map(stencil, firsts), key=lambda result: result[0])[1]


@cache
def _weights(first: int, count: int, order: int) -> Array:
    powers = np.vander(np.arange(first, first + count, dtype=float), increasing=True)
    return np.linalg.inv(powers)[order] * factorial(order)
