"""The one judge of a mixture's viscosity, for the direct functions, the command line and `explain`.

A state is out of range only where its value is extrapolated or plainly wrong. A liquid that no data
back stays in range, with a caveat.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from thermo.viscosity import JOBACK, LETSOU_STIEL, PRZEDZIECKI_SRIDHAR

from .._numeric import Mask, Real, every, negate
from .._range import SLACK, between
from ..correlations.base import AMMONIA, WATER, Correlation
from ..mixtures import acids, backed_liquids, mixture_ranges, solutes
from ..mixtures.backed_liquids import LiquidState
from ..mixtures.components import Component, critical_constants
from ..mixtures.mixture_ranges import NEGLIGIBLE, TRACE, Shares, by_CAS_number
from ..mixtures.substances import name_of
from ..phases.description import Route
from ..properties import laliberte
from ..properties.liquid_mixture import solutes_by_laliberte
from ..seam.protocols import Pure, Side
from . import tank_liquid
from .conditions import (
    IS_LIQUID,
    OUTSIDE,
    Condition,
    Kinds,
    all_met,
    not_frozen,
    of_ammonias_method,
)

MOST_GAS = 0.2
"""The mole fraction of gas above which the logarithmic rule is plainly wrong for a liquid."""
NOT_FITTED = (LETSOU_STIEL, JOBACK, PRZEDZIECKI_SRIDHAR)
"""thermo's methods for a liquid's viscosity that are no fit to its data."""


class Models(NamedTuple):
    """What gives the viscosity of a list of components."""

    phase: Side
    CASs: Sequence[str | None]
    route: Route
    """The objects of that phase's rule. For a liquid that has none, the gas rule's."""
    ammonia: Correlation | None
    """The method for ammonia's viscosity, if that is one of ours."""


def conditions(
    models: Models, T: Real, P: Real, fractions: Sequence[Real], gas_rule_weight: Real
) -> list[Condition]:
    """Return the conditions that a state must meet, at these mole fractions of the components.

    A liquid whose value comes mostly from the gas rule has a gas's range, whatever it is called.
    """
    zs = by_CAS_number(models.CASs, fractions)
    if models.phase == "gas":
        gases = list(map(_critical_point, models.CASs, models.route.pures))
        is_gas = negate(tank_liquid.is_pure_liquid(T, P, fractions, gases))
        return [Condition(is_gas, IS_LIQUID), *_of_the_range(models, "gas", True, T, P, zs)]
    by_gas_rule = gas_rule_weight > 0.5
    found = [
        not_frozen(T, zs),
        *_of_the_range(models, "gas", by_gas_rule, T, P, zs),
        *_of_the_range(models, "liquid", negate(by_gas_rule), T, P, zs),
    ]
    if zs.keys() <= {AMMONIA, WATER}:
        return found
    liquid = _liquid(models, T, fractions, gas_rule_weight)
    wrong = [*_solids(liquid), _dissolved_gas(models, liquid)]
    return [*wrong, *found, _backing(models, liquid, is_sound=all_met(wrong))]


def _of_the_range(
    models: Models, side: Side, rows: Mask, T: Real, P: Real, zs: Shares
) -> Iterator[Condition]:
    """Yield the limits of T and P that a gas or a liquid has. They apply to `rows` alone."""
    for applies, limits in mixture_ranges.ranges(side, zs):
        if not every(others := negate(rows & applies)):
            yield Condition(others | limits.holds(T, P), OUTSIDE, own_range=limits)
    if models.ammonia:
        (condition,) = of_ammonias_method(models.ammonia, side, T, P, zs)
        yield condition._replace(met=condition.met | negate(rows))


def _liquid(
    models: Models, T: Real, fractions: Sequence[Real], gas_rule_weight: Real
) -> LiquidState:
    route = models.route
    masses = [z * route.molar_mass(i) for i, z in enumerate(fractions)]
    total = sum(masses)
    by_laliberte = solutes_by_laliberte(route.rule, fractions) if route.rule else {}
    return LiquidState(
        T,
        by_CAS_number(models.CASs, fractions),
        by_CAS_number(models.CASs, [mass / total for mass in masses]),
        gas_rule_weight,
        by_laliberte,
        {CAS: laliberte.fit_of(str(CAS)).data for CAS in by_laliberte},
        {CAS: _is_within_a_fit(obj, T) for CAS, obj in _pures(models).items()},
    )


def _pures(models: Models) -> dict[str | None, Pure]:
    return dict(zip(models.CASs, models.route.pures, strict=False))


def _critical_point(CAS: str | None, obj: object) -> Component:
    return critical_constants(CAS, getattr(obj, "Tc", None), getattr(obj, "Pc", None))


def _is_within_a_fit(obj: Pure, T: Real) -> Mask:
    """Tell whether a liquid's method is a fit to data that reaches T. A user's model is one."""
    if obj.method in NOT_FITTED:
        return False
    return between(T, *obj.T_limits.get(obj.method, (0.0, np.inf)))


def _solids(liquid: LiquidState) -> Iterator[Condition]:
    for name, rows in solutes.without_a_model(liquid.T, liquid.zs, liquid.by_laliberte).items():
        yield Condition(negate(rows), f"holds {name}, {solutes.NO_MODEL}")


def _dissolved_gas(models: Models, liquid: LiquidState) -> Condition:
    """Return the condition that the liquid rule is not given much that is above its Tc.

    Ammonia does not count, nor an acid that forms a salt with it, nor a solute that has a model
    for this state: Laliberte's, or one of its own that reaches so far.
    """
    has_salt = acids.forms_a_salt(liquid.zs)
    gases = {}
    for CAS, obj in _pures(models).items():
        Tc = _critical_point(CAS, obj).Tc
        if Tc and CAS != AMMONIA and not every(liquid.T <= Tc):
            is_bound = liquid.within_own_fit[CAS] | liquid.by_laliberte.get(CAS, False)
            is_bound = is_bound | (acids.is_acid(CAS) & has_salt)
            gases[CAS] = liquid.zs[CAS] * ((liquid.T > Tc) & negate(is_bound))
    too_much = sum(gases.values()) > MOST_GAS + SLACK
    is_wrong = too_much & (liquid.gas_rule_weight <= 0.5)
    fault = (
        f"{OUTSIDE}: it holds over {100 * MOST_GAS:g} % by moles of {_named(gases, is_wrong)}, "
        "above the critical temperature. No data back such a liquid, and the viscosity may be "
        "far too low"
    )
    return Condition(negate(is_wrong), fault)


def _backing(models: Models, liquid: LiquidState, is_sound: Mask) -> Condition:
    """Return the caveat for a liquid that we do not vouch for, unless worse is said of it."""
    rows = is_sound & negate(backed_liquids.is_backed(liquid))
    strangers = backed_liquids.strangers(liquid)
    shares = {CAS: np.maximum(w, liquid.zs[CAS] * (w > 0.0)) for CAS, w in strangers.items()}
    fault = (
        f"holds {_named(shares, rows)}, and no data back the viscosity of such a liquid"
        f"{_reason(models, liquid, rows)}"
    )
    return Condition(negate(rows), fault, Kinds.UNBACKED)


def _reason(models: Models, liquid: LiquidState, rows: Mask) -> str:
    """Return a sentence to add, where we know more than that the liquid is unchecked."""
    if np.any(rows & acids.forms_a_salt(liquid.zs)):
        return ". Ammonia and an acid form a salt, so the true value may be far higher"
    for CAS, obj in _pures(models).items():
        is_alone = rows & (liquid.zs[CAS] > 1.0 - TRACE) & (liquid.gas_rule_weight < TRACE)
        if np.any(is_alone & negate(liquid.within_own_fit[CAS])):
            if obj.method in NOT_FITTED:
                return f". Its method, {obj.method}, is only an estimate"
            return ". Its method, {}, holds from {:g} to {:g} K".format(
                obj.method, *obj.T_limits[obj.method]
            )
    return ""


def _named(shares: Shares, rows: Mask) -> str:
    """Return the names of the components that matter in those rows."""
    for least in (TRACE, NEGLIGIBLE):
        if found := [CAS for CAS, share in shares.items() if np.any(rows & (share > least))]:
            return " and ".join(map(name_of, found))
    return ""
