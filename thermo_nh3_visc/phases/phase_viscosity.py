"""The viscosity of a phase or a `Mixture`: a gas's, a liquid's, or a blend (see judging.py)."""

from functools import partial
from typing import NamedTuple

from thermo.bulk import AS_ONE_LIQUID

from ..correlations.base import AMMONIA
from ..mixtures.gas_or_liquid import blend
from ..mixtures.rule_names import DENSE_CHAPMAN_ENSKOG
from ..properties import gaps
from ..properties.mixing_rule import places_of
from ..seam import ownership
from ..seam.ownership import Ours, our_ammonia
from ..seam.protocols import Bulk, Mixture, Phase
from . import judging
from .judging import ThermosMethod, by_rule
from .liquid_viscosity import LiquidValue, of_liquid


class Viscosity(NamedTuple):
    """A phase's viscosity, and the route by which it came. `explain` reads that from here."""

    mu: float | None
    """In Pa·s; None if the rule that decides has no value."""
    gas_likeness: float
    """w: how far the phase is judged to be a gas."""
    gas_rule_weight: float
    """The gas rule's whole part in ln μ. It exceeds w where it raises a hot liquid."""


def of_phase(phase: Phase, thermos_method: ThermosMethod) -> float | None:
    """Return our value. If a component has no model for it, the label's rule may serve."""
    if found := by_our_routes(phase):
        return found.mu
    if not is_judged(phase):
        return thermos_method(phase)
    if _refuses_to_extrapolate(phase):
        return _worked_out(phase).mu  # None, or thermo's error if it is told to raise
    return judging.by_its_label(phase, thermos_method)


def by_our_routes(phase: Phase) -> Viscosity | None:
    """Return our value with its route; None if the rule for the phase's label is to give it."""
    if not (phase.force_phase == "l" or is_judged(phase)):
        return None
    ours = partial(_worked_out, phase)
    found = gaps.attempt(ours, "viscosity", gaps.listed_by(phase.correlations))
    return found if found and found.mu is not None else None


def _worked_out(phase: Phase) -> Viscosity:
    rules = phase.correlations
    w = 0.0 if phase.force_phase else likeness_for_viscosity(phase)
    liquid = LiquidValue(None, 0.0)
    if w < 1.0:
        liquid = _as_a_liquid(phase, by_rule(phase, rules.ViscosityLiquidMixture))
    mu = blend(partial(by_rule, phase, rules.ViscosityGasMixture), lambda: liquid.mu, w)
    return Viscosity(mu, w, w + (1.0 - w) * liquid.gas_rule_weight)


def _as_a_liquid(phase: Phase, by_liquid_rule: float | None) -> LiquidValue:
    return of_liquid(phase.correlations, phase.T, phase.P, phase.zs, by_liquid_rule)


def of_mixtures_liquid(mixture: Mixture, thermos_method: ThermosMethod) -> float | None:
    """Return `mul` of a `Mixture` or a `Stream`. A gas answers too, with its own composition."""
    mu = thermos_method(mixture)
    zs = mixture.ys if mixture.xs is None else mixture.xs
    return of_liquid(mixture, mixture.T, mixture.P, zs, mu).mu


def _refuses_to_extrapolate(phase: Phase) -> bool:
    """Tell whether the user has asked for no value at all beyond ammonia's range."""
    rules = phase.correlations.ViscosityGasMixture, phase.correlations.ViscosityLiquidMixture
    return any(obj.extrapolation is None for obj in filter(None, map(our_ammonia, rules)))


def of_bulk(bulk: Bulk, thermos_method: ThermosMethod) -> float | None:
    def weight(phase: Phase) -> float:
        return likeness_for_viscosity(phase) if is_judged(phase) else 0.0

    def average(bulk: Bulk) -> float | None:
        mu = thermos_method(bulk)
        setting = judging.setting_for(bulk, bulk.settings.mu_LL, bulk.settings.mu_VL)
        return _as_a_liquid(bulk, mu).mu if setting == AS_ONE_LIQUID else mu

    return judging.of_bulk(bulk, average, weight)


def is_judged(phase: Phase) -> bool:
    """Tell whether we choose the rule. If ammonia uses none of our methods, the label does."""
    if not judging.can_be_judged(phase):
        return False
    gas_rule = phase.correlations.ViscosityGasMixture
    if not isinstance(gas_rule, Ours):
        return False
    return bool(our_ammonia(gas_rule) or our_ammonia(phase.correlations.ViscosityLiquidMixture))


def likeness_for_viscosity(phase: Phase) -> float:
    """Return w in  mu = gas_value**w * liquid_value**(1 - w),  for a phase that `is_judged`."""
    dense = judging.denseness(phase)
    if not dense:
        return 1.0
    cold = judging.coldness(phase)
    if cold < 1.0 and _liquid_rule_is_nearer(phase):
        cold = 1.0
    weight = float(1.0 - dense * cold)
    if weight and judging.is_labelled_liquid(phase):
        weight *= judging.left_by_users_model(_share_with_users_liquid(phase))
    return weight


def _liquid_rule_is_nearer(phase: Phase) -> bool:
    """Tell whether a dense phase is to keep the liquid rule's value, however hot it is.

    thermo's gas rules ignore density. Under one of those, the greater value is the truer one.
    """
    gas_rule = phase.correlations.ViscosityGasMixture
    if gas_rule.method == DENSE_CHAPMAN_ENSKOG:
        return False
    as_liquid = by_rule(phase, phase.correlations.ViscosityLiquidMixture) or 0.0
    as_gas = by_rule(phase, gas_rule) or 0.0
    return as_liquid > as_gas


def _share_with_users_liquid(phase: Phase) -> float:
    """Return ammonia's mole fraction if the user's model of the liquid reaches this state, or 0."""
    rule = phase.correlations.ViscosityLiquidMixture
    if rule is None:
        return 0.0
    liquids = rule.pure_objs()
    return sum(
        phase.zs[i]
        for i in places_of(rule, AMMONIA)
        if ownership.has_own_liquid_viscosity(liquids[i], phase.T)
    )
