"""What holds for every method, in range and beyond. The expectations are physical limits."""

import numpy as np
import pytest

from thermo_nh3_visc import OutOfRangeError, in_range, uncertainty, viscosity
from thermo_nh3_visc.correlations import registry

from support import close, largest_step, log_uniform

every_branch = pytest.mark.parametrize(
    ("method", "phase"),
    [
        pytest.param(method, phase, id=f"{method.name}-{method.fluid}-{phase}")
        for method in registry.correlations()
        for phase in method.phases
    ],
)


@every_branch
def test_values_are_positive_and_floats_agree_with_arrays(method, phase, random):
    T = np.r_[log_uniform(random, 20.0, 3000.0, 60), 1e-300, 1e9, method.T_min, method.T_max]
    P = np.r_[log_uniform(random, 1e-3, 1e9, 60), 1e300, 1e5, 0.0, method.P_max]
    values = method.viscosity(T, P, phase)
    assert (np.isfinite(values) & (values > 0.0)).all()
    assert [
        method.viscosity(*state, phase) for state in zip(T.tolist(), P.tolist(), strict=True)
    ] == close(values, 1e-8)


@every_branch
def test_nothing_jumps_at_the_limits(method, phase):
    around = np.array([1 - 1e-7, 1.0, 1 + 1e-7])
    for P in (1e3, 0.9 * method.P_max, 3.0 * method.P_max):
        for T in (method.T_min, method.T_max):
            assert largest_step(method.viscosity(T * around, np.full(3, P), phase)) < 1e-5
    for T in (0.8 * method.T_min, method.T_max, 1.5 * method.T_max):
        for P in (method.P_max, 100e6):
            assert largest_step(method.viscosity(np.full(3, T), P * around, phase)) < 1e-5


@every_branch
def test_thin_gas_thickens_with_heat_and_liquid_thins(method, phase):
    T = np.geomspace(60.0, 2500.0, 800) if phase == "gas" else np.linspace(120.0, 400.0, 800)
    values = method.temperature_only(T, phase)
    assert (np.diff(values) > 0.0).all() if phase == "gas" else (np.diff(values) < 0.0).all()
    assert largest_step(values) < (0.01 if phase == "gas" else 0.03)


@pytest.mark.parametrize("method", ["MONOGENIDOU_2018", "FENGHOUR_1995"])
def test_compression_thickens_liquid_and_hot_gas_far_beyond_the_range(method):
    P = np.geomspace(20e6, 1e9, 100)
    for T in (150.0, 200.0, 400.0, 725.0, 1100.0, 2500.0):
        assert (np.diff(viscosity(T, P, method=method, out_of_range="ignore")) > 0.0).all()


@pytest.mark.parametrize(
    ("T", "P", "stated"),
    [
        (300.0, 1e5, 0.005),
        (450.0, 5e6, 0.01),
        (550.0, 5e6, 0.015),
        (300.0, 20e6, 0.02),
        (220.0, 20e6, 0.05),
    ],
)
def test_fenghours_uncertainty_is_that_of_its_section_7(T, P, stated):
    assert uncertainty(T, P, method="FENGHOUR_1995") == stated


def test_trengoves_uncertainty_is_that_of_its_abstract():
    stated = uncertainty([220.0, 300.0, 1000.0, 1600.0], 1e3, method="TRENGOVE_1987", fluid="CO2")
    np.testing.assert_equal(stated, [0.015, 0.003, 0.02, np.nan])


@pytest.mark.parametrize(
    ("method", "fluid", "state"),
    [
        ("TRENGOVE_1987", "CO2", {"T": 320.0, "P": 10e6}),
        ("TRENGOVE_1987", "CO2", {"T": 320.0, "rho": 500.0}),
        ("TRENGOVE_1987", "CO2", {"T": 320.0, "P": 1e3, "phase": "liquid"}),
        ("TRENGOVE_1987", "methane", {"T": 110.0, "P": 1e5}),
        ("SATO_1971", "water", {"T": 460.0, "P": 5e6}),
        ("IWASAKI_1968", "ammonia", {"T": 300.0, "P": 2e6}),
        ("IWASAKI_1968", "ammonia", {"T": 300.0, "rho": 600.0}),
    ],
)
def test_a_gas_method_refuses_a_liquid_or_dense_state(method, fluid, state):
    options = {"method": method, "fluid": fluid, **state}
    for out_of_range in ("warn", "ignore"):
        with pytest.raises(OutOfRangeError, match=f"does not cover.*{method}"):
            viscosity(**options, out_of_range=out_of_range)
    assert np.isnan(viscosity(**options, out_of_range="nan"))
    assert in_range(**options) is False
