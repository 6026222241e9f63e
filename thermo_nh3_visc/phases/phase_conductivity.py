"""A phase's conductivity: the gas rule's, the liquid rule's, or a blend. judging.py says why."""

from contextlib import suppress
from functools import partial

from ..correlations.base import AMMONIA
from ..mixtures.conductivity import TRACE, at_least_thermos
from ..mixtures.gas_or_liquid import blend
from ..properties.mixing_rule import places_of
from ..seam import ownership
from ..seam.protocols import Bulk, Mixture, Phase
from . import conductivity_rules as rules
from . import judging
from .judging import ThermosMethod

NO_VALUE = (AttributeError, RuntimeError, TypeError, ValueError)
"""The errors that follow from a rule or a pure value that thermo lacks."""


def of_phase(phase: Phase, thermos_method: ThermosMethod) -> float | None:
    with suppress(*NO_VALUE):
        if k := _ours(phase):
            return k
    return thermos_method(phase)


def of_bulk(bulk: Bulk, thermos_method: ThermosMethod) -> float | None:
    def weight(phase: Phase) -> float:
        return weight_of_gas(phase) if judging.can_be_judged(phase) else 0.0

    return judging.of_bulk(bulk, thermos_method, weight)


def of_mixtures_liquid(mixture: Mixture, thermos_method: ThermosMethod) -> float | None:
    """Return `kl` of a `Mixture` or a `Stream`."""
    with suppress(*NO_VALUE):
        if rules.solvent_shares(mixture, mixture.T, mixture.wsl):
            return rules.of_liquid(mixture, mixture.T, mixture.P, mixture.xs, mixture.wsl)
    return thermos_method(mixture)


def weight_of_gas(phase: Phase) -> float:
    """Return w in  k = gas_value**w * liquid_value**(1 - w),  for a cubic phase."""
    dense = judging.denseness(phase)
    if not dense:
        return 1.0
    weight = float(1.0 - dense * judging.coldness(phase))
    if weight and judging.is_labelled_liquid(phase):
        liquids = phase.correlations.ThermalConductivityLiquidMixture.pure_objs()
        with_users_liquid = sum(
            phase.zs[i]
            for i in places_of(phase.correlations.ViscosityLiquidMixture, AMMONIA)
            if ownership.has_chosen_conductivity(liquids[i])
        )
        weight *= judging.left_by_users_liquid(with_users_liquid)
    return weight


def _ours(phase: Phase) -> float | None:
    state = phase.correlations, phase.T, phase.P, phase.zs, phase.ws()
    if not judging.can_be_judged(phase):
        return rules.of_liquid(*state) if phase.force_phase == "l" else None
    weight = weight_of_gas(phase)
    gas = partial(rules.of_gas, *state, judging.denseness(phase))
    k = blend(gas, partial(rules.of_liquid, *state), weight)
    ammonia = sum(
        phase.zs[i] for i in places_of(phase.correlations.ViscosityLiquidMixture, AMMONIA)
    )
    if k and weight and ammonia < TRACE and judging.is_labelled_liquid(phase):
        thermos = judging.by_rule(phase, phase.correlations.ThermalConductivityLiquidMixture)
        k = at_least_thermos(k, thermos, ammonia)
    return k
