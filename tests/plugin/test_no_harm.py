"""Listing ammonia makes no other fluid worse.

The peers are CoolProp and plain thermo; the rest is continuity.
"""

import numpy as np
import pytest
import thermo

import thermo_nh3_visc as nh3

from support import LOOP, SYNGAS, close, coolprop, flasher, jump, log_uniform

FLUIDS = {
    "nitrogen": "Nitrogen",
    "hydrogen": "Hydrogen",
    "argon": "Argon",
    "helium": "Helium",
    "oxygen": "Oxygen",
    "methane": "Methane",
    "ethylene": "Ethylene",
    "propane": "Propane",
    "hexane": "n-Hexane",
    "decane": "n-Decane",
    "benzene": "Benzene",
    "carbon dioxide": "CO2",
    "sulfur hexafluoride": "SF6",
    "water": "Water",
    "methanol": "Methanol",
    "ethanol": "Ethanol",
    "hydrogen sulfide": "H2S",
    "811-97-2": "R134a",
}


def plain_flasher(*ids):
    with nh3.disabled():
        return flasher(*ids)


def by_density(state):
    return sorted(state.phases, key=lambda phase: phase.rho_mass())


def with_ammonia(y):
    return [y, (1 - y) / 4, (1 - y) * 3 / 4]


@pytest.mark.parametrize("fluid", FLUIDS)
def test_no_fluid_is_further_from_coolprop_than_in_plain_thermo(fluid, random):
    ours, theirs, name = flasher(fluid, "ammonia"), plain_flasher(fluid, "ammonia"), FLUIDS[fluid]
    Tc, (T_min, T_max, P_max) = (
        ours.constants.Tcs[0],
        (coolprop(each, fluid=name) for each in ("Tmin", "Tmax", "pmax")),
    )
    T = random.uniform(max(0.6 * Tc, 1.1 * T_min, 150.0), min(max(2.5 * Tc, 800.0), T_max), 60)
    P, errors = log_uniform(random, 1e5, min(60e6, P_max), 60), []
    for i, reference in enumerate(coolprop("V", "T", T, "P", P, fluid=name)):
        trace = 1e-7 * (i % 2)
        states = (each.flash(T=T[i], P=P[i], zs=[1.0 - trace, trace]) for each in (ours, theirs))
        errors.append([abs(state.mu() / reference - 1) for state in states])
    with_us, without = np.transpose(errors)
    # docs/validation.md names these states. With CoolProp, plain thermo has the reference itself.
    is_named = (fluid in ("hexane", "decane")) & (T > 0.95 * Tc) & (T < Tc) & (P > 30e6)
    assert (with_us < without + 0.03)[~is_named].all()  # about the uncertainty of those references
    assert (with_us[is_named] < 0.22).all()
    assert with_us.mean() <= without.mean()


@pytest.mark.parametrize(("rule", "within"), [(nh3.DENSE_CHAPMAN_ENSKOG, 0.1), ("WILKE", 0.57)])
def test_compressed_ethylene_is_no_dilute_gas(rule, within):
    mixture = flasher("ethylene", "ammonia")
    mixture.correlations.ViscosityGasMixture.method = rule
    # CoolProp 8.1.0. Plain thermo is 56 % low.
    assert mixture.flash(T=400.0, P=200e6, zs=[1.0, 0.0]).mu() == close(120.29e-6, within)


def test_supercritical_water_does_not_fall_to_thermos_floor():
    state = flasher("water", "ammonia").flash(T=670.0, P=42e6, zs=[1.0, 0.0])
    assert state.mu() == close(coolprop("V", "T", 670.0, "P", 42e6, fluid="Water"), 0.01)


@pytest.mark.parametrize(
    ("gas", "oil", "low", "high"),
    [
        ("hydrogen", "hexadecane", (400.0, 2e6), (640.0, 20e6)),
        ("methane", "decane", (300.0, 2e6), (410.0, 25e6)),
    ],
)
def test_an_oil_full_of_gas_lies_between_thermos_value_and_the_oils(gas, oil, low, high, random):
    unlisted, listed = flasher(gas, oil), flasher(gas, oil, "ammonia")
    for T, P in [high, *random.uniform(low, high, (15, 2)).tolist()]:
        thermos = by_density(unlisted.flash(T=T, P=P, zs=[0.8, 0.2]))[-1].mu()
        ours, with_a_trace, of_the_oil = (
            by_density(listed.flash(T=T, P=P, zs=zs))[-1].mu()
            for zs in ([0.8, 0.2, 0.0], [0.8 - 1e-6, 0.2, 1e-6], [0.0, 1.0, 0.0])
        )
        assert (1.0 - 1e-6) * thermos < ours < of_the_oil
        assert with_a_trace == close(ours, 1e-4)


@pytest.mark.filterwarnings("ignore::RuntimeWarning:thermo")
@pytest.mark.parametrize(
    "ids",
    [SYNGAS, ("ammonia", "water"), ("ammonia", "methane"), ("hydrogen", "hexadecane", "ammonia")],
)
def test_no_liquid_is_thinner_than_its_vapour(ids, random):
    mixture, split = flasher(*ids), 0
    for T, P in random.uniform([230.0, 1e5], [600.0, 25e6], (120, 2)).tolist():
        state = mixture.flash(T=T, P=P, zs=random.dirichlet([2.0] * len(ids)).tolist())
        if state.phase_count == 2:
            split += 1
            vapour, liquid = by_density(state)
            assert 3e-6 < vapour.mu() < liquid.mu(), state
    assert split > 10


LINES = {
    "separator isobar": (lambda T: (T, 15e6, LOOP), 230.0, 750.0),
    "separator isotherm": (lambda P: (260.0, P, LOOP), 1e5, 35e6),
    "separator composition": (lambda y: (280.0, 20e6, with_ammonia(y)), 0.0, 0.9),
    "critical isobar": (lambda T: (T, 12e6, with_ammonia(0.99)), 380.0, 440.0),
    "critical isotherm": (lambda P: (406.0, P, with_ammonia(0.99)), 5e6, 30e6),
    "critical composition": (lambda y: (406.0, 12e6, with_ammonia(y)), 0.0, 1.0),
    "dense isobar": (lambda T: (T, 50e6, with_ammonia(0.9)), 360.0, 700.0),
}


@pytest.mark.parametrize("line", LINES)
@pytest.mark.slow
def test_the_lightest_phase_has_no_jump_along_a_line(line):
    loop, (state_at, start, end) = flasher(*SYNGAS), LINES[line]

    def lightest(x):
        T, P, zs = state_at(x)
        mu = by_density(loop.flash(T=T, P=P, zs=zs))[0].mu()
        assert mu > 3e-6
        return mu

    assert jump(lightest, start, end, 80) < 1e-4


def test_the_label_makes_no_difference():
    loop = flasher(*SYNGAS)
    settings = thermo.BulkSettings(VL_ID=thermo.VL_ID_TPC)
    relabelled = thermo.FlashVL(
        loop.constants, loop.correlations, gas=loop.gas, liquid=loop.liquid, settings=settings
    )
    states = [each.flash(T=415.0, P=30e6, zs=with_ammonia(0.95)) for each in (loop, relabelled)]
    assert [state.phase for state in states] == ["L", "V"]
    assert states[0].mu() == states[1].mu()


def test_a_phase_forced_to_be_liquid_gets_what_any_liquid_does():
    class Forced(thermo.CEOSLiquid):
        force_phase = "l"

    loop = flasher(*SYNGAS)
    activity = thermo.GibbsExcessLiquid(
        VaporPressures=loop.correlations.VaporPressures, T=650.0, P=20e6, zs=LOOP
    )
    for phase in (activity, Forced(thermo.PRMIX, loop.gas.eos_kwargs, T=650.0, P=20e6, zs=LOOP)):
        phase.constants, phase.correlations = loop.constants, loop.correlations
        assert phase.mu() == close(loop.correlations.ViscosityGasMixture(650.0, 20e6, LOOP), 1e-12)
        vapour = phase.to(T=300.0, P=1e5, zs=[1.0, 0.0, 0.0])  # unless it is forced
        vapour.constants, vapour.correlations = loop.constants, loop.correlations
        assert vapour.mu() == close(nh3.saturation(300.0).mu_liquid, 1e-6)


def test_constants_without_cas_numbers_work_when_the_correlations_have_them():
    loop = flasher(*SYNGAS)
    constants = thermo.ChemicalConstantsPackage(MWs=loop.constants.MWs, **loop.gas.eos_kwargs)
    pures = {
        name: getattr(loop.correlations, name) for name in ("ViscosityGases", "ViscosityLiquids")
    }
    correlations = thermo.PropertyCorrelationsPackage(constants, **pures)
    gas, liquid = (
        phase(thermo.PRMIX, loop.gas.eos_kwargs, loop.correlations.HeatCapacityGases)
        for phase in (thermo.CEOSGas, thermo.CEOSLiquid)
    )
    bare = thermo.FlashVL(constants, correlations, gas=gas, liquid=liquid)
    for T in (260.0, 650.0):
        assert bare.flash(T=T, P=20e6, zs=LOOP).mu() == close(
            loop.flash(T=T, P=20e6, zs=LOOP).mu(), 1e-9
        )
