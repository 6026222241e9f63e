"""The methods that take the place of thermo's `mu`, `k`, `mul`, `kg` and `kl`.

Each hands over to thermo's own method unless ammonia is listed. Otherwise it asks phases/, and
returns that answer itself. It keeps the answer where thermo would, in `_mu` or `_k`, so that a
value which a user has put there wins.

phases/ is imported at the first call, because it imports all of thermo, which is still being loaded
when the wrappers are made.
"""

from collections.abc import Callable
from types import ModuleType
from typing import Any

from ..seam.ownership import lists_our_ammonia
from ..seam.patching import Patch, replacing
from ..seam.protocols import Bulk, Mixture, Phase


def for_cubic_phases(module: ModuleType) -> list[Patch]:
    cls = module.CEOSPhase
    return replacing(cls, _phase_mu(cls), _phase_k(cls))


def for_ideal_gases(module: ModuleType) -> list[Patch]:
    cls = module.IdealGas
    return replacing(cls, _phase_k(cls))


def for_activity_models(module: ModuleType) -> list[Patch]:
    cls = module.GibbsExcessLiquid
    return replacing(cls, _phase_mu(cls), _phase_k(cls))


def for_bulks(module: ModuleType) -> list[Patch]:
    cls = module.Bulk
    return replacing(cls, _bulk_mu(cls), _bulk_k(cls))


def for_mixtures(module: ModuleType) -> list[Patch]:
    cls = module.Mixture
    return [
        *replacing(cls, _marking_its_rule(cls)),
        _mixture_property(cls, "mul", lambda phases: phases.viscosity.of_mixtures_liquid),
        _mixture_property(cls, "kg", lambda phases: phases.conductivity.of_mixtures_gas),
        _mixture_property(cls, "kl", lambda phases: phases.conductivity.of_mixtures_liquid),
    ]


def _marking_its_rule(cls: Any) -> Callable[[Mixture], None]:
    """Return a wrapper that marks a `Mixture`'s rule for gas conductivity as it is made.

    `Mixture.properties()` hands that rule to a flasher. Without the mark, the settings that the
    `Mixture` gave it would look like the user's.
    """
    thermos = cls.set_TP_sources

    def set_TP_sources(self: Any) -> None:
        thermos(self)
        if lists_our_ammonia(self):
            self.ThermalConductivityGasMixture._made_by_a_mixture = True

    return set_TP_sources


def _mixture_property(cls: type, name: str, ours_in: Callable[[ModuleType], Any]) -> Patch:
    """`ours_in` picks our function from phases/, which cannot be imported yet."""
    thermos = getattr(cls, name)

    def value(self: Mixture) -> float | None:
        if not lists_our_ammonia(self):
            return thermos.fget(self)
        from .. import phases

        return ours_in(phases)(self, thermos.fget)

    value.__name__ = name
    return Patch(cls, name, property(value, doc=thermos.__doc__))


def _is_ours(phase: Phase) -> bool:
    return lists_our_ammonia(getattr(phase, "correlations", None))


def _phase_mu(cls: Any) -> Callable[[Phase], float | None]:
    thermos_mu = cls.mu

    def mu(self: Phase) -> float | None:
        if not _is_ours(self):
            return thermos_mu(self)
        if not hasattr(self, "_mu"):
            from .. import phases

            self._mu = phases.viscosity.of_phase(self, thermos_mu)
        return self._mu

    return mu


def _phase_k(cls: Any) -> Callable[[Phase], float | None]:
    thermos_k = cls.k

    def k(self: Phase) -> float | None:
        if not _is_ours(self):
            return thermos_k(self)
        if not hasattr(self, "_k"):
            from .. import phases

            self._k = phases.conductivity.of_phase(self, thermos_k)
        return self._k

    return k


def _bulk_mu(cls: Any) -> Callable[[Bulk], float | None]:
    thermos_mu = cls.mu

    def mu(self: Bulk) -> float | None:
        if len(self.phases) == 1 or not _is_ours(self):
            return thermos_mu(self)
        if not hasattr(self, "_mu"):
            from .. import phases

            self._mu = phases.viscosity.of_bulk(self, thermos_mu)
        return self._mu

    return mu


def _bulk_k(cls: Any) -> Callable[[Bulk], float | None]:
    thermos_k = cls.k

    def k(self: Bulk) -> float | None:
        if len(self.phases) == 1 or not _is_ours(self):
            return thermos_k(self)
        if not hasattr(self, "_k"):
            from .. import phases

            self._k = phases.conductivity.of_bulk(self, thermos_k)
        return self._k

    return k
