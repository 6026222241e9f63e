"""Solutes in ammonia-water. The peers are plain thermo, and the limit of no solute."""

import numpy as np
import pytest
import thermo
from thermo import electrochem

from thermo_nh3_visc.correlations.base import WATER
from thermo_nh3_visc.properties import laliberte

from support import AMMONIA, close

FITTED = [CAS for CAS in electrochem.Laliberte_data.dropna(subset="v1").index if CAS != AMMONIA]
DIVERGING = ["7697-37-2", "7758-11-4", "298-14-6", "7757-83-7"]  # HNO3, K2HPO4, KHCO3, Na2SO3
PAIR = [thermo.ViscosityLiquid(CASRN=CAS) for CAS in (AMMONIA, WATER)]


def rule_with(CAS):
    liquids = [*PAIR, thermo.ViscosityLiquid()]
    return thermo.ViscosityLiquidMixture([AMMONIA, WATER, CAS], liquids, [17.03, 18.015, 100.0])


@pytest.mark.parametrize("w_ammonia", [0.0, 0.05, 0.3])
def test_every_solutes_effect_goes_to_nothing_with_its_share(w_ammonia):
    """No fit that stays finite has d ln η / dw above 20 at 0.1 %, or 100 at any trace."""
    assert len(FITTED) > 80
    for CAS in FITTED:
        rule = rule_with(CAS)
        for T in (280.0, 350.0):
            without = rule(T, 2e6, ws=[w_ammonia, 1.0 - w_ammonia, 0.0])
            for w in (1e-3, 1e-4, 1e-5, 1e-8, 1e-12, 1e-16):
                mu = rule(T, 2e6, ws=[w_ammonia, 1.0 - w_ammonia - w, w])
                assert abs(np.log(mu / without)) < (20 if w == 1e-3 else 100) * w + 1e-14, (CAS, w)


@pytest.mark.parametrize("CAS", DIVERGING)
def test_a_diverging_fit_rises_steadily_to_where_it_is_sound(CAS):
    values = [laliberte.viscosity(300.0, [CAS], [w]) for w in np.linspace(1e-9, 0.06, 200).tolist()]
    steps = np.diff(np.log(values))
    assert 0.0 < steps.min() < steps.max() < 2e-3


def test_anywhere_else_it_is_thermos_value(random):
    for CAS in FITTED:
        for w in (0.0501, 0.06) if CAS in DIVERGING else random.uniform(0.0, 0.001, 2).tolist():
            expected = electrochem.Laliberte_viscosity(300.0, [w], [CAS])
            assert laliberte.viscosity(300.0, [CAS], [w]) == close(expected, 1e-12)
    assert laliberte.viscosity(300.0, DIVERGING[2:3], [0.049]) < electrochem.Laliberte_viscosity(
        300.0, [0.049], DIVERGING[2:3]
    )
