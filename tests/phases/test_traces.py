"""A trace of any of the handbooks' compounds switches no rule off. The limit is no trace at all."""

import numpy as np
import pytest
import thermo

import gas_sources
from support import close, package

pytestmark = pytest.mark.usefixtures("no_plugin_warnings")
LIST = ["NH3", "H2O", "N2", "H2", "CO2", "decane", "NaCl", "ethanol"]
STREAMS = {
    "loop gas": (650.0, 20e6, {"NH3": 0.15, "N2": 0.2125, "H2": 0.6375}),
    "dense CO2": (341.0, 20e6, {"NH3": 0.01, "CO2": 0.99}),
    "ammonia": (260.0, 2e6, {"NH3": 1.0}),
    "ammonia-water": (300.0, 2e6, {"NH3": 0.2, "H2O": 0.8}),
    "brine": (300.0, 2e6, {"NH3": 0.02, "H2O": 0.95, "NaCl": 0.03}),
    "aqueous ethanol": (300.0, 2e6, {"NH3": 0.02, "H2O": 0.8, "ethanol": 0.18}),
    "oil": (320.0, 2e6, {"decane": 1.0}),
}
AWKWARD = {
    "an impossible Zc": ["diphenylamine", "carbon tetrabromide"],
    "a misprinted Tc": ["phenanthrene"],
    "a liquid's conductivity of nearly 0": ["118-96-7"],
    "a conductivity that thermo's rule refuses": ["iron", "carbon"],
    "no models": ["ammonium sulfate", "1309-37-1"],
}
DRAWN = np.random.default_rng(44).choice(gas_sources.gases("mu"), 12, replace=False).tolist()


def transport(made, stream, trace):
    T, P, shares = STREAMS[stream]
    zs = [(1.0 - trace) * shares.get(name, 0.0) for name in LIST] + [trace]
    if stream == "loop gas":
        phase = thermo.IdealGas(T=T, P=P, zs=zs)
    else:
        phase = thermo.GibbsExcessLiquid(made[1].VaporPressures, T=T, P=P, zs=zs)
    phase.constants, phase.correlations = made
    return phase.mu(), phase.k()


def check(compounds):
    usual = package(*LIST, "argon")
    for compound in compounds:
        made = package(*LIST, compound)
        for stream in STREAMS:
            expected = transport(usual, stream, 0.0)
            assert transport(made, stream, 0.0) == close(expected, 1e-12), (compound, stream)
            assert transport(made, stream, 1e-9) == close(expected, 1e-5), (compound, stream)


@pytest.mark.parametrize("fault", AWKWARD)
def test_compounds_whose_data_are_missing_or_absurd(fault):
    check(AWKWARD[fault])


def test_a_seeded_sample_of_the_handbooks_compounds():
    check(DRAWN)


@pytest.mark.slow
def test_all_of_the_handbooks_compounds():
    check({*gas_sources.gases("mu"), *gas_sources.gases("k")})
