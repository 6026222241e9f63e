"""Fit the fast path of MONOGENIDOU_2018 to its exact equations. The format is described in surface.py.

Run from the checkout: python -m thermo_nh3_visc.correlations.generate_surface
"""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.polynomial import chebyshev

from .._numeric import Array, filled
from . import surface
from .monogenidou_2018 import Monogenidou2018

CORRELATION = Monogenidou2018()
EOS = CORRELATION.eos
TOLERANCE = 2e-9  # on the check points, which leaves a margin to the 1e-8 promised everywhere
UNIT = surface.Y_SLOTS_PER_UNIT


def grid(points: Array) -> tuple[Array, Array, Array]:
    """Return the coordinates of a square grid, and the polynomial terms at each point."""
    x, y = (axis.ravel() for axis in np.meshgrid(points, points))
    return x, y, np.array([x**i * y**j for i, j in surface.POWERS]).T


FIT_X, FIT_Y, FIT_TERMS = grid(chebyshev.chebpts1(11))
CHECK_X, CHECK_Y, CHECK_TERMS = grid(chebyshev.chebpts2(12))  # between the fitted points, and on the edges
LEAST_SQUARES = np.linalg.pinv(FIT_TERMS)


def strip_edges() -> list[int]:
    """Return the strips' edges in slots from the critical temperature, narrowing towards it."""

    def outwards(end: float, growth: float, widest: float) -> list[int]:
        edges = [0]
        while edges[-1] <= abs(end - EOS.T_critical) * surface.T_SLOTS_PER_KELVIN:
            edges.append(edges[-1] + int(min(max(growth * edges[-1], 1.0), widest * surface.T_SLOTS_PER_KELVIN)))
        return edges

    return [-edge for edge in outwards(CORRELATION.T_min, 0.2, 7.0)[:0:-1]] + outwards(CORRELATION.T_max, 0.2, 20.0)


class Strip:
    def __init__(self, first_slot: int, end_slot: int) -> None:
        low, high = (EOS.T_critical + slot / surface.T_SLOTS_PER_KELVIN for slot in (first_slot, end_slot))
        low, high = max(low, CORRELATION.T_min), min(high, CORRELATION.T_max)
        self.centre, self.half_width = (low + high) / 2, (high - low) / 2
        self.subcritical = first_slot < 0
        pressure: Any = self.dividing_pressure
        series = chebyshev.chebinterpolate(pressure, surface.DIVIDE_DEGREE)
        powers: Any = chebyshev.cheb2poly(series)  # which drops trailing zeros
        self.divide: Array = np.pad(powers, (0, len(series) - len(powers)))[::-1]
        error = surface.horner(self.divide, CHECK_X) / self.dividing_pressure(CHECK_X) - 1.0
        if self.subcritical and abs(error).max() > surface.UNDECIDED / 4:
            raise ArithmeticError(f"the vapour pressure near {self.centre} K cannot choose the phase")

    def temperature(self, x: Array) -> Array:
        return np.clip(self.centre + self.half_width * x, CORRELATION.T_min, CORRELATION.T_max)

    def dividing_pressure(self, x: Array) -> Array:
        T = self.temperature(x)
        return EOS.saturation(T).P if self.subcritical else EOS.pressure(T, filled(T, EOS.rho_critical))

    def exact(self, x: Array, y: Array, dense: bool) -> Array:
        divide = surface.horner(self.divide, x)
        P = divide + (y - 2.0) * surface.P_MAX if dense else divide * y**3
        return CORRELATION.exact_viscosity(self.temperature(x), P, "liquid" if dense else "gas")

    def fit(self, first: int, end: int) -> list[float] | None:
        """Return the cell that spans these slots of y, if it meets the tolerance."""
        centre, half_width = (first + end) / 2 / UNIT, (end - first) / 2 / UNIT
        values = self.exact(np.r_[FIT_X, CHECK_X], centre + half_width * np.r_[FIT_Y, CHECK_Y], first >= 2 * UNIT)
        coefficients = LEAST_SQUARES @ values[: len(FIT_X)]
        error = CHECK_TERMS @ coefficients / values[len(FIT_X) :] - 1.0
        return [*coefficients, centre, 1.0 / half_width] if abs(error).max() < TOLERANCE else None

    def cells(self, first: int, end: int) -> Iterator[tuple[int, int, list[float] | None]]:
        """Halve the span until each part fits, or is a single slot."""
        cell = self.fit(first, end)
        if cell is not None or end - first == 1:
            yield first, end, cell
        else:
            yield from self.cells(first, (first + end) // 2)
            yield from self.cells((first + end) // 2, end)


def generate() -> dict[str, Any]:
    edges = strip_edges()
    strips = [Strip(first, end) for first, end in zip(edges, edges[1:], strict=False)]
    cells = [[math.nan] * (len(surface.POWERS) + 2)]
    cell_at = np.zeros((len(strips), surface.Y_SLOTS), dtype=np.uint16)
    for strip, slots in zip(strips, cell_at, strict=True):
        for first, end, cell in (*strip.cells(0, UNIT), *strip.cells(2 * UNIT, 3 * UNIT)):
            if cell is not None:
                slots[first:end] = len(cells)
                cells.append(cell)
        slots[UNIT] = slots[UNIT - 1]  # y = 1 exactly: saturated vapour
    first_slot = math.floor((CORRELATION.T_min - EOS.T_critical) * surface.T_SLOTS_PER_KELVIN)
    return {
        "temperatures": np.array([CORRELATION.T_min, EOS.T_critical, CORRELATION.T_max]),
        "strip_at": (np.searchsorted(edges, np.arange(first_slot, edges[-1]), side="right") - 1).astype(np.uint8),
        "cell_at": cell_at,
        "strips": np.array([[*strip.divide, strip.centre, 1.0 / strip.half_width] for strip in strips]),
        "cells": np.array(cells),
    }


if __name__ == "__main__":
    np.savez_compressed(surface.FILE, **generate())
