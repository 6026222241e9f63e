"""Ammonia in a liquid, from thermo's pure objects. thermo's mixing rule and thermosteam's both use this."""

from collections.abc import Iterable
from typing import Any

from .._numeric import clip
from ..correlations.monogenidou_2018 import T_CRITICAL
from ..mixtures import conde_2006
from ..mixtures.ammonia_in_mixtures import dissolved_gain
from .pure import NEGLECT_P
from .selection import is_ours


def ammonia_water(T: float, P: float, x: float, ammonia: Any, water: Any, pure_water: conde_2006.PureValue) -> float:
    """Return CONDE_2006 at ammonia's mole fraction x, with the settings of the two pure objects.

    `pure_water` gives the value that the host has for water alone, which the result meets at x = 0.
    """
    ammonia_neglects = ammonia._method_P == NEGLECT_P
    # A water object without critical constants has NEGLECT_P for want of another. That is no choice of the user's.
    water_neglects = water._method_P == NEGLECT_P and (len(water.all_methods_P) > 1 or ammonia_neglects)

    def liquid_ammonia(T: float, P: float) -> float:
        if is_ours(ammonia):
            return _within_limits(ammonia, T, P)
        if ammonia.extrapolation is None:
            _within_limits(ammonia, T, None)
        return conde_2006.liquid_ammonia(T, 0.0 if ammonia_neglects else P)

    def liquid_water(T: float, P: float) -> float:
        if water.extrapolation is None:
            _within_limits(water, T, None)
        return conde_2006.liquid_water(T, 0.0 if water_neglects else P)

    T, P, x = float(T), float(P), clip(float(x), 0.0, 1.0)
    ends = pure_water, lambda: ammonia.TP_or_T_dependent_property(T, P)
    return conde_2006.joined(T, P, x, liquid_ammonia, liquid_water, *ends)


def _within_limits(obj: Any, T: float, P: float | None) -> float:
    """Return the object's value, or refuse if its user has forbidden the extrapolation that this would take."""
    if obj.extrapolation is not None:
        return obj.TP_or_T_dependent_property(T, P)
    mu = obj.T_dependent_property(T) if P is None else obj.TP_dependent_property(T, P)
    if mu is None:
        raise ValueError(f"CONDE_2006 needs liquid {obj.CASRN} at {T:.5g} K, out of its range, with extrapolation=None")
    return mu


def gain(ammonia: Any, mu: float, T: float, solvents: Iterable[tuple[float, Any]]) -> float:
    """Return `dissolved_gain` among solvents, each a mole fraction and a pure object."""
    lift = 0.0
    for z, obj in solvents:
        lift += z * max((getattr(obj, "Tc", None) or getattr(obj, "Tmax", None) or 0.0) - T_CRITICAL, 0.0)
    return dissolved_gain(ammonia.TP_or_T_dependent_property, mu, T, lift)
