"""Measure the speed figures of docs/performance.md: python tests/benchmarks/run.py [word ...]

Words choose the rows whose titles hold them. The two sides of a row take turns, so that both meet
the same load, and each figure is the median over rounds.

Pure ammonia is drawn from 200 to 700 K and 10 kPa to 50 MPa; near the critical point, from 400 to
415 K and 10 to 14 MPa. Beside `gas_mixture`, Cantera sets its states and reads density, heat
capacity, viscosity and conductivity. teqp is called from Python, state by state; its Newton steps
start within 2 % of the density, and stop at 1e-6.

If BASELINE_PYTHON names an interpreter that has another release installed, the rows compare
with that release instead.
"""

import compileall
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import tracemalloc
import venv
from functools import cache, partial
from importlib.util import find_spec
from pathlib import Path

import numpy as np
import workloads

HERE = Path(__file__).parent
PLAIN = {"THERMO_NH3_VISC": "off"}
HIDDEN = {"PYTHONPATH": str(HERE.parent / "data" / "without_coolprop")}
"""Hides CoolProp, as for most users. It slows plain thermo down, which would flatter us."""
PROCESS_PAIRS = 5  # a process's memory layout moves its timings by some per cent


@cache
def worker(plain, python, has_coolprop, _pair, _is_biosteam):
    env = {**os.environ, **(PLAIN if plain else {}), **({} if has_coolprop else HIDDEN)}
    pipe = subprocess.PIPE
    return subprocess.Popen(
        [python, HERE / "workloads.py"], stdin=pipe, stdout=pipe, text=True, env=env
    )


def timed(name, plain=False, python=sys.executable, has_coolprop=True):
    def one_round(number):
        process = worker(plain, python, has_coolprop, number % PROCESS_PAIRS, "biosteam" in name)
        print(name, file=process.stdin, flush=True)
        return float(process.stdout.readline())

    return one_round


def command(*arguments, env=None):
    def one_round(_number):
        start = time.perf_counter()
        subprocess.run(
            arguments, env={**os.environ, **(env or {})}, check=True, cwd=tempfile.gettempdir()
        )
        return time.perf_counter() - start

    return one_round


def duration(seconds):
    unit, scale = ("s", 1.0) if seconds >= 1.0 else ("ms", 1e3) if seconds >= 1e-3 else ("µs", 1e6)
    return f"{seconds * scale:.3g} {unit}"


def compare(
    ours, theirs, rounds=21, result=lambda ours, theirs: ours / theirs, form="{:.2f} times"
):
    pairs = [(ours(number), theirs(number)) for number in range(rounds + PROCESS_PAIRS)][
        PROCESS_PAIRS:
    ]
    times = [duration(statistics.median(side)) for side in zip(*pairs, strict=True)]
    return *times, form.format(statistics.median(result(*pair) for pair in pairs))


def beside(ours, theirs, plain=False):
    return compare(timed(ours), timed(theirs, plain), 21, form="{:.3g} times")


def overhead(name):
    return compare(timed(name, has_coolprop=False), timed(name, True, has_coolprop=False), 90)


def biosteam_gas():
    if not find_spec("thermosteam"):
        return "", "", "needs the libraries extra"
    return beside("biosteam_gas", "syngas")


def beside_release(name):
    return compare(timed(name), timed(name, python=os.environ["BASELINE_PYTHON"]), 40)


def first_value():
    compileall.compile_dir(HERE.parents[1] / "thermo_nh3_visc", quiet=1)  # as pip does
    script = sys.executable, "-c", "import thermo; thermo.Chemical('ammonia').mu"
    return compare(command(*script, env=HIDDEN), command(*script, env={**HIDDEN, **PLAIN}), 31)


def start_up():
    """Compare two empty environments, one of which holds the start-up files."""
    with tempfile.TemporaryDirectory() as folder:
        pythons = []
        for name in ("installed", "uninstalled"):
            venv.create(Path(folder, name), symlinks=True)
            pythons.append(command(Path(folder, name, "bin", "python"), "-c", "pass"))
        site_packages = next(Path(folder, "installed").glob("lib/*/site-packages"))
        shutil.copytree(
            HERE.parents[1] / "thermo_nh3_visc" / "plugin" / "hook",
            site_packages,
            dirs_exist_ok=True,
        )
        compileall.compile_dir(site_packages, quiet=1)  # as pip does
        return compare(*pythons, 200, lambda ours, theirs: (ours - theirs) * 1e3, "{:.2f} ms more")


def scaling():
    from thermo_nh3_visc import viscosity

    def seconds(n, _number):
        return n * workloads.on_arrays(viscosity, *workloads.states(n))

    ours, theirs, ratio = compare(partial(seconds, 10_000_000), partial(seconds, 1_000_000), 7)
    T, P = workloads.states(10_000_000)
    extra = working_memory(partial(viscosity, T, P))
    return ours, theirs, f"{ratio}, {extra / 1e6:.1f} MB"


def solution_memory():
    from thermo_nh3_visc import ammonia_water

    def megabytes(n):
        T, P, x = workloads.liquid_solutions(n)
        ammonia_water(T, P, x=x)  # loads the stored files
        return f"{working_memory(partial(ammonia_water, T, P, x=x)) / 1e6:.1f} MB"

    return megabytes(500_000), megabytes(50_000), ""


def gas_memory():
    def megabytes(n):
        call = partial(*workloads.whole_gas_call(n))
        call()  # makes the tables
        return f"{working_memory(call) / 1e6:.1f} MB"

    return megabytes(500_000), megabytes(50_000), ""


def working_memory(function):
    """Return the most bytes that a call needs at once, beside its result."""
    tracemalloc.start()
    result = function()
    kept, most = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    del result
    return most - kept


def worst_errors():
    from thermo_nh3_visc.correlations.registry import REFERENCE

    T, P = workloads.states(200_000)
    exact = REFERENCE.exact_viscosity(T, P)
    ours, theirs = (
        np.nanmax(abs(np.log(mu / exact)))
        for mu in (REFERENCE.viscosity(T, P), workloads.from_tables(T, P))
    )
    return f"{ours:.1e}", f"a factor of {np.exp(theirs):.0f}", ""


ROWS = {
    "Viscosity, arrays, beside PropsSI": partial(beside, "ours_arrays", "coolprop_arrays"),
    "Viscosity, arrays near the critical point, beside PropsSI": partial(
        beside, "ours_critical", "coolprop_critical"
    ),
    "Viscosity, arrays, beside CoolProp's BICUBIC tables": partial(
        beside, "ours_arrays", "coolprop_tables"
    ),
    "Worst error, beside those tables": worst_errors,
    "Density, arrays, beside PropsSI": partial(beside, "density_arrays", "coolprop_density_arrays"),
    "Prandtl number, arrays, beside PropsSI": partial(
        beside, "prandtl_arrays", "coolprop_prandtl_arrays"
    ),
    "Ammonia-water, arrays, beside our viscosity": partial(
        beside, "solution_arrays", "ours_arrays"
    ),
    "ammonia_water(), arrays, beside teqp": partial(beside, "whole_solution", "teqp_solution"),
    "ammonia_water(), 500,000 beside 50,000": partial(
        beside, "more_whole_solution", "whole_solution"
    ),
    "ammonia_water(), working memory for those": solution_memory,
    "gas_mixture(), arrays, beside Cantera's setting and reading them": partial(
        beside, "whole_gas", "cantera_whole_gas"
    ),
    "gas_mixture(), 500,000 beside 50,000": partial(beside, "more_whole_gas", "whole_gas"),
    "gas_mixture(), working memory for those": gas_memory,
    "Gas rows, beside Cantera's setting and reading them": partial(
        beside, "gas_rows", "cantera_rows"
    ),
    "Gas rows, beside Cantera's reading alone": partial(beside, "gas_rows", "cantera_reading"),
    "Gas rows, 500,000 beside 50,000": partial(beside, "more_gas_rows", "gas_rows"),
    "Ammonia-water rows, beside ammonia_water_viscosity": partial(
        beside, "solution_rows", "solution_arrays"
    ),
    "viscosity() of floats, beside AbstractState": partial(
        beside, "direct_scalar", "coolprop_state"
    ),
    "viscosity() of NumPy scalars, beside floats": partial(beside, "numpy_scalar", "direct_scalar"),
    "viscosity() of ints, beside floats": partial(beside, "int_scalar", "direct_scalar"),
    "density() of floats, beside AbstractState": partial(
        beside, "density_scalar", "coolprop_density"
    ),
    "Gas in thermo, beside AbstractState": partial(beside, "gas", "coolprop_state"),
    "Liquid in thermo, beside AbstractState": partial(beside, "liquid", "coolprop_state"),
    "Gas in thermo at 730 to 1200 K, beside AbstractState": partial(
        beside, "cracker", "coolprop_cracker"
    ),
    "Gas in thermo, beside thermo's COOLPROP": partial(beside, "gas", "thermo_coolprop"),
    "A first derivative in thermo, beside a value": partial(beside, "derivative", "gas"),
    "Gas at T alone, beside plain thermo": partial(overhead, "gas_T"),
    "Liquid at T alone, beside plain thermo": partial(overhead, "liquid_T"),
    "Synthesis gas, beside plain thermo's BROKAW": partial(overhead, "syngas"),
    "Synthesis gas in BioSTEAM, beside our rule in thermo": biosteam_gas,
    "Ammonia-water, beside plain thermo's Laliberte": partial(overhead, "solution"),
    "Flash plus mu(), beside plain thermo": partial(overhead, "flash_and_mu"),
    "Flash plus mu(), dense CO2, beside plain thermo": partial(overhead, "dense_co2_mu"),
    "Flash plus Prandtl(), 240 to 400 K, beside plain thermo": partial(overhead, "cubic_prandtl"),
    "Flash plus Prandtl(), liquid alone, beside plain thermo": partial(overhead, "liquid_prandtl"),
    "Flash plus Prandtl(), supercritical, beside plain thermo": partial(
        overhead, "supercritical_prandtl"
    ),
    "Flash plus Prandtl(), synthesis loop, beside plain thermo": partial(overhead, "loop_prandtl"),
    "Reference flash plus Prandtl(), beside Peng-Robinson plus mu()": partial(
        beside, "flash_and_prandtl", "flash_and_mu"
    ),
    "Reference P-H flash, one phase, beside Peng-Robinson": partial(
        beside, "reference_PH", "cubic_PH"
    ),
    "Reference P-H flash, two phases, beside Peng-Robinson": partial(
        beside, "reference_wet_PH", "cubic_wet_PH"
    ),
    "Methane gas, beside plain thermo": partial(overhead, "methane_gas"),
    "Methane gas at T alone, beside plain thermo": partial(overhead, "methane_T"),
    "Steam, beside plain thermo": partial(overhead, "water_gas"),
    "CO2 gas, beside plain thermo": partial(overhead, "co2_gas"),
    "Liquid water, beside plain thermo": partial(overhead, "water_liquid"),
    "Air by the gas rule, beside plain thermo": partial(overhead, "air_gas"),
    "Air by the liquid rule, beside plain thermo": partial(overhead, "air_liquid"),
    "Import and first value, beside plain thermo": first_value,
    "Starting Python, beside uninstalled": start_up,
    "10 million states, beside 1 million": scaling,
}

OUR_WORKLOADS = (
    *("ours_arrays", "ours_critical", "density_arrays", "prandtl_arrays"),
    *("solution_arrays", "checked_solution", "solution_rows", "gas_rows"),
    *("whole_gas", "wet_gas", "whole_solution", "loop_k", "solution_k"),
    *("direct_scalar", "density_scalar", "prandtl_scalar"),
    *("gas", "liquid", "gas_T", "derivative", "water_gas", "syngas", "solution"),
    *("flash_and_mu", "loop_mu", "cubic_prandtl", "supercritical_prandtl", "loop_prandtl"),
    *("solution_mu", "dense_co2_mu"),
    *("flash_and_prandtl", "reference_PH", "reference_wet_PH"),
)
if os.environ.get("BASELINE_PYTHON"):
    ROWS = {f"{name}, beside that release": partial(beside_release, name) for name in OUR_WORKLOADS}

if __name__ == "__main__":
    # cores can differ in speed, so both sides of a row get the same one
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    print("| What | Ours | Beside | Result |\n| --- | --- | --- | --- |")
    for title, measure in ROWS.items():
        if not sys.argv[1:] or any(word in title for word in sys.argv[1:]):
            print(f"| {title} | {' | '.join(measure())} |", flush=True)
