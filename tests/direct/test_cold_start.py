"""A process's first calls, from several threads. The peer is the same call made afterwards."""

import multiprocessing

import pytest

from support import REFERENCE, add_distribution, output, run

pytestmark = pytest.mark.slow

START = """
import faulthandler, sys, threading, time, warnings
from concurrent.futures import ThreadPoolExecutor
faulthandler.dump_traceback_later(120, exit=True)
warnings.simplefilter("ignore")
import thermo_nh3_visc as nh3
LOOP = {"NH3": 15, "H2": 60, "N2": 25}
"""
CALLS = [
    "nh3.gas_mixture(700.0, 1e7, zs=LOOP).Pr",
    "nh3.gas_mixture([900.0], 1e5, zs={'ethane': 5, 'water': 95}).k[0]",
    "nh3.mixture_viscosity([700.0], 1e7, ws={'NH3': 5, 'co': 95}, phase='gas')[0]",
    "nh3.mixture_viscosity(300.0, 1e6, ws={'NH3': 5, 'H2O': 90, 'NaCl': 5}, phase='liquid')",
    "nh3.mixture_viscosity(300.0, 1e6, ws={'NH3': 5, 'decane': 95}, phase='liquid')",
    "nh3.ammonia_water(300.0, 1e6, x=0.0).Pr",
    "nh3.viscosity(300.0, 1e5, fluid='carbonic anhydride')",
    "nh3.viscosity(500.0, 1e5, fluid='water')",
    "nh3.viscosity(250.0, 1e5, fluid='SF6')",
    "nh3.prandtl(300.0, 1e6)",
    "nh3.reference_flasher().flash(T=300.0, P=2e6).mu()",
]


def in_threads(calls, delay=0.0, **options):
    code = f"""{START}
sys.setswitchinterval(1e-4)
def job(i):
    time.sleep({delay} * i)
    return eval({calls}[i])
with ThreadPoolExecutor({len(calls)}) as pool:
    first = list(pool.map(job, range({len(calls)})))
print(first == [eval(call) for call in {calls}])"""
    return output(code, **options)


@pytest.mark.parametrize("delay", [0.0, 0.05])
@pytest.mark.parametrize("switch", ["on", "off"])
def test_every_kind_of_first_call_may_come_at_once(switch, delay, random):
    assert in_threads(random.permutation(CALLS).tolist(), delay, THERMO_NH3_VISC=switch) == "True"


SLOW_METHOD = """
import time
import thermo_nh3_visc as nh3
time.sleep(0.5)
{at_import}

class Slow(nh3.Correlation):
    name, citation, T_min, T_max = "SLOW", "none", 200.0, 900.0

    def equation(self, T, P, phase):
        return 1e-5 + 0.0 * T
"""


def test_a_method_that_another_thread_is_loading_is_waited_for(tmp_path):
    add_distribution(tmp_path, ["SLOW = slow:Slow"], slow=SLOW_METHOD.format(at_import=""))
    calls = ["nh3.viscosity(300.0, 1e5, method='SLOW')"] * 3
    assert in_threads(calls, 0.15, path=[tmp_path]) == "True"


def test_a_module_that_calls_us_as_thermo_imports_it_does_not_deadlock(tmp_path):
    source = SLOW_METHOD.format(at_import="nh3.gas_mixture(700.0, 1e5, zs={'Ar': 1})")
    add_distribution(tmp_path, ["SLOW = slow:Slow"], slow=source)
    calls = ["bool(__import__('thermo'))", *CALLS[:3]]
    assert in_threads(calls, 0.2, path=[tmp_path]) == "True"


@pytest.mark.parametrize(
    "start",
    [
        "threading.Thread(target=lambda: (threading.main_thread().join(), job())).start()",
        "atexit.register(job)",
    ],
)
def test_the_first_call_may_come_after_the_main_thread_has_ended(start):
    code = f"""
import atexit, threading, warnings
warnings.simplefilter("ignore")
import thermo_nh3_visc as nh3
LOOP = {{"NH3": 15, "H2": 60, "N2": 25}}
def job():
    print([eval(call) for call in {CALLS}])
"""
    late = run("-c", code + start)
    assert (late.stdout, late.stderr) == (run("-c", code + "job()").stdout, "")


def test_pure_ammonia_needs_no_import_before_the_main_thread_has_ended():
    code = """import atexit, threading
@atexit.register
def job():
    import thermo_nh3_visc as nh3
    print(round(nh3.viscosity(450, 30e6) * 1e6, 2))"""
    assert output(code) == REFERENCE


@pytest.mark.parametrize("how", multiprocessing.get_all_start_methods())
@pytest.mark.parametrize("before", ["", "nh3.gas_mixture(300.0, 1e5, zs=LOOP)"])
def test_a_pool_may_start_from_a_parent_that_is_in_no_call(how, before):
    code = f"""{START}
import functools, multiprocessing
{before}
call = "__import__('thermo_nh3_visc').gas_mixture(700.0, 1e7, zs=LOOP).Pr"
job = functools.partial(eval, call, {{"LOOP": LOOP}})
with multiprocessing.get_context({how!r}).Pool(1) as pool:
    print(pool.apply(job) == job())"""
    assert output(code) == "True"
