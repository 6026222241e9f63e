"""A gas is said to be near measurements only at the states of those in docs/mixtures.md."""

import math

import pytest

from thermo_nh3_visc.mixtures.evidence import HYDROGEN, METHANE, NITROGEN, evidence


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
