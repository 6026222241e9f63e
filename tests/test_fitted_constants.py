"""Each constant that we fitted is fitted again here, by least squares, from the published data."""

import numpy as np
import pytest
from scipy.optimize import least_squares

import thermo_nh3_visc as nh3
from thermo_nh3_visc.correlations import iwasaki_1968
from thermo_nh3_visc.direct.component_names import resolve
from thermo_nh3_visc.mixtures import conde_2006, solution_conductivity
from thermo_nh3_visc.mixtures.chapman_enskog import CONSTANT, omega11, omega22
from thermo_nh3_visc.mixtures.components import BARE_DIAMETERS
from thermo_nh3_visc.properties.thin_gas import ThinGas
from thermo_nh3_visc.validation import VACUUM_DAMPING, tables

from solution_sources import melinders_grid, whole_handbook
from support import close, outside, package


def diffusion(polar, diameter, other, T):
    """Return Chapman and Enskog's binary coefficient [cm²/s] at 1 atm. Air goes by Blanc's law."""
    resistance = 0.0
    for CAS, z in resolve(other).zs.items():
        gases = package(polar, CAS)[1].ViscosityGases
        one, two = (ThinGas(gas.CASRN, gas.MW, gas).constants for gas in gases)
        eta = gases[1].T_dependent_property(T)
        sigma = (CONSTANT * np.sqrt(two.M * T) / eta / omega22(T / two.well_depth)) ** 0.5
        area = ((diameter + sigma) / 2) ** 2 * omega11(T / np.sqrt(one.well_depth * two.well_depth))
        resistance += z * area * np.sqrt(2 / (1 / one.M + 1 / two.M)) / (0.002628 * T**1.5)
    return 1.0 / resistance


@pytest.mark.parametrize(
    ("polar", "other", "T", "D"),
    [
        ("ammonia", "hydrogen", 273.0, 0.7454),
        ("ammonia", "nitrogen", 295.1, 0.248),
        ("water", "nitrogen", 352.2, 0.359),
    ],
)
def test_the_bare_diameters_give_a_few_measured_diffusion_coefficients(polar, other, T, D):
    """As Fuller, Schettler and Giddings (1966) list them, from a transcription that is not checked.

    For one pair the sources differ by up to 20 %.
    """
    (CAS,) = resolve(polar).zs
    assert diffusion(polar, BARE_DIAMETERS[CAS], other, T) == close(D, 0.2)


@pytest.mark.parametrize("polar", ["ammonia", "water"])
@pytest.mark.tables
def test_the_bare_diameters_are_near_the_best_for_the_measured_diffusion(polar):
    """A change of 3 % either way fits worse. The best lies 0.035 Å lower, as the source says."""
    _, *columns = outside("polar_diffusion").values()
    rows = [
        row[1:] for row in zip(*(each.tolist() for each in columns), strict=True) if row[0] == polar
    ]
    (CAS,) = resolve(polar).zs
    stated = BARE_DIAMETERS[CAS]
    diameters = np.r_[stated * np.array([0.97, 1.0, 1.03]), stated + np.linspace(-0.2, 0.2, 81)]
    squares = sum(np.log(diffusion(polar, diameters, other, T) / D) ** 2 for other, T, D in rows)
    assert squares[0] > squares[1] < squares[2]
    assert diameters[squares.argmin()] == pytest.approx(stated - 0.035, abs=0.003)


@pytest.mark.tables
def test_the_correction_to_conde_is_the_best_for_the_handbook_and_melinder():
    T_CRC, w_CRC, mu_CRC = whole_handbook()
    T, w, mu = melinders_grid(223.15)
    weights = np.r_[np.full(len(w_CRC), 3.0), np.ones(len(w))]
    T, w, mu = np.r_[np.full(len(w_CRC), T_CRC), T], np.r_[w_CRC, w], np.r_[mu_CRC, mu]
    x = conde_2006.mole_fraction(w)

    def misfit(method):
        ours = nh3.ammonia_water_viscosity(T, 2e5, w=w, method=method, out_of_range="ignore")
        return weights * np.log(ours / mu)

    def with_correction(constants):
        a, b, c = constants
        return uncorrected - weights * a * x * (1 - x) ** b * (293.15 / T) ** c

    uncorrected, stated = misfit(nh3.CONDE_2006), [0.55, 4.5, 6.3]
    assert with_correction(stated) == pytest.approx(misfit(nh3.CONDE_CORRECTED), abs=1e-12)
    best = least_squares(with_correction, [1.0, 1.0, 1.0])
    assert best.x == close(stated, 0.03)
    assert (with_correction(stated) ** 2).sum() < 1.01 * (best.fun**2).sum()


def test_the_constant_of_ammonia_waters_conductivity_is_the_best_for_melinder(monkeypatch):
    T, w, k = melinders_grid(233.15, "L")
    stated = solution_conductivity.MIXING

    def misfit(constants):
        monkeypatch.setattr(solution_conductivity, "MIXING", constants[0])
        ours = solution_conductivity.of_solution(T, 0.0 * T + 1e5, conde_2006.mole_fraction(w))
        return np.log(ours / k)

    assert least_squares(misfit, [100.0]).x[0] == pytest.approx(stated, abs=0.5)


def test_iwasakis_apparatus_constant_is_the_best_for_his_readings():
    table = tables.read("iwasaki_1968_table2")
    ours = iwasaki_1968.disk_viscosity(
        table["decrement_x100"] / 100, table["period_s"], VACUUM_DAMPING
    )
    best = iwasaki_1968.K * np.exp(np.log(table["mu_uP"] * 1e-7 / ours).mean())
    assert best == pytest.approx(iwasaki_1968.K, abs=5e-5)
