"""Taking the numbers that thermo's own methods take.

Its fits are plain arithmetic, so they accept the one-element arrays that `scipy.optimize` passes,
and numbers with an uncertainty. Our equations need floats.
"""

from collections.abc import Callable
from math import inf

import numpy as np

from .._derivatives import along_T
from .._errors import InputError
from ..seam.protocols import Number


def as_float(x: Number) -> float:
    if isinstance(x, np.ndarray):
        return float(x.item())
    return float(x.nominal_value if hasattr(x, "nominal_value") else x)


def at_any_T(function: Callable[..., float], T: Number, *arguments: object) -> Number:
    """Return `function(T, *arguments)` as the kind of number that T is. Refuse an impossible T."""
    if type(T) is float:
        if not 0.0 < T < inf:
            raise InputError(
                f"T={T!r} is impossible; allowed: a finite temperature above 0, in kelvin"
            )
        return function(T, *arguments)

    def of_float(T: Number) -> float:
        return at_any_T(function, as_float(T), *arguments)

    if hasattr(T, "nominal_value"):  # the slope carries T's uncertainty over to the result
        return of_float(T) + (T - T.nominal_value) * along_T(of_float, T.nominal_value)
    if np.ndim(T):
        return 0.0 * T + np.vectorize(of_float)(T)  # the first term keeps a Series a Series
    return of_float(1.0 * T)  # the product refuses text, which float() would read


def checked_P(P: Number) -> float:
    if type(P) is not float:
        P = as_float(P)
    if not 0.0 <= P < inf:
        raise InputError(
            f"P={P!r} is impossible; allowed: a finite absolute pressure of 0 or more, in Pa"
        )
    return P
