"""A dense phase is never thinner than its gas. The peers are CoolProp and the two rules alone."""

import json
import re

import numpy as np
import pytest
import thermo
from thermo.bulk import AS_ONE_LIQUID

import thermo_nh3_visc as nh3
from thermo_nh3_visc.cli import main

from support import MICRO, close, coolprop, cubic_phase, flasher, jump, package, unwrapped

CO2 = ["carbon dioxide", "ammonia"]
UREA_PLANT = 320.0, 200e5


def activity_liquid(ids, zs, T, P):
    made = package(*ids)
    phase = thermo.GibbsExcessLiquid(made[1].VaporPressures, T=T, P=P, zs=zs)
    phase.constants, phase.correlations = made
    return phase


ROUTES = {
    "flash": lambda ids, zs, T, P: flasher(*ids).flash(T=T, P=P, zs=zs).mu(),
    "activity model": lambda *state: activity_liquid(*state).mu(),
    "Mixture.mul": lambda ids, zs, T, P: thermo.Mixture(ids, zs=zs, T=T, P=P).mul,
    "Stream.mu": lambda ids, zs, T, P: thermo.Stream(ids, zs=zs, T=T, P=P, n=1.0).mu,
    "direct": lambda ids, zs, T, P: nh3.mixture_viscosity(
        [T], P, zs=dict(zip(ids, zs, strict=True)), phase="liquid"
    )[0],
}


@pytest.mark.parametrize("route", ROUTES)
@pytest.mark.parametrize(
    ("fluid", "T", "P", "mu"),
    [("CO2", 313.0, 90e5, 34), ("CO2", 341.0, 200e5, 54), ("Ar", 160.0, 70e5, 33)],
)
def test_every_route_is_near_coolprop_8_1(route, fluid, T, P, mu):
    """thermo's liquid has 10 µPa·s at each."""
    assert ROUTES[route]([fluid, "ammonia"], [1.0, 0.0], T, P) == close(mu * MICRO, 0.14)


@pytest.mark.parametrize("fluid", ["Nitrogen", "Argon", "Oxygen", "Methane", "CarbonDioxide"])
def test_a_plants_dense_gases_meet_coolprop(fluid, random):
    Tc, Pc = (coolprop(each, fluid=fluid) for each in ("Tcrit", "pcrit"))
    T, P = Tc * random.uniform(1.0, 1.3, 40), Pc * random.uniform(1.5, 5.0, 40)
    made = flasher(fluid.replace("nD", "n D"), "ammonia")
    ours = [cubic_phase(made, [1.0, 0.0], *state).mu() for state in np.c_[T, P].tolist()]
    errors = abs(ours / coolprop("V", "T", T, "P", P, fluid=fluid) - 1.0)
    assert errors.mean() < 0.09
    assert errors.max() < 0.2


def test_dense_methane_with_propane_meets_measurements():
    """Stanwix et al. (2015), from a transcription that we have not checked against the paper."""
    made = flasher("methane", "propane", "ammonia")
    for T, P, mu in ((199.918, 10.367e6, 38.14), (203.359, 20.735e6, 47.39)):
        assert made.flash(T=T, P=P, zs=[0.949, 0.051, 0.0]).mu() == close(mu * MICRO, 0.12)


def step(x, start, end):
    s = np.clip((x - start) / (end - start), 0.0, 1.0)
    return s * s * (3.0 - 2.0 * s)


def test_any_liquid_follows_the_stated_equation(random):
    ids = ["ammonia", "water", "carbon dioxide", "methane", "propane", "decane"]
    constants, rules = package(*ids)
    kinds = set()
    for _ in range(300):
        zs, T, P = random.dirichlet([0.3] * 6), random.uniform(230, 620), random.uniform(1e6, 5e7)
        as_liquid = rules.ViscosityLiquidMixture(T, P, zs.tolist())
        as_gas = rules.ViscosityGasMixture(T, P, zs.tolist())
        h = (zs * step(T / np.array(constants.Tcs), 0.9, 1.0))[2:].sum()
        u = step(h, 0.05, 0.2) * (as_gas > as_liquid)
        shares = dict(zip(ids, zs, strict=True))
        found = nh3.mixture_viscosity(T, P, zs=shares, phase="liquid", out_of_range="ignore")
        assert found == close(as_gas**u * as_liquid ** (1.0 - u), 1e-9)
        kinds.add("between" if 0.0 < u < 1.0 else u)
    assert kinds == {0.0, "between", 1.0}


@pytest.mark.parametrize(
    "phase_at", [lambda z: ([1 - z, z], 400.0), lambda z: ([0, 1], 250 + 99 * z)]
)
def test_the_gas_rule_takes_over_without_a_jump(phase_at):
    def mu(z):
        zs, T = phase_at(z)
        return ROUTES["direct"](["ammonia", "carbon dioxide"], zs, T, 40e6)

    assert jump(mu, 0.0, 1.0) < 1e-5


@pytest.mark.parametrize(
    ("zs", "T"),
    [([1, 0, 0], 420.0), ([0.2, 0.8, 0], 620.0), ([0, 0, 1], 273.0), ([0.96, 0, 0.04], 400.0)],
)
def test_a_liquid_with_little_that_is_hot_does_not_ask_the_gas_rule(zs, T):
    mixture = thermo.Mixture(["ammonia", "water", "carbon dioxide"], zs=zs, T=T, P=50e6)
    mixture.ViscosityGasMixture.mixture_property = lambda *_: pytest.fail("it was asked")
    assert mixture.mul == mixture.ViscosityLiquidMixture(T, 50e6, mixture.xs)


@pytest.mark.parametrize(("name", "misprint"), [("Zc", 0.52), ("Tc", 0.869)])
def test_misprinted_critical_constants_keep_the_liquid_rule(name, misprint):
    """The tables have these for carbon tetrabromide and for phenanthrene."""
    mixture = thermo.Mixture(CO2, zs=[1.0, 0.0], T=320.0, P=200e5)
    setattr(mixture.ViscosityGases[0], name, misprint)
    assert mixture.mul == mixture.ViscosityLiquidMixture(*UREA_PLANT, [1.0, 0.0]) < mixture.mug


@pytest.mark.parametrize(("other", "z"), [("carbon tetrabromide", 0.0), ("phenanthrene", 1e-6)])
def test_an_absent_or_unknown_component_does_not_keep_the_gas_rule_away(other, z):
    alone = ROUTES["direct"](CO2, [1.0, 0.0], 400.0, 40e6)
    assert ROUTES["Mixture.mul"]([*CO2, other], [1 - z, 0.0, z], 400.0, 40e6) == close(alone, 1e-4)


@pytest.mark.parametrize("other", ["carbon tetrabromide", "diphenylamine"])
def test_a_component_with_an_impossible_zc_takes_the_gas_rule_away_by_its_share(other):
    ids = [*CO2, other]
    rules = package(*ids)[1]
    if rules.ViscosityLiquids[2](341.0, 200e5) is None:
        pytest.skip(f"this thermo has no viscosity for liquid {other}, and so none for the mixture")

    def mu(z):
        return activity_liquid(ids, [1.0 - z, 0.0, z], 341.0, 200e5).mu()

    for z, rule in ((0.049, rules.ViscosityGasMixture), (0.2, rules.ViscosityLiquidMixture)):
        assert mu(z) == close(rule(341.0, 200e5, [1.0 - z, 0.0, z]), 1e-12)
    z = 0.125
    ends = (
        rule(341.0, 200e5, [1.0 - z, 0.0, z])
        for rule in (rules.ViscosityGasMixture, rules.ViscosityLiquidMixture)
    )
    assert mu(z) == close(np.sqrt(np.prod(list(ends))), 1e-12)


def test_a_boiling_mixtures_liquid_has_its_own_composition():
    ids = ["carbon dioxide", "nitrogen", "ammonia"]
    mixture = thermo.Mixture(ids, zs=[0.8, 0.2, 0.0], T=295.0, P=300e5)
    assert (mixture.phase, mixture.xs[1] < 0.18) == ("l/g", True)
    assert mixture.mul == close(mixture.ViscosityGasMixture(295.0, 300e5, mixture.xs), 1e-12)


def own_model(rules):
    rules.ViscosityLiquids[0].add_method(lambda T: 20 * MICRO, Tmin=200.0, Tmax=400.0)


def own_code(rules):
    rules.ViscosityLiquidMixture.mixture_property = lambda *_: 20 * MICRO


def ammonia_by_thermo(rules):
    rules.ViscosityGases[1].method = rules.ViscosityLiquids[1].method = "VDI_PPDS"


CHOICES = {
    "model": own_model,
    "method_P": lambda rules: setattr(rules.ViscosityLiquids[0], "method_P", "NEGLECT_P"),
    "extrapolation": lambda rules: setattr(rules.ViscosityLiquids[0], "extrapolation", "constant"),
    "liquid rule": lambda rules: setattr(rules.ViscosityLiquidMixture, "method", "LINEAR"),
    "code": own_code,
    "gas rule": lambda rules: setattr(rules.ViscosityGasMixture, "method", "WILKE"),
    "ammonia by thermo": ammonia_by_thermo,
    "no gas model": lambda rules: setattr(rules.ViscosityGases[0], "method", None),
}


@pytest.mark.parametrize("choice", CHOICES)
@pytest.mark.parametrize("water", [[], ["water"]])
def test_a_users_choice_keeps_the_liquid_rule(choice, water):
    ids, zs = CO2 + water, [1.0, 0.0] + [0.0] * len(water)
    made, mixture = flasher(*ids), thermo.Mixture(ids, zs=zs, T=320.0, P=200e5)
    unchosen = cubic_phase(made, zs, *UREA_PLANT).mu()
    for rules, mu in (
        (made.correlations, cubic_phase(made, zs, *UREA_PLANT).mu),
        (mixture, lambda: mixture.mul),
    ):
        CHOICES[choice](rules)
        rules.ViscosityLiquidMixture.TP_zs_ws_cached = None
        assert mu() == rules.ViscosityLiquidMixture.mixture_property(*UREA_PLANT, zs)
        assert mu() != close(unchosen, 0.01)


def test_a_gas_rule_that_raises_leaves_the_liquids_value():
    mixture = thermo.Mixture(CO2, zs=[1.0, 0.0], T=320.0, P=200e5)
    mixture.ViscosityGases[0].method = None
    mixture.ViscosityGasMixture.RAISE_PROPERTY_CALCULATION_ERROR = True
    assert mixture.mul == mixture.ViscosityLiquidMixture(*UREA_PLANT, [1.0, 0.0])


@pytest.mark.parametrize(("setting", "T", "P"), [("mu_LL", 320.0, 200e5), ("mu_VL", 320.0, 70e5)])
def test_phases_that_are_taken_as_one_liquid_are_no_thinner_than_their_gas(setting, T, P):
    made, zs = flasher(*CO2, "water"), [0.95, 0.0, 0.05]
    usual = made.flash(T=T, P=P, zs=zs)
    assert (usual.phase_count, usual.gas is None) == (2, setting == "mu_LL")
    assert usual.mu() != close(made.correlations.ViscosityGasMixture(T, P, zs), 1e-3)
    made.settings = thermo.BulkSettings(**{setting: AS_ONE_LIQUID})
    whole = made.flash(T=T, P=P, zs=zs).mu()
    assert whole == close(made.correlations.ViscosityGasMixture(T, P, zs), 1e-12)


def test_explain_names_the_gas_rule():
    for obj in (
        flasher(*CO2).flash(T=320.0, P=200e5, zs=[1.0, 0.0]),
        thermo.Mixture(CO2, zs=[1.0, 0.0], T=300.0, P=400e5),
    ):
        report = nh3.explain(obj)
        assert (report.mixing_rule, report.in_range) == (nh3.DENSE_CHAPMAN_ENSKOG, True)
        assert "the gas rule has a weight of 100 %" in unwrapped(report)
    for T in (250.0, 500.0):
        assert "gas rule has" not in unwrapped(
            nh3.explain(flasher(*CO2).flash(T=T, P=4e7, zs=[1.0, 0.0]))
        )


def test_the_weight_that_explain_states_gives_the_value_where_both_blends_act():
    ids, zs, T, P = ["ammonia", "hydrogen", "decane"], [0.0, 0.12, 0.88], 735.0, 90e6
    made = flasher(*ids)
    made.correlations.ViscosityLiquids[2].add_method(lambda T: 20 * MICRO, Tmin=300.0, Tmax=900.0)
    made.correlations.ViscosityLiquids[2].method_P = "NEGLECT_P"
    phase = cubic_phase(made, zs, T, P)
    said = re.findall(r"a weight of ([\d.]+) %", unwrapped(nh3.explain(phase)))
    likeness, weight = (float(each) / 100 for each in said)
    assert 0.2 < likeness < weight - 0.1 < 0.8
    rules = made.correlations.ViscosityGasMixture, made.correlations.ViscosityLiquidMixture
    as_gas, as_liquid = (rule(T, P, zs) for rule in rules)
    assert phase.mu() == close(as_gas**weight * as_liquid ** (1.0 - weight), 2e-3)


def test_the_command_line_names_the_rule_of_each_row(capsys):
    options = ["--zs", "CO2=100,NH3=0", "--phase", "liquid"]
    main(["at", "320K", "200bar", "--json", *options])
    answer = json.loads(capsys.readouterr().out)
    assert answer["viscosity_Pa_s"] == close(ROUTES["flash"](CO2, [1.0, 0.0], *UREA_PLANT), 1e-12)
    assert (answer["method"], "Chapman" in answer["source"]) == (nh3.DENSE_CHAPMAN_ENSKOG, True)
    main(["table", "-T", "250", "320", "-P", "600bar", *options])
    main(["table", "-T", "420", "-P", "450bar", "--zs", "NH3=88,N2=12", "--phase", "liquid"])
    rows = [row for row in capsys.readouterr().out.splitlines() if not row.startswith("T_K")]
    named = [("DENSE" in row, "Logarithmic" in row) for row in rows]
    assert named == [(False, True), (True, False), (True, True)]
