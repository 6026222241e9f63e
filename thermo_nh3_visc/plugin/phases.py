"""Sending a phase's viscosity and conductivity to phases/, where its list holds ammonia."""

from typing import Any

from .patching import Patch, loaded, replacing


def cubic_patches(module: Any) -> list[Patch]:
    return [
        *_patches(module.CEOSPhase, "mu", "of_phase"),
        *_patches(module.CEOSPhase, "k", "of_phase"),
    ]


def activity_patches(module: Any) -> list[Patch]:
    return _patches(module.GibbsExcessLiquid, "k", "of_phase")


def bulk_patches(module: Any) -> list[Patch]:
    return [*_patches(module.Bulk, "mu", "of_bulk"), *_patches(module.Bulk, "k", "of_bulk")]


def mixture_patches(module: Any) -> list[Patch]:
    thermos = module.Mixture.kl

    def kl(self: Any) -> float | None:
        return (
            loaded("phases").judging.liquid_conductivity(self, thermos.fget)
            if is_ours(self)
            else thermos.fget(self)
        )

    return [Patch(module.Mixture, "kl", property(kl, doc=thermos.__doc__))]


def _patches(cls: type, name: str, ours: str) -> list[Patch]:
    thermos, kept = getattr(cls, name), f"_{name}"

    def method(self: Any) -> float | None:
        if not hasattr(self, kept) and is_ours(getattr(self, "correlations", None)):
            setattr(self, kept, getattr(loaded("phases").judging, ours)(self, name, thermos))
        return thermos(self)

    method.__name__ = name
    return replacing(cls, method)


def is_ours(owner: Any) -> bool:
    """Tell whether a `Mixture`, or a flash's correlations, were made with the plugin and list
    ammonia.
    """
    return hasattr(getattr(owner, "ViscosityLiquidMixture", None), "our_ammonia")
