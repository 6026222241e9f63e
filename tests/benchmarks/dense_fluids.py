"""Measure the table of dense fluids in docs/validation.md. It needs CoolProp, as a reference:

    PYTHONPATH=tests python tests/benchmarks/dense_fluids.py

thermo itself runs without CoolProp, as for most users, unless the word coolprop follows.
"""

import sys
import warnings
from itertools import product

import numpy as np
import thermo
from other_gases import PLANT, cells, is_known

import thermo_nh3_visc as nh3

from support import flasher, without_coolprop

TEMPERATURES = np.arange(0.8025, 1.5, 0.025).tolist()  # over Tc
PRESSURES = (0.5, 1.1, 1.5, 2.0, 3.0, 5.0, 10.0)  # over Pc
BANDS = ((0.8, 1.0), (1.0, 1.3), (1.3, 1.5))


def states_of(fluid):
    """Yield T over Tc, T, P and CoolProp's viscosity, from 80 K and up to 100 MPa."""
    from CoolProp.CoolProp import PropsSI

    Tc, Pc, T_min, T_max, P_max = (
        PropsSI(each, fluid) for each in ("Tcrit", "pcrit", "Tmin", "Tmax", "pmax")
    )
    for Tr, Pr in product(TEMPERATURES, PRESSURES):
        if max(T_min, 80.0) < Tr * Tc < T_max and Pr * Pc < min(P_max, 100e6):
            try:
                yield Tr, Tr * Tc, Pr * Pc, PropsSI("V", "T", Tr * Tc, "P", Pr * Pc, fluid)
            except ValueError:  # it has no such model, or the fluid is solid
                continue


def values(CAS, states):
    """Return the viscosity by a flash and by `Mixture.mu`: ours, and then plain thermo's."""
    warnings.simplefilter("ignore")

    def routes():
        return flasher(CAS, "ammonia"), thermo.Mixture([CAS, "ammonia"], zs=[1.0, 0.0])

    ours = routes()
    with nh3.disabled():
        plain = routes()
    found = []
    for (T, P), (made, mixture) in product(states, (ours, plain)):
        mixture.flash_caloric(T=T, P=P)
        found += [made.flash(T=T, P=P, zs=[1.0, 0.0]).mu(), mixture.mu]
    return found


if __name__ == "__main__":
    from CoolProp import CoolProp

    rows = []
    for fluid in CoolProp.get_global_param_string("fluids_list").split(","):
        CAS = CoolProp.get_fluid_param_string(fluid, "CAS")
        states = np.array([*states_of(fluid)])
        if fluid == "Ammonia" or not (len(states) and is_known(CAS)):
            continue
        arguments = CAS, states[:, 1:3].tolist()
        found = (
            values(*arguments) if "coolprop" in sys.argv else without_coolprop(values, *arguments)
        )
        errors = 100 * (np.array(found, dtype=float).reshape(-1, 4) / states[:, 3:] - 1.0)
        rows.append(np.c_[np.full(len(states), fluid in PLANT), states[:, 0], errors])
    print(f"{sum(map(len, rows))} states of {len(rows)} fluids")
    is_plant, Tr, *errors = np.vstack(rows).T
    for group, (low, high) in product(("Plant gases", "Other fluids"), BANDS):
        chosen = (is_plant == (group == "Plant gases")) & (low <= Tr) & (Tr < high)
        flash, mixture, plain_flash, plain_mixture = (each[chosen] for each in errors)
        by_mixture = f"{abs(mixture).mean():.1f} | {np.nanmean(abs(plain_mixture)):.0f}"
        print(
            f"| {group}, {low} to {high} Tc | {cells(np.c_[flash, plain_flash])} | {by_mixture} |"
        )
