"""Two mixtures against tables that are computed, and not measured. Nothing is tuned to them.

The head of each table says how it was computed. The figures are those of docs/validation.md.
"""

import numpy as np
import pytest

import thermo_nh3_visc as nh3

from support import MICRO, ROOT, columns_of, cubic_phase, flasher, outside, unwrapped

HYDROGEN = columns_of(ROOT / "tests" / "data" / "nh3_h2_first_principles.csv")
CONDENSATE = columns_of(ROOT / "tests" / "data" / "condensate_entropy_scaling.csv")


def span(ours, theirs):
    per_cent = 100 * (ours / theirs - 1.0)
    return len(per_cent), per_cent.min().round(1), per_cent.max().round(1)


def test_ammonia_with_hydrogen_meets_kinetic_theory_on_an_ab_initio_surface():
    x = HYDROGEN["x_NH3"]
    gas = nh3.gas_mixture(HYDROGEN["T_K"], 1e3, zs={"NH3": x, "H2": 1.0 - x})
    assert span(gas.mu, HYDROGEN["mu_uPa_s"] * MICRO) == (42, 0.2, 2.3)
    assert span(gas.k, HYDROGEN["k_W_m_K"]) == (42, 0.4, 6.6)


@pytest.mark.tables
def test_the_one_measured_set_lies_9_to_10_per_cent_above_that_theory():
    _, x, measured = outside("nh3_h2_306K").values()
    rows = (HYDROGEN["T_K"] == 306.15) & np.isin(HYDROGEN["x_NH3"], x)
    assert span(measured[1:-1], HYDROGEN["mu_uPa_s"][rows]) == (4, 8.7, 9.9)


def test_a_condensate_meets_entropy_scaling_and_gets_no_warning(recwarn):
    T, P = CONDENSATE["T_K"], CONDENSATE["P_MPa"] * 1e6
    gases = {name: CONDENSATE[f"x_{name}"] for name in ("H2", "N2", "CH4", "Ar")}
    zs = {"NH3": 1.0 - sum(gases.values()), **gases}
    mu = nh3.mixture_viscosity(T, P, zs=zs, phase="liquid", out_of_range="raise")
    assert span(mu / nh3.viscosity(T, P), CONDENSATE["over_pure"]) == (23, -6.8, 5.9)
    assert not [each for each in recwarn if issubclass(each.category, UserWarning)]


@pytest.mark.parametrize(
    ("zs", "is_cited"),
    [
        ([0.2, 0.8, 0.0], True),
        ([0.2, 0.4, 0.4], True),
        ([0.2, 0.0, 0.8], False),
        ([0, 0.5, 0.5], False),
    ],
)
def test_explain_cites_first_principles_only_for_ammonia_with_hydrogen(zs, is_cited):
    gas = flasher("ammonia", "hydrogen", "nitrogen").flash(T=650.0, P=1e5, zs=zs)
    assert unwrapped(nh3.explain(gas)).count("first principles") == 2 * is_cited


@pytest.mark.parametrize(
    ("other", "z", "T", "P", "is_cited"),
    [
        ("methane", 0.085, 240.0, 30e6, True),
        ("hydrogen", 0.02, 320.0, 20e6, True),
        ("methane", 0.086, 280.0, 20e6, False),
        ("methane", 0.02, 239.0, 20e6, False),
        ("methane", 0.02, 321.0, 20e6, False),
        ("methane", 0.02, 280.0, 31e6, False),
        ("oxygen", 0.005, 280.0, 20e6, False),
    ],
)
def test_explain_cites_entropy_scaling_only_within_that_table(other, z, T, P, is_cited):
    made = flasher("ammonia", other)
    assert ("entropy" in unwrapped(nh3.explain(cubic_phase(made, [1 - z, z], T, P)))) == is_cited
    made.correlations.ViscosityLiquidMixture.method = "LINEAR"
    assert "entropy" not in unwrapped(nh3.explain(cubic_phase(made, [1 - z, z], T, P)))
