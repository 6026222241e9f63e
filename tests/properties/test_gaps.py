"""A component without a value, and code that fails. The peer is the mixture without the fault."""

import numpy as np
import pytest
import thermo

import thermo_nh3_visc as nh3
from thermo_nh3_visc.mixtures import conde_2006, dense_gas, gas_conductivity

from support import LOOP, SYNGAS, close, cubic_phase, flasher

HOT = {"T": 650.0, "P": 20e6, "zs": LOOP}
OBJECTS = {"mu": "ViscosityGases", "k": "ThermalConductivityGases"}
SLIPS = {
    "AttributeError": lambda T: T.value,
    "invalid value of None": lambda T: None,
    "IndexError": lambda T: [][0],
    "ZeroDivisionError": lambda T: 1.0 / 0.0,
    "invalid value": lambda T: -1.0,
}


@pytest.mark.parametrize("name", OBJECTS)
@pytest.mark.parametrize("cause", SLIPS)
@pytest.mark.parametrize("state", [HOT, {**HOT, "T": 300.0, "P": 1e5}], ids=["liquid", "gas"])
def test_a_slip_in_a_users_gas_is_named_and_the_default_serves(
    name, cause, state, either_error_mode
):
    made = flasher(*SYNGAS)
    expected = getattr(made.flash(**state), name)()
    getattr(made.correlations, OBJECTS[name])[1].add_method(SLIPS[cause], Tmin=200.0, Tmax=900.0)
    with pytest.warns(nh3.PluginWarning, match=f"nitrogen.*{cause}"):
        found = getattr(made.flash(**state), name)()
    assert found == close(expected, 1e-12)


def test_a_slip_in_a_users_liquid_is_named(either_error_mode):
    made = flasher("ammonia", "decane")
    oil = made.correlations.ViscosityLiquids[1]
    oil.add_method(SLIPS["AttributeError"])
    oil.method_P = "NEGLECT_P"
    with pytest.warns(nh3.PluginWarning, match="decane.*AttributeError"):
        mu = cubic_phase(made, [0.999, 0.001], 280.0, 2e6).mu()
    assert mu == close(nh3.viscosity(280.0, 2e6), 1e-9)


@pytest.mark.parametrize(
    ("module", "function", "name", "ids", "zs", "T"),
    [
        (dense_gas, "viscosity", "mu", SYNGAS, LOOP, 400.0),
        (gas_conductivity, "conductivity", "k", SYNGAS, LOOP, 400.0),
        (conde_2006, "joined", "mu", ("ammonia", "water"), [0.1, 0.9], 290.0),
    ],
)
def test_a_bug_of_ours_gives_a_warning_and_thermos_value(
    module, function, name, ids, zs, T, monkeypatch
):
    made = flasher(*ids)
    right = getattr(made.flash(T=T, P=1e5, zs=zs), name)()
    monkeypatch.setattr(module, function, lambda *_: None.value)
    with pytest.warns(nh3.PluginWarning, match=f"{ids[1]}.*AttributeError"):
        assert getattr(made.flash(T=T, P=1e5, zs=zs), name)() == close(right, 0.35)


@pytest.mark.usefixtures("no_plugin_warnings")
def test_an_impossible_state_and_a_refusal_to_extrapolate_are_no_failures():
    rule = flasher(*SYNGAS).correlations.ViscosityGasMixture
    assert [rule(-1.0, 1e5, LOOP), rule(300.0, 1e5, [0.5, 0.5])] == [None, None]
    assert flasher("ammonia").correlations.ViscosityGasMixture(-1.0, 1e5, [1.0]) is None
    rule.ViscosityGases[1].add_method(lambda T: 2e-5, Tmin=200.0, Tmax=400.0)
    for place, T in ((1, 500.0), (0, 900.0)):
        rule.ViscosityGases[place].extrapolation = None
        assert rule(T, 1e5, LOOP) is None


@pytest.mark.parametrize("name", OBJECTS)
def test_a_gas_that_is_left_with_a_liquids_value_is_told_so(name):
    made = flasher(*SYNGAS)
    made.correlations.ViscosityGases[1].method = None
    with pytest.warns(nh3.PluginWarning, match=rf"labelled liquid, so its {name}\(\)"):
        getattr(made.flash(**HOT), name)()


def with_dust(*ids):
    """Return a flasher whose last two components have no model at all."""
    made = flasher(*ids, "decane", "octane")
    for kind in ("Viscosity", "ThermalConductivity"):
        for side in ("Gases", "Liquids"):
            for obj in getattr(made.correlations, kind + side)[-2:]:
                obj.method = obj.method_P = None
    return made


@pytest.mark.usefixtures("no_plugin_warnings")
@pytest.mark.parametrize(
    ("ids", "zs", "T", "P"),
    [
        (SYNGAS, LOOP, 650.0, 20e6),
        (("ammonia", "carbon dioxide"), [0.01, 0.99], 341.0, 20e6),
        (("ammonia", "water"), [0.3, 0.7], 300.0, 2e6),
        (("ammonia", "methanol"), [0.3, 0.7], 300.0, 2e6),
        (("ammonia", "methanol"), [0.0, 1.0], 300.0, 2e6),
    ],
)
def test_components_without_a_model_are_left_out_while_they_are_a_trace(
    ids, zs, T, P, either_error_mode
):
    clean, dusty = cubic_phase(flasher(*ids), zs, T, P), with_dust(*ids)
    for share in (0.0, 1e-9, 0.0049):
        phase = cubic_phase(dusty, [*np.multiply(zs, 1.0 - 2 * share).tolist(), share, share], T, P)
        assert (phase.mu(), phase.k()) == close((clean.mu(), clean.k()), 1e-9 + 3 * share)


@pytest.mark.parametrize("name", ["ViscosityGasMixture", "ViscosityLiquidMixture"])
def test_more_than_a_trace_is_not_left_out(name):
    rule = getattr(with_dust("ammonia").correlations, name)
    found = [rule(300.0, 1e6, [1.0 - 2 * share, share, share]) for share in (0.0049, 0.0051)]
    assert [each is None for each in found] == [False, True]


def test_gas_mixture_leaves_out_such_a_trace_row_by_row():
    lacking = "trimethylindium"
    assert thermo.Chemical(lacking).mug is None
    shares = np.array([0.0, 1e-9, 0.0099, 0.0101])
    zs = {"NH3": 0.5 * (1.0 - shares), "N2": 0.5 * (1.0 - shares), lacking: shares}
    found = np.array(nh3.gas_mixture(500.0, 1e6, zs=zs, out_of_range="nan"))
    assert found[:, :3] == close(np.repeat(found[:, :1], 3, axis=1), 1e-12)
    assert np.isnan(found[2, 3])
    mu = nh3.mixture_viscosity(500.0, 1e6, zs=zs, phase="gas", out_of_range="nan")
    assert mu[:3] == close(found[2, :3], 1e-6)


def test_a_slip_in_a_users_conductivity_of_ammonia_leaves_the_reference():
    made = flasher(*SYNGAS)
    expected = made.flash(**HOT).k()
    made.correlations.ThermalConductivityGases[0].add_method(SLIPS["AttributeError"])
    with pytest.warns(nh3.PluginWarning, match="ammonia.*AttributeError"):
        assert made.flash(**HOT).k() == close(expected, 1e-12)


def test_a_negative_value_that_thermo_does_not_check_is_a_failure_too():
    made = flasher(*SYNGAS)
    expected = made.flash(**HOT).mu()
    made.correlations.ViscosityGases[1].T_dependent_property = lambda T: -1e-5
    with pytest.warns(nh3.PluginWarning, match="nitrogen.*no positive number"):
        assert made.flash(**HOT).mu() == close(expected, 1e-12)


def test_a_bug_in_ammonias_own_method_is_named_once(monkeypatch):
    rule = flasher(*SYNGAS).correlations.ViscosityGasMixture
    cls = type(nh3.methods()[nh3.MONOGENIDOU_2018])
    monkeypatch.setattr(cls, "temperature_only", lambda *_: None.value)
    with pytest.warns(nh3.PluginWarning, match="ammonia.*AttributeError") as caught:
        assert rule(**HOT) > 0.0
    assert len(caught) < 5


@pytest.mark.usefixtures("no_plugin_warnings")
def test_a_users_subclass_without_a_method_only_lacks_data():
    rule = flasher(*SYNGAS).correlations.ViscosityGasMixture
    rule.ViscosityGases[1] = type("Own", (thermo.ViscosityGas,), {})()
    assert rule(**HOT) is None


@pytest.mark.usefixtures("no_plugin_warnings")
def test_a_true_liquid_that_is_left_to_thermo_gets_no_warning():
    liquid = cubic_phase(flasher("ammonia", "iron"), [0.98, 0.02], 280.0, 2e6)
    rule = liquid.correlations.ThermalConductivityLiquidMixture
    assert liquid.k() == rule(280.0, 2e6, [0.98, 0.02])


def test_a_dissolved_gas_needs_no_model_as_a_liquid():
    made, state = flasher("ammonia", "nitrogen"), ([0.95, 0.05], 280.0, 20e6)
    expected = cubic_phase(made, *state).k()
    nitrogen = made.correlations.ThermalConductivityLiquids[1]
    nitrogen.all_methods.clear()
    nitrogen.method, nitrogen.CASRN = None, None
    assert cubic_phase(made, *state).k() == close(expected, 1e-12)
