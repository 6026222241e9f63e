"""mixture_viscosity. The peer is thermo with the plugin."""

import numpy as np
import pandas as pd
import pytest

from thermo_nh3_visc import InputError, OutOfRangeError, OutOfRangeWarning, disabled, mixture_viscosity, viscosity

from support import LOOP, SYNGAS, close, output, package

GAS = {"NH3": 0.15, "nitrogen": 0.2125, "1333-74-0": 0.6375}


@pytest.mark.parametrize("basis", ["zs", "ws"])
@pytest.mark.parametrize("ids", [SYNGAS, ("water", "ammonia", "sodium chloride"), ("methane", "decane")])
def test_it_gives_thermos_number(ids, basis, random):
    correlations = package(*ids)[1]
    for phase, rule in (("gas", correlations.ViscosityGasMixture), ("liquid", correlations.ViscosityLiquidMixture)):
        T, P, shares = random.uniform(280.0, 350.0, 5), random.uniform(1e5, 20e6, 5), random.dirichlet([3] * len(ids))
        expected = [rule(*state, **{basis: shares.tolist()}) for state in zip(T.tolist(), P.tolist(), strict=True)]
        given = {basis: dict(zip(ids, shares, strict=True))}
        assert mixture_viscosity(T, P, **given, phase=phase) == close(expected, 1e-12)


def test_names_formulas_and_cas_numbers_in_any_order_and_twice():
    expected = package(*SYNGAS)[1].ViscosityGasMixture(650.0, 20e6, LOOP)
    for zs in (GAS, {"H2": 0.6375, "R-717": 0.1, "N2": 0.2125, "ammonia": 0.05}, pd.Series(GAS)):
        assert mixture_viscosity(650, 20e6, zs=zs, phase="gas") == close(expected, 1e-12)


def test_shapes_and_rounded_fractions():
    mu = mixture_viscosity(
        [[300.0], [np.nan]], [1e5, 1e6, 1e7], zs={"NH3": 0.333, "N2": 0.333, "H2": 0.333}, phase="gas"
    )
    assert np.isnan(mu).tolist() == [[False] * 3, [True] * 3]
    assert mu[0, 0] == close(mixture_viscosity(300, 1e5, zs=dict.fromkeys(GAS, 1 / 3), phase="gas"), 1e-12)
    assert mixture_viscosity(450, 30e6, ws={"NH3": 1}, phase="gas") == close(viscosity(450, 30e6), 1e-12)


@pytest.mark.slow
def test_it_needs_no_plugin():
    expected = mixture_viscosity(650, 20e6, zs=GAS, phase="gas")
    code = f"import thermo_nh3_visc as n; print(n.mixture_viscosity(650, 20e6, zs={GAS}, phase='gas'))"
    assert float(output(code, THERMO_NH3_VISC="off")) == close(expected, 1e-9)
    with disabled():
        assert mixture_viscosity(650, 20e6, zs={"Ar": 0.0, **GAS}, phase="gas") == close(expected, 1e-12)


@pytest.mark.parametrize("kind", [dict, pd.Series])
def test_a_component_without_a_viscosity_is_refused(kind):
    with pytest.raises(OutOfRangeError, match="no gas viscosity"):
        mixture_viscosity(300.0, 1e5, zs=kind({"NH3": 0.5, "72-03-7": 0.5}), phase="gas")  # the propionate ion


def test_an_extrapolation_warns():
    with pytest.warns(OutOfRangeWarning, match="kelvin"):
        mixture_viscosity(25, 1e5, zs=GAS, phase="gas")
    assert np.isnan(mixture_viscosity(600, 1e6, ws={"NH3": 0.5, "H2O": 0.5}, phase="liquid", out_of_range="nan"))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"zs": {"NH3": 0.5, "unobtainium": 0.5}}, "'unobtainium' is unknown"),
        ({"zs": {"NH3": 0.5, "": 0.5}}, "'' is unknown"),
        ({"zs": {"NH3": 1.1, "N2": -0.1}}, r"zs\['N2'\]=-0.1 is negative"),
        ({"zs": {"NH3": "1"}}, "not a single number"),
        ({"zs": {"NH3": np.nan}}, "not a single number"),
        ({"ws": {"NH3": 80, "H2O": 20}}, "ws sum to 100"),
        ({"zs": {"NH3": 0.5, "N2": 0.49}}, "sum to 0.99"),
        ({"zs": {}}, "sum to 0"),
        ({"zs": [0.5, 0.5]}, "not a dict"),
        ({}, "one of zs and ws; got neither"),
        ({"zs": GAS, "ws": GAS}, "got both"),
        ({"zs": GAS, "phase": None}, "needs its phase"),
        ({"zs": GAS, "phase": "g"}, "phase='g' is unknown"),
    ],
)
def test_bad_input_says_which(arguments, message):
    with pytest.raises(InputError, match=message):
        mixture_viscosity(300.0, 1e5, **{"phase": "gas", **arguments})
