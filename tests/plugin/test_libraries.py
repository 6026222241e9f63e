"""Libraries built on thermo. Each runs in its own process, since they change thermo for good."""

import json
from importlib.util import find_spec

import pytest

from thermo_nh3_visc import ammonia_water_viscosity

from support import DENSE_SCRIPT, REFERENCE, close, largest_step, output

pytestmark = pytest.mark.slow


def needs(name):
    return pytest.mark.skipif(find_spec(name) is None, reason=f"{name} is not installed")


def test_units():
    code = """if True:
        from thermo.units import Chemical, ViscosityGas, u
        state = {"T": 450 * u.K, "P": 300 * u.bar}
        gas = ViscosityGas(CASRN="7664-41-7")
        for mu in (Chemical("ammonia", **state).mu, gas.TP_dependent_property(**state)):
            print(round(mu.to("uPa*s").magnitude, 2))"""
    assert output(code).split() == [REFERENCE] * 2


@pytest.mark.parametrize("module", ["vectorized", pytest.param("numba", marks=needs("numba"))])
def test_importing_another_interface_does_no_harm(module):
    assert output(f"import thermo.{module}; {DENSE_SCRIPT}") == REFERENCE


@needs("thermosteam")
def test_thermosteam():
    code = """if True:
        import thermosteam as tmo
        ammonia = tmo.Chemical("Ammonia")
        gas = ammonia.mu.g
        tmo.settings.set_thermo([ammonia])
        borrower = tmo.Chemical("Borrower", search_db=False, MW=17.0, phase="g")
        borrower.copy_models_from(ammonia, ["mu"])
        values = [tmo.Stream(Ammonia=1, T=450.0, P=30e6, phase="g").mu, borrower.mu(450.0, 30e6)]
        gas.method = "REFPROP_FIT"
        values.append(gas(450.0, 30e6))
        gas.set_model_priority("MONOGENIDOU_2018")
        values.append(gas(450.0, 30e6))
        gas.add_model(1e-5)
        values.append(gas(450.0, 30e6))
        print(*(round(value * 1e6, 2) for value in values))"""
    assert output(code).split() == [REFERENCE, REFERENCE, "15.83", REFERENCE, "10.0"]


@needs("thermosteam")
def test_a_studys_method_reaches_thermosteams_streams():
    """Appendix II of Fenghour et al. has 163.94, and Table 7 of Monogenidou et al. 164.63."""
    code = """if True:
        import thermosteam as tmo, thermo_nh3_visc as nh3
        def stream(lock):
            tmo.settings.set_thermo([tmo.Chemical("Ammonia", phase=lock), "Water"])
            return tmo.Stream(None, Ammonia=1, T=300.0, P=50e6, phase="l")
        earlier = stream(None)
        with nh3.use_method("FENGHOUR_1995"):
            streams = [stream(None), stream("g"), earlier]
            print(*(round(each.mu * 1e6, 2) for each in streams))
        print(round(streams[0].mu * 1e6, 2), round(stream(None).mu * 1e6, 2))"""
    assert output(code).split() == ["163.94", "163.94", "164.63", "163.94", "164.63"]


STREAMS = """if True:
    import json, numpy as np, thermosteam as tmo
    chemicals = tmo.Chemicals(["Ammonia", "Water", "Ethanol", "N2", "H2"])
    results = {}
    for name in ("IdealMixture", "GibbsExcessMixture"):
        chemicals.compile()
        options = {"Gamma": tmo.equilibrium.IdealActivityCoefficients} if "Gibbs" in name else {}
        mixture = getattr(tmo.mixture, name).from_chemicals(chemicals, **options)
        tmo.settings.set_thermo(tmo.Thermo(chemicals, mixture=mixture))
        def stream(phase, T, P, **flows):
            return tmo.Stream(None, phase=phase, T=T, P=P, units="kg/hr", **flows)
        temperatures = np.arange(400.0, 412.0).tolist()
        loop = [stream("g", T, 30e6, Ammonia=25.5, N2=59.5, H2=12.9) for T in temperatures]
        results[name] = {
            "loop": [each.mu for each in loop],
            "aqua": stream("l", 293.15, 1e5, Ammonia=19, Water=81).mu,
            "as a list": mixture.mu("l", [0.3, 0.7, 0, 0, 0], 300.0, 2e6),
            "trace": stream("l", 293.15, 1e5, Ammonia=1e-5, Water=60, Ethanol=40).mu,
            "unchanged": [
                stream("l", 293.15, 1e5, Water=60, Ethanol=40).mu,
                stream("l", 293.15, 1e5, Ammonia=19, Water=81).kappa,
                loop[-1].rho, loop[-1].H, loop[-1].Cp,
            ],
        }
    print(json.dumps(results))"""


@needs("thermosteam")
def test_thermosteams_own_mixing():
    """The peers are plain thermosteam, and our direct function for ammonia-water."""
    with_us, without = (
        json.loads(output(STREAMS, THERMO_NH3_VISC=switch)) for switch in ("on", "off")
    )
    for ours, theirs in zip(with_us.values(), without.values(), strict=True):
        assert ours["unchanged"] == theirs["unchanged"]
        assert largest_step(ours["loop"]) < 0.003
        assert ours["aqua"] == close(ammonia_water_viscosity(293.15, 1e5, w=0.19), 1e-6)
        assert ours["as a list"] == close(ammonia_water_viscosity(300.0, 2e6, x=0.3), 1e-12)
        assert ours["trace"] == close(theirs["unchanged"][0], 1e-5)


LOCKED = """if True:
    import json, thermosteam as tmo
    results = {}
    for lock in (None, "l", "g"):
        tmo.settings.set_thermo(["Water", tmo.Chemical("NH3", phase=lock)])
        results[lock or "free"] = [
            tmo.Stream(None, phase="g", T=400.0, P=1e5, Water=95, NH3=5).mu,
            tmo.Stream(None, T=293.15, Water=80, NH3=20, units="kg/hr").mu,
            tmo.Stream(None, phase="g", T=450.0, P=30e6, NH3=1).mu,
            tmo.Stream(None, phase="l", T=300.0, P=30e6, NH3=1).mu,
        ]
    print(json.dumps(results))"""


@needs("thermosteam")
def test_the_streams_phase_decides_and_never_the_lock():
    """The pure values are from Table 7 of Monogenidou et al."""
    results = json.loads(output(LOCKED))
    expected = [13.3e-6, ammonia_water_viscosity(293.15, 101325.0, w=0.2), 43.01e-6, 149.30e-6]
    assert results["free"] == close(expected, 0.005)
    assert results["l"] == results["g"] == close(results["free"], 1e-12)


OWN_MODELS = """if True:
    import json, thermosteam as tmo
    water, ammonia = tmo.Chemical("Water"), tmo.Chemical("NH3")
    syrup, tracer, hooked = water.copy("Syrup"), ammonia.copy("Tracer"), water.copy("Hooked")
    syrup.mu.l.add_method(0.05), tracer.mu.l.add_method(0.002)
    hooked.mu.l.hook = lambda T, P: 0.01
    glucose = tmo.Chemical("Glucose", phase="l", mu=0.2)
    tmo.settings.set_thermo([syrup, tracer, hooked, water, ammonia, glucose])
    pairs = []
    for name in ("Syrup", "Tracer", "Hooked", "Glucose"):
        for flows in ({name: 1}, {name: 1, "Water": 3}):
            streams = [tmo.Stream(None, T=300.0, P=2e6, NH3=trace, **flows) for trace in (0, 1e-7)]
            pairs.append([stream.mu for stream in streams])
    print(json.dumps(pairs))"""


@needs("thermosteam")
def test_waters_own_model_counts_by_its_mole_fraction():
    code = """if True:
        import thermosteam as tmo
        tmo.settings.set_thermo([water := tmo.Chemical("Water"), "NH3"])
        water.mu.l.hook = lambda T, P: 2e-3
        print(tmo.Stream(None, T=300.0, P=2e6, Water=6, NH3=4).mu)"""
    solution, water = (ammonia_water_viscosity(300.0, 2e6, x=x) for x in (0.4, 0.0))
    assert float(output(code)) == close(solution * (2e-3 / water) ** 0.6, 1e-6)


@needs("thermosteam")
def test_a_chemicals_own_model_is_kept_when_a_trace_of_ammonia_joins():
    without, beside = zip(*json.loads(output(OWN_MODELS)), strict=True)
    assert beside == close(without, 1e-5)
    assert without == close(
        [pair[0] for pair in json.loads(output(OWN_MODELS, THERMO_NH3_VISC="off"))], 0.001
    )


@needs("thermosteam")
def test_explain_takes_thermosteams_objects():
    code = """if True:
        import json, thermosteam as tmo, thermo_nh3_visc as nh3
        tmo.settings.set_thermo(["Water", locked := tmo.Chemical("NH3", phase="g"), "N2"])
        aqua = tmo.Stream(None, T=293.15, Water=80, NH3=20, units="kg/hr")
        gas = tmo.Stream(None, phase="g", T=450.0, P=30e6, NH3=1)
        flows = {"l": [("Water", 9), ("NH3", 1)], "g": [("N2", 1), ("NH3", 0.1)]}
        both = tmo.MultiStream(None, T=300.0, **flows)
        reports = [nh3.explain(each) for each in (aqua, gas, both, locked, tmo.Chemical("NH3"))]
        assert not aqua._property_cache
        print(json.dumps([
            [each.viscosity for each in reports],
            [aqua.mu, gas.mu, both.mu, *[locked.mu(298.15, 101325.0)] * 2],
            [[r.method, r.mixing_rule, r.phase, str(r.uncertainty)] for r in reports],
        ]))"""
    said, found, (aqua, gas, both, *chemicals) = json.loads(output(code))
    assert said == close(found, 1e-12)
    assert aqua == ["MONOGENIDOU_2018", "CONDE_CORRECTED", "liquid", "0.083"]
    assert (gas, both[2]) == (["MONOGENIDOU_2018", None, "gas", "0.04"], "gas and liquid")
    assert chemicals == [["MONOGENIDOU_2018", None, "gas", "0.006"]] * 2
