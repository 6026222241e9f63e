"""Switching on and off, and what is found at start-up."""

import sysconfig

import pytest
from thermo import Chemical, ViscosityGas

import thermo_nh3_visc as nh3
from thermo_nh3_visc.plugin import activation

from support import (
    AMMONIA,
    DENSE,
    DENSE_MU,
    DENSE_SCRIPT,
    HOOK,
    PLAIN,
    REFERENCE,
    ROOT,
    add_distribution,
    output,
    run,
)

STATUS = "import thermo_nh3_visc as nh3; print(nh3.status())"
TINY = """
from thermo_nh3_visc import Correlation

class Tiny(Correlation):
    name, citation, fluids = "TINY", "made up", {"argon": "7440-37-1"}
    T_min, T_max = 200.0, 400.0

    def equation(self, T, P, phase):
        return 1e-7 * T + 1e-13 * P
"""
USE_TINY = """
import thermo, thermo_nh3_visc as nh3
gas = thermo.ViscosityGas(CASRN="7440-37-1")
default, gas.method = gas.method, "TINY"
values = gas(300.0, 1e6), gas(800.0, 0.0), nh3.viscosity(300, 1e6, method="TINY")
print(default, *(round(mu * 1e6, 6) for mu in values))
"""


def test_disable_makes_new_objects_plain_and_leaves_existing_ones():
    existing = ViscosityGas(CASRN=AMMONIA)
    nh3.disable()
    try:
        assert not nh3.status()
        assert nh3.MONOGENIDOU_2018 not in Chemical("ammonia").ViscosityGas.all_methods
        assert existing(*DENSE) == DENSE_MU
    finally:
        nh3.enable()
    nh3.enable()
    assert ViscosityGas(CASRN=AMMONIA)(*DENSE) == DENSE_MU
    assert ViscosityGas.ranked_methods.count(nh3.MONOGENIDOU_2018) == 1


def test_disabled_nests_and_survives_an_error():
    def fail():
        with nh3.disabled():
            with nh3.disabled():
                pass
            raise KeyError(ViscosityGas(CASRN=AMMONIA).method)

    with pytest.raises(KeyError, match="REFPROP_FIT"):
        fail()
    assert nh3.status()


def test_overlapping_blocks_end_with_the_last():
    first, second = nh3.disabled(), nh3.disabled()
    first.__enter__(), second.__enter__(), first.__exit__(None, None, None)
    inside = ViscosityGas(CASRN=AMMONIA).method
    second.__exit__(None, None, None)
    assert (inside, ViscosityGas(CASRN=AMMONIA).method) == ("REFPROP_FIT", nh3.MONOGENIDOU_2018)


@pytest.mark.slow
def test_disable_before_thermo_is_imported():
    assert output(f"import thermo_nh3_visc as nh3; nh3.disable(); {DENSE_SCRIPT}") == PLAIN


@pytest.mark.parametrize("value", ["off", " OFF", "0"])
@pytest.mark.slow
def test_the_switch_leaves_thermo_untouched_even_by_enable(value):
    code = f"""if True:
        import sys, thermo
        assert not any(name.startswith("thermo_nh3_visc") for name in sys.modules)
        import thermo_nh3_visc as nh3
        nh3.enable()
        assert not hasattr(thermo.TPDependentProperty.__init__, "__wrapped__")
        {DENSE_SCRIPT}"""
    result = run("-c", code, THERMO_NH3_VISC=value)
    assert result.stdout.strip() == PLAIN
    assert "enable() has no effect" in result.stderr


def test_starting_python_loads_only_the_hook():
    code = """if True:
        import sys
        print([name for name in sys.modules if name.lstrip("_").startswith(("thermo", "numpy"))])"""
    assert output(code) == "['_thermo_nh3_visc_hook']"


@pytest.mark.parametrize(
    "first",
    [
        "import importlib.util; importlib.util.find_spec('thermo')",
        "from thermo.viscosity import ViscosityGas",
        "import thermo_nh3_visc.correlations.sato_1971",
        "import thermo_nh3_visc; thermo_nh3_visc.enable()",
        "import importlib, thermo; importlib.reload(thermo)",
        "import importlib.resources, thermo; assert "
        "importlib.resources.files('thermo').joinpath('eos.py').is_file()",
    ],
)
@pytest.mark.slow
def test_the_order_of_imports_does_not_matter(first):
    assert (
        run("-W", "error::UserWarning", "-c", f"{first}; {DENSE_SCRIPT}").stdout.strip()
        == REFERENCE
    )


@pytest.mark.slow
def test_the_start_file_names_the_hook():
    module, function = (HOOK / "thermo_nh3_visc.start").read_text().strip().split(":")
    code = f"import {module}; {module}.{function}(); {DENSE_SCRIPT}"
    path = [HOOK, ROOT, sysconfig.get_path("purelib")]
    assert run("-S", "-c", code, path=path).stdout.strip() == REFERENCE


@pytest.mark.slow
def test_without_pth_files_status_says_why_and_enable_is_the_way_in():
    code = f"{STATUS}; {DENSE_SCRIPT}; nh3.enable(); {DENSE_SCRIPT}"
    lines = run("-S", "-c", code, path=[ROOT, sysconfig.get_path("purelib")]).stdout.splitlines()
    assert "started with -S" in lines[0]
    assert lines[-2:] == [PLAIN, REFERENCE]


@pytest.mark.parametrize(
    "change",
    [
        "thermo.__version__ = '0.7.0'",
        "del thermo.utils.MixtureProperty.calculate_pures_corrected",
        "thermo.bulk.Bulk.mu = lambda self, rule=None: 0.0",
    ],
)
@pytest.mark.slow
def test_an_unrecognised_thermo_gets_one_warning_and_is_left_untouched(change):
    code = f"""if True:
        import os, thermo, thermo_nh3_visc as nh3
        {change}
        before = dict(vars(thermo.TPDependentProperty))
        del os.environ["THERMO_NH3_VISC"]
        nh3.enable(), nh3.enable()
        assert before == dict(vars(thermo.TPDependentProperty))
        print(nh3.status().reason)"""
    result = run("-W", "error::UserWarning", "-c", code, THERMO_NH3_VISC="off")
    assert "is not recognised" in result.stdout
    assert result.stderr.count("left untouched") == 1


@pytest.mark.parametrize(
    "first", ["", "import tiny", "import thermo_nh3_visc; thermo_nh3_visc.methods()"]
)
@pytest.mark.slow
def test_another_package_adds_a_correlation_even_if_it_imports_thermo(first, tmp_path):
    add_distribution(tmp_path, ["TINY = tiny:Tiny"], tiny=f"import thermo\n{TINY}")
    result = run("-c", first + USE_TINY, path=[tmp_path])
    assert (result.stdout.split(), result.stderr) == (["REFPROP_FIT", "30.1", "80.0", "30.1"], "")


@pytest.mark.parametrize(
    "source",
    [
        "raise RuntimeError('broken')",
        "import no_such_module",
        "class Tiny: pass",
        TINY.replace('"TINY"', '"SATO_1971"'),
        TINY.replace("T_min, T_max = 200.0, 400.0", ""),
    ],
)
@pytest.mark.slow
def test_a_broken_entry_point_gives_one_warning_that_names_it(source, tmp_path):
    add_distribution(
        tmp_path, ["BROKEN = broken:Tiny", "TINY = tiny:Tiny"], broken=source, tiny=TINY
    )
    result = run(
        "-W", "error::UserWarning", "-c", f"{DENSE_SCRIPT}\n{USE_TINY}\n{STATUS}", path=[tmp_path]
    )
    assert result.stdout.split()[:3] == [REFERENCE, "REFPROP_FIT", "30.1"]
    assert "Problem: entry point BROKEN" in result.stdout
    assert result.stderr.count("\n") == result.stderr.count("BROKEN = broken:Tiny") == 1


def test_the_manual_lists_every_touch():
    rows = (ROOT / "docs" / "activation.md").read_text(encoding="utf-8").splitlines()
    patches = [patch for patches in activation.touched.values() for patch, _ in patches]
    assert 0 < len(patches) <= 17  # the two rankings make 19
    for cls, name, _ in patches:
        assert any(f"`{cls.__name__}`" in row and f"`{name}`" in row for row in rows), (cls, name)


@pytest.mark.parametrize("on", [False, True])
def test_a_switch_inside_a_disabled_block_outlasts_it(on):
    try:
        (nh3.disable if on else nh3.enable)()
        with nh3.disabled():
            (nh3.enable if on else nh3.disable)()
        assert nh3.status().active is on
    finally:
        nh3.enable()
