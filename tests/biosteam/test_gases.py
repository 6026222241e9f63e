"""A BioSTEAM gas. The peers are `gas_mixture`, and thermosteam's own mole average.

Importing thermosteam changes thermo for good, so the checks run in a new process.
"""

import copy
import pickle
import warnings
from importlib.util import find_spec

import numpy as np
import pytest

import thermo_nh3_visc as nh3

from support import close, without_coolprop

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not find_spec("thermosteam"), reason="thermosteam is not installed"),
]
PLANT = ["NH3", "N2", "H2", "CH4", "Ar", "H2O", "CO2", "CO"]
LOOP = {"NH3": 15.0, "N2": 21.25, "H2": 63.75}
HOT = 650.0, 20e6


def use(chemicals, cls=None):
    import thermosteam as tmo

    chemicals = tmo.Chemicals(chemicals)
    chemicals.compile(skip_checks=True)
    mixture = (cls or tmo.mixture.IdealMixture).from_chemicals(chemicals)
    tmo.settings.set_thermo(tmo.Thermo(chemicals, mixture=mixture, skip_checks=True))
    return mixture


def gas(T, P, flows):
    import thermosteam as tmo

    return tmo.Stream(None, T=T, P=P, phase="g", **flows)


def transport(T, P, flows):
    stream = gas(T, P, flows)
    return stream.mu, stream.kappa


def expected(T, P, flows):
    zs = {name: flow / sum(flows.values()) for name, flow in flows.items()}
    found = nh3.gas_mixture(T, P, zs=zs, out_of_range="ignore")
    return close((found.mu, found.k), 1e-3)


def mole_average(name, T, P, flows):
    import thermosteam as tmo

    handles = (getattr(tmo.settings.chemicals[ID], name) for ID in flows)
    values = [each("g", T, P) if hasattr(each, "g") else each(T, P) for each in handles]
    return close(np.average(values, weights=list(flows.values())), 1e-12)


def check_any_gas_of_a_plant_under_every_class_of_mixture():
    import thermosteam as tmo

    random = np.random.default_rng(44)
    shipped = [cls for cls in tmo.mixture.mixture_classes if "Gibbs" not in cls.__name__]
    made = 0
    for cls in shipped:
        try:
            use(PLANT, cls)
        except Exception:  # a few of its equations of state need parameters that it does not give
            continue
        made += 1
        for _ in range(5):
            shares = random.dirichlet([0.5] * 8) * (random.random(8) < 0.7) + [0, 0, 1e-3, *[0] * 5]
            state = (
                random.uniform(280, 1300),
                random.uniform(1e5, 3e7),
                dict(zip(PLANT, shares, strict=True)),
            )
            assert transport(*state) == expected(*state), (cls, state)
    assert made > 10
    chemicals = tmo.Chemicals(PLANT)
    tmo.settings.set_thermo(tmo.Thermo(chemicals, pkg="Dortmund-UNIFAC"))
    assert "Gibbs" in type(tmo.settings.mixture).__name__
    assert transport(*HOT, LOOP) == expected(*HOT, LOOP)


def check_locked_ammonia_and_no_step_as_its_share_goes_to_0():
    import thermosteam as tmo

    for lock in (None, "g", "l"):
        use([tmo.Chemical("NH3", phase=lock), tmo.Chemical("N2", phase="g"), "H2"])
        for share in (0.0, 1e-9, 15.0, 1e9):
            flows = {**LOOP, "NH3": share}
            assert transport(*HOT, flows) == expected(*HOT, flows), (lock, share)
            rule = nh3.explain(gas(*HOT, flows)).mixing_rule
            assert rule == nh3.DENSE_CHAPMAN_ENSKOG


def check_a_multistream_and_saved_streams():
    import thermosteam as tmo

    mixture = use(PLANT)
    both = tmo.MultiStream(None, T=300.0, P=20e6, g=list(LOOP.items()), l=[("NH3", 100.0)])
    assert (both["g"].mu, both["g"].kappa) == expected(300.0, 20e6, LOOP)
    assert both.mu == close(0.5 * (both["g"].mu + both["l"].mu), 1e-12)
    stream = gas(*HOT, LOOP)
    for other in (stream.copy(), copy.deepcopy(stream), pickle.loads(pickle.dumps(stream))):
        assert (other.mu, other.kappa) == expected(*HOT, LOOP)
    assert mixture.mu("g", [*LOOP.values(), *[0] * 5], *HOT) == close(100 * stream.mu, 1e-12)
    assert mixture.mu("g", [0] * 8, *HOT) == 0


def check_a_users_model_or_hook_of_a_pure_gas_counts():
    import thermosteam as tmo

    for ID in ("N2", "NH3"):
        for is_hook in (False, True):
            use([chemical := tmo.Chemical(ID), *({"N2", "NH3", "H2"} - {ID})])
            for obj, value in ((chemical.mu.g, 40e-6), (chemical.kappa.g, 0.07)):
                if is_hook:
                    obj.hook = lambda T, P, value=value: value * (1.0 + P / 1e7)
                else:
                    obj.add_method(value)
            assert transport(400.0, 1.0, {ID: 1.0, "H2": 1e-9}) == close((40e-6, 0.07), 1e-6)
            dense = transport(500.0, 1e7, {ID: 1.0, "H2": 1e-9})
            assert (dense == close((80e-6, 0.14), 1e-6)) if is_hook else (dense[1] > 0.071)
            flows = {ID: 1.0, "H2": 1.0}
            assert transport(400.0, 1e5, flows)[0] != mole_average("mu", 400.0, 1e5, flows)


def check_what_is_left_to_thermosteam():
    import thermosteam as tmo

    class Own(tmo.mixture.IdealTPMixtureModel):
        __slots__ = ()

    mixture = use(PLANT)
    mixture.mu = Own(mixture.mu.models, "mu")
    mixture.kappa = lambda *_: 0.123
    assert transport(*HOT, LOOP) == (mole_average("mu", *HOT, LOOP), 0.123)
    assert nh3.explain(gas(*HOT, LOOP)).mixing_rule == "thermosteam's own"

    use([ammonia := tmo.Chemical("NH3"), "N2", "H2"])
    ammonia.mu.g.method = "VDI_PPDS"
    assert gas(*HOT, LOOP).mu == mole_average("mu", *HOT, LOOP)

    with nh3.disabled():
        plain = [tmo.Chemical(ID) for ID in LOOP]
    for chemicals, flows in ((plain, LOOP), (["N2", "H2"], {"N2": 1.0, "H2": 3.0})):
        use(chemicals)
        averages = tuple(mole_average(name, *HOT, flows) for name in ("mu", "kappa"))
        assert transport(*HOT, flows) == averages


def check_dust_is_left_out_while_it_is_a_trace():
    import thermosteam as tmo

    for lock in ("s", "l"):
        use([*LOOP, tmo.Chemical("Dust", search_db=False, MW=162.14, phase=lock, default=True)])
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", nh3.PluginWarning)
            assert transport(*HOT, {**LOOP, "Dust": 1.0}) == expected(*HOT, LOOP)
            assert nh3.explain(gas(*HOT, {**LOOP, "Dust": 1.0})).in_range
            dusty = {**LOOP, "Dust": 1.1}
            assert gas(*HOT, dusty).mu == mole_average("mu", *HOT, dusty)
        assert not [each for each in caught if each.category is nh3.PluginWarning]


def check_a_slip_in_a_users_model_is_named():
    import thermosteam as tmo

    use(["NH3", nitrogen := tmo.Chemical("N2"), "H2"])
    nitrogen.mu.g.add_method(lambda T: T.value)
    with pytest.warns(nh3.PluginWarning, match="nitrogen.*AttributeError"):
        found = transport(*HOT, LOOP)
    assert found == expected(*HOT, LOOP)


CHECKS = {name: each for name, each in globals().items() if name.startswith("check_")}


def failures():
    """Run every check, as the import takes seconds. Return the traceback of each that fails."""
    import traceback

    found = {}
    for name, check in CHECKS.items():
        try:
            check()
        except BaseException:
            found[name] = traceback.format_exc()
    return found


@pytest.fixture(scope="module")
def failed():
    return without_coolprop(failures)


@pytest.mark.parametrize("name", CHECKS)
def test_in_a_new_process(name, failed):
    assert name not in failed, failed[name]
