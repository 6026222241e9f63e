"""One gas's constants, and its viscosity, conductivity and heat capacity at low pressure.

Every route reads a mixture's components through `ThinGas`, so that all routes agree. Its values are
those of thermo's objects for the gas, with two exceptions that default_fits.py explains: a default
fit that cannot be right is replaced, and one that ends too early is continued.
"""

from typing import Any

from .._errors import MissingData
from ..correlations.base import AMMONIA
from ..mixtures.components import component
from ..mixtures.conductivity import dilute_ammonia
from ..seam.ownership import has_chosen_value_at_P
from . import default_fits
from .default_fits import Fit


class ThinGas:
    """One component of a gas. Each method takes T [K]; without a value, it raises `MissingData`.

    M is the molar mass [g/mol]. `viscosity` and `conductivity` are thermo's `ViscosityGas` and
    `ThermalConductivityGas` for the component. The second holds the heat capacity too, and may be
    left out by a caller that needs neither property. Only conductivity needs `T_boiling` [K].
    """

    def __init__(
        self,
        CAS: str | None,
        M: float,
        viscosity: Any,
        conductivity: Any = None,
        T_boiling: float | None = None,
    ) -> None:
        self.T_boiling = T_boiling
        self.viscosity_object = viscosity
        self.conductivity_object = conductivity
        obj = viscosity if conductivity is None else conductivity
        try:
            self.constants = component(CAS, M, obj.Tc, obj.Pc, obj.Zc, obj.dipole)
        except AttributeError:  # a user's own class may lack these, so look them up
            self.constants = component(CAS, M, None, None, None, None)

    def viscosity(self, T: float) -> float:
        """Return the viscosity [Pa·s]."""
        if self.viscosity_object is None:
            raise MissingData("the rule for conductivity has been given no viscosities")
        return default_fits.of_viscosity(self.constants).value(self.viscosity_object, T)

    def conductivity(self, T: float) -> float:
        """Return the conductivity [W/(m K)]. Ammonia's is the reference's."""
        if self.constants.CAS == AMMONIA:
            return dilute_ammonia(T)
        return self._conductivity_fit().value(self.conductivity_object, T)

    def heat_capacity(self, T: float) -> float:
        """Return the ideal gas's Cp [J/(mol K)]."""
        obj = self.conductivity_object.Cpgm
        return default_fits.of_heat_capacity(self.constants, _similarity(obj)).value(obj, T)

    def changed_viscosity(self, T: float) -> Fit | None:
        """Return thermo's default fit if `viscosity` replaces or continues it at T; else None."""
        fit = default_fits.of_viscosity(self.constants)
        return fit if fit.changes(self.viscosity_object, T) else None

    def changed_conductivity(self, T: float) -> Fit | None:
        """Return thermo's default fit if `conductivity` replaces or continues it; else None."""
        if self.constants.CAS == AMMONIA or has_chosen_value_at_P(self.conductivity_object):
            return None
        fit = self._conductivity_fit()
        return fit if fit.changes(self.conductivity_object, T) else None

    def _conductivity_fit(self) -> Fit:
        obj = self.conductivity_object
        similarity = _similarity(obj.Cpgm)
        return default_fits.of_conductivity(self.constants, similarity, obj.Tb, obj.omega)


def _similarity(heat_capacity: object) -> float | None:
    """Return the gas's moles of atoms per gram, from which thermo can estimate its heat capacity.

    It is None if the user has given a number, or nothing, in place of a `HeatCapacityGas`.
    """
    return getattr(heat_capacity, "similarity_variable", None)
