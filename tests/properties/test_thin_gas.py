"""A gas at low pressure, where thermo's fit ends or fails.

Each test names its source: handbooks, NASA's fits, a physical limit, or thermo's own object.
"""

import numpy as np
import pytest
import thermo
from chemicals import Tc
from chemicals.identifiers import ChemicalMetadataDB

import thermo_nh3_visc as nh3
from thermo_nh3_visc.phases.gas_conductivity import thin_gas_at
from thermo_nh3_visc.properties import default_fits
from thermo_nh3_visc.properties.thin_gas import ThinGas

import gas_sources
from support import close, flasher, jump, package

PHENANTHRENE = "85-01-8"


def thin_phase(made, T):
    """Return the second of a flasher's two components, as a pure gas near a vacuum."""
    phase = thermo.IdealGas(T=T, P=1e-3, zs=[0.0, 1.0])
    phase.constants, phase.correlations = made.constants, made.correlations
    return phase


def thin_gas(name):
    return thin_gas_at(package(name)[1].ThermalConductivityGasMixture, 0)


def test_every_gas_of_the_handbooks_is_near_their_conductivity():
    ratios, is_agreed = [], []
    for CAS in gas_sources.gases():
        gas = thin_gas(CAS)
        for T, k, agreed in gas_sources.handbook(CAS):
            ratios.append(gas.conductivity(T) / k)
            is_agreed.append(agreed)
    ratios = np.array(ratios)
    assert len(ratios) > 2000
    assert abs(ratios - 1.0).mean() < 0.075
    assert abs(ratios[is_agreed] - 1.0).mean() < 0.075
    assert abs(np.log(ratios[is_agreed])).max() < np.log(2.0)
    assert abs(np.log(ratios)).max() < np.log(3.5)


@pytest.mark.slow
def test_every_gas_that_thermo_has_constants_for_has_a_gass_prandtl_number():
    """Kinetic theory gives a thin gas 0.67 to 1. We allow a factor of two, and more when cold."""
    count = 0
    for found in ChemicalMetadataDB(main_db=None):
        if found.charge or not Tc(found.CASs):
            continue
        gas = thin_gas(found.CASs)
        if not (gas.constants.Tb < 1000.0 and 0.0 < gas.constants.Zc < 0.5):
            continue
        for T in (200.0, 300.0, 600.0, 1000.0, 1500.0):
            Pr = 1e3 * gas.heat_capacity(T) / found.MW * gas.viscosity(T) / gas.conductivity(T)
            assert 0.35 < Pr < 1.6, (found.common_name, T)
        count += 1
    assert count > 3000


@pytest.mark.parametrize(
    ("name", "T", "mu", "k", "Cp"),
    [
        ("methane", 1100.0, 2.9471e-05, 0.1979, 4828.8),
        ("methane", 1500.0, 3.6221e-05, 0.2824, 5611.3),
    ],
)
def test_hot_gas_meets_the_fits_of_nasas_cea_program_on_every_route(name, T, mu, k, Cp):
    """These are Svehla's and others', by way of a transcription that we have not checked."""
    state = flasher("ammonia", name).flash(T=T, P=1e5, zs=[0.0, 1.0])
    mixture = thermo.Mixture(["ammonia", name], zs=[1e-9, 1.0 - 1e-9], T=T, P=1e5)
    rows = nh3.gas_mixture([T], 1e5, zs={name: 1.0})
    alone = nh3.mixture_viscosity([T], 1e5, zs={"NH3": 0.0, name: 1.0}, phase="gas")
    assert [state.mu(), mixture.mug, rows.mu[0], alone[0]] == close([mu] * 4, 0.03)
    assert [state.k(), mixture.kg, rows.k[0]] == close([k] * 3, 0.1)
    assert rows.Cp[0] == close(Cp, 0.03)


@pytest.mark.parametrize(
    ("name", "T", "k"),
    [("methyl acetate", 400.0, 0.0203), ("acetic acid", 550.0, 0.0337), ("chlorine", 300.0, 0.009)],
)
def test_a_fit_that_cannot_be_right_gives_way_to_a_value_near_perrys(name, T, k):
    assert thin_phase(flasher("ammonia", name), T).k() == close(k, 0.15)


def test_a_viscosity_that_cannot_be_right_gives_way_too():
    """thermo has 2.6 µPa·s, and so a Pr of 0.2. Kinetic theory has 0.67 to 1."""
    assert 0.67 < nh3.gas_mixture(320.0, 1e3, zs={"hydrogen cyanide": 1.0}).Pr < 1.0


def test_steam_keeps_its_fit_though_it_lies_far_below_euckens_form():
    gas = package("water")[1].ThermalConductivityGases[0]
    assert thin_gas("water").conductivity(400.0) == gas.T_dependent_property(400.0)


@pytest.mark.parametrize(
    "name", [PHENANTHRENE, "diphenylamine", "silicon"], ids=["Tc", "Zc", "a metal"]
)
def test_a_fit_is_not_judged_by_constants_that_cannot_serve(name):
    """The tables give phenanthrene a Tc of 0.869 K, and diphenylamine a Zc of 0.55."""
    made, gas = package(name)[1], thin_gas(name)
    assert gas.viscosity(700.0) == made.ViscosityGases[0].T_dependent_property(700.0)
    assert gas.conductivity(700.0) == made.ThermalConductivityGases[0].T_dependent_property(700.0)


def test_no_value_has_a_step_in_t(random):
    for CAS in random.choice(gas_sources.gases(), 25).tolist():
        gas = thin_gas(CAS)
        assert jump(gas.viscosity, 80.0, 1500.0, 60) < 1e-5, CAS
        assert jump(gas.conductivity, 80.0, 1500.0, 60) < 1e-5, CAS
        assert jump(lambda T, gas=gas: T * gas.heat_capacity(T), 80.0, 1500.0, 60) < 1e-3, CAS


def test_a_cold_gas_has_at_least_the_heat_capacity_of_single_atoms():
    assert thin_gas("ethylene glycol").heat_capacity(80.0) == close(2.5 * 8.314462618, 1e-9)


def as_subclass(obj):
    obj.__class__ = type("Own", (type(obj),), {})


CHOICES = {
    "method": lambda obj: setattr(obj, "method", "VDI_PPDS"),
    "extrapolation": lambda obj: setattr(obj, "extrapolation", "constant"),
    "limit on the value": lambda obj: setattr(obj, "_extrapolation_max", 1.0),
    "limit on T": lambda obj: obj.T_limits.update({obj.method: (280.0, 320.0)}),
    "own model": lambda obj: obj.add_method(lambda T: 1e-7 * T, Tmin=200.0, Tmax=300.0),
    "own code": lambda obj: setattr(obj, "calculate", obj.calculate),
    "subclass": as_subclass,
}


@pytest.mark.parametrize("choice", CHOICES)
@pytest.mark.parametrize("name", ["methyl acetate", "ethane"], ids=["dropped", "continued"])
def test_what_the_user_chose_is_neither_judged_nor_continued(name, choice, either_error_mode):
    made = flasher("ammonia", name)
    mu, k = made.correlations.ViscosityGases[1], made.correlations.ThermalConductivityGases[1]
    plain = mu.T_dependent_property(1200.0), k.T_dependent_property(1200.0)
    before = thin_phase(made, 1200.0)
    assert abs(np.log([before.mu() / plain[0], before.k() / plain[1]])).min() > 0.01
    for obj in (mu, k):
        CHOICES[choice](obj)
    gas = thin_gas_at(made.correlations.ThermalConductivityGasMixture, 1)
    assert gas.conductivity(1200.0) == k.T_dependent_property(1200.0)
    assert thin_phase(made, 1200.0).mu() == close(mu.T_dependent_property(1200.0), 1e-9)


def test_a_choice_of_viscosity_or_heat_capacity_does_not_reach_the_conductivity():
    made = flasher("ammonia", "ethane")
    expected = [thin_phase(made, T).k() for T in (400.0, 1200.0)]
    made.correlations.ViscosityGases[1].add_method(lambda T: 1e-4)
    made.correlations.HeatCapacityGases[1].add_method(lambda T: 1e3)
    assert [thin_phase(made, T).k() for T in (400.0, 1200.0)] == close(expected, 1e-12)


def test_a_ranking_is_a_choice_and_does_not_decide_what_the_default_is(monkeypatch):
    ranking = ["VDI_PPDS", *thermo.ViscosityGas.ranked_methods]
    with monkeypatch.context() as patch:
        patch.setattr(thermo.ViscosityGas, "ranked_methods", ranking)
        gas = package("propyne")[1].ViscosityGases[0]
        assert thin_gas("propyne").viscosity(1400.0) == gas.T_dependent_property(1400.0)
    gas = package("propyne")[1].ViscosityGases[0]
    assert thin_gas("propyne").viscosity(1400.0) < 0.95 * gas.T_dependent_property(1400.0)


def test_the_users_objects_stay_as_they_were():
    made, new = (flasher("ammonia", "methyl acetate") for _ in range(2))
    phase = thin_phase(made, 1200.0)
    assert phase.mu() * phase.k() > 0.0
    for name in ("ViscosityGases", "ThermalConductivityGases"):
        used, unused = (getattr(each.correlations, name)[1] for each in (made, new))
        assert vars(used).keys() == vars(unused).keys()
        assert used.T_dependent_property(1200.0) == unused.T_dependent_property(1200.0)


@pytest.mark.parametrize(
    ("name", "is_dropped"),
    [
        ("formic acid", (True, True)),  # its viscosity is 1.53 times Lucas's
        ("3-heptanone", (False, True)),  # its conductivity passes 1.45 times Eucken's at 980 K
        ("chloroacetic acid", (False, True)),  # and this one is below 1/1.45 of it
        ("hexadecane", (False, False)),  # that would be too, below its boiling point
        ("ethylene glycol", (False, False)),
    ],
)
def test_a_fit_is_dropped_beyond_the_stated_factors(name, is_dropped):
    gas = thin_gas(name)
    fits = gas.changed_viscosity(600.0), gas.changed_conductivity(600.0)
    assert tuple(bool(fit and fit.replacement) for fit in fits) == is_dropped


@pytest.mark.parametrize("name", ["saccharin", "dicyclohexylamine", "ethylene glycol", "glycerol"])
def test_a_heavy_vapour_far_below_its_boiling_point_has_a_gass_prandtl_number(name):
    gas = thin_gas(name)
    for T in (80.0, 200.0, 300.0):
        Pr = 1e3 * gas.heat_capacity(T) / gas.constants.M * gas.viscosity(T) / gas.conductivity(T)
        assert 0.35 < Pr < 1.6


def test_a_gas_with_no_heat_capacity_keeps_thermos_conductivity():
    constants = {"MW": 50.0, "Tb": 200.0, "Tc": 330.0, "Pc": 4e6, "omega": 0.2}
    conductivity = thermo.ThermalConductivityGas(**constants)
    gas = ThinGas(None, 50.0, None, conductivity)
    assert gas.conductivity(1200.0) == conductivity.T_dependent_property(1200.0)


def test_ammonia_on_a_method_of_thermos_is_a_choice_whenever_the_defaults_were_read():
    with nh3.disabled():
        plain = thermo.ViscosityGas(CASRN="7664-41-7")
        gas = ThinGas("7664-41-7", 17.0305, plain)  # a molar mass that is in no cache yet
        assert gas.viscosity(1200.0) == plain.T_dependent_property(1200.0)


def test_a_third_partys_default_is_not_judged(monkeypatch):
    monkeypatch.setattr(default_fits, "NAMES", {"REFPROP_FIT"})
    plain = thermo.ViscosityGas(CASRN="74-84-0")
    assert ThinGas("74-84-0", 30.071, plain).viscosity(1200.0) == plain.T_dependent_property(1200.0)


def test_a_fit_with_no_value_is_dropped_even_if_thermo_is_told_to_raise(either_error_mode):
    """Gharagheizi's estimate is negative for this gas at 250 K."""
    constants = {"MW": 400.0 + either_error_mode, "Tc": 300.0, "Pc": 1e6}
    plain = thermo.ViscosityGas(**constants)
    plain.RAISE_PROPERTY_CALCULATION_ERROR = False
    assert plain.T_dependent_property(250.0) is None
    assert 5e-6 < ThinGas(None, constants["MW"], plain).viscosity(250.0) < 5e-5
