"""Kinematic viscosity, conductivity, heat capacity, Prandtl number and boiling point.

The peer is CoolProp.
"""

import numpy as np
import pandas as pd
import pytest

import thermo_nh3_visc as nh3
from thermo_nh3_visc import InputError, OutOfRangeError, OutOfRangeWarning

from support import close, coolprop, log_uniform

THERMAL = {nh3.thermal_conductivity: "L", nh3.heat_capacity: "C", nh3.prandtl: "PRANDTL"}
every_function = pytest.mark.parametrize("function", [*THERMAL, nh3.kinematic_viscosity])


@pytest.mark.parametrize("function", THERMAL)
@pytest.mark.parametrize(
    ("low", "high", "within"),
    [((200.0, 1e3), (680.0, 30e6), 1e-5), ((400.0, 10e6), (415.0, 14e6), 1e-4)],
)
def test_they_meet_coolprop(function, low, high, within, random):
    T, P = random.uniform(low[0], high[0], 1000), log_uniform(random, low[1], high[1], 1000)
    theirs = coolprop(THERMAL[function], "T", T, "P", P)
    assert function(T, P) == close(theirs, within)
    assert function(T, rho=nh3.density(T, P)) == close(theirs, within)


def test_kinematic_viscosity_is_each_methods_own_ratio():
    for method in nh3.methods():
        mu, rho = nh3.viscosity(300.0, 5e5, method=method), nh3.density(300.0, 5e5, method=method)
        assert nh3.kinematic_viscosity(300.0, 5e5, method=method) == close(mu / rho, 1e-12)
        assert nh3.kinematic_viscosity(300.0, rho=rho, method=method) == close(mu / rho, 1e-8)
    assert (
        nh3.kinematic_viscosity(300.0, [0.0]).tolist()
        == [nh3.kinematic_viscosity(300.0, rho=0.0)]
        == [np.inf]
    )


@every_function
def test_every_state_has_a_positive_value_and_floats_agree_with_arrays(function, random):
    T = np.r_[log_uniform(random, 20.0, 5000.0, 150), 1e9, 405.56, 195.49]
    for name, second in (
        ("P", np.r_[log_uniform(random, 1e-3, 2e9, 150), 1e300, 11.3634e6, 1e5]),
        ("rho", np.r_[log_uniform(random, 1e-6, 2000.0, 150), 1e9, 233.25, 300.0]),
    ):
        values = function(T, **{name: second}, out_of_range="ignore")
        assert (np.isfinite(values) & (values > 0.0)).all()
        floats = [
            function(T, **{name: x}, out_of_range="ignore")
            for T, x in zip(T[:150], second, strict=False)
        ]
        assert {type(each) for each in floats} == {float}
        assert floats == close(values[:150], 1e-8)


@every_function
def test_arguments_are_those_of_viscosity(function):
    assert function(pd.Series([300.0, np.nan], index=["a", "b"]), 1e5).isna().to_dict() == {
        "a": False,
        "b": True,
    }
    line = nh3.saturation(300.0)
    assert function(300.0, line.P, phase="liquid") == close(
        function(300.0, rho=line.rho_liquid), 1e-8
    )
    with pytest.raises(InputError, match="one of P and rho"):
        function(300.0)
    with pytest.warns(OutOfRangeWarning, match="two-phase") as caught:
        function(300.0, rho=300.0)
    assert caught[0].filename == __file__


@pytest.mark.parametrize(
    ("function", "T_max", "P_max"),
    [
        (nh3.thermal_conductivity, 680.0, 80e6),
        (nh3.heat_capacity, 725.0, 1e9),
        (nh3.prandtl, 680.0, 50e6),
        (nh3.kinematic_viscosity, 725.0, 50e6),
    ],
)
def test_each_has_its_own_range(function, T_max, P_max):
    values = function(
        [T_max, T_max + 1, T_max, 195.0], [P_max, P_max, 1.01 * P_max, 1e5], out_of_range="nan"
    )
    assert np.isnan(values).tolist() == [False, True, True, True]
    with pytest.raises(OutOfRangeError, match=f"{T_max:g} K"):
        function(T_max + 1, 1e5, out_of_range="raise")


@pytest.mark.parametrize(
    ("limits", "T", "P"),
    [
        ({"T_min": 250.0}, [250.0, 249.0], 1e5),
        ({"T_max": 500.0}, [500.0, 501.0], 1e5),
        ({"P_max": 10e6}, 300.0, [10e6, 10.1e6]),
        ({"T_min": 150.0}, [195.5, 195.0], 1e5),
        ({"T_max": 900.0}, [680.0, 681.0], 1e5),
        ({"P_max": 70e6}, 300.0, [50e6, 50.1e6]),
    ],
)
def test_the_prandtl_number_has_the_narrower_of_its_own_limits_and_the_methods(limits, T, P):
    method = type("Other", (type(nh3.methods()["FENGHOUR_1995"]),), limits)()
    assert np.isnan(nh3.prandtl(T, P, method=method, out_of_range="nan")).tolist() == [False, True]


@pytest.mark.parametrize("function", THERMAL)
@pytest.mark.parametrize("choice", [{"method": "IWASAKI_1968"}, {"fluid": "CO2"}])
def test_a_method_that_lacks_a_property_says_so(function, choice):
    with pytest.raises(
        InputError, match="has no (thermal cond|heat cap|Prandtl).* allowed: MONOGENIDOU_2018"
    ):
        function(300.0, 1e5, **choice)


@pytest.mark.parametrize("choice", [{}, {"method": "FENGHOUR_1995"}])
def test_saturation_temperature_inverts_the_vapour_pressure(choice, random):
    T = 405.4 - log_uniform(random, 1e-6, 209.0, 500)
    P = nh3.saturation(T, **choice).P
    assert nh3.saturation_temperature(P, **choice) == close(T, 1e-12)
    assert [nh3.saturation_temperature(each, **choice) for each in P[:50]] == close(T[:50], 1e-12)


def test_saturation_temperature_at_its_ends():
    assert nh3.saturation_temperature(101325) == close(coolprop("T", "P", 101325, "Q", 0), 1e-9)
    assert nh3.saturation_temperature(11.3634e6) == close(405.56, 1e-9)
    with pytest.raises(OutOfRangeError, match="above the critical pressure"):
        nh3.saturation_temperature(12e6)
    with pytest.warns(OutOfRangeWarning, match="P is in pascal"):
        assert nh3.saturation_temperature(10) < 195.49
    assert np.isnan(nh3.saturation_temperature([0.0, 1e5, 12e6], out_of_range="nan")).tolist() == [
        True,
        False,
        True,
    ]
