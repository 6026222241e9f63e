"""Our subclasses: adopted, built by hand, and under a user's own.

Values are from Table 7 of Monogenidou et al.
"""

import copy
import itertools
import pickle
import sys
from pathlib import Path

import pytest
import thermo

import thermo_nh3_visc as nh3
from thermo_nh3_visc import properties

from support import (
    AMMONIA,
    DENSE,
    DENSE_MU,
    LOOP,
    PLAIN,
    REFERENCE,
    ROOT,
    SYNGAS,
    close,
    output,
    package,
)

WATER = "7732-18-5"


class Doubled(thermo.ViscosityGas):
    def __init__(self, factor=2.0, **options):
        self.factor = factor
        super().__init__(**options)

    def calculate(self, T, method):
        return self.factor * super().calculate(T, method)

    def calculate_P(self, T, P, method):
        return self.factor * thermo.ViscosityGas.calculate_P(self, T, P, method)


def test_only_what_concerns_our_fluids_is_adopted():
    loop, air = package(*SYNGAS)[1], package("nitrogen", "oxygen")[1]
    assert [type(gas) for gas in loop.ViscosityGases] == [
        properties.ViscosityGas,
        *[thermo.ViscosityGas] * 2,
    ]
    assert type(thermo.ViscosityGas(WATER)) is properties.ViscosityGas
    assert type(thermo.ViscosityLiquid(WATER)) is thermo.ViscosityLiquid
    for name in ("ViscosityGasMixture", "ViscosityLiquidMixture", "ThermalConductivityGasMixture"):
        assert type(getattr(loop, name)) is getattr(properties, name)
        assert type(getattr(air, name)) is getattr(thermo, name)


def test_other_fluids_run_none_of_our_code():
    air, files = package("nitrogen", "oxygen")[1], set()
    sys.setprofile(lambda frame, *_: files.add(frame.f_code.co_filename))
    try:
        for name in (
            "ViscosityGasMixture",
            "ViscosityLiquidMixture",
            "ThermalConductivityGasMixture",
        ):
            getattr(air, name).property_derivative_T(300.0, 1e5, [0.79, 0.21])
    finally:
        sys.setprofile(None)
    assert {Path(nh3.__file__).parent in Path(file).parents for file in files} == {False}


def test_a_users_overrides_reach_every_route():
    mine, ours = Doubled(3.0, CASRN=AMMONIA), thermo.ViscosityGas(CASRN=AMMONIA)
    assert isinstance(mine, Doubled)
    for route in (
        lambda gas: gas(*DENSE),
        lambda gas: gas(1100.0, 1e5),
        lambda gas: gas.T_dependent_property(1100.0),
        lambda gas: gas.T_dependent_property_derivative(300.0),
        lambda gas: gas.TP_dependent_property_derivative_T(*DENSE),
        lambda gas: gas.TP_dependent_property_derivative_P(*DENSE),
    ):
        assert route(mine) == close(3.0 * route(ours), 1e-8)


@pytest.mark.parametrize("protocol", range(2, pickle.HIGHEST_PROTOCOL + 1))
def test_a_users_subclass_is_saved_as_theirs(protocol):
    mine = Doubled(CASRN=AMMONIA)
    saved = pickle.dumps(mine, protocol)
    assert b"thermo_nh3_visc" not in saved
    assert (pickle.loads(saved), pickle.loads(saved)(*DENSE) / 2) == (mine, DENSE_MU)


@pytest.mark.parametrize("by_name", [False, True])
def test_a_users_mixing_rule_keeps_its_override(by_name):
    class Halved(thermo.ViscosityLiquidMixture):
        def calculate(self, *arguments):
            parent = (
                thermo.ViscosityLiquidMixture.calculate.__get__(self)
                if by_name
                else super().calculate
            )
            return parent(*arguments) / 2

    ours = package("ammonia", "water")[1].ViscosityLiquidMixture
    mine = copy.copy(Halved(ours.CASs, ours.ViscosityLiquids, ours.MWs))
    assert mine(300.0, 2e6, [0.5, 0.5]) == ours(300.0, 2e6, [0.5, 0.5]) / 2


def test_thermos_sparse_objects_can_still_be_made():
    air = package("nitrogen", "oxygen")[1]
    assert (
        thermo.ViscosityGasMixture(
            [28.0, 32.0], CASs=None, ViscosityGases=air.ViscosityGases
        ).method
        == "HERNING_ZIPPERER"
    )
    assert (
        thermo.ThermalConductivityGasMixture([28.0, 32.0], ViscosityGases=None).method == "LINEAR"
    )


def test_a_users_ranking_decides_the_default(monkeypatch):
    monkeypatch.setattr(
        thermo.ViscosityGas, "ranked_methods", ["VDI_PPDS", *thermo.ViscosityGas.ranked_methods]
    )
    assert thermo.ViscosityGas(CASRN=AMMONIA).method == "VDI_PPDS"
    assert "VDI_PPDS" in nh3.status().reason


@pytest.mark.parametrize("cls", [thermo.ViscosityGas, thermo.ViscosityLiquid])
def test_valid_methods_p_needs_no_pressure(cls):
    obj = cls(CASRN=AMMONIA)
    assert obj.valid_methods_P(300.0)[0] == nh3.MONOGENIDOU_2018
    assert nh3.MONOGENIDOU_2018 not in obj.valid_methods_P(800.0)


@pytest.mark.parametrize("CAS", [AMMONIA, WATER])
def test_equal_objects_behave_alike_and_repr_keeps_them_equal(CAS):
    objs = []
    for method, method_P in itertools.product(
        ("DIPPR_PERRY_8E", "SATO_1971"), (None, "NEGLECT_P", "SATO_1971")
    ):
        objs.append(obj := thermo.ViscosityGas(CASRN=CAS, method=method))
        if method_P:
            obj.method_P = method_P
        assert eval(repr(obj), vars(thermo).copy()) == obj
    assert len(set(objs)) == len(objs)  # each pair differs now, or after the next change of method


def test_using_another_fluid_leaves_no_trace_and_no_stale_state():
    used, fresh = thermo.ViscosityGas(CASRN=WATER), thermo.ViscosityGas(CASRN=WATER)
    by_fit = used.TP_dependent_property(500.0, 1e6)
    assert (used, used.as_json(), vars(pickle.loads(pickle.dumps(used))).keys()) == (
        fresh,
        fresh.as_json(),
        vars(fresh).keys(),
    )
    copied = object.__new__(type(used))  # as thermosteam copies
    vars(copied).update(vars(used))
    copied.method = "DIPPR_PERRY_8E"
    assert copied(500.0, 1e6) == fresh.calculate(500.0, "DIPPR_PERRY_8E") != by_fit
    used.method = "SATO_1971"
    assert used(500.0, 1e6) == nh3.viscosity(500.0, 1e6, fluid="water")
    # both overrides
    assert Doubled(CASRN=WATER, method="DIPPR_PERRY_8E")(500.0, 1e6) == 4 * copied(500.0, 1e6)


@pytest.mark.slow
def test_what_is_saved_of_another_fluid_opens_without_us(tmp_path):
    file, use = str(tmp_path / "saved"), "ViscosityGasMixture(500.0, 1e5, [0.2, 0.3, 0.5])"
    saving = f"""if True:
        import pickle, thermo
        _, package = thermo.ChemicalConstantsPackage.from_IDs(["water", "methane", "CO2"])
        open({file!r}, "wb").write(pickle.dumps((package, package.as_json())))
        print(package.{use})"""
    opening = f"""if True:
        import pickle, sys, thermo
        sys.modules["thermo_nh3_visc"] = None
        package, as_json = pickle.load(open({file!r}, "rb"))
        print(package.{use}, package.from_json(as_json).{use})"""
    saved = output(saving)
    assert b"thermo_nh3_visc" not in (tmp_path / "saved").read_bytes()
    assert list(map(float, output(opening, THERMO_NH3_VISC="off").split())) == [float(saved)] * 2


@pytest.mark.slow
def test_built_by_hand_they_need_no_plugin():
    code = f"""if True:
        import json, pickle, thermo
        from support import LOOP, SYNGAS, package
        from thermo_nh3_visc.properties import ViscosityGas, ViscosityGasMixture
        theirs = package(*SYNGAS)[1].ViscosityGasMixture
        gas = ViscosityGas(CASRN={AMMONIA!r})
        rule = ViscosityGasMixture(
            theirs.MWs, theirs.molecular_diameters, theirs.Stockmayers, theirs.CASs,
            [gas, *theirs.ViscosityGases[1:]]
        )
        from_json = rule.from_json(json.loads(json.dumps(rule.as_json())))
        copies = rule, pickle.loads(pickle.dumps(rule)), from_json
        print(*(round(each(450.0, 30e6, [1.0, 0.0, 0.0]) * 1e6, 2) for each in (*copies, theirs)))
        print(rule(650.0, 20e6, LOOP))"""
    *pure, mixed = output(code, path=[ROOT / "tests"], THERMO_NH3_VISC="off").split()
    assert pure == [REFERENCE] * 3 + [PLAIN]
    assert float(mixed) == close(package(*SYNGAS)[1].ViscosityGasMixture(650.0, 20e6, LOOP), 1e-9)


def test_a_rule_made_while_disabled_still_knows_an_existing_ammonia_object():
    ours = package(*SYNGAS)[1].ViscosityGasMixture
    with nh3.disabled():
        rule = thermo.ViscosityGasMixture(
            MWs=ours.MWs, CASs=ours.CASs, ViscosityGases=ours.ViscosityGases
        )
    assert rule(*DENSE, LOOP) == ours.calculate(*DENSE, LOOP, None, "HERNING_ZIPPERER")
