"""Operations that take a float or an array alike, so that each equation is written once.

Floats go through `math`, which is many times quicker than NumPy on a single number.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
Real: TypeAlias = Any
"""A float, or a one-dimensional float array.

The arguments of one call are all of one kind and length.
"""
Mask: TypeAlias = Any
"""A bool, or a bool array."""

TINY = 1e-300
"""Stands in for 0 under a division or a logarithm. No result depends on its size."""


def exp(x: Real) -> Real:
    return np.exp(x) if isinstance(x, np.ndarray) else math.exp(x)


def math_for(x: Real) -> Any:
    """Return `math` or `numpy` to suit x, for code where choosing at each use would be too slow."""
    return math if type(x) is float else np


def atan(x: Real) -> Real:
    return np.arctan(x) if isinstance(x, np.ndarray) else math.atan(x)


def acos(x: Real) -> Real:
    return np.arccos(x) if isinstance(x, np.ndarray) else math.acos(x)


def log(x: Real) -> Real:
    return np.log(x) if isinstance(x, np.ndarray) else math.log(x)


def quotient(x: Real, y: Real) -> Real:
    """Return x / y, which is infinite where y is 0."""
    with np.errstate(divide="ignore", over="ignore"):
        return np.divide(x, y)


def clip(x: Real, low: Real = -math.inf, high: Real = math.inf) -> Real:
    if type(x) is not float and isinstance(x, np.ndarray):
        return np.clip(x, low, high)
    x = low if x < low else x
    return high if x > high else x


def where(condition: Mask, yes: Real, no: Real) -> Real:
    if isinstance(condition, np.ndarray):
        return np.where(condition, yes, no)
    return yes if condition else no


def last_match(*rows: tuple[Mask, Real]) -> Real:
    """Return the value of the last row whose condition holds; NaN if none does."""
    result = math.nan
    for condition, value in rows:
        result = where(condition, value, result)
    return result


def negate(condition: Mask) -> Mask:
    return condition ^ True


def every(condition: Mask) -> bool:
    return bool(condition.all() if isinstance(condition, np.ndarray) else condition)


def filled(like: Real, value: float | bool) -> Real:
    """Return `value` in the shape of `like`."""
    return np.full(like.shape, value) if isinstance(like, np.ndarray) else value


def branch(condition: Mask, yes: Callable[..., Any], no: Callable[..., Any], *args: Real) -> Any:
    """Return `yes(*args)` where the condition holds, and `no(*args)` elsewhere.

    Each function sees only its own states.

    Functions that return several values give one row for each.
    """
    if not isinstance(condition, np.ndarray):
        return yes(*args) if condition else no(*args)
    if condition.all():
        return yes(*args)
    if not condition.any():
        return no(*args)
    first = np.asarray(yes(*(arg[condition] for arg in args)))
    result = np.empty(first.shape[:-1] + condition.shape)
    result[..., condition] = first
    result[..., ~condition] = no(*(arg[~condition] for arg in args))
    return result


def each(function: Callable[..., float], *args: Real) -> Real:
    """Apply a function of floats to every state."""
    if isinstance(args[0], np.ndarray):
        return np.array(
            [function(*state) for state in zip(*(arg.tolist() for arg in args), strict=True)]
        )
    return function(*args)


def at_each(function: Callable[..., Real], *states: Sequence[Real]) -> Sequence[Real]:
    """Return `function(*state)` for each state. Arrays go in one call, to spare its overhead."""
    if not isinstance(states[0][0], np.ndarray):
        return [function(*state) for state in states]
    return np.split(function(*map(np.concatenate, zip(*states, strict=True))), len(states))


def polynomial(coefficients: Sequence[Real], x: Real) -> Real:
    """Return the sum of `coefficients[i] * x**i`."""
    total = 0.0
    for coefficient in reversed(coefficients):
        total = total * x + coefficient
    return total


class Spline:
    """A natural cubic spline through fixed abscissae. Each state may have its own ordinates."""

    def __init__(self, xs: Sequence[float]) -> None:
        self._xs = np.array(xs, dtype=float)
        h = np.diff(self._xs)
        system, differences = np.eye(len(xs)), np.zeros((len(xs), len(xs)))
        for i in range(1, len(xs) - 1):
            system[i, i - 1 : i + 2] = h[i - 1] / 6, (h[i - 1] + h[i]) / 3, h[i] / 6
            differences[i, i - 1 : i + 2] = 1 / h[i - 1], -1 / h[i - 1] - 1 / h[i], 1 / h[i]
        # These are the second derivatives for unit ordinates.
        self._curvatures = np.linalg.solve(system, differences)

    def __call__(self, x: Real, ys: Sequence[Real] | Array) -> Real:
        xs, unit = self._xs, np.eye(len(self._xs))
        i = np.searchsorted(xs[1:-1], x)
        h = (xs[i + 1] - xs[i])[..., None]
        b = np.asarray(x - xs[i])[..., None] / h
        a = 1.0 - b
        bend = (a**3 - a) * self._curvatures[i] + (b**3 - b) * self._curvatures[i + 1]
        y = ((a * unit[i] + b * unit[i + 1] + bend * h**2 / 6) * np.transpose(ys)).sum(axis=-1)
        return y if isinstance(x, np.ndarray) else float(y)


def smoothstep(x: Real, start: float, end: float) -> Real:
    """Rise from 0 at `start` to 1 at `end`, level at both."""
    s = clip((x - start) / (end - start), 0.0, 1.0)
    return s * s * (3.0 - 2.0 * s)
