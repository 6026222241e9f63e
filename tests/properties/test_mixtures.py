"""Mixing rules. Expected values are pure and dilute limits, continuity, and plain thermo."""

import itertools

import numpy as np
import pytest
from thermo import Mixture, Stream, ViscosityGasMixture, ViscosityLiquidMixture

import thermo_nh3_visc as nh3

from support import DENSE, DENSE_MU, LOOP, SYNGAS, close, jump, largest_step, package

LOGARITHMIC = "Logarithmic mixing, molar"


def liquid_rule(*ids):
    return package(*ids)[1].ViscosityLiquidMixture


def plain_liquid_rule(*ids):
    with nh3.disabled():
        return liquid_rule(*ids)


@pytest.fixture(scope="module")
def syngas():
    return package(*SYNGAS)[1].ViscosityGasMixture


def with_ammonia(y):
    return [y, (1 - y) / 4, (1 - y) * 3 / 4]


@pytest.mark.parametrize("rule", ["BROKAW", "WILKE", "HERNING_ZIPPERER", "LINEAR"])
def test_a_gas_runs_from_thermos_dilute_limit_to_the_reference(rule):
    ours = package(*SYNGAS)[1].ViscosityGasMixture
    with nh3.disabled():
        theirs = package(*SYNGAS)[1].ViscosityGasMixture
    ours.method = theirs.method = rule
    values = [ours(*DENSE, with_ammonia(y)) for y in np.linspace(0.0, 1.0, 501).tolist()]
    assert values[0] == close(theirs(*DENSE, with_ammonia(0.0)), 1e-12)
    assert values[-1] == DENSE_MU
    assert largest_step(values) < 0.01


@pytest.mark.parametrize("y", [0.03, 0.4, 0.6, 0.9])
def test_a_gas_passes_ammonias_critical_temperature_without_a_jump(syngas, y):
    assert (
        largest_step(
            [syngas(T, 30e6, with_ammonia(y)) for T in np.arange(380.0, 460.0, 0.1).tolist()]
        )
        < 0.006
    )


@pytest.mark.parametrize(
    ("T", "P"), [(300.0, 1e6), (300.0, 30e6), (390.0, 30e6), (415.0, 14e6), (406.0, 50e6)]
)
def test_a_gas_has_no_jump_in_composition(syngas, T, P):
    values = [syngas(T, P, with_ammonia(y)) for y in np.linspace(0.0, 1.0, 2001).tolist()]
    assert largest_step(values) < 0.03
    assert values[-1] == close(syngas.ViscosityGases[0](T, P), 1e-14)


def test_a_mixture_built_without_cas_numbers_is_recognised(syngas):
    bare = ViscosityGasMixture(MWs=syngas.MWs, ViscosityGases=syngas.ViscosityGases, method="WILKE")
    assert bare(*DENSE, LOOP) == syngas.calculate(*DENSE, LOOP, None, "WILKE")


def test_mixture_derivatives_meet_finite_differences(syngas):
    for rule, T, P, zs in (
        (syngas, 450.0, 30e6, with_ammonia(0.8)),
        (liquid_rule("ammonia", "water"), 320.0, 5e6, [0.4, 0.6]),
    ):
        assert rule.property_derivative_T(T, P, zs) == close(
            (rule(T + 0.05, P, zs) - rule(T - 0.05, P, zs)) / 0.1, 1e-4
        )
        assert rule.property_derivative_P(T, P, zs) == close(
            (rule(T, P + 1e4, zs) - rule(T, P - 1e4, zs)) / 2e4, 1e-4
        )


@pytest.mark.parametrize(
    ("T", "P"), [(250.0, 1e6), (300.0, 50e6), (400.0, 20e6), (450.0, 30e6), (600.0, 20e6)]
)
def test_ammonia_water_runs_from_one_pure_liquid_to_the_other(T, P, either_error_mode):
    rule = liquid_rule("ammonia", "water")
    rule.ViscosityLiquids[1].RAISE_PROPERTY_CALCULATION_ERROR = False
    ammonia, water = rule.calculate_pures_corrected(T, P, fallback=True)
    del rule.ViscosityLiquids[1].RAISE_PROPERTY_CALCULATION_ERROR
    assert rule.method == nh3.CONDE_CORRECTED
    values = [rule(T, P, [x, 1 - x]) for x in np.linspace(0.0, 1.0, 501).tolist()]
    assert (values[0], values[-1]) == close((water, ammonia), 1e-12)
    assert largest_step(values) < 0.03


def test_the_older_classes_give_the_direct_functions_value():
    state = {"ws": [0.8, 0.2], "T": 293.15, "P": 2e6}
    values = (
        Mixture(["ammonia", "water"], **state).mu,
        Stream(["ammonia", "water"], m=1.0, **state).mu,
    )
    assert values == close([nh3.ammonia_water_viscosity(293.15, 2e6, w=0.8)] * 2, 1e-6)


def test_further_components_mix_by_the_logarithmic_rule():
    rule = liquid_rule("ammonia", "methanol", "water")
    solution, methanol = (
        nh3.ammonia_water_viscosity(300.0, 2e6, x=0.25),
        rule.ViscosityLiquids[1](300.0, 2e6),
    )
    assert rule(300.0, 2e6, [0.2, 0.2, 0.6]) == close(solution**0.8 * methanol**0.2, 1e-12)


@pytest.mark.parametrize(
    "pair", [("ammonia", "water"), ("ammonia", "decane"), ("ammonia", "hydrogen")]
)
def test_order_and_absent_components_make_no_difference(pair, random):
    ids = ["hydrogen", "water", "methanol", "decane", "ammonia"]
    short, long = package(*pair)[1], package(*ids)[1]
    for T, P, z in zip(
        random.uniform(220.0, 700.0, 25),
        random.uniform(1e5, 40e6, 25),
        random.random(25),
        strict=True,
    ):
        zs = [{pair[0]: z, pair[1]: 1 - z}.get(name, 0.0) for name in ids]
        for rule in ("ViscosityGasMixture", "ViscosityLiquidMixture"):
            assert getattr(long, rule)(T, P, zs) == close(
                getattr(short, rule)(T, P, [z, 1 - z]), 1e-9
            )


def test_with_salts_the_rule_runs_from_laliberte_to_pure_ammonia():
    ids = "ammonia", "water", "sodium chloride"
    ours, theirs = liquid_rule(*ids), plain_liquid_rule(*ids)
    assert ours.method == nh3.CONDE_LALIBERTE
    values = [
        ours(300.0, 2e6, ws=[0.99 * w, 0.99 * (1 - w), 0.01])
        for w in np.linspace(0.0, 1.0, 501).tolist()
    ]
    assert largest_step(values) < 0.02
    assert values[0] == close(theirs(300.0, 2e6, ws=[0.0, 0.99, 0.01]), 1e-12)
    # 1 % of salt thickens water by 1.5 %
    assert 1.0 < values[-1] / nh3.viscosity(300.0, 2e6) < 1.03
    assert ours(300.0, 2e6, ws=[1.0, 0.0, 0.0]) == close(nh3.viscosity(300.0, 2e6), 1e-9)
    assert liquid_rule("ammonia", "water", "ethanol").method == nh3.CONDE_CORRECTED


SOLUTES = [
    "ethanol",
    "sodium chloride",
    "sucrose",
    "hydrogen peroxide",
    "methanol",
    "glycerol",
    "acetic acid",
]


@pytest.mark.parametrize("solute", SOLUTES)
def test_a_trace_of_ammonia_leaves_thermos_value_and_a_trace_of_solute_leaves_ammonia_water(
    solute, random
):
    ours, unlisted, binary = (
        liquid_rule(*ids)
        for ids in (("water", solute, "ammonia"), ("water", solute), ("water", "ammonia"))
    )
    for T, P, w in random.uniform([275.0, 1e5, 0.02], [360.0, 20e6, 0.98], (20, 3)).tolist():
        for trace, within in ((0.0, 1e-12), (1e-7, 1e-5)):
            assert ours(T, P, ws=[1 - w - trace, w, trace]) == close(
                unlisted(T, P, ws=[1 - w, w]), within
            )
            assert ours(T, P, ws=[1 - w - trace, trace, w]) == close(
                binary(T, P, ws=[1 - w, w]), within
            )


@pytest.mark.parametrize("solute", SOLUTES)
@pytest.mark.slow
def test_no_line_across_three_components_has_a_jump(solute, random):
    rule = liquid_rule("water", solute, "ammonia")
    corners = np.array([[1.0, 0.0, 0.0], [0.0, 0.0, 1.0], [0.75, 0.25, 0.0], [0.0, 0.25, 0.75]])
    for start, end in itertools.combinations([*corners, random.dirichlet([1] * 4) @ corners], 2):
        assert (
            jump(
                lambda s, a=start, b=end: rule(300.0, 2e6, ws=(a + s * (b - a)).tolist()),
                0.0,
                1.0,
                40,
            )
            < 1e-3
        )


def test_without_water_a_liquid_solute_mixes_as_if_water_were_not_listed():
    listed, unlisted = liquid_rule("ammonia", "ethanol", "water"), liquid_rule("ammonia", "ethanol")
    # Laliberte's over thermo's
    ethanols = listed(293.15, 2e6, [0.0, 1.0, 0.0]) / unlisted(293.15, 2e6, [0.0, 1.0])
    assert listed(293.15, 2e6, [0.5, 0.5, 0.0]) == close(
        unlisted(293.15, 2e6, [0.5, 0.5]) * ethanols**0.5, 1e-3
    )


@pytest.mark.parametrize("other", ["water", "decane", "nitrogen"])
def test_ammonia_listed_twice_counts_once(other):
    twice, once = package("ammonia", other, "ammonia")[1], package("ammonia", other)[1]
    for name, T, P in (
        ("ViscosityGasMixture", 430.0, 30e6),
        ("ViscosityLiquidMixture", 300.0, 5e6),
    ):
        for method in (None, "LINEAR"):
            rules = getattr(twice, name), getattr(once, name)
            for rule in rules if method else ():
                rule.method = method
            assert rules[0](T, P, [0.3, 0.2, 0.5]) == close(rules[1](T, P, [0.8, 0.2]), 1e-12)


def test_conde_honours_neglect_p():
    rule = liquid_rule("ammonia", "water")
    for obj in rule.ViscosityLiquids:
        obj.method_P = "NEGLECT_P"
    for x in (0.0, 0.05, 0.5, 0.95, 1.0):
        assert rule(300.0, 40e6, [x, 1 - x]) == rule(300.0, 2e6, [x, 1 - x])
    assert rule(300.0, 40e6, [0.5, 0.5]) == close(
        nh3.ammonia_water_viscosity(300.0, 0.0, x=0.5, out_of_range="ignore"), 1e-8
    )


@pytest.mark.parametrize(
    ("place", "outside"), [(0, (250.0, 1e6)), (0, (300.0, 80e6)), (1, (200.0, 1e6))]
)
def test_conde_honours_extrapolation_none(place, outside):
    rule = liquid_rule("ammonia", "water")
    inside = rule(320.0, 1e6, [0.4, 0.6])
    assert rule(*outside, [0.4, 0.6]) > 0.0
    rule.ViscosityLiquids[place].extrapolation = None
    assert (rule(320.0, 1e6, [0.4, 0.6]), rule(*outside, [0.4, 0.6])) == (inside, None)


def test_a_chosen_rule_is_kept():
    ours, theirs = liquid_rule("ammonia", "water"), plain_liquid_rule("ammonia", "water")
    built = ViscosityLiquidMixture(ours.CASs, ours.ViscosityLiquids, ours.MWs, method="Laliberte")
    ours.method = "Laliberte"
    assert (
        ours(300.0, 2e6, ws=[0.5, 0.5])
        == built(300.0, 2e6, ws=[0.5, 0.5])
        == theirs(300.0, 2e6, ws=[0.5, 0.5])
    )
    ours.method = LOGARITHMIC
    ammonia, water = (obj(300.0, 2e6) for obj in ours.ViscosityLiquids)
    assert ours(300.0, 2e6, [0.5, 0.5]) == close((ammonia * water) ** 0.5, 1e-12)


def test_the_default_rule_follows_ammonias_method():
    rule = liquid_rule("ammonia", "water")
    ammonia = rule.ViscosityLiquids[0]
    ammonia.method = "VDI_PPDS"
    assert rule.method == "Laliberte"
    ammonia.method = nh3.FENGHOUR_1995
    assert rule.method == nh3.CONDE_CORRECTED
    assert rule(300.0, 50e6, [1.0, 0.0]) == close(163.94e-6, 5e-5)  # its Appendix II


@pytest.mark.parametrize(
    "ids", [("ammonia", "decane"), ("ammonia", "methanol"), ("ammonia", "decane", "water")]
)
@pytest.mark.parametrize("P", [2e6, 11.4e6])
def test_dissolved_ammonia_stays_a_liquid_above_its_critical_temperature(ids, P):
    rule, zs = liquid_rule(*ids), [0.3, 0.7, 0.0][: len(ids)]
    values = [rule(T, P, zs) for T in np.arange(380.0, 430.0, 0.1).tolist()]
    assert largest_step(values) < 0.002
    assert (
        values[-1]
        > nh3.saturation(405.56).mu_liquid ** 0.3 * rule.ViscosityLiquids[1](429.9, P) ** 0.7
    )


@pytest.mark.parametrize("T", [400.0, 420.0, 500.0])
def test_dissolved_ammonia_becomes_the_pure_fluid_without_a_jump(T):
    rule = liquid_rule("ammonia", "decane")
    values = [rule(T, 4e6, [x, 1 - x]) for x in np.linspace(0.0, 1.0, 1001).tolist()]
    assert largest_step(values) < 0.04
    assert values[-1] == close(rule.ViscosityLiquids[0](T, 4e6), 1e-14)


@pytest.mark.parametrize("solvent", ["water", "decane"])
def test_a_little_solvent_bridges_pure_ammonias_step_at_its_critical_temperature(solvent):
    rule = liquid_rule("ammonia", solvent)
    assert (
        largest_step([rule(T, 4e6, [0.98, 0.02]) for T in np.arange(395.0, 425.0, 0.02).tolist()])
        < 0.01
    )


def test_condes_own_values_can_still_be_chosen():
    """The value is what release 0.2.0 gave."""
    rule = liquid_rule("ammonia", "water")
    built = ViscosityLiquidMixture(
        rule.CASs, rule.ViscosityLiquids, rule.MWs, method=nh3.CONDE_2006
    )
    assert built(293.15, 2e5, ws=[0.19, 0.81]) == close(1302.2e-6, 5e-5)
