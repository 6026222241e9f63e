"""One gas's constants, and its viscosity, conductivity and heat capacity at low pressure.

Every route reads a mixture's components through `ThinGas`, so that all routes agree. Its values are
those of thermo's objects for the gas, with two exceptions that default_fits.py explains: a default
fit that cannot be right is replaced, and one that ends too early is continued.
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
    """One component of a gas. Each method takes T [K], and returns None if thermo has no value.

    M is the molar mass [g/mol]. `viscosity` and `conductivity` are thermo's `ViscosityGas` and
    `ThermalConductivityGas` for the component. The second holds the heat capacity too, and may be
    left out by a caller that needs neither property.
    """

    def __init__(self, CAS: str | None, M: float, viscosity: Any, conductivity: Any = None) -> None:
        self._viscosity = viscosity
        self._conductivity = conductivity
        obj = conductivity or viscosity
        try:
            self.constants = component(CAS, M, obj.Tc, obj.Pc, obj.Zc, obj.dipole)
        except AttributeError:  # a user's own class may lack these, so look them up
            self.constants = component(CAS, M, None, None, None, None)

    def viscosity(self, T: float) -> float | None:
        """Return the viscosity [Pa·s]."""
        # An object with no method would raise under thermo's RAISE_PROPERTY_CALCULATION_ERROR.
        if getattr(self._viscosity, "_method", "") is None:
            return None
        return default_fits.of_viscosity(self.constants).value(self._viscosity, T)

    def conductivity(self, T: float) -> float | None:
        """Return the conductivity [W/(m K)]. Ammonia's is the reference's."""
        if self.constants.CAS == AMMONIA:
            return dilute_ammonia(T)
        return self._conductivity_fit().value(self._conductivity, T)

    def heat_capacity(self, T: float) -> float | None:
        """Return the ideal gas's Cp [J/(mol K)]."""
        obj = self._conductivity.Cpgm
        cp = default_fits.of_heat_capacity(self.constants, _similarity(obj)).value(obj, T)
        # Extrapolated to a low T, some of thermo's fits give less than any gas has.
        return None if cp is None else max(cp, LEAST_HEAT_CAPACITY)

    def changed_viscosity(self, T: float) -> Fit | None:
        """Return thermo's default fit if `viscosity` replaces or continues it at T; else None."""
        fit = default_fits.of_viscosity(self.constants)
        return fit if fit.changes(self._viscosity, T) else None

    def changed_conductivity(self, T: float) -> Fit | None:
        """Return thermo's default fit if `conductivity` replaces or continues it; else None."""
        if self.constants.CAS == AMMONIA or has_chosen_value(self._conductivity):
            return None
        fit = self._conductivity_fit()
        return fit if fit.changes(self._conductivity, T) else None

    def _conductivity_fit(self) -> Fit:
        obj = self._conductivity
        similarity = _similarity(obj.Cpgm)
        return default_fits.of_conductivity(self.constants, similarity, obj.Tb, obj.omega)


def _similarity(heat_capacity: object) -> float | None:
    """Return the gas's moles of atoms per gram, from which thermo can estimate its heat capacity.

    It is None if the user has given a number, or nothing, in place of a `HeatCapacityGas`.
    """
    return getattr(heat_capacity, "similarity_variable", None)
