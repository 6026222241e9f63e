"""Every sample in the README, the manual and the docstrings runs, and prints what it shows."""

import doctest
import importlib
import inspect
import os
import pkgutil
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import thermo_nh3_visc
from thermo_nh3_visc import plots

from support import ROOT, add_distribution, environment, run

PAGES = [ROOT / "README.md", ROOT / "tests" / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
MODULES = [
    module.name for module in pkgutil.walk_packages(thermo_nh3_visc.__path__, "thermo_nh3_visc.")
]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```$", page.read_text(encoding="utf-8"), re.M | re.S)


def pages_with(language):
    pages = [page for page in PAGES if blocks(page, language)]
    return pytest.mark.parametrize("page", pages, ids=lambda page: str(page.relative_to(ROOT)))


@pytest.mark.parametrize(
    "name",
    [
        name
        for name in MODULES
        if ">>>" in Path(importlib.util.find_spec(name).origin).read_text("utf-8")
    ],
)
def test_docstrings(name):
    failed, attempted = doctest.testmod(importlib.import_module(name))
    assert not failed
    assert attempted


@pages_with("pycon")
@pytest.mark.slow
def test_python_samples(page, tmp_path):
    for module, table in zip(blocks(page, "python"), blocks(page, "toml"), strict=True):
        add_distribution(tmp_path, table.replace('"', "").splitlines()[1:], my_argon=module)
    samples = tmp_path / "samples.txt"
    samples.write_text("\n".join(blocks(page, "pycon")), encoding="utf-8")
    assert (
        "passed"
        in run(
            "-m", "doctest", "-v", "-o", "ELLIPSIS", samples, path=[tmp_path], MPLBACKEND="agg"
        ).stdout
    )


@pages_with("console")
@pytest.mark.slow
def test_command_samples(page, tmp_path):
    shutil.copytree(ROOT / "docs", tmp_path / "docs")
    variables = environment(
        PATH=f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
        PYTHONIOENCODING="utf-8",
    )
    for sample in "".join(blocks(page, "console")).split("$ ")[1:]:
        line, shown = sample.split("\n", 1)
        # Windows's shell cannot set a variable in front of a command.
        name, value, command = re.fullmatch(r"(?:(\w+)=(\S+) )?(.*)", line).groups()
        own = {name: value} if name else {}
        printed = subprocess.check_output(
            command, shell=True, cwd=tmp_path, env=variables | own, encoding="utf-8"
        )
        assert doctest.OutputChecker().check_output(shown, printed, doctest.ELLIPSIS), (
            f"$ {line}\n{printed}"
        )


def test_no_sample_escapes():
    """.ci/run runs the README's two shell commands."""
    elsewhere = {
        "README.md": ["sh", "sh", "powershell"],
        "docs/architecture.md": ["python", "toml"],
    }
    for page in PAGES:
        languages = re.findall(r"^```(.*)", page.read_text(encoding="utf-8"), re.M)[::2]
        others = [language for language in languages if language not in ("pycon", "console")]
        assert others == elsewhere.get(page.relative_to(ROOT).as_posix(), [])
    shown = (ROOT / "docs" / "examples" / "README.md").read_text(encoding="utf-8")
    counts = {
        file.stem: shown.count(f"python docs/examples/{file.name}")
        for file in ROOT.glob("docs/examples/*.py")
    }
    assert counts == {
        "refrigeration": 1,
        "synthesis_loop": 2,
        "absorption_chiller": 1,
        "cooler_condenser": 1,
        "historian": 1,
    }


def test_the_readmes_commands_for_powershell_are_those_for_sh():
    posix = "".join(blocks(ROOT / "README.md", "sh"))
    translated = posix.replace("python3", "python").replace(" &&", ";")
    assert blocks(ROOT / "README.md", "powershell") == [translated.replace("/bin/", "\\Scripts\\")]


def test_links_lead_somewhere():
    for page in PAGES:
        for target, anchor in re.findall(
            r"\]\((?!https:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")
        ):
            file = page.parent / (target or page.name)
            assert file.is_file(), (page, target)
            assert (
                not anchor
                or f"# {anchor.replace('-', ' ')}\n" in file.read_text(encoding="utf-8").lower()
            )


def test_every_public_function_names_its_parameters_and_has_a_sample():
    public = [getattr(thermo_nh3_visc, name) for name in thermo_nh3_visc.__all__]
    public += [getattr(plots, name) for name in plots.__all__]
    for function in filter(inspect.isfunction, public):
        text = inspect.getdoc(function)
        entries = re.findall(r"^([\w, ]+) : ", text.partition("Returns\n")[0], re.M)
        listed = {name for entry in entries for name in entry.split(", ")}
        assert set(inspect.signature(function).parameters) <= listed, function
        assert ">>>" in text, function


def test_the_reference_lists_the_public_interface():
    reference = (ROOT / "docs" / "reference.md").read_text(encoding="utf-8")
    assert [name for name in thermo_nh3_visc.__all__ if f"`{name}" not in reference] == []
    assert all(getattr(thermo_nh3_visc, name) for name in thermo_nh3_visc.__all__)
