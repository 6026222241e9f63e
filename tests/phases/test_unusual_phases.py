"""Phases with a user's settings, or with models that are missing. The peer is plain thermo."""

import math
from collections import namedtuple

import pytest
import thermo

import thermo_nh3_visc as nh3
from thermo_nh3_visc.phases.description import value_or_nan
from thermo_nh3_visc.phases.snapshot import snapshot

from support import LOOP, SYNGAS, close, cubic_phase, flasher

HOT = {"T": 650.0, "P": 20e6, "zs": LOOP}


def by_label(phase, name):
    """Return what plain thermo's phase would ask its rule for."""
    side = "Liquid" if phase.assigned_phase == "l" else "Gas"
    rule = getattr(phase.correlations, f"{name}{side}Mixture")
    return rule.mixture_property(phase.T, phase.P, phase.zs, phase.ws())


@pytest.mark.parametrize("side", ["ViscosityGases", "ViscosityLiquids"])
def test_with_extrapolation_none_a_gas_does_not_fall_back_on_the_liquids_rule(
    side, either_error_mode
):
    loop = flasher(*SYNGAS)
    phase = loop.flash(**{**HOT, "T": 1000.0}).liquid0
    getattr(loop.correlations, side)[0].extrapolation = None
    if side == "ViscosityLiquids":
        assert phase.mu() == flasher(*SYNGAS).flash(**{**HOT, "T": 1000.0}).mu()
    elif either_error_mode:
        with pytest.raises(RuntimeError, match="MONOGENIDOU_2018"):
            phase.mu()
    else:
        assert phase.mu() is None


def test_without_a_model_for_the_gas_the_label_decides_and_explain_says_so(either_error_mode):
    loop = flasher(*SYNGAS)
    loop.correlations.ViscosityGases[1].method = None
    made = loop.correlations
    for liquid in (*made.ViscosityLiquids[1:], *made.ThermalConductivityLiquids):
        liquid.add_method(lambda T: 0.1)
        liquid.method_P = "NEGLECT_P"
    phase = loop.flash(**HOT).liquid0
    assert (phase.mu(), phase.k()) == (
        by_label(phase, "Viscosity"),
        by_label(phase, "ThermalConductivity"),
    )
    assert nh3.explain(phase).phase == "liquid"


def test_a_mixture_without_a_model_has_what_plain_thermo_has():
    mixture = thermo.Mixture(["ammonia", "decane"], zs=[0.5, 0.5], T=350.0, P=1e6)
    mixture.ThermalConductivityGases[1].method = mixture.ThermalConductivityLiquids[1].method = None
    assert mixture.kl is None
    # In its gas, the decane is a trace.
    assert mixture.kg == close(nh3.thermal_conductivity(350.0, 1e6), 1e-6)
    mixture.flash_caloric(T=600.0, P=1e6)
    assert mixture.kg is None


def test_a_mixture_needs_only_one_kind_of_fraction():
    mixture = thermo.Mixture(list(SYNGAS), **HOT)
    expected = mixture.kg
    mixture.wsg = None
    assert mixture.kg == expected


def test_a_value_that_cannot_be_is_left_to_thermo():
    loop = flasher(*SYNGAS)
    loop.correlations.ThermalConductivityGases[2].TP_dependent_property = lambda T, P: -1.0
    phase = loop.flash(**HOT).liquid0
    assert phase.k() == by_label(phase, "ThermalConductivity")


def test_a_rule_without_boiling_points_gives_much_the_same():
    loop = flasher(*SYNGAS)
    expected = loop.flash(**HOT).k()
    loop.correlations.ThermalConductivityGasMixture.Tbs = []
    assert loop.flash(**HOT).k() == close(expected, 0.01)


def test_a_gas_rule_that_is_plain_thermos_leaves_the_choice_to_the_label():
    loop = flasher(*SYNGAS)
    with nh3.disabled():
        loop.correlations.ViscosityGasMixture = flasher(*SYNGAS).correlations.ViscosityGasMixture
    state = loop.flash(T=260.0, P=15e6, zs=LOOP)
    assert [phase.mu() for phase in state.phases] == [
        by_label(each, "Viscosity") for each in state.phases
    ]
    assert state.mu() == close(state.liquid_bulk.mu(), 1e-12)


def test_with_our_method_for_the_liquid_alone_a_hot_gas_is_still_a_gas():
    loop = flasher(*SYNGAS)
    loop.correlations.ViscosityGases[0].method = "VDI_PPDS"
    assert loop.flash(**HOT).mu() == loop.correlations.ViscosityGasMixture(**HOT)


@pytest.mark.parametrize("side", ["ViscosityGases", "ViscosityLiquids"])
def test_under_thermos_gas_rule_a_dense_phase_takes_the_side_that_has_a_value(side):
    loop = flasher(*SYNGAS)
    made = loop.correlations
    made.ViscosityGasMixture.method = "WILKE"
    lacking = getattr(made, side)[1]
    lacking.method, lacking.method_P = None, "NEGLECT_P"
    other = made.ViscosityLiquidMixture if side == "ViscosityGases" else made.ViscosityGasMixture
    zs = [0.9, 0.1, 0.0]
    assert cubic_phase(loop, zs, 520.0, 80e6).mu() == other(520.0, 80e6, zs)


def test_a_users_liquid_is_not_used_for_a_phase_labelled_gas():
    made = flasher("ammonia", "nitrogen")
    made.correlations.ViscosityLiquids[0].add_method(lambda T: 1e-3, Tmin=200.0, Tmax=700.0)
    phase = cubic_phase(made, [1.0, 0.0], 600.0, 90e6)
    phase.assigned_phase = "g"
    assert phase.mu() == close(nh3.viscosity(600.0, 90e6, out_of_range="ignore"), 1e-9)


def test_a_phase_that_is_neither_cubic_nor_forced_keeps_thermos_conductivity():
    class Open(thermo.IdealGas):
        force_phase = None

    loop = flasher(*SYNGAS)
    phase = Open(**HOT)
    phase.constants, phase.correlations = loop.constants, loop.correlations
    assert phase.k() == loop.correlations.ThermalConductivityGasMixture(**HOT)


def test_two_liquids_of_an_activity_model_are_averaged_as_liquids():
    made = flasher("ammonia", "decane")
    liquids = [
        thermo.GibbsExcessLiquid(
            made.correlations.VaporPressures, made.correlations.VolumeLiquids, T=280.0, P=2e6, zs=zs
        )
        for zs in ([0.99, 0.01], [0.1, 0.9])
    ]
    settings = thermo.BulkSettings(k_LL=thermo.MOLE_WEIGHTED, k_VL=thermo.MASS_WEIGHTED)
    state = thermo.EquilibriumState(
        280.0, 2e6, [0.545, 0.455], None, liquids, [], [0.5, 0.5],
        constants=made.constants, correlations=made.correlations, settings=settings,
    )  # fmt: skip
    assert state.k() == close(0.5 * (liquids[0].k() + liquids[1].k()), 1e-12)


def test_a_zero_counts_as_no_value_and_thermos_named_tuples_are_shared():
    assert math.isnan(value_or_nan(lambda: 0.0))
    row = namedtuple("Row", "T", module="thermo.data")(300.0)
    assert snapshot([row])[0] is row
