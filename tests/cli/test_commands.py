"""The commands. Values are from Tables 6 and 7 of Monogenidou et al."""

import csv
import errno
import io
import json
import os
import re
import shlex
import subprocess
import sys

import pytest

from thermo_nh3_visc import ammonia_water, ammonia_water_viscosity, gas_mixture, mixture_viscosity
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


@pytest.mark.parametrize(
    "state",
    [
        "26.85C 100bar",
        "26.85 C 100 bar",
        "'26.85 °C' '10 MPa'",
        "300 1e7",
        "-T 26.85C -P 100bar",
        "-P 100 bar -T 26.85 C",
        "300 -P 1e7",
        "300 --fluid NH3 1e7",
    ],
)
def test_at_gives_phase_density_viscosity_uncertainty_and_source(command, state):
    code, out, err = command(f"at {state}")
    assert (code, err) == (0, "")
    for expected in ("liquid", "608.47 kg/m³", "132.88 µPa·s", "5 %", "Monogenidou"):
        assert expected in out


@pytest.mark.parametrize(
    "line", ["at -33C 1atm --json", "at --json -33 C -0 barg", "at --json -- -33C 1atm"]
)
def test_a_negative_quantity_is_not_an_option(command, line):
    answer = json.loads(command(line)[1])
    assert (answer["T_K"], answer["P_Pa"], answer["phase"]) == (240.15, 101325.0, "gas")


def test_compare_sets_the_applicable_methods_beside_plain_thermo(command):
    answer = json.loads(command("at 450 30MPa --compare --json")[1])
    ours, fenghour, plain = answer["compare"]
    assert (answer["phase"], ours["viscosity_Pa_s"], fenghour["method"]) == (
        "supercritical",
        DENSE_MU,
        "FENGHOUR_1995",
    )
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
        "at sat sat",
        "at 500K sat",
        "at sat 200bar",
        "at 25C 10 m Pa",
        "at 300 1bar --zs NH3=1",
        "at 300 1bar --zs NH3=50,N2=40 --phase gas",
        "at 300 1bar --zs NH3=0.5%,N2=0.5% --phase gas",
        "at 300 1bar --zs NH3=110,N2=-10 --phase gas",
        "at 300 1bar --zs NH3=50,5,N2=49,5 --phase gas",
        "at 300 1bar --zs NH3 --phase gas",
        "at 300 1bar --zs '' --phase gas",
        "at 300 1bar --zs unobtainium=1 --phase gas",
        "at 300 1bar --zs NH3=1 --ws NH3=1 --phase gas",
        "at 300 1bar --zs NH3=1 --phase gas --method FENGHOUR_1995",
        "at 300 sat --zs NH3=1 --phase gas",
        "table -T 300 -P 1bar --columns colour",
        "table -T 300 -P 1bar --columns prandtl --method IWASAKI_1968",
        "table -T 300 -P 1bar --columns prandtl --zs NH3=1 --phase liquid",
        "table",
        "table -T 200:700:1e-12 -P 1:1e9:1",
        "table -T 200:700:0.05 -P 1bar:1000bar:1bar",
        "table --saturation -T 300:500:10",
        "table --saturation -T 300 -P 1bar",
        "table --saturation -P 200bar",
        "at 300 1bar -T 300",
        "at 300 1bar --colour",
        "at 300 1bar --zs NH3=50,C=50 --phase gas",
        "table -T 300 -P 1bar --zs NH3=50,C=50 --phase gas",
        "at 300 1bar --fluid NH4OH",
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


@pytest.mark.parametrize(
    "state", ["25 deg C 10 bar g", "25C 10bar '(g)'", "298.15 '10 bar(g)'", "77 F 1000 kPa gauge"]
)
def test_a_unit_may_be_several_words(command, state):
    answer = json.loads(command(f"at {state} --json")[1])
    assert (answer["T_K"], answer["P_Pa"]) == (298.15, 1101325.0)


@pytest.mark.parametrize("state", ["26.85C sat", "300 sat", "SAT 10.611215 bar"])
def test_saturation_gives_both_phases(command, state):
    answer = json.loads(command(f"at {state} --json --fluid R-717")[1])
    assert (answer["T_K"], answer["P_Pa"]) == close((300.0, 1.0611e6), 3e-5)
    found = [answer[side]["viscosity_Pa_s"] / MICRO for side in ("liquid", "vapour")]
    assert found == pytest.approx([125.00, 9.92], abs=0.005)
    assert re.search("125.00 µPa·s +9.92 µPa·s", command(f"at {state}")[1])
    of_both = {key: answer[key] for key in ("latent_heat_J_kg", "surface_tension_N_m")}
    assert json.loads(command(f"at {state} --json --phase gas")[1]) == answer["vapour"] | of_both


def test_at_gives_the_heat_transfer_properties_and_marks_those_out_of_range(command):
    answer = json.loads(command("at 240 20bar --json")[1])
    found = [
        answer[key] for key in ("thermal_conductivity_W_m_K", "heat_capacity_J_kg_K", "prandtl")
    ]
    assert found == close([0.58120487, 4458.42592, 1.94335924], 1e-6)  # CoolProp 8.1.0
    assert answer["kinematic_viscosity_m2_s"] == close(
        answer["viscosity_Pa_s"] / answer["density_kg_m3"], 1e-12
    )
    _, out, err = command("at 700 1bar")
    assert [line.split()[0] for line in out.splitlines() if "extrapolated" in line] == [
        "thermal",
        "Prandtl",
    ]
    assert "680 K" in err


@pytest.mark.parametrize(
    "shares", ["NH3=80%,H2O=20%", "ammonia=0.8,water=0.2", "'NH3 = 80 %, H2O = 20 %'"]
)
def test_a_mixture_names_its_rule_and_evidence(command, shares):
    code, out, err = command(f"at 20C 10bar --ws {shares} --phase liquid")
    assert (code, err) == (0, "")
    for expected in (
        f"{ammonia_water_viscosity(293.15, 1e6, w=0.8) / MICRO:.2f}",
        "CONDE_CORRECTED",
        "5.5 %, from Kargel",
    ):
        assert expected in out


def test_ammonia_water_gets_all_that_a_pure_fluid_gets_and_its_bubble_pressure(command):
    mixture = "--ws NH3=45,H2O=55 --phase liquid"
    liquid = ammonia_water(313.15, 14e5, w=0.45)
    expected = {
        "density_kg_m3": liquid.rho,
        "kinematic_viscosity_m2_s": liquid.nu,
        "thermal_conductivity_W_m_K": liquid.k,
        "heat_capacity_J_kg_K": liquid.Cp,
        "prandtl": liquid.Pr,
        "bubble_pressure_Pa": liquid.P_bubble,
    }
    answer = json.loads(command(f"at 40C 14bar {mixture} --json")[1])
    (row,) = csv.DictReader(command(f"table -T 40C -P 14bar {mixture}")[1].splitlines())
    for found in (answer, row):
        assert {key: float(found[key]) for key in expected} == close(expected, 1e-8)
    assert "bubble pressure       0.41" in command(f"at 40C 14bar {mixture}")[1]
    heading = command(f"table -T 40C -P 14bar {mixture} --columns Pr")[1].splitlines()[0]
    assert heading.endswith("in_range,method,prandtl,bubble_pressure_Pa")
    code, _, err = command("table -T 400 -P 1bar --zs NH3=45,C3=55 --phase liquid --columns Pr")
    assert (code, "liquid ammonia-water" in err) == (2, True)


def test_ammonia_water_that_would_boil_gets_a_warning(command):
    mixture = "--ws NH3=45,H2O=55 --phase liquid"
    _, out, err = command(f"at 95C 1bar {mixture} --json")
    assert ("would boil" in err, "prandtl" in json.loads(out)["extrapolated"]) == (True, True)
    err = command(f"table -T -50C 40C 95C -P 14bar {mixture}")[2]
    assert "would boil in 1 of 3 rows" in err
    assert "extrapolated in 1 of 3 rows" in err


@pytest.mark.parametrize("state", ["0C sat", "sat 4.2925bar", "0C sat --phase gas"])
def test_saturation_has_the_latent_heat_and_the_surface_tension_once(command, state):
    """CoolProp 8.1.0 has 1261.8 kJ/kg and 26.29 mN/m."""
    out = command(f"at {state}")[1]
    assert re.findall(r"(?:latent heat|surface tension) +(.*)", out) == [
        "1261.8 kJ/kg",
        "26.29 mN/m",
    ]
    answer = json.loads(command(f"at {state} --json")[1])
    assert (answer["latent_heat_J_kg"], answer["surface_tension_N_m"]) == close(
        (1261.8e3, 0.02629), 1e-3
    )
    assert "the reference's" in command(f"at {state} --method FENGHOUR_1995")[1]


@pytest.mark.parametrize("state", ["sat 13bar", "368.76 sat", "sat 13bar --phase liquid"])
def test_sat_gives_a_solution_as_it_begins_to_boil(command, state):
    """teqp 0.23 has 368.76 K at 13 bar."""
    code, out, err = command(f"at {state} --ws NH3=38,H2O=62 --json")
    answer = json.loads(out)
    assert (code, err, answer["phase"], answer["extrapolated"]) == (0, "", "liquid", [])
    assert (answer["T_K"], answer["P_Pa"]) == close((368.76, 13e5), 5e-4)
    for other in ("--ws NH3=38,H2O=62 --phase gas", "--zs NH3=38,N2=62"):
        assert command(f"at {state} {other}")[0] == 2
    assert "critical temperature" in command("at 400C sat --ws NH3=38,H2O=62")[2]


def test_a_solution_has_its_boiling_and_freezing_points(command):
    """Melinder has 219.9 K for the freezing point."""
    mixture = "--ws NH3=24.5,H2O=75.5 --phase liquid"
    out = command(f"at 20C 1atm {mixture}")[1]
    assert re.search(r"boiling point +31\d\.\d K .*\nfreezing point +2(19|20)\.\d K", out)
    assert "boiling" not in command(f"at 20C 300bar {mixture}")[1]


def test_near_saturation_it_says_where_ammonia_boils(command):
    """The normal boiling point is 239.83 K, by the Gao equation."""
    assert re.search("boils at 239.83 K.* 0.3 K above.*--phase liquid", command("at -33C 1atm")[1])
    assert re.search("1.7 K below.*--phase gas", command("at -35C 1atm")[1])
    assert "liquid" in command("at -33C sat --phase liquid")[1]
    for state in ("-25C 1atm", "-33C 1atm --phase gas", "404 12MPa", "150 0"):
        assert "boils" not in command(f"at {state}")[1]


@pytest.mark.parametrize("zs", [{"NH3": 15, "N2": 21.25, "H2": 63.75}, {"H2": 75, "N2": 25}])
def test_a_gas_gets_all_that_gas_mixture_gives_with_ammonia_listed_or_not(command, zs):
    mixture = f"--phase gas --zs {','.join(f'{name}={z}' for name, z in zs.items())}"
    keys = "density_kg_m3 heat_capacity_J_kg_K viscosity_Pa_s kinematic_viscosity_m2_s"
    keys += " thermal_conductivity_W_m_K prandtl"
    answer = json.loads(command(f"at 400C 150bar {mixture} --json")[1])
    (row,) = csv.DictReader(command(f"table -T 400C -P 150bar {mixture}")[1].splitlines())
    for found in (answer, row):
        values = tuple(float(found[key]) for key in keys.split())
        assert values == close(gas_mixture(673.15, 150e5, zs=zs), 1e-6)
    assert (list(answer["zs"]), answer["extrapolated"]) == (list(zs), [])


def test_an_uncertain_heat_capacity_gets_the_same_words_from_both_commands(command):
    steam, words = "--zs H2O=100 --phase gas", "has an uncertain Cp and Pr: they are typically 15 %"
    code, out, err = command(f"at 460K 10bar {steam} --json")
    assert (code, json.loads(out)["extrapolated"], err.count(words)) == (0, [], 1)
    code, out, err = command(f"table -T 460K 900K -P 10bar {steam}")
    assert re.search(f"warning: the state {words}.* in 1 of 2 rows", err)
    assert "conditions" not in out
    assert command("at 400K 10bar " + steam)[2].count("warning: ") == 2  # it would condense too
    assert command(f"at 900K 10bar {steam}")[2] == ""


def test_a_tables_warnings_count_the_rows_of_every_chunk(command, monkeypatch):
    monkeypatch.setattr("thermo_nh3_visc.cli.table.CHUNK", 2)
    err = command("table -T 300K 310K 320K 900K 1600K -P 10bar --zs H2O=100 --phase gas")[2]
    assert "condense some of its steam in 3 of 5 rows" in err
    assert "in_range is false in 2 of 3 rows" in command("table -T 800K 300K 900K -P 1bar")[2]


def test_at_prints_every_caveat_but_only_the_first_warning_about_the_range(command):
    err = command("at 400K 10bar --zs H2O=96,C2H5OH=2,C4H10=2 --phase gas")[2]
    for words in ("condense", "uncertain Cp", "zs['C2H5OH']", "zs['C4H10']"):
        assert err.count(words) == 1, words
    assert command("at 800K 1bar")[2].count("warning: ") == 1


def test_hot_pure_ammonia_is_marked_alike_as_a_fluid_and_as_a_gas_mixture(command):
    answers = [command(f"at 700K 1bar --json {more}") for more in ("", "--zs NH3=1 --phase gas")]
    for _, out, err in answers:
        assert json.loads(out)["extrapolated"] == ["thermal_conductivity_W_m_K", "prandtl"]
        assert "680 K" in err


@pytest.mark.parametrize("start", ["at 500K 1bar", "table -T 500K -P 1bar"])
def test_names_are_read_as_the_direct_functions_read_them(command, start):
    _, _, err = command(f"{start} --zs h2=50,co=25,AR=20,'water vapour'=5 --phase gas")
    assert "warning" not in err
    code, _, err = command(f"{start} --zs n2=95,C2H5OH=5 --phase gas")
    assert (code, err.count("warning: zs['C2H5OH'] means dimethyl ether")) == (0, 1)


def test_a_gas_that_would_condense_gets_a_warning(command):
    mixture = "--zs NH3=20,N2=75,H2O=5 --phase gas"
    _, out, err = command(f"at 0C 100bar {mixture} --json")
    assert ("condense" in err, "prandtl" in json.loads(out)["extrapolated"]) == (True, True)
    err = command(f"table -T 0C 150C 400C -P 100bar {mixture}")[2]
    assert "condense some of its ammonia in 1 of 3 rows" in err
    assert "condense some of its steam in 1 of 3 rows" in err


STATE = "T_K,P_Pa,phase,density_kg_m3,viscosity_Pa_s,relative_uncertainty,in_range"
EXTRAS = "kinematic_viscosity_m2_s,thermal_conductivity_W_m_K,heat_capacity_J_kg_K,prandtl"
LINE = (
    "T_K,P_Pa,liquid_density_kg_m3,vapour_density_kg_m3,liquid_viscosity_Pa_s,"
    "vapour_viscosity_Pa_s,in_range"
)


@pytest.mark.parametrize(
    ("options", "header"),
    [
        ("-P 20bar", STATE),
        ("-P 20bar --columns all", f"{STATE},{EXTRAS}"),
        ("-P 1bar --fluid CO2", STATE),
        ("--saturation", LINE),
        ("--saturation --columns Pr", f"{LINE},liquid_prandtl,vapour_prandtl"),
        ("-P 20bar --zs NH3=1,N2=99 --phase gas", f"{STATE},method,{EXTRAS}"),
        ("-P 20bar --zs NH3=1,N2=99 --phase gas --columns Pr", f"{STATE},method,prandtl"),
        (
            "-P 20bar --zs NH3=1,H2O=99 --phase liquid",
            f"{STATE},method,{EXTRAS},bubble_pressure_Pa",
        ),
        ("-P 20bar --zs NH3=1,C3=99 --phase liquid", f"{STATE},method"),
    ],
)
def test_the_columns_of_every_kind_of_table_keep_their_places(command, options, header):
    """Programs read them by position, so a new column may only come last."""
    assert command(f"table -T 300 {options}")[1].splitlines()[0] == header


def test_a_table_of_a_mixture(command):
    out = command("table -T 650 -P 200bar --zs NH3=15,N2=21.25,H2=63.75 --phase gas")[1]
    (row,) = csv.DictReader(out.splitlines())
    (expected,) = mixture_viscosity(
        [650], 20e6, zs={"NH3": 0.15, "N2": 0.2125, "H2": 0.6375}, phase="gas"
    )
    assert (float(row["viscosity_Pa_s"]), row["method"]) == (
        close(expected, 1e-9),
        "DENSE_CHAPMAN_ENSKOG",
    )
    out = command("table -T 300 -P 20bar --zs 1,3-butadiene=0.5,NH3=0.5 --phase liquid")[1]
    assert [row["method"] for row in csv.DictReader(out.splitlines())] == [
        "Logarithmic mixing, molar"
    ]


def test_columns_are_added_after_the_usual_ones(command):
    usual = command("table -T 240 700 -P 20bar")[1].splitlines()
    _, out, err = command("table -T 240 700 -P 20bar --columns Pr,cp conductivity")
    assert [line.rsplit(",", 3)[0] for line in out.splitlines()] == usual
    assert [float(each) for each in out.splitlines()[1].split(",")[-3:]] == close(
        [1.943359, 4458.426, 0.581205], 1e-6
    )
    assert "prandtl is extrapolated in 1 of 2 rows" in err
    (row,) = csv.DictReader(command("table --saturation -T 300 --columns all")[1].splitlines())
    assert float(row["liquid_kinematic_viscosity_m2_s"]) == close(125.00 * MICRO / 600.17, 1e-4)


def test_a_grid(command):
    code, out, err = command("table -T 300K:450K:150K 900 -P 10MPa 30 MPa")
    rows = list(csv.DictReader(out.splitlines()))
    mu = [float(row["viscosity_Pa_s"]) / MICRO for row in rows[:4]]
    assert mu == pytest.approx([132.88, 149.30, 17.37, 43.01], abs=0.005)
    assert [row["in_range"] for row in rows] == ["true"] * 4 + ["false"] * 2
    assert code == 0
    assert "2 of 6" in err


def test_the_saturation_line(command):
    rows = {
        row["T_K"]: row for row in csv.DictReader(command("table --saturation")[1].splitlines())
    }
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


@pytest.mark.slow
def test_a_closed_pipe_ends_a_table_quietly():
    arguments = [
        sys.executable,
        "-m",
        "thermo_nh3_visc",
        *shlex.split("table -T 200:700:0.1 -P 1bar:500bar:1bar"),
    ]
    with subprocess.Popen(
        arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE, env=environment()
    ) as process:
        assert process.stdout.readline().startswith(b"T_K,P_Pa")
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


@pytest.mark.parametrize(
    ("number", "is_pipe", "code"),
    [
        (errno.EINVAL, True, 0),
        (errno.EPIPE, True, 0),
        (errno.EINVAL, False, 2),
        (errno.EIO, True, 2),
    ],
)
def test_only_a_closed_pipe_is_quiet_as_windows_reports_it_too(
    command, monkeypatch, tmp_path, number, is_pipe, code
):
    class Failing(io.FileIO):
        def write(self, _):
            raise OSError(number, os.strerror(number))

    reading, writing = os.pipe()
    target = writing if is_pipe else tmp_path / "table.csv"
    with Failing(target, "w") as failing, monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", failing)
        found, _, err = command("table -T 300 -P 1bar")
    for each in [reading] if is_pipe else [reading, writing]:
        os.close(each)
    assert (found, os.strerror(number) in err) == (code, bool(code))


def test_a_file_name_that_windows_refuses_is_still_reported(command, monkeypatch):
    def refuse(_, file, **__):
        raise OSError(errno.EINVAL, "Invalid argument", file)

    monkeypatch.setattr("matplotlib.figure.Figure.savefig", refuse)
    code, _, err = command("plot -o what?.png")
    assert (code, "what?.png" in err) == (2, True)


@pytest.mark.slow
@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="this system has no full device")
def test_a_full_disk_is_reported_once():
    with open("/dev/full", "wb") as full:
        arguments = [sys.executable, "-m", "thermo_nh3_visc", "table", "--saturation"]
        result = subprocess.run(arguments, stdout=full, stderr=subprocess.PIPE, env=environment())
    assert (result.returncode, len(result.stderr.splitlines())) == (2, 1)


@pytest.mark.slow
def test_an_ascii_terminal_is_no_obstacle():
    assert (
        "132.88"
        in run("-m", "thermo_nh3_visc", "at", "300", "100bar", PYTHONIOENCODING="ascii").stdout
    )


@pytest.mark.parametrize(
    ("kind", "ending", "start"), [("", "png", b"\x89PNG"), ("deviations", "pdf", b"%PDF")]
)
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


def test_it_shows_what_each_name_was_taken_for(command):
    shares = "--zs NH3=10,C1=20,air=69.7 --phase vapour"
    for shown in (
        command(f"at 400 1bar {shares}")[1],
        command(f"table -T 400 -P 1bar {shares}")[2],
    ):
        assert re.search(r"NH3 \(ammonia\).*C1 \(methane\).*air \(dry air\)", shown)


def test_the_saturation_line_at_given_pressures(command):
    rows = list(csv.DictReader(command("table --saturation -P 1atm 10.611215bar")[1].splitlines()))
    assert [float(row["T_K"]) for row in rows] == pytest.approx([239.83, 300.0], abs=0.005)


def test_a_frozen_solution_and_a_salt_without_a_model_get_a_warning(command):
    for state, word in (
        ("-40C 1bar --ws NH3=10,H2O=90", "frozen"),
        ("20C 1bar --ws LiBr=50,H2O=50", "no model"),
    ):
        _, out, err = command(f"at {state} --phase liquid --json")
        assert (word in err, json.loads(out)["in_range"]) == (True, False)
