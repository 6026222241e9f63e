"""What the commands report about a set of states."""

from typing import Any

import numpy as np

from .._numeric import Array
from ..correlations.base import Correlation
from ..direct.functions import density, in_range, saturation, uncertainty, viscosity
from ..direct.ranges import pressure_limits
from ..eos.base import Phase

Columns = dict[str, Any]


def single_phase(method: Correlation, T: Array, P: Array, phase: Phase) -> Columns:
    """Return one array a quantity, named with its unit. A state that the method does not cover holds NaN."""
    covered = pressure_limits(method, phase, T, P)[0].met
    T_covered = np.where(covered, T, np.nan)
    rho, label = np.full(T.shape, np.nan), np.full(T.shape, phase or method.phases[0])
    if method.eos is not None:
        eos = method.eos
        rho = density(T_covered, P, method=method, phase=phase, out_of_range="ignore")
        label = np.where(eos.is_liquid(T, P, phase), "liquid", "gas")
        label = np.where((T >= eos.T_critical) & (P >= eos.saturation(eos.T_critical).P), "supercritical", label)
    return {
        "T_K": T,
        "P_Pa": P,
        "phase": np.where(covered, label, "not covered"),
        "density_kg_m3": rho,
        "viscosity_Pa_s": viscosity(T_covered, P, method=method, phase=phase, out_of_range="ignore"),
        "relative_uncertainty": uncertainty(T, P, method=method, phase=phase),
        "in_range": in_range(T, P, method=method, phase=phase),
    }


def saturated(method: Correlation, T: Array) -> Columns:
    line = saturation(T, method=method, out_of_range="ignore")
    return {
        "T_K": T,
        "P_Pa": line.P,
        "liquid_density_kg_m3": line.rho_liquid,
        "vapour_density_kg_m3": line.rho_vapour,
        "liquid_viscosity_Pa_s": line.mu_liquid,
        "vapour_viscosity_Pa_s": line.mu_vapour,
        "in_range": in_range(T, line.P, method=method),
    }
