"""SATO_1971 and IWASAKI_1968, beyond their tables in test_validation.py."""

import json

import numpy as np
import pytest
from chemicals.lennard_jones import collision_integral_Kim_Monroe

from thermo_nh3_visc import Sato1971, density, in_range, terms, uncertainty, viscosity
from thermo_nh3_visc.correlations.kinetic import binary_mixture_viscosity
from thermo_nh3_visc.generate import stockmayer as generate_stockmayer
from thermo_nh3_visc.stored import stockmayer
from thermo_nh3_visc.validation import tables

from support import close, outside


def test_without_a_dipole_the_integrals_are_kim_and_monroes():
    for T_star in np.geomspace(0.3, 100.0, 40).tolist():
        omega22, omega11 = (collision_integral_Kim_Monroe(T_star, order, order) for order in (2, 1))
        assert stockmayer.collision_integrals(T_star, 0.0) == close(
            (omega22, omega22 / omega11), 5e-4
        )


@pytest.mark.parametrize(
    ("T_star", "delta_max", "omega22", "A_star"),
    [(0.5, 0.5, 2.329, 1.088), (1.0, 1.0, 1.838, 1.104), (5.0, 2.5, 1.121, 1.123)],
)
def test_the_integrals_meet_a_few_of_monchick_and_masons(T_star, delta_max, omega22, A_star):
    """They are as Cantera lists them, and not checked against the paper of 1961."""
    assert stockmayer.collision_integrals(T_star, delta_max) == close((omega22, A_star), 0.0125)


@pytest.mark.tables
@pytest.mark.parametrize(("name", "column"), [("omega22", 0), ("astar", 1)])
def test_the_integrals_meet_monchick_and_masons_tables(name, column):
    table = outside(f"monchick_mason_1961_{name}")
    T_star = table.pop("Tstar")
    for delta_max, published in zip(map(float, table), table.values(), strict=True):
        # One entry is 1.066 between neighbours of 1.023 and 1.038.
        start = int((name, delta_max) == ("astar", 0.25))
        assert stockmayer.collision_integrals(T_star, delta_max)[column][start:] == close(
            published[start:], 0.0125
        )


@pytest.mark.slow
def test_the_stored_integrals_are_current():
    stored, fresh = json.loads(stockmayer.FILE.read_text()), generate_stockmayer.generate()
    assert stored["T_star"] == close(fresh["T_star"], 1e-12)
    assert stored["delta_max"].keys() == fresh["delta_max"].keys()
    for delta_max, columns in fresh["delta_max"].items():
        for name, values in columns.items():
            assert stored["delta_max"][delta_max][name] == close(values, 2e-5)


def test_the_mixture_formula_has_its_limits_and_is_symmetric():
    assert binary_mixture_viscosity(1.0, 10.0, 7.0, 8.0, 17.0, 34.0, 1.1) == close(10.0, 1e-14)
    assert binary_mixture_viscosity(0.0, 10.0, 7.0, 8.0, 17.0, 34.0, 1.1) == close(7.0, 1e-14)
    swapped = binary_mixture_viscosity(0.7, 7.0, 10.0, 8.0, 34.0, 17.0, 1.1)
    assert binary_mixture_viscosity(0.3, 10.0, 7.0, 8.0, 17.0, 34.0, 1.1) == close(swapped, 1e-14)


@pytest.mark.parametrize("fluid", ["ammonia", "water"])
def test_satos_collisional_transfer_is_the_gap_between_two_columns_of_its_tables(fluid):
    table = tables.read("sato_1971_tables").having("fluid", fluid)
    T, P = tables.state(table)
    method = Sato1971(fluid)
    ours = terms(T, density(T, P, method=method), method=method)["collisional_transfer"] * 1e7
    # With its own collision integrals, each of the paper's two columns can be recomputed within 0.2
    # %.
    assert abs((table["mu_mix"] + ours) / table["mu_calculated"] - 1.0).max() < 0.001


def test_equation_35_vanishes_with_density_and_lowers_cool_steam_as_the_paper_says():
    enskog = Sato1971("water", enskog=True)
    assert viscosity(500.0, 0.0, method=enskog) == viscosity(
        500.0, 0.0, method="SATO_1971", fluid="water"
    )
    cool, hot = terms([473.15, 673.15], 5.0, method=enskog)["collisional_transfer"]
    assert cool < 0.0 < hot


def test_iwasakis_isotherms_start_at_table_4s_values():
    T = np.array([25.0, 50.0, 75.0, 100.0, 125.0, 135.0]) + 273.15
    assert viscosity(T, 0.0, method="IWASAKI_1968") * 1e7 == close(
        [101.05, 110.56, 120.08, 129.98, 139.45, 143.21], 1e-9
    )


def test_iwasaki_is_smooth_between_isotherms_and_near_the_reference():
    T = np.linspace(298.15, 408.15, 1101)
    values = viscosity(T, 8e5, method="IWASAKI_1968")
    slope = np.diff(values)
    assert abs(np.diff(slope) / slope[1:]).max() < 0.005
    assert values == close(viscosity(T, 8e5), 0.01)


def test_iwasaki_is_valid_only_at_the_densities_measured():
    T, P, _ = tables.measurements()
    assert len(T) == 106
    assert (uncertainty(T, P, method="IWASAKI_1968") == 0.003).all()
    assert not in_range([408.15, 403.0, 297.0], [2e6, 2e6, 1e5], method="IWASAKI_1968").any()
