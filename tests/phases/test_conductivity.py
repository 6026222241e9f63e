"""Conductivity.

The peers are CoolProp, plain thermo and the reference correlation; the rest is continuity.
"""

import numpy as np
import pytest
import thermo
from chemicals import DIPPR9H

import thermo_nh3_visc as nh3

from support import (
    LOOP,
    SYNGAS,
    close,
    coolprop,
    cubic_phase,
    flasher,
    jump,
    log_uniform,
    without_coolprop,
)

PLANT = ("ammonia", "hydrogen", "nitrogen", "methane", "argon")
OUTLET = [0.17, 0.53, 0.18, 0.08, 0.04]
SEPARATOR = {"T": 253.15, "P": 14.5e6, "zs": OUTLET}


def densest(state):
    return max(state.phases, key=lambda phase: phase.rho_mass())


def plant_prandtl_numbers(count):
    random, loop, found = np.random.default_rng(16), flasher(*PLANT), []
    for _ in range(count):
        y = random.uniform(0.0, random.choice([0.25, 1.0]))
        zs = [y, *((1 - y) * random.dirichlet([30, 10, 3, 2])).tolist()]
        state = loop.flash(T=random.uniform(235.0, 950.0), P=random.uniform(1e5, 30e6), zs=zs)
        found += [phase.Prandtl() for phase in state.phases]
    return found


@pytest.mark.parametrize("has_coolprop", [True, pytest.param(False, marks=pytest.mark.slow)])
def test_every_phase_of_a_plant_has_a_believable_prandtl_number(has_coolprop):
    found = (
        plant_prandtl_numbers(300) if has_coolprop else without_coolprop(plant_prandtl_numbers, 300)
    )
    assert len(found) > 320
    assert 0.25 < min(found) < max(found) < 6.0


def test_it_holds_when_thermo_is_told_to_raise(monkeypatch):
    loop, states = flasher(*PLANT), [SEPARATOR, {**SEPARATOR, "T": 900.0}]
    quiet = [loop.flash(**state).k() for state in states]
    monkeypatch.setattr(thermo.TDependentProperty, "RAISE_PROPERTY_CALCULATION_ERROR", True)
    assert [loop.flash(**state).k() for state in states] == quiet


def test_a_gas_labelled_liquid_conducts_as_a_gas_with_no_jump():
    loop = flasher(*PLANT)
    state = loop.flash(T=700.0, P=20e6, zs=OUTLET)
    assert (state.phase, state.Prandtl()) == ("L", close(0.5, 0.2))  # Cantera 3.2 at 1 bar
    assert jump(lambda T: loop.flash(T=T, P=20e6, zs=OUTLET).k(), 240.0, 760.0, 60) < 1e-4


def test_a_flash_of_pure_ammonia_has_the_reference_and_a_trace_leaves_it(random):
    pure, others = flasher("ammonia"), [flasher("ammonia", each) for each in ("nitrogen", "water")]
    T = np.r_[random.uniform(200.0, 1000.0, 60), random.uniform(395.0, 440.0, 40)]
    P = np.r_[log_uniform(random, 1e4, 80e6, 60), random.uniform(11.5e6, 18e6, 40)]
    for i, (T_i, P_i) in enumerate(zip(T.tolist(), P.tolist(), strict=True)):
        reference = nh3.thermal_conductivity(T_i, P_i, out_of_range="ignore")
        assert pure.flash(T=T_i, P=P_i).k() == close(reference, 1e-6)
        assert others[i % 2].flash(T=T_i, P=P_i, zs=[1 - 1e-7, 1e-7]).k() == close(reference, 1e-4)


@pytest.mark.parametrize("P", [20e6, 50e6])
def test_pure_ammonia_passes_its_critical_temperature_with_no_jump(P):
    pure = flasher("ammonia")
    assert jump(lambda T: pure.flash(T=T, P=P).k(), 370.0, 700.0) < 1e-3
    assert pure.flash(T=430.0, P=P).k() == close(coolprop("L", "T", 430.0, "P", P), 0.01)


def test_a_liquid_keeps_its_solvents_conductivity():
    loop, reference = flasher(*PLANT), nh3.thermal_conductivity(253.15, 14.5e6)
    liquid = densest(loop.flash(**SEPARATOR))
    activity = thermo.GibbsExcessLiquid(
        loop.correlations.VaporPressures, T=253.15, P=14.5e6, zs=liquid.zs
    )
    activity.constants, activity.correlations = loop.constants, loop.correlations
    assert activity.k() == liquid.k() == close(reference, 0.05)
    assert thermo.Stream(list(PLANT), n=1.0, **SEPARATOR).kl == close(reference, 0.15)


def test_a_hot_solvent_keeps_its_conductivity():
    oil = densest(
        flasher("hydrogen", "decane", "ammonia").flash(T=500.0, P=10e6, zs=[0.5, 0.5, 0.0])
    )
    assert oil.k() == close(coolprop("L", "T", 500.0, "P", 10e6, fluid="n-Decane"), 0.05)
    hot = flasher("ammonia", "water").flash(T=520.0, P=20e6, zs=[0.1, 0.9])
    # Melinder has 10 % of ammonia taking 11 % off water's conductivity, when it is cold.
    assert hot.k() == close(0.89 * coolprop("L", "T", 520.0, "P", 20e6, fluid="Water"), 0.05)


def test_two_phases_labelled_liquid_mix_by_the_gas_liquid_rule():
    loop = flasher(*SYNGAS)
    loop.settings = thermo.BulkSettings(
        k_VL=thermo.MOLE_WEIGHTED, k_LL=thermo.LOG_PROP_MASS_WEIGHTED
    )
    state = loop.flash(T=260.0, P=15e6, zs=LOOP)
    expected = sum(beta * phase.k() for beta, phase in zip(state.betas, state.phases, strict=True))
    assert (state.phase, state.k()) == ("LL", close(expected, 1e-12))


def constant(obj):
    obj.add_method(lambda T: 0.3)
    obj.method_P = "NEGLECT_P"


CHOICES = {
    "a rule": lambda package: setattr(package.ThermalConductivityLiquidMixture, "method", "LINEAR"),
    "values": lambda package: list(map(constant, package.ThermalConductivityLiquids)),
    "methods": lambda package: [
        setattr(obj, "method", "DIPPR_PERRY_8E") for obj in package.ThermalConductivityLiquids
    ],
    "a floor": lambda package: [
        setattr(obj, "_extrapolation_min", 0.05) for obj in package.ThermalConductivityLiquids
    ],
}


@pytest.mark.parametrize("choice", CHOICES)
def test_a_choice_for_the_liquid_is_used_there_and_leaves_the_gas_alone(choice):
    loop, pure = flasher(*PLANT), flasher("ammonia")
    gas = loop.flash(T=700.0, P=20e6, zs=OUTLET).k()
    for each in (loop, pure):
        CHOICES[choice](each.correlations)
    for liquid in (densest(loop.flash(**SEPARATOR)), pure.flash(T=440.0, P=30e6).liquid0):
        rule = liquid.correlations.ThermalConductivityLiquidMixture
        assert liquid.k() == rule(liquid.T, liquid.P, liquid.zs, liquid.ws())
    assert loop.flash(T=700.0, P=20e6, zs=OUTLET).k() == gas


def test_a_choice_for_the_gas_is_used_and_one_of_viscosity_changes_nothing():
    loop, state = flasher(*PLANT), {"T": 700.0, "P": 20e6, "zs": OUTLET}
    before = loop.flash(**state).k()
    loop.correlations.ViscosityGasMixture.method = "WILKE"
    loop.correlations.ViscosityLiquids[0].method = "VDI_PPDS"
    assert loop.flash(**state).k() == before
    for obj in loop.correlations.ThermalConductivityGases:
        constant(obj)
    assert loop.flash(**state).k() == loop.correlations.ThermalConductivityGasMixture(**state)


@pytest.mark.parametrize("place", [0, 1], ids=["ammonia", "water"])
def test_a_users_liquid_is_kept_out_of_the_pair(place):
    solution, T, P = flasher("ammonia", "water"), 300.0, 5e6
    liquids = solution.correlations.ThermalConductivityLiquids
    ks = [nh3.thermal_conductivity(T, P), liquids[1](T, P)]
    constant(liquids[place])
    ks[place] = 0.3
    liquid = cubic_phase(solution, [0.4, 0.6], T, P)
    assert liquid.k() == close(DIPPR9H(liquid.ws(), ks), 1e-3)


@pytest.mark.parametrize("name", ["T_dependent_property", "TP_dependent_property", "calculate_P"])
def test_a_function_that_the_user_has_replaced_is_kept(name):
    pure = flasher("ammonia")
    gas = pure.correlations.ThermalConductivityGases[0]
    setattr(gas, name, lambda *_: 0.04)
    added = nh3.thermal_conductivity(400.0, 1e6) - nh3.thermal_conductivity(400.0, 0.0)
    expected = 0.04 + added * (name == "T_dependent_property")  # that one gives only the thin gas
    assert pure.flash(T=400.0, P=1e6).k() == close(expected, 1e-7)


@pytest.mark.parametrize("P", [3e6, 30e6], ids=["labelled gas", "labelled liquid"])
def test_a_mixture_has_the_reference_for_the_phase_that_it_lacks_too(P):
    mixture = thermo.Mixture(["ammonia"], zs=[1.0], T=450.0, P=P)
    assert (mixture.kg, mixture.kl) == close((nh3.thermal_conductivity(450.0, P),) * 2, 1e-6)


@pytest.mark.parametrize(
    ("solvent", "brine"),
    [("ethylene glycol", "MEG"), ("propylene glycol", "MPG"), ("ethanol", "MEA")],
)
def test_water_with_a_solvent_meets_melinders_fits_as_coolprop_has_them(solvent, brine, random):
    for w, T in random.uniform([0.05, 280.0], [0.6, 305.0], (6, 2)).tolist():
        mixture = thermo.Mixture(["ammonia", "water", solvent], ws=[0.0, 1 - w, w], T=T, P=1e6)
        melinder = coolprop("L", "T", T, "P", 1e6, fluid=f"INCOMP::{brine}[{w}]")
        assert mixture.kl == close(melinder, 0.05)


@pytest.mark.parametrize("has_own_water", [False, True])
def test_the_other_solvents_mix_by_thermos_rule_and_with_water_by_the_logarithm(has_own_water):
    made, T, P = flasher("ammonia", "water", "ethanol", "acetone"), 300.0, 1e6
    liquids = made.correlations.ThermalConductivityLiquids
    if has_own_water:
        constant(liquids[1])
    liquid = cubic_phase(made, [0.0, 0.6, 0.3, 0.1], T, P)
    _, w, *ws = liquid.ws()
    _, water, *ks = (obj(T, P) for obj in liquids)
    others = DIPPR9H([each / sum(ws) for each in ws], ks)
    assert liquid.k() == close(water**w * others ** (1 - w), 1e-12)


def test_a_salt_that_conducts_better_than_water_stays_with_thermos_rule():
    brine = thermo.Mixture(["ammonia", "water", "NaCl"], ws=[0.0, 0.8, 0.2])
    assert brine.kl == close(thermo.Mixture(["water", "NaCl"], ws=[0.8, 0.2]).kl, 1e-12)


def test_a_salt_does_not_let_a_poor_conductor_govern_the_brine():
    def kl(w_salt, w_other):
        ws = [0.0, 1.0 - w_salt - w_other, w_salt, w_other]
        return thermo.Mixture(["ammonia", "water", "NaCl", "bromoform"], ws=ws).kl

    assert kl(0.1, 0.001) / kl(0.1, 0.0) == close(kl(0.0, 0.001) / kl(0.0, 0.0), 1e-3)


@pytest.mark.parametrize(("solute", "k"), [("NaCl", 0.2), ("glycerol", 0.9)])
def test_a_poor_salt_and_a_good_solvent_stay_among_the_others(solute, k):
    mixture = thermo.Mixture(["ammonia", "water", solute, "ethanol"], ws=[0.0, 0.6, 0.2, 0.2])
    liquids = mixture.ThermalConductivityLiquids
    liquids[2].add_method(lambda T: k)
    water, ethanol = (liquids[i].T_dependent_property(298.15) for i in (1, 3))
    assert mixture.kl == close(water**0.6 * DIPPR9H([0.5, 0.5], [k, ethanol]) ** 0.4, 1e-12)


def test_a_few_per_cent_of_a_poor_conductor_leave_water_and_ammonia_conductors():
    sour = cubic_phase(flasher("ammonia", "water", "H2S"), [0.02, 0.96, 0.02], 330.0, 5e6)
    assert sour.k() == close(nh3.ammonia_water(330.0, 5e6, x=0.02).k, 0.1)
    with_ethane = flasher("ammonia", "ethane").flash(T=280.0, P=6e6, zs=[0.995, 0.005])
    assert with_ethane.k() == close(nh3.thermal_conductivity(280.0, 6e6), 0.03)


def test_a_trace_of_nitric_oxide_leaves_water_a_conductor():
    plant = flasher("ammonia", "nitric oxide", "nitrogen", "oxygen", "water")
    condensate = plant.flash(T=313.0, P=8e5, zs=[0.0, 0.09, 0.69, 0.06, 0.16]).liquid0
    assert condensate.k() == close(0.629, 0.04)  # IAPWS, for water


def test_it_is_off_when_the_plugin_is():
    with nh3.disabled():
        loop = flasher(*PLANT)
    assert densest(loop.flash(**SEPARATOR)).k() < 0.01


def labelled(made, label, zs, T, P):
    phase = cubic_phase(made, zs, T, P)
    phase.assigned_phase = label
    return phase


@pytest.mark.parametrize("place", [0, 1], ids=["ammonia", "carbon dioxide"])
@pytest.mark.parametrize(
    ("label", "side", "T", "P"),
    [
        ("l", "ThermalConductivityLiquids", 600.0, 90e6),  # hot
        ("l", "ThermalConductivityLiquids", 450.0, 1e6),  # thin
        ("g", "ThermalConductivityGases", 280.0, 30e6),  # too cold to be a dissolved gas
    ],
)
def test_a_nearly_pure_phase_gets_the_users_model_for_its_label(place, label, side, T, P):
    """The peer is plain thermo, which goes by the label."""
    ids, other_label = ("ammonia", "carbon dioxide"), "g" if label == "l" else "l"
    chosen, unchosen = flasher(*ids), flasher(*ids)
    constant(getattr(chosen.correlations, side)[place])

    def k(made, label, z):
        return labelled(made, label, [z, 1 - z] if place == 0 else [1 - z, z], T, P).k()

    assert k(chosen, label, 1.0) == close(0.3, 1e-12)
    assert k(chosen, label, 0.9999) == close(0.3, 0.02)
    assert jump(lambda z: k(chosen, label, z), 0.85, 1.0, 40) < 1e-4
    assert k(chosen, other_label, 1.0) == k(unchosen, other_label, 1.0)
