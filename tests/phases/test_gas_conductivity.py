"""A gas's conductivity in thermo. Each test names its source: measurements, a peer or a limit."""

import numpy as np
import pytest
import thermo

import thermo_nh3_visc as nh3
from thermo_nh3_visc.mixtures.components import critical_constants
from thermo_nh3_visc.mixtures.gas_conductivity import excess
from thermo_nh3_visc.mixtures.gas_density import reduced_density_at

from support import (
    LOOP,
    SYNGAS,
    close,
    coolprop,
    cubic_phase,
    flasher,
    jump,
    log_uniform,
    outside,
    without_coolprop,
)

FLUIDS = "Nitrogen Hydrogen Helium Argon Methane Ethylene CarbonDioxide Water Ethanol n-Decane"


@pytest.mark.parametrize(
    ("T", "P", "x", "k"),
    [
        (300.0, 724e3, 0.2493, 0.02096),
        (350.0, 4220e3, 0.2493, 0.02766),
        (375.0, 9330e3, 0.7496, 0.04538),
    ],
)
def test_methane_with_co2_meets_a_few_measurements_within_what_we_state(T, P, x, k):
    """Patek et al. (2005), from a transcription that we have not checked against the paper."""
    made = flasher("ammonia", "methane", "carbon dioxide")
    assert made.flash(T=T, P=P, zs=[0.0, x, 1.0 - x]).k() == close(k, 0.045)


@pytest.mark.tables
def test_a_dense_mixture_meets_the_measurements_of_patek_et_al():
    made = flasher("ammonia", "methane", "carbon dioxide")
    *states, measured = outside("methane_co2_conductivity").values()
    ours = [
        made.flash(T=T, P=P, zs=[0.0, x, 1.0 - x]).k() for T, P, x in np.transpose(states).tolist()
    ]
    deviations = 100 * abs(ours / measured - 1.0)
    # the figures of the manual and of `explain`
    assert (len(ours), deviations.mean().round(1), deviations.max().round(1)) == (120, 1.2, 4.5)


def test_it_is_the_low_pressure_mixture_plus_what_density_adds_to_ammonia():
    """The expected value is Lindsay and Bromley's rule, worked here with the reference."""
    T, P, loop = 500.0, 20e6, flasher(*SYNGAS)
    for other in loop.correlations.ThermalConductivityGases[1:]:
        other.method_P = "NEGLECT_P"
    mus = [gas.T_dependent_property(T) for gas in loop.correlations.ViscosityGases]
    ks = [gas.T_dependent_property(T) for gas in loop.correlations.ThermalConductivityGases]
    ks[0] = nh3.thermal_conductivity(T, 0.0)
    M, S = np.array(loop.constants.MWs), np.array([*(1.5 * np.array(loop.constants.Tbs[:2])), 79.0])
    S_ij = np.sqrt(np.outer(S, S)) * [[1.0, 0.733, 0.733], [0.733, 1.0, 1.0], [0.733, 1.0, 1.0]]
    ratio = np.divide.outer(mus, mus) * np.divide.outer(M, M) ** -0.75
    A = 0.25 * (1.0 + np.sqrt(ratio * np.divide.outer(T + S, T + S))) ** 2 * (T + S_ij)
    dilute = np.sum(np.multiply(LOOP, ks) * (T + S) / (A @ LOOP))
    added = nh3.thermal_conductivity(T, LOOP[0] * P) - ks[0]
    assert LOOP[0] * added > 3e-3 * dilute
    assert cubic_phase(loop, LOOP, T, P).k() == close(dilute + LOOP[0] * added, 1e-3)


def test_ammonia_that_is_listed_twice_has_the_partial_pressure_of_both():
    twice = cubic_phase(flasher("ammonia", "nitrogen", "ammonia"), [0.3, 0.2, 0.5], 500.0, 15e6)
    once = cubic_phase(flasher("ammonia", "nitrogen"), [0.8, 0.2], 500.0, 15e6)
    assert twice.k() == close(once.k(), 1e-9)


def test_every_route_gives_one_value(random):
    loop = flasher(*SYNGAS)
    for T, P, y in random.uniform([420.0, 1e5, 0.0], [1200.0, 30e6, 0.3], (8, 3)).tolist():
        state = {"T": T, "P": P, "zs": [y, 0.25 * (1 - y), 0.75 * (1 - y)]}
        ideal = thermo.IdealGas(loop.correlations.HeatCapacityGases, **state)
        ideal.constants, ideal.correlations = loop.constants, loop.correlations
        stream = thermo.Stream(list(SYNGAS), n=1.0, **state)
        assert [ideal.k(), stream.kg] == close([loop.flash(**state).k()] * 2, 1e-9)


@pytest.mark.parametrize("cracked", [0.1, 0.5, 1.0])
def test_a_cracker_has_one_conductivity_by_a_flash_and_by_mixture(cracked):
    loop, moles = flasher(*SYNGAS), np.array([1 - cracked, 0.5 * cracked, 1.5 * cracked])
    for T in np.linspace(723.15, 1173.15, 10).tolist():
        state = {"T": T, "P": 20e5, "zs": (moles / moles.sum()).tolist()}
        assert thermo.Mixture(list(SYNGAS), **state).k == close(loop.flash(**state).k(), 1e-9)


@pytest.mark.parametrize("other", ["nitrogen", "hydrogen", "helium", "methane"])
def test_pressure_makes_a_gas_conduct_better(other):
    made = flasher("ammonia", other)
    pressures = np.linspace(1e5, 50e6, 40).tolist()
    assert np.diff([cubic_phase(made, [0.1, 0.9], 450.0, P).k() for P in pressures]).min() > 0.0


@pytest.mark.parametrize("other", ["water", "carbon dioxide"])
def test_a_gas_becomes_pure_without_a_jump(other, either_error_mode):
    made = flasher("ammonia", other)
    T, P = 1.05 * made.constants.Tcs[1], made.constants.Pcs[1]
    assert jump(lambda z: cubic_phase(made, [1 - z, z], T, P).k(), 0.9, 1.0, 40) < 1e-5


@pytest.mark.parametrize("other", ["nitrogen", "methane", "carbon dioxide", "water", "ethane"])
def test_a_nearly_pure_thin_gas_has_one_conductivity_on_every_route(other, random):
    made = flasher("ammonia", other)
    for T in random.uniform(450.0, 1400.0, 5).tolist():
        direct = nh3.gas_mixture(T, 1e4, zs={"NH3": 0.001, other: 0.999}).k
        assert made.flash(T=T, P=1e4, zs=[0.001, 0.999]).k() == close(direct, 1e-3)


def test_a_nearly_pure_gas_takes_coolprops_effect_of_pressure():
    thin, dense = (coolprop("L", "T", 320.0, "P", P, fluid="CO2") for P in (1.0, 7e6))
    made = flasher("ammonia", "carbon dioxide")
    ours = [cubic_phase(made, [0.0, 1.0], 320.0, P).k() for P in (1.0, 7e6)]
    assert ours[1] - ours[0] == close(dense - thin, 1e-6)


def test_coolprop_is_asked_at_the_partial_pressure():
    """At 573 K steam condenses at 85.7 bar. With 2.5 % of nitrogen it is still a gas at 87 bar."""
    T, P, z = 573.0, 87e5, 0.975  # half way to a pure fluid, so CoolProp has half the weight
    thin, dense = (coolprop("L", "T", T, "P", each, fluid="Water") for each in (1.0, z * P))

    def k(has_coolprop):
        made = flasher("ammonia", "water", "nitrogen")
        if not has_coolprop:
            made.correlations.ThermalConductivityGases[1].all_methods_P.remove("COOLPROP")
            made.correlations.ThermalConductivityGases[1].method_P = "ELI_HANLEY_DENSE"
        gas = thermo.IdealGas(T=T, P=P, zs=[0.0, z, 1.0 - z])
        gas.constants, gas.correlations = made.constants, made.correlations
        return gas.k()

    gases = [critical_constants(CAS) for CAS in ("7732-18-5", "7727-37-9")]
    ours = excess(gases[0], T, reduced_density_at(T, P, [z, 1.0 - z], gases))
    assert k(True) - k(False) == close(0.5 * z * (dense - thin - ours), 1e-3)


@pytest.mark.parametrize("other", ["decane", "methanol", "sulfur hexafluoride"])
def test_a_dense_gas_has_no_step_where_coolprop_ends(other):
    made = flasher("ammonia", other)

    def k(T):
        gas = thermo.IdealGas(T=T, P=20e6, zs=[0.0, 1.0])
        gas.constants, gas.correlations = made.constants, made.correlations
        return gas.k()

    assert jump(k, 1.03 * made.constants.Tcs[1], 1000.0, 50) < 1e-5


@pytest.mark.parametrize(
    ("other", "T"), [("butane", 520.0), ("isobutane", 520.0), ("811-97-2", 420.0)]
)
@pytest.mark.parametrize("z", [1.0, 0.98])
def test_a_dense_gas_has_no_step_where_coolprops_pressures_end(other, T, z):
    made = flasher("ammonia", other)

    def k(log_P):
        gas = thermo.IdealGas(T=T, P=np.exp(log_P), zs=[1.0 - z, z])
        gas.constants, gas.correlations = made.constants, made.correlations
        return gas.k()

    assert jump(k, np.log(10e6), np.log(80e6), 200) < 1e-5


def test_our_estimate_serves_where_coolprop_has_no_thin_gas(monkeypatch):
    monkeypatch.setattr("thermo_nh3_visc.phases.gas_conductivity.P_THIN", -1.0)
    gas = cubic_phase(flasher("ammonia", "nitrogen"), [0.0, 1.0], 300.0, 10e6)
    assert gas.k() == close(nh3.gas_mixture(300.0, 10e6, zs={"N2": 1}).k, 1e-9)


def test_steam_that_coolprop_would_condense_is_still_a_gas(either_error_mode):
    """IAPWS has 0.0246 W/(m K) for the saturated vapour, and 0.677 for the liquid."""
    made = flasher("ammonia", "water")
    steam = thermo.IdealGas(T=373.0, P=1.1e5, zs=[0.0, 1.0])
    steam.constants, steam.correlations = made.constants, made.correlations
    assert steam.k() == close(0.0246, 0.03)


def test_a_chosen_gas_enters_at_its_own_value_and_gets_nothing_added():
    made = flasher("ammonia", "nitrogen")
    nitrogen = made.correlations.ThermalConductivityGases[1]
    nitrogen.method_P = "STIEL_THODOS_DENSE"
    assert cubic_phase(made, [1e-9, 1 - 1e-9], 300.0, 30e6).k() == close(
        nitrogen(300.0, 30e6), 1e-7
    )


class Constant(thermo.ThermalConductivityGas):
    def calculate(self, T, method):
        return 0.1


class Doubled(thermo.ThermalConductivityGas):
    def calculate_P(self, T, P, method):
        return 2.0 * super().calculate_P(T, P, method)


OWN_VALUES = {
    "a method": lambda gas: setattr(gas, "method", "VDI_PPDS"),
    "a function": lambda gas: gas.add_method(lambda T: 0.1, Tmin=200.0, Tmax=2000.0),
    "an extrapolation": lambda gas: setattr(gas, "extrapolation", "constant"),
    "a subclass": lambda gas: setattr(gas, "__class__", Constant),
}


@pytest.mark.parametrize("choice", OWN_VALUES)
@pytest.mark.parametrize("place", [0, 1])
@pytest.mark.parametrize("trace", [0.0, 1e-6])
def test_a_chosen_method_gives_the_thin_gas_and_pressure_adds_what_it_did(choice, place, trace):
    ids, zs = ["ammonia", "water"], [trace, trace]
    zs[place] = 1.0 - trace
    made, usual = flasher(*ids), flasher(*ids)
    gas = made.correlations.ThermalConductivityGases[place]
    OWN_VALUES[choice](gas)
    method_P = gas.method_P
    thin, dense, usual_thin, usual_dense = (
        each.flash(T=600.0, P=P, zs=zs).k() for each in (made, usual) for P in (1.0, 5e6)
    )
    assert thin == close(gas.T_dependent_property(600.0), 1e-5)
    assert dense - thin == close(usual_dense - usual_thin, 1e-6)
    assert (dense > 1.02 * thin, gas.method_P) == (True, method_P)


def a_method_and_a_method_P(gas):
    gas.method, gas.method_P = "VDI_PPDS", "STIEL_THODOS_DENSE"


def coolprop_as_the_method(gas):
    pytest.importorskip("CoolProp")
    gas.method = "COOLPROP"


@pytest.mark.parametrize(
    "choose",
    [
        a_method_and_a_method_P,
        coolprop_as_the_method,
        lambda gas: setattr(gas, "calculate_P", lambda T, P, method: 0.1 * (method != "NEGLECT_P")),
        lambda gas: setattr(gas, "__class__", Doubled),
    ],
)
@pytest.mark.parametrize("trace", [0.0, 1e-9])
def test_a_choice_that_covers_pressure_still_wins(choose, trace):
    made = flasher("ammonia", "nitrogen")
    nitrogen = made.correlations.ThermalConductivityGases[1]
    choose(nitrogen)
    k = made.flash(T=300.0, P=30e6, zs=[trace, 1.0 - trace]).k()
    assert k == close(nitrogen.TP_dependent_property(300.0, 30e6), 1e-6)
    assert k > 1.3 * nitrogen.T_dependent_property(300.0)


def test_a_rule_told_to_leave_out_pressure_does_so_for_all_but_ammonia():
    told, usual = flasher("ammonia", "nitrogen"), flasher("ammonia", "nitrogen")
    told.correlations.ThermalConductivityGasMixture.correct_pressure_pure = False

    def added(made, y):
        thin, dense = (cubic_phase(made, [y, 1 - y], 600.0, P).k() for P in (1e-3, 20e6))
        return dense - thin

    by_ammonia = nh3.thermal_conductivity(600.0, 10e6) - nh3.thermal_conductivity(600.0, 0.0)
    assert (added(told, 0.0), added(usual, 0.0) > 0.003) == (0.0, True)
    assert added(told, 0.5) == close(0.5 * by_ammonia, 1e-2)
    liquid = [0.98, 0.02], 260.0, 15e6
    assert cubic_phase(told, *liquid).k() == cubic_phase(usual, *liquid).k()


def test_a_chosen_rule_is_used_as_it_is():
    loop = flasher(*SYNGAS)
    rule = loop.correlations.ThermalConductivityGasMixture
    rule.method = "LINEAR"
    assert loop.flash(T=650.0, P=20e6, zs=LOOP).k() == rule(650.0, 20e6, LOOP)


def test_an_absent_component_with_no_boiling_point_changes_nothing():
    """thermo's default for such a list is the linear rule, which is a third too high here."""
    listed = flasher(*SYNGAS)
    rule = listed.correlations.ThermalConductivityGasMixture
    arguments = {name: getattr(rule, name) for name in ("MWs", "CASs", *rule.pure_references)}
    listed.correlations.ThermalConductivityGasMixture = thermo.ThermalConductivityGasMixture(
        Tbs=[*rule.Tbs[:1], None, *rule.Tbs[2:]], **arguments
    )
    for zs, within in (([0.25, 0.0, 0.75], 1e-12), (LOOP, 1e-3)):
        expected = flasher(*SYNGAS).flash(T=650.0, P=20e6, zs=zs).k()
        assert listed.flash(T=650.0, P=20e6, zs=zs).k() == close(expected, within)


def test_a_dissolved_gas_with_no_model_as_a_gas_leaves_the_liquid_a_conductor(either_error_mode):
    made = flasher("ammonia", "nitrogen")
    made.correlations.ThermalConductivityGases[1].method = None
    assert cubic_phase(made, [0.99, 0.01], 260.0, 15e6).k() == close(
        nh3.thermal_conductivity(260.0, 15e6), 0.03
    )


def conductivities(fluid, states):
    """Return ours and plain thermo's, beside absent or trace ammonia."""
    ours = flasher(fluid, "ammonia")
    with nh3.disabled():
        theirs = flasher(fluid, "ammonia")
    traces = [[1.0 - trace, trace] for trace in (0.0, 1e-9)]
    return [
        [each.flash(T=T, P=P, zs=traces[i % 2]).k() for i, (T, P) in enumerate(states)]
        for each in (ours, theirs)
    ]


def CAS_of(fluid):
    return pytest.importorskip("CoolProp.CoolProp").get_fluid_param_string(fluid, "CAS")


def is_named_in_the_manual(fluid, T, P):
    """docs/validation.md names these states, where thermo's errors cross zero and ours do not."""
    Tc, Pc = (coolprop(each, fluid=fluid) for each in ("Tcrit", "pcrit"))
    return (fluid in ("Ethanol", "Helium")) & (T > 0.95 * Tc) & (P > Pc)


@pytest.mark.slow
@pytest.mark.parametrize("fluid", FLUIDS.split())
def test_no_other_fluid_is_further_from_coolprop_than_in_plain_thermo(fluid, random):
    Tc, T_min, T_max = (coolprop(each, fluid=fluid) for each in ("Tcrit", "Tmin", "Tmax"))
    T = log_uniform(random, max(0.7 * Tc, 1.1 * T_min, 30.0), min(max(1.5 * Tc, 800.0), T_max), 80)
    P = random.uniform(1e5, 50e6, 80)
    states, reference = np.c_[T, P].tolist(), coolprop("L", "T", T, "P", P, fluid=fluid)
    known = np.isfinite(reference)
    for found in (
        conductivities(CAS_of(fluid), states),
        without_coolprop(conductivities, CAS_of(fluid), states),
    ):
        ours, theirs = abs(np.array(found)[:, known] / reference[known] - 1)
        worse = ours > theirs + {"CarbonDioxide": 0.045, "Ethanol": 0.035}.get(fluid, 0.02)
        assert not (worse & ~is_named_in_the_manual(fluid, T, P)[known]).any()
        assert worse.sum() <= 8
        assert ours.mean() <= theirs.mean()


@pytest.mark.slow
@pytest.mark.parametrize(
    "fluid", ["Hydrogen", "Nitrogen", "Argon", "Oxygen", "Methane", "CarbonDioxide", "Water"]
)
def test_a_plants_gases_meet_coolprop_away_from_their_critical_points(fluid, random):
    Tc, T_max = (coolprop(each, fluid=fluid) for each in ("Tcrit", "Tmax"))
    T = random.uniform(max(250.0, 1.5 * Tc), min(1200.0, T_max), 100)
    P = random.uniform(1e5, 30e6, 100)
    ours, _ = without_coolprop(conductivities, CAS_of(fluid), np.c_[T, P].tolist())
    worst = abs(ours / coolprop("L", "T", T, "P", P, fluid=fluid) - 1).max()
    # the figures of the manual and of `explain`
    assert worst < {"Nitrogen": 0.08, "CarbonDioxide": 0.07}.get(fluid, 0.03)
