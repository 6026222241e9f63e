"""Ammonia in a liquid, from thermo's pure objects.

thermo's mixing rule and thermosteam's both use this.
"""

from collections.abc import Iterable
from functools import partial
from typing import Any

from .._numeric import clip
from ..mixtures import conde_2006
from ..mixtures.ammonia_in_mixtures import dissolved_gain
from .pure import NEGLECT_P
from .selection import is_ours, value_of


def ammonia_water(
    T: float,
    P: float,
    x: float,
    ammonia: Any,
    water: Any,
    pure_water: conde_2006.PureValue,
    method: str,
    own_water: bool = False,
) -> float:
    """Return Conde's value at ammonia's mole fraction x, with the settings of the two pure objects.

    `pure_water` gives the value that the host has for water alone, which the result meets at x = 0.
    """
    ammonia_neglects = ammonia._method_P == NEGLECT_P
    # A water object without critical constants has NEGLECT_P for want of another. That is no choice
    # of the user's.
    water_neglects = water._method_P == NEGLECT_P and (
        len(water.all_methods_P) > 1 or ammonia_neglects
    )

    def liquid(obj: Any, reference: conde_2006.Liquid, neglects: bool, T: float, P: float) -> float:
        if obj is ammonia and is_ours(obj):
            return value_of(obj, T, P)
        if obj.extrapolation is None:
            value_of(obj, T, None)  # refuses a temperature out of its range
        return reference(T, 0.0 if neglects else P)

    T, P, x = float(T), float(P), clip(float(x), 0.0, 1.0)
    return conde_2006.correction(T, x, method) * conde_2006.joined(
        T,
        P,
        x,
        partial(liquid, ammonia, conde_2006.liquid_ammonia, ammonia_neglects),
        partial(liquid, water, conde_2006.liquid_water, water_neglects),
        (pure_water, partial(value_of, ammonia, T, P)),
        own_water,
    )


def gain(ammonia: Any, mu: float, T: float, solvents: Iterable[tuple[float, Any]]) -> float:
    """Return `dissolved_gain` among solvents, each a mole fraction and a pure object."""
    Tcs = [
        (z, getattr(obj, "Tc", None) or getattr(obj, "Tmax", None) or 0.0) for z, obj in solvents
    ]
    return dissolved_gain(partial(value_of, ammonia), mu, T, Tcs)
