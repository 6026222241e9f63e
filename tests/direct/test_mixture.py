"""mixture_viscosity. The peer is thermo with the plugin."""

import tracemalloc
from contextlib import suppress

import numpy as np
import pandas as pd
import pytest

from thermo_nh3_visc import (
    InputError,
    OutOfRangeError,
    OutOfRangeWarning,
    ammonia_water_viscosity,
    disabled,
    mixture_viscosity,
    viscosity,
)

from support import LOOP, SYNGAS, close, coolprop, log_uniform, output, package

GAS = {"NH3": 0.15, "nitrogen": 0.2125, "1333-74-0": 0.6375}


@pytest.mark.parametrize("basis", ["zs", "ws"])
@pytest.mark.parametrize(
    "ids", [SYNGAS, ("water", "ammonia", "sodium chloride"), ("methane", "decane")]
)
def test_it_gives_thermos_number(ids, basis, random):
    correlations = package(*ids)[1]
    for phase, rule in (
        ("gas", correlations.ViscosityGasMixture),
        ("liquid", correlations.ViscosityLiquidMixture),
    ):
        T, P, shares = (
            random.uniform(280.0, 350.0, 5),
            random.uniform(1e5, 20e6, 5),
            random.dirichlet([3] * len(ids)),
        )
        expected = [
            rule(*state, **{basis: shares.tolist()})
            for state in zip(T.tolist(), P.tolist(), strict=True)
        ]
        if phase == "liquid" and ids == SYNGAS:  # so hot a liquid is never thinner than its gas
            as_gas = correlations.ViscosityGasMixture
            as_gas = [
                as_gas(*state, **{basis: shares.tolist()}) for state in zip(T, P, strict=True)
            ]
            expected = np.maximum(expected, as_gas).tolist()
        # Some of these are gases given as liquids, or the other way round.
        given = {basis: dict(zip(ids, shares, strict=True)), "out_of_range": "ignore"}
        if phase == "liquid" or "sodium chloride" not in ids:  # which no gas can hold
            assert [
                mixture_viscosity(*state, **given, phase=phase) for state in zip(T, P, strict=True)
            ] == close(expected, 1e-12)
            assert mixture_viscosity(T, P, **given, phase=phase) == close(
                expected, 1e-6 if phase == "gas" else 1e-12
            )


def test_names_formulas_and_cas_numbers_in_any_order_and_twice():
    expected = package(*SYNGAS)[1].ViscosityGasMixture(650.0, 20e6, LOOP)
    for zs in (GAS, {"H2": 0.6375, "R-717": 0.1, "N2": 0.2125, "ammonia": 0.05}, pd.Series(GAS)):
        assert mixture_viscosity(650, 20e6, zs=zs, phase="gas") == close(expected, 1e-12)


def test_shapes_and_rounded_fractions():
    mu = mixture_viscosity(
        [[300.0], [np.nan]],
        [1e5, 1e6, 1e7],
        zs={"NH3": 0.333, "N2": 0.333, "H2": 0.333},
        phase="gas",
    )
    assert np.isnan(mu).tolist() == [[False] * 3, [True] * 3]
    assert mu[0, 0] == close(
        mixture_viscosity([300], 1e5, zs=dict.fromkeys(GAS, 1 / 3), phase="gas")[0], 1e-12
    )
    assert mixture_viscosity(450, 30e6, ws={"NH3": 1}, phase="gas") == close(
        viscosity(450, 30e6), 1e-12
    )


@pytest.mark.slow
def test_it_needs_no_plugin():
    expected = mixture_viscosity(650, 20e6, zs=GAS, phase="gas")
    code = (
        f"import thermo_nh3_visc as n; print(n.mixture_viscosity(650, 20e6, zs={GAS}, phase='gas'))"
    )
    assert float(output(code, THERMO_NH3_VISC="off")) == close(expected, 1e-9)
    with disabled():
        assert mixture_viscosity(650, 20e6, zs={"Ar": 0.0, **GAS}, phase="gas") == close(
            expected, 1e-12
        )


@pytest.mark.parametrize("kind", [dict, pd.Series])
def test_a_component_without_a_viscosity_is_refused(kind):
    with pytest.raises(OutOfRangeError, match="no gas viscosity"):
        # the propionate ion
        mixture_viscosity(300.0, 1e5, zs=kind({"NH3": 0.5, "72-03-7": 0.5}), phase="gas")
    with pytest.raises(OutOfRangeError, match="no liquid viscosity for lithium nitrate"):
        mixture_viscosity(300.0, 1e6, ws=kind({"NH3": 0.5, "LiNO3": 0.5}), phase="liquid")


@pytest.mark.parametrize(
    ("y", "coldest", "hottest"),
    [
        (0.0, 80, 1500),
        (0.9e-4, 80, 1500),
        (0.049, 195.49, 1500),
        (0.051, 195.49, 950),
        (1, 195.49, 725),
    ],
)
def test_a_gass_range_follows_its_ammonia_and_the_error_names_it(y, coldest, hottest):
    zs = {"NH3": [0.5, y], "N2": [0.5, 1 - y]}
    P = 1e5 if y < 1 else 5e3  # at its triple point and 1 bar, pure ammonia is a liquid
    for inside, outside in ((coldest, coldest - 1), (hottest, hottest + 1)):
        assert mixture_viscosity([600, inside], P, zs=zs, phase="gas", out_of_range="raise").all()
        with pytest.raises(OutOfRangeError, match=f"T={outside:g} K.* {coldest} to {hottest} K"):
            mixture_viscosity([600, outside], P, zs=zs, phase="gas", out_of_range="raise")


def test_an_extrapolation_warns():
    with pytest.warns(OutOfRangeWarning, match="kelvin"):
        mixture_viscosity(25, 1e5, zs=GAS, phase="gas")
    assert np.isnan(
        mixture_viscosity(600, 1e6, ws={"NH3": 0.5, "H2O": 0.5}, phase="liquid", out_of_range="nan")
    )


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"zs": {"NH3": 0.5, "unobtainium": 0.5}}, "'unobtainium' is unknown"),
        ({"zs": {"NH3": 0.5, "": 0.5}}, "'' is unknown"),
        ({"zs": {"NH3": 1.1, "N2": -0.1}}, r"zs\['N2'\]=-0.1 is impossible"),
        ({"zs": {"NH3": "1"}}, "not a number"),
        ({"ws": {"NH3": 80, "H2O": 17}}, "sum to 97"),
        ({"zs": {"NH3": 0.5, "N2": 0.47}}, "sum to 0.97"),
        ({"zs": {}}, "not a dict of components"),
        ({"zs": {"NH3": 0.5, "C": 0.5}}, "means carbon, which cannot be part of a gas"),
        ({"zs": {"NH3": 0.5, "Co": 0.5}}, "means cobalt"),
        ({"zs": {"NH3": 0.5, "NaCl": 0.5}}, "means sodium chloride"),
        (
            {"zs": {"NH3": 0.5, "C": 0.5}, "phase": "liquid"},
            "means carbon, which cannot be part of a liquid",
        ),
        ({"ws": {"aqua ammonia": 0.5, "H2O": 0.5}}, "ammonia_water_viscosity"),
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


@pytest.mark.parametrize("basis", ["zs", "ws"])
@pytest.mark.parametrize(
    "names",
    [
        ("NH3", "H2", "N2", "C1", "Ar"),
        ("water", "air", "ammonia", "CO2"),
        ("NH3", "helium", "hexadecane", "glycerol", "ethyl lactate", "nitrogen dioxide"),
        ("N2", "H2"),
    ],
)
def test_a_gass_rows_agree_with_single_states(names, basis, random):
    T, P = log_uniform(random, 45.0, 3300.0, 300), log_uniform(random, 1e2, 1e8, 300)
    T[:100], P[:50] = random.uniform(380.0, 430.0, 100), random.uniform(8e6, 16e6, 50)
    shares = random.dirichlet([0.3] * len(names), 300) * (random.random((300, len(names))) > 0.2)
    shares[:, 0] += 1.0 - shares.sum(axis=1).clip(max=1.0)

    def mu(T, P, shares):
        return mixture_viscosity(
            T,
            P,
            **{basis: dict(zip(names, shares, strict=True))},
            phase="gas",
            out_of_range="ignore",
        )

    singly = {}
    for i in range(300):
        with suppress(OutOfRangeError):  # thermo's fit for a heavy gas turns negative when very hot
            singly[i] = mu(T[i], P[i], shares[i])
    rows = list(singly)
    assert len(rows) > 250
    assert mu(T[rows], P[rows], shares[rows].T) == close(list(singly.values()), 1e-6)
    for i in set(range(300)) - set(rows):
        with pytest.raises(OutOfRangeError):
            mu(T[[i]], P[[i]], shares[[i]].T)


def test_ammonia_waters_rows_are_ammonia_water_viscosity(random):
    T, w = random.uniform(275.0, 390.0, 200), np.r_[0.0, 1.0, random.random(198)]
    mu = mixture_viscosity(T, 12e6, ws={"H2O": 100 * (1 - w), "NH3": 100 * w}, phase="liquid")
    assert mu == close(ammonia_water_viscosity(T, 12e6, w=w), 1e-12)
    singly = [
        mixture_viscosity(T[i], 12e6, ws={"NH3": w[i], "H2O": 1 - w[i]}, phase="liquid")
        for i in range(200)
    ]
    assert mu == close(singly, 1e-8)


def test_air_and_plant_shorthand():
    def mu(**zs):
        return mixture_viscosity(400.0, 1e6, zs={"NH3": 0.1, **zs}, phase="vapor")

    assert mu(air=0.9) == close(mu(N2=0.9 * 0.7812, O2=0.9 * 0.2096, Ar=0.9 * 0.0092), 1e-12)
    for short, name in {
        "C1": "methane",
        "C2": "ethane",
        "C3": "propane",
        "iC4": "isobutane",
        "nC4": "butane",
    }.items():
        assert mu(**{short: 0.9}) == mu(**{name: 0.9})
    by_mass = mixture_viscosity(300.0, 1e5, ws={"NH3": 0.0, "air": 1.0}, phase="gas")
    assert by_mass == close(coolprop("V", "T", 300.0, "P", 1e5, fluid="Air"), 0.002)


@pytest.mark.parametrize(
    "ws",
    [
        {"LiBr": 0.5, "H2O": 0.499, "NH3": 0.001},
        {"NH3": 0.5, "LiBr": 0.5},
        {"H2O": 0.675, "urea": 0.325},
    ],
)
def test_a_solute_without_a_model_warns(ws):
    with pytest.warns(OutOfRangeWarning, match="(lithium|urea).* no model"):
        assert mixture_viscosity(293.15, 1e6, ws=ws, phase="liquid") > 0.0
    with pytest.raises(OutOfRangeError, match="no model"):
        mixture_viscosity([293.15], 1e6, ws=ws, phase="liquid", out_of_range="raise")


@pytest.mark.slow
def test_memory_does_not_grow_with_the_rows(random):
    def extra(n):
        frame, T = (
            pd.DataFrame(random.dirichlet([5] * 3, n), columns=list(GAS)),
            random.uniform(350.0, 720.0, n),
        )
        tracemalloc.start()
        mu = mixture_viscosity(T, 15e6, zs=frame, phase="gas")
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return peak - mu.nbytes

    extra(10)
    assert extra(500_000) < 1.2 * extra(50_000)
