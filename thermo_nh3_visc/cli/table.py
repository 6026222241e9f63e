"""The `table` command: CSV on standard output, written as it is worked out."""

import sys
from argparse import Namespace
from collections.abc import Callable
from typing import Any

import numpy as np

from .._errors import InputError
from ..correlations import registry
from ..correlations.base import Correlation
from ..direct.functions import saturation
from .quantities import Axis
from .states import Columns, saturated, single_phase

MOST_ROWS = 10_000_000
CHUNK = 20_000


def run(options: Namespace) -> int:
    method = registry.select(options.method, options.fluid)
    rows, columns_at = (_saturation_line if options.saturation else _grid)(method, options)
    # On the terminal that shows the rows, a progress line would land among them.
    show_progress = rows > CHUNK and sys.stderr.isatty() and not sys.stdout.isatty()
    outside = 0
    for start in range(0, rows, CHUNK):
        end = min(start + CHUNK, rows)
        columns = columns_at(np.arange(start, end))
        if not start:
            print(",".join(columns))
        print("\n".join(map(",".join, zip(*map(_cells, columns.values()), strict=True))), flush=True)
        outside += int(np.count_nonzero(~columns["in_range"]))
        if show_progress:
            print(
                f"\r{end:,} of {rows:,} rows ({end / rows:.0%})", end="\n" * (end == rows), file=sys.stderr, flush=True
            )
    if outside:
        print(f"warning: in_range is false in {outside:,} of {rows:,} rows ({method})", file=sys.stderr)
    return 0


def _grid(method: Correlation, options: Namespace) -> tuple[int, Callable[[Any], Columns]]:
    if not (options.T and options.P):
        raise InputError("give -T and -P for a grid, as in -T 0C:100C:10C -P 1bar 20bar; or --saturation")
    T_axis, P_axis = Axis("T", options.T), Axis("P", options.P)
    rows = _allowed(T_axis.length * P_axis.length)
    T, P = T_axis.values(), P_axis.values()
    return rows, lambda row: single_phase(method, T[row // len(P)], P[row % len(P)], options.phase)


def _saturation_line(method: Correlation, options: Namespace) -> tuple[int, Callable[[Any], Columns]]:
    if options.P or options.phase:
        raise InputError("--saturation takes temperatures only: leave out -P and --phase")
    axis = Axis("T", options.T or ["200:405:5"])
    rows = _allowed(axis.length)
    T = axis.values()
    saturation(T.max(), method=method, out_of_range="ignore")  # refuses before any row is written
    return rows, lambda row: saturated(method, T[row])


def _allowed(rows: int) -> int:
    if rows > MOST_ROWS:
        raise InputError(f"that is {rows:,} rows; allowed: up to {MOST_ROWS:,}. Take a larger step")
    return rows


def _cells(column: Any) -> list[str]:
    if column.dtype.kind == "f":
        return [f"{value:.10g}" if value == value else "" for value in column.tolist()]
    return np.where(column, "true", "false").tolist() if column.dtype.kind == "b" else column.tolist()
