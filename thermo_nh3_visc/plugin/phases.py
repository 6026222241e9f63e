"""The viscosity of a gas that a flash labels liquid, as it does hot or compressed synthesis gas."""

from typing import Any

from .._numeric import smoothstep
from ..correlations.base import AMMONIA
from .patching import Patch, replacing

GAS_ABOVE = (1.1, 1.3)  # the change to the gas rule, in T over the pseudo-critical temperature
LIQUID_ABOVE = (1.0, 2.0)  # and to the liquid rule, in the phase identification parameter, by which thermo labels


def phase_patches(module: Any) -> list[Patch]:
    cls = module.CEOSPhase
    thermo_mu = cls.mu

    def mu(self: Any) -> float | None:
        if self.N > 1 and _is_due(self) and (weight := _weight_of_gas(self)):
            state = self.T, self.P, self.zs, self.ws()
            gas = self.correlations.ViscosityGasMixture.mixture_property(*state)
            liquid = gas if weight == 1.0 else self.correlations.ViscosityLiquidMixture.mixture_property(*state)
            self._mu = _blend(liquid, gas, weight)
        return thermo_mu(self)

    return replacing(cls, mu)


def bulk_patches(module: Any) -> list[Patch]:
    cls = module.Bulk
    thermo_mu = cls.mu

    def mu(self: Any) -> float | None:
        """Two "liquids" of which one is a gas mix by the gas-liquid rule, or the result would jump with the label."""
        phases = self.phases
        if len(phases) > 1 and _is_due(self) and self.phase_bulk is None and all(map(_is_labelled_liquid, phases)):
            weights = [_weight_of_gas(phase) for phase in phases]
            order = sorted(range(len(phases)), key=lambda i: (-weights[i], -phases[i].V()))
            if weight := weights[order[0]]:
                self._mu = _blend(thermo_mu(self), thermo_mu(with_first_as_gas(self, order)), weight)
        return thermo_mu(self)

    def with_first_as_gas(bulk: Any, order: list[int]) -> Any:
        from thermo.equilibrium import EquilibriumState

        copies = [bulk.phases[i].to(T=bulk.T, P=bulk.P, zs=bulk.phases[i].zs) for i in order]
        for copy, i in zip(copies, order, strict=True):
            copy._mu = bulk.phases[i].mu()
        betas = [bulk.phase_fractions[i] for i in order]
        package = {"constants": bulk.constants, "correlations": bulk.correlations, "settings": bulk.settings}
        return EquilibriumState(bulk.T, bulk.P, bulk.zs, copies[0], copies[1:], [], betas, **package).bulk

    return replacing(cls, mu)


def _is_labelled_liquid(phase: Any) -> bool:
    return phase.assigned_phase == "l"


def _blend(liquid: float | None, gas: float | None, weight_of_gas: float) -> float | None:
    return gas and liquid and gas * (liquid / gas) ** (1.0 - weight_of_gas)


def _is_due(phase: Any) -> bool:
    """Tell whether the phase's viscosity is still to be worked out, with ammonia by one of our methods."""
    if AMMONIA not in (getattr(getattr(phase, "constants", None), "CASs", None) or ()) or hasattr(phase, "_mu"):
        return False
    gas, liquid = phase.correlations.ViscosityGasMixture, phase.correlations.ViscosityLiquidMixture
    return gas is not None and hasattr(liquid, "our_ammonia") and liquid.our_ammonia() is not None


def _weight_of_gas(phase: Any) -> float:
    """Return the gas rule's share in a phase that thermo would give the liquid rule; otherwise 0."""
    weight_of_liquid = 1.0
    if hasattr(phase, "eos_mix"):  # a cubic equation
        PIP = phase.PIP()
        if getattr(phase, "assigned_phase", "g" if PIP <= 1.0 else "l") == "g":
            return 0.0
        weight_of_liquid = smoothstep(PIP, *LIQUID_ABOVE)
    critical = [(z, Tc) for z, Tc in zip(phase.zs, phase.constants.Tcs, strict=True) if z]
    if all(Tc for _, Tc in critical):
        weight_of_liquid *= 1.0 - smoothstep(phase.T / sum(z * Tc for z, Tc in critical), *GAS_ABOVE)  # Kay's rule
    return float(1.0 - weight_of_liquid)
