"""Add viscosity and Reynolds columns to a historian's export of a converter outlet.

Its rows are made up.
"""

from math import pi
from pathlib import Path

import pandas as pd

from thermo_nh3_visc import mixture_viscosity

D = 0.4  # m

log = pd.read_csv(Path(__file__).with_suffix(".csv"), index_col="time")
log = log.apply(pd.to_numeric, errors="coerce")  # a cell that says "Bad" becomes blank
T, P = log["T_degC"] + 273.15, log["P_barg"] * 1e5 + 101325.0
mu = mixture_viscosity(
    T, P, zs=log[["NH3", "H2", "N2", "C1", "Ar"]], phase="gas", out_of_range="nan"
)
log["mu_uPa_s"] = 1e6 * mu
log["Re_millions"] = 4 * log["flow_t_h"] / 3.6 / (pi * D * mu) / 1e6
print(log[["P_barg", "H2", "mu_uPa_s", "Re_millions"]].round(2).to_string(index_names=False))
