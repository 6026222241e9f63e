"""Ammonia-water's conductivity. The peers are Melinder (2010), IAPWS and ammonia's reference."""

import pytest
import thermo

import thermo_nh3_visc as nh3
from thermo_nh3_visc.mixtures.conde_2006 import mole_fraction
from thermo_nh3_visc.mixtures.solution_conductivity import of_solution

from solution_sources import melinders_grid
from support import close, coolprop, flasher


def test_it_meets_every_point_that_it_was_fitted_to():
    T, w, k = melinders_grid(233.15, "L")
    deviations = 100 * abs(of_solution(T, 0.0 * T + 1e5, mole_fraction(w)) / k - 1.0)
    # the figures of docs/ammonia-water.md
    assert (len(k), deviations.max().round(1), deviations.mean().round(1)) == (38, 2.7, 1.1)


@pytest.mark.parametrize(("w", "T"), [(0.1, 270.0), (0.2, 250.0), (0.2, 300.0), (0.294, 289.0)])
def test_every_route_meets_melinder_as_coolprop_has_him(w, T):
    melinder = coolprop("L", "T", T, "P", 1e6, fluid=f"INCOMP::MAM[{w}]")
    mixture = thermo.Mixture(["ammonia", "water"], ws=[w, 1 - w], T=T, P=1e6)
    assert mixture.kl == close(melinder, 0.03)
    assert flasher("ammonia", "water").flash(T=T, P=1e6, zs=mixture.zs).k() == close(
        mixture.kl, 1e-9
    )


def test_both_ends_are_the_pure_liquids():
    assert of_solution(298.15, 1e5, 0.0) == close(0.6065, 2e-4)  # IAPWS
    for T, P in ((200.0, 1e5), (300.0, 2e6), (400.0, 12e6)):
        assert of_solution(T, P, 1.0) == close(nh3.thermal_conductivity(T, P), 1e-7)


def test_arrays_agree_with_floats(random):
    T, P, x = random.uniform([200.0, 0.0, 0.0], [700.0, 50e6, 1.0], (300, 3)).T
    x[:20], x[20:40], x[40:60] = 0.0, 1.0, 0.98
    floats = list(map(of_solution, T.tolist(), P.tolist(), x.tolist()))
    assert of_solution(T, P, x) == close(floats, 1e-7)
