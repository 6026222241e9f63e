"""Sending the viscosity of a phase to phases/, where its list holds ammonia."""

from typing import Any

from .patching import Patch, loaded, replacing


def phase_patches(module: Any) -> list[Patch]:
    return _patches(module.CEOSPhase, "mu", "of_phase")


def bulk_patches(module: Any) -> list[Patch]:
    return _patches(module.Bulk, "mu", "of_bulk")


def _patches(cls: type, name: str, ours: str) -> list[Patch]:
    thermos, kept = getattr(cls, name), f"_{name}"

    def method(self: Any) -> float | None:
        if not hasattr(self, kept) and lists_ammonia(getattr(self, "correlations", None)):
            setattr(self, kept, getattr(loaded("phases").judging, ours)(self, name, thermos))
        return thermos(self)

    method.__name__ = name
    return replacing(cls, method)


def lists_ammonia(correlations: Any) -> bool:
    return hasattr(getattr(correlations, "ViscosityLiquidMixture", None), "our_ammonia")
