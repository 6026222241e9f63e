"""Each way of choosing is noticed, by the question that it concerns and by no other.

The expected answers are the promises of docs/activation.md and docs/reynolds-and-prandtl.md.
"""

import pytest
import thermo

from thermo_nh3_visc.seam import ownership

from support import AMMONIA, package

TABLE = [200.0, 400.0, 600.0, 900.0], [1e3, 1e6, 1e7, 1e8], [[0.05] * 4] * 4


def setting(name, value):
    return lambda obj, _: setattr(obj, name, value)


def first_in(ranking, name):
    """Reorder one of thermo's rankings, and make the object again."""

    def choose(obj, monkeypatch):
        cls = ownership.class_before_adoption(obj)
        others = [each for each in getattr(cls, ranking) if each != name]
        monkeypatch.setattr(cls, ranking, [name, *others])
        return rebuilt(obj, cls)

    return choose


def rebuilt(obj, cls, **more):
    names = (*obj.custom_args, *(["CASRN"] if hasattr(obj, "CASRN") else obj.pure_references))
    return cls(**{name: getattr(obj, name) for name in names}, **more)


def argument(**given):
    return lambda obj, _: rebuilt(obj, ownership.class_before_adoption(obj), **given)


def subclass(obj, _):
    return rebuilt(obj, type("Own", (ownership.class_before_adoption(obj),), {}))


def nothing(obj, _):
    pass


def adding(name, *arguments):
    return lambda obj, _: getattr(obj, name)(*arguments) and None


CONDUCTIVITY = {"model", "method_P", "extrapolation", "conductivity"}
QUESTIONS = {
    "model": ownership.has_chosen_model,
    "method_P": ownership.has_chosen_method_P,
    "extrapolation": ownership.has_chosen_extrapolation,
    "conductivity": ownership.has_chosen_value,
    "pressure effect": ownership.has_chosen_pressure_effect,
    "reordered rules": ownership.has_reordered_rules,
    "hook": ownership.has_hook,
}
OF_A_CONDUCTIVITY = [
    (nothing, ""),
    (lambda obj, _: setattr(obj, "method", obj.method), ""),
    (setting("method", "DIPPR_PERRY_8E"), "model"),
    (argument(method="DIPPR_PERRY_8E"), "model"),
    (first_in("ranked_methods", "VDI_PPDS"), "model"),
    (adding("add_method", lambda T: 0.05), "model"),
    (adding("add_tabular_data", [200.0, 250.0, 300.0, 350.0, 400.0], [0.05] * 5), "model"),
    (subclass, "model"),
    *((setting(name, lambda *_: 0.05), "model") for name in ownership.GIVE_THE_VALUE),
    (setting("method_P", "NEGLECT_P"), "method_P"),
    (argument(method_P="NEGLECT_P"), "method_P"),
    (first_in("ranked_methods_P", "NEGLECT_P"), "method_P"),
    (adding("add_tabular_data_P", *TABLE), "method_P"),
    (setting("extrapolation", None), "extrapolation"),
    (setting("extrapolation", "constant"), "extrapolation"),
    (argument(extrapolation_min=0.01), "extrapolation"),
    (argument(extrapolation_max=0.5), "extrapolation"),
]


def asked(obj, questions):
    return {name for name in questions if QUESTIONS[name](obj)}


@pytest.mark.parametrize("group", ["ThermalConductivityGases", "ThermalConductivityLiquids"])
@pytest.mark.parametrize(("choose", "noticed"), OF_A_CONDUCTIVITY)
def test_each_way_of_choosing_a_conductivity(group, choose, noticed, monkeypatch):
    obj = getattr(package("ammonia")[1], group)[0]
    obj = choose(obj, monkeypatch) or obj
    assert asked(obj, CONDUCTIVITY) == ({noticed, "conductivity"} if noticed else set())


@pytest.mark.parametrize(
    "name", ["ThermalConductivityGasMixture", "ThermalConductivityLiquidMixture"]
)
@pytest.mark.parametrize(
    ("choose", "noticed"),
    [
        (nothing, set()),
        (setting("correct_pressure_pure", False), set()),  # `Mixture` sets that unasked
        (setting("method", "LINEAR"), {"model"}),
        (argument(method="LINEAR"), {"model"}),
        (first_in("ranked_methods", "LINEAR"), {"model", "reordered rules"}),
        (subclass, {"model"}),
        (setting("mixture_property", lambda *_: 0.05), {"model"}),
    ],
)
def test_each_way_of_choosing_a_rule_for_conductivity(name, choose, noticed, monkeypatch):
    rule = getattr(package("ammonia", "nitrogen")[1], name)
    rule = choose(rule, monkeypatch) or rule
    assert asked(rule, {"model", "reordered rules"}) == noticed


@pytest.mark.parametrize("place", [0, 1], ids=["ammonia", "nitrogen"])
@pytest.mark.parametrize(
    ("choose", "noticed"),
    [
        (nothing, set()),
        (setting("method", "VDI_PPDS"), set()),
        (setting("method_P", "NEGLECT_P"), set()),
        (adding("add_tabular_data_P", *TABLE[:2], [[2e-5] * 4] * 4), {"pressure effect"}),
        (setting("extrapolation", "constant"), {"extrapolation"}),
        (argument(extrapolation_min=1e-6), {"extrapolation"}),
        (argument(extrapolation_max=1e-4), {"extrapolation"}),
        (setting("hook", lambda T, P: 1e-5), {"hook"}),
    ],
)
def test_each_way_of_choosing_for_a_gass_viscosity(place, choose, noticed, monkeypatch):
    gas = package("ammonia", "nitrogen")[1].ViscosityGases[place]
    gas = choose(gas, monkeypatch) or gas
    assert asked(gas, {"pressure effect", "extrapolation", "hook"}) == noticed


@pytest.mark.parametrize(
    ("choose", "T", "is_own"),
    [
        (nothing, 450.0, False),
        (setting("method", "VDI_PPDS"), 450.0, False),
        (adding("add_method", lambda T: 1e-4, 200.0, 500.0), 450.0, True),
        (adding("add_method", lambda T: 1e-4, 200.0, 500.0), 550.0, False),
        (adding("add_tabular_data_P", *TABLE), 450.0, True),
    ],
)
def test_each_way_of_giving_liquid_ammonia_a_supercritical_model(choose, T, is_own):
    liquid = thermo.ViscosityLiquid(CASRN=AMMONIA)
    choose(liquid, None)
    assert ownership.has_own_liquid_viscosity(liquid, T) == is_own


@pytest.mark.parametrize(
    ("method", "method_P", "is_ours"),
    [
        ("MONOGENIDOU_2018", "NEGLECT_P", True),
        ("VDI_PPDS", "MONOGENIDOU_2018", True),
        ("VDI_PPDS", "NEGLECT_P", False),
    ],
)
def test_either_setting_can_name_our_method(method, method_P, is_ours):
    gas = thermo.ViscosityGas(CASRN=AMMONIA, method=method, method_P=method_P)
    assert ownership.uses_our_method(gas) == is_ours


def test_taking_coolprop_out_of_a_ranking_is_no_choice_and_moving_it_is():
    """thermosteam takes it out."""
    live = ["COOLPROP", "LUCAS"]
    ranking = ownership.Ranking(live)
    live.reverse()
    assert ranking.as_shipped() == ["COOLPROP", "LUCAS"]
    live.remove("COOLPROP")
    assert ranking.as_shipped() == ["LUCAS"]


def test_arguments_come_from_a_repr_only_if_they_hold_what_it_always_adds():
    written = [{"Tmin": 200.0}, {"correct_pressure_pure": True}, {"method": "WILKE"}]
    assert list(map(ownership.comes_from_repr, written)) == [True, True, False]


def test_all_the_settings_of_a_class_that_is_wholly_the_users_are_choices():
    class Own(thermo.TPDependentProperty):
        name, units, ranked_methods, ranked_methods_P = "own", "-", [], ["NEGLECT_P"]

    own = Own("linear", load_data=False)
    own.add_method(lambda T: 1e-5)
    assert asked(own, {"model", "extrapolation"}) == {"model", "extrapolation"}
    assert ownership.has_chosen_method(own)
