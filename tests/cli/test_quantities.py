"""Expected values are the definitions of the units."""

import pytest

from thermo_nh3_visc import InputError
from thermo_nh3_visc.cli.quantities import Axis, read

from support import close


@pytest.mark.parametrize(
    "text",
    [
        "300",
        "300K",
        "300 k",
        "3e2K",
        "26.85C",
        "26.85 °C",
        "26.85ºc",
        "26.85degC",
        "26.85℃",
        "80.33F",
        "540R",
        "540 °R",
        "540 deg r",
        "80.33 °F",
    ],
)
def test_temperatures(text):
    assert read("T", text) == 300.0


@pytest.mark.parametrize(
    "text",
    [
        "202650",
        "202650pa",
        "202.65 kPa",
        "202.65KPA",
        ".20265MPa",
        "0.20265mpa",
        "2.0265bar",
        "1.01325 BarG",
        "2atm",
    ],
)
def test_pressures(text):
    assert read("P", text) == 202650.0


@pytest.mark.parametrize(
    ("unit", "pascal"),
    [
        *((name, 1e5) for name in ("bar", "BAR")),
        *((name, 1e2) for name in ("mbar", "MBAR", "mBar", "hPa")),
        *((name, 98066.5) for name in ("kg/cm2", "kg/cm²", "KG/CM2", "kgf/cm^2", "kg / cm2")),
        *((name, 133.322387415) for name in ("mmHg", "mm Hg")),
        ("Torr", 101325 / 760),
        ("kPa", 1e3),
        ("Pa", 1.0),
        ("MPa", 1e6),
        ("psi", 6894.757293168),
    ],
)
def test_every_unit_is_absolute_or_gauge(unit, pascal):
    for suffix in ("", "a", "(a)", " (A)", " abs"):
        assert read("P", f"2{unit}{suffix}") == close(2 * pascal, 1e-12)
    for suffix in ("g", " g", "G", "(g)", " ( G )", " gauge"):
        assert read("P", f"2 {unit}{suffix}") == close(2 * pascal + 101325, 1e-12)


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
        "10Mbar",
        "10 mPa(g)",
        "10 bar(x)",
        "10 bar g a",
        "10 kg",
        "10 kg/cm3",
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
    assert Axis("T", ["32F:50F:9F", "300"]).values() == close(
        [273.15, 278.15, 283.15, 300.0], 1e-12
    )
    assert Axis("P", ["0.3barg:0barg:0.1barg"]).values().tolist() == [
        131325.0,
        121325.0,
        111325.0,
        101325.0,
    ]
    assert Axis("P", ["1kg/cm2:3kg/cm2:1kg/cm2"]).length == 3
    assert Axis("T", ["32F:50F:9"]).values() == close([273.15, 278.15, 283.15], 1e-12)
    assert Axis("P", ["0barg:2barg:1"]).values().tolist() == [101325.0, 201325.0, 301325.0]
    assert Axis("T", ["300:300.3:0.1"]).length == 4


@pytest.mark.parametrize(
    "text",
    ["-40:40:40C", "-40:40C:40", "-40C:40:40", "−40°C:40:40K", "-40:40C:40K", "-40:104:72F"],
)
def test_a_unit_given_once_serves_the_whole_range(text):
    assert Axis("T", [text]).values() == close([233.15, 273.15, 313.15], 1e-12)


def test_gauge_serves_the_whole_range_too():
    for text in ("0:1:1barg", "0:1barg:1bar"):
        assert Axis("P", [text]).values().tolist() == [101325.0, 201325.0]


@pytest.mark.parametrize(
    "text", ["1:10bar:1MPa", "1bar:2MPa:1", "1bar:10bar", "1:2:0", "1:2:1e999", "1::1"]
)
def test_a_doubtful_range_is_refused(text):
    with pytest.raises(InputError, match="^pressure"):
        Axis("P", [text])
