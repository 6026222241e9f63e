"""Other people's values for ammonia-water's viscosity [Pa·s], at T [K] and a mass fraction w."""

import numpy as np

from thermo_nh3_visc.mixtures.conde_2006 import mass_fraction

from support import coolprop, outside

CRC = 293.15, np.array([0.02, 0.1, 0.18, 0.26]), np.array([1.029e-3, 1.141e-3, 1.237e-3, 1.288e-3])
"""T, w and four values of the CRC Handbook, 102nd ed., from a transcription that is not checked."""
BILODEAU = 311.09, mass_fraction(np.array([0.1, 0.2])), np.array([784.2e-6, 882.9e-6])
"""The same for NIST's data, as Bilodeau et al. list them: doi:10.1016/j.cej.2023.142454."""


def whole_handbook():
    """Return what `CRC` holds, for every row of its table."""
    percent, milli = outside("aqueous_ammonia_crc_20C").values()
    return CRC[0], percent / 100.0, milli / 1000.0


def kargel(T, w):
    """Kargel et al. (1991), from public secondary sources."""
    A = np.polyval([-18.5149, 41.8343, -22.4943, 0.711062, -10.8143], w)
    return 0.1 * np.exp(A + np.polyval([7141.46, -14923.4, 6505.25, 250.822, 1819.86], w) / T)


def handbuch(T, w):
    """The Handbuch der Kältetechnik, from public secondary sources."""
    return 1e-3 * (
        10**10 ** (2000 / (T + 226.85) - 4.41 + 0.925 * w - 1.743 * w**2 + 0.021 * w**3) - 1
    )


@np.vectorize
def melinder(T, w, output="V"):
    """Melinder (2010), as CoolProp has him; NaN out of his range. "L" gives the conductivity."""
    fluid = f"INCOMP::MAM[{w}]"
    is_liquid = coolprop("T_freeze", "T", 280.0, "P", 2e5, fluid=fluid) < T <= 303.15
    return coolprop(output, "T", T, "P", 2e5, fluid=fluid) if is_liquid else np.nan


def melinders_grid(coldest, output="V"):
    """Return T, w and his value at every tenth degree and every 5 % where he has one."""
    T, w = np.meshgrid(np.arange(coldest, 303.2, 10.0).round(2), np.arange(1, 7) / 20)
    values = melinder(T, w, output)
    known = np.isfinite(values)
    return T[known], w[known], values[known]
