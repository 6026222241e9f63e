"""The commands. Values are from Tables 6 and 7 of Monogenidou et al."""

import csv
import json
import shlex
import subprocess
import sys

import pytest

from thermo_nh3_visc.cli import main

from support import DENSE_MU, MICRO, close, environment, run


@pytest.fixture
def command(capsys):
    def call(line):
        try:
            code = main(shlex.split(line))
        except SystemExit as stop:
            code = stop.code
        return code, *capsys.readouterr()

    return call


@pytest.mark.parametrize("state", ["26.85C 100bar", "26.85 C 100 bar", "'26.85 °C' '10 MPa'", "300 1e7"])
def test_at_gives_phase_density_viscosity_uncertainty_and_source(command, state):
    code, out, err = command(f"at {state}")
    assert (code, err) == (0, "")
    for expected in ("liquid", "608.47 kg/m³", "132.88 µPa·s", "5 %", "Monogenidou"):
        assert expected in out


@pytest.mark.parametrize("line", ["at -33C 1atm --json", "at --json -33 C -0 barg", "at --json -- -33C 1atm"])
def test_a_negative_quantity_is_not_an_option(command, line):
    answer = json.loads(command(line)[1])
    assert (answer["T_K"], answer["P_Pa"], answer["phase"]) == (240.15, 101325.0, "gas")


def test_compare_sets_the_applicable_methods_beside_plain_thermo(command):
    answer = json.loads(command("at 450 30MPa --compare --json")[1])
    ours, fenghour, plain = answer["compare"]
    assert (answer["phase"], ours["viscosity_Pa_s"], fenghour["method"]) == ("supercritical", DENSE_MU, "FENGHOUR_1995")
    assert plain["viscosity_Pa_s"] == close(15.8 * MICRO, 0.005)
    assert "no value" in command("at 900 1atm --compare")[1]


def test_an_extrapolation_is_marked_and_its_json_is_strict(command):
    code, out, err = command("at 25 1bar --json")
    answer = json.loads(out, parse_constant=pytest.fail)
    assert (code, answer["in_range"], answer["relative_uncertainty"]) == (0, False, None)
    assert "kelvin" in err


def test_another_method_and_fluid(command):
    assert "163.94" in command("at 300 50MPa --method fenghour_1995")[1]  # its Appendix II
    assert "15.03" in command("at 300 1kPa --fluid CO2")[1]  # Table 4 of Trengove & Wakeham


@pytest.mark.parametrize(
    "line",
    [
        "at 300 1,500bar",
        "at 300 10parsec",
        "at 300 10 parsec",
        "at 100bar 300K",
        "at -300C 1atm",
        "at 300",
        "at 300 1bar --method none",
        "at 300 100bar --fluid CO2",
        "table",
        "table -T 200:700:1e-12 -P 1:1e9:1",
        "table -T 200:700:0.05 -P 1bar:1000bar:1bar",
        "table --saturation -T 300:500:10",
        "table --saturation -P 1bar",
        "table --saturation --method SATO_1971",
        "plot",
        "plot -o chart.txt",
        "plot -o no/such/folder.png",
        "plot -o chart.png --method TRENGOVE_1987",
        "nonsense",
    ],
)
def test_bad_input_gets_one_line_and_exit_2(command, line, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    code, out, err = command(line)
    assert (code, out, len(err.splitlines())) == (2, "", 1)
    assert not list(tmp_path.iterdir())


def test_a_grid(command):
    code, out, err = command("table -T 300K:450K:150K 900 -P 10MPa 30 MPa")
    rows = list(csv.DictReader(out.splitlines()))
    mu = [float(row["viscosity_Pa_s"]) / MICRO for row in rows[:4]]
    assert mu == pytest.approx([132.88, 149.30, 17.37, 43.01], abs=0.005)
    assert [row["in_range"] for row in rows] == ["true"] * 4 + ["false"] * 2
    assert code == 0
    assert "2 of 6" in err


def test_the_saturation_line(command):
    rows = {row["T_K"]: row for row in csv.DictReader(command("table --saturation")[1].splitlines())}
    values = zip(list(rows["300"].values())[1:6], (5, 5, 5, 5, 3), strict=True)
    assert [float(f"{float(value):.{digits}g}") for value, digits in values] == [
        1.0611e6,
        600.17,
        8.2443,
        125e-6,
        9.92e-6,
    ]


@pytest.mark.parametrize("terminal", [True, False])
def test_a_long_table_is_whole_and_shows_progress_on_a_terminal(command, terminal, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    _, out, err = command("table -T 200:700:2 -P 1bar:100bar:1bar")
    assert len(set(out.splitlines())) == 1 + 251 * 100
    assert ("25,100 of 25,100 rows" in err) is terminal


def test_a_closed_pipe_ends_a_table_quietly():
    arguments = [sys.executable, "-m", "thermo_nh3_visc", *shlex.split("table -T 200:700:0.1 -P 1bar:500bar:1bar")]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE, env=environment()) as process:
        assert process.stdout.readline().startswith(b"T_K,P_Pa")
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_an_ascii_terminal_is_no_obstacle():
    assert "132.88" in run("-m", "thermo_nh3_visc", "at", "300", "100bar", PYTHONIOENCODING="ascii").stdout


@pytest.mark.parametrize(("kind", "ending", "start"), [("", "png", b"\x89PNG"), ("deviations", "pdf", b"%PDF")])
def test_plot_writes_the_file(command, kind, ending, start, tmp_path):
    file = tmp_path / f"chart.{ending}"
    assert command(f"plot {kind} -o '{file}'") == (0, "", "")
    assert file.read_bytes().startswith(start)


def test_without_matplotlib_plot_names_the_extra(command, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    code, _, err = command("plot -o chart.png")
    assert code == 2
    assert "thermo-nh3-visc[plot]" in err


def test_status_tells_why_the_plugin_is_off(command):
    code, out, _ = command("status")
    assert code == 0
    assert "up to 50 MPa (default)" in out
    off = run("-m", "thermo_nh3_visc", "status", check=False, THERMO_NH3_VISC="off")
    assert off.returncode == 1
    assert "unset THERMO_NH3_VISC" in off.stdout
