"""Libraries built on thermo. Each runs in its own process, since they change thermo for good."""

from importlib.util import find_spec

import pytest

from support import DENSE_SCRIPT, REFERENCE, output


def needs(name):
    return pytest.mark.skipif(find_spec(name) is None, reason=f"{name} is not installed")


def test_units():
    code = """if True:
        from thermo.units import Chemical, ViscosityGas, u
        state = {"T": 450 * u.K, "P": 300 * u.bar}
        for mu in (Chemical("ammonia", **state).mu, ViscosityGas(CASRN="7664-41-7").TP_dependent_property(**state)):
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
