"""Measure the tables of other pure gases in docs/validation.md. It needs CoolProp, as a reference:

    PYTHONPATH=tests python tests/benchmarks/other_gases.py

thermo itself runs without CoolProp, as for most users, unless the word coolprop follows.
"""

import json
import sys
import tempfile
import warnings
from pathlib import Path

import numpy as np
import thermo

import thermo_nh3_visc as nh3

import gas_sources
from support import flasher, log_uniform, without_coolprop

COUNT = 40  # states of each kind, for each of CoolProp's fluids
WORSE = 5.0  # percentage points: about the uncertainty of the references
RULES = {"mu": "ViscosityGasMixture", "k": "ThermalConductivityGasMixture"}
LEFT_OUT = ("Ammonia", "R14")  # CoolProp gives hot R14 a negative conductivity
PLANT = ("Hydrogen", "Nitrogen", "Argon", "Oxygen", "Methane", "CarbonDioxide")


def of_the_handbooks():
    """Yield the kind of state, the CAS number, T, P, the property and its reference value."""
    for name in ("mu", "k"):
        for CAS in gas_sources.gases(name):
            for T, value, _ in gas_sources.handbook(CAS, name):
                yield "Handbooks", CAS, T, 1.0, name, value


def of_coolprop():
    from CoolProp import CoolProp

    random = np.random.default_rng(1)
    for fluid in sorted(CoolProp.get_global_param_string("fluids_list").split(",")):
        CAS = CoolProp.get_fluid_param_string(fluid, "CAS")
        if fluid in LEFT_OUT or not is_known(CAS):
            continue
        Tc, Pc, T_min, T_max = (
            CoolProp.PropsSI(each, fluid) for each in ("Tcrit", "pcrit", "Tmin", "Tmax")
        )
        group = "Steam" if fluid == "Water" else "Plant gases" if fluid in PLANT else "Other gases"
        count = COUNT if group == "Other gases" else 5 * COUNT
        for kind, low, high, is_near_critical in (
            ("vapour", 0.7 * Tc, Tc, False),
            ("Tc to 1.5 Tc", Tc, 1.05 * Tc, True),
            ("Tc to 1.5 Tc", 1.05 * Tc, 1.5 * Tc, False),
            ("hotter", 1.5 * Tc, 1500.0, False),
        ):
            low, high = max(low, T_min, 80.0), min(high, T_max, 1500.0)
            for T in log_uniform(random, low, high, count).tolist() if low < high else ():
                P_max = 30e6 if T > Tc else CoolProp.PropsSI("P", "T", T, "Q", 1.0, fluid)
                P = random.uniform(0.01, 0.95) * P_max
                if is_near_critical:
                    P = random.uniform(0.9, 1.4) * Pc
                for name, output in (("mu", "V"), ("k", "L"), ("rho", "D"), ("Cp", "C")):
                    try:
                        value = CoolProp.PropsSI(output, "T", T, "P", P, fluid)
                    except ValueError:  # it has no such model
                        continue
                    yield f"{group}, {kind}", CAS, T, P, name, value


def is_known(CAS):
    try:
        return thermo.Chemical(CAS).CAS == CAS
    except ValueError:
        return False


def values(file):
    """Return ours by a flash, and plain thermo's by a flash and by `Mixture.mug` or `kg`.

    Density and heat capacity are ours only in `gas_mixture`.
    """
    found, last = [], None
    for _, CAS, T, P, name, _ in json.loads(Path(file).read_text()):
        if name not in RULES:
            gas = nh3.gas_mixture(T, P, zs={CAS: 1.0}, out_of_range="nan")
            found.append([getattr(gas, name), None, None])
            continue
        if CAS != last:
            last, ours = CAS, flasher("ammonia", CAS)
            with nh3.disabled():
                plain, mixture = flasher("ammonia", CAS), thermo.Mixture([CAS], zs=[1.0])
        rule = getattr(mixture, RULES[name])
        found.append([*(by_flash(each, T, P, name) for each in (ours, plain)), rule(T, P, [1.0])])
    return found


def by_flash(made, T, P, name):
    """Return None where thermo has no value, or the flash condenses the gas."""
    try:
        state = made.flash(T=T, P=P, zs=[0.0, 1.0])
        return None if state.phase != "V" and T < made.constants.Tcs[1] else getattr(state, name)()
    except Exception:
        return None


def cells(errors):
    """Return our mean error and its span, how often a plain flash is better, and thermo's means.

    `errors` are in per cent. The first column is ours, and the others are plain thermo's routes.
    """
    ours, *routes = errors[np.isfinite(errors).all(axis=1)].T
    span = f"{round(ours.min()):+d} to {round(ours.max()):+d}"
    worse = 100 * (abs(ours) > abs(routes[0]) + WORSE).mean()
    theirs = " | ".join(f"{abs(plain).mean():.0f}" for plain in routes)
    return f"{abs(ours).mean():.1f} | {span} | {worse:.1f} | {theirs}"


def largest(errors):
    return f"{np.nanmax(abs(errors[:, 0])):.0f}"


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    states = [*of_the_handbooks(), *of_coolprop()]
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "states.json")
        file.write_text(json.dumps(states))
        found = values(file) if "coolprop" in sys.argv else without_coolprop(values, str(file))
    errors = 100 * (np.array(found, dtype=float) / [[state[-1]] for state in states] - 1.0)
    kinds, names = (np.array([state[i] for state in states]) for i in (0, 4))
    for name in (*RULES, "rho", "Cp"):
        print(name)
        for kind in sorted(set(kinds[names == name])):
            chosen = errors[(kinds == kind) & (names == name)]
            print(f"| {kind} | {cells(chosen) if name in RULES else largest(chosen)} |")
