"""The liquids whose viscosity we vouch for. Any other keeps its value, with a warning.

    1. Ammonia and water in any ratio, with at most 3 % by mass of anything else. A solute does not
       count while it is within one of Laliberte's fits, unless it is an acid beside ammonia.
    2. Ammonia with at most 10 % by moles of hydrogen, nitrogen, methane and argon together.
    3. One fluid, by a fit to data, within that fit's limits.
    4. A plant's dense gases, by our gas rule.

In 2 to 4, a trace does not count. The bounds are our own, and docs/mixtures.md has the evidence.
"""

from collections.abc import Mapping
from typing import NamedTuple

from .._numeric import TINY, Mask, Real, clip, negate
from .._range import SLACK
from ..correlations.base import AMMONIA, WATER, ZERO_CELSIUS
from . import acids
from .mixture_ranges import NEGLIGIBLE, TRACE, Shares
from .substances import ARGON, CARBON_DIOXIDE, HYDROGEN, METHANE, NITROGEN, OXYGEN

MOST_IN_AMMONIA_WATER = 0.03  # by mass
MOST_LOOP_GAS = 0.1  # by moles
BEYOND_A_SOLUTES_DATA = 25.0  # K
BEYOND_IT_IN_FROST = 14.0
"""K: the same below 0 °C, where the fits fail sooner. Only a salt's goes there at all: for ethanol
in water, Laliberte is over 20 % below Melinder at -5 °C."""
LOOP_GASES = (HYDROGEN, NITROGEN, METHANE, ARGON)
PLANT_GASES = (*LOOP_GASES, OXYGEN, CARBON_DIOXIDE, AMMONIA)


class SoluteData(NamedTuple):
    """What one of Laliberte's fits was fitted to."""

    T_min: float  # K
    T_max: float
    w_max: float
    """The highest mass fraction: 1 for a liquid such as ethanol."""


class LiquidState(NamedTuple):
    """A liquid at one state or many, and what gives its viscosity. All go by CAS number."""

    T: Real
    zs: Shares
    ws: Shares
    gas_rule_weight: Real
    by_laliberte: Mapping[str | None, Mask]
    """The rows in which a solute gets Laliberte's fit."""
    solute_data: Mapping[str | None, SoluteData]
    within_own_fit: Mapping[str | None, Mask]
    """The rows in which a component's own viscosity is a fit to data, within its limits."""


def is_backed(liquid: LiquidState) -> Mask:
    """Tell which rows are of one of the four kinds. A blend of two rules needs both backed."""
    weight = liquid.gas_rule_weight
    counted = _without_traces(liquid.zs)
    is_plant_gas = _holds_only(PLANT_GASES, counted) & negate(acids.forms_a_salt(liquid.zs))
    by_liquid_rule = (weight > 1.0 - TRACE) | _is_one_fitted_fluid(liquid, counted)
    by_gas_rule = (weight < TRACE) | is_plant_gas
    is_ammonia_water = sum(strangers(liquid).values()) <= MOST_IN_AMMONIA_WATER + SLACK
    return is_ammonia_water | _is_condensate(counted) | (by_liquid_rule & by_gas_rule)


def strangers(liquid: LiquidState) -> dict[str | None, Real]:
    """Return the mass fractions that count toward the 3 % of the first kind."""
    return {
        CAS: w * negate(_is_within_a_solutes_fit(liquid, CAS))
        for CAS, w in liquid.ws.items()
        if CAS not in (AMMONIA, WATER)
    }


def _is_within_a_solutes_fit(liquid: LiquidState, CAS: str | None) -> Mask:
    """Tell in which rows a solute gets Laliberte's fit, at a state like those of its data.

    The fits are for water, so the solute's strength is taken without the ammonia.
    """
    if CAS not in liquid.by_laliberte:
        return False
    T, zs, ws = liquid.T, liquid.zs, liquid.ws
    T_min, T_max, w_max = liquid.solute_data[CAS]
    is_near = (T >= T_min - BEYOND_A_SOLUTES_DATA) & (T <= T_max + BEYOND_A_SOLUTES_DATA)
    is_near &= (T >= ZERO_CELSIUS) | ((w_max < 1.0) & (T >= T_min - BEYOND_IT_IN_FROST))
    strength = ws[CAS] / clip(1.0 - ws.get(AMMONIA, 0.0), TINY)
    z_ammonia = zs.get(AMMONIA, 0.0)
    is_in_dry_ammonia = (z_ammonia >= TRACE) & (zs.get(WATER, 0.0) < TRACE)
    is_acid_beside_ammonia = acids.is_acid(CAS) & (z_ammonia > NEGLIGIBLE)
    is_other_liquid = is_in_dry_ammonia | is_acid_beside_ammonia
    is_within = is_near & (strength <= w_max + SLACK)
    return liquid.by_laliberte[CAS] & is_within & negate(is_other_liquid)


def _without_traces(zs: Shares) -> dict[str | None, Real]:
    """Return the mole fractions, with 0 for a trace."""
    return {CAS: z * (z >= TRACE - SLACK) for CAS, z in zs.items()}


def _holds_only(CASs: tuple[str | None, ...], counted: Shares) -> Mask:
    """Tell which rows hold nothing that counts beside these components."""
    return sum(z for CAS, z in counted.items() if CAS not in CASs) == 0.0


def _is_condensate(counted: Shares) -> Mask:
    z_gases = sum(z for CAS, z in counted.items() if CAS in LOOP_GASES)
    return _holds_only((AMMONIA, *LOOP_GASES), counted) & (z_gases <= MOST_LOOP_GAS + SLACK)


def _is_one_fitted_fluid(liquid: LiquidState, counted: Shares) -> Mask:
    found = False
    for CAS, is_within in liquid.within_own_fit.items():
        is_by_own_fit = is_within & negate(liquid.by_laliberte.get(CAS, False))
        found = found | (is_by_own_fit & _holds_only((CAS,), counted))
    return found
