"""The one home of a gas's constants, and of its values at low pressure.

A flash, a `Mixture`, a dissolved gas and the array functions all read each component here.
default_fits.py says how a value can differ from that of thermo's object.
"""

from typing import Any

from ..correlations.base import AMMONIA
from ..mixtures.components import component
from ..mixtures.conductivity import dilute_ammonia
from ..mixtures.low_pressure import LEAST_HEAT_CAPACITY
from ..seam.ownership import has_chosen_value
from . import default_fits
from .default_fits import Fit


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
        """Return η0 [Pa·s]."""
        if getattr(self._viscosity, "_method", "") is None:  # told to raise, thermo would
            return None
        return default_fits.of_viscosity(self.constants).value(self._viscosity, T)

    def conductivity(self, T: float) -> float | None:
        """Return k0 [W/(m K)]."""
        if self.constants.CAS == AMMONIA:
            return dilute_ammonia(T)
        return self._conductivity_fit().value(self._conductivity, T)

    def heat_capacity(self, T: float) -> float | None:
        """Return the ideal gas's Cp [J/(mol K)]."""
        obj = self._conductivity.Cpgm
        cp = default_fits.of_heat_capacity(self.constants, _similarity(obj)).value(obj, T)
        return None if cp is None else max(cp, LEAST_HEAT_CAPACITY)  # a cold fit can fall below 0

    def changed_viscosity(self, T: float) -> Fit | None:
        """Return the fit if `viscosity` drops it, or goes beyond its limits at T."""
        fit = default_fits.of_viscosity(self.constants)
        return fit if fit.changes(self._viscosity, T) else None

    def changed_conductivity(self, T: float) -> Fit | None:
        """Return the fit if `conductivity` drops it, or goes beyond its limits at T."""
        if self.constants.CAS == AMMONIA or has_chosen_value(self._conductivity):
            return None
        fit = self._conductivity_fit()
        return fit if fit.changes(self._conductivity, T) else None

    def _conductivity_fit(self) -> Fit:
        obj = self._conductivity
        similarity = _similarity(obj.Cpgm)
        return default_fits.of_conductivity(self.constants, similarity, obj.Tb, obj.omega)


def _similarity(heat_capacity: object) -> float | None:
    """A user may have given a number, or nothing, in place of thermo's object."""
    return getattr(heat_capacity, "similarity_variable", None)
