"""Show that the tests bite: python tests/frozen/mutate.py [word ...]

This changes each number of the mixture and phase code in turn, in a copy of the checkout, and lists
those that no quick test notices. Words choose files by their path. It needs CoolProp.

It covers the numbers in named constants, and the thresholds that are written into a comparison or a
limit. The tests that notice most are tried first. Leave the checkout alone meanwhile: some
tests start a process that imports the installed package, and not the copy.
"""

import ast
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parents[2]
FILES = (
    "mixtures/*.py",
    "phases/*.py",
    "properties/*_mixture.py",
    "properties/default_fits.py",
    "properties/solutions.py",
    "properties/laliberte.py",
)
LIMITS = ("min", "max", "clip", "smoothstep")
FACTOR = 1.1
NEUTRAL = ("PLACEHOLDER", "ROUNDING", "ABSENT", "VACUUM", "FLATTEST")
"""Stand-ins for zero or for an absent value. Their size is meant to change nothing."""

WITHOUT_COOLPROP = {"PYTHONPATH": str(ROOT / "tests" / "data" / "without_coolprop")}
STAGES = (
    (["tests/mixtures"], WITHOUT_COOLPROP),
    (["tests/frozen"], WITHOUT_COOLPROP),
    (["tests/frozen", "-k", "this_environment"], {}),
    (["tests"], {}),
)


class Number(NamedTuple):
    file: Path
    node: ast.Constant

    def __str__(self):
        line = self.file.read_text(encoding="utf-8").splitlines()[self.node.lineno - 1]
        return f"{self.file.name}:{self.node.lineno}: {self.node.value} in  {line.strip()}"

    def changed_source(self):
        lines = self.file.read_bytes().splitlines(keepends=True)
        line = lines[self.node.lineno - 1]
        value = self.node.value
        changed = value + 1 if isinstance(value, int) else value * FACTOR or 0.1
        start, end = self.node.col_offset, self.node.end_col_offset
        lines[self.node.lineno - 1] = line[:start] + repr(changed).encode() + line[end:]
        return b"".join(lines)


def is_number(node):
    return isinstance(node, ast.Constant) and type(node.value) in (int, float)


def numbers_in(file):
    tree = ast.parse(file.read_text(encoding="utf-8"))
    found = []
    for statement in tree.body:
        is_assignment = isinstance(statement, ast.Assign | ast.AnnAssign)
        if is_assignment and not ast.unparse(statement).startswith(NEUTRAL):
            found += filter(is_number, ast.walk(statement))
    for node in ast.walk(tree):
        thresholds = []
        if isinstance(node, ast.Compare):
            thresholds = [node.left, *node.comparators]
        elif isinstance(node, ast.Call) and ast.unparse(node.func) in LIMITS:
            thresholds = [*node.args, *(keyword.value for keyword in node.keywords)]
        # 0 and 1 are the ends of a fraction or a weight, and no choice of ours.
        found += [each for each in thresholds if is_number(each) and each.value not in (0, 1)]
    return [Number(file, node) for node in dict.fromkeys(found)]


def tests_fail(copy):
    for arguments, variables in STAGES:
        command = [sys.executable, "-B", "-m", "pytest", "-x", "-q", "-m", "not slow", *arguments]
        path = os.pathsep.join([str(copy), variables.get("PYTHONPATH", "")])
        environment = {**os.environ, "PYTHONPATH": path}
        if subprocess.run(command, cwd=copy, env=environment, capture_output=True).returncode:
            return True
    return False


def is_noticed(number, copy):
    original = number.file.read_bytes()
    number.file.write_bytes(number.changed_source())
    try:
        return tests_fail(copy)
    finally:
        number.file.write_bytes(original)


def main(words):
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, "checkout")
        shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".git", ".venv", "__pycache__"))
        if tests_fail(copy):
            sys.exit("The tests fail before any change.")
        files = [file for each in FILES for file in sorted((copy / "thermo_nh3_visc").glob(each))]
        files = [file for file in files if not words or any(word in str(file) for word in words)]
        numbers = [number for file in files for number in numbers_in(file)]
        unnoticed = 0
        for number in numbers:
            if not is_noticed(number, copy):
                print(number, flush=True)
                unnoticed += 1
    print(f"{len(numbers) - unnoticed} of {len(numbers)} changes failed a test.")
    return unnoticed


if __name__ == "__main__":
    sys.exit(bool(main(sys.argv[1:])))
