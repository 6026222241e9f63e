"""Boiling and freezing. The peers are CoolProp, the reference flasher and `ammonia_water`."""

import numpy as np
import pandas as pd
import pint
import pytest

import thermo_nh3_visc as nh3
from thermo_nh3_visc import InputError, OutOfRangeError, OutOfRangeWarning
from thermo_nh3_visc.mixtures import bubble_line

from support import close, coolprop, log_uniform, output

PURE = pytest.mark.parametrize("function", [nh3.latent_heat, nh3.surface_tension])


def test_latent_heat_and_surface_tension_meet_coolprop(random):
    T = random.uniform(198.0, 403.0, 200)
    vapour, liquid = (coolprop("H", "T", T, "Q", share) for share in (1.0, 0.0))
    assert nh3.latent_heat(T) == close(vapour - liquid, 1e-6)
    assert nh3.surface_tension(T) == close(coolprop("I", "T", T, "Q", 0.0), 1e-9)


def test_they_are_the_reference_flashers_from_the_triple_point_to_the_critical_point(random):
    flasher = nh3.reference_flasher()
    for T in [195.49, 196.5, 404.0, 405.5, *random.uniform(195.49, 405.5, 20).tolist()]:
        state = flasher.flash(T=T, VF=0.5)
        assert nh3.latent_heat(T) == close(state.gas.H_mass() - state.liquid0.H_mass(), 1e-9)
        # Above 403.15 K thermo goes on with a slope that it differences to 4e-5.
        assert nh3.surface_tension(T) == pytest.approx(state.liquid0.sigma(), rel=1e-4, abs=1e-9)


@PURE
def test_each_falls_steadily_to_nothing_and_rows_agree_with_single_states(function):
    T = np.r_[np.linspace(100.0, 405.0, 400), 405.56]
    values = function(T, out_of_range="ignore")
    assert (np.diff(values) < 0.0).all()
    assert values[-1] == 0.0
    assert values == close([function(each, out_of_range="ignore") for each in T], 1e-9)


@PURE
def test_each_treats_bad_input_as_its_neighbours_do(function):
    with pytest.warns(OutOfRangeWarning, match="195.49 to 405.56 K.*kelvin"):
        function(25.0)
    with pytest.raises(OutOfRangeError, match="above the critical temperature"):
        function(406.0)
    for wrong in ({"fluid": "water"}, {"method": nh3.IWASAKI_1968}, {"w": 0.5}):
        with pytest.raises(InputError, match="ammonia"):
            function(300.0, **wrong)
    rows = function(pd.Series([300.0, 450.0, -9999.0], list("abc")), out_of_range="nan")
    assert rows.isna().to_dict() == {"a": False, "b": True, "c": True}


def test_the_boiling_point_inverts_the_bubble_pressure_in_range_and_beyond(random):
    x = np.r_[0.0, 1.0, random.beta(0.5, 0.5, 20_000)]
    P = log_uniform(random, 1e-3, 10e6, len(x))
    T = nh3.saturation_temperature(P, x=x, out_of_range="ignore")
    assert bubble_line.pressure(T, x) == close(P, 1e-10)
    is_inside = np.isfinite(nh3.ammonia_water(T, 40e6, x=x, out_of_range="nan").P_bubble)
    assert 0.2 < is_inside.mean() < 0.8
    assert (np.isfinite(nh3.saturation_temperature(P, x=x, out_of_range="nan")) == is_inside).all()
    singly = [nh3.saturation_temperature(P[i], x=x[i], out_of_range="ignore") for i in range(100)]
    assert singly == close(T[:100], 1e-10)


def test_a_solution_boils_where_teqp_and_the_pure_fluids_do():
    assert nh3.saturation_temperature(13e5, w=0.38) == pytest.approx(368.76, abs=0.02)  # teqp 0.23
    pure = nh3.saturation_temperature(101325.0, w=[0.0, 1.0])
    assert pure == pytest.approx([373.124, 239.83], abs=0.02)


def test_a_pressure_without_a_boiling_point_says_why():
    with pytest.warns(OutOfRangeWarning, match="P is in pascal"):
        nh3.saturation_temperature(13.0, w=0.38)
    for P, message in ((0.0, "no saturation temperature"), (30e6, "critical pressure")):
        with pytest.raises(OutOfRangeError, match=message):
            nh3.saturation_temperature(P, w=0.38)
    for wrong, message in (
        ({"w": 38}, "fraction from 0 to 1"),
        ({"w": 0.3, "x": 0.3}, "got both"),
        ({"w": 0.3, "method": nh3.FENGHOUR_1995}, "for a pure fluid"),
        ({"ws": {"NH3": 0.3, "H2O": 0.7}}, "mass fraction as w"),
    ):
        with pytest.raises(InputError, match=message):
            nh3.saturation_temperature(1e5, **wrong)


def test_the_freezing_point_meets_melinder():
    for w in np.linspace(0.02, 0.28, 14).tolist():
        melinder = coolprop("T_freeze", "T", 280.0, "P", 2e5, fluid=f"INCOMP::MAM[{w}]")
        assert nh3.freezing_temperature(w=w) == pytest.approx(melinder, abs=1.0)


def test_the_freezing_point_is_where_a_solution_goes_out_of_range(random):
    w = random.uniform(0.0, 0.26, 50)
    T = nh3.freezing_temperature(w=w)
    mu = nh3.ammonia_water_viscosity([T + 1e-6, T - 1e-6], 1e6, w=w, out_of_range="nan")
    assert (np.isfinite(mu[0]) & np.isnan(mu[1])).all()


def test_labels_units_and_bad_strengths():
    units = pint.UnitRegistry()
    assert nh3.freezing_temperature(w=100 * units.percent).m_as("K") == close(195.495, 1e-12)
    assert nh3.latent_heat(units.Quantity(0.0, "degC")).m_as("kJ/kg") == close(1261.8, 1e-4)
    w = pd.Series([0.0, 24.5], list("ab"))
    assert nh3.freezing_temperature(w=w, out_of_range="nan").dropna().to_dict() == {"a": 273.16}
    with pytest.raises(InputError, match="w=24.5 is impossible in row b"):
        nh3.freezing_temperature(w=w)


@pytest.mark.slow
def test_none_imports_thermo():
    calls = "n.latent_heat(300), n.surface_tension(300), n.freezing_temperature(w=0.2)"
    calls += ", n.saturation_temperature(1e5, w=0.2)"
    code = f"import sys, thermo_nh3_visc as n; {calls}; print('thermo' in sys.modules)"
    assert output(code) == "False"


def test_a_solutions_range_is_that_of_its_strength_by_mass_or_by_moles():
    w = 0.3
    x = w / 17.03052 / (w / 17.03052 + (1.0 - w) / 18.01528)
    P = nh3.ammonia_water(233.0, 1e5, w=w).P_bubble * np.array([0.99, 1.01])
    for strength in ({"w": w}, {"x": x}):
        T = nh3.saturation_temperature(P, **strength, out_of_range="nan")
        assert np.isnan(T).tolist() == [True, False]
