"""The Gao and Tillner-Roth equations.

The peer is CoolProp, which has Gao's; the rest are thermodynamic identities.
"""

import json

import numpy as np
import pytest

from thermo_nh3_visc.eos import saturation_line
from thermo_nh3_visc.eos.gao import GAO
from thermo_nh3_visc.eos.tillner_roth import TILLNER_ROTH
from thermo_nh3_visc.generate import saturation as generate_saturation

from support import close, coolprop, log_uniform

both = pytest.mark.parametrize("eos", [GAO, TILLNER_ROTH], ids=lambda eos: eos.name)


def up_to_critical(eos, random, n):
    return eos.T_critical - log_uniform(random, 1e-6, eos.T_critical - eos.T_min, n)


def test_critical_pressure_is_the_published_one():
    assert pytest.approx(11.3634e6, abs=50.0) == GAO.saturation(405.56).P


def test_saturation_meets_coolprop(random):
    T = GAO.T_critical - log_uniform(random, 1e-3, 210.0, 300)
    P, liquid, vapour = GAO.saturation(T)
    assert P == close(coolprop("P", "T", T, "Q", 0), 1e-9)
    assert liquid == close(coolprop("D", "T", T, "Q", 0), 1e-8)
    assert vapour == close(coolprop("D", "T", T, "Q", 1), 1e-8)


def test_pressure_meets_coolprop(random):
    T, rho = random.uniform(410.0, 725.0, 300), random.uniform(0.1, 450.0, 300)
    assert GAO.pressure(T, rho) == close(coolprop("P", "T", T, "D", rho), 1e-11)


@both
def test_saturated_phases_have_equal_pressure_and_gibbs_energy(eos, random):
    T = up_to_critical(eos, random, 2000)
    P, liquid, vapour = eos.saturation(T)
    (_, slope_l, g_l), (_, slope_v, g_v) = (
        eos.isotherm(T)(rho / eos.rho_reducing) for rho in (liquid, vapour)
    )
    assert eos.pressure(T, vapour) == close(P, 1e-11)
    assert eos.pressure(T, liquid) == pytest.approx(P, abs=0.01)
    assert g_l + np.log(liquid) == pytest.approx(g_v + np.log(vapour), abs=1e-10)
    assert (liquid > vapour).all()
    assert min(slope_l.min(), slope_v.min()) > 0.0


@both
@pytest.mark.parametrize("offset", [1e-6, 1e-3, 0.5])
def test_density_is_on_the_right_side_of_saturation(eos, offset, random):
    T = up_to_critical(eos, random, 500)
    P, liquid, vapour = eos.saturation(T)
    above, below = eos.density(T, P * (1 + offset)), eos.density(T, P * (1 - offset))
    assert (above >= liquid).all()
    assert (below <= vapour).all()
    assert eos.pressure(T, above) == pytest.approx(P * (1 + offset), abs=0.01)
    assert eos.pressure(T, below) == close(P * (1 - offset), 1e-10)


@both
def test_density_inverts_pressure_within_a_millikelvin_of_the_critical_point(eos, random):
    T = eos.T_critical + random.uniform(-1e-3, 1e-3, 400)
    P = eos.saturation(eos.T_critical).P + random.uniform(-500.0, 500.0, 400)
    rho = eos.density(T, P)
    assert eos.pressure(T, rho) == close(P, 1e-12)
    assert (eos.isotherm(T)(rho / eos.rho_reducing)[1] > 0.0).all()


@both
def test_density_rises_with_pressure_and_floats_agree_with_arrays(eos, random):
    P = np.geomspace(1e-3, 1e9, 60)
    for T in (
        random.uniform(eos.T_min, 2500.0, 8).tolist() + random.uniform(eos.T_min, 406.0, 8).tolist()
    ):
        rho = eos.density(np.full(60, T), P)
        assert (np.diff(rho) > 0.0).all()
        assert [eos.density(T, each) for each in P.tolist()] == close(rho, 1e-10)


@both
def test_a_named_phase_holds_its_saturated_density(eos):
    P, liquid, vapour = eos.saturation(300.0)
    assert (eos.density(300.0, 2 * P, "gas"), eos.density(300.0, P / 2, "liquid")) == (
        vapour,
        liquid,
    )


@pytest.mark.skipif(
    not generate_saturation.HAS_EXTENDED_PRECISION, reason="NumPy has no extended precision here"
)
@pytest.mark.slow
def test_the_stored_saturation_lines_are_current():
    stored = json.loads(saturation_line.FILE.read_text())
    for name, line in generate_saturation.generate().items():
        assert stored[name]["T_critical"] == close(line["T_critical"], 1e-12)
        assert stored[name]["edges"] == close(line["edges"], 1e-12)
        x = np.linspace(-1.0, 1.0, 9)
        ours, theirs = (
            np.polynomial.polynomial.polyval(x, np.transpose(each["pieces"]))
            for each in (stored[name], line)
        )
        assert ours[:, 1:] == pytest.approx(theirs[:, 1:], abs=1e-8)
        # The first piece is the last 40 µK, where even extended precision leaves rounding of 1e-6.
        assert ours[:, 0] == pytest.approx(theirs[:, 0], abs=1e-5)
