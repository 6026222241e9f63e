"""The one home of a gas's constants, and of its values at low pressure.

A flash, a `Mixture`, a dissolved gas and the array functions all read each component here.
"""

from typing import Any

from ..correlations.base import AMMONIA
from ..correlations.registry import NAMES
from ..mixtures import dense_gas
from ..mixtures.components import component
from ..mixtures.conductivity import dilute_ammonia
from ..seam import ownership

UNBOUNDED = ("GHARAGHEIZI", "VDI_PPDS")
"""thermo lets these methods run down to 20 K or less, where they can turn negative."""
COLDEST_TRUSTED = 0.5
"""In T/Tc: how far down we trust them."""


class ThinGas:
    """One component of a gas, from thermo's objects for its viscosity and its conductivity.

    A rule for viscosity has only the first, and asks only for that. A value that thermo lacks is
    None.
    """

    def __init__(self, CAS: str | None, M: float, viscosity: Any, conductivity: Any = None) -> None:
        self._viscosity = viscosity
        self._conductivity = conductivity
        obj = conductivity or viscosity
        try:
            self.constants = component(CAS, M, obj.Tc, obj.Pc, obj.Zc, obj.dipole)
        except AttributeError:  # a user's stand-in for thermo's object
            self.constants = component(CAS, M, None, None, None, None)

    def viscosity(self, T: float) -> float | None:
        """Return η0 [Pa·s].

        Beyond a method's range thermo puts a floor of 10 µPa·s under it. That is above most cold
        vapours, so the value jumps. Unless the user has set the extrapolation, we go on ourselves.
        """
        obj = self._viscosity
        if not hasattr(obj, "_method"):  # a user's stand-in for thermo's object
            return obj.T_dependent_property(T)
        method = obj._method
        if method is None:
            return None
        if method in NAMES:
            return obj.T_dependent_property(T)
        low, high = obj.T_limits.get(method, (T, T))
        if method in UNBOUNDED and obj.Tc:
            low = COLDEST_TRUSTED * min(obj.Tc, high)
        if low <= T <= high or ownership.has_chosen_extrapolation(obj):
            return obj.T_dependent_property(T)
        return dense_gas.beyond_its_range(obj.T_dependent_property, T, low, high)

    def conductivity(self, T: float) -> float | None:
        """Return k0 [W/(m K)]."""
        if self.constants.CAS == AMMONIA:
            return dilute_ammonia(T)
        return self._conductivity.T_dependent_property(T)

    def heat_capacity(self, T: float) -> float | None:
        """Return the ideal gas's Cp [J/(mol K)]."""
        return self._conductivity.Cpgm.T_dependent_property(T)
