"""Settings mean the same on every route.

The peers are the pure object, plain thermo and finite differences.
"""

import numpy as np
import pytest
import thermo
from scipy.integrate import quad
from thermo import Chemical, ViscosityGas, ViscosityLiquid
from uncertainties import ufloat

import thermo_nh3_visc as nh3

from support import (
    AMMONIA,
    DENSE,
    DENSE_MU,
    LOOP,
    MICRO,
    SYNGAS,
    close,
    flasher,
    log_uniform,
    package,
)

FORMS = [None, "constant", "linear", "log(linear)", "Arrhenius", "nolimit", "constant|linear"]
OVERRIDES = [None, None, "calculate", "T_dependent_property", "calculate_P"]
both_classes = pytest.mark.parametrize("cls", [ViscosityGas, ViscosityLiquid])


def scaled(cls, *names):
    def method(name):
        return lambda self, *args, **kwargs: (
            (value := getattr(cls, name)(self, *args, **kwargs)) and 1.1 * value
        )

    return type("Scaled", (cls,), {name: method(name) for name in names if name})


def pick(random, choices):
    return choices[random.integers(len(choices))]


def draw_settings(random):
    settings = {
        "method": pick(random, [nh3.MONOGENIDOU_2018, nh3.MONOGENIDOU_2018, nh3.FENGHOUR_1995])
    }
    for name, choices in {
        "method_P": ["NEGLECT_P", nh3.MONOGENIDOU_2018, nh3.FENGHOUR_1995],
        "extrapolation": FORMS,
        "extrapolation_min": [6e-6, 3e-5],
        "extrapolation_max": [3.2e-5, 1.5e-4],
    }.items():
        if random.random() < 0.4:
            settings[name] = pick(random, choices)
    return settings, pick(random, OVERRIDES)


def draw_state(random):
    """Return a state on whose phase every route agrees, in range or not."""
    if random.random() < 0.5:
        return "liquid", random.uniform(200.0, 380.0), random.uniform(12e6, 90e6)
    if random.random() < 0.3:
        return "gas", random.uniform(260.0, 400.0), float(log_uniform(random, 1e3, 1e5))
    return "gas", random.uniform(530.0, 1000.0), float(log_uniform(random, 1e5, 90e6))


def test_every_route_agrees_under_any_settings(random):
    chemical, flashers = Chemical("ammonia"), [flasher("ammonia"), flasher("ammonia", "nitrogen")]
    flashers.append(nh3.reference_flasher())
    refused = 0
    for _ in range(120):
        settings, override = draw_settings(random)
        gas, liquid = (
            scaled(cls, override)(CASRN=AMMONIA, **settings)
            for cls in (ViscosityGas, ViscosityLiquid)
        )
        chemical.ViscosityGas, chemical.ViscosityLiquid = gas, liquid
        for each in flashers:
            each.correlations.ViscosityGases[0], each.correlations.ViscosityLiquids[0] = gas, liquid
        for side, T, P in (draw_state(random) for _ in range(4)):
            expected = (gas if side == "gas" else liquid)(T, P)
            chemical.calculate(T, P)
            found = [
                chemical.mu,
                *(each.flash(T=T, P=P, zs=[1 - 1e-9, 1e-9][: each.N]).mu() for each in flashers),
            ]
            refused += expected is None
            assert found == [expected and close(expected, 1e-6)] * 4, (settings, override, T, P)
    assert 5 < refused < 100


@both_classes
def test_a_derivative_is_that_of_the_value_under_any_settings(cls, random):
    for _ in range(150):
        settings, override = draw_settings(random)
        obj = scaled(cls, override)(CASRN=AMMONIA, **settings)
        T, P = pick(random, [150.0, 300.0, 500.0, 900.0]), pick(random, [1e5, 20e6, 70e6])
        slopes = {
            obj.TP_dependent_property_derivative_T(T, P): lambda h, obj=obj, T=T, P=P: obj(
                T + h, P
            ),
            obj.TP_dependent_property_derivative_P(T, P): lambda h, obj=obj, T=T, P=P: obj(
                T, P + h * P / T
            ),
        }
        if obj(T, P) is None:
            assert list(slopes) == [None]
            continue
        differences = [(function(0.02) - function(-0.02)) / 0.04 for function in slopes.values()]
        expected = [slope * scale for slope, scale in zip(slopes, (1.0, P / T), strict=False)]
        assert differences[: len(expected)] == pytest.approx(expected, rel=2e-4, abs=1e-14), (
            settings,
            override,
            T,
            P,
        )


@both_classes
@pytest.mark.parametrize("form", ["constant", "linear", "Arrhenius"])
def test_without_pressure_derivatives_and_integrals_follow_the_value(cls, form):
    obj = cls(CASRN=AMMONIA, extrapolation=form, extrapolation_max=1e-3)
    for T in (120.0, 190.0, 410.0, 900.0):
        difference = (
            obj.T_dependent_property(T + 0.01) - obj.T_dependent_property(T - 0.01)
        ) / 0.02
        assert obj.T_dependent_property_derivative(T) == pytest.approx(
            difference, rel=1e-4, abs=1e-16
        )
    assert obj.T_dependent_property_integral(800.0, 900.0) == close(
        quad(obj.T_dependent_property, 800, 900)[0], 1e-6
    )


@pytest.mark.parametrize("cls", [ViscosityGas, ViscosityLiquid])
@pytest.mark.parametrize("settings", [{}, {"extrapolation": "constant"}])
@pytest.mark.parametrize("span", [(150.0, 190.0), (725.0, 1500.0), (300.0, 170.0)])
def test_an_integral_over_T_follows_the_objects_own_values(cls, settings, span):
    obj = cls(CASRN=AMMONIA, **settings)
    area, _ = quad(lambda T: obj.T_dependent_property(T) / T, *span, epsabs=0.0)
    assert obj.T_dependent_property_integral_over_T(*span) == close(area, 1e-5)


def test_a_first_derivative_costs_five_values():
    calls = []

    class Counting(ViscosityGas):
        def calculate_P(self, *arguments):
            calls.append(arguments)
            return super().calculate_P(*arguments)

    Counting(CASRN=AMMONIA).TP_dependent_property_derivative_T(500.0, 1e6)
    assert len(calls) == 5


@pytest.mark.parametrize("method", [None, "LINEAR"])
@pytest.mark.parametrize(
    ("name", "other"), [("ViscosityGasMixture", "nitrogen"), ("ViscosityLiquidMixture", "water")]
)
def test_a_partial_property_is_right_at_the_ends_of_the_composition_range(name, other, method):
    rule = getattr(package("ammonia", other)[1], name)
    rule.method = method or rule.method
    for absent, zs in enumerate(([0.0, 1.0], [1.0, 0.0])):
        beside = [1e-6 / (1 + 1e-6) if z == 0.0 else 1 / (1 + 1e-6) for z in zs]
        forward = ((1 + 1e-6) * rule(300.0, 5e5, beside) - rule(300.0, 5e5, zs)) / 1e-6
        assert rule.partial_property(300.0, 5e5, absent, zs) == close(forward, 0.03)
        assert rule.partial_property(300.0, 5e5, 1 - absent, zs) == close(
            rule(300.0, 5e5, zs), 1e-6
        )
        past = [-1e-6 if z == 0.0 else 1 + 1e-6 for z in zs]
        assert rule(300.0, 5e5, past) == close(rule(300.0, 5e5, zs), 1e-4)


@both_classes
def test_it_takes_the_kinds_of_number_that_thermos_fits_take(cls):
    obj = cls(CASRN=AMMONIA)
    for T, P in (DENSE, (900.0, 1e5)):
        for kind in (np.array, lambda x: np.array([x]), lambda x: np.array([[x]]), np.float32, int):
            for mu in (
                obj.TP_dependent_property(kind(T), kind(P)),
                obj.TP_dependent_property(kind(T), P),
            ):
                assert (np.shape(mu), np.ravel(mu)[0]) == (np.shape(kind(T)), obj(T, P))
            assert obj.TP_dependent_property(T, kind(P)) == obj(T, P)
            assert obj.T_dependent_property(kind(T)) == obj.T_dependent_property(T)
            assert obj.TP_dependent_property_derivative_T(
                kind(T), P
            ) == obj.TP_dependent_property_derivative_T(T, P)
    assert obj.calculate(np.array([250.0, 300.0]), obj.method).tolist() == [
        obj(250.0, None),
        obj(300.0, None),
    ]
    mu = obj.TP_dependent_property(ufloat(450.0, 2.0), 30e6)
    assert (mu.n, mu.s) == (DENSE_MU, close(abs(obj(450.01, 30e6) - obj(449.99, 30e6)) * 100, 1e-4))


@pytest.mark.parametrize("method", [None, "LINEAR"])
@pytest.mark.parametrize("name", ["ViscosityGasMixture", "ViscosityLiquidMixture"])
def test_a_rule_takes_a_solvers_arrays(name, method):
    rule, one = getattr(package("ammonia", "water")[1], name), np.ones(1)
    rule.method = method or rule.method
    rule.pure_objs()[1].add_method(lambda T: 1e-7 * T)  # thermo's own liquid water takes no array
    rule.pure_objs()[1].method_P = "NEGLECT_P"
    expected = close(rule(350.0, 1e5, [0.3, 0.7]), 1e-12)
    for T, P, z in ((350.0 * one, 1e5, 0.3), (350.0, 1e5 * one, 0.3), (350.0, 1e5, 0.3 * one)):
        assert np.ravel(rule.mixture_property(T, P, [z, 1 - z]))[0] == expected


def test_a_users_range_holds_at_a_given_pressure():
    gas = ViscosityGas(CASRN=AMMONIA, extrapolation=None)
    gas.T_limits[gas.method] = (250.0, 500.0)
    assert (gas(*DENSE), gas(600.0, 1e5), gas.TP_or_T_dependent_property(450.0, 60e6)) == (
        DENSE_MU,
        None,
        None,
    )


@pytest.mark.parametrize("form", [*FORMS[1:4], "constant|Arrhenius", "DIPPR101_ABC", "DIPPR106_AB"])
def test_a_users_form_goes_on_from_the_liquids_side(form):
    liquid = Chemical("ammonia").ViscosityLiquid
    liquid.extrapolation = form
    found = [liquid.T_dependent_property(T) for T in (405.0, 405.56, 405.57, 406.0, 410.0, 420.0)]
    assert found == sorted(found, reverse=True)
    assert found[2] == close(found[1], 0.01)
    assert min(found[-1], liquid.T_dependent_property(1000.0)) >= 10 * MICRO  # thermo's floor


@pytest.mark.parametrize("method", [nh3.MONOGENIDOU_2018, nh3.FENGHOUR_1995])
def test_the_liquid_is_a_liquid_at_the_critical_temperature_itself(method):
    chemical = Chemical("ammonia", T=405.56)
    chemical.ViscosityLiquid.method = method
    assert chemical.mul == close(chemical.ViscosityLiquid.T_dependent_property(405.56), 1e-12)
    assert chemical.mul > 1.5 * chemical.mug


@both_classes
@pytest.mark.parametrize("name", ["calculate", "T_dependent_property"])
def test_an_override_at_t_keeps_our_effect_of_pressure(cls, name):
    class Passing(scaled(cls, name)):
        def calculate_P(self, T, P, method):
            return super().calculate_P(T, P, method)

    patched, ours = cls(CASRN=AMMONIA), cls(CASRN=AMMONIA)
    setattr(patched, name, lambda *arguments: 1.1 * getattr(ours, name)(*arguments))
    for obj in (scaled(cls, name)(CASRN=AMMONIA), Passing(CASRN=AMMONIA), patched):
        assert [obj(*DENSE), obj(900.0, 1e5)] == close(
            [1.1 * ours(*DENSE), 1.1 * ours(900.0, 1e5)], 1e-12
        )


def test_a_subclass_may_load_its_methods_by_name():
    class ByName(ViscosityGas):
        def load_all_methods(self, load_data=True):
            ViscosityGas.load_all_methods(self, load_data)

    assert ByName(CASRN=AMMONIA)(*DENSE) == DENSE_MU


def test_a_piecewise_method_may_hold_ours():
    gas = ViscosityGas(CASRN=AMMONIA)
    gas.add_piecewise_method("mine", [nh3.MONOGENIDOU_2018, "VDI_PPDS"], [200.0, 500.0, 1000.0])
    for obj in (gas, eval(repr(gas), vars(thermo).copy())):
        assert [obj(300.0, 1e3), obj(700.0, 1e3)] == [
            close(10.1812 * MICRO, 5e-6),
            gas.calculate(700.0, "VDI_PPDS"),
        ]


@pytest.mark.parametrize(
    ("cls", "name", "ranking"),
    [
        (ViscosityGas, "ranked_methods_P", ["NEGLECT_P"]),
        (ViscosityLiquid, "ranked_methods_P", ["NEGLECT_P", "LUCAS"]),
        (ViscosityLiquid, "ranked_methods_P", ["LUCAS", "NEGLECT_P"]),
        (thermo.ViscosityGasMixture, "ranked_methods", ["BROKAW"]),
        (
            thermo.ViscosityLiquidMixture,
            "ranked_methods",
            ["Logarithmic mixing, mass", "Laliberte"],
        ),
        (thermo.ViscosityLiquidMixture, "ranked_methods", [nh3.CONDE_2006, "Laliberte"]),
    ],
)
def test_a_users_ranking_is_kept(cls, name, ranking, monkeypatch):
    monkeypatch.setattr(cls, name, ranking)
    correlations = package("ammonia", "water")[1]
    monkeypatch.undo()
    objs = [
        *correlations.ViscosityGases,
        *correlations.ViscosityLiquids,
        *vars(correlations).values(),
    ]
    obj = next(each for each in objs if isinstance(each, cls))
    assert (obj.method_P if name.endswith("_P") else obj.method) == ranking[0]


def test_a_subclasss_own_default_is_kept_and_an_added_rule_is_no_default():
    ours = package("ammonia", "water")[1].ViscosityLiquidMixture

    def method_of(**attributes):
        return type("Mine", (thermo.ViscosityLiquidMixture,), attributes)(
            ours.CASs, ours.pure_objs(), ours.MWs
        ).method

    assert method_of(ranked_methods=["LINEAR"]) == method_of(_method="LINEAR") == "LINEAR"
    assert (
        method_of(ranked_methods=[*thermo.ViscosityLiquidMixture.ranked_methods, "MINE"])
        == ours.method
    )


@pytest.mark.parametrize(("ids", "zs", "P"), [(SYNGAS, LOOP, 20e6), (("ammonia",), [1.0], 50e6)])
def test_a_choice_for_the_liquid_leaves_a_hot_gas_alone(ids, zs, P):
    loop = flasher(*ids)
    before, liquid = loop.flash(T=650.0, P=P, zs=zs), loop.correlations.ViscosityLiquids[0]
    assert (before.phase, before.mu() > 20 * MICRO) == ("L", True)
    for name, choice in (("method", "VDI_PPDS"), ("extrapolation", None), ("method", None)):
        setattr(liquid, name, choice)
        assert loop.flash(T=650.0, P=P, zs=zs).mu() == before.mu()


def test_a_users_liquid_model_for_supercritical_ammonia_is_used():
    pure = flasher("ammonia")
    pure.correlations.ViscosityLiquids[0].add_method(lambda T: 40 * MICRO, Tmin=200.0, Tmax=600.0)
    pure.correlations.ViscosityLiquids[0].method_P = "NEGLECT_P"
    assert pure.flash(T=500.0, P=50e6).mu() == close(40 * MICRO, 1e-12)


def test_the_low_pressure_value_is_one_setting_away():
    mixture = thermo.Mixture(["ammonia"], zs=[1.0], T=DENSE[0], P=DENSE[1])
    assert (mixture.ViscosityGasMixture.correct_pressure_pure, mixture.mu) == (False, DENSE_MU)
    assert mixture.ViscosityGasMixture(450.0, 0.0, [1.0]) == close(nh3.viscosity(450.0, 0.0), 1e-8)
