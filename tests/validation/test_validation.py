"""Every table of the five papers, and the measurements."""

import pytest

from thermo_nh3_visc import validate
from thermo_nh3_visc.cli import main
from thermo_nh3_visc.correlations import fenghour_1995, iwasaki_1968, sato_1971, trengove_1987
from thermo_nh3_visc.correlations import monogenidou_2018 as monogenidou

from support import ROOT

REPORT = validate()


@pytest.mark.parametrize(
    "check",
    [check for check in REPORT.checks if check.tolerance],
    ids=lambda c: f"{c.method}-{c.data}",
)
def test_each_table_is_met(check):
    assert check.passed, check


def test_whole_tables_are_compared():
    points = {(check.method, check.data): check.points for check in REPORT.checks}
    assert points["MONOGENIDOU_2018", "Table 7"] == 44
    assert points["FENGHOUR_1995", "Appendix II"] == 1436
    assert points["MONOGENIDOU_2018", "Measurements"] == 106
    assert sum(n for (method, _), n in points.items() if method == "TRENGOVE_1987") == 392


@pytest.mark.parametrize(
    ("module", "constant", "method"),
    [
        (monogenidou, "SIGMA", "MONOGENIDOU_2018"),
        (fenghour_1995, "SIGMA", "FENGHOUR_1995"),
        (trengove_1987, "CHAPMAN_ENSKOG", "TRENGOVE_1987"),
        (sato_1971, "MICROPOISE", "SATO_1971"),
        (iwasaki_1968, "K", "IWASAKI_1968"),
    ],
)
def test_a_small_slip_in_a_constant_fails_the_report(module, constant, method, monkeypatch, capsys):
    monkeypatch.setattr(module, constant, getattr(module, constant) * 1.002)
    assert main(["validate"]) == 1
    assert any(method in line and "FAIL" in line for line in capsys.readouterr().out.splitlines())


def summary(method):
    checks = [check for check in REPORT.checks if check.method == method]
    tables = [check for check in checks if check.tolerance and check.data != "Measurements"]
    points = sum(check.points for check in tables)
    aad = sum(check.aad * check.points for check in tables) / points
    measured = [
        f"{c.points} | {c.aad:.2f} | {c.bias:.2f} |" for c in checks if c.data == "Measurements"
    ]
    return f"| {method} | {points} | {aad:.3f} | {measured[0] if measured else '| | |'}"


def test_the_manual_sums_up_the_current_report():
    rows = map(summary, dict.fromkeys(check.method for check in REPORT.checks))
    assert "\n".join(rows) in (ROOT / "docs" / "validation.md").read_text(encoding="utf-8")
