"""Pure ammonia through thermo.

Values are from Tables 6 and 7 of Monogenidou et al., or from plain thermo.
"""

import matplotlib
import numpy as np
import pytest
from thermo import Chemical, EquilibriumStream, Mixture, Stream, ViscosityGas, ViscosityLiquid

import thermo_nh3_visc as nh3
from thermo_nh3_visc import FENGHOUR_1995, MONOGENIDOU_2018, disabled
from thermo_nh3_visc.validation import tables

from support import AMMONIA, DENSE, DENSE_MU, MICRO, close, coolprop, flasher, log_uniform

both_classes = pytest.mark.parametrize("cls", [ViscosityGas, ViscosityLiquid])


def plain(cls, **options):
    with disabled():
        return cls(CASRN=AMMONIA, **options)


def test_every_route_gives_table_7(either_error_mode):
    pure, table = flasher("ammonia"), tables.read("monogenidou_2018_table7")
    for T, P, mu in zip(
        table["T_K"].tolist(), (table["P_MPa"] * 1e6).tolist(), table["mu_uPa_s"], strict=True
    ):
        values = [
            pure.flash(T=T, P=P).mu(),
            EquilibriumStream(pure, T=T, P=P, zs=[1.0], n=1.0).mu(),
        ]
        if not either_error_mode:  # thermo's older classes cannot be built while it raises
            state = {"T": T, "P": P, "zs": [1.0]}
            values += [
                Chemical("ammonia", T, P).mu,
                Mixture(["ammonia"], **state).mu,
                Stream(["ammonia"], n=1, **state).mu,
            ]
        assert values == pytest.approx([mu * MICRO] * len(values), abs=0.006 * MICRO)


def test_the_bare_objects_have_thermos_whole_interface():
    gas, liquid = ViscosityGas(CASRN=AMMONIA), ViscosityLiquid(CASRN=AMMONIA)
    assert gas.valid_methods(300.0)[0] == gas.valid_methods_P(*DENSE)[0] == MONOGENIDOU_2018
    assert {"SATO_1971", "IWASAKI_1968"} <= set(gas.valid_methods_P(300.0, 1e5)) - set(
        gas.valid_methods_P(*DENSE)
    )
    assert "SATO_1971" not in liquid.all_methods
    assert MONOGENIDOU_2018 not in gas.valid_methods(800.0) + gas.valid_methods_P(300.0, 60e6)
    assert gas.calculate(300.0, MONOGENIDOU_2018) == close(10.1812 * MICRO, 5e-6)
    assert liquid.calculate(300.0, MONOGENIDOU_2018) == close(125.00 * MICRO, 5e-5)
    assert (
        gas.calculate_P(*DENSE, MONOGENIDOU_2018)
        == liquid.calculate_P(*DENSE, MONOGENIDOU_2018)
        == DENSE_MU
    )
    assert liquid.solve_property(125.00 * MICRO) == close(300.0, 1e-4)
    assert (
        gas(300.0, None)
        == gas.TP_dependent_property(300.0, None)
        == gas.T_dependent_property(300.0)
    )


@both_classes
def test_thermos_plots_draw_our_method(cls):
    matplotlib.use("agg")
    obj = cls(CASRN=AMMONIA)
    pyplot = obj.plot_isotherm(450.0, 10e6, 50e6, methods_P=[MONOGENIDOU_2018], pts=3, show=False)
    assert pyplot.gca().get_lines()[0].get_ydata()[1] == DENSE_MU
    for plot in (
        obj.plot_isobar(1e5, 200.0, 400.0, show=False),
        obj.plot_T_dependent_property(show=False),
    ):
        assert (
            len(
                {line.get_label(): line.get_xdata() for line in plot.gca().get_lines()}[
                    MONOGENIDOU_2018
                ]
            )
            > 0
        )
    pyplot.close("all")


@both_classes
def test_every_method_always_gives_a_positive_float(cls, either_error_mode, random):
    obj = cls(CASRN=AMMONIA)
    for method in obj.all_methods & nh3.methods().keys():
        obj.method = method
        for T, P in zip(
            log_uniform(random, 20.0, 3000.0, 100), log_uniform(random, 1e-3, 1e9, 100), strict=True
        ):
            for mu in (obj(T, P), obj.T_dependent_property(T)):
                assert type(mu) is float
                assert 0.0 < mu <= obj.property_max


def test_beyond_the_range_thermo_gets_the_direct_functions_numbers():
    for T, P in ((1100.0, 3e6), (80.0, 1e-12), (300.0, 100e6)):
        obj = (ViscosityLiquid if T == 300.0 else ViscosityGas)(CASRN=AMMONIA)
        assert obj(T, P) == nh3.viscosity(T, P, out_of_range="ignore")


@pytest.mark.parametrize(
    ("T", "P"), [(-5.0, 1e5), (0.0, 1e5), (np.nan, 1e5), (300.0, -1.0), (300.0, np.inf)]
)
def test_an_impossible_state_gives_no_number(T, P, either_error_mode):
    gas = ViscosityGas(CASRN=AMMONIA)
    if either_error_mode:
        with pytest.raises(RuntimeError) as thermos:
            gas(T, P)
        assert "is impossible" in str(thermos.value.__context__)
    else:
        assert gas(T, P) is None


def test_a_users_extrapolation_is_honoured():
    none = ViscosityGas(CASRN=AMMONIA, extrapolation=None)
    assert none(*DENSE) == DENSE_MU
    assert [none(900.0, 1e5), none(450.0, 60e6), none.T_dependent_property(900.0)] == [None] * 3
    constant = ViscosityGas(CASRN=AMMONIA, extrapolation="constant")
    assert constant(900.0, 1e6) == constant(725.0, 1e6)
    assert constant.T_dependent_property(100.0) == constant.T_dependent_property(195.49) < 1e-5
    assert ViscosityGas(CASRN=AMMONIA, extrapolation_min=6e-6).T_dependent_property(80.0) == 6e-6


@both_classes
@pytest.mark.parametrize(
    "choose",
    [
        lambda obj: setattr(obj, "method", "VDI_PPDS"),
        lambda obj: obj.add_method(lambda T: 1e-7 * T, Tmin=200.0, Tmax=500.0),
        lambda obj: obj.add_tabular_data([250.0, 300.0, 350.0], [3e-5, 4e-5, 5e-5]),
        lambda obj: obj.add_correlation("fit", "DIPPR100", Tmin=200.0, Tmax=500.0, A=2e-5),
    ],
)
def test_any_other_method_gives_exactly_what_it_gave_and_no_stale_value(cls, choose):
    constants = (
        {"Tc": 405.56, "Pc": 11.36e6, "omega": 0.256, "Psat": 1.06e6}
        if cls is ViscosityLiquid
        else {}
    )
    ours, theirs = cls(CASRN=AMMONIA, **constants), plain(cls, **constants)
    ours(300.0, 20e6)
    for obj in (ours, theirs):
        choose(obj)
    assert (ours.method_P, ours(300.0, 20e6)) == (theirs.method_P, theirs(300.0, 20e6))
    assert ours.TP_dependent_property_derivative_T(
        300.0, 20e6
    ) == theirs.TP_dependent_property_derivative_T(300.0, 20e6)
    ours.method = MONOGENIDOU_2018
    assert ours(*DENSE) == DENSE_MU


@both_classes
@pytest.mark.parametrize(
    "options",
    [
        {"method": "DIPPR_PERRY_8E"},
        {"poly_fit": (200.0, 500.0, [1e-7, 1e-5])},
        {"tabular_data": {"mine": ([250.0, 350.0], [3e-5, 5e-5])}},
        {"DIPPR100_parameters": {"mine": {"Tmin": 200.0, "Tmax": 500.0, "A": 2e-5}}},
        {"load_data": False},
    ],
)
def test_constructor_arguments_give_exactly_what_they_gave(cls, options):
    ours, theirs = cls(CASRN=AMMONIA, **options), plain(cls, **options)
    assert (ours.method, ours.method_P, ours(300.0, 2e6)) == (
        theirs.method,
        theirs.method_P,
        theirs(300.0, 2e6),
    )


def test_a_chosen_method_p_wins():
    built, set_later = (
        ViscosityGas(CASRN=AMMONIA, method_P="NEGLECT_P"),
        ViscosityGas(CASRN=AMMONIA),
    )
    set_later.method_P = "NEGLECT_P"
    for gas in (built, set_later):
        gas.method = FENGHOUR_1995
        assert gas(*DENSE) == nh3.viscosity(450.0, 0.0, method=FENGHOUR_1995)
        assert gas(1100.0, 1e5) == gas.T_dependent_property(1100.0) > 3e-5
    assert (
        ViscosityGas(CASRN=AMMONIA, method="VDI_PPDS", method_P=MONOGENIDOU_2018)(*DENSE)
        == DENSE_MU
    )


def test_derivatives_meet_finite_differences_of_coolprop(random):
    def slope(function, x, h):
        return (
            8 * (function(x + h) - function(x - h)) - function(x + 2 * h) + function(x - 2 * h)
        ) / (12 * h)

    gas, liquid = ViscosityGas(CASRN=AMMONIA), ViscosityLiquid(CASRN=AMMONIA)
    for T, P in zip(
        random.uniform(210.0, 720.0, 60), log_uniform(random, 1e4, 49e6, 60), strict=True
    ):
        P_sat = nh3.saturation(min(T, 405.0)).P
        if abs(P / P_sat - 1.0) > 0.15:
            obj = liquid if P_sat < P else gas
            along_T = slope(lambda T, P=P: coolprop("V", "T", T, "P", P), T, 0.02)
            along_P = slope(lambda P, T=T: coolprop("V", "T", T, "P", P), P, 0.005 * P)
            assert obj.TP_dependent_property_derivative_T(T, P) == close(along_T, 1e-4)
            assert obj.TP_dependent_property_derivative_P(T, P) == close(along_P, 1e-4)


def test_derivatives_do_not_reach_across_saturation():
    P_sat = nh3.saturation(300.0).P
    for cls, side in ((ViscosityLiquid, 1.0), (ViscosityGas, -1.0)):
        obj = cls(CASRN=AMMONIA)
        for derivative in (
            obj.TP_dependent_property_derivative_T,
            obj.TP_dependent_property_derivative_P,
        ):
            at_the_line, near, far = (
                derivative(300.0, P_sat * (1 + side * gap)) for gap in (1e-6, 0.01, 0.02)
            )
            assert at_the_line == close(2 * near - far, 1e-3)
        assert obj.TP_dependent_property_derivative_P(300.0, P_sat * (1 - side * 1e-4)) == 0.0


@both_classes
@pytest.mark.parametrize("T", [150.0, 300.0, 900.0])
def test_temperature_only_derivatives_in_range_and_beyond(cls, T):
    obj, h = cls(CASRN=AMMONIA), 0.05
    below, at, above = (obj.T_dependent_property(T + step) for step in (-h, 0.0, h))
    assert obj.T_dependent_property_derivative(T) == close((above - below) / (2 * h), 1e-4)
    assert obj.T_dependent_property_derivative(T, order=2) == close(
        (above - 2 * at + below) / h**2, 1e-3
    )
