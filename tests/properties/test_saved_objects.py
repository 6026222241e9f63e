"""Copies of thermo objects, in this process, in others and in later releases, give the values of
the originals.
"""

import json
import multiprocessing
import operator
import pickle
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pytest
import thermo
from thermo import ViscosityGas, ViscosityLiquid

import thermo_nh3_visc as nh3

from support import (
    AMMONIA,
    DENSE,
    DENSE_MU,
    LOOP,
    ROOT,
    SYNGAS,
    close,
    cubic_phase,
    flasher,
    output,
    package,
)

SAVED = ROOT / "tests" / "data"
BRINE = [0.6, 0.399, 0.001]
COPIES = {
    "pickle": lambda obj: pickle.loads(pickle.dumps(obj)),
    "json": lambda obj: type(obj).from_json(json.loads(json.dumps(obj.as_json()))),
    "repr": lambda obj: eval(repr(obj), {**vars(thermo), **vars(thermo.eos)}),
}


@pytest.mark.parametrize("how", COPIES)
@pytest.mark.parametrize("cls", [ViscosityGas, ViscosityLiquid])
def test_a_copy_is_equal_and_goes_on_following_its_method(cls, how):
    original = cls(CASRN=AMMONIA)
    copy = COPIES[how](original)
    assert (type(copy), copy(*DENSE)) == (type(original), DENSE_MU)
    assert isinstance(copy, cls)
    assert copy == original
    copy.method = nh3.FENGHOUR_1995
    assert copy.method_P == nh3.FENGHOUR_1995


@pytest.mark.parametrize("how", COPIES)
def test_a_copy_keeps_a_chosen_method_p(how):
    copy = COPIES[how](ViscosityGas(CASRN=AMMONIA, method_P="NEGLECT_P"))
    copy.method = nh3.FENGHOUR_1995
    assert copy.method_P == "NEGLECT_P"


@pytest.mark.parametrize("how", COPIES)
@pytest.mark.parametrize("chosen", [None, "Laliberte", nh3.CONDE_2006])
def test_a_copy_keeps_the_mixing_rule(how, chosen):
    CASs = [AMMONIA, "7732-18-5"]
    rule = thermo.ViscosityLiquidMixture(
        CASs, [ViscosityLiquid(CASRN=CAS) for CAS in CASs], [17.03, 18.02], method=chosen
    )
    copy = COPIES[how](rule)
    assert (copy.method, copy(300.0, 2e6, [0.3, 0.7])) == (
        chosen or nh3.CONDE_CORRECTED,
        rule(300.0, 2e6, [0.3, 0.7]),
    )
    copy.ViscosityLiquids[0].method = "VDI_PPDS"
    assert copy.method == (chosen or "Laliberte")


@pytest.mark.parametrize("how", ["pickle", "json"])
@pytest.mark.parametrize(
    ("ids", "zs"), [(("ammonia",), [1.0]), (SYNGAS, LOOP), (("ammonia", "water"), [0.8, 0.2])]
)
def test_whole_flashers_survive(how, ids, zs):
    original = flasher(*ids)
    copy = COPIES[how](original)
    for T in (260.0, 650.0):
        assert copy.flash(T=T, P=20e6, zs=zs).mu() == original.flash(T=T, P=20e6, zs=zs).mu()


def test_the_older_mixture_survives_pickle():
    mixture = thermo.Mixture(["ammonia", "water"], ws=[0.8, 0.2], T=293.15, P=2e6)
    assert COPIES["pickle"](mixture).mu == mixture.mu


@pytest.mark.slow
def test_a_spawned_worker_gives_the_same_values():
    state = flasher("ammonia").flash(T=DENSE[0], P=DENSE[1])  # which carries its flasher
    rule = package("ammonia", "water")[1].ViscosityLiquidMixture
    # With CoolProp installed, thermo cannot unpickle its heat capacities until it has looked for
    # it.
    with ProcessPoolExecutor(
        1, multiprocessing.get_context("spawn"), thermo.coolprop.has_CoolProp
    ) as pool:
        flashed = pool.submit(state.flasher.flash, T=DENSE[0], P=DENSE[1]).result()
        assert pool.submit(operator.methodcaller("mu"), flashed).result() == state.mu() == DENSE_MU
        assert pool.submit(rule, 300.0, 2e6, [0.3, 0.7]).result() == rule(300.0, 2e6, [0.3, 0.7])


@pytest.mark.parametrize(
    ("ids", "zs"), [(("ammonia",), [1.0]), (SYNGAS, LOOP), (("ammonia", "water"), [0.8, 0.2])]
)
@pytest.mark.slow
def test_threads_that_share_a_flasher_get_one_threads_values(ids, zs, random):
    shared, before = flasher(*ids), sys.getswitchinterval()
    states = random.uniform([380.0, 25e6], [700.0, 50e6], (300, 2)).tolist()

    def mu(state):
        return shared.flash(T=state[0], P=state[1], zs=zs).mu()

    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as pool:
            threaded = list(pool.map(mu, states))
    finally:
        sys.setswitchinterval(before)
    assert threaded == [mu(state) for state in states]


def frozen(name, form):
    if form == "pickle":
        return pickle.loads((SAVED / f"{name}.pickle").read_bytes())
    return list(map(ViscosityGas.from_json, json.loads((SAVED / f"{name}.json").read_text())))


@pytest.mark.parametrize("how", COPIES)
@pytest.mark.parametrize("chosen", [None, "Laliberte", nh3.CONDE_2006])
def test_a_copy_of_a_rule_with_salt_means_the_same(how, chosen):
    rule = package("ammonia", "water", "sodium chloride")[1].ViscosityLiquidMixture
    if chosen:
        rule.method = chosen
    copy = COPIES[how](rule)
    assert (copy.method, copy(293.15, 1e6, ws=BRINE)) == (
        chosen or nh3.CONDE_LALIBERTE,
        rule(293.15, 1e6, ws=BRINE),
    )


@pytest.mark.parametrize("form", ["json", "pickle"])
def test_rules_saved_by_0_1_0_keep_their_meaning(form):
    """The expected values are what 0.1.0 gave.

    Its default for brine had no name, and is now CONDE_LALIBERTE.
    """
    gas, brine, conductivity = frozen("saved_by_0.1.0_rules", form)
    assert (gas.method, gas(*DENSE, [0.5, 0.5])) == (
        "HERNING_ZIPPERER",
        close(2.2479067341087983e-05, 1e-8),
    )
    assert conductivity(*DENSE, [0.5, 0.5]) == close(0.04083974366879278, 1e-12)
    assert brine.method == nh3.CONDE_LALIBERTE
    assert brine(293.15, 1e6, ws=BRINE) == close(
        nh3.ammonia_water_viscosity(293.15, 1e6, w=0.6), 0.005
    )
    gas.method = nh3.DENSE_CHAPMAN_ENSKOG
    expected = nh3.mixture_viscosity(*DENSE, zs={"NH3": 0.5, "N2": 0.5}, phase="gas")
    assert gas(*DENSE, [0.5, 0.5]) == close(expected, 1e-3)


@pytest.mark.parametrize("form", ["json", "pickle"])
def test_what_release_0_1_0_saved_still_opens(form):
    """The frozen files hold a default gas, a liquid on FENGHOUR_1995, a gas on NEGLECT_P and
    ammonia-water.
    """
    gas, liquid, neglecting, rule = frozen("saved_by_0.1.0", form)
    assert gas(*DENSE) == DENSE_MU
    assert liquid(300.0, 50e6) == close(163.94e-6, 5e-5)  # Appendix II of Fenghour et al.
    neglecting.method = nh3.FENGHOUR_1995
    assert neglecting.method_P == "NEGLECT_P"
    assert rule(300.0, 2e6, [0.3, 0.7]) == close(
        nh3.ammonia_water_viscosity(300.0, 2e6, x=0.3), 1e-12
    )


@pytest.mark.parametrize("form", ["json", "pickle"])
def test_what_release_0_2_0_saved_still_opens(form):
    """The files hold a gas with a chosen method_P, the default gas rule, a chosen brine rule and a
    reference state.
    """
    chosen, gas, brine, wet = frozen("saved_by_0.2.0", form)
    chosen.method = "VDI_PPDS"
    assert chosen(*DENSE) == DENSE_MU
    assert (gas.method, brine.method) == (nh3.DENSE_CHAPMAN_ENSKOG, nh3.CONDE_LALIBERTE)
    assert gas(*DENSE, [0.5, 0.5]) == close(
        nh3.mixture_viscosity(*DENSE, zs={"NH3": 0.5, "N2": 0.5}, phase="gas"), 1e-3
    )
    assert brine(293.15, 1e6, ws=BRINE) == close(
        nh3.ammonia_water_viscosity(293.15, 1e6, w=0.6), 0.005
    )
    assert wet.liquid0.Prandtl() == close(nh3.prandtl(wet.T, 1e6, phase="liquid"), 1e-8)
    assert wet.flasher.flash(P=1e6, H=wet.H()).VF == close(0.3, 1e-9)
    assert wet.flasher.flash(T=DENSE[0], P=DENSE[1]).mu() == DENSE_MU


@pytest.mark.parametrize("form", ["json", "pickle"])
def test_a_saved_choice_of_condes_own_rule_is_kept_and_a_saved_default_is_corrected(form):
    default, chosen = frozen("saved_by_0.2.0_rules", form)
    for rule, method in ((default, nh3.CONDE_CORRECTED), (chosen, nh3.CONDE_2006)):
        assert (rule.method, nh3.CONDE_CORRECTED in rule.all_methods) == (method, True)
        assert rule(293.15, 2e5, [0.2, 0.8]) == close(
            nh3.ammonia_water_viscosity(293.15, 2e5, x=0.2, method=method), 1e-12
        )


@pytest.mark.parametrize("form", ["json", "pickle"])
def test_what_release_0_3_0_saved_still_opens(form):
    """The files hold a rule with CONDE_CORRECTED chosen, and a reference state with Cicchitti's
    average.
    """
    rule, wet = frozen("saved_by_0.3.0", form)
    rule.ViscosityLiquids[0].method = "VDI_PPDS"
    assert rule(293.15, 2e5, ws=[0.15, 0.85]) == close(1.207e-3, 0.006)  # the CRC Handbook
    again = wet.flasher.flash(T=280.0, VF=0.3)
    assert again.mu() == close(0.3 * wet.gas.mu() + 0.7 * wet.liquid0.mu(), 1e-9)


@pytest.mark.parametrize("form", ["json", "pickle"])
def test_what_release_0_4_0_saved_still_opens(form):
    """The files hold a flasher on FENGHOUR_1995, one with a chosen conductivity, a liquid with its
    own extrapolation, and a reference state. The first three values are what 0.4.0 gave.
    """
    loop, chosen, liquid, wet = frozen("saved_by_0.4.0", form)
    # thermo 0.6.0 cannot run a mixture's flash that 0.6.1 saved, with or without us.
    state = cubic_phase(loop, LOOP, 650.0, 20e6)
    assert state.mu() == close(2.5248035227168983e-05, 1e-9)
    assert chosen.flash(T=300.0, P=2e6).k() == close(0.4565655686338877, 1e-9)
    assert liquid(180.0, 1e5) == close(0.0005708193305967923, 1e-9)
    new = flasher(*SYNGAS)
    new.correlations.ViscosityGases[0].method = nh3.FENGHOUR_1995
    assert state.k() == close(new.flash(T=650.0, P=20e6, zs=LOOP).k(), 1e-9)
    assert wet.gas.H_mass() - wet.liquid0.H_mass() == close(nh3.latent_heat(300.0), 1e-9)


@pytest.mark.parametrize("form", ["json", "pickle"])
def test_what_release_0_5_0_saved_still_opens_and_a_study_leaves_it_alone(form):
    """The files hold a flasher with TRENGOVE_1987 for its methane, the default rule for a brine, a
    liquid on FENGHOUR_1995 and a reference state. The four viscosities are what 0.5.0 gave.
    """
    with nh3.use_method(nh3.FENGHOUR_1995):
        loop, brine, liquid, wet = frozen("saved_by_0.5.0", form)
        state = cubic_phase(loop, [0.2, 0.5, 0.3], 700.0, 20e6)
        found = [state.mu(), brine(293.15, 1e6, ws=[0.2, 0.75, 0.05]), liquid(300.0, 50e6)]
        found.append(wet.liquid0.mu())  # thermo 0.6.0 cannot average the phases that 0.6.1 saved
    assert found == close([2.94919361e-05, 1.36476092e-03, 1.63940786e-04, 1.25002924e-04], 1e-8)
    # Its default fit for methane's conductivity is continued, as a new one is.
    new = flasher("ammonia", "nitrogen", "methane")
    hot = [0.0, 0.0, 1.0], 1200.0, 1e3
    assert cubic_phase(loop, *hot).k() == close(cubic_phase(new, *hot).k(), 1e-5)


@pytest.mark.parametrize("form", ["json", "pickle"])
def test_what_release_0_6_0_saved_still_opens(form):
    """The files hold a flasher and a reference state that were made under `use_method`, and a
    flasher with a chosen method for liquid CO2. The three viscosities are what 0.6.0 gave.
    """
    study, chosen, wet = frozen("saved_by_0.6.0", form)
    assert study.correlations.ViscosityLiquids[0].method == nh3.FENGHOUR_1995
    found = [
        cubic_phase(study, [0.9, 0.1], 250.0, 20e6).mu(),
        cubic_phase(chosen, [0.0, 1.0], 302.0, 9e6).mu(),
        wet.liquid0.mu(),
    ]
    assert found == close([2.37032814e-04, 5.85741982e-05, 1.29333319e-04], 1e-8)


@pytest.mark.parametrize("form", ["json", "pickle"])
def test_what_release_0_7_0_saved_still_opens(form):
    """The files hold a flasher whose gas rule was told to leave out pressure, one for dense CO2 and
    a reference state. The pickle also holds a `Mixture`. The values are what 0.7.0 gave.
    """
    told, dense, wet, *mixtures = frozen("saved_by_0.7.0", form)
    found = [
        cubic_phase(told, [0.02, 0.98], 400.0, 20e6).k(),
        cubic_phase(dense, [0.0, 1.0], 341.0, 20e6).mu(),
        wet.liquid0.mu(),
    ]
    assert found == close([3.30935283e-02, 4.99455293e-05, 1.38008836e-04], 1e-8)
    assert [each.kg for each in mixtures] == close([4.07352213e-02] * (form == "pickle"), 1e-8)


@pytest.mark.slow
def test_without_the_plugin_a_saved_object_opens_and_gives_none_until_a_method_is_chosen():
    code = f"""if True:
        import pickle
        gas = pickle.load(open({str(SAVED / "saved_by_0.1.0.pickle")!r}, "rb"))[0]
        print(gas(450.0, 30e6))
        gas.method, gas.method_P = "REFPROP_FIT", "NEGLECT_P"
        print(round(gas(450.0, 30e6) * 1e6, 2))"""
    assert output(code, THERMO_NH3_VISC="off").split() == ["None", "15.83"]
