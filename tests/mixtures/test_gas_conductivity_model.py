"""The model of a gas's conductivity. The peers are chemicals, CoolProp and Cantera."""

import numpy as np
import pytest
from chemicals import Lindsay_Bromley, k_IAPWS

import thermo_nh3_visc as nh3
from thermo_nh3_visc.correlations import conductivity_2018
from thermo_nh3_visc.mixtures.components import Component, component
from thermo_nh3_visc.mixtures.gas_conductivity import (
    REFERENCE_HYDROGEN,
    REFERENCE_NITROGEN,
    Conductor,
    conductivity,
    excess,
)

from support import close, package

MIXTURES = [
    {"NH3": 0.15, "H2": 0.6375, "N2": 0.2125},
    {"NH3": 0.04, "H2": 0.63, "N2": 0.21, "CH4": 0.09, "Ar": 0.03},
    {"NH3": 0.1, "H2": 0.5, "N2": 0.2, "H2O": 0.2},
    {"NH3": 0.1, "N2": 0.711, "O2": 0.189},
    {"NH3": 0.5, "H2": 0.5},
    {"NH3": 0.5, "N2": 0.5},
    {"H2": 0.75, "N2": 0.25},
    {"H2": 0.3, "N2": 0.7},
]


def constants_of(name):
    constants, _ = package(name)
    return component(constants.CASs[0], constants.MWs[0], None, None, None, None), constants.Tbs[0]


def test_at_low_pressure_it_is_lindsay_and_bromleys_rule_as_chemicals_has_it(random):
    """chemicals lacks the paper's S of 79 K, so it is given the boiling point that has that S."""
    for count in range(1, 7):
        T, xs = random.uniform(200.0, 1200.0), random.dirichlet([1] * count).tolist()
        Ms, Tbs, mus, ks = random.uniform([2, 20, 5e-6, 0.01], [200, 500, 5e-5, 0.5], (count, 4)).T
        components = [Component(None, M) for M in Ms]
        gases = list(map(Conductor, xs, components, Tbs, mus, ks, [0.0] * count))
        expected = Lindsay_Bromley(T, xs, ks, mus, Tbs.clip(min=79.0 / 1.5), Ms)
        assert conductivity(T, gases) == close(expected, 1e-12)


@pytest.mark.parametrize(("are_polar", "factor"), [((1, 0), 0.733), ((0, 1), 0.733), ((1, 1), 1.0)])
def test_a_polar_gas_with_a_non_polar_one_has_the_papers_smaller_constant(are_polar, factor):
    """For two gases that are otherwise alike, the paper's Aij is (T + Sij) / (T + S)."""
    components = [Component(None, 30.0, is_polar=bool(each)) for each in are_polar]
    gases = [Conductor(0.5, each, 200.0, 1e-5, 0.02, 0.0) for each in components]
    A = (400.0 + factor * 300.0) / (400.0 + 300.0)
    assert conductivity(400.0, gases) == close(0.02 / (0.5 + 0.5 * A), 1e-12)


def test_methanol_with_hexane_meets_a_measurement_of_bennett_and_vines():
    """J. Chem. Phys. 23, 1587 (1955), at third hand and not checked against the paper."""
    gas = nh3.gas_mixture(371.55, 1e5, zs={"methanol": 0.5, "hexane": 0.5})
    assert gas.k == close(0.02223, 0.05)


def test_with_the_same_pure_gases_it_is_near_canteras_multicomponent_theory():
    peer = pytest.importorskip("cantera").Solution("gri30.yaml", transport_model="multicomponent")
    deviations = []
    for mixture in MIXTURES:
        constants = list(map(constants_of, mixture))
        for T in (300.0, 400.0, 500.0, 700.0, 1000.0):
            gases = []
            for (name, x), known in zip(mixture.items(), constants, strict=True):
                peer.TPX = T, 1e3, {name.upper(): 1.0}
                gases.append(Conductor(x, *known, peer.viscosity, peer.thermal_conductivity, 0.0))
            peer.TPX = T, 1e3, {name.upper(): x for name, x in mixture.items()}
            deviations.append(conductivity(T, gases) / peer.thermal_conductivity - 1.0)
    # the figures of the manual and of `explain`
    assert [round(100 * each) for each in (min(deviations), max(deviations))] == [1, 5]


@pytest.mark.parametrize(
    ("fluid", "reference"), [("Hydrogen", REFERENCE_HYDROGEN), ("Nitrogen", REFERENCE_NITROGEN)]
)
def test_a_reference_fluids_excess_is_coolprops_residual_term(fluid, reference, random):
    CoolProp = pytest.importorskip("CoolProp")
    peer = CoolProp.AbstractState("HEOS", fluid)
    assert (reference.M, reference.T_triple) == close(
        (1e3 * peer.molar_mass(), peer.Ttriple()), 1e-5
    )
    for T, rho in random.uniform([130.0, 1e3], [1000.0, 30e3], (30, 2)).tolist():
        peer.update(CoolProp.DmolarT_INPUTS, rho, T)
        residual = peer.conductivity_contributions()["residual"]
        assert reference.excess(T, rho * reference.Vc) == close(residual, 1e-5)


def test_steams_excess_is_that_of_iapws_as_chemicals_has_it(random):
    steam, _ = constants_of("water")
    T, delta = random.uniform([480.0, 0.01], [1173.0, 3.2], (50, 2)).T
    expected = np.vectorize(k_IAPWS)(T, 322.0 * delta) - np.vectorize(k_IAPWS)(T, 0.0)
    assert excess(steam, T, delta) == close(expected, 1e-10)


@pytest.mark.parametrize(("T", "P", "k"), [(453.2, 10e5, 0.03482), (573.0, 80e5, 0.06675)])
def test_dense_steam_is_near_the_whole_of_iapws(T, P, k):
    assert nh3.gas_mixture(T, P, zs={"H2O": 1.0}).k == close(k, 0.06)


def test_a_polar_gas_with_ammonias_constants_has_ammonias_excess(random):
    twin = Component(None, 17.03052, Tc=405.56, Vc=17.03052e-3 / 233.25, is_polar=True)
    T, delta = random.uniform([250.0, 0.0], [1500.0, 3.0], (30, 2)).T
    assert excess(twin, T, delta) == close(conductivity_2018.residual(T, 233.25 * delta), 1e-12)


@pytest.mark.parametrize("name", ["hydrogen", "helium", "nitrogen", "water", "decane"])
def test_density_never_makes_a_gas_conduct_worse(name, random):
    gas, _ = constants_of(name)
    for T in random.uniform(80.0, 1500.0, 20).tolist():
        assert np.diff(excess(gas, T, np.linspace(0.0, 3.2, 200))).min() > 0.0
