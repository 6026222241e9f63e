"""Expected values are the definitions of the units."""

import pytest

from thermo_nh3_visc import InputError
from thermo_nh3_visc.cli.quantities import Axis, read

from support import close


@pytest.mark.parametrize(
    "text",
    ["300", "300K", "300 k", "3e2K", "26.85C", "26.85 °C", "26.85ºc", "26.85degC", "26.85℃", "80.33F", "80.33 °F"],
)
def test_temperatures(text):
    assert read("T", text) == 300.0


@pytest.mark.parametrize(
    "text",
    ["202650", "202650pa", "202.65 kPa", "202.65KPA", ".20265MPa", "0.20265mpa", "2.0265bar", "1.01325 BarG", "2atm"],
)
def test_pressures(text):
    assert read("P", text) == 202650.0


def test_negative_and_imperial_quantities():
    assert read("T", "−33C") == read("T", "-33 c") == 240.15
    assert read("P", "-0.5barg") == 51325.0
    assert read("P", "100psi") == close(689475.729, 1e-9)
    assert read("P", "100 PSIG") == close(790800.729, 1e-9)


@pytest.mark.parametrize(
    "text",
    [
        "1,500bar",
        "1,5",
        "1 500bar",
        "1.500.000",
        "10parsec",
        "10mPa",
        "10mbar",
        "10K",
        "bar",
        "",
        "nan",
        "inf",
        "1e999",
        "-2barg",
        "1_0",
    ],
)
def test_an_ambiguous_or_impossible_pressure_is_refused(text):
    with pytest.raises(InputError, match="^pressure"):
        read("P", text)


def test_a_range_includes_its_end_and_its_step_is_a_difference():
    assert Axis("T", ["32F:50F:9F", "300"]).values() == close([273.15, 278.15, 283.15, 300.0], 1e-12)
    assert Axis("P", ["0.3barg:0barg:0.1barg"]).values().tolist() == [131325.0, 121325.0, 111325.0, 101325.0]
    assert Axis("T", ["300:300.3:0.1"]).length == 4


@pytest.mark.parametrize("text", ["1:10bar:1bar", "1bar:10bar:1", "1bar:10bar", "1:2:0", "1:2:1e999", "1::1"])
def test_a_doubtful_range_is_refused(text):
    with pytest.raises(InputError, match="^pressure"):
        Axis("P", [text])
