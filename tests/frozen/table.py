"""Read and write the frozen tables. To write: PYTHONPATH=tests python -m frozen.table

That writes values.csv, and needs CoolProp. With the word thermosteam after it, it writes
thermosteam.csv. Do so only for a change that is meant to move results, and read the diff.
"""

import csv
import json
import math
import sys
from importlib.util import find_spec
from pathlib import Path

from support import ROOT, run

FOLDER = Path(__file__).parent
HEADING = "# Our own earlier results. They guard against change, and prove nothing more.\n"
TOLERANCE = 1e-7


def read(file):
    """Return each column as a dict of values by row name."""
    lines = (FOLDER / file).read_text(encoding="utf-8").splitlines()[1:]
    (_, *headings), *rows = csv.reader(lines)
    return {
        heading: {row[0]: float(row[place]) for row in rows}
        for place, heading in enumerate(headings, start=1)
    }


def agree(first, second):
    both_lack_a_value = math.isnan(first) and math.isnan(second)
    return both_lack_a_value or math.isclose(first, second, rel_tol=TOLERANCE)


def without_coolprop(groups="cases.GROUPS"):
    """Return today's values from a new process that cannot import CoolProp."""
    code = f"import json; from frozen import cases; print(json.dumps(cases.values({groups})))"
    return json.loads(run("-c", code, path=[ROOT / "tests"]).stdout)


def with_thermosteam():
    return without_coolprop("[cases.thermosteam_streams]")


def write(file, columns):
    """Write today's values. One that has not moved keeps its digits, so the diff stays small."""
    before = read(file) if (FOLDER / file).exists() else {}

    def cell(heading, name):
        value = columns[heading][name]
        earlier = before.get(heading, {}).get(name, value)
        return f"{earlier if agree(earlier, value) else value:.10g}"

    with open(FOLDER / file, "w", encoding="utf-8", newline="") as output:
        output.write(HEADING)
        writer = csv.writer(output, lineterminator="\n")
        writer.writerow(["case", *columns])
        for name in columns["without_coolprop"]:
            writer.writerow([name, *(cell(heading, name) for heading in columns)])


if __name__ == "__main__":
    from frozen import cases

    if sys.argv[1:] == ["thermosteam"]:
        write("thermosteam.csv", {"without_coolprop": with_thermosteam()})
    elif find_spec("CoolProp"):
        both = {"without_coolprop": without_coolprop(), "with_coolprop": cases.values()}
        write("values.csv", both)
    else:
        sys.exit("values.csv has a column with CoolProp: pip install CoolProp")
