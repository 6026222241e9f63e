"""thermo's viscosity classes, with our methods.

While the plugin is active, thermo's own classes give objects of these. They can also be built by hand, with the same
arguments, and then need no plugin.

Each keeps its parent's name, because thermo finds a fluid's fitted coefficients by the name of the class.
"""

import thermo.serialize
import thermo.viscosity

from ..correlations import registry
from . import selection, solutions, subclass  # noqa: F401
from .conductivity import MixtureConductivity, PureConductivity
from .gas_mixture import GasRule
from .liquid_mixture import LiquidRule
from .pure import GasViscosity, LiquidViscosity

__all__ = ["ViscosityGas", "ViscosityGasMixture", "ViscosityLiquid", "ViscosityLiquidMixture"]

registry.correlations()  # a restored object names its method without loading any


@subclass.register
class ViscosityGas(GasViscosity, thermo.viscosity.ViscosityGas):
    """A pure gas, with every installed correlation for its fluid among its methods.

    >>> gas = ViscosityGas(CASRN="7664-41-7")
    >>> gas.method, round(gas(450.0, 30e6) * 1e6, 2)
    ('MONOGENIDOU_2018', 43.01)
    """


@subclass.register
class ViscosityLiquid(LiquidViscosity, thermo.viscosity.ViscosityLiquid):
    """A pure liquid, with every installed correlation for its fluid among its methods."""


@subclass.register
class ViscosityGasMixture(GasRule, thermo.viscosity.ViscosityGasMixture):
    """A gas mixture that holds ammonia."""


@subclass.register
class ViscosityLiquidMixture(LiquidRule, thermo.viscosity.ViscosityLiquidMixture):
    """A liquid mixture that holds ammonia."""


@subclass.register
class ThermalConductivityGas(PureConductivity, thermo.thermal_conductivity.ThermalConductivityGas):
    """Gives what thermo's class gives without the plugin."""


@subclass.register
class ThermalConductivityGasMixture(MixtureConductivity, thermo.thermal_conductivity.ThermalConductivityGasMixture):
    """Gives what thermo's class gives without the plugin."""
