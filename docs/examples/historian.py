"""Add viscosity and Reynolds columns to a historian's export of a converter outlet.

Its rows are made up.
"""

from math import pi
from pathlib import Path

import pandas as pd

from thermo_nh3_visc import mixture_viscosity

D = 0.4  # m
GASES = ["NH3", "H2", "N2", "C1", "Ar"]

# Name the historian's words for a missing value. One word would make text of its whole column.
file = Path(__file__).with_suffix(".csv")
log = pd.read_csv(file, sep=";", decimal=",", na_values=["Bad", "I/O Timeout"], index_col="time")
T = log["T_degC"] + 273.15
P = log["P_barg"] * 1e5 + 101325.0
mu = mixture_viscosity(T, P, zs=log[GASES], phase="gas", out_of_range="nan")
log["mu_uPa_s"] = 1e6 * mu
log["Re_millions"] = 4 * log["flow_t_h"] / 3.6 / (pi * D * mu) / 1e6
shown = log[["T_degC", "P_barg", "H2", "Ar", "mu_uPa_s", "Re_millions"]]
print(shown.round(2).to_string(index_names=False))
