"""A user's setting has its effect on the value.

The peers are the user's own object, plain thermo, and the direct functions.
"""

import pytest
import thermo

import thermo_nh3_visc as nh3
from thermo_nh3_visc.mixtures.ammonia_in_mixtures import dissolved_gain
from thermo_nh3_visc.mixtures.conde_2006 import liquid_ammonia

from support import AMMONIA, DENSE, DENSE_MU, close, jump, package

TABLE_STATES = [200.0, 400.0, 600.0, 900.0], [1e3, 1e6, 1e7, 1e8]


def constant_table(obj, value):
    obj.add_tabular_data_P(*TABLE_STATES, [[value] * 4] * 4)


def both(make):
    """Return what `make` gives with the plugin, and in plain thermo."""
    with nh3.disabled():
        plain = make()
    return make(), plain


def test_ammonia_water_meets_the_users_own_liquid_ammonia():
    made = package("ammonia", "water")[1]
    made.ViscosityLiquids[0].add_method(lambda T: 3e-4)
    made.ViscosityLiquids[0].method_P = "NEGLECT_P"
    rule = made.ViscosityLiquidMixture
    rule.method = nh3.CONDE_CORRECTED

    def mu(x):
        return rule(300.0, 5e6, [x, 1 - x])

    assert mu(1.0 - 1e-7) == close(3e-4, 1e-5)
    assert jump(mu, 0.85, 1.0) < 1e-6
    assert mu(0.89) == close(
        nh3.ammonia_water_viscosity(300.0, 0.0, x=0.89, out_of_range="ignore"), 0.01
    )


def test_water_with_a_table_or_with_no_model_ends_ammonia_water():
    made = package("ammonia", "water")[1]
    water, rule = made.ViscosityLiquids[1], made.ViscosityLiquidMixture
    water.method = None
    assert rule(300.0, 5e6, [0.0, 1.0]) == close(nh3.ammonia_water_viscosity(300.0, 5e6, x=0), 1e-7)
    constant_table(water, 2e-3)
    assert rule(300.0, 5e6, [0.0, 1.0]) == close(2e-3, 1e-9)


def test_a_dissolved_gas_does_not_take_back_what_a_solvent_adds_to_ammonia():
    """Hydrogen's critical temperature lies below ammonia's, and so does not count."""
    decane, hydrogen = (0.05, 617.7), (0.03, 33.1)
    gain = dissolved_gain(liquid_ammonia, 2e-5, 420.0, [decane])
    assert dissolved_gain(liquid_ammonia, 2e-5, 420.0, [decane, hydrogen]) == gain > 1.5


def test_a_gass_own_effect_of_pressure_follows_correct_pressure_pure():
    made = package("ammonia", "nitrogen")[1]
    rule, state = made.ViscosityGasMixture, (400.0, 1e7, [0.0, 1.0])
    ours = rule.mixture_property(*state)
    constant_table(made.ViscosityGases[1], 5e-5)
    assert rule.mixture_property(*state) == close(5e-5, 1e-9)
    rule.correct_pressure_pure = False
    assert rule.mixture_property(*state) == ours


@pytest.mark.parametrize("setting", [{"extrapolation": "constant"}, {"extrapolation_max": 3e-5}])
def test_another_gass_own_extrapolation_is_kept(setting):
    gases = [thermo.ViscosityGas(AMMONIA), thermo.ViscosityGas("74-82-8", **setting)]
    rule = thermo.ViscosityGasMixture(MWs=[17.03, 16.04], ViscosityGases=gases)
    assert rule(1500.0, 0.0, [0.0, 1.0]) == close(gases[1].T_dependent_property(1500.0), 1e-12)


def test_our_gas_rule_takes_the_users_own_ammonia():
    made = package("ammonia", "nitrogen")[1]
    made.ViscosityGases[0].add_method(lambda T: 2e-5)
    made.ViscosityGasMixture.method = nh3.DENSE_CHAPMAN_ENSKOG
    assert made.ViscosityGasMixture(400.0, 0.0, [1.0, 0.0]) == close(2e-5, 1e-12)


@pytest.mark.parametrize("name", ["ViscosityGasMixture", "ViscosityLiquidMixture"])
def test_with_thermos_ammonia_a_rules_derivatives_are_thermos(name):
    def derivatives():
        made = package("ammonia", "methanol")[1]
        made.ViscosityGases[0].method = made.ViscosityLiquids[0].method = "VDI_PPDS"
        rule, state = getattr(made, name), (300.0, 2e6, [0.3, 0.7])
        return [
            rule.property_derivative_T(*state),
            rule.property_derivative_P(*state),
            rule.partial_property(300.0, 2e6, 0, [0.3, 0.7]),
        ]

    ours, plain = both(derivatives)
    assert ours == plain


@pytest.mark.parametrize("cls", [thermo.ViscosityGas, thermo.ViscosityLiquid])
def test_with_thermos_method_a_pure_objects_derivatives_and_integrals_are_thermos(cls):
    def values():
        obj = cls(CASRN=AMMONIA, method="DIPPR_PERRY_8E", method_P="NEGLECT_P")
        return [
            obj.T_dependent_property_derivative(150.0),
            obj.T_dependent_property_integral(150.0, 300.0),
            obj.T_dependent_property_integral_over_T(150.0, 300.0),
            obj.TP_dependent_property_derivative_T(300.0, 1e6),
            obj.TP_dependent_property_derivative_P(300.0, 1e6),
        ]

    ours, plain = both(values)
    assert ours == plain


@pytest.mark.parametrize("method", ["CHUNG", "EUCKEN", "DIPPR_PERRY_8E"])
@pytest.mark.parametrize(
    ("method_T", "method_P"),
    [(nh3.MONOGENIDOU_2018, "NEGLECT_P"), ("REFPROP_FIT", nh3.MONOGENIDOU_2018)],
)
def test_a_chosen_conductivity_reads_plain_thermos_viscosity(method, method_T, method_P):
    ours, plain = both(lambda: package("ammonia")[1].ThermalConductivityGases[0])
    ours.mug.method, ours.mug.method_P = method_T, method_P
    assert ours.calculate(500.0, method) == plain.calculate(500.0, method)


def test_a_rule_for_conductivity_reads_plain_thermos_viscosity_of_any_fluid():
    def conductivity(method):
        made = package("methane", "nitrogen")[1]
        made.ViscosityGases[0].method = method
        old = made.ThermalConductivityGasMixture
        names = ("MWs", "Tbs", "CASs", *old.pure_references)
        rule = thermo.ThermalConductivityGasMixture(**{name: getattr(old, name) for name in names})
        return rule(500.0, 1e5, [0.5, 0.5])

    assert conductivity(nh3.TRENGOVE_1987) == conductivity("REFPROP_FIT")


def test_a_table_given_to_the_constructor_counts_as_a_chosen_method_p():
    table = {"mine": (*TABLE_STATES, [[5e-5] * 4] * 4)}
    assert thermo.ViscosityGas(AMMONIA, tabular_data_P=table)(*DENSE) == close(5e-5, 1e-9)


def test_a_liquid_with_no_limit_goes_on_past_the_critical_temperature():
    liquid = thermo.ViscosityLiquid(AMMONIA, extrapolation="nolimit")
    assert liquid.T_dependent_property(450.0) == close(liquid.calculate(450.0, liquid.method), 1e-3)


def test_an_override_at_t_serves_where_thermo_would_have_no_value():
    gas = thermo.ViscosityGas(AMMONIA)
    gas.method_P = nh3.MONOGENIDOU_2018
    gas.method = None
    gas.T_dependent_property = lambda T: 2.0 * nh3.viscosity(T, 0.0)
    assert gas(*DENSE) / 2.0 == DENSE_MU


def test_a_chosen_rule_decides_whether_a_salt_has_a_model():
    brine = thermo.Mixture(["ammonia", "water", "sodium chloride"], ws=[0.1, 0.85, 0.05], P=1e6)
    assert "no model" not in str(nh3.explain(brine))
    brine.ViscosityLiquidMixture.method = "LINEAR"
    assert "no model" in str(nh3.explain(brine))
