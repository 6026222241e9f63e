"""The conductivity of a phase or a `Mixture`: a gas's, a liquid's, or a blend (see judging.py)."""

from collections.abc import Callable
from functools import partial
from math import inf

from thermo.bulk import AS_ONE_GAS, AS_ONE_LIQUID

from ..mixtures.gas_or_liquid import blend
from ..properties import gaps
from ..properties.mixing_rule import CAS_numbers, places_of
from ..seam import ownership
from ..seam.protocols import Bulk, Fractions, Mixture, Phase, Rule, RuleHolder
from . import judging
from .gas_conductivity import of_gas
from .judging import ThermosMethod
from .liquid_conductivity import of_liquid

AS_ONE_PHASE: dict[str, Callable[..., float | None]] = {
    AS_ONE_GAS: of_gas,
    AS_ONE_LIQUID: of_liquid,
}
"""The `BulkSettings` under which thermo gives the whole to one mixing rule, and asks no phase."""


def of_phase(phase: Phase, thermos_method: ThermosMethod) -> float | None:
    k = _attempt(partial(_of_phase, phase), phase.correlations)
    return k or judging.by_its_label(phase, thermos_method)


def of_bulk(bulk: Bulk, thermos_method: ThermosMethod) -> float | None:
    def weight(phase: Phase) -> float:
        return likeness_for_conductivity(phase) if judging.can_be_judged(phase) else 0.0

    def average(bulk: Bulk) -> float | None:
        setting = judging.setting_for(bulk, bulk.settings.k_LL, bulk.settings.k_VL)
        if setting not in AS_ONE_PHASE:
            return thermos_method(bulk)
        ours = partial(AS_ONE_PHASE[setting], bulk.correlations, bulk.T, bulk.P, bulk.zs, bulk.ws())
        return _attempt(ours, bulk.correlations) or thermos_method(bulk)

    return judging.of_bulk(bulk, average, weight)


def of_mixtures_gas(mixture: Mixture, thermos_method: ThermosMethod) -> float | None:
    """Return `kg` of a `Mixture` or a `Stream`."""

    def ours() -> float | None:
        zs, ws = _both_fractions(mixture.ThermalConductivityGasMixture, mixture.ys, mixture.wsg)
        return of_gas(mixture, mixture.T, mixture.P, zs, ws, is_mixture=True)

    return _attempt(ours, mixture) or thermos_method(mixture)


def of_mixtures_liquid(mixture: Mixture, thermos_method: ThermosMethod) -> float | None:
    """Return `kl` of a `Mixture` or a `Stream`."""

    def ours() -> float | None:
        zs, ws = _both_fractions(mixture.ThermalConductivityLiquidMixture, mixture.xs, mixture.wsl)
        return of_liquid(mixture, mixture.T, mixture.P, zs, ws)

    return _attempt(ours, mixture) or thermos_method(mixture)


def _both_fractions(
    rule: Rule, zs: Fractions | None, ws: Fractions | None
) -> tuple[Fractions, Fractions]:
    """Return zs and ws. For a phase that it lacks, a `Mixture` has only the mass fractions."""
    if zs is None or ws is None:
        return rule._complete_zs_ws(zs, ws)
    return zs, ws


def likeness_for_conductivity(phase: Phase) -> float:
    """Return w in  k = gas_value**w * liquid_value**(1 - w),  for a cubic phase."""
    dense = judging.denseness(phase)
    weight = float(1.0 - dense * judging.coldness(phase)) if dense else 1.0
    by_label = 0.0 if judging.is_labelled_liquid(phase) else 1.0
    if weight == by_label:
        return weight
    rules = phase.correlations
    rule = (
        rules.ThermalConductivityGasMixture if by_label else rules.ThermalConductivityLiquidMixture
    )
    return by_label + (weight - by_label) * judging.left_by_users_model(_chosen_share(phase, rule))


def _chosen_share(phase: Phase, rule: Rule | None) -> float:
    """Return the main component's mole fraction if the user has given it a conductivity, or 0."""
    if rule is None:
        return 0.0
    main = max(range(len(phase.zs)), key=phase.zs.__getitem__)
    CAS = CAS_numbers(rule)[main]
    places = places_of(rule, CAS) if CAS else [main]
    objs = rule.pure_objs()
    return sum(phase.zs[i] for i in places if ownership.has_chosen_value(objs[i]))


def _attempt(ours: Callable[[], float | None], holder: RuleHolder) -> float | None:
    """Return our value, or None if we have none. thermo's own way may need less than ours."""
    k = gaps.attempt(ours, "conductivity", gaps.listed_by(holder))
    return k if k is not None and 0.0 < k < inf else None


def _of_phase(phase: Phase) -> float | None:
    state = phase.correlations, phase.T, phase.P, phase.zs, phase.ws()
    if phase.force_phase == "g":
        return of_gas(*state)
    if phase.force_phase == "l":
        return of_liquid(*state)
    if not judging.can_be_judged(phase):
        return None
    return blend(
        partial(of_gas, *state), partial(of_liquid, *state), likeness_for_conductivity(phase)
    )
