"""Letting thermo read the reference flasher's JSON, without importing the flasher before that is
asked for.
"""

from importlib import import_module
from typing import Any

SAVED_CLASSES = (
    "flasher.ReferenceFlasher",
    "phases.GaoGas",
    "phases.GaoLiquid",
    "viscosity.ViscosityGas",
    "viscosity.ViscosityLiquid",
)


def announce(object_lookups: dict[str, Any]) -> None:
    for name in SAVED_CLASSES:
        object_lookups.setdefault(path := f"thermo_nh3_visc.flash.{name}", _stand_in(path))


def _stand_in(path: str) -> type:
    class StandIn:
        def __new__(cls) -> Any:
            import_module("thermo_nh3_visc.flash")
            module, _, name = path.rpartition(".")
            return object.__new__(getattr(import_module(module), name))

    return StandIn
