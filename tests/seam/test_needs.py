"""The list of what we need of thermo is complete, and a lost name never passes in silence."""

import ast
import json
import re
import shutil
from pathlib import Path

import pytest
import thermo

from thermo_nh3_visc import PluginWarning
from thermo_nh3_visc.seam import needs
from thermo_nh3_visc.seam.patching import replacing

from support import ROOT, close, output

CHECKED = (*needs.OF_PROPERTIES, *needs.OF_PHASES, *needs.OF_THE_FLASHER)
LISTED = {
    name
    for need in (*CHECKED, *needs.OF_THERMOSTEAM, *needs.HARMLESS)
    for name in need.names.split()
}
THERMO = Path(thermo.__file__).parent
TREES = {
    file.relative_to(ROOT / "thermo_nh3_visc"): ast.parse(file.read_text(encoding="utf-8"))
    for file in (ROOT / "thermo_nh3_visc").rglob("*.py")
}
MEET_THERMO = ("seam", "properties", "phases", "biosteam", "flash", "plugin", "explanation")


def names_in(tree):
    """Return the private names that a module uses as attributes, and those that it defines."""
    used, defined = set(), set()
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute):
            (defined if isinstance(node.ctx, ast.Store) else used).add(node.attr)
        elif isinstance(node, ast.keyword):
            used.add(node.arg)
        elif isinstance(node, ast.Constant):
            used.add(node.value)
        elif isinstance(node, ast.FunctionDef):
            defined.add(node.name)
        elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            defined.add(node.id)
    return [
        {name for name in names if isinstance(name, str) and re.fullmatch(r"_[A-Za-z]\w*", name)}
        for names in (used, defined)
    ]


def test_every_private_name_is_our_own_or_is_listed():
    used, defined = set(), set()
    for file, tree in TREES.items():
        if file.name != "protocols.py":  # which describes thermo's, and defines none
            more_used, more_defined = names_in(tree)
            used |= more_used
            defined |= more_defined
    not_private = {"_replace", "_thermo_nh3_visc_hook"}  # of a named tuple, and our own module
    assert len(used - defined) > 5
    assert used - defined - not_private - LISTED == set()


def test_every_private_name_that_we_share_with_thermo_is_listed():
    """This finds those that we write or override, which look like our own."""
    source = "".join(file.read_text(encoding="utf-8") for file in THERMO.rglob("*.py"))
    thermos = set(re.findall(r"(?:\.|def |    )(_[A-Za-z]\w*)", source))
    ours = set()
    for file, tree in TREES.items():
        if file.parts[0] in MEET_THERMO:
            ours = ours.union(*names_in(tree))
    assert len(ours & thermos) > 30
    assert ours & thermos <= LISTED


def test_no_private_name_is_put_together_at_run_time():
    for file, tree in TREES.items():
        for node in ast.walk(tree):
            if isinstance(node, ast.JoinedStr) and isinstance(node.values[0], ast.Constant):
                assert not re.fullmatch(r"_\w*", node.values[0].value), file


def test_the_check_notices_each_name():
    needs.check(CHECKED)
    for need in CHECKED:
        for name in need.names.split():
            with pytest.raises(needs.LostName, match=f"no longer has {name}_old"):
                needs.check([need._replace(names=f"{name}_old")])


PROBE = """if True:
    import json, warnings
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        import thermo_nh3_visc as nh3
        from support import LOOP, SYNGAS, flasher
        found = {"mu": flasher(*SYNGAS).flash(T=650.0, P=20e6, zs=LOOP).mu()}
        try:
            found["reference"] = nh3.reference_flasher().flash(T=450.0, P=30e6).Prandtl()
        except RuntimeError as error:
            found["reference"] = str(error)
    found["warnings"] = [str(w.message) for w in caught if w.category is nh3.PluginWarning]
    print(json.dumps({**found, "active": nh3.status().active}))"""


DEFAULTS_PROBE = """if True:
    import json, thermo
    from support import AMMONIA, LOOP, SYNGAS, flasher
    steam = flasher("ammonia", "water").correlations.ViscosityGasMixture
    print(json.dumps([
        flasher("ammonia").flash(T=434.0, P=166e5).k(),
        flasher("ammonia").flash(T=300.0, P=20e5).k(),
        flasher(*SYNGAS).flash(T=650.0, P=20e6, zs=LOOP).k(),
        thermo.ViscosityGas(AMMONIA)(150.0, 1.0),
        thermo.ViscosityGas(AMMONIA)(1100.0, 30e6),
        thermo.ViscosityLiquid(AMMONIA)(180.0, 1e5),
        steam(250.0, 1.0, [0.5, 0.5]),
        steam(500.0, 4e6, [0.5, 0.5]),
    ]))"""


@pytest.mark.slow
def test_a_new_default_of_thermos_is_not_taken_for_the_users_choice(tmp_path):
    copy = shutil.copytree(THERMO, tmp_path / "thermo", ignore=shutil.ignore_patterns("*.pyc"))
    for name in ("viscosity.py", "thermal_conductivity.py"):
        source = (copy / name).read_text(encoding="utf-8")
        for old, new in (
            (r"extrapolation=.(linear|Arrhenius).", 'extrapolation="log(linear)"'),
            (r"extrapolation_min=DEFAULT_EXTRAPOLATION_MIN", "extrapolation_min=9e-6"),
            (r"ranked_methods_P = \[", "ranked_methods_P = [NEGLECT_P, "),
        ):
            source, count = re.subn(old, new, source)
            assert count >= 2
        (copy / name).write_text(source, encoding="utf-8")
    changed = json.loads(output(DEFAULTS_PROBE, path=[tmp_path, ROOT / "tests"]))
    assert changed == close(json.loads(output(DEFAULTS_PROBE, path=[ROOT / "tests"])), 1e-12)


def with_renamed(name, folder):
    copy = shutil.copytree(THERMO, folder / "thermo", ignore=shutil.ignore_patterns("*.pyc"))
    for file in copy.rglob("*.py"):
        file.write_bytes(re.sub(rf"\b{name}\b".encode(), f"{name}_2".encode(), file.read_bytes()))
    found = json.loads(output(PROBE, path=[folder, ROOT / "tests"]))
    (warning,) = found["warnings"]
    assert f"no longer has {name})" in warning
    return found


@pytest.mark.slow
@pytest.mark.parametrize("name", ["_mu", "assigned_phase", "_base_calculate_P", "_complete_zs_ws"])
def test_without_a_name_the_plugin_stands_down_with_one_warning(name, tmp_path):
    found = with_renamed(name, tmp_path)
    assert (found["active"], found["mu"]) == (False, close(10e-6, 1e-9))  # plain thermo's floor


@pytest.mark.slow
@pytest.mark.parametrize("name", ["_d2A_dtau2", "_rho_mass", "_method_P"])
def test_without_a_name_the_flasher_is_refused_with_one_warning(name, tmp_path):
    found = with_renamed(name, tmp_path)
    assert name in found["reference"]
    assert found["active"] == (name != "_method_P")


def test_a_lost_name_is_reported_once_and_what_needs_it_is_refused(monkeypatch):
    monkeypatch.setattr(needs, "_reported", set())
    lost = (needs.OF_PHASES[0]._replace(names="_gone"),)
    with pytest.warns(PluginWarning, match="no longer has _gone") as caught:  # noqa: PT031
        for _ in range(2):
            with pytest.raises(RuntimeError, match="cannot be trusted"):
                needs.require(lost, "this")
    assert [each.category for each in caught].count(PluginWarning) == 1


def test_a_method_that_takes_other_arguments_is_not_replaced():
    def mu(self, T):
        pass

    with pytest.raises(LookupError, match="IdealGas.mu takes self"):
        replacing(thermo.IdealGas, mu)
