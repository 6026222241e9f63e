"""Solutes in ammonia-water. The peers are plain thermo, and the limit of no solute."""

import numpy as np
import pytest
import thermo
from thermo import electrochem

import thermo_nh3_visc as nh3
from thermo_nh3_visc.correlations.base import WATER
from thermo_nh3_visc.properties import laliberte

from support import AMMONIA, close, jump, package

FITTED = [CAS for CAS in electrochem.Laliberte_data.dropna(subset="v1").index if CAS != AMMONIA]
DIVERGING = ["7697-37-2", "7758-11-4", "298-14-6", "7757-83-7"]  # HNO3, K2HPO4, KHCO3, Na2SO3
PAIR = [thermo.ViscosityLiquid(CASRN=CAS) for CAS in (AMMONIA, WATER)]


def rule_with(CAS):
    liquids = [*PAIR, thermo.ViscosityLiquid()]
    return thermo.ViscosityLiquidMixture([AMMONIA, WATER, CAS], liquids, [17.03, 18.015, 100.0])


@pytest.mark.parametrize("w_ammonia", [0.0, 0.05, 0.3])
def test_every_solutes_effect_goes_to_nothing_with_its_share(w_ammonia):
    """No fit that stays finite has d ln η / dw above 20 at 0.1 %, or 100 at any trace."""
    assert len(FITTED) > 80
    for CAS in FITTED:
        rule = rule_with(CAS)
        for T in (280.0, 350.0):
            without = rule(T, 2e6, ws=[w_ammonia, 1.0 - w_ammonia, 0.0])
            for w in (1e-3, 1e-4, 1e-5, 1e-8, 1e-12, 1e-16):
                mu = rule(T, 2e6, ws=[w_ammonia, 1.0 - w_ammonia - w, w])
                assert abs(np.log(mu / without)) < (20 if w == 1e-3 else 100) * w + 1e-14, (CAS, w)


@pytest.mark.parametrize("CAS", DIVERGING)
def test_a_diverging_fit_rises_steadily_to_where_it_is_sound(CAS):
    values = [laliberte.viscosity(300.0, [CAS], [w]) for w in np.linspace(1e-9, 0.06, 200).tolist()]
    steps = np.diff(np.log(values))
    assert 0.0 < steps.min() < steps.max() < 2e-3


def test_anywhere_else_it_is_thermos_value(random):
    for CAS in FITTED:
        for w in (0.0501, 0.06) if CAS in DIVERGING else random.uniform(0.0, 0.001, 2).tolist():
            expected = electrochem.Laliberte_viscosity(300.0, [w], [CAS])
            assert laliberte.viscosity(300.0, [CAS], [w]) == close(expected, 1e-12)
    assert laliberte.viscosity(300.0, DIVERGING[2:3], [0.049]) < electrochem.Laliberte_viscosity(
        300.0, [0.049], DIVERGING[2:3]
    )


def of_the_list(zs, T=298.15):
    return package(*zs)[1].ViscosityLiquidMixture(T, 2e6, list(zs.values()))


def by_logarithms(zs, T):
    """Return thermo's logarithmic rule. That is ours where the liquid holds no ammonia."""
    rule = package(*zs)[1].ViscosityLiquidMixture
    rule.method = "Logarithmic mixing, molar"
    return rule(T, 2e6, list(zs.values()))


@pytest.mark.parametrize("solute", ["sodium chloride", "ammonium sulfate", "ethanol"])
@pytest.mark.parametrize("share", [0.0, 1e-9])
def test_a_trace_without_a_fit_does_not_take_the_fits_from_the_other_solutes(solute, share):
    zs = {"ammonia": 0.02, "water": 0.95, solute: 0.03}
    assert of_the_list({**zs, "nitrogen": share}) == close(of_the_list(zs), 1e-7)
    arguments = {"zs": {**zs, "nitrogen": share}, "phase": "liquid", "out_of_range": "raise"}
    assert nh3.mixture_viscosity(298.15, 2e6, **arguments) == close(of_the_list(zs), 1e-7)


def test_a_component_without_a_fit_counts_by_its_share_beside_the_fits():
    zs = {"ammonia": 0.0, "water": 0.8, "ethanol": 0.2}
    liquid = {name: 0.99 * z for name, z in zs.items()} | {"methanol": 0.01}
    methanol = of_the_list({"ammonia": 0.0, "methanol": 1.0})
    assert of_the_list(liquid) == close(of_the_list(zs) ** 0.99 * methanol**0.01, 1e-4)


@pytest.mark.parametrize(
    ("water", "ethanol", "methanol", "T"),
    [(0.75, 0.2, 0.05, 300.0), (0.3, 0.7, 0.0, 420.0), (1.0, 0.0, 0.0, 450.0)],
    ids=["more than a trace", "no solution in water", "no solute"],
)
def test_any_other_liquid_of_such_a_list_keeps_the_logarithmic_rule(water, ethanol, methanol, T):
    zs = {"ammonia": 0.0, "water": water, "ethanol": ethanol, "methanol": methanol}
    assert of_the_list(zs, T) == close(by_logarithms(zs, T), 1e-12)


def test_the_fits_give_way_without_a_jump_and_never_to_a_users_model():
    rule = package("ammonia", "water", "ethanol", "methanol")[1].ViscosityLiquidMixture
    assert jump(lambda z: rule(300.0, 2e6, [0.0, 0.8 - z, 0.2, z]), 0.0, 0.1) < 1e-6
    assert jump(lambda z: rule(300.0, 2e6, [0.0, 1.0 - z, z, 0.0]), 0.0, 1.0) < 1e-6
    ethanol = rule.ViscosityLiquids[2]
    ethanol.add_method(lambda T: 0.1)
    ethanol.method_P = "NEGLECT_P"
    water = rule(300.0, 2e6, [0.0, 1.0, 0.0, 0.0])
    assert rule(300.0, 2e6, [0.0, 0.8, 0.2, 0.0]) == close(water**0.8 * 0.1**0.2, 1e-12)


def test_in_a_list_that_the_fits_cover_a_solutes_object_is_not_asked_as_in_thermo():
    rule = package("ammonia", "water", "ethanol")[1].ViscosityLiquidMixture
    before = rule(300.0, 2e6, [0.1, 0.7, 0.2])
    rule.ViscosityLiquids[2].add_method(lambda T: 0.1)
    assert rule.mixture_property(300.0, 2e6, [0.1, 0.7, 0.2]) == before
