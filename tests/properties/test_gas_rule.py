"""DENSE_CHAPMAN_ENSKOG.

Each test names its source: measurements, CoolProp, the textbook formula or a limit.
"""

import numpy as np
import pytest
import thermo
from chemicals import collision_integral_Neufeld_Janzen_Aziz, iapws95_Psat

import thermo_nh3_visc as nh3
from thermo_nh3_visc.correlations.kinetic import binary_mixture_viscosity
from thermo_nh3_visc.mixtures import chapman_enskog, evidence, excess, gas_density
from thermo_nh3_visc.mixtures.components import component

from support import (
    DENSE,
    LOOP,
    MICRO,
    SYNGAS,
    close,
    coolprop,
    jump,
    log_uniform,
    outside,
    package,
)

ODD = (
    "ammonia",
    "helium",
    "water",
    "hexadecane",
    "sodium chloride",
    "hydrogen",
    "sulfur hexafluoride",
)
ODD += ("glycerol", "nitrogen dioxide", "ethyl lactate")


def rule_for(*ids):
    return package(*ids)[1].ViscosityGasMixture


def components(rule):
    return [component(g.CASRN, g.MW, g.Tc, g.Pc, g.Zc, g.dipole) for g in rule.ViscosityGases]


def test_it_is_the_default_while_ammonias_method_is_ours():
    rule = rule_for(*SYNGAS)
    assert (rule.method, rule_for("nitrogen", "hydrogen").method) == (
        nh3.DENSE_CHAPMAN_ENSKOG,
        "BROKAW",
    )
    rule.ViscosityGases[0].method = "VDI_PPDS"
    assert rule.method == "BROKAW"


def test_a_users_ranking_of_rules_is_kept(monkeypatch):
    monkeypatch.setattr(thermo.ViscosityGasMixture, "ranked_methods", ["WILKE", "BROKAW"])
    assert rule_for(*SYNGAS).method == "WILKE"


@pytest.mark.parametrize(
    ("zs", "T", "P", "mu", "within"),
    [
        ({"H2": 0.84, "N2": 0.16}, 291.1, 101325.0, 12.51, 0.02),  # van Itterbeek (1947)
        ({"H2": 0.3375, "CH4": 0.6625}, 223.15, 30407734.0, 20.387, 0.066),  # Chuang et al. (1976)
        ({"H2": 0.896, "CH4": 0.104}, 323.16, 14993700.0, 10.89, 0.007),  # Betken et al. (2024)
        # Hochrainer and Munczak (1966), at a relative humidity of 93 %
        ({"H2O": 0.1134, "air": 0.8866}, 323.15, 101325.0, 19.343, 0.0025),
        ({"NH3": 0.399, "H2": 0.601}, 306.15, 101325.0, 12.38, 0.073),  # quoted by Poling et al.
    ],
)
def test_it_meets_a_few_measurements_within_what_we_state(zs, T, P, mu, within):
    """They come from public transcriptions, which we have not checked against the papers."""
    ours = nh3.mixture_viscosity(T, P, zs={"NH3": 0.0, **zs}, phase="gas")
    assert ours == close(mu * MICRO, within)


@pytest.mark.tables
def test_the_stated_evidence_is_what_the_measurements_show():
    found = {"nitrogen": [], "methane": []}
    for _, other, T, P, x, measured in zip(*outside("hydrogen_mixtures").values(), strict=True):
        mu = nh3.mixture_viscosity(T, P, zs={"NH3": 0.0, "H2": x, other: 1 - x}, phase="gas")
        found[other].append(abs(mu / MICRO / measured - 1))
    for deviations, (*_, stated) in zip(
        found.values(), evidence.HYDROGEN_MIXTURES.values(), strict=True
    ):
        assert max(deviations) == pytest.approx(stated, abs=5e-4)


@pytest.mark.parametrize(
    "pair", [("ammonia", "hydrogen"), ("ammonia", "water"), ("methane", "hydrogen")]
)
def test_two_dilute_gases_meet_the_closed_form_of_sato_et_al(pair):
    T, x, etas, gases = 350.0, 0.3, [12e-6, 10e-6], components(rule_for(*pair))
    (M1, M2), omega = (gas.M for gas in gases), collision_integral_Neufeld_Janzen_Aziz
    T_star = T / np.sqrt(gases[0].well_depth * gases[1].well_depth)
    sigmas = [
        (np.sqrt(g.M * T) / eta / omega(T / g.well_depth, 2, 2)) ** 0.5
        for g, eta in zip(gases, etas, strict=True)
    ]
    if pair == ("ammonia", "hydrogen"):
        sigmas[0] = 3.15 / 2.6696e-6**0.5
    eta12 = np.sqrt(2 * M1 * M2 / (M1 + M2) * T) / np.mean(sigmas) ** 2 / omega(T_star, 2, 2)
    expected = binary_mixture_viscosity(
        x, *etas, eta12, M1, M2, omega(T_star, 2, 2) / omega(T_star, 1, 1)
    )
    assert chapman_enskog.dilute_viscosity(T, [x, 1 - x], gases, etas) == close(expected, 1e-12)


def test_the_density_is_thermos_peng_robinson_less_the_shift(random):
    constants, correlations = package(*SYNGAS)
    gases = components(correlations.ViscosityGasMixture)
    for T, P in random.uniform([410.0, 1e5], [900.0, 1e8], (20, 2)).tolist():
        zs = random.dirichlet([1, 1, 1]).tolist()
        eos = thermo.PRMIX(
            Tcs=constants.Tcs, Pcs=constants.Pcs, omegas=constants.omegas, zs=zs, T=T, P=P
        )
        V = getattr(eos, f"V_{eos.phase}") - sum(
            z * gas.shift for z, gas in zip(zs, gases, strict=True)
        )
        assert gas_density.molar_density(T, P, zs, gases) == close(1 / V, 1e-6)


@pytest.mark.parametrize(("T", "density"), [(150.0, 15000.0), (300.0, 5000.0), (700.0, 10000.0)])
def test_hydrogens_excess_meets_coolprop(T, density):
    dilute, dense = (
        coolprop("V", "T", T, "Dmolar", each, fluid="Hydrogen") for each in (1e-9, density)
    )
    assert excess.hydrogen(T, density, 2.01588, dilute) == close(dense - dilute, 1e-4)


@pytest.mark.parametrize(
    ("T", "density", "dense", "dilute"),
    [(100, 25e3, 79.7418, 6.90349), (300, 5e3, 20.7430, 17.8771)],
)
def test_nitrogens_excess_meets_the_check_values_of_lemmon_and_jacobsen(T, density, dense, dilute):
    assert excess.nitrogen(126.192 / T, density / 11183.9) / MICRO == pytest.approx(
        dense - dilute, abs=1e-4
    )


def test_cold_steam_does_not_get_thermos_floor():
    rule = rule_for("ammonia", "water")
    assert rule(274.0, 100.0, [0.0, 1.0]) == close(
        coolprop("V", "T", 274.0, "P", 100.0, fluid="Water"), 0.01
    )


def test_ammonia_with_steam_lies_near_its_two_gases():
    # 13.3 and 13.9
    assert 13.2 * MICRO < rule_for("ammonia", "water")(400.0, 1e5, [0.5, 0.5]) < 13.95 * MICRO


def test_any_components_at_any_state_give_a_sensible_number(random, either_error_mode):
    rule = thermo.ViscosityGasMixture.from_json(ODD_RULE.as_json())
    for _ in range(300):
        T, P = float(log_uniform(random, 80.0, 1500.0)), float(log_uniform(random, 1e-3, 1e8))
        zs = random.dirichlet([0.15] * len(ODD)).tolist()
        mu, dilute = rule(T, P, zs), rule(T, 0.0, zs)
        pure = [rule(T, 0.0, alone) for alone in np.eye(len(ODD)).tolist()]
        assert type(mu) is float
        assert min(pure) * 0.9 < dilute < max(pure) * 1.1
        assert 0.9 * dilute < mu <= (1e-3 if P > 1e5 else 1.1 * dilute), (T, P, zs)


ODD_RULE = rule_for(*ODD)


@pytest.mark.parametrize(
    "ids", [SYNGAS, ("ammonia", "water", "decane"), ("ammonia", "carbon dioxide", "propane")]
)
def test_it_has_no_jump_even_where_the_gas_would_condense(ids, random):
    rule = rule_for(*ids)
    for _ in range(4):
        zs, T, P = (
            random.dirichlet([1] * 3).tolist(),
            random.uniform(80.0, 700.0),
            random.uniform(1e6, 50e6),
        )
        assert jump(lambda T, P=P, zs=zs: rule(T, P, zs), 80.0, 1500.0) < 1e-4
        assert jump(lambda P, T=T, zs=zs: rule(T, P, zs), 0.0, 60e6) < 1e-4
        assert jump(lambda y, T=T, P=P: rule(T, P, [y, (1 - y) / 2, (1 - y) / 2]), 0.0, 1.0) < 1e-4


def test_the_line_past_ammonias_critical_point_is_steep_but_has_no_jump():
    rule = rule_for(*SYNGAS)
    assert (
        jump(lambda y: rule(406.0, 12e6, [y, (1 - y) / 4, (1 - y) * 3 / 4]), 0.0, 1.0, 2001) < 1e-6
    )


def test_a_component_without_constants_stays_dilute_and_a_trace_of_it_changes_nothing():
    loop, unknown = rule_for(*SYNGAS), thermo.ViscosityGas()
    unknown.add_method(lambda T: 2e-5)
    rule = thermo.ViscosityGasMixture(
        MWs=[*loop.MWs, 50.0], ViscosityGases=[*loop.ViscosityGases, unknown]
    )
    assert rule(*DENSE, [0.0, 0.0, 0.0, 1.0]) == close(2e-5, 1e-12)
    assert rule(*DENSE, [*LOOP, 1e-300]) == close(loop(*DENSE, LOOP), 1e-12)


def test_a_component_without_any_viscosity_is_named(monkeypatch):
    loop = rule_for(*SYNGAS)
    loop.ViscosityGases[1].method = None
    assert (loop(*DENSE, LOOP), loop(*DENSE, [0.5, 0.0, 0.5]) > 0.0) == (None, True)
    monkeypatch.setattr(loop, "RAISE_PROPERTY_CALCULATION_ERROR", True)
    with pytest.raises(ValueError, match="7727-37-9"):
        loop(*DENSE, LOOP)


@pytest.mark.parametrize(("T", "P"), [(300.0, -1e5), (-300.0, 1e5), (np.nan, 1e5)])
def test_an_impossible_state_gives_no_number(T, P):
    assert [rule_for(*SYNGAS)(T, P, zs) for zs in (LOOP, [0.0, 0.25, 0.75])] == [None, None]


def test_a_users_own_pressure_dependence_is_kept():
    rule = rule_for("ammonia", "nitrogen")
    expected = coolprop("V", "T", 300.0, "P", 30e6, fluid="Nitrogen")
    rule.ViscosityGases[1].method_P = "COOLPROP"
    assert rule(300.0, 30e6, [0.0, 1.0]) == close(expected, 1e-12)


@pytest.mark.tables
def test_humid_air_meets_its_measurements():
    """Nothing was fitted to them."""
    T, humidity, mu = outside("humid_air").values()
    x = humidity * np.vectorize(iapws95_Psat)(T) / 101325.0
    zs = {"NH3": 0.0, "H2O": x, "air": 1 - x}
    ours = nh3.mixture_viscosity(T, 101325.0, zs=zs, phase="gas")
    assert round(100 * abs(ours / MICRO / mu - 1).max(), 1) == 0.2


@pytest.mark.tables
def test_ammonia_with_hydrogen_lies_below_its_doubtful_measurements_by_what_we_state():
    T, y, mu = (column[1:-1] for column in outside("nh3_h2_306K").values())
    ours = nh3.mixture_viscosity(T, 101325.0, zs={"NH3": y, "H2": 1 - y}, phase="gas")
    deviations = 100 * (ours / MICRO / mu - 1)
    assert (deviations.min().round(1), deviations.max().round(1)) == (-7.2, -6.1)
