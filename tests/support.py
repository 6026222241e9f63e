"""What the tests share."""

import inspect
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pytest

ROOT = Path(__file__).parents[1]
HOOK = ROOT / "thermo_nh3_visc" / "plugin" / "hook"
WITHOUT_COOLPROP = ROOT / "tests" / "data" / "without_coolprop"
TABLES = "THERMO_NH3_VISC_TABLES"
"""The environment variable that names the folder of other people's tables."""
AMMONIA = "7664-41-7"
MICRO = 1e-6
SYNGAS = ("ammonia", "nitrogen", "hydrogen")
LOOP = [0.15, 0.2125, 0.6375]
DENSE = 450.0, 30e6
DENSE_MU = pytest.approx(43.01 * MICRO, abs=0.005 * MICRO)  # Table 7 of Monogenidou et al.
DENSE_SCRIPT = (
    "import thermo; print(round(thermo.Chemical('ammonia', T=450.0, P=30e6).mu * 1e6, 2))"
)
REFERENCE, PLAIN = "43.01", "15.83"  # what that script prints with the plugin, and without


def close(expected, rel):
    """pytest.approx without its absolute tolerance, which is not small beside a viscosity."""
    return pytest.approx(expected, rel=rel, abs=0.0)


def unwrapped(report):
    """Return what `explain` prints as one line, so that a phrase is found wherever it breaks."""
    return " ".join(str(report).split())


def largest_step(values):
    return abs(np.diff(np.log(np.array(values, dtype=float)))).max()


def jump(function, start, end, points=200):
    """Return what is left of the three largest steps in ln(function) when each is halved 20 times.

    A steep but continuous function leaves almost nothing. Places where the function gives None are
    skipped.
    """
    xs = np.linspace(start, end, points).tolist()
    known = list(zip(xs, map(function, xs), strict=True))

    def size(step):
        return abs(np.log(step[0][1] / step[1][1])) if step[0][1] and step[1][1] else 0.0

    def halved(step):
        for _ in range(20):
            x = (step[0][0] + step[1][0]) / 2
            middle = x, function(x)
            step = max((step[0], middle), (middle, step[1]), key=size)
        return size(step)

    steps = sorted(zip(known, known[1:], strict=False), key=size)
    assert size(steps[-1]) > 0.0
    return max(map(halved, steps[-3:]))


def log_uniform(random, low, high, size=None):
    return np.exp(random.uniform(np.log(low), np.log(high), size))


def coolprop(output, *inputs, fluid="Ammonia"):
    return pytest.importorskip("CoolProp.CoolProp").PropsSI(output, *inputs, fluid)


def columns_of(file):
    """Return each column of a table, by its heading: of floats, or else of text."""
    lines = [line for line in file.read_text(encoding="utf-8").splitlines() if line[:1] != "#"]
    table = np.genfromtxt(lines, delimiter=",", names=True, dtype=None, encoding="utf-8")
    return dict(zip(lines[0].split(","), (table[name] for name in table.dtype.names), strict=True))


def outside(name):
    """Return the columns of a table outside the project. The test must be marked `tables`."""
    return columns_of(Path(os.environ[TABLES], f"{name}.csv"))


def package(*ids):
    from thermo import ChemicalConstantsPackage

    return ChemicalConstantsPackage.from_IDs(list(ids))


def flasher(*ids, eos="PRMIX", correlations=None):
    import thermo

    constants, correlations = (
        (correlations.constants, correlations) if correlations else package(*ids)
    )
    parameters = {"Tcs": constants.Tcs, "Pcs": constants.Pcs, "omegas": constants.omegas}
    gas, liquid = (
        phase(getattr(thermo, eos), parameters, correlations.HeatCapacityGases)
        for phase in (thermo.CEOSGas, thermo.CEOSLiquid)
    )
    if len(ids) == 1:
        return thermo.FlashPureVLS(constants, correlations, gas=gas, liquids=[liquid], solids=[])
    return thermo.FlashVL(constants, correlations, gas=gas, liquid=liquid)


def cubic_phase(made, zs, T, P):
    """Return one phase of a flasher's cubic, whether or not a flash would split it."""
    phase = made.liquids[0].to(T=T, P=P, zs=list(zs))
    phase.constants, phase.correlations = made.constants, made.correlations
    return phase


def environment(path=(), **variables):
    return {
        **os.environ,
        "PYTHONPATH": os.pathsep.join(map(str, [*path, WITHOUT_COOLPROP])),
        **variables,
    }


def run(*arguments, python=sys.executable, path=(), check=True, **variables):
    """Run Python outside the checkout, without CoolProp."""
    with tempfile.TemporaryDirectory() as folder:
        result = subprocess.run(
            [python, *map(str, arguments)],
            cwd=folder,
            env=environment(path, **{"PYTHONIOENCODING": "utf-8", **variables}),
            capture_output=True,
            encoding="utf-8",
        )
    assert not (check and result.returncode), result.stdout + result.stderr
    return result


def output(code, **options):
    return run("-c", code, **options).stdout.strip()


def without_coolprop(function, *arguments):
    """Return what a test file's function gives in a new process that cannot import CoolProp."""
    file = Path(inspect.getfile(function))
    code = f"import json, {file.stem} as t; print(json.dumps(t.{function.__name__}(*{arguments})))"
    return json.loads(output(code, path=[ROOT / "tests", file.parent]))


def add_distribution(folder, entry_points, **modules):
    """Lay out a package as pip would, for a process that has the folder on its path."""
    info = folder / "tiny-1.0.dist-info"
    info.mkdir()
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: tiny\nVersion: 1.0\n")
    (info / "entry_points.txt").write_text("\n".join(["[thermo.viscosity]", *entry_points]))
    for name, source in modules.items():
        (folder / f"{name}.py").write_text(source, encoding="utf-8")
