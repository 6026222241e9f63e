"""Judging whether a phase is a gas or a liquid by what it is, and not by the flash's label.

A cubic flash labels hot or compressed synthesis gas a liquid, and thermo picks its mixing rule by
that label. We give each cubic phase a weight w instead, and take

    value = gas_value**w * liquid_value**(1 - w)

w is 0 for a phase that is dense and cold, 1 for one that is thin or hot, and smooth in between.
With thermo's defaults it does not depend on the label, so it cannot jump when the label does.
"""

from collections.abc import Callable
from functools import partial

from thermo.equilibrium import EquilibriumState

from .._errors import warn_plugin
from .._numeric import smoothstep
from ..mixtures import gas_or_liquid
from ..seam.protocols import Bulk, Phase, Rule

ThermosMethod = Callable[..., float | None]


def can_be_judged(phase: Phase) -> bool:
    """Tell whether a phase is a cubic one that may be either. Any other is what its class says."""
    return not phase.force_phase and hasattr(phase, "eos_mix")


def is_labelled_liquid(phase: Phase) -> bool:
    """Return the flash's label. Without one, thermo calls a phase liquid if it is at all dense."""
    if hasattr(phase, "assigned_phase"):
        return phase.assigned_phase == "l"
    return phase.PIP() > 1.0


def are_all_labelled_liquid(bulk: Bulk) -> bool:
    return all(getattr(phase, "assigned_phase", None) == "l" for phase in bulk.phases)


def setting_for(bulk: Bulk, of_liquids: str, of_gas_with_liquid: str) -> str:
    """Return the one of two `BulkSettings` by which thermo averages these phases."""
    return of_liquids if are_all_labelled_liquid(bulk) else of_gas_with_liquid


def denseness(phase: Phase) -> float:
    return gas_or_liquid.denseness(phase.PIP())


def coldness(phase: Phase) -> float:
    return gas_or_liquid.coldness(phase.T, phase.zs, phase.eos_mix.Tcs, phase.eos_mix.bs)


def left_by_users_model(z: float) -> float:
    """Return how much of our judgement stands, from 1 down to 0 where the label decides alone.

    z is the mole fraction of a component that has the user's own model for the labelled side. That
    model may be meant for the supercritical fluid too. So it takes over as the phase becomes that
    pure component, and leaves a mixture such as synthesis gas as it was.
    """
    return 1.0 - smoothstep(z, *gas_or_liquid.BECOMING_PURE)


def by_rule(phase: Phase, rule: Rule | None) -> float | None:
    """Return a rule's value for the phase. A package made with `skip_missing` may lack the rule."""
    return None if rule is None else rule.mixture_property(phase.T, phase.P, phase.zs, phase.ws())


def by_its_label(phase: Phase, thermos_method: ThermosMethod) -> float | None:
    """Return thermo's value, where we have none. Warn if that takes a gas for a liquid."""
    value = thermos_method(phase)
    is_mislabelled = can_be_judged(phase) and is_labelled_liquid(phase)
    if value and is_mislabelled and denseness(phase) * coldness(phase) < 0.5:
        warn_plugin(
            f"our rules have no value for a gas that the flash has labelled liquid, so its "
            f"{thermos_method.__name__}() is thermo's for a liquid, and may be far off. "
            "Check that each component has a model as a gas"
        )
    return value


def of_bulk(
    bulk: Bulk, thermos_method: ThermosMethod, gas_likeness: Callable[[Phase], float]
) -> float | None:
    """Return the average over several phases.

    thermo has one setting to average two liquids, and another for a gas with a liquid. If one of
    two "liquids" is really a gas, the second applies. Otherwise the average would jump with the
    label. `gas_likeness` gives a phase's w.
    """
    if bulk.phase_bulk or not are_all_labelled_liquid(bulk):
        return thermos_method(bulk)
    weights = [gas_likeness(phase) for phase in bulk.phases]
    return gas_or_liquid.blend(
        gas=lambda: thermos_method(_relabelled(bulk, weights)),
        liquid=partial(thermos_method, bulk),
        gas_likeness=max(weights),
    )


def _relabelled(bulk: Bulk, weights: list[float]) -> Bulk:
    """Return the same phases as a new bulk, in which the one most like a gas is labelled gas."""
    order = sorted(range(len(weights)), key=lambda i: (-weights[i], -bulk.phases[i].V()))
    gas, *liquids = (_stand_in(bulk.phases[i], bulk) for i in order)
    state = EquilibriumState(
        bulk.T,
        bulk.P,
        bulk.zs,
        gas=gas,
        liquids=liquids,
        solids=[],
        betas=[bulk.phase_fractions[i] for i in order],
        constants=bulk.constants,
        correlations=bulk.correlations,
        settings=bulk.settings,
    )
    return state.bulk


def _stand_in(phase: Phase, bulk: Bulk) -> Phase:
    """Return a copy that thermo may label anew, and that answers with the original's values."""
    copy = phase.to(T=bulk.T, P=bulk.P, zs=phase.zs)
    copy.mu = phase.mu
    copy.k = phase.k
    return copy
