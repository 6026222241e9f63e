"""The default method. Its paper's tables are in test_validation.py."""

import math

import numpy as np
import pytest

from thermo_nh3_visc import saturation, terms, uncertainty, viscosity
from thermo_nh3_visc.correlations.registry import REFERENCE

from support import MICRO, close, coolprop, log_uniform


def everywhere(random, n):
    return random.uniform(195.5, 725.0, n), log_uniform(random, 10.0, 100e6, n)


def compressed(random, n):
    T = random.uniform(220.0, 725.0, n)  # CoolProp refuses what would be solid
    return T, random.uniform(1e6, 100e6, n)


def along_saturation(random, n):
    T = random.uniform(196.0, 405.5, n)
    return T, saturation(T).P * (
        1.0 + random.choice([-1.0, 1.0], n) * log_uniform(random, 2e-6, 0.1, n)
    )


def above_critical(random, n):
    warmer = log_uniform(random, 1e-3, 10.0, n)
    return 405.56 + warmer, 11.3634e6 + 0.2e6 * warmer * random.uniform(0.0, 2.0, n)


REGIONS = pytest.mark.parametrize(
    "region", [everywhere, compressed, along_saturation, above_critical]
)


@REGIONS
def test_viscosity_meets_coolprop(region, random):
    T, P = region(random, 2000)
    theirs = coolprop("V", "T", T, "P", P)
    answered = np.isfinite(theirs)
    assert answered.mean() > 0.95
    assert viscosity(T, P, out_of_range="ignore")[answered] == close(theirs[answered], 5e-6)


@REGIONS
@pytest.mark.parametrize("phase", [None, "gas", "liquid"])
def test_the_fast_path_stays_on_the_exact_equations(region, phase, random):
    T, P = region(random, 10_000)
    fast = REFERENCE.viscosity(T, P, phase)
    assert abs(fast / REFERENCE.exact_viscosity(T, P, phase) - 1.0).max() < 1e-8
    floats = [
        REFERENCE.viscosity(*state, phase)
        for state in zip(T[:500].tolist(), P[:500].tolist(), strict=True)
    ]
    assert floats == close(fast[:500], 1e-8)


def test_the_fast_path_chooses_the_exact_phase_at_any_distance_from_saturation(random):
    T = random.uniform(195.49, 405.55, 3000)
    P = saturation(T).P * (
        1.0 + random.choice([-1.0, 1.0], 3000) * log_uniform(random, 1e-13, 1e-6, 3000)
    )
    assert REFERENCE.viscosity(T, P) == close(REFERENCE.exact_viscosity(T, P), 1e-8)


def test_the_fast_path_holds_at_its_edges():
    edges = [
        195.49,
        405.31,
        REFERENCE.eos.T_critical,
        405.56,
        405.81,
        725.0,
        math.nextafter(725.0, 800.0),
    ]
    T, P = (
        axis.ravel() for axis in np.meshgrid(edges, [0.0, 1e-9, 1e5, 11.3634e6, 100e6, 100.0001e6])
    )
    for phase in (None, "gas", "liquid"):
        exact = REFERENCE.exact_viscosity(T, P, phase)
        assert REFERENCE.viscosity(T, P, phase) == close(exact, 1e-8)
        assert [
            REFERENCE.viscosity(*state, phase) for state in zip(T.tolist(), P.tolist(), strict=True)
        ] == close(exact, 1e-8)


def test_the_three_terms_add_up_to_the_papers_check_values():
    parts = terms(300.0, [0.0, 8.0, 609.0])
    assert parts["dilute_gas"] / MICRO == pytest.approx([10.1812] * 3, abs=5e-5)
    # Eq. (1): linear
    assert parts["initial_density"][2] == close(parts["initial_density"][1] * 609 / 8, 1e-12)
    assert sum(parts.values()) / MICRO == pytest.approx([10.1812, 9.9219, 133.3937], abs=5e-5)


@pytest.mark.parametrize(
    ("T", "P", "stated"),
    [  # Sections 2.1 and 2.2
        (300.0, 1e5, 0.006),
        (600.0, 1e5, 0.02),
        (220.0, 1e5, 0.02),
        (300.0, 1.1e6, 0.033),
        (400.0, 30e6, 0.04),
        (550.0, 10e6, 0.04),
        (250.0, 30e6, 0.05),
        (200.0, 100e6, 0.25),
        (405.7, 11.39e6, math.nan),
        (900.0, 1e5, math.nan),
        (300.0, 101e6, math.nan),
    ],
)
def test_uncertainty_is_the_papers(T, P, stated):
    np.testing.assert_equal(uncertainty(T, P), stated)
    np.testing.assert_equal(uncertainty([T], P), [stated])
