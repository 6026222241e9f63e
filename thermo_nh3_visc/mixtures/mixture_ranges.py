"""The states that a mixture's viscosity is good for. Beyond them it is extrapolated."""

from collections.abc import Mapping

from .._numeric import TINY, Mask, Real, clip, where
from .._range import Range
from ..correlations.base import AMMONIA, WATER
from ..correlations.registry import DEFAULT
from . import conde_2006, freezing

Shares = Mapping[str | None, Real]
"""Mole fractions by CAS number."""

WITH_AMMONIA = Range(f"{DEFAULT.name} for ammonia", DEFAULT.T_min, DEFAULT.T_max, DEFAULT.P_max)
GAS_MIXTURE = Range("a gas mixture with ammonia", DEFAULT.T_min, 950.0, DEFAULT.P_max)
"""Fenghour et al. (1995) extend ammonia's dilute gas that far, within about 5 %."""
WITHOUT_AMMONIA = Range("a mixture without ammonia", 80.0, 1500.0)
NEGLIGIBLE = 1e-4
"""The mole fraction up to which a component does not count as present."""
ONLY_THE_PAIR = 0.99
"""The mole fraction of ammonia and water above which a liquid counts as ammonia-water."""


def is_in_range(phase: str, T: Real, P: Real, zs: Shares) -> Mask:
    """Tell, row by row, whether the state is within the range for its composition."""
    ammonia = zs.get(AMMONIA, 0.0)
    inside = where(ammonia > 0.0, WITH_AMMONIA.holds(T, P), WITHOUT_AMMONIA.holds(T, P))
    if phase == "gas":
        return where(_is_mixed(ammonia), GAS_MIXTURE.holds(T, P), inside)
    if phase == "liquid" and AMMONIA in zs and WATER in zs:
        is_solution = (zs[WATER] > 0.0) & ((ammonia > 0.0) | (zs[WATER] == 1.0))
        as_solution = conde_2006.range_at(ammonia_in_the_pair(zs)).holds(T, P)
        return where(is_solution, as_solution, inside)
    return inside


def range_of(phase: str, zs: Shares) -> Range:
    """Return the range to name in a warning about one composition."""
    if not zs.get(AMMONIA):
        return WITHOUT_AMMONIA
    if phase == "liquid" and zs.get(WATER):
        return conde_2006.range_at(ammonia_in_the_pair(zs))
    if phase == "gas" and _is_mixed(zs[AMMONIA]):
        return GAS_MIXTURE
    return WITH_AMMONIA


def _is_mixed(z_ammonia: Real) -> Mask:
    return (z_ammonia > 0.0) & (z_ammonia < 1.0 - NEGLIGIBLE)


def is_ammonia_water(zs: Shares) -> Mask:
    water = zs.get(WATER, 0.0)
    return (water > 0.0) & (zs.get(AMMONIA, 0.0) + water > ONLY_THE_PAIR)


def is_frozen(T: Real, zs: Shares) -> Mask:
    """Tell whether a liquid is ammonia-water below its freezing line."""
    return is_ammonia_water(zs) & (T < freezing_point(zs))


def freezing_point(zs: Shares) -> Real:
    return freezing.temperature(ammonia_in_the_pair(zs))


def ammonia_in_the_pair(zs: Shares) -> Real:
    """Return ammonia's mole fraction in ammonia and water alone."""
    ammonia = zs.get(AMMONIA, 0.0)
    return ammonia / clip(ammonia + zs.get(WATER, 0.0), TINY)
