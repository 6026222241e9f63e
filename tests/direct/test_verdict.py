"""One verdict on every route, and a warning for every liquid that no data back.

The kinds of liquid and their bounds are those of docs/mixtures.md. The peers are CoolProp's fluids,
and its fits for coolants, most of which are Melinder's.
"""

import json
import warnings
from functools import cache

import numpy as np
import pytest
import thermo

import thermo_nh3_visc as nh3
from thermo_nh3_visc.cli import main
from thermo_nh3_visc.direct.component_names import resolve

import gas_sources
from support import close, coolprop, cubic_phase, flasher, package, unwrapped

NAMES = ("ammonia", "water", "hydrogen", "nitrogen", "methane", "CO2", "methanol", "decane")
UNBACKED = "no data back"
shared_flasher = cache(flasher)


def said(T, P, phase="liquid", **options):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", UserWarning)
        nh3.mixture_viscosity(T, P, phase=phase, **options)
    return [str(each.message) for each in caught if issubclass(each.category, UserWarning)]


def at(capsys, T, P, zs, phase):
    shares = ",".join(f"{name}={z!r}" for name, z in zs.items())
    assert main(["at", f"{T!r}K", f"{P!r}Pa", "--zs", shares, "--phase", phase, "--json"]) == 0
    out, err = capsys.readouterr()
    return json.loads(out), err


def test_every_route_has_one_verdict_one_caveat_and_one_credit(random, capsys):
    made, seen = shared_flasher(*NAMES), set()
    for _ in range(250):
        shares = random.dirichlet([0.15] * len(NAMES)) * (random.random(len(NAMES)) < 0.5)
        shares[random.integers(len(NAMES))] += 0.3
        zs = dict(zip(NAMES, (shares / shares.sum()).tolist(), strict=True))
        T, P = float(np.exp(random.uniform(5.1, 7.0))), float(10 ** random.uniform(5.0, 7.9))
        report = nh3.explain(cubic_phase(made, zs.values(), T, P))
        for phase in ("gas", "liquid") if report.phase != "liquid" else ("liquid",):
            mu = nh3.mixture_viscosity(T, P, zs=zs, phase=phase, out_of_range="ignore")
            if mu == close(report.viscosity, 1e-9):
                break
        else:
            continue  # a blend of the two, which only a flash gives
        messages = " ".join(said(T, P, phase, zs=zs))
        answer, err = at(capsys, T, P, zs, phase)
        assert ("out_of_range=" not in messages, answer["in_range"]) == (report.in_range,) * 2
        is_unbacked = UNBACKED in " ".join(report.notes)
        assert (UNBACKED in messages, UNBACKED in err) == (is_unbacked,) * 2
        assert answer["method"] == report.mixing_rule
        assert answer["source"].startswith(report.source)
        assert (answer["relative_uncertainty"] or -1) == np.nan_to_num(report.uncertainty, nan=-1)
        seen.add((phase, report.in_range, is_unbacked))
    assert len(seen) == 6


@pytest.mark.parametrize(("phase", "P"), [("liquid", 2e6), ("gas", 1e5)])
def test_ammonia_with_water_at_a_share_of_0_has_pure_ammonias_uncertainty(phase, P, capsys):
    answer, _ = at(capsys, 300.0, P, {"NH3": 1.0, "H2O": 0.0}, phase)
    assert answer["relative_uncertainty"] == nh3.uncertainty(300.0, P)


@pytest.mark.parametrize(
    ("zs", "T", "P"),
    [
        ({"methanol": 1.0}, 300.0, 70e6),
        ({"water": 1.0}, 300.0, 70e6),
        ({"ammonia": 1.0}, 420.0, 30e6),
        ({"ammonia": 0.2, "water": 0.8}, 300.0, 2e6),
    ],
)
def test_a_part_per_billion_changes_no_verdict(zs, T, P):
    absent = dict.fromkeys(NAMES, 0.0) | zs
    for name in set(NAMES) - set(zs):
        kinds = [len(said(T, P, zs=each)) for each in (absent, absent | {name: 1e-9})]
        assert kinds[0] == kinds[1], name


PAIRS = {
    # A quiet liquid, and one just across the bound. Each has T and its shares.
    "3 % by mass": (
        (300.0, {"ws": {"NH3": 20, "H2O": 77, "glycerol": 3}}),
        (300.0, {"ws": {"NH3": 20, "H2O": 76.9, "glycerol": 3.1}}),
    ),
    "the strength of a fit": (
        (300.0, {"ws": {"NH3": 20, "H2O": 59, "NaCl": 21}}),
        (300.0, {"ws": {"NH3": 20, "H2O": 58, "NaCl": 22}}),
    ),
    "25 K above a fit": (
        (348.0, {"ws": {"NH3": 5, "H2O": 75, "ethanol": 20}}),
        (349.0, {"ws": {"NH3": 5, "H2O": 75, "ethanol": 20}}),
    ),
    "25 K below a fit": (
        (273.2, {"ws": {"NH3": 5, "H2O": 85, "iron(II) sulfate": 10}}),
        (273.1, {"ws": {"NH3": 5, "H2O": 85, "iron(II) sulfate": 10}}),
    ),
    "a salt in frost": (
        (259.2, {"ws": {"NH3": 0, "H2O": 75, "CaCl2": 25}}),
        (259.1, {"ws": {"NH3": 0, "H2O": 75, "CaCl2": 25}}),
    ),
    "an alcohol in frost": (
        (273.2, {"ws": {"NH3": 0, "H2O": 70, "ethanol": 30}}),
        (273.1, {"ws": {"NH3": 0, "H2O": 70, "ethanol": 30}}),
    ),
    "an acid beside ammonia": (
        (290.0, {"zs": {"NH3": 0.009, "H2O": 94.991, "nitric acid": 5}}),
        (290.0, {"zs": {"NH3": 0.011, "H2O": 94.989, "nitric acid": 5}}),
    ),
    "a solute in dry ammonia": (
        (300.0, {"zs": {"NH3": 78.9, "H2O": 1.1, "ethanol": 20}}),
        (300.0, {"zs": {"NH3": 79.1, "H2O": 0.9, "ethanol": 20}}),
    ),
    "ammonia in a dry solute": (
        (300.0, {"zs": {"NH3": 0.9, "H2O": 0, "ethanol": 99.1}}),
        (300.0, {"zs": {"NH3": 1.1, "H2O": 0, "ethanol": 98.9}}),
    ),
    "10 % of loop gas": (
        (280.0, {"zs": {"NH3": 89.1, "N2": 4, "CH4": 3, "Ar": 3, "H2": 0.9}}),
        (280.0, {"zs": {"NH3": 89.9, "N2": 4, "CH4": 3, "Ar": 3.1}}),
    ),
    "other gases in ammonia": (
        (280.0, {"zs": {"NH3": 94.1, "N2": 5, "O2": 0.9}}),
        (280.0, {"zs": {"NH3": 93.9, "N2": 5, "O2": 1.1}}),
    ),
    "one fluid": (
        (300.0, {"zs": {"NH3": 0.9, "hexane": 0.9, "decane": 98.2}}),
        (300.0, {"zs": {"NH3": 0, "hexane": 1.1, "decane": 98.9}}),
    ),
    "the limits of its fit": (
        (244.0, {"zs": {"NH3": 0, "decane": 100}}),
        (243.0, {"zs": {"NH3": 0, "decane": 100}}),
    ),
    "its own fit, and not Laliberte's": (
        (400.0, {"zs": {"NH3": 0, "ethanol": 100}}),
        (400.0, {"zs": {"NH3": 0, "H2O": 0, "ethanol": 100}}),
    ),
    "a plant's dense gas": (
        (330.0, {"zs": {"NH3": 1.9, "CO2": 90, "O2": 4, "N2": 4.1}}),
        (330.0, {"zs": {"NH3": 0, "CO2": 90, "ethane": 10}}),
    ),
    "a dense gas that forms a salt": (
        (330.0, {"zs": {"NH3": 1.9, "CO2": 98.1}}),
        (330.0, {"zs": {"NH3": 2.1, "CO2": 97.9}}),
    ),
    "one fluid, but by the gas rule": (
        (450.0, {"zs": {"NH3": 0, "ethanol": 100}}),
        (509.0, {"zs": {"NH3": 0, "ethanol": 100}}),
    ),
}


@pytest.mark.parametrize("bound", PAIRS)
def test_each_bound_of_the_liquids_that_we_vouch_for(bound):
    (T, quiet), (T_beyond, beyond) = PAIRS[bound]
    assert said(T, 30e6, **quiet) == []
    (message,) = said(T_beyond, 30e6, **beyond)
    assert UNBACKED in message
    assert "holds ," not in message


def test_a_fluid_by_an_estimate_is_told_so_and_keeps_its_value_under_any_setting():
    state = {"zs": {"NH3": 0, "squalane": 100}, "phase": "liquid"}
    with pytest.warns(UserWarning, match="squalane.*LETSOU_STIEL, is only an estimate") as caught:
        values = [
            nh3.mixture_viscosity(313.15, 15e5, **state, out_of_range=choice)
            for choice in ("warn", "raise", "nan", "ignore")
        ]
    assert ([each.category for each in caught].count(UserWarning), np.ptp(values)) == (3, 0.0)


def test_the_warning_names_only_what_is_to_blame():
    ws = {"NH3": 5, "H2O": 80, "NaCl": 11, "glycerol": 3.9, "nitrogen": 0.1}
    (message,) = said(300.0, 2e6, ws=ws)
    assert "holds glycerol, and" in message
    many = dict.fromkeys(["methanol", "glycerol", "acetone", "phenol"], 0.9)
    (message,) = said(300.0, 2e6, ws={"NH3": 20, "H2O": 76.4, **many})
    assert "holds methanol and glycerol and acetone and phenol," in message


@pytest.mark.parametrize(
    ("zs", "T", "in_range"),
    [
        ({"NH3": 0, "CO2": 20, "decane": 80}, 344.0, True),
        ({"NH3": 0, "CO2": 10.1, "methane": 10, "decane": 79.9}, 344.0, False),
        ({"NH3": 0, "CO2": 50, "decane": 50}, 303.0, True),  # below its critical temperature
        ({"NH3": 0, "CO2": 50, "decane": 50}, 305.0, False),
        ({"NH3": 0, "CO2": 100}, 341.0, True),  # by the gas rule
        ({"CO2": 100}, 341.0, False),
        ({"NH3": 50, "decane": 50}, 450.0, True),
        ({"NH3": 30, "CO2": 25, "H2O": 45}, 350.0, True),  # they form a salt
        ({"NH3": 30, "methane": 25, "H2O": 42, "CO2": 3}, 350.0, False),
        ({"NH3": 0, "HCl": 21, "H2O": 79}, 330.0, True),  # by Laliberte's fit
    ],
)
def test_a_liquid_full_of_gas_is_out_of_range_where_the_logarithmic_rule_gives_it(zs, T, in_range):
    messages = said(T, 200e5, zs=zs)
    assert [" % by moles of " in each for each in messages if "out of range" in each] == [True] * (
        not in_range
    )
    assert len(messages) <= 1


def test_a_table_says_why_its_rows_are_out_of_range(capsys):
    options = ["--zs", "NH3=0,CO2=50,decane=50", "--phase", "liquid"]
    assert main(["table", "-T", "290", "344", "-P", "200bar", *options]) == 0
    err = capsys.readouterr().err
    assert "in_range is false in 1 of 2 rows (the state is out of range: it holds over 20 %" in err
    assert f"{UNBACKED} the viscosity of such a liquid in 1 of 2 rows" in err


def test_a_gas_that_is_given_as_a_liquid_has_a_gass_range():
    zs = {"NH3": 15, "N2": 21, "H2": 64}
    assert [len(said(T, 20e6, zs=zs)) for T in (940.0, 960.0)] == [0, 1]
    with nh3.use_method(nh3.FENGHOUR_1995):  # which ends at 680 K, but for its dilute gas
        assert said(940.0, 20e6, zs=zs) == []


COOLANTS = {
    "ethylene glycol": ("MEG", "MEG2"),
    "propylene glycol": ("MPG",),
    "ethanol": ("MEA", "MEA2"),
    "methanol": ("MMA", "MMA2"),
    "glycerol": ("MGL", "MGL2"),
    "potassium carbonate": ("MKC", "MKC2"),
    "calcium chloride": ("MCA", "MCA2", "VCA"),
    # MMG is left out. Beyond the eutectic, at 21 %, its viscosity grows a thousandfold by 30 %.
    "magnesium chloride": ("MMG2", "VMG"),
    "sodium chloride": ("MNA", "MNA2", "VNA"),
    "potassium acetate": ("MKA", "MKA2"),
    "potassium formate": ("MKF",),
    "lithium chloride": ("MLI",),
}


def test_no_coolant_is_far_off_in_silence_and_few_good_ones_warn(random):
    errors, is_warned = [], []
    for name, fluids in COOLANTS.items():
        for fluid in (f"INCOMP::{each}" for each in fluids):
            limits = [
                coolprop(key, fluid=fluid)
                for key in ("fraction_min", "Tmin", "fraction_max", "Tmax")
            ]
            for w, T in random.uniform(limits[:2], limits[2:], (150, 2)).tolist():
                try:
                    right = coolprop("V", "T", T, "P", 2e6, fluid=f"{fluid}[{w}]")
                except ValueError:  # it is frozen
                    continue
                state = {"ws": {"NH3": 0.0, "water": 1.0 - w, name: w}}
                mu = nh3.mixture_viscosity(T, 2e6, **state, phase="liquid", out_of_range="ignore")
                errors.append(abs(mu / right - 1.0))
                is_warned.append(bool(said(T, 2e6, **state)))
    errors, is_warned = np.array(errors), np.array(is_warned)
    assert min((errors > 0.2).sum(), (errors < 0.05).sum()) > 500
    assert is_warned[errors > 0.2].all()
    assert is_warned[errors < 0.05].mean() < 0.1


TANKS = [(293.0, 70e5, "CO2"), (253.0, 22e5, "CO2"), (298.0, 12e5, "propane"), (85.0, 3e5, "N2")]


@pytest.mark.parametrize(("T", "P", "fluid"), TANKS)
def test_a_tanks_liquid_is_no_gas_on_any_route(T, P, fluid, capsys):
    zs = {fluid: 0.995, "argon": 0.005, "NH3": 0.0}
    assert np.isnan(nh3.gas_mixture([T], P, zs=zs, out_of_range="nan")).all()
    assert "it is a liquid" in said(T, P, "gas", zs=zs)[0]
    assert not at(capsys, T, P, zs, "gas")[0]["in_range"]
    gas = thermo.IdealGas(T=T, P=P, zs=list(zs.values()))
    gas.constants, gas.correlations = package(*zs)
    assert not nh3.explain(gas).in_range


def test_a_mixture_that_would_condense_keeps_its_viscosity_as_a_gas():
    """Programs ask for that at a cooler's wall. Its density and heat capacity mean nothing."""
    for z, is_tank in ((0.989, False), (0.991, True)):
        zs = {"propane": z, "butane": 1.0 - z, "NH3": 0.0}
        assert len(said(250.0, 20e5, "gas", zs=zs)) == is_tank
        assert np.isnan(nh3.gas_mixture(250.0, 20e5, zs=zs, out_of_range="nan").rho)


def test_the_vapour_pressure_is_compared_with_the_partial_pressure_and_ends_at_tc():
    """CoolProp has 57.09 bar for CO2 at 293 K."""
    zs = {"CO2": 0.991, "N2": 0.009}
    assert [len(said(293.0, P, "gas", zs=zs)) for P in (62.1e5, 62.8e5)] == [0, 1]
    assert [len(said(T, 200e5, "gas", zs=zs)) for T in (304.0, 304.3)] == [1, 0]


def is_refused(CAS, T, P):
    return any("it is a liquid" in each for each in said(T, P, "gas", zs={CAS: 1.0}))


def check_saturated_vapours(CASs):
    for CAS in CASs:
        constants, correlations = package(CAS)
        fit, Tc = correlations.VaporPressures[0], constants.Tcs[0]
        if not (Tc and fit.method and "gas" in resolve(CAS).phases):
            continue
        for T in np.linspace(max(fit.Tmin, 0.35 * Tc), 0.999 * Tc, 12).tolist():
            assert not is_refused(CAS, T, fit(T)), (CAS, T)


def test_no_saturated_vapour_is_refused_where_the_estimates_of_its_pressure_are_poor():
    check_saturated_vapours(
        ["1333-74-0", "7440-59-7", "67-56-1", "110-15-6", "95-50-1", "7732-18-5"]
    )


@pytest.mark.slow
def test_no_saturated_vapour_of_the_handbooks_is_refused():
    check_saturated_vapours(gas_sources.gases("mu"))


@pytest.mark.parametrize(
    "fluid", ["hydrogen", "methanol", "water", "ammonia", "CO2", "decane", "1-hexanol", "HF"]
)
def test_no_saturated_vapour_of_a_cubic_flash_is_called_a_liquid(fluid):
    made = flasher(fluid)
    for T in (made.constants.Tcs[0] * np.linspace(0.45, 0.99, 12)).tolist():
        assert not is_refused(fluid, T, made.flash(T=T, VF=1.0).P), T


def test_a_cold_vapour_must_be_far_above_its_vapour_pressure_to_be_refused():
    """IAPWS has 3537 Pa for water at 300 K, and 932 kPa at 450 K."""
    assert [is_refused("water", 300.0, P) for P in (4.5e3, 1e5)] == [False, True]
    assert [is_refused("water", 450.0, P) for P in (1.0e6, 1.02e6)] == [False, True]


def test_a_solutes_fit_counts_only_while_it_gives_the_whole_value():
    brine, spirit = ({"NH3": 2, "H2O": 93, solute: 3.5} for solute in ("NaCl", "ethanol"))
    assert "no model here" in said(300.0, 2e6, zs={**brine, "N2": 1.5})[0]
    assert "holds ethanol and nitrogen," in said(300.0, 2e6, zs={**spirit, "N2": 1.5})[0]
    assert said(300.0, 2e6, zs={**brine, "N2": 1.0}) == []


def test_a_blend_of_two_rules_needs_both_backed_and_has_the_range_of_the_weightier():
    """The gas rule's weight is 0.45 with 12 % of nitrogen, and 0.55 with 13 %."""
    lean, rich = (said(730.0, 45e6, zs={"NH3": 100 - z, "N2": z}) for z in (12, 13))
    assert (len(lean), len(rich), UNBACKED in rich[0]) == (2, 1, True)
    ethanol = {"NH3": 0, "ethanol": 100}  # the weight is 0 at 460 K, and 0.3 at 473.5 K
    assert [len(said(T, 99e6, zs=ethanol)) for T in (460.0, 473.5)] == [0, 1]


def test_a_fluid_by_the_gas_rule_is_not_told_of_its_liquids_method():
    (message,) = said(330.0, 30e6, zs={"NH3": 0, "ethane": 100})
    assert message.endswith("such a liquid")


def test_a_phase_between_gas_and_liquid_has_the_verdict_of_what_explain_calls_it():
    zs, T, P = {"ammonia": 0.423, "water": 0.146, "methane": 0.431}, 404.0, 254e5
    phase = cubic_phase(shared_flasher(*zs), zs.values(), T, P)
    assert "a weight of 67" in unwrapped(nh3.explain(phase))
    for label, name in (("l", "liquid"), ("g", "gas")):
        phase.assigned_phase = label
        report = nh3.explain(phase)
        assert (report.phase, report.in_range) == (name, said(T, P, name, zs=zs) == [])
        assert report.in_range == (name == "gas")
