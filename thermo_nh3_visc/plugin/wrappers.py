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
    thermos_mul = module.Mixture.mul
    thermos_kg = module.Mixture.kg
    thermos_kl = module.Mixture.kl

    def mul(self: Mixture) -> float | None:
        if not lists_our_ammonia(self):
            return thermos_mul.fget(self)
        from .. import phases

        return phases.viscosity.of_mixtures_liquid(self, thermos_mul.fget)

    def kg(self: Mixture) -> float | None:
        if not lists_our_ammonia(self):
            return thermos_kg.fget(self)
        from .. import phases

        return phases.conductivity.of_mixtures_gas(self, thermos_kg.fget)

    def kl(self: Mixture) -> float | None:
        if not lists_our_ammonia(self):
            return thermos_kl.fget(self)
        from .. import phases

        return phases.conductivity.of_mixtures_liquid(self, thermos_kl.fget)

    return [
        Patch(module.Mixture, "mul", property(mul, doc=thermos_mul.__doc__)),
        Patch(module.Mixture, "kg", property(kg, doc=thermos_kg.__doc__)),
        Patch(module.Mixture, "kl", property(kl, doc=thermos_kl.__doc__)),
    ]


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
