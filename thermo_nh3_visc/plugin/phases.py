"""The viscosity of a gas that a flash labels liquid, as it does hot or compressed synthesis gas."""

from collections.abc import Iterator
from typing import Any

from .._numeric import smoothstep
from ..correlations.base import AMMONIA
from .components import our_ammonia
from .patching import Patch, replacing
from .selection import LIQUID

GAS_ABOVE = (1.1, 1.3)  # the change to the gas rule, in T over the pseudo-critical temperature
LIQUID_ABOVE = (1.0, 2.0)  # and to the liquid rule, in the phase identification parameter, by which thermo labels


def patches(thermo: Any) -> Iterator[Patch]:
    yield from _patches(thermo.phases.ceos.CEOSPhase, cubic=True)
    yield from _patches(thermo.phases.GibbsExcessLiquid, cubic=False)


def _patches(cls: Any, cubic: bool) -> list[Patch]:
    thermo_mu = cls.mu

    def mu(self: Any) -> float | None:
        if self.N == 1 or AMMONIA not in (getattr(getattr(self, "constants", None), "CASs", None) or ()):
            return thermo_mu(self)
        if not hasattr(self, "_mu") and (weight := _weight_of_gas(self, cubic)):
            state = self.T, self.P, self.zs, self.ws()
            gas = self.correlations.ViscosityGasMixture.mixture_property(*state)
            liquid = gas if weight == 1.0 else self.correlations.ViscosityLiquidMixture.mixture_property(*state)
            self._mu = gas and liquid and gas * (liquid / gas) ** (1.0 - weight)
        return thermo_mu(self)

    return replacing(cls, mu)


def _weight_of_gas(phase: Any, cubic: bool) -> float:
    """Return the gas rule's share in a phase that thermo would give the liquid rule; otherwise 0."""
    liquid = phase.correlations.ViscosityLiquidMixture
    if liquid is None or phase.correlations.ViscosityGasMixture is None or our_ammonia(liquid, LIQUID) is None:
        return 0.0
    weight_of_liquid = 1.0
    if cubic:
        PIP = phase.PIP()
        if getattr(phase, "assigned_phase", "g" if PIP <= 1.0 else "l") == "g":
            return 0.0
        weight_of_liquid = smoothstep(PIP, *LIQUID_ABOVE)
    critical = [(z, Tc) for z, Tc in zip(phase.zs, phase.constants.Tcs, strict=True) if z]
    if all(Tc for _, Tc in critical):
        weight_of_liquid *= 1.0 - smoothstep(phase.T / sum(z * Tc for z, Tc in critical), *GAS_ABOVE)  # Kay's rule
    return float(1.0 - weight_of_liquid)
