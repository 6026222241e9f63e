"""Liquid ammonia-water by the direct function."""

import numpy as np
import pytest
from chemicals import iapws95_rho, iapws95_rhol_sat, mu_IAPWS

from thermo_nh3_visc import InputError, OutOfRangeWarning, ammonia_water_viscosity, saturation, viscosity

from support import close, coolprop, largest_step, log_uniform


@pytest.mark.parametrize(("T", "P"), [(280.0, 1e6), (350.0, 10e6), (400.0, 50e6)])
def test_the_ends_are_the_pure_liquids(T, P):
    assert ammonia_water_viscosity(T, P, x=0) == close(mu_IAPWS(T, iapws95_rho(T, P)), 1e-12)
    assert ammonia_water_viscosity(T, P, w=1) == close(viscosity(T, P), 1e-12)


@pytest.mark.parametrize(("T", "x"), [(330.0, 0.1), (300.0, 0.5), (280.0, 0.9)])
def test_without_pressure_it_is_condes_published_form(T, x):
    def Tc(x):
        return 647.14 - 199.822371 * x + 109.035522 * x**2 - 239.626217 * x**3 + 88.689691 * x**4

    T_water = T * Tc(0) / Tc(x)
    a, w = saturation(T * Tc(1) / Tc(x)).mu_liquid * 1e6, mu_IAPWS(T_water, iapws95_rhol_sat(T_water)) * 1e6
    F = 6.38 * (1 - x) ** (1.125 * x) * (1 - np.exp(-0.585 * x * (1 - x) ** 0.18)) * np.log(np.sqrt(a * w))
    expected = a**x * w ** (1 - x) * np.exp((0.534 - 0.815 * T / 647.14) * F)
    assert ammonia_water_viscosity(T, 0.0, x=x) * 1e6 == close(expected, 1e-7)


@pytest.mark.parametrize(("T", "w", "within"), [(293.15, 0.1, 0.05), (273.15, 0.2, 0.1), (233.15, 0.25, 0.21)])
def test_it_is_near_melinders_fit_in_coolprop(T, w, within):
    assert ammonia_water_viscosity(T, 2e5, w=w) == close(
        coolprop("V", "T", T, "P", 2e5, fluid=f"INCOMP::MAM[{w}]"), within
    )


def test_a_solution_passes_its_critical_temperature_without_a_jump():
    for x in (0.05, 0.5, 0.95):
        assert (
            largest_step(ammonia_water_viscosity(np.arange(380.0, 680.0, 0.5), 4e6, x=x, out_of_range="ignore")) < 0.04
        )


def test_every_state_has_a_value_and_floats_agree_with_arrays(random):
    T, P, x = random.uniform(150.0, 1200.0, 200), log_uniform(random, 1.0, 1e8, 200), random.beta(0.3, 0.3, 200)
    values = ammonia_water_viscosity(T, P, x=x, out_of_range="ignore")
    assert ((values > 1e-6) & np.isfinite(values)).all()
    floats = [ammonia_water_viscosity(T, P, x=x, out_of_range="ignore") for T, P, x in zip(T, P, x, strict=True)]
    assert floats == close(values, 1e-8)


def test_bad_input_is_named():
    with pytest.raises(InputError, match="w=30.0 .* 0 to 1"):
        ammonia_water_viscosity(300.0, 1e6, w=30)
    with pytest.raises(InputError, match="exactly one of x and w"):
        ammonia_water_viscosity(300.0, 1e6)
    with pytest.warns(OutOfRangeWarning, match="CONDE_2006.*kelvin"):
        ammonia_water_viscosity(20, 1e6, w=0.3)
