import os
import warnings

import numpy as np
import pytest

import thermo_nh3_visc

from support import TABLES


def pytest_sessionstart():
    if not (status := thermo_nh3_visc.status()):
        raise pytest.UsageError(
            f'the tests need the installed package, as by pip install -e ".[test]"\n{status}'
        )


def pytest_runtest_setup(item):
    if item.get_closest_marker("tables") and not os.environ.get(TABLES):
        pytest.skip(f"it needs other people's tables: set {TABLES}, as tests/README.md says")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    """Whoever has set the folder expects every comparison to run."""
    report = yield
    if report.skipped and item.get_closest_marker("tables") and os.environ.get(TABLES):
        report.outcome = "failed"
        report.longrepr = f"it may not skip while {TABLES} is set: {report.longrepr[-1]}"
    return report


@pytest.fixture
def random():
    return np.random.default_rng(2018)


@pytest.fixture(params=[False, True], ids=["quiet", "raising"])
def either_error_mode(request, monkeypatch):
    """thermo turns an exception into None unless it is told to raise."""
    from thermo.utils import MixtureProperty, TDependentProperty

    for cls in (TDependentProperty, MixtureProperty):
        monkeypatch.setattr(cls, "RAISE_PROPERTY_CALCULATION_ERROR", request.param)
    return request.param


@pytest.fixture
def no_plugin_warnings():
    """A filter cannot fail a test for these: the plugin prints one that would be an error."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", thermo_nh3_visc.PluginWarning)
        yield
    ours = [each for each in caught if each.category is thermo_nh3_visc.PluginWarning]
    assert [str(each.message) for each in ours] == []
