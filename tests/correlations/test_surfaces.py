"""The stored polynomials. The reference is always the exact equations."""

import numpy as np
import pytest

import thermo_nh3_visc as nh3
from thermo_nh3_visc.correlations import conductivity_2018, water_conductivity
from thermo_nh3_visc.correlations.registry import REFERENCE
from thermo_nh3_visc.eos import caloric
from thermo_nh3_visc.generate import surfaces as generate_surface
from thermo_nh3_visc.mixtures.conde_2006 import PURE_WATER
from thermo_nh3_visc.stored import surface

from support import ROOT, close, log_uniform

PAIRS = {
    "ammonia_viscosity": (REFERENCE.viscosity, REFERENCE.exact_viscosity),
    "ammonia_density": (REFERENCE.density, REFERENCE.eos.density),
    "water_viscosity": (PURE_WATER.viscosity, PURE_WATER.exact_viscosity),
}


def states(name, random, n):
    """A third each: anywhere, along saturation, and about the critical point."""
    stored = generate_surface.PROPERTIES[name]
    eos, sides = stored.eos, random.choice([-1.0, 1.0], n)
    boiling = random.uniform(eos.T_min, eos.T_critical, n)
    T = np.r_[
        random.uniform(0.9 * eos.T_min, 1.02 * stored.T_max, n),
        boiling,
        eos.T_critical + random.normal(0, 5, n),
    ]
    near = eos.saturation(boiling).P * (1.0 + sides * log_uniform(random, 1e-13, 0.1, n))
    return T, np.r_[
        log_uniform(random, 1e-3, 110e6, n), near, eos.P_critical * random.uniform(0.9, 1.2, n)
    ]


@pytest.mark.parametrize("name", PAIRS)
@pytest.mark.parametrize("phase", [None, "gas", "liquid"])
def test_it_stays_on_the_exact_equations_and_their_phase(name, phase, random):
    (fast, exact), (T, P) = PAIRS[name], states(name, random, 1000 if "water" in name else 5000)
    values = fast(T, P, phase)
    assert abs(values / exact(T, P, phase) - 1.0).max() < 1e-8
    floats = [fast(*state, phase) for state in zip(T[::20].tolist(), P[::20].tolist(), strict=True)]
    assert floats == close(values[::20], 1e-8)


def test_waters_conductivity_stays_on_its_equations(random):
    T, P = states("water_conductivity", random, 1000)
    values = water_conductivity.of_liquid(T, P)
    assert values == close(water_conductivity.exact(np.maximum(T, 250.0), P, "liquid"), 1e-5)
    assert list(map(water_conductivity.of_liquid, T.tolist(), P.tolist())) == close(values, 1e-8)


@pytest.mark.parametrize("name", ["ammonia_viscosity", "ammonia_density"])
def test_it_answers_nearly_everywhere(name, random):
    for T_max in (725.0, 1500.0):
        T, P = random.uniform(195.5, T_max, 50_000), log_uniform(random, 10.0, 100e6, 50_000)
        assert np.isnan(surface.Surface(name).many(T, P, None)).mean() < 2e-4


def test_a_vacuum_has_no_density():
    assert (nh3.density(300.0, 0.0), nh3.density([300.0], 0.0).tolist()) == (0.0, [0.0])


@pytest.mark.parametrize("phase", ["gas", "liquid"])
def test_the_values_at_t_alone_stay_on_the_exact_equations(phase, random):
    T = np.r_[
        random.uniform(150.0, 1600.0, 2000),
        random.uniform(400.0, 410.0, 500),
        195.49,
        725.0,
        1500.0,
    ]
    assert [REFERENCE.temperature_only(each, phase) for each in T.tolist()] == close(
        REFERENCE.exact_temperature_only(T, phase), 1e-10
    )


def test_the_prandtl_number_stays_on_the_exact_equations(random):
    T, P = states("ammonia_density", random, 3000)
    T = np.maximum(T, 195.49)
    rho, mu = REFERENCE.eos.density(T, P), REFERENCE.exact_viscosity(T, P)
    found = caloric.response(T, rho)
    exact = found.cp * mu / conductivity_2018.thermal_conductivity(T, rho, found, mu)
    assert nh3.prandtl(T, P, out_of_range="ignore") == close(exact, 1e-8)


@pytest.mark.slow
@pytest.mark.parametrize("name", generate_surface.PROPERTIES)
def test_the_stored_surface_is_current(name, random, tmp_path, monkeypatch):
    T, P = states(name, random, 20_000)
    stored = surface.Surface(name)
    monkeypatch.setattr(surface, "FOLDER", tmp_path)
    np.savez(tmp_path / f"{name}.npz", **generate_surface.generate(name))
    fresh = surface.Surface(name)
    rounding = max(1e-11, 10 * np.finfo(generate_surface.PROPERTIES[name].precision).eps)
    np.testing.assert_allclose(stored.many(T, P, None), fresh.many(T, P, None), rtol=rounding)
    if generate_surface.PROPERTIES[name].line:
        lines = ([each.line(T, "liquid") for T in T[::100].tolist()] for each in (stored, fresh))
        np.testing.assert_allclose(*lines, rtol=1e-11)


def test_generated_data_stays_under_two_megabytes():
    files = [
        file
        for pattern in ("*.npz", "*.json")
        for file in (ROOT / "thermo_nh3_visc").rglob(pattern)
    ]
    assert len(files) == 7
    assert sum(file.stat().st_size for file in files) < 2e6
