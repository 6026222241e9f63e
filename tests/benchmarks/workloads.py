"""The timed loops. run.py starts this file with and without the plugin, and asks for one round at a
time.
"""

import sys
import time
from functools import cache, partial

import numpy as np

RANDOM = np.random.default_rng()
PLANT = ("NH3", "H2", "N2", "CH4", "Ar")
AIR = ("nitrogen", "oxygen")


def states(n):
    return RANDOM.uniform(200.0, 700.0, n), np.exp(RANDOM.uniform(np.log(1e4), np.log(50e6), n))


def near_critical(n):
    return RANDOM.uniform(400.0, 415.0, n), RANDOM.uniform(10e6, 14e6, n)


def cracker(n):
    return RANDOM.uniform(730.0, 1200.0, n), states(n)[1]


def on_arrays(function, T, P):
    """Return seconds a state."""
    start = time.perf_counter()
    function(T, P)
    return (time.perf_counter() - start) / len(T)


def one_by_one(function, *columns):
    pairs = list(
        zip(
            *(each.tolist() if isinstance(each, np.ndarray) else each for each in columns),
            strict=True,
        )
    )
    start = time.perf_counter()
    for pair in pairs:
        function(*pair)
    return (time.perf_counter() - start) / len(pairs)


@cache
def package(*ids):
    from thermo import ChemicalConstantsPackage

    return ChemicalConstantsPackage.from_IDs(list(ids))


@cache
def cubic_flasher(*ids):
    from thermo import PRMIX, CEOSGas, CEOSLiquid, FlashPureVLS, FlashVL

    constants, correlations = package(*ids)
    eos = {"Tcs": constants.Tcs, "Pcs": constants.Pcs, "omegas": constants.omegas}
    gas, liquid = (
        phase(PRMIX, eos, correlations.HeatCapacityGases) for phase in (CEOSGas, CEOSLiquid)
    )
    if correlations.ViscosityLiquids[0].method == "REFPROP_FIT":
        correlations.ViscosityLiquids[0].method_P = "LUCAS"
    if len(ids) > 1:
        return FlashVL(constants, correlations, gas=gas, liquid=liquid)
    return FlashPureVLS(constants, correlations, gas=gas, liquids=[liquid], solids=[])


def direct(name):
    import thermo_nh3_visc

    return getattr(thermo_nh3_visc, name)


def ours_arrays(workload=states, name="viscosity"):
    return on_arrays(partial(direct(name), out_of_range="ignore"), *workload(200_000))


def coolprop_arrays(workload=states, output="V"):
    from CoolProp.CoolProp import PropsSI

    return on_arrays(lambda T, P: PropsSI(output, "T", T, "P", P, "Ammonia"), *workload(20_000))


def solution_arrays():
    function = partial(
        direct("ammonia_water_viscosity"), x=RANDOM.random(200_000), out_of_range="ignore"
    )
    return on_arrays(function, *states(200_000))


def liquid_solutions(n):
    """Return T, P and x within the range of `ammonia_water`."""
    from thermo_nh3_visc.mixtures import bubble_line

    x = RANDOM.random(n)
    T = RANDOM.uniform(*bubble_line.temperature_limits(x))
    return T, RANDOM.uniform(bubble_line.pressure(T, x), 40e6), x


def whole_solution(n=50_000):
    T, P, x = liquid_solutions(n)
    return on_arrays(partial(direct("ammonia_water"), x=x), T, P)


def checked_solution():
    """The same states for every release, all in range, so that each check runs in full."""
    x, T, P = RANDOM.uniform([0.0, 275.0, 15e6], [1.0, 360.0, 40e6], (200_000, 3)).T.copy()
    return on_arrays(partial(direct("ammonia_water_viscosity"), x=x), T, P)


def teqp_solution():
    """Newton's method for the density, from within 2 % of it, and the derivatives for cp."""
    import teqp

    from thermo_nh3_visc.eos.ammonia_water import R, molar_mass

    model = teqp.AmmoniaWaterTillnerRoth()

    def solve(T, P, x, rho):
        zs = np.array([x, 1.0 - x])
        step = rho
        while abs(step) > 1e-6 * rho:
            _, d, dd = model.get_Ar02n(T, rho, zs)
            step = (P / (R * T) - rho * (1.0 + d)) / (1.0 + 2.0 * d + dd)
            rho += step
        return rho, model.get_Ar11(T, rho, zs), model.get_Ar20(T, rho, zs)

    T, P, x = liquid_solutions(3000)
    start = 1.02 * direct("ammonia_water")(T, P, x=x).rho / molar_mass(x)
    return one_by_one(solve, T, P, x, start)


@cache
def abstract_state(backend):
    from CoolProp import AbstractState

    return AbstractState(backend, "Ammonia")


def coolprop_state(workload=states, output="viscosity"):
    from CoolProp import PT_INPUTS

    state = abstract_state("HEOS")
    read = getattr(state, output)

    def value(T, P):
        try:
            state.update(PT_INPUTS, P, T)
        except ValueError:  # it refuses states very close to saturation
            return None
        return read()

    return one_by_one(value, *workload(5000))


def from_tables(T, P):
    from CoolProp import PT_INPUTS, iviscosity

    results, flags = np.empty((len(T), 1)), np.empty(len(T), np.int32)
    abstract_state("BICUBIC&HEOS").fast_evaluate(
        PT_INPUTS, P, T, np.array([iviscosity], np.int32), results, flags
    )
    return results[:, 0]


def thermo_coolprop():
    from thermo import ViscosityGas

    return one_by_one(
        ViscosityGas(CASRN="7664-41-7", method_P="COOLPROP").TP_dependent_property, *states(300)
    )


def direct_scalar(name="viscosity", kind=float):
    return one_by_one(direct(name), *([kind(each) for each in values] for values in states(5000)))


def pure(fluid, group, workload=states):
    obj = getattr(package(fluid)[1], group)[0]
    if obj.method_P == "COOLPROP":  # so slow that it would hide our cost
        obj.method_P = "LUCAS"
    return one_by_one(obj.TP_dependent_property, *workload(5000))


def temperature_only(fluid, group="ViscosityGases"):
    return one_by_one(getattr(package(fluid)[1], group)[0].T_dependent_property, states(5000)[0])


def mixture(name, ids=AIR, zs=(0.79, 0.21)):
    """With `zs` None, two components in random shares."""
    correlations = package(*ids)[1]
    for liquid in correlations.ViscosityLiquids:
        if liquid.method_P == "COOLPROP":
            liquid.method_P = "LUCAS"
    compositions = [list(zs or (x, 1.0 - x)) for x in RANDOM.random(1000).tolist()]
    return one_by_one(getattr(correlations, name).mixture_property, *states(1000), compositions)


@cache
def biosteam_mixture():
    """Importing thermosteam changes thermo for good, so this needs a process of its own."""
    import thermosteam

    thermosteam.settings.set_thermo(["NH3", "N2", "H2"])
    return thermosteam.settings.mixture


def biosteam_gas():
    """Time what a stream calls for its viscosity, on the states of "syngas"."""
    from thermosteam.base import SparseVector

    mu, zs = biosteam_mixture().mu, SparseVector([0.15, 0.2125, 0.6375])
    return one_by_one(mu, ["g"] * 1000, [zs] * 1000, *states(1000))


def flash_and(name, ids=("ammonia",), zs=(1.0,), workload=states):
    flash = cubic_flasher(*ids).flash
    return one_by_one(
        lambda T, P: getattr(flash(T=T, P=P, zs=list(zs)), name)(),
        *workload(1000 if len(ids) == 1 else 40),
    )


def loop_states(n):
    return RANDOM.uniform(250.0, 720.0, n), RANDOM.uniform(1e6, 25e6, n)


def refrigeration(n):
    return RANDOM.uniform(240.0, 400.0, n), states(n)[1]


def supercritical(n):
    return RANDOM.uniform(450.0, 520.0, n), RANDOM.uniform(30e6, 50e6, n)


def dense_co2(n):
    return RANDOM.uniform(305.0, 360.0, n), RANDOM.uniform(12e6, 25e6, n)


def plant_rows(n):
    return (
        RANDOM.uniform(350.0, 720.0, n),
        RANDOM.uniform(1e6, 25e6, n),
        RANDOM.dirichlet([3, 11, 4, 2, 1], n),
    )


def gas_rows(n=50_000):
    T, P, zs = plant_rows(n)
    shares = dict(zip(PLANT, zs.T, strict=True))
    return on_arrays(partial(direct("mixture_viscosity"), zs=shares, phase="gas"), T, P)


def whole_gas_call(n):
    """A few of the rows would condense. Each is checked, and none is left out."""
    T, P, zs = plant_rows(n)
    shares = dict(zip(PLANT, zs.T, strict=True))
    return partial(direct("gas_mixture"), zs=shares, out_of_range="ignore"), T, P


def wet_gas():
    T, P, _ = plant_rows(50_000)
    zs = {"H2O": 29, "H2": 43, "N2": 15, "CO2": 13}
    return on_arrays(partial(direct("gas_mixture"), zs=zs, out_of_range="ignore"), T, P)


def conductivity(ids, zs, workload):
    """Time a phase's conductivity alone, without its flash."""
    made = cubic_flasher(*ids)
    phases = [
        made.liquid.to(T=T, P=P, zs=list(zs)) for T, P in np.transpose(workload(300)).tolist()
    ]
    for phase in phases:
        phase.constants, phase.correlations = made.constants, made.correlations
    return one_by_one(lambda phase: phase.k(), phases)


@cache
def cantera_gas():
    import cantera

    species = [
        each
        for each in cantera.Species.list_from_file("gri30.yaml")
        if each.name in map(str.upper, PLANT)
    ]
    species.sort(key=lambda each: [*map(str.upper, PLANT)].index(each.name))
    return cantera.Solution(thermo="ideal-gas", species=species, transport_model="mixture-averaged")


def cantera_rows(with_setting, names=("viscosity",)):
    import cantera

    T, P, zs = plant_rows(50_000)
    rows = cantera.SolutionArray(cantera_gas(), len(T))
    setting = on_arrays(lambda T, P: setattr(rows, "TPX", (T, P, zs)), T, P)
    reading = on_arrays(lambda *_: [getattr(rows, name) for name in names], T, P)
    return with_setting * setting + reading


def solution_rows():
    x = RANDOM.random(200_000)
    function = partial(
        direct("mixture_viscosity"),
        zs={"NH3": x, "H2O": 1 - x},
        phase="liquid",
        out_of_range="ignore",
    )
    return on_arrays(function, *states(200_000))


def derivative():
    return one_by_one(
        package("ammonia")[1].ViscosityGases[0].TP_dependent_property_derivative_T, *states(1000)
    )


@cache
def reference_flasher():
    return direct("reference_flasher")()


def flash_and_prandtl():
    flash = reference_flasher().flash
    return one_by_one(lambda T, P: flash(T=T, P=P).Prandtl(), *states(500))


def enthalpy_flash(flasher, two_phase):
    flash, (T, P) = flasher().flash, states(200)
    if two_phase:
        starts = [
            flash(T=T, VF=VF)
            for T, VF in RANDOM.uniform([200.0, 0.0], [400.0, 1.0], (200, 2)).tolist()
        ]
    else:
        starts = [flash(T=T, P=P) for T, P in zip(T, P, strict=True)]
    return one_by_one(
        lambda P, H: flash(P=P, H=H), [state.P for state in starts], [state.H() for state in starts]
    )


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
    "flash_and_mu": lambda: flash_and("mu"),
    "cubic_prandtl": lambda: flash_and("Prandtl", workload=refrigeration),
    "liquid_prandtl": lambda: flash_and(
        "Prandtl", workload=lambda n: (refrigeration(n)[0], RANDOM.uniform(11e6, 30e6, n))
    ),
    "supercritical_prandtl": lambda: flash_and("Prandtl", workload=supercritical),
    "loop_prandtl": lambda: flash_and(
        "Prandtl", PLANT, (0.17, 0.53, 0.18, 0.08, 0.04), loop_states
    ),
    "loop_mu": lambda: flash_and("mu", PLANT, (0.17, 0.53, 0.18, 0.08, 0.04), loop_states),
    "solution_mu": lambda: flash_and(
        "mu", ("ammonia", "water"), (0.3, 0.7), lambda n: (refrigeration(n)[0], np.full(n, 5e6))
    ),
    "dense_co2_mu": lambda: flash_and("mu", ("CO2", "ammonia"), (0.9999, 1e-4), dense_co2),
    "prandtl_scalar": lambda: one_by_one(
        partial(direct("prandtl"), out_of_range="ignore"), *states(500)
    ),
    "gas_rows": gas_rows,
    "more_gas_rows": lambda: gas_rows(500_000),
    "cantera_rows": lambda: cantera_rows(True),
    "cantera_reading": lambda: cantera_rows(False),
    "whole_gas": lambda: on_arrays(*whole_gas_call(50_000)),
    "wet_gas": wet_gas,
    "loop_k": lambda: conductivity(PLANT, (0.17, 0.53, 0.18, 0.08, 0.04), loop_states),
    "solution_k": lambda: conductivity(
        ("ammonia", "water"), (0.3, 0.7), lambda n: (refrigeration(n)[0], np.full(n, 5e6))
    ),
    "more_whole_gas": lambda: on_arrays(*whole_gas_call(500_000)),
    "cantera_whole_gas": lambda: cantera_rows(
        True, ("density", "cp_mass", "viscosity", "thermal_conductivity")
    ),
    "solution_rows": solution_rows,
    "derivative": derivative,
    "methane_gas": lambda: pure("methane", "ViscosityGases"),
    "methane_T": lambda: temperature_only("methane"),
    "water_liquid": lambda: pure("water", "ViscosityLiquids"),
    "water_gas": lambda: pure("water", "ViscosityGases"),
    "co2_gas": lambda: pure("carbon dioxide", "ViscosityGases"),
    "density_scalar": lambda: direct_scalar("density"),
    "coolprop_density": lambda: coolprop_state(output="rhomass"),
    "density_arrays": lambda: ours_arrays(name="density"),
    "coolprop_density_arrays": lambda: coolprop_arrays(output="D"),
    "prandtl_arrays": lambda: ours_arrays(name="prandtl"),
    "coolprop_prandtl_arrays": lambda: coolprop_arrays(output="PRANDTL"),
    "numpy_scalar": lambda: direct_scalar(kind=np.float64),
    "int_scalar": lambda: direct_scalar(kind=int),
    "cracker": lambda: pure("ammonia", "ViscosityGases", cracker),
    "coolprop_cracker": lambda: coolprop_state(cracker),
    "gas_T": lambda: temperature_only("ammonia"),
    "liquid_T": lambda: temperature_only("ammonia", "ViscosityLiquids"),
    "syngas": lambda: mixture(
        "ViscosityGasMixture", ("ammonia", "nitrogen", "hydrogen"), (0.15, 0.2125, 0.6375)
    ),
    "biosteam_gas": biosteam_gas,
    "solution": lambda: mixture("ViscosityLiquidMixture", ("ammonia", "water"), None),
    "solution_arrays": solution_arrays,
    "checked_solution": checked_solution,
    "whole_solution": whole_solution,
    "more_whole_solution": lambda: whole_solution(500_000),
    "teqp_solution": teqp_solution,
    "flash_and_prandtl": flash_and_prandtl,
    "reference_PH": lambda: enthalpy_flash(reference_flasher, False),
    "cubic_PH": lambda: enthalpy_flash(partial(cubic_flasher, "ammonia"), False),
    "reference_wet_PH": lambda: enthalpy_flash(reference_flasher, True),
    "cubic_wet_PH": lambda: enthalpy_flash(partial(cubic_flasher, "ammonia"), True),
    "air_gas": lambda: mixture("ViscosityGasMixture"),
    "air_liquid": lambda: mixture("ViscosityLiquidMixture"),
}

if __name__ == "__main__":
    for line in sys.stdin:
        print(WORKLOADS[line.strip()](), flush=True)
