"""Bad rows, text, labels and units. The peer is the same function on plain numbers."""

import io
import re
import warnings
from functools import partial

import numpy as np
import pandas as pd
import pint
import pytest
import xarray as xr

import thermo_nh3_visc as nh3
from thermo_nh3_visc import InputError

from support import DENSE_MU, close, output

GASES = ["NH3", "N2", "H2"]
Quantity = pint.UnitRegistry().Quantity
OF_T_AND_P = {
    nh3.viscosity: "Pa*s",
    nh3.density: "kg/m**3",
    nh3.kinematic_viscosity: "m**2/s",
    nh3.thermal_conductivity: "W/m/K",
    nh3.heat_capacity: "J/kg/K",
    nh3.prandtl: "",
    partial(nh3.ammonia_water_viscosity, w=0.3): "Pa*s",
    partial(nh3.mixture_viscosity, zs={"NH3": 20, "N2": 80}, phase="gas"): "Pa*s",
}


@pytest.fixture
def log():
    rows = np.tile([650.0, 20e6, 15.0, 21.25, 63.45], (9000, 1))  # more than two blocks
    return pd.DataFrame(
        rows, pd.date_range("2026-01-01", periods=9000, freq="min"), ["T", "P", *GASES]
    )


def of_log(log, **options):
    return nh3.mixture_viscosity(log["T"], log["P"], zs=log[GASES], phase="gas", **options)


def test_fractions_and_per_cent_are_normalised_row_by_row(log):
    log.iloc[1, 2:] /= 100
    log.iloc[2, 2:] *= 102 / 99.7
    mu = of_log(log)
    assert mu.index.equals(log.index)
    assert mu.to_numpy() == close(mu.iloc[0], 1e-12)


@pytest.mark.parametrize(
    ("column", "value"), [("P", -9999.0), ("T", 0.0), ("H2", 66.0), ("NH3", -999.0), ("N2", np.inf)]
)
def test_bad_rows_are_named_and_counted_or_left_empty(log, column, value):
    log.loc[log.index[[4500, 8999]], column] = value
    log.loc[log.index[3], "H2"] = log.loc[log.index[5], GASES] = np.nan
    with pytest.raises(InputError, match=r"in row 2026-01-04 03:00:00;.* 2 of 9000 rows are bad"):
        of_log(log)
    assert np.flatnonzero(of_log(log, out_of_range="nan").isna()).tolist() == [3, 5, 4500, 8999]


@pytest.mark.parametrize("whole", [1.0, 100.0])
@pytest.mark.parametrize("basis", ["zs", "ws"])
def test_a_share_a_hair_below_zero_counts_as_none(whole, basis):
    def mu(argon, **options):
        shares = {"NH3": 0.3, "N2": 0.6, "H2": 0.09, "Ar": np.array(argon)}
        shares = {name: whole * share for name, share in shares.items()}
        return nh3.mixture_viscosity(650.0, 20e6, **{basis: shares}, phase="gas", **options)

    assert mu(-1e-3) == mu(-1e-17) == mu(0.0)
    assert mu([-1e-3, 0.0, -1.1e-3], out_of_range="nan")[:2] == close(mu(0.0), 1e-6)
    with pytest.raises(InputError, match=r"\['Ar'\]=-0.*impossible in row 2.* 1 of 3 rows"):
        mu([-1e-3, 0.0, -1.1e-3])


def test_ammonias_fraction_may_be_a_hair_beyond_either_end():
    ends = nh3.ammonia_water_viscosity(300.0, 2e6, w=[0.0, 1.0]).tolist()
    assert nh3.ammonia_water_viscosity(300.0, 2e6, w=[-1e-3, 1 + 1e-15]).tolist() == ends
    with pytest.raises(InputError, match="impossible"):
        nh3.ammonia_water(300.0, 2e6, x=-1.1e-3)


@pytest.mark.parametrize("function", OF_T_AND_P)
def test_every_function_does_the_same(function):
    with pytest.raises(InputError, match=r"P=-9999.0 is impossible in row 1;.* 1 of 3 rows is bad"):
        function(300.0, [1e5, -9999.0, 2e6])
    assert np.isnan(function(300.0, [1e5, -9999.0, 2e6], out_of_range="nan")).tolist() == [
        False,
        True,
        False,
    ]
    assert np.isnan(function(300.0, -9999.0, out_of_range="nan"))


@pytest.mark.parametrize("dtype", [None, object])
def test_a_cell_of_text_is_found(dtype):
    log = pd.read_csv(
        io.StringIO("at,T,P,NH3,N2,H2\na,650,2e7,15,21,64\nb,650,2e7,15,,64\nc,650,2e7,15,Bad,64"),
        index_col=0,
    )
    log["N2"] = log["N2"].astype(dtype or log["N2"].dtype)
    with pytest.raises(
        InputError,
        match=r"'Bad' in row c of column 'N2'.*pd.to_numeric\(column, errors=\"coerce\"\)",
    ):
        of_log(log)
    with pytest.raises(InputError, match="T='Bad' in row c of column 'N2'"):
        nh3.viscosity(log["N2"], 1e5, out_of_range="nan")
    assert of_log(log.apply(pd.to_numeric, errors="coerce")).isna().tolist() == [False, True, True]


@pytest.mark.parametrize(
    ("cells", "option"),
    [
        (["300,5", "I/O Timeout", "1301"], 'decimal=","'),
        (["300,5", "Error 42", "1.301,0"], 'decimal=",", thousands="."'),
        (["300.5", "Bad", "1,301.0"], 'thousands=","'),
        ([300.5, "Bad", "1301,0"], 'decimal=","'),
        (["300.5", "Bad", "1301"], None),
        ([300.5, "Bad", "1.301,0"], 'decimal=",", thousands="."'),
        ([300.5, None, "1,301.0\u202f"], 'thousands=","'),
        (["300,5\xa0", pd.NA, 1301], 'decimal=","'),
        (["300.5\xa0", "Bad", "\t1301"], None),
    ],
)
def test_following_the_advice_on_text_keeps_every_number(cells, option):
    column = pd.Series(cells)
    with pytest.raises(InputError) as caught:
        nh3.viscosity(column, 1e5)
    (conversion,) = re.findall(r"pd\.to_numeric\(.*?\"coerce\"\)", str(caught.value))
    assert eval(conversion, {"pd": pd, "column": column}).dropna().tolist() == [300.5, 1301.0]
    assert re.findall("read the file with (.*?), and", str(caught.value)) == [option] * bool(option)


@pytest.mark.parametrize("dtype", [object, "string", "category"])
@pytest.mark.parametrize("separators", [",.", ".,", " ,", " ."], ids=repr)
def test_the_advice_gives_back_drawn_numbers_however_they_were_written(separators, dtype, random):
    signs = str.maketrans({",": separators[0].strip(), ".": separators[1]})
    right = random.uniform(1.0, 5000.0, 40).round(2)
    cells = [f"{each:,.2f}".translate(signs) + random.choice(["", " ", "\xa0"]) for each in right]
    if dtype is object:  # as pandas leaves a large file
        cells[::2] = right[::2].tolist()
    column = pd.Series([*cells, "Bad"], dtype=dtype)
    with pytest.raises(InputError) as caught:
        nh3.viscosity(300.0, column)
    (conversion,) = re.findall(r"pd\.to_numeric\(.*?\"coerce\"\)", str(caught.value))
    assert eval(conversion, {"pd": pd, "column": column}).dropna().tolist() == close(right, 1e-15)


@pytest.mark.parametrize("dtype", ["String", "Categorical"])
@pytest.mark.parametrize(
    "cells",
    [
        ["300.5", "Bad", "1301"],
        [" 300.5\xa0", None, "\t+1.301e3"],
        ["300,5", "I/O Timeout", "1301"],
        ["300,5", "Error 42", "1.301,0"],
        ["300.5", None, "1,301.0\u202f"],
    ],
)
def test_a_polars_column_gets_advice_that_works_in_polars(cells, dtype):
    polars = pytest.importorskip("polars")
    column = polars.Series("inlet", cells, dtype=getattr(polars, dtype))
    with pytest.raises(InputError, match="of column 'inlet'") as caught:
        nh3.viscosity(column, 1e5)
    assert not re.search(r"pd\.|na_values", str(caught.value))
    (conversion,) = re.findall(r"column\.cast.*?strict=False\)", str(caught.value))
    assert eval(conversion, {"column": column}).to_list() == [300.5, None, 1301.0]
    with pytest.raises(InputError, match="strict=False"):
        nh3.viscosity(column.to_frame(), 1e5)


def test_a_comma_that_may_be_either_gets_both_ways_and_a_unit_gets_none():
    with pytest.raises(InputError, match='decimal=",".* Or, .*thousands=","'):
        nh3.viscosity(300.0, pd.Series(["101,325"]))
    for cell in ("300 K", "<0.1", "1 300,5", "1_300", "３００"):
        with pytest.raises(InputError, match=f"{cell}.*plain numbers") as caught:
            nh3.viscosity(pd.Series(["Bad", "300", cell]), 1e5)
        assert "coerce" not in str(caught.value)


def test_a_composition_may_hold_many_components():
    names = [f"{' ' * i}NH3" for i in range(70)]
    assert (
        nh3.mixture_viscosity([450.0], 30e6, zs=dict.fromkeys(names, [1 / 70]), phase="gas")[0]
        == DENSE_MU
    )


@pytest.mark.parametrize("function", [nh3.viscosity, nh3.prandtl, nh3.in_range])
def test_a_series_whose_labels_fit_neither_axis_goes_by_position_with_a_warning(function):
    T = pd.DataFrame({"inlet": [300.0], "outlet": [450.0]})
    P = pd.Series({"Outlet": 30e6, "Inlet": 1e5})
    with pytest.warns(UserWarning, match="Series P .* DataFrame T.* by position") as caught:
        found = function(T, P)
    assert [warning.filename for warning in caught] == [__file__]
    assert found.tolist() == function(T.to_numpy(), P.to_numpy()).tolist()


def test_tables_meet_by_their_labels():
    T = pd.DataFrame([[300.0, 450.0], [320.0, 500.0]], ["a", "b"], ["inlet", "outlet"])
    P = pd.DataFrame([[1e5, 30e6], [2e5, 20e6]], T.index, T.columns)
    expected = nh3.viscosity(T.to_numpy(), P.to_numpy()).tolist()
    assert nh3.viscosity(T, P.iloc[::-1, ::-1]).tolist() == expected
    assert nh3.viscosity(T, P.loc["a"][::-1])[0].tolist() == expected[0]
    assert nh3.viscosity(T, P["outlet"][::-1])[:, 1].tolist() == [row[1] for row in expected]
    for other, axis in (
        (P.rename(columns={"inlet": "in"}), "columns"),
        (P[["inlet"]], "columns"),
        (P.reset_index(drop=True), "rows"),
        (P.loc[["a", "a"]], "rows"),
    ):
        with pytest.raises(InputError, match=f"T and P are DataFrames whose {axis}"):
            nh3.viscosity(T, other)


def test_labelled_arrays_meet_by_their_labels():
    T = xr.DataArray([300.0, 450.0], coords={"time": [0, 1]}, name="T", attrs={"units": "K"})
    P = xr.DataArray([[30e6, 1e5], [1e5, -1.0]], coords={"site": ["loop", "tank"], "time": [1, 0]})
    mu = nh3.viscosity(T, P, out_of_range="nan")
    assert (mu.dims, mu.name, mu.attrs, mu.sel(site="loop", time=1).item()) == (
        ("time", "site"),
        None,
        {},
        DENSE_MU,
    )
    with pytest.raises(InputError, match="row time=0, site=tank"):
        nh3.viscosity(T, P)
    shares = xr.Dataset(
        {"NH3": xr.DataArray([100.0, 20.0], coords={"time": [1, 0]}), "N2": ("time", [0.0, 80.0])}
    )
    assert nh3.mixture_viscosity(T, 30e6, zs=shares, phase="gas").sel(time=1).item() == DENSE_MU
    assert nh3.saturation(T[0]).P.time == 0
    for other in (np.ones((3, 1)), pd.Series([1e5, 1e5])):
        with pytest.raises(InputError, match="DataArrays"):
            nh3.viscosity(T, other)


@pytest.mark.parametrize("function", OF_T_AND_P)
def test_quantities_come_back_as_quantities_of_their_registry(function):
    expected = function(300.0, 10e6)
    for T in (
        Quantity(26.85, "degC"),
        Quantity([80.33], "degF"),
        300.0,
        xr.DataArray(Quantity([300.0], "K")),
    ):
        found = function(T, Quantity(100, "bar"))
        found = found.data if isinstance(found, xr.DataArray) else found
        assert type(found) is Quantity
        assert found.m_as(OF_T_AND_P[function]) == close(expected, 1e-6)


def test_the_other_functions_have_their_units_too():
    T, line = Quantity(300.0, "K"), nh3.saturation(300.0)
    units = ("Pa", "kg/m**3", "kg/m**3", "Pa*s", "Pa*s")
    assert [value.m_as(unit) for value, unit in zip(nh3.saturation(T), units, strict=True)] == list(
        line
    )
    assert nh3.saturation_temperature(Quantity(line.P, "Pa")).m_as("K") == close(300.0, 1e-10)
    assert nh3.pressure(T, Quantity(0.61, "g/cm**3")).m_as("Pa") == close(
        nh3.pressure(300.0, 610.0), 1e-10
    )
    assert nh3.terms(T, 5.0, method="SATO_1971")["dimer_fraction"].dimensionless
    assert nh3.in_range(T, 1e5) is True
    assert nh3.ammonia_water_viscosity(
        T, 1e6, w=Quantity(30, "percent")
    ).m == nh3.ammonia_water_viscosity(300, 1e6, w=0.3)


@pytest.mark.parametrize(
    "name",
    [
        "aqueous ammonia",
        "Aqua Ammonia",
        "ammonium hydroxide",
        "NH4OH",
        "ammonia solution",
        "ammonia-water",
        "NH3(aq)",
    ],
)
def test_a_solutions_trade_name_points_to_ammonia_water(name):
    with pytest.raises(InputError, match="ammonia_water_viscosity"):
        nh3.viscosity(293.15, 101325.0, fluid=name)


@pytest.mark.parametrize("function", [nh3.viscosity, nh3.density, nh3.prandtl])
def test_a_state_on_the_saturation_line_warns_that_it_got_the_liquid(function, random):
    T = np.r_[195.49, random.uniform(196.0, 405.0, 200)]
    P = nh3.saturation(T).P
    for state in ((T, P), (T[1], P[1]), (nh3.saturation_temperature(P[2:]), P[2:])):
        with pytest.warns(UserWarning, match="got the liquid; give phase") as caught:
            assert function(*state) == close(function(*state, phase="liquid"), 1e-7)
        assert len(caught) == 1
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert function(T, P * (1 - 1e-7)) == close(function(T, P, phase="vapour"), 1e-4)
        assert nh3.viscosity(T[1], nh3.saturation(T[1]).P, out_of_range="ignore") > 2e-5


def test_a_method_for_vapour_alone_takes_the_saturation_line():
    line = nh3.saturation(300.0)
    assert nh3.density(300.0, line.P, method="SATO_1971") == line.rho_vapour


@pytest.mark.slow
def test_neither_xarray_nor_pint_is_imported():
    code = """if True:
        import sys, thermo_nh3_visc as nh3
        nh3.viscosity([300], 1e5)
        nh3.mixture_viscosity([300], 1e5, zs={"NH3": [0.5], "N2": 0.5}, phase="gas")
        print({"xarray", "pint"} & set(sys.modules))"""
    assert output(code) == "set()"


def test_a_polars_table_is_read_as_a_dict_of_its_columns():
    polars = pytest.importorskip("polars")
    shares = {"NH3": [15.0, None, 5.0], "H2": [85, 90, 95]}
    table = polars.DataFrame({"T": [500.0, 600.0, 700.0], **shares})
    mu = nh3.gas_mixture(table["T"], 1e6, zs=table.drop("T")).mu
    expected = nh3.gas_mixture([500.0, 700.0], 1e6, zs={"NH3": [15, 5], "H2": [85, 95]}).mu
    assert (mu[[0, 2]].tolist(), np.isnan(mu[1])) == (expected.tolist(), True)
    with pytest.raises(nh3.InputError, match="'Bad' in row 1 of column 'NH3' is not a number"):
        nh3.gas_mixture(500.0, 1e6, zs=polars.DataFrame({"NH3": ["1", "Bad"]}))


def test_a_bad_row_has_no_uncertainty_but_a_bad_number_is_refused():
    assert np.isnan(nh3.uncertainty([300.0, -9999.0], 1e5)).tolist() == [False, True]
    with pytest.raises(nh3.InputError, match="impossible"):
        nh3.uncertainty(-9999.0, 1e5)


@pytest.mark.filterwarnings("error::UserWarning")
def test_a_symbol_that_means_a_free_atom_says_so():
    with pytest.warns(UserWarning, match="atomic hydrogen"):
        by_symbol = nh3.mixture_viscosity(400.0, 1e5, zs={"NH3": 0.5, "H": 0.5}, phase="gas")
    assert (
        nh3.mixture_viscosity(400.0, 1e5, zs={"NH3": 0.5, "atomic hydrogen": 0.5}, phase="gas")
        == by_symbol
    )


def test_the_range_and_the_uncertainty_of_a_mixture_are_pointed_elsewhere():
    with pytest.raises(InputError, match="no zs.*mixture_viscosity.*'nan'"):
        nh3.in_range(650.0, 20e6, zs={"NH3": 1.0}, phase="gas")
    with pytest.raises(InputError, match="no w.*explain"):
        nh3.uncertainty(300.0, 2e6, w=0.3)
    with pytest.raises(TypeError, match="unexpected keyword argument 'methd'"):
        nh3.uncertainty(300.0, 2e6, methd="FENGHOUR_1995")


def test_only_the_series_that_differ_are_blamed():
    with pytest.raises(nh3.InputError, match=r"^T and zs\['NH3'\] are Series with different"):
        nh3.mixture_viscosity(
            pd.Series([400.0], ["a"]), 1e5, zs=pd.DataFrame({"NH3": [1.0]}), phase="gas"
        )


@pytest.mark.parametrize(
    "of_table",
    [
        lambda table: table,
        lambda table: table.astype(object),
        lambda table: table.astype(object).where(table.notna(), None),
        lambda table: table.to_numpy(),
        lambda table: table["a"],
        lambda table: table["a"].array,
        lambda table: table["a"].tolist(),
        lambda table: table.loc[1, "a"],
    ],
)
def test_pandas_own_blank_gives_nan_in_any_container(of_table):
    table = pd.DataFrame({"a": [300.0, None], "b": [310.5, 320.0]})
    expected = nh3.viscosity(of_table(table), 1e5)
    assert np.isnan(np.ravel(expected)).sum() == 1
    np.testing.assert_array_equal(nh3.viscosity(of_table(table.convert_dtypes()), 1e5), expected)
