"""A component that the user describes, however sparsely, costs a mixture no value.

The peer is plain thermo: wherever it has a viscosity or a conductivity, so must we.
"""

import math

import numpy as np
import pytest
import thermo

import thermo_nh3_visc as nh3
from thermo_nh3_visc.seam.ownership import has_chosen_value

from support import AMMONIA, LOOP, SYNGAS, close, package

CLASSES = {
    "ViscosityGases": (thermo.ViscosityGas, 1.5e-5),
    "ViscosityLiquids": (thermo.ViscosityLiquid, 5e-3),
    "ThermalConductivityGases": (thermo.ThermalConductivityGas, 0.03),
    "ThermalConductivityLiquids": (thermo.ThermalConductivityLiquid, 0.15),
}


def own_object(random, cls, value, CAS, constants):
    """Return a pure object with any of the models that a user might give it, or none."""
    obj = cls(CASRN=CAS or "", load_data=False, **constants)
    model = random.choice(["unlimited", "limited", "table", "table with P", "none"])
    if model == "unlimited":
        obj.add_method(lambda T: value)
    elif model == "limited":
        obj.add_method(lambda T: value * (T / 300.0) ** 0.3, Tmin=280.0, Tmax=350.0)
    elif model == "table":
        obj.add_tabular_data([250.0, 300.0, 350.0, 400.0, 450.0], [value] * 5)
    elif model == "table with P":
        Ts, Ps = [200.0, 400.0, 600.0, 900.0], [1e3, 1e6, 1e7, 1e8]
        obj.add_tabular_data_P(Ts, Ps, [[value] * 4] * 4)
    return obj


def correlations_with_an_own_component(seed):
    """Return constants and correlations for ammonia, water or nitrogen, and a drawn component."""
    random = np.random.default_rng(seed)
    second = random.choice(["water", "nitrogen"])
    known, made = package("ammonia", str(second))
    CAS = random.choice([None, None, "999999-99-9", "124-18-5"])
    Tc, Pc = random.uniform(100.0, 900.0), random.uniform(1e6, 8e6)
    constants = [{}, {"Tc": Tc}, {"Pc": Pc}, {"Tc": Tc, "Pc": Pc}][random.integers(4)]
    objects = {}
    for name, (cls, value) in CLASSES.items():
        objects[name] = [*getattr(made, name), own_object(random, cls, value, CAS, constants)]
        if random.random() < 0.15:  # the second component is the user's too
            objects[name][1] = own_object(random, cls, value, known.CASs[1], {})
    whole = thermo.ChemicalConstantsPackage(
        CASs=[*known.CASs, CAS],
        MWs=[*known.MWs, random.uniform(20.0, 500.0)],
        Tbs=[*known.Tbs, random.choice([None, 0.6 * Tc])],
        Tcs=[*known.Tcs, Tc],
        Pcs=[*known.Pcs, Pc],
        omegas=[*known.omegas, 0.3],
    )
    return whole, thermo.PropertyCorrelationsPackage(whole, **objects)


def values(seed):
    """Return mu and k by every route at some drawn states; None where there is none."""
    constants, made = correlations_with_an_own_component(seed)
    cubic = {"Tcs": constants.Tcs, "Pcs": constants.Pcs, "omegas": constants.omegas}
    random, found = np.random.default_rng(seed), {}
    for _ in range(8):
        zs = random.dirichlet([1, 1, 1]) * (random.random(3) < 0.7)
        if not zs.any():
            continue
        state = {
            "T": random.uniform(240.0, 800.0),
            "P": 10 ** random.uniform(4.0, 7.6),
            "zs": (zs / zs.sum()).tolist(),
        }
        for name in ("ViscosityGasMixture", "ViscosityLiquidMixture"):
            found[name, str(state)] = finite(getattr(made, name).mixture_property, **state)
        phases = {
            "PR gas": thermo.CEOSGas(thermo.PRMIX, cubic, **state),
            "PR liquid": thermo.CEOSLiquid(thermo.PRMIX, cubic, **state),
            "IGMIX": thermo.CEOSGas(thermo.IGMIX, cubic, **state),
            "ideal gas": thermo.IdealGas(made.HeatCapacityGases, **state),
            "activity": thermo.GibbsExcessLiquid(made.VaporPressures, **state),
        }
        for name, phase in phases.items():
            phase.constants, phase.correlations = constants, made
            found[name, "mu", str(state)] = finite(phase.mu)
            found[name, "k", str(state)] = finite(phase.k)
    return found


def finite(function, **arguments):
    try:
        value = function(**arguments)
    except Exception:
        return None
    return value if isinstance(value, float) and 0.0 < value < math.inf else None


@pytest.mark.parametrize("seed", range(40))
def test_wherever_plain_thermo_has_a_value_so_do_we(seed, either_error_mode):
    with nh3.disabled():
        plain = values(seed)
    ours = values(seed)
    assert [case for case, value in plain.items() if value and not ours[case]] == []


def test_the_drawn_cases_hold_both_values_and_gaps():
    with nh3.disabled():
        plain = [value for seed in range(5) for value in values(seed).values()]
    assert 0.3 < np.mean([value is not None for value in plain]) < 0.9


@pytest.mark.parametrize(("T", "P"), [(260.0, 2e6), (395.0, 12e6), (430.0, 20e6)])
def test_an_absent_oil_without_limits_leaves_pure_ammonia(T, P):
    oil = thermo.ViscosityLiquid()
    oil.add_method(lambda T: 0.05)
    liquids = [thermo.ViscosityLiquid(CASRN=AMMONIA), oil]
    rule = thermo.ViscosityLiquidMixture(
        CASs=[AMMONIA, None], MWs=[17.03, 400.0], ViscosityLiquids=liquids
    )
    assert rule(T, P, [1.0, 0.0]) == close(nh3.viscosity(T, P), 1e-12)
    assert rule(T, P, [1.0, 0.0]) < rule(T, P, [0.99, 0.01]) < 1.3 * rule(T, P, [1.0, 0.0])


def test_a_model_for_an_absent_component_changes_nothing():
    made = package("ammonia", "water", "ammonium sulfate")[1]
    rules = made.ViscosityLiquidMixture, made.ViscosityGasMixture
    states = [(T, 5e6, [0.1, 0.9, 0.0]) for T in (300.0, 450.0, 630.0)]
    before = [rule.mixture_property(*state) for rule in rules for state in states]
    for obj in (made.ViscosityLiquids[2], made.ViscosityGases[2]):
        obj.add_method(lambda T: math.nan)
    assert [rule.mixture_property(*state) for rule in rules for state in states] == before


def test_molecules_without_volume_make_a_gas():
    constants, made = package(*SYNGAS)
    cubic = {"Tcs": constants.Tcs, "Pcs": constants.Pcs, "omegas": constants.omegas}
    for T in np.linspace(300.0, 700.0, 50).tolist():
        without_volume = thermo.CEOSGas(thermo.IGMIX, cubic, T=T, P=1e5, zs=LOOP)
        ideal = thermo.IdealGas(made.HeatCapacityGases, T=T, P=1e5, zs=LOOP)
        for phase in (without_volume, ideal):
            phase.constants, phase.correlations = constants, made
        assert without_volume.mu() == close(ideal.mu(), 1e-12)
        assert without_volume.k() == close(ideal.k(), 1e-12)


def test_a_default_that_is_in_no_ranking_is_not_the_users_choice():
    liquid = package("ammonia", "nitric oxide")[1].ThermalConductivityLiquids[1]
    assert liquid.method not in liquid.ranked_methods
    assert not has_chosen_value(liquid)
    liquid.method = next(name for name in liquid.ranked_methods if name in liquid.all_methods)
    assert has_chosen_value(liquid)
