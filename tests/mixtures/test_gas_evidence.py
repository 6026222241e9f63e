"""A gas is said to be near measurements only at the states of those in docs/mixtures.md."""

import math

import pytest

from thermo_nh3_visc.mixtures.evidence import (
    AMMONIA,
    HYDROGEN,
    METHANE,
    NITROGEN,
    errors_of_the_cubic,
    evidence,
)


@pytest.mark.parametrize(
    ("other", "coldest", "hottest", "P_max", "deviation"),
    [(NITROGEN, 288.0, 298.0, 2e5, 0.02), (METHANE, 223.0, 348.2, 30.5e6, 0.066)],
)
def test_the_deviation_is_stated_up_to_each_limit(other, coldest, hottest, P_max, deviation):
    def stated(T, P):
        return evidence("DENSE_CHAPMAN_ENSKOG", T, P, {HYDROGEN: 0.5, other: 0.5}).deviation

    assert stated(coldest, P_max) == stated(hottest, P_max) == deviation
    for T, P in ((coldest - 0.1, 1e5), (hottest + 0.1, 1e5), (coldest, 1.001 * P_max)):
        assert math.isnan(stated(T, P))


@pytest.mark.parametrize(
    ("zs", "T", "P", "errors"),
    [
        ({NITROGEN: 1.0}, 190.0, 30e6, (0.05, 0.05)),  # 1.5 Tc is 189.3 K
        ({NITROGEN: 1.0}, 188.0, 30e6, None),
        ({NITROGEN: 1.0}, 150.0, 3.1e6, (0.05, 0.05)),  # 0.3 of the critical density is 3.2 MPa
        ({NITROGEN: 1.0}, 150.0, 3.3e6, None),
        ({AMMONIA: 0.26, METHANE: 0.74}, 350.0, 20e6, (0.05, 0.15)),
        ({AMMONIA: 0.24, METHANE: 0.76}, 350.0, 20e6, None),
    ],
)
def test_the_cubics_error_is_stated_for_hot_thin_and_rich_gas(zs, T, P, errors):
    assert errors_of_the_cubic(T, P, zs, is_gas=True) == errors
