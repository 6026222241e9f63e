"""Water: the IAPWS 2008 formulation, doi:10.1063/1.3088050, from the chemicals library.

Not a selectable method. It serves ammonia-water, and carries Sato's steam beyond its range.
"""

from .._numeric import Real, each, filled
from ..eos.water import IAPWS_95
from .base import WATER
from .wide_range import WideRangeCorrelation


class Iapws2008(WideRangeCorrelation):
    name = "IAPWS_2008"
    citation = "IAPWS R12-08, without the critical enhancement"
    fluids = {"water": WATER}
    eos = IAPWS_95
    T_min, T_max, P_max = IAPWS_95.T_min, 1173.15, IAPWS_95.P_ceiling
    T_max_dilute = T_max
    surface_name = "water_viscosity"

    def dilute_gas(self, T: Real) -> Real:
        return _viscosity(T, filled(T, 0.0))

    def excess(self, T: Real, rho: Real) -> Real:
        return _viscosity(T, rho) - self.dilute_gas(T)


def _viscosity(T: Real, rho: Real) -> Real:
    from chemicals import mu_IAPWS  # here, so that ammonia alone does not wait for chemicals

    return each(mu_IAPWS, T, rho)
