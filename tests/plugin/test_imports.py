"""However thermo comes to be imported, ammonia gets the reference value and `status()` tells the
truth.
"""

import importlib

import pytest

from thermo_nh3_visc.plugin import activation

from support import AMMONIA, PLAIN, REFERENCE, output, run

pytestmark = pytest.mark.slow

VALUE = f"round(ViscosityGas(CASRN={AMMONIA!r})(450.0, 30e6) * 1e6, 2)"
IMPORTS = "from thermo.viscosity import ViscosityGas; import thermo_nh3_visc as nh3"
REPORT = f"{IMPORTS}; print({VALUE}, nh3.status().active)"
PURGE = "[sys.modules.pop(name) for name in list(sys.modules) if name.split('.')[0] == 'thermo']"


def test_the_hook_waits_for_every_module_that_is_patched():
    assert set(importlib.import_module("_thermo_nh3_visc_hook").AWAITED) == {
        "thermo",
        *activation.TARGETS,
    }


@pytest.mark.parametrize("used_before", ["pass", "thermo.Chemical('ammonia')"])
@pytest.mark.parametrize("upset", ["importlib.reload(thermo.viscosity)", PURGE])
def test_thermo_loaded_again_is_adopted_again(upset, used_before):
    code = f"import importlib, sys, thermo; {used_before}; {upset}; {REPORT}"
    older = "print(round(thermo.Chemical('ammonia', T=450.0, P=30e6).mu * 1e6, 2))"
    assert output(f"{code}; {older}").split() == [REFERENCE, "True", REFERENCE]


def test_a_reload_that_the_hook_misses_is_reported_and_mended_by_enable():
    code = f"""if True:
        import sys, thermo
        del sys.meta_path[0]
        {PURGE}
        {REPORT}
        print(nh3.status().reason)
        nh3.enable()
        {REPORT}"""
    before, reason, after = output(code).splitlines()
    assert (before, after) == (f"{PLAIN} False", f"{REFERENCE} True")
    assert "without the start-up hook" in reason


def test_pytests_import_hook_does_not_shut_ours_out(tmp_path):
    (tmp_path / "conftest.py").write_text("import pytest; pytest.register_assert_rewrite('thermo')")
    test = f"import thermo\ndef test_it(): {REPORT}; assert 'pytest' in str(thermo.__loader__)"
    (tmp_path / "test_it.py").write_text(test)
    assert (
        f"{REFERENCE} True"
        in run("-B", "-m", "pytest", "-s", "-p", "no:cacheprovider", tmp_path).stdout
    )


@pytest.mark.parametrize("waits_for", ["thermo", "thermo.viscosity"])
@pytest.mark.parametrize("first", ["thermo_nh3_visc", "thermo_nh3_visc.properties"])
def test_threads_that_import_meanwhile_get_the_reference(first, waits_for):
    code = f"""if True:
        import sys, time
        from concurrent.futures import ThreadPoolExecutor

        def meanwhile(module):
            while {waits_for!r} not in sys.modules:
                time.sleep(0.001)
            __import__(module)
            # Even plain thermo fails if two threads start on its submodules at once.
            __import__({waits_for!r})
            from thermo.viscosity import ViscosityGas
            return {VALUE}

        with ThreadPoolExecutor() as pool:
            jobs = [pool.submit(meanwhile, {first!r}), pool.submit(__import__, "thermo")]
        print(jobs[0].result(), bool(jobs[1].result()))
        {REPORT}"""
    result = run("-c", code)
    assert (result.stdout.split(), result.stderr) == ([REFERENCE, "True", REFERENCE, "True"], "")


@pytest.mark.parametrize("files", [["thermo.py"], ["thermo/__init__.py", "thermo/viscosity.py"]])
def test_a_users_own_thermo_is_left_in_peace(files, tmp_path):
    for file in files:
        (tmp_path / file).parent.mkdir(exist_ok=True)
        (tmp_path / file).write_text("from . import viscosity" if "__init__" in file else "")
    code = """if True:
        import sys, thermo
        print("numpy" in sys.modules)
        import thermo_nh3_visc as nh3
        print(nh3.status().reason)"""
    result = run("-W", "error", "-c", code, path=[tmp_path])
    assert (result.stdout.split()[0], result.stderr) == ("False", "")
    assert "is not the thermo library" in result.stdout


def test_whatever_needs_thermo_names_a_users_own_as_the_cause(tmp_path):
    (tmp_path / "thermo.py").touch()
    code = """if True:
        import thermo_nh3_visc as nh3
        from thermo_nh3_visc import cli, plots
        for call in (
            lambda: nh3.mixture_viscosity(700, 2e7, zs={"NH3": 1}, phase="gas"),
            lambda: nh3.gas_mixture(700, 2e7, zs={"NH3": 1}),
            lambda: nh3.reference_flasher(),
            lambda: __import__("thermo_nh3_visc.properties"),
            plots.thermo_error,
            nh3.enable,
        ):
            try:
                call()
            except ImportError as error:
                print(error)
        cli.main(["at", "300", "1bar", "--compare"])"""
    result = run("-c", code, path=[tmp_path], MPLBACKEND="agg")
    advice = "thermo.py'> is not the thermo library; rename that file or folder"
    assert (result.stdout.count(advice), result.stderr.count(advice)) == (5, 2)


def test_another_version_is_refused_as_it_is_imported():
    code = """if True:
        import importlib.machinery as machinery
        compile_source = machinery.SourceFileLoader.get_code

        def get_code(self, name):
            if name != "thermo":
                return compile_source(self, name)
            return compile(self.get_source(name) + "\\n__version__ = '0.7.0'", self.path, "exec")

        machinery.SourceFileLoader.get_code = get_code
        import thermo
        cls = thermo.ViscosityGas
        print(hasattr(cls.__base__.__init__, "__wrapped__"))
        print("MONOGENIDOU_2018" in cls.ranked_methods)"""
    result = run("-c", code)
    assert result.stdout.split() == ["False", "False"]
    assert result.stderr.count("thermo 0.7.0 is not recognised") == 1
