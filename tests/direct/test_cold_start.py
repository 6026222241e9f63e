"""A process's first calls, from several threads. The peer is the same call made afterwards."""

import os

import pytest

from support import add_distribution, output, run

pytestmark = pytest.mark.slow

START = """
import faulthandler, os, sys, threading, time, warnings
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


@pytest.mark.skipif(not hasattr(os, "fork"), reason="this system has no fork")
def test_a_child_that_is_forked_at_any_point_of_a_first_call_can_make_its_own():
    code = f"""{START}
import signal
first = threading.Thread(target=lambda: nh3.gas_mixture([700.0], 1e7, zs=LOOP))
first.start()
children = []
while first.is_alive() and len(children) < 12:
    time.sleep(0.03)
    if (child := os.fork()) == 0:
        signal.alarm(60)
        os._exit(0 if 0.4 < nh3.gas_mixture([700.0], 1e7, zs=LOOP).Pr[0] < 0.5 else 1)
    children.append(child)
print({{os.waitpid(child, 0)[1] for child in children}})"""
    result = run("-c", code)
    assert (result.stdout, result.stderr) == ("{0}\n", "")
