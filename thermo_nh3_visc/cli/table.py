"""The `table` command: CSV on standard output, written as it is worked out."""

import sys
from argparse import Namespace
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from .._errors import InputError
from .._numeric import Array, Mask
from ..correlations import choice
from ..correlations.base import Correlation
from ..direct import gas, solution
from ..direct.conditions import Condition, all_met
from ..direct.functions import saturation
from ..direct.phase_change import saturation_temperature
from ..eos.base import Phase
from ..mixtures import bubble_line
from . import columns, notes, shares
from .columns import Chunk, Columns, Extra
from .quantities import Axis

MOST_ROWS = 10_000_000
CHUNK = 20_000
NOT_IN_RANGE = "in_range is false"
WHOLE_LINE = "200:405:5"  # K, for --saturation alone


class Rows(NamedTuple):
    length: int
    chunk_at: Callable[[Any], Chunk]
    """Takes an array of row numbers."""


class Fault(NamedTuple):
    """Something that can be wrong with a row, for the warnings at the end of a table."""

    text: str
    limits: object
    is_sound: Callable[[Columns], Mask]


def run(options: Namespace) -> int:
    with notes.warnings_printed():
        mixture = shares.read(options)
    method = choice.select(options.method, options.fluid)
    extras = columns.extras_named(options.columns or [])
    if mixture:
        rows = _grid(options, partial(columns.of_mixture, mixture, extras=extras or columns.EXTRAS))
        faults = []
        if mixture.ammonia_in_water is not None:
            faults += _faults_of_ammonia_water(mixture.ammonia_in_water)
        print(f"mixture: {mixture.in_words()}", file=sys.stderr)
    else:
        if options.saturation:
            rows = _saturation_line(options, method, extras)
        else:
            at = partial(columns.of_single_phase, method, phase=options.phase, extras=extras)
            rows = _grid(options, lambda T, P: Chunk(at(T, P)))
        faults = [Fault(NOT_IN_RANGE, method, lambda chunk: chunk["in_range"])]
        faults += [_fault_of(each, method, options.phase) for each in extras if each.own_range]
    _write(rows, faults)
    return 0


def _write(rows: Rows, faults: list[Fault]) -> None:
    counts: Counter[tuple[str, object]] = Counter()  # by the words before and after the count
    for start in range(0, rows.length, CHUNK):
        end = min(start + CHUNK, rows.length)
        chunk = rows.chunk_at(np.arange(start, end))
        if start == 0:
            print(",".join(chunk.columns))
        cells = [_cells(column) for column in chunk.columns.values()]
        print("\n".join(map(",".join, zip(*cells, strict=True))), flush=True)
        for fault in faults:
            is_sound = fault.is_sound(chunk.columns)
            counts[fault.text, fault.limits] += int(np.count_nonzero(~is_sound))
        for condition, words in _about(chunk):
            counts[words] += int(np.count_nonzero(~np.broadcast_to(condition.met, end - start)))
        _show_progress(end, rows.length)
    for (text, limits), count in counts.items():
        if count:
            where = f"in {count:,} of {rows.length:,} rows"
            print(f"warning: {text} {where} ({limits})", file=sys.stderr)


def _show_progress(done: int, length: int) -> None:
    """On the terminal that also shows the rows, a progress line would land among them."""
    if length > CHUNK and sys.stderr.isatty() and not sys.stdout.isatty():
        line = f"\r{done:,} of {length:,} rows ({done / length:.0%})"
        print(line, end="\n" if done == length else "", file=sys.stderr, flush=True)


def _cells(column: Any) -> list[str]:
    if column.dtype.kind == "f":
        return [f"{value:.10g}" if value == value else "" for value in column.tolist()]
    if column.dtype.kind == "b":
        return np.where(column, "true", "false").tolist()
    return [f'"{cell}"' if "," in cell else cell for cell in column.tolist()]


def _about(chunk: Chunk) -> Iterator[tuple[Condition, tuple[str, object]]]:
    """Yield each of a mixture's conditions, with the words before and after its count of rows."""
    for each in (*chunk.of_the_viscosity, *chunk.of_the_gas):
        if each.kind.warning:
            yield each, (f"the state {each.fault}", "the values are kept")
    for each in chunk.of_the_viscosity:
        if not each.kind.warning:
            # Every row has the same composition, and so the same limit.
            yield each, (NOT_IN_RANGE, str(each.own_range or f"the state {each.in_words()}"))
    for each in chunk.of_the_gas:
        if not each.kind.warning:
            yield each, (f"the state {each.fault}", gas.SOURCE)


def _fault_of(extra: Extra, method: Correlation, phase: Phase) -> Fault:
    def is_sound(chunk: Columns) -> Mask:
        return extra.is_in_range(method, phase, chunk["T_K"], chunk["P_Pa"])

    return Fault(f"{extra.key} is extrapolated", extra.own_range, is_sound)


def _faults_of_ammonia_water(x: float) -> list[Fault]:
    def is_inside(chunk: Columns) -> Mask:
        T = chunk["T_K"]
        return all_met(solution.limits(T, chunk["P_Pa"], np.full_like(T, x)))

    def is_liquid(chunk: Columns) -> Mask:
        return bubble_line.is_liquid(chunk["P_Pa"], chunk[columns.BUBBLE_PRESSURE])

    beyond = "the density and the columns after method are extrapolated"
    return [
        Fault(beyond, bubble_line.range_at(x), is_inside),
        Fault("the solution would boil", f"P_Pa is below {columns.BUBBLE_PRESSURE}", is_liquid),
    ]


def _grid(options: Namespace, chunk_at: Callable[[Array, Array], Chunk]) -> Rows:
    if not (options.T and options.P):
        raise InputError(
            "give -T and -P for a grid, as in -T 0C:100C:10C -P 1bar 20bar; or --saturation"
        )
    T_axis = Axis("T", options.T)
    P_axis = Axis("P", options.P)
    _check_length(T_axis.length * P_axis.length)
    T = T_axis.values()
    P = P_axis.values()
    return Rows(len(T) * len(P), lambda rows: chunk_at(T[rows // len(P)], P[rows % len(P)]))


def _saturation_line(options: Namespace, method: Correlation, extras: list[Extra]) -> Rows:
    if (options.T and options.P) or options.phase:
        raise InputError("--saturation takes either -T or -P, and no --phase")
    axis = Axis("P", options.P) if options.P else Axis("T", options.T or [WHOLE_LINE])
    _check_length(axis.length)
    T = axis.values()
    if options.P:
        T = saturation_temperature(axis.values(), method=method, out_of_range="ignore")
    saturation(T.max(), method=method, out_of_range="ignore")  # refuses before a row is written
    return Rows(len(T), lambda rows: Chunk(columns.of_saturation(method, T[rows], extras)))


def _check_length(length: int) -> None:
    if length > MOST_ROWS:
        raise InputError(
            f"that is {length:,} rows; allowed: up to {MOST_ROWS:,}. Take a larger step"
        )
