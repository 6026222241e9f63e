"""The papers' tables, each with its source at the top of its file in data/."""

import csv
from collections.abc import Iterable
from pathlib import Path

import numpy as np

from .._numeric import Array
from ..correlations.base import ATMOSPHERE, MICROPOISE, ZERO_CELSIUS


class Table:
    def __init__(self, rows: Iterable[dict[str, str]]) -> None:
        self._rows = list(rows)

    def __getitem__(self, column: str) -> Array:
        return np.array([float(row[column]) for row in self._rows])

    def having(self, column: str, value: str | None = None) -> "Table":
        """Return the rows that hold this value in the column, or any value."""
        return Table(
            row for row in self._rows if (row[column] if value is None else row[column] == value)
        )

    def last_digit(self, column: str) -> Array:
        """Return the worth of each entry's last printed digit."""
        return np.array([10.0 ** -len(row[column].partition(".")[2]) for row in self._rows])


def read(name: str) -> Table:
    lines = (
        (Path(__file__).with_name("data") / f"{name}.csv").read_text(encoding="utf-8").splitlines()
    )
    return Table(csv.DictReader(line for line in lines if not line.startswith("#")))


def state(table: Table) -> tuple[Array, Array]:
    """Return T [K] and P [Pa] from a table in °C and atm."""
    return table["t_C"] + ZERO_CELSIUS, table["P_atm"] * ATMOSPHERE


def measurements() -> tuple[Array, Array, Array]:
    """Return T [K], P [Pa] and η [Pa·s] as measured by Iwasaki & Takahashi (1968)."""
    table = read("iwasaki_1968_measurements")
    return *state(table), table["mu_uP"] * MICROPOISE
