"""Each folder imports only from those before it in docs/architecture.md."""

import ast
import re

from support import ROOT

PACKAGE = ROOT / "thermo_nh3_visc"


def test_imports_point_one_way():
    rows = re.findall(
        r"^\| (`.*?) \|", (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8"), re.M
    )
    order = [name for row in rows for name in re.findall(r"`(\w+)(?:/|\.py)`", row)]
    checked = 0
    for file in PACKAGE.rglob("*.py"):
        parts = file.relative_to(PACKAGE).with_suffix("").parts
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if (
                isinstance(node, ast.ImportFrom)
                and node.level == len(parts)
                and not parts[0].startswith("__")
            ):
                for name in (
                    [node.module.split(".")[0]]
                    if node.module
                    else [each.name for each in node.names]
                ):
                    checked += 1
                    assert name.startswith("_") or order.index(name) < order.index(parts[0]), (
                        file,
                        name,
                    )
    assert checked > 100


def test_the_map_of_the_direct_functions_names_every_file():
    text = (PACKAGE / "direct" / "__init__.py").read_text(encoding="utf-8")
    files = {file.name for file in (PACKAGE / "direct").glob("*.py")} - {"__init__.py"}
    assert set(re.findall(r"^    (\w+\.py) ", text, re.M)) == files
