"""thermo's viscosity classes, with our methods.

While the plugin is active, thermo's own classes give objects of these. They can also be built by
hand, with the same arguments, and then need no plugin.

>>> gas = ViscosityGas(CASRN="7664-41-7")
>>> gas.method, round(gas(450.0, 30e6) * 1e6, 2)
('MONOGENIDOU_2018', 43.01)
"""

from typing import Any

from thermo import thermal_conductivity, viscosity

from ..correlations import registry
from .gas_conductivity import MixtureConductivity, PureConductivity
from .gas_mixture import GasRule, PartialPressure
from .liquid_mixture import LiquidRule
from .pure import GasViscosity, LiquidViscosity
from .selection import Listing
from .subclass import Subclass, derive

__all__ = ["ViscosityGas", "ViscosityGasMixture", "ViscosityLiquid", "ViscosityLiquidMixture"]

registry.correlations()  # a restored object names its method without loading any

ViscosityGas: Any = derive(viscosity.ViscosityGas, GasViscosity, above=Listing)
ViscosityLiquid: Any = derive(viscosity.ViscosityLiquid, LiquidViscosity, above=Listing)
ViscosityGasMixture: Any = derive(viscosity.ViscosityGasMixture, GasRule, above=PartialPressure)
ViscosityLiquidMixture: Any = derive(viscosity.ViscosityLiquidMixture, LiquidRule)
ThermalConductivityGas = derive(
    thermal_conductivity.ThermalConductivityGas, Subclass, above=PureConductivity
)
ThermalConductivityGasMixture = derive(
    thermal_conductivity.ThermalConductivityGasMixture, MixtureConductivity
)
