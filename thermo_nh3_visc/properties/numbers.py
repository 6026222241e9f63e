"""thermo's fits are plain arithmetic, so they take arrays from a solver and numbers with an
uncertainty. So do we.
"""

from collections.abc import Callable
from math import inf
from typing import Any

import numpy as np

from .._derivatives import along_T


def as_float(x: Any) -> float:
    return float(x.item() if isinstance(x, np.ndarray) else getattr(x, "nominal_value", x))


def at_any_T(function: Callable[..., float], T: Any, *arguments: Any) -> Any:
    """Return `function` of a possible temperature, as the kind of number that T is."""
    if type(T) is float:
        if not 0.0 < T < inf:
            raise ValueError(
                f"T={T!r} is impossible; allowed: a finite temperature above 0, in kelvin"
            )
        return function(T, *arguments)

    def of_float(T: Any) -> float:
        return at_any_T(function, as_float(T), *arguments)

    if hasattr(T, "nominal_value"):
        return of_float(T) + (T - T.nominal_value) * along_T(of_float, T.nominal_value)
    return 0.0 * T + np.vectorize(of_float)(T) if np.ndim(T) else of_float(1.0 * T)


def checked_P(P: Any) -> float:
    P = P if type(P) is float else as_float(P)
    if not 0.0 <= P < inf:
        raise ValueError(
            f"P={P!r} is impossible; allowed: a finite absolute pressure of 0 or more, in Pa"
        )
    return P
