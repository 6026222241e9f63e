"""A phase's viscosity, "mu", and conductivity, "k", by what the phase is and not by its label.

A flash labels hot or compressed synthesis gas a liquid. Each function that takes `thermos`,
thermo's own method, gives its value where we have nothing better.
"""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

from thermo.equilibrium import EquilibriumState

from .._numeric import smoothstep
from ..correlations.base import AMMONIA
from ..mixtures.conductivity import TRACE, at_least_thermos
from ..mixtures.gas_or_liquid import NEARLY_PURE, blend, coldness_of_a_liquid, density_of_a_liquid
from ..mixtures.names import DENSE_CHAPMAN_ENSKOG
from . import conductivity

Thermos = Callable[[Any], float | None]
NO_VALUE = (AttributeError, RuntimeError, TypeError, ValueError)
"""What follows from a rule or a pure value that thermo lacks."""


def weight_of_gas(phase: Any, name: str) -> float | None:
    """Return the gas's share in the logarithm of the property; None where the label decides.

    With thermo's defaults it does not depend on the label, so it cannot jump with it.
    """
    if phase.force_phase or not hasattr(phase, "eos_mix"):
        return None
    gas, liquid = phase.correlations.ViscosityGasMixture, phase.correlations.ViscosityLiquidMixture
    if name == "mu" and not (
        hasattr(gas, "our_ammonia") and (gas.our_ammonia() or liquid.our_ammonia())
    ):
        return None
    if not (dense := density_of_a_liquid(phase.PIP())):
        return 1.0
    cold = coldness_of_a_liquid(phase.T, phase.zs, phase.eos_mix.Tcs, phase.eos_mix.bs)
    if name == "mu" and cold < 1.0 and gas.method != DENSE_CHAPMAN_ENSKOG:
        # thermo's gas rules ignore density. Where its liquid rule gives more, that is nearer the
        # truth.
        cold = 1.0 if (_by_rule(phase, liquid) or 0.0) > (_by_rule(phase, gas) or 0.0) else cold
    weight = float(1.0 - dense * cold)
    if weight and getattr(phase, "assigned_phase", "l") == "l":
        users = sum(
            phase.zs[i] for i in liquid.places(AMMONIA) if _has_users_liquid(phase, name, i)
        )
        weight *= 1.0 - smoothstep(users, *NEARLY_PURE)
    return weight


def _has_users_liquid(phase: Any, name: str, i: int) -> bool:
    """Tell whether the user has given liquid ammonia a model, which may be meant for the
    supercritical fluid too.
    """
    if name == "k":
        return conductivity.is_users(
            phase.correlations.ThermalConductivityLiquidMixture.pure_objs()[i]
        )
    liquid = phase.correlations.ViscosityLiquidMixture.pure_objs()[i]
    return liquid.method_P in liquid.tabular_data_P or phase.T <= (liquid.Tmax or 0.0)


def of_phase(phase: Any, name: str, thermos: Thermos) -> float | None:
    if name == "k":
        with suppress(*NO_VALUE):
            return _conductivity(phase) or thermos(phase)
    elif (weight := weight_of_gas(phase, name)) is not None:
        rules = phase.correlations.ViscosityGasMixture, phase.correlations.ViscosityLiquidMixture
        gas, liquid = (partial(_by_rule, phase, rule) for rule in rules)
        return blend(gas, liquid, weight)
    return thermos(phase)


def _conductivity(phase: Any) -> float | None:
    state = phase.correlations, phase.T, phase.P, phase.zs, phase.ws()
    if (weight := weight_of_gas(phase, "k")) is None:
        return conductivity.of_liquid(*state) if phase.force_phase == "l" else None
    gas = partial(conductivity.of_gas, *state, density_of_a_liquid(phase.PIP()))
    k = blend(gas, partial(conductivity.of_liquid, *state), weight)
    ammonia = sum(phase.zs[i] for i in phase.correlations.ViscosityLiquidMixture.places(AMMONIA))
    if k and weight and ammonia < TRACE and getattr(phase, "assigned_phase", "l") == "l":
        k = at_least_thermos(
            k, _by_rule(phase, phase.correlations.ThermalConductivityLiquidMixture), ammonia
        )
    return k


def of_bulk(bulk: Any, name: str, thermos: Thermos) -> float | None:
    """Two "liquids" of which one is a gas mix by the gas-liquid rule, or the result would jump with
    the label.
    """
    phases = bulk.phases
    if (
        len(phases) < 2
        or bulk.phase_bulk
        or any(getattr(each, "assigned_phase", None) != "l" for each in phases)
    ):
        return thermos(bulk)
    weights = [weight_of_gas(phase, name) or 0.0 for phase in phases]
    order = sorted(range(len(phases)), key=lambda i: (-weights[i], -phases[i].V()))
    return blend(
        lambda: thermos(_with_first_as_gas(bulk, order, name)), partial(thermos, bulk), max(weights)
    )


def liquid_conductivity(mixture: Any, thermos: Thermos) -> float | None:
    """Return `kl` of a `Mixture` or a `Stream`."""
    with suppress(*NO_VALUE):
        if conductivity.solvent_shares(mixture, mixture.T, mixture.wsl):
            return conductivity.of_liquid(mixture, mixture.T, mixture.P, mixture.xs, mixture.wsl)
    return thermos(mixture)


def _by_rule(phase: Any, rule: Any) -> float | None:
    return rule.mixture_property(phase.T, phase.P, phase.zs, phase.ws())


def _with_first_as_gas(bulk: Any, order: list[int], name: str) -> Any:
    copies = [bulk.phases[i].to(T=bulk.T, P=bulk.P, zs=bulk.phases[i].zs) for i in order]
    for copy, i in zip(copies, order, strict=True):
        setattr(copy, f"_{name}", getattr(bulk.phases[i], name)())
    betas = [bulk.phase_fractions[i] for i in order]
    package = {
        "constants": bulk.constants,
        "correlations": bulk.correlations,
        "settings": bulk.settings,
    }
    return EquilibriumState(
        bulk.T, bulk.P, bulk.zs, copies[0], copies[1:], [], betas, **package
    ).bulk
