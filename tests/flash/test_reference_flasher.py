"""The reference flasher. The peers are CoolProp, finite differences and thermo's own phases."""

import json
import pickle

import numpy as np
import pytest
import thermo

import thermo_nh3_visc as nh3
from thermo_nh3_visc import InputError, OutOfRangeError
from thermo_nh3_visc.eos.gao import GAO
from thermo_nh3_visc.eos.higher_derivatives import derivative
from thermo_nh3_visc.plugin.json_names import SAVED_CLASSES

from support import DENSE, DENSE_MU, close, coolprop, flasher, log_uniform, output, run

PC = 11.363391e6
REGIONS = {
    "wide": lambda r: (r.uniform(195.49, 1000.0), log_uniform(r, 10.0, 100e6)),
    "dense": lambda r: (r.uniform(195.49, 600.0), r.uniform(5e6, 100e6)),
    "near critical": lambda r: (r.uniform(400.0, 415.0), r.uniform(10e6, 14e6)),
    "at critical": lambda r: (
        405.56 + r.uniform(-1, 1) * (gap := log_uniform(r, 1e-6, 0.1)),
        PC + r.normal() * 2e5 * gap,
    ),
    "edges": lambda r: (
        r.choice([195.49, 405.56, 1000.0]),
        r.choice([100.0, 6053.4, 1e5, PC, 11.3634e6, 100e6]),
    ),
}


@pytest.fixture(scope="module")
def reference():
    return nh3.reference_flasher()


def pairs_of(state):
    T, P, H, S, U, V = state.T, state.P, state.H(), state.S(), state.U(), state.V()
    return (
        {"P": P, "H": H},
        {"P": P, "S": S},
        {"P": P, "U": U},
        {"T": T, "V": V},
        {"V": V, "U": U},
        {"T": T, "S": S},
    )


@pytest.mark.parametrize(
    ("region", "within"), [("wide", 1e-5), ("dense", 1e-5), ("near critical", 1e-4)]
)
def test_states_meet_coolprop(reference, region, within, random):
    for _ in range(150):
        T, P = REGIONS[region](random)
        T = max(T, 215.0)  # CoolProp refuses what would be solid
        state = reference.flash(T=T, P=P)
        found = {
            "D": state.rho_mass(),
            "C": state.Cp_mass(),
            "A": state.speed_of_sound_mass(),
            "L": state.k(),
        }
        if T <= 725.0:  # beyond its range we continue the viscosity in our own way
            found["PRANDTL"] = state.Prandtl()
        assert found == close({name: coolprop(name, "T", T, "P", P) for name in found}, within), (
            T,
            P,
        )


@pytest.mark.parametrize("region", REGIONS)
def test_a_single_phase_comes_back_from_every_pair(reference, region, random):
    for _ in range(40):
        T, P = map(float, REGIONS[region](random))
        state = reference.flash(T=T, P=P)
        for pair in (*pairs_of(state), {"P": P, "V": state.V()}):
            again = reference.flash(**pair)
            assert (again.T, again.V()) == close((T, state.V()), 1e-7), (T, P, pair)
            assert again.P == pytest.approx(P, rel=1e-7, abs=0.01)


def test_two_phases_come_back_from_every_pair(reference, random):
    for T in [195.49, *(405.56 - log_uniform(random, 1e-4, 210.0, 40))]:
        VF = random.uniform(0.01, 0.99)
        wet = reference.flash(T=T, VF=VF)
        assert wet.gas.G() == pytest.approx(wet.liquid0.G(), abs=1e-6)
        assert wet.gas.fugacity() == close(wet.liquid0.fugacity(), 1e-5)
        for pair in (*pairs_of(wet), {"P": wet.P, "VF": VF}, {"P": wet.P, "V": wet.V()}):
            again = reference.flash(**pair)
            assert (again.phase, again.T, again.P) == ("VL", close(T, 1e-9), close(wet.P, 1e-8)), (
                pair
            )
            assert again.VF == pytest.approx(VF, abs=1e-6)


def test_the_saturation_line_includes_its_ends(reference):
    for pair in ({"T": 405.56}, {"P": 11.3634e6}):
        critical = reference.flash(**pair, VF=0.5)
        assert critical.rho_mass() == close(233.25, 1e-5)
        assert critical.Prandtl() > 0.0
    for VF in (0.0, 1.0):
        edge = reference.flash(P=1e6, VF=VF)
        assert reference.flash(P=1e6, H=edge.H()).VF == pytest.approx(VF, abs=1e-12)


def test_thermos_other_specifications_work(reference):
    wet, liquid = reference.flash(T=300.0, VF=0.2), reference.flash(T=300.0, P=30e6)
    assert nh3.reference_flasher().flash(VF=0.2, H=wet.H()).T == close(300.0, 1e-8)
    assert reference.flash(T=300.0, H=liquid.H(), solution="high").P == close(30e6, 1e-7)
    assert reference.flash(T=300.0, H=liquid.H()).phase == "VL"
    assert reference.flash(P=30e6, H_mass=liquid.H_mass()).T == close(300.0, 1e-10)
    assert reference.gas.to(P=30e6, V=liquid.V(), zs=[1.0]).T == close(300.0, 1e-10)


@pytest.mark.parametrize(
    ("specification", "error", "message"),
    [
        ({"T": 410.0, "VF": 0.5}, OutOfRangeError, "no vapour fraction at T=410"),
        (
            {"P": 12e6, "VF": 0.5},
            thermo.flash.flash_pure_vls.PhaseExistenceImpossible,
            "critical point",
        ),
        ({"P": 1e3, "VF": 0.5}, OutOfRangeError, "triple point"),
        ({"T": 150.0, "P": 1e5}, ValueError, "below the minimum"),
        ({"T": 5000.0, "P": 1e5}, OutOfRangeError, "2000 K"),
        ({"T": 300.0, "P": 2e9}, OutOfRangeError, "1000 MPa"),
        ({"P": 1e5, "H": -1e6}, OutOfRangeError, "no state with P=100000 Pa and H=-1000000"),
        ({"P": 20e6, "H": 1e7}, OutOfRangeError, "no state"),
        ({"P": 100.0, "H": -20e3}, OutOfRangeError, "no state"),
        ({"P": 1e5, "S": 1e4}, OutOfRangeError, "no state"),
        ({"T": 300.0, "V": 1e-6}, OutOfRangeError, "denser"),
        ({"T": 300.0, "V": 1.7e-5}, OutOfRangeError, "1000 MPa"),
        ({"P": 1e5, "H": np.nan}, InputError, "H=nan"),
        ({"T": 300.0, "P": 1e5, "zs": [0.5, 0.5]}, InputError, "not pure ammonia"),
    ],
)
def test_an_impossible_specification_gets_a_clear_error(reference, specification, error, message):
    with pytest.raises(error, match=message):
        reference.flash(**specification)


def test_the_two_ways_to_the_derivatives_agree(random):
    for T, delta in random.uniform([200.0, 0.01], [900.0, 3.0], (20, 2)).tolist():
        tau, orders = GAO.T_reducing / T, ((0, 0), (0, 1), (0, 2), (1, 0), (2, 0), (1, 1))
        slow = [
            derivative(GAO.terms, tau, delta, in_tau=m, in_delta=n) * tau**m * delta**n
            for m, n in orders
        ]
        assert GAO.isotherm(T).residual(delta) == pytest.approx(slow, rel=1e-10, abs=1e-11)


@pytest.mark.parametrize(("T", "P"), [(250.0, 5e6), (300.0, 5e5), (410.0, 12.5e6), (800.0, 80e6)])
def test_derivatives_meet_finite_differences(reference, T, P):
    phase = reference.flash(T=T, P=P).phases[0]
    for fixed, varied, names in (
        ("P", "T", "H:Cp S:dS_dT V:dV_dT G:dG_dT U:dU_dT lnphi:dlnphis_dT dV_dT:d2V_dT2"),
        ("T", "P", "H:dH_dP S:dS_dP V:dV_dP A:dA_dP lnphi:dlnphis_dP dV_dP:d2V_dP2"),
        (
            "V",
            "T",
            "U:Cv dP_dT:d2P_dT2 dP_dV:d2P_dTdV C_virial:dC_virial_dT dC_virial_dT:d2C_virial_dT2",
        ),
        (
            "V",
            "T",
            "B_virial:dB_virial_dT dB_virial_dT:d2B_virial_dT2 d2B_virial_dT2:d3B_virial_dT3",
        ),
        ("T", "V", "dP_dV:d2P_dV2"),
    ):
        at = {"T": T, "P": P, "V": phase.V()}
        step = 2e-6 * at[varied]
        below, above = (
            phase.to(zs=[1.0], **{fixed: at[fixed], varied: at[varied] + h}) for h in (-step, step)
        )
        for name, slope in (pair.split(":") for pair in names.split()):
            difference = (getattr(above, name)() - getattr(below, name)()) / (2 * step)
            assert np.ravel(getattr(phase, slope)())[0] == close(difference, 1e-5), slope


def test_virial_coefficients_meet_coolprop(reference):
    gas = reference.flash(T=300.0, P=1e5).gas
    # mol/m³. CoolProp's own Cvirial has rounding errors of 1e-3.
    densities = np.array([0.5, 1.0, 1.5, 2.0])
    Z = coolprop("Z", "T", 300.0, "Dmolar", densities)
    assert [gas.B_virial(), gas.C_virial()] == close(
        np.polynomial.polynomial.polyfit(densities, (Z - 1) / densities, 3)[:2], 1e-4
    )


def test_its_streams_balance_with_thermos(reference):
    for T in (298.15, 600.0):
        ours, cubic = (each.flash(T=T, P=1.0) for each in (reference, flasher("ammonia")))
        H, S, constants = cubic.H(), cubic.S(), cubic.constants
        expected = H, S, H + constants.Hfgs[0], S + constants.Sfgs[0]
        assert (ours.H(), ours.S(), ours.H_reactive(), ours.S_reactive()) == pytest.approx(
            expected, rel=1e-5, abs=0.01
        )
    gas = reference.flash(T=400.0, P=5e6).gas
    assert gas.G_dep() == close(gas.R * 400.0 * gas.lnphi(), 1e-10)
    assert gas.H_dep() == close(gas.H() - gas.H_ideal_gas(), 1e-10)
    stream = thermo.EquilibriumStream(reference, P=1e6, VF=0.5, zs=[1.0], m=2.0)
    assert thermo.EquilibriumStream(
        reference, P=1e6, energy=stream.energy, zs=[1.0], m=2.0
    ).VF == close(0.5, 1e-10)


def test_a_chosen_viscosity_method_is_honoured(reference):
    mine = nh3.reference_flasher()
    mine.correlations.ViscosityLiquids[0].method = nh3.FENGHOUR_1995
    state, default = mine.flash(T=300.0, P=50e6), reference.flash(T=300.0, P=50e6)
    assert state.mu() == close(163.94e-6, 5e-5)  # its Appendix II
    assert state.Prandtl() / default.Prandtl() == close(state.mu() / default.mu(), 1e-12)
    with nh3.disabled():
        assert nh3.reference_flasher().flash(T=DENSE[0], P=DENSE[1]).mu() == DENSE_MU


@pytest.mark.slow
@pytest.mark.parametrize(
    ("form", "switch"), [("pickle", "on"), ("pickle", "off"), ("json", "on"), ("json", "off")]
)
def test_it_opens_in_a_new_process(reference, form, switch, tmp_path):
    stream = thermo.EquilibriumStream(reference, P=1e6, VF=0.5, zs=[1.0], m=2.0)
    saved = [stream, reference]
    file = tmp_path / "saved"
    file.write_bytes(
        pickle.dumps(saved)
        if form == "pickle"
        else json.dumps([each.as_json() for each in saved]).encode()
    )
    code = f"""if True:
        import json, pickle, thermo
        {"import thermo_nh3_visc.flash" if (form, switch) == ("json", "off") else ""}
        data = open({str(file)!r}, "rb").read()
        if {form == "pickle"}:
            stream, flasher = pickle.loads(data)
        else:
            stream, flasher = map(thermo.Flash.from_json, json.loads(data))
        print([stream.Prandtl(), flasher.flash(P=2e6, H=stream.H()).mu()])"""
    expected = [stream.Prandtl(), reference.flash(P=2e6, H=stream.H()).mu()]
    assert json.loads(output(code, THERMO_NH3_VISC=switch)) == expected


def test_json_knows_every_saved_class(reference):
    named = {
        each["py/object"] for each in reference.as_json().values() if "nh3" in each["py/object"]
    }
    assert named == {f"thermo_nh3_visc.flash.{name}" for name in SAVED_CLASSES}


@pytest.mark.slow
def test_importing_thermo_loads_none_of_this():
    code = (
        "import sys, thermo; print(*(m for m in sys.modules if m.startswith('thermo_nh3_visc.')))"
    )
    loaded = {name.split(".")[1] for name in run("-c", code).stdout.split()}
    assert "plugin" in loaded
    assert not loaded & {"flash", "properties", "direct", "explanation", "validation"}


def test_a_phase_keeps_its_side(reference, random):
    """A metastable state meets the equation at its own T and P, beside the saturated one."""
    kinds = []
    for T, P in zip(
        random.uniform(200.0, 405.5, 150).tolist(), log_uniform(random, 1e4, 30e6, 150), strict=True
    ):
        line = nh3.saturation(T)
        P = float(P if random.random() < 0.5 else line.P * random.uniform(0.9, 1.1))
        liquid, gas = (
            phase.to(T=T, P=P, zs=[1.0]) for phase in (reference.liquids[0], reference.gas)
        )
        assert (liquid.is_liquid, gas.is_gas, liquid.P, gas.P) == (True, True, P, P)
        past, saturated = (gas, line.rho_vapour) if line.P < P else (liquid, line.rho_liquid)
        kinds.append(is_held := past.rho_mass() == close(saturated, 1e-12))
        if not is_held:
            assert GAO.pressure(T, past.rho_mass()) == pytest.approx(P, rel=1e-9, abs=1e-3)
            assert (
                GAO.isotherm(T)(np.linspace(saturated, past.rho_mass()) / GAO.rho_reducing)[1] > 0.0
            ).all()
        assert min(past.Cp(), past.k()) > 0.0
    assert 10 < sum(kinds) < 75


def test_a_tank_of_liquid_and_a_cold_wall(reference):
    tank = thermo.EquilibriumStream(
        reference, zs=[1.0], T=300.0, P=2e6, Q=1.0, Q_TP=(240.15, 101325.0, "l")
    )
    assert tank.m == close(coolprop("D", "T", 240.15, "P|liquid", 101325.0), 1e-6)
    wall = reference.flash(T=DENSE[0], P=DENSE[1]).gas.to(T=300.0, P=30e6, zs=[1.0])
    # Table 7: supercritical fluid cools to liquid with no change of phase
    assert wall.mu() == close(149.30e-6, 1e-4)


def test_t_and_h_find_every_root(reference, random):
    # that release takes a function, and has no solution_target
    is_named = thermo.__version__ != "0.6.0"
    minus_P = "-P" if is_named else lambda phase: -phase.P
    for T, P in random.uniform([300.0, 10e6], [600.0, 100e6], (60, 2)).tolist():
        H = reference.flash(T=T, P=P).H()
        low, high, most = (
            reference.flash(T=T, H=H, solution=solution) for solution in (None, "high", minus_P)
        )
        assert [low.H(), high.H()] == pytest.approx([H, H], abs=1e-6)
        assert low.P <= P * (1 + 1e-6)
        assert most.P == high.P >= P * (1 - 1e-6)
        assert reference.flash(T=T, H=H, solution=lambda phase, P=P: abs(phase.P - P)).P == close(
            P, 1e-6
        )
        if is_named:
            assert reference.flash(T=T, H=H, solution="P", solution_target=P).P == close(P, 1e-6)
    with pytest.raises(ValueError, match="recognize"):
        reference.flash(P=1e6, H=0.0, solution="warmest")


def test_a_target_may_be_a_function_of_the_state(reference):
    for P in (1e5, 30e6):
        state = reference.flash(P=P, H=0.0, spec_fun=lambda phase: -50.0 * (phase.T - 400.0))
        assert state.H() == pytest.approx(-50.0 * (state.T - 400.0), abs=1e-5)


def test_it_takes_settings():
    wet = nh3.reference_flasher(settings=thermo.BulkSettings(mu_VL="Cicchitti")).flash(
        T=280.0, VF=0.3
    )
    assert wet.mu() == close(0.3 * wet.gas.mu() + 0.7 * wet.liquid0.mu(), 1e-12)
    with pytest.raises(InputError, match="BulkSettings"):
        nh3.reference_flasher({"mu_VL": "Cicchitti"})


def test_surface_tension_is_muleros_and_vanishes_at_the_critical_point(reference):
    found = [
        reference.flash(T=T, VF=0).liquid0.sigma() for T in (200.0, 300.0, 403.0, 405.5, 405.56)
    ]
    assert found[:3] == close([coolprop("I", "T", T, "Q", 0) for T in (200.0, 300.0, 403.0)], 1e-9)
    assert found[2] > found[3] > found[4] == pytest.approx(0.0, abs=1e-12)
