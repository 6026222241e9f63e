"""The states of the frozen table. Each group yields a row's name and today's value for it.

Only public names are used, so that a rewrite of the code leaves this file alone. The states lie
inside each blend and on both sides of each guard, so that no constant can move unnoticed.
"""

import math
import warnings
from functools import cache
from itertools import product

import thermo

import thermo_nh3_visc as nh3

from support import AMMONIA, cubic_phase, flasher, package

WATER = "7732-18-5"
shared_flasher = cache(flasher)
PARTLY_FITTED = [(0.1, 0.67, 0.2, 0.03), (0.1, 0.3, 0.6, 0.0), (0.0, 0.99995, 5e-5, 0.0)]


def label(ids, zs, T, P):
    shares = " + ".join(f"{z:g} {name}" for name, z in zip(ids, zs, strict=True))
    return f"{shares} at {T:g} K {P / 1e6:g} MPa"


def transport(name, state):
    yield f"mu {name}", state.mu()
    yield f"k {name}", state.k()


def pure_objects():
    """Every method, inside its range and beyond it, with thermo's settings and with a user's."""
    settings = (
        {},
        {"method": nh3.FENGHOUR_1995},
        {"method_P": "NEGLECT_P"},
        {"extrapolation": None},
        {"extrapolation": "constant"},
        {"extrapolation": "log(linear)"},
        {"extrapolation_min": 8e-6, "extrapolation_max": 1e-3},
    )
    states = ((120.0, 1e5), (300.0, 1e5), (405.56, 5e6), (450.0, 30e6), (500.0, 80e6), (900.0, 1e6))
    for cls, chosen in product((thermo.ViscosityGas, thermo.ViscosityLiquid), settings):
        obj = cls(CASRN=AMMONIA, **chosen)
        for T, P in states:
            name = f"{cls.__name__} {chosen} at {T:g} K"
            yield f"mu {name}", obj.T_dependent_property(T)
            yield f"mu {name} {P / 1e6:g} MPa", obj.TP_dependent_property(T, P)
    for CAS, method, T in (
        (AMMONIA, nh3.SATO_1971, 320.0),
        (AMMONIA, nh3.IWASAKI_1968, 350.0),
        (WATER, nh3.SATO_1971, 500.0),
        ("124-38-9", nh3.TRENGOVE_1987, 400.0),
    ):
        yield f"mu {method} {CAS}", thermo.ViscosityGas(CASRN=CAS, method=method)(T, 5e5)
    for T in (405.56005, 405.6, 405.7):  # a data sheet's critical temperature
        yield f"mu liquid to 405.65 K at {T}", thermo.ViscosityLiquid(AMMONIA, Tc=405.65)(T, 1e6)
    for T in (405.56005, 405.56015):
        yield f"mu liquid with no Tc at {T}", thermo.ViscosityLiquid(AMMONIA)(T, 1e6)


def subclasses():
    """A user's overrides, alone and together."""

    def doubling(name):
        return lambda self, *args: 2.0 * getattr(thermo.ViscosityGas, name)(self, *args)

    for names in (
        ["calculate"],
        ["T_dependent_property"],
        ["calculate_P"],
        ["calculate", "calculate_P"],
        ["calculate", "T_dependent_property"],
    ):
        cls = type("Own", (thermo.ViscosityGas,), {name: doubling(name) for name in names})
        for T in (450.0, 900.0):
            yield f"mu doubled in {names} at {T:g} K", cls(CASRN=AMMONIA)(T, 30e6)


def flashes():
    syngas, plant = ("NH3", "N2", "H2"), ("NH3", "H2", "N2", "CH4", "Ar")
    outlet = (0.17, 0.53, 0.18, 0.08, 0.04)
    for ids, zs, states in (
        (("NH3",), (1.0,), [(240, 0.7), (300, 0.1), (395, 12), (410, 11), (434, 16.6), (500, 30)]),
        (("NH3", "N2"), (0.05, 0.95), [(300, 50), (300, 500)]),
        (("NH3", "CH4"), (0.7, 0.3), [(400, 20)]),
        (("NH3", "decane"), (0.3, 0.7), [(450, 10)]),
        (("NH3", "H2O"), (0.5, 0.5), [(340, 15), (395, 15), (450, 15), (520, 30)]),
        (("NH3", "H2O", "CO2"), (0.4, 0.2, 0.4), [(470, 25)]),
        (("NH3", "H2", "decane"), (0.0, 0.5, 0.5), [(500, 10)]),
        (syngas, (0.15, 0.2125, 0.6375), [(260, 15), (300, 10), (350, 14), (650, 20)]),
        (plant, outlet, [(253.15, 14.5), (416, 15), (700, 20)]),
    ):
        for T, MPa in states:
            state = shared_flasher(*ids).flash(T=float(T), P=MPa * 1e6, zs=list(zs))
            yield from transport(f"flash {label(ids, zs, T, MPa * 1e6)}", state)


def cubic_phases():
    """From a liquid to a gas, through each blend of density and of temperature."""
    for ids, compositions, temperatures in (
        (("NH3", "N2"), [(0.95, 0.05), (0.7, 0.3)], (330.0, 392.0, 420.0, 460.0, 500.0)),
        (("NH3", "H2O"), [(0.02, 0.98), (0.4, 0.6), (0.97, 0.03)], (400.0, 420.0, 540.0, 630.0)),
        (("NH3", "CO2"), [(0.0, 1.0), (0.003, 0.997)], (295.0, 330.0, 360.0)),
        (("NH3", "ethylene"), [(0.004, 0.996)], (330.0,)),
        (("NH3", "He"), [(0.0, 1.0), (0.1, 0.9)], (190.0, 500.0)),
        (("NH3", "decane"), [(0.004, 0.996), (0.3, 0.7)], (395.0, 600.0, 740.0)),
    ):
        for zs, T, P in product(compositions, temperatures, (8e6, 18e6, 45e6)):
            phase = cubic_phase(shared_flasher(*ids), zs, T, P)
            yield from transport(f"phase {label(ids, zs, T, P)}", phase)


def phases_with_a_choice():
    ids = ("NH3", "N2")
    tabulated, wilke = flasher(*ids), flasher(*ids)
    for liquids, value in (
        (tabulated.correlations.ViscosityLiquids, 1e-4),
        (tabulated.correlations.ThermalConductivityLiquids, 0.3),
    ):
        liquids[0].add_method(lambda T, value=value: value, Tmin=200.0, Tmax=600.0)
        liquids[0].method_P = "NEGLECT_P"
    wilke.correlations.ViscosityGasMixture.method = "WILKE"
    for (name, made), y, T in product(
        (("own liquid", tabulated), ("WILKE", wilke)), (0.5, 0.95, 0.999), (480.0, 550.0, 650.0)
    ):
        zs = (y, 1.0 - y)
        yield from transport(f"{name} {label(ids, zs, T, 50e6)}", cubic_phase(made, zs, T, 50e6))


def other_routes():
    ids, zs = ("NH3", "N2", "H2"), [0.15, 0.2125, 0.6375]
    made = shared_flasher(*ids)
    pures = made.correlations
    for phase in (
        thermo.IdealGas(pures.HeatCapacityGases, T=350.0, P=14e6, zs=zs),
        thermo.GibbsExcessLiquid(pures.VaporPressures, T=260.0, P=14e6, zs=[0.98, 0.01, 0.01]),
    ):
        phase.constants, phase.correlations = made.constants, pures
        yield from transport(type(phase).__name__, phase)
    stream = thermo.EquilibriumStream(made, T=650.0, P=20e6, zs=zs, n=1.0)
    yield from transport("EquilibriumStream", stream)
    for T, P in ((300.0, 5e6), (450.0, 30e6)):
        yield from transport(f"reference flash at {T:g} K", nh3.reference_flasher().flash(T=T, P=P))
        chemical = thermo.Chemical("ammonia", T=T, P=P)
        yield f"mu Chemical at {T:g} K", chemical.mu
        yield f"k Chemical at {T:g} K", chemical.k
    for names, shares, T, P in (
        (ids, zs, 260.0, 15e6),
        (ids, zs, 650.0, 20e6),
        (("NH3", "H2O"), [0.3, 0.7], 289.0, 1e6),
        (("NH3", "H2O"), [0.1, 0.9], 430.0, 3e6),
    ):
        stream = thermo.Stream(list(names), zs=shares, T=T, P=P, n=1.0)
        for name in ("mug", "mul", "kg", "kl"):
            yield f"{name} Stream {label(names, shares, T, P)}", getattr(stream, name)


def hot_liquids():
    """Inside the steps in temperature and in composition, by which the gas rule takes over."""
    for zs, T in (({"CO2": 0.15, "propane": 0.85}, 290.0), ({"H2": 0.12, "decane": 0.88}, 540.0)):
        mu = nh3.mixture_viscosity(T, 90e6, zs={**zs, "NH3": 0.0}, phase="liquid")
        yield f"mu hot liquid {label(zs, zs.values(), T, 90e6)}", mu
    for T in (276.0, 280.0, 341.0):
        yield f"mul of CO2 at {T:g} K", thermo.Mixture(["CO2", "NH3"], zs=[1, 0], T=T, P=60e6).mul


def gas_rule():
    """Polar, quantum, heavy and poorly known gases, from below their dew point to very hot."""
    others = ("N2", "H2", "He", "H2O", "H2S", "CO2", "decane", "N2O", "glycerol", "squalane")
    states = ((90.0, 1e5), (280.0, 3e6), (340.0, 12e6), (410.0, 14e6), (1300.0, 40e6))
    for other in others:
        rule = package("NH3", other)[1].ViscosityGasMixture
        for y, (T, P) in product((0.0, 0.3, 0.9), states):
            zs = [y, 1.0 - y]
            yield f"mu gas {label(('NH3', other), zs, T, P)}", rule.mixture_property(T, P, zs)
    for other, P in (("decane", 300e6), ("H2", 300e6)):  # denser than a liquid
        yield (
            f"mu gas {other} at {P:g} Pa",
            package("NH3", other)[1].ViscosityGasMixture(250.0, P, [0.0, 1.0]),
        )
    made = package("NH3", "N2")[1]
    for method in ("BROKAW", "WILKE", "HERNING_ZIPPERER", "LINEAR"):
        made.ViscosityGasMixture.method = method
        yield f"mu gas by {method}", made.ViscosityGasMixture(380.0, 20e6, [0.3, 0.7])
    made.ViscosityGasMixture.method = nh3.DENSE_CHAPMAN_ENSKOG
    made.ViscosityGases[1].add_tabular_data_P(
        [300.0, 400.0, 500.0, 600.0],
        [1e5, 1e7, 2e7, 3e7],
        [[(18.0 + 3.0 * i + 2.0 * j) * 1e-6 for j in range(4)] for i in range(4)],
    )
    yield "mu gas with its own method_P", made.ViscosityGasMixture(400.0, 2e7, [0.3, 0.7])


def own_gases():
    """A user's gas, with fewer and fewer constants, and with a fit that is too steep or flat."""
    ammonia = thermo.ViscosityGas(CASRN=AMMONIA)
    critical = {"Tc": 300.0, "Pc": 4e6}
    for constants, power, T in product(
        (
            {},
            critical,
            {**critical, "Zc": 0.1},
            {**critical, "Zc": 0.4},
            {**critical, "dipole": 0.88},
            {**critical, "dipole": 0.92},
        ),
        (0.2, 2.0),
        (330.0, 700.0),
    ):
        gas = thermo.ViscosityGas(**constants)
        gas.add_method(lambda T, power=power: 2e-5 * (T / 450.0) ** power, Tmin=400.0, Tmax=500.0)
        rule = thermo.ViscosityGasMixture(
            CASs=[AMMONIA, None], MWs=[17.03, 50.0], ViscosityGases=[ammonia, gas]
        )
        yield f"mu own gas {constants} T^{power} at {T:g} K", rule(T, 5e6, [0.2, 0.8])


def own_liquids():
    """A user's oil with no critical temperature, with a limit on its model and without."""
    for Tmax, T in product((None, 600.0), (400.0, 480.0)):
        oil = thermo.ViscosityLiquid()
        oil.add_method(lambda T: 0.05, Tmax=Tmax)
        liquids = [thermo.ViscosityLiquid(CASRN=AMMONIA), oil]
        rule = thermo.ViscosityLiquidMixture([AMMONIA, None], liquids, [17.03, 400.0])
        yield f"mu own oil up to {Tmax} at {T:g} K", rule(T, 10e6, [0.98, 0.02])


def liquid_rule():
    pair = ("NH3", "H2O")
    rule = package(*pair)[1].ViscosityLiquidMixture
    temperatures = (205.0, 260.0, 330.0, 410.0, 520.0, 635.0, 643.0)
    for x, T in product((0.0, 0.01, 0.05, 0.3, 0.6, 0.95, 0.995), temperatures):
        zs = [x, 1.0 - x]
        yield f"mu liquid {label(pair, zs, T, 25e6)}", rule.mixture_property(T, 25e6, zs)
    for method in (nh3.CONDE_2006, "Laliberte", "Logarithmic mixing, molar"):
        rule.method = method
        yield f"mu liquid by {method}", rule.mixture_property(280.0, 2e6, [0.2, 0.8])
    for ids, compositions, temperatures in (
        (("NH3", "decane"), [(0.3, 0.7), (0.97, 0.03)], (300.0, 400.0, 420.0, 600.0)),
        (("NH3", "H2O", "decane"), [(0.6, 0.1, 0.3), (0.01, 0.94, 0.05)], (300.0, 480.0, 643.0)),
        (("NH3", "H2O", "ethanol"), [(0.001, 0.8, 0.199), (0.3, 0.6, 0.1)], (300.0,)),
        (("NH3", "H2O", "ethanol", "methanol"), PARTLY_FITTED, (300.0,)),
        (("NH3", "H2O", "HNO3"), [(0.05, 0.949, 0.001)], (300.0,)),
        (("NH3", "H2O", "NaCl"), [(0.002, 0.997, 0.001), (0.9, 0.05, 0.05)], (300.0,)),
    ):
        rule = package(*ids)[1].ViscosityLiquidMixture
        for zs, T in product(compositions, temperatures):
            yield f"mu liquid {label(ids, zs, T, 10e6)}", rule.mixture_property(T, 10e6, list(zs))
    made = package(*pair)[1]
    for obj in made.ViscosityLiquids:
        obj.method_P = "NEGLECT_P"
    yield "mu liquid that neglects P", made.ViscosityLiquidMixture(300.0, 40e6, [0.4, 0.6])


def direct_functions():
    functions = (nh3.viscosity, nh3.density, nh3.thermal_conductivity, nh3.heat_capacity)
    states = ((180.0, 1e5), (300.0, 1e5), (300.0, 20e6), (407.0, 12e6), (1100.0, 60e6))
    for function, (T, P) in product((*functions, nh3.prandtl, nh3.kinematic_viscosity), states):
        yield f"{function.__name__} at {T:g} K {P:g} Pa", function(T, P, out_of_range="ignore")
    for method, x, T in product(
        (nh3.CONDE_2006, nh3.CONDE_CORRECTED), (0.0, 0.2, 0.7, 1.0), (215.0, 300.0, 480.0)
    ):
        mu = nh3.ammonia_water_viscosity(T, 9e6, x=x, method=method, out_of_range="ignore")
        yield f"ammonia_water_viscosity {method} x={x} at {T:g} K", mu
    for x, T, P in product((0.02, 0.4, 0.97), (190.0, 300.0, 600.0), (1e4, 30e6, 150e6)):
        liquid = nh3.ammonia_water(T, P, x=x, out_of_range="ignore")
        for name in ("rho", "Cp", "k", "P_bubble"):
            yield f"ammonia_water {name} x={x} at {T:g} K {P:g} Pa", getattr(liquid, name)
    shares = {"NH3": [15.0, 0.0, 90.0], "air": [25.0, 100.0, 5.0], "H2": [60.0, 0.0, 5.0]}
    rows = nh3.mixture_viscosity([650.0, 300.0, 420.0], 15e6, ws=shares, phase="gas")
    yield from ((f"mixture_viscosity of row {i}", mu) for i, mu in enumerate(rows.tolist()))


def gas_mixtures():
    """Each reference fluid, cold and hot; and rich gas, far from condensing and near it."""
    for zs, T, P in (
        ({"NH3": 0.15, "N2": 0.2125, "H2": 0.6375}, 650.0, 20e6),
        ({"NH3": 0.1, "H2": 0.5, "H2O": 0.3, "He": 0.1}, 1400.0, 45e6),
        ({"H2": 0.5, "N2": 0.4, "H2O": 0.1}, 13.0, 1e6),
        ({"NH3": 0.9, "N2": 0.1}, 330.0, 2e6),
        ({"NH3": 0.7, "CH4": 0.3}, 400.0, 20e6),
    ):
        gas = nh3.gas_mixture(T, P, zs=zs, out_of_range="ignore")
        for name in ("rho", "Cp", "mu", "k"):
            yield f"gas_mixture {name} {label(zs, zs.values(), T, P)}", getattr(gas, name)
    for y, P in ((0.1, 10.35e6), (0.1, 10.38e6), (0.97, 0.45e6), (0.97, 0.46e6)):
        rho = nh3.gas_mixture(273.15, P, zs={"NH3": y, "N2": 1 - y}, out_of_range="nan").rho
        yield f"guard gas_mixture of {y} NH3 at {P:g} Pa", rho


def plain_liquids():
    for T in (290.0, 292.0):
        mu = nh3.gas_mixture(T, 15e6, zs={"CO2": 1.0}, out_of_range="nan").mu
        yield f"guard gas_mixture of CO2 at {T:g} K", mu
    for T in (286.0, 288.0):  # a mixture is judged by the cubic
        mu = nh3.gas_mixture(T, 15e6, zs={"CO2": 0.98, "N2": 0.02}, out_of_range="nan").mu
        yield f"guard gas_mixture of impure CO2 at {T:g} K", mu


def changes_of_phase():
    for T in (180.0, 300.0, 404.5):
        yield f"latent_heat at {T:g} K", nh3.latent_heat(T, out_of_range="ignore")
        yield f"surface_tension at {T:g} K", nh3.surface_tension(T, out_of_range="ignore")
    for w, P in product((0.1, 0.5), (1e2, 1e6, 15e6)):
        T = nh3.saturation_temperature(P, w=w, out_of_range="ignore")
        yield f"saturation_temperature w={w} at {P:g} Pa", T


def range_guards():
    """Just inside and just outside each limit of a mixture. Outside, the value is NaN."""
    gas, none = {"NH3": 0.1, "N2": 0.9}, {"NH3": 0.0, "N2": 1.0}
    rich, half = {"NH3": 0.8, "H2O": 0.2}, {"NH3": 0.5, "H2O": 0.5}
    cases = [(gas, "gas", T, 1e5) for T in (195.0, 196.0, 724.0, 726.0, 949.0, 951.0)]
    cases += [({"NH3": 1.0 - z, "N2": z}, "gas", 726.0, 1e5) for z in (0.95e-4, 1.05e-4)]
    cases += [(gas, "gas", 500.0, P) for P in (49.9e6, 50.1e6)]
    cases += [(none, "gas", T, 1e5) for T in (79.5, 80.5, 1495.0, 1505.0)]
    cases += [(rich, "liquid", T, 1e6) for T in (195.0, 196.0)]
    cases += [(half, "liquid", T, 30e6) for T in (544.0, 545.0)]
    cases += [(half, "liquid", 300.0, P) for P in (49.9e6, 50.1e6)]
    for share in (0.009, 0.011):  # frozen, unless much else is dissolved
        cases += [({"NH3": 0.1, "H2O": 0.9 - share, "methanol": share}, "liquid", 250.0, 1e6)]
    for solid, share in product(("LiBr", "urea", "naphthalene"), (0.9e-4, 1.1e-4)):
        cases += [({"NH3": 0.5, "H2O": 0.5 - share, solid: share}, "liquid", 300.0, 2e6)]
    for water in (0.9e-4, 1.1e-4):  # Laliberte's fits need water
        cases += [({"NH3": 0.99, "H2O": water, "NaCl": 0.01 - water}, "liquid", 300.0, 2e6)]
    for zs, phase, T, P in cases:
        mu = nh3.mixture_viscosity(T, P, zs=zs, phase=phase, out_of_range="nan")
        yield f"guard {phase} {label(zs, zs.values(), T, P)}", mu
    boiling = nh3.ammonia_water(350.0, 30e6, x=0.4).P_bubble
    for share in (1.0 - 1.95e-4, 1.0 - 2.05e-4):
        rho = nh3.ammonia_water(350.0, share * boiling, x=0.4, out_of_range="nan").rho
        yield f"guard ammonia_water at {share:g} of its bubble pressure", rho


def stated_uncertainties():
    """What `explain` claims for a mixture."""
    pair = shared_flasher("NH3", "H2O")
    for w, T in product((0.03, 0.15, 0.25, 0.35, 0.5, 0.8, 0.95), (240, 258, 268, 293, 311, 350)):
        x = w / 17.03052 / (w / 17.03052 + (1.0 - w) / 18.01528)
        report = nh3.explain(cubic_phase(pair, (x, 1.0 - x), float(T), 8e6))
        yield f"uncertainty of ammonia-water w={w} at {T} K", report.uncertainty
    for other, y, T, P in product(("N2", "CH4"), (0.9e-4, 1.1e-4), (293.0, 360.0), (1e5, 20e6)):
        ids, zs = ("NH3", "H2", other), (y, 0.5, 0.5 - y)
        report = nh3.explain(cubic_phase(shared_flasher(*ids), zs, T, P))
        yield f"uncertainty of {label(ids, zs, T, P)}", report.uncertainty


def thermosteam_streams():
    """Importing thermosteam changes thermo for good, so this group has a table of its own."""
    import thermosteam as tmo

    for lock in (None, "g"):
        ammonia = tmo.Chemical("NH3", phase=lock)
        tmo.settings.set_thermo([ammonia, "Water", "Decane", "N2"])
        for phase, T, flows in (
            ("g", 380.0, {"NH3": 3, "N2": 7}),
            ("g", 450.0, {"NH3": 1}),
            ("l", 293.15, {"NH3": 2, "Water": 8}),
            ("l", 293.15, {"NH3": 1, "Water": 19}),
            ("l", 450.0, {"NH3": 3, "Decane": 7}),
            ("l", 480.0, {"NH3": 6, "Water": 1, "Decane": 3}),
        ):
            stream = tmo.Stream(None, phase=phase, T=T, P=20e6, **flows)
            name = f"thermosteam locked to {lock}: {phase} {flows} at {T:g} K"
            yield f"mu {name}", stream.mu
            yield f"k {name}", stream.kappa


GROUPS = (
    pure_objects,
    subclasses,
    flashes,
    cubic_phases,
    phases_with_a_choice,
    other_routes,
    hot_liquids,
    gas_rule,
    own_gases,
    own_liquids,
    liquid_rule,
    direct_functions,
    gas_mixtures,
    plain_liquids,
    changes_of_phase,
    range_guards,
    stated_uncertainties,
)


def values(groups=GROUPS):
    """Return every row's value by its name. Where there is none, it is NaN."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)
        rows = [row for group in groups for row in group()]
    assert len(dict(rows)) == len(rows), "two rows have one name"
    return {name: math.nan if value is None else float(value) for name, value in rows}
