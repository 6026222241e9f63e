"""The reference flasher's viscosity objects.

They are saved under these names, so they open with the plugin off.
"""

from .. import properties


class ViscosityGas(properties.ViscosityGas):
    pass


class ViscosityLiquid(properties.ViscosityLiquid):
    pass


# They override nothing, so they may take the short way to a value.
ViscosityGas._own_class = ViscosityGas
ViscosityLiquid._own_class = ViscosityLiquid
