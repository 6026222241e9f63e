"""Conductivity along T, P and composition, across every join of the model.

The expectations are physical: within one phase there is no step, a gas conducts better as it warms,
a fluid conducts better under pressure, and a liquid has at most one maximum along T.
"""

from functools import cache, partial

import numpy as np
import pytest

from support import SYNGAS, cubic_phase, flasher, jump

shared_flasher = cache(flasher)
seeded = pytest.mark.parametrize("seed", range(4))


def k(ids, zs, T, P):
    return cubic_phase(shared_flasher(*ids), zs, T, P).k()


def steps(function, start, end, points=80):
    return np.diff(np.log([function(each) for each in np.linspace(start, end, points).tolist()]))


def turns(log_steps):
    """Return how often the direction changes. A step below 0.02 % has none."""
    signs = np.sign(log_steps[abs(log_steps) > 2e-4])
    return int((signs[1:] != signs[:-1]).sum())


@seeded
def test_loop_gas_rises_steadily_with_t_and_p(seed):
    random = np.random.default_rng(seed)
    y, T, P = random.uniform([0.02, 380.0, 5e6], [0.2, 720.0, 20e6]).tolist()
    zs = (y, 0.25 * (1 - y), 0.75 * (1 - y))
    assert steps(lambda T: k(SYNGAS, zs, T, P), 380.0, 760.0).min() > 0.0
    assert steps(partial(k, SYNGAS, zs, T), 1e5, 20e6).min() > 0.0


@seeded
@pytest.mark.parametrize("solvent", ["water", "methanol", "decane"])
def test_a_solution_takes_no_notice_of_ammonias_critical_temperature(solvent, seed):
    x, P = np.random.default_rng(seed).uniform([0.02, 15e6], [0.7, 40e6]).tolist()

    def along_T(T):
        return k(("ammonia", solvent), (x, 1 - x), T, P)

    found = steps(along_T, 320.0, 450.0)
    assert turns(found) <= (1 if solvent == "water" else 0)
    assert abs(np.diff(found)).max() < 5e-4
    assert jump(along_T, 320.0, 450.0, 40) < 1e-5


@seeded
def test_ammonia_water_falls_through_its_own_critical_temperature(seed):
    x, P = np.random.default_rng(seed).uniform([0.1, 28e6], [0.95, 45e6]).tolist()

    def along_T(T):
        return k(("ammonia", "water"), (x, 1 - x), T, P)

    found = steps(along_T, 430.0, 650.0, 150)
    rises = found[: np.argmin(found)].clip(min=0.0).sum()  # before it has become a gas
    assert rises < 0.005
    assert jump(along_T, 430.0, 650.0, 60) < 1e-3


@seeded
@pytest.mark.parametrize("other", ["water", "nitrogen", "methane", "decane"])
def test_no_composition_and_no_pressure_makes_a_step(other, seed):
    ids = "ammonia", other
    x, T, P = np.random.default_rng(seed).uniform([0.0, 280.0, 25e6], [1.0, 560.0, 45e6]).tolist()
    assert jump(lambda x: k(ids, (x, 1 - x), T, P), 0.0, 1.0, 60) < 1e-4
    assert jump(partial(k, ids, (x, 1 - x), T), 25e6, 45e6, 20) < 1e-4


@seeded
def test_ammonia_water_has_no_kink_along_its_strength(seed):
    T = np.random.default_rng(seed).uniform(280.0, 390.0)
    found = steps(lambda x: k(("ammonia", "water"), (x, 1 - x), T, 15e6), 0.0, 1.0, 200)
    assert abs(np.diff(found)).max() < 2e-3
