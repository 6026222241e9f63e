"""The timed loops. run.py starts this file with and without the plugin, and asks for one round at a time."""

import sys
import time
from functools import cache

import numpy as np

RANDOM = np.random.default_rng()
AIR = ("nitrogen", "oxygen")


def states(n):
    return RANDOM.uniform(200.0, 700.0, n), np.exp(RANDOM.uniform(np.log(1e4), np.log(50e6), n))


def near_critical(n):
    return RANDOM.uniform(400.0, 415.0, n), RANDOM.uniform(10e6, 14e6, n)


def on_arrays(function, T, P):
    """Return seconds a state."""
    start = time.perf_counter()
    function(T, P)
    return (time.perf_counter() - start) / len(T)


def one_by_one(function, T, P):
    pairs = list(zip(T.tolist(), P.tolist(), strict=True))
    start = time.perf_counter()
    for pair in pairs:
        function(*pair)
    return (time.perf_counter() - start) / len(pairs)


@cache
def package(*ids):
    from thermo import ChemicalConstantsPackage

    return ChemicalConstantsPackage.from_IDs(list(ids))


@cache
def ammonia_flasher():
    from thermo import PRMIX, CEOSGas, CEOSLiquid, FlashPureVLS

    constants, correlations = package("ammonia")
    eos = {"Tcs": constants.Tcs, "Pcs": constants.Pcs, "omegas": constants.omegas}
    gas, liquid = (phase(PRMIX, eos, correlations.HeatCapacityGases) for phase in (CEOSGas, CEOSLiquid))
    if correlations.ViscosityLiquids[0].method == "REFPROP_FIT":
        correlations.ViscosityLiquids[0].method_P = "LUCAS"
    return FlashPureVLS(constants, correlations, gas=gas, liquids=[liquid], solids=[])


def ours_arrays(workload=states):
    from thermo_nh3_visc import viscosity

    return on_arrays(viscosity, *workload(200_000))


def coolprop_arrays(workload=states):
    from CoolProp.CoolProp import PropsSI

    return on_arrays(lambda T, P: PropsSI("V", "T", T, "P", P, "Ammonia"), *workload(20_000))


@cache
def abstract_state(backend):
    from CoolProp import AbstractState

    return AbstractState(backend, "Ammonia")


def coolprop_state():
    from CoolProp import PT_INPUTS

    state = abstract_state("HEOS")

    def viscosity(T, P):
        try:
            state.update(PT_INPUTS, P, T)
        except ValueError:  # it refuses states very close to saturation
            return None
        return state.viscosity()

    return one_by_one(viscosity, *states(5000))


def from_tables(T, P):
    from CoolProp import PT_INPUTS, iviscosity

    results, flags = np.empty((len(T), 1)), np.empty(len(T), np.int32)
    abstract_state("BICUBIC&HEOS").fast_evaluate(PT_INPUTS, P, T, np.array([iviscosity], np.int32), results, flags)
    return results[:, 0]


def thermo_coolprop():
    from thermo import ViscosityGas

    return one_by_one(ViscosityGas(CASRN="7664-41-7", method_P="COOLPROP").TP_dependent_property, *states(300))


def direct_scalar():
    from thermo_nh3_visc import viscosity

    return one_by_one(viscosity, *states(5000))


def pure(fluid, group):
    obj = getattr(package(fluid)[1], group)[0]
    if obj.method_P == "COOLPROP":  # so slow that it would hide our cost
        obj.method_P = "LUCAS"
    return one_by_one(obj.TP_dependent_property, *states(5000))


def temperature_only(fluid):
    gas = package(fluid)[1].ViscosityGases[0]
    return one_by_one(lambda T, P: gas.T_dependent_property(T), *states(5000))


def mixture(name):
    correlations = package(*AIR)[1]
    for liquid in correlations.ViscosityLiquids:
        liquid.method_P = "LUCAS"
    rule = getattr(correlations, name)
    return one_by_one(lambda T, P: rule.mixture_property(T, P, [0.79, 0.21]), *states(2000))


def flash_and_mu():
    flash = ammonia_flasher().flash
    return one_by_one(lambda T, P: flash(T=T, P=P).mu(), *states(1000))


WORKLOADS = {
    "ours_arrays": ours_arrays,
    "coolprop_arrays": coolprop_arrays,
    "ours_critical": lambda: ours_arrays(near_critical),
    "coolprop_critical": lambda: coolprop_arrays(near_critical),
    "coolprop_state": coolprop_state,
    "coolprop_tables": lambda: on_arrays(from_tables, *states(200_000)),
    "thermo_coolprop": thermo_coolprop,
    "direct_scalar": direct_scalar,
    "gas": lambda: pure("ammonia", "ViscosityGases"),
    "liquid": lambda: pure("ammonia", "ViscosityLiquids"),
    "flash_and_mu": flash_and_mu,
    "methane_gas": lambda: pure("methane", "ViscosityGases"),
    "methane_T": lambda: temperature_only("methane"),
    "water_liquid": lambda: pure("water", "ViscosityLiquids"),
    "air_gas": lambda: mixture("ViscosityGasMixture"),
    "air_liquid": lambda: mixture("ViscosityLiquidMixture"),
}

if __name__ == "__main__":
    for line in sys.stdin:
        print(WORKLOADS[line.strip()](), flush=True)
