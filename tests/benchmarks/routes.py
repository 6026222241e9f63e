"""Measure the errors of thermo's routes for docs/validation.md: python tests/benchmarks/routes.py

Each cell is the span of the error, in per cent, beside our direct functions on seeded states. Run
it without CoolProp. With the word thermosteam after it, it measures that library instead.
"""

import sys

import numpy as np
import thermo

import thermo_nh3_visc as nh3

COUNT = 200
LOOP = ["ammonia", "hydrogen", "nitrogen", "methane", "argon"]


def states(kind, random):
    """Yield the components, their mole fractions, T, P and the phase's letter."""
    for _ in range(COUNT):
        T = random.uniform(240.0, 330.0)
        P_sat = nh3.saturation(T).P
        if kind == "Liquid ammonia":
            yield ["ammonia"], [1.0], T, P_sat * random.uniform(1.1, 3.0), "l"
        elif kind == "Ammonia vapour":
            yield ["ammonia"], [1.0], T, P_sat * random.uniform(0.05, 0.95), "g"
        elif kind == "Supercritical ammonia":
            yield ["ammonia"], [1.0], random.uniform(420.0, 680.0), random.uniform(12e6, 30e6), "g"
        elif kind == "Ammonia-water":
            x = min(random.uniform(0.05, 1.05), 0.998)
            T = random.uniform(max(240.0, nh3.freezing_temperature(x=x)), 350.0)
            yield ["ammonia", "water"], [x, 1.0 - x], T, 6e6, "l"
        else:
            y = random.uniform(0.02, 0.2)
            zs = [y, *((1.0 - y) * random.dirichlet([30, 10, 3, 2])).tolist()]
            yield LOOP, zs, random.uniform(340.0, 750.0), random.uniform(8e6, 25e6), "g"


def ours(ids, zs, T, P, letter):
    if len(ids) == 1:
        return nh3.density(T, P), nh3.heat_capacity(T, P), nh3.thermal_conductivity(T, P)
    if letter == "l":
        found = nh3.ammonia_water(T, P, x=zs[0])
    else:
        found = nh3.gas_mixture(T, P, zs=dict(zip(ids, zs, strict=True)))
    return found.rho, found.Cp, found.k


def by_flash(ids, zs, T, P, letter):
    constants, made = thermo.ChemicalConstantsPackage.from_IDs(ids)
    eos = {"Tcs": constants.Tcs, "Pcs": constants.Pcs, "omegas": constants.omegas}
    cls = thermo.CEOSGas if letter == "g" else thermo.CEOSLiquid
    phase = cls(thermo.PRMIX, eos, made.HeatCapacityGases, T=T, P=P, zs=zs)
    phase.constants, phase.correlations = constants, made
    return phase.rho_mass(), phase.Cp_mass(), phase.k()


def read(obj, letter):
    return [getattr(obj, name + letter) for name in ("rho", "Cp", "k")]


def by_mixture(ids, zs, T, P, letter):
    mixture = thermo.Mixture(ids, zs=zs, T=T, P=P)
    if len(ids) == 1:
        return mixture.rho, mixture.Cp, mixture.k
    return read(mixture, letter) if mixture.phase == letter else None


def by_chemical(ids, zs, T, P, letter):
    return read(thermo.Chemical("ammonia", T=T, P=P), letter) if len(ids) == 1 else None


def by_thermosteam(ids, zs, T, P, letter):
    import thermosteam as tmo

    tmo.settings.set_thermo(ids, cache=True)
    stream = tmo.Stream(None, phase=letter, T=T, P=P, flow=zs)
    return stream.rho, 1e3 * stream.Cp, stream.kappa


def span(errors):
    low, high = (round(100 * each) for each in (errors.min(), errors.max()))
    return "0" if low == high == 0 else f"{low:+d} to {high:+d}".replace("+0", "0")


if __name__ == "__main__":
    routes = {
        "Peng-Robinson": by_flash,
        "`Mixture`, `Stream`": by_mixture,
        "`Chemical`": by_chemical,
    }
    if sys.argv[1:] == ["thermosteam"]:
        routes = {"BioSTEAM": by_thermosteam}
    kinds = "Liquid ammonia", "Ammonia vapour", "Supercritical ammonia", "Ammonia-water", "Loop gas"
    for kind in kinds:
        for name, route in routes.items():
            pairs = [(route(*each), ours(*each)) for each in states(kind, np.random.default_rng(1))]
            if errors := [np.divide(*pair) - 1.0 for pair in pairs if pair[0]]:
                print(f"| {kind} | {name} | {' | '.join(map(span, np.transpose(errors)))} |")
