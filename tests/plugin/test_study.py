"""One method for a whole study. The peer is the same method, chosen by name or on each object."""

import gc
import itertools
import json
import pickle
import threading

import numpy as np
import pytest
import thermo

import thermo_nh3_visc as nh3
from thermo_nh3_visc import FENGHOUR_1995, MONOGENIDOU_2018, use_method
from thermo_nh3_visc.cli import main
from thermo_nh3_visc.correlations import choice
from thermo_nh3_visc.direct.composition import _mixing

from support import (
    AMMONIA,
    DENSE,
    DENSE_SCRIPT,
    REFERENCE,
    SYNGAS,
    add_distribution,
    close,
    cubic_phase,
    flasher,
    output,
    run,
)

LIQUID = 300.0, 50e6
OLD = close(163.94e-6, 5e-5)  # Appendix II of Fenghour et al.
NEW = close(164.63e-6, 5e-5)  # Table 7 of Monogenidou et al.


@pytest.fixture(autouse=True)
def from_the_start():
    with use_method(None):
        yield


def default():
    (name,) = (name for name, method in nh3.methods().items() if method.default)
    return name


def chosen_on_each_object(*ids):
    made = flasher(*ids)
    made.correlations.ViscosityGases[0].method = FENGHOUR_1995
    made.correlations.ViscosityLiquids[0].method = FENGHOUR_1995
    return made


def on_every_route():
    T, P = LIQUID
    a, b = (thermo.Stream(["ammonia"], zs=[1.0], T=T, P=P, m=1.0) for _ in range(2))
    return [
        thermo.Chemical("ammonia", T=T, P=P).mu,
        (a + b).mu,
        flasher("ammonia").flash(T=T, P=P).mu(),
        nh3.reference_flasher().flash(T=T, P=P).mu(),
        nh3.viscosity(T, P),
        nh3.viscosity([T], P, fluid="R717")[0],
        nh3.prandtl(T, P) * nh3.thermal_conductivity(T, P) / nh3.heat_capacity(T, P),
        nh3.mixture_viscosity(T, P, zs={"NH3": 1}, phase="liquid"),
        nh3.mixture_viscosity([T], P, zs={"NH3": 1, "H2O": 0}, phase="liquid")[0],
        nh3.ammonia_water_viscosity(T, P, x=1.0),
        nh3.ammonia_water(T, P, x=1.0, out_of_range="ignore").mu,
    ]


def test_it_reaches_every_route_and_no_cache_outlasts_it():
    assert on_every_route() == [NEW] * 11
    with use_method(FENGHOUR_1995):
        assert on_every_route() == [OLD] * 11
    assert on_every_route() == [NEW] * 11


@pytest.mark.parametrize(
    "call",
    [
        *("viscosity(T, P)", "density(T, P)", "kinematic_viscosity(T, P)", "uncertainty(T, P)"),
        *("prandtl(T, P)", "prandtl(T, rho=620.0)", "pressure(T, 620.0)", "terms(T, 620.0)"),
        *("saturation(T)", "saturation_temperature(1e6)", "in_range(700.0, P)"),
    ],
)
def test_it_is_what_method_means_when_left_out(call):
    def value(call):
        return eval(f"nh3.{call}", {"nh3": nh3, "T": 300.0, "P": 30e6})

    before, named = value(call), value(call[:-1] + ", method='FENGHOUR_1995')")
    with use_method(FENGHOUR_1995):
        assert value(call) == named != before
        assert value(call[:-1] + ", method='MONOGENIDOU_2018')") == before


def test_the_other_properties_and_fluids_and_the_validation_stay_as_they_were(random):
    T, P = random.uniform([200.0, 1e4], [650.0, 30e6], (200, 2)).T

    def others():
        gas = nh3.gas_mixture(T + 250.0, P, zs={"NH3": 8, "N2": 2, "H2": 90})
        liquid = nh3.ammonia_water(300.0, 2e6, x=0.5)
        state = nh3.reference_flasher().flash(T=410.0, P=12e6)
        return [
            *nh3.heat_capacity(T, P),
            *nh3.thermal_conductivity(T, P),
            *gas.rho,
            *gas.Cp,
            *(liquid.rho, liquid.Cp, liquid.k, state.rho_mass(), state.Cp_mass(), state.k()),
            *(nh3.latent_heat(405.5), nh3.viscosity(300.0, 1e5, fluid="CO2")),
            thermo.Chemical("water").mug,
        ]

    before, report = others(), str(nh3.validate())
    with use_method(FENGHOUR_1995):
        assert others() == close(before, 1e-9)
        assert str(nh3.validate()) == report


def test_the_methods_own_saturated_states_are_in_range_and_in_their_phase():
    with use_method(FENGHOUR_1995):
        T = np.linspace(200.0, 400.0, 41)
        line = nh3.saturation(T)
        for side, P, rho in (
            ("liquid", 1.00001, line.rho_liquid),
            ("gas", 0.99999, line.rho_vapour),
        ):
            named = nh3.prandtl(T, line.P, phase=side)
            assert nh3.prandtl(T, P * line.P) == close(named, 1e-3)
            assert nh3.prandtl(T, rho=rho) == close(named, 0.05)


def test_mixtures_have_the_value_of_objects_on_which_it_is_chosen():
    gas = chosen_on_each_object(*SYNGAS).flash(T=550.0, P=20e6, zs=[0.6, 0.1, 0.3])
    liquid = cubic_phase(chosen_on_each_object("ammonia", "water"), [0.6, 0.4], 300.0, 5e6)
    zs = {"NH3": 0.6, "N2": 0.1, "H2": 0.3}
    with use_method(FENGHOUR_1995):
        for T in (550.0, [550.0]):
            assert nh3.gas_mixture(T, 20e6, zs=zs).mu == close(gas.mu(), 1e-6)
            assert nh3.mixture_viscosity(T, 20e6, zs=zs, phase="gas") == close(gas.mu(), 1e-6)
        assert nh3.ammonia_water(300.0, 5e6, x=0.6).mu == close(liquid.mu(), 1e-9)
    assert abs(nh3.gas_mixture(550.0, 20e6, zs=zs).mu / gas.mu() - 1.0) > 1e-3


def test_a_mixture_has_the_methods_range_but_for_its_hot_dilute_gas():
    """Fenghour et al. end at 196 and 680 K, and extend their dilute gas to 950 K."""
    zs = {"NH3": [1.0, 0.2, 0.0], "N2": [0.0, 0.8, 1.0]}

    def outside(T):
        return np.isnan(nh3.mixture_viscosity(T, 1e3, zs=zs, phase="gas", out_of_range="nan"))

    assert [outside(T).tolist() for T in (195.7, 700.0)] == [[0, 0, 0], [0, 0, 0]]
    with use_method(FENGHOUR_1995):
        assert [outside(T).tolist() for T in (195.7, 700.0)] == [[1, 1, 0], [1, 0, 0]]
        with pytest.warns(nh3.OutOfRangeWarning, match="FENGHOUR_1995.*196 to 680 K"):
            nh3.ammonia_water_viscosity(195.7, 1e5, x=0.9)
        assert np.isnan(nh3.prandtl([195.7, 196.0], 1e5, out_of_range="nan")).tolist() == [1, 0]


def test_objects_that_exist_or_were_saved_keep_their_method():
    earlier, stream = flasher("ammonia"), thermo.Stream(["ammonia"], zs=[1.0], T=250.0, m=1.0)
    liquid = earlier.correlations.ViscosityLiquids[0]
    saved = pickle.dumps(liquid), json.dumps(liquid.as_json()), repr(liquid)
    with use_method(FENGHOUR_1995):
        inside = flasher("ammonia")
        stream.flash(T=LIQUID[0], P=LIQUID[1])
        opened = [
            pickle.loads(saved[0]),
            thermo.ViscosityLiquid.from_json(json.loads(saved[1])),
            eval(saved[2], vars(thermo)),
        ]
        assert [stream.mu, *(obj(*LIQUID) for obj in (liquid, *opened))] == [NEW] * 5
    assert inside.flash(T=LIQUID[0], P=LIQUID[1]).mu() == OLD


def test_an_objects_own_choice_wins_and_its_method_p_goes_on_following():
    table = {"mine": ([250.0, 300.0, 350.0, 400.0, 450.0], [1e-4] * 5)}
    with use_method(FENGHOUR_1995):
        assert thermo.ViscosityLiquid(AMMONIA, method=MONOGENIDOU_2018)(*LIQUID) == NEW
        assert thermo.ViscosityLiquid(AMMONIA, method_P=MONOGENIDOU_2018)(*LIQUID) == NEW
        assert thermo.ViscosityLiquid(AMMONIA, tabular_data=table).method == "mine"
        assert thermo.ViscosityLiquid(AMMONIA, load_data=False).method is None
        liquid = thermo.ViscosityLiquid(AMMONIA)
        with nh3.disabled():
            assert thermo.ViscosityLiquid(AMMONIA).method == "REFPROP_FIT"
    liquid.method = MONOGENIDOU_2018
    assert liquid(*LIQUID) == NEW


def test_it_goes_before_thermos_rankings(monkeypatch):
    cls = thermo.ViscosityLiquid
    monkeypatch.setattr(cls, "ranked_methods", ["VDI_PPDS", *cls.ranked_methods])
    monkeypatch.setattr(cls, "ranked_methods_P", ["NEGLECT_P", *cls.ranked_methods_P])
    assert cls(AMMONIA).method == "VDI_PPDS"
    for name, mu in ((FENGHOUR_1995, OLD), (MONOGENIDOU_2018, NEW)):
        with use_method(name):
            assert cls(AMMONIA)(*LIQUID) == mu


def test_a_rule_is_cached_under_the_method_that_it_has_though_a_thread_changes_that():
    zs = {"NH3": 1.0, "propyne": 0.0}  # a list that is in no cache yet
    with use_method(FENGHOUR_1995):
        _mixing((AMMONIA, "74-99-7"), "liquid", None)
    assert nh3.mixture_viscosity(*LIQUID, zs=zs, phase="liquid") == NEW


def test_rows_follow_a_ranking_as_single_states_do(monkeypatch):
    ranking = [FENGHOUR_1995, *thermo.ViscosityGas.ranked_methods]
    monkeypatch.setattr(thermo.ViscosityGas, "ranked_methods", ranking)
    zs = {"NH3": 1.0, "krypton": 0.0}  # a list that is in no cache yet
    mu = nh3.mixture_viscosity([DENSE[0]], DENSE[1], zs=zs, phase="gas")
    assert mu[0] == close(nh3.viscosity(*DENSE, method=FENGHOUR_1995), 1e-9)


def test_explain_compares_with_the_reference_whatever_the_default():
    chemical = thermo.Chemical("ammonia", T=DENSE[0], P=DENSE[1])
    before = str(nh3.explain(chemical))
    with use_method(FENGHOUR_1995):
        assert str(nh3.explain(chemical)) == before


def test_a_plain_call_lasts_and_a_block_restores_even_after_an_exception():
    use_method("fenghour_1995")
    assert default() == FENGHOUR_1995
    with pytest.raises(ZeroDivisionError), use_method(MONOGENIDOU_2018):  # noqa: PT012
        use_method(None)
        assert default() == MONOGENIDOU_2018
        raise ZeroDivisionError
    assert default() == FENGHOUR_1995
    use_method(None)
    assert default() == MONOGENIDOU_2018


def test_it_holds_in_every_thread_and_blocks_may_end_in_any_order():
    first, second, seen = use_method(MONOGENIDOU_2018), use_method(FENGHOUR_1995), []
    for block in (first, second):
        block.__enter__()
    first.__exit__(None, None, None)
    thread = threading.Thread(target=lambda: seen.append(nh3.viscosity(*LIQUID)))
    thread.start()
    thread.join()
    second.__exit__(None, None, None)
    assert (seen, nh3.status().default_from) == ([OLD], "the package")
    with second:
        assert default() == FENGHOUR_1995


@pytest.mark.parametrize("order", itertools.permutations(range(3)))
def test_blocks_that_were_made_in_advance_each_hold_their_own_method(order):
    names = [MONOGENIDOU_2018, FENGHOUR_1995, None]
    blocks = [use_method(name) for name in names]
    for outer in order:
        with blocks[outer]:
            assert default() == (names[outer] or MONOGENIDOU_2018)
            with blocks[outer - 1]:
                assert default() == (names[outer - 1] or MONOGENIDOU_2018)
            assert default() == (names[outer] or MONOGENIDOU_2018)
    assert nh3.status().default_from == "the package"


def test_a_block_that_is_used_again_restores_what_held_at_its_start():
    first, second = use_method(MONOGENIDOU_2018), use_method(MONOGENIDOU_2018)
    with first:
        pass
    use_method(FENGHOUR_1995)
    with second:
        assert default() == MONOGENIDOU_2018
    assert default() == FENGHOUR_1995


def test_calls_that_can_no_longer_matter_are_not_kept():
    def kept():
        gc.collect()
        return sum(type(each) is choice.Choice for each in gc.get_objects())

    before = kept()
    for _ in range(1000):
        use_method(FENGHOUR_1995)
        with use_method(None):
            pass
    assert (default(), kept() <= before) == (FENGHOUR_1995, True)


@pytest.mark.parametrize("method", [" fenghour_1995", nh3.methods()[FENGHOUR_1995]])
def test_a_study_and_a_call_both_take_an_object_or_any_letter_case(method):
    assert nh3.viscosity(*LIQUID, method=method) == OLD
    with use_method(method):
        assert on_every_route() == [OLD] * 11
        assert nh3.viscosity(*LIQUID, method=nh3.methods()[MONOGENIDOU_2018]) == NEW
        with use_method(nh3.methods()[FENGHOUR_1995]):  # a copy, marked as the default
            assert nh3.viscosity(*LIQUID) == OLD


def test_ammonia_waters_method_takes_any_letter_case():
    upper, lower = (
        nh3.ammonia_water_viscosity(280.0, 1e6, x=0.2, method=name)
        for name in ("CONDE_2006", "conde_2006")
    )
    assert upper == lower != nh3.ammonia_water_viscosity(280.0, 1e6, x=0.2)


class Unregistered(type(nh3.methods()[FENGHOUR_1995])):
    """thermo's objects would find the method of the same name instead."""


class LiquidOnly(nh3.Correlation):
    name, citation, phases, T_min, T_max = "LIQUID_ONLY", "none", ("liquid",), 200.0, 400.0

    def equation(self, T, P, phase):
        return 2e-4 + 0.0 * T


def test_a_method_for_the_liquid_alone_cannot_serve_a_study(monkeypatch):
    known = [*choice.correlations(), LiquidOnly()]
    monkeypatch.setattr(choice, "correlations", lambda: known)
    with pytest.raises(nh3.InputError, match="ViscosityLiquid.method = 'LIQUID_ONLY'"):
        use_method("LIQUID_ONLY")


class TwoFluids(LiquidOnly):
    name, phases = "fenghour_1995", ("gas", "liquid")
    fluids = {"ammonia": AMMONIA, "argon": "7440-37-1"}


def test_an_exact_name_goes_first_and_another_fluids_object_cannot_serve(monkeypatch):
    known = [*choice.correlations(), TwoFluids("ammonia"), TwoFluids("argon")]
    monkeypatch.setattr(choice, "correlations", lambda: known)
    assert nh3.viscosity(*LIQUID, method="fenghour_1995") == 2e-4
    with pytest.raises(nh3.InputError, match="does not cover ammonia"):
        use_method(TwoFluids("argon"))


def test_it_goes_before_the_environment(monkeypatch):
    monkeypatch.setenv("THERMO_NH3_VISC", FENGHOUR_1995)
    monkeypatch.setattr(choice, "_read", {})
    with use_method(MONOGENIDOU_2018):
        assert nh3.viscosity(*LIQUID) == NEW
    assert nh3.viscosity(*LIQUID) == OLD


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("FENGHOUR_1959", "is unknown"),
        ("REFPROP_FIT", "is unknown"),
        (1995, "is unknown"),
        (Unregistered(), "is unknown"),
        (nh3.Sato1971("water"), "ViscosityGas.method = 'SATO_1971'"),
        ("IWASAKI_1968", "ViscosityGas.method = 'IWASAKI_1968'"),
        ("trengove_1987", "ViscosityGas.method = 'TRENGOVE_1987'"),
    ],
)
def test_a_method_that_cannot_serve_is_refused_and_changes_nothing(name, words):
    use_method(FENGHOUR_1995)
    with pytest.raises(nh3.InputError, match=f"{words}.*allowed: MONOGENIDOU_2018, FENGHOUR_1995$"):
        use_method(name)
    assert default() == FENGHOUR_1995


def test_status_and_the_command_line_name_it(capsys):
    assert "default is MONOGENIDOU_2018, from the package" in str(nh3.status())
    use_method(FENGHOUR_1995)
    status = nh3.status()
    assert (status.active, status.default, status.default_from) == (
        True,
        FENGHOUR_1995,
        "use_method()",
    )
    (marked,) = (line for line in str(status).splitlines() if "(default)" in line)
    assert (FENGHOUR_1995 in marked, FENGHOUR_1995 in status.reason) == (True, True)

    def answer(*arguments):
        assert main(["at", *map(str, arguments), "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    pure = answer(*LIQUID)
    assert (pure["method"], pure["viscosity_Pa_s"]) == (FENGHOUR_1995, OLD)
    assert pure["prandtl"] == nh3.prandtl(*LIQUID)
    assert FENGHOUR_1995 in answer(*DENSE, "--zs", "NH3=1,N2=99", "--phase", "gas")["source"]
    assert "Fenghour" in answer(*DENSE, "--zs", "NH3=1", "--phase", "gas")["source"]


@pytest.mark.slow
@pytest.mark.parametrize("setting", ["", "on", "1", "True", " YES ", "monogenidou_2018"])
def test_a_setting_that_means_the_usual_is_quiet(setting):
    result = run("-c", DENSE_SCRIPT, THERMO_NH3_VISC=setting)
    assert (result.stdout.strip(), result.stderr) == (REFERENCE, "")


@pytest.mark.slow
def test_the_environment_sets_it_for_a_script_and_is_what_none_goes_back_to():
    code = f"""{DENSE_SCRIPT}
import thermo_nh3_visc as nh3
nh3.use_method("MONOGENIDOU_2018"); {DENSE_SCRIPT}
nh3.use_method(None); {DENSE_SCRIPT}; print(nh3.status().default_from)"""
    said = output(code, THERMO_NH3_VISC="Fenghour_1995").split()
    assert said == ["43.55", REFERENCE, "43.55", "THERMO_NH3_VISC"]


@pytest.mark.slow
@pytest.mark.parametrize("setting", ["FENGHOUR_1959", "IWASAKI_1968"])
@pytest.mark.parametrize(
    "first", ["import thermo", "import thermo_nh3_visc as n; n.density(300, 1)"]
)
def test_any_other_setting_gives_one_warning_and_the_usual_default(setting, first):
    code = f"{first}; import sys; print('-', file=sys.stderr); {DENSE_SCRIPT}"
    result = run("-W", "always::UserWarning", "-c", code, THERMO_NH3_VISC=setting)
    early, late = result.stderr.split("\n-\n")
    assert (result.stdout.strip(), early.count("PluginWarning: "), late) == (REFERENCE, 1, "")
    assert "allowed: MONOGENIDOU_2018, FENGHOUR_1995, on, off" in early


THIRD_PARTY = """
import thermo  # which brings it to the entry points before this class exists
from thermo_nh3_visc import Correlation


class Flat(Correlation):
    name, citation, phases, T_min, T_max = "Flat", "none", ("gas", "liquid"), 250.0, 500.0

    def equation(self, T, P, phase):
        return (2e-4 if phase == "liquid" else 2e-5) + 0.0 * T
"""


@pytest.mark.slow
def test_a_third_partys_method_serves_too_and_brings_its_range(tmp_path):
    add_distribution(tmp_path, ["FLAT = flat:Flat"], flat=THIRD_PARTY)
    code = """if True:
        import flat, thermo, thermo_nh3_visc as nh3
        gas = nh3.gas_mixture([400.0, 600.0], 1e5, zs={"NH3": 1}, out_of_range="nan")
        liquid = nh3.ammonia_water([300.0, 240.0], 2e6, x=1.0, out_of_range="nan")
        Pr = nh3.prandtl([400.0, 600.0], 1e5, out_of_range="nan") / gas.Pr[0]
        for each in (thermo.Chemical("ammonia", P=2e6).mu, *gas.mu, *liquid.mu, *Pr):
            print(f"{each:.3g}")"""
    result = run("-c", code, path=[tmp_path], THERMO_NH3_VISC="FLAT")
    expected = ["0.0002", "2e-05", "nan", "0.0002", "nan", "1", "nan"]
    assert (result.stdout.split(), result.stderr) == (expected, "")
