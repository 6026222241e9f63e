"""The reference flasher's viscosity objects.

They are saved under these names, so they open with the plugin off.
"""

from .. import properties


class ViscosityGas(properties.ViscosityGas):
    pass


class ViscosityLiquid(properties.ViscosityLiquid):
    pass


ViscosityGas._class, ViscosityLiquid._class = ViscosityGas, ViscosityLiquid  # they override nothing
