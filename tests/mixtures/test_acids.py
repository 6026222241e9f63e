"""Ammonia with an acid gets a warning on every route, and keeps its value."""

import warnings

import numpy as np
import pytest
import thermo

import thermo_nh3_visc as nh3
from thermo_nh3_visc.cli import main

from support import cubic_phase, flasher, unwrapped

CARBAMATE = {"NH3": 30, "CO2": 25, "H2O": 45}
WORDS = "holds carbon dioxide, and no data back the viscosity of such a liquid. Ammonia and an acid"


def said(phase="liquid", **options):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        nh3.mixture_viscosity(320.0, 20e5, phase=phase, **options)
    return [str(each.message) for each in caught if "form a salt" in str(each.message)]


@pytest.mark.parametrize(
    "acid",
    [
        *("carbon dioxide", "hydrogen sulfide", "sulfur dioxide", "hydrogen cyanide"),
        *("nitric acid", "sulfuric acid", "phosphoric acid", "hydrochloric acid", "acetic acid"),
    ],
)
def test_the_warning_names_the_acid(acid):
    (message,) = said(zs={"NH3": 10, acid: 5, "H2O": 85})
    assert (f"holds {acid}," in message, "may be far higher" in message) == (True, True)


@pytest.mark.parametrize(
    ("zs", "is_warned"),
    [
        ({"NH3": 2.1, "H2S": 2.1, "H2O": 95.8}, True),
        ({"NH3": 1.9, "H2S": 8.1, "H2O": 90}, False),
        ({"NH3": 8.1, "H2S": 1.9, "H2O": 90}, False),
        ({"NH3": 7, "H2S": 1.5, "CO2": 1.5, "H2O": 90}, True),
        ({"NH3": 20, "ethanol": 20, "H2O": 60}, False),
        ({"NH3": 20, "ethyl acetate": 20, "H2O": 60}, False),
        ({"NH3": 20, "ammonium nitrate": 20, "H2O": 60}, False),
    ],
)
def test_it_takes_over_2_per_cent_of_ammonia_and_of_the_acids_together(zs, is_warned):
    assert len(said(zs=zs)) == is_warned


def test_a_gas_and_a_call_that_ignores_are_quiet():
    assert said("gas", ws=CARBAMATE) == said(ws=CARBAMATE, out_of_range="ignore") == []
    gas = flasher(*CARBAMATE).flash(T=900.0, P=200e5, zs=[0.3, 0.6, 0.1])
    for obj in (gas, thermo.Mixture(list(CARBAMATE), zs=[0.3, 0.6, 0.1], T=500.0)):
        assert "salt" not in unwrapped(nh3.explain(obj))


def test_rows_get_one_warning_that_names_only_the_acids_of_such_rows():
    zs = {"NH3": [9.5, 10, 10], "SO2": [0.5, 0, 0], "CO2": [0, 10, 0], "H2S": [0, 0, 10]}
    (message,) = said(zs={**zs, "H2O": [90, 80, 80]})
    assert "holds carbon dioxide and hydrogen sulfide," in message


def test_it_only_warns():
    with pytest.warns(UserWarning, match=WORDS) as caught:
        values = [
            nh3.mixture_viscosity(350.0, 20e5, ws=CARBAMATE, phase="liquid", out_of_range=choice)
            for choice in ("warn", "raise", "nan", "ignore")
        ]
    assert [each.category for each in caught] == [UserWarning] * 3
    assert np.ptp(values) == 0.0


def test_explain_says_the_same_and_leaves_the_range_alone():
    made = flasher(*CARBAMATE)
    liquid = cubic_phase(made, [0.36, 0.12, 0.52], 290.0, 150e5)
    assert (WORDS in unwrapped(nh3.explain(liquid)), nh3.explain(liquid).in_range) == (True, True)
    liquid.mu()
    made.correlations.ViscosityLiquids[0].method = nh3.FENGHOUR_1995
    assert (WORDS in unwrapped(nh3.explain(liquid)), nh3.explain(liquid).source) == (
        True,
        "unknown",
    )


@pytest.mark.parametrize("start", ["at 350K 20bar", "table -T 340K 350K -P 20bar"])
def test_the_command_line_says_the_same(start, capsys):
    assert main([*start.split(), "--ws", "NH3=30,CO2=25,H2O=45", "--phase", "liquid"]) == 0
    out, err = capsys.readouterr()
    assert (err.count(WORDS), "extrapolated" in out or "false" in out) == (1, False)
