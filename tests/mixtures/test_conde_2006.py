"""Liquid ammonia-water by the direct function."""

import numpy as np
import pytest
from chemicals import iapws95_rho, iapws95_rhol_sat, mu_IAPWS

from thermo_nh3_visc import (
    InputError,
    OutOfRangeError,
    OutOfRangeWarning,
    ammonia_water_viscosity,
    saturation,
    viscosity,
)
from thermo_nh3_visc.correlations.base import AMMONIA, WATER
from thermo_nh3_visc.mixtures import conde_2006, evidence, freezing

from solution_sources import BILODEAU, CRC, handbuch, kargel, melinder, whole_handbook
from support import ROOT, close, coolprop, largest_step, log_uniform


@pytest.mark.parametrize(("T", "P"), [(280.0, 1e6), (350.0, 10e6), (400.0, 50e6)])
def test_the_ends_are_the_pure_liquids(T, P):
    assert ammonia_water_viscosity(T, P, x=0) == close(mu_IAPWS(T, iapws95_rho(T, P)), 1e-12)
    assert ammonia_water_viscosity(T, P, w=1) == close(viscosity(T, P), 1e-12)


@pytest.mark.filterwarnings("ignore:.*would boil")
@pytest.mark.parametrize(("T", "x"), [(330.0, 0.1), (300.0, 0.5), (280.0, 0.9)])
def test_without_pressure_it_is_condes_published_form(T, x):
    def Tc(x):
        return 647.14 - 199.822371 * x + 109.035522 * x**2 - 239.626217 * x**3 + 88.689691 * x**4

    T_water = T * Tc(0) / Tc(x)
    a, w = (
        saturation(T * Tc(1) / Tc(x)).mu_liquid * 1e6,
        mu_IAPWS(T_water, iapws95_rhol_sat(T_water)) * 1e6,
    )
    F = (
        6.38
        * (1 - x) ** (1.125 * x)
        * (1 - np.exp(-0.585 * x * (1 - x) ** 0.18))
        * np.log(np.sqrt(a * w))
    )
    expected = a**x * w ** (1 - x) * np.exp((0.534 - 0.815 * T / 647.14) * F)
    assert ammonia_water_viscosity(T, 0.0, x=x, method="CONDE_2006") * 1e6 == close(expected, 1e-7)


@pytest.mark.parametrize(
    ("T", "w", "within"), [(293.15, 0.1, 0.05), (273.15, 0.2, 0.1), (233.15, 0.25, 0.21)]
)
def test_it_is_near_melinders_fit_in_coolprop(T, w, within):
    assert ammonia_water_viscosity(T, 2e5, w=w) == close(
        coolprop("V", "T", T, "P", 2e5, fluid=f"INCOMP::MAM[{w}]"), within
    )


def test_a_solution_passes_its_critical_temperature_without_a_jump():
    for x in (0.05, 0.5, 0.95):
        assert (
            largest_step(
                ammonia_water_viscosity(
                    np.arange(380.0, 680.0, 0.5), 4e6, x=x, out_of_range="ignore"
                )
            )
            < 0.04
        )


def test_every_state_has_a_value_and_floats_agree_with_arrays(random):
    T, P, x = (
        random.uniform(150.0, 1200.0, 200),
        log_uniform(random, 1.0, 1e8, 200),
        random.beta(0.3, 0.3, 200),
    )
    values = ammonia_water_viscosity(T, P, x=x, out_of_range="ignore")
    assert ((values > 1e-6) & np.isfinite(values)).all()
    floats = [
        ammonia_water_viscosity(T, P, x=x, out_of_range="ignore")
        for T, P, x in zip(T, P, x, strict=True)
    ]
    assert floats == close(values, 1e-8)


def test_bad_input_is_named():
    with pytest.raises(InputError, match="w=30.0 .* 0 to 1"):
        ammonia_water_viscosity(300.0, 1e6, w=30)
    with pytest.raises(InputError, match="allowed: .CONDE_CORRECTED"):
        ammonia_water_viscosity(300.0, 1e6, w=0.3, method="Laliberte")
    with pytest.raises(InputError, match="exactly one of x and w"):
        ammonia_water_viscosity(300.0, 1e6)
    with pytest.warns(OutOfRangeWarning, match="CONDE_CORRECTED.*kelvin"):
        ammonia_water_viscosity(20, 1e6, w=0.3)


@pytest.mark.filterwarnings("ignore:.*would boil")
@pytest.mark.parametrize(
    "row",
    [
        pytest.param(row, marks=[pytest.mark.tables] if row.name == evidence.CRC else [])
        for row in evidence.AMMONIA_WATER
    ],
    ids=lambda row: f"{row[0]}{row[1]}",
)
def test_the_stated_evidence_is_what_the_data_show(row):
    temperatures, fractions, *stated, data = row
    T, w = np.meshgrid(np.linspace(*temperatures, 41), np.linspace(*fractions, 41))
    if "CRC" in data:
        T, w, theirs = whole_handbook()
    elif data == evidence.BILODEAU:
        T, w, theirs = BILODEAU
        assert all(row.covers(T, each) for each in w)
    else:
        fits = {evidence.KARGEL: kargel, evidence.MELINDER: melinder, evidence.HANDBUCH: handbuch}
        theirs = fits[data](T, w)
    for method, deviation in zip(("CONDE_CORRECTED", "CONDE_2006"), stated, strict=True):
        ours = ammonia_water_viscosity(T, 2e5, w=w, method=method, out_of_range="nan")
        assert 0.85 * deviation < np.nanmax(abs(ours / theirs - 1)) <= deviation


def test_the_manual_has_each_row_of_evidence():
    manual = (ROOT / "docs" / "ammonia-water.md").read_text(encoding="utf-8")
    for (coldest, hottest), (weakest, richest), corrected, alone, _ in evidence.AMMONIA_WATER:
        states = f"{coldest:.0f} to {hottest:.0f} | {100 * weakest:g} to {100 * richest:g} %"
        assert f"| {states} | {100 * corrected:g} % | {100 * alone:g} % |" in manual


def test_no_source_that_covers_a_state_deviates_by_more_than_we_state(random):
    for T, w in random.uniform([220.0, 0.001], [380.0, 0.999], (500, 2)).tolist():
        x = conde_2006.mole_fraction(w)
        stated = evidence.evidence("CONDE_CORRECTED", T, 1e7, {AMMONIA: x, WATER: 1 - x}).deviation
        covering = [row.corrected for row in evidence.AMMONIA_WATER if row.covers(T, w)]
        if covering and freezing.temperature(x) < T:
            assert stated == max(0.05, *covering)
        else:
            assert np.isnan(stated)


def test_nothing_is_said_to_back_the_richest_solutions():
    def sentence(w):
        x = conde_2006.mole_fraction(w)
        return evidence.evidence("CONDE_CORRECTED", 400.0, 2e7, {AMMONIA: x, WATER: 1 - x}).sentence

    assert "between 90 % by mass and pure ammonia" in sentence(0.901)
    assert "no measurements" in sentence(0.899)


def test_the_correction_meets_the_handbook():
    T, w, mu = CRC
    assert ammonia_water_viscosity(T, 1e5, w=w) == close(mu, 0.006)


def test_the_correction_levels_off_below_its_data():
    T = np.linspace(1.0, 300.0, 3000)
    factors = conde_2006.correction(T, 0.18, "CONDE_CORRECTED")
    assert factors.min() > 0.73
    assert abs(np.diff(factors, 2)).max() < 1e-5


def test_the_freezing_line_meets_the_handbook_and_itself():
    """The CRC Handbook has 259.60 and 236.73 K."""
    assert freezing.temperature(conde_2006.mole_fraction(np.array([0.1, 0.2]))) == pytest.approx(
        [259.6, 236.73], abs=0.5
    )
    for x in (0.33367, 0.58396, 0.81473):
        assert freezing.temperature(x) == pytest.approx(freezing.temperature(x + 1e-9), abs=0.02)
    assert abs(np.diff(freezing.temperature(np.linspace(0.0, 1.0, 100_001)))).max() < 0.03


def test_a_frozen_solution_is_out_of_range():
    with pytest.raises(OutOfRangeError, match="frozen"):
        ammonia_water_viscosity(233.15, 1e5, w=0.1, out_of_range="raise")
    assert np.isnan(
        ammonia_water_viscosity([258.5, 260.5], 1e5, w=0.1, out_of_range="nan")
    ).tolist() == [True, False]
