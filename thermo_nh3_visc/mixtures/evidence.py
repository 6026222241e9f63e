"""How far a mixture's viscosity can be trusted. docs/mixtures.md has the comparisons behind these figures."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from .._numeric import Mask, Real
from ..correlations.base import AMMONIA, WATER, between
from ..correlations.registry import DEFAULT
from . import conde_2006
from .excess import HYDROGEN
from .names import CONDE_2006, CONDE_LALIBERTE, DENSE_CHAPMAN_ENSKOG

Shares = Mapping[str | None, float]
"""Mole fractions by CAS number."""

NITROGEN, METHANE = "7727-37-9", "74-82-8"
TRACE = 1e-4  # a mole fraction that changes nothing here
WITHOUT_AMMONIA = 80.0, 1500.0  # K
SOURCES = {
    DENSE_CHAPMAN_ENSKOG: "Chapman-Enskog theory, with this project's estimate of the effect of density",
    CONDE_2006: "M. Conde Engineering (2006), from public secondary sources",
    CONDE_LALIBERTE: "M. Conde Engineering (2006), from public secondary sources, with Laliberte's fits for solutes",
}


class Evidence(NamedTuple):
    deviation: float
    """The largest relative deviation from the data for such a state; NaN where there are none."""
    sentence: str


# The first row that holds the state applies: T [K], ammonia's mass fraction, the largest deviation, and the data.
AMMONIA_WATER = (
    ((288.0, 298.0), (0.0, 0.26), 0.046, "the CRC Handbook"),
    ((293.0, 313.2), (0.1, 0.9), 0.06, "Kargel's fit"),
    ((228.0, 273.2), (0.08, 0.4), 0.39, "Kargel's and Melinder's fits, which are lower"),
    ((273.0, 373.2), (0.2, 0.6), 0.07, "the fit in the Handbuch der Kältetechnik"),
    ((253.0, 273.2), (0.4, 0.9), 0.14, "Kargel's fit"),
)
# Hydrogen with one other gas: T [K], the highest pressure [Pa] and the largest deviation.
HYDROGEN_MIXTURES = {NITROGEN: ((288.0, 298.0), 2e5, 0.02), METHANE: ((223.0, 348.2), 30.5e6, 0.066)}


def evidence(rule: str, T: float, P: float, zs: Shares) -> Evidence:
    present = {CAS for CAS, z in zs.items() if z > TRACE}
    if present == {AMMONIA}:
        return Evidence(math.nan, "This is pure ammonia, so the value is the reference one.")
    if rule == DENSE_CHAPMAN_ENSKOG:
        if AMMONIA in present:
            return Evidence(
                math.nan,
                "No trusted measurement of a gas mixture with ammonia backs this rule. "
                "For hydrogen with nitrogen or methane it is 1 % from measurements on average, and 7 % at worst.",
            )
        for other, (temperatures, P_max, deviation) in HYDROGEN_MIXTURES.items():
            if present == {HYDROGEN, other} and between(T, *temperatures) and P <= P_max:
                return Evidence(deviation, f"This gas is within {100 * deviation:g} % of measurements.")
    if rule in (CONDE_2006, CONDE_LALIBERTE) and present == {AMMONIA, WATER}:
        w = 1.0 / (1.0 + zs[WATER] * conde_2006.M_WATER / (zs[AMMONIA] * conde_2006.M_AMMONIA))
        for temperatures, fractions, deviation, data in AMMONIA_WATER:
            if between(T, *temperatures) and between(w, *fractions):
                return Evidence(deviation, f"Such ammonia-water is within {100 * deviation:g} % of {data}.")
    return Evidence(math.nan, "This is an estimate: we have no measurements of this mixture at such a state.")


def in_range(phase: str, T: Real, P: Real, zs: Shares) -> Mask:
    """Tell whether ammonia's correlation, or for liquid ammonia-water Conde's, is within its range."""
    ammonia, water = zs.get(AMMONIA, 0.0), zs.get(WATER, 0.0)
    if not ammonia:
        return between(T, *WITHOUT_AMMONIA)
    if phase == "liquid" and water:
        return conde_2006.in_range(T, P, ammonia / (ammonia + water))
    return DEFAULT.in_range(T, P)


def describe_range(phase: str, zs: Shares) -> str:
    if not zs.get(AMMONIA):
        return "a mixture without ammonia: {:g} to {:g} K".format(*WITHOUT_AMMONIA)
    return conde_2006.RANGE if phase == "liquid" and zs.get(WATER) else str(DEFAULT)
