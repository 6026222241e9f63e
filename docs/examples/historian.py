"""Add Re, Pr and a film coefficient to a historian's export of a converter outlet.

Its rows are made up. The gas cools in the tubes of a waste-heat boiler.
"""

from math import pi
from pathlib import Path

import pandas as pd

from thermo_nh3_visc import gas_mixture

TUBES = 600
D = 0.02  # m, their bore
GASES = ["NH3", "H2", "N2", "C1", "Ar"]

# Name the historian's words for a missing value. One word would make text of its whole column.
file = Path(__file__).with_suffix(".csv")
log = pd.read_csv(file, sep=";", decimal=",", na_values=["Bad", "I/O Timeout"], index_col="time")
T = log["T_degC"] + 273.15
P = log["P_barg"] * 1e5 + 101325.0
gas = gas_mixture(T, P, zs=log[GASES], out_of_range="nan")

flow = log["flow_t_h"] / 3.6 / TUBES  # kg/s in each tube
Re = 4 * flow / (pi * D * gas.mu)
Nu = 0.023 * Re**0.8 * gas.Pr**0.3  # Dittus and Boelter, for a fluid that is cooled
shown = log[["T_degC", "P_barg", "H2", "Ar"]].assign(
    Re=Re.round(-2), Pr=gas.Pr.round(3), h_W_m2_K=(Nu * gas.k / D).round()
)
print(shown.to_string(index_names=False))
