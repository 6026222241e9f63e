"""The `table` command: CSV on standard output, written as it is worked out."""

import sys
from argparse import Namespace
from collections import Counter
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from .._errors import InputError
from .._numeric import Array
from ..correlations import registry
from ..correlations.base import Correlation
from ..direct.functions import saturation, saturation_temperature
from ..mixtures import evidence, solutes
from . import composition
from .quantities import Axis
from .states import Columns, Extra, extras_named, mixed, saturated, single_phase

MOST_ROWS = 10_000_000
CHUNK = 20_000


def run(options: Namespace) -> int:
    mixture, method = composition.read(options), registry.select(options.method, options.fluid)
    extras = extras_named(options.columns or [])
    limits = str(method)
    if options.saturation:
        rows, columns_at = _saturation_line(method, options, extras)
    elif mixture:
        rows, columns_at = _grid(options, partial(mixed, mixture))
        limits = _limits_of(mixture)
        print(f"mixture: {composition.in_words(mixture)}", file=sys.stderr)
    else:
        rows, columns_at = _grid(
            options, partial(single_phase, method, phase=options.phase, extras=extras)
        )
    # On the terminal that shows the rows, a progress line would land among them.
    show_progress = rows > CHUNK and sys.stderr.isatty() and not sys.stdout.isatty()
    # rows, by what is wrong with them and the range that they miss
    outside = Counter[tuple[str, str]]()
    for start in range(0, rows, CHUNK):
        end = min(start + CHUNK, rows)
        columns = columns_at(np.arange(start, end))
        if not start:
            print(",".join(columns))
        print(
            "\n".join(map(",".join, zip(*map(_cells, columns.values()), strict=True))), flush=True
        )
        outside["in_range is false", limits] += int((~columns["in_range"]).sum())
        for extra in extras:
            if extra.valid:
                beyond = int((~extra.valid.in_range(columns["T_K"], columns["P_Pa"])).sum())
                outside[f"{extra.key} is extrapolated", str(extra.valid)] += beyond
        if show_progress:
            print(
                f"\r{end:,} of {rows:,} rows ({end / rows:.0%})",
                end="\n" * (end == rows),
                file=sys.stderr,
                flush=True,
            )
    for (fault, missed), count in (+outside).items():
        print(f"warning: {fault} in {count:,} of {rows:,} rows ({missed})", file=sys.stderr)
    return 0


def _limits_of(given: dict[str, Any]) -> str:
    mixture, zs = composition.prepared(given)
    lacking = (
        solutes.without_a_model(0.0, zs, mixture.uses_laliberte)
        if mixture.phase == "liquid"
        else {}
    )
    faults = [f"{name} is {solutes.NO_MODEL}" for name, is_present in lacking.items() if is_present]
    return "; ".join([*faults, evidence.describe_range(mixture.phase, zs)])


def _grid(
    options: Namespace, columns: Callable[[Array, Array], Columns]
) -> tuple[int, Callable[[Any], Columns]]:
    if not (options.T and options.P):
        raise InputError(
            "give -T and -P for a grid, as in -T 0C:100C:10C -P 1bar 20bar; or --saturation"
        )
    T_axis, P_axis = Axis("T", options.T), Axis("P", options.P)
    rows = _allowed(T_axis.length * P_axis.length)
    T, P = T_axis.values(), P_axis.values()
    return rows, lambda row: columns(T[row // len(P)], P[row % len(P)])


def _saturation_line(
    method: Correlation, options: Namespace, extras: list[Extra]
) -> tuple[int, Callable[[Any], Columns]]:
    if (options.T and options.P) or options.phase:
        raise InputError("--saturation takes either -T or -P, and no --phase")
    axis = Axis("P", options.P) if options.P else Axis("T", options.T or ["200:405:5"])
    rows = _allowed(axis.length)
    T = (
        saturation_temperature(axis.values(), method=method, out_of_range="ignore")
        if options.P
        else axis.values()
    )
    saturation(T.max(), method=method, out_of_range="ignore")  # refuses before any row is written
    return rows, lambda row: saturated(method, T[row], extras)


def _allowed(rows: int) -> int:
    if rows > MOST_ROWS:
        raise InputError(f"that is {rows:,} rows; allowed: up to {MOST_ROWS:,}. Take a larger step")
    return rows


def _cells(column: Any) -> list[str]:
    if column.dtype.kind == "f":
        return [f"{value:.10g}" if value == value else "" for value in column.tolist()]
    if column.dtype.kind == "b":
        return np.where(column, "true", "false").tolist()
    return [f'"{cell}"' if "," in cell else cell for cell in column.tolist()]
