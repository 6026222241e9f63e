"""thermo's viscosity classes, with our methods.

While the plugin is active, thermo's own classes give objects of these. They can also be built by
hand, with the same arguments, and then need no plugin.

>>> gas = ViscosityGas(CASRN="7664-41-7")
>>> gas.method, round(gas(450.0, 30e6) * 1e6, 2)
('MONOGENIDOU_2018', 43.01)
"""

from typing import Any

from .. import _thermo

_thermo.require()  # before any import of a part of it

from thermo import thermal_conductivity, viscosity

from ..correlations import registry
from .gas_mixture import GasRule, PartialPressure
from .liquid_mixture import LiquidRule, Validity
from .pure import GasViscosity, LiquidViscosity
from .selection import Listing
from .subclass import Subclass, adopt, derive  # noqa: F401 (the plugin takes `adopt` from here)
from .viscosity_readers import MixtureConductivity, PureConductivity

__all__ = ["ViscosityGas", "ViscosityGasMixture", "ViscosityLiquid", "ViscosityLiquidMixture"]

registry.correlations()  # a restored object names its method without loading any

ViscosityGas: Any = derive(viscosity.ViscosityGas, beneath=GasViscosity, above=Listing)
ViscosityLiquid: Any = derive(viscosity.ViscosityLiquid, beneath=LiquidViscosity, above=Listing)
ViscosityGasMixture = derive(viscosity.ViscosityGasMixture, beneath=GasRule, above=PartialPressure)
ViscosityLiquidMixture = derive(
    viscosity.ViscosityLiquidMixture, beneath=LiquidRule, above=Validity
)
ThermalConductivityGas = derive(
    thermal_conductivity.ThermalConductivityGas, beneath=Subclass, above=PureConductivity
)
ThermalConductivityGasMixture = derive(
    thermal_conductivity.ThermalConductivityGasMixture, beneath=MixtureConductivity
)
