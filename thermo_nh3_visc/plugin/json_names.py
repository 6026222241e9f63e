"""Letting thermo read the reference flasher's JSON, without importing the flasher beforehand."""

from importlib import import_module

SAVED_CLASSES = (
    "flasher.ReferenceFlasher",
    "phases.GaoGas",
    "phases.GaoLiquid",
    "viscosity.ViscosityGas",
    "viscosity.ViscosityLiquid",
)
"""Within flash/. Saved objects name these paths, so the classes cannot move."""


def announce(object_lookups: dict[str, type]) -> None:
    """Enter a stand-in for each class in thermo's table. Importing flash/ replaces them."""
    for name in SAVED_CLASSES:
        path = f"thermo_nh3_visc.flash.{name}"
        object_lookups.setdefault(path, _stand_in(path))


def _stand_in(path: str) -> type:
    """Return a class whose `__new__` gives an empty object of the real one, for thermo to fill."""
    module, _, name = path.rpartition(".")

    class StandIn:
        def __new__(cls) -> "StandIn":
            import_module("thermo_nh3_visc.flash")  # first, as another thread may be importing it
            return object.__new__(getattr(import_module(module), name))

    return StandIn
