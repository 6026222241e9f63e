"""gas_mixture. The peers are EOS-CG-2021, thermo's own cubic, a flash, and pure ammonia."""

import tracemalloc
import warnings

import numpy as np
import pandas as pd
import pint
import pytest
import thermo
import xarray as xr

import thermo_nh3_visc as nh3
from thermo_nh3_visc import InputError, OutOfRangeError, OutOfRangeWarning, gas_mixture

from support import ROOT, close, columns_of, coolprop, flasher, jump, log_uniform, output

DATA = ROOT / "tests" / "data"
PLANT = ("NH3", "H2", "N2", "CH4", "Ar")
OUTLET = dict(zip(PLANT, (16.5, 54.0, 18.2, 7.8, 3.5), strict=True))


def plant_gas(random):
    y = random.uniform(0.0, 0.3)
    return [y, *((1 - y) * random.dirichlet([30, 10, 3, 2])).tolist()]


@pytest.mark.parametrize(
    ("kind", "in_rho", "in_Cp"), [("loop", 1.3, 1.6), ("cracker", 0.4, 1.0), ("vapour", 0.9, 2.4)]
)
def test_density_and_heat_capacity_meet_the_reference_model(kind, in_rho, in_Cp):
    """The largest deviations, in per cent, are the figures of the manual."""
    table = pd.DataFrame(columns_of(DATA / "published" / "synthesis_gas_eos_cg.csv")).query(
        f"kind == {kind!r}"
    )
    gas = gas_mixture(table["T_K"], table["P_Pa"], zs=table[list(PLANT)])
    deviations = gas.rho / table["rho_kg_m3"] - 1, gas.Cp / table["Cp_J_kg_K"] - 1
    assert [round(100 * abs(each).max(), 1) for each in deviations] == [in_rho, in_Cp]


def test_all_but_the_density_are_those_of_a_peng_robinson_flash(random):
    loop = flasher(*PLANT)
    for T, P in random.uniform([400.0, 1e5], [940.0, 35e6], (20, 2)).tolist():
        zs = plant_gas(random)
        state = loop.flash(T=T, P=P, zs=zs)
        gas = gas_mixture(T, P, zs=dict(zip(PLANT, zs, strict=True)))
        assert (gas.mu, gas.k) == close((state.mu(), state.k()), 1e-9)
        # From 625 K, where methane's fit ends, the flash has another ideal gas than we have.
        ours = gas_mixture(T, 0.0, zs=dict(zip(PLANT, zs, strict=True))).Cp
        added = ours - 1e3 * state.Cp_ideal_gas() / state.MW() if T > 625.0 else 0.0
        Cp = state.Cp_mass() + added
        assert (gas.Cp, gas.Pr) == close((Cp, state.Prandtl() * Cp / state.Cp_mass()), 1e-6)
        assert gas.nu == close(gas.mu / gas.rho, 1e-12)


@pytest.mark.parametrize(
    "names", [PLANT, ("NH3", "air", "water"), ("H2", "N2"), ("NH3", "helium", "CO2", "decane")]
)
def test_every_row_has_a_value_and_agrees_with_a_single_state(names, random):
    T, P = log_uniform(random, 150.0, 1500.0, 150), log_uniform(random, 1e2, 1e8, 150)
    T[:50], P[:30] = random.uniform(380.0, 430.0, 50), random.uniform(8e6, 16e6, 30)
    shares = random.dirichlet([0.3] * len(names), 150) * (random.random((150, len(names))) > 0.3)
    shares[:, 0] += 1.0 - shares.sum(axis=1).clip(max=1.0)

    def at(T, P, shares):
        return gas_mixture(T, P, ws=dict(zip(names, shares, strict=True)), out_of_range="ignore")

    rows = np.array(at(T, P, shares.T))
    assert (np.isfinite(rows) & (rows > 0.0)).all()
    assert rows.T == close(np.array(list(map(at, T, P, shares))), 1e-6)


def test_pure_ammonia_has_the_reference(random):
    T, P = random.uniform(200.0, 680.0, 300), log_uniform(random, 10.0, 50e6, 300)
    is_gas = (T > 405.6) | (P < nh3.saturation(T.clip(max=405.0)).P)
    T, P = T[is_gas], P[is_gas]
    functions = nh3.density, nh3.heat_capacity, nh3.viscosity, nh3.kinematic_viscosity
    functions += nh3.thermal_conductivity, nh3.prandtl
    for values, function in zip(gas_mixture(T, P, zs={"NH3": 1}), functions, strict=True):
        assert values == close(function(T, P), 1e-5)


@pytest.mark.parametrize("field", ["rho", "Cp", "k"])
def test_it_becomes_pure_ammonia_without_a_jump(field, random):
    for T, P in random.uniform([300.0, 1e5], [700.0, 30e6], (3, 2)).tolist():

        def value(y, T=T, P=P):
            gas = gas_mixture(T, P, zs={"NH3": y, "N2": 1 - y}, out_of_range="ignore")
            return getattr(gas, field)

        assert jump(value, 0.0, 1.0, 50) < 1e-4


@pytest.mark.parametrize("T", [700.0, 1450.0])
def test_heat_capacity_and_density_obey_maxwells_relation(T):
    """∂Cp/∂P = -T ∂²V/∂T². Above 1390 K, Peng and Robinson's nitrogen has no attraction left."""

    def at(T, P):
        return gas_mixture(T, P, zs={"N2": 0.7, "H2O": 0.3}, out_of_range="ignore")

    by_P = (at(T, 10.01e6).Cp - at(T, 9.99e6).Cp) / 0.02e6
    by_T = 1 / at(T + 1.0, 10e6).rho - 2 / at(T, 10e6).rho + 1 / at(T - 1.0, 10e6).rho
    assert by_P == close(-T * by_T, 1e-3)


def test_a_rich_gas_far_below_ammonias_triple_point_has_a_gass_heat_capacity():
    """The reference equation is not asked there. A thin gas's Cp is 4 R, or 2 kJ/(kg K)."""
    T = np.linspace(40.0, 195.0, 30)
    gas = gas_mixture(T, 10.0, zs={"NH3": 0.99, "N2": 0.01}, out_of_range="ignore")
    assert gas.Cp == close(np.full(30, 2e3), 0.1)
    assert gas.rho == close(10.0 * 0.01714 / (8.314 * T), 0.01)


def test_a_vacuum_has_no_density_and_the_ideal_gass_heat_capacity():
    gas = gas_mixture(300.0, 0.0, zs={"NH3": 0.6, "Ar": 0.4})
    assert (gas.rho, gas.nu) == (0.0, np.inf)
    assert gas.Cp == close(thermo.Mixture(["NH3", "Ar"], zs=[0.6, 0.4], T=300.0).Cpg, 1e-4)


def test_air_meets_coolprop_with_ammonia_listed_or_not(random):
    T, P = random.uniform([250.0, 1e5], [800.0, 20e6], (50, 2)).T
    air = gas_mixture(T, P, zs={"air": 1})
    assert np.array(air) == close(np.array(gas_mixture(T, P, zs={"NH3": 0, "air": 1})), 1e-12)
    for values, name in ((air.rho, "D"), (air.Cp, "C"), (air.mu, "V"), (air.k, "L")):
        assert values == close(coolprop(name, "T", T, "P", P, fluid="Air"), 0.05)


@pytest.mark.parametrize(
    "fluid", ["Hydrogen", "Helium", "Nitrogen", "Argon", "Methane", "CO2", "Water"]
)
def test_a_hot_gass_density_and_heat_capacity_meet_coolprop_as_the_manual_says(fluid, random):
    Tc, T_max = (coolprop(each, fluid=fluid) for each in ("Tcrit", "Tmax"))
    T, P = random.uniform([max(200.0, 1.5 * Tc), 1e5], [min(1200.0, T_max), 30e6], (100, 2)).T
    gas = gas_mixture(T, P, zs={fluid: 1})
    assert gas.rho == close(coolprop("D", "T", T, "P", P, fluid=fluid), 0.05)
    assert gas.Cp == close(coolprop("C", "T", T, "P", P, fluid=fluid), 0.05)


@pytest.mark.slow
def test_it_needs_no_plugin():
    code = f"import thermo_nh3_visc as n; print(n.gas_mixture(650, 20e6, zs={OUTLET}).Pr)"
    assert float(output(code, THERMO_NH3_VISC="off")) == close(
        gas_mixture(650, 20e6, zs=OUTLET).Pr, 1e-9
    )


@pytest.mark.parametrize(
    ("T", "P", "zs", "message"),
    [
        (265.0, 170e5, OUTLET, "condense some of its ammonia"),
        (25.0, 170e5, OUTLET, "condense some of its ammonia.*kelvin"),
        (300.0, 1e5, {"air": 80, "water": 20}, "condense some of its steam"),
        (1000.0, 1e5, OUTLET, "195.49 to 950 K"),
    ],
)
def test_a_state_out_of_range_says_why(T, P, zs, message):
    with pytest.warns(OutOfRangeWarning, match=message):
        assert gas_mixture(T, P, zs=zs).Pr > 0.1
    with pytest.raises(OutOfRangeError, match=message):
        gas_mixture([600.0, T], P, zs=zs, out_of_range="raise")
    assert np.isnan(gas_mixture([600.0, T], P, zs=zs, out_of_range="nan").k).tolist() == [0, 1]


@pytest.mark.parametrize("y", [0.0, 0.03])
def test_a_lean_gass_range_ends_at_100_mpa(y):
    zs, P = {"NH3": y, "H2": 0.75 - y, "N2": 0.25}, [100e6, 100.1e6, 9999e5]
    assert np.isnan(gas_mixture(700.0, P, zs=zs, out_of_range="nan").k).tolist() == [0, 1, 1]
    with pytest.warns(OutOfRangeWarning, match="up to 100 MPa.*2 of 3"):
        nh3.mixture_viscosity(700.0, P, zs=zs, phase="gas")


def test_a_liquid_without_ammonia_does_not_take_a_marker_for_a_pressure_either():
    with pytest.raises(OutOfRangeError, match="up to 100 MPa"):
        nh3.mixture_viscosity(
            300.0, 9999e5, zs={"ethanol": 1}, phase="liquid", out_of_range="raise"
        )


@pytest.mark.parametrize("out_of_range", ["warn", "raise", "nan"])
def test_pure_ammonia_beyond_its_conductivitys_range_warns_and_keeps_its_values(out_of_range):
    with pytest.warns(OutOfRangeWarning, match="T=681 K.*extrapolated k and Pr.*680 K"):
        gas = gas_mixture([680.0, 681.0], 1e5, zs={"NH3": 1}, out_of_range=out_of_range)
    assert gas.mu == close(nh3.viscosity([680.0, 681.0], 1e5), 1e-6)
    assert warnings_of(700.0, 1e5, zs={"NH3": 0.999, "N2": 0.001}) == []
    assert [len(warnings_of(T, 1e5, zs={"NH3": 1})) for T in (680.0, 725.0, 726.0)] == [0, 1, 1]


def test_a_call_gives_each_kind_of_warning_once():
    zs = {"NH3": [1.0, 0.0] * 5000, "H2O": [0.0, 1.0] * 5000}
    assert len(warnings_of([700.0, 460.0] * 5000, 10e5, zs=zs)) == 2


def test_degrees_celsius_near_zero_never_give_a_negative_number():
    T, zs = np.linspace(0.1, 40.0, 200), {"NH3": 0.0, "H2": 0.9, "N2": 0.1}
    assert (np.array(gas_mixture(T, 1e5, zs=zs, out_of_range="ignore")) > 0.0).all()
    with pytest.raises(OutOfRangeError, match="no gas viscosity"):
        nh3.mixture_viscosity(T, 1e5, zs=zs, phase="gas", out_of_range="ignore")


@pytest.mark.parametrize(
    ("T", "P", "zs"),
    [
        (112.0, 5e5, {"CH4": 92, "C2H6": 6, "N2": 2}),
        (300.0, 20e5, {"propane": 100}),
        (280.0, 150e5, {"CO2": 100}),
        (85.0, 10e5, {"air": 100}),
        (300.0, 1e5, {"decane": 100}),
        (300.0, 1e5, {"water": 100}),
    ],
)
@pytest.mark.filterwarnings("ignore:.*uncertain Cp")
def test_a_plain_liquid_is_out_of_range_and_is_sent_elsewhere(T, P, zs):
    advice = r'condense.*mixture_viscosity\(phase="liquid"\) or a flash'
    with pytest.raises(OutOfRangeError, match=advice):
        gas_mixture(T, P, zs=zs, out_of_range="raise")
    assert np.isnan(gas_mixture([T, 800.0], P, zs=zs, out_of_range="nan").mu).tolist() == [1, 0]


@pytest.mark.parametrize(
    "fluid", ["Nitrogen", "Methane", "CO2", "Propane", "Ethanol", "Toluene", "Decane", "H2S"]
)
@pytest.mark.filterwarnings("ignore:.*uncertain Cp")
def test_coolprops_saturated_vapour_is_a_gas_and_its_subcooled_liquid_is_not(fluid):
    Tc, T_min = (coolprop(each, fluid=fluid) for each in ("Tcrit", "Tmin"))
    T = np.linspace(max(0.55 * Tc, T_min + 1.0, 80.0), 0.999 * Tc, 40)
    P = coolprop("P", "T", T, "Q", 1.0, fluid=fluid)
    assert np.isfinite(gas_mixture(T, P, zs={fluid: 1}, out_of_range="nan").mu).all()
    assert np.isnan(gas_mixture(0.92 * T, P, zs={fluid: 1}, out_of_range="nan").mu).all()


def test_the_least_temperature_is_out_of_range_and_no_error_of_arithmetic():
    assert np.isnan(gas_mixture(5e-324, 1e5, zs={"N2": 1}, out_of_range="nan").mu)


def test_mixture_viscosity_does_not_check_for_condensing():
    assert nh3.mixture_viscosity(265.0, 170e5, zs=OUTLET, phase="gas", out_of_range="raise") > 0.0


@pytest.mark.parametrize(
    ("name", "fluid", "T"), [("NH3", "Ammonia", 300.0), ("H2O", "Water", 400.0)]
)
def test_a_pure_vapour_condenses_at_its_vapour_pressure(name, fluid, T):
    P = coolprop("P", "T", T, "Q", 1.0, fluid=fluid) * np.array([1.0005, 1.002])
    assert np.isnan(gas_mixture(T, P, zs={name: 1}, out_of_range="nan").rho).tolist() == [0, 1]


@pytest.mark.filterwarnings("ignore::RuntimeWarning:thermo")
def test_a_separators_gas_is_in_range_and_half_as_much_ammonia_again_is_not(random):
    loop, rows = flasher(*PLANT), []
    for T, P in random.uniform([230.0, 20e5], [330.0, 250e5], (40, 2)).tolist():
        zs = [0.5, *(0.5 * random.dirichlet([30, 10, 3, 2])).tolist()]
        phases = loop.flash(T=T, P=P, zs=zs).phases
        if len(phases) == 2:
            rows.append([T, P, *min(phase.zs for phase in phases)])
    T, P, *zs = np.transpose(rows)
    assert len(T) > 30
    assert gas_mixture(T, P, zs=dict(zip(PLANT, zs, strict=True)), out_of_range="raise").Pr.all()
    zs[0] = 1.5 * zs[0]
    richer = dict(zip(PLANT, zs / sum(zs), strict=True))
    assert np.isnan(gas_mixture(T, P, zs=richer, out_of_range="nan").Pr[P < 60e5]).all()


def warnings_of(*state, **options):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        gas_mixture(*state, **options)
    return [str(each.message) for each in caught]


@pytest.mark.parametrize("out_of_range", ["warn", "raise", "nan"])
@pytest.mark.parametrize(
    ("T", "P", "zs"),
    [
        (408.0, 12e6, {"NH3": 97, "N2": 3}),
        (453.2, 10e5, {"H2O": 100}),  # IAPWS has 2714 J/(kg K), and we a quarter less
        (440.0, 14e5, {"NH3": 55, "H2O": 45}),
    ],
)
def test_an_uncertain_heat_capacity_only_warns(T, P, zs, out_of_range):
    with pytest.warns(UserWarning, match=f"T={T:g} K.* uncertain Cp and Pr.* 15 %") as caught:
        rows = gas_mixture([900.0, T, T], [1e5, P, P], zs=zs, out_of_range=out_of_range)
    assert [each.category for each in caught] == [UserWarning]
    assert rows.Cp[1] == close(gas_mixture(T, P, zs=zs, out_of_range="ignore").Cp, 1e-6)
    assert warnings_of(T, P, zs=zs, out_of_range="ignore") == []


@pytest.mark.parametrize(
    ("T", "zs", "factor"),
    [
        (420.0, {"NH3": 0.8, "N2": 0.2}, 1.0),
        (420.0, {"NH3": 0.99, "N2": 0.01}, 0.5),
        (540.0, {"H2O": 1.0}, 21.0),
        (600.0, {"H2O": 1.0}, 17.875),
        (700.0, {"H2O": 1.0}, 4.125),
        (600.0, {"NH3": 0.3, "H2O": 0.5, "N2": 0.2}, 6.4),
    ],
)
def test_that_warning_starts_where_the_weighted_departure_is_0_4(T, zs, factor):
    P = np.linspace(0.0, 10e6, 2000)
    Cp = gas_mixture(T, P, zs=zs, out_of_range="ignore").Cp
    bound = np.interp(0.4 / factor, Cp / Cp[0] - 1.0, P)
    assert [len(warnings_of(T, share * bound, zs=zs)) for share in (0.995, 1.005)] == [0, 1]


def test_steam_whose_heat_capacity_is_far_from_coolprops_gets_the_warning(random):
    far = 0
    for T, share in random.uniform([380.0, 0.1], [640.0, 0.99], (60, 2)).tolist():
        P = share * coolprop("P", "T", T, "Q", 1.0, fluid="Water")
        ours = gas_mixture(T, P, zs={"H2O": 1}, out_of_range="ignore").Cp
        if (
            abs(ours / coolprop("C", "T", T, "P", P, fluid="Water") - 1.0) > 0.14
        ):  # as the manual says
            assert len(warnings_of(T, P, zs={"H2O": 1})) == 1, (T, P)
            far += 1
    assert far > 20


def test_superheated_steam_gets_the_warning_only_near_where_it_needs_it(random):
    """The peer is CoolProp's IAPWS-95."""
    warned = {"good": [], "bad": []}
    for T, P in random.uniform([700.0, 1e6], [1073.0, 30e6], (300, 2)).tolist():
        ours = gas_mixture(T, P, zs={"H2O": 1}, out_of_range="ignore").Cp
        error = abs(ours / coolprop("C", "T", T, "P", P, fluid="Water") - 1.0)
        if not 0.05 <= error <= 0.1:
            warned["good" if error < 0.05 else "bad"].append(warnings_of(T, P, zs={"H2O": 1}) != [])
    assert np.mean(warned["good"]) < 0.1
    assert np.mean(warned["bad"]) == 1.0


def test_the_warning_meets_reference_states_from_nearly_ideal_to_nearly_critical():
    """These are the figures of the warning and of the manual."""
    warned, quiet = [], []
    for T, P, text, _, Cp in zip(
        *columns_of(DATA / "gas_heat_capacity_references.csv").values(), strict=True
    ):
        zs = {name: float(z) for name, z in (pair.split("=") for pair in text.split())}
        error = abs(gas_mixture(T, P, zs=zs, out_of_range="ignore").Cp / Cp - 1.0)
        is_warned = any("uncertain" in each for each in warnings_of(T, P, zs=zs))
        (warned if is_warned else quiet).append(error)
    assert (len(warned), np.median(warned).round(2), max(warned) < 0.4) == (87, 0.15, True)
    assert (len(quiet), sum(error > 0.1 for error in quiet), max(quiet) < 0.15) == (210, 2, True)


def test_loop_gas_and_dense_pure_ammonia_get_no_warning(random):
    T, P = random.uniform([400.0, 1e5], [750.0, 30e6], (300, 2)).T
    zs = dict(zip(PLANT, np.transpose([plant_gas(random) for _ in T]), strict=True))
    assert warnings_of(T, P, zs=zs, out_of_range="nan") == []
    assert warnings_of(408.0, 12e6, zs={"NH3": 1}) == []


def test_a_row_that_is_left_blank_gives_no_warning_of_its_heat_capacity():
    assert warnings_of([400.0, 900.0], 20e5, zs={"H2O": 1}, out_of_range="nan") == []


def test_labels_and_units_are_kept_and_a_bad_row_is_named_or_blank():
    log = pd.DataFrame([OUTLET] * 3, index=list("abc"))
    T = pd.Series([500.0, -9999.0, np.nan], index=log.index)
    with pytest.raises(InputError, match="row b"):
        gas_mixture(T, 170e5, zs=log)
    for column in gas_mixture(T, 170e5, zs=log, out_of_range="nan"):
        assert column.isna().to_dict() == {"a": False, "b": True, "c": True}
    right = gas_mixture(500.0, 170e5, zs=OUTLET)
    along = gas_mixture(xr.DataArray([500.0], coords={"x": [2.5]}), 170e5, zs=OUTLET)
    assert along.Pr.sel(x=2.5).item() == close(right.Pr, 1e-6)
    units = pint.UnitRegistry()
    gas = gas_mixture(units.Quantity(226.85, "degC"), 170 * units.bar, zs=OUTLET)
    assert gas.Cp.m_as("kJ/(kg*K)") == close(right.Cp / 1e3, 1e-9)


def test_a_component_that_thermo_lacks_is_named_and_costs_only_its_own_rows():
    zs = {"NH3": [1.0, 0.5], "72-03-7": [0.0, 0.5]}  # the propionate ion
    with pytest.raises(OutOfRangeError, match="no gas viscosity for propionate ion at T=600 K"):
        gas_mixture([500.0, 600.0], 1e5, zs=zs)
    assert np.isnan(gas_mixture(500.0, 1e5, zs=zs, out_of_range="nan").Pr).tolist() == [0, 1]
    with pytest.raises(InputError, match="cannot be part of a gas"):
        gas_mixture(500.0, 1e5, zs={"NH3": 0.5, "NaCl": 0.5})


@pytest.mark.slow
def test_memory_does_not_grow_with_the_rows(random):
    def extra(n):
        frame = pd.DataFrame(random.dirichlet([3, 11, 4, 2, 1], n), columns=PLANT)
        T = random.uniform(450.0, 720.0, n)
        tracemalloc.start()
        gas = gas_mixture(T, 15e6, zs=frame)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return peak - sum(column.nbytes for column in gas)

    extra(10)
    assert extra(300_000) < 1.2 * extra(30_000)
