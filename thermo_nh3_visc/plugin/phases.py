"""The viscosity of a gas that a flash labels liquid, as it does hot or compressed synthesis gas."""

from typing import Any

from ..mixtures.gas_or_liquid import coldness_of_a_liquid, density_of_a_liquid
from ..mixtures.names import DENSE_CHAPMAN_ENSKOG
from .patching import Patch, replacing


def phase_patches(module: Any) -> list[Patch]:
    thermo_mu = module.CEOSPhase.mu

    def mu(self: Any) -> float | None:
        if not hasattr(self, "_mu") and is_ours_to_judge(self):
            weight = weight_of_gas(self)
            gas = _by_rule(self, "ViscosityGasMixture") if weight > 0.0 else None
            liquid = _by_rule(self, "ViscosityLiquidMixture") if weight < 1.0 else None
            self._mu = _blend(liquid, gas, weight)
        return thermo_mu(self)

    return replacing(module.CEOSPhase, mu)


def bulk_patches(module: Any) -> list[Patch]:
    thermo_mu = module.Bulk.mu

    def mu(self: Any) -> float | None:
        """Two "liquids" of which one is a gas mix by the gas-liquid rule, or the result would jump with the label."""
        phases = self.phases
        if len(phases) > 1 and self.phase_bulk is None and not hasattr(self, "_mu") and _are_labelled_liquid(phases):
            weights = [weight_of_gas(phase) if is_ours_to_judge(phase) else 0.0 for phase in phases]
            if weight := max(weights):
                order = sorted(range(len(phases)), key=lambda i: (-weights[i], -phases[i].V()))
                self._mu = _blend(thermo_mu(self), thermo_mu(_with_first_as_gas(self, order)), weight)
        return thermo_mu(self)

    return replacing(module.Bulk, mu)


def is_ours_to_judge(phase: Any) -> bool:
    """Tell whether this is a mixture on a cubic equation, not forced to be gas or liquid, with our ammonia listed."""
    correlations = getattr(phase, "correlations", None)
    liquid = getattr(correlations, "ViscosityLiquidMixture", None)
    if not hasattr(liquid, "our_ammonia") or phase.N == 1 or phase.force_phase or not hasattr(phase, "eos_mix"):
        return False
    return liquid.our_ammonia() is not None and correlations.ViscosityGasMixture is not None  # type: ignore[union-attr]


def weight_of_gas(phase: Any) -> float:
    """Return the gas rule's share in ln η. It does not depend on the phase's label, so it cannot jump with it."""
    dense = density_of_a_liquid(phase.PIP())
    if not dense:
        return 1.0
    cold = coldness_of_a_liquid(phase.T, phase.zs, phase.eos_mix.Tcs, phase.eos_mix.bs)
    if cold < 1.0 and phase.correlations.ViscosityGasMixture.method != DENSE_CHAPMAN_ENSKOG:
        # thermo's gas rules ignore density. Where its liquid rule gives more, that is nearer the truth.
        gas, liquid = (_by_rule(phase, rule) or 0.0 for rule in ("ViscosityGasMixture", "ViscosityLiquidMixture"))
        cold = 1.0 if liquid > gas else cold
    return float(1.0 - dense * cold)


def _by_rule(phase: Any, rule: str) -> float | None:
    return getattr(phase.correlations, rule).mixture_property(phase.T, phase.P, phase.zs, phase.ws())


def _blend(liquid: float | None, gas: float | None, weight_of_gas: float) -> float | None:
    if liquid is None or gas is None:
        return gas or liquid
    return gas * (liquid / gas) ** (1.0 - weight_of_gas)


def _are_labelled_liquid(phases: list[Any]) -> bool:
    return all(getattr(phase, "assigned_phase", None) == "l" for phase in phases)


def _with_first_as_gas(bulk: Any, order: list[int]) -> Any:
    from thermo.equilibrium import EquilibriumState

    copies = [bulk.phases[i].to(T=bulk.T, P=bulk.P, zs=bulk.phases[i].zs) for i in order]
    for copy, i in zip(copies, order, strict=True):
        copy._mu = bulk.phases[i].mu()
    betas = [bulk.phase_fractions[i] for i in order]
    package = {"constants": bulk.constants, "correlations": bulk.correlations, "settings": bulk.settings}
    return EquilibriumState(bulk.T, bulk.P, bulk.zs, copies[0], copies[1:], [], betas, **package).bulk
