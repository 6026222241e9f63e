import numpy as np
import pytest

import thermo_nh3_visc


def pytest_sessionstart():
    if not (status := thermo_nh3_visc.status()):
        raise pytest.UsageError(
            f'the tests need the installed package, as by pip install -e ".[test]"\n{status}'
        )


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
