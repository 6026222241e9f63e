"""Ammonia in a liquid, from thermo's pure objects.

thermo's rule and thermosteam's both use this.
"""

from collections.abc import Callable, Iterable
from functools import partial

from .._numeric import clip
from ..mixtures import conde_2006
from ..mixtures.ammonia_in_mixtures import dissolved_gain
from ..seam import ownership
from ..seam.ownership import NEGLECT_P
from ..seam.protocols import Pure
from .selection import value_of

HOTTEST_LIQUID = 1000.0
"""K: the critical temperature of a heavy oil. It serves for a liquid whose model has no limit."""


def ammonia_water(
    T: float,
    P: float,
    x: float,
    ammonia: Pure,
    water: Pure,
    pure_water: Callable[[], float],
    method: str,
    has_own_water: bool = False,
) -> float:
    """Return Conde's viscosity at ammonia's mole fraction x, under the two objects' settings.

    `pure_water` gives the host's value for water alone, which the result meets at x = 0.
    `has_own_water` says that this value is the user's model, and so counts at every x.
    """
    T = float(T)
    P = float(P)
    x = clip(float(x), 0.0, 1.0)

    ammonia_neglects_P = ammonia._method_P == NEGLECT_P
    if ownership.uses_our_method(ammonia):
        liquid_ammonia = partial(value_of, ammonia)
    else:
        liquid_ammonia = partial(_reference, conde_2006.liquid_ammonia, ammonia, ammonia_neglects_P)

    # Water without critical constants has NEGLECT_P for want of another method. That is no choice.
    water_neglects_P = water._method_P == NEGLECT_P and (
        ammonia_neglects_P or ownership.has_chosen_method_P(water)
    )
    liquid_water = partial(_reference, conde_2006.liquid_water, water, water_neglects_P)

    ends = conde_2006.Ends(pure_water, partial(value_of, ammonia, T, P), has_own_water)
    mu = conde_2006.joined(T, P, x, liquid_ammonia, liquid_water, ends)
    return mu * conde_2006.correction(T, x, method)


def _reference(liquid: conde_2006.Liquid, obj: Pure, neglects_P: bool, T: float, P: float) -> float:
    """Return a reference liquid's viscosity, under the settings of thermo's object for it.

    Conde needs the liquid far below its freezing point, where thermo's own fits fail.
    """
    if obj.extrapolation is None:
        value_of(obj, T, None)  # refuses a temperature out of the object's range
    return liquid(T, 0.0 if neglects_P else P)


def gain(ammonia: Pure, mu: float, T: float, solvents: Iterable[tuple[float, Pure]]) -> float:
    """Return `dissolved_gain` among solvents, each a mole fraction and a pure object."""
    with_Tc = [(z, _critical_temperature(obj)) for z, obj in solvents if z]
    return dissolved_gain(partial(value_of, ammonia), mu, T, with_Tc)


def _critical_temperature(liquid: Pure) -> float:
    """Return Tc, or else the highest temperature at which the liquid has a model."""
    return getattr(liquid, "Tc", None) or min(HOTTEST_LIQUID, getattr(liquid, "Tmax", None) or 0.0)
