"""A thermo flasher for pure ammonia on the Gao equation. Importing this lets thermo read its JSON.

Saved objects name the classes in flasher.py, phases.py and viscosity.py, so those cannot move.
"""

from .. import _thermo

_thermo.require()  # before any import of a part of it

from thermo.serialize import object_lookups

from .flasher import ReferenceFlasher, reference_flasher
from .phases import GaoGas, GaoLiquid, GaoPhase  # noqa: F401 (`explain` takes GaoPhase from here)
from .viscosity import ViscosityGas, ViscosityLiquid

__all__ = ["reference_flasher"]

for _cls in (ReferenceFlasher, GaoGas, GaoLiquid, ViscosityGas, ViscosityLiquid):
    object_lookups[_cls.__full_path__] = _cls
