"""The fast path: a property as piecewise polynomials in T and P, from generate/surfaces.py.

Temperature is cut into strips. In each, a polynomial gives the dividing pressure: the vapour
pressure, or above the critical temperature the critical isochore. Pressure becomes a coordinate y
that never crosses it within a cell:

    y = (P / P_divide)^power             from 0 to 1 on the gas side
    y = 2 + (P - P_divide) / P_max       from 2 upwards on the liquid side

The power is 1/3 for ammonia's viscosity, whose residual starts as ρ^(2/3), and otherwise 1. A
density is stored divided by y on the gas side, which keeps it accurate down to a vacuum.

Each strip is cut along y into cells that hold one polynomial each. Two look-up tables of equal
slots find the strip and the cell. Cells at the critical point hold NaN, which sends the caller to
the exact equations. A viscosity's strips also hold the two values that depend on T alone: the
zero-density gas and the saturated liquid.
"""

import math
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np

from .._numeric import Array, Real, each
from ..eos.base import Phase

FOLDER = Path(__file__).with_name("surfaces")

DIVIDE_DEGREE = 7
DEGREE = 8
POWERS = [(i, j) for i in range(DEGREE, -1, -1) for j in range(DEGREE - i, -1, -1)]
"""The powers of the cell's two coordinates, in the order in which coefficients are stored."""
Y_SLOTS_PER_UNIT = 512
Y_SLOTS = 3 * Y_SLOTS_PER_UNIT
P_MAX = 100e6
UNDECIDED = 1e-8
"""Closer than this to the vapour pressure, relative, the exact equations choose the phase."""

_ROWS = [(POWERS.index((i, DEGREE - i)), POWERS.index((i, 0)) + 1) for i in range(DEGREE, -1, -1)]


def horner(coefficients: Sequence[Array] | Array, x: Array) -> Array:
    """Evaluate a polynomial, highest power first.

    Working in place spares NumPy the temporary arrays.
    """
    total = np.full_like(x, coefficients[0])
    for coefficient in coefficients[1:]:
        total *= x
        total += coefficient
    return total


def _cell_values(cells: Array, x: Array, y: Array) -> Array:
    """A cell is its coefficients, then the centre and scale of its y."""
    y = (y - cells[-2]) * cells[-1]
    return horner([horner(cells[start:stop], y) for start, stop in _ROWS], x)


def _cell_value(cell: list[float], x: float, y: float) -> float:
    """The same for one state, written out: Python's loops would cost more than the arithmetic."""
    (
        a0,
        b1, b0,
        c2, c1, c0,
        d3, d2, d1, d0,
        e4, e3, e2, e1, e0,
        f5, f4, f3, f2, f1, f0,
        g6, g5, g4, g3, g2, g1, g0,
        h7, h6, h5, h4, h3, h2, h1, h0,
        i8, i7, i6, i5, i4, i3, i2, i1, i0,
        centre, scale,
    ) = cell  # fmt: skip
    y = (y - centre) * scale
    total = a0
    total = total * x + (b1 * y + b0)
    total = total * x + ((c2 * y + c1) * y + c0)
    total = total * x + (((d3 * y + d2) * y + d1) * y + d0)
    total = total * x + ((((e4 * y + e3) * y + e2) * y + e1) * y + e0)
    total = total * x + (((((f5 * y + f4) * y + f3) * y + f2) * y + f1) * y + f0)
    total = total * x + ((((((g6 * y + g5) * y + g4) * y + g3) * y + g2) * y + g1) * y + g0)
    total = total * x + (
        ((((((h7 * y + h6) * y + h5) * y + h4) * y + h3) * y + h2) * y + h1) * y + h0
    )
    total = total * x + (
        (((((((i8 * y + i7) * y + i6) * y + i5) * y + i4) * y + i3) * y + i2) * y + i1) * y + i0
    )
    return total


class Surface:
    """The stored polynomials.

    A strip is its dividing pressure's coefficients, then the centre and scale of its T.
    """

    def __init__(self, name: str) -> None:
        with np.load(FOLDER / f"{name}.npz") as saved:
            self._T_min, self._T_critical, self._T_max, self._slots_per_kelvin = saved[
                "temperatures"
            ].tolist()
            self._power, self._is_density = saved["power"].item(), saved["is_density"].item()
            self._strip_at, self._cell_at = saved["strip_at"], saved["cell_at"].ravel()
            self._strips, self._cells = saved["strips"], saved["cells"].astype(float)
            self._gas_lines, self._liquid_lines = saved["lines"].tolist()
        self._critical_slot = -math.floor((self._T_min - self._T_critical) * self._slots_per_kelvin)
        self._strip_lists, self._strip_list_at = self._strips.tolist(), self._strip_at.tolist()

    def line(self, T: float, phase: Phase) -> float:
        """Return the saturated liquid or the zero-density gas; NaN where the surface has none."""
        if not self._T_min <= T <= self._T_max:
            return math.nan
        strip = self._strip_list_at[
            math.floor((T - self._T_critical) * self._slots_per_kelvin) + self._critical_slot
        ]
        lines = self._liquid_lines if phase == "liquid" else self._gas_lines
        p7, p6, p5, p4, p3, p2, p1, p0, centre, scale = lines[strip]
        x = (T - centre) * scale
        return ((((((p7 * x + p6) * x + p5) * x + p4) * x + p3) * x + p2) * x + p1) * x + p0

    def one(self, T: float, P: float, phase: Phase) -> float:
        """Return the value at one state; NaN where the surface has none."""
        if not (self._T_min <= T <= self._T_max and 0.0 <= P <= P_MAX):
            return math.nan
        strip = self._strip_list_at[
            math.floor((T - self._T_critical) * self._slots_per_kelvin) + self._critical_slot
        ]
        p7, p6, p5, p4, p3, p2, p1, p0, centre, scale = self._strip_lists[strip]
        x = (T - centre) * scale
        divide = ((((((p7 * x + p6) * x + p5) * x + p4) * x + p3) * x + p2) * x + p1) * x + p0
        if phase is not None and T < self._T_critical:
            dense = phase == "liquid"
            if dense != (P > divide):
                P = divide
        elif abs(P - divide) < UNDECIDED * divide:
            return math.nan
        else:
            dense = P > divide
        y = 2.0 + (P - divide) / P_MAX if dense else (P / divide) ** self._power
        cell = self._cell_at.item(strip * Y_SLOTS + int(y * Y_SLOTS_PER_UNIT))
        value = _cell_value(self._cells[cell].tolist(), x, y)
        return value * y if self._is_density and not dense else value

    def many(self, T: Array, P: Array, phase: Phase) -> Array:
        """Return what `one` does, for arrays."""
        missing = (T < self._T_min) | (T > self._T_max) | (P > P_MAX)
        if missing.any():
            T, P = np.where(missing, self._T_min, T), np.where(missing, 0.0, P)
        slot = (
            np.floor((T - self._T_critical) * self._slots_per_kelvin).astype(np.intp)
            + self._critical_slot
        )
        strip = self._strip_at.take(slot).astype(np.intp)
        strips = self._strips.take(strip, axis=0).T
        x = (T - strips[-2]) * strips[-1]
        divide = horner(strips[:-2], x)
        dense = P > divide
        if phase is None:
            missing |= abs(P - divide) < UNDECIDED * divide
        else:
            held = (T < self._T_critical) & (dense != (phase == "liquid"))
            P, dense = np.where(held, divide, P), dense ^ held
        y = np.where(
            dense,
            2.0 + (P - divide) / P_MAX,
            P / divide if self._power == 1.0 else np.cbrt(P / divide),
        )
        cell = self._cell_at.take(strip * Y_SLOTS + (y * Y_SLOTS_PER_UNIT).astype(np.intp))
        result = _cell_values(self._cells.take(cell, axis=0).T, x, y)
        if self._is_density:
            result *= np.where(dense, 1.0, y)
        result[missing] = np.nan
        return result


def completed(values: Array, exact: Callable[[Real, Real], Real], T: Array, P: Array) -> Array:
    """Fill in from the exact equations wherever a surface has given NaN."""
    left = np.flatnonzero(np.isnan(values))
    if len(left) > 24:
        values[left] = exact(T[left], P[left])
    elif len(left):  # too few to repay the solver's NumPy calls
        values[left] = each(exact, T[left], P[left])
    return values
