"""The direct functions: what they take, what they return and what they refuse.

Values are from Tables 6 and 7.
"""

import tracemalloc
import warnings
from decimal import Decimal
from fractions import Fraction
from functools import partial

import numpy as np
import pandas as pd
import pint
import pytest

import thermo_nh3_visc as nh3
from thermo_nh3_visc import InputError, OutOfRangeError, OutOfRangeWarning, viscosity
from thermo_nh3_visc.validation import tables

from support import DENSE, DENSE_MU, MICRO, close, output


@pytest.mark.parametrize(
    "kind", [float, int, np.float64, np.float32, np.int64, np.array, Decimal, Fraction]
)
def test_any_single_number_gives_a_float(kind):
    mu = viscosity(kind(450), kind(30_000_000))
    assert type(mu) is float
    assert mu == DENSE_MU


def test_every_function_returns_floats_for_floats():
    results = [
        nh3.density(*DENSE),
        nh3.pressure(450, 350),
        nh3.uncertainty(*DENSE),
        *nh3.saturation(300),
    ]
    assert {type(result) for result in [*results, *nh3.terms(450, 350).values()]} == {float}


def test_arguments_broadcast():
    mu = viscosity([[300], [450]], (10e6, 30e6, 50e6)) / MICRO
    np.testing.assert_allclose(mu, [[132.88, 149.30, 164.63], [17.37, 43.01, 60.35]], atol=0.005)
    assert viscosity([], 1e5).shape == (0,)
    assert viscosity([450.0], 30e6).shape == (1,)
    assert nh3.saturation(np.full((2, 3), 300.0)).P.shape == (2, 3)


def test_layout_and_length_make_no_difference_and_inputs_are_left_alone(random):
    T = np.asfortranarray(random.uniform(200.0, 700.0, (150, 100)))[::-1]
    before = T.copy()
    mu = viscosity(T, 5e6)
    assert (before == T).all()
    assert mu[::17, ::13].ravel() == close(
        [viscosity(each, 5e6) for each in T[::17, ::13].ravel().tolist()], 1e-8
    )


def test_a_series_keeps_its_index():
    T = pd.Series([450, None, 300], index=["a", "b", "c"], dtype="Int64")
    mu = viscosity(T, 30e6)
    assert mu["a"] == DENSE_MU
    assert mu.isna().tolist() == [False, True, False]
    assert nh3.in_range(T, 30e6).to_dict() == {"a": True, "b": False, "c": True}
    with pytest.raises(InputError, match="different indexes"):
        viscosity(T, pd.Series([1e5] * 3, index=["c", "b", "a"]))


def test_nan_spoils_only_its_own_place():
    mu = viscosity([450.0, np.nan, 450.0], [30e6, 30e6, np.nan])
    assert mu[0] == DENSE_MU
    assert np.isnan(mu[1:]).all()
    assert np.isnan(viscosity(np.nan, 1e5))
    assert np.isnan(viscosity([np.nan], rho=1.0)).all()
    assert np.isnan(viscosity(np.ma.array([450.0, -999.0], mask=[0, 1]), 30e6)).tolist() == [
        False,
        True,
    ]
    assert np.isnan(nh3.saturation([300.0, np.nan]).mu_vapour).tolist() == [False, True]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"T": -5, "P": 1e5}, r"T=-5.0 .* kelvin"),
        ({"T": 0, "P": 1e5}, r"T=0.0 .* above 0"),
        ({"T": [300, np.nan, np.inf], "P": 1e5}, r"T=inf"),
        ({"T": 300, "P": [1e5, -1]}, r"P=-1.0 .* 0 or more, in Pa"),
        ({"T": 300.0, "P": np.inf}, r"P=inf"),
        ({"T": 300, "rho": -2}, r"rho=-2.0 .* kg/m3"),
        ({"T": "300", "P": 1e5}, r"T='300' is not a number"),
        ({"T": [300, None], "P": 1e5}, r"T=\[300, None\] is not a number"),
        ({"T": pd.Series(["300"]), "P": 1e5}, r"(?s)T=.* is not a number"),
        ({"T": [[300], [300, 310]], "P": 1e5}, r"T=.* regular array"),
        ({"T": 10**400, "P": 1e5}, r"T=1000.* is not a number"),
        ({"T": True, "P": 1e5}, r"T=True"),
        ({"T": None, "P": 1e5}, r"T=None"),
        ({"T": 300 + 1j, "P": 1e5}, r"T=\(300\+1j\)"),
        ({"T": 300, "P": pint.Quantity(10, "kg")}, r"P has the wrong kind of unit"),
        ({"T": [300, 310], "P": [1, 2, 3]}, r"T of shape \(2,\) and P of shape \(3,\)"),
        ({"T": 300}, r"one of P and rho; got neither"),
        ({"T": 300.0, "P": 1e5, "rho": 1.0}, r"one of P and rho; got both"),
        (
            {"T": 300, "P": 1e5, "method": "REFPROP"},
            r"method='REFPROP' .* allowed: MONOGENIDOU_2018",
        ),
        ({"T": 300, "P": 1e5, "fluid": "air"}, r"fluid='air' .* allowed: ammonia"),
        (
            {"T": 300, "P": 1e5, "method": "TRENGOVE_1987"},
            r"fluid='ammonia' .* allowed: carbon dioxide",
        ),
        (
            {"T": 300, "P": 1e5, "method": "FENGHOUR_1995", "fluid": "CO2"},
            r"fluid='CO2' .* allowed: ammonia",
        ),
        (
            {"T": 300, "P": 1e5, "method": nh3.Sato1971(), "fluid": "water"},
            r"fluid='water' contradicts",
        ),
        ({"T": 300.0, "P": 1e5, "phase": "l"}, r"phase='l' .* 'liquid'"),
        ({"T": 300, "rho": 1, "phase": "gas"}, r"phase='gas' cannot go with rho"),
        ({"T": 300.0, "P": 1e5, "out_of_range": "clip"}, r"out_of_range='clip' .* 'nan'"),
    ],
)
def test_bad_input_names_the_argument_its_value_and_what_is_allowed(arguments, message):
    with pytest.raises(InputError, match=message):
        viscosity(**arguments)


def test_a_call_warns_once_and_points_at_its_caller():
    with pytest.warns(OutOfRangeWarning, match=r"T=1100 K.*725 K.*10000 of 10001") as caught:
        mu = viscosity(np.r_[300.0, np.full(10_000, 1100.0)], 1e5)
    assert [warning.filename for warning in caught] == [__file__]
    assert mu[1] == viscosity(1100.0, 1e5, out_of_range="ignore")


def test_a_keyword_turns_the_warning_into_an_error_or_nan():
    with pytest.raises(OutOfRangeError, match="50 MPa"):
        viscosity(300.0, 60e6, out_of_range="raise")
    assert np.isnan(viscosity(300.0, [50e6, 60e6], out_of_range="nan")).tolist() == [False, True]
    assert (
        np.isnan(nh3.saturation([300.0, 410.0, 100.0], out_of_range="nan")).tolist()
        == [[False, True, True]] * 5
    )


def test_25_brings_kelvin_to_mind():
    with pytest.warns(OutOfRangeWarning, match="kelvin: 25 degrees Celsius is 298.15 K"):
        viscosity(25, 1e5)


def test_the_dome_is_out_of_range_but_printed_densities_are_not():
    with pytest.warns(OutOfRangeWarning, match="two-phase"):
        assert 9.92 * MICRO < viscosity(300.0, rho=300.0) < 125.0 * MICRO
    line, grid = tables.read("monogenidou_2018_table6"), tables.read("monogenidou_2018_table7")
    for side in ("liquid", "vapour"):
        mu = viscosity(line["T_K"], rho=line[f"rho_{side}_kg_m3"])
        assert mu / MICRO == pytest.approx(line[f"mu_{side}_uPa_s"], rel=1e-4, abs=0.006)
    assert nh3.in_range(grid["T_K"], rho=grid["rho_kg_m3"]).all()


def test_a_named_phase_holds_its_saturated_value_and_says_so():
    line = nh3.saturation(300.0)
    assert nh3.density(300.0, line.P, phase="liquid") == line.rho_liquid
    with pytest.warns(OutOfRangeWarning, match="past saturation"):
        assert viscosity(300.0, 2e6, phase="gas") == close(line.mu_vapour, 1e-8)
    assert np.isnan(nh3.uncertainty(300.0, 2e6, phase="gas"))


def test_saturation_runs_from_the_triple_point_to_the_critical_point():
    line = nh3.saturation([195.49, 405.56])
    assert line.rho_liquid[1] == close(line.rho_vapour[1], 1e-6)
    assert line.rho_liquid[1] == close(233.25, 1e-4)
    with pytest.raises(OutOfRangeError, match="above the critical temperature"):
        nh3.saturation(405.57)


def test_in_range_foretells_the_warning(random):
    for method in nh3.methods():
        for T, P in zip(
            random.uniform(180.0, 760.0, 60), 10 ** random.uniform(4.0, 8.0, 60), strict=True
        ):
            with warnings.catch_warnings():
                warnings.simplefilter("error")
                mu = viscosity(T, P, method=method, out_of_range="nan")
            assert nh3.in_range(T, P, method=method) is not bool(np.isnan(mu))


def test_methods_are_listed_with_range_and_citation():
    assert list(nh3.methods()) == [
        nh3.MONOGENIDOU_2018,
        nh3.FENGHOUR_1995,
        nh3.SATO_1971,
        nh3.IWASAKI_1968,
    ]
    assert (
        nh3.methods("R-717")
        == nh3.methods("anhydrous ammonia")
        == nh3.methods("r 717")
        == nh3.methods()
    )
    assert nh3.methods("R717") == nh3.methods("7664-41-7") == nh3.methods()
    steam = nh3.methods("water")[nh3.SATO_1971]
    assert (steam.T_min, steam.T_max, steam.citation[:7]) == (448.15, 673.15, "T. Sato")


@pytest.mark.parametrize(
    "function", [viscosity, nh3.density, nh3.prandtl, partial(nh3.ammonia_water_viscosity, x=0.5)]
)
@pytest.mark.slow
def test_memory_does_not_grow_with_the_number_of_states(function):
    T = np.full(1_000_000, 300, dtype=np.int32)
    function(T[:2], 1e5)
    tracemalloc.start()
    mu = function(T, 1e5)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak - mu.nbytes < 5e6


def test_the_direct_functions_import_neither_thermo_nor_its_heavy_friends():
    code = """if True:
        import sys, thermo_nh3_visc as nh3
        nh3.viscosity(450, 30e6), nh3.density(300, [1e5]), nh3.saturation(300)
        nh3.methods(), nh3.disable()
        heavy = {"thermo", "chemicals", "pandas", "scipy", "matplotlib", "CoolProp"}
        print(heavy & set(sys.modules))"""
    assert output(code) == "set()"


@pytest.mark.parametrize(
    "name",
    [
        "viscosity",
        "kinematic_viscosity",
        "density",
        "pressure",
        "terms",
        "thermal_conductivity",
        "heat_capacity",
        "prandtl",
        "in_range",
    ],
)
def test_a_pure_fluids_function_says_what_to_call_for_a_mixture(name):
    function = getattr(nh3, name)
    for keyword, advice in (("zs", "gas_mixture"), ("ws", "gas_mixture"), ("w", "ammonia_water")):
        with pytest.raises(TypeError, match=rf"{name}\(\) takes no {keyword}\..*{advice}"):
            function(300.0, 1e5, **{keyword: 0.5})
    with pytest.raises(TypeError, match="unexpected keyword argument 'colour'"):
        function(300.0, 1e5, colour="blue")


def test_a_mixtures_function_says_how_to_give_the_other_kind():
    with pytest.raises(TypeError, match=r"ammonia_water\(T, P, w="):
        nh3.ammonia_water(300.0, 1e6, ws={"NH3": 0.2, "H2O": 0.8})
    with pytest.raises(TypeError, match=r"gas_mixture\(T, P, zs="):
        nh3.gas_mixture(300.0, 1e5, x=0.2)
