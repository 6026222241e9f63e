"""How far a mixture's properties can be trusted.

docs/mixtures.md, docs/ammonia-water.md and docs/validation.md have the comparisons.
"""

import math
from typing import NamedTuple

from .._range import Range, between
from ..correlations.base import AMMONIA, WATER
from . import conde_2006
from .backed_liquids import LOOP_GASES
from .components import critical_constants
from .gas_density import reduced_density_at
from .mixture_ranges import (
    GAS_MIXTURE,
    NEGLIGIBLE,
    WITH_AMMONIA,
    Shares,
    ammonia_in_the_pair,
    is_frozen,
)
from .rule_names import CONDE_2006, CONDE_RULES, DENSE_CHAPMAN_ENSKOG, LOGARITHMIC
from .substances import HYDROGEN, METHANE, NITROGEN


class Evidence(NamedTuple):
    deviation: float
    """The largest relative deviation from the data for such a state; NaN where there are none."""
    sentence: str


class SolutionData(NamedTuple):
    """A source for ammonia-water, and our largest deviation from it over part of its range."""

    temperatures: tuple[float, float]
    mass_fractions: tuple[float, float]
    corrected: float
    conde_alone: float
    name: str

    def covers(self, T: float, w: float) -> bool:
        return between(T, *self.temperatures) and between(w, *self.mass_fractions)


class GasData(NamedTuple):
    """Measurements of hydrogen with one other gas, and our largest deviation from them."""

    states: Range
    deviation: float


CRC = "the CRC Handbook"
MELINDER = "Melinder's fit"
KARGEL = "Kargel's fit"
HANDBUCH = "the fit in the Handbuch der Kältetechnik"
BILODEAU = "the two values that Bilodeau et al. list"

AMMONIA_WATER = (
    SolutionData((288.0, 298.0), (0.0, 0.26), 0.006, 0.046, CRC),
    SolutionData((293.0, 313.2), (0.1, 0.9), 0.055, 0.06, KARGEL),
    SolutionData((263.0, 273.2), (0.1, 0.4), 0.2, 0.28, KARGEL),
    SolutionData((253.0, 263.0), (0.2, 0.4), 0.26, 0.4, KARGEL),
    SolutionData((253.0, 263.0), (0.1, 0.2), 0.34, 0.48, KARGEL),
    SolutionData((273.0, 373.2), (0.2, 0.6), 0.083, 0.078, HANDBUCH),
    SolutionData((223.0, 303.2), (0.05, 0.3), 0.076, 0.33, MELINDER),
    SolutionData((253.0, 273.2), (0.4, 0.9), 0.1, 0.14, KARGEL),
    SolutionData((306.0, 316.0), (0.09, 0.2), 0.072, 0.046, BILODEAU),
)
"""Of the rows that cover a state, the one with the largest deviation applies.

The CRC Handbook's and Bilodeau's values are at one temperature each, and count for 5 K either side.
"""
LEAST_UNCERTAINTY = 0.05
"""The sources differ by this much even at 20 °C, where we meet one of them far more closely."""
RICHEST_DATA = 0.9  # ammonia's mass fraction
HYDROGEN_MIXTURES = {
    NITROGEN: GasData(Range("hydrogen with nitrogen", 288.0, 298.0, 2e5), 0.02),
    METHANE: GasData(Range("hydrogen with methane", 223.0, 348.2, 30.5e6), 0.066),
}

COMPUTED_CONDENSATES = Range("ammonia with dissolved loop gas", 240.0, 320.0, 30e6)
MOST_COMPUTED_GAS = 0.085  # by moles

SOLUTION_DENSITY_ERROR = 0.021
"""Ammonia-water's largest deviation from the measurements."""
SOLUTION_HEAT_CAPACITY_ERRORS = ((273.0, 0.1), (293.0, 0.09), (math.inf, 0.05))
"""Its largest deviation in heat capacity, rounded up, below each temperature [K]."""
HOT_GAS = 1.5  # in T over the mole-averaged critical temperature
THIN_GAS = 0.3  # in the reduced density
RICH_GAS = 0.25  # in ammonia's mole fraction
PLANT_GAS_ERRORS = (0.05, 0.05)  # relative, in density and in heat capacity
RICH_GAS_ERRORS = (0.05, 0.15)

PURE_AMMONIA = Evidence(math.nan, "This is pure ammonia, so the value is its own method's.")
NO_DATA = Evidence(
    math.nan, "This is an estimate: we have no measurements of this mixture at such a state."
)
CONDENSATE = Evidence(
    math.nan, "This is an estimate, within 7 % of a computation by entropy scaling."
)
TOO_RICH = Evidence(
    math.nan,
    f"This is an estimate: nothing backs the viscosity between {100 * RICHEST_DATA:g} % by mass "
    "and pure ammonia, where it is exact.",
)


def source(rule: str | None, zs: Shares, has_fits: bool) -> str | None:
    """Return what one of our rules rests on, as far as that plays a part in this mixture.

    `has_fits` says whether the rule has Laliberte's fits for the solutes.
    """
    present = {CAS for CAS, z in zs.items() if z > 0.0}
    if rule == DENSE_CHAPMAN_ENSKOG and present != {AMMONIA}:
        return "Chapman-Enskog theory, with this project's estimate of the effect of density"
    if rule not in CONDE_RULES or not {AMMONIA, WATER} <= present:
        return None
    additions = []
    if rule != CONDE_2006:
        additions.append("this project's correction")
    if has_fits and len(present) > 2:
        additions.append("Laliberte's fits for solutes")
    conde = "M. Conde Engineering (2006), from public secondary sources"
    return f"{conde}, with {' and '.join(additions)}" if additions else conde


def evidence(rule: str | None, T: float, P: float, zs: Shares) -> Evidence:
    """Return what backs a rule's value at one state."""
    present = {CAS for CAS, z in zs.items() if z > NEGLIGIBLE}
    if present == {AMMONIA}:
        return PURE_AMMONIA
    if rule == DENSE_CHAPMAN_ENSKOG and AMMONIA in present:
        return _for_gas_with_ammonia(present, T)
    if rule == DENSE_CHAPMAN_ENSKOG:
        return _for_other_gas(present, T, P)
    if rule in CONDE_RULES and present == {AMMONIA, WATER} and not is_frozen(T, zs):
        w = conde_2006.mass_fraction(ammonia_in_the_pair(zs))
        return _for_ammonia_water(T, w, is_corrected=rule != CONDE_2006)
    if rule in (*CONDE_RULES, LOGARITHMIC) and _is_like_the_computed_condensates(present, T, P, zs):
        return CONDENSATE
    return NO_DATA


def _is_like_the_computed_condensates(
    present: set[str | None], T: float, P: float, zs: Shares
) -> bool:
    is_rich = zs.get(AMMONIA, 0.0) >= 1.0 - MOST_COMPUTED_GAS
    return is_rich and present <= {AMMONIA, *LOOP_GASES} and COMPUTED_CONDENSATES.holds(T, P)


def _for_gas_with_ammonia(present: set[str | None], T: float) -> Evidence:
    sentence = "This is an estimate, which no trusted measurement backs."
    if HYDROGEN in present:
        sentence += " Thin ammonia with hydrogen is within 2.3 % of first principles."
    elif not all(critical_constants(CAS).is_polar for CAS in present):
        sentence += " It rests on ammonia's measured diffusion in non-polar gases."
    if WITH_AMMONIA.T_max < T:
        sentence += (
            f" Above {WITH_AMMONIA.T_max:g} K ammonia's own value is an extension, which Fenghour "
            f"et al. put within about 5 % for the dilute gas up to {GAS_MIXTURE.T_max:g} K."
        )
    return Evidence(math.nan, sentence)


def _for_other_gas(present: set[str | None], T: float, P: float) -> Evidence:
    for other, data in HYDROGEN_MIXTURES.items():
        if present == {HYDROGEN, other} and data.states.holds(T, P):
            sentence = f"This gas is within {100 * data.deviation:g} % of measurements."
            return Evidence(data.deviation, sentence)
    return NO_DATA


def _for_ammonia_water(T: float, w: float, is_corrected: bool) -> Evidence:
    deviations = [
        (data.corrected if is_corrected else data.conde_alone, data.name)
        for data in AMMONIA_WATER
        if data.covers(T, w)
    ]
    if not deviations:
        return TOO_RICH if w > RICHEST_DATA else NO_DATA
    largest, name = max(deviations)
    sentence = (
        f"Among the sources for such ammonia-water, our largest deviation is {100 * largest:g} %, "
        f"from {name}."
    )
    if largest < LEAST_UNCERTAINTY:
        sentence += f" The sources differ by {100 * LEAST_UNCERTAINTY:g} % where they overlap."
    return Evidence(max(largest, LEAST_UNCERTAINTY), sentence)


def of_gas_conductivity(zs: Shares) -> str:
    """Return the sentence that says what backs our estimate of a gas's conductivity."""
    present = {CAS for CAS, z in zs.items() if z > NEGLIGIBLE}
    if len(present) == 1:
        return (
            "A plant's pure gases come within 10 % above 1.5 times their critical temperature, but "
            "can be 80 % low near their critical point."
        )
    if {HYDROGEN, AMMONIA} <= present:
        return "No measurement backs it; ammonia with hydrogen is within 6.6 % of first principles."
    said = "The one measured mixture, methane with carbon dioxide, is met within 4.5 %"
    for CAS, name in ((HYDROGEN, "hydrogen"), (AMMONIA, "ammonia")):
        if CAS in present:
            return f"{said}, and no measurement backs a mixture with {name}."
    return f"{said}."


def errors_of_the_standard(T: float) -> tuple[float, float]:
    """Return how far ammonia-water's density and heat capacity may be off."""
    in_cp = next(error for limit, error in SOLUTION_HEAT_CAPACITY_ERRORS if T < limit)
    return SOLUTION_DENSITY_ERROR, in_cp


def errors_of_the_cubic(T: float, P: float, zs: Shares, is_gas: bool) -> tuple[float, float] | None:
    """Return how far a gas's density and heat capacity may be off; None where we cannot say.

    `is_gas` says whether the phase is taken for one. Above every critical temperature it is one.
    In a thin vapour, the heat capacity can be much too low, but is still nearer than the ideal
    gas's. docs/validation.md has the comparisons, with a few states beyond these figures.
    """
    xs = list(zs.values())
    gases = [critical_constants(CAS) for CAS in zs]
    if P > WITH_AMMONIA.P_max or not all(gas.Tc for gas in gases):
        return None
    if not is_gas and T < max(gas.Tc for gas in gases):
        return None
    is_hot = T > HOT_GAS * sum(x * gas.Tc for x, gas in zip(xs, gases, strict=True))
    is_thin = reduced_density_at(T, P, xs, gases) < THIN_GAS
    if is_hot or is_thin:
        return PLANT_GAS_ERRORS
    return RICH_GAS_ERRORS if zs.get(AMMONIA, 0.0) > RICH_GAS else None
