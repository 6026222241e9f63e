"""A thermo flasher for pure ammonia on the Gao equation. Importing this lets thermo read its JSON."""

from thermo.serialize import object_lookups

from .flasher import ReferenceFlasher, build
from .phases import GaoGas, GaoLiquid
from .viscosity import ViscosityGas, ViscosityLiquid

__all__ = ["build"]

for _cls in (ReferenceFlasher, GaoGas, GaoLiquid, ViscosityGas, ViscosityLiquid):
    object_lookups[_cls.__full_path__] = _cls
