"""explain() credits and judges what matters to the value. The peer is the same without a trace."""

import pytest
import thermo

import thermo_nh3_visc as nh3
from thermo_nh3_visc import explain

from support import cubic_phase, flasher, unwrapped

PLANT = ("ammonia", "hydrogen", "nitrogen", "methane")


def credit(obj):
    report = explain(obj)
    return report.method, report.mixing_rule, report.source, report.in_range


def phase(zs, T, P):
    return cubic_phase(flasher(*zs), zs.values(), T, P)


@pytest.mark.parametrize(
    ("zs", "T", "P", "in_range"),
    [
        ({"CO2": 1.0}, 280.0, 100e5, True),
        ({"CO2": 1.0}, 341.0, 200e5, True),
        ({"CO2": 1.0}, 1200.0, 20e5, True),
        ({"argon": 1.0}, 160.0, 70e5, True),
        ({"decane": 1.0}, 230.0, 1e5, True),  # beyond its fit, which is only a caveat
        ({"CO2": 0.5, "decane": 0.5}, 344.0, 200e5, False),
        ({"CO2": 0.85, "decane": 0.15}, 344.0, 200e5, True),  # by the gas rule
        ({"water": 0.6, "ethylene glycol": 0.4}, 300.0, 1e5, True),
        ({"water": 0.6, "ethylene glycol": 0.4}, 265.0, 1e5, True),
        ({"water": 0.6, "ethanol": 0.4}, 265.0, 1e5, True),  # by Laliberte's fit
    ],
)
def test_ammonia_under_1_per_cent_takes_no_credit(zs, T, P, in_range):
    made = flasher(*zs, "ammonia")
    phases = [
        cubic_phase(made, [*(z * (1 - y) for z in zs.values()), y], T, P)
        for y in (0.0, 1e-6, 0.0099, 0.01)
    ]
    without, *traces, enough = map(credit, phases)
    assert ([each[:3] for each in traces], without[3]) == ([without[:3]] * 2, in_range)
    # From 0.01 %, ammonia brings its own range, as it does in the direct functions.
    assert [each[3] for each in traces] == [in_range, in_range and T > 195.49]
    assert (nh3.MONOGENIDOU_2018 in enough[0], "Monogenidou" in enough[2]) == (True, True)
    assert not any("not using our method" in unwrapped(explain(each)) for each in phases)


def test_a_liquid_names_each_solvents_method_and_a_gas_only_ammonias():
    method, _, source, _ = credit(phase({"ammonia": 0.3, "decane": 0.7}, 300.0, 5e6))
    assert (method.startswith("MONOGENIDOU_2018 and "), source.endswith("; thermo")) == (True, True)
    for obj in (
        cubic_phase(flasher(*PLANT), [0.02, 0.63, 0.21, 0.14], 700.0, 20e6),
        phase({"ammonia": 0.5, "water": 0.5}, 250.0, 1e6),
    ):
        method, _, source, in_range = credit(obj)
        assert (method, source.endswith("thermo"), in_range) == (nh3.MONOGENIDOU_2018, False, True)


def test_a_dropped_fit_is_not_credited():
    assert credit(phase({"ammonia": 0.0, "HCN": 1.0}, 500.0, 1e5))[0] == "LUCAS_GAS"


@pytest.mark.parametrize("x", [1e-6, 0.005, 0.5, 0.997, 1.0 - 1e-6])
def test_ammonia_water_keeps_the_name_of_its_rule_at_any_strength(x):
    method, rule, source, in_range = credit(phase({"ammonia": x, "water": 1 - x}, 300.0, 2e6))
    assert (rule, in_range) == (nh3.CONDE_CORRECTED, True)
    assert (method == nh3.MONOGENIDOU_2018, "Conde" in source) == (x > 0.01, 1e-4 < x < 0.9999)


def test_a_rule_or_a_phase_with_under_1_per_cent_is_not_named():
    made = flasher("ammonia", "nitrogen")
    rules = [credit(cubic_phase(made, [1.0, 0.0], T, 50e6))[1] for T in (449.0, 460.0, 524.0)]
    assert [rule.count(" and ") for rule in rules] == [0, 1, 0]
    misty = flasher("nitrogen", "decane", "ammonia").flash(T=300.0, P=2e7, zs=[0.978, 0.002, 0.02])
    report = explain(misty)
    assert [each.in_range for each in report.phases] in ([True, False], [False, True])
    assert (report.mixing_rule, report.in_range) == (nh3.DENSE_CHAPMAN_ENSKOG, True)


def test_each_name_stands_once_for_several_phases():
    separator = flasher(*PLANT).flash(T=300.0, P=20e6, zs=[0.2, 0.53, 0.18, 0.09])
    assert explain(separator).method.count(nh3.MONOGENIDOU_2018) == 1


@pytest.mark.parametrize("listed", [{}, {"ammonia": 0.0}, {"ammonia": 0.02}])
def test_a_liquid_full_of_gas_is_not_in_range(listed):
    zs = {"CO2": 0.5 - sum(listed.values()), "decane": 0.5, **listed}
    mixture = thermo.Mixture(list(zs), zs=list(zs.values()), T=344.0, P=300e5)
    for report in map(explain, (phase(zs, 344.0, 200e5), mixture)):
        (note,) = (each for each in report.notes if "o data back" in each)
        # At 300 bar our gas rule gives the higher value, and then there is only a caveat.
        assert report.in_range == (report.mixing_rule == nh3.DENSE_CHAPMAN_ENSKOG)
        assert ("carbon dioxide" in note, "too low" in note) == (True, not report.in_range)
    assert not explain(phase(zs, 344.0, 200e5)).in_range


@pytest.mark.parametrize(("z", "in_range"), [(0.011, True), (0.199, True), (0.201, False)])
def test_a_dissolved_gas_is_out_of_range_from_20_per_cent(z, in_range):
    assert explain(phase({"ammonia": 1 - z, "hydrogen": z}, 280.0, 20e6)).in_range == in_range


@pytest.mark.parametrize(("Tmax", "in_range"), [(400.0, True), (320.0, False)])
def test_a_users_model_of_a_dissolved_gas_has_its_own_range(Tmax, in_range):
    made = flasher("CO2", "decane", "ammonia")
    made.correlations.ViscosityLiquids[0].add_method(lambda T: 1e-4, Tmin=200.0, Tmax=Tmax)
    assert explain(cubic_phase(made, [0.5, 0.5, 0.0], 344.0, 200e5)).in_range == in_range


def test_a_gass_fit_that_thermo_extrapolates_is_noted():
    made, state = flasher("ammonia", "methane"), ([0.1, 0.9], 900.0, 1e5)
    words = "For methane, thermo's viscosity fit is extrapolated above 625 K"
    assert not any(words in note for note in explain(cubic_phase(made, *state)).notes)
    made.correlations.ViscosityGasMixture.method = "WILKE"
    assert any(words in note for note in explain(cubic_phase(made, *state)).notes)


def test_another_gass_correlation_is_not_judged_at_ammonias_pressure():
    made = flasher("ammonia", "methane")
    made.correlations.ViscosityGases[1].method = nh3.TRENGOVE_1987
    assert explain(cubic_phase(made, [0.1, 0.9], 600.0, 5e6)).in_range
    made.correlations.ViscosityGases[0].method = "VDI_PPDS"
    assert "not using our method" in unwrapped(explain(cubic_phase(made, [0.1, 0.9], 600.0, 5e6)))


def test_an_object_without_the_plugin_is_told_so_at_any_share_of_ammonia():
    with nh3.disabled():
        lean = flasher(*PLANT).flash(T=700.0, P=20e6, zs=[0.005, 0.7, 0.2, 0.095])
    assert "made under disabled()" in unwrapped(explain(lean))


def test_a_rule_that_takes_ammonias_place_is_told_only_where_ammonia_matters():
    made = flasher("ammonia", "water")
    made.correlations.ViscosityLiquidMixture.method = "Laliberte"
    said = [unwrapped(explain(cubic_phase(made, [x, 1 - x], 300.0, 1e6))) for x in (0.005, 0.1)]
    assert ["Laliberte has been chosen" in each for each in said] == [False, True]


def test_a_gas_rule_with_under_1_per_cent_gets_no_note():
    barely, clearly = (
        unwrapped(explain(cubic_phase(flasher("ammonia", "propyne"), [0.96, 0.04], T, 50e6)))
        for T in (448.0, 470.0)
    )
    assert ("treated as a gas" in barely, "treated as a gas" in clearly) == (False, True)


def test_ammonia_that_is_listed_twice_counts_once():
    made = flasher("ammonia", "nitrogen", "ammonia")
    assert credit(cubic_phase(made, [0.006, 0.988, 0.006], 400.0, 1e5))[0] == nh3.MONOGENIDOU_2018


def test_weak_ammonia_water_has_the_range_of_its_rule():
    report = explain(phase({"ammonia": 0.005, "water": 0.995}, 300.0, 60e6))
    assert (report.in_range, "up to 50 MPa" in unwrapped(report)) == (False, True)


def test_water_with_a_mere_trace_has_the_range_of_its_own_fit():
    reports = [explain(phase({"ammonia": x, "water": 1 - x}, 660.0, 60e6)) for x in (0.0, 1e-6)]
    assert [each.in_range for each in reports] == [False, False]


def test_a_liquid_beyond_a_chosen_fit_is_not_vouched_for():
    made = flasher("ammonia", "decane")
    made.correlations.ViscosityLiquids[1].add_method(lambda T: 1e-3, Tmin=250.0, Tmax=395.0)
    reports = [explain(cubic_phase(made, [0.0, 1.0], T, 20e6)) for T in (390.0, 400.0)]
    assert ["holds from 250 to 395 K" in " ".join(each.notes) for each in reports] == [False, True]


def test_a_dissolved_gas_is_named_once_and_not_in_a_gas_that_would_condense():
    blend = explain(phase({"ammonia": 0.0, "hydrogen": 0.12, "decane": 0.88}, 540.0, 90e6))
    assert (blend.mixing_rule.count(" and "), " ".join(blend.notes).count("holds hydrogen")) == (
        1,
        1,
    )
    made = flasher("ammonia", "hydrogen", "decane")
    gas = thermo.IdealGas(made.correlations.HeatCapacityGases, T=400.0, P=5e6, zs=[0.0, 0.1, 0.9])
    gas.constants, gas.correlations = made.constants, made.correlations
    assert "holds hydrogen" not in " ".join(explain(gas).notes)
