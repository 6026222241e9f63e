"""How far a mixture's viscosity can be trusted. docs/mixtures.md has the comparisons behind these
figures.
"""

import math
from collections.abc import Mapping
from typing import NamedTuple

from .._numeric import Mask, Real, clip, where
from ..correlations.base import AMMONIA, WATER, between
from ..correlations.registry import DEFAULT
from . import conde_2006, freezing
from .components import component
from .excess import HYDROGEN
from .names import CONDE_2006, CONDE_RULES, DENSE_CHAPMAN_ENSKOG

Shares = Mapping[str | None, Real]
"""Mole fractions by CAS number."""

NITROGEN, METHANE = "7727-37-9", "74-82-8"
TRACE = 1e-4  # a mole fraction that changes nothing here
WITHOUT_AMMONIA = 80.0, 1500.0  # K


class Evidence(NamedTuple):
    deviation: float
    """The largest relative deviation from the data for such a state; NaN where there are none."""
    sentence: str


# The first row that holds the state applies: T [K], ammonia's mass fraction, the largest deviation
# with the correction and without it, and the data.
AMMONIA_WATER = (
    ((288.0, 298.0), (0.0, 0.26), 0.006, 0.046, "the CRC Handbook"),
    ((293.0, 313.2), (0.1, 0.9), 0.055, 0.06, "Kargel's fit"),
    ((263.0, 273.2), (0.1, 0.4), 0.2, 0.28, "Kargel's fit"),
    ((253.0, 263.0), (0.2, 0.4), 0.26, 0.4, "Kargel's fit"),
    ((253.0, 263.0), (0.1, 0.2), 0.34, 0.48, "Kargel's fit"),
    ((273.0, 373.2), (0.2, 0.6), 0.083, 0.078, "the fit in the Handbuch der Kältetechnik"),
    ((223.0, 303.2), (0.05, 0.3), 0.076, 0.33, "Melinder's fit"),
    ((253.0, 273.2), (0.4, 0.9), 0.1, 0.14, "Kargel's fit"),
)
FITTED_TO = ("the CRC Handbook", "Melinder's fit")
# Hydrogen with one other gas: T [K], the highest pressure [Pa] and the largest deviation.
HYDROGEN_MIXTURES = {
    NITROGEN: ((288.0, 298.0), 2e5, 0.02),
    METHANE: ((223.0, 348.2), 30.5e6, 0.066),
}


def source(rule: str | None, zs: Shares, has_fits: bool) -> str | None:
    """Return what one of our rules rests on, as far as that plays a part in this mixture."""
    present = {CAS for CAS, z in zs.items() if z > 0.0}
    if rule == DENSE_CHAPMAN_ENSKOG and present != {AMMONIA}:
        return "Chapman-Enskog theory, with this project's estimate of the effect of density"
    if rule not in CONDE_RULES or not {AMMONIA, WATER} <= present:
        return None
    additions = ["this project's correction"] * (rule != CONDE_2006)
    additions += ["Laliberte's fits for solutes"] * (has_fits and len(present) > 2)
    return ", with ".join(
        filter(
            None,
            ["M. Conde Engineering (2006), from public secondary sources", " and ".join(additions)],
        )
    )


def evidence(rule: str | None, T: float, P: float, zs: Shares) -> Evidence:
    present = {CAS for CAS, z in zs.items() if z > TRACE}
    if present == {AMMONIA}:
        return Evidence(math.nan, "This is pure ammonia, so the value is the reference one.")
    if rule == DENSE_CHAPMAN_ENSKOG:
        if AMMONIA in present:
            backing = (
                " It rests on ammonia's measured diffusion in non-polar gases, "
                "and the same method for steam meets the viscosity of humid air within 0.2 %."
            )
            sentence = "This is an estimate: no trusted viscosity measurement of a gas mixture with ammonia backs it."
            return Evidence(
                math.nan, sentence + backing * any(not _is_polar(CAS) for CAS in present)
            )
        for other, (temperatures, P_max, deviation) in HYDROGEN_MIXTURES.items():
            if present == {HYDROGEN, other} and between(T, *temperatures) and P <= P_max:
                return Evidence(
                    deviation, f"This gas is within {100 * deviation:g} % of measurements."
                )
    if rule in CONDE_RULES and present == {AMMONIA, WATER} and not is_frozen(T, zs):
        w = 1.0 / (1.0 + zs[WATER] * conde_2006.M_WATER / (zs[AMMONIA] * conde_2006.M_AMMONIA))
        for temperatures, fractions, corrected, uncorrected, data in AMMONIA_WATER:
            if between(T, *temperatures) and between(w, *fractions):
                deviation = uncorrected if rule == CONDE_2006 else corrected
                fitted = ", to which our correction was fitted" * (
                    rule != CONDE_2006 and data in FITTED_TO
                )
                return Evidence(
                    deviation,
                    f"Such ammonia-water is within {100 * deviation:g} % of {data}{fitted}.",
                )
    return Evidence(
        math.nan, "This is an estimate: we have no measurements of this mixture at such a state."
    )


def _is_polar(CAS: str | None) -> bool:
    return component(CAS, 1.0, None, None, None, None).is_polar


def in_range(phase: str, T: Real, P: Real, zs: Shares) -> Mask:
    """Tell whether ammonia's correlation, or for liquid ammonia-water Conde's, is within its range."""
    ammonia, water = zs.get(AMMONIA, 0.0), zs.get(WATER, 0.0)
    inside = where(ammonia > 0.0, DEFAULT.in_range(T, P), between(T, *WITHOUT_AMMONIA))
    if phase == "liquid" and AMMONIA in zs and WATER in zs:
        is_solution = (water > 0.0) & ((ammonia > 0.0) | (water == 1.0))
        return where(is_solution, conde_2006.in_range(T, P, _ammonia_in_the_pair(zs)), inside)
    return inside


def is_frozen(T: Real, zs: Shares) -> Mask:
    """Tell whether a liquid is ammonia-water below its freezing line.

    Other solutes, above 1 %, would lower that.
    """
    is_the_pair = (zs.get(WATER, 0.0) > 0.0) & (zs.get(AMMONIA, 0.0) + zs.get(WATER, 0.0) > 0.99)
    return is_the_pair & (T < freezing_point(zs))


def freezing_point(zs: Shares) -> Real:
    return freezing.temperature(_ammonia_in_the_pair(zs))


def _ammonia_in_the_pair(zs: Shares) -> Real:
    ammonia = zs.get(AMMONIA, 0.0)
    return ammonia / clip(ammonia + zs.get(WATER, 0.0), 1e-300)


def describe_range(phase: str, zs: Shares) -> str:
    if not zs.get(AMMONIA):
        return "a mixture without ammonia: {:g} to {:g} K".format(*WITHOUT_AMMONIA)
    return conde_2006.RANGE if phase == "liquid" and zs.get(WATER) else str(DEFAULT)
