"""Whole flashes. Expected values are thermo's own gas rule, pure limits and continuity."""

import numpy as np
import pytest
import thermo
from thermo import (
    EquilibriumStream,
    FlashVL,
    FlashVLN,
    GibbsExcessLiquid,
    IdealGas,
    VirialCSP,
    VirialGas,
)

import thermo_nh3_visc as nh3

from support import LOOP, MICRO, SYNGAS, close, flasher, largest_step, log_uniform, package


def activity_flasher(ids, virial):
    constants, correlations = package(*ids)
    heat = {"HeatCapacityGases": correlations.HeatCapacityGases}
    if virial:
        model = VirialCSP(
            Tcs=constants.Tcs, Pcs=constants.Pcs, Vcs=constants.Vcs, omegas=constants.omegas
        )
        gas = VirialGas(model, T=300.0, P=1e5, zs=[1 / len(ids)] * len(ids), **heat)
    else:
        gas = IdealGas(**heat)
    liquid = GibbsExcessLiquid(
        VaporPressures=correlations.VaporPressures, VolumeLiquids=correlations.VolumeLiquids, **heat
    )
    return FlashVL(constants, correlations, gas=gas, liquid=liquid)


def three_phase_flasher(*ids):
    cubic = flasher(*ids)
    return FlashVLN(cubic.constants, cubic.correlations, gas=cubic.gas, liquids=[cubic.liquid] * 2)


def lightest(state):
    return min(state.phases, key=lambda phase: phase.rho_mass())


@pytest.mark.parametrize("eos", ["PRMIX", "SRKMIX"])
def test_the_loop_is_a_gas_whatever_its_label(eos):
    loop = flasher(*SYNGAS, eos=eos)
    for T, P in ((450.0, 20e6), (650.0, 20e6), (900.0, 1e5)):
        state = loop.flash(T=T, P=P, zs=LOOP)
        gas = loop.correlations.ViscosityGasMixture(T, P, LOOP)
        assert (
            state.mu()
            == EquilibriumStream(loop, T=T, P=P, zs=LOOP, n=1.0).mu()
            == close(gas, 1e-12)
        )
        assert 15 * MICRO < gas < 33 * MICRO
    assert loop.flash(T=650.0, P=20e6, zs=LOOP).phase == "L"


@pytest.mark.parametrize("P", [1e5, 15e6, 30e6])
@pytest.mark.parametrize("y", [0.03, 0.15, 0.5])
@pytest.mark.slow
def test_cooling_the_loop_into_its_separator_has_no_jump(y, P):
    loop, zs = flasher(*SYNGAS), [y, (1 - y) / 4, (1 - y) * 3 / 4]
    states = [loop.flash(T=T, P=P, zs=zs) for T in np.arange(240.0, 800.0, 2.0).tolist()]
    assert largest_step([lightest(state).mu() for state in states]) < 0.04
    assert largest_step([state.mu() for state in states]) < 0.04


def test_bulk_viscosity_takes_the_gas_liquid_rule_when_both_phases_are_labelled_liquid():
    state = flasher(*SYNGAS).flash(T=260.0, P=15e6, zs=LOOP)
    assert state.phase == "LL"
    mc_adams = 1.0 / sum(
        share / phase.mu() for share, phase in zip(state.betas_mass, state.phases, strict=True)
    )
    assert state.mu() == close(mc_adams, 1e-12)


@pytest.mark.parametrize(
    ("other", "P"), [("nitrogen", 50e6), ("hydrogen", 50e6), ("water", 30e6), ("decane", 20e6)]
)
@pytest.mark.slow
def test_heating_a_dense_mixture_from_liquid_to_gas_has_no_jump(other, P):
    mixture = flasher("ammonia", other)
    states = [mixture.flash(T=T, P=P, zs=[0.9, 0.1]) for T in np.arange(380.0, 900.0, 1.0).tolist()]
    assert largest_step([state.mu() for state in states]) < 0.04


@pytest.mark.parametrize("virial", [False, True])
def test_activity_liquids_with_ideal_and_virial_gases(virial):
    mixture = activity_flasher(("ammonia", "water"), virial)
    mixture.correlations.ViscosityGasMixture.method = "LINEAR"
    state = mixture.flash(T=300.0, P=3e5, zs=[0.6, 0.4])
    y, steam = state.gas.zs[0], mixture.correlations.ViscosityGases[1](300.0, 3e5)
    assert state.liquid0.mu() == close(
        nh3.ammonia_water_viscosity(300.0, 3e5, x=state.liquid0.zs[0]), 1e-9
    )
    assert state.gas.mu() == close(y * nh3.viscosity(300.0, y * 3e5) + (1 - y) * steam, 1e-9)
    assert state.gas.mu() < state.mu() < state.liquid0.mu()


SYSTEMS = {
    "synthesis gas": lambda: flasher(*SYNGAS),
    "purge gas": lambda: flasher("argon", "methane", "hydrogen", "ammonia", "water", eos="SRKMIX"),
    "ammonia-water": lambda: flasher("ammonia", "water"),
    "oil": lambda: flasher("decane", "ammonia"),
    "three phases": lambda: three_phase_flasher("ammonia", "water", "decane"),
    "activity, ideal": lambda: activity_flasher(("water", "ammonia", "nitrogen"), virial=False),
    "activity, virial": lambda: activity_flasher(("ammonia", "water"), virial=True),
}


@pytest.mark.filterwarnings("ignore::RuntimeWarning:thermo")
@pytest.mark.parametrize("system", SYSTEMS)
@pytest.mark.slow
def test_wherever_the_flash_succeeds_there_is_a_viscosity(system, random):
    mixture, flashed = SYSTEMS[system](), 0
    for number in range(200):
        zs = random.dirichlet([0.4] * mixture.N)
        zs[number % mixture.N] *= number % 5 > 0
        T, P = random.uniform(200.0, 900.0), float(log_uniform(random, 1e3, 50e6))
        try:
            state = mixture.flash(T=T, P=P, zs=(zs / zs.sum()).tolist())
        except Exception:
            continue
        flashed += 1
        for mu in (state.mu(), *(phase.mu() for phase in state.phases)):
            assert 3e-6 < mu < 10.0, (T, P, zs)
    assert flashed > 150


def test_a_phase_of_a_disabled_package_keeps_thermos_floor():
    with nh3.disabled():
        loop = flasher(*SYNGAS)
    assert loop.flash(T=650.0, P=20e6, zs=LOOP).mu() == close(
        thermo.ViscosityLiquid.DEFAULT_EXTRAPOLATION_MIN, 1e-9
    )
