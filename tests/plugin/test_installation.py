"""Real installs by pip, each into a new environment that borrows this one's libraries but not its
start-up files.
"""

import os
import shutil
import subprocess
import sysconfig
import venv
from pathlib import Path

import pytest

from support import DENSE_SCRIPT, PLAIN, REFERENCE, ROOT, output, run

pytestmark = pytest.mark.slow

STATUS = "import thermo_nh3_visc as nh3; print(nh3.status().reason)"


class Environment:
    def __init__(self, folder):
        venv.create(folder, symlinks=os.name != "nt")  # a Windows user may not make links
        paths = sysconfig.get_paths(vars={"base": folder, "platbase": folder})
        self.python = shutil.which("python", path=paths["scripts"])
        self.scripts = paths["scripts"]
        Path(paths["purelib"], "zz_borrowed.pth").write_text(sysconfig.get_path("purelib"))

    def install(self, *what):
        self.pip(
            "install",
            "--no-deps",
            "--no-index",
            "--no-build-isolation",
            "--ignore-installed",
            *what,
        )

    def pip(self, *arguments):
        run("-m", "pip", "--disable-pip-version-check", *arguments, python=self.python)

    def output(self, code, **options):
        return output(code, python=self.python, **options)


@pytest.fixture
def environment(tmp_path):
    return Environment(tmp_path / "environment")


@pytest.fixture
def checkout(tmp_path):
    folder = tmp_path / "checkout"
    shutil.copytree(
        ROOT / "thermo_nh3_visc",
        folder / "thermo_nh3_visc",
        ignore=shutil.ignore_patterns("__pycache__"),
    )
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, folder)
    return folder


def built(checkout, target):
    run(
        "-c",
        f"import os, hatchling.build as b; os.chdir({str(checkout)!r}); b.build_{target}('dist')",
    )
    return next((checkout / "dist").iterdir())


def git_url(checkout):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    for arguments in (
        ["init"],
        ["add", "."],
        ["-c", "user.name=test", "-c", "user.email=test@invalid", "commit", "-m."],
    ):
        subprocess.run(["git", *arguments], cwd=checkout, check=True, capture_output=True)
    return f"git+{checkout.as_uri()}"


SOURCES = {
    "wheel": lambda checkout: [built(checkout, "wheel")],
    "sdist": lambda checkout: [built(checkout, "sdist")],
    "git": lambda checkout: [git_url(checkout)],
    "editable": lambda checkout: ["-e", checkout],
}


@pytest.mark.parametrize("source", SOURCES)
def test_installing_activates_and_uninstalling_leaves_plain_thermo(
    source, environment, checkout, tmp_path
):
    environment.install(*SOURCES[source](checkout))
    code = (
        f"{DENSE_SCRIPT}; import thermo_nh3_visc as nh3; print(bool(nh3.validate()), nh3.__file__)"
    )
    value, valid, file = environment.output(code).split(maxsplit=2)
    assert (value, valid) == (REFERENCE, "True")
    assert Path(file).is_relative_to(tmp_path)
    assert shutil.which("thermo-nh3-visc", path=environment.scripts)
    environment.pip("uninstall", "-y", "thermo-nh3-visc")
    result = run("-c", DENSE_SCRIPT, python=environment.python)
    assert (result.stdout.strip(), result.stderr) == (PLAIN, "")


def test_a_broken_install_says_so_and_thermo_still_imports(environment, checkout):
    environment.install("-e", checkout)
    (checkout / "thermo_nh3_visc" / "_numeric.py").unlink()
    result = run("-c", DENSE_SCRIPT, python=environment.python)
    assert result.stdout.strip() == PLAIN
    assert result.stderr.count("thermo-nh3-visc could not start") == 1


def test_status_tells_an_install_made_after_start_up(environment, checkout):
    install = [
        environment.python,
        "-m",
        "pip",
        "-q",
        "install",
        "--no-deps",
        "--no-index",
        "--no-build-isolation",
        "-I",
    ]
    code = f"import importlib, subprocess; subprocess.run({[*install, str(checkout)]}, check=True)"
    assert "after this interpreter started" in environment.output(
        f"{code}; importlib.invalidate_caches(); {STATUS}"
    )


def test_status_tells_an_install_by_pip_target(environment, checkout, tmp_path):
    environment.install("--target", tmp_path / "target", checkout)
    lines = environment.output(
        f"{STATUS}; nh3.enable(); {DENSE_SCRIPT}", path=[tmp_path / "target"]
    ).splitlines()
    assert "pip --target" in lines[0]
    assert lines[1] == REFERENCE
