"""Objects that are built or called in ways that thermo allows and its own packages never use.

The peers are the usual object, plain thermo, and the direct functions.
"""

import inspect
import pickle

import pytest
import thermo
from chemicals import zs_to_ws

import thermo_nh3_visc as nh3
from thermo_nh3_visc import properties
from thermo_nh3_visc.correlations import registry
from thermo_nh3_visc.seam import ownership

from support import AMMONIA, DENSE, DENSE_MU, LOOP, SYNGAS, close, package

WATER, NITROGEN = "7732-18-5", "7727-37-9"


def gases(*CASs):
    return [thermo.ViscosityGas(CASRN=CAS) for CAS in CASs]


def liquids(*CASs):
    return [thermo.ViscosityLiquid(CASRN=CAS) for CAS in CASs]


@pytest.mark.parametrize(
    "build",
    [
        lambda: properties.ViscosityGasMixture(
            ViscosityGases=gases(AMMONIA, NITROGEN), MWs=[None, None]
        ),
        lambda: properties.ViscosityGasMixture(ViscosityGases=gases(AMMONIA, NITROGEN), MWs=[17.0]),
        lambda: properties.ViscosityGasMixture(
            ViscosityGases=gases(WATER, NITROGEN), MWs=[18.0, 28.0]
        ),
        lambda: properties.ViscosityLiquidMixture([AMMONIA, WATER], liquids(AMMONIA, WATER)),
        lambda: properties.ViscosityLiquidMixture(
            [NITROGEN, WATER], liquids(NITROGEN, WATER), [28.0, 18.0]
        ),
    ],
)
def test_without_ammonia_or_molar_masses_a_rule_offers_none_of_ours(build):
    rule = build()
    assert rule.method in rule.ranked_methods
    assert not {nh3.DENSE_CHAPMAN_ENSKOG, nh3.CONDE_CORRECTED} & rule.all_methods


@pytest.mark.parametrize("CASs", [[AMMONIA, NITROGEN], [NITROGEN, WATER]])
def test_condes_rule_names_what_it_lacks(CASs):
    rule = properties.ViscosityLiquidMixture(CASs, liquids(*CASs), [17.0, 18.0])
    with pytest.raises(ValueError, match="needs both ammonia and water"):
        rule.calculate(300.0, 1e6, [0.5, 0.5], [0.5, 0.5], nh3.CONDE_2006)


def test_a_rule_refuses_too_few_fractions_and_an_unknown_method():
    with pytest.raises(ValueError, match="2 mole fractions were given for 3"):
        package(*SYNGAS)[1].ViscosityGasMixture.calculate(
            *DENSE, [0.5, 0.5], [0.5, 0.5], nh3.DENSE_CHAPMAN_ENSKOG
        )
    with pytest.raises(ValueError, match="Unknown method"):
        package("ammonia")[1].ViscosityGasMixture.calculate(*DENSE, [1.0], [1.0], "GUESS")


@pytest.mark.parametrize("method", [nh3.DENSE_CHAPMAN_ENSKOG, "WILKE"])
def test_a_rule_is_valid_and_takes_no_pressure_for_a_vacuum(method):
    rule = package(*SYNGAS)[1].ViscosityGasMixture
    rule.method = method
    assert rule.test_method_validity(*DENSE, LOOP, LOOP, method)
    assert rule(450.0, None, LOOP) == close(rule(450.0, 0.0, LOOP), 1e-12)


@pytest.mark.parametrize("method", [nh3.CONDE_CORRECTED, nh3.CONDE_2006, "Laliberte"])
def test_ammonia_water_keeps_its_value_when_thermo_tests_the_rules_validity(method):
    rule = package("ammonia", "water")[1].ViscosityLiquidMixture
    rule.method = method
    expected = rule.mixture_property(300.0, 1e6, [0.2, 0.8])
    rule.skip_method_validity_check = True  # which, despite its name, makes thermo test it
    assert rule.mixture_property(300.0, 1e6, [0.2, 0.8]) == expected > 0.0


def test_a_rules_derivatives_take_mass_fractions_and_a_second_order():
    rule = package(*SYNGAS)[1].ViscosityGasMixture
    ws = zs_to_ws(LOOP, rule.MWs)
    assert rule.partial_property(*DENSE, 0, ws=ws) == close(
        rule.partial_property(*DENSE, 0, LOOP), 1e-6
    )
    colder, here, warmer = (rule(T, 1e6, LOOP) for T in (598.0, 600.0, 602.0))
    curvature = (colder - 2.0 * here + warmer) / 4.0
    assert rule.property_derivative_T(600.0, 1e6, LOOP, order=2) == close(curvature, 1e-2)


def test_a_pure_objects_second_derivative_in_p_meets_differences():
    lower, here, higher = nh3.viscosity(450.0, [29.9e6, 30e6, 30.1e6])
    found = thermo.ViscosityGas(AMMONIA).TP_dependent_property_derivative_P(*DENSE, order=2)
    assert found == close((lower - 2.0 * here + higher) / 1e10, 1e-2)


def test_a_class_of_rules_can_be_inspected():
    assert dict(inspect.getmembers(properties.ViscosityGasMixture))["_method"] is None


class StandIn:
    """All that thermo's own rules ask of a pure object."""

    Tmin, Tmax = 100.0, 1000.0

    def __init__(self, mu):
        self.mu = mu

    def T_dependent_property(self, T):
        return self.mu


def test_a_users_stand_in_for_a_gas_serves_and_a_negative_value_is_refused():
    def mu(value):
        members = [*gases(AMMONIA), StandIn(value)]
        return thermo.ViscosityGasMixture(MWs=[17.03, 50.0], ViscosityGases=members)(
            *DENSE, [0.0, 1.0]
        )

    assert (mu(2e-5), mu(-2e-5)) == (close(2e-5, 1e-12), None)


def test_a_fit_without_limits_or_a_critical_temperature_is_used_as_it_is():
    members = [*gases(AMMONIA), thermo.ViscosityGas(NITROGEN, method="VDI_PPDS")]
    rule = thermo.ViscosityGasMixture(MWs=[17.03, 28.01], ViscosityGases=members)
    assert rule(50.0, 0.0, [0.0, 1.0]) == close(members[1].T_dependent_property(50.0), 1e-12)


def test_a_method_of_ours_for_another_fluid_is_unknown():
    gas = thermo.ViscosityGas(AMMONIA)
    with pytest.raises(ValueError, match="Unknown method"):
        gas.calculate(300.0, nh3.TRENGOVE_1987)
    gas.T_limits[nh3.TRENGOVE_1987] = 200.0, 400.0
    with pytest.raises(ValueError, match="Unknown method"):
        gas.extrapolate(500.0, nh3.TRENGOVE_1987)


def test_a_pure_object_lists_its_methods_and_answers_without_a_state_or_a_pressure():
    gas = thermo.ViscosityGas(AMMONIA)
    constant = [[2e-5] * 4] * 4
    assert gas.TP_or_T_dependent_property(450.0, None) == gas.T_dependent_property(450.0)
    assert gas.calculate_P(450.0, None, gas.method) == gas.T_dependent_property(450.0)
    assert set(gas.valid_methods_P()) == gas.all_methods_P
    assert "NEGLECT_P" in gas.valid_methods_P(450.0, 1e5)
    assert ("COOLPROP" in gas.valid_methods_P(450.0, 1e5)) == ("COOLPROP" in gas.all_methods_P)
    gas.add_tabular_data_P([200.0, 400.0, 600.0, 900.0], [1e3, 1e6, 1e7, 1e8], constant, "mine")
    gas.ranked_methods_P = ["mine"]
    assert gas.valid_methods_P(450.0, 1e5)[0] == "mine"


class Oil(nh3.Correlation):
    """A liquid's method with no equation of state, whose fit runs wild."""

    name, citation, phases = nh3.FENGHOUR_1995, "made up", ("liquid",)
    T_min, T_max = 200.0, 400.0

    def equation(self, T, P, phase):
        return {1.0: -1.0, 2.0: 1e12}.get(P, 1e-3)


def test_another_packages_correlation_needs_no_equation_of_state_and_is_kept_in_bounds(monkeypatch):
    monkeypatch.setitem(registry.BY_PHASE["liquid"][Oil.name], AMMONIA, Oil())
    liquid = thermo.ViscosityLiquid(AMMONIA, method=Oil.name, extrapolation="constant")
    liquid.T_limits[Oil.name] = Oil().T_limits("liquid")
    assert [liquid(300.0, 1e5), liquid(450.0, 1e5)] == close([1e-3, 1e-3], 1e-12)
    assert [liquid(300.0, 1.0), liquid(300.0, 2.0)] == [None, liquid.property_max]


@pytest.mark.parametrize("arguments", [{"CASRN": NITROGEN}, {"CASRN": AMMONIA, "load_data": False}])
def test_our_class_with_nothing_of_ours_to_offer_is_as_thermos(arguments):
    ours, theirs = properties.ViscosityGas(**arguments), thermo.ViscosityGas(**arguments)
    for obj in (ours, theirs):
        obj.add_method(lambda T: 2e-5, name="mine")
        obj.method_P = "NEGLECT_P"
    assert (ours.all_methods, vars(ours).keys()) == (theirs.all_methods, vars(theirs).keys())


@pytest.mark.parametrize("protocol", [1, pickle.HIGHEST_PROTOCOL])
def test_with_the_plugin_off_our_class_ranks_its_methods_and_is_saved_by_its_own_name(
    protocol, monkeypatch
):
    monkeypatch.setattr(ownership, "patched_classes", set())
    monkeypatch.setattr(thermo.ViscosityGas, "ranked_methods", ["REFPROP_FIT"])
    saved = pickle.dumps(properties.ViscosityGas(CASRN=AMMONIA), protocol)
    assert b"thermo_nh3_visc.properties" in saved
    assert pickle.loads(saved)(*DENSE) == DENSE_MU


def test_a_saved_rule_of_ours_is_kept_though_its_ammonia_is_plain():
    with nh3.disabled():
        members = liquids(AMMONIA, WATER)
    rule = thermo.ViscosityLiquidMixture([AMMONIA, WATER], members, [17.03, 18.02], method=None)
    rule.method = nh3.CONDE_2006
    expected = rule(300.0, 2e6, [0.3, 0.7])
    assert expected == close(
        nh3.ammonia_water_viscosity(300.0, 2e6, x=0.3, method=rule.method), 0.01
    )
    assert pickle.loads(pickle.dumps(rule))(300.0, 2e6, [0.3, 0.7]) == expected
