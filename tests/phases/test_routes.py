"""However a script comes by its flasher, a stream has one value. The peer is the usual flasher."""

import pickle

import pytest
import thermo
from thermo.bulk import AS_ONE_GAS, AS_ONE_LIQUID

import thermo_nh3_visc as nh3

from support import LOOP, SYNGAS, close, flasher

pytestmark = pytest.mark.usefixtures("no_plugin_warnings")
GASES = [(300.0, 1e5), (330.0, 15e6), (650.0, 20e6)]  # the flash labels the last a liquid


def with_correlations(correlations):
    return flasher(*SYNGAS, correlations=correlations)


def transport(made, T, P, zs=LOOP):
    state = made.flash(T=T, P=P, zs=zs)
    return state.mu(), state.k()


def one_side(side):
    whole = flasher(*SYNGAS).correlations
    plural = {"Gas": "Gases", "Liquid": "Liquids"}[side]
    objects = {"HeatCapacityGases": whole.HeatCapacityGases}
    for kind in ("Viscosity", "ThermalConductivity"):
        objects[kind + plural] = getattr(whole, kind + plural)
        objects[f"{kind}{side}MixtureObj"] = getattr(whole, f"{kind}{side}Mixture")
    return thermo.PropertyCorrelationsPackage(whole.constants, skip_missing=True, **objects)


@pytest.mark.parametrize("cls", [thermo.Mixture, thermo.Stream])
def test_a_flasher_made_from_a_mixtures_properties_feels_pressure_even_when_saved(cls):
    flow = {"n": 1.0} if cls is thermo.Stream else {}
    made = cls(list(SYNGAS), zs=LOOP, **flow).properties()
    saved = pickle.loads(pickle.dumps(made))
    for T, P in GASES:
        expected = transport(flasher(*SYNGAS), T, P)
        for correlations in (made, saved):
            assert transport(with_correlations(correlations), T, P) == close(expected, 1e-6)


@pytest.mark.parametrize(("T", "P"), GASES)
def test_a_package_of_the_gass_objects_alone(T, P):
    made = with_correlations(one_side("Gas"))
    assert transport(made, T, P) == transport(flasher(*SYNGAS), T, P)
    assert nh3.explain(made.flash(T=T, P=P, zs=LOOP)).mixing_rule == nh3.DENSE_CHAPMAN_ENSKOG


def test_a_package_of_the_liquids_objects_alone():
    made, state = with_correlations(one_side("Liquid")), (260.0, 15e6, [0.995, 0.003, 0.002])
    assert transport(made, *state) == close(transport(flasher(*SYNGAS), *state), 1e-3)
    assert nh3.explain(made.flash(T=state[0], P=state[1], zs=state[2])).in_range


def test_the_side_that_a_package_lacks_fails_as_in_plain_thermo():
    liquid = with_correlations(one_side("Gas")).flash(T=260.0, P=15e6, zs=[1.0, 0.0, 0.0])
    for function in (liquid.mu, liquid.k):
        with pytest.raises(AttributeError, match="mixture_property"):
            function()
    assert not nh3.explain(liquid).in_range


@pytest.mark.parametrize(
    ("make", "zs"),
    [
        (nh3.reference_flasher, [1.0]),
        (lambda: flasher("ammonia"), [1.0]),
        (lambda: flasher("ammonia", "water"), [0.9, 0.1]),
    ],
)
@pytest.mark.parametrize("T", [280.0, 340.0, 380.0])
def test_two_phases_taken_as_one_meet_that_phase_at_its_end(make, zs, T):
    made = make()
    for setting, VF, place in ((AS_ONE_GAS, 1.0 - 1e-7, 0), (AS_ONE_LIQUID, 1e-7, 1)):
        made.settings = thermo.BulkSettings(k_VL=setting)
        state = made.flash(T=T, VF=VF, zs=zs)
        assert state.k() == close(state.phases[place].k(), 1e-4)


def test_two_liquids_taken_as_one_have_our_liquids_conductivity():
    made, zs = flasher("ammonia", "water", "decane"), [0.1, 0.5, 0.4]
    made.settings = thermo.BulkSettings(k_LL=AS_ONE_LIQUID)
    state = made.flash(T=300.0, P=5e6, zs=zs)
    whole = thermo.GibbsExcessLiquid(made.correlations.VaporPressures, T=300.0, P=5e6, zs=zs)
    whole.constants, whole.correlations = made.constants, made.correlations
    assert (state.phase, state.k()) == ("LL", close(whole.k(), 1e-12))
    thermos = made.correlations.ThermalConductivityLiquidMixture(300.0, 5e6, zs)
    assert state.k() != close(thermos, 0.02)


def test_a_mixture_asks_no_chosen_method_P_as_in_plain_thermo():
    mixture = thermo.Mixture(["ammonia", "nitrogen"], zs=[1e-9, 1 - 1e-9], T=400.0, P=20e6)
    usual = mixture.ViscosityGasMixture.mixture_property(400.0, 20e6, mixture.zs)
    viscosity, conductivity = mixture.ViscosityGases[1], mixture.ThermalConductivityGases[1]
    viscosity.add_tabular_data_P([300, 400, 500, 600], [1e5, 1e7, 2e7, 3e7], [[1e-4] * 4] * 4)
    conductivity.method_P = "STIEL_THODOS_DENSE"
    expected = usual, conductivity.T_dependent_property(400.0)
    assert (mixture.mug, mixture.kg) == close(expected, 1e-6)
