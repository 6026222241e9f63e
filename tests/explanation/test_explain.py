"""explain(). Values are from Table 7 of Monogenidou et al., from CoolProp, or the object's own."""

import math
import pickle
import re

import numpy as np
import pytest
import thermo
from thermo import Chemical, EquilibriumStream, Mixture, Stream

import thermo_nh3_visc as nh3
from thermo_nh3_visc import explain
from thermo_nh3_visc.explanation import heat_transfer
from thermo_nh3_visc.phases.description import Part, Values

from support import (
    DENSE,
    DENSE_MU,
    LOOP,
    SYNGAS,
    coolprop,
    cubic_phase,
    flasher,
    outside,
    package,
    unwrapped,
)

T, P = DENSE
KINDS = {
    "Chemical": lambda: Chemical("ammonia", T=T, P=P),
    "Mixture": lambda: Mixture(["ammonia"], zs=[1.0], T=T, P=P),
    "Stream": lambda: Stream(["ammonia", "water"], zs=[1.0, 0.0], T=T, P=P, n=1.0),
    "phase": lambda: flasher("ammonia").flash(T=T, P=P).phases[0],
    "bulk": lambda: flasher("ammonia").flash(T=T, P=P).bulk,
    "state": lambda: flasher("ammonia", "nitrogen").flash(T=T, P=P, zs=[1.0, 0.0]),
    "stream": lambda: EquilibriumStream(nh3.reference_flasher(), T=T, P=P, zs=[1.0], n=1.0),
}


def note(obj, word):
    (found,) = (each for each in explain(obj).notes if word in each)
    return found


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_is_explained_and_left_as_it_was(kind):
    obj = KINDS[kind]()
    before = pickle.dumps(obj)
    report = explain(obj)
    assert pickle.dumps(obj) == before
    assert (report.viscosity, report.method, report.uncertainty) == (
        DENSE_MU,
        nh3.MONOGENIDOU_2018,
        0.04,
    )
    assert (report.in_range, bool(report.notes)) == (True, kind != "stream")
    assert "43.01 µPa·s" in unwrapped(report)
    assert "Monogenidou" in report.source


@pytest.mark.parametrize(
    "other", [None, 300.0, "ammonia", Chemical, thermo.ViscosityGas(), thermo.IdealGas()]
)
def test_anything_else_is_refused(other):
    with pytest.raises(nh3.InputError, match="allowed"):
        explain(other)


def test_the_chosen_method_and_rule_are_named():
    loop = flasher(*SYNGAS)
    assert explain(loop.flash(T=650.0, P=20e6, zs=LOOP)).mixing_rule == nh3.DENSE_CHAPMAN_ENSKOG
    loop.correlations.ViscosityGasMixture.method = "WILKE"
    loop.correlations.ViscosityGases[0].method = nh3.FENGHOUR_1995
    report = explain(state := loop.flash(T=650.0, P=20e6, zs=LOOP))
    assert (report.viscosity, report.method, report.mixing_rule) == (
        state.mu(),
        nh3.FENGHOUR_1995,
        "WILKE",
    )
    assert math.isnan(report.uncertainty)
    loop.correlations.ViscosityGasMixture.method = "LINEAR"
    assert "Flash again" in note(state, "before a change of method")


def change_method(made, name=nh3.FENGHOUR_1995):
    for obj in (made.correlations.ViscosityGases[0], made.correlations.ViscosityLiquids[0]):
        obj.method = name


@pytest.mark.parametrize(
    ("make", "state"),
    [
        (lambda: flasher("ammonia"), {"T": 300.0, "P": 2e6}),
        (nh3.reference_flasher, {"T": 300.0, "P": 2e6}),
        (nh3.reference_flasher, {"T": 300.0, "VF": 0.5}),
        (lambda: flasher(*SYNGAS), {"T": 260.0, "P": 15e6, "zs": LOOP}),
    ],
)
def test_a_kept_value_never_gets_a_later_methods_name(make, state):
    made = make()
    kept, unread = made.flash(**state), made.flash(**state)
    before = kept.mu()
    change_method(made)
    report = explain(kept)
    assert report.viscosity == before
    for each in (report, *report.phases):
        assert (each.method, each.mixing_rule, each.source) == (None, None, "unknown")
        assert math.isnan(each.uncertainty)
    assert f"{unread.mu() * 1e6:.2f} µPa·s by FENGHOUR_1995" in report.notes[0]
    assert "None" not in unwrapped(report)
    assert (explain(unread).viscosity, explain(unread).method) == (unread.mu(), "FENGHOUR_1995")


def test_a_value_that_only_the_whole_has_kept_or_that_has_no_successor_is_told_too():
    made = nh3.reference_flasher(thermo.BulkSettings(mu_VL=thermo.bulk.AS_ONE_LIQUID))
    wet, hot = made.flash(T=300.0, VF=0.5), made.flash(T=900.0, P=1e5)
    assert wet.mu() > hot.mu()
    change_method(made)
    made.correlations.ViscosityGases[0].extrapolation = None
    assert (explain(wet).method, explain(wet).phases[1].method) == (None, nh3.FENGHOUR_1995)
    assert (explain(hot).viscosity, explain(hot).method) == (hot.mu(), None)


def test_a_chemical_that_has_kept_a_value_of_thermos_is_told_too():
    decane = Chemical("decane")
    decane.ViscosityLiquid.method_P = "LUCAS"
    before = decane.mu
    decane.ViscosityLiquid.method = "VDI_PPDS"
    assert (explain(decane).viscosity, explain(decane).method) == (before, None)


@pytest.mark.parametrize(
    ("method", "T", "P", "zs", "in_range"),
    [
        (nh3.IWASAKI_1968, 700.0, 195e5, LOOP, False),
        (nh3.IWASAKI_1968, 700.0, 195e5, [0.01, 0.24, 0.75], False),
        (nh3.IWASAKI_1968, 700.0, 195e5, [0.00005, 0.24995, 0.75], True),
        (nh3.IWASAKI_1968, 380.0, 195e5, LOOP, True),  # its partial pressure is 29 bar
        (nh3.SATO_1971, 330.0, 100e5, LOOP, False),
        (nh3.FENGHOUR_1995, 700.0, 195e5, LOOP, True),  # its paper takes the gas to 950 K
    ],
)
def test_a_mixture_is_in_range_only_where_its_ammonias_method_is(method, T, P, zs, in_range):
    made = flasher(*SYNGAS)
    made.correlations.ViscosityGases[0].method = method
    report = explain(cubic_phase(made, zs, T, P))
    assert report.in_range == in_range
    assert in_range or f"({method} for ammonia" in unwrapped(report)


@pytest.mark.parametrize(
    ("w", "T", "deviation"),
    [(0.03, 293.15, 0.05), (0.2, 293.15, 0.083), (0.8, 300.0, 0.055), (0.25, 260.0, 0.26)],
)
def test_a_mixture_gets_the_deviation_of_its_evidence(w, T, deviation):
    assert (
        explain(Mixture(["ammonia", "water"], ws=[w, 1 - w], T=T, P=2e6)).uncertainty == deviation
    )


def test_an_extrapolation_is_noted():
    loop = flasher(*SYNGAS)
    for obj, limit in (
        (Chemical("ammonia", T=900.0), "725 K"),
        (loop.flash(T=900.0, P=1e5, zs=[1.0, 0.0, 0.0]), "725 K"),
        (loop.flash(T=951.0, P=1e5, zs=LOOP), "950 K"),
    ):
        assert not explain(obj).in_range
        assert limit in note(obj, "extrapolated")
    cracker = loop.flash(T=900.0, P=1e5, zs=LOOP)
    assert (explain(cracker).in_range, "about 5 %" in note(cracker, "Fenghour")) == (True, True)


def test_our_conductivity_is_called_an_estimate_and_thermos_is_not():
    loop = flasher(*SYNGAS)
    state, hot = (
        loop.flash(T=650.0, P=20e6, zs=LOOP),
        Mixture(["ammonia", "water"], ws=[0.3, 0.7], T=450.0, P=20e6),
    )
    assert "treated as a gas" in note(state, "labelled liquid")
    for obj, k, thermos in (
        (state, state.k(), loop.correlations.ThermalConductivityLiquidMixture(650.0, 20e6, LOOP)),
        (hot, hot.kl, hot.ThermalConductivityLiquidMixture(450.0, 20e6, hot.zs)),
    ):
        assert (
            f"{k:.3g} W/(m K), is this project's estimate; thermo alone gives {thermos:.3g}"
            in note(obj, "conduct")
        )
    for sound in (
        flasher("nitrogen", "hydrogen").flash(T=300.0, P=1e5, zs=[0.25, 0.75]),
        Mixture(["ammonia", "water"], ws=[0.0, 1.0], T=300.0, P=2e6),
    ):
        assert "conductivity" not in unwrapped(explain(sound))
    assert "ammonia's reference value" in note(Mixture(["ammonia"], zs=[1.0], T=T, P=P), "conduct")
    assert "reference value" not in unwrapped(explain(Chemical("ammonia", T=T, P=P)))


@pytest.mark.parametrize(
    ("zs", "last_words"),
    [
        (
            LOOP,
            "No measurement backs it; ammonia with hydrogen is within 6.6 % of first principles.",
        ),
        ([0.0, 0.25, 0.75], "no measurement backs a mixture with hydrogen."),
        ([0.1, 0.9, 0.0], "no measurement backs a mixture with ammonia."),
    ],
)
def test_a_gass_conductivity_comes_with_its_evidence_however_near_thermos(zs, last_words):
    for obj in (
        flasher(*SYNGAS).flash(T=650.0, P=20e6, zs=zs),
        Mixture(list(SYNGAS), zs=zs, T=650.0, P=1e5),
    ):
        said = note(obj, "thermal conductivity")
        assert ("methane with carbon" in said, said.count(". ")) == (zs != LOOP, 1)
        assert said.endswith(last_words)


def test_the_evidence_for_a_gass_conductivity_is_given_only_where_it_applies():
    assert "methane" not in note(Mixture(list(SYNGAS), zs=[0, 1, 0], T=300.0, P=3e7), "pure gases")
    loop = flasher(*SYNGAS)
    loop.correlations.ThermalConductivityGasMixture.method = "LINEAR"
    for obj in (
        loop.flash(T=650.0, P=20e6, zs=LOOP),
        flasher(*SYNGAS).flash(T=650.0, P=20e6, zs=[1.0, 0.0, 0.0]),
        flasher(*SYNGAS).flash(T=260.0, P=20e6, zs=[0.999, 0.001, 0.0]),
    ):
        assert not re.search("pure gases|measured mixture", unwrapped(explain(obj)))


def test_a_fit_that_is_dropped_or_continued_is_noted_with_its_gas():
    ids, zs = ["ammonia", "methane", "chlorine", "nitrogen", "ethane"], [0.1, 0.2, 0.2, 0.5, 0.0]
    made = flasher(*ids)
    for obj in (made.flash(T=900.0, P=1e5, zs=zs), Mixture(ids, zs=zs, T=900.0)):
        assert note(obj, "For methane").count("continued by kinetic theory above 625 K") == 2
        assert "conductivity fit is dropped" in note(obj, "For chlorine")
        assert len([each for each in explain(obj).notes if each.startswith("For ")]) == 2
    assert "For methane" not in unwrapped(explain(made.flash(T=600.0, P=1e5, zs=zs)))
    assert "below 286.5 K" in note(Mixture(["NH3", "H2O"], zs=[0.999, 0.001], T=280.0), "For water")


def test_a_fit_is_not_noted_where_the_users_choice_has_kept_us_from_it():
    made, state = flasher("ammonia", "methane"), {"T": 900.0, "P": 1e5, "zs": [0.5, 0.5]}
    made.correlations.ViscosityGasMixture.method = "WILKE"
    assert "viscosity fit is continued" not in note(made.flash(**state), "For methane")
    made.correlations.ThermalConductivityGases[1].method_P = "NEGLECT_P"
    assert "continued" not in note(made.flash(**state), "For methane")


def test_an_absurd_prandtl_number_is_flagged_at_any_composition_and_an_oils_is_not():
    without_ammonia = flasher("nitrogen", "hydrogen").flash(T=650.0, P=20e6, zs=[0.25, 0.75])
    loop = flasher(*SYNGAS)
    loop.correlations.ThermalConductivityLiquids[0].add_method(lambda T: 1e-3)
    loop.correlations.ThermalConductivityLiquids[0].method_P = "NEGLECT_P"
    for obj in (without_ammonia, loop.flash(T=260.0, P=15e6, zs=LOOP)):
        assert "likely cause is the thermal conductivity" in note(obj, "not believable")
    oil = Chemical("glycerol", T=300.0)
    assert (oil.Pr > 1000, "believable" in unwrapped(explain(oil))) == (True, False)


def test_a_liquid_rich_in_ammonia_has_thermos_density_and_heat_capacity():
    state = flasher("ammonia", "water").flash(T=320.0, P=5e6, zs=[0.6, 0.4])
    assert "Peng-Robinson" in note(state, "Density and heat capacity are thermo's own")
    assert "Peng" not in note(
        Mixture(["ammonia", "water"], zs=[0.6, 0.4], T=300.0, P=2e6), "Density and heat"
    )
    assert explain(nh3.reference_flasher().flash(T=300.0, P=2e6)).notes == ()


@pytest.mark.parametrize(
    ("shares", "credited"),
    [
        ({"water": 0.675, "urea": 0.325, "ammonia": 0.0}, set()),
        ({"water": 0.0, "methanol": 0.9, "ammonia": 0.1}, {"Monogenidou"}),
        ({"water": 0.9, "sodium chloride": 0.0, "ammonia": 0.1}, {"Conde", "Monogenidou"}),
        (
            {"water": 0.85, "sodium chloride": 0.05, "ammonia": 0.1},
            {"Conde", "Laliberte", "Monogenidou"},
        ),
        ({"nitrogen": 0.999, "ammonia": 0.001}, {"Chapman"}),
        ({"nitrogen": 0.98, "ammonia": 0.02}, {"Chapman", "Monogenidou"}),
    ],
)
def test_only_what_played_a_part_is_credited(shares, credited):
    report = explain(Mixture(list(shares), ws=list(shares.values()), T=298.15, P=5e5))
    said = " ".join([report.source, *report.notes])
    assert shares["ammonia"] or "conde" not in unwrapped(report).lower()
    assert {
        name
        for name in ("Conde", "Laliberte", "Monogenidou", "Chapman", "hydrogen")
        if name in said
    } == credited


def test_freezing_and_a_solute_without_a_model_are_noted():
    ice = flasher("ammonia", "water").flash(T=240.0, P=1e6, zs=[0.1, 0.9])
    brine = Mixture(
        ["water", "lithium bromide", "ammonia"], ws=[0.4999, 0.5, 0.0001], T=293.15, P=1e6
    )
    assert "260.1 K" in note(ice, "frozen")
    assert "lithium bromide" in note(brine, "no model")
    assert (explain(ice).in_range, explain(brine).in_range) == (False, False)


def test_only_properties_over_5_percent_off_are_noted():
    liquid = flasher("ammonia").flash(T=300.0, P=2e6)
    low = 100 * (1 - liquid.rho_mass() / coolprop("D", "T", 300.0, "P", 2e6))
    assert f"is {low:.0f} % low" in note(liquid, "thermo's density")
    assert explain(Chemical("ammonia", T=400.0, P=1e5)).notes == ()
    assert "27 % high" in note(
        Stream(["ammonia", "water"], ws=[0.998, 0.002], T=239.15, P=2e5, m=10.0), "thermo's density"
    )


def test_an_object_that_does_not_use_our_method_says_why():
    with nh3.disabled():
        plain = Chemical("ammonia", T=T, P=P)
    chosen, neglecting = Chemical("ammonia", T=T, P=P), Chemical("ammonia", T=T, P=P)
    chosen.ViscosityGas.method, neglecting.ViscosityGas.method_P = "VDI_PPDS", "NEGLECT_P"
    for obj, cause in ((plain, "disabled()"), (chosen, "VDI_PPDS"), (neglecting, "NEGLECT_P")):
        assert "43.01 µPa·s" in note(obj, cause)
        assert math.isnan(explain(obj).uncertainty)
    assert (explain(plain).method, explain(plain).viscosity) == ("REFPROP_FIT", plain.mu)


def test_a_phase_with_a_model_of_its_own_says_so():
    pytest.importorskip("CoolProp")
    gas, liquid = (
        cls("HEOS", "Ammonia", T=T, P=P, zs=[1.0])
        for cls in (thermo.CoolPropGas, thermo.CoolPropLiquid)
    )
    own = thermo.FlashPureVLS(*package("ammonia"), gas=gas, liquids=[liquid], solids=[])
    assert "43.01 µPa·s" in note(own.flash(T=T, P=P), "CoolProp")
    assert math.isnan(explain(own.flash(T=T, P=P)).uncertainty)


def test_two_phases_each_get_a_line():
    boiling = Mixture(["ammonia", "water"], ws=[0.25, 0.75], T=293.15, P=101325.0)
    report = explain(boiling)
    assert [(each.phase, each.viscosity) for each in report.phases] == [
        ("gas", boiling.mug),
        ("liquid", boiling.mul),
    ]
    assert "two phases" in report.notes[0]
    assert f"liquid     {boiling.mul * 1e6:.2f} µPa·s, by CONDE_CORRECTED" in str(report)
    separator = flasher(*SYNGAS).flash(T=260.0, P=15e6, zs=LOOP)
    assert (explain(separator).viscosity, explain(separator).phase) == (
        separator.mu(),
        "liquid and gas labelled liquid",
    )
    assert "\n  gas labelled liquid  1" in str(explain(separator))
    assert explain(nh3.reference_flasher().flash(P=1e6, VF=0.0)).phases == ()


@pytest.mark.parametrize("w", [0.001, 0.3, 0.98, 0.998])
def test_ammonia_water_gets_the_right_density_beside_thermos(w):
    x = w / 17.03052 / (w / 17.03052 + (1 - w) / 18.01528)
    liquid = cubic_phase(flasher("ammonia", "water"), [x, 1 - x], 300.0, 2e6)
    right = nh3.ammonia_water(300.0, 2e6, w=w)
    said = note(liquid, "thermo's density")
    assert f"{liquid.rho_mass():.4g} kg/m³" in said
    assert f"has {right.rho:.4g}). Take it from ammonia_water()" in said


@pytest.mark.parametrize("ids", [SYNGAS, SYNGAS[1:]], ids=["ammonia listed", "not listed"])
def test_a_gas_gets_the_right_density_and_heat_capacity_beside_thermos(ids):
    """A `Mixture` has the ideal gas's, and Peng-Robinson's flash is too dense."""
    zs = [0.0, 0.25, 0.75][-len(ids) :]
    right = nh3.gas_mixture(250.0, 30e6, zs={"N2": 25, "H2": 75})
    ideal = Mixture(list(ids), zs=zs, T=250.0, P=30e6)
    for obj in (ideal, flasher(*ids).flash(T=250.0, P=30e6, zs=zs)):
        assert f"has {right.rho:.4g}). Take it from gas_mixture()" in note(obj, "thermo's density")
    assert f"has {right.Cp:.4g}). Take it from gas_mixture()" in note(ideal, "thermo's heat")


@pytest.mark.parametrize(
    ("zs", "T", "P", "noted"),
    [
        ({"NH3": 0.15, "N2": 0.85}, 650.0, 1e6, ""),  # thermo is right
        ({"NH3": 0.9, "N2": 0.1}, 330.0, 2e6, "density heat"),  # a thin vapour
        ({"NH3": 0.26, "CH4": 0.74}, 368.0, 10e6, "density heat"),  # dense and rich
        ({"NH3": 0.5, "N2": 0.5}, 400.0, 20e6, ""),  # denser, so that our own Cp is uncertain
        ({"NH3": 0.3, "CH4": 0.7}, 370.0, 15e6, ""),
        ({"NH3": 0.2, "CO2": 0.8}, 400.0, 20e6, ""),  # dense, and our own error is not known
        ({"NH3": 0.97, "N2": 0.03}, 408.0, 12e6, ""),  # near ammonia's critical point
        ({"NH3": 0.1, "N2": 0.9}, 600.0, 60e6, ""),  # out of range
    ],
)
def test_a_gas_is_compared_only_where_our_own_error_is_known(zs, T, P, noted):
    made = flasher(*zs)
    gas = thermo.IdealGas(made.correlations.HeatCapacityGases, T=T, P=P, zs=list(zs.values()))
    gas.constants, gas.correlations = made.constants, made.correlations
    named = [each.split()[1].strip(",") for each in explain(gas).notes if "from gas_mix" in each]
    assert named == noted.split()


def test_an_uncertain_heat_capacity_is_noted_in_the_words_of_the_warning():
    with pytest.warns(UserWarning, match="uncertain") as caught:
        nh3.gas_mixture(440.0, 14e5, zs={"NH3": 0.55, "H2O": 0.45})
    words = str(caught[0].message).partition(" Pa ")[2]
    vapour = flasher("ammonia", "water").flash(T=440.0, P=14e5, zs=[0.55, 0.45])
    for obj in (vapour, Chemical("water", T=460.0, P=1e6)):
        assert words in note(obj, "uncertain")
        assert "Take it from" not in unwrapped(explain(obj))
    for sound in (Chemical("water", T=300.0), Chemical("water", T=600.0), KINDS["state"]()):
        assert "uncertain Cp" not in unwrapped(explain(sound))


def test_steam_with_an_equation_of_its_own_is_not_called_uncertain():
    steam = thermo.IAPWS95Gas(T=460.0, P=1e6, zs=[1.0])
    steam.constants, steam.correlations = package("water")
    assert "uncertain Cp" not in unwrapped(explain(steam))


def test_a_gas_beyond_our_range_of_temperature_is_not_compared():
    inside, outside = (Mixture(["NH3", "N2"], zs=[0.1, 0.9], T=T, P=4e7) for T in (940.0, 960.0))
    assert ["gas_mixture()" in unwrapped(explain(each)) for each in (inside, outside)] == [
        True,
        False,
    ]


def test_a_dense_rich_gas_is_allowed_5_per_cent_in_density_and_15_in_heat_capacity():
    zs = {"7664-41-7": 0.26, "74-82-8": 0.74}
    right = nh3.gas_mixture(368.0, 10e6, zs=zs)

    def noted(in_rho, in_cp):
        values = Values(right.mu, right.rho * in_rho, right.Cp * in_cp, right.k)
        part = Part("gas", 368.0, 10e6, list(zs), list(zs.values()), values)
        return [each.split()[1] for each in heat_transfer.notes(part) if "Take it" in each]

    assert (noted(1.04, 1.14), noted(1.06, 1.14), noted(1.04, 1.16)) == ([], ["density,"], ["heat"])


def test_an_oil_full_of_hydrogen_is_not_compared_with_a_gas():
    state = flasher("hydrogen", "hexadecane").flash(T=620.0, P=30e6, zs=[0.8, 0.2])
    assert "gas_mixture" not in unwrapped(
        explain(max(state.phases, key=lambda phase: phase.rho_mass()))
    )


@pytest.mark.tables
def test_no_measured_heat_capacity_is_nearer_to_thermos_where_we_send_the_user_to_ours():
    solution, sent = flasher("ammonia", "water"), 0
    _, *columns = outside("ammonia_water_heat_capacity").values()
    for T, w, measured in np.transpose(columns)[::3].tolist():
        mixture = Mixture(["ammonia", "water"], ws=[w, 1 - w], T=T, P=1e6)
        liquid = cubic_phase(solution, mixture.zs, T, 1e6)
        ours = nh3.ammonia_water(T, 1e6, w=w, out_of_range="ignore").Cp
        for obj, thermos in ((mixture, mixture.Cpl), (liquid, liquid.Cp_mass())):
            if "thermo's heat capacity" in unwrapped(explain(obj)):
                assert abs(ours - measured) < abs(thermos - measured)
                sent += 1
    assert sent > 3


def test_the_net_effect_on_the_prandtl_number_is_given_once():
    with nh3.disabled():
        chemical = Chemical("ammonia", T=T, P=P)
    chemical.ThermalConductivityGas.method_P = "NEGLECT_P"
    low = 100 * (1 - chemical.Pr / nh3.prandtl(T, P))
    assert f"Pr is {low:.0f} % low" in note(chemical, "Pr is")
    assert note(chemical, "heat capacity") != note(chemical, "conductivity")


def test_a_solution_that_thermo_boils_or_fails_to_boil_is_noted():
    """The bubble pressures by IAPWS G4-01 are 0.72, 7.5 and 17.5 bar."""
    aqua = Mixture(["ammonia", "water"], ws=[0.26, 0.74], T=299.82)
    solution = flasher("ammonia", "water")
    rich = solution.flash(T=333.15, P=14e5, zs=[0.46395, 0.53605])
    assert "viscosity is 1091 µPa·s" in note(aqua, "thermo boils")
    assert "viscosity is 457 µPa·s" in note(rich, "thermo boils")
    assert "17.5" in note(cubic_phase(solution, [0.464, 0.536], 368.15, 14e5), "would boil")
    rightly = solution.flash(T=368.15, P=14e5, zs=[0.464, 0.536])
    aerated = Mixture(["ammonia", "water", "nitrogen"], ws=[0.26, 0.73, 0.01], T=299.82)
    assert not any("bubble pressure" in unwrapped(explain(each)) for each in (rightly, aerated))


def test_aqua_ammonia_by_its_trade_name_is_pointed_to_ammonia_water():
    assert "no ammonia" not in note(Chemical("ammonium hydroxide"), "ammonia_water(")


@pytest.mark.parametrize(("M", "is_told"), [(17.03052, True), (17.0, True), (16.04, False)])
@pytest.mark.parametrize("P", [1e5, 2e6])
def test_ammonia_without_its_cas_number_is_told_what_it_lacks(M, P, is_told):
    critical = {"Tcs": [405.56], "Pcs": [11363400.0], "omegas": [0.256]}
    capacities = [thermo.HeatCapacityGas(poly_fit=(200.0, 1000.0, [0.025, 28.0]))]

    def state(**more):
        constants = thermo.ChemicalConstantsPackage(MWs=[M], **critical, **more)
        made = thermo.PropertyCorrelationsPackage(constants, HeatCapacityGases=capacities)
        gas = thermo.CEOSGas(thermo.PRMIX, critical, capacities)
        liquid = thermo.CEOSLiquid(thermo.PRMIX, critical, capacities)
        return thermo.FlashPureVLS(constants, made, gas, [liquid], []).flash(T=300.0, P=P)

    assert ('CASs=["7664-41-7"]' in unwrapped(explain(state()))) == is_told
    assert explain(state(CASs=["7664-41-7"])).method == nh3.MONOGENIDOU_2018
    assert "CASs" not in unwrapped(explain(state(CASs=["74-82-8"])))


def test_cracked_gas_is_told_to_list_ammonia():
    state = {"T": 923.15, "P": 20e5}
    listed = flasher(*SYNGAS).flash(**state, zs=[0.0, 0.25, 0.75])
    said = note(flasher("nitrogen", "hydrogen").flash(**state, zs=[0.25, 0.75]), "share of 0")
    assert f"{listed.mu() * 1e6:.2f} µPa·s" in said
    assert "for a liquid" in said
    for other in (listed, Chemical("hydrogen"), Mixture(["water", "ethanol"], zs=[0.5, 0.5])):
        assert "share of 0" not in unwrapped(explain(other))


def test_a_solid_and_another_fluid_are_explained_too():
    assert math.isnan(explain(Chemical("ammonia", T=150.0)).viscosity)
    assert "thermo's own" in note(Chemical("decane"), "no ammonia")


@pytest.mark.parametrize("T", [240.0, 270.0, 300.0])
@pytest.mark.parametrize("P", [100e5, 200e5, 300e5])
def test_a_separators_report_is_short_and_says_each_thing_once(T, P):
    plant = flasher("ammonia", "hydrogen", "nitrogen", "methane", "argon")
    state = plant.flash(T=T, P=P, zs=[0.3, 0.45, 0.15, 0.07, 0.03])
    report = explain(state)
    text = str(report)
    assert (len(text.split()) <= 230, max(map(len, text.splitlines())) <= 100) == (True, True)
    ks = " and ".join(f"{phase.k():.3g}" for phase in state.phases)
    assert ks in note(state, "thermal conductivity")
    assert all("thermal conductivity" in " ".join(each.notes) for each in report.phases)
    assert (report.in_range, "treated as a gas" in " ".join(report.notes)) == (True, False)


def test_what_all_phases_share_is_said_once_and_two_liquids_are_told_apart():
    with nh3.disabled():
        wet = flasher("ammonia", "water").flash(T=400.0, VF=0.5, zs=[0.5, 0.5])
    assert note(wet, "disabled()").startswith("This object is not using our method")
    oily = flasher("ammonia", "squalane").flash(T=260.0, P=15e5, zs=[0.99, 0.01])
    assert oily.phase == "LL"
    assert f"In the liquid of {100 * min(oily.betas):.3g} %" in note(oily, "squalane")


@pytest.mark.parametrize("z", [0.0, 0.3, 0.6])
def test_an_oil_gets_no_note_on_ammonias_density(z):
    oil = cubic_phase(flasher("ammonia", "squalane"), [z, 1.0 - z], 313.15, 15e5)
    assert not any("ensity" in each or "light" in each for each in explain(oil).notes)


def test_a_pure_fluid_has_its_own_methods_range():
    methane = Chemical("methane", T=300.0, P=2e5)
    methane.ViscosityGas.method = nh3.TRENGOVE_1987
    assert (explain(methane).in_range, "TRENGOVE" in note(methane, "extrapolated")) == (False, True)


def test_a_liquid_that_no_data_back_is_told_so_once():
    liquid = cubic_phase(flasher("ammonia", "methanol"), [0.5, 0.5], 300.0, 2e6)
    assert "no measurements" not in unwrapped(explain(liquid))
    assert note(liquid, "no data back").startswith("This liquid holds methanol")


def test_the_note_on_conductivity_says_which_phase_it_is_of_if_not_of_all():
    made = flasher(*SYNGAS)
    made.correlations.ThermalConductivityLiquidMixture.method = "LINEAR"
    assert "conductivity of the gas," in note(made.flash(T=280.0, P=5e6, zs=LOOP), "thermo alone")


def test_a_trace_whose_fit_thermo_extrapolates_gets_no_note():
    gases = (Mixture(["N2", "CH4"], zs=[1 - z, z], T=900.0) for z in (0.009, 0.011))
    assert ["For methane" in unwrapped(explain(each)) for each in gases] == [False, True]
