"""ammonia_water(). The peers are teqp's IAPWS G4-01, measurements, and the pure fluids."""

import warnings

import numpy as np
import pytest
from chemicals import iapws95_properties, iapws95_Psat

import thermo_nh3_visc as nh3
from thermo_nh3_visc import ammonia_water, ammonia_water_viscosity
from thermo_nh3_visc.eos.ammonia_water import MixtureIsotherm, R, molar_mass
from thermo_nh3_visc.generate import bubble_line as generator
from thermo_nh3_visc.mixtures import bubble_line, evidence

from support import close, jump, log_uniform, output, outside


def states(random, n):
    """Return T, P and x over the whole range, with many near its edges."""
    x = random.beta(0.4, 0.4, n).clip(1e-9, 1 - 1e-9)
    coldest, hottest = bubble_line.temperature_limits(x)
    T = coldest + (hottest - coldest) * random.beta(0.4, 0.4, n)
    boiling = bubble_line.pressure(T, x)
    return T, boiling + (40e6 - boiling) * random.beta(0.4, 0.4, n), x


@pytest.fixture(scope="module")
def teqp():
    return pytest.importorskip("teqp").AmmoniaWaterTillnerRoth()


def teqp_density(model, T, P, x):
    """Come down from a density above any liquid's, which meets the true root first."""
    zs = np.array([x, 1.0 - x])
    rho = 3.45 / MixtureIsotherm(T, x).V_reducing
    for _ in range(200):
        _, d, dd = model.get_Ar02n(T, rho, zs)
        step = (P / (R * T) - rho * (1.0 + d)) / (1.0 + 2.0 * d + dd)
        rho += max(step, -0.02 * rho)
        if abs(step) < 1e-11 * rho:
            return rho
    raise ArithmeticError


def test_density_and_heat_capacity_are_teqps_over_the_whole_range(teqp, random):
    T, P, x = states(random, 400)
    ours = ammonia_water(T, P, x=x)
    rho = np.array([teqp_density(teqp, *state) for state in zip(T, P, x, strict=True)])
    assert ours.rho == close(rho * molar_mass(x), 1e-8)
    ideal = MixtureIsotherm(T, x).caloric(0.0 * T).cv  # which the check values test
    for i in range(len(T)):
        state = T[i], rho[i], np.array([x[i], 1.0 - x[i]])
        _, d, dd = teqp.get_Ar02n(*state)
        residual = (1 + d - teqp.get_Ar11(*state)) ** 2 / (1 + 2 * d + dd) - teqp.get_Ar20(*state)
        assert ours.Cp[i] * molar_mass(x[i]) == close(ideal[i] + R * residual, 1e-7)


def test_the_bubble_pressure_is_where_teqps_fugacities_are_equal(teqp, random):
    T, _, x = states(random, 40)
    for T_i, x_i in zip(T.tolist(), x.clip(1e-4, 0.99).tolist(), strict=True):
        P = ammonia_water(T_i, 40e6, x=x_i, out_of_range="ignore").P_bubble
        if not bubble_line.range_at(x_i).holds(T_i, P):
            continue
        liquid = teqp_density(teqp, T_i, P, x_i) * np.array([x_i, 1.0 - x_i])
        fugacities = liquid / liquid.sum() * P * teqp.get_fugacity_coefficients(T_i, liquid)
        vapour = fugacities / (R * T_i)
        for _ in range(200):  # f = ρi R T exp(μi_residual/RT)
            residual = teqp.build_Psir_gradient_autodiff(T_i, vapour) / (R * T_i)
            vapour = fugacities / (R * T_i) / np.exp(residual)
        Z = 1.0 + teqp.get_Ar01(T_i, vapour.sum(), vapour / vapour.sum())
        assert Z * vapour.sum() * R * T_i == close(P, bubble_line.ACCURACY)


def test_the_stored_bubble_line_is_the_solved_one(random):
    T, _, x = states(random, 500)
    P, rho = generator.solve(T, x)
    assert bubble_line.pressure(T, x) == close(P, 1e-4)
    assert bubble_line.liquid_density(T, x) == close(rho, 1e-3)


@pytest.mark.slow
def test_the_stored_bubble_line_is_current(random, monkeypatch):
    T, _, x = states(random, 500)
    stored = np.r_[bubble_line.pressure(T, x), bubble_line.liquid_density(T, x)]
    fresh = generator.generate()
    monkeypatch.setattr(bubble_line, "_coefficients", lambda: fresh)
    assert np.r_[bubble_line.pressure(T, x), bubble_line.liquid_density(T, x)] == close(
        stored, 1e-8
    )


def test_it_meets_a_few_measurements_within_what_we_state():
    """They come from public transcriptions, which we have not checked against the papers."""
    # Magee et al. (1998), Harms-Watzenberg (1995) and Kondo et al. (2002)
    T, P, x = [301.0, 243.18, 400.0], [5.37e6, 25799630.0, 16e6], [0.817497, 0.30094, 0.8374]
    rho = ammonia_water(T, P, x=x, out_of_range="ignore").rho
    assert rho == close([691.30, 929.86, 535.35], evidence.SOLUTION_DENSITY_ERROR)
    # Smolen, Manley and Poling (1991)
    P_bubble = ammonia_water([293.15, 323.15, 383.15], 2e6, x=[0.8917, 0.4057, 0.146]).P_bubble
    assert P_bubble == close([753542.0, 407335.0, 486129.0], 0.093)
    # Hildenbrand (1953), Wrewsky (1924) and Fujita (2008)
    for T, w, Cp in ((243.37, 0.64111, 4150.6), (275.55, 0.0139, 4212.0), (300.0, 0.14403, 4100.0)):
        assert ammonia_water(T, 1e6, w=w).Cp == close(Cp, evidence.errors_of_the_standard(T)[1])


@pytest.mark.tables
def test_it_meets_measured_densities_and_bubble_pressures():
    """The mean and the largest deviation, in per cent, are the figures of the manual."""
    _, T, P, x, rho = outside("ammonia_water_density").values()
    deviations = abs(ammonia_water(T, P, x=x, out_of_range="ignore").rho / rho - 1)
    assert (100 * deviations.mean()).round(2) == 0.35
    assert deviations.max().round(3) == evidence.SOLUTION_DENSITY_ERROR
    T, x, P = outside("ammonia_water_bubble_pressure").values()
    deviations = 100 * abs(ammonia_water(T, 20e6, x=x, out_of_range="ignore").P_bubble / P - 1)
    assert (deviations.mean().round(1), deviations.max().round(1)) == (1.7, 9.3)


@pytest.mark.parametrize(
    ("coldest", "hottest", "mean"), [(233.0, 273.0, 7.9), (273.0, 293.0, 2.7), (293.0, 335.0, 1.0)]
)
@pytest.mark.tables
def test_its_heat_capacity_lies_above_the_measurements_by_what_we_state(coldest, hottest, mean):
    _, T, w, Cp = outside("ammonia_water_heat_capacity").values()
    deviations = ammonia_water(T, 101325.0, w=w, out_of_range="ignore").Cp / Cp - 1
    deviations = deviations[(coldest <= T) & (T < hottest)]
    assert (100 * deviations.mean()).round(1) == mean
    for each in (coldest, hottest - 0.01):
        _, stated = evidence.errors_of_the_standard(each)
        assert 0.0 < deviations.min() < stated - 0.01 < deviations.max() <= stated


def test_the_ends_are_the_pure_liquids():
    """Pure ammonia's own equation is Gao's, which is newer than the guideline's."""
    water = ammonia_water(350.0, 10e6, x=0.0)
    rho, *_, cp = iapws95_properties(350.0, 10e6)[:6]
    assert (water.rho, water.Cp) == close((rho, cp), 2e-5)
    assert water.P_bubble == close(iapws95_Psat(350.0), 2e-4)
    ammonia = ammonia_water(280.0, 2e6, w=1.0)
    assert ammonia.rho == close(nh3.density(280.0, 2e6), 1e-3)
    assert ammonia.Pr == close(nh3.prandtl(280.0, 2e6), 0.01)


def test_the_fields_belong_together_and_floats_agree_with_arrays(random):
    T, P, x = states(random, 60)
    liquid = ammonia_water(T, P, x=x)
    assert liquid.mu.tolist() == ammonia_water_viscosity(T, P, x=x).tolist()
    assert liquid.nu * liquid.rho == close(liquid.mu, 1e-14)
    assert liquid.Pr * liquid.k == close(liquid.Cp * liquid.mu, 1e-14)
    floats = [ammonia_water(*state, x=x) for *state, x in zip(T, P, x, strict=True)]
    assert np.transpose(floats) == close(np.array(liquid), 1e-8)
    assert all(type(value) is float for value in floats[0])


def test_every_state_has_a_liquids_value_and_no_limit_makes_a_step(random):
    T = np.r_[random.uniform(150.0, 700.0, 3000), log_uniform(random, 1e-3, 1e9, 300)]
    P, x = log_uniform(random, 1e-3, 1e10, len(T)), random.beta(0.3, 0.3, len(T))
    liquid = ammonia_water(T, P, x=x, out_of_range="ignore")
    assert np.isfinite(liquid).all()
    assert 400.0 < liquid.rho.min() < liquid.rho.max() < 1150.0
    for x in (0.0, 0.3, 0.9):

        def rho_and_cp(T, x=x):
            liquid = ammonia_water(T, 1e5, x=x, out_of_range="ignore")
            return liquid.rho * liquid.Cp * liquid.P_bubble

        assert jump(rho_and_cp, 200.0, 660.0, 100) < 1e-5


def test_a_little_below_the_range_it_stays_near_pure_ammonia():
    cold = ammonia_water(220.0, 1e6, x=1.0, out_of_range="ignore")
    assert cold.rho == close(nh3.density(220.0, 1e6), 0.002)
    assert cold.P_bubble == close(nh3.saturation(220.0).P, 0.012)


@pytest.mark.parametrize(
    ("T", "P", "w", "fault"),
    [
        (232.9, 1e6, 0.5, "233 K"),
        (255.0, 1e6, 0.1, "frozen"),
        (494.0, 20e6, 0.5, "0.9 of its critical"),
        (300.0, 40.1e6, 0.5, "40 MPa"),
        (368.15, 1e5, 0.45, r"would boil, as its bubble pressure is 1\.75\d*e\+06 Pa"),
    ],
)
def test_out_of_range_decides_beyond_each_limit(T, P, w, fault):
    with pytest.warns(nh3.OutOfRangeWarning, match=fault) as caught:
        ammonia_water([300.0, T], [2e6, P], w=[0.5, w])
    assert [warning.filename for warning in caught] == [__file__]
    with pytest.raises(nh3.OutOfRangeError, match=fault):
        ammonia_water(T, P, w=w, out_of_range="raise")
    blanked = ammonia_water([300.0, T], [2e6, P], w=[0.5, w], out_of_range="nan")
    assert np.isnan(blanked).tolist() == [[False, True]] * 7


def test_a_solution_that_would_boil_has_the_saturated_liquids_values():
    boiling = ammonia_water(368.15, 0.0, w=0.45, out_of_range="ignore")
    assert ammonia_water(368.15, boiling.P_bubble, w=0.45) == close(boiling, 1e-12)


@pytest.mark.parametrize("out_of_range", ["warn", "raise", "nan"])
def test_the_viscosity_warns_of_boiling_and_keeps_its_value(out_of_range):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        kept = ammonia_water_viscosity(368.15, 1e5, w=0.45, out_of_range="ignore")
        ammonia_water_viscosity(368.15, 18e5, w=0.45, out_of_range=out_of_range)
    with pytest.warns(UserWarning, match="would boil.* 1.75") as caught:
        assert ammonia_water_viscosity(368.15, 1e5, w=0.45, out_of_range=out_of_range) == kept
    assert [warning.category for warning in caught] == [UserWarning]


def test_each_field_is_of_the_arguments_kind():
    pd, xr, pint = map(pytest.importorskip, ("pandas", "xarray", "pint"))
    plain = ammonia_water(300.0, 2e6, w=0.35)
    T = pd.Series([300.0, np.nan, -9999.0], index=list("abc"))
    for field, value in zip(ammonia_water(T, 2e6, w=0.35, out_of_range="nan"), plain, strict=True):
        assert field.dropna().to_dict() == {"a": close(value, 1e-9)}
    grid = ammonia_water(xr.DataArray([300.0], dims="T"), 2e6, w=xr.DataArray([0.35], dims="w"))
    assert {field.dims for field in grid} == {("T", "w")}
    Q = pint.UnitRegistry().Quantity
    liquid = ammonia_water(Q(26.85, "degC"), Q(20.0, "bar"), w=Q(35.0, "percent"))
    units = "kg/m**3", "J/kg/K", "Pa*s", "m**2/s", "W/m/K", "", "Pa"
    assert [field.m_as(unit) for field, unit in zip(liquid, units, strict=True)] == close(
        plain, 1e-9
    )


def test_bad_input_is_named():
    with pytest.raises(nh3.InputError, match="w=30.0 .* 0 to 1"):
        ammonia_water(300.0, 1e6, w=30)
    with pytest.raises(nh3.InputError, match="exactly one of x and w"):
        ammonia_water(300.0, 1e6)


@pytest.mark.slow
def test_it_does_not_import_thermo():
    code = "import sys, thermo_nh3_visc as nh3; nh3.ammonia_water(300.0, 1e6, w=0.3)"
    assert output(f"{code}; print('thermo' in sys.modules)") == "False"
