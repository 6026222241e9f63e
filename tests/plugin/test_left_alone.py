"""Other fluids and other properties are exactly those of a process in which thermo was never
touched.
"""

import json

import pytest

from support import ROOT, output

pytestmark = pytest.mark.slow

RESULTS = """
import json, thermo
from support import LOOP, SYNGAS, flasher, package
results = {}

def record(name, function, *arguments):
    try:
        results[name] = function(*arguments)
    except Exception as error:
        results[name] = type(error).__name__

for fluid in ("water", "methane", "carbon dioxide", "sulfur hexafluoride", "decane"):
    chemical = thermo.Chemical(fluid)
    for obj in (chemical.ViscosityGas, chemical.ViscosityLiquid):
        results[f"{fluid} {obj.name}"] = obj.method, obj.method_P
        for method in sorted(obj.all_methods - {"SATO_1971", "TRENGOVE_1987"}):
            obj.method = method
            for T in (50.0, 300.0, 3000.0):
                name = f"{fluid} {obj.name} {method} {T}"
                record(name, obj.TP_dependent_property, T, 2e6)
                record(name + " T", obj.T_dependent_property_derivative, T)
                record(name + " P", obj.TP_dependent_property_derivative_P, T, 2e6)

for ids in (("nitrogen", "hydrogen"), ("water", "ethanol"), ("water", "sodium chloride")):
    correlations = package(*ids)[1]
    for rule in (correlations.ViscosityGasMixture, correlations.ViscosityLiquidMixture):
        saved = sorted(rule.as_json()["pyid_0"])
        results[f"{ids} {rule.name}"] = rule.method, sorted(rule.all_methods), saved
        for method in sorted(rule.all_methods):
            rule.method = method
            record(f"{ids} {rule.name} {method}", rule.mixture_property, 320.0, 2e6, [0.9, 0.1])
hot = flasher("nitrogen", "hydrogen").flash(T=650.0, P=20e6, zs=[0.25, 0.75])
results["hot hydrogen"] = hot.mu(), hot.k()
results["k without ammonia, and a Chemical's"] = [
    flasher("nitrogen", "hydrogen").flash(T=300.0, P=1e5, zs=[0.25, 0.75]).k(),
    flasher("ammonia", "water").flash(T=380.0, P=9e6, zs=[0.0, 1.0]).k(),
    *(thermo.Chemical("ammonia", T=T, P=P).k for T, P in ((240.0, 1e6), (450.0, 30e6))),
    thermo.Mixture(["ethanol", "water"], zs=[0.2, 0.8], T=300.0, P=1e6).k,
    thermo.Mixture(["nitrogen", "water"], zs=[0.8, 0.2], T=500.0, P=1e6).k,
]

packaged = package("ammonia")[1].ThermalConductivityGases[0]
for conductivity in (thermo.Chemical("ammonia").ThermalConductivityGas, packaged):
    for T in (300.0, 450.0, 900.0):
        for method in sorted(conductivity.all_methods):
            record(f"k {len(results)} {method} {T}", conductivity.calculate, T, method)
        for method in sorted(conductivity.all_methods_P):
            record(f"k {len(results)} {method} {T} P", conductivity.calculate_P, T, 30e6, method)
loop = flasher(*SYNGAS)
for T in (260.0, 450.0, 900.0):
    state = loop.flash(T=T, P=20e6, zs=LOOP)
    results[f"loop {T}"] = state.phase, state.rho_mass(), state.H()
    rule = loop.correlations.ThermalConductivityGasMixture
    results[f"loop k {T}"] = rule.mixture_property(T, 30e6, LOOP)
    mixture = thermo.Mixture(list(SYNGAS), zs=LOOP, T=T, P=20e6)
    results[f"Mixture {T}"] = mixture.rhog, mixture.Cpg

correlations = package("ammonia", "water")[1]
for group, rule in (
    ("ViscosityGases", "ViscosityGasMixture"), ("ViscosityLiquids", "ViscosityLiquidMixture")
):
    getattr(correlations, group)[0].method = "VDI_PPDS"
    rule = getattr(correlations, rule)
    results[f"thermo's own ammonia {group}"] = rule.method, rule(320.0, 2e6, [0.3, 0.7])
print(json.dumps(results))
"""


def test_nothing_else_changes():
    ours, theirs = (
        json.loads(output(RESULTS, path=[ROOT / "tests"], THERMO_NH3_VISC=switch))
        for switch in ("on", "off")
    )
    assert sum(isinstance(value, float) for value in theirs.values()) > 500
    assert ours == theirs
