"""Whether a gas would plainly condense its ammonia or its steam. No flash is made."""

from collections.abc import Callable

from .._numeric import TINY, Mask, Real, branch, clip, each, filled, log
from ..correlations.kinetic import GAS_CONSTANT as R
from ..eos.base import ROUNDING
from ..eos.gao import GAO
from ..eos.water import IAPWS_95

ENHANCEMENT_VOLUME = 200e-6
"""m³/mol: c in `_condenses`. This is our own bound, set so that the saturated plant gas of a
Peng-Robinson flash passes."""
MARGIN = 0.06
"""A saturated gas can lie a few per cent past that bound. Towards a pure vapour, whose dew point is
known, the margin shrinks to a table's rounding."""


def of_ammonia(T: Real, P: Real, y: Real) -> Mask:
    """Tell whether ammonia condenses from a gas that holds a mole fraction y of it."""
    return _condenses(lambda T: GAO.saturation(T).P, GAO.T_critical, T, P, y)


def of_steam(T: Real, P: Real, y: Real) -> Mask:
    from chemicals import iapws92_Psat  # here, so that ammonia alone does not wait for it

    return _condenses(lambda T: each(iapws92_Psat, T), IAPWS_95.T_critical, T, P, y)


def _condenses(P_sat: Callable[[Real], Real], Tc: float, T: Real, P: Real, y: Real) -> Mask:
    """Tell whether  y P > Psat exp(c (1 - y) P / RT),  by more than the margin.

    Pressure lets a gas hold more than the vapour pressure alone would: of ammonia, 2 to 3 times as
    much at 150 bar.
    """

    def log_ratio(T: Real, P: Real, y: Real) -> Real:
        log_enhancement = ENHANCEMENT_VOLUME * (1.0 - y) * P / (R * T)
        return log(y * P) - log(clip(P_sat(T), TINY)) - log_enhancement

    can_condense = (T < Tc) & (y * P > 0.0)
    excess = branch(can_condense, log_ratio, lambda T, P, y: filled(T, 0.0), T, P, y)
    return excess > clip(1.0 - y, ROUNDING, MARGIN)
